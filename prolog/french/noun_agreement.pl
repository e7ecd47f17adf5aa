:- encoding(utf8).
:- module(french_noun_agreement,
          [ determiner_agreement/2,
            adjective_agreement/5,
            shares_plural/2
          ]).
:- use_module(agreement).
:- use_module(word_classes).
:- use_module(words).

/** <module> Gender and number within a noun group

The answer is `true`, `false`, or `unknown` where nothing can be judged.
*/

%!  determiner_agreement(+Words:list, -Agrees) is det.

% "la soleil", "mon mère", "deux ami". In "les 14 juillet" and "au 24 rue Lepic" nothing agrees.
determiner_agreement(Words, Agrees) :-
    (   known_noun(Words, Noun),
        \+ ( with_role(numeral, Words, _),
             with_role(determiner, Words, _),
             agree(Noun, [[number(singular)]])
           ),
        determiner_symbol(Words, Determiner)
    ->  agreement(Determiner, Noun, Agrees)
    ;   Agrees = unknown
    ).

determiner_symbol(Words, Symbol) :-
    (   append(_, [word(_, Form, determiner, reading(_, _, _, Own, _, _)), Next|_], Words)
    ->  (   memberchk(Form, [mon, ton, son]),
            onset(Next, consonant)
        ->  merged(Own, [[gender(masculine)]], Symbol)
        ;   Symbol = Own
        )
    ;   Words = [word(_, _, numeral, reading(_, _, _, Symbol, _, _))|_],
        Symbol \== [[]]
    ).

%!  adjective_agreement(+Kind, +Shown, +Words:list, +Earlier:list, -Agrees) is det.
%
%   Kind and Shown are as in noun_group//2, and Earlier holds the classes of the
%   groups before this one, the nearest first.

adjective_agreement(Kind, Shown, Words, Earlier, Agrees) :-
    (   known_noun(Words, Noun),
        findall(Symbol, judged_adjective(Kind, Words, Earlier, Symbol), Adjectives),
        Adjectives \== []
    ->  % For "un élève", only the determiner shows the gender.
        merged(Noun, Shown, Both),
        ( Both == [] -> Wanted = Noun ; Wanted = Both ),
        foldl(merged, Adjectives, Wanted, All),
        ( All == [] -> Agrees = false ; Agrees = true )
    ;   Agrees = unknown
    ).

judged_adjective(Kind, Words, Earlier, Symbol) :-
    append(_, [word(_, _, Role, reading(adjective, _, Lemma, Symbol, Guess, _))|Later], Words),
    Guess \== unknown,
    \+ in_class(Lemma, may_not_agree),
    (   Role == adjective_after
    ->  \+ may_belong_further_back(Kind, Earlier),
        \+ ( in_class(Lemma, detachable), memberchk(finite(_), Earlier) ),
        \+ with_role(name, Words, _),
        \+ shade(Lemma, Later, Words)
    ;   true
    ).

% "une salle de bains moderne", "un pantalon et une veste verts"
may_belong_further_back(Kind, Earlier) :-
    (   Kind == contracted
    ->  Rest = Earlier
    ;   Earlier = [Link|Rest],
        ( Link == preposition ; Link = coordinator(_) )
    ),
    Rest = [noun(_, _)|_].

% "une robe bleu clair"
shade(Lemma, Later, Words) :-
    (   Later \== []
    ->  in_class(Lemma, colour)
    ;   with_role(adjective_after, Words, word(_, _, _, reading(_, _, First, _, _, _))),
        First \== Lemma,
        in_class(First, colour)
    ).

%!  shares_plural(+Shown, +Later:list) is semidet.
%
%   The groups Later add a second singular to a plural: "les langues française et anglaise".

shares_plural(Shown, [group(coordinator(et), _, _, _), group(Class, _, _, Words)|_]) :-
    \+ agree(Shown, [[number(singular)]]),
    ( Class == adjective ; Class = noun(bare, _) ),
    with_role(head, Words, word(_, _, _, reading(_, _, _, Symbol, _, _))),
    agree(Symbol, [[number(singular)]]),
    !.

known_noun(Words, Symbol) :-
    with_role(head, Words, word(_, _, _, reading(noun, _, Lemma, Listed, Guess, _))),
    Guess \== unknown,
    (   in_class(Lemma, either_gender)
    ->  findall(Others, ( member(Reading, Listed), delete(Reading, gender(_), Others) ), Symbol)
    ;   Symbol = Listed
    ).
