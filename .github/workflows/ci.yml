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
      # To gate a project of your own, use `tairyoku run --require-ok`: it also fails on `not checked`.
      # The example cannot, since the published Awakurando building lacks input for some checks.
      - name: Regenerate the example reports
        run: .venv/bin/tairyoku run
      - name: A new project is OK throughout
        run: |
          .venv/bin/tairyoku init /tmp/house --template clt
          .venv/bin/tairyoku run /tmp/house --require-ok
      - uses: actions/upload-artifact@v4
        with:
          name: reports
          path: results/
          if-no-files-found: error

  # This job has not been run yet.
  windows-and-macos:
    strategy:
      fail-fast: false
      matrix:
        os: [windows-latest, macos-latest]
    runs-on: ${{ matrix.os }}
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-python@v5
        with:
          python-version: "3.13"
      - name: Install at the locked versions
        run: python -m pip install --constraint requirements.lock --editable ".[dev]"
      - name: Run the example
        run: tairyoku run
      - name: Test
        run: pytest -n auto --dist worksteal
        env:
          PYTHONUTF8: "1"
