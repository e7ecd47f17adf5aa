:- encoding(utf8).
:- module(lexicon,
          [ sentence_entries/2,
            function_word/2,
            function_form/3,
            verb_entry/3,
            listed_verb/1,
            set_course_verbs/1,
            governs/3
          ]).
:- use_module('parser/notation').
:- use_module(symbols).
:- use_module(costs).
:- use_module('grammar/agreement').
:- use_module('rule_language/registry').
:- use_module('lexicon/adverbs').
:- use_module('lexicon/determiners').
:- use_module('lexicon/particles').
:- use_module('lexicon/prepositions').
:- use_module('lexicon/pronouns').
:- use_module('lexicon/set_phrases').
:- use_module('lexicon/verbs').

/** <module> From the words of a sentence to the readings that the grammar sees

Python sends each word as a list of variant(Form, Slip, Distance, Analyses):
the word as written (Slip is `none`) and the words that it may be a slip for,
each with its analyses as a noun, verb, adjective or name. This module adds the
closed classes and packs the agreement features. The first argument of every
reading is its lemma:

    noun(Lemma, Forms, Classes, Use)     Use: count, mass, open or verbal
    name(Lemma, Forms, Classes, Kind)    owner(Lemma), as in "Annas"
    adjective(Lemma, Degree, Stem, Ending, Kind)
    nominalised(Lemma, Stem, Ending)
    verb(Lemma, AttachedPrefix, Form)
    determiner(Lemma, Kind, Forms)       pronoun(Lemma, Kind, Forms)
    preposition(Lemma, Case)             contraction(Preposition, Case, Article)
    pronominal(Preposition, Kind)        number(Text, Kind)
    mark(Text)                           given_name(Gender), for a well-known one
    form(Text), which every word has

and those of lexicon/particles.pl. Every question word also reads `asking`,
the first word of a set phrase `opens_phrase`, and a word whose capital may
open a new sentence `capital_start`.
*/

:- dynamic course_verb/3.

%!  set_course_verbs(+Verbs:list) is det.
%
%   The valency that a course adds, each as verb(Lemma, Auxiliary, Frames).

set_course_verbs(Verbs) :-
    retractall(course_verb(_, _, _)),
    forall(member(verb(Lemma, Auxiliary, Frames), Verbs),
           assertz(course_verb(Lemma, Auxiliary, Frames))).

%!  sentence_entries(+Words:list, -Entries:list) is det.
%
%   The entries of each word for open_chart/1. Costs count from the word's
%   cheapest variant, since every analysis has to pay that much.

sentence_entries([], []).
sentence_entries([Given|Words], [Entries|More]) :-
    (   Given = [_]
    ->  Variants = Given
    ;   is_plainly_an_article(Given, Words)
    ->  exclude(is_conjunction, Given, Variants)
    ;   exclude(wants_another_neighbour(Words), Given, Variants)
    ),
    map_list_to_pairs(variant_cost, Variants, Priced),
    keysort(Priced, Sorted),
    Sorted = [Least-_|_],
    findall(entry(Reading, Cost, as(Form, Slip)),
            ( member(Price-variant(Form, Slip, _, Analyses), Sorted),
              surcharge(Slip, Variants, Surcharge),
              reading(Form, Analyses, Reading, Rarity),
              Cost is Price - Least + Rarity + Surcharge
            ),
            Entries, Extra),
    (   opens_sentence(Variants)
    ->  Extra = [entry(capital_start, 0, none)]
    ;   Extra = []
    ),
    sentence_entries(Words, More).

% In "den Hund" and "das Haus", nobody means "denn" or "dass".
is_plainly_an_article([variant(Article, none, _, _), _|_], [[variant(_, _, _, [_-Next|_])|_]|_]) :-
    (   Article == den
    ->  ( Next = noun(_, masculine, [_|_], _, _, _, _) ; Next = adjective(_, _, _, en, _) )
    ;   Article == das,
        Next = noun(_, neuter, [_|_], [], _, _, count)
    ),
    !.

is_conjunction(variant(Form, mistaken(_), _, _)) :-
    memberchk(Form, [dass, denn]).

wants_another_neighbour(Words, variant(_, mistaken(Id), _, _)) :-
    only_before(Id, Forms),
    \+ ( Words = [[variant(Next, _, _, _)|_]|_], memberchk(Next, Forms) ).

% A capital that no noun accounts for.
opens_sentence(Variants) :-
    memberchk(variant(Form, lower_case, _, _), Variants),
    (   is_noun(Variants)
    ->  Form \== morgen,
        ( function_word(Form, _) -> true ; Form == liebe )
    ;   \+ ( member(variant(_, none, _, Analyses), Variants),
             memberchk(_-noun(_, _, _, _, _, _, verbal), Analyses)
           )
    ).

is_noun(Variants) :-
    member(variant(_, none, _, Analyses), Variants),
    memberchk(0-noun(_, _, _, _, _, _, _), Analyses),
    !.

variant_cost(variant(_, Slip, Distance, _), Cost) :-
    (   Slip = mistaken(Id),
        rule_details(Id, Details),
        memberchk(cost(Own), Details)
    ->  Base = Own
    ;   functor(Slip, Kind, _),
        cost(slip(Kind), Base)
    ),
    Cost is Base + Distance.

% A noun that is spelt right is seldom a verb with a needless capital, and "acht" or "ist"
% seldom a noun.
surcharge(Slip, Variants, Surcharge) :-
    (   (   Slip == lower_case
        ->  is_noun(Variants)
        ;   Slip == capital,
            memberchk(variant(_, none, _, Analyses), Variants),
            ( memberchk(_-number(_, _), Analyses) ; memberchk(_-finite(sein, _, _, _), Analyses) )
        )
    ->  cost(real_word, Surcharge)
    ;   Surcharge = 0
    ).

reading(Form, _, form(Form), 0).
reading(Form, _, opens_phrase, 0) :-
    once(set_phrase(Form, _, _)).
reading(Form, _, Reading, Rarity) :-
    function_word(Form, Reading),
    % In a tie, "ihr" and "Sie" speak of someone, not to someone.
    (   Reading = pronoun(Lemma, personal, _),
        memberchk(Lemma, [ihr, 'Sie'])
    ->  Rarity = 1
    ;   Rarity = 0
    ).
reading(Form, Analyses, Reading, Rarity) :-
    member(Rarity-Analysis, Analyses),
    \+ redundant(Analysis, Form),
    analysis_reading(Analysis, Reading).
% "strahlender" and "gefragter" are comparatives too.
reading(Form, Analyses, adjective(Lemma, comparative, Form, '', plain), Rarity) :-
    memberchk(Rarity-adjective(Lemma, positive, Stem, er, Kind), Analyses),
    Kind \== attributive,
    ( Kind == participle ; sub_atom(Stem, _, _, 0, end) ; sub_atom(Stem, _, _, 0, iert) ),
    \+ memberchk(_-adjective(_, comparative, _, '', _), Analyses),
    !.

% A quotation mark is no unit, "sondern" no verb and "mein" no order.
redundant(noun(_, _, _, _, _, _, _), Form) :-
    function_word(Form, quotation(_)).
redundant(finite(sondern, _, _, _), sondern).
redundant(verb(_, _, imperative(_)), Form) :-
    Form \== halt,
    function_word(Form, _).

analysis_reading(noun(Lemma, Gender, SingularCases, PluralCases, Numbers, Classes, Use),
                 noun(Lemma, forms(Written, SameNumber, Paradigm, Paradigm), Classes, Use)) :-
    !,
    third_singular(Gender, Singular),
    symbol([person(third), number(plural)], Plural),
    in_cases(SingularCases, Singular, AsSingular, AnySingular),
    in_cases(PluralCases, Plural, AsPlural, AnyPlural),
    Written is AsSingular \/ AsPlural,
    % Unless it is a genitive, "Autos" is meant as a plural.
    (   SingularCases == [genitive], AnyPlural =\= 0
    ->  SameNumber is AsSingular \/ AnyPlural
    ;   SameNumber is AnySingular \/ AnyPlural
    ),
    (   Numbers == both
    ->  Paradigm is Singular \/ Plural
    ;   Paradigm = SameNumber
    ).
analysis_reading(name(Lemma, Gender, Classes, Kind), name(Lemma, Forms, Classes, Kind)) :-
    !,
    third_singular(Gender, Singular),
    fixed(Singular, Forms).
analysis_reading(finite(Lemma, Prefix, Tense, Persons),
                 verb(Lemma, Prefix, finite(Tense, Symbol))) :-
    !,
    subjects(Persons, Symbol).
analysis_reading(Reading, Reading).

in_cases([], _, 0, 0).
in_cases([Case|Cases], Paradigm, Written, Paradigm) :-
    case_symbol(Case, Symbol),
    in_cases(Cases, Paradigm, Others, _),
    Written is Symbol /\ Paradigm \/ Others.

third_singular(masculine, S) :- symbol([person(third), number(singular), gender(masculine)], S).
third_singular(feminine, S)  :- symbol([person(third), number(singular), gender(feminine)], S).
third_singular(neuter, S)    :- symbol([person(third), number(singular), gender(neuter)], S).
third_singular(any, S)       :- symbol([person(third), number(singular)], S).

subjects([], 0).
subjects([Person|Persons], Symbol) :-
    person_symbol(Person, First),
    subjects(Persons, Others),
    Symbol is First \/ Others.

%!  function_word(?Form, ?Reading) is nondet.
%
%   The closed classes and the adverbs, by form.

declined(determiner, Lemma, Kind, Form, Reading) :-
    determiner_form(Lemma, Kind, Form, Reading).
declined(pronoun, Lemma, Kind, Form, Reading) :-
    pronoun_form(Lemma, Kind, Form, Reading).

closed_class(Form, Reading) :-
    bagof(Written-Features, declined(Class, Lemma, Kind, Written, Features), Table),
    pairs_values(Table, Everything),
    symbol(Everything, Lexeme),
    bagof(Features, member(Form-Features, Table), Own),
    symbol(Own, Symbol),
    paradigm(Kind, Symbol, Lexeme, Paradigm),
    inflected(Symbol, Paradigm, Forms),
    Reading =.. [Class, Lemma, Kind, Forms].
closed_class(Form, preposition(Form, Case)) :-
    preposition(Form, Case).
closed_class(Form, postposition(Form, Case)) :-
    postposition(Form, Case).
closed_class(Form, contraction(Preposition, Case, Article)) :-
    contraction(Form, Preposition, Written),
    preposition(Preposition, Case),
    Article = determiner(der, definite, _),
    closed_class_article(Written, Article).
closed_class(Form, pronominal(Preposition, Kind)) :-
    pronominal_adverb(Form, Kind, Preposition).
closed_class(Form, Reading) :-
    uninflected(Form, Reading).
% "andere" may lose an e.
closed_class(Form, adjective(ander, positive, ander, Ending, attributive)) :-
    member(Form-Ending,
           [andre-e, andrer-er, andres-es, andrem-em, andren-en, andern-en, anderm-em]).
closed_class(Form, adverb(Form, Kind)) :-
    adverb(Form, Kind),
    \+ uninflected(Form, adverb(_, _)).

closed_class_article(Form, Article) :-
    once(closed_class(Form, Article)).

% A wrong personal pronoun is mended in its case only: "ihr" never becomes "ihnen".
paradigm(personal, Written, Lexeme, Paradigm) :-
    !,
    in_any_case(Written, SamePerson),
    Paradigm is Lexeme /\ SamePerson.
paradigm(_, _, Lexeme, Lexeme).

asks(question_word(_)).
asks(pronominal(_, question)).
asks(pronoun(_, question, _)).
asks(determiner(_, question, _)).

term_expansion(function_words, Clauses) :-
    findall(function_word(Form, Reading), closed_class(Form, Reading), Words),
    findall(function_word(Form, asking),
            ( member(function_word(Form, Reading), Words), asks(Reading) ),
            Asking),
    sort(Asking, Once),
    append(Words, Once, Clauses).

function_words.

%!  function_form(+Reading, +Cell:integer, -Form) is semidet.
%
%   The form that a determiner or pronoun takes in Cell.

function_form(Reading, Cell, Form) :-
    Reading =.. [Class, Lemma, Kind, _],
    Sibling =.. [Class, Lemma, Kind, forms(Written, _, _, _)],
    function_word(Form, Sibling),
    Written /\ Cell =\= 0,
    Form \== '\'s',
    \+ ( sub_atom(Form, 0, _, After, euer), After > 0 ),
    \+ sub_atom(Form, 0, _, _, unsr),
    !.

%!  verb_entry(+Lemma, -Auxiliary, -Frames:list) is det.
%
%   A verb that is not listed is allowed nearly anything.

verb_entry(Lemma, Auxiliary, Frames) :-
    (   course_verb(Lemma, Auxiliary0, Frames0)
    ->  true
    ;   verb(Lemma, Auxiliary0, Frames0)
    ->  true
    ;   modal(Lemma)
    ->  Auxiliary0 = haben,
        Frames0 = [[opt(acc), opt(direction)], [clause]]
    ;   Auxiliary0 = either,
        Frames0 = [[opt(acc), opt(dat), opt(direction), opt(zu)]]
    ),
    Auxiliary = Auxiliary0,
    Frames = Frames0.

%!  listed_verb(+Lemma) is semidet.

listed_verb(Lemma) :-
    ( course_verb(Lemma, _, _) ; verb(Lemma, _, _) ; modal(Lemma) ),
    !.

%!  governs(+Lemma, ?Slot, -Frame:list) is nondet.
%
%   Some frame of the verb has this slot, optional or not.

governs(Lemma, Slot, Frame) :-
    verb_entry(Lemma, _, Frames),
    member(Frame, Frames),
    has_slot(Frame, Slot).

has_slot([Listed|Frame], Slot) :-
    ( ( Listed = Slot ; Listed = opt(Slot) ) -> true ; has_slot(Frame, Slot) ).
