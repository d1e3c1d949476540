"""From vowelled words to phones: the rules within a word, then those between words."""
