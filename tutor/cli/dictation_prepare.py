"""`tutor dictation add`, `list` and `show`."""

from argparse import Namespace
from collections.abc import Iterator
from functools import cache
from pathlib import Path

from tutor.cli import console
from tutor.cli.printing import print_lines
from tutor.dictation import audio
from tutor.dictation.copies import read_parts
from tutor.dictation.language import LANGUAGES, load_language
from tutor.dictation.library import Dictation, Library, name_from
from tutor.dictation.original import Original, sentences_of
from tutor.dictation.preparation import save_analysis
from tutor.dictation.voice import NoVoiceError
from tutor.dictation.wording import wording
from tutor.errors import InputError, TutorError
from tutor.render.report_lines import BOLD, DIM, Line, counted, table
from tutor.text.decoding import STDIN, decode_argument, source_name

_LONG_SENTENCE = 30  # words


def run_add(arguments: Namespace, library: Library) -> int:
    stem = "" if arguments.file == STDIN else decode_argument(Path(arguments.file).stem)
    if not (name := name_from(stem if arguments.name is None else arguments.name)):
        raise TutorError("give the dictation a --name with letters or digits")
    language = load_language(arguments.lang)
    parts = [part.strip() for part in read_parts(arguments.file, language, lines=arguments.lines)]
    parts = [part for part in parts if part]
    dictation = Dictation(name, language.code, " ".join(parts))
    sentences = tuple(parts) if arguments.lines else sentences_of(dictation, language)
    originals = [Original(sentence, language) for sentence in sentences]
    words = [word for original in originals for word in original.words()]
    if not words:
        raise InputError(source_name(arguments.file), None, "there is no text to dictate")
    if sum(bool(word.analyses) for word in words) < len(words) / 2:
        console.warn(f"most words are unknown; is the text in {LANGUAGES[language.code]}?")
    for warning in _warnings(originals):
        console.warn(warning)

    def fill(folder: Path) -> None:
        save_analysis(originals, folder)
        if arguments.recordings is not None:
            audio.import_recordings(Path(arguments.recordings), sentences, folder)
            return
        try:
            audio.synthesise(sentences, language, folder)
        except NoVoiceError as error:
            console.warn(f"{error}. The dictation is saved without audio.")

    dictation = dictation._replace(sentences=sentences)
    folder = library.add(dictation, fill, replace=arguments.replace)
    length = sum(original.word_count for original in originals)
    size = f"{counted(len(sentences), 'sentence')} and {counted(length, 'word')}"
    print_lines(
        [
            Line(f"Added {name}, with {size}, in {folder}"),
            Line(f"See its analysis: tutor dictation show {name}"),
            Line(f"Take it:          tutor dictation take {name}"),
        ],
        wrap=False,
    )
    return console.CLEAN


def run_list(arguments: Namespace, library: Library) -> int:
    # The text stays hidden, since whoever asks may be about to take it.
    language = cache(load_language)
    rows = []
    for name, code, text, _, folder in library.all(console.warn):
        words = Original(text, language(code)).word_count
        rows.append((name, code, str(words), "added" if folder else "shipped"))
    header, *lines = table([("Name", "Language", "Words", "From"), *rows])
    print_lines([Line(header, DIM), *map(Line, lines)])
    return console.CLEAN


def run_show(arguments: Namespace, library: Library) -> int:
    dictation = library.get(arguments.name)
    language, terms = load_language(dictation.language), wording(arguments.explain_in)
    for number, sentence in enumerate(sentences_of(dictation, language), 1):
        rows = [(word.form, terms.analyses(word)) for word in Original(sentence, language).words()]
        print_lines([Line(f"{number}. {sentence}", BOLD), *map(Line, table(rows, "   "))])
    return console.CLEAN


def _warnings(sentences: list[Original]) -> Iterator[str]:
    for number, sentence in enumerate(sentences, 1):
        words = sentence.words()
        for token in sentence.tokens:
            if token.kind in ("number", "ordinal", "abbreviation"):
                yield f"sentence {number}: nobody can hear that “{token.text}” is not spelt out"
        for form in dict.fromkeys(word.form for word in words if not word.analyses):
            yield f"sentence {number}: “{form}” is not in the lexicon; is it spelt right?"
        if len(words) > _LONG_SENTENCE:
            yield f"sentence {number} has {len(words)} words; with --lines you choose the pieces"
