PYTHON ?= python3
BIN := .venv/bin

.PHONY: examples first test quick lint validate benchmark lock picture

examples: first
	@echo "Building the other examples, in three languages. This takes a few minutes; Ctrl-C stops it."
	@$(BIN)/hepco-calc build cases reports --lang en,nl,fr >/dev/null
	@$(BIN)/hepco-calc build cases/enquiry.yaml cases/pick-and-place.yaml --brief --lang en,nl,fr >/dev/null
	@echo "They are all in $(CURDIR)/output. Start with enquiry.en.pdf and enquiry.brief.en.pdf."

first: .venv/installed
	@$(BIN)/hepco-calc build cases/enquiry.yaml --lang en >/dev/null
	@echo "Your first PDF is $(CURDIR)/output/enquiry.en.pdf"

test: .venv/dev-installed
	$(BIN)/pytest -n auto --dist worksteal

quick: .venv/dev-installed
	$(BIN)/pytest -n auto -m "not slow"

lint: .venv/dev-installed .ci/js/node_modules
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports
	.ci/js/check

validate: .venv/dev-installed
	bash .ci/validate-pdfs

benchmark: .venv/installed
	$(BIN)/python benchmarks/run.py

# The pictures in the README. Needs pdftoppm and Chromium.
picture: first .venv/dev-installed
	pdftoppm -png -r 90 -singlefile output/enquiry.en.pdf docs/sheet
	$(BIN)/python docs/screenshot.py

# Pins for every platform. Needs uv.
LOCK := uv pip compile pyproject.toml --quiet --universal --python-version 3.11 --no-header --no-annotate
lock:
	$(LOCK) --all-extras --group dev -o requirements/dev.txt
	$(LOCK) --all-extras --constraints requirements/dev.txt -o requirements/run.txt

.venv/installed: pyproject.toml requirements/run.txt
	@$(PYTHON) -c 'import sys; sys.exit("hepco-calc needs Python 3.11 or later: make PYTHON=python3.12" if sys.version_info < (3, 11) else 0)'
	$(PYTHON) -m venv .venv
	$(BIN)/python -m pip install --quiet -r requirements/run.txt -e .
	touch $@

.venv/dev-installed: .venv/installed requirements/dev.txt
	$(BIN)/python -m pip install --quiet -r requirements/dev.txt
	touch $@

.ci/js/node_modules: .ci/js/package-lock.json
	cd .ci/js && npm ci --silent --no-audit --no-fund
	touch $@
