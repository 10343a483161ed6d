"""A job's log. That of a failed job starts with the cause, which the index page and the command line show."""

import traceback
from contextlib import suppress

from tairyoku.errors import InputError, Problem, refusal_of
from tairyoku.pipeline.plan import Job, Plan
from tairyoku.pipeline.receipts import write_whole
from tairyoku.text import Text

_DETAILS = "\n\n"
_STOPPED = Text("`{stage}` の計算が止まりました（{why}）。", "The `{stage}` stage stopped ({why}).")
_REPORT_IT = Text(
    "極端な入力値がないか確認してください。なければプログラムの不具合です。{log} を添えて報告してください。",
    "Look for an extreme input. If there is none, this is a fault of the program: report it with {log}.",
)


def attempt(plan: Plan, job: Job) -> str:
    """Run a job in this process, and return why it failed, or an empty string."""
    # Imported late, so that Snakemake's own process need not load numpy.
    from tairyoku.pipeline.execute import execute

    try:
        written = execute(plan, job)
    except (InputError, OSError) as error:
        return _log(plan, job, refusal_of(error).describe(plan.project.settings.language), "")
    except Exception as error:
        why = Text.same(f"{type(error).__name__}: {error}"[:300])
        return _log_stop(plan, job, why, _REPORT_IT.format(log=job.log), traceback.format_exc())
    return _log(plan, job, "", "\n".join([f"Fingerprint {job.fingerprint}. Wrote:", *written]))


def log_death(plan: Plan, job: Job) -> str:
    remedy = Text("メモリの空きを確認して、もう一度実行してください。", "Free some memory, then run again.")
    return _log_stop(plan, job, Text("プロセスが強制終了しました", "its process was ended"), remedy, "")


def _log_stop(plan: Plan, job: Job, why: Text, remedy: Text, details: str) -> str:
    problem = Problem(_STOPPED.format(stage=job.stage.name, why=why), remedy, f"config/{job.subject}.yaml")
    return _log(plan, job, problem.describe(plan.project.settings.language), details)


def _log(plan: Plan, job: Job, failure: str, details: str) -> str:
    first = failure.replace(_DETAILS, "\n")
    # On a full disk, Snakemake's output still has the failure.
    with suppress(OSError):
        write_whole(plan.project.folder / job.log, f"{first}{_DETAILS}{details}\n".encode(errors="replace"))
    return failure


def logged_failure(plan: Plan, job: Job) -> str:
    with suppress(OSError, ValueError):
        return (plan.project.folder / job.log).read_bytes().decode().partition(_DETAILS)[0]
    return ""
