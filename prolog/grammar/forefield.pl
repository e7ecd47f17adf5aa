:- encoding(utf8).
:- module(forefield,
          [ opening//1,
            forefield//1
          ]).
:- use_module('../parser/notation').
:- use_module('../parser/chart').
:- use_module('../rule_language/registry').
:- use_module(words).
:- use_module(noun_phrases).
:- use_module(prepositional_phrases).
:- use_module(adverbials).
:- use_module(attachments).
:- use_module(verb_bracket).
:- use_module(fields).
:- use_module(dependent_clauses).

/** <module> The forefield: what stands before the finite verb of a main clause */

:- tabled opening//1, forefield//1.

%!  opening(-Parts:list)// is nondet.
%
%   The forefield and the finite verb, which is thus second.

% "Gestern habe"
opening(Parts) -->
    forefield(First),
    finite_verb(Verb),
    { join(First, Verb, Parts) }.
% "Es kommen [viele Gäste]"
opening([expletive|Verb]) -->
    literal(es),
    finite_verb(Verb),
    prefer(expletive).
opening(Parts) -->
    anticipated(opening, Parts).

%!  forefield(-Parts:list)// is nondet.

% "der Mann mit dem Hut", "auch ich", "heute um acht"
forefield(Parts) -->
    \+ ( likely(form(Particle)), { memberchk(Particle, [aber, denn, halt, ja]) } ),
    \+ ( literal(was), ahead(verb(_, _, finite(_, _))) ),
    \+ ( literal(nicht), starts_question ),
    focus_words,
    constituent(Parts),
    attachments(Parts).
% "desto besser"
forefield(Parts) -->
    ( ahead(form(je)), dependent_clauses(adverbial), expected_comma(closing) ; [] ),
    word(proportion(_)),
    \+ ahead(pronoun(_, personal, _)),
    constituent(Parts).
% "„Ich komme“, [sagte sie]"
forefield([clause(content)]) -->
    word(quotation(_)),
    optional_comma.
% "Gelesen [habe ich es nicht]"
forefield([word(At, Verb)]) -->
    word(At, Verb = verb(_, _, participle)),
    ahead(verb(Auxiliary, _, finite(_, _))),
    { memberchk(Auxiliary, [haben, werden]) },
    prefer(fronted_verb).
% "In Bonn angekommen, [rief sie an]", "Laut singend [zogen sie ab]"
forefield([]) -->
    ( ahead(preposition(_, _)) ; ahead(contraction(_, _, _)) ; ahead(adjective(_, _, _, '', _)) ),
    adverbial(Parts),
    { Parts \== [comparison] },
    participle,
    optional_comma,
    ahead(verb(_, _, finite(_, _))),
    prefer(participial_phrase).
% "Verglichen mit Bonn [ist Köln groß]"
forefield([]) -->
    participle,
    prepositional_phrase(_),
    optional_comma,
    ahead(verb(_, _, finite(_, _))),
    prefer(participial_phrase).
% "wer", "wie lange"
forefield([asking|Parts]) -->
    question_phrase(Parts),
    (   []
    ;   literal(Particle),
        { memberchk(Particle, [also, aber, denn, genau, eigentlich, sonst, mehr]) }
    ;   small(emphasis(_))
    ).
% "Wenn es regnet, [bleibe ich zu Hause]"
forefield([clause(Kind)]) -->
    dependent_clauses(Kind),
    (   { Kind == infinitive }
    ->  optional_comma
    ;   expected_comma(closing)
    ),
    ( [] ; resumption ).
% "Wer rastet, der [rostet]", "Ob er kommt, das [weiß ich nicht]"
forefield([Pronoun]) -->
    (   ( ahead(asking) ; ahead(subordinator(_, content)) ),
        dependent_clauses(_)
    ;   here(1),
        dependent_clauses(infinitive)
    ),
    comma,
    ahead(pronoun(der, demonstrative, _)),
    here(From),
    noun_phrase(Pronoun),
    here(To),
    { To =:= From + 1 }.
% "Deutsch lernen [macht Spaß]"
forefield([clause(infinitive)]) -->
    before_next_mark(verb(_, _, infinitive)),
    optional(constituent, Object),
    word(verb(_, _, infinitive)),
    ahead(verb(_, _, finite(_, _))),
    { goes_with_infinitive(Object) },
    prefer(fronted_verb).
forefield(Parts) -->
    anticipated(forefield, Parts).

% "Deutsch [lernen]", "früh [aufstehen]", but not "wir [lernen]"
goes_with_infinitive(Parts) :-
    Parts \== [],
    \+ ( Parts = [np(_, _, _, head(_, Kind, _, _, _))], \+ memberchk(Kind, [noun, coordination]) ).

participle -->
    (   word(verb(_, _, participle))
    ;   word(adjective(Lemma, positive, _, '', _)),
        { sub_atom(Lemma, _, _, 0, end) }
    ).

focus_words -->
    [].
focus_words -->
    small(focus(Word)),
    (   likely(pronoun(_, personal, _)),
        \+ ahead(determiner(_, _, _))
    ->  { memberchk(Word, [allein, auch, ausgerechnet, besonders, bloß, entweder, gerade, nicht,
                           nur, 'nicht nur', 'nicht einmal', selbst, sogar, sowohl, 'vor allem',
                           weder])
        }
    ;   { Word \== vielleicht }
    ),
    prefer(focus),
    focus_words.

% "[Wenn es regnet,] dann"
resumption -->
    literal(Word),
    { memberchk(Word, [dann, so, da, darum, deshalb, deswegen]) }.
