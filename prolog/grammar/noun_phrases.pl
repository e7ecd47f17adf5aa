:- encoding(utf8).
:- module(noun_phrases,
          [ noun_phrase//1,
            after_article//2,
            single_phrase//1,
            core//1
          ]).
:- use_module('../parser/notation').
:- use_module('../parser/chart').
:- use_module('../rule_language/registry').
:- use_module('../symbols').
:- use_module('../semantics').
:- use_module('../lexicon/verb_classes').
:- use_module('../lexicon/adjective_classes').
:- use_module(agreement).
:- use_module(words).
:- use_module(nominals).
:- use_module(names).
:- use_module(determined_nouns).
:- use_module(after_noun).
:- use_module(noun_coordination).

/** <module> Noun phrases

A noun phrase is np(From, To, Forms, head(Position, Kind, Lemma, Classes,
Article)). Kind is noun, name, adjective, number, coordination or the kind of a
pronoun. Article is the kind of its determiner, `none`, or `lacking` for a
singular count noun without one, which only some places allow.
*/

:- tabled noun_phrase//1, single_phrase//1, core//1.

%!  noun_phrase(-Phrase)// is nondet.

% "der Hund", "der Hund und die Katze"
noun_phrase(Phrase) -->
    may_start_phrase,
    single_phrase(First),
    conjuncts(First, Phrase).

% Looking ahead spares half the chart. An instructor's rule may start a phrase with any word.
may_start_phrase -->
    (   (   ahead(determiner(_, _, _))
        ;   ahead(noun(_, _, _, _))
        ;   ahead(pronoun(_, _, _))
        ;   ahead(adjective(_, _, _, _, _))
        ;   ahead(name(_, _, _, _))
        ;   ahead(nominalised(_, _, _))
        ;   ahead(number(_, _))
        ;   ahead(owner(_))
        ;   ahead(degree(_))
        ;   ahead(approximator(_))
        ;   ahead(truncated(_))
        ;   ahead(amount(_))
        ;   ahead(form(wie))
        ;   ahead(form(zwischen))
        ;   ahead(form(manch))
        ;   small(approximator(_))
        ;   { instructors_rule(_) }
        )
    ->  []
    ).

%!  after_article(+Article, -Phrase)// is nondet.
%
%   The rest of a noun phrase whose article is part of a contraction.

% "[im] alten Haus meiner Eltern"
after_article(Article, Phrase) -->
    { Article = word(From, _) },
    determined([Article], From, Core),
    extended(Core, First),
    conjuncts(First, Phrase).

%!  single_phrase(-Phrase)// is nondet.
%
%   A noun phrase that is no coordination.

% "der Hund meines Bruders"
single_phrase(Phrase) -->
    core(Core),
    extended(Core, Phrase).

%!  core(-Phrase)// is nondet.
%
%   A noun phrase up to its head.

% "der alte Mann"
core(Phrase) -->
    here(From),
    determiner(Words),
    determined(Words, From, Phrase).
% "kalter Kaffee", "Kinder"
core(np(From, To, Forms, head(At, Kind, Lemma, Classes, Article))) -->
    here(From),
    nominal(Words),
    here(To),
    { head_word(Words, word(At, Reading), Kind, Lemma, Classes),
      bare_article(Reading, Words, Article),
      without_article(Bare)
    },
    agreement(At, Words, Bare, Forms),
    (   { Kind == adjective ; Reading = noun(_, _, _, verbal) }
    ->  prefer(bare_nominalisation)
    ;   []
    ),
    % "ist" is not the noun "Ist" unless an article or a preposition says so.
    (   { Words = [_], Reading = noun(_, _, _, _), \+ likely_at(At, noun(_, _, _, _)) }
    ->  { Before is At - 1,
          \+ ( reading_at(Before, form(zu)), likely_at(At, verb(_, _, infinitive)) )
        },
        ( { likely_at(Before, preposition(_, _)) } -> [] ; prefer(real_word) )
    ;   []
    ).
% "Anna", "Anna Braun", "liebe Anna"
core(np(From, To, Forms, head(At, name, Lemma, Classes, none))) -->
    here(From),
    (   { Attributes = [] }
    ;   attributes(Attributes),
        { Attributes = [word(_, Adjective)|_], Adjective \= number(_, _) }
    ),
    names(Name),
    here(To),
    name_is_plausible(Name, To),
    { Name = word(At, name(Lemma, _, Classes, _)),
      append(Attributes, [Name], Words),
      symbol([case(neg(genitive)), declension(strong)], Symbol),
      fixed(Symbol, Bare)
    },
    agreement(At, Words, Bare, Forms).
% "ganz Europa"
core(np(From, To, Forms, head(At, name, Lemma, Classes, none))) -->
    here(From),
    ( literal(ganz) ; literal(halb) ),
    word(At, name(Lemma, Forms, Classes, place)),
    here(To).
% "ein paar [sind schon da]"
core(np(From, To, Forms, head(At, quantifier, paar, [], none))) -->
    word(From, form(ein)),
    word(At, form(paar)),
    \+ starts_nominal,
    here(To),
    { symbol([person(third), number(plural), case(neg(genitive))], Few), fixed(Few, Forms) }.
% "er", "niemand", "das", "sehr viel"
core(np(From, To, Forms, head(At, Kind, Lemma, Classes, none))) -->
    here(From),
    (   []
    ;   small(degree(_)),
        ahead(determiner(_, Amount, _)),
        { memberchk(Amount, [amount, quantifier]) }
    ;   literal(so), ahead(form(was))
    ;   ( literal(gar) ; literal(überhaupt) ),
        ( ahead(form(nichts)) ; ahead(pronoun(niemand, _, _)) )
    ;   literal(manch)
    ;   literal(all), ahead(pronoun(_, demonstrative, _))
    ),
    word(At, Pronoun = pronoun(Lemma, Kind, Forms)),
    { Kind \== relative,
      ( Kind == personal, \+ memberchk(Lemma, [er, sie, es]) -> Classes = [person] ; Classes = [] )
    },
    here(To),
    pronoun_before_noun(At, Kind),
    note(agreeing(At, [word(At, Pronoun)], Forms)).
% "andere", "zwei", "20"
core(np(From, To, Forms, head(At, Kind, Lemma, [], none))) -->
    here(From),
    attribute([Word]),
    \+ likely(noun(_, _, _, _)),
    here(To),
    { Word = word(At, Reading), arg(1, Reading, Lemma) },
    (   { Reading = number(_, _) }
    ->  { Kind = number, symbol([person(third)], Any), fixed(Any, Forms) },
        prefer(headless)
    ;   { Reading = adjective(_, _, _, Ending, _), Kind = adjective, without_article(Bare) },
        (   { Lemma == ander ; Lemma == folgend, memberchk(Ending, [e, er]) }
        ->  []
        ;   { memberchk(Ending, [e, en, es]) },
            takes_up_noun(At),
            prefer(bare_ellipsis)
        ),
        agreement(At, [Word], Bare, Forms)
    ).

% "[Die Schuhe sind alt, ich brauche] neue"
takes_up_noun(At) -->
    ( ahead(mark(_)) ; ahead(verb(_, _, infinitive)) ; ahead(verb(_, _, participle)) ),
    { Before is At - 1,
      \+ likely_at(Before, noun(_, _, _, _)),
      \+ likely_at(Before, degree(_)),
      \+ ( likely_at(Before, verb(Verb, _, _)), copula(Verb) ),
      between(1, At, Joint),
      (   reading_at(Joint, mark(','))
      ;   reading_at(Joint, conjunction(_, plain))
      ;   Joint =:= Before, reading_at(Joint, form(als))
      ),
      between(1, Joint, Earlier),
      likely_at(Earlier, noun(_, _, _, _))
    },
    !.

% "[weil keiner] Geld [hat]": the noun after At is complete as it is.
needs_no_article(At) :-
    Next is At + 1,
    likely_at(Next, noun(_, _, _, Use)),
    Use \== count,
    Before is At - 1,
    \+ likely_at(Before, adjective(_, _, _, _, _)).

% "Ist das Wasser?" is possible, but "das Wasser" is likelier. Before a noun, "dem", "eine" and
% "meinem" are its article.
pronoun_before_noun(At, Kind) -->
    (   { reading_at(At, determiner(_, _, _)) },
        starts_nominal,
        \+ ( { Kind == amount }, degree_words, word(nominalised(_, _, es)) )
    ->  (   {   Kind == personal
            ;   Before is At - 1,
                reading_at(Before, form(denen)),
                Kind == indefinite
            }
        ->  prefer(headless)
        ;   { reading_at(At, form(Form)),
              (   Kind == amount
              ;   memberchk(Form, [jeder, keiner]), needs_no_article(At)
              ;   memberchk(Form, [das, alles, beides, alle, allen, beide, dessen, deren, einem])
              ),
              Before is At - 1,
              \+ likely_at(Before, preposition(_, _)),
              \+ ( Form == das, opens_its_phrase(At) )
            }
        ->  prefer(pronoun_before_noun)
        )
    ;   { Kind == possessive }
    ->  prefer(headless)
    ;   []
    ).

% "Ist das Milch?" and "weil das Spaß macht" are German; "dass das Kampf schwer ist" and "Dort
% singen das Kinder" are not.
opens_its_phrase(At) :-
    Next is At + 1,
    After is At + 2,
    likely_at(Next, noun(_, forms(Written, _, _, _), Classes, Use)),
    (   Use == count,
        \+ value_of(Written, number, plural),
        \+ is_a(Classes, [person, time]),
        \+ reading_at(After, determiner(_, _, _))
    ;   likely_at(After, adjective(_, _, _, '', plain)),
        likely_at(_, verb(Verb, _, finite(_, _))),
        copula(Verb)
    ;   \+ ( likely_at(_, verb(Verb, _, _)), has_fact_as_subject(Verb) )
    ).

bare_article(noun(_, forms(Written, _, _, _), _, Use), Words, Article) :-
    !,
    Use \== needs_article,
    (   ( Use == count -> true ; Words = [word(_, First), _|_], singles_out(First) ),
        \+ value_of(Written, number, plural),
        \+ memberchk(word(_, number(_, _)), Words),
        \+ ( Words = [word(_, adjective(Adjective, _, _, _, _))|_], points_at(Adjective) )
    ->  Article = lacking
    ;   Article = none
    ).
bare_article(_, _, none).

% "[die] ganze Welt", "[die] gleiche Arbeit"
singles_out(adjective(Lemma, _, _, Ending, _)) :-
    Ending \== '',
    picks_out_one(Lemma).
