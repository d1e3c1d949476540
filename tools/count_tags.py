"""Rebuild the tagger's counts from UD Arabic-PUD, and print its accuracy on held-out sentences.

python tools/count_tags.py ar_pud-ud-test.conllu
"""

import json
import sys
from collections.abc import Iterator
from pathlib import Path

from nutq.grammar.tagger import COUNTS_FILE, TAGS, Tagger, count_tags

FOLDS = 10
HOSTS = ("VERB", "NOUN", "PROPN", "ADJ", "NUM", "ADV", "AUX", "DET", "SCONJ", "PART", "ADP", "PRON", "CCONJ")


def written_words(sentence: str) -> Iterator[tuple[str, str]]:
    """The treebank splits clitics off; text to be spoken has them attached."""
    text, tags = "", []
    for line in sentence.splitlines():
        fields = line.split("\t")
        if not fields[0].isdigit():
            continue
        punctuation = fields[3] in ("PUNCT", "SYM")
        if not punctuation:
            text = text + fields[1] if text != "ل" or not fields[1].startswith("ال") else text + fields[1][1:]
            tags.append(fields[3] if fields[3] in TAGS else "X")
        if text and (punctuation or "SpaceAfter=No" not in fields[9]):
            yield text, next((tag for tag in HOSTS if tag in tags), "X")
            text, tags = "", []


def main(treebank: Path) -> None:
    sentences = [list(written_words(block)) for block in treebank.read_text(encoding="utf-8").strip().split("\n\n")]
    right = 0
    for fold in range(FOLDS):
        start, end = (len(sentences) * edge // FOLDS for edge in (fold, fold + 1))
        tagger = Tagger(count_tags(sentences[:start] + sentences[end:]))
        for sentence in sentences[start:end]:
            guesses = tagger.tag([word for word, _ in sentence])
            right += sum(guess == tag for guess, (_, tag) in zip(guesses, sentence, strict=True))
    words = sum(map(len, sentences))
    print(f"{right / words:.1%} of {words} words tagged rightly, in {FOLDS}-fold cross-validation")
    counts = json.dumps(count_tags(sentences), ensure_ascii=False, separators=(",", ":"))
    COUNTS_FILE.write_text(counts + "\n", encoding="utf-8")


if __name__ == "__main__":
    main(Path(sys.argv[1]))
