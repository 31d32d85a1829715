PYTHON ?= python3
BIN := .venv/bin
CERTIFICATE := certificates/jeandel-rao
INSTALL := $(BIN)/python -m pip install --quiet --constraint constraints.txt

.PHONY: all prove check report test lint

all: prove
	@$(MAKE) --no-print-directory check

prove: .venv/installed
	$(BIN)/wangcert prove jeandel-rao --out $(CERTIFICATE)

check:
	$(PYTHON) -m checker $(CERTIFICATE) --theorem jeandel-rao

report: .venv/installed
	$(BIN)/wangcert report $(CERTIFICATE) --theorem jeandel-rao --out report.html

test: .venv/installed-dev
	$(BIN)/pytest --numprocesses auto --quiet

lint: .venv/installed-dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy

.venv/installed: pyproject.toml constraints.txt
	$(PYTHON) -m venv .venv
	$(INSTALL) --editable .
	@touch $@

.venv/installed-dev: .venv/installed
	$(INSTALL) --editable '.[dev]'
	@touch $@
