:- rule_language(1).

% This indicator works as it stands. Change it step by step, the examples first, and after each
% step run
%
%     tutor rules test --rules THIS_FILE
%
% To count it in texts:               tutor profile --lang LANGUAGE --rules THIS_FILE essay.txt
% To find one that is like yours:     tutor rules list --indicators, tutor rules show ...
% The whole language is described in the project's docs/profile.md.

indicator(CODE, [
    language(LANGUAGE),

BODY
]).
