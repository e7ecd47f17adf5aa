:- encoding(utf8).
:- module(objects,
          [ objects//7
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
:- use_module(reflexives).
:- use_module(spare_phrases).

/** <module> Objects and predicate nouns: filling the slots of a frame */

%!  objects(+Phrases, +Clause, +Subject, +Spare, +Frames0, -Frames, -Filled)// is nondet.
%
%   Spare is 1 if there is one phrase too many. Filled lists the slots taken.

objects([], _, _, _, Frames, Frames, []) -->
    [].
objects([Phrase|Phrases], Clause, Subject, Spare0, Frames0, Frames, [Slot|Filled]) -->
    (   { open_slots(Frames0, Slots),
          member(Slot, Slots)
        },
        object(Slot, Phrase, Clause, Subject, Phrases),
        { fill(Slot, Frames0, Frames1), Spare = Spare0 }
    ;   without_slot(Phrase, Clause, Subject, Spare0),
        { Slot = none, Frames1 = Frames0, Spare = 0 }
    ),
    objects(Phrases, Clause, Subject, Spare, Frames1, Frames, Filled).

% "Ich sehe den Mann."
object(acc, Phrase, Clause, Subject, _) -->
    { may_be_accusative(Phrase, Clause) },
    \+ clause_is_the_object(Phrase, Clause),
    fronted_object(Phrase, Clause, Subject),
    ( { is_capitalised_infinitive(Phrase, Clause) } -> prefer(infinitive_as_noun) ; [] ),
    case_object(acc, accusative, Phrase, Clause, Subject).
% "Ich höre die Kinder singen."
object(actor, Phrase, clause(_, _, Verb, _, _), _, _) -->
    { symbol([case(accusative)], Accusative) },
    govern(Phrase, Accusative, object(Verb)).
% "Ich helfe dem Mann."
object(dat, Phrase, Clause, Subject, _) -->
    {   Phrase \= np(_, _, _, head(_, personal, es, _, _))
    ;   symbol([case(dative)], Dative), fits(Phrase, Dative)
    },
    !,
    { Phrase \= np(_, _, _, head(_, _, was, _, _)) },
    case_object(dat, dative, Phrase, Clause, Subject),
    dative_is_plausible(Phrase, Clause).
% "Wir gedenken der Toten.", "Ich bin der Meinung."
object(gen, Phrase, Clause, Subject, _) -->
    { Clause = clause(_, _, word(_, verb(Verb, _, _)), _, _),
      Phrase = np(_, _, _, head(_, _, Noun, _, _)),
      (   Verb == sein
      ->  memberchk(Noun, ['Meinung', 'Ansicht', 'Auffassung', 'Überzeugung', 'Laune', 'Art',
                           'Natur', 'Herkunft', 'Ursprung'])
      ;   symbol([case(genitive)], Genitive),
          (   fits(Phrase, Genitive)
          ->  true
          ;   verb_entry(Verb, _, [Commonest|_]),
              memberchk(gen, Commonest)
          )
      )
    },
    case_object(gen, genitive, Phrase, Clause, Subject).
% "Er ist seinem Vater ähnlich."
object(adjective(Slot, Adjective, At), Phrase, clause(_, _, Verb, _, _), _, _) -->
    {   case_symbol(Slot, Expected),
        fits(Phrase, Expected),
        Phrase = np(From, _, _, head(_, Kind, _, Classes, Article)),
        Article \== lacking,
        (   Slot == acc
        ->  (   memberchk(Adjective, [gewohnt, wert, los, leid, satt, schuldig])
            ;   is_a(Classes, [measure, time])
            )
        ;   Slot == dat
        ->  % In "gut Essen" the noun is no dative, though it could be by its form.
            symbol([case(nominative)], Nominative),
            \+ ( Kind-Article == noun-none, fits(Phrase, Nominative), From > At )
        ;   From < At
        )
    ->  true
    },
    govern(Phrase, Expected, object(Verb)),
    prefer(object_of_adjective).
% "Ich freue mich."
object(refl, Phrase, Clause, Subject, _) -->
    \+ clause_is_the_object(Phrase, Clause),
    reflexive(Phrase, accusative, Clause, Subject).
% "Ich merke mir das."
object(refl_dat, Phrase, Clause, Subject, _) -->
    reflexive(Phrase, dative, Clause, Subject).
% "Sie ist eine gute Ärztin.", "Ich finde das eine gute Idee."
object(predicate, Phrase, clause(_, _, Verb, Voice, _), Subject, _) -->
    { Verb = word(_, verb(Lemma, _, _)),
      (   memberchk(Lemma, [finden, nennen]), Voice \== passive
      ->  symbol([case(accusative)], Expected)
      ;   symbol([case(nominative)], Expected)
      ),
      \+ ( Lemma == bleiben,
           Phrase = np(_, _, _, head(_, _, _, Classes, _)),
           is_a(Classes, time_unit)
         ),
      can_be_predicate(Phrase, Subject)
    },
    govern(Phrase, Expected, predicate(Verb)),
    fills(Phrase, predicate, Verb).
% "Ich warte [auf] den Bus."
object(Preposition+Case, Phrase, clause(_, _, Verb, _, Others), _, _) -->
    { Phrase = np(_, _, _, head(_, Kind, Noun, _, Article)),
      memberchk(Kind, [noun, name, personal, coordination]),
      Article \== lacking,
      Noun \== es,
      symbol([case(or(accusative, dative))], Oblique),
      fits(Phrase, Oblique),
      Verb = word(_, verb(Lemma, _, _)),
      verb_entry(Lemma, _, [Commonest|Rarer]),
      (   take(Preposition+Case, Commonest, _)
      ->  % Where the verb has a plain object too, one more is no sign of a lost preposition.
          (   memberchk(Preposition+Case, Commonest)
          ->  true
          ;   \+ take(acc, Commonest, _), \+ take(dat, Commonest, _)
          )
      ;   person_is_dative(Lemma),
          Preposition == an,
          member(Frame, Rarer),
          take(an+Case, Frame, _)
      ->  true
      ),
      \+ memberchk(pp(_, _, Preposition, _), Others)
    },
    unmet(preposition(Verb, Phrase, Preposition, Case)).
% "Ich wohne [in] Bonn."
object(place, Phrase, clause(_, _, Verb, _, Others), _, _) -->
    { place_name(Phrase, Others), Verb \= word(_, verb(sein, _, _)) },
    unmet(preposition(Verb, Phrase, in, dat)).
% "Ich fahre [nach] Bonn."
object(direction, Phrase, clause(_, _, Verb, _, Others), _, _) -->
    { place_name(Phrase, Others) },
    unmet(preposition(Verb, Phrase, nach, dat)).

place_name(np(_, _, _, head(_, name, _, Classes, none)), Others) :-
    is_a(Classes, [city, country]),
    \+ memberchk(pp(_, _, _, _), Others).

% "Die Kinder singt ein Lied" could mean that a song sings them. It does not.
fronted_object(Phrase, clause(_, _, word(_, verb(Verb, _, _)), _, _), subject(_, Subject)) -->
    (   { thing_acts_on_person(Subject, Verb, Phrase) }
    ->  prefer(thing_acts_on_person)
    ;   { indefinite_has_or_makes(Subject, Verb, Phrase) }
    ->  prefer(thing_acts_on_person)
    ;   []
    ).

% "Die Kinder singt ein Lied", with "ein Lied" as its subject
thing_acts_on_person(np(SubjectAt, _, _, head(_, noun, _, Classes, _)), Verb, Phrase) :-
    Phrase = np(At, _, _, head(_, Kind, Lemma, Own, _)),
    At < SubjectAt,
    (   Kind == personal
    ->  memberchk(Lemma, [sie, 'Sie'])
    ;   Kind == adjective
    ->  true
    ;   is_a(Own, person)
    ),
    symbol([case(nominative)], Nominative),
    fits(Phrase, Nominative),
    Classes \== [],
    \+ is_a(Classes, [animate, group, organization]),
    \+ affects_people(Verb).

% "Die Nacht macht kein Spaß", with "kein Spaß" as its subject
indefinite_has_or_makes(np(SubjectAt, _, _, head(_, SubjectKind, _, Classes, _)), Verb, Phrase) :-
    Phrase = np(At, _, _, _),
    At < SubjectAt,
    memberchk(SubjectKind, [noun, coordination]),
    memberchk(Verb, [haben, machen]),
    reading_at(SubjectAt, determiner(_, Article, _)),
    memberchk(Article, [negative, indefinite]),
    ( Verb == machen -> \+ is_a(Classes, [animate, group, organization, machine]) ; true ),
    symbol([case(nominative)], Nominative),
    fits(Phrase, Nominative),
    \+ ( Phrase = np(_, _, _, head(_, Kind, _, _, _)),
         memberchk(Kind, [demonstrative, question, relative])
       ).

% "Hier kann man gut Leben"
is_capitalised_infinitive(np(_, _, _, head(At, noun, _, Classes, none)), Clause) :-
    Clause = clause(_, _, word(_, verb(Verb, _, _)), _, _),
    memberchk(Verb, [können, müssen, sollen, dürfen]),
    reading_at(At, verb(_, _, infinitive)),
    \+ is_a(Classes, [language, game]).

% As an object "es" cannot open a clause. With some verbs no person is accusative.
may_be_accusative(np(From, _, _, head(_, Kind, Lemma, Classes, _)), Clause) :-
    Clause = clause(Mode, word(VerbAt, _), word(_, verb(Verb, _, _)), _, Others),
    (   Lemma == es
    ->  \+ ( Mode = own(Gap), Gap > VerbAt, From < VerbAt )
    ;   Kind == name, is_a(Classes, [city, country])
    ->  \+ verb_entry(Verb, motion, _)
    ;   Verb == machen, Kind == personal, Classes \== []
    ->  member(Result, Others),
        Result \= clause(_),
        !
    ;   person_is_dative(Verb),
        \+ ( Kind == noun, follows_dative(From) )
    ->  \+ ( Kind == personal, Classes \== [] ),
        ( Kind == personal -> true ; \+ only(Classes, person) )
    ;   true
    ).

% "[Sie schenkte ihm] einen Sohn"
follows_dative(At) :-
    Before is At - 1,
    reading_at(Before, form(Pronoun)),
    memberchk(Pronoun, [mir, dir, ihm, ihnen, 'Ihnen']).

% "Ich stelle mich vor, dass ...", "Sie erklärt ihn, warum ...": the person is then a dative.
clause_is_the_object(np(_, _, _, head(_, personal, Pronoun, _, _)), Clause) -->
    { Clause = clause(_, _, word(_, verb(Verb, _, _)), _, _) },
    word(mark(',')),
    ( ahead(form(dass)) ; ahead(form(ob)) ; ahead(question_word(_)), \+ ahead(form(wie)) ),
    { Pronoun \== es,
      ( person_is_dative(Verb) ; memberchk(Verb, [merken, überlegen, vorstellen]) ),
      \+ reading_at(_, pronominal(_, demonstrative))
    }.

case_object(Slot, Case, Phrase, Clause, Subject) -->
    (   { Phrase = np(_, _, _, head(_, reflexive, _, _, _)) ; same_person(Phrase, Subject) }
    ->  { Clause = clause(_, _, word(_, verb(Lemma, _, _)), _, Others),
          % Verbs of movement and change are never reflexive.
          ( verb_entry(Lemma, sein, _) -> Lemma == sein, Others \== [] ; Lemma \== heißen )
        },
        reflexive(Phrase, Case, Clause, Subject)
    ;   { Clause = clause(_, _, Verb, _, _),
          case_symbol(Case, Expected)
        },
        govern(Phrase, Expected, object(Verb)),
        fills(Phrase, Slot, Verb)
    ).

% With a copula only "mir" and its kin are datives. Unless the verb needs one, a dative is
% mostly a person.
dative_is_plausible(Phrase, clause(_, _, word(_, verb(Verb, _, _)), _, _)) -->
    { Phrase = np(_, _, _, head(_, Kind, _, Classes, Article)),
      symbol([case(dative)], Dative),
      symbol([case(dative), number(singular)], DativeSingular)
    },
    (   { copula(Verb) }
    ->  { fits(Phrase, Dative) },
        (   { Kind == personal ; Kind == question }
        ->  []
        ;   { Article \== lacking,
              ( memberchk(Kind, [name, adjective, indefinite]) ; is_a(Classes, [animate, group]) )
            },
            prefer(unlikely_dative)
        )
    ;   {   memberchk(Kind, [personal, reflexive, question])
        ;   memberchk(Kind, [indefinite, demonstrative, relative, adjective]), fits(Phrase, Dative)
        ;   is_a(Classes, [animate, group, organization])
        ;   violates(Verb, dat, Classes, _), fits(Phrase, DativeSingular)
        ;   verb_entry(Verb, _, [Commonest|_]),
          ( memberchk(dat, Commonest) ; take(dat, Commonest, _), \+ take(acc, Commonest, _) )
        }
    ->  []
    ;   { Kind == relative }
    ->  prefer(second_choice)
    ;   { fits(Phrase, Dative) },
        (   { Article == none ; Article == lacking ; concrete(Classes) }
        ->  prefer(thing_as_dative)
        ;   prefer(unlikely_dative)
        )
    ).

% "Das sind meine Eltern": here "das" is the predicate, for the verb follows the plural.
% Of the personal pronouns only "es" is one, except in "wenn ich du wäre".
can_be_predicate(np(At, To, Forms, head(_, Kind, Lemma, _, _)), subject(_, Subject)) :-
    (   Kind == personal
    ->  ( Lemma == es -> true ; reading_at(To, verb(sein, _, finite(subjunctive2, _))) )
    ;   Subject = np(SubjectAt, _, _, head(_, SubjectKind, SubjectLemma, _, _))
    ->  nearest(Forms, Readings, _),
        (   value_of(Readings, number, singular)
        ->  true
        ;   Subject = np(_, _, forms(Written, _, _, _), _),
            (   value_of(Written, number, plural)
            ->  true
            ;   At > SubjectAt,
                SubjectKind \== demonstrative,
                SubjectLemma \== es,
                Kind == coordination
            )
        )
    ;   true
    ).
