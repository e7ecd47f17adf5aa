"""The syntax of one bracket (Libben's figures 1 and 2), for reading it and for writing it."""

import re
from collections.abc import Iterator
from functools import cache
from itertools import zip_longest

from tutor.composition.notation import MAZE, Correction, Form, has_letters, mark_change
from tutor.paths import DATA_DIR
from tutor.text.yaml_files import load_yaml

# In a shape, w is a word and a run of equals signs is one.
_WORD_SHAPES = {
    *("w<w", "w<w*w", "w*w", "w+", "-w", "-w*w"),
    *("w=", "=w", "=w*w", "w=<", "=<w", "=<w*w"),
}
_MARK_SHAPES = {"w<w", "w+", "-w"}
_ITEM = re.compile(r"(?P<symbol>=+|[<+*]|\A-)|(?P<word>(?:\\.|[^\s=<+*\\])+)|\s+", re.DOTALL)
_CHARACTER = re.compile(r"\\(.)|\s+|.", re.DOTALL)
_INTRUSION = re.compile(r"-([a-z-]+)\*(\S.*\s.*\S)", re.DOTALL)
_OWN_LANGUAGE = re.compile(r"x-[a-z]+")
_SPECIAL = re.compile(r"[\\(){}<+=*_]|\A[-@]")

_WORD_BEFORE = "rule 3: a word that the coder supplies is followed by its symbol"
_ERROR_AFTER = "rule 2: the error is preceded by its symbol"
# For a shape that is often mistyped: the cause, and the right form with the bracket's words.
_MISTYPED = {
    "+w": (_WORD_BEFORE, "({0}+)"),
    "w<": ("no error follows <", "({0}+)"),
    "<w": ("no correction precedes <", "(-{0})"),
    "w<=": ("= precedes <", "({0}=<)"),
    "<=w": ("= precedes <", "(=<{0})"),
    "w*w<w": ("a spelling error is coded last", "({0}<{2}*{1})"),
    "w+*w": ("an inserted word has no spelling error", "({0}+) or ({0}*{1})"),
    "w=*w": ("a spelling error is coded where the word stood", "({0}=) … (={0}*{1})"),
    "w=<*w": ("a spelling error is coded where the word stood", "({0}=<) … (=<WORD*{1})"),
    "w=w": ("a transposition has two brackets", "({0}=<) … (=<{1})"),
    "w=<w": ("a transposition has two brackets", "({0}=<) … (=<{1})"),
}


class IllFormedError(Exception):
    def __init__(self, cause: str, right_form: str) -> None:
        super().__init__(cause, right_form)
        self.cause, self.right_form = cause, right_form


def is_codeword(word: str) -> bool:
    return word == MAZE or word in _languages() or bool(_OWN_LANGUAGE.fullmatch(word))


def foreign_change(codeword: str) -> str:
    return "maze" if codeword == MAZE else "intrusion"


@cache
def _languages() -> frozenset[str]:
    return frozenset(load_yaml(DATA_DIR / "composition" / "intrusions.yaml"))


def read_bracket(bracket: str, start: int = 0, gap: str = "") -> Correction:
    """`bracket` stands at `start` of the coded text. Raises IllFormedError."""
    body, curly, end = bracket[1:-1], bracket[0] == "{", start + len(bracket)
    intrusion = _INTRUSION.fullmatch(body)
    if intrusion and not curly and intrusion[1] != MAZE and is_codeword(intrusion[1]):
        text = _form(intrusion[2], start + 1 + intrusion.start(2))
        return Correction(gap, Form(), text, text, "intrusion", intrusion[1], start=start, end=end)

    shape, words, move = _items(body, curly)
    typed = [word[0] for word in words]
    if shape not in (_MARK_SHAPES if curly else _WORD_SHAPES):
        raise _diagnosed(bracket, shape, typed)
    forms = [_form(word[0], start + 1 + word.start()) for word in words]
    _check_words(bracket, shape, typed, forms)

    right = forms.pop(0) if shape[0] == "w" else Form()
    written = forms[-1] if forms else Form()
    meant = right if shape == "w*w" else forms[0] if forms else Form()
    codeword = typed[-2] if len(forms) == 2 and is_codeword(typed[-2]) else None
    change: str | None = None
    if codeword:
        change, meant = foreign_change(codeword), written
    elif curly:
        change = mark_change(right.text, written.text)
    elif "<" in shape:
        change = "substitution"
    elif shape == "w+" or shape[0] == "-":
        change = "insertion" if shape == "w+" else "deletion"
    arrives = shape.startswith("w=")
    return Correction(gap, right, meant, written, change, codeword, move, arrives, start, end)


def write_bracket(correction: Correction, *, name: bool = False) -> str:
    """`name` marks the right word with @."""
    right = "@" * name + _escaped(correction.right.text)
    wrong = _escaped(correction.written.text)
    if correction.codeword:
        is_deleted = not (correction.right.text or correction.move)
        words = map(_escaped, correction.written.text.split())
        wrong = f"{correction.codeword}*{' '.join(words) if is_deleted else wrong}"
    elif correction.slip:
        meant = "@" * (name and not correction.change) + _escaped(correction.meant.text)
        wrong = "\\" * is_codeword(meant) + f"{meant}*{wrong}"
    if correction.move:
        symbol = "=" * correction.move + "<" * bool(correction.change)
        body = right + symbol if correction.arrives else symbol + wrong
    elif not correction.change:
        body = wrong
    else:
        body = f"{right}<{wrong}" if right and wrong else f"{right}+" if right else f"-{wrong}"
    return f"{{{body}}}" if correction.is_mark else f"({body})"


def _escaped(word: str) -> str:
    return re.sub(r"\s+", "_", _SPECIAL.sub(r"\\\g<0>", word))


def _items(body: str, curly: bool) -> tuple[str, list[re.Match[str]], int]:
    """The shape, the words and the number of equals signs."""
    shape, words, move = "", [], 0
    for item in _ITEM.finditer(body):
        # In {-+} and {-<,} the hyphen is the mark itself.
        if item["word"] or (curly and item[0] == "-" and body[1:2] in ("+", "<")):
            shape += "w"
            words.append(item)
        else:
            shape += item[0][0] if item["symbol"] else " "
            move = len(item[0]) if item[0][0] == "=" else move
    return shape, words, move


def _form(typed: str, start: int) -> Form:
    if typed.isalpha():
        return Form(typed, range(start, start + len(typed)))
    skipped = typed.startswith("@") and len(typed) > 1
    found = list(_CHARACTER.finditer(typed, skipped))
    text = (c[1] or (" " if c[0] == "_" or c[0].isspace() else c[0]) for c in found)
    return Form("".join(text), [start + character.end() - 1 for character in found])


def _check_words(bracket: str, shape: str, typed: list[str], forms: list[Form]) -> None:
    body, letters = bracket[1:-1], [has_letters(form.text) for form in forms]
    is_foreign = len(typed) > 1 and "*" in shape and is_codeword(typed[-2])
    if any(letters) and not all(letters) and "<" in shape and not is_foreign:
        added, removed = ("({}+)", "{{-{}}}") if letters[0] else ("{{{}+}}", "(-{})")
        right_form = f"{removed.format(typed[-1])} {added.format(typed[0])}"
        raise IllFormedError("a word and a mark are corrected apart", right_form)
    if bracket[0] == "{" and any(letters):
        raise IllFormedError("curly brackets are for punctuation", f"({body})")
    if bracket[0] == "(" and not any(letters):
        right_form = f"{{{body}}}" if shape in _MARK_SHAPES else "{,+}, {-,} or {.<,}"
        raise IllFormedError("punctuation takes curly brackets", right_form)
    if is_foreign and shape in ("w*w", "=w*w") and typed[0] in ("frc", MAZE):
        foreign = "*".join(typed)
        right_form = f"(WORD<{foreign}), (-{foreign}) or (=<{foreign})"
        raise IllFormedError(f"{typed[0]} goes only with <, - and =<", right_form)
    if len(typed) > 1 and len({form.text for form in forms}) == 1 and not is_foreign:
        raise IllFormedError("the correction is the same as the error", typed[0])


def _diagnosed(bracket: str, shape: str, words: list[str]) -> IllFormedError:
    body = bracket[1:-1]
    ordinary = f"\\{bracket[0]}{' '.join(body.split())}\\{bracket[-1]}"
    if bracket[0] == "{" and ("=" in shape or "*" in shape) and not has_letters(body):
        moved = f"{{{words[0]}+}} … {{-{words[0]}}}" if words else "{,+}"
        right_form = moved if "=" in shape else f"{{{body.replace('*', '<')}}}"
        return IllFormedError("punctuation takes only <, + and -", right_form)
    if shape == "w" and len(body) > 1 and body.endswith("-"):
        return IllFormedError(_ERROR_AFTER, f"{bracket[0]}-{body[:-1]}{bracket[-1]}")
    if shape == "w" and all(halves := body.partition(">")):
        right_form = f"{bracket[0]}{halves[2]}<{halves[0]}{bracket[-1]}"
        return IllFormedError("> is no correction symbol", right_form)
    if not shape.strip("w "):
        cause = "no correction symbol; ordinary brackets take a backslash"
        return IllFormedError(cause, ordinary)
    if re.search("w +w", shape) and "*" in shape and any(map(is_codeword, words)):
        cause = "only a deleted intrusion may hold several words"
        return IllFormedError(cause, "(-frc*several words), or a bracket for each word")
    if re.search("w +w", shape):
        return IllFormedError("rule 1: a bracket corrects one word", _word_by_word(body, ordinary))
    if " " in shape:
        tight = "".join(bracket.split())
        try:
            read_bracket(tight)
        except IllFormedError as error:
            return error
        return IllFormedError("a blank inside the bracket", tight)
    if shape in _MISTYPED:
        cause, right_form = _MISTYPED[shape]
        if bracket[0] == "{":
            right_form = right_form.replace("(", "{{").replace(")", "}}")
        return IllFormedError(cause, right_form.format(*words))
    right_form = f"(right<wrong), (right*misspelt), (added+), (-removed), (moved=) or {ordinary}"
    return IllFormedError("the symbols make no correction", right_form)


def _word_by_word(body: str, otherwise: str) -> str:
    if found := re.fullmatch(r"([^<+*=]*)(=+<?|[<+*])?([^<+*=]*)", body.removeprefix("-")):
        return " ".join(_singly(found[1].split(), found[2], found[3].split()))
    return f"one bracket for each word, or {otherwise}"


def _singly(before: list[str], symbol: str | None, after: list[str]) -> Iterator[str]:
    if symbol is None:
        yield from (f"(-{word})" for word in before)
    elif symbol == "+":
        yield from (f"({word}+)" for word in before + after)
    elif symbol[0] == "=":
        yield from (f"({word}{'=' * more}{symbol})" for more, word in enumerate(before))
        yield from (f"({'=' * more}{symbol}{word})" for more, word in enumerate(after))
    elif symbol == "*" and "".join(before).lower() == "".join(after).lower():
        yield f"({'_'.join(before)}*{'_'.join(after)})"
    else:
        for right, wrong in reversed(list(zip_longest(before[::-1], after[::-1]))):
            both = f"({right}{symbol}{wrong})"
            yield both if right and wrong else f"({right}+)" if right else f"(-{wrong})"
