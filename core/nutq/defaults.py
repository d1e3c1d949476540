"""The names that a call gets if it gives none. They are all that the core knows of any plugin."""

MODE = "msa"
BACKEND = "polyphone"
NOTATION = "ipa"
VOICE = "builtin"
READER = "text"

RESERVED_PLUGINS = frozenset(
    {"frontend_msa", "frontend_quran", "backend_diphone", "backend_formant", "backend_polyphone", "backend_unitsel"}
)
"""The names of built-in plugins that a user's plugin cannot take. It may take the name of any other."""
