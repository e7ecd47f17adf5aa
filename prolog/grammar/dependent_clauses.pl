:- encoding(utf8).
:- module(dependent_clauses,
          [ dependent_clauses//1,
            dependent_clause//1,
            subordinator//1
          ]).
:- use_module('../parser/notation').
:- use_module('../parser/chart').
:- use_module('../lexicon/complements').
:- use_module('../lexicon/particles').
:- use_module('../lexicon/verb_classes').
:- use_module(words).
:- use_module(noun_phrases).
:- use_module(prepositional_phrases).
:- use_module(adverbials).
:- use_module(fields).
:- use_module(clause_ends).
:- use_module(missing_verbs).
:- use_module(relatives).
:- use_module(valency).
:- use_module(main_clauses).
:- use_module(infinitive_clauses).
:- use_module(clause_links).
:- use_module(insertions).

/** <module> The kinds of dependent clause

The value of a clause is clause(Kind, Said), as for a main clause. Kind is
content, adverbial, question, relative or infinitive.
*/

:- tabled dependent_clause//1, dependent_clauses//1.

%!  dependent_clauses(-Kind)// is nondet.
%
%   A dependent clause with those that depend on it or are joined to it.

% "wenn du glaubst, dass es regnet"
dependent_clauses(Kind) -->
    ( [] ; ( small(focus(_)) ; literal(immer) ; literal(kurz) ; literal(gleich) ),
      ( ahead(subordinator(_, _)) ; ahead(form(wer)) )
    ; ( literal(so) ; literal(genauso) ), ahead(form(wie))
    ; literal(anders), ahead(form(als))
    ),
    dependent_clause(clause(Kind, Said)),
    { Kind \== relative },
    more_dependents(clause(Kind, Said)).
% "Hätte ich Zeit, [käme ich]"
dependent_clauses(adverbial) -->
    clause_of(condition_fields, Clause),
    more_dependents(Clause),
    prefer(unintroduced_condition).

condition_fields(adverbial, own(Gap), Parts) -->
    here(At),
    verb_first(Parts),
    ahead(mark(',')),
    { Gap is At + 1 }.

%!  subordinator(-Kind)// is nondet.

subordinator(Kind) -->
    \+ opens_neuter_phrase,
    \+ ( ( literal(seit) ; literal(bis) ), word(number(_, year)), \+ starts_nominal ),
    small(subordinator(_, Kind)).

% In "das Auto" no "dass" is meant.
opens_neuter_phrase -->
    ahead(subordinator(dass, _)),
    likely(form(das)),
    here(At),
    { Next is At + 1,
      likely_at(Next, noun(_, forms(Written, _, _, _), _, count)),
      symbol([case(nominative), number(singular), gender(neuter)], Neuter),
      Written /\ Neuter =\= 0
    }.

%!  dependent_clause(-Clause)// is nondet.

dependent_clause(Clause) -->
    clause_of(dependent_fields, Clause).
% "wie schon gesagt"
dependent_clause(clause(adverbial, none)) -->
    literal(wie),
    optional(middle_field, Parts),
    word(verb(_, _, participle)),
    { \+ memberchk(np(_, _, _, _), Parts) },
    ( ahead(mark(_)) ; ahead(end) ; ahead(verb(_, _, finite(_, _))) ),
    prefer(gapping).
% "[Er weiß nicht,] was tun"
dependent_clause(clause(question, none)) -->
    literal(was),
    literal(tun),
    ahead(mark(_)),
    prefer(gapping).
% "wenn auch ungern", "obwohl sehr müde"
dependent_clause(clause(adverbial, none)) -->
    ( literal(wenn), literal(auch) ; literal(obwohl) ; literal(wenngleich) ),
    adverbial(Parts),
    { Parts \== [comparison] },
    ( ahead(mark(_)) ; ahead(end) ),
    prefer(gapping).
% "wie sich zeigte"
dependent_clause(clause(adverbial, none)) -->
    literal(wie),
    literal(sich),
    ( [] ; word(adverb(_, _)) ),
    word(verb(Verb, _, finite(_, _))),
    { memberchk(Verb, [ergeben, herausstellen, zeigen]) },
    ahead(mark(_)),
    prefer(subjectless).
% "wenn möglich"
dependent_clause(clause(adverbial, none)) -->
    ahead(subordinator(_, adverbial)),
    small(condition(_)),
    ( ahead(mark(_)) ; ahead(end) ; ahead(verb(_, _, finite(_, _))) ).

% "weil ich krank bin", "dass er kommt"
dependent_fields(Kind, Mode, Parts) -->
    ( ahead(form(dass)), after_neuter_thing -> prefer(clause_after_thing) ; [] ),
    subordinator(Kind),
    finite_body([], Mode, Parts).
dependent_fields(Kind, own(Gap), Parts) -->
    word(subordinator(Word, Kind)),
    { plain_subordinator(Word) },
    here(Gap),
    last_without_verb(Parts).
% "wann der Zug kommt", "wie man sagt"
dependent_fields(question, Mode, Parts) -->
    question_phrase(First),
    finite_body(First, Mode, Parts).
% "den ich gesehen habe", "mit dem sie spricht", "dessen Frau hier wohnt"
dependent_fields(relative, Mode, Parts) -->
    starts_relative,
    relative_phrase(First),
    finite_body(First, Mode, Parts).
% "je mehr man lernt"
dependent_fields(adverbial, Mode, Parts) -->
    literal(je),
    constituent(First),
    finite_body(First, Mode, Parts).
% "so müde er auch ist", "so schnell ich kann"
dependent_fields(adverbial, Mode, Parts) -->
    literal(so),
    (   word(At, Adjective = adjective(_, positive, _, '', plain)),
        { First = [word(At, Adjective)] }
    ;   word(adverb(Adverb, _)),
        { memberchk(Adverb, [sehr, gern, gerne, oft, viel]), First = [] }
    ),
    ( ahead(pronoun(_, personal, _)) -> [] ; before_next_mark(form(auch)) ),
    finite_body(First, Mode, Parts),
    prefer(lone_dependent).
% "als wäre er krank"
dependent_fields(adverbial, own(Gap), Parts) -->
    word(At, form(als)),
    ahead(verb(_, _, finite(Tense, _))),
    { Tense \== present, Tense \== imperative },
    verb_first(Parts),
    { Gap is At + 2 }.
% "ihn anzurufen", "um in Wien zu studieren"
dependent_fields(infinitive, understood, Parts) -->
    (   word(infinitive_opener(Opener)),
        ( { memberchk(Opener, [als, außer]) } -> infinitive_ahead ; [] )
    ;   ( infinitive_ahead ; behind(mark(',')), invites_infinitive )
    ->  \+ ahead(form(um))
    ),
    infinitive_phrase(Parts).

% In "das Kleid, dass", the relative pronoun "das" may be meant.
after_neuter_thing -->
    here(At),
    { Noun is At - 2,
      likely_at(Noun, noun(Lemma, forms(Written, _, _, _), _, _)),
      symbol([number(singular), gender(neuter)], Neuter),
      Written /\ Neuter =\= 0,
      \+ ( noun_complement(Lemma, Takes), memberchk(clause, Takes) ),
      \+ ( between(1, Noun, Earlier), likely_at(Earlier, verb(Verb, _, _)), reporting_verb(Verb) )
    }.

% "[dass], wenn es regnet, alle bleiben"
finite_body(First, own(Gap), Parts) -->
    ( [] ; ( ahead(mark(',')) ; ahead(subordinator(_, _)) ), insertion ),
    here(Gap),
    verb_last(Others),
    clause_end,
    { join(First, Others, Parts) }.

relative_phrase([Phrase]) -->
    relative_pronoun(Phrase).
relative_phrase([pp(From, To, Preposition, Object)]) -->
    word(From, preposition(Preposition, Case)),
    ( relative_pronoun(Phrase) ; whose(Phrase) ),
    object_of(word(From, preposition(Preposition, Case)), Case, Phrase, Object),
    here(To).
relative_phrase([Phrase]) -->
    whose(Phrase).

% "[der Mann,] dessen Frau", "[die Frau,] deren Mann"
whose(Phrase) -->
    ( ahead(form(dessen)) ; ahead(form(deren)) ),
    here(At),
    noun_phrase(Phrase),
    { Phrase = np(_, _, _, head(_, noun, _, _, _)) },
    agrees_with_antecedent(At).
