"""What a stage declares: its config keys and the tables it reads and writes. The DAG follows from these."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Stage:
    name: str
    module: str
    """Has `run(config, workspace)`. A change to it, or to anything it imports, re-runs the stage."""
    config: tuple[str, ...] = ()
    """The top-level keys that it can read."""
    reads: tuple[str, ...] = ()
    writes: tuple[str, ...] = ()
