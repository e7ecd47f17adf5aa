:- encoding(utf8).
:- module(determiners,
          [ determiner_form/4
          ]).
:- use_module(endings).

/** <module> Articles and other determiners */

%!  determiner_form(?Lemma, ?Kind, ?Form, -Reading:list) is nondet.
%
%   The declension in Reading is the one that following adjectives take.

determiner_form(der, definite, Form, [declension(weak)|Reading]) :-
    ending(der, Form, Reading).
determiner_form(Lemma, definite, Form, [declension(weak)|Reading]) :-
    member(Lemma-Stem, [derselbe-selb, derjenige-jenig]),
    ending(der, Article, Reading),
    ending(weak, Ending, Reading),
    atomic_list_concat([Article, Stem, Ending], Form).
determiner_form(Lemma, Kind, Form, [declension(Declension)|Reading]) :-
    like_ein(Lemma, Kind, Stem, Number),
    ending(ein, Ending, Reading),
    memberchk(number(Number), Reading),
    (   Ending == ''
    ->  Form = Lemma, Declension = strong
    ;   atom_concat(Stem, Ending, Form), Declension = weak
    ).
determiner_form(Lemma, Kind, Form, [declension(Declension)|Reading]) :-
    like_dieser(Lemma, Kind, Stem, Number, Declension),
    ending(dieser, Ending, Reading),
    memberchk(number(Number), Reading),
    atom_concat(Stem, Ending, Form).
% "am Ende jeden Monats"
determiner_form(jeden, quantifier, jeden,
                [declension(weak), case(genitive), person(third), number(singular),
                 gender(neg(feminine))]).
% "vielen Dank"
determiner_form(vielen, amount, vielen,
                [declension(strong), case(accusative), person(third), number(singular),
                 gender(masculine)]).
determiner_form(Lemma, Kind, Lemma, [declension(strong), person(third)|Reading]) :-
    invariable(Lemma, Kind, Reading).

like_ein(ein,       indefinite, ein,       singular).
like_ein(irgendein, indefinite, irgendein, singular).
like_ein(kein,      negative,   kein,      _).
like_ein(mein,      possessive, mein,      _).
like_ein(dein,      possessive, dein,      _).
like_ein(sein,      possessive, sein,      _).
like_ein(ihr,       possessive, ihr,       _).
like_ein(unser,     possessive, unser,     _).
like_ein(unser,     possessive, unsr,      _).
like_ein(euer,      possessive, eur,       _).
like_ein(euer,      possessive, euer,      _).
like_ein('Ihr',     possessive, 'Ihr',     _).

like_dieser(dieser,       demonstrative, dies,        _,        weak).
like_dieser(jener,        demonstrative, jen,         _,        weak).
like_dieser(solcher,      demonstrative, solch,       _,        [weak, strong]).
like_dieser(welcher,      question,      welch,       _,        weak).
like_dieser(jeder,        quantifier,    jed,         singular, weak).
like_dieser(jeglicher,    quantifier,    jeglich,     _,        weak).
like_dieser(mancher,      quantifier,    manch,       _,        [weak, strong]).
like_dieser(irgendwelche, quantifier,    irgendwelch, _,        [weak, strong]).
like_dieser(alle,         quantifier,    all,         _,        weak).
like_dieser(beide,        quantifier,    beid,        plural,   [weak, strong]).
like_dieser(sämtliche,    quantifier,    sämtlich,    _,        [weak, strong]).
like_dieser(viele,        quantifier,    viel,        plural,   strong).
like_dieser(wenige,       quantifier,    wenig,       plural,   strong).
like_dieser(einige,       quantifier,    einig,       _,        strong).
like_dieser(etliche,      quantifier,    etlich,      plural,   strong).
like_dieser(mehrere,      quantifier,    mehrer,      plural,   strong).

invariable(Word, amount, []) :-
    member(Word, [viel, wenig, mehr, weniger, genug, genügend, lauter, allerlei, keinerlei,
                  allerhand, derlei, zig, vielerlei, mancherlei, jederlei, zweierlei, soviel]).
invariable(Word, amount, [number(plural)]) :-
    member(Word, [dutzende, hunderte, tausende, dutzenden, hunderten, tausenden]).
invariable(Word, quantifier, [case(genitive), number(plural)]) :-
    member(Word, [zweier, dreier]).
invariable(etwas,  amount,     [number(singular)]).
invariable(dessen, possessive, []).
invariable(deren,  possessive, []).
invariable(wessen, question,   []).
invariable(wieviel, question,  []).
