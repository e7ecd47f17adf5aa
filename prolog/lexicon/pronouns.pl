:- encoding(utf8).
:- module(pronouns,
          [ pronoun_form/4,
            reflexive_form/3
          ]).
:- use_module(endings).
:- use_module('../symbols').

/** <module> Pronouns */

%!  pronoun_form(?Lemma, ?Kind, ?Form, -Reading:list) is nondet.

pronoun_form(Nominative, Kind, Form, [case(Case)|Features]) :-
    by_case(Kind, Nominative, Accusative, Dative, Features),
    member(Case-Forms, [nominative-Nominative, accusative-Accusative, dative-Dative]),
    (   is_list(Forms)
    ->  member(Form, Forms)
    ;   Form = Forms
    ).
pronoun_form(es, personal, '\'s', [case([nominative, accusative])|Features]) :-
    neuter(Features).
pronoun_form(sich, reflexive, sich, [case([accusative, dative]), person(third)]).
pronoun_form(einander, reciprocal, einander, [case([accusative, dative])]).
pronoun_form(Lemma, Kind, Form, Reading) :-
    member(Lemma-Kind, [der-demonstrative, der-relative]),
    ending(der_alone, Form, Reading).
pronoun_form(Lemma, demonstrative, Form, Reading) :-
    member(Lemma-Stem, [derselbe-selb, derjenige-jenig]),
    ending(der, Article, Reading),
    ending(weak, Ending, Reading),
    atomic_list_concat([Article, Stem, Ending], Form).
pronoun_form(der, demonstrative, derer, [case(genitive), person(third), number(plural)]).
pronoun_form(Lemma, Kind, Form, Reading) :-
    like_dieser(Lemma, Kind, Stem, Number),
    ending(dieser, Ending, Reading),
    memberchk(number(Number), Reading),
    % Beside their plural these have only a neuter: "alles", "vielem".
    (   Number == singular, memberchk(Lemma, [alle, beide, einige, viele, wenige])
    ->  memberchk(gender(neuter), Reading)
    ;   true
    ),
    (   atom_concat(Stem, Ending, Form)
    ;   Ending == es,
        memberchk(Stem, [ein, kein, mein, dein, sein]),
        atom_concat(Stem, s, Form)
    ).
pronoun_form(Word, Kind, Word, [case(neg(genitive))|Features]) :-
    member(Kind-Words, [ amount-[etwas, nichts, viel, wenig, mehr, weniger, genug, irgendetwas,
                                 irgendwas, nix, soviel, allerlei, sowas],
                         question-[was, wieviel]
                       ]),
    member(Word, Words),
    neuter(Features).
pronoun_form(alledem, demonstrative, alledem, [case(dative)|Features]) :-
    neuter(Features).
pronoun_form(dies, demonstrative, dies, [case([nominative, accusative])|Features]) :-
    neuter(Features).

neuter([person(third), number(singular), gender(neuter)]).

%   by_case(Kind, Nominative, Accusative, Dative, Features)

by_case(personal, ich,   mich,  mir,     [person(first), number(singular)]).
by_case(personal, du,    dich,  dir,     [person(second), number(singular)]).
by_case(personal, er,    ihn,   ihm,     [person(third), number(singular), gender(masculine)]).
by_case(personal, sie,   sie,   ihr,     [person(third), number(singular), gender(feminine)]).
by_case(personal, es,    es,    ihm,     [person(third), number(singular), gender(neuter)]).
by_case(personal, wir,   uns,   uns,     [person(first), number(plural)]).
by_case(personal, ihr,   euch,  euch,    [person(second), number(plural)]).
by_case(personal, sie,   sie,   ihnen,   [person(third), number(plural)]).
by_case(personal, 'Sie', 'Sie', 'Ihnen', [person(third), number(plural)]).
by_case(Kind, Nominative, Accusative, Dative,
        [person(third), number(singular), gender(masculine)]) :-
    someone(Kind, Nominative, Accusative, Dative).

someone(personal,   man,          [],                             []).
someone(question,   wer,          wen,                            wem).
someone(indefinite, irgendwer,    irgendwen,                      irgendwem).
someone(indefinite, jemand,       [jemanden, jemand],             [jemandem, jemand]).
someone(indefinite, niemand,      [niemanden, niemand],           [niemandem, niemand]).
someone(indefinite, irgendjemand, [irgendjemanden, irgendjemand], [irgendjemandem, irgendjemand]).
someone(indefinite, jedermann,    jedermann,                      jedermann).

like_dieser(dieser,      demonstrative, dies,      _).
like_dieser(jener,       demonstrative, jen,       _).
like_dieser(solcher,     demonstrative, solch,     _).
like_dieser(welcher,     question,      welch,     _).
like_dieser(welcher,     relative,      welch,     _).
like_dieser(einer,       indefinite,    ein,       singular).
like_dieser(irgendeiner, indefinite,    irgendein, singular).
like_dieser(keiner,      indefinite,    kein,      _).
like_dieser(jeder,       indefinite,    jed,       singular).
like_dieser(mancher,     indefinite,    manch,     _).
like_dieser(alle,        indefinite,    all,       _).
like_dieser(beide,       indefinite,    beid,      _).
like_dieser(viele,       indefinite,    viel,      _).
like_dieser(wenige,      indefinite,    wenig,     _).
like_dieser(einige,      indefinite,    einig,     _).
like_dieser(mehrere,     indefinite,    mehrer,    plural).
like_dieser(meiner,      possessive,    mein,      _).
like_dieser(deiner,      possessive,    dein,      _).
like_dieser(seiner,      possessive,    sein,      _).
like_dieser(ihrer,       possessive,    ihr,       _).
like_dieser(unserer,     possessive,    unser,     _).
like_dieser(eurer,       possessive,    eur,       _).
like_dieser('Ihrer',     possessive,    'Ihr',     _).

%!  reflexive_form(+Subject:integer, +Case, -Form) is det.

reflexive_form(Subject, _, sich) :-
    value_of(Subject, person, third),
    !.
reflexive_form(Subject, Case, Form) :-
    value_of(Subject, person, Person),
    value_of(Subject, number, Number),
    pronoun_form(_, personal, Form, [case(Case), person(Person), number(Number)]),
    !.
