:- encoding(utf8).
:- module(adjective_classes,
          [ address_adjective/1,
            awaits_infinitive/1,
            describes_things/1,
            names_a_people/1,
            picks_out_one/1,
            points_at/1,
            tells_how_often/1
          ]).
:- use_module(complements).

/** <module> Classes of adjectives (model-labelled) */

term_expansion(class(Name, Adjectives), Facts) :-
    findall(Fact, ( member(Adjective, Adjectives), Fact =.. [Name, Adjective] ), Facts).

%!  address_adjective(?Adjective) is nondet.
%
%   It opens an address: "Liebe Anna", "Sehr geehrter Herr Braun".

class(address_adjective, [lieb, geehrt, verehrt, wert]).

%!  awaits_infinitive(+Adjective) is semidet.
%
%   A clause with "zu" often follows: "Es ist üblich, ...", "Sie ist bereit, ..."

awaits_infinitive(Adjective) :-
    (   judges_action(Adjective)
    ->  true
    ;   adjective_complement(Adjective, Takes),
        memberchk(zu, Takes),
        \+ memberchk(Adjective, [sicher, frei, wert])
    ).

class(judges_action,
      [akzeptabel, angenehm, dumm, empfehlenswert, erforderlich, erlaubt, falsch, gefährlich,
       gesund, hilfreich, interessant, klug, kompliziert, langweilig, logisch, möglich, normal,
       nötig, notwendig, nützlich, ratsam, richtig, schön, schwierig, sinnlos, sinnvoll, teuer,
       toll, üblich, unmöglich, unnötig, verboten, wichtig, wünschenswert]).

%!  describes_things(?Adjective) is nondet.
%
%   It says what something is like, and never when, how often or how surely.

class(describes_things,
      [alt, angenehm, arm, bequem, berühmt, bitter, blau, blond, böse, braun, breit, bunt, deutsch,
       dick, dumm, dunkel, dünn, eng, fleißig, flexibel, fremd, freundlich, frisch, gefährlich,
       gelb, gemütlich, gesund, glatt, golden, grau, groß, grün, gut, hart, hässlich, heiß, hell,
       hoch, hübsch, intelligent, interessant, jung, kalt, klein, klug, kompliziert, krank, lecker,
       lieb, lockig, lustig, modern, nett, neu, niedrig, nützlich, positiv, negativ, reich, rot,
       sauber, sauer, scharf, schlecht, schmal, schmutzig, schön, schwach, schwarz, schwierig,
       spannend, stark, süß, sympathisch, teuer, toll, traurig, unterschiedlich, verschieden, warm,
       weich, weiß, wichtig, wunderbar, wunderschön]).

%!  names_a_people(?Adjective) is nondet.
%
%   With a capital it is their language: "Sie lernt Spanisch."

class(names_a_people,
      [arabisch, chinesisch, dänisch, deutsch, englisch, finnisch, französisch, griechisch,
       italienisch, japanisch, koreanisch, niederländisch, norwegisch, polnisch, portugiesisch,
       russisch, schwedisch, spanisch, tschechisch, türkisch, ukrainisch, ungarisch]).

%!  picks_out_one(?Adjective) is nondet.
%
%   It calls for the definite article: "die ganze Welt", "die gleiche Arbeit".

class(picks_out_one, [einzig, ganz, gesamt, gleich, heutig]).

%!  points_at(?Adjective) is nondet.
%
%   It can stand for the article: "folgende Frage".

class(points_at, [besagt, beiliegend, folgend, nachfolgend, nachstehend, obig, vorliegend]).

%!  tells_how_often(?Adjective) is nondet.
%
%   It can follow an amount: "acht Stunden täglich".

class(tells_how_often, [stündlich, täglich, wöchentlich, monatlich, jährlich]).
