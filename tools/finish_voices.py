"""Give the built-in voice its pitch, tract and equaliser, and derive `female` from it.

python tools/finish_voices.py
"""

from nutq.store import BUILT_IN_FILE, FEMALE_FILE
from nutq.voices.format import VERSION, Glottis, read_archive, write_archive, write_derived

PITCH_HERTZ, TRACT = 108.0, 1.03

# The words were recited softly and close to the microphone, and their codec adds hiss. This moves each class of
# sounds part of the way to a studio reading (`measure_spectra.py`), in dB at each of `EQUALISER_HERTZ`.
EQUALISER = {
    "a aː i iː u uː eː oː w j l r ʕ": (-4, 2, 5, 10, 10, 5, 2, 1, -3, -6, -4, -5, -5),
    "m n": (-4, 2, 5, 8, 8, 3, -2, -2, -6, -10, -10, -10, -11),
    "b d dˤ g ð ðˤ v ɣ": (-5, 2, 5, 8, 8, 4, 1, 0, -2, -3, -1, 0, 0),
    "z dʒ": (-5, 0, 3, 7, 7, 3, 1, -1, -2, -1, 5, 9, 12),
    "s sˤ ʃ tʃ t": (1, 1, 2, 5, 5, -1, -3, -4, -5, -6, -2, 2, 5),
    "f θ x p": (3, 3, 3, 4, 4, -3, -3, -4, -5, -6, -4, -2, 2),
    "tˤ": (1, 1, 2, 3, 3, 3, 3, 2, 2, 2, 4, 6, 8),
    "k q": (6, 6, 7, 10, 11, 6, 3, 1, -1, -3, 1, 3, 6),
    "ħ h ʔ": (1, 2, 3, 5, 5, -2, -2, -2, -4, -5, -3, -4, -3),
}

FEMALE_PITCH_HERTZ = 180.0
FEMALE_TRACT = 1.12
# At this pitch the second harmonic falls in the hollow between a man's glottal peak and the first formant.
FEMALE_GLOTTIS = Glottis(breathiness=1.0, second_harmonic=8.0)


def main() -> None:
    manifest, arrays = read_archive(BUILT_IN_FILE)
    # Windows cannot replace a file whose arrays are still mapped.
    arrays = {name: array.copy() for name, array in arrays.items()}
    equaliser = {phone: levels for phones, levels in EQUALISER.items() for phone in phones.split()}
    traits = {"version": VERSION, "pitch": PITCH_HERTZ, "tract": TRACT, "equaliser": equaliser}
    write_archive(BUILT_IN_FILE, manifest | traits, arrays)
    source = "The built-in voice's means, with a woman's pitch, tract and source; see NOTICE"
    write_derived(FEMALE_FILE, source=source, pitch=FEMALE_PITCH_HERTZ, tract=FEMALE_TRACT, glottis=FEMALE_GLOTTIS)


if __name__ == "__main__":
    main()
