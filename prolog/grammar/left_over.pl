:- encoding(utf8).
:- module(left_over,
          [ left_over//4
          ]).
:- use_module('../parser/notation').
:- use_module('../parser/chart').
:- use_module('../lexicon').
:- use_module('../lexicon/particles').
:- use_module('../lexicon/pronouns').
:- use_module('../semantics').
:- use_module(frames).

/** <module> The slots that no noun phrase has taken

Most are optional, or are met by an adverbial or by a clause that follows. A
missing reflexive pronoun is an error. A missing object is only a doubt, since
German leaves out more than any list of frames allows.
*/

%!  left_over(+Frames, +Clause, +Subject, +Filled)// is nondet.

left_over(Frames, Clause, Subject, Filled) -->
    (   ( ahead(stop) ; ahead(end) ),
        \+ ahead(mark(':'))
    ->  { Next = stop }
    ;   ( ahead(mark(_)) ; ahead(conjunction(_, _)) )
    ->  { Next = pause }
    ;   { Next = words }
    ),
    { ( Filled == [] -> accounting_for_um(Frames, Clause, Possible) ; Possible = Frames ),
      unmet_slots(Possible, Clause, Subject, Next, Choices),
      member(Slots, Choices)
    },
    unfilled_slots(Slots, Clause, Subject, Filled, Next),
    lone_modal(Clause, Filled, Next).

% Except of times and places, "um" needs a frame that has it: "Es handelt [sich] um Geld".
accounting_for_um(Frames, clause(_, _, _, _, Parts), Possible) :-
    (   memberchk(pp(_, _, um, np(_, _, _, head(_, noun, _, Classes, _))), Parts),
        \+ is_a(Classes, [time, measure, place]),
        findall(Frame, ( member(Frame, Frames), take(um+acc, Frame, _) ), Found),
        Found \== []
    ->  Possible = Found
    ;   Possible = Frames
    ).

% What each frame still lacks; only [] if one of them lacks nothing.
unmet_slots([], _, _, _, []).
unmet_slots([Frame|Frames], Clause, Subject, Next, Choices) :-
    lacking(Frame, Clause, Subject, Next, Slots),
    (   Slots == []
    ->  Choices = [[]]
    ;   unmet_slots(Frames, Clause, Subject, Next, Others),
        ( Others == [[]] -> Choices = Others ; Choices = [Slots|Others] )
    ).

lacking([], _, _, _, []).
lacking([Slot|Frame], Clause, Subject, Next, Slots) :-
    arg(5, Clause, Parts),
    (   met(Slot, Parts, Subject, Next)
    ->  Slots = Others
    ;   Slots = [Slot|Others]
    ),
    lacking(Frame, Clause, Subject, Next, Others).

met(opt(_), _, _, _).
met(es, _, Subject, _) :- impersonal(Subject).
met(no_subject, Parts, Subject, _) :- ( impersonal(Subject) ; memberchk(expletive, Parts) ).
met(Preposition+_, Parts, _, _) :- memberchk(pp(_, _, Preposition, _), Parts).
met(clause, Parts, _, Next) :- ( Next \== stop ; memberchk(clause(_), Parts) ).
met(zu, Parts, _, Next) :- ( Next \== stop ; memberchk(clause(infinitive), Parts) ).
met(acc, Parts, _, _) :- memberchk(clause(Kind), Parts), Kind \== adverbial.
% "Du hast recht.", "Ich habe frei."
met(acc, Parts, _, _) :-
    member(word(_, adjective(Word, _, _, _, _)), Parts),
    memberchk(Word, [recht, unrecht, frei]).
met(als, Parts, _, _) :- memberchk(comparison, Parts).
met(place, _, _, _).
met(direction, Parts, _, _) :-
    ( memberchk(direction, Parts) ; memberchk(pp(_, _, _, _), Parts) ; memberchk(state, Parts) ).
met(adjective, Parts, _, Next) :- ( described(Parts) ; Next == pause ).
met(predicate, Parts, _, _) :- described(Parts).

described(Parts) :-
    (   memberchk(word(_, adjective(_, _, _, _, _)), Parts)
    ;   memberchk(state, Parts)
    ;   memberchk(comparison, Parts)
    ).

impersonal(subject(_, np(_, _, _, head(_, _, es, _, _)))).
impersonal(subject(Symbol, none)) :-
    symbol([case(nominative), person(third), number(singular), gender(neuter)], Neuter),
    symbol([gender(masculine), person(third), number(singular)], Masculine),
    Symbol /\ Neuter =\= 0,
    symbol([case(nominative)], Anyone),
    ( Symbol /\ Masculine =:= 0 ; Symbol =:= Anyone ).

unfilled_slots([], _, _, _, _) -->
    [].
unfilled_slots([Slot|Slots], Clause, Subject, Filled, Next) -->
    { \+ memberchk(Slot, [es, no_subject, inf]) },
    unfilled(Slot, Clause, Subject, Filled, Next),
    unfilled_slots(Slots, Clause, Subject, Filled, Next).

unfilled(_, clause(elliptic, _, _, _, _), _, _, _) -->
    !,
    prefer(gapping).
unfilled(Slot, clause(Mode, Highest, Verb, _, _), subject(Persons, Subject), _, _) -->
    { Slot == refl -> Case = accusative ; Slot == refl_dat, Case = dative },
    !,
    unmet(reflexive(Verb, gap(Gap), Form)),
    { reflexive_form(Persons, Case, Form),
      reflexive_place(Mode, Highest, Subject, Gap)
    }.
unfilled(Slot, clause(Mode, _, word(At, verb(Lemma, _, _)), _, Parts), _, Filled, Next) -->
    { To is At + 1 },
    (   { Slot == actor }
    ->  prefer(object_follows)
    ;   { Slot == acc, Filled \== [] },
        \+ \+ ( word(mark(',')), literal(was) )
    ->  prefer(object_follows)
    ;   { Filled == [], ( Lemma == geben ; reflexive_with(Lemma, Parts) ) }
    ->  doubt(object_passed_over, At, To)
    ;   { Slot == acc,
          ( Filled \== [] ; mostly_reflexive(Lemma) ; Mode = own(_), often_reflexive(Lemma) )
        }
    ->  doubt(object_passed_over, At, To)
    ;   { Slot == acc ; Slot == dat },
        { Next == pause }
    ->  prefer(object_follows)
    ;   { Slot == dat, Filled \== [] }
    ->  doubt(object_passed_over, At, To)
    ;   { Slot == acc,
          memberchk(pp(_, _, Preposition, _), Parts),
          reading_at(At, separable(_, Preposition))
        }
    ->  doubt(half_a_frame, At, To)
    ;   { ( Filled \== [] ; mostly_reflexive(Lemma) ), \+ memberchk(Slot, [acc, dat, predicate]) }
    ->  doubt(half_a_frame, At, To)
    ;   doubt(incomplete, At, To)
    ).

% "Ich freue" lacks "mich", though there is also "Das freut ihn".
mostly_reflexive(Lemma) :-
    verb_entry(Lemma, _, [Commonest|_]),
    memberchk(refl, Commonest).

% "Ich treffe [mich] mit Freunden"
reflexive_with(Lemma, Parts) :-
    member(pp(_, _, Preposition, _), Parts),
    governs(Lemma, Preposition+_, Frame),
    memberchk(refl, Frame).

% "Die Stadt verändert" lacks "sich": it has nothing else to change.
often_reflexive(Lemma) :-
    verb_entry(Lemma, _, [_, Second|_]),
    memberchk(refl, Second),
    \+ governs(Lemma, clause, _).

% "Ich kann Deutsch" is complete, but "Ich muss" goes on in the words that follow.
lone_modal(clause(_, _, word(_, verb(Lemma, _, _)), _, Parts), Filled, Next) -->
    (   { Next == words, ( modal(Lemma) ; Lemma == werden, Filled == [], \+ described(Parts) ) }
    ->  (   ( likely(subordinator(_, _)) ; ahead(asking) ; ahead(capital_start) )
        ;   behind(verb(Lemma, _, _)), ahead(verb(_, _, finite(_, _)))
        )
    ;   []
    ).

% The pronoun follows the finite verb, or a subject that follows that or opens the clause.
reflexive_place(Mode, word(VerbAt, verb(_, _, Form)), Subject, Gap) :-
    (   Mode = own(Start), Start =< VerbAt
    ->  ( Subject = np(_, To, _, _), To =< VerbAt -> Gap is max(Start, To) ; Gap = Start )
    ;   Form = finite(_, _)
    ->  Next is VerbAt + 1,
        ( Subject = np(Next, To, _, head(_, personal, _, _, _)) -> Gap = To ; Gap = Next )
    ;   clause_start(VerbAt, Gap),
        \+ ( between(Gap, VerbAt, At),
             likely_at(At, verb(_, _, finite(_, _))),
             \+ likely_at(At, verb(_, _, infinitive))
           )
    ).

clause_start(At, Start) :-
    Previous is At - 1,
    (   (   Previous =:= 0
        ;   reading_at(Previous, mark(_))
        ;   reading_at(Previous, conjunction(_, plain))
        )
    ->  ( reading_at(At, infinitive_opener(_)) -> Start is At + 1 ; Start = At )
    ;   clause_start(Previous, Start)
    ).
