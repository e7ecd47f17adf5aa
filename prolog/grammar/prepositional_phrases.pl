:- encoding(utf8).
:- module(prepositional_phrases,
          [ prepositional_phrase//1,
            object_of//4,
            clock//0,
            day_and_time//0
          ]).
:- use_module('../parser/notation').
:- use_module('../parser/chart').
:- use_module('../lexicon/prepositions').
:- use_module('../semantics').
:- use_module('../symbols').
:- use_module(agreement).
:- use_module(words).
:- use_module(nominals).
:- use_module(noun_phrases).
:- use_module(adverbials).

/** <module> A preposition and its object

The value is pp(From, To, Preposition, NounPhrase), with `none` for an object
that shows no case, such as an adverb or the time of day.
*/

:- tabled prepositional_phrase//1.

%!  prepositional_phrase(-Phrase)// is nondet.

% "mit dem Bus", "von hier aus"
prepositional_phrase(pp(From, To, Preposition, Object)) -->
    word(From, preposition(Preposition, Case)),
    (   ( [] ; small(focus(_)), prefer(focus) ),
        noun_phrase(Phrase),
        object_of(word(From, preposition(Preposition, Case)), Case, Phrase, Object)
    ;   uninflected_object(Preposition),
        { Object = none }
    ),
    second_half(Preposition),
    here(To).
% "mit oder ohne Zucker"
prepositional_phrase(pp(From, To, Preposition, none)) -->
    word(From, preposition(Preposition, _)),
    word(conjunction(_, plain)),
    ahead(preposition(_, _)),
    prepositional_phrase(pp(_, To, _, _)),
    prefer(coordination).
% "im Garten", "zum Bahnhof"
prepositional_phrase(pp(From, To, Preposition, Object)) -->
    word(From, contraction(Preposition, Case, Article)),
    after_article(word(From, Article), Phrase),
    object_of(word(From, preposition(Preposition, Case)), Case, Phrase, Object),
    second_half(Preposition),
    here(To).
% "[im] meinem Garten": the contraction holds an article too many.
prepositional_phrase(pp(From, To, Preposition, Object)) -->
    word(From, contraction(Preposition, Case, _)),
    likely(determiner(_, Kind, _)),
    { memberchk(Kind, [definite, indefinite, possessive, demonstrative]) },
    noun_phrase(Phrase),
    { Phrase = np(_, _, _, head(_, noun, _, _, _)),
      Word = word(From, preposition(Preposition, Case))
    },
    object_of(Word, Case, Phrase, Object),
    unmet(no_article(Word, Preposition)),
    here(To).
% "darauf", "miteinander"
prepositional_phrase(pp(From, To, Preposition, none)) -->
    word(From, pronominal(Preposition, _)),
    second_half(Preposition),
    here(To).

%!  object_of(+Preposition, +Case, +Phrase, -Object)// is semidet.

object_of(Preposition, Case, Phrase, Object) -->
    { case_symbol(Case, Expected) },
    govern(Phrase, Expected, preposition(Preposition), Object).

second_half(_) -->
    [].
second_half(Preposition) -->
    literal(After),
    { circumposition(Preposition, After) }.

% "seit gestern", "nach oben"
uninflected_object(Preposition) -->
    word(adverb(_, Kind)),
    { memberchk(Kind-Prepositions,
                [time-[ab, auf, außer, bis, für, gegen, seit, von, vor],
                 place-[bis, nach, von, für, ab],
                 direction-[bis]]),
      memberchk(Preposition, Prepositions)
    }.
% "[Was ist das] für ein Baum?": the case is that of "was".
uninflected_object(für) -->
    ahead(form(ein)),
    here(At),
    { Subject is At - 2,
      ( reading_at(Subject, pronoun(_, _, _)) ; reading_at(Subject, adverb(_, particle)) ),
      reading_at(_, form(was)),
      likely_at(_, verb(sein, _, finite(_, _)))
    ->  true
    },
    noun_phrase(Phrase),
    { Phrase = np(_, _, _, head(_, noun, _, _, indefinite)),
      symbol([case(nominative)], Nominative),
      fits(Phrase, Nominative)
    },
    govern(Phrase, Nominative, phrase),
    prefer(addition).
% "bei Müllers"
uninflected_object(bei) -->
    word(owner(_)),
    \+ starts_nominal,
    prefer(name_with_article).
% "seit wann", "von wo"
uninflected_object(Preposition) -->
    { memberchk(Preposition, [ab, bis, für, seit, von]) },
    ( literal(wann) ; literal(wo) ).
% "für wichtig", "bis später"
uninflected_object(Preposition) -->
    { memberchk(Preposition, [für, bis, seit, von]) },
    degree_words,
    word(adjective(_, _, _, '', _)),
    prefer(headless).
% "zwischen arm und reich"
uninflected_object(zwischen) -->
    word(adjective(_, _, _, '', _)),
    literal(und),
    word(adjective(_, _, _, '', _)).
% "bis zum Bahnhof", "von zu Hause", "außer am Montag"
uninflected_object(Preposition) -->
    { memberchk(Preposition, [bis, außer, von, seit, für]) },
    (   prepositional_phrase(pp(_, _, Inner, _)),
        { memberchk(Preposition, [bis, außer]) ; memberchk(Inner, [vor, nach]) }
    ;   small(adverb('zu Hause', _))
    ).
% "aufgrund von Regen", "innerhalb von zwei Tagen"
uninflected_object(Preposition) -->
    { preposition(Preposition, genitive) },
    ( prepositional_phrase(pp(_, _, von, _)) ; word(owner(_)) ).
% "[Er nimmt den Bus] statt den Zug": as a conjunction it leaves the case to the verb.
uninflected_object(Preposition) -->
    { memberchk(Preposition, [statt, anstatt]) },
    here(At),
    { Noun is At - 2, likely_at(Noun, noun(_, _, _, _)) },
    noun_phrase(Phrase),
    { symbol([case(or(nominative, accusative))], Direct), fits(Phrase, Direct) },
    prefer(gapping).
% "um des Friedens willen"
uninflected_object(um) -->
    before_next_mark(postposition(willen, _)),
    adverbial([pp(_, _, willen, none)]).
% "um acht [Schluss]"
uninflected_object(Preposition) -->
    { memberchk(Preposition, [ab, um]) },
    word(number(_, plain)),
    likely(noun(_, _, _, _)),
    here(At),
    { \+ ( likely_at(At, noun(_, _, Classes, _)), is_a(Classes, [time_unit, measure]) ),
      \+ reading_at(At, form('Uhr')),
      \+ reading_at(At, form('Uhren'))
    },
    prefer(pronoun_before_noun).
% "um halb drei", "ab heute Abend", "seit Anfang Mai"
uninflected_object(_) -->
    clock.
uninflected_object(_) -->
    day_and_time.

%!  clock// is nondet.

% "halb drei", "8 Uhr 30", "Viertel nach drei"
clock -->
    literal(halb),
    ( word(number(_, _)) ; literal(eins) ),
    ( [] ; literal('Uhr') ).
clock -->
    ( cardinal(_) ; literal(ein) ),
    literal('Uhr'),
    ( [] ; word(number(_, _)) ).
clock -->
    ( literal('Viertel') ; word(number(_, plain)) ),
    ( literal(nach) ; literal(vor) ),
    ( word(number(_, _)) ; clock ).

%!  day_and_time// is nondet.

% "heute Abend", "Montag früh"
day_and_time -->
    ( word(adverb(_, time)) ; word(noun(_, _, Day, _)), { is_a(Day, weekday) } ),
    ( word(noun(_, _, Time, _)), { is_a(Time, daytime) } ; literal(früh) ).
