:- encoding(utf8).
:- module(main_clauses,
          [ main_clause//1,
            independent//1,
            verb_first//1
          ]).
:- use_module('../parser/notation').
:- use_module('../parser/chart').
:- use_module('../lexicon').
:- use_module('../lexicon/particles').
:- use_module(agreement).
:- use_module(words).
:- use_module(forefield).
:- use_module(verb_bracket).
:- use_module(fields).
:- use_module(clause_ends).
:- use_module(valency).

/** <module> Statements, questions and orders

The value of a clause is clause(Kind, Said), with Said as in predicate//3.
*/

:- tabled main_clause//1, verb_first//1.

%!  main_clause(-Clause)// is nondet.

main_clause(Clause) -->
    clause_of(main_fields, Clause).

% "Gestern habe ich ihn gesehen.", "Wen hast du gesehen?"
main_fields(Kind, own(Gap), Parts) -->
    opening(First),
    here(Gap),
    optional(rest, Others),
    clause_end,
    { join(First, Others, Parts),
      ( First = [asking|_] -> Kind = question ; Kind = statement )
    }.
% "Hast du ihn gesehen?", "Kommen Sie herein!"
main_fields(Kind, own(Gap), Parts) -->
    here(At),
    verb_first(Parts),
    { Gap is At + 1 },
    (   ahead(mark('?'))
    ->  { Kind = question }
    ;   { polite_request(Parts) }
    ->  { Kind = imperative }
    ;   ( later(mark('?')) ; behind(unclosed), ahead(end), { At =:= 1 } )
    ->  { Kind = question }
    ;   { Kind = verb_first }
    ).
% "Mach das Fenster zu!", "Bitte komm!", "Fang du an!"
main_fields(imperative, understood, [finite(word(At, Verb))|Others]) -->
    (   []
    ;   word(adverb(Word, _)),
        (   { memberchk(Word, [bitte, dann, nun, so, also, deshalb, darum]) }
        ->  []
        ;   later(mark('!'))
        ),
        prefer(focus)
    ;   ( ahead(subordinator(_, _)) -> [] ; likely(verb(_, _, finite(_, _))), later(mark(',')) ),
        forefield([clause(adverbial)])
    ),
    word(At, verb(Lemma, Prefix, imperative(Person))),
    ( { Lemma == lieben }, starts_nominal -> prefer(article_as_verb) ; [] ),
    \+ ( ahead(form('Sie')), \+ { verb_entry(Lemma, _, [[acc|_]|_]) } ),
    ( [] ; { Person == '2s' }, literal(du), later(mark(!)), prefer(addition) ),
    optional(rest, Others),
    clause_end,
    { person_symbol(Person, Subject),
      Verb = verb(Lemma, Prefix, finite(imperative, Subject))
    },
    % "[Mein Bruder,] wohnt hier" looks like an order only in its form.
    (   { Person == '2p', At > 1, \+ reading_at(_, mark('!')), \+ reading_at(_, form(bitte)) }
    ->  prefer(sudden_imperative)
    ;   prefer(order)
    ).
% "Gebe [mir das!]": the form for "ich" serves as an order, except where e changes to i.
main_fields(imperative, understood, [finite(word(At, Verb))|Others]) -->
    here(1),
    later(mark('!')),
    word(At, verb(Lemma, '', finite(present, Persons))),
    { person_symbol('1s', Persons),
      \+ reading_at(At, verb(Lemma, _, imperative(_))),
      sub_atom(Lemma, _, _, _, e),
      \+ modal(Lemma),
      person_symbol('2s', Subject),
      Verb = verb(Lemma, '', finite(imperative, Subject))
    },
    unmet(imperative(word(At, Verb))),
    optional(rest, Others),
    clause_end.

% "Kommen Sie!", "Gehen wir!", "Haben Sie Geduld!", "Seien Sie vorsichtig!"
polite_request([finite(word(_, verb(Lemma, _, _))), Subject|_]) :-
    Subject = np(_, _, _, head(_, personal, Pronoun, _, _)),
    memberchk(Pronoun, ['Sie', wir]),
    \+ memberchk(Lemma,
                 [haben, sein, werden, können, dürfen, müssen, wollen, sollen, mögen, wissen]).
polite_request([finite(word(1, verb(haben, _, _))), np(_, _, _, head(_, _, 'Sie', _, _))|_]) :-
    reading_at(_, mark(!)).
polite_request([finite(word(_, verb(Lemma, _, finite(subjunctive1, _))))|_]) :-
    memberchk(Lemma, [sein, mögen]).

%!  independent(-Clause)// is nondet.
%
%   A main clause in its own right. A statement that starts with its verb is an
%   error, except in a short answer ("Nein, darfst du nicht"), after "kaum" ("Kaum
%   lag er, klopfte es") and in an exclamation.

independent(Clause) -->
    here(At),
    main_clause(Clause),
    (   { Clause = clause(verb_first, said(subject(_, Subject), _)), Subject \== none }
    ->  (   { reading_at(1, interjection(Answer)), memberchk(Answer, [ja, nein, doch]), At > 1 }
        ->  { Next is At + 1 },
            doubt(loose_phrase, At, Next)
        ;   { At > 1, reading_at(1, form(kaum)) }
        ->  []
        ;   ahead(mark('!')),
            { At =:= 1, exclaims(Subject) }
        ->  []
        ;   unmet(forefield(word(At, form(_)), Subject))
        )
    ;   []
    ).

% "Ist das schön!", "Hast du ein Glück!", "Kannst du bitte warten!", "Wäre ich doch geblieben!"
exclaims(np(2, _, _, head(_, demonstrative, _, _, _))).
exclaims(np(2, 3, _, head(_, personal, _, _, _))) :-
    reading_at(1, verb(haben, _, _)),
    reading_at(3, determiner(ein, _, _)),
    reading_at(4, form(Noun)),
    memberchk(Noun, ['Glück', 'Pech', 'Ahnung', 'Hunger', 'Durst']).
exclaims(_) :-
    reading_at(1, verb(können, _, _)),
    reading_at(_, form(bitte)).
exclaims(_) :-
    reading_at(_, form(Particle)),
    memberchk(Particle, [aber, bloß, doch, nur, vielleicht]).

%!  verb_first(-Parts:list)// is nondet.

% "hast du ihn gesehen", "[und] geht nach Hause"
verb_first(Parts) -->
    finite_verb(Verb),
    optional(rest, Others),
    clause_end,
    { join(Verb, Others, Parts) }.
