"""A job's receipt: its fingerprint and the hash of each file it wrote. It is written last."""

import json
import secrets
from pathlib import Path

from tairyoku.pipeline.hashing import hash_file
from tairyoku.pipeline.plan import Job
from tairyoku.text import Text

SET_ASIDE = ".outdated"
RUN_AGAIN = Text("もう一度 `tairyoku run` を実行してください。", "Run `tairyoku run` again.")


def write_whole(path: Path, content: bytes) -> None:
    """The file appears complete or not at all."""
    path.parent.mkdir(parents=True, exist_ok=True)
    partial = path.with_name(f"{secrets.token_hex(4)}.partial")
    try:
        partial.write_bytes(content)
        partial.replace(path)
    finally:
        partial.unlink(missing_ok=True)


def write_json(path: Path, data: object) -> None:
    write_whole(path, json.dumps(data, indent=1, sort_keys=True, ensure_ascii=False).encode() + b"\n")


def read_receipt(project_folder: Path, job: Job) -> dict[str, str] | None:
    """The hashes by path within the job's folder, or `None` unless it last ran on the present inputs."""
    try:
        receipt = json.loads((project_folder / job.receipt).read_bytes())
        return {**receipt["files"]} if receipt["fingerprint"] == job.fingerprint else None
    except (OSError, ValueError, KeyError, TypeError):
        return None


def is_intact(path: Path, expected_hash: str) -> bool:
    try:
        return hash_file(path) == expected_hash
    except OSError:
        return False


def aside(path: Path) -> Path:
    return path.with_name(path.name + SET_ASIDE)


def is_current(project_folder: Path, job: Job) -> bool:
    """Whether the job need not run. A report that was set aside counts as there."""
    receipt = read_receipt(project_folder, job)
    files = {project_folder / job.folder / name: digest for name, digest in (receipt or {}).items()}
    return receipt is not None and all(
        is_intact(path if path.exists() else aside(path), digest) for path, digest in files.items()
    )
