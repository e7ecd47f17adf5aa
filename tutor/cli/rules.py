"""List, show, start and test error rules and indicators. Name your own with --rules or --course."""

from argparse import ArgumentParser, Namespace, RawDescriptionHelpFormatter
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from contextlib import closing
from functools import cache

from tutor.bank.entries import Entry
from tutor.bank.files import SHIPPED_BANK, read_banks
from tutor.check.batch import check_all
from tutor.cli import console, options
from tutor.cli.printing import print_lines
from tutor.cli.progress import with_progress
from tutor.course.folder import EXAMPLE_COURSE
from tutor.errors import InputError, TutorError
from tutor.inspection.workbench import Workbench
from tutor.profile.definitions import read_definitions
from tutor.profile.profiler import LANGUAGES, analyser_for
from tutor.render.report_lines import DIM, GREEN, RED, Line, counted
from tutor.render.rules_terminal import (
    alarm_lines,
    failure_lines,
    indicator_lines,
    list_lines,
    rule_lines,
)
from tutor.rules import catalogue
from tutor.rules.catalogue import Catalogue, Rule
from tutor.rules.indicators import try_indicator
from tutor.rules.skeleton import skeleton
from tutor.rules.trials import false_alarm, try_exercise, try_rule
from tutor.text.decoding import Source, decode_argument

_CODE = "a family, a code or one rule: choice, choice.word, choice.word/kennen"
_TESTED = ("rule", "indicator", "example", "exercise", "correct bank sentence")
_HOW_TO_SEE_WHY = 'To see why, run tutor parse --text "..." with the same --rules or --course.'


def add_arguments(parser: ArgumentParser) -> None:
    actions = parser.add_subparsers(title="actions", metavar="ACTION", required=True)
    commands = {}
    for name, summary, action in (
        ("list", "list the codes and rules, each with an example", _list),
        ("show", "print the source of a rule", _show),
        ("new", "print a commented rule to start from", _new),
        ("test", "try rules on their examples and on correct sentences", _test),
    ):
        commands[name] = actions.add_parser(
            name, help=summary, description=summary, allow_abbrev=False
        )
        commands[name].set_defaults(action=action)
        options.add_checker_options(commands[name])
    for name, count, summary in (
        ("list", "?", _CODE),
        ("show", None, _CODE),
        ("new", None, "the new rule's code, such as choice.word/foto"),
        ("test", "?", f"{_CODE} (default: your rules, or else the built-in ones)"),
    ):
        commands[name].add_argument(
            "code", metavar="CODE", nargs=count, type=decode_argument, help=summary
        )
    for name in ("list", "test"):
        commands[name].add_argument(
            "--indicators", action="store_true", help="only the indicators of tutor profile"
        )
    commands["new"].add_argument(
        "--indicator",
        metavar="LANG",
        nargs="?",
        const="fr",
        choices=LANGUAGES,
        help="start an indicator for tutor profile, for fr (the default) or de",
    )
    commands["new"].epilog = "Save it with: tutor rules new choice.word/foto > mine.pl"
    commands["test"].formatter_class = RawDescriptionHelpFormatter
    commands["test"].epilog = (
        f"An example course: {EXAMPLE_COURSE}\n"
        "Exit status: 0 all passed, 1 a failure, 2 bad usage or input."
    )
    commands["test"].add_argument(
        "--bank",
        metavar="FILE",
        action="append",
        help="take the correct sentences from this bank, not the shipped one; may be repeated",
    )
    options.add_jobs_option(commands["test"])


def run(arguments: Namespace) -> int:
    if arguments.code and arguments.code.endswith(".pl"):
        raise TutorError(f"a code is expected here; name a rule file with --rules {arguments.code}")
    workbench = Workbench(**options.checker_settings(arguments)._asdict())
    known = Catalogue(catalogue.read_rules(workbench.grammar), read_definitions(workbench.grammar))
    status: int = arguments.action(arguments, workbench, known)
    return status


def _chosen(arguments: Namespace, known: Catalogue) -> Catalogue:
    chosen = known.select(arguments.code) if arguments.code else known
    return chosen._replace(rules=[]) if arguments.indicators else chosen


def _list(arguments: Namespace, workbench: Workbench, known: Catalogue) -> int:
    codes = catalogue.grammar_codes(arguments.code) if arguments.code else catalogue.GRAMMAR_CODES
    codes = {} if arguments.indicators else codes
    print_lines(list_lines(_chosen(arguments, known), codes, workbench.course))
    return console.CLEAN


def _show(arguments: Namespace, workbench: Workbench, known: Catalogue) -> int:
    lines = []
    for code, meaning in catalogue.grammar_codes(arguments.code).items():
        lines += [Line(f"% The grammar itself reports {code}: {meaning}.", DIM), Line()]
    for rule in known.select(arguments.code).everything:
        source = catalogue.source_lines(rule, known.everything, workbench.grammar)
        lines += [
            Line(f"% {rule.place}", DIM),
            *(Line(text.expandtabs()) for text in source),
            Line(),
        ]
    print_lines(lines[:-1], wrap=False)
    return console.CLEAN


def _new(arguments: Namespace, _: Workbench, known: Catalogue) -> int:
    console.write([skeleton(arguments.code, known.everything, arguments.indicator)])
    return console.CLEAN


def _test(arguments: Namespace, workbench: Workbench, known: Catalogue) -> int:
    chosen = _chosen(arguments, known)
    if not arguments.code and (arguments.rules or arguments.course):
        chosen = chosen.own()
    rules, indicators = chosen
    exercises = () if arguments.code or arguments.indicators else workbench.course.exercises
    # A wrong file name would otherwise pass by testing nothing.
    if not (rules or indicators or exercises or (arguments.course and not arguments.code)):
        raise TutorError(f"no rules to test in {arguments.code or ', '.join(arguments.rules)}")
    own = [rule for rule in rules if not rule.built_in or arguments.bank]
    correct = _correct_sentences(arguments.bank or [SHIPPED_BANK]) if own else []

    settings = options.checker_settings(arguments)
    for_l1 = cache(lambda language: Workbench(**settings._replace(l1=language)._asdict()))
    done: Counter[str] = Counter()
    failures = 0
    for rule in rules:
        if workbench.course.mutes(rule.name):
            print_lines([Line(f"- {rule.name} is muted, and so not tested", DIM)])
            continue
        trials = try_rule(rule, workbench, for_l1)
        print_lines(rule_lines(rule, trials))
        done.update({"rule": 1, "example": len(trials)})
        failures += sum(bool(trial.problem) for trial in trials)
    for exercise in exercises:
        trials = try_exercise(exercise, workbench)
        done["exercise"] += 1
        if failed := sum(bool(trial.problem) for trial in trials):
            print_lines(
                failure_lines(f"{exercise.source}:{exercise.line}: {exercise.task}", trials)
            )
            failures += failed
    for lines in _alarms(correct, own, workbench, arguments):
        print_lines(lines)
        failures += 1
    done["correct bank sentence"] = len(correct)
    in_checker = failures
    analyser = cache(lambda language: analyser_for(language, arguments.rules, arguments.course))
    for indicator in indicators:
        tried = list(try_indicator(indicator, analyser(indicator.language).analyse))
        print_lines(indicator_lines(indicator, tried))
        done.update({"indicator": 1, "example": len(tried)})
        failures += sum(bool(trial.problem) for trial in tried)

    tested = ", ".join(counted(done[noun], noun) for noun in _TESTED if done[noun]) or "nothing"
    outcome = counted(failures, "failure") if failures else "All passed"
    print_lines([Line(), Line(f"{outcome}; tested {tested}.", RED if failures else GREEN)])
    if in_checker:
        print_lines([Line(_HOW_TO_SEE_WHY, DIM)])
    return console.FOUND if failures else console.CLEAN


def _correct_sentences(banks: Sequence[Source]) -> list[Entry]:
    def refuse(error: InputError) -> None:
        raise error

    return [one for one in read_banks(banks, refuse) if isinstance(one, Entry) and not one.expect]


def _alarms(
    correct: Sequence[Entry], rules: Sequence[Rule], workbench: Workbench, arguments: Namespace
) -> Iterator[Iterable[Line]]:
    if not correct:
        return
    names = {rule.name for rule in rules}
    settings = options.checker_settings(arguments)
    with closing(check_all(correct, settings, arguments.jobs)) as checked:
        for entry, result in with_progress(checked, lambda: len(correct)):
            if alarm := false_alarm(entry, result, names, workbench):
                yield alarm_lines(alarm)
