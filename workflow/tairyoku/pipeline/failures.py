"""Why a job failed, kept for the index page and the command line."""

import json
from contextlib import suppress
from dataclasses import asdict
from pathlib import Path
from typing import Any

from tairyoku.errors import InputError, Problem, system_problem
from tairyoku.pipeline.plan import Job
from tairyoku.pipeline.receipts import write_json
from tairyoku.text import Text


def problems_of(job: Job, error: Exception) -> list[Problem]:
    if isinstance(error, InputError):
        return error.problems
    if isinstance(error, OSError):
        return [system_problem(error)]
    cause = Text("`{stage}` の計算が止まりました（{why}）。", "The `{stage}` stage stopped ({why}).")
    remedy = Text(
        "極端な入力値がないか確認してください。なければプログラムの不具合です。.snakemake/log を添えて報告してください。",
        "Look for an extreme input. If there is none, this is a fault of the program: report it with .snakemake/log.",
    )
    why = f"{type(error).__name__}: {error}"[:300]
    return [Problem(cause.format(stage=job.stage.name, why=why), remedy, file=f"config/{job.subject}.yaml")]


def problems_to_data(problems: list[Problem]) -> list[dict[str, Any]]:
    return [asdict(problem) for problem in problems]


def problems_from_data(data: list[dict[str, Any]]) -> list[Problem]:
    return [
        Problem(Text(**item["cause"]), Text(**item["remedy"]), item["file"], item["line"], item["key"])
        for item in data
    ]


def write_failure(project_folder: Path, job: Job, problems: list[Problem]) -> None:
    # On a full disk the log still has the message.
    with suppress(OSError):
        write_json(project_folder / job.failure, problems_to_data(problems))


def read_failure(project_folder: Path, job: Job) -> list[Problem]:
    try:
        return problems_from_data(json.loads((project_folder / job.failure).read_bytes()))
    except (OSError, ValueError):
        return []
