"""What a stage declares: its config keys and the tables it reads and writes. The DAG follows from these."""

from dataclasses import dataclass

OWN_FOLDER = ".snakemake/tairyoku"


@dataclass(frozen=True)
class Stage:
    name: str
    module: str
    """Has `run(config, workspace)`. A change to it, or to anything it imports, re-runs the stage."""
    config: tuple[str, ...] = ()
    """The top-level keys that it can read."""
    reads: tuple[str, ...] = ()
    writes: tuple[str, ...] = ()
    only_with: str = ""
    """A building without this key has no such job. A stage that reads its tables names the same key."""

    def __post_init__(self) -> None:
        # Whatever knows the plan names its places by the grid.
        if "levels" in self.config and "grid" not in self.config:
            object.__setattr__(self, "config", (*self.config, "grid"))

    def receipt(self, folder: str) -> str:
        return f"{folder}/working/{self.name}.json"

    def log(self, folder: str) -> str:
        """Outside `results/`, where the same inputs give the same bytes."""
        return f"{OWN_FOLDER}/logs/{folder.partition('/')[2]}/{self.name}.log"

    def benchmark(self, folder: str) -> str:
        return self.log(folder).removesuffix(".log") + ".tsv"
