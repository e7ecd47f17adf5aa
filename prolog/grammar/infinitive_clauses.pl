:- encoding(utf8).
:- module(infinitive_clauses,
          [ infinitive_phrase//1,
            infinitive_ahead//0,
            invites_infinitive//0,
            infinitive_without_comma//2
          ]).
:- use_module('../parser/notation').
:- use_module('../parser/chart').
:- use_module('../lexicon').
:- use_module('../lexicon/adjective_classes').
:- use_module('../lexicon/complements').
:- use_module('../lexicon/particles').
:- use_module(fields).
:- use_module(clause_ends).

/** <module> Infinitive clauses and their commas */

%!  infinitive_phrase(-Parts:list)// is nondet.

% "das Fenster zu öffnen"
infinitive_phrase(Parts) -->
    \+ ahead(mark(_)),
    rest(Parts),
    { highest_verb(Parts, none, Highest),
      Highest = word(_, verb(_, _, Form))
    },
    clause_end,
    (   { Form = zu(_) }
    ->  []
    ;   { Form == infinitive, \+ memberchk(word(_, verb(_, _, zu(_))), Parts) },
        unmet(verb_form(Highest, none, zu))
    ).

highest_verb([], Verb, Verb).
highest_verb([Part|Parts], Verb0, Verb) :-
    (   Part = word(_, verb(_, _, _))
    ->  highest_verb(Parts, Part, Verb)
    ;   highest_verb(Parts, Verb0, Verb)
    ).

%!  infinitive_ahead// is semidet.
%
%   An infinitive with "zu" comes before the next mark.

infinitive_ahead -->
    \+ ahead(mark(_)),
    ( before_next_mark(form(zu)) -> [] ; before_next_mark(verb(_, _, zu(_))) ),
    here(At),
    { infinitive_from(At, At) }.

infinitive_from(Start, At) :-
    (   reading_at(At, verb(_, _, Form)),
        (   Form = zu(_)
        ;   Form == infinitive, At > Start, Before is At - 1, reading_at(Before, form(zu))
        )
    ->  true
    ;   \+ reading_at(At, mark(_)),
        \+ reading_at(At, end),
        Next is At + 1,
        infinitive_from(Start, Next)
    ).

%!  invites_infinitive// is semidet.
%
%   Some word before could take an infinitive with "zu".

invites_infinitive -->
    here(Start),
    { between(2, 9, Distance),
      At is Start - Distance,
      likely_at(At, Reading),
      takes_infinitive(Reading)
    ->  true
    }.

takes_infinitive(pronominal(_, demonstrative)).
takes_infinitive(noun(Lemma, _, _, _)) :-
    noun_complement(Lemma, Takes), memberchk(zu, Takes).
takes_infinitive(adjective(Lemma, _, _, '', _)) :-
    ( reading_at(_, form(es)) ; awaits_infinitive(Lemma) ; Lemma == nett ).
takes_infinitive(separable(Base, Prefix)) :-
    atom_concat(Prefix, Base, Lemma),
    listed_verb(Lemma),
    governs(Lemma, zu, _).
takes_infinitive(verb(Lemma, _, _)) :-
    \+ memberchk(Lemma, [haben, sein]),
    listed_verb(Lemma),
    governs(Lemma, zu, _).

%!  infinitive_without_comma(+At, +To)// is semidet.
%
%   No comma stands before the infinitive clause from At to To.

% "[Er versucht] zu schlafen", "[Er lernt] um zu bestehen"
infinitive_without_comma(At, To) -->
    { \+ ( To - At =< 2, follows_modal(At) ) },
    (   { needs_no_comma(At, To) }
    ->  prefer(bare_infinitive)
    ;   unmet(comma(gap(At), infinitive)),
        % Of the places where the clause could start, the earliest is likeliest.
        { Length is To - At },
        shorter_is_dearer(Length),
        ( { unlikely_start(At, To) } -> prefer(run_on) ; [] )
    ).

% A bare "zu schlafen" needs no comma, and after "versuchen" or "hoffen" it has long been free.
needs_no_comma(At, To) :-
    \+ ( after_opener(At), \+ follows_infinitive(At) ),
    \+ hides_opener(At, To),
    (   To - At =< 2
    ->  \+ starts_too_late(At)
    ;   follows_its_verb(At)
    ).

% In "[Wir können um acht anfangen] zu essen", "um" opens no clause.
follows_infinitive(At) :-
    Before is At - 1,
    likely_at(Before, verb(Verb, _, infinitive)),
    governs(Verb, zu, _),
    likely_at(_, verb(Modal, _, finite(_, _))),
    modal(Modal).

% The comma is more likely to belong at another place than At.
unlikely_start(At, To) :-
    (   hides_opener(At, To)
    ;   robs_copula(At)
    ;   starts_too_late(At)
    ;   opens_with_particle(At)
    ).

% "[Er braucht] fünf Jahre um Arzt zu werden"
hides_opener(From, To) :-
    Second is From + 1,
    between(Second, To, At),
    reading_at(At, form(um)),
    Next is At + 1,
    Next < To,
    \+ reading_at(Next, number(_, _)),
    \+ has_verb_with_um(At, To),
    !.

% "[sich] um die Kinder zu kümmern"
has_verb_with_um(From, To) :-
    between(From, To, At),
    likely_at(At, verb(Verb, _, _)),
    listed_verb(Verb),
    verb_entry(Verb, _, [Frame|_]),
    ( memberchk(um+acc, Frame) ; memberchk(opt(um+acc), Frame) ).

% "[Lass uns] zu gehen"
follows_modal(At) :-
    Last is At - 1,
    findall(Verb, ( between(1, Last, Earlier), likely_at(Earlier, verb(Verb, _, _)) ), Verbs),
    last(Verbs, Nearest),
    ( modal(Nearest) ; Nearest == lassen ),
    !.

% "[Ich freue mich] schon dich zu sehen"
opens_with_particle(At) :-
    reading_at(At, form(Word)),
    memberchk(Word, [aber, auch, schon, sehr, nicht]),
    Next is At + 1,
    (   likely_at(Next, pronoun(_, personal, _))
    ;   likely_at(Next, pronoun(_, reflexive, _))
    ;   Word == aber
    ).

% "[Es ist möglich ein Haus] zu kaufen"
starts_too_late(At) :-
    Last is At - 2,
    between(1, Last, Word),
    likely_at(Word, adjective(Lemma, _, _, '', _)),
    Next is Word + 1,
    (   likely_at(Next, determiner(_, _, _))
    ;   likely_at(Next, pronoun(_, _, _))
    ;   likely_at(Next, noun(_, _, _, _))
    ;   ( likely_at(Next, preposition(Place, _)) ; likely_at(Next, contraction(Place, _, _)) ),
        \+ memberchk(Place, [für, zu])
    ),
    \+ ( between(Word, At, Other),
         ( reading_at(Other, mark(_)) ; likely_at(Other, verb(_, _, participle)), Other > Word )
       ),
    awaits_infinitive(Lemma),
    between(1, Word, VerbAt),
    likely_at(VerbAt, verb(sein, _, finite(_, _))),
    !.

% "[Es ist] sehr wichtig Deutsch zu lernen"
robs_copula(At) :-
    Before is At - 1,
    \+ likely_at(Before, noun(_, _, _, _)),
    between(0, 2, Step),
    Word is At + Step,
    likely_at(Word, adjective(_, _, _, '', plain)),
    \+ ( between(At, Word, Other),
         ( likely_at(Other, noun(_, _, _, _)) ; likely_at(Other, pronoun(_, _, _)) )
       ),
    \+ ( likely_at(Before, adjective(Lemma, _, _, '', _)), awaits_infinitive(Lemma) ),
    between(1, Before, VerbAt),
    likely_at(VerbAt, verb(sein, _, finite(_, _))),
    (   reading_at(_, form(es))
    ;   likely_at(Word, adjective(Own, _, _, _, _)),
        awaits_infinitive(Own)
    ),
    !.

follows_its_verb(At) :-
    Before is At - 1,
    (   likely_at(Before, Reading),
        Reading = verb(_, _, _)
    ;   reading_at(Before, prefix(Prefix)),
        reading_at(_, separable(Base, Prefix)),
        Reading = separable(Base, Prefix)
    ),
    takes_infinitive(Reading),
    \+ reading_at(_, pronominal(_, demonstrative)),
    \+ reading_at(_, form(es)),
    !.

% In "um ein Auto zu kaufen", the clause starts at "um".
after_opener(At) :-
    \+ reading_at(At, mark(_)),
    (   reading_at(At, infinitive_opener(Opener)),
        Opener \== als
    ->  true
    ;   At > 1,
        Before is At - 1,
        after_opener(Before)
    ).

shorter_is_dearer(Length) -->
    { Price is max(0, 8 - Length) },
    pay(Price).
