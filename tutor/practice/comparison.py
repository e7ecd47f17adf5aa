"""Compare what a correct sentence says with what a task's answers say."""

from collections import Counter
from collections.abc import Container, Iterable, Sequence
from functools import cache
from typing import NamedTuple

from rapidfuzz.fuzz import ratio

from tutor.alignment import bare
from tutor.paths import DATA_DIR
from tutor.practice.study import Examiner, Study
from tutor.practice.task import Task
from tutor.text.tokens import Token, tokenize
from tutor.text.yaml_files import load_yaml

Fact = tuple[str, ...]

_MOST_NAMED = 4  # more differing words than this are another sentence
_AKIN = 78  # percent of letters in common
_PRONOUNS = {"ich", "du", "er", "sie", "es", "wir", "ihr"}
_AUXILIARIES = {"haben", "sein", "werden"}
_MAY_BE_CAPITAL = {"du", "ihr", "dein", "euer"}
_ROLES = "The words are right, but I read them in other roles. Check who does what."
_DIFFERENCES = {
    "sentence": "Check whether the task wants a statement or a question.",
    "verb": "The task wants another tense or form of “{word}”.",
    "part": _ROLES,
    "role": _ROLES,
    "form": "The task wants the {value} of “{word}”.",
    "case": "After “{word}”, the task wants the {value}.",
}


class Difference(NamedTuple):
    """`size` is 0 if the sentence answers the task; it may still deserve a remark."""

    size: int = 0
    remark: str = ""


class _Gist(NamedTuple):
    """A study in lower case, with one word standing for its synonyms."""

    words: list[tuple[str, Token]]
    facts: Counter[Fact]

    @property
    def vocabulary(self) -> Counter[str]:
        return Counter(lemma for lemma, _ in self.words)

    @property
    def forms(self) -> list[str]:
        return sorted(word.text.casefold() for _, word in self.words)

    def written(self, lemmas: Container[str], other: "_Gist") -> list[str]:
        """The forms of these lemmas, if possible only those that the other sentence lacks."""
        forms = list(dict.fromkeys(word.text for lemma, word in self.words if lemma in lemmas))
        shared = {word.text for _, word in other.words}
        return [form for form in forms if form not in shared] or forms

    def without(self, lemmas: set[str]) -> "_Gist":
        facts = {fact: n for fact, n in self.facts.items() if not lemmas & set(fact[1:])}
        return _Gist([word for word in self.words if word[0] not in lemmas], Counter(facts))


def difference(examiner: Examiner, text: str, task: Task) -> Difference:
    """How a sentence differs from the nearest answer."""
    own = examiner.study(text)
    differences = (_difference(own, examiner.study(answer), task) for answer in task.answers)
    nearest = min(differences, key=lambda one: (one.size, bool(one.remark)))
    if not nearest.size and not _letters(text).startswith(_letters(task.opening)):
        return Difference(1, f"The task asks you to begin with “{task.opening}”.")
    return nearest


def _letters(text: str) -> str:
    return "".join(filter(str.isalpha, text.casefold()))


def _difference(own_study: Study, wanted_study: Study, task: Task) -> Difference:
    is_free = task.kind in ("translate", "task")
    own, wanted = _gist(own_study, is_free), _gist(wanted_study, is_free)
    if is_free:
        own = own.without(_wording().fillers - set(wanted.vocabulary))
    lacking, extra = wanted.vocabulary - own.vocabulary, own.vocabulary - wanted.vocabulary
    if task.kind == "find" and _is_another_repair([*lacking.elements()], [*extra.elements()]):
        return Difference()
    # “Die Wohnung räumt ihr auf” has another reading, in which “ihr” is a form of “sie”.
    if {*lacking, *extra} == {"ihr", "sie"} and own.forms == wanted.forms:
        return Difference()
    if lacking and wanted_study.has_verb and not own_study.has_verb:
        remark = "The task wants a whole sentence, with a conjugated verb."
        return Difference(1 + (lacking + extra).total(), remark)
    if _is_another_tense(own, wanted):
        return Difference(2, "My answer is in another tense.")
    if lacking or extra:
        remark = _other_words(wanted.written(lacking, own), own.written(extra, wanted), task)
        return Difference(1 + (lacking + extra).total(), remark)
    if capitals := _other_capitals(own.words, wanted.words):
        return Difference(1, capitals)
    # At the start of a sentence, nothing tells the noun “Deutsch” from the adjective.
    blurred = {lemma.casefold() for lemma in own_study.vocabulary - wanted_study.vocabulary}
    blurred &= {lemma for lemma, _ in own.words[:1] + wanted.words[:1]}
    blurred &= {lemma.casefold() for lemma in wanted_study.vocabulary - own_study.vocabulary}
    found = _other_facts(own.without(blurred), wanted.without(blurred))
    # “eine Schwester, die wohnt in Bonn” passes as two main clauses.
    if found.remark == _ROLES and _has_final_verb(wanted_study) and not _has_final_verb(own_study):
        return Difference(1, "The task wants a subordinate clause, in which the verb comes last.")
    return found


def _has_final_verb(study: Study) -> bool:
    return any(use.skill == "verb_final" for use in study.uses)


def _is_another_tense(own: _Gist, wanted: _Gist) -> bool:
    """One has an auxiliary more: “Er blieb” must not be told to add “ist”."""
    odd = (own.vocabulary - wanted.vocabulary) + (wanted.vocabulary - own.vocabulary)
    if odd.total() != 1 or not odd.keys() <= _AUXILIARIES:
        return False
    verbs = (
        {f for f in gist.facts if f[0] == "verb" and f[1] not in odd} for gist in (own, wanted)
    )
    return next(verbs) != next(verbs)


def _is_another_repair(lacking: Sequence[str], extra: Sequence[str]) -> bool:
    """“Die Lehrer lacht” may become “Die Lehrerin lacht”, and “ihr lachst” “du lachst”."""
    return len(lacking) == len(extra) <= 1 and all(
        {one, other} <= _PRONOUNS or ratio(bare(one), bare(other)) >= _AKIN
        for one, other in zip(lacking, extra, strict=True)
    )


def _other_words(lacking: Sequence[str], extra: Sequence[str], task: Task) -> str:
    if len(lacking) + len(extra) > _MOST_NAMED:
        return "It has other words than my answer."
    # Only names: “will” and “hat” are words of both languages.
    names = {token.text for token in tokenize(task.prompt)[1:] if token.text.istitle()}
    if task.kind == "translate" and lacking and extra and set(extra) <= names - {"Sie"}:
        return f"{_quoted(extra)} is English; my answer has {_quoted(lacking)}."
    if lacking and extra:
        return f"My answer has {_quoted(lacking)} where yours has {_quoted(extra)}."
    if lacking:
        return f"My answer also has {_quoted(lacking)}."
    return f"My answer does without {_quoted(extra)}."


def _other_capitals(own: Sequence[tuple[str, Token]], wanted: Sequence[tuple[str, Token]]) -> str:
    def inner(words: Sequence[tuple[str, Token]]) -> set[str]:
        first = words[0][1] if words else None
        return {
            word.text for lemma, word in words if word != first and lemma not in _MAY_BE_CAPITAL
        }

    written, expected = inner(own), inner(wanted)
    for word in sorted(expected - written):
        if (other := word[0].swapcase() + word[1:]) in written - expected:
            return f"The task wants “{word}”, which is not the same as “{other}”."
    return ""


def _other_facts(own: _Gist, wanted: _Gist) -> Difference:
    facts = [*(wanted.facts - own.facts), *(own.facts - wanted.facts)]
    if facts and own.forms == wanted.forms:
        # In “Ein Bild zeigt der Lehrer meiner Mutter”, no form tells the dative from a genitive.
        if all(fact[:2] in (("role", "dative"), ("role", "genitive")) for fact in facts):
            return Difference()
        if _has_hidden_object(own, wanted, facts):
            return Difference(0, "It reads two ways; most would take the first noun as subject.")
    for aspect, remark in _DIFFERENCES.items():
        for fact in facts:
            if fact[0] == aspect:
                word = next(iter(own.written(fact[1:2], wanted)), fact[1])
                return Difference(1, remark.format(word=word, value=fact[-1]))
    return Difference()


def _has_hidden_object(own: _Gist, wanted: _Gist, differing: Sequence[Fact]) -> bool:
    """“Ihre Mutter ruft sie an”: an object stands first, and no form shows that it is one."""
    opening = ("part", "accusative", own.words[0][0])
    only_parts = all(fact[0] == "part" for fact in differing)
    return only_parts and any(fact[:3] == opening for fact in wanted.facts - own.facts)


def _gist(study: Study, with_synonyms: bool) -> _Gist:
    synonyms = _wording().synonyms if with_synonyms else {}

    def usual(word: str) -> str:
        return synonyms.get(word.casefold(), word.casefold())

    return _Gist(
        [(usual(lemma), word) for lemma, word in study.lemmas],
        Counter(tuple(map(usual, fact)) for fact in study.facts.elements()),
    )


class _Wording(NamedTuple):
    synonyms: dict[str, str]
    fillers: set[str]


@cache
def _wording() -> _Wording:
    data = load_yaml(DATA_DIR / "practice" / "wording.yaml")
    groups = [group.casefold().split() for group in data["synonyms"]]
    synonyms = {word: group[0] for group in groups for word in group}
    return _Wording(synonyms, set(data["fillers"].split()))


def _quoted(words: Iterable[str]) -> str:
    return ", ".join(f"“{word}”" for word in words)
