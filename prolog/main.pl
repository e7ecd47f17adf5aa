:- encoding(utf8).
:- module(main,
          [ serve/2
          ]).

% Every request
:- use_module(limited).
:- use_module(json_answer).

% The German checker and its rules
:- use_module(parser).
:- use_module(lexicon).
:- use_module(semantics).
:- use_module(error_rules).
:- use_module('rule_language/registry').
:- use_module('rule_language/rule_files').
:- use_module('explanation/findings').
:- use_module('explanation/inspection').
:- use_module('explanation/word_facts').

% Practice
:- use_module('practice/declension').
:- use_module('practice/gist').
:- use_module('practice/skills').

% Tools that answer their own requests
:- use_module(composition).
:- use_module(dictation).
:- use_module(profile).

/** <module> The one door between Python and the grammar

A request is a term, sent as text and read as data; it is never called. The
answer is JSON.
*/

%!  serve(+Request:string, -Answer:string) is det.

serve(Text, Json) :-
    drop_old_charts,
    term_string(Request, Text, [double_quotes(string)]),
    catch(( answer(Request, Value) -> Answer = ok(Value) ; Answer = failed("no answer") ),
          Ball,
          failure(Ball, Answer)),
    json_text(Answer, Json).

% With a low factor, a hard sentence collects its garbage before it asks for more memory.
:- initialization(set_prolog_stack(global, factor(2))).

% A chart outlives backtracking, and left alone the old ones would make the stacks grow. Growing
% them again takes time, so they are trimmed only after an unusually hard sentence.
drop_old_charts :-
    statistics(globalused, Used),
    (   Used > 500_000
    ->  garbage_collect,
        statistics(global, Allocated),
        ( Allocated > 1_500_000 -> trim_stacks ; true )
    ;   true
    ).

failure(bad_file(File, Line, Cause), bad_file(File, Line, Cause)) :- !.
failure(rule_failed(Id, How), BadFile) :- !, rule_failure(Id, How, BadFile).
failure(Ball, failed(Text)) :-
    format(string(Text), "~W", [Ball, [quoted(true), max_depth(12)]]).

% The German checker. Its configuration replaces whatever another checker has set.
answer(configure(Hierarchy, FirstLanguage, Verbs, RuleFiles), null) :-
    unload_rules,
    set_hierarchy(Hierarchy),
    retractall(first_language(_)),
    assertz(first_language(FirstLanguage)),
    set_course_verbs(Verbs),
    forall(member(file(Name, Text), RuleFiles), load_rule_text(Name, Text)).
answer(check(Words), Outcome) :-
    limited(check(Words, Findings, Doubts, First), Spent, checked(Findings, Doubts, First, Spent),
            Outcome).
answer(inspect(Words, Count), Outcome) :-
    limited(inspect(Words, Count, Analyses), _, inspected(Analyses), Outcome).

% The lexicon
answer(function_words, Text) :-
    findall(Form, function_word(Form, _), Forms),
    atomic_list_concat(Forms, '\n', Text).
answer(word(Form), Readings) :-
    closed_readings(Form, Readings).
answer(valency(Class, Lemma), Facts) :-
    valency_facts(Class, Lemma, Facts).

% The rules
answer(rule(Id), Details) :-
    rule_details(Id, Details).
answer(rule_ids, Ids) :-
    findall(Id, rule_details(Id, _), Ids).
answer(rules, Rules) :-
    findall([Id, Details, Steps],
            ( rule_details(Id, Details), once(stored_rule(Id, _, _, Fix, _)), length(Fix, Steps) ),
            Rules).
answer(mistaken_words, Pairs) :-
    findall([Id, Written, Meant], stored_rule(Id, mistaken(Written, Meant), _, _, _), Pairs).

% Practice
answer(study(Words), Outcome) :-
    limited(study(Words, Uses, Lemmas, Facts), _, studied(Uses, Lemmas, Facts), Outcome).
answer(declined(Determiner, Case, Column), Form-Ending) :-
    declined(Determiner, Case, Column, Form, Ending).

% Tools that answer their own requests
answer(composition(Request), Answer) :-
    composition_answer(Request, Answer).
answer(dictation(Request), Answer) :-
    dictation_answer(Request, Answer).
answer(profile(Request), Answer) :-
    profile_answer(Request, Answer).

check(Words, Findings, Doubts, First) :-
    parse(Words, 1, [_-Tree]),
    outcome(Tree, _, Findings, Doubts, First).

inspect(Words, Count, Analyses) :-
    parse(Words, Count, Parsed),
    with_rivals(Parsed, Count, Trees),
    findall(analysis(Cost, Outline, Unifications, checked(Findings, Doubts, First, 0)),
            ( member(Cost-Tree, Trees),
              outcome(Tree, Items, Findings, Doubts, First),
              outline(Tree, Items, Outline),
              unifications(Items, Findings, Unifications)
            ),
            Analyses).

study(Words, Uses, Lemmas, Facts) :-
    parse(Words, 1, [_-Tree]),
    tree_items(Tree, Items),
    skill_uses(Items, Uses),
    gist(Items, Lemmas, Facts),
    !.

outcome(Tree, Items, Findings, Doubts, First) :-
    tree_items(Tree, Items),
    findings(Items, Findings, Doubts),
    ( memberchk(word(1, _, as(Form, _)), Items) -> First = Form ; First = null ),
    !.
