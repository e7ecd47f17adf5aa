:- encoding(utf8).
:- module(inspection,
          [ with_rivals/3,
            outline/3,
            unifications/3,
            reading_facts/2
          ]).
:- use_module('../parser/chart').
:- use_module('../costs').
:- use_module('../symbols').
:- use_module('../unify').
:- use_module('../grammar/agreement').
:- use_module('../grammar/words').
:- use_module('../rule_language/categories').
:- use_module(disagreement).

/** <module> An analysis laid open, for `tutor parse` */

%!  with_rivals(+Analyses:list(pair), +Count, -Cheapest:list(pair)) is det.
%
%   The parser keeps only the best way to give a clause's phrases their roles.
%   This adds the other ways for the winner, and keeps the Count cheapest.

with_rivals([Cost-Tree|Others], Count, Cheapest) :-
    findall(Total-Rival, ( Count > 1, rival(Tree, Extra, Rival), Total is Cost + Extra ), Rivals),
    append(Rivals, Others, Unsorted),
    keysort(Unsorted, Sorted),
    findall(Analysis, ( nth1(N, [Cost-Tree|Sorted], Analysis), N =< Count ), Cheapest).

% Room for two more errors.
rival_margin(250).

rival(Tree, Extra, Rival) :-
    select(Branch, Tree, Other, Rival),
    (   Branch = node(Category, From, To, Value, Inner),
        Other = node(Category, From, To, Value, Changed),
        rival(Inner, Extra, Changed)
    ;   Branch = check(Check, At, Cost, Inner),
        Other = check(Check, At, Dearer, Changed),
        rival_margin(Margin),
        Limit is Cost + Margin,
        rivals(Check, At, Limit, Ways),
        member(Dearer-Changed, Ways),
        Changed \== Inner,
        Extra is Dearer - Cost
    ).

%!  outline(+Tree:list, +Items:list, -Outline:list) is det.
%
%   The tree in the terms of the rule language, without the grammar's helper
%   categories. Outline holds
%
%     - phrase(Category, From, To, Role, Readings, Features, Outline)
%     - word(Position, Form, Slip, Facts), with Facts as in reading_facts/2
%     - remark(Kind, Name, Cost), for all that is paid for besides forms

outline(Tree, Items, Outline) :-
    phrase(branches(Tree, none, Items), Outline).

branches([], _, _) --> [].
branches([Branch|Branches], Parent, Items) -->
    ( branch(Branch, Parent, Items) -> [] ; [] ),
    branches(Branches, Parent, Items).

branch(node(Category, From, To, Value, Tree), Parent, Items) -->
    (   { From < To, shown(Category), Category \== Parent }
    ->  { phrase(branches(Tree, Category, Items), Outline),
          phrase_facts(Category, Value, Items, Role, Readings, Features)
        },
        [phrase(Category, From, To, Role, Readings, Features, Outline)]
    ;   branches(Tree, Parent, Items)
    ).
branch(check(_, _, _, Tree), Parent, Items) -->
    branches(Tree, Parent, Items).
branch(word(At, Reading, as(Form, Slip)), _, _) -->
    { functor(Slip, Kind, _), reading_facts(Reading, Facts) },
    [word(At, Form, Kind, Facts)].
branch(note(verbs(word(_, verb(Highest, _, _)), word(_, verb(Main, _, _)), _)), _, _) -->
    ( { Highest == Main } -> [] ; [remark(highest_verb, Highest, null)] ),
    [remark(main_verb, Main, null)].
branch(note(fired(Id, _)), _, _) -->
    [remark(rule, Id, null)].
branch(unmet(Expectation), _, _) --> priced(unmet, Expectation).
% Every noun phrase pays a tie-breaker, which says nothing about this one.
branch(marked(Name), _, _) --> { Name \== noun_phrase }, priced(marked, Name).
branch(doubt(Name, _, _), _, _) --> priced(doubt, Name).

priced(Kind, Term) -->
    { functor(Term, Name, _), ( cost(Name, Cost) -> true ; Cost = null ) },
    [remark(Kind, Name, Cost)].

shown(Category) :-
    (   phrase_category(Category, _, _)
    ->  true
    ;   memberchk(Category, [main_clause, dependent_clause, infinitive_phrase, question_phrase])
    ).

phrase_facts(noun_phrase, np(From, To, Own, head(At, Head, _, _, Article)), Items, Role, Readings,
             Features) :-
    !,
    (   member(note(role(Slot, np(From, To, _, _))), Items)
    ->  ( role_category(Name, Slot) -> Role = Name ; functor(Slot, Role, _) )
    ;   Role = null
    ),
    findall(Governed,
            ( Head \== coordination, member(note(governed(At, Governed, _)), Items) ),
            Narrowed),
    last([Own|Narrowed], Forms),
    nearest(Forms, Packed, _),
    unpack(Packed, Readings),
    ( Article == lacking -> Kind = none ; Kind = Article ),
    Features = [head(Head), article(Kind)].
phrase_facts(_, _, _, null, [], []).

%!  reading_facts(+Reading, -Facts) is det.
%
%   Facts is reading(Category, Lemma, Readings, Features): the agreement
%   features as a complex symbol, and the others as a list.

reading_facts(Reading, reading(Category, Lemma, Readings, Features)) :-
    Reading =.. [Name|Arguments],
    ( Name == form -> Category = word ; Category = Name ),
    ( Arguments = [Lemma|_] -> true ; Lemma = null ),
    ( written(Reading, Packed) -> unpack(Packed, Readings) ; Readings = [] ),
    findall(Feature, reading_feature(Reading, Feature), Features).

written(verb(_, _, finite(_, Persons)), Persons).
written(contraction(_, Cases, Article), Written) :-
    written(Article, Own),
    case_symbol(Cases, Governed),
    unify(Own, Governed, Written).
written(Reading, Written) :-
    Reading \= adjective(_, _, _, '', _),
    Reading \= number(_, _),
    word_forms(Reading, forms(Written, _, _, _)).

reading_feature(noun(_, _, Classes, _), class(Class)) :- member(Class, Classes).
reading_feature(noun(_, _, _, count), countable).
reading_feature(name(_, _, Classes, _), class(Class)) :- member(Class, Classes).
reading_feature(adjective(_, Degree, _, _, _), degree(Degree)).
reading_feature(adjective(_, _, _, Ending, _), inflected) :- Ending \== ''.
reading_feature(verb(_, _, Form), verb_form(Name)) :- functor(Form, Name, _).
reading_feature(verb(_, _, finite(Tense, _)), Tense).
reading_feature(determiner(_, Kind, _), Kind).
reading_feature(pronoun(_, Kind, _), Kind).
reading_feature(adverb(_, Kind), Kind).
reading_feature(number(_, year), year).
reading_feature(Reading, governs(Case)) :-
    memberchk(Reading, [preposition(_, Cases), postposition(_, Cases)]),
    case_symbol(Cases, Symbol),
    value_of(Symbol, case, Case).

%!  unifications(+Items:list, +Findings:list, -Unifications:list) is det.
%
%   One unification(Reason, Target, Words) for each noun phrase, and for each
%   verb that disagrees with its subject. Target is the reading that is wanted
%   there. Each of Words is word(Position, Pairs, Kept, Reported): its
%   disagreeing pairs, the clashes that case filtering kept (none if another
%   pair agrees), and those that the diagnosis names.

unifications(Items, Findings, Unifications) :-
    findall(Unification,
            ( member(Item, Items), once(unification(Item, Items, Findings, Unification)) ),
            Unifications).

unification(note(Agreeing), Items, Findings, unification(Why, Target, Results)) :-
    Agreeing = agreeing(_, Words, _),
    phrase_target(Agreeing, Items, _, Reason, Cell),
    unpack(Cell, Target),
    functor(Reason, Name, _),
    (   sub_term(Governor, Reason),
        subsumes_term(word(_, _), Governor)
    ->  arg(1, Governor, At)
    ;   At = null
    ),
    Why = Name-At,
    findall(Result,
            ( member(Word, Words), once(word_result(Word, Words, Cell, Findings, Result)) ),
            Results).
unification(unmet(agreement(word(At, verb(_, _, finite(_, Persons))), Subjects, _)), _, Findings,
            unification(verb-null, Target, [word(At, Pairs, Kept, Kept)])) :-
    symbol([declension(strong)], Once),
    Left is Persons /\ Once,
    in_any_case(Subjects, Widened),
    symbol([case(nominative)], Nominative),
    Right is Widened /\ Nominative /\ Once,
    unpack(Right, Target),
    unify(Left, Right, _, Pairs),
    reported(At, Findings, Kept).

word_result(word(At, Reading), Words, Cell, Findings, word(At, Pairs, Kept, Reported)) :-
    word_forms(Reading, forms(Written, _, _, _)),
    (   Written /\ Cell =:= 0,
        word_clash(Reading, Words, Cell, Pairs, Clash)
    ->  Kept = [Clash],
        reported(At, Findings, Reported)
    ;   in_declension(Reading, Written, Cell, Own),
        unify(Own, Cell, _, Pairs),
        Kept = [],
        Reported = []
    ).

% Only an adjective's readings differ in declension.
in_declension(Reading, Written, Cell, Own) :-
    (   Reading \= adjective(_, _, _, _, _),
        value_of(Cell, declension, Declension)
    ->  symbol([declension(Declension)], Same),
        unify(Written, Same, Own)
    ;   Own = Written
    ).

reported(At, Findings, Clashes) :-
    (   member(finding(_, At-_, _, _, Clashes, _), Findings), Clashes \== []
    ->  true
    ;   Clashes = []
    ).
