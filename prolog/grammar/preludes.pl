:- encoding(utf8).
:- module(preludes,
          [ prelude//0
          ]).
:- use_module('../parser/notation').
:- use_module('../parser/chart').
:- use_module('../lexicon/adjective_classes').
:- use_module(words).
:- use_module(dependent_clauses).
:- use_module(greetings).

/** <module> What stands before the first clause, outside its forefield */

%!  prelude// is nondet.

% "Aber [ich komme morgen]."
prelude -->
    word(conjunction(_, _)),
    \+ ahead(mark(_)).
% "– [Ich komme]."
prelude -->
    word(mark('–')).
% "1) [Ich komme]."
prelude -->
    word(number(_, _)),
    (   word(mark(')'))
    ;   ahead(capital_start),
        here(At),
        note(opens_sentence(At))
    ).
% "Wenn es regnet, [was machen wir dann]?", "Wenn es regnet, [bitte ruf an]!"
prelude -->
    ahead(subordinator(_, _)),
    dependent_clauses(adverbial),
    comma,
    ( starts_question ; \+ \+ ( literal(bitte), ahead(verb(_, _, _)) ) ).
% "Was auch geschieht, [ich komme]."
prelude -->
    concession,
    comma.
% "Weißt du, [ich bin müde]."
prelude -->
    literal(Know),
    literal(You),
    comma,
    prefer(loose_apposition),
    { memberchk(Know-You, [weißt-du, wissen-'Sie', siehst-du]) },
    \+ starts_question.
% "1. [Ich komme]."
prelude -->
    word(ordinal),
    prefer(verbless).
% "Aber, [ich komme]."
prelude -->
    word(conjunction(_, _)),
    comma.
% "Ja, [ich komme].", "Liebe Anna, [ich komme]."
prelude -->
    call_out,
    (   ( comma ; ahead(mark(_)) ; ahead(end) )
    ->  []
    ;   here(At),
        greeting_runs_on(At)
    ->  unmet(comma(gap(At), greeting))
    ).

% "[Hallo Anna] wie geht es dir?"
greeting_runs_on(At) -->
    {   At > 2
    ->  true
    ;   \+ reading_at(1, adverb(_, _)),
        \+ reading_at(1, adjective(_, _, _, _, _))
    },
    ( ahead(pronoun(_, personal, _)) ; ahead(asking) ; ahead(capital_start) ),
    {   reading_at(1, interjection(_))
    ;   reading_at(_, adjective(Word, _, _, _, _)),
        address_adjective(Word)
    }.

% "Egal, ob es regnet", "Was auch geschieht": these stand before the forefield.
concession -->
    ( [] ; literal(ganz) ),
    ( literal(egal) ; literal(gleich) ; literal(gleichgültig) ),
    optional_comma,
    ( ahead(form(ob)) ; starts_question ),
    dependent_clauses(_).
concession -->
    (   \+ \+ ( literal(auch), ahead(form(wenn)) )
    ;   ahead(asking), ( before_next_mark(form(auch)) ; before_next_mark(form(immer)) )
    ;   ahead(form(ob)), before_next_mark(form(oder))
    ;   ahead(form(so)), before_next_mark(form(auch))
    ),
    !,
    dependent_clauses(_),
    prefer(lone_dependent).
