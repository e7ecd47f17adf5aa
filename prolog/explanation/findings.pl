:- encoding(utf8).
:- module(findings,
          [ tree_items/2,
            findings/3
          ]).
:- use_module('../parser/notation').
:- use_module('../parser/chart').
:- use_module('../costs').
:- use_module('../rule_language/features').
:- use_module('../rule_language/objections').
:- use_module('../rule_language/registry').
:- use_module(disagreement).
:- use_module(fixes).
:- use_module(trust).

/** <module> From the winning tree to what the learner is told

A finding is finding(Code, From-To, Edits, Message, Clashes, Alternatives), and
a doubt is doubt(Reason, From, To).
*/

%!  tree_items(+Tree:list, -Items:list) is det.
%
%   Flattens a tree. A clause leaves clause(From, To, Tree) for its valency
%   check, and rivals(Check, At, Cost) if that found a fault.

tree_items(Tree, Items) :-
    phrase(items(Tree, none), Items).

items([], _) --> [].
items([Branch|Branches], Start0) -->
    { start_of(Branch, Start0, Start) },
    item(Branch, Start),
    items(Branches, Start).

% A check covers the fields just before it, back to the first of them.
start_of(node(Category, From, _, _, _), Start0, Start) :-
    !,
    (   memberchk(Category, [opening, verb_first, finite_verb, forefield, question_phrase])
    ->  Start = From
    ;   Start0 == none, memberchk(Category, [verb_last, rest])
    ->  Start = From
    ;   memberchk(Category, [main_clause, dependent_clause, dependent_clauses])
    ->  Start = none
    ;   Start = Start0
    ).
start_of(word(At, subordinator(_, _), _), _, At) :- !.
start_of(_, Start, Start).

item(node(Category, From, To, Value, Tree), _) -->
    !,
    [node(Category, From, To, Value)],
    items(Tree, none).
item(check(Check, To, Cost, Tree), Start) -->
    !,
    { Start == none -> From = To ; From = Start },
    (   { member(doubt(Reason, _, _), Tree), Reason \== incomplete }
    ->  % The roles are a guess, so the errors that follow from them are too.
        { include(is_doubt, Tree, Doubts) },
        Doubts
    ;   [clause(From, To, Tree)],
        ( { memberchk(unmet(_), Tree) } -> [rivals(Check, To, Cost, Tree)] ; [] ),
        Tree
    ).
item(Leaf, _) -->
    [Leaf].

is_doubt(doubt(_, _, _)).

%!  findings(+Items:list, -Findings:list, -Doubts:list) is det.

findings(Items, Findings, Doubts) :-
    objections(Items, Fired),
    findall(note(Objection), member(Objection, Fired), Notes),
    append(Items, Notes, All),
    outcomes(All, Items, Outcomes),
    partition(is_doubt, Outcomes, Unclear, Found),
    without_repeats(Found, Once),
    exclude(overruled(Once, Items), Once, Standing),
    trusted(Standing, Unclear, Distinct, Doubts),
    maplist(with_alternatives(Items), Distinct, Findings).

outcomes([], _, []).
outcomes([Item|Rest], Items, Outcomes) :-
    (   Item = note(Agreeing), Agreeing = agreeing(_, _, _)
    ->  phrase_findings(Agreeing, Items, Outcomes, More)
    ;   outcome(Item, Items, Outcome)
    ->  Outcomes = [Outcome|More]
    ;   Outcomes = More
    ),
    outcomes(Rest, Items, More).

outcome(doubt(Name, From, To), _, doubt(Reason, From, To)) :-
    ( doubt_message(Name, Reason) -> true ; Reason = piece ).
outcome(word(At, _, as(Form, Slip)), Items, Outcome) :-
    Slip \== none,
    Slip \== name,
    \+ ( Slip == lower_case, memberchk(note(opens_sentence(At)), Items) ),
    ( memberchk(Slip, [apart, twice]) -> Next is At + 2 ; Next is At + 1 ),
    Edits = [replace(At, Next, [Form])],
    (   Slip == unlisted
    ->  Outcome = doubt(unknown_word, At, Next)
    ;   Slip = distant(Nearest)
    ->  Message = key('slip.distant', [word-span(At, Next), nearest-text(Nearest)]),
        Outcome = finding('spelling.unknown', At-Next, [], Message, [], [])
    ;   Slip = mistaken(Id)
    ->  rule_finding(Id, At-Next, Edits, [], Outcome)
    ;   slip_code(Slip, Code),
        atom_concat('slip.', Slip, Key),
        Outcome = finding(Code, At-Next, Edits, key(Key, [word-span(At, Next)]), [], [])
    ).
outcome(note(fired(Id, Names)), Items, Outcome) :-
    stored_rule(Id, _, _, Fix, Names),
    rule_outcome(Id, Fix, Names, Items, Outcome).
outcome(unmet(Expectation), Items, Outcome) :-
    (   expectation_finding(Expectation, Items, Outcome)
    ->  true
    ;   ( Preferred = typical(Id) ; Preferred = true ),
        stored_rule(Id, unmet(Expectation), Condition, Fix, Names),
        call(Preferred),
        rule_holds(Id, Condition)
    ->  rule_outcome(Id, Fix, Names, Items, Outcome)
    ;   arg(1, Expectation, Element),
        extent(Element, From, To),
        Outcome = doubt(piece, From, To)
    ).

doubt_message(incomplete,         incomplete).
doubt_message(half_a_frame,       incomplete).
doubt_message(object_passed_over, incomplete).
doubt_message(stray_phrase,       stray_phrase).
doubt_message(free_dative,        stray_phrase).
doubt_message(dative_in_idiom,    stray_phrase).
doubt_message(extraposed,         extraposed).

slip_code(capital,     'spelling.capital').
slip_code(lower_case,  'spelling.capital').
slip_code(umlaut,      'spelling.umlaut').
slip_code(eszett,      'spelling.eszett').
slip_code(apart,       'spelling.compound').
slip_code(twice,       'extra.word').
slip_code(split,       'spelling.compound').
slip_code(unknown,     'spelling.unknown').
slip_code(verb,        'form.verb').
slip_code(plural,      'form.plural').
slip_code(comparative, 'form.comparative').

rule_outcome(Id, Fix, Names, Items, Outcome) :-
    fix_edits(Fix, Items, Edits),
    findall(From-To,
            ( member(_ = Element, Names), nonvar(Element), extent(Element, From, To) ),
            Spans),
    (   Spans = [Span|_]
    ->  true
    ;   Span = 1-2
    ),
    findall(Name-Value,
            ( member(Variable = Bound, Names), shown(Variable, Bound, Name, Value) ),
            Values),
    rule_finding(Id, Span, Edits, Values, Outcome).

rule_finding(Id, From-To, Edits, Values, Outcome) :-
    rule_details(Id, Details),
    (   memberchk(unsure, Details)
    ->  Outcome = doubt(rule(Id, Values), From, To)
    ;   memberchk(code(Code), Details),
        Outcome = finding(Code, From-To, Edits, rule(Id, Values), [], [])
    ).

% How a rule's variables appear in its message: {Verb}, {Verb.lemma}, {Verb.fixed}.
shown(Variable, Bound, Name, Value) :-
    nonvar(Bound),
    (   atomic(Bound)
    ->  Name = Variable, Value = terms([Bound])
    ;   Bound = classes(_)
    ->  Name = Variable, Value = Bound
    ;   extent(Bound, From, To)
    ->  (   Name = Variable, Value = span(From, To)
        ;   atom_concat(Variable, '.fixed', Name), Value = fixed(From, To)
        ;   atom_concat(Variable, '.lemma', Name),
            ( lemma_of(Bound, Lemma) -> Value = text(Lemma) ; Value = span(From, To) )
        )
    ).

% A rule that changes the word before a phrase has already seen to its endings.
overruled(Findings, _, finding(_, From-_, _, key(_, _), [_|_], _)) :-
    member(finding(Code, _, [replace(Start, _, _)|_], rule(_, _), _, _), Findings),
    memberchk(Code, ['choice.preposition', 'extra.preposition', 'agreement.number']),
    From - Start =< 1,
    From >= Start.
% With its article, "in kleinen Firma" needs no other ending.
overruled(Findings, Items, finding(_, From-_, Edits, key(_, _), [_|_], _)) :-
    member(finding('missing.article', Start-_, [Edit|Endings], _, _, _), Findings),
    member(note(agreeing(Head, [word(First, _)|_], _)), Items),
    First - Start =< 1,
    First >= Start,
    between(First, Head, From),
    \+ subset(Edits, [Edit|Endings]).

% Two rules may see the same error. An instructor's speaks, or the one typical of the learner,
% or else the first.
without_repeats([], []).
without_repeats([Finding|Findings], [Chosen|Distinct]) :-
    partition(repeats(Finding), Findings, Repeats, Others),
    (   Repeats \== [],
        member(Preferred,
               [( instructors_rule(Id), typical(Id) ), instructors_rule(Id), typical(Id)]),
        member(Chosen, [Finding|Repeats]),
        Chosen = finding(_, _, _, rule(Id, _), _, _),
        call(Preferred)
    ->  true
    ;   Chosen = Finding
    ),
    without_repeats(Others, Distinct).

repeats(finding(Code, Span, Edits, _, _, _), finding(OtherCode, OtherSpan, OtherEdits, _, _, _)) :-
    (   Edits == []
    ->  Code-Span == OtherCode-OtherSpan
    ;   Edits == OtherEdits
    ).

% Where errors interact, the clause is checked again for explanations nearly as cheap.
with_alternatives(Items, Finding, finding(Code, Span, Edits, Message, Clashes, Alternatives)) :-
    Finding = finding(Code, Span, Edits, Message, Clashes, Own),
    (   member(rivals(Check, At, Cost, Tree), Items),
        include(is_unmet, Tree, [Unmet]),
        outcome(Unmet, Items, Finding)
    ->  limit(rival_margin, Margin),
        Limit is Cost + Margin,
        rivals(Check, At, Limit, Trees),
        findall(Rival, rival(Trees, Tree, Items, Code, Rival), Rivals),
        without_repeats(Rivals, Distinct),
        append(Own, Distinct, Alternatives)
    ;   Alternatives = Own
    ).

is_unmet(unmet(_)).

rival(Trees, Winner, Items, Code, Rival) :-
    member(_-Tree, Trees),
    \+ memberchk(doubt(_, _, _), Tree),
    include(is_unmet, Tree, [Unmet]),
    \+ memberchk(Unmet, Winner),
    append(Items, Tree, Context),
    outcome(Unmet, Context, Rival),
    Rival = finding(Other, _, _, _, _, _),
    Other \== Code.
