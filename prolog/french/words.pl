:- encoding(utf8).
:- module(french_words,
          [ word//2,
            word//3,
            word//4,
            inflected//4,
            form//2,
            any_word//1,
            ahead//1,
            ahead//2,
            optional//1,
            up_to//2,
            with_role/3
          ]).

/** <module> The terminals of the French grammar

The grammar reads a list of token(Position, Form, Readings, Choice). A reading is

    reading(Category, Kind, Lemma, Symbol, Guess, Rarity)

Symbol is a complex symbol as in unify.pl. The Kind of a verb is `finite`,
`infinitive`, `past_participle` or `present_participle`; a finite verb has its
tenses in the symbol. Guess is `none`, or says how a word that is not in the
lexicon was read: by its `accent`s, its `stem`, its `ending`, or as `unknown`.

A terminal binds Choice to as(Role, Reading). So a rule builds no tree: a group
is its words, each with the role that it plays there. costs.pl prices the roles.
*/

:- meta_predicate optional(//, ?, ?), up_to(+, //, ?, ?).

%!  word(+Role, ?Category)// is nondet.
%!  word(+Role, ?Category, ?Kind)// is nondet.
%!  word(+Role, ?Category, ?Kind, ?Lemma)// is nondet.

word(Role, Category) -->
    [token(_, _, Readings, as(Role, Reading))],
    { reading(Readings, Category, _, _, Reading) }.

word(Role, Category, Kind) -->
    [token(_, _, Readings, as(Role, Reading))],
    { reading(Readings, Category, Kind, _, Reading) }.

word(Role, Category, Kind, Lemma) -->
    [token(_, _, Readings, as(Role, Reading))],
    { reading(Readings, Category, Kind, Lemma, Reading) }.

%!  inflected(+Role, ?Category, ?Kind, -Word)// is nondet.
%
%   Word is Lemma-Symbol.

inflected(Role, Category, Kind, Lemma-Symbol) -->
    [token(_, _, Readings, as(Role, Reading))],
    { reading(Readings, Category, Kind, Lemma, Reading),
      arg(4, Reading, Symbol)
    }.

% This is the parser's inner loop. Unlike member/2, it builds no term to search for.
reading([First|Others], Category, Kind, Lemma, Reading) :-
    (   First = reading(Category, Kind, Lemma, _, _, _),
        Reading = First
    ;   reading(Others, Category, Kind, Lemma, Reading)
    ).

%!  form(+Role, ?Form)// is semidet.
%
%   A word by its spelling, in its commonest reading that is not a finite verb.

form(Role, Form) -->
    [token(_, Form, Readings, as(Role, Reading))],
    { member(Reading, Readings), \+ arg(2, Reading, finite) -> true ; Readings = [Reading|_] }.

%!  any_word(+Role)// is semidet.
%
%   A word whose commonest reading is no verb, mark or link between clauses.

any_word(Role) -->
    [token(_, _, [Reading|_], as(Role, Reading))],
    { Reading = reading(Category, Kind, _, _, _, _),
      Category \== mark,
      \+ memberchk(Kind, [finite, infinitive, relative, subordinating, subject])
    }.

%!  ahead(?Form)// is semidet.
%!  ahead(?Category, ?Kind)// is semidet.
%
%   The next word has this form, or can be read so. It is not consumed.

ahead(Form, Tokens, Tokens) :-
    Tokens = [token(_, Form, _, _)|_].

ahead(Category, Kind, Tokens, Tokens) :-
    Tokens = [token(_, _, Readings, _)|_],
    memberchk(reading(Category, Kind, _, _, _, _), Readings).

%!  optional(:Part)// is nondet.

optional(_) -->
    [].
optional(Part) -->
    call(Part).

%!  up_to(+Most:integer, :Part)// is nondet.
%
%   Part, from none to Most times.

up_to(_, _) -->
    [].
up_to(Most, Part) -->
    { Most > 0 },
    call(Part),
    { Fewer is Most - 1 },
    up_to(Fewer, Part).

%!  with_role(?Role, +Words:list, -Word) is semidet.
%
%   The first of a group's words, each word(Position, Form, Role, Reading), in this role.

with_role(Role, Words, Word) :-
    Word = word(_, _, Role, _),
    memberchk(Word, Words).
