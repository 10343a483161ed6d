"""A job's receipt: its fingerprint and the hash of each file it wrote. It is written last."""

import json
import secrets
from dataclasses import dataclass
from pathlib import Path

from tairyoku.pipeline.hashing import hash_file
from tairyoku.pipeline.plan import Job
from tairyoku.text import Text

RUN_AGAIN = Text("もう一度 `tairyoku run` を実行してください。", "Run `tairyoku run` again.")


@dataclass(frozen=True)
class Receipt:
    fingerprint: str
    files: dict[str, str]
    """By path within the job's folder."""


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


def read_receipt(project_folder: Path, job: Job) -> Receipt | None:
    """`None` unless the job last ran on the present inputs."""
    try:
        receipt = Receipt(**json.loads((project_folder / job.receipt).read_bytes()))
    except (OSError, ValueError, TypeError):
        return None
    return receipt if receipt.fingerprint == job.fingerprint and isinstance(receipt.files, dict) else None


def is_intact(path: Path, expected_hash: str) -> bool:
    try:
        return hash_file(path) == expected_hash
    except OSError:
        return False


def is_current(project_folder: Path, job: Job) -> bool:
    receipt = read_receipt(project_folder, job)
    return receipt is not None and all(
        is_intact(project_folder / job.folder / name, expected) for name, expected in receipt.files.items()
    )
