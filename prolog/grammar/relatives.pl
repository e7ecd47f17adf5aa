:- encoding(utf8).
:- module(relatives,
          [ relative_pronoun//1,
            agrees_with_antecedent//1,
            lacks_antecedent/1
          ]).
:- use_module('../parser/notation').
:- use_module('../parser/chart').
:- use_module('../costs').
:- use_module('../semantics').
:- use_module('../symbols').
:- use_module(agreement).

/** <module> Relative pronouns and the nouns that they stand for */

%!  relative_pronoun(-Phrase)// is nondet.
%
%   It agrees with some noun before it, or else should with the nearest.

% "[der Mann,] den"
relative_pronoun(Phrase) -->
    word(At, Pronoun = pronoun(_, relative, _)),
    follows_noun(word(At, Pronoun), Phrase).

%!  agrees_with_antecedent(+Position)// is semidet.

% "[die Frau,] deren [Hund]": it is genitive, whatever the case of its own noun.
agrees_with_antecedent(At) -->
    { Pronoun = pronoun(der, relative, _),
      once(reading_at(At, Pronoun)),
      symbol([case(genitive)], Genitive)
    },
    follows_noun(word(At, Pronoun), Phrase),
    govern(Phrase, Genitive, genitive).

%!  lacks_antecedent(+Position) is semidet.
%
%   The word could be a relative pronoun, but agrees with no noun before it.

lacks_antecedent(At) :-
    once(reading_at(At, pronoun(der, relative, forms(Own, _, _, _)))),
    \+ ( antecedent(At, _, Symbol), Symbol /\ Own =\= 0 ).

follows_noun(word(At, Pronoun), np(At, To, Forms, head(At, relative, Lemma, Classes, none))) -->
    { Pronoun = pronoun(Lemma, relative, forms(Own, Paradigm, _, _)),
      To is At + 1,
      findall(Place-Symbol, antecedent(At, Place, Symbol), Antecedents),
      Antecedents = [Nearest-Wanted|_],
      pairs_values(Antecedents, Symbols),
      foldl(either, Symbols, 0, Possible),
      unify(Own, Possible, Written),
      (   Written =:= 0
      ->  unify(Paradigm, Wanted, Mended)
      ;   in_any_case(Written, SameNoun),
          Mended is Paradigm /\ (SameNoun \/ Wanted)
      ),
      Mended =\= 0,
      inflected(Written, Mended, Forms),
      (   forall(agreeing_noun(Antecedents, Mended, Noun), is_person(Noun))
      ->  Classes = [person]
      ;   Classes = []
      )
    },
    agreeing(Forms),
    note(agreeing(At, [word(At, Pronoun)], Forms)),
    note(antecedent(At, Nearest)).

agreeing_noun(Antecedents, Pronoun, At) :-
    member(At-Symbol, Antecedents),
    Symbol /\ Pronoun =\= 0.

is_person(At) :-
    likely_at(At, noun(_, _, Classes, _)),
    only(Classes, person).

either(A, B, Union) :-
    Union is A \/ B.

% The few nearest nouns. Those that "und" joins count as one, which is plural.
antecedent(Pronoun, At, Symbol) :-
    limit(antecedents, Count),
    Start is Pronoun - 1,
    antecedent(Start, Count, At, Symbol).

antecedent(From, Left, At, Symbol) :-
    From > 0,
    Left > 0,
    findall(Written,
            ( likely_at(From, Reading), antecedent_symbol(Reading, From, Written) ),
            Found),
    (   member(Written, Found),
        At = From,
        in_any_case(Written, Symbol)
    ;   Earlier is From - 1,
        (   Found == []
        ->  % "X ist ein Y, das ..." speaks of Y.
            (   limit(antecedents, All),
                Left < All,
                likely_at(From, verb(sein, _, finite(_, _)))
            ->  Rest = 0
            ;   Rest = Left
            )
        ;   reading_at(From, conjunction(_, _))
        ->  Rest is Left + 1
        ;   Rest is Left - 1
        ),
        antecedent(Earlier, Rest, At, Symbol)
    ).

% "das Mädchen" is singular, "die Mädchen" plural.
antecedent_symbol(noun(_, forms(Own, _, _, _), _, Use), At, Written) :-
    Use \== needs_article,
    Before is At - 1,
    (   likely_at(Before, determiner(_, _, forms(Article, _, _, _))),
        unify(Own, Article, Written),
        Written =\= 0
    ->  true
    ;   Written = Own
    ).
antecedent_symbol(name(_, forms(Written, _, _, _), _, _), _, Written).
antecedent_symbol(nominalised(_, _, _), At, Any) :-
    \+ likely_at(At, noun(_, _, _, _)),
    symbol([person(third)], Any).
antecedent_symbol(conjunction(und, _), At, Plural) :-
    Before is At - 1,
    (   likely_at(Before, noun(_, _, _, _))
    ;   likely_at(Before, name(_, _, _, _))
    ;   likely_at(Before, nominalised(_, _, _))
    ),
    symbol([person(third), number(plural)], Plural).
antecedent_symbol(Reading, At, Symbol) :-
    Next is At + 1,
    \+ likely_at(Next, noun(_, _, _, _)),
    \+ ( likely_at(Next, adjective(_, _, _, _, _)), \+ likely_at(Next, verb(_, _, participle)) ),
    headless_symbol(Reading, Symbol).

headless_symbol(pronoun(_, Kind, forms(Written, _, _, _)), Written) :-
    \+ memberchk(Kind, [reflexive, relative, personal, reciprocal]).
headless_symbol(adjective(_, _, _, Ending, _), Any) :-
    Ending \== '',
    symbol([person(third)], Any).
