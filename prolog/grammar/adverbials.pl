:- encoding(utf8).
:- module(adverbials,
          [ adverbial//1,
            comparison//0
          ]).
:- use_module('../parser/notation').
:- use_module('../parser/chart').
:- use_module('../rule_language/registry').
:- use_module('../lexicon').
:- use_module('../symbols').
:- use_module(agreement).
:- use_module(words).
:- use_module(nominals).
:- use_module(noun_phrases).
:- use_module(prepositional_phrases).
:- use_module(nominal_adverbials).

/** <module> What says when, where and how

The value of an adverbial is the list of parts that the verb has to know of:
pp(From, To, Preposition, NounPhrase or `none`), an uninflected adjective, or
`direction`. Most adverbs leave it empty.
*/

:- tabled adverbial//1.

%!  adverbial(-Parts:list)// is nondet.

% "in der Stadt"
adverbial([Phrase]) -->
    ( ( ahead(preposition(_, _)) ; ahead(contraction(_, _, _)) ; ahead(pronominal(_, _)) ) -> [] ),
    prepositional_phrase(Phrase).
% "gestern", "ab und zu", "dorthin", "sehr gern"
adverbial(Parts) -->
    degree_words,
    small(adverb(Word, Kind)),
    ( { Word == durch } -> \+ ahead(determiner(_, _, _)) ; [] ),
    { Kind == direction -> Parts = [direction] ; Kind == state -> Parts = [state] ; Parts = [] }.
% "schnell", "sehr müde", "geschlossen"
adverbial([word(At, Adjective)]) -->
    degree_words,
    word(At, Adjective = adjective(_, _, _, '', Kind)),
    { Kind \== attributive },
    (   { Kind == participle }
    ->  (   { likely_at(At, verb(_, _, participle)) },
            (   starts_nominal
            ;   ahead(determiner(_, _, _))
            ;   ahead(pronoun(_, _, _))
            ;   { likely_at(At, verb(Verb, _, participle)), verb_entry(Verb, motion, _) }
            )
        ->  prefer(participle_before_object)
        ;   prefer(participle_as_adjective)
        )
    ;   []
    ).
% "objektiv gesehen", "wirtschaftlich betrachtet"
adverbial([]) -->
    word(adjective(Respect, positive, _, '', plain)),
    ( literal(gesehen) ; literal(betrachtet) ),
    { once(( member(Suffix, [al, ell, isch, iv, lich]), sub_atom(Respect, _, _, 0, Suffix) )) },
    prefer(participle_as_adverb).
% "oft genug", "groß genug"
adverbial(Parts) -->
    (   word(adverb(_, time)), { Parts = [] }
    ;   word(At, Adjective = adjective(_, positive, _, '', plain)),
        { Parts = [word(At, Adjective)] }
    ),
    literal(genug).
% "am besten"
adverbial([word(At, Adjective)]) -->
    literal(am),
    word(At, Adjective = adjective(_, superlative, _, en, _)).
% "halb drei", "heute Abend"
adverbial([state]) -->
    ( clock ; day_and_time ).
% "1990", "12.03.2012", "dreimal"
adverbial([]) -->
    word(number(_, Kind)),
    { memberchk(Kind, [year, date]) }.
% "den 12.03.2012"
adverbial([]) -->
    literal(den),
    word(number(_, date)).
% "jeden Tag", "meiner Meinung nach"
adverbial(Parts) -->
    noun_phrase(Phrase),
    nominal_adverbial(Phrase, Parts).
% "[Du hast] gut reden": the idiom stands for what the verb needs, as a clause would.
adverbial([clause(infinitive), state]) -->
    small(object(_, Verb)),
    { once(likely_at(_, verb(Verb, _, _))) }.
% "[Er bringt sie] mit [nach Hause]"
adverbial([]) -->
    literal(mit),
    (   likely(preposition(Goal, _))
    ;   likely(contraction(Goal, _, _))
    ;   likely(pronominal(Goal, _))
    ),
    { memberchk(Goal, [auf, in, nach, zu]) },
    \+ small(focus(_)),
    prefer(headless).
% "[Wir sind] alle [müde]", "[Das ist] alles [falsch]": apart from the pronoun that it counts.
adverbial([]) -->
    word(At, pronoun(Lemma, indefinite, _)),
    { memberchk(Lemma, [alle, beide]),
      reading_at(At, form(Form)),
      counts_earlier_word(Form, At)
    },
    ( starts_nominal -> prefer(pronoun_before_noun) ; prefer(floating_quantifier) ).
% "als Lehrer", "wie ein Fisch"
adverbial([comparison]) -->
    comparison.
adverbial(Parts) -->
    anticipated(adverbial, Parts).

counts_earlier_word(Quantifier, At) :-
    Last is At - 1,
    between(1, Last, Earlier),
    reading_at(Earlier, form(Word)),
    (   Quantifier == alles
    ->  memberchk(Word, [das, dies, was, wer])
    ;   memberchk(Quantifier, [alle, beide]),
        (   memberchk(Word, [wir, ihr, sie, 'Sie', sich])
        ;   Earlier < Last,
            likely_at(Earlier, noun(_, forms(Written, _, _, _), _, _)),
            \+ value_of(Written, number, singular)
        )
    ),
    \+ ( Next is Earlier + 1, Word == das, likely_at(Next, noun(_, _, _, _)) ),
    \+ likely_at(Last, preposition(_, _)),
    !.

%!  comparison// is nondet.

% "als mein Bruder", "wie früher", "als in Berlin"
comparison -->
    ( literal(als) ; literal(wie) ),
    ( [] ; small(focus(_)) ),
    (   noun_phrase(Phrase),
        { case_symbol(any, Any) },
        govern(Phrase, Any, phrase)
    ;   \+ ahead(form(als)),
        adverbial(_)
    ;   word(verb(_, _, participle))
    ),
    prefer(comparison).
