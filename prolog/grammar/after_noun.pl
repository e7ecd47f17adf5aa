:- encoding(utf8).
:- module(after_noun,
          [ extended//2
          ]).
:- use_module('../parser/notation').
:- use_module('../parser/chart').
:- use_module('../symbols').
:- use_module('../semantics').
:- use_module('../lexicon/complements').
:- use_module(agreement).
:- use_module(words).
:- use_module(nominals).
:- use_module(names).
:- use_module(noun_phrases).

/** <module> What follows the head of a noun phrase: genitives and close appositions */

:- tabled genitive//1.

%!  extended(+Core, -Phrase)// is nondet.
%
%   Phrase is Core, alone or with what follows its head.

extended(Phrase, Phrase) -->
    [].
extended(np(From, _, Forms, Head0), np(From, To, Forms, Head)) -->
    { Head0 = head(_, Kind, _, _, _) },
    extension(Kind, Head0, Head),
    here(To).

extension(noun, Head0, Head) -->
    close_apposition(Head0, Head),
    ( [] ; genitive(_) ).
extension(Kind, Head0, Head) -->
    { memberchk(Kind, [noun, adjective, indefinite, number]) ; Head0 = head(_, _, welcher, _, _) },
    (   ahead(determiner(_, _, _))
    ->  { made_definite(Head0, Head) }
    ;   { Head = Head0 },
        ( { Kind == noun } -> [] ; { Kind \== indefinite }, dates_by_genitive )
    ),
    genitive(_).
% "[größer als] die meines Bruders"
extension(demonstrative, Head, Head) -->
    { Head = head(_, _, Lemma, _, _), memberchk(Lemma, [der, jener, derjenige]) },
    ahead(determiner(_, _, _)),
    noun_phrase(Owner),
    { symbol([case(genitive)], Genitive), fits(Owner, Genitive) },
    prefer(headless).
% "eine Tasche voll Geld"
extension(noun, Head, Head) -->
    literal(voll),
    likely(noun(_, _, _, _)),
    word(noun(_, _, _, _)),
    prefer(addition).
% "der Status quo"
extension(noun, Head, Head) -->
    literal(quo).
% "Lindenallee 7"
extension(name, Head, Head) -->
    word(number(_, _)),
    \+ starts_nominal,
    prefer(apposition).
% "das Recht zu wählen"
extension(noun, Head, Head) -->
    literal(zu),
    { Head = head(_, _, Lemma, _, _), noun_complement(Lemma, Takes), memberchk(zu, Takes) },
    word(verb(_, '', infinitive)),
    ahead(verb(_, _, _)),
    prefer(loose_apposition).
% "[für] sich selbst [und andere]"
extension(Kind, Head, Head) -->
    { memberchk(Kind, [personal, reflexive]) },
    ( literal(selbst) ; literal(selber) ),
    ahead(conjunction(_, _)).
% "wir alle", "uns beiden", "das alles", "wir Frauen"
extension(Kind, Head, Head) -->
    { memberchk(Kind, [personal, demonstrative]) },
    word(pronoun(Lemma, indefinite, _)),
    { memberchk(Lemma, [alle, beide]),
      \+ ( Head = head(At, _, sie, _, _), reading_at(At, form(ihr)) )
    }.
extension(personal, Head, Head) -->
    { Head = head(_, _, Lemma, _, _), memberchk(Lemma, [wir, ihr]) },
    (   word(At, noun(_, forms(Written, _, _, _), Classes, _)),
        { is_a(Classes, person),
          value_of(Written, number, plural),
          \+ ( reading_at(At, verb(_, _, infinitive)), \+ value_of(Written, case, nominative) )
        }
    ;   word(nominalised(_, _, _))
    ;   word(number(_, plain))
    ),
    prefer(apposition).
% "niemand sonst", "wer alles"
extension(Kind, Head, Head) -->
    { Head = head(_, _, Lemma, _, _) },
    (   { Kind == indefinite, memberchk(Lemma, [jemand, niemand]) }
    ->  literal(sonst)
    ;   { Kind-Lemma == question-wer },
        literal(alles)
    ),
    prefer(addition).
% "etwas zu trinken", "viel zu tun"
extension(Kind, Head, Head) -->
    { memberchk(Kind, [amount, indefinite]),
      Head = head(_, _, Lemma, _, _),
      memberchk(Lemma, [etwas, nichts, viel, wenig, genug, einiges, was])
    },
    literal(zu),
    word(verb(Verb, '', infinitive)),
    { memberchk(Verb, [essen, trinken, lesen, tun, sehen, lachen, erzählen, entdecken]) },
    prefer(addition).
% "etwas Neues", "jemand anders", "was Schönes"
extension(Kind, Head, Head) -->
    { memberchk(Kind, [amount, indefinite, question]) },
    degree_words,
    (   word(nominalised(_, _, Ending))
    ;   word(adjective(ander, _, _, Ending, _))
    ;   literal(anders), { Ending = es, Kind == indefinite }
    ),
    { memberchk(Ending, [es, em]) ; Head = head(_, _, alle, _, _) }.

% "[am 3.5.] letzten Jahres"
dates_by_genitive -->
    ahead(adjective(_, _, _, en, _)),
    here(At),
    { Next is At + 1, reading_at(Next, noun(_, _, Classes, _)), is_a(Classes, time_unit) }.

% "[die] Sprache des Landes", but "Ende des Jahres" and "nach Prüfung der Akten"
made_definite(head(At, Kind, Lemma, Classes, Article0), head(At, Kind, Lemma, Classes, Article)) :-
    (   Kind-Article0 == noun-none,
        reading_at(At, noun(Lemma, forms(Written, _, _, _), _, _)),
        \+ value_of(Written, number, plural),
        \+ is_a(Classes, [time, measure]),
        \+ memberchk(Lemma, ['Anfang', 'Mitte', 'Ende', 'Teil', 'Hilfe', 'Ziel', 'Zweck', 'Grund']),
        Before is At - 1,
        \+ ( sub_atom(Lemma, _, _, 0, ung),
             reading_at(Before, preposition(Preposition, _)),
             \+ memberchk(Preposition, [für, über, von])
           )
    ->  Article = lacking
    ;   Article = Article0
    ).

% "Frau Braun", "mein Freund Peter", "die Stadt Köln", "Zimmer 12"
close_apposition(head(At, Kind, Lemma, Classes, Article0),
                 head(At, Kind, Lemma, Classes, Article)) -->
    (   names(_)
    ;   word(number(_, _)),
        \+ starts_nominal
    ;   { is_a(Classes, [person, organization]) },
        word(noun(_, _, Title, _)),
        { is_a(Title, title) },
        names(_)
    ),
    { Article0 == lacking -> Article = none ; Article = Article0 },
    prefer(apposition).
% "Herr Doktor Braun", "Frau Fischer": after a title, any noun is a name.
close_apposition(head(At, Kind, Lemma, Classes, _), head(At, Kind, Lemma, Classes, title)) -->
    { is_a(Classes, title) },
    ( word(noun(_, _, _, _)) ; word(nominalised(_, _, _)) ),
    ( [] ; names(_) ),
    prefer(noun_as_name).
% "ein Glas Wasser", "eine Menge neue Wörter", "Ende Mai"
close_apposition(Head0, Head) -->
    { Head0 = head(At, Kind, Lemma, Classes, _),
      (   is_a(Classes, [measure, container, collection, time_unit])
      ->  true
      ;   memberchk(Lemma, ['Anfang', 'Mitte', 'Ende', 'Richtung', 'Seite', 'Million', 'Milliarde'])
      )
    },
    core(Content),
    { Content = np(_, _, _, head(_, noun, _, Inner, Article)),
      memberchk(Article, [none, lacking]),
      append(Classes, Inner, Both),
      Head = head(At, Kind, Lemma, Both, measure),
      case_symbol(any, Any)
    },
    govern(Content, Any, phrase),
    prefer(apposition).
% "das Thema Umwelt", "im Monat Mai", "das Fach Deutsch"
close_apposition(Head, Head) -->
    \+ ahead(determiner(_, _, _)),
    \+ ahead(pronoun(_, _, _)),
    { Head = head(_, _, Lemma, _, _),
      memberchk(Lemma, ['Thema', 'Wort', 'Begriff', 'Fach', 'Bereich', 'Firma', 'Hotel', 'Monat',
                        'Name', 'Studiengang', 'Fachbereich', 'Abteilung', 'Titel', 'Farbe', 'Film',
                        'Restaurant', 'Marke', 'Universität', 'Ausdruck', 'Gebiet', 'Art',
                        'Sorte', 'Typ', 'Richtung'])
    },
    noun_phrase(np(_, _, forms(Written, _, _, _), head(_, Kind, _, _, Article))),
    { memberchk(Kind, [noun, coordination]) },
    { Written =\= 0, memberchk(Article, [none, lacking]) },
    prefer(noun_as_name).

% "[das Auto] meines Vaters", "[die Hauptstadt] Italiens"
genitive(none) -->
    word(owner(_)).
% "[das Wohl] aller"
genitive(none) -->
    ( literal(aller) ; literal(beider) ; literal(vieler) ),
    \+ starts_nominal,
    prefer(headless).
genitive(none) -->
    \+ likely(noun(_, _, _, _)),
    noun_phrase(Phrase),
    { Phrase = np(From, _, _, head(At, Kind, _, _, Article)),
      symbol([case(genitive)], Genitive),
      memberchk(Kind, [noun, adjective, coordination, name]),
      At > From,
      \+ reading_at(At, number(_, date))
    },
    (   { fits(Phrase, Genitive) }
    ->  []
    ;   { reading_at(From, determiner(_, _, forms(Written, _, _, _))), Written /\ Genitive =\= 0 }
    ->  []
    ;   { memberchk(Article, [definite, indefinite, possessive, demonstrative, quantifier]) },
        prefer(unmarked_genitive)
    ),
    govern(Phrase, Genitive, genitive),
    prefer(genitive).
