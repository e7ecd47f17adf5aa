:- encoding(utf8).
:- module(registry,
          [ anticipated//2,
            stored_rule/5,
            rule_details/2,
            anchor/2,
            only_before/2,
            first_language/1,
            typical/1,
            instructors_rule/1,
            indicator_start/4,
            stored_indicator/2,
            indicator_details/2,
            rule_holds/2
          ]).
:- use_module('../costs').

/** <module> The error rules and indicators in force, as their compilers have stored them */

%!  anticipated(+Category, -Parts:list)// is nondet.
%
%   Wrong German that an error rule reads as Category.

%!  stored_rule(?Id, ?Trigger, ?Condition, ?Fix:list, ?Names:list) is nondet.
%
%   The working parts of a rule. They share the variables in Names.

%!  rule_details(?Id, ?Details:list) is nondet.
%
%   What a rule says: its code, messages, examples, file and line.

%!  anchor(?Key, ?Objection:pair) is nondet.
%
%   Objection is Id-Others. It can match only a sentence that has Key in it,
%   and a word of each list in Others.

%!  only_before(?Id, ?Forms:list) is nondet.
%
%   A `mistaken` rule is tried only before one of these words.

%!  instructors_rule(?Id) is nondet.
%
%   The rule is not built in.

%!  first_language(?Language) is semidet.

%!  indicator_start(+Category, +Language, +Features:list, -Id) is nondet.
%
%   The pattern of an indicator can begin with such a piece.

%!  stored_indicator(?Id, ?Rule) is nondet.
%
%   The working parts of an indicator.

%!  indicator_details(?Id, ?Details:list) is nondet.
%
%   What an indicator says: its code, title, stage, examples, file and line.

:- multifile anticipated//2, stored_rule/5, rule_details/2, anchor/2, only_before/2,
             indicator_start/4, stored_indicator/2, indicator_details/2.
:- dynamic anticipated//2, stored_rule/5, rule_details/2, anchor/2, only_before/2,
           instructors_rule/1, first_language/1, indicator_start/4, stored_indicator/2,
           indicator_details/2.

%!  typical(+Id) is semidet.
%
%   The rule names the learner's first language.

typical(Id) :-
    first_language(Language),
    rule_details(Id, Details),
    memberchk(l1(Language, _), Details).

%!  rule_holds(+Id, +Condition) is semidet.
%
%   Runs a rule's own Prolog, and names the rule if that loops or raises.

rule_holds(_, true) :- !.
rule_holds(Id, Condition) :-
    limit(rule_inferences, Limit),
    catch(call_with_inference_limit(Condition, Limit, Outcome),
          Ball,
          blame(Id, Ball)),
    !,
    (   Outcome == inference_limit_exceeded
    ->  throw(rule_failed(Id, loops))
    ;   true
    ).

% The limit on the whole sentence, and an abort, are not the rule's doing.
blame(_, Ball) :-
    ( Ball == inference_limit_exceeded ; Ball == '$aborted' ; Ball = unwind(_) ),
    !,
    throw(Ball).
blame(Id, Ball) :-
    ( Ball = error(Error, _) -> true ; Error = Ball ),
    throw(rule_failed(Id, raised(Error))).
