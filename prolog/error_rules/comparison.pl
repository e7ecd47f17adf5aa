:- encoding(utf8).
% Comparatives and superlatives, and the choice between "als" and "wie".

error_rule('choice.conjunction'/comparative, [
    pattern([Adjective = adjective(degree(comparative), not(inflected)), Like = "wie"]),
    fix(replace(Like, "als")),
    message(en, "A comparative like “{Adjective}” is followed by “als”. “wie” is for equals: “so groß wie”."),
    message(de, "Auf einen Komparativ wie „{Adjective}“ folgt „als“. „wie“ steht bei Gleichheit: „so groß wie“."),
    message(fr, "Un comparatif comme « {Adjective} » est suivi de « als ». « wie » marque l’égalité : « so groß wie »."),
    wrong("Anna läuft schneller wie ich.", "Anna läuft schneller als ich."),
    right("Anna läuft so schnell wie ich.")
]).

error_rule('choice.conjunction'/comparative_clause, [
    pattern([Adjective = adjective(degree(comparative), not(inflected)), ",", Like = "wie"]),
    if(( \+ has(Adjective, [lemma([spät, früh, weit, nah, gut])]), \+ reading_at(_, mark('?')) )),
    fix(replace(Like, "als")),
    unsure,
    message(en, "If this compares, it needs “als”: “{Adjective}, als …”."),
    message(de, "Wenn hier verglichen wird, heißt es „als“: „{Adjective}, als …“."),
    message(fr, "S’il s’agit d’une comparaison, il faut « als » : « {Adjective}, als … »."),
    wrong("Der Weg ist länger, wie ich dachte."),
    right("Der Weg ist länger, als ich dachte.")
]).

error_rule('choice.conjunction'/equal, [
    pattern([word(form([so, genauso, ebenso])),
             Adjective = adjective(degree(positive), not(inflected)),
             Than = "als",
             noun_phrase(last)]),
    fix(replace(Than, "wie")),
    message(en, "Equals are compared with “wie”: “so {Adjective} wie”. “als” follows a comparative."),
    message(de, "Gleiches vergleicht man mit „wie“: „so {Adjective} wie“. „als“ folgt auf einen Komparativ."),
    message(fr, "L’égalité s’exprime avec « wie » : « so {Adjective} wie ». « als » suit un comparatif."),
    wrong("Er ist so alt als mein Vater.", "Er ist so alt wie mein Vater."),
    right("Er ist älter als mein Vater.")
]).

error_rule('form.comparative'/mehr, [
    pattern([More = "mehr", Adjective = adjective(degree(positive), not(inflected)),
             word(form(als), not(next([is(adjective), not(inflected), last])))]),
    if(( \+ has(More, [previous([form([nicht, nie, kein])])]),
         core_of(Adjective, word(_, adjective(Lemma, _, _, _, plain))),
         Lemma \== wert )),
    fix([delete(More), comparative(Adjective)]),
    message(en, "German makes the comparative with “-er”, however long the adjective: “{fix}”."),
    message(de, "Der Komparativ wird immer mit „-er“ gebildet, auch bei langen Adjektiven: „{fix}“."),
    message(fr, "Le comparatif se forme toujours avec « -er », même pour les adjectifs longs : « {fix} »."),
    wrong("Das Buch ist mehr interessant als der Film.",
          "Das Buch ist interessanter als der Film."),
    right("Das Buch ist interessanter als der Film.")
]).

error_rule('choice.conjunction'/more, [
    clause([More = word(form([mehr, weniger, lieber, anders]), not(previous([form([nicht, nie])]))),
            Like = "wie"]),
    if(compares(More, Like)),
    fix(replace(Like, "als")),
    message(en, "“{More}” is followed by “als”. “wie” is for equals: “so viel wie”."),
    message(de, "Auf „{More}“ folgt „als“. „wie“ steht bei Gleichheit: „so viel wie“."),
    message(fr, "« {More} » est suivi de « als ». « wie » marque l’égalité : « so viel wie »."),
    wrong("Er hat mehr gegessen wie ich.", "Er hat mehr gegessen als ich."),
    right("Er kauft mehr Obst wie zum Beispiel Äpfel.")
]).

% At most a verb stands between the two, so that "wie" cannot bring an example of a noun.
compares(First, Second) :-
    extent(First, _, From),
    extent(Second, To, _),
    ( To =:= From ; To =:= From + 1, likely_at(From, verb(_, _, _)) ).

error_rule('choice.conjunction'/same, [
    clause([Same = word(lemma([gleich, derselbe, genauso, ebenso])), Than = "als"]),
    lacks(adjective(degree(comparative))),
    if(( extent(Same, At, _), extent(Than, Later, _), Later > At, Later - At =< 4,
         \+ has(Same, [form(gleich)]) )),
    fix(replace(Than, "wie")),
    message(en, "Equals are compared with “wie”: “{Same} … wie”. “als” follows a comparative."),
    message(de, "Gleiches vergleicht man mit „wie“: „{Same} … wie“. „als“ folgt auf einen Komparativ."),
    message(fr, "L’égalité s’exprime avec « wie » : « {Same} … wie ». « als » suit un comparatif."),
    wrong("Sie hat das gleiche Rad als ich.", "Sie hat das gleiche Rad wie ich."),
    right("Sie arbeitet gleich als Ärztin.")
]).

error_rule('form.comparative'/viel, [
    pattern([Word = word(form(vieler), next([form(als)]))]),
    reads_as(adverbial),
    cost(30),
    fix(replace(Word, "mehr")),
    message(en, "The comparative of “viel” is “mehr”."),
    message(de, "Der Komparativ von „viel“ ist „mehr“."),
    message(fr, "Le comparatif de « viel » est « mehr »."),
    wrong("Sie liest vieler als du.", "Sie liest mehr als du."),
    right("Sie liest mehr als du.")
]).

error_rule('form.comparative'/gern, [
    mistaken("gerner", "lieber"),
    cost(40),
    message(en, "The comparative of “gern” is “lieber”."),
    message(de, "Der Komparativ von „gern“ ist „lieber“."),
    message(fr, "Le comparatif de « gern » est « lieber »."),
    wrong("Ich trinke gerner Tee als Kaffee.", "Ich trinke lieber Tee als Kaffee."),
    right("Ich trinke gern Tee.")
]).

error_rule('form.comparative'/am, [
    pattern(["am", Adjective = adjective(degree(superlative), last)]),
    reads_as(adverbial),
    if(with_en(Adjective, Form)),
    cost(80),
    fix(replace(Adjective, Form)),
    message(en, "After “am” the superlative always ends in -en: “am {fix}”."),
    message(de, "Nach „am“ endet der Superlativ immer auf -en: „am {fix}“."),
    message(fr, "Après « am », le superlatif se termine toujours par -en : « am {fix} »."),
    wrong("Sie läuft am schnellste.", "Sie läuft am schnellsten."),
    right("Sie läuft am schnellsten.")
]).

with_en(Adjective, Form) :-
    core_of(Adjective, word(_, adjective(_, _, Stem, Ending, _))),
    Ending \== en,
    atom_concat(Stem, en, Form).

error_rule('form.comparative'/double, [
    pattern([More = word(form(mehr), not(previous([form([nicht, nie, kein, nichts, niemand])]))),
             Adjective = adjective(degree(comparative), not(inflected), last)]),
    if(affirms_a_quality),
    fix(delete(More)),
    message(en, "“{Adjective}” is a comparative already, so “mehr” has to go."),
    message(de, "„{Adjective}“ ist schon ein Komparativ, also fällt „mehr“ weg."),
    message(fr, "« {Adjective} » est déjà un comparatif : « mehr » est de trop."),
    wrong("Das ist mehr besser.", "Das ist besser."),
    right("Das wird nicht mehr besser.")
]).

% "Das ist mehr besser". In "Das wird nie mehr besser", "mehr" belongs to the negation.
affirms_a_quality :-
    \+ ( reading_at(_, Reading), negation(Reading) ),
    likely_at(_, verb(Verb, _, _)),
    copula(Verb).

error_rule('form.comparative'/irregular, [
    pattern([Adjective = adjective(inflected, degree(positive), next([form(als)]))]),
    reads_as(adverbial),
    cost(80),
    if(core_of(Adjective, word(_, adjective(_, _, _, er, _)))),
    fix(comparative(Adjective)),
    message(en, "The comparative of “{Adjective.lemma}” is “{fix}”."),
    message(de, "Der Komparativ von „{Adjective.lemma}“ heißt „{fix}“."),
    message(fr, "Le comparatif de « {Adjective.lemma} » est « {fix} »."),
    wrong("Mein Bruder ist alter als ich.", "Mein Bruder ist älter als ich."),
    right("Mein Bruder ist kleiner als ich.")
]).

error_rule('choice.word'/sehr, [
    pattern([Very = word(form(sehr), not(previous([form([so, zu, wie, nicht])]))),
             Adjective = adjective(degree(comparative), not(inflected))]),
    if(is_only_comparative(Adjective)),
    fix(replace(Very, "viel")),
    message(en, "A comparative is strengthened with “viel”, not “sehr”: “viel {Adjective}”."),
    message(de, "Einen Komparativ verstärkt „viel“, nicht „sehr“: „viel {Adjective}“."),
    message(fr, "Un comparatif se renforce par « viel », et non « sehr » : « viel {Adjective} »."),
    wrong("Der Zug ist sehr schneller.", "Der Zug ist viel schneller."),
    right("Der Zug ist sehr viel schneller."),
    right("Das ist ein sehr schneller Zug.")
]).

% It ends its phrase, so it is no "sehr schneller [Zug]".
is_only_comparative(Adjective) :-
    ( has(Adjective, [last]) ; has(Adjective, [next([form(als)])]) ),
    \+ has(Adjective, [next([form([',', und, oder])])]).

error_rule('form.comparative'/attribute, [
    pattern([Article = word(form([der, die, das])), At = "am",
             Adjective = adjective(degree(superlative)), noun(number(singular))]),
    if(( has(Article, [previous([lemma(sein)])]), with_e(Adjective, Form) )),
    fix([delete(At), replace(Adjective, Form)]),
    message(en, "Before a noun, the superlative stands without “am”: “{Article} {Form}”."),
    message(de, "Vor einem Nomen steht der Superlativ ohne „am“: „{Article} {Form}“."),
    message(fr, "Devant un nom, le superlatif s’emploie sans « am » : « {Article} {Form} »."),
    wrong("Das ist der am schnellsten Zug.", "Das ist der schnellste Zug."),
    right("Das ist der am schnellsten fahrende Zug.")
]).

with_e(Adjective, Form) :-
    core_of(Adjective, word(_, adjective(_, _, Stem, _, _))),
    \+ memberchk(Stem, [nächst, letzt]),
    atom_concat(Stem, e, Form).

error_rule('choice.conjunction'/profession, [
    clause([main_verb(lemma(arbeiten)), Like = "wie",
            Job = noun(class(profession), number(singular), previous([form(wie)]))]),
    lacks(subject(number(plural))),
    lacks(word(form([so, genauso, ebenso]))),
    fix(replace(Like, "als")),
    l1(fr),
    message(en, "One’s job follows “als”: “als {Job}”. “wie” only compares."),
    message(de, "Den Beruf nennt man mit „als“: „als {Job}“. „wie“ vergleicht nur."),
    message(fr, "Le métier s’introduit par « als » : « als {Job} ». « wie » ne fait que comparer."),
    wrong("Er arbeitet wie Koch.", "Er arbeitet als Koch."),
    right("Er arbeitet wie ein Profi.")
]).
