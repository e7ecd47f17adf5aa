:- encoding(utf8).
:- module(french_costs,
          [ word_cost/3,
            neighbour_cost/3,
            clause_cost/2
          ]).

/** <module> What makes one way of cutting a French sentence into groups likelier than another

Ten points are a factor of ten in frequency, as in the rarity of a reading. The
costs are model-labelled.
*/

%!  word_cost(+Role, +Reading, -Cost:integer) is det.

word_cost(fixed, _, -3) :-
    !.
word_cost(Role, reading(_, _, _, _, Guess, Rarity), Cost) :-
    guess(Guess, Doubt),
    ( role(Role, Own) -> true ; Own = 0 ),
    Cost is Rarity + Doubt + Own.

guess(none,     0).
guess(accent,   0).
guess(stem,    10).
guess(unknown, 14).
guess(ending,  22).

role(adjective_fronted,     12).    % une vert maison
role(adjective_after,        1).
role(noun_omitted,          10).    % le petit
role(partitive,              5).    % de belles fleurs
role(comparison,             6).    % plus grand que
role(doubled_article,       15).    % au une
role(stressed_twin,         10).    % elle, lui: more often a subject or an object
role(verb_as_noun,          30).    % le fume
role(stray,                 20).
role(inverted,              18).    % avez vous
role(hyphen,               -20).    % avez-vous
role(predeterminer,         -6).    % tout le monde
role(quantifier,            -2).    % beaucoup de
role(negator,               -2).
role(inserted,               1).    % a, selon lui, fait
role(inserted_preposition,   4).    % a en 1990 fait
role(early_adverb,          14).    % je parfois regarde
role(early_negator,         14).    % je ne pas parle
role(late_ne,               14).    % il a ne fait rien
role(late_pronoun,          16).    % j'ai le vu
role(unaccented_participle, 12).    % elle a parle
role(misformed_participle,   3).    % j'ai aller
role(finite_participle,     24).    % j'ai commençais
role(conjugated_infinitive, 21).    % j'aime parle

%!  neighbour_cost(+Before, +Class, -Cost:integer) is det.
%
%   The cost of a group of Class after one of the class Before. Adverbs do not count as
%   neighbours. A sentence begins after mark(stop).

neighbour_cost(Before, Class, Cost) :-
    after(Before, Class, Cost),
    !.
neighbour_cost(_, _, 0).

% je [parle], je [parler]
after(subject(_), finite(_), 0).
after(subject(_), unconjugated(_), 14).
after(subject(_), _, 40).
% avec [un ami], sans [argent], pour [voir]
after(preposition, noun(contracted, _), 15).
after(preposition, noun(_, _), 0).
after(preposition, infinitive, 0).
after(preposition, relative(_), 0).
after(preposition, adverb, 4).
after(preposition, preposition, 8).
after(preposition, adjective, 10).
after(preposition, participle, 16).
after(preposition, _, 45).
% elle [pensé] is no noun with its participle
after(noun(pronoun, _), participle, 20).
% puis-[je]
after(mark(hyphen), subject(_), 30).
% le garçon [habiter], Paul [devenu]
after(noun(_, _), unconjugated(infinitive), 12).
after(noun(name, _), unconjugated(past_participle), 21).
after(relative(qui), unconjugated(_), 20).
after(_, unconjugated(_), 70).
% tout [le monde] is one group
after(noun(pronoun, _), noun(determined, _), 16).
% un film [culte], le matin [les enfants]
after(noun(_, _), noun(bare, _), 16).
after(noun(_, _), noun(determined, _), 10).
after(noun(_, _), noun(pronoun, _), 12).
after(noun(_, _), noun(name, _), 6).
after(noun(_, _), subject(_), 6).
after(noun(_, _), infinitive, 22).
after(noun(_, _), adjective, 6).
after(noun(_, _), participle, 3).
% An adjective does not leave its noun just to spare these costs.
after(adjective, Class, Cost) :-
    ( Class = subject(_) ; Class = noun(_, _) ; Class == infinitive ),
    after(noun(bare, _), Class, Full),
    Cost is Full - 4.
% est [professeur], a [faim]; "il a mangé" is one group and not two
after(finite(_), noun(bare, _), 10).
after(finite(_), participle, 14).
after(finite(_), adjective, 3).
after(finite(_), infinitive, 4).
after(finite(_), subject(_), 10).
after(finite(_), finite(_), 8).
% pain et [vin]
after(coordinator(_), noun(bare, _), 7).
after(mark(comma), noun(bare, _), 7).
after(_, noun(bare, _), 12).
after(_, adjective, 6).
after(_, participle, 6).
after(infinitive, infinitive, 0).
after(_, infinitive, 6).
% [un homme] fait [une table]
after(participle, noun(determined, _), 8).
% Where "des" can be either, it is an article unless a noun stands before it.
after(mark(stop), noun(contracted, [[number(plural)]]), 20).
after(noun(_, _), noun(contracted, _), 0).
after(_, noun(contracted, _), 1).

%!  clause_cost(?Event, ?Cost:integer) is nondet.

clause_cost(no_verb,          20).    % a clause ends without its verb
clause_cost(second_verb,      36).    % il mange parle
clause_cost(shared_subject,    7).    % il mange et boit
clause_cost(joined_clause,     3).    % il mange et le chat boit
clause_cost(resumed,           2).    % l'homme qui parle est
clause_cost(no_subject,       22).    % arrive un homme
clause_cost(order,            14).    % regarde
clause_cost(disagreement,     14).    % les garçons parle
clause_cost(wrong_person,     26).    % le garçon parles
