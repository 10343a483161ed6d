"""The state of every series and building, as the index page and the command line show it."""

from collections.abc import Sequence

from tairyoku.errors import Problem
from tairyoku.loader import Subject
from tairyoku.pipeline.logs import logged_failure
from tairyoku.pipeline.plan import INDEX, RESULTS, Job, Plan, subject_folder
from tairyoku.pipeline.receipts import is_intact, read_receipt, write_whole
from tairyoku.report.index_page import Listing, render_index
from tairyoku.report.summary import SUMMARY_FILE, Summary


def listings(plan: Plan) -> list[Listing]:
    """A verdict is shown only if it is of the present inputs, and unaltered."""
    folder, language = plan.project.folder, plan.project.settings.language
    jobs: dict[Subject, list[Job]] = {subject: [] for subject in plan.project.faults}
    for job in plan.jobs:
        jobs.setdefault(job.subject, []).append(job)
    found = []
    for subject in sorted(jobs):
        receipts = {job: read_receipt(folder, job) for job in jobs[subject]}
        written = [
            receipt for job, receipt in receipts.items() if receipt and job.folder == subject_folder(subject)
        ]
        own = folder / subject_folder(subject)
        files = {name: each[name] for each in written for name in each if (own / name).is_file()}
        has_summary = "report.html" in files and is_intact(own / SUMMARY_FILE, files.get(SUMMARY_FILE, ""))
        failures = [problem.describe(language) for problem in plan.project.faults.get(subject, [])]
        failures += filter(
            None, (logged_failure(plan, job) for job in jobs[subject] if receipts[job] is None)
        )
        needed = {need for job in jobs[subject] for need in job.needs if need.subject != subject}
        found.append(
            Listing(
                scope=subject.scope,
                name=subject.name,
                folder=subject_folder(subject).removeprefix(f"{RESULTS}/"),
                files=list(files),
                summary=Summary.from_bytes((own / SUMMARY_FILE).read_bytes()) if has_summary else None,
                problems=failures,
                waits_for=sorted(
                    {need.subject.name for need in needed if read_receipt(folder, need) is None}
                ),
            )
        )
    return found


def write_index(plan: Plan, *, is_finished: bool = False, problems: Sequence[Problem] = ()) -> None:
    page = render_index(
        plan.project.settings, listings(plan), problems, plan.fingerprint if is_finished else ""
    )
    write_whole(plan.project.folder / INDEX, page.encode())
