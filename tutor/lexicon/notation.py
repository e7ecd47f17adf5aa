"""The one-line notation of entries, shared by the database and the word lists.

    der Tag -es/-s -e dative=-e          genitive and plural; - is no ending, 0 no form
    plural Leute
    verb an|rufen ruft rief gerufen      third person present and past, participle
    adjective alt älter ältest
    place Schweiz feminine article

docs/lexicon.md describes every option.
"""

from tutor.lexicon.adjectives import ADJECTIVE_FLAGS, AdjectiveEntry
from tutor.lexicon.conjugation import Parts
from tutor.lexicon.names import NAME_KINDS, NameEntry
from tutor.lexicon.nouns import NounEntry
from tutor.lexicon.records import GENDERS
from tutor.lexicon.verbs import VerbEntry

Entry = NounEntry | VerbEntry | AdjectiveEntry | NameEntry

ARTICLES = {"der": "masculine", "die": "feminine", "das": "neuter", "plural": None}


def parse_entry(line: str) -> Entry:
    """Read one entry; raise ValueError if the line is not one."""
    options: dict[str, str] = {}
    fields = []
    for field in line.split():
        name, equals, value = field.partition("=")
        if equals:
            options[name] = value
        else:
            fields.append(field)
    zipf = float(options.pop("zipf", 0))
    entry: Entry
    match fields:
        case [kind, lemma, *rest] if kind in ARTICLES:
            entry = _noun(lemma, ARTICLES[kind], rest, options, zipf)
        case ["verb", lemma, *rest]:
            entry = _verb(lemma, rest, options, zipf)
        case ["adjective", lemma, *rest]:
            entry = _adjective(lemma, rest, options, zipf)
        case [kind, lemma, *rest] if kind in NAME_KINDS:
            entry = _name(lemma, kind, rest, zipf)
        case _:
            raise ValueError("expected a kind of word and a lemma")
    if options:
        raise ValueError(f"unknown option {min(options)}")
    return entry


def expand(lemma: str, field: str) -> tuple[str, ...]:
    """The forms that a field stands for: -es/-s after Tag gives Tages and Tags."""
    if field in ("", "0"):
        return ()
    return tuple([lemma + form[1:] if form[:1] == "-" else form for form in field.split("/")])


def _noun(
    lemma: str, gender: str | None, fields: list[str], options: dict[str, str], zipf: float
) -> NounEntry:
    if gender is None and not fields:
        fields = ["0", "-"]
    if len(fields) != 2 or (gender and fields[0] == "0"):
        raise ValueError("a noun needs its genitive and its plural")
    return NounEntry(
        lemma,
        gender,
        expand(lemma, fields[0]),
        expand(lemma, fields[1]),
        expand(lemma, options.pop("dative", "")),
        expand(lemma, options.pop("links", "")),
        expand(lemma, options.pop("heads", "")),
        zipf,
    )


def _verb(lemma: str, fields: list[str], options: dict[str, str], zipf: float) -> VerbEntry:
    prefix, _, infinitive = lemma.rpartition("|")
    forms = [tuple(field.split("/")) for field in fields if field != "bound"]
    if not infinitive.endswith("n") or len(forms) not in (0, 3, 4):
        raise ValueError("a verb needs its infinitive, and perhaps present, past and participle")
    parts = Parts(infinitive, *forms) if forms else Parts.weak(infinitive)
    particles = expand(lemma, options.pop("particles", ""))
    return VerbEntry(prefix, parts, particles, "bound" in fields, zipf)


def _adjective(
    lemma: str, fields: list[str], options: dict[str, str], zipf: float
) -> AdjectiveEntry:
    flags = frozenset(fields).intersection(ADJECTIVE_FLAGS)
    degrees = [expand(lemma, field) for field in fields if field not in flags]
    if len(degrees) not in (0, 2):
        raise ValueError("an adjective needs both its comparative and its superlative, or neither")
    entry = AdjectiveEntry.regular(lemma, flags, expand(lemma, options.pop("stem", "")))
    comparatives, superlatives = degrees or (entry.comparatives, entry.superlatives)
    return AdjectiveEntry(lemma, entry.stems, comparatives, superlatives, flags, None, zipf)


def _name(lemma: str, kind: str, fields: list[str], zipf: float) -> NameEntry:
    if unknown := set(fields).difference(GENDERS, ("plural", "article")):
        raise ValueError(f"unknown property {min(unknown)}")
    gender = next((field for field in fields if field in GENDERS), None)
    return NameEntry(lemma, kind, gender, "plural" in fields, "article" in fields, zipf)
