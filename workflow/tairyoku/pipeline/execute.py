"""Running one job: its slice of the config and its declared tables in, its files and receipt out."""

import importlib
from collections.abc import Callable
from functools import cache
from pathlib import Path

from threadpoolctl import threadpool_limits

from tairyoku.errors import InputError
from tairyoku.pipeline.hashing import hash_bytes, read_unaltered
from tairyoku.pipeline.plan import Job, Plan, subject_folder
from tairyoku.pipeline.processes import use_one_thread
from tairyoku.pipeline.receipts import RUN_AGAIN, is_intact, read_receipt, write_json, write_whole
from tairyoku.pipeline.stages.reports import CAD, CHECKS
from tairyoku.project.walk import traced_copy
from tairyoku.tables.definition import TABLES
from tairyoku.tables.parquet import encode_rows
from tairyoku.tables.results import Results
from tairyoku.tables.workspace import Workspace
from tairyoku.text import Text
from tairyoku.working.entries import Check, Note, Step
from tairyoku.working.sheet import Ledger


def execute(plan: Plan, job: Job) -> list[str]:
    """Write the job's files and return their names. Safe to call from several threads."""
    _use_one_blas_thread()
    folder = plan.project.folder
    files = compute(plan, job, _guarded_loader(folder, job))
    (folder / job.receipt).unlink(missing_ok=True)
    for name, content in files.items():
        write_whole(folder / job.folder / name, content)
    hashes = {name: hash_bytes(content) for name, content in files.items()}
    write_json(folder / job.receipt, {"fingerprint": job.fingerprint, "files": hashes})
    return list(files)


def compute(plan: Plan, job: Job, load: Callable[[Path], bytes]) -> dict[str, bytes]:
    """The job's files, by path within its folder. `load` gives those of the jobs that it needs."""
    project = plan.project
    source = project.sources[job.subject]
    workspace = _workspace(plan, job, load)
    run = importlib.import_module(job.stage.module).run
    # The hash alone would miss a file that is changed, read, and changed back.
    stamps = {path: _stamp(project.folder / path) for path in job.data_files}
    try:
        if job.stage == CHECKS:
            run(source, job, workspace)
        elif job.stage == CAD:
            run(_config_slice(plan, job), source.origins, workspace)
        elif job.is_report:
            run(
                traced_copy(source.config, str(job.subject), only=job.stage.config),
                project.settings,
                workspace,
            )
        else:
            run(_config_slice(plan, job), workspace)
            _keep_working(job, workspace)
    except InputError as error:
        raise InputError.of(source.located(problem) for problem in error.problems) from error
    for path, expected in job.data_files.items():
        if not is_intact(project.folder / path, expected) or _stamp(project.folder / path) != stamps[path]:
            raise InputError(
                Text("実行中にファイルが変更されました。", "The file changed during the run."),
                RUN_AGAIN,
                file=path,
            )
    return workspace.files


def _stamp(path: Path) -> tuple[int, int]:
    status = path.stat()
    return status.st_mtime_ns, status.st_ctime_ns


@cache
def _use_one_blas_thread() -> None:
    """Sums then keep one order whatever the number of cores, and the matrices are too small to gain from more."""
    threadpool_limits(1)
    # For scipy's own copy, which may not be loaded yet.
    use_one_thread()


def _config_slice(plan: Plan, job: Job) -> object:
    config, subject = plan.project.sources[job.subject].config, str(job.subject)
    if job.specimen is None:
        return traced_copy(config, subject, only=job.stage.config)
    sliced = traced_copy(config, subject, only=tuple(key for key in job.stage.config if key != "specimens"))
    specimen = config.specimens[job.specimen]
    vars(sliced)["specimens"] = [traced_copy(specimen, subject, specimen.key())]
    return sliced


def _workspace(plan: Plan, job: Job, load: Callable[[Path], bytes]) -> Workspace:
    project = plan.project
    config = project.sources[job.subject].config
    name = job.subject.name if job.specimen is None else config.specimens[job.specimen].name
    return Workspace(
        name=name,
        project_folder=project.folder,
        results=Results(
            project.folder / (job.folder if job.part is None else subject_folder(job.subject)), load
        ),
        part=job.part,
        parts=[Results(project.folder / need.folder, load) for need in job.needs if need.part is not None],
        ledger=Ledger(prefix=f"{job.subject}/"),
        specimens={
            config.specimens[need.specimen].name: Results(project.folder / need.folder, load)
            for need in job.needs
            if need.specimen is not None
        },
        series={
            need.subject.name: Results(project.folder / subject_folder(need.subject), load)
            for need in job.needs
            if need.subject != job.subject
        },
        language=project.settings.language if job.is_report else "ja",
        fingerprint=plan.checks[job.subject].fingerprint if job.is_report else "",
    )


def _guarded_loader(project_folder: Path, job: Job) -> Callable[[Path], bytes]:
    """Reads only what the job's upstream wrote for the present inputs, and only while it is unaltered."""
    hashes: dict[Path, str] = {}
    for need in job.needs:
        receipt = read_receipt(project_folder, need)
        if receipt is None:
            cause = Text(
                "前段の結果が現在の入力と合いません。",
                "An earlier stage's results are not those of the present inputs.",
            )
            raise InputError(cause, RUN_AGAIN, file=need.receipt)
        hashes |= {project_folder / need.folder / name: digest for name, digest in receipt.items()}

    def load(path: Path) -> bytes:
        if path not in hashes:
            raise LookupError(
                f"stage {job.stage.name} reads {path.name}, which no stage that it needs writes"
            )
        return read_unaltered(path, hashes[path])

    return load


def _keep_working(job: Job, workspace: Workspace) -> None:
    declared = {f"{name}.parquet": name for name in job.stage.writes}
    if undeclared := [name for name in workspace.files if name.endswith(".parquet") and name not in declared]:
        raise LookupError(f"stage {job.stage.name} writes {undeclared} without declaring it")
    rows_by_name = {table.name: table.row for table in list(TABLES.values())}
    for file, name in declared.items():
        if file not in workspace.files:
            workspace.write(rows_by_name[name], [])
    ledger = workspace.ledger
    for row_type, rows in (
        (Step, ledger.steps.values()),
        (Check, ledger.checks.values()),
        (Note, ledger.notes),
    ):
        if rows:
            file = f"working/{job.stage.name}/{TABLES[row_type].name}.parquet"
            workspace.files[file] = encode_rows(row_type, rows)
