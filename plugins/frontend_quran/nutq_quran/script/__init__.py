"""The Quran as it is typed: signs, letters, and the words of a line."""
