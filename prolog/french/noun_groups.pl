:- encoding(utf8).
:- module(french_noun_groups,
          [ noun_group//2,
            adjective_group//0
          ]).
:- use_module(words).
:- use_module(word_classes).

/** <module> Noun groups: from the determiner to the adjectives after the noun

Nothing has to agree here, since a learner's "une vert maison" is a noun group too.
*/

%!  noun_group(-Kind, -Symbol)// is nondet.
%
%   Kind is `determined`, `contracted`, `bare`, `name`, `pronoun` or `number`.
%   Symbol is that of the word which shows the group's number best.

% "la petite maison verte", "tous les jours", "au lycée"
noun_group(Kind, Symbol) -->
    ( [] ; predeterminer ),
    inflected(determiner, determiner, Sort, Lemma-Symbol),
    { Sort == contracted -> Kind = contracted ; Kind = determined },
    after_determiner(Lemma).
% "trois hommes", "18 ans"
noun_group(determined, Symbol) -->
    numerals,
    nominal(Symbol).
% "beaucoup de gens", "trop des devoirs"
noun_group(determined, Symbol) -->
    ahead(Adverb),
    { in_class(Adverb, quantity) },
    form(quantifier, Adverb),
    ( word(linker, preposition, _, de) ; ahead(des), word(determiner, determiner, indefinite) ),
    optional(numerals),
    nominal(Symbol).
% "de belles fleurs", "d'autres"
noun_group(determined, Symbol) -->
    word(partitive, preposition, _, de),
    plural_ahead,
    \+ \+ ( word(_, adjective, _, Lemma), { in_class(Lemma, before_noun) } ),
    ( nominal(Symbol) ; inflected(head, adjective, _, autre-Symbol) ).
% "[sans] argent"
noun_group(bare, Symbol) -->
    nominal(Symbol).
% "Jean Dupont"
noun_group(name, [[number(singular)]]) -->
    word(head, name),
    more_names.
% "moi", "cela", "quelqu'un", "ce [qui]"
noun_group(pronoun, Symbol) -->
    ahead(pronoun, _),
    (   ( ahead(pronoun, subject) ; ahead(pronoun, object) )
    ->  inflected(stressed_twin, pronoun, stressed, Lemma-Symbol)
    ;   inflected(head, pronoun, Kind, Lemma-Symbol),
        { memberchk(Kind, [stressed, demonstrative, indefinite]) }
    ),
    ( { Lemma == ce } -> ahead(pronoun, relative) ; [] ).
% "quels [sont]"
noun_group(pronoun, Symbol) -->
    inflected(head, determiner, interrogative, _-Symbol),
    ahead(verb, finite).
% "[en] 1998"
noun_group(number, [[]]) -->
    numerals.

% "tout [le monde]"
predeterminer -->
    word(predeterminer, determiner, _, tout).

% "[les] trois petits chats"
after_determiner(_) -->
    optional(numerals),
    nominal(_).
% "[la] France", "[le] petit Nicolas"
after_determiner(_) -->
    up_to(2, adjective_before),
    word(head, name),
    more_names,
    up_to(2, adjective_after).
% "[le] plus grand"
after_determiner(_) -->
    optional(degree),
    word(noun_omitted, adjective).
% "[la] plus connue"
after_determiner(le) -->
    degree,
    word(noun_omitted, verb, past_participle).
% "[les] deux"
after_determiner(_) -->
    word(noun_omitted, numeral).
% "[l']un", "[le] mien"
after_determiner(le) -->
    word(head, pronoun, Kind, Lemma),
    { Kind == possessive ; Lemma == un }.

% "petite maison verte", "général Dumas"
nominal(Symbol) -->
    up_to(3, adjective_before),
    inflected(head, noun, _, _-Symbol),
    more_names,
    up_to(3, adjective_after).

% "[le] fume", "[de] travailles": a misspelt noun that happens to be a verb
nominal([[]]) -->
    \+ ahead(noun, _),
    word(verb_as_noun, verb, finite, Lemma),
    { verb_class(Lemma, lexical) }.

% "très belle [ville]", "vert [maison]"
adjective_before -->
    ( [] ; degree ),
    word(Role, adjective, _, Lemma),
    { in_class(Lemma, before_noun) -> Role = adjective_before ; Role = adjective_fronted }.

% "[ville] très calme", but not the participle of "[les gens] vivant en ville"
adjective_after -->
    \+ ( word(_, verb, present_participle), ( ahead(preposition, _) ; ahead(determiner, _) ) ),
    ( [] ; degree ),
    word(adjective_after, adjective).

%!  adjective_group// is nondet.

% "[elle est] très petite"
adjective_group -->
    ( [] ; degree ),
    word(head, adjective).

degree -->
    word(degree, adverb, _, Lemma),
    { in_class(Lemma, degree) }.

% "deux cents"
numerals -->
    word(numeral, numeral, _, Lemma),
    ( and_one(Lemma) -> [] ; numerals -> [] ; [] ).

% "[vingt] et un [ans]", "[cent] une [pages]"
and_one(Round) -->
    { in_class(Round, round_number) },
    optional(form(fixed, et)),
    ( form(fixed, un) ; form(fixed, une) ),
    plural_ahead.

% Only the last word of a long name is in doubt, which keeps the search small.
more_names -->
    (   word(name, name),
        ahead(name, _)
    ->  more_names
    ;   optional(word(name, name))
    ).

plural_ahead -->
    \+ \+ ( inflected(_, _, _, _-Symbol),
            { member(Reading, Symbol), \+ memberchk(number(singular), Reading) }
          ).
