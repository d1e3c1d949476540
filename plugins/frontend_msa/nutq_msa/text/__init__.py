"""From a line as it was typed to clean words with their pauses."""
