"""The timing and melody of a steady teaching recitation."""
