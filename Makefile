PYTHON ?= python3
BIN := .venv/bin
CERTIFICATE := certificates/jeandel-rao
INSTALL := $(BIN)/python -m pip install --quiet --constraint constraints.txt
FUZZ_SECONDS ?= 60
COQCHK ?= $(or $(firstword $(wildcard $(foreach d,$(subst :, ,$(PATH)),$(d)/rocqchk $(d)/coqchk))),coqchk)

.PHONY: all prove check formal formal-library test-formal formal-published coqchk report \
	test test-sage test-lowest lint coverage crosscheck mutate audit-family mutate-checker \
	audit-published audit-scheduling audit-verdicts audit-peer fuzz bench bench-search bench-small bench-growth \
	bench-hostile

# `prove` runs the checker itself, before it replaces the certificate.
all: prove

prove: .venv/installed
	$(BIN)/wangcert prove jeandel-rao --out $(CERTIFICATE)

check:
	$(PYTHON) -m checker $(CERTIFICATE) --theorem jeandel-rao-all

formal:
	$(PYTHON) -m formal $(CERTIFICATE) --theorem jeandel-rao --build build/formal

formal-library:
	$(PYTHON) -m formal $(CERTIFICATE) --theorem jeandel-rao --build build/formal --whole-library

# The tests start from the compiled library.
test-formal: formal-library .venv/installed-dev
	$(BIN)/pytest --numprocesses auto --dist worksteal --quiet -m coq tests/formal tests/test_tutorial.py

formal-published: .venv/installed
	$(BIN)/python -m audit.formal_published $(SETS)

coqchk: formal-library
	cd build/formal && $(COQCHK) -silent --output-context -bytecode-compiler yes \
		-Q Wangcert Wangcert -Q Data-jeandel-rao Wangcert.Data Wangcert.Data.Theorems \
		$(subst /,.,$(patsubst formal/%.v,Wangcert/%,$(wildcard formal/*.v formal/*/*.v)))

report: .venv/installed
	$(BIN)/wangcert report $(CERTIFICATE) --theorem jeandel-rao-all --out report.html

test: .venv/installed-dev
	$(BIN)/pytest --numprocesses auto --dist worksteal --quiet

test-sage:
	$(PYTHON) -m audit.sage_examples

test-lowest:
	$(PYTHON) -m venv --clear build/lowest
	build/lowest/bin/pip install --quiet pytest hypothesis \
		$$(sed -n 's/^  "\(.*\)>=\(.*\)",$$/\1==\2/p' pyproject.toml)
	build/lowest/bin/pytest --quiet prover tests/prover

lint: .venv/installed-dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy

coverage: .venv/installed-dev
	$(BIN)/coverage run -m pytest --quiet tests/checker -k 'not symbolic_products'
	$(BIN)/coverage report

crosscheck: .venv/installed-dev
	$(BIN)/python -m audit.crosscheck $(CERTIFICATE)

mutate: .venv/installed
	$(BIN)/python -m audit.mutate_certificates $(if $(SAMPLE),--sample $(SAMPLE))

audit-family: .venv/installed
	$(BIN)/python -m audit.marked_family

mutate-checker: .venv/installed-dev
	$(BIN)/python -m audit.mutate_checker

audit-published: .venv/installed
	$(BIN)/python -m audit.published

audit-scheduling: .venv/installed
	$(BIN)/python -m audit.scheduling

audit-verdicts: .venv/installed
	$(BIN)/python -m audit.verdicts

audit-peer: .venv/installed
	$(BIN)/python -m audit.random_sets

fuzz: .venv/installed
	$(INSTALL) atheris
	for reader in drat dimacs certificate; do \
		$(BIN)/python -m audit.fuzz $$reader -max_total_time=$(FUZZ_SECONDS) -timeout=20 || exit; \
	done

bench: .venv/installed
	$(BIN)/python -m benchmarks.compare

bench-search: .venv/installed
	$(BIN)/python -m benchmarks.searching

bench-small: .venv/installed
	$(BIN)/python -m benchmarks.small_sets

bench-growth: .venv/installed
	$(BIN)/python -m benchmarks.growth

bench-hostile:
	$(PYTHON) -m benchmarks.hostile

.venv/installed: pyproject.toml constraints.txt
	$(PYTHON) -m venv .venv
	$(INSTALL) --editable .
	@touch $@

.venv/installed-dev: .venv/installed
	$(INSTALL) --editable '.[dev]'
	@touch $@
