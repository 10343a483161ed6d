__use_yte__: true
__definitions__:
  - import os, sys
  - has_profile = "SNAKEMAKE_PROFILE" in os.environ or any(word.startswith("--profile") for word in sys.argv)

# This profile overrides every other, so it must leave the cores to a cluster's.
?if not has_profile:
  cores: all
# The default keeps a file named after each output's path, too long for Windows where names are Japanese.
?if os.name == "nt":
  persistence-backend: db

# Jobs are small: a new interpreter for each would take most of the time.
force-use-threads: true
scheduler: greedy
# One bad specimen must not stop the other series and buildings.
keep-going: true
# The fingerprint is a param, and covers the inputs and the code.
rerun-triggers: params
max-checksum-file-size: 0
# The Snakefile takes a lock that the system frees when a run is killed, and
# receipts tell a finished job from an interrupted one.
nolock: true
ignore-incomplete: true
