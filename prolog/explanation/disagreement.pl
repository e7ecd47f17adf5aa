:- encoding(utf8).
:- module(disagreement,
          [ phrase_findings/4,
            phrase_target/5,
            usual_case/3,
            in_place/5,
            word_clash/5,
            expectation_finding/3
          ]).
:- use_module('../parser/notation').
:- use_module('../parser/chart').
:- use_module('../symbols').
:- use_module('../unify').
:- use_module('../case_filter').
:- use_module('../grammar/agreement').
:- use_module('../grammar/words').
:- use_module(inflection).

/** <module> Explains agreement errors from the disagreeing pairs

A finding is finding(Code, Span, Edits, Message, Clashes, Alternatives). Its
message is here key(Key, Values), for the catalogues in data/messages/.
*/

%!  phrase_target(+Agreeing, +Items, -Forms, -Reason, -Cell) is det.
%
%   Cell is the reading that the phrase should have in its place.

phrase_target(agreeing(At, Words, Own), Items, Forms, Reason, Cell) :-
    in_place(At, Own, Items, Forms, Reason),
    Own = forms(Written, _, _, _),
    Forms = forms(_, _, _, Possible),
    nearest(Forms, Nearest, _),
    symbol([case(or(nominative, accusative))], Easy),
    in_any_case(Written, SameNumber),
    % "mit die Lehrer" is about teachers, though "dem Lehrer" would change less.
    (   Written /\ Easy =\= 0, Possible /\ SameNumber =\= 0
    ->  (   Nearest /\ SameNumber =:= 0
        ->  Readings is Possible /\ SameNumber
        ;   Readings is Nearest /\ SameNumber
        )
    ;   % A noun that can only be plural, or only singular, keeps its number.
        last(Words, word(_, noun(_, forms(_, Kept, _, _), _, _))),
        Nearest /\ Kept =\= 0
    ->  Readings is Nearest /\ Kept
    ;   Readings = Nearest
    ),
    (   Reason = preposition(word(_, preposition(_, gen_or_dat))),
        Words = [word(_, determiner(_, _, _))|_]
    ->  in_any_case(Readings, InAnyCase),
        Open is InAnyCase /\ Possible
    ;   % "in der Zimmer" aims at the dative, which its article can be.
        Reason = preposition(word(_, preposition(_, two_way))),
        Words = [word(_, determiner(_, _, forms(Article, _, _, _)))|_],
        same_cases(Article, Cases),
        Readings /\ Cases =:= 0,
        in_any_case(Readings, InAnyCase),
        Open is InAnyCase /\ Possible /\ Cases,
        Open =\= 0
    ->  true
    ;   Open = Readings
    ),
    usual_case(Reason, Open, Usual),
    first_cell(Usual, Cell).

%!  usual_case(+Reason, +Readings, -Usual) is det.
%
%   Where a preposition allows two cases and nothing has chosen, a fix takes
%   the commoner or the more careful one.

usual_case(Reason, Readings, Usual) :-
    (   Reason = preposition(word(_, preposition(Preposition, Allowed))),
        (   Allowed == gen_or_dat
        ->  Case = genitive
        ;   Allowed == two_way, \+ memberchk(Preposition, [auf, über]), Case = dative
        ),
        case_symbol(Case, Symbol),
        Readings /\ Symbol =\= 0
    ->  Usual is Readings /\ Symbol
    ;   Usual = Readings
    ).

%!  in_place(+Head, +Own, +Items, -Forms, -Reason) is det.
%
%   Forms is what the sentence leaves of the forms Own of the phrase with this head.

in_place(At, Own, Items, Forms, Reason) :-
    (   findall(Governed-Why, member(note(governed(At, Governed, Why)), Items), Found),
        last(Found, Forms0-Reason0)
    ->  Forms = Forms0, Reason = Reason0
    ;   member(note(conjuncts(Whole, Conjuncts)), Items),
        memberchk(np(_, _, AsConjunct, head(At, _, _, _, _)), Conjuncts),
        in_place(Whole, none, Items, Shared, Reason0),
        Shared \== none,
        nearest(Shared, Readings, _),
        first_cell(Readings, Cell),
        same_cases(Cell, Case),
        narrow(AsConjunct, Case, Forms0)
    ->  Forms = Forms0, Reason = Reason0
    ;   Forms = Own, Reason = phrase
    ).

%!  phrase_findings(+Agreeing, +Items, -Findings:list, ?Tail) is det.
%
%   One finding for each run of wrong words in a noun phrase.

phrase_findings(Agreeing, Items, Findings, Tail) :-
    Agreeing = agreeing(At, _, Own),
    in_place(At, Own, Items, forms(Written, _, _, _), _),
    (   Written =\= 0
    ->  Findings = Tail
    ;   findall(Finding, phrase_finding(Agreeing, Items, Finding), Findings, Tail)
    ).

phrase_finding(Agreeing, Items, finding(Code, From-To, Edits, Message, [Clash], Alternatives)) :-
    Agreeing = agreeing(Head, Words, forms(Phrase, _, _, _)),
    phrase_target(Agreeing, Items, _, Reason, Cell),
    exclude(in_cell(Cell), Words, Wrong),
    runs(Wrong, Runs),
    member(Run, Runs),
    Run = [word(From, _)|_],
    telling_word(Run, Cell, Word),
    Word = word(_, Reading),
    last(Run, word(Last, _)),
    To is Last + 1,
    ( redecline(Run, Cell, Edits) -> true ; Edits = [] ),
    ( redecline(Wrong, Cell, Declined) -> true ; Declined = [] ),
    findall(Edit, ( member(word(At, _), Words), respelt(At, Items, Edit) ), Whole, Declined),
    word_clash(Reading, Words, Cell, _, Inner),
    ( memberchk(note(antecedent(Head, Noun)), Items) -> true ; Noun = Head ),
    Words = [word(Start, _)|_],
    last(Words, word(End, _)),
    Stop is max(End, Head) + 1,
    Context = context(Word, Noun, Start-Stop, Reason, Whole, Cell),
    (   placed_high(Phrase, Cell, Inner)
    ->  findall(Case, value_of(Phrase, case, Case), Found),
        once(value_of(Cell, case, Expected)),
        Clash = clash(case, Found, [Expected]),
        (   Inner = clash(gender, _, _)
        ->  explained(Inner, Context, OtherCode, OtherMessage),
            Alternatives = [finding(OtherCode, From-To, Edits, OtherMessage, [Inner], [])]
        ;   Alternatives = []
        )
    ;   Clash = Inner,
        Alternatives = []
    ),
    explained(Clash, Context, Code, Message).

% The first wrong word explains a run, unless the noun itself is in the wrong number.
telling_word(Run, Cell, Word) :-
    (   last(Run, Noun),
        Noun = word(_, noun(_, forms(_, SameNumber, _, _), _, _)),
        SameNumber /\ Cell =:= 0
    ->  Word = Noun
    ;   Run = [Word|_]
    ).

% A message shows the phrase without its slips of the pen.
respelt(At, Items, replace(At, Next, [Form])) :-
    memberchk(word(At, _, as(Form, Slip)), Items),
    \+ memberchk(Slip, [none, name, unlisted, apart, twice]),
    Next is At + 1.

in_cell(Cell, word(_, Reading)) :-
    suits_cell(Reading, Cell).

runs([], []).
runs([Word|Words], [[Word|Run]|Runs]) :-
    runs(Words, Later),
    Word = word(At, _),
    (   Later = [[word(Next, Reading)|More]|Others], Next =:= At + 1
    ->  Run = [word(Next, Reading)|More], Runs = Others
    ;   Run = [], Runs = Later
    ).

%!  word_clash(+Reading, +Words, +Cell, -Pairs, -Clash) is det.
%
%   Pairs are the disagreeing pairs of one word and the reading it should have,
%   and Clash is what case filtering keeps of them.

word_clash(Reading, Words, Cell, Pairs, Clash) :-
    word_forms(Reading, forms(Written, _, _, _)),
    (   is_adjective(Reading)
    ->  unify(Written, Cell, _, Pairs),
        (   Words \= [word(_, determiner(_, _, _))|_],
            Written =\= 0,
            without_declension(Pairs, Cell, Same),
            filter_by_case(Same, Filtered)
        ->  Clash = Filtered
        ;   findall(Value, value_of(Cell, declension, Value), Expected),
            findall(Value,
                    ( value_of(Written, declension, Value), \+ memberchk(Value, Expected) ),
                    Found),
            Clash = clash(declension, Found, Expected)
        )
    ;   either_declension(Written, Word),
        either_declension(Cell, Target),
        symbol([declension(strong)], Once),
        Left is Word /\ Once,
        Right is Target /\ Once,
        unify(Left, Right, _, Pairs),
        (   Reading = noun(_, _, _, _),
            value_of(Written, number, Number),
            \+ value_of(Cell, number, Number),
            \+ ( value_of(Written, number, Other), Other \== Number )
        ->  once(value_of(Cell, number, Wanted)),
            Clash = clash(number, [Number], [Wanted])
        ;   Reading = noun(_, _, _, _)
        ->  in_any_case(Cell, SameNumber),
            Near is Left /\ SameNumber,
            unify(Near, Right, _, NearPairs),
            filter_by_case(NearPairs, Clash)
        ;   filter_by_case(Pairs, Clash)
        )
    ).

is_adjective(adjective(_, _, _, _, _)).
is_adjective(nominalised(_, _, _)).

% Without an article, an ending that fits the weak declension is a matter of declension.
without_declension(Pairs, _, Same) :-
    \+ ( member(Pair, Pairs), clashes(Pair, [clash(declension, _, _)]) ),
    exclude(clashes_in_declension, Pairs, Same),
    Same \== [].

clashes_in_declension(Pair) :-
    memberchk(declension(clash(_, _)), Pair).

either_declension(Readings, Widened) :-
    Strong is (Readings \/ Readings >> 4) /\ 0x00F00F00F00F,
    symbol([person(third)], Third),
    Own is Readings /\ Third,
    (   Own =:= 0
    ->  Widened = Readings
    ;   Widened is Strong \/ Strong << 4
    ).

explained(clash(Feature, Found, Expected), Context, Code, key(Key, Values)) :-
    Context = context(word(At, Reading), Noun, Start-Stop, Reason, Whole, Cell),
    once(value_of(Cell, case, Case)),
    once(( value_of(Cell, gender, Kind) ; value_of(Cell, number, Kind) )),
    atom_concat('agreement.', Feature, Code),
    functor(Reading, Class, _),
    variant(Feature, Class, Reading, Found, Expected, Reason, Variant, More),
    atomic_list_concat([Code, Variant], '.', Key),
    Values = [ word-word(At), noun-word(Noun), phrase-span(Start, Stop),
               mended-mended(Start, Stop, Whole), found-terms(Found), expected-terms(Expected),
               case-terms([Case]), kind-terms([Kind])
             | More
             ].

variant(declension, _, Reading, _, [Declension], _, Variant, []) :-
    !,
    ( Reading = adjective(_, _, _, '', _) -> Variant = missing ; Variant = Declension ).
variant(case, noun, _, _, _, _, noun_ending, []) :- !.
variant(case, _, _, _, _, Reason, Variant, More) :- !, case_reason(Reason, Variant, More).
variant(number, noun, _, _, _, _, noun, []) :- !.
variant(_, pronoun, pronoun(_, relative, _), _, _, _, relative, []) :- !.
variant(_, pronoun, _, _, _, _, pronoun, []) :- !.
variant(_, _, _, _, _, _, word, []).

case_reason(subject(word(At, _)), subject, [verb-word(At)]).
case_reason(object(word(_, verb(Lemma, _, _))), object, [verb-text(Lemma)]).
case_reason(predicate(word(_, verb(Lemma, _, _))), predicate, [verb-text(Lemma)]).
case_reason(preposition(word(_, preposition(Word, Case))), Variant, [preposition-text(Word)]) :-
    ( Case == two_way -> Variant = two_way ; Variant = preposition ).
case_reason(two_way(word(_, preposition(Word, _)), Why, word(_, verb(Lemma, _, _))), Variant,
            [preposition-text(Word), governor-Governor]) :-
    (   Why = word(At)
    ->  Variant = governed, Governor = word(At)
    ;   Governor = text(Lemma),
        ( Why == verb -> Variant = governed ; Variant = Why )
    ).
case_reason(time, time_phrase, []).
case_reason(genitive, genitive, []).
case_reason(address, address, []).
case_reason(greeting, greeting, []).
case_reason(phrase, phrase, []).

%!  expectation_finding(+Expectation, +Items, -Finding) is semidet.
%
%   The unmet expectations that are about agreement.

expectation_finding(agreement(word(At, verb(Whole, _, finite(Tense, Persons))), Subjects, Subject),
                    Items,
                    finding(Code, At-Next, [replace(At, Next, [Request])], key(Key, Values),
                            [Clash], [])) :-
    Next is At + 1,
    ( memberchk(word(At, verb(Lemma, _, _), _), Items) -> true ; Lemma = Whole ),
    % "sie fahrt" aims at "fährt", though the form that it hits is a plural.
    (   ( person_symbol('2p', Persons) -> Number = singular ; value_of(Persons, number, Number) ),
        symbol([number(Number)], SameNumber),
        Subjects /\ SameNumber =\= 0
    ->  Readings is Subjects /\ SameNumber
    ;   Readings = Subjects
    ),
    first_cell(Readings, Cell),
    once(value_of(Cell, person, WantedPerson)),
    once(value_of(Cell, number, WantedNumber)),
    (   Persons =:= 0
    ->  Clash = clash(person, [], [WantedPerson])
    ;   unify(Persons, Cell, _, Pairs),
        exclude(clashes_in_declension, Pairs, Comparable),
        verb_clash(Comparable, Clash)
    ),
    Clash = clash(Feature, _, _),
    atom_concat('agreement.', Feature, Code),
    finite_form(Lemma, Tense, Cell, Request),
    (   Subject = np(From, To, _, _)
    ->  Key = 'agreement.verb', Named = span(From, To)
    ;   Key = 'agreement.verb.shared', Named = text('')
    ),
    Values = [verb-word(At),
              subject-Named,
              person-terms([WantedPerson]),
              number-terms([WantedNumber])].
expectation_finding(reflexive_agreement(Phrase, word(_, verb(Lemma, _, _)), Expected, Form), _,
                    finding(Code, From-To, [replace(From, To, [Form])], key(Key, Values), [Clash],
                            [])) :-
    Phrase = np(From, To, forms(Written, _, _, _), _),
    first_cell(Expected, Cell),
    unify(Written, Cell, _, Pairs),
    filter_by_case(Pairs, Clash),
    Clash = clash(Feature, _, Wanted),
    atom_concat('agreement.', Feature, Code),
    ( Feature == case -> Key = 'agreement.reflexive.case' ; Key = 'agreement.reflexive' ),
    Values = [word-span(From, To), verb-text(Lemma), expected-terms(Wanted)].

% "du geht" is the third person for the second, "Kinder spielt" the singular for the plural.
verb_clash(Pairs, Clash) :-
    include(in_person, Pairs, SamePerson),
    (   SamePerson == []
    ->  filter_by_case(Pairs, Clash)
    ;   memberchk([case(_), number(_), person([second])], SamePerson)
    ->  filter_by_case(Pairs, Clash)
    ;   filter_by_case(SamePerson, Clash)
    ).

in_person(Pair) :-
    \+ memberchk(person(clash(_, _)), Pair).
