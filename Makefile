PYTHON ?= python3
BIN := .venv/bin
NATIVE := CMakeLists.txt $(shell find native -type f -not -path 'native/tests/*')
SANITIZE ?= address,undefined
comma := ,
SANITIZED := build/$(subst $(comma),-,$(SANITIZE))
export PATH := $(CURDIR)/$(BIN):$(PATH)

.PHONY: build demo test lint docs native-test install-test floor-test bench clean

build: .venv/built

demo: build
	$(BIN)/python examples/les_miserables.py build/novel.graphml

test: build
	$(BIN)/pytest -q -n auto --maxprocesses 4 --dist worksteal

lint: build
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy --strict
	$(BIN)/lint-imports --no-cache
	find native -name '*.?pp' | xargs $(BIN)/clang-format --dry-run --Werror

docs: build
	$(BIN)/mkdocs build

native-test: .venv/tools
	$(BIN)/cmake -S . -B $(SANITIZED) -G Ninja -DCLIQUEKIT_SANITIZE=$(SANITIZE)
	$(BIN)/cmake --build $(SANITIZED)
	$(SANITIZED)/native_tests

install-test: build
	bash .ci/install-test

floor-test:
	PYTHON=$(PYTHON) bash .ci/floor-test

# make bench GRAPHS=folder PEERS="MoMC=program pmc=program" ONLY="dense sparse-reading"
bench: build
	$(BIN)/python -m benchmarks $(or $(ONLY),standard) $(GRAPHS:%=--graphs=%) $(PEERS:%=--peer=%)

clean:
	rm -rf .venv build dist

.venv/tools:
	$(PYTHON) -m venv .venv
	$(BIN)/pip install -q scikit-build-core nanobind cmake ninja
	touch $@

.venv/built: .venv/tools pyproject.toml $(NATIVE)
	$(BIN)/pip install -q --no-build-isolation --config-settings=build-dir=build/module -e '.[dev]'
	$(BIN)/python -m compileall -q src
	touch $@
