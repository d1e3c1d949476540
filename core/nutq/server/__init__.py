"""The HTTP API and the web page. They need the `server` extra."""
