# Any scheduler with a shared file system. Give the submit command, for example
#   tairyoku run --profile cluster -- --cluster-generic-submit-cmd "qsub -l mem={resources.mem_mb}mb"
executor: cluster-generic
jobs: 50
latency-wait: 30
seconds-between-status-checks: 2
# Connected jobs of a group go to the scheduler as one job; these many are then bundled.
group-components:
  series: 10
  building: 1
  report: 5
# A group job asks for the sum over what it runs side by side, so cores cap its width.
cores: 2
default-resources:
  mem_mb: 2000
  runtime: 5
