"""The functions that the rules call."""

import os
import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import cached_property
from pathlib import Path
from typing import Any

from snakemake.exceptions import WorkflowError
from snakemake.io import ancient

from tairyoku.errors import InputError, refusal_of
from tairyoku.loader import language_of
from tairyoku.pipeline import internals
from tairyoku.pipeline.plan import MANIFEST, Job
from tairyoku.pipeline.run import run_in
from tairyoku.pipeline.stage import Stage
from tairyoku.pipeline.stages.reports import REPORT


def tables(folder: str, *names: str) -> dict[str, str]:
    return {name: f"{folder}/{name}.parquet" for name in names}


class Project:
    """The jobs of the project in the working directory. `workflow` is the Snakefile's global of that name."""

    def __init__(self, workflow: Any) -> None:
        self.workflow, self.run = workflow, run_in(Path.cwd())

    @cached_property
    def jobs(self) -> dict[str, Job]:
        """By receipt. This is first read while Snakemake builds the DAG."""
        self.run.is_real |= internals.is_real_run(self.workflow)
        internals.avoid_slow_defaults(self.workflow)
        with self._refusing():
            try:
                return {job.receipt: job for job in self.run.plan.jobs}
            except (InputError, OSError):
                # No job will start, so this is where a real run sets the old reports aside.
                if self.run.is_real:
                    self.run.begin(0)
                raise

    def receipts(self, stage: Stage, folder: str) -> Callable[[Any], list[str]]:
        """Of the jobs before this one. A receipt lists all that its job wrote, its working included."""

        def paths(wildcards: Any) -> list[str]:
            job = self._job(stage, folder, wildcards)
            needs = list(job.needs)
            if job not in self.run.outdated:
                return [ancient(need.receipt) for need in needs]
            # Below a job that runs, Snakemake runs only those that a plain input links to one that does.
            if self.run.outdated.isdisjoint(needs):
                for need in needs:
                    needs += [earlier for earlier in need.needs if earlier not in needs]
            return [need.receipt for need in needs]

        return paths

    def upstream(self, stage: Stage, folder: str, table: str) -> Callable[[Any], list[str]]:
        """One table of each specimen or series that the job reads."""

        def paths(wildcards: Any) -> list[str]:
            job = self._job(stage, folder, wildcards)
            needs = (need for need in job.needs if need.folder != job.folder and table in need.stage.writes)
            return [f"{need.folder}/{table}.parquet" for need in needs]

        return paths

    def data(self, stage: Stage, folder: str) -> Callable[[Any], list[str]]:
        """The files that its config names, but for any in which Snakemake would see a wildcard or a path variable."""
        return lambda wildcards: [
            path for path in self._job(stage, folder, wildcards).data_files if not set("{}<>") & set(path)
        ]

    def fingerprint(self, stage: Stage, folder: str) -> Callable[[Any], str]:
        def of_job(wildcards: Any) -> str:
            job = self._job(stage, folder, wildcards)
            # A changed param is not enough where a result was edited, or `.snakemake` was not copied along.
            if job in self.run.outdated:
                internals.force(self.workflow, job.receipt)
            return job.fingerprint

        return of_job

    def all_receipts(self, _wildcards: Any) -> list[str]:
        receipts = list(self.jobs)
        if not self.run.has_work:
            return [ancient(receipt) for receipt in receipts]
        internals.force(self.workflow, MANIFEST)
        # `tairyoku run` alone has begun already, and has no use for the DAG of what is current.
        return (
            [job.receipt for job in self.run.plan.jobs if job in self.run.outdated]
            if self.run.lock
            else receipts
        )

    def _job(self, stage: Stage, folder: str, wildcards: Any) -> Job:
        folder = folder.format(**dict(wildcards.items()))
        if job := self.jobs.get(stage.receipt(folder)):
            return job
        raise WorkflowError(f"The config has nothing for {folder} with a {stage.name} stage.")

    def begin(self) -> None:
        with self._refusing():
            self.run.begin(internals.local_cores(self.workflow))

    def execute(self, receipt: str) -> None:
        job = self.jobs[str(receipt)]
        if failure := self.run.attempt(job):
            raise WorkflowError(failure)
        if job.stage == REPORT:
            # The rule names this folder, even for a report without charts.
            Path(job.folder, "charts").mkdir(exist_ok=True)

    def finish(self, log: str) -> None:
        try:
            self.run.finish()
        except (InputError, OSError) as error:
            self.run.refusal = refusal_of(error)
            raise WorkflowError(self.run.refusal.describe(language_of(self.run.folder))) from None
        Path(log).write_text(f"Fingerprint {self.run.plan.fingerprint}.\n", encoding="utf-8")

    @contextmanager
    def _refusing(self) -> Iterator[None]:
        try:
            yield
        except (InputError, OSError) as error:
            print(refusal_of(error).describe(language_of(self.run.folder)), file=sys.stderr, flush=True)
            # Snakemake would turn any exception, SystemExit too, into a traceback and status 1.
            os._exit(2)
