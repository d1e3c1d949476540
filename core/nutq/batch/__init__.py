"""Many texts to many files, on any executor."""

from nutq.batch.jobs import Outcome, save_each

__all__ = ["Outcome", "save_each"]
