"""The printed mushaf: its text, references into it, and finding typed text in it."""
