"""The first pass: from letters to sounds, by the rules of reading."""
