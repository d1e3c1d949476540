"""How often Python's garbage collector runs during a command."""

import atexit
import gc

_USUAL_THRESHOLDS = gc.get_threshold()
# Starting up makes fewer objects than this, so a short text is spoken with no collection at all.
_OBJECTS_BETWEEN_COLLECTIONS = 300_000


def collect_rarely() -> None:
    """Collect seldom, and not at exit. The core's commands make many objects and few reference cycles."""
    gc.set_threshold(_OBJECTS_BETWEEN_COLLECTIONS, 50, 100)
    atexit.register(gc.freeze)


def collect_as_usual() -> None:
    """Undo `collect_rarely`, for a plugin's command. It may be a server that runs for months."""
    gc.set_threshold(*_USUAL_THRESHOLDS)
    atexit.unregister(gc.freeze)
