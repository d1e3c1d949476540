"""Frequent words and names, and the forms that they take."""
