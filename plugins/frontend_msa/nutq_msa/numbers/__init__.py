"""Numbers in words: a small grammar over a table of words."""
