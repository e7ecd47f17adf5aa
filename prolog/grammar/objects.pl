:- encoding(utf8).
:- module(objects,
          [ objects//5,
            left_over//4,
            fills//3,
            take/3
          ]).
:- use_module('../parser/notation').
:- use_module('../parser/chart').
:- use_module('../symbols').
:- use_module('../semantics').
:- use_module('../lexicon').
:- use_module('../lexicon/pronouns').
:- use_module('../lexicon/set_phrases').
:- use_module(agreement).

/** <module> Objects and predicate nouns: filling the slots of a frame */

%!  take(?Slot, +Slots0:list, -Slots:list) is nondet.

take(Slot, [First|Slots], Slots) :-
    (   First = opt(Optional)
    ->  Slot = Optional
    ;   Slot = First
    ).
take(Slot, [Other|Slots0], [Other|Slots]) :-
    take(Slot, Slots0, Slots).

%!  objects(+Phrases, +Clause, +Subject, +Slots0, -Slots)// is nondet.

objects([], _, _, Slots, Slots) -->
    [].
objects([Phrase|Phrases], Clause, Subject, Slots0, Slots) -->
    (   { take(Slot, Slots0, Slots1) },
        object(Slot, Phrase, Clause, Subject, Slots1)
    ;   { Slots1 = Slots0 },
        without_slot(Phrase, Clause)
    ),
    objects(Phrases, Clause, Subject, Slots1, Slots).

% "Ich sehe den Mann."
object(acc, Phrase, Clause, Subject, _) -->
    case_object(acc, accusative, Phrase, Clause, Subject).
% "Ich helfe dem Mann."
object(dat, Phrase, Clause, Subject, Others) -->
    dative_is_plausible(Phrase, Clause, Others),
    case_object(dat, dative, Phrase, Clause, Subject).
% "Wir gedenken der Toten.", "Ich bin der Meinung."
object(gen, Phrase, Clause, Subject, _) -->
    { Clause = clause(_, _, word(_, verb(Verb, _, _)), _, _),
      Phrase = np(_, _, _, head(_, _, Noun, _, _)),
      (   Verb == sein
      ->  memberchk(Noun, ['Meinung', 'Ansicht', 'Auffassung', 'Überzeugung', 'Laune', 'Art', 'Natur',
                           'Herkunft', 'Ursprung'])
      ;   true
      )
    },
    case_object(gen, genitive, Phrase, Clause, Subject).
% "Er ist seinem Vater ähnlich."
object(adjective(Slot), Phrase, clause(_, _, Verb, _, _), _, _) -->
    { case_symbol(Slot, Expected), fits(Phrase, Expected) },
    govern(Phrase, Expected, object(Verb)),
    prefer(object_of_adjective).
% "Ich freue mich."
object(refl, Phrase, Clause, Subject, _) -->
    reflexive(Phrase, accusative, Clause, Subject).
% "Ich merke mir das."
object(refl_dat, Phrase, Clause, Subject, _) -->
    reflexive(Phrase, dative, Clause, Subject).
% "Sie ist eine gute Ärztin.", "Ich finde das eine gute Idee."
object(predicate, Phrase, clause(_, _, Verb, _, _), Subject, _) -->
    { Verb = word(_, verb(Lemma, _, _)),
      (   memberchk(Lemma, [finden, nennen])
      ->  symbol([case(accusative)], Expected)
      ;   symbol([case(nominative)], Expected)
      ),
      can_be_predicate(Phrase, Subject)
    },
    govern(Phrase, Expected, predicate(Verb)),
    fills(Phrase, predicate, Verb).
% "Ich warte [auf] den Bus."
object(Preposition+Case, Phrase, clause(_, _, Verb, _, Others), _, _) -->
    { \+ memberchk(pp(_, _, Preposition, _), Others),
      Phrase = np(_, _, _, head(_, Kind, _, _, _)),
      memberchk(Kind, [noun, name, personal, coordination]),
      symbol([case(or(accusative, dative))], Oblique),
      fits(Phrase, Oblique)
    },
    unmet(preposition(Verb, Phrase, Preposition, Case)).

case_object(Slot, Case, Phrase, Clause, Subject) -->
    (   { Phrase = np(_, _, _, head(_, reflexive, _, _, _)) }
    ->  reflexive(Phrase, Case, Clause, Subject)
    ;   { Clause = clause(_, _, Verb, _, _),
          case_symbol(Case, Expected)
        },
        govern(Phrase, Expected, object(Verb)),
        fills(Phrase, Slot, Verb)
    ).

% With a copula only "mir" and its kin are datives. Beside an accusative, a dative is mostly a person.
dative_is_plausible(Phrase, clause(_, _, word(_, verb(Verb, _, _)), _, _), Others) -->
    { Phrase = np(_, _, _, head(_, Kind, _, Classes, Article)) },
    (   { memberchk(Verb, [sein, werden, bleiben]) }
    ->  { symbol([case(dative)], Dative), fits(Phrase, Dative) },
        (   { Kind == personal ; Kind == question }
        ->  []
        ;   { Article \== lacking, ( Kind == name ; is_a(Classes, [animate, group]) ) },
            prefer(unlikely_dative)
        )
    ;   { Kind == noun, take(acc, Others, _), \+ is_a(Classes, [animate, group, organization]) }
    ->  prefer(unlikely_dative)
    ;   []
    ).

% "Das sind meine Eltern": here "das" is the predicate, for the verb follows the plural.
can_be_predicate(np(At, _, Forms, head(_, Kind, Lemma, _, _)), subject(_, Subject)) :-
    (   Kind == personal
    ->  Lemma == es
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

reflexive(Phrase, Case, clause(_, _, Verb, _, _), subject(Persons, _)) -->
    { Phrase = np(_, _, forms(Written, _, _, _), head(_, Kind, Lemma, _, _)),
      (   Kind == personal
      ->  memberchk(Lemma, [ich, du, wir, ihr]),
          \+ value_of(Written, case, nominative)
      ;   memberchk(Kind, [reflexive, reciprocal])
      ),
      in_any_case(Persons, SamePerson),
      case_symbol(Case, InCase),
      unify(SamePerson, InCase, Expected)
    },
    (   { Written /\ Expected =\= 0 }
    ->  []
    ;   { Kind == reflexive ; Written /\ SamePerson =\= 0 }
    ->  { reflexive_form(Persons, Case, Form) },
        unmet(reflexive_agreement(Phrase, Verb, Expected, Form))
    ),
    note(role(object, Phrase)).

% "Er trägt ihr den Koffer."
without_slot(Phrase, clause(_, _, Verb, _, _)) -->
    { Phrase = np(From, To, _, head(_, Kind, _, Classes, _)),
      symbol([case(dative)], Dative),
      fits(Phrase, Dative),
      (   Kind == personal
      ->  true
      ;   is_a(Classes, animate)
      )
    },
    doubt(free_dative, From, To),
    govern(Phrase, Dative, object(Verb)).
% "Er steht [sich] auf."
without_slot(Phrase, clause(_, word(_, verb(_, _, Form)), Verb, _, _)) -->
    { Phrase = np(_, _, forms(Written, _, _, _), head(_, Kind, Lemma, _, _)),
      Verb = word(_, verb(Main, _, _)),
      \+ governs(Main, acc, _),
      \+ governs(Main, dat, _),
      (   Kind == reflexive
      ->  true
      ;   Kind == personal,
          memberchk(Lemma, [ich, du, wir]),
          value_of(Written, case, accusative),
          Form = finite(_, Persons),
          in_any_case(Persons, SamePerson),
          SamePerson /\ Written =\= 0
      )
    },
    unmet(no_reflexive(Phrase, Verb)).
without_slot(np(From, To, _, _), _) -->
    doubt(stray_phrase, From, To).

%!  fills(+Phrase, +Role, +Verb)// is semidet.
%
%   Checks the article and the meaning of a phrase that has found its role.

fills(Phrase, Role, Verb) -->
    note(role(Role, Phrase)),
    (   { Phrase = np(_, _, _, head(_, noun, Noun, Classes, Article)) }
    ->  { Verb = word(_, verb(Lemma, _, _)) },
        (   { Article == lacking, \+ may_be_bare(Role, Noun, Classes, Lemma) }
        ->  unmet(article(Phrase, Role))
        ;   []
        ),
        (   { violates(Lemma, Role, Classes, Wanted) }
        ->  unmet(meaning(Verb, Phrase, Role, classes(Wanted), classes(Classes)))
        ;   []
        )
    ;   []
    ).

% "Sie ist Ärztin.", "Heute ist Montag.", "Er spielt Klavier.", "Sie fährt Auto."
may_be_bare(predicate, _, Classes, _) :-
    \+ ( concrete(Classes), \+ is_a(Classes, person) ).
may_be_bare(_, _, Classes, _) :-
    is_a(Classes, [time, title, relative, game, language, school_subject]).
may_be_bare(acc, _, Classes, Verb) :-
    memberchk(Verb, [spielen, lernen, üben]),
    is_a(Classes, instrument).
may_be_bare(acc, _, Classes, _) :-
    is_a(Classes, food).
may_be_bare(acc, Noun, _, Verb) :-
    bare_object(Noun, Verb).

%!  left_over(+Slots, +Clause, +Subject, +Objects)// is semidet.
%
%   What the unfilled slots cost.

left_over([], _, _, _) -->
    [].
left_over([Slot|Slots], Clause, Subject, Objects) -->
    (   { Slot = opt(_) }
    ->  []
    ;   unfilled(Slot, Clause, Subject, Objects)
    ->  []
    ),
    left_over(Slots, Clause, Subject, Objects).

unfilled(Slot, clause(Mode, Highest, Verb, _, _), subject(Persons, Subject), _) -->
    { memberchk(Slot-Case, [refl-accusative, refl_dat-dative]) },
    !,
    (   { Mode == elliptic }
    ->  prefer(gapping)
    ;   { reflexive_form(Persons, Case, Form),
          reflexive_place(Mode, Highest, Subject, Gap)
        },
        unmet(reflexive(Verb, gap(Gap), Form))
    ).
unfilled(Preposition+_, clause(_, _, _, _, Others), _, _) -->
    { memberchk(pp(_, _, Preposition, _), Others) },
    !.
unfilled(Slot, Clause, _, Objects) -->
    { Clause = clause(Mode, _, word(At, _), _, Others) },
    (   { present(Slot, Others) }
    ->  []
    ;   { Slot == clause ; Slot == zu },
        \+ ahead(stop),
        \+ ahead(end)
    ->  []
    ;   { Slot == inf }
    ->  { fail }
    ;   { Mode == elliptic }
    ->  prefer(gapping)
    ;   { Next is At + 1 },
        (   { Slot == acc, Objects \== [] }
        ->  doubt(object_passed_over, At, Next)
        ;   { Slot == acc ; Slot == dat },
            ( ahead(mark(',')) ; ahead(conjunction(_, _)) )
        ->  prefer(object_follows)
        ;   doubt(incomplete, At, Next)
        )
    ).

present(clause, Others) :- memberchk(clause(_), Others).
present(zu, Others) :- memberchk(clause(infinitive), Others).
present(acc, Others) :- memberchk(clause(Kind), Others), Kind \== adverbial.
present(als, Others) :- memberchk(comparison, Others).
present(place, [_|_]).
present(place, []).
present(direction, Others) :-
    ( memberchk(direction, Others) ; memberchk(pp(_, _, _, _), Others) ; memberchk(state, Others) ).
present(adjective, Others) :-
    ( memberchk(word(_, adjective(_, _, _, _, _)), Others) ; memberchk(state, Others)
    ; memberchk(comparison, Others)
    ).
present(predicate, Others) :-
    present(adjective, Others).

% The pronoun follows the finite verb, or a subject that follows that or opens the clause.
reflexive_place(Mode, word(VerbAt, verb(_, _, Form)), Subject, Gap) :-
    (   Mode = own(Start), Start =< VerbAt
    ->  ( Subject = np(_, To, _, _), To =< VerbAt -> Gap is max(Start, To) ; Gap = Start )
    ;   Form = finite(_, _)
    ->  Next is VerbAt + 1,
        ( Subject = np(Next, To, _, head(_, personal, _, _, _)) -> Gap = To ; Gap = Next )
    ;   clause_start(VerbAt, Gap)
    ).

clause_start(At, Start) :-
    Previous is At - 1,
    (   ( Previous =:= 0 ; reading_at(Previous, mark(_)) ; reading_at(Previous, conjunction(_, plain)) )
    ->  ( reading_at(At, infinitive_opener(_)) -> Start is At + 1 ; Start = At )
    ;   clause_start(Previous, Start)
    ).
