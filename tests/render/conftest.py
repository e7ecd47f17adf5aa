import pytest

from tutor.diagnosis import Conflict, Diagnosis, Doubt, Result
from tutor.render import Record


@pytest.fixture
def records():
    """One of each verdict, with nested spans, an empty span and an alternative."""
    case = Conflict("case", ("nominative",), ("dative",))
    plural = Diagnosis("agreement.number", 16, 24, "den Kindern", "Or you meant several.")
    faulty = Result(
        "Gestern ich hat der Kind geholfen",
        "errors",
        "Gestern habe ich dem Kind geholfen.",
        (
            Diagnosis("agreement.person", 12, 15, "habe", "“ich” needs “habe”."),
            Diagnosis("order.verb_second", 8, 15, "hat ich", "The verb comes second."),
            Diagnosis(
                "agreement.case",
                16,
                19,
                "dem",
                "“helfen” takes the dative, but “der Kind” is not a dative form: “dem Kind”.",
                (case,),
                (plural,),
            ),
            Diagnosis("punctuation.end", 33, 33, ".", "A sentence ends with a full stop."),
        ),
    )
    unsure = Result("Er xyzt gern.", "unsure", "Er xyzt gern.", (), (Doubt(3, 7, "Unknown word."),))
    correct = Result("Es ist schön.", "correct", "Es ist schön.")
    return [Record(result, "a.txt", n) for n, result in enumerate((faulty, unsure, correct), 1)]
