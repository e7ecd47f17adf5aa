:- encoding(utf8).
:- module(categories,
          [ word_category/2,
            phrase_category/3,
            role_category/2,
            readable_as/1,
            parts_as/3
          ]).

/** <module> The categories that the patterns of error rules are made of */

%!  word_category(?Name, ?Reading) is nondet.

word_category(word,          form(_)).
word_category(noun,          noun(_, _, _, _)).
word_category(name,          name(_, _, _, _)).
word_category(pronoun,       pronoun(_, _, _)).
word_category(determiner,    determiner(_, _, _)).
word_category(adjective,     adjective(_, _, _, _, _)).
word_category(adverb,        adverb(_, _)).
word_category(verb,          verb(_, _, _)).
word_category(prefix,        prefix(_)).
word_category(preposition,   preposition(_, _)).
word_category(conjunction,   conjunction(_, _)).
word_category(subordinator,  subordinator(_, _)).
word_category(number,        number(_, _)).
word_category(mark,          mark(_)).

%!  phrase_category(?Name, ?Module, ?Level:integer) is nondet.
%
%   A category can begin only with those of a lower level. That keeps the
%   grammar from left recursion.

phrase_category(attribute,            nominals,              1).
phrase_category(nominal,              nominals,              2).
phrase_category(noun_phrase,          noun_phrases,          3).
phrase_category(prepositional_phrase, prepositional_phrases, 3).
phrase_category(adverbial,            adverbials,            4).
phrase_category(constituent,          fields,                5).
phrase_category(finite_verb,          fields,                1).
phrase_category(verb_cluster,         fields,                1).
phrase_category(right_bracket,        fields,                2).
phrase_category(middle_field,         fields,                6).
phrase_category(closing,              fields,                3).
phrase_category(rest,                 fields,                7).
phrase_category(verb_last,            fields,                8).
phrase_category(forefield,            fields,                9).
phrase_category(opening,              fields,                10).

%!  role_category(?Name, ?Role) is nondet.
%
%   These name a phrase by its role, and so stand only in clause(...).

role_category(subject,           subject).
role_category(accusative_object, acc).
role_category(dative_object,     dat).
role_category(predicate_noun,    predicate).
role_category(main_verb,         main_verb).
role_category(highest_verb,      highest_verb).

%!  readable_as(?Name) is nondet.
%
%   The categories that ask the error rules for more analyses.

readable_as(Name) :-
    phrase_category(Name, _, _),
    \+ memberchk(Name, [noun_phrase, prepositional_phrase, right_bracket]).

%!  parts_as(+Category, +Elements:list, -Parts:list) is det.
%
%   What the elements of a pattern bring to their clause when they are read as
%   Category. A noun phrase inside an adverbial is no object of the verb.

parts_as(Category, Elements, Parts) :-
    parts_of(Elements, All),
    ( Category == adverbial -> exclude(is_noun_phrase, All, Parts) ; Parts = All ).

is_noun_phrase(np(_, _, _, _)).

parts_of([], []).
parts_of([phrase(_, _, Value)|Elements], Parts) :-
    (   is_list(Value)
    ->  append(Value, Others, Parts)
    ;   Value = word(_, Reading), \+ counts(Reading)
    ->  Parts = Others
    ;   Parts = [Value|Others]
    ),
    parts_of(Elements, Others).

counts(noun(_, _, _, _)).
counts(adjective(_, _, _, _, _)).
counts(verb(_, _, _)).
counts(prefix(_)).
