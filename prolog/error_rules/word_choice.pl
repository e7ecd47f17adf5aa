:- encoding(utf8).
% Other small words and set phrases that are easily taken for one another.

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

error_rule('form.plural'/herren, [
    mistaken("Herrn", "Herren"),
    cost(95),
    message(en, "“Herrn” is singular. The plural is “Herren”."),
    message(de, "„Herrn“ ist Singular. Der Plural heißt „Herren“."),
    message(fr, "« Herrn » est un singulier. Le pluriel est « Herren »."),
    wrong("Liebe Damen und Herrn, wir beginnen.", "Liebe Damen und Herren, wir beginnen."),
    right("Wir danken Herrn Lang.")
]).

error_rule('choice.word'/where, [
    clause([Word = word(form([wohin, woher, dorthin, hierher])),
            main_verb(lemma([wohnen, leben, bleiben, arbeiten, sitzen, schlafen, studieren]))]),
    if(changed_place(Word, [wohin-wo, woher-wo, dorthin-dort, hierher-hier], Right)),
    fix(replace(Word, Right)),
    message(en, "“{Word}” gives a direction, but nothing moves here: “{fix}”."),
    message(de, "„{Word}“ nennt eine Richtung, aber hier bewegt sich nichts: „{fix}“."),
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

error_rule('choice.word'/interessiert, [
    clause([main_verb(lemma(sein)), subject(lemma([ich, du, wir]), head(personal)),
            Word = adjective(form(interessant)), prepositional_phrase(lemma(an))]),
    fix(replace(Word, "interessiert")),
    message(en, "A thing is “interessant”. The person who likes it is “interessiert”."),
    message(de, "Eine Sache ist „interessant“. Wer sie mag, ist „interessiert“."),
    message(fr, "Une chose est « interessant ». Celui qui l’aime est « interessiert »."),
    wrong("Ich bin an Kunst interessant.", "Ich bin an Kunst interessiert."),
    right("Das ist an Kunst interessant.")
]).

error_rule('choice.phrase'/alles_gute, [
    clause([main_verb(lemma(wünschen)), Good = word(form(gut), previous([form(alles)]))]),
    fix(replace(Good, "Gute")),
    message(en, "The wish is “alles Gute”, with a capital and an ending."),
    message(de, "Der Wunsch heißt „alles Gute“, groß und mit Endung."),
    message(fr, "Le souhait se dit « alles Gute », avec majuscule et terminaison."),
    wrong("Ich wünsche dir alles gut.", "Ich wünsche dir alles Gute."),
    right("Es ist alles gut.")
]).
