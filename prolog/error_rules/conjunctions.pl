:- encoding(utf8).
% Conjunctions that are easily taken for one another.

error_rule('choice.conjunction'/dass, [
    mistaken("das", "dass"),
    message(en, "The conjunction is written “dass”. “das” is an article or a pronoun."),
    message(de, "Die Konjunktion schreibt man „dass“. „das“ ist Artikel oder Pronomen."),
    message(fr, "La conjonction s’écrit « dass ». « das » est un article ou un pronom."),
    wrong("Er sagt, das er müde ist.", "Er sagt, dass er müde ist."),
    right("Das Buch, das er liest, ist neu.")
]).

error_rule('choice.conjunction'/das, [
    mistaken("dass", "das"),
    cost(125),
    message(en, "This is the article or pronoun “das”. “dass” only opens a clause."),
    message(de, "Hier steht der Artikel oder das Pronomen „das“. „dass“ leitet nur Nebensätze ein."),
    message(fr, "Il s’agit de l’article ou du pronom « das ». « dass » ne fait qu’introduire une subordonnée."),
    wrong("Ich finde dass gut.", "Ich finde das gut."),
    right("Ich finde, dass es gut ist.")
]).

error_rule('choice.conjunction'/wenn, [
    clause([When = "wann"]),
    if(opens_condition(When)),
    fix(replace(When, "wenn")),
    message(en, "A condition or a repeated event takes “wenn”. “wann” asks for a time."),
    message(de, "Eine Bedingung oder Wiederholung steht mit „wenn“. „wann“ fragt nach der Zeit."),
    message(fr, "Une condition ou une répétition prend « wenn ». « wann » interroge sur le moment."),
    wrong("Wann ich Zeit habe, lese ich ein Buch.", "Wenn ich Zeit habe, lese ich ein Buch."),
    right("Wann er kommt, weiß ich nicht.")
]).

% No verb in the sentence could ask the question.
opens_condition(When) :-
    \+ has(When, [next([is(verb)])]),
    \+ has(When, [next([form(immer)])]),
    \+ as_one_likes(When),
    \+ reading_at(_, mark('?')),
    \+ ( likely_at(_, verb(Verb, _, _)),
         \+ memberchk(Verb, [haben, lesen, machen, können, wollen, mögen, meinen]),
         (   ( Verb == sein ; governs(Verb, clause, _) )
         ;   reading_at(_, separable(Verb, Prefix)),
             atom_concat(Prefix, Verb, Whole),
             (   governs(Whole, clause, _)
             ;   takes_clause_as_subject(Whole)
             ;   Whole == abhängen
             ;   Whole == ankommen
             )
         )
       ),
    \+ ( likely_at(_, noun(Noun, _, _, _)),
         noun_complement(Noun, Takes),
         memberchk(clause, Takes)
       ).

% "Komm, wann du willst"
as_one_likes(When) :-
    extent(When, At, _),
    Verb is At + 2,
    likely_at(Verb, verb(Lemma, _, _)),
    memberchk(Lemma, [wollen, mögen, können]).

error_rule('choice.conjunction'/sondern, [
    pattern([But = "sondern"]),
    if(\+ ( reading_at(_, Reading), negation(Reading) )),
    fix(replace(But, "aber")),
    unsure,
    message(en, "“sondern” follows only a negation; otherwise it is “aber”."),
    message(de, "„sondern“ folgt nur auf eine Verneinung; sonst heißt es „aber“."),
    message(fr, "« sondern » ne suit qu’une négation ; sinon, c’est « aber »."),
    wrong("Er ist alt, sondern er ist fit."),
    right("Er ist nicht alt, sondern jung.")
]).

negation(form(Word)) :-
    memberchk(Word, [nicht, nichts, nie, niemals, niemand, kaum, weder, weniger, keineswegs]).
negation(determiner(kein, _, _)).

error_rule('choice.conjunction'/not_only, [
    pattern([But = "aber", "auch"]),
    if(( reading_at(At, form(nicht)), Next is At + 1, reading_at(Next, form(nur)),
         extent(But, Later, _), Later > At, \+ reading_at(_, form(sondern)) )),
    fix(replace(But, "sondern")),
    message(en, "“nicht nur” goes on with “sondern auch”."),
    message(de, "Auf „nicht nur“ folgt „sondern auch“."),
    message(fr, "« nicht nur » se poursuit par « sondern auch »."),
    wrong("Er kocht nicht nur gern, aber auch gut.", "Er kocht nicht nur gern, sondern auch gut."),
    right("Er kocht gern, aber auch selten.")
]).

error_rule('choice.conjunction'/instead, [
    pattern([determiner(lemma(kein)), noun, ",", But = "aber", Other = noun(last)]),
    if(( reading_at(1, form(das)), reading_at(2, verb(sein, _, _)) )),
    fix(replace(But, "sondern")),
    message(en, "After a negation, “sondern” says what something is instead: “sondern {Other}”."),
    message(de, "Nach einer Verneinung nennt „sondern“ das Richtige: „sondern {Other}“."),
    message(fr, "Après une négation, « sondern » introduit la rectification : « sondern {Other} »."),
    wrong("Das ist kein Saft, aber Wasser.", "Das ist kein Saft, sondern Wasser."),
    right("Wir haben keinen Saft, aber Wasser.")
]).

error_rule('choice.conjunction'/als, [
    clause([When = "wenn",
            word(form([war, warst, waren])),
            word(form([alt, klein, jung, 'Kind']))]),
    if(happened_once(When)),
    fix(replace(When, "als")),
    message(en, "A single time in the past takes “als”. “wenn” is for conditions and for what is repeated."),
    message(de, "Eine einmalige Zeit in der Vergangenheit steht mit „als“, Wiederholtes mit „wenn“."),
    message(fr, "Une période unique du passé prend « als ». « wenn » marque la condition ou la répétition."),
    wrong("Wenn ich klein war, wohnten wir in Ulm.", "Als ich klein war, wohnten wir in Ulm."),
    right("Wenn ich müde war, schlief ich.")
]).

% "Wenn ich klein war": one stretch of the speaker's or hearer's life, with no "immer".
happened_once(When) :-
    \+ reading_at(_, form(immer)),
    extent(When, _, Next),
    reading_at(Next, pronoun(Who, personal, _)),
    memberchk(Who, [ich, du, wir]).

error_rule('choice.conjunction'/ob, [
    pattern([verb(lemma(wissen)), "nicht", ",", If = "wenn"]),
    if(asks_openly(If)),
    fix(replace(If, "ob")),
    message(en, "“wenn” states a condition. An open question begins with “ob”, or with “wann” if it asks for the time."),
    message(de, "„wenn“ nennt eine Bedingung. Eine offene Frage beginnt mit „ob“, die Frage nach der Zeit mit „wann“."),
    message(fr, "« wenn » pose une condition. Une question indirecte commence par « ob », ou par « wann » pour le moment."),
    wrong("Sie weiß nicht, wenn der Laden offen ist.", "Sie weiß nicht, ob der Laden offen ist."),
    right("Sie freut sich, wenn der Laden offen ist."),
    right("Ich weiß nicht, wenn ich ehrlich bin.")
]).

% No further clause follows for which "wenn" could state a condition.
asks_openly(If) :-
    extent(If, At, _),
    \+ ( reading_at(Later, mark(',')), Later > At ),
    \+ reading_at(_, form(ehrlich)).

error_rule('choice.conjunction'/present, [
    clause([When = "als", subject(lemma([ich, du, wir, ihr]), head(personal)),
            Verb = highest_verb]),
    if(( extent(When, 1, _), reading_at(2, pronoun(_, personal, _)), is_present(Verb) )),
    fix(replace(When, "wenn")),
    message(en, "“als” is for one time in the past. With the present tense it is “wenn”."),
    message(de, "„als“ steht für ein einzelnes Mal in der Vergangenheit. Beim Präsens steht „wenn“."),
    message(fr, "« als » désigne un moment unique du passé. Avec le présent, on dit « wenn »."),
    wrong("Als ich Zeit habe, lese ich.", "Wenn ich Zeit habe, lese ich."),
    right("Als ich Zeit hatte, las ich.")
]).

% The historic present mostly tells of an action, and the perfect is past.
is_present(Verb) :-
    core_of(Verb, word(_, verb(Lemma, _, finite(present, _)))),
    memberchk(Lemma, [haben, sein, können]),
    \+ likely_at(_, verb(_, _, participle)),
    \+ likely_at(_, verb(_, _, finite(past, _))).
