:- encoding(utf8).
:- module(insertions,
          [ insertion//0,
            inserted//1,
            may_interrupt//0,
            apposition//0,
            addition//0
          ]).
:- use_module('../parser/notation').
:- use_module('../parser/chart').
:- use_module('../rule_language/registry').
:- use_module(agreement).
:- use_module(words).
:- use_module(names).
:- use_module(prepositional_phrases).
:- use_module(forefield).
:- use_module(fields).
:- use_module(clause_ends).
:- use_module(infinitive_clauses).
:- use_module(clause_links).

/** <module> What interrupts a clause, or is added to it after a comma */

:- tabled inserted//1.

%!  insertion// is nondet.
%!  inserted(-Kind)// is nondet.
%
%   What interrupts a clause between two commas: a clause of some Kind, or `none`.

insertion -->
    inserted(_).

% "[Der Film], den ich gesehen habe, [war lang]"
inserted(Kind) -->
    (   ahead(mark(_))
    ->  []
    ;   \+ infinitive_only
    ),
    dependent_link(none, Clause),
    { Clause = clause(Kind, _) },
    more_dependents(Clause),
    \+ ahead(stop),
    \+ ahead(end),
    \+ ahead(conjunction(_, plain)),
    % In "Ich weiß, dass er liest das Buch" no comma is missing.
    (   (   ahead(mark(_))
        ;   { Kind == relative }
        ;   likely(verb(_, _, finite(_, _))),
            \+ ahead(adjective(_, _, _, _, _))
        )
    ->  []
    ;   prefer(run_on)
    ),
    expected_comma(closing),
    prefer(insertion).
% "[Berlin], die Hauptstadt, [ist groß]"
inserted(none) -->
    ( comma ; word(mark('–')) ),
    (   addition
    ;   apposition
    ;   reporting_clause
    ;   small(afterthought(_))
    ;   word(adjective(_, _, _, '', plain)), literal(gesagt)
    ;   names(_), prefer(address)
    ;   prepositional_phrase(_), prefer(loose_apposition)
    ),
    ( comma ; word(mark('–')) ),
    \+ ahead(conjunction(_, plain)),
    prefer(insertion).
inserted(none) -->
    anticipated(insertion, _).

infinitive_only -->
    \+ ahead(subordinator(_, _)),
    \+ starts_question,
    \+ ( behind(noun(_, _, _, _)), starts_relative ),
    \+ ( ahead(form(um)), infinitive_ahead ).

%!  may_interrupt// is semidet.
%
%   The next word could start an insertion.

may_interrupt -->
    \+ ahead(stop),
    (   (   ahead(mark(_))
        ;   ahead(subordinator(_, _))
        ;   ahead(asking)
        ;   ahead(pronoun(_, relative, _))
        ;   ahead(preposition(_, _))
        )
    ->  []
    ).

%!  apposition// is nondet.

% "[Bern,] die Hauptstadt"
apposition -->
    here(At),
    { Before is At - 2,
      ( likely_at(Before, noun(_, _, _, _)) ; likely_at(Before, name(_, _, _, _)) )
    ->  true
    },
    forefield([Phrase]),
    { Phrase = np(_, _, _, head(_, Kind, _, _, _)),
      Kind \== personal,
      case_symbol(any, Any)
    },
    govern(Phrase, Any, phrase),
    prefer(loose_apposition).
apposition -->
    names(_),
    prefer(loose_apposition).

% "[Das ist], glaube ich, [falsch]"
reporting_clause -->
    word(verb(_, '', finite(_, Persons))),
    word(pronoun(_, personal, forms(Written, _, _, _))),
    { Persons /\ Written =\= 0 },
    prefer(loose_apposition).

%!  addition// is nondet.

% "[Ich mag Obst,] zum Beispiel Äpfel", "[Er kam,] aber zu spät"
addition -->
    (   small(focus(_))
    ;   word(conjunction(_, contrast))
    ;   literal(und), literal(zwar)
    ;   ( literal(teilweise) ; literal(meistens) ; literal(möglichst) )
    ;   literal(besser), literal(gesagt)
    ;   small(afterthought(_))
    ;   literal('d.h.')
    ;   small(interjection('das heißt'))
    ;   ahead(form(wie))
    ;   literal(so), ahead(form(wie))
    ),
    middle_field(Parts),
    { \+ Parts = [np(_, _, _, _), np(_, _, _, _)|_] },
    prefer(addition).
