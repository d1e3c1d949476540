import pytest

from nutq import Word
from nutq_msa.vowels.evidence import evidence_of
from nutq_msa.vowels.offers import offers_for
from nutq_msa.vowels.tagger import fitted_tagger
from nutq_msa.vowels.tokens import letter_costs, tokens_of


def evidence(text):
    tokens = tokens_of([Word(word, (0, 0)) for word in text.split()])
    costs = letter_costs(tokens)
    return evidence_of(tokens, list(map(offers_for, tokens, costs)), costs)


@pytest.mark.parametrize("text", ["كتب", "كتب الطالب درسه " * 100])
def test_each_token_gets_a_distribution_over_its_offers(text):
    sentence = evidence(text)
    shares = fitted_tagger().probabilities(sentence)
    assert [len(each) for each in shares] == [len(token.offers) for token in sentence]
    assert [sum(each) for each in shares] == pytest.approx([1.0] * len(sentence), abs=1e-4)


def test_the_order_of_the_offers_does_not_matter():
    sentence = evidence("كتب الطالب درسه")
    turned = [token._replace(offers=token.offers[::-1], measures=token.measures[::-1]) for token in sentence]
    pairs = zip(fitted_tagger().probabilities(sentence), fitted_tagger().probabilities(turned), strict=True)
    for shares, turned_shares in pairs:
        assert turned_shares[::-1] == pytest.approx(shares, abs=1e-4)


def test_a_feature_that_was_not_fitted_changes_nothing():
    sentence = evidence("كتب الطالب درسه")
    marked = [token._replace(features=(*token.features, "word unseen")) for token in sentence]
    assert fitted_tagger().probabilities(marked) == fitted_tagger().probabilities(sentence)


@pytest.mark.parametrize(
    ("text", "at", "stem"),
    [
        ("قتل الصياد الذئب في الغابة", 0, "قَتَلَ"),
        ("قتل خمسة عمال في انهيار منجم", 0, "قُتِلَ"),
        ("رفع الجنود علم البلاد", 2, "عَلَم"),
        ("يدرس علم النفس في الجامعة", 1, "عِلْم"),
    ],
)
def test_the_sentence_decides_a_homograph(engine, text, at, stem):
    assert engine.normalize(text).split()[at].startswith(stem)
