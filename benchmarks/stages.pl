:- encoding(utf8).
:- module(stages,
          [ replay/0
          ]).
:- use_module(library(prolog_wrap)).
:- use_module(library(readutil)).
:- use_module('../prolog/main').
:- use_module('../prolog/json_answer').

/** <module> Time and inferences of Prolog's stages

Reads one request a line, and prints for each a line of JSON: a list of
[Stage, Seconds, Inferences]. A stage does not count the stages inside it.
*/

stage('closed classes and valency',  lexicon:sentence_entries(_, _)).
stage(parsing,                       parser:parse(_, _, _)).
stage('case filtering and findings', findings:findings(_, _, _)).
stage('request and answer',          main:serve(_, _)).

:- dynamic running/1, spent/3.

replay :-
    set_stream(user_input, encoding(utf8)),
    prompt(_, ''),
    forall(stage(Name, Head), watch(Name, Head)),
    repeat,
    read_line_to_string(user_input, Request),
    (   Request == end_of_file
    ->  !
    ;   retractall(spent(_, _, _)),
        serve(Request, _),
        findall(Total, total(Total), Totals),
        json_text(Totals, Line),
        writeln(Line),
        fail
    ).

watch(Name, Head) :-
    (   predicate_property(Head, number_of_clauses(_))
    ->  wrap_predicate(Head, stages, Goal, stages:timed(Name, Goal))
    ;   existence_error(procedure, Head)
    ).

:- public timed/2.

timed(Name, Goal) :-
    setup_call_cleanup(enter(Name, Began), once(Goal), leave(Name, Began)).

enter(Name, Seconds-Inferences) :-
    asserta(running(Name)),
    statistics(cputime, Seconds),
    statistics(inferences, Inferences).

leave(Name, Seconds0-Inferences0) :-
    statistics(inferences, Inferences1),
    statistics(cputime, Seconds1),
    Seconds is Seconds1 - Seconds0,
    Inferences is Inferences1 - Inferences0,
    once(retract(running(Name))),
    assertz(spent(Name, Seconds, Inferences)),
    (   running(Outer)
    ->  assertz(spent(Outer, -Seconds, -Inferences))
    ;   true
    ).

total([Name, Seconds, Inferences]) :-
    stage(Name, _),
    aggregate_all(sum(Some), spent(Name, Some, _), Seconds),
    aggregate_all(sum(Some), spent(Name, _, Some), Inferences).
