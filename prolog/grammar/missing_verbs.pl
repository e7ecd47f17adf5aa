:- encoding(utf8).
:- module(missing_verbs,
          [ main_without_verb//3,
            last_without_verb//1
          ]).
:- use_module('../parser/notation').
:- use_module('../parser/chart').
:- use_module('../semantics').
:- use_module(agreement).
:- use_module(noun_phrases).
:- use_module(fields).

/** <module> Clauses that lack their finite verb

Learners leave out "sein" and "haben". The parser puts one in, with the tense
`absent`, and valency.pl reports it once the subject is known.
*/

%!  main_without_verb(-Kind, -Mode, -Parts)// is nondet.

% "Meine Schwester [ist] sehr müde.", "Wir [haben] Suppe gekocht."
main_without_verb(statement, own(At), [finite(Verb), Subject|Others]) -->
    no_finite_verb,
    noun_phrase(Subject),
    here(At),
    rest(Others),
    ( ahead(mark(_)) ; ahead(end) ),
    { absent_verb(Subject, Others, At, Verb) }.

%!  last_without_verb(-Parts)// is nondet.

% "[weil] sie krank [ist]", "[weil] wir Suppe gekocht [haben]"
last_without_verb([Subject|Parts]) -->
    no_finite_verb,
    noun_phrase(Subject),
    rest(Others),
    here(At),
    ( ahead(stop) ; ahead(end) ; ahead(mark(',')), { last(Others, word(_, verb(_, _, _))) } ),
    { absent_verb(Subject, Others, At, Verb),
      join(Others, [last(Verb)], Parts)
    }.

no_finite_verb -->
    here(At),
    { no_finite_from(At) }.

no_finite_from(At) :-
    (   ( reading_at(At, mark(_)) ; reading_at(At, end) )
    ->  true
    ;   \+ ( likely_at(At, verb(_, _, finite(_, _))), \+ likely_at(At, determiner(_, _, _)) ),
        Next is At + 1,
        no_finite_from(Next)
    ).

absent_verb(Subject, Others, At, word(At, verb(Lemma, '', finite(absent, Anyone)))) :-
    Subject = np(_, _, _, head(_, Kind, _, _, Article)),
    ( Kind == personal -> true ; memberchk(Article, [definite, possessive, demonstrative]) ),
    symbol([case(nominative)], Anyone),
    fits(Subject, Anyone),
    last(Others, Last),
    % "Ich gern Pizza" lacks a verb that nobody can guess.
    \+ ( Last = np(_, _, _, _),
         reading_at(At, form(Liking)),
         memberchk(Liking, [gern, gerne, lieber])
       ),
    calls_for(Last, Kind, Lemma).

calls_for(word(_, verb(_, _, participle)), _, Auxiliary) :-
    member(Auxiliary, [haben, sein]).
calls_for(word(_, adjective(_, _, _, '', plain)), _, sein).
calls_for(np(_, _, _, head(_, Kind, _, Classes, _)), Subject, sein) :-
    (   Subject == personal
    ->  memberchk(Kind, [noun, name])
    ;   is_a(Classes, profession)
    ).
calls_for(pp(_, _, _, _), personal, sein).
