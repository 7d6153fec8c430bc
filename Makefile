# Each target first installs what it needs, through scripts/setup.sh.
PYTHON := .venv/bin/python
PYTEST := -m pytest -q --numprocesses=auto --dist=worksteal
WITHOUT_QGIS := tests/core tests/formats tests/python
IN_QGIS := tests/desktop tests/in_qgis tests/released
BENCH := default_run speed scale accuracy honesty response walker lana reserves blocks barriers lenses related planning
ELSEWHERE := -m "not once"
export QT_QPA_PLATFORM := offscreen

.PHONY: demo test test-oldest test-latest test-windows lint bench docs package tools

demo:
	scripts/setup.sh run
	/usr/bin/python3 scripts/demo.py

# The tests already use every core, and BLAS threads would only fight them for it.
test test-oldest test-latest test-windows: export OPENBLAS_NUM_THREADS := 1

test: tools
	.venv/newest/bin/python $(PYTEST) $(ELSEWHERE) $(WITHOUT_QGIS) tests/optional tests/qt6
	$(PYTHON) $(PYTEST)

test-oldest: tools
	scripts/setup.sh old
	.venv/oldest/bin/python $(PYTEST) $(ELSEWHERE) $(WITHOUT_QGIS)

test-latest: tools
	scripts/setup.sh latest
	scripts/in-latest.sh python $(PYTEST) $(ELSEWHERE) $(IN_QGIS)

test-windows: tools
	scripts/setup.sh windows
	scripts/in-windows.sh python $(PYTEST) $(WITHOUT_QGIS) -m "not (once or needs_r or not_under_wine)"

lint: tools
	.venv/bin/ruff check .
	.venv/bin/ruff format --check .
	MYPYPATH=.venv/alias .venv/bin/mypy -p jazida

bench: export PYTHONPATH := tests:.venv/alias
bench: tools
	scripts/setup.sh bench
	for name in $(BENCH); do \
		$(PYTHON) benchmarks/$$name.py $$([ $$name != accuracy ] || echo $(SURVEYS)) || exit; \
	done
	[ -z "$(DRILL_HOLES)" ] || $(PYTHON) benchmarks/blocks.py $(DRILL_HOLES)
	[ -z "$(COVARIATES)" ] || $(PYTHON) benchmarks/covariates.py $(COVARIATES)

docs: export PYTHONPATH := tests:.venv/alias
docs: tools
	$(PYTHON) scripts/reference.py
	$(PYTHON) scripts/screenshots.py
	$(PYTHON) scripts/barrier_pictures.py
	$(PYTHON) scripts/gallery_pictures.py

package:
	python3 scripts/package.py

tools:
	scripts/setup.sh test
