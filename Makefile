# Each target first installs what it needs, through scripts/setup.sh.
PYTHON := .venv/bin/python
export QT_QPA_PLATFORM := offscreen

.PHONY: demo test lint bench package tools

demo:
	scripts/setup.sh run
	/usr/bin/python3 scripts/demo.py

test: tools
	$(PYTHON) -m pytest -q

lint: tools
	.venv/bin/ruff check .
	.venv/bin/ruff format --check .
	MYPYPATH=.venv/alias .venv/bin/mypy -p jazida

package:
	python3 scripts/package.py

tools:
	scripts/setup.sh test
