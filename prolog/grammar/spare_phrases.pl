:- encoding(utf8).
:- module(spare_phrases,
          [ without_slot//4
          ]).
:- use_module('../parser/notation').
:- use_module('../parser/chart').
:- use_module('../symbols').
:- use_module('../semantics').
:- use_module('../lexicon').
:- use_module('../lexicon/verb_classes').
:- use_module(agreement).
:- use_module(frames).
:- use_module(reflexives).

/** <module> Noun phrases for which the verb has no slot */

%!  without_slot(+Phrase, +Clause, +Subject, +Spare)// is nondet.
%
%   Phrase is a free dative or a pronoun too many. If Spare is 1, it may be anything.

% "Er trägt ihr den Koffer.", "Der Ball fällt ihr auf den Fuß.", "Sie ist ihm auf der Spur."
without_slot(Phrase, clause(_, _, Verb, _, Others), Subject, _) -->
    { Phrase = np(From, To, _, head(_, Kind, _, Classes, _)),
      symbol([case(dative)], Dative),
      fits(Phrase, Dative),
      (   Kind == personal
      ->  true
      ;   is_a(Classes, animate),
          symbol([case(nominative)], Nominative),
          \+ ( Kind == noun, To =:= From + 1, fits(Phrase, Nominative) )
      ),
      ( same_person(Phrase, Subject) -> names_body_part(To) ; true )
    },
    (   { names_body_part(To) ; judges_degree(To) }
    ->  prefer(unlikely_dative)
    ;   { happens_to_someone(Verb, Subject) }
    ->  doubt(dative_in_idiom, From, To)
    ;   { Verb = word(_, verb(sein, _, _)), memberchk(pp(To, _, _, _), Others) }
    ->  doubt(dative_in_idiom, From, To)
    ;   doubt(free_dative, From, To)
    ),
    govern(Phrase, Dative, object(Verb)).
% "Er steht [sich] auf."
without_slot(Phrase, clause(_, word(_, verb(_, _, Form)), Verb, _, _), _, _) -->
    { Phrase = np(_, _, forms(Written, _, _, _), head(_, Kind, Lemma, _, _)),
      (   Kind == reflexive
      ->  true
      ;   Kind == personal,
          memberchk(Lemma, [ich, du, wir]),
          value_of(Written, case, accusative),
          Form = finite(_, Persons),
          in_any_case(Persons, SamePerson),
          SamePerson /\ Written =\= 0
      ),
      Verb = word(_, verb(Main, _, _)),
      \+ governs(Main, refl, _),
      verb_entry(Main, _, [Commonest|_]),
      \+ take(acc, Commonest, _),
      ( verb_entry(Main, sein, _) -> true ; \+ take(dat, Commonest, _) )
    },
    unmet(no_reflexive(Phrase, Verb)).
% "Ich trinke [ich] Tee.", "Die Kinder [sie] spielen."
without_slot(Phrase, _, subject(Persons, Subject), _) -->
    { Phrase = np(At, _, _, head(_, personal, Lemma, _, _)),
      Subject = np(SubjectAt, To, _, head(_, Kind, Own, _, _)),
      SubjectAt < At,
      ( Kind == personal -> Own == Lemma ; To =:= At, Lemma \== es ),
      fits(Phrase, Persons)
    },
    unmet(no_subject(Phrase, Subject)).
without_slot(np(From, To, _, _), _, _, 1) -->
    doubt(stray_phrase, From, To).

% "[Der Ball fällt ihr] auf den Fuß", "[Er zerreißt mir] die Hose": the dative says whose.
names_body_part(From) :-
    between(0, 5, Step),
    Article is From + Step,
    Noun is Article + 1,
    ( reading_at(Article, determiner(der, _, _)) ; reading_at(Article, contraction(_, _, _)) ),
    likely_at(Noun, noun(_, _, Classes, _)),
    is_a(Classes, [body_part, clothing]),
    !.

% "[Das dauert mir] zu lange", "[Er redet mir] viel zu schnell"
judges_degree(At) :-
    between(0, 3, Step),
    Degree is At + Step,
    Next is Degree + 1,
    reading_at(Degree, form(zu)),
    ( likely_at(Next, adjective(_, _, _, '', plain)) ; reading_at(Next, form(lange)) ),
    !.

% "Mir läuft die Nase": a thing does something that needs no object.
happens_to_someone(word(_, verb(Verb, _, _)), subject(_, Subject)) :-
    Subject = np(_, _, _, head(_, noun, _, Classes, _)),
    \+ is_a(Classes, [animate, group, organization]),
    \+ copula(Verb),
    \+ affects_people(Verb),
    (   is_a(Classes, body_part)
    ;   verb_entry(Verb, _, Frames),
        member(Frame, Frames),
        memberchk(Frame, [[], [place], [opt(place)], [direction], [opt(direction)]])
    ),
    !.
