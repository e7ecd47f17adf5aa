:- encoding(utf8).
% Small words that are easily taken for one another.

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
    pattern([word(form([so, genauso, ebenso])), Adjective = adjective(degree(positive), not(inflected)),
             Than = "als", noun_phrase(last)]),
    fix(replace(Than, "wie")),
    message(en, "Equals are compared with “wie”: “so {Adjective} wie”. “als” follows a comparative."),
    message(de, "Gleiches vergleicht man mit „wie“: „so {Adjective} wie“. „als“ folgt auf einen Komparativ."),
    message(fr, "L’égalité s’exprime avec « wie » : « so {Adjective} wie ». « als » suit un comparatif."),
    wrong("Er ist so alt als mein Vater.", "Er ist so alt wie mein Vater."),
    right("Er ist älter als mein Vater.")
]).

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
    \+ reading_at(_, mark('?')),
    \+ ( likely_at(_, verb(Verb, _, _)),
         \+ memberchk(Verb, [haben, lesen, machen, können, wollen, mögen, meinen]),
         (   ( Verb == sein ; governs(Verb, clause, _) )
         ;   reading_at(_, separable(Verb, Prefix)),
             atom_concat(Prefix, Verb, Whole),
             ( governs(Whole, clause, _) ; takes_clause_as_subject(Whole) ; Whole == abhängen ; Whole == ankommen )
         )
       ),
    \+ ( likely_at(_, noun(Noun, _, _, _)), noun_complement(Noun, Takes), memberchk(clause, Takes) ).

error_rule('choice.negation', [
    pattern([Not = "nicht", Phrase = noun_phrase(article(indefinite), head(noun), not(class([time, measure])))]),
    if(plain_denial(Phrase)),
    fix([delete(Not), article(Phrase, negative)]),
    message(en, "“nicht ein” becomes “kein”: “{fix}”."),
    message(de, "Aus „nicht ein“ wird „kein“: „{fix}“."),
    message(fr, "« nicht ein » devient « kein » : « {fix} »."),
    wrong("Ich habe nicht einen Bruder.", "Ich habe keinen Bruder."),
    right("Ich habe nicht einen Bruder, sondern zwei.")
]).

% "nicht ein" is right in a contrast, and where it means not even one.
plain_denial(Phrase) :-
    \+ reading_at(_, form(sondern)),
    \+ reading_at(_, mark('?')),
    \+ reading_at(_, adjective(einzig, _, _, _, _)),
    \+ has(Phrase, [lemma(['Schritt', 'Wort', 'Cent', 'Tropfen', 'Funken', 'Bissen', 'Ton'])]).

error_rule('choice.negation'/bare, [
    clause([main_verb(lemma(haben)), Not = "nicht",
            Phrase = accusative_object(article(none), head(noun), longest(1), not(lemma('Recht')))]),
    if(( extent(Not, _, At), extent(Phrase, At, _), \+ reading_at(_, form(sondern)) )),
    fix([delete(Not), article(Phrase, negative)]),
    message(en, "A noun without an article is negated with “kein”: “{fix}”."),
    message(de, "Ein Nomen ohne Artikel verneint man mit „kein“: „{fix}“."),
    message(fr, "Un nom sans article se nie avec « kein » : « {fix} »."),
    wrong("Wir haben nicht Geld.", "Wir haben kein Geld."),
    right("Wir haben nicht viel Geld.")
]).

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

negation(form(Word)) :- memberchk(Word, [nicht, nichts, nie, niemals, niemand, kaum, weder, weniger, keineswegs]).
negation(determiner(kein, _, _)).

error_rule('form.comparative'/mehr, [
    pattern([More = "mehr", Adjective = adjective(degree(positive), not(inflected)), "als"]),
    if(( \+ has(More, [previous([form([nicht, nie, kein])])]),
         core_of(Adjective, word(_, adjective(Lemma, _, _, _, plain))),
         Lemma \== wert )),
    fix([delete(More), comparative(Adjective)]),
    message(en, "German makes the comparative with “-er”, however long the adjective: “{fix}”."),
    message(de, "Der Komparativ wird immer mit „-er“ gebildet, auch bei langen Adjektiven: „{fix}“."),
    message(fr, "Le comparatif se forme toujours avec « -er », même pour les adjectifs longs : « {fix} »."),
    wrong("Das Buch ist mehr interessant als der Film.", "Das Buch ist interessanter als der Film."),
    right("Das Buch ist interessanter als der Film.")
]).

error_rule('choice.conjunction'/more, [
    clause([More = word(form([mehr, weniger, lieber, anders]), not(previous([form([nicht, nie])]))), Like = "wie"]),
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
    clause([When = "wenn", word(form([war, warst, waren])), word(form([alt, klein, jung, 'Kind']))]),
    if(( \+ reading_at(_, form(immer)), extent(When, _, Next), reading_at(Next, pronoun(Who, personal, _)),
         memberchk(Who, [ich, du, wir]) )),
    fix(replace(When, "als")),
    message(en, "A single time in the past takes “als”. “wenn” is for conditions and for what is repeated."),
    message(de, "Eine einmalige Zeit in der Vergangenheit steht mit „als“, Wiederholtes mit „wenn“."),
    message(fr, "Une période unique du passé prend « als ». « wenn » marque la condition ou la répétition."),
    wrong("Wenn ich klein war, wohnten wir in Ulm.", "Als ich klein war, wohnten wir in Ulm."),
    right("Wenn ich müde war, schlief ich.")
]).

error_rule('choice.negation'/adjective, [
    pattern([No = "kein", Adjective = adjective(not(inflected), last)]),
    reads_as(adverbial),
    cost(85),
    fix(replace(No, "nicht")),
    message(en, "An adjective like “{Adjective}” is negated with “nicht”. “kein” goes with nouns."),
    message(de, "Ein Adjektiv wie „{Adjective}“ verneint man mit „nicht“. „kein“ steht vor Nomen."),
    message(fr, "Un adjectif comme « {Adjective} » se nie avec « nicht ». « kein » précède un nom."),
    wrong("Der Film ist kein lang.", "Der Film ist nicht lang."),
    right("Das ist kein langer Film.")
]).

error_rule('agreement.number'/mass, [
    pattern([Many = determiner(lemma([viele, wenige, mehrere])), Noun = noun(not(number(plural)))]),
    if(amount_word(Many, Noun, Much)),
    fix(replace(Many, Much)),
    message(en, "“{Noun}” is not counted, so it is “{fix} {Noun}”. “{Many}” goes with plurals."),
    message(de, "„{Noun}“ zählt man nicht, also „{fix} {Noun}“. „{Many}“ steht vor dem Plural."),
    message(fr, "« {Noun} » ne se compte pas : « {fix} {Noun} ». « {Many} » précède un pluriel."),
    wrong("Wir haben viele Zeit.", "Wir haben viel Zeit."),
    right("Wir haben viele Freunde.")
]).

amount_word(Many, Noun, Much) :-
    core_of(Noun, word(At, noun(_, _, _, mass))),
    Before is At - 2,
    \+ ( reading_at(Before, contraction(_, _, _)) ; reading_at(Before, determiner(der, _, _)) ),
    lemma_of(Many, Written),
    memberchk(Written-Much, [viele-viel, wenige-wenig, mehrere-mehr]).

error_rule('agreement.case'/thanks, [
    pattern([Many = word(form([viele, viel, vieler])), "Dank"]),
    reads_as(constituent),
    cost(60),
    fix(replace(Many, "vielen")),
    message(en, "Thanks are accusative, like greetings and wishes: “vielen Dank”."),
    message(de, "Der Dank steht wie Grüße und Wünsche im Akkusativ: „vielen Dank“."),
    message(fr, "Les remerciements se mettent à l’accusatif, comme les souhaits : « vielen Dank »."),
    wrong("Viele Dank für die Karte!", "Vielen Dank für die Karte!"),
    right("Vielen Dank für die Karte!")
]).

error_rule('choice.conjunction'/ob, [
    pattern([verb(lemma(wissen)), "nicht", ",", If = "wenn"]),
    if(\+ ( extent(If, At, _), reading_at(Later, mark(',')), Later > At )),
    fix(replace(If, "ob")),
    message(en, "“wenn” states a condition. An open question begins with “ob”, or with “wann” if it asks for the time."),
    message(de, "„wenn“ nennt eine Bedingung. Eine offene Frage beginnt mit „ob“, die Frage nach der Zeit mit „wann“."),
    message(fr, "« wenn » pose une condition. Une question indirecte commence par « ob », ou par « wann » pour le moment."),
    wrong("Sie weiß nicht, wenn der Laden offen ist.", "Sie weiß nicht, ob der Laden offen ist."),
    right("Sie freut sich, wenn der Laden offen ist.")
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

error_rule('form.plural'/herren, [
    mistaken("Herrn", "Herren"),
    cost(95),
    message(en, "“Herrn” is singular. The plural is “Herren”."),
    message(de, "„Herrn“ ist Singular. Der Plural heißt „Herren“."),
    message(fr, "« Herrn » est un singulier. Le pluriel est « Herren »."),
    wrong("Liebe Damen und Herrn, wir beginnen.", "Liebe Damen und Herren, wir beginnen."),
    right("Wir danken Herrn Lang.")
]).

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

error_rule('choice.word'/where, [
    clause([Word = word(form([wohin, dorthin, hierher])),
            main_verb(lemma([wohnen, leben, bleiben, arbeiten, sitzen, schlafen, studieren]))]),
    if(changed_place(Word, [wohin-wo, dorthin-dort, hierher-hier], Right)),
    fix(replace(Word, Right)),
    message(en, "“{Word}” says where to, but nothing moves here: “{fix}”."),
    message(de, "„{Word}“ nennt ein Ziel, aber hier bewegt sich nichts: „{fix}“."),
    message(fr, "« {Word} » indique une direction, mais rien ne bouge ici : « {fix} »."),
    wrong("Wohin wohnst du?", "Wo wohnst du?"),
    right("Wohin fährst du?")
]).

changed_place(Word, Pairs, Right) :-
    member(Written-Right, Pairs),
    has(Word, [form(Written)]).

error_rule('choice.word'/where_to, [
    pattern([Word = word(form(wo), first), verb(lemma([gehen, fahren, fliegen]), verb_form(finite)),
             pronoun(form([du, ihr, 'Sie']), next([form(?)]))]),
    fix(replace(Word, "wohin")),
    message(en, "“wo” asks where someone is. For the goal, ask “wohin”."),
    message(de, "„wo“ fragt nach dem Ort. Nach dem Ziel fragt „wohin“."),
    message(fr, "« wo » demande où l’on est. Pour la destination, on dit « wohin »."),
    l1(en),
    l1(fr),
    wrong("Wo gehst du?", "Wohin gehst du?"),
    right("Wo gehst du hin?")
]).

error_rule('form.comparative'/double, [
    pattern([More = word(form(mehr), not(previous([form([nicht, nie, kein, nichts, niemand])]))),
             Adjective = adjective(degree(comparative), not(inflected), last)]),
    if(( \+ ( reading_at(_, Reading), negation(Reading) ), likely_at(_, verb(Verb, _, _)), copula(Verb) )),
    fix(delete(More)),
    message(en, "“{Adjective}” is a comparative already, so “mehr” has to go."),
    message(de, "„{Adjective}“ ist schon ein Komparativ, also fällt „mehr“ weg."),
    message(fr, "« {Adjective} » est déjà un comparatif : « mehr » est de trop."),
    wrong("Das ist mehr besser.", "Das ist besser."),
    right("Das wird nicht mehr besser.")
]).

error_rule('choice.word'/language, [
    clause([main_verb(lemma([sprechen, lernen, studieren])),
            Language = accusative_object(form('Deutsche'))]),
    fix(replace(Language, "Deutsch")),
    message(en, "“Deutsche” are people. The language is “Deutsch”."),
    message(de, "„Deutsche“ sind Menschen. Die Sprache heißt „Deutsch“."),
    message(fr, "« Deutsche » désigne des personnes. La langue se dit « Deutsch »."),
    wrong("Ich spreche Deutsche.", "Ich spreche Deutsch."),
    right("Ich kenne viele Deutsche.")
]).
