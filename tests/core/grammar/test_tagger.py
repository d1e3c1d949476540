from nutq.grammar import tag_words
from nutq.grammar.tagger import Tagger, count_tags


def test_marks_and_clitics_do_not_hide_a_word():
    tags = tag_words(["وَقَالَ", "الرئيس", "الجديد", "في", "3", "أيام"])
    assert tags == ["VERB", "NOUN", "ADJ", "ADP", "NUM", "NOUN"]


def test_an_unknown_word_is_guessed_from_its_shape():
    assert tag_words(["هم", "يتبخترون"])[1] == "VERB"
    assert tag_words([]) == []


def test_the_tag_before_decides_an_ambiguous_word():
    tagger = Tagger(count_tags([[("قد", "PART"), ("ذهب", "VERB")], [("من", "ADP"), ("ذهب", "NOUN")]] * 5))
    assert [tagger.tag([before, "ذهب"])[1] for before in ("قد", "من")] == ["VERB", "NOUN"]
