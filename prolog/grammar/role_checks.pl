:- encoding(utf8).
:- module(role_checks,
          [ fills//3
          ]).
:- use_module('../parser/notation').
:- use_module('../parser/chart').
:- use_module('../semantics').
:- use_module('../lexicon/adjective_classes').
:- use_module('../lexicon/set_phrases').
:- use_module('../lexicon/verb_classes').

/** <module> What a role asks of its phrase besides the case: an article and a meaning */

%!  fills(+Phrase, +Role, +Verb)// is semidet.
%
%   Checks the article and the meaning of a phrase that has found its role.

fills(Phrase, Role, Verb) -->
    note(role(Role, Phrase)),
    (   { Phrase = np(_, _, _, head(_, noun, Noun, Classes, Article)) }
    ->  { Verb = word(_, verb(Lemma, _, _)) },
        ( { is_capitalised_adjective(Phrase), copula(Lemma) } -> prefer(adjective_as_noun) ; [] ),
        (   { Article == lacking,
              \+ ( may_be_bare(Role, Noun, Classes, Lemma), \+ is_described(Role, Phrase) ),
              \+ in_general(Role, Phrase),
              \+ is_asked_about(Phrase, Lemma)
            }
        ->  unmet(article(Phrase, Role))
        ;   []
        ),
        (   { violates(Lemma, Role, Classes, Wanted), \+ is_middle(Role) }
        ->  unmet(meaning(Verb, Phrase, Role, classes(Wanted), classes(Classes)))
        ;   []
        )
    ;   []
    ).

% In "Das Buch liest sich gut", the book does not read.
is_middle(subject) :-
    reading_at(_, form(sich)).

% "Der Film war Gut", though there is a noun "Gut".
is_capitalised_adjective(np(At, To, _, head(At, noun, _, Classes, _))) :-
    To =:= At + 1,
    reading_at(At, adjective(Adjective, positive, _, '', _)),
    describes_things(Adjective),
    \+ memberchk(Adjective, [blau, braun, gelb, grau, grün, rot, schwarz, weiß]),
    \+ is_a(Classes, language).

% "Sie ist Ärztin", but "Sie ist eine nette Ärztin" and "Das ist eine falsche Antwort".
is_described(Role, np(From, _, _, head(At, _, Noun, Classes, _))) :-
    Last is At - 1,
    between(From, Last, Before),
    reading_at(Before, adjective(Adjective, _, _, _, _)),
    (   describes_things(Adjective)
    ->  Adjective \== deutsch,
        \+ is_a(Classes, [food, language, school_subject, game])
    ;   Role == predicate,
        \+ is_a(Classes, [person, time]),
        \+ memberchk(Adjective, [bloß, fest, gängig, pur, rein])
    ),
    \+ ( Role == predicate, bare_object(Noun, sein) ),
    !.

% "Statistik ist schwer": a lone subject that is no thing or being may be meant in general.
in_general(Role, np(At, To, _, head(At, _, _, Classes, _))) :-
    memberchk(Role, [subject, passive_subject]),
    To =:= At + 1,
    \+ concrete(Classes).

% "Sie ist Ärztin.", "Heute ist Montag.", "Er spielt Klavier.", "Sie fährt Auto."
may_be_bare(predicate, _, Classes, _) :-
    \+ ( concrete(Classes), \+ is_a(Classes, person) ).
may_be_bare(predicate, Noun, _, sein) :-
    bare_object(Noun, sein).
may_be_bare(passive_subject, Noun, Classes, Verb) :-
    may_be_bare(acc, Noun, Classes, Verb).
may_be_bare(gen, _, _, sein).
may_be_bare(_, _, _, nennen).
may_be_bare(_, _, Classes, _) :-
    is_a(Classes, [time, title, relative, game, language, school_subject]).
may_be_bare(acc, _, Classes, Verb) :-
    memberchk(Verb, [spielen, lernen, üben]),
    is_a(Classes, instrument).
may_be_bare(acc, _, Classes, _) :-
    is_a(Classes, food).
may_be_bare(acc, _, Classes, bekommen) :-
    is_a(Classes, profession).
may_be_bare(acc, Noun, _, Verb) :-
    bare_object(Noun, Verb).

% "Was heißt Tisch auf Englisch?" speaks of the word.
is_asked_about(np(At, _, _, head(At, _, _, _, _)), Verb) :-
    memberchk(Verb, [bedeuten, heißen]),
    reading_at(1, form(was)).
