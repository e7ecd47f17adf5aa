:- encoding(utf8).

% Verbs that are right in form but not the ones that German uses here.

error_rule('choice.word'/collocation, [
    clause([Verb = main_verb(lemma([machen, nehmen, geben, tun, fragen, spielen, kochen])),
            subject(head([personal, name]), not(lemma(es))),
            Object = accusative_object(head(noun), not(article([definite, demonstrative])))]),
    lacks(adjective(not(inflected))),
    lacks(prepositional_phrase(lemma([aus, zu, auf, in, von]))),
    lacks(dative_object),
    if(usual_verb(Object, Verb, Usual)),
    fix(conjugate(Verb, Usual)),
    message(en, "“{Object.lemma}” goes with the verb “{Usual}”, not with “{Verb.lemma}”."),
    message(de, "Zu „{Object.lemma}“ gehört das Verb „{Usual}“, nicht „{Verb.lemma}“."),
    message(fr, "Avec « {Object.lemma} », on emploie « {Usual} », et non « {Verb.lemma} »."),
    wrong("Wir müssen eine Entscheidung machen.", "Wir müssen eine Entscheidung treffen."),
    wrong("Darf ich eine Frage fragen?", "Darf ich eine Frage stellen?"),
    right("Du machst die Entscheidung schwer."),
    right("Wir machen eine Reise.")
]).

usual_verb(Object, Verb, Usual) :-
    lemma_of(Object, Noun),
    lemma_of(Verb, Written),
    collocation(Nouns, Usual, Calques),
    memberchk(Noun, Nouns),
    memberchk(Written, Calques),
    \+ ( reading_at(_, form(Word)), memberchk(Word, [daraus, als, wie, weiter]) ).

% The nouns, their verb, and the verbs that other languages suggest (model-labelled).
collocation(['Entscheidung'], treffen, [machen, nehmen]).
collocation(['Frage'], stellen, [machen, fragen]).
collocation(['Fehler', 'Hausaufgabe'], machen, [tun]).
collocation(['Ausflug', 'Reise', 'Spaziergang'], machen, [nehmen]).
collocation(['Rede'], halten, [machen, geben]).
collocation(['Straftat', 'Verbrechen'], begehen, [machen, tun]).
collocation(['Sport'], treiben, [spielen, tun]).
collocation(['Kuchen'], backen, [kochen]).

error_rule('choice.word'/name, [
    clause([Verb = main_verb(lemma(heißen)), subject(lemma('Name'), article(possessive)),
            name(class(person))]),
    lacks(word(form([auf, übersetzt]))),
    if(\+ reading_at(_, quotation(_))),
    fix(conjugate(Verb, sein)),
    message(en, "A person “heißt”, but a name “ist”: “ich heiße …” or “mein Name ist …”."),
    message(de, "Eine Person „heißt“, ein Name „ist“: „ich heiße …“ oder „mein Name ist …“."),
    message(fr, "On dit « ich heiße … » ou « mein Name ist … »."),
    wrong("Mein Name heißt Lena.", "Mein Name ist Lena."),
    right("Mein Bruder heißt Jan.")
]).

error_rule('extra.verb'/heißen, [
    pattern(["ich", Copula = "bin", word(form(heiße)), name]),
    fix(delete(Copula)),
    message(en, "One conjugated verb is enough: “ich heiße”, without “bin”."),
    message(de, "Ein konjugiertes Verb genügt: „ich heiße“, ohne „bin“."),
    message(fr, "Un seul verbe conjugué suffit : « ich heiße », sans « bin »."),
    wrong("Ich bin heiße Lena.", "Ich heiße Lena."),
    right("Ich bin Lena.")
]).

error_rule('choice.word'/aufstehen, [
    clause([main_verb(lemma([stehen, wachen]), verb_form(finite)), subject(head(personal)),
            Time = prepositional_phrase(lemma(um), next([form('.')]))]),
    lacks(prepositional_phrase(not(lemma(um)))),
    lacks(adjective),
    if(( reading_at(_, form('Uhr')), \+ names_a_place )),
    fix(insert("auf", after(Time))),
    message(en, "Getting up and waking up are “aufstehen” and “aufwachen”. Their “auf” closes the clause."),
    message(de, "Es heißt „aufstehen“ und „aufwachen“. Das „auf“ steht am Satzende."),
    message(fr, "Se lever et se réveiller se disent « aufstehen » et « aufwachen ». Leur « auf » termine la phrase."),
    wrong("Wir stehen um sechs Uhr.", "Wir stehen um sechs Uhr auf."),
    right("Wir stehen um sechs Uhr am Bahnhof.")
]).

error_rule('choice.phrase'/well, [
    pattern([Subject = "ich", Verb = "bin", Well = "gut", ",", word(form(danke))]),
    fix([replace(Subject, "mir"), replace(Verb, "geht es")]),
    l1(en),
    message(en, "“ich bin gut” says that you are good at something. How you are is “mir geht es {Well}”."),
    message(de, "„ich bin gut“ lobt eine Leistung. Wie man sich fühlt, sagt „mir geht es {Well}“."),
    message(fr, "« ich bin gut » parle de vos qualités. Pour la forme, on dit « mir geht es {Well} »."),
    wrong("Ich bin gut, danke.", "Mir geht es gut, danke."),
    right("Ich bin gut in Mathe.")
]).

error_rule('choice.phrase'/years_old, [
    clause([Verb = main_verb(lemma(haben)), accusative_object(lemma('Jahr'), next([form(alt)]))]),
    fix(conjugate(Verb, sein)),
    l1(fr),
    message(en, "Age is given with “sein”: “{fix}”."),
    message(de, "Das Alter nennt man mit „sein“: „{fix}“."),
    message(fr, "L’âge se dit avec « sein » : « {fix} »."),
    wrong("Sie hat zwölf Jahre alt.", "Sie ist zwölf Jahre alt."),
    right("Sie ist zwölf Jahre alt.")
]).

error_rule('choice.word'/putting, [
    pattern([Verb = verb(lemma([sitzen, liegen, stehen]), verb_form(finite))]),
    reads_as(finite_verb),
    if(putting_verb(Verb, Putting)),
    cost(102),
    fix(conjugate(Verb, Putting)),
    message(en, "“{Verb.lemma}” says where something already is. Putting it there is “{Putting}”."),
    message(de, "„{Verb.lemma}“ sagt, wo etwas schon ist. Die Bewegung dorthin ist „{Putting}“."),
    message(fr, "« {Verb.lemma} » décrit la position. Le mouvement se dit « {Putting} »."),
    wrong("Ich sitze mich auf das Sofa.", "Ich setze mich auf das Sofa."),
    wrong("Sie liegt das Heft auf den Tisch.", "Sie legt das Heft auf den Tisch."),
    right("Ich liege den ganzen Tag auf dem Sofa.")
]).

% Some preposition could say where to.
putting_verb(Verb, Putting) :-
    lemma_of(Verb, Lemma),
    memberchk(Lemma-Putting, [sitzen-setzen, liegen-legen, stehen-stellen]),
    reading_at(_, form(Goal)),
    memberchk(Goal, [an, ans, auf, aufs, hinter, in, ins, neben, unter]),
    \+ ( reading_at(At, prefix(_)), Next is At + 1, reading_at(Next, mark(_)) ).

error_rule('choice.word'/bedeuten, [
    pattern([word(form(was), first), Verb = verb(lemma(meinen), verb_form(finite)),
             noun_phrase(lemma('Wort'))]),
    fix(conjugate(Verb, bedeuten)),
    l1(en),
    message(en, "People “meinen” something. A word “bedeutet” it."),
    message(de, "Menschen „meinen“ etwas, ein Wort „bedeutet“ es."),
    message(fr, "« meinen » se dit des personnes. Pour un mot, il faut « bedeuten »."),
    wrong("Was meint das Wort?", "Was bedeutet das Wort?"),
    right("Was meint der Arzt?")
]).
