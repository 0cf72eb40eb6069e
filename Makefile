PYTHON ?= python3
BIN := .venv/bin
READY := .venv/.ready
MACHINES := $(basename $(notdir $(wildcard machines/*.toml)))

# Handed on through the environment, unexpanded, so that neither make nor the shell runs it.
override CAPACITY := $(value CAPACITY)
export CAPACITY

.PHONY: all serve test trials sweep bench lint lock clean $(MACHINES)

all: $(MACHINES)

$(MACHINES): %: machines/%.toml $(READY)
	$(BIN)/machinewright build $< $(if $(CAPACITY),--set "capacity=$$CAPACITY")

serve: $(READY)
	$(BIN)/machinewright serve

test: $(READY)
	$(BIN)/pytest -n 2 --dist loadgroup

trials: $(READY)
	$(BIN)/machinewright trial machines/salt_harvester.toml
	$(BIN)/machinewright trial machines/screw_conveyor.toml
	$(BIN)/machinewright trial machines/ale_peeler.toml
	$(BIN)/machinewright trial machines/bagasse_conveyor.toml
	$(BIN)/machinewright trial machines/sugarcane_cutter.toml
	$(BIN)/machinewright trial machines/tempeh_slicer.toml

sweep: $(READY)
	$(BIN)/pytest -n 2 --dist loadgroup -m sweep

bench: $(READY)
	$(BIN)/python benchmarks/bench.py

lint: $(READY)
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

lock: $(READY)
	$(BIN)/uv pip compile --quiet --universal --python-version 3.11 --no-header --no-annotate \
		--extra dev pyproject.toml --output-file requirements.lock

clean:
	rm -rf out/*/ .mypy_cache .pytest_cache .ruff_cache .import_linter_cache

$(READY): pyproject.toml requirements.lock
	sh scripts/set-up-venv.sh "$(PYTHON)"
	@touch $@
