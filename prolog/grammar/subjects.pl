:- encoding(utf8).
:- module(subjects,
          [ subject//6
          ]).
:- use_module('../parser/notation').
:- use_module('../parser/chart').
:- use_module('../symbols').
:- use_module('../semantics').
:- use_module('../lexicon').
:- use_module('../lexicon/verb_classes').
:- use_module(agreement).
:- use_module(frames).
:- use_module(role_checks).

/** <module> Finding the subject, and its agreement with the verb */

%!  subject(+Clause, +Frames0, -Frames, +Phrases, -Objects, -Subject)// is nondet.
%
%   Takes the subject out of Phrases. Subject is subject(Symbol, Phrase), with
%   `none` for a phrase that is not in the clause.

subject(Clause, Frames0, Frames, Phrases, Objects, Subject) -->
    { arg(1, Clause, Mode) },
    subject_in(Mode, Clause, Frames0, Frames, Phrases, Objects, Subject).

% "Der Hund bellt."
subject_in(own(_), Clause, Frames, Frames, Phrases, Objects, Subject) -->
    own_subject(Clause, Phrases, Objects, Subject).
% "Mir ist kalt.", "Wichtig ist, dass du kommst.", "Heute regnet [es]."
subject_in(own(Gap), Clause, Frames0, Frames, Phrases, Phrases, subject(Persons, none)) -->
    { \+ has_plain_subject(Phrases),
      Clause = clause(_, Verb, Main, Voice, Others),
      verb_persons(Verb, Persons),
      symbol([person(third), number(singular)], Third)
    },
    (   { Persons /\ Third =\= 0 },
        (   { fill(no_subject, Frames0, Frames), Frames \== [] }
        ;   % "Darüber lässt sich reden."
            { Voice == causative,
              Phrases = [np(_, _, _, head(_, reflexive, _, _, _))],
              Frames = Frames0
            }
        ;   clause_as_subject(Main, Voice, Others),
            { Frames = Frames0 }
        ),
        prefer(subjectless)
    ;   { \+ memberchk(expletive, Others), Persons =\= 0 },
        (   { Persons /\ Third =\= 0 },
            unmet(subject(Verb, gap(Gap), es)),
            { fill(es, Frames0, Frames), Frames \== [] }
        ;   unmet(subject(Verb, gap(Gap), any)),
            prefer(second_choice),
            { Frames = Frames0 }
        )
    ).
% "Sie kam und ging."
subject_in(shared(Symbol), clause(_, Verb, _, _, _), Frames, Frames, Phrases, Phrases,
           subject(Symbol, none)) -->
    { \+ has_plain_subject(Phrases),
      verb_persons(Verb, Persons)
    },
    (   { Persons /\ Symbol =\= 0 }
    ->  []
    ;   { Persons =\= 0 },
        unmet(agreement(Verb, Symbol, none))
    ).
% "Setz dich!", "ihn anzurufen"
subject_in(understood, clause(_, Verb, _, _, _), Frames, Frames, Phrases, Phrases,
           subject(Persons, none)) -->
    { \+ has_plain_subject(Phrases),
      verb_persons(Verb, Persons),
      Persons =\= 0
    }.
subject_in(elliptic, Clause, Frames, Frames, Phrases, Objects, Subject) -->
    (   subject_in(understood, Clause, Frames, Frames, Phrases, Objects, Subject)
    ;   own_subject(Clause, Phrases, Objects, Subject),
        prefer(gapping)
    ).

% "ich", "wir" and "man" are subjects, whatever else is wrong.
has_plain_subject([np(_, _, forms(Written, _, _, _), head(_, Kind, _, _, _))|Phrases]) :-
    symbol([case(neg(nominative))], Oblique),
    (   Kind == personal, Written /\ Oblique =:= 0
    ->  true
    ;   has_plain_subject(Phrases)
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
    (   { Voice == passive ; Voice == stative ; takes_clause_as_subject(Lemma) }
    ;   \+ \+ ( word(mark(',')), ahead(form(dass)) ),
        { \+ reporting_verb(Lemma), \+ governs(Lemma, clause, _), \+ governs(Lemma, es, _) }
    ),
    \+ \+ clause_follows(Lemma, Voice),
    !.

clause_follows(Lemma, Voice) -->
    (   word(mark(':'))
    ;   ( word(mark(',')) ; word(mark('–')) ; [] ),
        (   ( ahead(subordinator(_, _)) ; ahead(asking) )
        ;   ( before_next_mark(form(zu)) ; before_next_mark(verb(_, _, zu(_))) )
        ;   { Lemma == sein ; Voice \== active },
            behind(mark(_)),
            \+ ahead(verb(_, _, _))
        )
    ).

own_subject(Clause, Phrases, Objects, subject(Symbol, Phrase)) -->
    pick(Phrases, Phrase, Objects),
    { Clause = clause(_, Verb, Main, Voice, Others),
      may_be_subject(Phrase, Objects, Main, Others)
    },
    { \+ ( Phrase = np(_, _, _, head(_, noun, _, Classes, Article)),
           memberchk(Article, [none, lacking]),
           is_a(Classes, daytime),
           Main \= word(_, verb(sein, _, _))
         )
    },
    (   { passes_over_subject(Phrase, Objects, Verb) ; feels(Phrase, Main, Others) }
    ->  prefer(real_word)
    ;   []
    ),
    verb_agrees(Phrase, Verb, Symbol),
    (   { memberchk(Voice, [passive, stative, causative]) }
    ->  { \+ ( Voice == stative, cannot_undergo(Phrase, Main) ),
          \+ ( Voice == passive, stays_dative(Phrase, Main) )
        },
        fills(Phrase, passive_subject, Main)
    ;   fills(Phrase, subject, Main)
    ).

may_be_subject(np(_, _, _, head(_, Kind, _, _, _)), Objects, word(_, verb(Verb, _, _)), Others) :-
    (   Kind == personal
    ->  \+ memberchk(expletive, Others)
    ;   ( has_plain_subject(Objects) -> felt_by_dative(Verb) ; true ),
        % In "es gibt" and "es hat" the other phrase is the object.
        \+ ( Verb == geben, Objects = [np(_, _, _, head(_, _, es, _, _))] ),
        \+ ( memberchk(Verb, [geben, haben]), Objects == [], memberchk(expletive, Others) )
    ).

% In "Sie suchen ein Koch", it is not the verb that is wrong.
passes_over_subject(Phrase, [First|_], Verb) :-
    First = np(Earlier, _, _, head(_, personal, Pronoun, _, _)),
    Pronoun \== es,
    Phrase = np(From, _, _, _),
    Earlier < From,
    verb_persons(Verb, Persons),
    fits(First, Persons),
    \+ fits(Phrase, Persons).

% In "Meiner Tante geht gut" the dative is right, and "es" is missing.
feels(Phrase, word(_, verb(Verb, _, _)), Others) :-
    (   Verb == gehen
    ->  memberchk(word(_, adjective(Adjective, _, _, _, _)), Others),
        memberchk(Adjective, [gut, schlecht])
    ;   memberchk(Verb, [gutgehen, schlechtgehen])
    ),
    symbol([case(nominative)], Nominative),
    \+ fits(Phrase, Nominative).

% "Mir wurde gesagt", never "ich wurde gesagt".
stays_dative(np(_, _, _, head(_, personal, Pronoun, _, _)), word(_, verb(Verb, _, _))) :-
    memberchk(Pronoun, [ich, du, wir]),
    person_is_dative(Verb).

% "Ich bin gegessen" is a wrong perfect, not a state.
cannot_undergo(np(_, _, _, head(_, Kind, Lemma, Own, _)), word(At, verb(Verb, _, _))) :-
    ( Kind == personal, Lemma \== es -> Classes = [person] ; Classes = Own ),
    (   ( violates(Verb, acc, Classes, _) ; leaves_no_state(Verb, any) )
    ->  true
    ;   is_a(Classes, [person, group, organization]),
        \+ ( Before is At - 1,
             reading_at(Before, form(Degree)),
             memberchk(Degree, [gut, schlecht, hart, schwer, tief, zutiefst]),
             memberchk(Verb, [besuchen, treffen])
           ),
        (   ( person_is_dative(Verb) ; leaves_no_state(Verb, person) )
        ;   verb_entry(Verb, _, [Commonest|_]),
            \+ take(acc, Commonest, _),
            \+ governs(Verb, refl, [_]),
            \+ take(refl, Commonest, _)
        )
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
    ;   { counts_as_plural(Phrase), person_symbol('3p', Plural), Persons /\ Plural =\= 0 }
    ->  { symbol([case(nominative)], Nominative) },
        govern(Phrase, Nominative, subject(Verb), Agreeing)
    ;   govern(Phrase, Persons, subject(Verb), Agreeing)
    ;   { symbol([case(nominative)], Nominative),
          ( Persons =:= 0 -> fits(Phrase, Nominative) ; true )
        },
        govern(Phrase, Nominative, subject(Verb), Agreeing),
        { Agreeing = np(_, _, Forms, head(_, Kind, _, _, _)),
          nearest(Forms, Wanted, _),
          Wanted /\ Persons =:= 0
        },
        unmet(agreement(Verb, Wanted, Phrase)),
        % In "die Deutsche sind" the ending of the adjective is the likelier slip.
        ( { Kind == adjective } -> prefer(second_choice) ; [] )
    ),
    { Agreeing = np(_, _, Merged, _),
      nearest(Merged, Readings, _),
      (   Readings /\ Persons =:= 0
      ->  Symbol = Readings
      ;   unify(Readings, Persons, Symbol)
      )
    }.

% "Ein paar Grad fehlen.", "Eine Menge Leute kommen."
counts_as_plural(np(From, _, _, head(_, noun, _, _, _))) :-
    Second is From + 1,
    reading_at(Second, form(paar)).
counts_as_plural(np(_, To, _, head(At, noun, Lemma, _, _))) :-
    To > At + 1,
    memberchk(Lemma, ['Anzahl', 'Drittel', 'Dutzend', 'Haufen', 'Hälfte', 'Menge', 'Million',
                      'Reihe', 'Viertel', 'Vielzahl']).
