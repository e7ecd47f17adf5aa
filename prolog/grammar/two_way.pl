:- encoding(utf8).
:- module(two_way,
          [ adverbials_suit//4
          ]).
:- use_module('../parser/notation').
:- use_module('../parser/chart').
:- use_module('../symbols').
:- use_module('../semantics').
:- use_module('../lexicon').
:- use_module('../lexicon/complements').
:- use_module('../lexicon/particles').
:- use_module('../lexicon/prepositions').
:- use_module(agreement).

/** <module> Adverbials that depend on the verb: above all, dative or accusative

After an, auf, hinter, in, neben, über, unter, vor and zwischen, the verb
decides: a goal is accusative, a place or a time is dative, and a preposition
that a word governs has a case of its own.
*/

%!  adverbials_suit(+Parts:list, +Verb, +Filled:list, +AllParts:list)// is semidet.
%
%   Filled lists the slots that the verb's objects have taken.

adverbials_suit([], _, _, _) -->
    [].
adverbials_suit([Part|Parts], Verb, Filled, All) -->
    suits(Part, Verb, Filled, All),
    adverbials_suit(Parts, Verb, Filled, All).

% "Das Buch liegt auf dem Tisch.", "Ich lege es auf den Tisch."
suits(pp(At, To, Preposition, Phrase), Verb, Filled, All) -->
    { Phrase = np(_, _, forms(Written, _, _, _), head(_, _, _, Classes, _)),
      two_way(Preposition),
      (   wanted(pp(At, To, Preposition, Classes), Verb, Filled, All, Case, Why)
      ->  true
      ;   Written =:= 0,
          likeliest(Preposition, Classes, Verb, Case, Why)
      )
    },
    !,
    { case_symbol(Case, Expected) },
    govern(Phrase, Expected, two_way(word(At, preposition(Preposition, two_way)), Why, Verb)).
% "Er hat gesehen einen Film" is not to pass with "gesehen" as an adverb.
suits(word(At, adjective(Lemma, _, _, '', participle)), word(_, verb(Verb, _, _)), _, _) -->
    !,
    (   { memberchk(Verb, [sein, bleiben, scheinen, finden, fühlen, wirken, aussehen, machen]) }
    ->  { Verb \== sein ; adjective_complement(Lemma, _) ; describes_a_state(At) }, !
    ;   { Verb == haben ; modal(Verb) }
    ->  { \+ likely_at(At, verb(_, _, participle)) }
    ;   { adjective_complement(Lemma, _) }
    ->  []
    ;   { Verb \== werden ; \+ likely_at(At, verb(_, _, participle)) ; Lemma == verrückt }
    ->  prefer(participle_as_adverb)
    ).
suits(_, _, _, _) -->
    [].

% "geschlossen" and "verliebt" do; "geschlafen" and "gefahren" only form the perfect.
describes_a_state(At) :-
    (   likely_at(At, verb(Verb, _, participle)),
        listed_verb(Verb)
    ->  verb_entry(Verb, haben, [Commonest|_]),
        ( memberchk(acc, Commonest) ; memberchk(refl, Commonest) )
    ;   true
    ).

two_way(Preposition) :-
    memberchk(Preposition, [an, auf, hinter, in, neben, über, unter, vor, zwischen]).

% The phrase has to be mended anyway, so a guess does no harm.
likeliest(Preposition, Classes, word(_, verb(Verb, _, _)), Case, Why) :-
    verb_entry(Verb, _, [Commonest|_]),
    (   ( memberchk(Preposition+Case, Commonest) ; memberchk(opt(Preposition+Case), Commonest) )
    ->  Why = verb
    ;   listed_verb(Verb),
        ( memberchk(direction, Commonest) ; memberchk(opt(direction), Commonest) ),
        \+ is_a(Classes, time)
    ->  Case = acc, Why = goal
    ).

% Fails where both cases are possible.
wanted(Phrase, word(_, verb(Verb, _, _)), Filled, All, Case, Why) :-
    Phrase = pp(At, _, Preposition, Classes),
    findall(Governed-By, governed(Preposition, At, Verb, All, Governed, By), Government),
    (   Government = [Case-Why|_]
    ->  \+ ( member(Other-_, Government), Other \== Case ),
        (   Case == acc
        ->  \+ could_be_a_place(Preposition, Classes)
        ;   \+ governs(Verb, direction, _)
        )
    ;   is_a(Classes, time), memberchk(Preposition, [an, in, vor, zwischen])
    ->  \+ ( Preposition == in, governs(Verb, direction, _) ),
        Case = dat, Why = time
    ;   listed_verb(Verb),
        by_meaning(Phrase, Verb, Filled, All, Case, Why)
    ).

governed(Preposition, _, Verb, _, Case, verb) :-
    verb_entry(Verb, _, Frames),
    member(Frame, Frames),
    ( memberchk(Preposition+Case, Frame) ; memberchk(opt(Preposition+Case), Frame) ).
governed(Preposition, _, _, Parts, Case, word(At)) :-
    member(word(At, adjective(Lemma, _, _, _, _)), Parts),
    adjective_complement(Lemma, Complements),
    member(Preposition+Case, Complements).
governed(Preposition, Before, _, _, Case, word(At)) :-
    Nearest is Before - 1,
    Farthest is max(1, Before - 4),
    between(Farthest, Nearest, At),
    likely_at(At, noun(Lemma, _, _, _)),
    noun_complement(Lemma, Complements),
    member(Preposition+Case, Complements).

could_be_a_place(in, _).
could_be_a_place(_, Classes) :-
    is_a(Classes, [place, furniture, time_unit, weekday, daytime]).

by_meaning(pp(_, _, über, Classes), Verb, _, _, Case, Why) :-
    !,
    \+ concrete(Classes),
    \+ governs(Verb, place, _),
    Case = acc, Why = topic.
by_meaning(pp(At, _, Preposition, Classes), Verb, Filled, All, Case, Why) :-
    verb_entry(Verb, _, [Commonest|_]),
    (   memberchk(direction, Commonest),
        ( memberchk(acc, Commonest) -> Filled \== [] ; true )
    ->  \+ memberchk(direction, All),
        \+ ( member(pp(Other, _, _, _), All), Other \== At ),
        concrete(Classes),
        Case = acc, Why = goal
    ;   \+ ( governs(Verb, direction, _), \+ rests(Verb, Commonest) ),
        \+ memberchk(direction, All),
        \+ after_noun_of_motion(At),
        ( Preposition == auf -> concrete(Classes) ; true ),
        Case = dat, Why = place
    ).

rests(Verb, _) :- memberchk(Verb, [sein, haben, machen, geben, finden, lassen, können]), !.
rests(_, Frame) :- ( memberchk(place, Frame) ; memberchk(opt(place), Frame) ), !.

% "die Reise in die Türkei", "ein Brief an den Chef"
after_noun_of_motion(At) :-
    Previous is At - 1,
    likely_at(Previous, noun(Lemma, _, Classes, _)),
    (   Classes == []
    ;   is_a(Classes, [event, activity, text, vehicle])
    ;   memberchk(Lemma, ['Weg', 'Tür', 'Blick', 'Straße', 'Schritt'])
    ),
    !.
