:- encoding(utf8).
:- module(objections,
          [ objections/2
          ]).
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
    findall(Key, key(Items, Key), Found),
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
              matches(Trigger, Items),
              rule_holds(Id, Condition)
            ),
            Fired).

all_present([], _).
all_present([Words|Others], Keys) :-
    member(Word, Words),
    memberchk(Word, Keys),
    !,
    all_present(Others, Keys).

key(Items, Key) :-
    member(Item, Items),
    (   Item = word(_, Reading, as(Form, _))
    ->  ( Key = Form ; compound(Reading), arg(1, Reading, Key), Key \== Form )
    ;   Item = clause(_, _, Tree),
        memberchk(note(verbs(_, word(_, verb(Key, _, _)), _)), Tree)
    ).

matches(pattern(Elements), Items) :-
    in_a_row(Elements, Items, _).
matches(clause(Elements), Items) :-
    member(clause(From, To, Tree), Items),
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

found(word, Items, phrase(At, To, word(At, form(Form)))) :-
    !,
    member(word(At, _, as(Form, _)), Items),
    To is At + 1.
found(Category, Items, phrase(From, To, Value)) :-
    (   word_category(Category, Reading)
    ->  member(word(From, Reading, _), Items),
        To is From + 1,
        Value = word(From, Reading)
    ;   member(node(Category, From, To, Value), Items)
    ).
