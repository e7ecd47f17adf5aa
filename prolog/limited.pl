:- encoding(utf8).
:- module(limited,
          [ limited/4
          ]).
:- use_module(costs).

/** <module> A bound on the work for one sentence

Inferences are counted, not seconds, so that a result never depends on the machine's load.
*/

:- meta_predicate limited(0, -, +, -).

%!  limited(:Goal, -Spent:integer, +Done, -Outcome) is nondet.
%
%   Outcome is Done if Goal succeeds within the limit, and too_hard(Spent) if it reaches it.

limited(Goal, Spent, Done, Outcome) :-
    limit(inferences, Limit),
    statistics(inferences, Before),
    call_with_inference_limit(Goal, Limit, Stop),
    statistics(inferences, After),
    Spent is After - Before,
    (   Stop == inference_limit_exceeded
    ->  Outcome = too_hard(Spent)
    ;   Outcome = Done
    ).
