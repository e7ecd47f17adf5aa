import pytest

SIMPLE = "J'habite à Lund. Le chat est noir. La maison est grande. Nous avons une petite voiture. "
RICH = (
    "Quand je suis arrivée, il pleuvait et personne ne m'attendait. J'avais perdu l'adresse que "
    "ma tante m'avait donnée. En cherchant un taxi, j'ai rencontré une vieille dame dont les fils "
    "vivent au Canada. Elle voulait que je vienne chez elle. J'aimerais la revoir, et j'y "
    "retournerai si mes parents le permettent."
)


def test_a_short_text_has_too_little_evidence(french):
    estimate = french("Je suis content. Il pleuvait.").estimate
    assert (estimate.stage, estimate.range, estimate.next) == (None, None, [])


def test_another_language_has_no_stage(french):
    swedish = "Jag bor tillsammans med mina föräldrar och syskon utanför staden. "
    assert french(SIMPLE * 2 + swedish * 6).estimate.stage is None


def test_faultless_simple_sentences_show_no_late_stage(french):
    estimate = french(SIMPLE * 10).estimate
    assert estimate.stage == 2
    assert any("passé composé" in advice for advice in estimate.next)


def test_rich_and_correct_french(french):
    assert french(RICH).estimate.range[0] >= 5


def test_more_text_narrows_the_range(french):
    text = "Hier il a mangé. Les enfants prend le bus. Il faisait beau. Je pense qu'elle dort. "
    short, long = (french(text * times).estimate.range for times in (1, 8))
    assert long[1] - long[0] < short[1] - short[0]


def test_evidence_and_advice(french):
    estimate = french("Je parler. Il manger. Tu dors. Nous chanter. Elle lit. On rit.").estimate
    [finite] = [one for one in estimate.evidence if one.row == 3]
    assert (finite.hits, finite.cases, finite.fit.index(1)) == (3, 6, 0)
    assert estimate.stage == 1
    assert estimate.next[0].startswith("Conjugate the verb")


@pytest.mark.parametrize("stage", range(1, 6))
def test_german_word_order_stages(german, stage):
    texts = [
        "Ich kaufe ein Buch. Wir trinken Tee.",
        "Heute ich kaufe ein Buch. Ich habe gekauft ein Buch.",
        "Heute ich kaufe ein Buch. Ich habe ein Buch gekauft.",
        "Heute kaufe ich ein Buch. Ich will hier bleiben, weil ich habe Fieber.",
        "Heute kaufe ich ein Buch. Ich will hier bleiben, weil ich Fieber habe.",
    ]
    assert german(" ".join([texts[stage - 1]] * 4)).estimate.stage == stage


def test_german_accuracy(german):
    counts = german("Ich helfe den Mann. Der Kind sieht den Hund. Du spielen.").counts
    names = ("case", "noun_phrase", "verb")
    tallies = [(counts[f"accuracy.{n}:right"], counts[f"accuracy.{n}:wrong"]) for n in names]
    assert tallies == [(1, 1), (2, 1), (2, 1)]
