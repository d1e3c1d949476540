"""The engine, which runs the stages."""

from nutq.engine.engine import Engine, say
from nutq.engine.speech import Speech

__all__ = ["Engine", "Speech", "say"]
