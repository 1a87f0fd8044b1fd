PYTHON ?= python3
BIN = .venv/bin

.PHONY: run test lint docs benchmark benchmark-pure validate

run: .venv/installed
	$(BIN)/framework state methane -T 300 -p 5MPa

test: .venv/installed-dev
	$(BIN)/pytest -n auto -rs

lint: .venv/installed-dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

docs: .venv/installed-dev
	$(BIN)/zensical build --strict

benchmark-pure: .venv/installed-benchmark
	$(BIN)/python benchmarks/fastest.py
	$(BIN)/python benchmarks/speed.py
	$(BIN)/python benchmarks/startup.py
	$(BIN)/python benchmarks/callers.py
	$(BIN)/python benchmarks/scaling.py

benchmark: benchmark-pure
	$(BIN)/python benchmarks/export_speed.py
	$(BIN)/python benchmarks/transport_speed.py
	$(BIN)/python benchmarks/mixture_speed.py
	$(BIN)/python benchmarks/mixture_single_states.py
	$(BIN)/python benchmarks/steam_speed.py
	$(BIN)/python benchmarks/liquid_speed.py
	$(BIN)/python benchmarks/humid_speed.py
	$(BIN)/python benchmarks/fitting.py
	$(BIN)/python benchmarks/calculator.py
	$(BIN)/python benchmarks/drop_in.py

validate: .venv/installed-benchmark
	$(BIN)/python benchmarks/round_trips.py
	$(BIN)/python benchmarks/metastable.py
	$(BIN)/python benchmarks/steam_sweep.py
	$(BIN)/python benchmarks/liquid_sweep.py
	$(BIN)/python benchmarks/humid_sweep.py
	$(BIN)/python benchmarks/library.py
	$(BIN)/python benchmarks/coolprop_fluids.py
	$(BIN)/python benchmarks/refprop_files.py
	$(BIN)/python benchmarks/cubics.py
	$(BIN)/python benchmarks/transport_agreement.py
	$(BIN)/python benchmarks/transport_agreement.py --imported
	$(BIN)/python benchmarks/drop_in_agreement.py
	$(BIN)/python benchmarks/clients.py
	$(BIN)/python benchmarks/firefox.py
	$(BIN)/python benchmarks/webservice.py
	$(BIN)/python benchmarks/export_agreement.py
	$(BIN)/python benchmarks/export_callers.py
	$(BIN)/python benchmarks/libreoffice.py
	$(BIN)/python benchmarks/frozen.py
	$(BIN)/python benchmarks/mixture_pairs.py
	$(BIN)/python benchmarks/mixture_transport.py
	$(BIN)/python benchmarks/mixture_models.py
	$(BIN)/python benchmarks/mixture_sweep.py
	$(BIN)/python benchmarks/mixture_sweep.py --kind any --states 20000 --each 500

.venv/installed: pyproject.toml
	$(PYTHON) -m venv .venv
	$(BIN)/pip install --quiet -e .
	touch $@

.venv/installed-benchmark: .venv/installed
	$(BIN)/pip install --quiet -e ".[benchmark]"
	touch $@

.venv/installed-dev: .venv/installed
	$(BIN)/pip install --quiet -e ".[dev]"
	touch $@
