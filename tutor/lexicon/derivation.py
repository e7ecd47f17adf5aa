"""Makes entries for words that are not listed, but are built from listed ones."""

import re

from tutor.lexicon.adjectives import AdjectiveEntry, split_ending
from tutor.lexicon.affixes import ADJECTIVE_SUFFIXES, MEASURE_SUFFIXES, PARTICLES
from tutor.lexicon.compounds import ATTESTED, Compounds, is_credible
from tutor.lexicon.letters import capitalised, without_umlauts
from tutor.lexicon.names import NameEntry
from tutor.lexicon.notation import Entry
from tutor.lexicon.nouns import NounEntry
from tutor.lexicon.numerals import is_cardinal, is_high_ordinal
from tutor.lexicon.verbs import VerbEntry
from tutor.lexicon.vocabulary import Vocabulary

LONGEST_WORD = 64
_UNATTESTED_ZIPF = 1.0
_PREFIXES = ("be", "ent", "er", "miss", "un", "ur", "ver", "zer")
_DERIVED = re.compile(r"(\w{3,}?)(?:er(?:in|innen|n|s)?|lein|ste[mnrs]?)")


class Derivation:
    """The productive patterns of word formation. The first that fits a form wins."""

    def __init__(self, vocabulary: Vocabulary) -> None:
        self._vocabulary = vocabulary
        self.compounds = Compounds(vocabulary)

    def entries(self, form: str) -> list[Entry]:
        """Made-up entries that have `form` among their forms."""
        if not 3 < len(form) <= LONGEST_WORD:
            return []
        if "-" in form:
            patterns = [self._measure, self._hyphenated]
        elif form[0].isupper():
            patterns = [self._feminine, self.compounds.nouns, self.compounds.streets]
            patterns += [self._diminutive, self._abstract, self._activity]
        else:
            patterns = [self._measure, self._verb, self._suffixed, self.compounds.adjectives]
            patterns += [self._compared_participle]
        zipf = self._vocabulary.frequency(form) or _UNATTESTED_ZIPF
        for pattern in patterns:
            if found := [entry for entry in pattern(form, zipf) if entry.readings(form)]:
                return found
        return []

    def could_be_built(self, form: str) -> bool:
        """Whether listed parts give this form, however rare: Un|ähnlichkeit, Müll|entsorg|er.

        That is too little to call it correct, but enough not to call it misspelt.
        """
        word = form.lower()
        for cut in range(2, min(len(word), LONGEST_WORD) - 3):
            start, tail = word[:cut], word[cut:]
            is_prefix = start in _PREFIXES or start in PARTICLES
            is_head = self._is_word(tail, form[0].isupper()) or self._has_base(tail)
            if is_head and (is_prefix or self.compounds.can_start(start, lenient=True)):
                return True
        return self._has_base(word)

    def _is_word(self, word: str, is_noun: bool) -> bool:
        form = capitalised(word) if is_noun else word
        entries = self._vocabulary.candidates(form)
        return any(e.readings(form) for e in entries if not isinstance(e, NameEntry))

    def _has_base(self, word: str) -> bool:
        match = _DERIVED.fullmatch(word)
        stems = (match[1], without_umlauts(match[1])) if match else ()
        return any(self._vocabulary.entries(s + end) for s in stems for end in ("", "en", "n"))

    def _nouns(self, lemma: str) -> list[NounEntry]:
        entries = self._vocabulary.entries(lemma) or self.compounds.nouns(lemma, 0.0)
        return [e for e in entries if isinstance(e, NounEntry) and e.lemma == lemma]

    def _hyphenated(self, form: str, zipf: float) -> list[Entry]:
        """E-Mail-Adresse, deutsch-französisch: the writer has marked the head."""
        start, _, tail = form.rpartition("-")
        if not start or not tail:
            return []
        found: list[Entry] = []
        for entry in self._vocabulary.candidates(tail) or self.entries(tail):
            if isinstance(entry, NounEntry):
                found.append(entry.after(start + "-", zipf))
            elif isinstance(entry, NameEntry):
                found.append(entry._replace(lemma=f"{start}-{entry.lemma}", zipf=zipf))
            elif isinstance(entry, AdjectiveEntry) and entry.flags:
                found.append(entry.after(start + "-", zipf))
        heads = self.compounds.adjective_heads(tail)
        return found + [head.after(start + "-", zipf) for head in heads]

    def _feminine(self, form: str, zipf: float) -> list[Entry]:
        """Bloggerin and Bloggerinnen; StudentInnen and Student*innen for both sexes."""
        match = re.fullmatch(r"(\w{3,}?)([*:_/]in|In|in)(?:nen)?", form)
        if not match:
            return []
        stem, suffix = match.groups()
        if suffix == "in":
            is_person = stem.endswith(("er", "ist", "ent", "ant", "or", "eur", "log", "at"))
            bases = self._nouns(stem) + self._nouns(stem + "e") if is_person else []
            bases = [base for base in bases if base.gender == "masculine"]
        else:
            bases = self._nouns(stem + "in") or self._nouns(stem)
        lemma = stem + suffix
        return [
            NounEntry(lemma, "feminine", (lemma,), (lemma + "nen",), heads=heads, zipf=zipf)
            for heads in [(base.lemma, *base.heads) for base in bases[:1]]
        ]

    def _diminutive(self, form: str, zipf: float) -> list[Entry]:
        """Tischchen, Blümchen, Büchlein."""
        match = re.fullmatch(r"(\w{3,})(chen|lein)s?", form)
        if not match:
            return []
        stem, lemma = match[1], match[1] + match[2]
        if zipf < ATTESTED and re.search("(s|li|[aou][^aeiouäöü]*)$", stem):
            return []  # a misspelt -schen or -lichen, or an umlaut is missing
        bases = [
            base
            for root in (stem, without_umlauts(stem))
            for ending in ("", "e", "en")
            for base in self._nouns(root + ending)
            if is_credible(base.lemma, base.zipf)
        ]
        return [
            NounEntry(lemma, "neuter", (lemma + "s",), (lemma,), heads=(base.lemma,), zipf=zipf)
            for base in bases[:1]
        ]

    def _abstract(self, form: str, zipf: float) -> list[Entry]:
        """Verschulung, Planbarkeit, Blogger. Learners coin such words, so they must be in use."""
        match = re.fullmatch(r"(\w{4,}?)(ung|keit|heit)(?:en)?", form)
        if not match or zipf < ATTESTED:
            return []
        stem, lemma = match[1].lower(), match[1] + match[2]
        if match[2] == "ung":
            bases = [stem + "en", stem + "n", stem[:-1] + "eln"]
        else:
            bases = [stem, stem.removesuffix("ig")]
        if any(e.lemma == b for b in bases for e in self._vocabulary.entries(b) or self.entries(b)):
            return [NounEntry(lemma, "feminine", (lemma,), (lemma + "en",), zipf=zipf)]
        return []

    def _activity(self, form: str, zipf: float) -> list[Entry]:
        """Des Suchens. Without the -s, the checker makes a noun of any infinitive itself."""
        lemma = form.removesuffix("s")
        verbs = self._vocabulary.entries(lemma.lower()) if lemma != form else ()
        if any(isinstance(verb, VerbEntry) and verb.lemma == lemma.lower() for verb in verbs):
            return [NounEntry(lemma, "neuter", (form,), (), zipf=zipf)]
        return []

    def _verb(self, form: str, zipf: float) -> list[Entry]:
        """Zurückmailen, mitgelacht, weiterzustudieren."""
        for cut in range(len(form) - 3, 1, -1):
            prefix, rest = form[:cut], form[cut:]
            if prefix not in PARTICLES:
                continue
            if prefix == "zu":
                return []  # far more often an infinitive run together with its zu
            bases = self._vocabulary.candidates(rest)
            bases += self._vocabulary.candidates(rest[2:]) if rest.startswith("zu") else ()
            verbs = [
                VerbEntry(prefix, base.parts, zipf=zipf)
                for base in bases
                if isinstance(base, VerbEntry)
                and not (base.prefix or base.bound)
                and is_credible(base.lemma, base.zipf - 0.5)
            ]
            if found := [verb for verb in dict.fromkeys(verbs) if verb.readings(form)]:
                return list(found)
        return []

    def _compared_participle(self, form: str, zipf: float) -> list[Entry]:
        """Gewagtere, ausgeprägtesten."""
        match = re.fullmatch(r"(\w{4,}t)(?:er|est)e[nrsm]?", form)
        if not match:
            return []
        heads = self.compounds.adjective_heads(match[1]) or self.compounds.adjectives(match[1], 0.0)
        return [AdjectiveEntry.regular(match[1])._replace(zipf=zipf)] if heads else []

    def _measure(self, form: str, zipf: float) -> list[Entry]:
        """Dreijährig, 20-stündig, einundzwanzigst-."""
        for stem in (form, split_ending(form)[0]):
            if is_high_ordinal(stem):
                return [AdjectiveEntry(stem, (stem,), flags=frozenset({"ordinal"}), zipf=zipf)]
            for suffix in MEASURE_SUFFIXES:
                if stem.endswith(suffix):
                    number = stem.removesuffix(suffix).removesuffix("-")
                    if number.isdigit() or number in ("ein", "mehr") or is_cardinal(number):
                        return [AdjectiveEntry(stem, (stem,), zipf=zipf)]
        return []

    def _suffixed(self, form: str, zipf: float) -> list[Entry]:
        """Chancenlos, planbar, unplanbar."""
        suffixes = "|".join((*ADJECTIVE_SUFFIXES, "bar"))
        match = re.fullmatch(rf"(\w{{3,}}?)({suffixes})(?:er|e?st)?(?:e[nrsm]?)?", form)
        if not match:
            return []
        start, suffix = match.groups()
        lenient = zipf >= ATTESTED
        if suffix == "bar":
            stems = (start, start.removeprefix("un"))
            fits = any(self.compounds.is_verb_stem(stem, lenient=True) for stem in stems)
        else:
            fits = self.compounds.is_linked_noun(capitalised(start), lenient)
        return [AdjectiveEntry.regular(start + suffix)._replace(zipf=zipf)] if fits else []
