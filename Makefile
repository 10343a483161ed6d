PYTHON ?= python3
BIN := .venv/$(if $(filter Windows_NT,$(OS)),Scripts,bin)
INSTALLED := .venv/installed

.PHONY: run test lint docs bench lock

run: $(INSTALLED)
	$(BIN)/tairyoku run

test: $(INSTALLED)
	$(BIN)/pytest -n auto --dist worksteal

lint: $(INSTALLED)
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/snakefmt --check Snakefile workflow/rules
	$(BIN)/mypy
	$(BIN)/lint-imports

# The schemas and three pages are generated; a test fails while any is out of date.
docs: $(INSTALLED)
	$(BIN)/python -m scripts.json_schema
	$(BIN)/python -m scripts.config_reference
	$(BIN)/python -m scripts.requirements_page
	$(BIN)/python -m scripts.validation_page

bench: $(INSTALLED)
	$(BIN)/python -m benchmarks

# Needs uv.
lock:
	uv pip compile pyproject.toml --extra dev --universal --python-version 3.11 --no-header --no-annotate -o requirements.lock

$(INSTALLED): pyproject.toml requirements.lock
	$(PYTHON) -m venv .venv
	$(BIN)/python -m pip install --quiet --requirement requirements.lock
	$(BIN)/python -m pip install --quiet --no-deps --editable .
	$(BIN)/python -m compileall -q workflow/tairyoku
	touch $@
