:- encoding(utf8).
:- module(dictation_french_words,
          [ likely_readings/2
          ]).
:- use_module('../unify').

/** <module> Which readings of a French word fit between its neighbours

Every way through a sentence takes one reading of each word, and pays for rare
readings and for unlikely neighbours. A reading is kept if some way through it
costs little more than the cheapest. So what the neighbours do not settle stays
open, and no feedback rests on a guess. The costs are model-labelled.
*/

% In tenths of a zipf step, like a reading's rarity.
margin(17).

%!  likely_readings(+Words:list, -Kept:list) is det.
%
%   A word is a list of reading(Lemma, Category, Kind, Features, Rarity), never
%   empty; Features are as in unify.pl. Kept holds for each word the places,
%   from 0, of its likely readings.

likely_readings(Words, Kept) :-
    columns(Words, plain, Columns),
    Edge = [0-node(mark, '', [], 0)],
    sweep(Columns, Edge, forward, Forward),
    reverse(Columns, Reversed),
    sweep(Reversed, Edge, backward, ReversedBackward),
    reverse(ReversedBackward, Backward),
    maplist(within_margin, Forward, Backward, Kept).

columns([], _, []).
columns([Readings|Words], Setting, [Nodes|Columns]) :-
    maplist(node(Setting), Readings, Nodes),
    (   member(reading(Lemma, _, _, _, _), Readings),
        memberchk(Lemma, [que, quoique, qui, dont, où, lequel])
    ->  Next = subordinate
    ;   Next = Setting
    ),
    columns(Words, Next, Columns).

node(Setting, reading(Lemma, Category, Kind, Features, Rarity), Node) :-
    Node = node(Class, Lemma, Agreement, Cost),
    (   selectchk(tense(Tense), Features, Agreement)
    ->  true
    ;   Tense = none,
        Agreement = Features
    ),
    once(class(Category, Kind, Lemma, Tense, Class)),
    (   unusual(Tense, Setting)
    ->  Cost is Rarity + 30
    ;   Cost = Rarity
    ).

unusual(subjonctif, plain).
unusual(subjonctif_imparfait, plain).

class(verb, _, _, imperatif, imperative).
class(verb, _, _, Form, Form) :-
    memberchk(Form, [infinitive, past_participle, present_participle]).
class(verb, _, _, _, finite).
class(pronoun, Kind, _, _, Kind) :-
    memberchk(Kind, [subject, object, relative]).
class(pronoun, _, ce, _, subject).
class(adverb, _, ne, _, ne).
class(Category, _, _, _, Category).

% For each reading, the cheapest way from one end of the sentence up to and including it.
sweep([], _, _, []).
sweep([Nodes|Columns], Reached, Direction, [Costs|Rest]) :-
    (   Nodes = [Only]
    ->  Costs = [0-Only]            % every way leads through it, so the past decides nothing
    ;   maplist(reach(Reached, Direction), Nodes, Costs)
    ),
    sweep(Columns, Costs, Direction, Rest).

reach(Reached, Direction, Node, Cost-Node) :-
    findall(Sum,
            ( member(Before-Other, Reached),
              link(Direction, Other, Node, Link),
              Sum is Before + Link
            ),
            Sums),
    min_list(Sums, Least),
    arg(4, Node, Own),
    Cost is Least + Own.

within_margin(Forward, Backward, Kept) :-
    maplist(through, Forward, Backward, Totals),
    min_list(Totals, Least),
    margin(Margin),
    findall(Place,
            ( nth0(Place, Totals, Total),
              Total =< Least + Margin
            ),
            Kept).

through(Before-node(_, _, _, Own), After-_, Total) :-
    Total is Before + After - Own.

link(backward, Right, Left, Cost) :-
    link(forward, Left, Right, Cost).
link(forward, node(Left, Lemma, Own, _), node(Right, _, Other, _), Cost) :-
    once(( follows(Left, Lemma, Classes, Base),
           is_among(Right, Classes)
         )),
    (   agreement(Left, Right, Own, Wanted, Price),
        unify([Wanted], [Other], [], _)
    ->  Cost is Base + Price
    ;   Cost = Base
    ).

is_among(_, any).
is_among(Class, Classes) :-
    Classes \== any,
    memberchk(Class, Classes).

%   agreement(+Left, +Right, +Features, -Wanted, -Price): what disagreeing costs.

% les souris, la jeune
agreement(determiner, noun, Features, Features, 50).
agreement(determiner, adjective, Features, Features, 50).
% vieux murs, murs gris
agreement(adjective, noun, Features, Features, 30).
agreement(noun, adjective, Features, Features, 20).
% je chante
agreement(subject, finite, Features, Features, 60).
% Paul chante
agreement(Left, finite, _, [person(third)], 30) :-
    memberchk(Left, [noun, name, adjective, pronoun]).
% deux fois
agreement(numeral, noun, _, [number(plural)], 10).

%   follows(+Left, +LeftLemma, -Right, -Cost): the first that matches counts; 10 is neutral.

% le chat, un petit, les deux
follows(determiner, _, [noun, adjective, numeral, name, unknown], 0).
% tous les jours
follows(determiner, tout, [determiner], 0).
% quelle est, quels que
follows(determiner, quel, any, 15).
% le plus jeune
follows(determiner, _, [adverb], 10).
follows(determiner, _, any, 50).
% il porte, il ne, il la
follows(subject, _, [finite, ne, object], 0).
% ce que
follows(subject, ce, [relative], 0).
% After its verb, a subject may be followed by anything: dit-il.
follows(subject, _, any, 35).
% la porte, le voir, le lui
follows(object, _, [finite, infinitive, present_participle, object], 0).
follows(object, _, [imperative], 25).
follows(object, _, any, 45).
% ne porte pas, ne pas porter
follows(ne, _, [finite, imperative, object, adverb, present_participle], 0).
follows(ne, _, [infinitive], 10).
follows(ne, _, any, 50).
% en chantant
follows(preposition, en, [present_participle], 0).
% sans porte
follows(preposition, _, [finite, imperative, subject], 50).
follows(preposition, _, [past_participle], 30).
follows(preposition, _, any, 5).
% a fait, est parti, avoir été
follows(Left, Lemma, [past_participle], 0) :-
    verbal(Left),
    memberchk(Lemma, [avoir, être]).
follows(Left, avoir, [adjective], 30) :-
    verbal(Left).
% il fait part
follows(Left, _, [finite, imperative], 45) :-
    memberchk(Left, [finite, imperative]).
follows(Left, _, [noun, subject], 25) :-
    verbal(Left).
% An order opens its clause: viens et chante.
follows(Left, _, [imperative], 10) :-
    memberchk(Left, [mark, conjunction, hyphen]).
follows(_, _, [imperative], 40).
% dit-il, donne-le
follows(finite, _, [hyphen], 0).
follows(imperative, _, [hyphen], 0).
follows(hyphen, _, [determiner], 50).
% tout le monde
follows(adverb, tout, [determiner], 40).
% le garçon porte, très calme
follows(noun, _, [noun, determiner], 25).
follows(adverb, _, [noun], 25).
% un entretien
follows(pronoun, _, [noun], 30).
% parce que
follows(conjunction, Lemma, [relative], 50) :-
    memberchk(Lemma, [parce, tandis]).
% qui porte, que nous
follows(relative, _, [finite, subject, object], 5).
% A noun seldom opens a clause without its article: Porte ce sac.
follows(mark, _, [noun, finite], 20).
follows(_, _, any, 10).

verbal(Class) :-
    memberchk(Class, [finite, imperative, infinitive, past_participle, present_participle]).
