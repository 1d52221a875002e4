# Each target makes its own virtual environment, in .venv, from any Python 3.11 or newer.
PYTHON ?= python3
VENV ?= .venv
BIN := $(VENV)/bin
INSTALL := $(BIN)/python -m pip install --quiet --disable-pip-version-check --constraint constraints.txt
# Many tests start the command afresh, and should not each compile it.
RUN_TESTS := $(BIN)/python -m compileall -q quizbank && $(BIN)/python -m pytest --quiet --numprocesses auto --dist worksteal
SAMPLE := stepped-shaft-opposed-torques shear-arrows-on-twisted-element falling-weight-spring-compression

.PHONY: demo test lint check bench sample

demo: $(VENV)/.installed
	$(BIN)/quizbank demo
	@echo "First put quizbank on your path:  . $(BIN)/activate"

test: $(VENV)/.installed-dev
	$(RUN_TESTS) -m "not sweep" $(PYTEST)

lint: $(VENV)/.installed-dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

check: $(VENV)/.installed-dev
	$(BIN)/quizbank check --strict problems
	$(RUN_TESTS) -m sweep $(PYTEST)

bench: $(VENV)/.installed-dev
	$(INSTALL) --editable '.[bench]'
	$(BIN)/python -m benchmarks $(BENCH)

sample: $(VENV)/.installed
	$(BIN)/quizbank export pdf $(SAMPLE) --out exports/sample/paper.pdf --title "Torsion of shafts and springs" --course "Strength of Materials" --minutes 30
	$(BIN)/quizbank export moodle $(SAMPLE) --variants 2 --out exports/sample/moodle.xml

$(BIN)/python:
	@$(PYTHON) -c 'import sys; sys.exit(sys.version_info < (3, 11) and "quizbank needs Python 3.11 or newer. Try: make PYTHON=python3.12")'
	$(PYTHON) -m venv $(VENV)

$(VENV)/.installed: pyproject.toml constraints.txt | $(BIN)/python
	$(INSTALL) --editable .
	@touch $@

$(VENV)/.installed-dev: pyproject.toml constraints.txt | $(BIN)/python
	$(INSTALL) --editable '.[dev]'
	@touch $@ $(VENV)/.installed
