PYTHON ?= python3
VENV ?= .venv
BIN := $(VENV)/bin
# tests/conftest.py forms the groups and puts them in order. Each worker builds its own rule networks, so more than a few gain little.
PARALLEL := --numprocesses auto --maxprocesses 4 --dist loadgroup --no-loadscope-reorder

.PHONY: help demo serve test quick properties lint docs pictures bench wheel-test clean

help: ## List the targets
	@grep -E '^[a-z-]+:.*## ' Makefile | sed 's/:.*## /\t/'

$(VENV)/installed: pyproject.toml
	$(PYTHON) -m venv $(VENV)
	$(BIN)/pip install --quiet --editable '.[all]'
	@touch $@

$(VENV)/installed-dev: $(VENV)/installed
	$(BIN)/pip install --quiet --editable '.[dev]'
	@touch $@

# Each example holds details that fail on purpose, so status 1 is what a working review gives.
demo: $(VENV)/installed ## Review the examples, and write their notes to build/
	@for project in examples/*.yaml; do \
		name=build/$$(basename $$project .yaml); \
		$(BIN)/advisor review $$project -o $$name.html -o $$name.pdf -o $$name.xlsx; \
		[ $$? -eq 1 ] || exit 1; echo; \
	done
	@echo "The justification notes and checklists are in build/."

serve: $(VENV)/installed ## Open the page in a browser
	$(BIN)/advisor serve

test: $(VENV)/installed-dev ## Run the tests; those of the page need Chromium
	$(BIN)/pytest $(PARALLEL)

quick: $(VENV)/installed-dev ## Run all but the slow tests, in about half a minute
	$(BIN)/pytest $(PARALLEL) -m "not slow"

properties: $(VENV)/installed-dev ## Try the properties of a pass on 100,000 random details; it takes some minutes
	DETAILS=$${DETAILS:-100000} $(BIN)/pytest --numprocesses auto tests/test_earned_passes.py

lint: $(VENV)/installed-dev ## Check style, types, layers and the generated pages
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy --strict
	$(BIN)/lint-imports
	$(BIN)/python -m tools.generate_docs --check

docs: $(VENV)/installed ## Write the generated pages
	$(BIN)/python -m tools.generate_docs

pictures: $(VENV)/installed-dev ## Draw the README's pictures; it needs Chromium and pdftoppm
	$(BIN)/python -m tools.readme_picture

bench: $(VENV)/installed ## Measure the targets of speed; it takes about 25 minutes, and needs Chromium
	$(BIN)/pip install --quiet --editable '.[bench]'
	$(BIN)/python -m benchmarks

wheel-test: $(VENV)/installed-dev ## Build a wheel, and run it away from the checkout
	bash tools/try_wheel.sh $(BIN)/python $(PYTHON)

clean: ## Remove the environment and everything built
	rm -rf $(VENV) build dist
