:- encoding(utf8).
:- module(french_negation,
          [ negation/2
          ]).
:- use_module(clauses).
:- use_module(word_classes).
:- use_module(words).

/** <module> How a clause is negated */

%!  negation(+Clause, -Negation) is det.
%
%   Negation is `none`, `complete`, `subject`, `misplaced`, `without_ne`,
%   `ne_alone`, or `literary` for a lone "ne" that may be right.

negation(Clause, Negation) :-
    Clause = clause(_, _, group(_, _, _, Words), _),
    (   ( with_role(early_negator, Words, _) ; with_role(late_ne, Words, _) )
    ->  % "je ne pas parle", "c'est ne pas bien"
        Negation = misplaced
    ;   with_role(ne, Words, _)
    ->  with_ne(Clause, Negation)
    ;   member(word(_, Form, negator, _), Words),
        memberchk(Form, [pas, rien])
    ->  % "je mange pas"
        Negation = without_ne
    ;   Negation = none
    ).

with_ne(clause(Opening, Before, group(_, _, _, Words), After), Negation) :-
    (   with_role(negator, Words, _)
    ->  % "je ne mange pas"
        Negation = complete
    ;   Before = [group(noun(_, _), _, _, [word(_, _, _, reading(_, _, Lemma, _, _, _))|_])|_],
        memberchk(Lemma, [personne, rien, aucun, nul])
    ->  % "personne ne vient"
        Negation = subject
    ;   ( member(Group, Before) ; in_clause(After, Group) ),
        is_negative(Group)
    ->  % "je ne vois personne", "jamais il ne vient"
        Negation = complete
    ;   (   member(word(_, _, _, reading(verb, _, Lemma, _, _, _)), Words),
            in_class(Lemma, bare_ne)
        ;   Opening = opened(group(subordinator(Conjunction), _, _, _), _),
            ( memberchk(Conjunction, [que, si]) ; in_class(Conjunction, subjunctive_conjunction) )
        )
    ->  % "je ne peux venir", "avant qu'il ne parte"
        Negation = literary
    ;   Negation = ne_alone
    ).

in_clause([Group|Groups], Member) :-
    \+ is_verb_group(Group),
    ( Member = Group ; in_clause(Groups, Member) ).

is_negative(group(_, _, _, Words)) :-
    member(word(_, _, _, reading(_, _, Lemma, _, _, _)), Words),
    in_class(Lemma, negative).
