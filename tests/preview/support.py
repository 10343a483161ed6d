"""`tairyoku serve` as a user starts it, and a client for that server alone."""

import http.client
import shutil
import signal
import subprocess
from contextlib import contextmanager
from urllib.parse import parse_qs, urlsplit

from tests.pipeline.small import COMMAND

MARKUP = "<img src=x onerror=broken=1>|北"
WALLS = f"""name,level,type,x_mm,y_mm,angle_deg,length_mm
S,1,wall,2500,0,0,1800
{MARKUP},1,wall,2500,4000,0,1800
W,1,wall,0,2000,90,1500
E,1,wall,5000,2000,90,1500
"""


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
