:- encoding(utf8).
:- module(two_way,
          [ adverbials_suit//3,
            suits_noun//1
          ]).
:- use_module('../parser/notation').
:- use_module('../parser/chart').
:- use_module('../semantics').
:- use_module('../lexicon').
:- use_module('../lexicon/complements').
:- use_module('../lexicon/adjective_classes').
:- use_module('../lexicon/particles').
:- use_module('../lexicon/verb_classes').
:- use_module(agreement).
:- use_module(frames).

/** <module> Adverbials that depend on the verb: above all, dative or accusative

After an, auf, hinter, in, neben, über, unter, vor and zwischen, the verb
decides: a goal is accusative, a place or a time is dative, and a preposition
that a word governs has a case of its own.
*/

%!  adverbials_suit(+Parts:list, +Use, +AllParts:list)// is semidet.
%
%   Use is used(Verb, Frames, Filled): what its objects have left and taken.
%   AllParts holds `motionless` if the subject is not one that goes anywhere.

adverbials_suit([], _, _) -->
    [].
adverbials_suit([Part|Parts], Use, All) -->
    suits(Part, Use, All),
    adverbials_suit(Parts, Use, All).

% "Das Buch liegt auf dem Tisch.", "Ich lege es auf den Tisch."
suits(pp(At, To, Preposition, Phrase), used(Verb, Open, Filled), All) -->
    { Phrase = np(_, _, forms(Written, _, _, _), head(_, Kind, _, Own, _)),
      two_way(Preposition),
      \+ ( Kind == relative, governed_by_later_noun(Preposition, To, Written) ),
      ( Kind == personal -> Classes = [person] ; Classes = Own ),
      complete_frames(Open, Frames),
      (   wanted(pp(At, To, Preposition, Classes), used(Verb, Frames, Filled), All, Case, Why)
      ->  true
      ;   Written =:= 0,
          likeliest(Preposition, Classes, Frames, Case, Why)
      )
    },
    !,
    { case_symbol(Case, Expected) },
    govern(Phrase, Expected, two_way(word(At, preposition(Preposition, two_way)), Why, Verb)).
% "Er hat gesehen einen Film" is not to pass with "gesehen" as an adverb.
suits(word(At, adjective(Lemma, _, _, '', participle)), used(word(_, verb(Verb, _, _)), _, Filled),
      All) -->
    { likely_at(At, verb(Own, _, participle)) },
    !,
    (   { Verb == sein }
    ->  {   (   adjective_complement(Lemma, _)
            ;   describes_a_state(Own), \+ is_state_passive(At, Own)
            ;   Next is At + 1,
                memberchk(word(Next, adjective(_, _, _, _, plain)), All)
            )
        ->  true
        },
        % "Ich bin ein Buch gekauft"
        (   { memberchk(predicate, Filled), After is At + 1, reading_at(After, mark(_)) }
        ->  prefer(participle_after_noun)
        ;   []
        )
    ;   { Verb-Own == gehen-verlieren }
    ->  []
    ;   { memberchk(Verb, [bleiben, scheinen, finden, fühlen, wirken, aussehen, machen]) }
    ->  []
    ;   { Verb \== haben, \+ modal(Verb) },
        (   { adjective_complement(Lemma, _) }
        ->  []
        ;   { Verb \== werden },
            prefer(participle_as_adverb)
        )
    ).
% Nor is "Sie hat lockig Haare", with "lockig" as an adverb.
suits(word(At, adjective(Lemma, positive, _, '', plain)), used(word(_, verb(Verb, _, _)), _, _),
      _) -->
    { has_no_manner(Verb),
      describes_things(Lemma),
      Next is At + 1,
      likely_at(Next, noun(_, _, _, _)),
      \+ ( Before is At - 1, reading_at(Before, question_word(wie)) )
    },
    !,
    prefer(attribute_as_adverb).
suits(_, _, _) -->
    [].

% At the end of the clause it is read as a verb, which knows what can be its subject.
is_state_passive(At, Verb) :-
    ( leaves_no_state(Verb, _) ; person_is_dative(Verb) ),
    Next is At + 1,
    reading_at(Next, mark(_)),
    !.

% "geschlossen" and "verliebt" do; "geschlafen" and "gefahren" only form the perfect.
describes_a_state(Verb) :-
    verb_entry(Verb, Auxiliary, [Commonest|_]),
    (   listed_verb(Verb)
    ->  memberchk(Auxiliary, [haben, either]),
        (   memberchk(acc, Commonest)
        ->  true
        ;   governs(Verb, refl, Frame), Frame \= [_, _|_]
        ->  true
        )
    ;   true
    ).

%!  suits_noun(+Phrase)// is semidet.

% "[das Leben] in der Stadt", "[die Angst] vor dem Hund"
suits_noun(pp(At, _, Preposition, Phrase)) -->
    (   { Phrase = np(_, _, _, _), two_way(Preposition) },
        { (   by_noun(Preposition, At, Case, Why)
          ->  \+ ( by_noun(Preposition, At, Other, _), Other \== Case ),
              \+ ( Case == acc, ( Preposition == in ; is_where(Phrase) ) )
          ;   (   Preposition == in
              ->  \+ after_noun_of_motion(At)
              ;   Preposition == zwischen
              ),
              Case = dat, Why = place
          )
        }
    ->  { case_symbol(Case, Expected), Verb = word(At, verb(sein, '', infinitive)) },
        govern(Phrase, Expected, two_way(word(At, preposition(Preposition, two_way)), Why, Verb))
    ;   []
    ).

% "[Überfälle] auf der Straße"
is_where(np(_, _, _, head(_, _, _, Classes, _))) :-
    is_a(Classes, place).

two_way(Preposition) :-
    memberchk(Preposition, [an, auf, hinter, in, neben, über, unter, vor, zwischen]).

has_slot(Frames, Slot) :-
    member(Frame, Frames),
    take(Slot, Frame, _),
    !.

% The phrase has to be mended anyway, so a guess does no harm.
likeliest(Preposition, Classes, [Commonest|_], Case, Why) :-
    (   member(Case, [acc, dat]),
        take(Preposition+Case, Commonest, _)
    ->  Why = verb
    ;   ( Commonest = [opt(direction)] ; memberchk(direction, Commonest) ),
        \+ is_a(Classes, time)
    ->  Case = acc, Why = goal
    ).

% Fails where both cases are possible.
wanted(Phrase, Use, All, Case, Why) :-
    Phrase = pp(At, _, Preposition, Classes),
    Use = used(word(_, verb(Verb, _, _)), Frames, _),
    (   Frames = [Commonest|_],
        is_a(Classes, [month, weekday, daytime]),
        Preposition == an,
        \+ take(an+acc, Commonest, _),
        \+ by_noun(an, At, acc, _)
    ->  Case = dat, Why = time
    ;   governed(Preposition, At, Frames, All, Case, Why)
    ->  \+ ( governed(Preposition, At, Frames, All, Other, _), Other \== Case ),
        (   Case == acc
        ->  \+ could_be_a_place(Preposition, Classes),
            \+ ( Why == verb, has_slot(Frames, place) ),
            \+ ( Why == verb, Frames = [Commonest|_], \+ take(Preposition+acc, Commonest, _),
                 has_slot(Frames, direction)
               )
        ;   \+ ( has_slot(Frames, direction), \+ ( Why = word(_), rests(Verb, Frames) ) )
        )
    ;   is_a(Classes, time), memberchk(Preposition, [an, in, vor, zwischen])
    ->  \+ ( Preposition == in, ( has_slot(Frames, direction) ; ends_a_path(At, All) ) ),
        Case = dat, Why = time
    ;   listed_verb(Verb),
        by_meaning(Phrase, Use, All, Case, Why)
    ).

governed(Preposition, At, Frames, Parts, Case, verb) :-
    member(Case, [acc, dat]),
    has_slot(Frames, Preposition+Case),
    % In "Auf der Party warte ich auf dich" the verb has its object already.
    \+ ( member(pp(Other, _, Preposition, Object), Parts),
         Other > At,
         case_symbol(Case, Expected),
         fits(Object, Expected)
       ).
governed(Preposition, _, _, Parts, Case, word(At)) :-
    member(word(At, adjective(Lemma, _, _, _, _)), Parts),
    adjective_complement(Lemma, Complements),
    member(Preposition+Case, Complements).
governed(Preposition, At, _, _, Case, Why) :-
    by_noun(Preposition, At, Case, Why).

by_noun(Preposition, Before, Case, word(At)) :-
    between(1, 4, Distance),
    At is Before - Distance,
    noun_governs(At, Preposition, Case),
    \+ ( between(At, Before, Comma), reading_at(Comma, mark(',')) ).

noun_governs(At, Preposition, Case) :-
    likely_at(At, noun(Lemma, _, _, _)),
    noun_complement(Lemma, Complements),
    member(Preposition+Case, Complements).

% "[die Welt,] in die [wir keinen Einblick haben]"
governed_by_later_noun(Preposition, At, Written) :-
    (   noun_governs(At, Preposition, Case),
        case_symbol(Case, Expected),
        Written /\ Expected =\= 0
    ->  true
    ;   \+ reading_at(At, mark(_)),
        \+ reading_at(At, end),
        Next is At + 1,
        governed_by_later_noun(Preposition, Next, Written)
    ).

could_be_a_place(in, Classes) :-
    \+ only(Classes, person).
could_be_a_place(_, Classes) :-
    is_a(Classes, [place, furniture, time_unit, weekday, daytime]).

by_meaning(pp(_, _, über, Classes), used(_, Frames, _), _, Case, Why) :-
    !,
    \+ concrete(Classes),
    \+ has_slot(Frames, place),
    \+ has_slot(Frames, direction),
    Case = acc, Why = topic.
by_meaning(pp(At, To, Preposition, Classes), Use, All, Case, Why) :-
    Use = used(word(_, verb(Verb, _, _)), Frames, _),
    \+ memberchk(direction, All),
    \+ participle_at(To, All),
    \+ ends_a_path(At, All),
    (   needs_goal(Use, Preposition)
    ->  \+ ( member(pp(Other, _, _, _), All), Other \== At ),
        \+ memberchk(motionless, All),
        is_goal(Verb, Classes),
        Case = acc,
        Why = goal
    ;   \+ ( has_slot(Frames, direction), \+ rests(Verb, Frames) ),
        (   may_be_prefix(At, Preposition, Use)
        ->  true
        ;   \+ may_have_goal(Verb),
            \+ ( is_a(Classes, body_part), \+ memberchk(Verb, [sein, haben]) )
        ),
        \+ names_goal(To),
        ( Preposition == zwischen -> true ; \+ after_noun_of_motion(At) ),
        \+ ( Preposition == in,
             sub_atom(Verb, 0, _, _, ein),
             Verb \== einkaufen,
             Use = used(_, _, [_|_])
           ),
        ( Preposition == auf -> concrete(Classes) ; true ),
        \+ ( memberchk(Preposition, [an, auf, in]),
             only(Classes, person),
             \+ reading_at(_, separable(Verb, Preposition))
           ),
        Case = dat,
        Why = place
    ).

% "Sie macht auf die Augen": the verb has come before, and has no object yet.
may_be_prefix(At, Preposition, used(word(Earlier, verb(Verb, _, _)), _, [])) :-
    Earlier < At,
    reading_at(Earlier, separable(Verb, Preposition)).

% "in diese Richtung", "ins Schwarze", "in deine Obhut"
names_goal(To) :-
    Last is To - 1,
    reading_at(Last, form(Noun)),
    memberchk(Noun, ['Richtung', 'Schwarze', 'Obhut', 'Konzept']).

% "[bis spät] in die Nacht", "[von der Hand] in den Mund"
ends_a_path(At, Parts) :-
    (   member(pp(_, At, Start, _), Parts),
        memberchk(Start, [von, aus, bis])
    ;   Before is At - 2,
        reading_at(Before, form(bis))
    ),
    !.

% "[auf die Uhr] blickend", "[in den Fall] verstrickt": the phrase belongs to the participle.
participle_at(At, Parts) :-
    memberchk(word(At, adjective(Lemma, _, _, _, Kind)), Parts),
    ( Kind == participle -> true ; sub_atom(Lemma, _, _, 0, nd) ).

% One can walk about in a park, but hardly in a concert.
is_goal(gehen, Classes) :-
    !,
    (   is_a(Classes, [building, organization, furniture, country])
    ;   is_a(Classes, event),
        \+ is_a(Classes, [weather, time])
    ),
    !.
is_goal(_, Classes) :-
    ( concrete(Classes) -> true ; is_a(Classes, building) ).

% "Er legt es ...", "Er setzt sich ...", "Er geht ins Kino"
needs_goal(used(word(_, verb(Verb, _, _)), [Commonest|_], Filled), Preposition) :-
    (   memberchk(direction, Commonest)
    ->  verb_entry(Verb, _, [Usual|_]),
        \+ ( memberchk(acc, Commonest), puts_somewhere(Verb) ),
        take(direction, Usual, _)
    ;   memberchk(opt(direction), Commonest),
        (   puts_somewhere(Verb)
        ->  Filled \== []
        ;   Verb == gehen
        ->  Preposition == in
        ;   modal(Verb), Filled == []
        )
    ).

rests(Verb, _) :- memberchk(Verb, [sein, haben, machen, geben, finden, lassen, können]), !.
rests(_, [Commonest|_]) :- take(place, Commonest, _).

% "die Reise in die Türkei", "ein Brief an den Chef"
after_noun_of_motion(At) :-
    Previous is At - 1,
    likely_at(Previous, noun(Lemma, _, Classes, _)),
    (   is_a(Classes, [event, text, vehicle])
    ;   memberchk(Lemma, ['Weg', 'Tür', 'Blick', 'Straße', 'Schritt', 'Tor', 'Fenster', 'Treppe',
                          'Rückweg', 'Heimweg', 'Aufstieg', 'Abstieg', 'Umzug'])
    ;   ( Classes == [] ; is_a(Classes, activity) ),
        \+ ( member(Suffix, [heit, keit, tät, schaft, enz, nis]), sub_atom(Lemma, _, _, 0, Suffix) )
    ),
    !.
