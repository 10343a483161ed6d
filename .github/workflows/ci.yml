name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  test-and-report:
    runs-on: ubuntu-latest
    container: python:3.11-bookworm
    steps:
      - uses: actions/checkout@v4
      - name: Lint and test
        run: bash .ci/run
      - name: Regenerate the example reports
        run: make run
      - uses: actions/upload-artifact@v4
        with:
          name: reports
          path: results/
          if-no-files-found: error
