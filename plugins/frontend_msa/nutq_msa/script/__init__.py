"""What every stage needs to know of a written word."""
