:- encoding(utf8).
:- module(objections,
          [ objections/2
          ]).
:- use_module(library(ordsets)).
:- use_module(categories).
:- use_module(features).
:- use_module(registry).

/** <module> Rules that object to what the grammar has accepted

They are matched against the winning analysis: pattern(...) against words and
phrases that follow each other, clause(...) against those of one clause in any
order.
*/

%!  objections(+Items:list, -Fired:list) is det.
%
%   Items is the flattened tree. Fired holds fired(Id, Names).

objections(Items, Fired) :-
    sort_items(Items, Words, Nodes, Clauses),
    findall(Key, key(Words, Clauses, Key), Found),
    sort([''|Found], Keys),
    findall(Id,
            ( member(Key, Keys),
              anchor(Key, Id-Others),
              all_present(Others, Keys)
            ),
            Anchored),
    sort(Anchored, Ids),
    findall(fired(Id, Names),
            ( member(Id, Ids),
              stored_rule(Id, Trigger, Condition, _, Names),
              matches(Trigger, Words-Nodes, Clauses),
              rule_holds(Id, Condition)
            ),
            Fired).

sort_items([], [], [], []).
sort_items([Item|Items], Words, Nodes, Clauses) :-
    (   Item = node(_, _, _, _)
    ->  Nodes = [Item|More], sort_items(Items, Words, More, Clauses)
    ;   Item = word(_, _, _)
    ->  Words = [Item|More], sort_items(Items, More, Nodes, Clauses)
    ;   Item = clause(_, _, _)
    ->  Clauses = [Item|More], sort_items(Items, Words, Nodes, More)
    ;   sort_items(Items, Words, Nodes, Clauses)
    ).

all_present([], _).
all_present([Words|Others], Keys) :-
    ord_intersect(Words, Keys),
    all_present(Others, Keys).

key(Words, _, Key) :-
    member(word(_, Reading, as(Form, _)), Words),
    ( Key = Form ; compound(Reading), arg(1, Reading, Key), Key \== Form ).
key(_, Clauses, Key) :-
    member(clause(_, _, Tree), Clauses),
    memberchk(note(verbs(_, word(_, verb(Key, _, _)), _)), Tree).

matches(pattern(Elements), Items, _) :-
    in_a_row(Elements, Items, _).
matches(clause(Elements), Items, Clauses) :-
    member(clause(From, To, Tree), Clauses),
    in_clause(Elements, Items, From-To, Tree).

in_a_row([], _, _).
in_a_row([element(Element, Category, Features)|Elements], Items, From) :-
    Element = phrase(From, To, _),
    found(Category, Items, Element),
    has(Element, Features),
    in_a_row(Elements, Items, To).

in_clause([], _, _, _).
in_clause([lacks(Element)|Elements], Items, Span, Tree) :-
    \+ in_clause([Element], Items, Span, Tree),
    in_clause(Elements, Items, Span, Tree).
in_clause([element(Element, Category, Features)|Elements], Items, Start-End, Tree) :-
    Element = phrase(From, To, Value),
    (   role_category(Category, Role)
    ->  in_role(Role, Tree, Value),
        extent(Value, From, To)
    ;   found(Category, Items, Element),
        From >= Start,
        To =< End
    ),
    has(Element, Features),
    in_clause(Elements, Items, Start-End, Tree).

in_role(main_verb, Tree, Verb) :- !, memberchk(note(verbs(_, Verb, _)), Tree).
in_role(highest_verb, Tree, Verb) :- !, memberchk(note(verbs(Verb, _, _)), Tree).
in_role(Role, Tree, Phrase) :-
    member(note(role(Role, Phrase)), Tree).

found(word, Words-_, phrase(At, To, word(At, form(Form)))) :-
    !,
    member(word(At, _, as(Form, _)), Words),
    To is At + 1.
found(Category, Words-Nodes, phrase(From, To, Value)) :-
    (   word_category(Category, Reading)
    ->  member(word(From, Reading, _), Words),
        To is From + 1,
        Value = word(From, Reading)
    ;   member(node(Category, From, To, Value), Nodes)
    ).
