"""`tairyoku serve` as a user starts it, and a client for that server alone."""

import http.client
import json
import shutil
import signal
import subprocess
import time
from contextlib import contextmanager
from urllib.parse import parse_qs, urlencode, urlsplit

from tests.pipeline.small import COMMAND


class Served:
    def __init__(self, folder, process):
        self.folder, self.process = folder, process
        self.address = process.stdout.readline().strip()
        parts = urlsplit(self.address)
        self.host, self.port = parts.hostname, parts.port
        (self.token,) = parse_qs(parts.query)["token"]
        self.origin = f"http://{parts.netloc}"

    def request(self, target, method="GET", body=None, **headers):
        """The answer, with its `.body`. The target is sent as it is typed."""
        connection = http.client.HTTPConnection(self.host, self.port, timeout=300)
        connection.request(method, target, body, {k.replace("_", "-"): v for k, v in headers.items()})
        answer = connection.getresponse()
        answer.body = answer.read()
        connection.close()
        return answer

    def get(self, path, **query):
        return json.loads(self.request(f"/{self.token}/{path}?{urlencode(query)}").body)

    def until(self, key, condition):
        """The first state of a subject that meets the condition. One that is not listed is `None`."""
        version, deadline = 0, time.monotonic() + 300
        while True:
            overview = self.get("state", after=version)
            entry = next((one for one in overview["subjects"] if one["key"] == key), None)
            if condition(entry):
                return entry
            assert time.monotonic() < deadline, entry
            version = overview["version"]

    def settled(self, key, after=0):
        return self.until(
            key, lambda one: one and one["serial"] > after and one["state"] in ("current", "fault")
        )


@contextmanager
def serving(folder):
    command = [*COMMAND, "serve", str(folder), "--no-browser"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, encoding="utf-8") as process:
        try:
            yield Served(folder, process)
        finally:
            process.send_signal(signal.SIGTERM)


def save(path, old, new):
    """As an editor does: another file takes its place."""
    text = path.read_text(encoding="utf-8")
    assert old in text
    partial = path.with_name(f".{path.name}.swp")
    partial.write_text(text.replace(old, new, 1), encoding="utf-8")
    partial.replace(path)


@contextmanager
def chromium():
    """`None` where it is not installed."""
    from playwright.sync_api import sync_playwright

    program = shutil.which("chromium") or shutil.which("chromium-browser") or shutil.which("google-chrome")
    with sync_playwright() as session:
        yield program and session.chromium.launch(executable_path=program)
