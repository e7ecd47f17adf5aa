"""Put verdicts and analyses into words, from the catalogues in data/dictation/messages/."""

from collections.abc import Iterator, Sequence
from functools import cache

from tutor.check.messages import fill
from tutor.dictation.classification import Verdict
from tutor.dictation.records import Analysis, Mistake, Tie, Word
from tutor.lexicon.letters import capitalised
from tutor.paths import DATA_DIR
from tutor.text.yaml_files import load_yaml

_LONGEST_QUOTATION = 80
# The features that each tie decides.
_DECIDES = dict.fromkeys(("subject_of", "object_of", "predicate_of", "preposition"), ("case",)) | {
    "subject": ("person", "number"),
    "noun": ("case", "number", "gender", "declension", "ending"),
    "phrase": ("case", "number", "gender", "declension"),
    "antecedent": ("number", "gender"),
}
# These are named only against another value.
_UNMARKED = (["without_article"], ["positive"], ["inflected"], ["uninflected"])
_ORDER = (
    "tense",
    "degree",
    "article",
    "case",
    "person",
    "gender",
    "number",
    "declension",
    "ending",
)


def deciding_ties(verdict: Verdict) -> tuple[Tie, ...]:
    """Of what the expected form agrees with, that which the written form goes against."""
    if verdict.reason == "stem":
        return verdict.expected[0].ties
    if verdict.reason != "form":
        return ()
    features = {conflict.feature for conflict in verdict.conflicts}
    ties = verdict.expected[0].ties
    return tuple(tie for tie in ties if features.intersection(_DECIDES[tie.role]))


class Wording:
    def __init__(self, language: str) -> None:
        self.language = language
        content = load_yaml(DATA_DIR / "dictation" / "messages" / f"{language}.yaml")
        self._texts: dict[str, str] = content["texts"]
        self.terms: dict[str, str] = content["terms"]

    def say(self, key: str, **values: object) -> str:
        return fill(self._texts[key], lambda name: shortened(str(values[name])))

    def kind(self, mistake: Mistake) -> str:
        """The first level of feedback."""
        label = self.say(f"kind.{mistake.kind}")
        is_homophone = mistake.code == "dictation.homophone"
        return f"{label} ({self.say('kind.homophone')})" if is_homophone else label

    def message(self, verdict: Verdict, written: str, expected: str) -> str:
        """The second level: what differs, as far as that is certain."""
        forms = {"written": written, "expected": expected}
        parts = [self.say("homophone", **forms)] if verdict.is_homophone else []
        if verdict.reason in ("form", "word"):
            parts += self._contrast(verdict, forms)
        else:
            parts.append(self.say(verdict.reason, **forms))
        for tie in deciding_ties(verdict):
            cases = self._either(_values(verdict.expected[0].analyses, "case"))
            parts.append(self.say(f"tie.{tie.role}", words=tie.words, case=cases, **forms))
        return " ".join(parts)

    def analyses(self, word: Word) -> str:
        """The third level."""
        if not word.analyses:
            return self.say("unlisted")
        lexemes: dict[tuple[str, str], list[Analysis]] = {}
        for analysis in word.analyses:
            lexemes.setdefault((analysis.lemma, analysis.category), []).append(analysis)
        return " | ".join(
            ", ".join([lemma, self.terms[category], *self._features(group)])
            for (lemma, category), group in lexemes.items()
        )

    def _contrast(self, verdict: Verdict, forms: dict[str, str]) -> Iterator[str]:
        conflicts = {conflict.feature: conflict for conflict in verdict.conflicts}
        if verdict.reason == "word":
            names = ["category"] if "category" in conflicts else []
            if not (names or verdict.is_homophone):
                yield self.say("word", **forms)
                return
        else:
            names = sorted(conflicts, key=(*_ORDER, "category").index)
        if not names:
            yield self.say("plain" if verdict.is_homophone else "form", **forms)
            return
        yield self.say(
            "contrast",
            features=capitalised(", ".join(self.terms[name] for name in names)),
            found=", ".join(self._either(conflicts[name].found) for name in names),
            wanted=", ".join(self._either(conflicts[name].expected) for name in names),
            **forms,
        )

    def _features(self, analyses: Sequence[Analysis]) -> list[str]:
        """The features that all have. If two of them vary, not every pairing need be true."""
        shared = [name for name in _ORDER if all(name in dict(a.features) for a in analyses)]
        values = [_values(analyses, name) for name in shared]
        values = [choices for choices in values if choices not in _UNMARKED]
        if sum(len(choices) > 1 for choices in values) > 1:
            values = [choices for choices in values if len(choices) == 1]
        return ["/".join(self.terms[value] for value in choices) for choices in values]

    def _either(self, values: Sequence[str]) -> str:
        return f" {self.terms['or']} ".join(self.terms[value] for value in values)


@cache
def wording(language: str) -> Wording:
    return Wording(language)


def can_describe(word: Word) -> bool:
    names = {name for a in word.analyses for name, _ in a.features}
    terms = {term for a in word.analyses for term in (a.category, *dict(a.features).values())}
    roles = {tie.role for tie in word.ties}
    return names <= set(_ORDER) and terms <= wording("en").terms.keys() and roles <= _DECIDES.keys()


def _values(analyses: Sequence[Analysis], feature: str) -> list[str]:
    values = (value for a in analyses for name, value in a.features if name == feature)
    return list(dict.fromkeys(values))


def shortened(text: str) -> str:
    half = _LONGEST_QUOTATION // 2
    return text if len(text) <= _LONGEST_QUOTATION else f"{text[:half]}…{text[-half:]}"
