:- encoding(utf8).
:- module(noun_phrases,
          [ noun_phrase//1,
            after_article//2,
            names//1
          ]).
:- use_module('../parser/notation').
:- use_module('../parser/chart').
:- use_module('../rule_language/registry').
:- use_module('../symbols').
:- use_module('../semantics').
:- use_module('../lexicon/complements').
:- use_module('../lexicon/verb_classes').
:- use_module(agreement).
:- use_module(words).
:- use_module(nominals).
:- use_module(adverbials).

/** <module> Noun phrases

A noun phrase is np(From, To, Forms, head(Position, Kind, Lemma, Classes,
Article)). Kind is noun, name, adjective, number, coordination or the kind of a
pronoun. Article is the kind of its determiner, `none`, or `lacking` for a
singular count noun without one, which only some places allow.
*/

:- tabled noun_phrase//1, single_phrase//1, core//1, genitive//1.

%!  noun_phrase(-Phrase)// is nondet.

% "der Hund", "der Hund und die Katze"
noun_phrase(Phrase) -->
    may_start_phrase,
    single_phrase(First),
    conjuncts(First, Phrase).

% Looking ahead spares half the chart. An instructor's rule may start a phrase with any word.
may_start_phrase -->
    (   ( ahead(determiner(_, _, _)) ; ahead(noun(_, _, _, _)) ; ahead(pronoun(_, _, _))
        ; ahead(adjective(_, _, _, _, _)) ; ahead(name(_, _, _, _)) ; ahead(nominalised(_, _, _))
        ; ahead(number(_, _)) ; ahead(owner(_)) ; ahead(degree(_)) ; ahead(approximator(_))
        ; ahead(truncated(_)) ; ahead(amount(_)) ; ahead(form(wie)) ; ahead(form(zwischen))
        ; ahead(form(manch)) ; small(approximator(_))
        ; { instructors_rule(_) }
        )
    ->  []
    ).

%!  after_article(+Article, -Phrase)// is nondet.
%
%   The rest of a noun phrase whose article is part of a contraction.

% "[im] alten Haus meiner Eltern"
after_article(Article, Phrase) -->
    { Article = word(From, _) },
    determined([Article], From, Core),
    extended(Core, First),
    conjuncts(First, Phrase).

conjuncts(Phrase, Phrase) -->
    [].
conjuncts(First, np(From, To, Forms, head(At, coordination, Conjunction, [], none))) -->
    here(At),
    further_conjuncts(Conjunction, Others),
    here(To),
    { First = np(From, _, _, _),
      coordinated_person([First|Others], Conjunction, Person),
      fixed(Person, Forms0),
      share_case([First|Others], Forms0, Forms)
    },
    unpaid([First|Others], Forms),
    note(conjuncts(At, [First|Others])),
    prefer(coordination).

% "[Brot] und Butter", "[Brot], Butter und Käse", "[Brot], Butter usw."
further_conjuncts(Conjunction, [Next|Others]) -->
    ( coordinator(Conjunction) ; needless_comma, { Conjunction = und } ),
    ( [] ; small(focus(_)) ),
    single_phrase(Next),
    \+ opens_clause(Next),
    (   { Others = [] }
    ;   further_conjuncts(_, Others)
    ).
further_conjuncts(Conjunction, [Next|Others]) -->
    comma,
    single_phrase(Next),
    (   further_conjuncts(Conjunction, Others)
    ;   optional_comma,
        word(list_end(_)),
        { Conjunction = und, Others = [] }
    ;   comma,
        single_phrase(Last),
        \+ ( comma, ahead(conjunction(_, plain)) ),
        { Conjunction = oder, Others = [Last] },
        prefer(open_list)
    ).

% "[mit Musik, aber] das ist", "[in Bonn und] wir müssen". In "du und ich gehen" it is no clause.
opens_clause(np(From, _, _, head(_, Kind, _, _, _))) -->
    { memberchk(Kind, [personal, demonstrative]) },
    likely(verb(_, _, finite(_, _))),
    { between(1, From, At), likely_at(At, verb(_, _, finite(_, _))), \+ likely_at(At, determiner(_, _, _)),
      Last is From - 3,
      \+ ( between(At, Last, Later), ( likely_at(Later, subordinator(_, _)) ; reading_at(Later, mark(_)) ) )
    },
    !.

share_case([], Forms, Forms).
share_case([np(_, _, Own, _)|Phrases], Forms0, Forms) :-
    cases_only(Own, Cases),
    agree(Forms0, Cases, Forms1),
    share_case(Phrases, Forms1, Forms).

% Conjuncts in different cases need a change that neither has paid for.
unpaid(Phrases, Forms) -->
    (   { member(np(_, _, forms(0, _, _, _), _), Phrases) }
    ->  []
    ;   agreeing(Forms)
    ).

% "du und ich" is "wir". Ideas joined by "und" may count as one.
coordinated_person(Phrases, Conjunction, Symbol) :-
    (   has_person(Phrases, first)
    ->  symbol([person(first), number(plural)], Plural)
    ;   has_person(Phrases, second)
    ->  symbol([person([second, third]), number(plural)], Plural)
    ;   symbol([person(third), number(plural)], Plural)
    ),
    Phrases = [np(_, _, forms(_, Near, _, _), head(_, Kind, _, Classes, _))|_],
    (   ( Conjunction \== und ; memberchk(Kind, [noun, adjective]), \+ concrete(Classes) )
    ->  in_any_case(Near, Own),
        Symbol is Plural \/ Own
    ;   Symbol = Plural
    ).

has_person(Phrases, Person) :-
    member(np(_, _, forms(Written, _, _, _), head(_, personal, _, _, _)), Phrases),
    value_of(Written, person, Person),
    !.

% "der Hund meines Bruders"
single_phrase(Phrase) -->
    core(Core),
    extended(Core, Phrase).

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
    { memberchk(Kind, [noun, adjective, indefinite, number]) },
    (   ahead(determiner(_, _, _))
    ->  { made_definite(Head0, Head) }
    ;   { Kind == noun, Head = Head0 }
    ),
    genitive(_).
% "[größer als] die meines Bruders"
extension(demonstrative, Head, Head) -->
    { Head = head(_, _, der, _, _) },
    ahead(determiner(_, _, _)),
    noun_phrase(Owner),
    { symbol([case(genitive)], Genitive), fits(Owner, Genitive) },
    prefer(headless).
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
    { memberchk(Lemma, [alle, beide]) }.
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
% "etwas Neues", "jemand anders", "was Schönes"
extension(Kind, Head, Head) -->
    { memberchk(Kind, [amount, indefinite, question]) },
    degree_words,
    (   word(nominalised(_, _, Ending))
    ;   word(adjective(ander, _, _, Ending, _))
    ;   literal(anders), { Ending = es, Kind == indefinite }
    ),
    { memberchk(Ending, [es, em]) ; Head = head(_, _, alle, _, _) }.

% "[die] Sprache des Landes", but "Ende des Jahres" and "nach Prüfung der Akten"
made_definite(head(At, Kind, Lemma, Classes, Article0), head(At, Kind, Lemma, Classes, Article)) :-
    (   Kind-Article0 == noun-none,
        reading_at(At, noun(Lemma, forms(Written, _, _, _), _, _)),
        \+ value_of(Written, number, plural),
        \+ is_a(Classes, [time, measure]),
        \+ memberchk(Lemma, ['Anfang', 'Mitte', 'Ende', 'Teil', 'Hilfe', 'Ziel', 'Zweck', 'Grund']),
        Before is At - 1,
        \+ ( sub_atom(Lemma, _, _, 0, ung), reading_at(Before, preposition(_, _)) )
    ->  Article = lacking
    ;   Article = Article0
    ).

% "Frau Braun", "mein Freund Peter", "die Stadt Köln", "Zimmer 12"
close_apposition(head(At, Kind, Lemma, Classes, Article0), head(At, Kind, Lemma, Classes, Article)) -->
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
    ;   { memberchk(Article, [definite, indefinite, possessive, demonstrative]) },
        prefer(unmarked_genitive)
    ),
    govern(Phrase, Genitive, genitive),
    prefer(genitive).

% "der alte Mann"
core(Phrase) -->
    here(From),
    determiner(Words),
    determined(Words, From, Phrase).
% "kalter Kaffee", "Kinder"
core(np(From, To, Forms, head(At, Kind, Lemma, Classes, Article))) -->
    here(From),
    nominal(Words),
    here(To),
    { head_word(Words, word(At, Reading), Kind, Lemma, Classes),
      bare_article(Reading, Words, Article),
      without_article(Bare)
    },
    agreement(At, Words, Bare, Forms),
    (   { Kind == adjective ; Reading = noun(_, _, _, verbal) }
    ->  prefer(bare_nominalisation)
    ;   []
    ),
    % "ist" is not the noun "Ist" unless an article or a preposition says so.
    (   { Words = [_], Reading = noun(_, _, _, _), \+ likely_at(At, noun(_, _, _, _)) }
    ->  { Before is At - 1,
          \+ ( reading_at(Before, form(zu)), likely_at(At, verb(_, _, infinitive)) )
        },
        ( { likely_at(Before, preposition(_, _)) } -> [] ; prefer(real_word) )
    ;   []
    ).
% "Anna", "Anna Braun", "liebe Anna"
core(np(From, To, Forms, head(At, name, Lemma, Classes, none))) -->
    here(From),
    ( { Attributes = [] } ; attributes(Attributes), { Attributes = [word(_, Adjective)|_], Adjective \= number(_, _) } ),
    names(Name),
    here(To),
    name_is_plausible(Name, To),
    { Name = word(At, name(Lemma, _, Classes, _)),
      append(Attributes, [Name], Words),
      symbol([case(neg(genitive)), declension(strong)], Symbol),
      fixed(Symbol, Bare)
    },
    agreement(At, Words, Bare, Forms).
% "ganz Europa"
core(np(From, To, Forms, head(At, name, Lemma, Classes, none))) -->
    here(From),
    ( literal(ganz) ; literal(halb) ),
    word(At, name(Lemma, Forms, Classes, place)),
    here(To).
% "er", "niemand", "das", "sehr viel"
core(np(From, To, Forms, head(At, Kind, Lemma, Classes, none))) -->
    here(From),
    ( [] ; small(degree(_)), ahead(determiner(_, Amount, _)), { memberchk(Amount, [amount, quantifier]) }
    ; literal(so), ahead(form(was))
    ; literal(manch)
    ),
    word(At, Pronoun = pronoun(Lemma, Kind, Forms)),
    { Kind \== relative,
      ( Kind == personal, \+ memberchk(Lemma, [er, sie, es]) -> Classes = [person] ; Classes = [] )
    },
    here(To),
    pronoun_before_noun(At, Kind),
    note(agreeing(At, [word(At, Pronoun)], Forms)).
% "andere", "zwei", "20"
core(np(From, To, Forms, head(At, Kind, Lemma, [], none))) -->
    here(From),
    attribute([Word]),
    \+ likely(noun(_, _, _, _)),
    here(To),
    { Word = word(At, Reading), arg(1, Reading, Lemma) },
    (   { Reading = number(_, _) }
    ->  { Kind = number, symbol([person(third)], Any), fixed(Any, Forms) },
        prefer(headless)
    ;   { Reading = adjective(_, _, _, Ending, _), Kind = adjective, without_article(Bare) },
        ( { Lemma == ander } -> [] ; { memberchk(Ending, [e, en, es]) }, takes_up_noun(At), prefer(bare_ellipsis) ),
        agreement(At, [Word], Bare, Forms)
    ).

% "[Die Schuhe sind alt, ich brauche] neue"
takes_up_noun(At) -->
    ( ahead(mark(_)) ; ahead(verb(_, _, infinitive)) ; ahead(verb(_, _, participle)) ),
    { Before is At - 1,
      \+ likely_at(Before, noun(_, _, _, _)),
      \+ likely_at(Before, degree(_)),
      \+ ( likely_at(Before, verb(Verb, _, _)), copula(Verb) ),
      between(1, At, Joint),
      ( reading_at(Joint, mark(',')) ; reading_at(Joint, conjunction(_, plain)) ; Joint =:= Before, reading_at(Joint, form(als)) ),
      between(1, Joint, Earlier),
      likely_at(Earlier, noun(_, _, _, _))
    },
    !.

% Nearly every noun is also somebody's surname.
name_is_plausible(word(At, name(_, _, _, Kind)), To) -->
    (   { To =:= At + 1, \+ memberchk(Kind, [given, place]), likely_at(At, noun(_, _, _, _)) }
    ->  prefer(name_like_noun)
    ;   []
    ).

% "Ist das Wasser?" is possible, but "das Wasser" is likelier. Before a noun, "dem", "eine" and
% "meinem" are all but always its article.
pronoun_before_noun(At, Kind) -->
    (   { reading_at(At, determiner(_, _, _)) },
        starts_nominal,
        \+ ( { Kind == amount }, degree_words, word(nominalised(_, _, es)) )
    ->  (   { Kind == personal ; Before is At - 1, reading_at(Before, form(denen)), Kind == indefinite }
        ->  prefer(headless)
        ;   { reading_at(At, form(Form)),
              ( Kind == amount ; memberchk(Form, [das, alles, beides, alle, allen, beide, dessen, deren, einem]) ),
              Before is At - 1,
              \+ likely_at(Before, preposition(_, _)),
              \+ ( Form == das, opens_its_phrase(At) )
            }
        ->  prefer(pronoun_before_noun)
        ;   here(To),
            doubt(article_as_pronoun, At, To)
        )
    ;   { Kind == possessive }
    ->  prefer(headless)
    ;   []
    ).

% "Ist das Milch?" and "weil das Spaß macht" are German; "dass das Kampf schwer ist" and "Dort
% singen das Kinder" are not.
opens_its_phrase(At) :-
    Next is At + 1,
    After is At + 2,
    likely_at(Next, noun(_, forms(Written, _, _, _), Classes, Use)),
    (   Use == count,
        \+ value_of(Written, number, plural),
        \+ is_a(Classes, [person, time]),
        \+ reading_at(After, determiner(_, _, _))
    ;   likely_at(After, adjective(_, _, _, '', plain)),
        likely_at(_, verb(Verb, _, finite(_, _))),
        copula(Verb)
    ;   \+ ( likely_at(_, verb(Verb, _, _)), has_fact_as_subject(Verb) )
    ).

without_article(Forms) :-
    symbol([declension(strong)], Strong),
    fixed(Strong, Forms).

bare_article(noun(_, forms(Written, _, _, _), _, Use), Words, Article) :-
    !,
    Use \== needs_article,
    (   ( Use == count -> true ; Words = [word(_, First), _|_], singles_out(First) ),
        \+ value_of(Written, number, plural),
        \+ memberchk(word(_, number(_, _)), Words)
    ->  Article = lacking
    ;   Article = none
    ).
bare_article(_, _, none).

% "[die] ganze Welt", "[die] gleiche Arbeit"
singles_out(adjective(Lemma, _, _, Ending, _)) :-
    Ending \== '',
    memberchk(Lemma, [ganz, gleich, einzig, heutig, gesamt]).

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
          without_article(Start)
      )
    },
    agreement(At, Words, Start, Forms).

% "[der] alte Mann"
body(Words) -->
    nominal(Words).
% "[die] kleine Anna", "[das] alte Berlin"
body(Words) -->
    ( { Attributes = [] }, prefer(name_with_article) ; attributes(Attributes) ),
    \+ likely(noun(_, _, _, _)),
    names(Name),
    { append(Attributes, [Name], Words) }.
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
        { Kind == participle -> true ; sub_atom(Lemma, _, _, 0, nd) -> true ; adjective_complement(Lemma, _) },
        prefer(loose_apposition)
    ),
    ( [] ; { Left is Room - 1 }, extension_of_attribute(Left) ).

head_word(Words, word(At, Reading), Kind, Lemma, Classes) :-
    last(Words, word(At, Reading)),
    head_reading(Reading, Kind, Lemma, Classes).

head_reading(noun(Lemma, _, Classes, _), noun, Lemma, Classes).
head_reading(name(Lemma, _, Classes, _), name, Lemma, Classes).
head_reading(nominalised(Lemma, _, _), adjective, Lemma, []).
head_reading(adjective(Lemma, _, _, _, _), adjective, Lemma, []).
head_reading(number(Lemma, _), number, Lemma, []).

agreement(At, Words, Start, Forms) -->
    { words_agree(Words, Start, Forms) },
    agreeing(Forms),
    note(agreeing(At, Words, Forms)).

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
determiner([word(At, Article), word(Next, adjective(solch, positive, solch, Ending, attributive))]) -->
    word(At, Article = determiner(_, Kind, _)),
    word(Next, determiner(solcher, _, _)),
    { memberchk(Kind, [indefinite, negative, quantifier]),
      reading_at(Next, form(Form)),
      atom_concat(solch, Ending, Form)
    ->  true
    }.
% "alle meine"
determiner([word(First, All), word(At, Determiner)]) -->
    word(First, All = determiner(alle, _, _)),
    word(At, Determiner = determiner(_, Kind, _)),
    { memberchk(Kind, [possessive, demonstrative, definite]) }.
% "Annas", "ein paar", "ein bisschen", "was für"
determiner([]) -->
    (   word(owner(_))
    ;   word(name(_, _, _, _)), word(owner(_))
    ;   literal(ein), ( literal(paar) ; literal(bisschen) ; literal(wenig) )
    ;   literal(bisschen), prefer(headless)
    ;   literal(was), literal(für)
    ).

%!  names(-First)// is nondet.

% "Anna", "Anna Maria Braun", "Dr. Braun"
names(word(At, Name)) -->
    word(At, Name = name(_, _, _, Kind)),
    (   []
    ;   names(_)
    ;   ( word(name_particle(_)) ; { Kind == given }, literal(von), \+ ahead(name(_, _, _, place)) ),
        names(_),
        prefer(apposition)
    ;   { Kind == given },
        word(Surname, noun(_, _, _, _)),
        here(End),
        { End =:= Surname + 1 },
        prefer(noun_as_name)
    ).
