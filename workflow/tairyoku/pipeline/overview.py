"""The state of every series and building, as the index page and the command line show it."""

from collections.abc import Sequence

from tairyoku.errors import Problem
from tairyoku.loader import Subject
from tairyoku.pipeline.logs import logged_failure
from tairyoku.pipeline.plan import INDEX, RESULTS, Job, Plan, subject_folder
from tairyoku.pipeline.receipts import read_receipt, write_whole
from tairyoku.report.index_page import Listing, render_index
from tairyoku.report.summary import SUMMARY_FILE, Summary


def listings(plan: Plan) -> list[Listing]:
    """Trusts the receipts, so the results must have been tidied first."""
    folder, language = plan.project.folder, plan.project.settings.language
    jobs: dict[Subject, list[Job]] = {subject: [] for subject in plan.project.faults}
    for job in plan.jobs:
        jobs.setdefault(job.subject, []).append(job)
    found = []
    for subject in sorted(jobs):
        receipts = {job: read_receipt(folder, job) for job in jobs[subject]}
        files = [
            name
            for job, receipt in receipts.items()
            if receipt and job.specimen is None
            for name in receipt.files
        ]
        files = [name for name in files if (folder / subject_folder(subject) / name).is_file()]
        has_summary = SUMMARY_FILE in files and "report.html" in files
        failures = [problem.describe(language) for problem in plan.project.faults.get(subject, [])]
        failures += filter(None, (logged_failure(plan, job) for job in jobs[subject] if not receipts[job]))
        needed = {need for job in jobs[subject] for need in job.needs if need.subject != subject}
        found.append(
            Listing(
                scope=subject.scope,
                name=subject.name,
                folder=subject_folder(subject).removeprefix(f"{RESULTS}/"),
                files=files,
                summary=Summary.from_bytes((folder / subject_folder(subject) / SUMMARY_FILE).read_bytes())
                if has_summary
                else None,
                problems=failures,
                waits_for=sorted(need.subject.name for need in needed if not read_receipt(folder, need)),
            )
        )
    return found


def write_index(plan: Plan, *, is_finished: bool = False, problems: Sequence[Problem] = ()) -> None:
    page = render_index(
        plan.project.settings, listings(plan), problems, plan.fingerprint if is_finished else ""
    )
    write_whole(plan.project.folder / INDEX, page.encode())
