import os
import shlex
import sys

import pytest

from tests.pipeline.small import contents, copy_small, tairyoku

SUBMIT = """\
import subprocess, sys
with open("submitted.txt", "a") as log:
    print(sys.argv[1], file=log)
quiet = subprocess.DEVNULL
print(subprocess.Popen(["bash", sys.argv[2]], stdin=quiet, stdout=quiet, stderr=quiet).pid)
"""


@pytest.mark.skipif(os.name != "posix", reason="a cluster's job scripts are shell scripts")
def test_the_cluster_profile_gives_the_same_bytes_in_few_jobs(finished, tmp_path):
    pytest.importorskip("snakemake_executor_plugin_cluster_generic")
    copy_small(tmp_path)
    (tmp_path / "submit.py").write_text(SUBMIT)
    submit = f"{shlex.quote(sys.executable)} submit.py {{resources.mem_mb}}"
    tairyoku("run", tmp_path, "--profile", "cluster", "--", "--cluster-generic-submit-cmd", submit, cold=True)
    assert contents(tmp_path) == contents(finished)
    memory_mb = [int(line) for line in (tmp_path / "submitted.txt").read_text().split()]
    assert 1 < len(memory_mb) < 10
    assert 2000 <= min(memory_mb) <= max(memory_mb) <= 4000
