"""What the Snakefile needs from a plan."""

import os
import sys
import threading
import traceback
from collections.abc import Callable
from pathlib import Path
from typing import Any

from filelock import BaseFileLock
from snakemake.exceptions import WorkflowError

from tairyoku.errors import InputError, system_problem
from tairyoku.pipeline.failures import problems_of, write_failure
from tairyoku.pipeline.launch import WATCH_PARENT
from tairyoku.pipeline.locks import take_lock
from tairyoku.pipeline.manifest import write_manifest
from tairyoku.pipeline.overview import write_index
from tairyoku.pipeline.plan import MANIFEST, RESULTS, Job, Plan
from tairyoku.pipeline.preparation import prepare, valid_plan
from tairyoku.pipeline.stage import Stage
from tairyoku.pipeline.stages.reports import REPORT
from tairyoku.project.loader import language_of

__all__ = ["MANIFEST", "Run", "outputs"]


def outputs(stage: Stage, folder: str) -> list[str]:
    """The receipt first, then the tables."""
    return [f"{folder}/working/{stage.name}.json", *(f"{folder}/{table}.parquet" for table in stage.writes)]


class Run:
    def __init__(self, workflow: Any, plan: Plan, lock: BaseFileLock | None) -> None:
        self.workflow, self.plan, self.lock = workflow, plan, lock
        self.jobs = {job.receipt: job for job in plan.jobs}

    @classmethod
    def start(cls, workflow: Any) -> "Run":
        """`workflow` is the Snakefile's global of that name."""
        folder = Path.cwd()
        takes_charge = workflow.is_main_process and not workflow.output_settings.dryrun
        try:
            if not takes_charge:
                return cls(workflow, valid_plan(folder), None)
            if os.environ.pop(WATCH_PARENT, None):
                threading.Thread(target=_exit_with_parent, daemon=True).start()
            lock = take_lock(folder, "workflow")
            return cls(workflow, prepare(folder)[0], lock)
        except (InputError, OSError) as error:
            refusal = error if isinstance(error, InputError) else InputError.of([system_problem(error)])
            print(refusal.describe(language_of(folder)), file=sys.stderr, flush=True)
            # Snakemake would turn any exception, SystemExit too, into a traceback and status 1.
            os._exit(2)

    def receipts_needed(self, stage: Stage) -> Callable[[Any], list[str]]:
        return lambda wildcards: [need.receipt for need in self._job(stage, wildcards).needs]

    def data_files(self, stage: Stage) -> Callable[[Any], list[str]]:
        """For Snakemake's own provenance; their content is in the fingerprint. Braces would be wildcards."""
        return lambda wildcards: [
            path for path in self._job(stage, wildcards).data_files if not set("{}") & set(path)
        ]

    def fingerprint(self, stage: Stage) -> Callable[[Any], str]:
        def of_job(wildcards: Any) -> str:
            self._keep_jobs_in_process()
            return self._job(stage, wildcards).fingerprint

        return of_job

    def _keep_jobs_in_process(self) -> None:
        """Snakemake does not pass `force-use-threads` on to a cluster job, and would start an interpreter for
        each step in it. Params are evaluated after the settings exist and before they are used.
        """
        if settings := getattr(self.workflow, "execution_settings", None):
            settings.use_threads = True

    def _job(self, stage: Stage, wildcards: Any) -> Job:
        scopes = [wildcards.scope] if "scope" in wildcards.keys() else ["buildings", "series"]  # noqa: SIM118
        specimen = f"/specimens/{wildcards.specimen}" if wildcards.get("specimen") else ""
        for scope in scopes:
            if job := self.jobs.get(outputs(stage, f"{RESULTS}/{scope}/{wildcards.name}{specimen}")[0]):
                return job
        raise WorkflowError(f"The config has no {wildcards.name}{specimen} with a {stage.name} stage.")

    def execute(self, receipt: str) -> None:
        # Imported late, so that a run with nothing to do never loads pandas.
        from tairyoku.pipeline.execute import execute

        job, project = self.jobs[str(receipt)], self.plan.project
        try:
            execute(self.plan, job)
            if job.stage is REPORT:
                # The rule names this folder, even for a report without charts.
                (project.folder / job.folder / "charts").mkdir(exist_ok=True)
        except Exception as error:
            problems = problems_of(job, error)
            write_failure(project.folder, job, problems)
            if not isinstance(error, InputError | OSError):
                traceback.print_exc()
            raise WorkflowError(InputError.of(problems).describe(project.settings.language)) from None

    def write_index(self) -> None:
        write_index(self.plan, is_finished=False)

    def finish(self) -> None:
        write_index(self.plan, is_finished=True)
        write_manifest(self.plan)


def _exit_with_parent() -> None:
    """`tairyoku run` holds our standard input open. If it is killed, the run must not go on unseen."""
    while os.read(0, 1):
        pass
    os._exit(1)
