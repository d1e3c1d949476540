"""Restoring the marks that a word lacks: a model proposes, and the lexicon and the grammar choose."""
