:- encoding(utf8).
:- module(valency,
          [ predicate//3
          ]).
:- use_module('../parser/notation').
:- use_module('../parser/chart').
:- use_module('../costs').
:- use_module('../lexicon').
:- use_module('../lexicon/complements').
:- use_module(verb_groups).
:- use_module(subjects).
:- use_module(objects).
:- use_module(two_way).

/** <module> Whether the parts of a clause suit its verb

The fields hand over a list of parts. Here the verbs are put in order, one of
the main verb's frames is chosen, and each noun phrase is given a role in it.
*/

%!  predicate(+Mode, +Parts:list, -Said)// is semidet.
%
%   Mode says where the subject comes from:
%
%     - own(Gap): it is among Parts, or else belongs at the position Gap
%     - shared(Symbol): from the clause before, as in "Sie kam und ging"
%     - understood: there is none, as in imperatives and infinitive clauses
%     - elliptic: the clause before supplies whatever is absent
%
%   Said is said(Subject, FormOfMainVerb), for a clause that follows.

predicate(Mode, Parts, Said) -->
    { sort_parts(Parts, Finite, [], Cluster, Phrases, Others),
      highest_first(Finite, Cluster, Others, Verbs),
      limit(clause_faults, Limit)
    },
    cheapest(complete(Mode, Verbs, Phrases, Others), Said, Limit).

sort_parts([], [], Cluster, Cluster, [], []).
sort_parts([Part|Parts], Finite, Cluster0, Cluster, Phrases, Others) :-
    (   Part = np(_, _, _, _)
    ->  Phrases = [Part|MorePhrases],
        sort_parts(Parts, Finite, Cluster0, Cluster, MorePhrases, Others)
    ;   ( Part = finite(_) ; Part = last(_) )
    ->  Finite = [Part|MoreFinite],
        sort_parts(Parts, MoreFinite, Cluster0, Cluster, Phrases, Others)
    ;   Part = word(_, verb(_, _, _))
    ->  sort_parts(Parts, Finite, [Part|Cluster0], Cluster, Phrases, Others)
    ;   Others = [Part|MoreOthers],
        sort_parts(Parts, Finite, Cluster0, Cluster, Phrases, MoreOthers)
    ).

highest_first([], [Verb|Verbs], _, verbs(none, [Verb|Verbs])).
highest_first([Finite], Cluster, Others, verbs(Place, [Verb|Cluster])) :-
    Finite =.. [Place, Written],
    (   memberchk(word(_, prefix(Prefix)), Others)
    ->  with_prefix(Written, Prefix, Verb)
    ;   Verb = Written
    ).

complete(Mode, verbs(Place, Verbs), Phrases, Others, said(Subject, Form)) -->
    { Verbs = [Highest|_] },
    prefix_in_place(Place, Highest),
    verb_group(Verbs, Main, Voice, Shared),
    { Main = word(_, verb(Lemma, _, MainForm)),
      functor(MainForm, Form, _),
      verb_entry(Lemma, Auxiliary, Frames)
    },
    note(verbs(Highest, Main, Voice)),
    adverbials_suit(Others, Main, Others),
    { adjective_slots(Others, Shared, Extra),
      member(Frame, Frames),
      in_voice(Voice, Auxiliary, Frame, Own),
      append(Own, Extra, Slots0),
      Clause = clause(Mode, Highest, Main, Voice, Others)
    },
    subject(Clause, Slots0, Slots1, Phrases, Objects, Subject),
    objects(Objects, Clause, Subject, Slots1, Slots),
    left_over(Slots, Clause, Subject, Objects),
    auxiliary(Voice, Auxiliary, Main, Slots1, Slots).

% "Er kommt zurück", not "Er zurückkommt".
prefix_in_place(Place, Verb) -->
    (   { Place == finite, Verb = word(_, verb(_, Prefix, _)), Prefix \== '' }
    ->  here(End),
        unmet(detached_prefix(Verb, Prefix, gap(End)))
    ;   []
    ).

% "Er ist [seinem Vater] ähnlich": an adjective can have objects of its own.
adjective_slots([], Slots, Slots).
adjective_slots([Part|Parts], Slots0, Slots) :-
    (   Part = word(_, adjective(Lemma, _, _, _, _)),
        adjective_complement(Lemma, Complements)
    ->  findall(opt(adjective(Case)), (member(Case, Complements), atom(Case)), Own),
        append(Own, Slots0, Slots1)
    ;   Slots1 = Slots0
    ),
    adjective_slots(Parts, Slots1, Slots).

% In the passive the accusative object is the subject; without one, there is none.
in_voice(active, _, Frame, Frame).
in_voice(perfect(_), _, Frame, Frame).
in_voice(causative, _, Frame, Slots) :-
    findall(opt(Slot), (member(Listed, Frame), ( Listed = opt(Slot) -> true ; Slot = Listed )), Slots).
in_voice(passive, _, Frame, Slots) :-
    \+ memberchk(refl, Frame),
    (   take(acc, Frame, Slots)
    ;   \+ memberchk(acc, Frame),
        Slots = [no_subject|Frame]
    ).
in_voice(stative, Auxiliary, Frame, Slots) :-
    Auxiliary \== sein,
    (   take(acc, Frame, Slots0)
    ->  true
    ;   take(refl, Frame, Slots0)
    ->  true
    ;   memberchk(clause, Frame),
        Slots0 = Frame
    ),
    in_voice(causative, Auxiliary, Slots0, Slots).

% "Er ist gefahren", but "Er hat das Auto gefahren".
auxiliary(perfect(Written), Listed, Main, Before, After) -->
    !,
    { Written = word(_, verb(Found, _, _)) },
    (   { has_object(Before, After), Listed \== sein }
    ->  { Wanted = haben }
    ;   { Listed == either }
    ->  { Wanted = Found }
    ;   { Listed == motion }
    ->  { Wanted = sein }
    ;   { Wanted = Listed }
    ),
    (   { Wanted == Found ; Main = word(_, verb(Lemma, _, _)), \+ listed_verb(Lemma) }
    ->  []
    ;   unmet(auxiliary(Written, Main, Wanted))
    ).
auxiliary(_, _, _, _, _) -->
    [].

has_object(Before, After) :-
    member(Slot, [acc, refl]),
    take(Slot, Before, _),
    \+ take(Slot, After, _),
    !.
