cores: all
# Jobs are small: a new interpreter for each would take most of the time.
force-use-threads: true
scheduler: greedy
# One bad specimen must not stop the other series and buildings.
keep-going: true
# The Snakefile takes a lock that the system frees when a run is killed, and
# receipts tell a finished job from an interrupted one.
nolock: true
ignore-incomplete: true
