:- rule_language(1).

% This rule works as it stands: it objects to "eine Entscheidung machen". Change it step by
% step, the examples first, and after each step run
%
%     tutor rules test --rules THIS_FILE
%
% To see what a pattern can ask of your sentence:  tutor parse --text "..."
% To find a rule that is like yours:               tutor rules list, tutor rules show ...
% The whole language is described in the project's docs/writing-rules.md.

error_rule(CODE, [
    % What to look for. clause([...]) finds its elements anywhere in one clause, and
    % pattern([...]) finds them side by side. An element is category(features) or "word".
    % Name those that the fix or the message needs. A noun stands in 'single quotes'.
    clause([Verb = main_verb(lemma(machen)),
            Object = accusative_object(lemma('Entscheidung'))]),

    % How to mend it, in one step or a [list] of steps. Among them:
    %   replace(X, "text")   insert("text", before(X))   delete(X)   move(X, after(Y))
    %   conjugate(Verb, lemma)   decline(Phrase, dative)   preposition(Phrase, auf, accusative)
    fix(conjugate(Verb, treffen)),

    % Why it is wrong. {Verb} is what the learner wrote, {Verb.lemma} its dictionary form,
    % and {fix} the mended words. Add message(de, ...) and message(fr, ...) if you wish.
    message(en, "“{Object.lemma}” goes with “treffen”, not with “{Verb.lemma}”."),

    % Optional: whose error this typically is, and what --l1 en adds to the message.
    l1(en, "English says “to make a decision”."),

    % The tests: wrong sentences with their corrections, and right ones that look alike.
    wrong("Wir machen eine Entscheidung.", "Wir treffen eine Entscheidung."),
    right("Die Entscheidung macht mich froh.")
]).
