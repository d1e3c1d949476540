"""Words that are looked up and not read by rule: the user's, exceptions, invariants, letters and Latin words."""
