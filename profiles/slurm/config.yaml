# Untested: it has never run on a SLURM cluster. Needs snakemake-executor-plugin-slurm.
executor: slurm
jobs: 50
latency-wait: 30
group-components:
  series: 10
  building: 1
  report: 5
cores: 2
default-resources:
  mem_mb: 2000
  runtime: 5
  # slurm_account: your_account
  # slurm_partition: your_partition
