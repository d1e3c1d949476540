"""The hooks, what plugins offer through them, and the registry that calls them."""

from nutq.hooks.context import Context
from nutq.hooks.offers import Backend, Mode, Notation, Passage, Rule
from nutq.hooks.settings import Setting
from nutq.hooks.specs import hookimpl

__all__ = ["Backend", "Context", "Mode", "Notation", "Passage", "Rule", "Setting", "hookimpl"]
