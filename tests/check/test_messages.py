"""The catalogues say the same things in each language."""

import re

import pytest

from tutor.check.messages import LANGUAGES, catalogue, fill
from tutor.paths import DATA_DIR
from tutor.render.labels import LABELS
from tutor.text.yaml_files import load_yaml

FOLDER = DATA_DIR / "messages"
TRANSLATIONS = [language for language in LANGUAGES if language != "en"]


def placeholders(language, section):
    texts = load_yaml(FOLDER / f"{language}.yaml")[section]
    return {key: set(re.findall(r"\{[^{}]*\}|[{}]", text)) for key, text in texts.items()}


def test_each_language_has_a_catalogue_and_labels():
    assert {path.stem for path in FOLDER.glob("*.yaml")} == set(LANGUAGES) == set(LABELS)


@pytest.mark.parametrize("language", TRANSLATIONS)
@pytest.mark.parametrize("section", ["terms", "messages"])
def test_same_keys_and_placeholders_as_in_english(language, section):
    assert placeholders(language, section) == placeholders("en", section)


@pytest.mark.parametrize("language", TRANSLATIONS)
def test_no_message_is_left_in_english(language):
    keys = placeholders("en", "messages")
    english, other = catalogue("en"), catalogue(language)
    assert [key for key in keys if other.template(key) == english.template(key)] == []


def test_terms_are_listed_in_the_language():
    assert catalogue("de").terms(["nominative", "dative", "x"]) == "Nominativ, Dativ oder x"


def test_a_learners_braces_are_not_placeholders():
    assert fill("{word}: {fix}", {"word": "{fix}", "fix": r"\1"}.get) == r"{fix}: \1"
