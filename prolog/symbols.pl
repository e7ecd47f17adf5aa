:- encoding(utf8).
:- module(symbols,
          [ feature_values/2,
            value_sets/2,
            symbol/2,
            unpack/2,
            cell/2,
            value_of/3,
            in_any_case/2,
            same_cases/2
          ]).

/** <module> The agreement features, and their packing into bits

Every combination of case, person, number, gender and declension that German
tells apart is a _cell_ with a bit of its own, so that all readings of a word
fit into one integer. There is no gender in the plural, and only the third
person has gender and declension. That makes twelve cells a case.

`declension` is the kind of ending that an adjective takes in the phrase.
*/

%!  feature_values(?Feature, ?Values:list) is nondet.
%
%   The declared features. Cases stand from the easiest to the hardest.

feature_values(case,       [nominative, accusative, dative, genitive]).
feature_values(number,     [singular, plural]).
feature_values(gender,     [masculine, feminine, neuter]).
feature_values(person,     [first, second, third]).
feature_values(declension, [strong, weak]).

column(0,  [person(third),  number(singular), gender(masculine), declension(strong)]).
column(1,  [person(third),  number(singular), gender(feminine),  declension(strong)]).
column(2,  [person(third),  number(singular), gender(neuter),    declension(strong)]).
column(3,  [person(third),  number(plural),                      declension(strong)]).
column(4,  [person(third),  number(singular), gender(masculine), declension(weak)]).
column(5,  [person(third),  number(singular), gender(feminine),  declension(weak)]).
column(6,  [person(third),  number(singular), gender(neuter),    declension(weak)]).
column(7,  [person(third),  number(plural),                      declension(weak)]).
column(8,  [person(first),  number(singular)]).
column(9,  [person(second), number(singular)]).
column(10, [person(first),  number(plural)]).
column(11, [person(second), number(plural)]).

%!  cell(?Bit:integer, ?Features:list) is nondet.
%
%   Each cell as a packed symbol and as a reading, the easiest case first.

term_expansion(cells, Cells) :-
    feature_values(case, Cases),
    findall(cell(Bit, [case(Case)|Features]),
            ( nth0(Row, Cases, Case),
              column(Column, Features),
              Bit is 1 << (12 * Row + Column)
            ),
            Cells).
term_expansion(masks, Masks) :-
    findall(mask(Feature, Value, Having, Lacking),
            ( feature_values(Feature, Values),
              member(Value, Values),
              Term =.. [Feature, Value],
              functor(Any, Feature, 1),
              aggregate_all(sum(Bit), (cell(Bit, Cell), memberchk(Term, Cell)), Having),
              aggregate_all(sum(Bit), (cell(Bit, Cell), \+ memberchk(Any, Cell)), Lacking)
            ),
            Masks).

cells.
masks.

%!  value_sets(+Reading:list, -Sets:list(pair)) is det.
%
%   Spells out disjunction and negation: Feature-Values, sorted by feature.

value_sets(Reading, Sets) :-
    maplist(feature_set, Reading, Unsorted),
    keysort(Unsorted, Sets).

feature_set(Term, Feature-Values) :-
    Term =.. [Feature, Value],
    value_set(Feature, Value, Values).

value_set(Feature, Value, Values) :-
    (   atom(Value), mask(Feature, Value, _, _)
    ->  Values = [Value]
    ;   feature_values(Feature, Declared)
    ->  findall(V, (member(V, Declared), once(allows(Value, V))), Values)
    ;   findall(V, allows(Value, V), Listed),
        sort(Listed, Values)
    ).

allows(neg(Value), V) :- !, \+ allows(Value, V).
allows(or(A, B), V) :- !, ( allows(A, V) ; allows(B, V) ).
allows(Values, V) :- is_list(Values), !, member(V, Values).
allows(V, V).

%!  symbol(+Symbol:list, -Packed:integer) is det.
%
%   Packs one reading or a list of readings. In the grammar, a call with a
%   known Symbol is compiled away.

symbol([], 0) :- !.
symbol([Reading|Readings], Packed) :-
    is_list(Reading),
    !,
    pack(Reading, First),
    symbol(Readings, Rest),
    Packed is First \/ Rest.
symbol(Reading, Packed) :-
    pack(Reading, Packed).

pack([], 0xFFFFFFFFFFFF).
pack([Term|Terms], Packed) :-
    Term =.. [Feature, Value],
    value_set(Feature, Value, Values),
    pack_values(Values, Feature, First),
    pack(Terms, Rest),
    Packed is First /\ Rest.

pack_values([], _, 0).
pack_values([Value|Values], Feature, Packed) :-
    once(mask(Feature, Value, Having, Lacking)),
    pack_values(Values, Feature, Rest),
    Packed is Having \/ Lacking \/ Rest.

%!  unpack(+Packed:integer, -Symbol:list) is det.
%
%   One reading for each cell of Packed.

unpack(Packed, Symbol) :-
    findall(Reading, (cell(Bit, Reading), Bit /\ Packed =\= 0), Symbol).

%!  value_of(+Packed:integer, ?Feature, ?Value) is nondet.
%
%   Some reading of Packed has this value.

value_of(Packed, Feature, Value) :-
    mask(Feature, Value, Having, _),
    Packed /\ Having =\= 0.

%!  in_any_case(+Packed:integer, -Widened:integer) is det.
%
%   Keeps person, number and gender; forgets case and declension.

in_any_case(Packed, Widened) :-
    Row is (Packed \/ Packed >> 12 \/ Packed >> 24 \/ Packed >> 36) /\ 0xFFF,
    Third is (Row \/ Row >> 4) /\ 0xF,
    Widened is (Row \/ Third \/ Third << 4) * 0x001001001001.

%!  same_cases(+Packed:integer, -Widened:integer) is det.
%
%   Keeps the cases and forgets all else.

same_cases(Packed, Widened) :-
    Widened is 0xFFF * ( sign(Packed /\ 0xFFF)
                       + sign(Packed >> 12 /\ 0xFFF) << 12
                       + sign(Packed >> 24 /\ 0xFFF) << 24
                       + sign(Packed >> 36) << 36
                       ).
