"""Draw a sensible sentence's parts from data/practice/scenes.yaml, and inflect them."""

from collections.abc import Mapping
from random import Random
from typing import Any, NamedTuple

from tutor.engine import atom, compound
from tutor.inspection.dictionary import Dictionary
from tutor.lexicon import Adjective, Noun, Verb
from tutor.lexicon.records import GENDERS
from tutor.paths import DATA_DIR
from tutor.text.yaml_files import load_yaml

Scene = Mapping[str, Any]

_PRONOUNS = {"1s": "ich", "2s": "du", "3s": "er", "1p": "wir", "2p": "ihr"}
_CASES = {"acc": "accusative", "dat": "dative", "direction": "accusative", "place": "dative"}
_QUESTIONS = {"direction": " (wohin?)", "place": " (wo?)"}
_ARTICLE_FOR = {"negation": "kein", "genitive": "der", "relative": "der"}
# Not the first person singular: “er komme” is a subjunctive.
_MISTAKEN_PERSONS = ("2s", "3s", "1p")


class Part(NamedTuple):
    text: str
    cue: str  # the base forms; empty if another part's cue covers this one
    slips: tuple[str, ...] = ()  # what a learner might write instead


class _Phrase(NamedTuple):
    article: str
    adjective: str
    noun: str
    gender: str
    plural: bool
    case: str


class Stage:
    def __init__(self, dictionary: Dictionary, random: Random) -> None:
        self.data = load_yaml(DATA_DIR / "practice" / "scenes.yaml")
        self._dictionary = dictionary
        self._lexicon = dictionary.lexicon
        self._random = random
        self._groups = {noun: g for g in self.data["nouns"] for noun in g["words"].split()}

    def offers(self, scene: Scene) -> set[str]:
        """What a pattern's `needs` may ask of this scene."""
        offered = {"prefix"} if self._prefix(scene["verb"]) else set()
        if "object" in scene:
            offered |= {"object", self._object_slot(scene)}
        if "owned" in scene:
            offered.add("owned")
        if "object" in scene and scene.keys() <= {"verb", "object", "state"}:
            groups = (self._groups[noun] for noun in self._nouns(scene["object"]))
            offered |= (
                {"indefinite"} if all("ein" in g["articles"].split() for g in groups) else set()
            )
        if "receiver" in scene:
            offered.add("dat")
        if "phrase" in scene:
            offered.add("two_way" if "as" in scene else "fixed")
        return offered

    def parts(self, scene: Scene, skill: str) -> dict[str, Part]:
        if "compared" in scene:
            return self._comparison(scene)
        cast: set[str] = set(scene.get("except", "").split())
        person, subject = self._subject(skill, cast)
        parts = {"subject": subject, **self._verbs(scene, person)}
        if "receiver" in scene:
            phrase = self._draw(scene["receiver"], "dative", cast)._replace(plural=False)
            parts["receiver"] = parts["dat"] = self._part(phrase, skill)
        if "object" in scene:
            slot = self._object_slot(scene)
            phrase = self._draw(scene["object"], _CASES[slot], cast, skill)
            if article := _ARTICLE_FOR.get(skill):
                phrase = phrase._replace(article=article, plural=False)
            parts["object"] = parts[slot] = self._part(phrase, skill)
            if skill == "relative":
                parts |= self._relative(phrase)
        if skill == "genitive":
            owner = self._part(self._draw("person", "genitive", cast)._replace(plural=False), skill)
            parts["owner"] = owner._replace(cue=f"{owner.cue} (wessen?)")
        if "phrase" in scene:
            parts["phrase"] = self._prepositional(scene, cast)
        time = self._random.choice(
            self.data["times"]["perfect" if skill == "perfect" else "present"]
        )
        opener = self._random.choice(self.data["patterns"][skill].get("openers", [""]))
        return parts | {"time": Part(time, time), "opener": Part(opener, "")}

    def _comparison(self, scene: Scene) -> dict[str, Part]:
        first, second = (
            self._part(self._draw(noun, "nominative", set())._replace(article="der", plural=False))
            for noun in self._random.sample(self._nouns(scene["compared"]), 2)
        )
        adjective = self._random.choice(scene["by"].split())
        comparative = self._adjective_forms(adjective)["comparative"]
        return {
            "subject": first,
            "finite": self._finite(scene["verb"], "3s"),
            "comparative": Part(comparative, adjective, (f"mehr {adjective}",)),
            "than": Part(f"als {second.text}", f"als / {second.cue}"),
        }

    def _relative(self, phrase: _Phrase) -> dict[str, Part]:
        """In the singular, and but for the genitive, the pronoun has the forms of the article."""
        noun = " ".join(self._inflected(phrase._replace(case="nominative")))
        pronoun = self._part(phrase)
        right, *wrong = (text.split()[0] for text in (pronoun.text, *pronoun.slips))
        return {
            "antecedent": Part(f"das ist {noun},", ""),
            "relative": Part(right, "der", tuple(wrong)),
        }

    def _subject(self, skill: str, cast: set[str]) -> tuple[str, Part]:
        if skill in ("plural", "relative") or (skill != "gender" and self._random.random() < 0.6):
            # One person does not put on several coats.
            person = self._random.choice(["1p", "2p"] if skill == "plural" else list(_PRONOUNS))
            return person, Part(_PRONOUNS[person], _PRONOUNS[person])
        adults = " ".join(n for n in self._nouns("person") if self._groups[n].get("subject", True))
        phrase = self._draw(adults, "nominative", cast, "gender" if skill == "gender" else "")
        return "3p" if phrase.plural else "3s", self._part(phrase, skill)

    def _verbs(self, scene: Scene, person: str) -> dict[str, Part]:
        verb, prefix = scene["verb"], self._prefix(scene["verb"])
        modal = self._random.choice(self.data["modals"])
        listed = next(fact[1] for fact in self._valency(verb) if fact[0] == "auxiliary")
        moves = listed == "sein" or (listed == "motion" and "object" not in scene)
        auxiliary, other = ("sein", "haben") if moves else ("haben", "sein")
        # Where both auxiliaries occur, neither is an error.
        mistaken = () if listed == "either" else (self._finite(other, person).text,)
        reflexive, stem = self.data["reflexives"][person], verb.removeprefix(prefix)
        zu = Part(f"{prefix}zu{stem}", verb, (f"zu {verb}",))
        return {
            "reflexive": Part(reflexive, "sich", ("" if reflexive == "sich" else "sich",)),
            "zu": zu if prefix else Part(f"zu {verb}", verb, (verb,)),
            "finite": self._finite(verb, person, prefix),
            "joined": self._finite(verb, person),
            "prefix": Part(prefix, ""),
            "modal": self._finite(modal, person),
            "infinitive": Part(verb, verb),
            "auxiliary": Part(self._finite(auxiliary, person).text, "", mistaken),
            "participle": Part(_known(self._lexicon.verb_form(verb, "participle")), verb),
        }

    def _finite(self, verb: str, person: str, detached: str = "") -> Part:
        right, *others = (
            _known(self._lexicon.verb_form(verb, "finite", "present", one)).removeprefix(detached)
            for one in (person, *_MISTAKEN_PERSONS)
        )
        return Part(right, verb, tuple(other for other in others if other != right))

    def _prepositional(self, scene: Scene, cast: set[str]) -> Part:
        preposition, _, nouns = scene["phrase"].partition(" ")
        case = _CASES[scene["as"]] if "as" in scene else self._governed(preposition)
        phrase = self._draw(nouns, case, cast)
        if nouns != "person":
            phrase = phrase._replace(article="der", plural=False)
        other = phrase._replace(case="dative" if case == "accusative" else "accusative")
        right, wrong = (self._after(preposition, one) for one in (phrase, other))
        # “Ich gehe im Park” and “Ich warte auf dem Zug” say something else, but are German.
        either_case = scene.get("as") in ("direction", "acc") and "object" not in scene
        cue = f"{preposition}{_QUESTIONS.get(scene.get('as', ''), '')} / {_cue(phrase)}"
        return Part(right, cue, () if either_case else (wrong,))

    def _after(self, preposition: str, phrase: _Phrase) -> str:
        article, *rest = self._inflected(phrase)
        start = f"{preposition} {article}"
        return " ".join([self.data["contractions"].get(start, start), *rest])

    def _draw(self, slot: str, case: str, cast: set[str], skill: str = "") -> _Phrase:
        """A noun phrase for a slot. Its group joins the cast, so that nobody helps himself."""
        nouns = [noun for noun in self._nouns(slot) if noun not in cast]
        if feature := {"plural": "plural", "adjective_endings": "adjectives"}.get(skill):
            nouns = [noun for noun in nouns if feature in self._groups[noun]]
        if not nouns:
            raise LookupError(slot)
        noun = self._random.choice(nouns)
        group = self._groups[noun]
        cast.update(group["words"].split())
        may_be_plural = "plural" in group and skill != "gender" and noun in self._nouns("person")
        plural = skill == "plural" or (may_be_plural and self._random.random() < 0.25)
        articles = [one for one in group["articles"].split() if not (plural and one == "ein")]
        adjectives = group["adjectives"].split() if skill == "adjective_endings" else [""]
        readings = self._lexicon.readings(noun)
        gender = next(r.gender for r in readings if isinstance(r, Noun) and r.lemma == noun)
        choose = self._random.choice
        return _Phrase(choose(articles), choose(adjectives), noun, _known(gender), plural, case)

    def _nouns(self, slot: str) -> list[str]:
        wanted = set(slot.split())
        return [noun for noun in self._groups if wanted & {noun, *self._classes(noun)}]

    def _classes(self, noun: str) -> list[str]:
        """The classes of a noun, with those above them."""
        hierarchy = self._dictionary.classes
        classes = list(hierarchy.classes_of(noun, ()))
        for name in classes:
            classes += filter(None, [hierarchy.parents[name]])
        return classes

    def _part(self, phrase: _Phrase, skill: str = "") -> Part:
        right = self._inflected(phrase)
        if skill == "plural":
            # “die Foto” may as well be an error of gender.
            if phrase.plural and self._random.random() < 0.6:
                right[0], phrase = "zwei", phrase._replace(article="zwei", plural=False)
            slips = [[*right[:-1], phrase.noun]]
        elif phrase.case == "genitive":
            slips = [[right[0], phrase.noun], self._inflected(phrase._replace(case="nominative"))]
        elif phrase.article == "kein":
            slips = [["nicht", *self._inflected(phrase._replace(article="ein"))]]
        elif phrase.adjective:
            stem = self._stem(phrase.adjective)
            slips = [[right[0], stem + ending, right[-1]] for ending in ("e", "en", "er", "es")]
        else:
            others = [phrase._replace(case=case) for case in ("nominative", "accusative")]
            if skill == "gender":
                others = [phrase._replace(gender=gender) for gender in GENDERS]
            slips = [[self._declined(other)[0], *right[1:]] for other in others]
        wrong = tuple(" ".join(slip) for slip in slips if slip != right)
        return Part(" ".join(right), _cue(phrase), wrong)

    def _inflected(self, phrase: _Phrase) -> list[str]:
        article, ending = self._declined(phrase)
        number = "plural" if phrase.plural else "singular"
        noun = _known(self._lexicon.noun_form(phrase.noun, phrase.gender, phrase.case, number))
        return [
            article,
            *([self._stem(phrase.adjective) + ending] if phrase.adjective else []),
            noun,
        ]

    def _declined(self, phrase: _Phrase) -> tuple[str, str]:
        column = "plural" if phrase.plural else phrase.gender
        request = compound("declined", atom(phrase.article), phrase.case, column)
        article, ending = self._dictionary.grammar.ask(request)
        return article, ending

    def _stem(self, adjective: str) -> str:
        return self._adjective_forms(adjective)["-e"].removesuffix("e")

    def _adjective_forms(self, adjective: str) -> dict[str, str]:
        readings = self._lexicon.readings(adjective)
        reading = next(r for r in readings if isinstance(r, Adjective) and r.lemma == adjective)
        return self._lexicon.paradigm(reading)

    def _prefix(self, verb: str) -> str:
        return next(r.prefix for r in self._lexicon.readings(verb) if isinstance(r, Verb))

    def _valency(self, verb: str) -> Any:
        return self._dictionary.grammar.ask(compound("valency", "verb", atom(verb)))

    def _object_slot(self, scene: Scene) -> str:
        """`acc` or `dat`, by the commonest frame that has an object."""
        for kind, frame, *_ in self._valency(scene["verb"]):
            for slot in ("acc", "dat") if kind == "frame" else ():
                if slot in frame or ["opt", slot] in frame:
                    return slot
        raise LookupError(scene["verb"])

    def _governed(self, preposition: str) -> str:
        readings = self._dictionary.grammar.ask(compound("word", atom(preposition)))
        features = next(facts[4] for facts, _ in readings if facts[1] == "preposition")
        return str(features[0][1])


def _cue(phrase: _Phrase) -> str:
    noun = f"{phrase.noun} (pl.)" if phrase.plural else phrase.noun
    return " / ".join(filter(None, (phrase.article, phrase.adjective, noun)))


def _known(form: str | None) -> str:
    """A course may have replaced a word by one that lacks the form."""
    if form is None:
        raise LookupError
    return form
