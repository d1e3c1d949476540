"""What users may set."""

from nutq import Setting

UNITS = Setting("formant.units", "", "a file to read in place of the built-in table of units")
