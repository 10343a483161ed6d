"""What we use of Snakemake's `workflow` beyond its documented API.

Its minor version is pinned for this. Where a name is gone, each function falls back to a safe default.
"""

from contextlib import suppress
from typing import Any


def is_real_run(workflow: Any) -> bool:
    """False for a dry run, `--summary`, `--dag` and the like. It is known only once the DAG is being built."""
    with suppress(AttributeError):
        return bool(workflow.execution_settings and workflow.is_main_process and not workflow.dryrun)
    return False


def local_cores(workflow: Any) -> int:
    """Zero where the jobs go to a cluster."""
    with suppress(AttributeError):
        return int(workflow.cores) if workflow.local_exec else 0
    return 0


def force(workflow: Any, output: str) -> None:
    """Have the job that writes `output` run, as `--forcerun` would, without making it a target."""
    with suppress(AttributeError):
        workflow.dag.forcefiles.add(output)


def avoid_slow_defaults(workflow: Any) -> None:
    """Settings that no profile can reach; they change only speed."""
    with suppress(AttributeError, ImportError):
        from snakemake import benchmark

        # A benchmark keeps the job's time. Sampling memory takes longer than a job, and sums all the workers.
        benchmark.BenchmarkTimer.start = lambda timer: setattr(timer.bench_record, "process_gone", True)
    with suppress(AttributeError):
        # Params are strings here, and Snakemake would load pandas to see whether one is a DataFrame.
        workflow.persistence._serialize_param_pandas = workflow.persistence._serialize_param_builtin
    with suppress(AttributeError):
        # A cluster job is not told of `force-use-threads`, and would start an interpreter for each step.
        workflow.execution_settings.use_threads = True
        # The rate limiter adds a repeating timer for each job, until the scheduler takes a whole core.
        if workflow.local_exec:
            workflow.scheduling_settings.max_jobs_per_timespan = None
