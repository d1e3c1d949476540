PYTHON ?= python3
BIN := .venv/$(if $(filter Windows_NT,$(OS)),Scripts,bin)
SENTENCE := وَصَلَ الْقِطَارُ فِي 3 سَاعَاتٍ.

.PHONY: demo test bench voice

demo: .venv/installed
	mkdir -p demo
	$(BIN)/nutq say --ref 112 -b polyphone -o demo/ikhlas-polyphone.wav
	$(BIN)/nutq say --ref 112 -b diphone -o demo/ikhlas-diphone.wav
	$(BIN)/nutq say "$(SENTENCE)" -b polyphone -o demo/train-polyphone.wav
	$(BIN)/nutq say "$(SENTENCE)" -b diphone -o demo/train-diphone.wav
	@echo "Wrote" demo/*.wav
	@echo "The recitation is synthetic. No qualified reciter has reviewed it."

test: .venv/installed-test
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/pytest -q -n 2 --dist loadfile --no-loadscope-reorder

bench: .venv/installed
	$(BIN)/python benchmarks/speed.py

voice: .venv/installed
	$(BIN)/nutq voice build "$(WORDS)" --mode quran --averaged --flat-start --tract 0.95 \
		--source "Means measured on zaibihassan/Quranic-Word-By-Word-Audio-Data; see NOTICE" \
		--licence "MIT; measured on data published as Apache-2.0" -o core/nutq/voices/builtin.voice
	$(BIN)/python tools/finish_voices.py

.venv/pyvenv.cfg:
	$(PYTHON) -m venv .venv

.venv/installed: pyproject.toml | .venv/pyvenv.cfg
	$(BIN)/python -m pip install -q -e .
	$(BIN)/python -m compileall -q core plugins
	touch $@

.venv/installed-test: pyproject.toml | .venv/pyvenv.cfg
	$(BIN)/python -m pip install -q -e ".[test]"
	$(BIN)/python -m compileall -q core plugins
	touch .venv/installed $@
