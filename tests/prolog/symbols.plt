:- encoding(utf8).

/* Values with disjunction and negation, and their packing into bits */

:- use_module(library(plunit)).
:- use_module('../../prolog/symbols').
:- use_module(examples).

values(Packed, Feature, Values) :-
    findall(Value, value_of(Packed, Feature, Value), Values).

% The slow and plain way to widen: the cells that share these features with one of Packed.
widened(Packed, Kept, Widened) :-
    aggregate_all(sum(Bit),
                  ( cell(Bit, Cell),
                    once(( cell(Own, Other),
                           Own /\ Packed =\= 0,
                           forall(member(Feature, Kept), same_value(Feature, Cell, Other))
                         ))
                  ),
                  Widened).

same_value(Feature, Cell, Other) :-
    functor(Term, Feature, 1),
    ( memberchk(Term, Cell) -> memberchk(Term, Other) ; \+ memberchk(Term, Other) ).

samples(Samples) :-
    set_random(seed(1988)),
    findall(Packed,
            (   Packed = 0
            ;   cell(Packed, _)
            ;   between(1, 100, _), random_symbol(Symbol), symbol(Symbol, Packed)
            ),
            Samples).

:- begin_tests(values).

spelt_out(case(dative),                       case-[dative]).
spelt_out(case(neg(genitive)),                case-[nominative, accusative, dative]).
spelt_out(case(or(genitive, dative)),         case-[dative, genitive]).
spelt_out(case([genitive, dative, dative]),   case-[dative, genitive]).
spelt_out(case(neg(or(dative, genitive))),    case-[nominative, accusative]).
spelt_out(gender(or(neuter, neg(feminine))),  gender-[masculine, neuter]).
spelt_out(number(neg(neg(plural))),           number-[plural]).
spelt_out(tense(or(present, past)),           tense-[past, present]).

test(disjunction_and_negation, [forall(spelt_out(Term, Set)), Sets == [Set]]) :-
    value_sets([Term], Sets).

test(features_are_sorted, Sets == [case-[dative], number-[plural]]) :-
    value_sets([number(plural), case(dative)], Sets).

:- end_tests(values).

:- begin_tests(packing).

test(each_cell_packs_to_its_own_bit, [forall(cell(Bit, Reading)), Packed-Count == Bit-1]) :-
    symbol(Reading, Packed),
    Count is popcount(Packed).

test(a_feature_that_is_left_out_has_any_value, Packed == Every) :-
    symbol([[]], Packed),
    aggregate_all(sum(Bit), cell(Bit, _), Every).

test(no_readings, Packed == 0) :-
    symbol([], Packed).

test(the_plural_has_no_gender, Masculine-Genders == Feminine-[]) :-
    symbol([number(plural), gender(masculine)], Masculine),
    symbol([number(plural), gender(feminine)], Feminine),
    values(Masculine, gender, Genders).

test(values_of_a_word, Cases-Genders == [nominative, dative, genitive]-[masculine, feminine]) :-
    packed_word(der, Der),
    values(Der, case, Cases),
    values(Der, gender, Genders).

test(unpacking_loses_nothing, Wrong == []) :-
    samples(Samples),
    exclude([Packed]>>(unpack(Packed, Symbol), symbol(Symbol, Packed)), Samples, Wrong).

test(in_any_case, Wrong == []) :-
    samples(Samples),
    exclude([Packed]>>(in_any_case(Packed, Wide), widened(Packed, [person, number, gender], Wide)),
            Samples,
            Wrong).

test(same_cases, Wrong == []) :-
    samples(Samples),
    exclude([Packed]>>(same_cases(Packed, Wide), widened(Packed, [case], Wide)), Samples, Wrong).

:- end_tests(packing).
