"""The transcriptions of the papers."""
