:- encoding(utf8).
:- module(clause_ends,
          [ clause_end//0,
            starts_relative//0
          ]).
:- use_module('../parser/notation').
:- use_module('../parser/chart').
:- use_module('../lexicon/particles').
:- use_module(words).
:- use_module(infinitive_clauses).

/** <module> Where a clause can end, with or without a comma */

:- tabled boundary//1.

%!  clause_end// is semidet.
%
%   A clause can end here. Looking ahead spares most valency checks.

clause_end -->
    boundary(_).

boundary(none) -->
    (   ( ahead(mark(_)) ; ahead(end) ; ahead(conjunction(_, _)) ; ahead(subordinator(_, _)) )
    ->  []
    ;   starts_question, \+ small(adverb(_, set))
    ->  []
    ;   \+ \+ inside_verb_group
    ->  { fail }
    ;   before_next_mark(verb(_, _, finite(_, _))),
        (   behind(verb(_, _, _))
        ;   behind(prefix(_))
        ;   behind(noun(_, _, _, _)), starts_relative
        ;   ahead(pronoun(_, personal, _))
        )
    ->  []
    ;   ahead(capital_start)
    ->  []
    ;   ahead(form(um)), before_next_mark(verb(_, _, infinitive))
    ->  []
    ;   infinitive_ahead
    ).

% "[weil er nicht kommen] kann."
inside_verb_group -->
    here(At),
    word(verb(Higher, '', finite(_, _))),
    ( ahead(mark(_)) ; ahead(end) ; ahead(conjunction(_, _)) ),
    { ( modal(Higher) ; memberchk(Higher, [haben, sein, werden]) ),
      Before is At - 1,
      likely_at(Before, verb(_, _, Form)),
      Form \= imperative(_)
    }.

%!  starts_relative// is semidet.
%
%   A relative pronoun lies ahead, perhaps after a preposition.

starts_relative -->
    (   ahead(pronoun(_, relative, _))
    ->  []
    ;   ahead(preposition(_, _)),
        here(At),
        { Next is At + 1, reading_at(Next, pronoun(_, relative, _)) }
    ->  []
    ).
