"""`results/manifest.json`: what a finished run was made from, and what it wrote."""

import json
from pathlib import Path
from typing import Any

from tairyoku.loader import SETTINGS_FILE
from tairyoku.pipeline.hashing import hash_data, hash_file
from tairyoku.pipeline.plan import (
    INDEX,
    MANIFEST,
    NUMERICAL_LIBRARIES,
    REPORT_LIBRARIES,
    RESULTS,
    Plan,
    hash_of_stage,
    library_versions,
    subject_folder,
)
from tairyoku.pipeline.receipts import read_receipt, write_json
from tairyoku.version import FORMAT, VERSION

_PARTS = ("inputs", "code", "packages", "subjects", "outputs")


def sources_of(plan: Plan) -> dict[str, dict[str, str]]:
    """A config file's hash is that of its values, includes and defaults with them, so a comment changes none."""
    configs = {
        plan.project.sources[subject].root.file: digest for subject, digest in plan.config_hashes.items()
    }
    libraries = (*NUMERICAL_LIBRARIES, *REPORT_LIBRARIES, "ezdxf", "ezjww", "pandas", "pandera", "snakemake")
    return {
        "inputs": {
            SETTINGS_FILE: hash_data(plan.project.settings.model_dump()),
            **configs,
            **plan.data_files,
        },
        "code": {stage.name: hash_of_stage(stage) for stage in {job.stage for job in plan.jobs}},
        "packages": {"tairyoku": VERSION, **library_versions(libraries)},
    }


def _manifest_of(plan: Plan) -> dict[str, Any]:
    """Raises `LookupError` or `OSError` unless every job has run and there is an index page."""
    folder = plan.project.folder
    outputs = {INDEX: hash_file(folder / INDEX)}
    for job in plan.jobs:
        receipt = read_receipt(folder, job)
        if receipt is None:
            raise LookupError(f"{job.receipt} is not current")
        outputs |= {f"{job.folder}/{name}": digest for name, digest in receipt.items()}
    outputs = {path.removeprefix(f"{RESULTS}/"): digest for path, digest in outputs.items()}
    subjects = {str(subject): subject_folder(subject).removeprefix(f"{RESULTS}/") for subject in plan.checks}
    head = {"format": FORMAT, "fingerprint": plan.fingerprint, "subjects": subjects}
    return {**head, **sources_of(plan), "outputs": outputs}


def write_manifest(plan: Plan) -> None:
    write_json(plan.project.folder / MANIFEST, _manifest_of(plan))


def read_manifest(results_folder: Path) -> dict[str, Any] | None:
    """`None` unless the last run finished."""
    try:
        manifest: dict[str, Any] = json.loads((results_folder / Path(MANIFEST).name).read_bytes())
        is_whole = "fingerprint" in manifest and all(isinstance(manifest[part], dict) for part in _PARTS)
    except (OSError, ValueError, KeyError, TypeError):
        return None
    return manifest if is_whole else None


def is_finished(plan: Plan) -> bool:
    """Whether the manifest is the one that a run would write now. `run` and `verify` both go by this."""
    try:
        return read_manifest(plan.project.folder / RESULTS) == _manifest_of(plan)
    except (LookupError, OSError):
        return False
