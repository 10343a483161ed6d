"""One run of a project, from its lock to its manifest. Nothing changes on disk before `begin`."""

from functools import cache, cached_property
from pathlib import Path

from filelock import BaseFileLock

from tairyoku.errors import InputError
from tairyoku.pipeline.audit.moves import keep_verdicts, take_moves
from tairyoku.pipeline.hashing import forget_code
from tairyoku.pipeline.logs import attempt
from tairyoku.pipeline.manifest import is_finished, write_manifest
from tairyoku.pipeline.overview import write_index
from tairyoku.pipeline.plan import MANIFEST, Job, Plan
from tairyoku.pipeline.pool import Pool
from tairyoku.pipeline.preparation import take_lock, valid_plan, withdraw_outdated, withdraw_reports
from tairyoku.pipeline.receipts import RUN_AGAIN
from tairyoku.pipeline.tidy import outdated_jobs
from tairyoku.text import Text

_CHANGED = Text(
    "実行中に入力またはプログラムが変更されました。", "An input or the code changed during the run."
)


class Run:
    def __init__(self, folder: Path) -> None:
        self.folder = folder
        self.lock: BaseFileLock | None = None
        self.pool: Pool | None = None
        self.is_real = False
        """Whether jobs were to be run, and not only looked at."""
        self.refusal: InputError | None = None
        """Why the run stopped, where no job's log says so."""
        self.moves: list[Text] = []

    @cached_property
    def plan(self) -> Plan:
        return valid_plan(self.folder)

    @cached_property
    def outdated(self) -> set[Job]:
        return outdated_jobs(self.plan)

    @cached_property
    def has_work(self) -> bool:
        return bool(self.outdated) or not is_finished(self.plan)

    def begin(self, cores: int) -> None:
        """Take the lock and withdraw what is outdated, so that none can pass for current if the run stops."""
        if self.lock:
            return
        self.lock, self.is_real = take_lock(self.folder), True
        try:
            plan = self.plan
        except (InputError, OSError) as error:
            keep_verdicts(self.folder)
            raise withdraw_reports(self.folder, error) from None
        if (size := min(cores, len(self.outdated))) > 1:
            self.pool = Pool(plan, size, self.outdated)
        if self.has_work:
            keep_verdicts(self.folder)
        withdraw_outdated(plan, self.outdated, is_unfinished=self.has_work)

    def attempt(self, job: Job) -> str:
        """Run a job, and return why it failed, or an empty string."""
        return self.pool.attempt(job) if self.pool else attempt(self.plan, job)

    def finish(self) -> None:
        """Write the index and the manifest, unless something was saved during the run."""
        self._require_same_inputs()
        write_index(self.plan, is_finished=True)
        write_manifest(self.plan)
        self.moves = take_moves(self.folder)

    def fail(self) -> None:
        """Have the index show the cause, and no verdict on an input that was saved meanwhile."""
        (self.folder / MANIFEST).unlink(missing_ok=True)
        try:
            self._require_same_inputs()
        except InputError as error:
            self.refusal = error
        write_index(self.plan, problems=self.refusal.problems if self.refusal else ())

    def _require_same_inputs(self) -> None:
        forget_code()
        try:
            present = valid_plan(self.folder)
        except (InputError, OSError) as error:
            raise withdraw_reports(self.folder, error) from None
        if present.fingerprint != self.plan.fingerprint:
            self.plan = present
            withdraw_outdated(present, outdated_jobs(present), is_unfinished=True)
            raise InputError(_CHANGED, RUN_AGAIN)


@cache
def run_in(folder: Path) -> Run:
    """`tairyoku run` starts Snakemake in its own process, and the Snakefile goes on with the same run."""
    return Run(folder)
