"""What the Snakefile needs from a plan."""

import os
import sys
import threading
from collections.abc import Callable
from pathlib import Path
from typing import Any

from filelock import BaseFileLock
from snakemake.exceptions import WorkflowError

from tairyoku.errors import InputError, system_problem
from tairyoku.loader import language_of
from tairyoku.pipeline.failures import write_failure
from tairyoku.pipeline.launch import WATCH_PARENT
from tairyoku.pipeline.locks import take_lock
from tairyoku.pipeline.manifest import is_finished, write_manifest
from tairyoku.pipeline.overview import write_index
from tairyoku.pipeline.plan import INDEX, MANIFEST, RESULTS, Job, Plan
from tairyoku.pipeline.preparation import prepare, valid_plan
from tairyoku.pipeline.stage import Stage
from tairyoku.pipeline.stages.reports import REPORT
from tairyoku.pipeline.worker import attempt
from tairyoku.pipeline.workers import Workers

__all__ = ["MANIFEST", "Run", "outputs"]


def outputs(stage: Stage, folder: str) -> list[str]:
    """The receipt first, then the tables."""
    return [f"{folder}/working/{stage.name}.json", *(f"{folder}/{table}.parquet" for table in stage.writes)]


class Run:
    def __init__(
        self, workflow: Any, plan: Plan, lock: BaseFileLock | None = None, workers: Workers | None = None
    ) -> None:
        self.workflow, self.plan, self.lock, self.workers = workflow, plan, lock, workers
        self.jobs = {job.receipt: job for job in plan.jobs}
        self.is_verified = lock is not None and is_finished(plan)

    @classmethod
    def start(cls, workflow: Any) -> "Run":
        """`workflow` is the Snakefile's global of that name."""
        folder = Path.cwd()
        takes_charge = workflow.is_main_process and not workflow.output_settings.dryrun
        try:
            if not takes_charge:
                return cls(workflow, valid_plan(folder))
            if os.environ.pop(WATCH_PARENT, None):
                threading.Thread(target=_exit_with_parent, daemon=True).start()
            lock = take_lock(folder, "workflow")
            plan, outdated = prepare(folder)
            # Started now, they load their libraries while Snakemake builds the DAG.
            cores = min(workflow.resource_settings.cores or 1, len(outdated))
            return cls(workflow, plan, lock, Workers(cores) if cores > 1 else None)
        except (InputError, OSError) as error:
            refusal = error if isinstance(error, InputError) else InputError.of([system_problem(error)])
            print(refusal.describe(language_of(folder)), file=sys.stderr, flush=True)
            # Snakemake would turn any exception, SystemExit too, into a traceback and status 1.
            os._exit(2)

    def target(self, _wildcards: Any) -> str:
        """The manifest; or, where the receipts have just shown all to be current, a file that needs no DAG.

        Only once: `--report-after-run` asks again, and needs the whole DAG.
        """
        is_verified, self.is_verified = self.is_verified, False
        asked = self.workflow.dag_settings
        is_forced = asked.forceall or asked.forcetargets or asked.forcerun
        return INDEX if is_verified and self._is_executing() and not is_forced else MANIFEST

    def _is_executing(self) -> bool:
        """Not for `--report`, `--dag` and the like."""
        return bool(getattr(self.workflow, "execution_settings", None))

    def receipts_needed(self, stage: Stage) -> Callable[[Any], list[str]]:
        return lambda wildcards: [need.receipt for need in self._job(stage, wildcards).needs]

    def data_files(self, stage: Stage) -> Callable[[Any], list[str]]:
        """For Snakemake's own provenance; their content is in the fingerprint. Braces would be wildcards."""
        return lambda wildcards: [
            path for path in self._job(stage, wildcards).data_files if not set("{}") & set(path)
        ]

    def fingerprint(self, stage: Stage) -> Callable[[Any], str]:
        def of_job(wildcards: Any) -> str:
            self._avoid_slow_defaults()
            return self._job(stage, wildcards).fingerprint

        return of_job

    def _avoid_slow_defaults(self) -> None:
        """Two settings that no profile can reach; they change only speed.

        Params are evaluated after the settings exist and before they are used.
        """
        if not self._is_executing():
            return
        # A cluster job is not told of `force-use-threads`, and would start an interpreter for each step.
        self.workflow.execution_settings.use_threads = True
        # The rate limiter adds a repeating timer for each job, until the scheduler takes a whole core.
        if self.workflow.local_exec:
            self.workflow.scheduling_settings.max_jobs_per_timespan = None

    def _job(self, stage: Stage, wildcards: Any) -> Job:
        scopes = [wildcards.scope] if "scope" in wildcards.keys() else ["buildings", "series"]  # noqa: SIM118
        specimen = f"/specimens/{wildcards.specimen}" if wildcards.get("specimen") else ""
        for scope in scopes:
            if job := self.jobs.get(outputs(stage, f"{RESULTS}/{scope}/{wildcards.name}{specimen}")[0]):
                return job
        raise WorkflowError(f"The config has no {wildcards.name}{specimen} with a {stage.name} stage.")

    def execute(self, receipt: str) -> None:
        job, project = self.jobs[str(receipt)], self.plan.project
        if problems := self.workers.attempt(job) if self.workers else attempt(self.plan, job):
            write_failure(project.folder, job, problems)
            raise WorkflowError(InputError.of(problems).describe(project.settings.language))
        if job.stage is REPORT:
            # The rule names this folder, even for a report without charts.
            (project.folder / job.folder / "charts").mkdir(exist_ok=True)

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
