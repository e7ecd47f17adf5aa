:- encoding(utf8).
:- module(main,
          [ serve/2
          ]).
:- use_module('parser/chart').
:- use_module('parser/search').
:- use_module(costs).
:- use_module(lexicon).
:- use_module(semantics).
:- use_module(grammar).
:- use_module(error_rules).
:- use_module('rule_language/registry').
:- use_module('rule_language/rule_files').
:- use_module('explanation/findings').
:- use_module(json_answer).

/** <module> The one door between Python and the grammar

A request is a term, sent as text and read as data; it is never called. The
answer is JSON.
*/

%!  serve(+Request:string, -Answer:string) is det.

serve(Text, Json) :-
    term_string(Request, Text, [double_quotes(string)]),
    catch(( answer(Request, Value) -> Answer = ok(Value) ; Answer = failed("no answer") ),
          Ball,
          failure(Ball, Answer)),
    json_text(Answer, Json).

failure(bad_file(File, Line, Cause), bad_file(File, Line, Cause)) :- !.
failure(rule_failed(Id, How), bad_file(File, Line, Cause)) :-
    !,
    rule_details(Id, Details),
    memberchk(place(File, Line, _), Details),
    (   How = raised(Error)
    ->  format(string(Cause), "the condition of the rule ~w raised ~q", [Id, Error])
    ;   format(string(Cause), "the rule ~w loops and was stopped", [Id])
    ).
failure(Ball, failed(Text)) :-
    format(string(Text), "~W", [Ball, [quoted(true), max_depth(12)]]).

% Replaces whatever another checker has set.
answer(configure(Hierarchy, FirstLanguage, Verbs, RuleFiles), null) :-
    unload_rules,
    set_hierarchy(Hierarchy),
    retractall(first_language(_)),
    assertz(first_language(FirstLanguage)),
    set_course_verbs(Verbs),
    forall(member(file(Name, Text), RuleFiles), load_rule_text(Name, Text)).
answer(function_words, Text) :-
    findall(Form, function_word(Form, _), Forms),
    atomic_list_concat(Forms, '\n', Text).
answer(mistaken_words, Pairs) :-
    findall([Id, Written, Meant], stored_rule(Id, mistaken(Written, Meant), _, _, _), Pairs).
answer(rule(Id), Details) :-
    rule_details(Id, Details).
answer(rules, Rules) :-
    findall(Id-Details, rule_details(Id, Details), Rules).
answer(check(Words), Outcome) :-
    limit(inferences, Limit),
    statistics(inferences, Before),
    call_with_inference_limit(check(Words, Findings, Doubts, First), Limit, Stop),
    statistics(inferences, After),
    Spent is After - Before,
    (   Stop == inference_limit_exceeded
    ->  Outcome = too_hard(Spent)
    ;   Outcome = checked(Findings, Doubts, First, Spent)
    ).

check(Words, Findings, Doubts, First) :-
    sentence_entries(Words, Entries),
    open_chart(Entries),
    analyses(step, start, 1, [_-Tree]),
    tree_items(Tree, Items),
    findings(Items, Findings, Doubts),
    ( memberchk(word(1, _, as(Form, _)), Items) -> First = Form ; First = null ),
    !.
