:- encoding(utf8).
:- module(subjects,
          [ subject//6
          ]).
:- use_module('../parser/notation').
:- use_module('../parser/chart').
:- use_module('../symbols').
:- use_module(agreement).
:- use_module(objects).

/** <module> Finding the subject, and its agreement with the verb */

%!  subject(+Clause, +Slots0, -Slots, +Phrases, -Objects, -Subject)// is nondet.
%
%   Takes the subject out of Phrases. Subject is subject(Symbol, Phrase), with
%   `none` for a phrase that is not in the clause.

subject(Clause, Slots0, Slots, Phrases, Objects, Subject) -->
    { Clause = clause(Mode, _, _, _, _),
      (   selectchk(es, Slots0, Slots)
      ->  Kind = es
      ;   selectchk(no_subject, Slots0, Slots)
      ->  Kind = optional
      ;   Kind = any, Slots = Slots0
      )
    },
    subject_in(Mode, Kind, Clause, Phrases, Objects, Subject).

% "Der Hund bellt."
subject_in(own(_), Kind, Clause, Phrases, Objects, Subject) -->
    own_subject(Kind, Clause, Phrases, Objects, Subject).
% "Mir ist kalt.", "Wichtig ist, dass du kommst.", "Heute regnet [es]."
subject_in(own(Gap), Kind, Clause, Phrases, Phrases, subject(Persons, none)) -->
    { Clause = clause(_, Verb, Main, Voice, Others),
      verb_persons(Verb, Persons),
      symbol([person(third), number(singular)], Third)
    },
    (   { Persons /\ Third =\= 0 },
        (   { Kind == optional }
        ;   { Kind == any },
            clause_as_subject(Main, Voice, Others)
        )
    ->  prefer(no_subject)
    ;   { \+ memberchk(expletive, Others) },
        unmet(subject(Verb, gap(Gap), Kind))
    ).
% "Sie kam und ging."
subject_in(shared(Symbol), Kind, clause(_, Verb, _, _, _), Phrases, Phrases, subject(Symbol, none)) -->
    { verb_persons(Verb, Persons),
      ( Kind == es -> value_of(Symbol, gender, neuter) ; true )
    },
    (   { Persons /\ Symbol =\= 0 }
    ->  []
    ;   unmet(agreement(Verb, Symbol, none))
    ).
% "Setz dich!", "ihn anzurufen"
subject_in(understood, Kind, clause(_, Verb, _, _, _), Phrases, Phrases, subject(Persons, none)) -->
    { Kind \== es,
      verb_persons(Verb, Persons)
    }.
subject_in(elliptic, Kind, Clause, Phrases, Objects, Subject) -->
    (   subject_in(understood, any, Clause, Phrases, Objects, Subject)
    ;   own_subject(Kind, Clause, Phrases, Objects, Subject),
        prefer(gapping)
    ).

verb_persons(word(_, verb(_, _, Form)), Persons) :-
    (   Form = finite(_, Persons)
    ->  true
    ;   symbol([case(nominative)], Persons)
    ).

clause_as_subject(_, _, Others) -->
    { memberchk(clause(Kind), Others), Kind \== adverbial },
    !.
clause_as_subject(word(_, verb(Lemma, _, _)), Voice, _) -->
    { Voice == passive ; Voice == stative ; takes_clause_as_subject(Lemma) },
    \+ ahead(end),
    \+ ahead(stop),
    !.

takes_clause_as_subject(Lemma) :-
    memberchk(Lemma, [ärgern, auffallen, bedeuten, bleiben, einfallen, erscheinen, feststehen, folgen,
                      freuen, gefallen, gehören, gelingen, gelten, heißen, hinzukommen, interessieren,
                      kommen, scheinen, sein, stehen, stören, überraschen, werden, wundern, zeigen,
                      ergeben, lassen, herausstellen, passieren, dazukommen, zählen]).

own_subject(Kind, Clause, Phrases, Objects, subject(Symbol, Phrase)) -->
    pick(Phrases, Phrase, Objects),
    { Phrase = np(_, _, _, head(_, Head, Lemma, _, _)),
      Clause = clause(_, Verb, Main, Voice, Others),
      (   Kind == any
      ->  true
      ;   Lemma == es
      ),
      (   Head == personal
      ->  \+ memberchk(expletive, Others)
      ;   true
      )
    },
    verb_agrees(Phrase, Verb, Symbol),
    (   { Voice == passive ; Voice == stative }
    ->  fills(Phrase, passive_subject, Main)
    ;   { Voice == causative }
    ->  fills(Phrase, passive_subject, Main)
    ;   fills(Phrase, subject, Main)
    ).

% The subject tends to come before the objects.
pick([Phrase|Objects], Phrase, Objects) -->
    [].
pick([Object|Phrases], Phrase, [Object|Objects]) -->
    prefer(object_first),
    pick(Phrases, Phrase, Objects).

verb_agrees(Phrase, Verb, Symbol) -->
    { verb_persons(Verb, Persons) },
    (   { fits(Phrase, Persons) }
    ->  govern(Phrase, Persons, subject(Verb), Agreeing)
    ;   govern(Phrase, Persons, subject(Verb), Agreeing)
    ;   { symbol([case(nominative)], Nominative) },
        govern(Phrase, Nominative, subject(Verb), Agreeing),
        { Agreeing = np(_, _, Forms, _),
          nearest(Forms, Wanted, _),
          Wanted /\ Persons =:= 0
        },
        unmet(agreement(Verb, Wanted, Phrase))
    ),
    { Agreeing = np(_, _, Merged, _),
      nearest(Merged, Readings, _),
      (   Readings /\ Persons =:= 0
      ->  Symbol = Readings
      ;   unify(Readings, Persons, Symbol)
      )
    }.
