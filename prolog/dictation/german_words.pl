:- encoding(utf8).
:- module(dictation_german_words,
          [ words_in_context/2,
            word_alone/2
          ]).
:- use_module('../parser').
:- use_module('../lexicon').
:- use_module('../symbols').
:- use_module('../unify').
:- use_module('../explanation/disagreement').
:- use_module('../explanation/findings').
:- use_module('../explanation/inspection').

/** <module> The words of a dictated German sentence, and what each agrees with

A word's analysis is analysis(Lemma, Category, Features), in the terms of a
school grammar. Each feature has one value.
*/

% A parse that costs this little more than the best may as well be the right one.
margin(3).

%!  words_in_context(+Words:list, -Parses:list) is det.
%
%   One list of word(Position, Analyses, Ties) for each likely parse, and none
%   if the sentence is not understood in full. A tie is Role-(From-To), and
%   names the words that decide this word's form:
%
%     - `subject`, of a finite verb
%     - `noun`, of its article or adjective
%     - `phrase`, of a noun with an article or adjective
%     - `antecedent`, of a relative pronoun
%     - `subject_of`, `object_of`, `predicate_of` or `preposition`: what gives
%       the word its case

words_in_context(Words, Parses) :-
    parse(Words, 3, Parsed),
    with_rivals(Parsed, 3, [Least-Best|Others]),
    tree_items(Best, BestItems),
    findings(BestItems, [], []),
    !,
    margin(Margin),
    findall(Parse,
            ( member(Cost-Tree, [Least-Best|Others]),
              Cost =< Least + Margin,
              tree_items(Tree, Items),
              findall(Word, word_in_context(Items, Word), Parse)
            ),
            Parses).
words_in_context(_, []).

word_in_context(Items, word(At, Analyses, Ties)) :-
    member(word(At, Reading, as(Form, _)), Items),
    \+ may_be_attribute(At, Reading, Items),
    form_facts(Form, Reading, reading(Class, Lemma, Own, Facts)),
    (   bound(At, Items, Wanted, Ties),
        symbol(Own, Packed),
        unify(Packed, Wanted, Merged),
        Merged =\= 0
    ->  unpack(Merged, Cells)
    ;   Cells = Own,
        Ties = []
    ),
    analyses([reading(Class, Lemma, Cells, Facts)], Analyses).

% The parser takes the adjective of "es fiel dichter Schnee" for a comparative.
may_be_attribute(At, adjective(_, comparative, _, '', _), Items) :-
    Next is At + 1,
    memberchk(word(Next, Following, _), Items),
    functor(Following, Class, _),
    memberchk(Class, [noun, adjective]).

% die Kinder spielen
bound(At, Items, Wanted, [subject-Span]) :-
    member(note(governed(Head, forms(Wanted, _, _, _), subject(word(At, _)))), Items),
    (   memberchk(note(role(subject, np(From, To, _, head(Head, _, _, _, _)))), Items)
    ->  Span = From-To
    ;   span(Head, Span)
    ).
% mit dem kleinen Hund
bound(At, Items, Wanted, Ties) :-
    member(note(agreeing(Head, Words, Own)), Items),
    memberchk(word(At, _), Words),
    phrase_target(agreeing(Head, Words, Own), Items, forms(Wanted, _, _, _), Reason, _),
    findall(Tie,
            (   partner(At, Head, Words, Items, Tie)
            ;   governor(Reason, Tie)
            ),
            Ties).

partner(At, Head, Words, Items, Role-Span) :-
    (   memberchk(note(antecedent(At, Noun)), Items)
    ->  Role = antecedent,
        span(Noun, Span)
    ;   At \== Head
    ->  memberchk(word(Head, HeadReading, _), Items),
        functor(HeadReading, Class, _),
        category(Class, noun),
        Role = noun,
        span(Head, Span)
    ;   Words = [word(From, _)|_],
        From < Head,
        Role = phrase,
        To is Head + 1,
        Span = From-To
    ).

governor(Reason, Role-Span) :-
    compound(Reason),
    compound_name_arguments(Reason, Name, [word(At, _)|_]),
    governing(Name, Role),
    span(At, Span).

governing(subject, subject_of).
governing(object, object_of).
governing(predicate, predicate_of).
governing(preposition, preposition).
governing(two_way, preposition).

span(At, At-Next) :-
    Next is At + 1.

%!  word_alone(+Variants:list, -Analyses:list) is det.
%
%   All that a word can be. Variants are as in sentence_entries/2.

word_alone(Variants, Analyses) :-
    sentence_entries([Variants], [Entries]),
    findall(Facts,
            ( member(entry(Reading, _, as(Form, _)), Entries),
              compound(Reading),
              form_facts(Form, Reading, Facts)
            ),
            Readings),
    analyses(Readings, Analyses).

% The grammar files "darauf" under its preposition.
form_facts(Form, pronominal(_, _), reading(pronominal, Form, [], [])) :-
    !.
form_facts(_, Reading, Facts) :-
    reading_facts(Reading, Facts).

analyses(Readings, Analyses) :-
    findall(Analysis,
            ( member(Reading, Readings),
              analysis(Reading, Analysis)
            ),
            All),
    list_to_set(All, Analyses).

analysis(reading(Class, Lemma, Cells, Facts), analysis(Text, Category, Features)) :-
    category(Class, Category),
    once(headword(Lemma, Headword)),
    % As an atom, the numeral "null" would be JSON's.
    atom_string(Headword, Text),
    (   Cells == []
    ->  Cell = []
    ;   member(Cell, Cells)
    ),
    include(is_shown(Class, Facts), Cell, Agreement),
    findall(Feature, own_feature(Class, Facts, Feature), Features, Agreement).

% The grammar files these apart from their undeclined forms.
headword(viele, viel).
headword(wenige, wenig).
headword(Lemma, Lemma).

category(Class, Category) :-
    classes(Category, Classes),
    memberchk(Class, Classes),
    !.

classes(noun, [noun, nominalised]).
classes(name, [name, owner]).
classes(verb, [verb]).
classes(adjective, [adjective]).
classes(determiner, [determiner]).
classes(pronoun, [pronoun]).
classes(numeral, [number]).
classes(preposition, [preposition, postposition, contraction]).
classes(conjunction, [conjunction, subordinator, infinitive_opener]).
classes(adverb, [adverb, pronominal, question_word]).
classes(particle, [prefix]).
classes(interjection, [interjection]).

is_shown(Class, Facts, Feature) :-
    functor(Feature, Name, _),
    shown(Class, Facts, Names),
    !,
    memberchk(Name, Names).

shown(verb, _, [person, number]).
shown(adjective, _, [case, number, gender, declension]).
shown(nominalised, _, [case, number, gender, declension]).
% The lexicon does not know the gender of most names.
shown(name, _, [case]).
shown(pronoun, Facts, [case]) :-
    memberchk(question, Facts).
shown(pronoun, Facts, [case, person, number]) :-
    memberchk(reflexive, Facts).
shown(pronoun, Facts, [case, person, number, gender]) :-
    memberchk(personal, Facts).
shown(_, _, [case, number, gender]).

own_feature(verb, Facts, tense(Tense)) :-
    (   Facts = [verb_form(finite), Tense|_]
    ->  true
    ;   memberchk(verb_form(Tense), Facts)
    ).
own_feature(adjective, Facts, degree(Degree)) :-
    memberchk(degree(Degree), Facts).
own_feature(adjective, Facts, ending(Ending)) :-
    (   memberchk(inflected, Facts)
    ->  Ending = inflected
    ;   Ending = uninflected
    ).
own_feature(owner, _, case(genitive)).
own_feature(preposition, _, article(without_article)).
own_feature(contraction, _, article(with_article)).
