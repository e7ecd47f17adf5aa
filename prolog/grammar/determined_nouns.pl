:- encoding(utf8).
:- module(determined_nouns,
          [ determiner//1,
            determined//3,
            head_word/5,
            agreement//4,
            without_article/1
          ]).
:- use_module('../parser/notation').
:- use_module('../parser/chart').
:- use_module('../semantics').
:- use_module('../lexicon/complements').
:- use_module(agreement).
:- use_module(words).
:- use_module(nominals).
:- use_module(names).
:- use_module(noun_phrases).
:- use_module(adverbials).

/** <module> The determiner, and the words up to the head that agree with it */

%!  determiner(-Words:list)// is nondet.
%
%   Words are those of its words that inflect.

% "der", "sehr viele", "wie viel"
determiner([word(At, Determiner)]) -->
    (   word(At, Determiner = determiner(_, _, _))
    ;   ( small(degree(_)), degree_words ; literal(wie) ),
        word(At, Determiner = determiner(_, Kind, _)),
        { memberchk(Kind, [amount, quantifier]) }
    ).
% "all die", "solch ein", "so ein", "was für ein"
determiner([word(At, Determiner)]) -->
    ( literal(all) ; literal(solch) ; literal(so) ; literal(welch) ; literal(was), literal(für) ),
    word(At, Determiner = determiner(_, _, _)).
% "ein solches"
determiner([word(At, Article),
            word(Next, adjective(solch, positive, solch, Ending, attributive))]) -->
    word(At, Article = determiner(_, Kind, _)),
    word(Next, determiner(solcher, _, _)),
    {   memberchk(Kind, [indefinite, negative, quantifier]),
        reading_at(Next, form(Form)),
        atom_concat(solch, Ending, Form)
    ->  true
    }.
% "alle meine"
determiner([word(First, All), word(At, Determiner)]) -->
    word(First, All = determiner(alle, _, _)),
    word(At, Determiner = determiner(_, Kind, _)),
    { memberchk(Kind, [possessive, demonstrative, definite]) }.
% "meines Vaters [Auto]"
determiner([]) -->
    word(From, Article = determiner(_, Kind, _)),
    { memberchk(Kind, [definite, possessive]) },
    word(At, Owner = noun(Lemma, forms(Written, _, _, _), Classes, _)),
    likely(noun(_, _, _, _)),
    here(To),
    { symbol([case(genitive), number(singular)], Genitive),
      Written /\ \Genitive =:= 0,
      is_a(Classes, animate),
      symbol([person(third)], Any),
      fixed(Any, Start)
    },
    agreement(At, [word(From, Article), word(At, Owner)], Start, Forms),
    govern(np(From, To, Forms, head(At, noun, Lemma, Classes, Kind)), Genitive, genitive),
    prefer(genitive).
% "Annas", "Frau Brauns", "Eva's [Blumenladen]", "ein paar", "ein bisschen", "was für"
determiner([]) -->
    (   word(owner(_))
    ;   word(name(_, _, _, _)), word(owner(_))
    ;   word(noun(_, _, Title, _)), { is_a(Title, title) }, word(owner(_))
    ;   ( [] ; word(name(_, _, _, given)) ),
        word(name(Name, _, _, unknown)),
        { sub_atom(Name, _, _, 0, s) },
        prefer(apposition)
    ;   word(name(_, _, _, given)), literal('\'s'), starts_nominal, prefer(apposition)
    ;   literal(ein), ( literal(paar) ; literal(bisschen) ; literal(wenig) )
    ;   literal(bisschen), prefer(headless)
    ;   literal(alle), literal(paar)
    ;   literal(was), literal(für)
    ;   literal(solch), ahead(adjective(_, _, _, _, _))
    ).

%!  determined(+Determiner:list, +From, -Phrase)// is nondet.
%
%   The rest of a noun phrase that starts at From with Determiner.

determined(Determiner, From, np(From, To, Forms, head(At, Kind, Lemma, Classes, Article))) -->
    body(Body),
    here(To),
    { append(Determiner, Body, Words),
      head_word(Body, word(At, _), Kind, Lemma, Classes),
      (   reverse(Determiner, LastFirst),
          memberchk(word(_, determiner(_, Article0, _)), LastFirst)
      ->  Article = Article0,
          symbol([person(third)], Any),
          fixed(Any, Start)
      ;   Article = amount,
          (   counts_a_few(From, Classes)
          ->  symbol([declension(strong), number(plural)], Plural),
              fixed(Plural, Start)
          ;   without_article(Start)
          )
      )
    },
    agreement(At, Words, Start, Forms).

% "ein paar Freunde". What can be a measure may stay singular: "ein paar Glas", "ein paar Bier".
counts_a_few(From, Classes) :-
    Second is From + 1,
    reading_at(Second, form(paar)),
    Classes \== [],
    \+ is_a(Classes, [measure, container, food, drink]).

% "[der] alte Mann"
body(Words) -->
    nominal(Words).
% "[die] kleine Anna", "[das] alte Berlin"
body(Words) -->
    ( { Attributes = [] }, prefer(name_with_article) ; attributes(Attributes) ),
    \+ likely(noun(_, _, _, _)),
    names(Name),
    { append(Attributes, [Name], Words) }.
% "[die] Müllers"
body([word(At, name(Family, Forms, [person], family))]) -->
    behind(determiner(der, _, _)),
    word(At, owner(Family)),
    \+ starts_nominal,
    { symbol([person(third), number(plural)], Plural), fixed(Plural, Forms) },
    prefer(name_with_article).
% "[die] „Berliner Zeitung“"
body([word(At, Title)]) -->
    ahead(quotation(_)),
    word(At, Title = name(_, _, _, _)).
% "[der] 3.5.2020"
body([word(At, Date)]) -->
    word(At, number(Text, date)),
    { Date = adjective(Text, positive, Text, '', invariable) }.
% "[die] anderen", "[der] beste", "[die] zwei"
body(Words) -->
    attributes(Words),
    \+ likely(noun(_, _, _, _)),
    { last(Words, word(_, Last)), Last \= adjective(_, _, _, '', plain) },
    ( ahead(noun(_, _, _, _)) -> prefer(real_word) ; [] ),
    prefer(headless).
% "[die] von uns gestern bestellte Ware"
body(Words) -->
    extension_of_attribute(3),
    nominal(Words),
    { Words = [word(_, adjective(_, _, _, Ending, _)), _|_], Ending \== '' }.

extension_of_attribute(Room) -->
    { Room > 0 },
    (   word(adverb(_, _))
    ->  prefer(modified_attribute)
    ;   ahead(preposition(_, _))
    ->  adverbial([pp(_, _, _, _)]), prefer(extended_attribute)
    ;   ahead(contraction(_, _, _))
    ->  adverbial([pp(_, _, _, _)]), prefer(extended_attribute)
    ;   ( word(pronominal(_, _)) ; word(pronoun(sich, _, _)) ; word(number(_, year)) ),
        prefer(extended_attribute)
    ;   before_next_mark(adjective(_, _, _, _, _)),
        ( ahead(determiner(_, _, _)) ; ahead(pronoun(_, personal, _)) ),
        single_phrase(Object),
        { symbol([case(dative)], Dative), fits(Object, Dative) },
        ahead(adjective(Lemma, _, _, _, Kind)),
        { may_take_object(Lemma, Kind) },
        prefer(loose_apposition)
    ),
    ( [] ; { Left is Room - 1 }, extension_of_attribute(Left) ).

% "[das mir] geschenkte [Buch]", "[der ihm] folgende [Wagen]", "[ein mir] fremder [Mann]"
may_take_object(Adjective, Kind) :-
    (   Kind == participle
    ->  true
    ;   sub_atom(Adjective, _, _, 0, nd)
    ->  true
    ;   adjective_complement(Adjective, _)
    ).

%!  head_word(+Words:list, -Head, -Kind, -Lemma, -Classes:list) is semidet.
%
%   Head is the last of Words.

head_word(Words, word(At, Reading), Kind, Lemma, Classes) :-
    last(Words, word(At, Reading)),
    head_reading(Reading, Kind, Lemma, Classes).

head_reading(noun(Lemma, _, Classes, _), noun, Lemma, Classes).
head_reading(name(Lemma, _, Classes, _), name, Lemma, Classes).
head_reading(nominalised(Lemma, _, _), adjective, Lemma, []).
head_reading(adjective(Lemma, _, _, _, _), adjective, Lemma, []).
head_reading(number(Lemma, _), number, Lemma, []).

%!  agreement(+At, +Words:list, +Start, -Forms)// is semidet.
%
%   Forms is what Start and Words agree on, in the phrase whose head is at At.

agreement(At, Words, Start, Forms) -->
    { words_agree(Words, Start, Forms) },
    agreeing(Forms),
    note(agreeing(At, Words, Forms)).

%!  without_article(-Forms) is det.
%
%   Where no article shows the case, adjectives take the strong endings.

without_article(Forms) :-
    symbol([declension(strong)], Strong),
    fixed(Strong, Forms).
