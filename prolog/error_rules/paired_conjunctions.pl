:- encoding(utf8).

% Conjunctions in two parts, of which the second is wrong.

error_rule('choice.conjunction'/weder, [
    pattern([First = "weder"]),
    if(second_part(First, [noch], Second)),
    fix(replace(Second, "noch")),
    message(en, "“weder” goes on with “noch”."),
    message(de, "Auf „weder“ folgt „noch“."),
    message(fr, "« weder » se poursuit par « noch »."),
    wrong("Er isst weder Fisch oder Fleisch.", "Er isst weder Fisch noch Fleisch."),
    right("Er isst weder Fisch und Fleisch noch Eier.")
]).

% "und" or "oder" comes before the next mark, and none of the Proper second parts at all.
second_part(First, Proper, word(At, form(Form))) :-
    extent(First, From, _),
    \+ ( member(Word, Proper), reading_at(Later, form(Word)), Later > From ),
    once(( reading_at(At, Reading),
           At > From,
           ( Reading = mark(_) ; Reading = conjunction(_, _) )
         )),
    Reading = conjunction(Form, _),
    memberchk(Form, [und, oder]).

error_rule('choice.conjunction'/sowohl, [
    pattern([First = "sowohl"]),
    if(second_part(First, [als, wie, auch, sowie], Second)),
    fix(replace(Second, "als auch")),
    message(en, "“sowohl” goes on with “als auch”."),
    message(de, "Auf „sowohl“ folgt „als auch“."),
    message(fr, "« sowohl » se poursuit par « als auch »."),
    wrong("Er isst sowohl Fisch und Fleisch.", "Er isst sowohl Fisch als auch Fleisch."),
    right("Er isst sowohl Fisch und Fleisch als auch Eier.")
]).
