:- encoding(utf8).
:- module(features,
          [ has/2,
            feature_name/2,
            extent/3,
            core_of/2,
            lemma_of/2
          ]).
:- use_module('../parser/notation').
:- use_module('../parser/chart').
:- use_module('../symbols').
:- use_module('../semantics').
:- use_module('../grammar/agreement').
:- use_module('../grammar/words').

/** <module> The features that an error rule can ask of a word or phrase

An element of a rule is bound to phrase(From, To, Value), or to a part as the
grammar has it: np/4, pp/4, word/2 or gap/1.
*/

%!  feature_name(?Name, ?Takes) is nondet.
%
%   Takes is `nothing`, `words`, `classes`, `features`, `feature`, `integer`
%   or values(List).

feature_name(lemma,     words).
feature_name(form,      words).
feature_name(Name,      values(Values)) :-
    member(Name, [case, number, gender, person]),
    feature_values(Name, Values).
feature_name(class,     classes).
feature_name(outside,   classes).
feature_name(article,   values([definite, indefinite, negative, possessive, demonstrative,
                                quantifier, question, none])).
feature_name(head,      values([noun, name, personal, reflexive, pronoun, adjective, number,
                                coordination])).
feature_name(is,        values([noun_phrase, prepositional_phrase, adjective, adverb, clause,
                                question, comparison, verb, prefix, noun, preposition])).
feature_name(verb_form, values([finite, infinitive, zu, participle])).
feature_name(degree,    values([positive, comparative, superlative])).
feature_name(inflected, nothing).
feature_name(countable, nothing).
feature_name(counted,   nothing).
feature_name(year,      nothing).
feature_name(first,     nothing).
feature_name(last,      nothing).
feature_name(longest,   integer).
feature_name(object,    features).
feature_name(contains,  features).
feature_name(previous,  features).
feature_name(next,      features).
feature_name(not,       feature).

%!  extent(+Element, -From, -To) is semidet.

extent(phrase(From, To, _), From, To).
extent(np(From, To, _, _), From, To).
extent(pp(From, To, _, _), From, To).
extent(gap(At), At, At).
extent(word(At, Reading), From, To) :-
    ( Reading = verb(_, _, zu(apart)) -> From is At - 1 ; From = At ),
    To is At + 1.

%!  core_of(+Element, -Part) is det.
%
%   The one part that an element stands for, or else the list of its parts.

core_of(phrase(_, _, Value), Part) :- !, core_of(Value, Part).
core_of([asking, Only], Part) :- !, core_of(Only, Part).
core_of([Only], Part) :- !, core_of(Only, Part).
core_of(finite(Word), Word) :- !.
core_of(last(Word), Word) :- !.
core_of(Part, Part).

%!  lemma_of(+Element, -Lemma) is nondet.

lemma_of(Element, Lemma) :-
    core_of(Element, Part),
    (   Part = np(_, _, _, head(_, _, Lemma0, _, _))
    ->  Lemma = Lemma0
    ;   Part = pp(_, _, Preposition, _)
    ->  Lemma = Preposition
    ;   Part = word(At, form(_))
    ->  reading_at(At, Reading),
        compound(Reading),
        arg(1, Reading, Lemma)
    ;   Part = word(_, Reading), compound(Reading)
    ->  arg(1, Reading, Lemma)
    ;   extent(Element, From, To),
        To =:= From + 1,
        reading_at(From, form(Lemma))
    ).

%!  has(+Element, +Features:list) is semidet.

has(_, []).
has(Element, [Feature|Features]) :-
    core_of(Element, Part),
    feature(Feature, Element, Part),
    !,
    has(Element, Features).

one_of(Wanted, Value) :-
    (   is_list(Wanted)
    ->  memberchk(Value, Wanted)
    ;   Value = Wanted
    ).

feature(lemma(Wanted), Element, _) :-
    lemma_of(Element, Lemma),
    one_of(Wanted, Lemma).
feature(form(Wanted), Element, _) :-
    extent(Element, From, To),
    To =:= From + 1,
    once(reading_at(From, form(Form))),
    one_of(Wanted, Form).
feature(case(Wanted), _, Part)   :- agreement_value(Part, case, Wanted).
feature(number(Wanted), _, Part) :- agreement_value(Part, number, Wanted).
feature(gender(Wanted), _, Part) :- agreement_value(Part, gender, Wanted).
feature(person(Wanted), _, Part) :- agreement_value(Part, person, Wanted).
feature(class(Wanted), _, Part) :-
    classes(Part, Classes),
    is_a(Classes, Wanted).
feature(outside(Wanted), _, Part) :-
    classes(Part, Classes),
    concrete(Classes),
    \+ is_a(Classes, Wanted).
feature(article(Wanted), _, np(_, _, _, head(_, _, _, _, Article))) :-
    ( Article == lacking -> one_of(Wanted, none) ; one_of(Wanted, Article) ).
feature(head(Wanted), _, np(_, _, _, head(_, Kind, _, _, _))) :-
    (   one_of(Wanted, Kind)
    ;   \+ memberchk(Kind, [noun, name, adjective, number, coordination]),
        one_of(Wanted, pronoun)
    ).
feature(is(Wanted), Element, Part) :-
    (   part_kind(Part, Kind)
    ;   Part = [comparison|_], Kind = comparison
    ;   Element = phrase(_, _, [asking|_]), Kind = question
    ),
    one_of(Wanted, Kind).
feature(verb_form(Wanted), _, Part) :-
    ( is_list(Part) -> last(Part, Verb) ; Verb = Part ),
    Verb = word(_, verb(_, _, Form)),
    functor(Form, Name, _),
    one_of(Wanted, Name).
feature(degree(Wanted), _, word(_, adjective(_, Degree, _, _, _))) :-
    one_of(Wanted, Degree).
feature(inflected, _, word(_, adjective(_, _, _, Ending, _))) :-
    Ending \== ''.
feature(countable, _, Part) :-
    ( Part = np(_, _, _, head(At, noun, Lemma, _, _)) ; Part = word(At, noun(Lemma, _, _, _)) ),
    reading_at(At, noun(Lemma, _, _, count)).
feature(counted, _, np(From, _, _, head(At, _, _, _, _))) :-
    between(From, At, Position),
    reading_at(Position, number(_, _)).
feature(year, _, word(_, number(_, year))).
feature(first, Element, _) :-
    extent(Element, 1, _).
feature(last, Element, _) :-
    extent(Element, _, To),
    ( reading_at(To, end) ; reading_at(To, mark(_)) ; reading_at(To, conjunction(_, _)) ).
feature(longest(Words), Element, _) :-
    extent(Element, From, To),
    To - From =< Words.
feature(object(Features), _, pp(_, _, _, Object)) :-
    Object \== none,
    has(Object, Features).
feature(contains(Features), Element, _) :-
    Element = phrase(_, _, Parts),
    is_list(Parts),
    member(Part, Parts),
    has(Part, Features).
feature(previous(Features), Element, _) :-
    extent(Element, From, _),
    At is From - 1,
    likely_at(At, Reading),
    has(word(At, Reading), Features).
feature(next(Features), Element, _) :-
    extent(Element, _, At),
    likely_at(At, Reading),
    has(word(At, Reading), Features).
feature(not(Feature), Element, _) :-
    \+ has(Element, [Feature]).

agreement_value(Part, Feature, Wanted) :-
    readings(Part, Readings),
    value_of(Readings, Feature, Value),
    one_of(Wanted, Value).

readings(np(_, _, Forms, _), Readings) :-
    nearest(Forms, Readings, _).
readings(pp(_, _, _, Object), Readings) :-
    readings(Object, Readings).
readings(word(_, Reading), Readings) :-
    (   Reading = verb(_, _, finite(_, Readings))
    ->  true
    ;   word_forms(Reading, forms(Readings, _, _, _))
    ).

classes(np(_, _, _, head(_, _, _, Classes, _)), Classes).
classes(word(_, noun(_, _, Classes, _)), Classes).
classes(word(_, name(_, _, Classes, _)), Classes).

part_kind(np(_, _, _, _), noun_phrase).
part_kind(pp(_, _, _, _), prepositional_phrase).
part_kind(word(_, adjective(_, _, _, _, _)), adjective).
part_kind(word(_, verb(_, _, _)), verb).
part_kind(word(_, prefix(_)), prefix).
part_kind(word(_, adverb(_, _)), adverb).
part_kind(word(_, noun(_, _, _, _)), noun).
part_kind(word(_, preposition(_, _)), preposition).
part_kind(comparison, comparison).
part_kind([], adverb).
part_kind(direction, adverb).
part_kind(state, adverb).
part_kind(clause(_), clause).
