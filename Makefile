PYTHON ?= python3
BIN := .venv/$(if $(filter Windows_NT,$(OS)),Scripts,bin)
INSTALLED := .venv/installed

.PHONY: run test lint docs bench lock wheels

run: $(INSTALLED)
	$(BIN)/tairyoku run

# Where Python may not write bytecode, each process that a test starts would compile every edited module again.
test: $(INSTALLED)
	$(BIN)/python -m compileall -q workflow/tairyoku
	$(BIN)/pytest -n auto --dist worksteal

lint: $(INSTALLED)
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/snakefmt --check Snakefile workflow/rules
	$(BIN)/snakemake --lint
	$(BIN)/mypy
	$(BIN)/lint-imports

# The schemas and three pages are generated; a test fails while any is out of date.
docs: $(INSTALLED)
	$(BIN)/python -m scripts.json_schema
	$(BIN)/python -m scripts.config_reference
	$(BIN)/python -m scripts.requirements_page
	$(BIN)/python -m scripts.validation_page

bench: $(INSTALLED)
	$(BIN)/python -m benchmarks pipeline frames preview response

# These two need uv.
lock:
	uv pip compile pyproject.toml --extra dev --universal --python-version 3.11 --no-header --no-annotate -o requirements.lock

# Fails if the lock needs a compiler on Windows or macOS. The two packages without wheels are pure Python.
wheels: $(INSTALLED)
	for platform in x86_64-pc-windows-msvc aarch64-apple-darwin; do for python in 3.11 3.12 3.13; do \
	  MACOSX_DEPLOYMENT_TARGET=14.0 uv pip install --quiet --dry-run --target .venv/none --requirement requirements.lock \
	    --python-platform $$platform --python-version $$python --only-binary :all: \
	    --no-binary connection-pool --no-binary toleranceinterval || exit 1; \
	done; done

$(INSTALLED): pyproject.toml requirements.lock
	$(PYTHON) -m venv .venv
	$(BIN)/python -m pip install --quiet --requirement requirements.lock
	$(BIN)/python -m pip install --quiet --no-deps --editable .
	$(BIN)/python -m compileall -q workflow/tairyoku
	touch $@
