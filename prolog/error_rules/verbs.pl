:- encoding(utf8).
% Missing, extra and ill-formed parts of the verb group.

error_rule('extra.zu', [
    unmet(verb_form(Verb, Higher, infinitive)),
    if(has(Verb, [verb_form(zu)])),
    fix(verb_form(Verb, infinitive)),
    message(en, "After “{Higher.lemma}” the infinitive stands without “zu”."),
    message(de, "Nach „{Higher.lemma}“ steht der Infinitiv ohne „zu“."),
    message(fr, "Après « {Higher.lemma} », l’infinitif s’emploie sans « zu »."),
    wrong("Wir müssen zu arbeiten.", "Wir müssen arbeiten."),
    right("Wir versuchen zu arbeiten.")
]).

error_rule('missing.zu', [
    unmet(verb_form(Verb, _, zu)),
    if(has(Verb, [verb_form(infinitive)])),
    fix(verb_form(Verb, zu)),
    message(en, "The infinitive “{Verb}” needs “zu” here. Only modals and a few verbs like “lassen” do without it."),
    message(de, "Der Infinitiv „{Verb}“ braucht hier „zu“. Nur Modalverben und wenige Verben wie „lassen“ stehen ohne."),
    message(fr, "L’infinitif « {Verb} » demande ici « zu ». Seuls les modaux et quelques verbes comme « lassen » s’en passent."),
    wrong("Ich habe vergessen, die Tür schließen.", "Ich habe vergessen, die Tür zu schließen."),
    right("Ich muss die Tür schließen.")
]).

error_rule('form.verb'/infinitive, [
    unmet(verb_form(Verb, Higher, infinitive)),
    fix(verb_form(Verb, infinitive)),
    message(en, "“{Higher}” is followed by the infinitive: “{fix}”, not “{Verb}”."),
    message(de, "Auf „{Higher}“ folgt der Infinitiv: „{fix}“, nicht „{Verb}“."),
    message(fr, "« {Higher} » est suivi de l’infinitif : « {fix} », et non « {Verb} »."),
    wrong("Er will heute kommt.", "Er will heute kommen."),
    right("Er will heute kommen.")
]).

error_rule('form.verb'/participle, [
    unmet(verb_form(Verb, Higher, participle)),
    fix(verb_form(Verb, participle)),
    message(en, "“{Higher}” goes with the past participle here: “{fix}”, not “{Verb}”."),
    message(de, "Zu „{Higher}“ gehört hier das Partizip II: „{fix}“, nicht „{Verb}“."),
    message(fr, "« {Higher} » demande ici le participe passé : « {fix} », et non « {Verb} »."),
    wrong("Wir haben Suppe kochen.", "Wir haben Suppe gekocht."),
    right("Wir haben Suppe kochen müssen.")
]).

error_rule('choice.auxiliary'/sein, [
    unmet(auxiliary(Auxiliary, Verb, sein)),
    fix(conjugate(Auxiliary, sein)),
    message(en, "“{Verb.lemma}” forms its perfect with “sein”, as verbs of movement and change do."),
    message(de, "„{Verb.lemma}“ bildet das Perfekt mit „sein“, wie Verben der Bewegung und Veränderung."),
    message(fr, "« {Verb.lemma} » forme son parfait avec « sein », comme les verbes de mouvement et de changement."),
    wrong("Er hat spät gekommen.", "Er ist spät gekommen."),
    right("Er hat den Wagen gefahren.")
]).

error_rule('choice.auxiliary'/haben, [
    unmet(auxiliary(Auxiliary, Verb, haben)),
    fix(conjugate(Auxiliary, haben)),
    message(en, "“{Verb.lemma}” forms its perfect with “haben” here. “sein” is for movement and change without an object."),
    message(de, "„{Verb.lemma}“ bildet das Perfekt hier mit „haben“. „sein“ steht bei Bewegung und Veränderung ohne Objekt."),
    message(fr, "« {Verb.lemma} » forme ici son parfait avec « haben ». « sein » marque un mouvement ou un changement sans objet."),
    l1(fr, [en-"Unlike in French, reflexive verbs take “haben” too.",
            de-"Anders als im Französischen gilt das auch für reflexive Verben.",
            fr-"Contrairement au français, les verbes pronominaux prennent aussi « haben »."]),
    wrong("Ich bin gut geschlafen.", "Ich habe gut geschlafen."),
    right("Die Tür ist geschlossen.")
]).

error_rule('choice.word'/position, [
    unmet(reflexive(Verb, _, _)),
    if(position_verb(Verb, Position)),
    fix(conjugate(Verb, Position)),
    message(en, "“{Verb.lemma}” puts something somewhere. Being there is “{Position}”."),
    message(de, "Mit „{Verb.lemma}“ bringt man etwas an einen Ort. Wer schon dort ist, braucht „{Position}“."),
    message(fr, "« {Verb.lemma} » sert à placer quelque chose. Pour la position, il faut « {Position} »."),
    wrong("Das Buch legt auf dem Tisch.", "Das Buch liegt auf dem Tisch."),
    right("Ich lege das Buch auf den Tisch.")
]).

position_verb(Verb, Position) :-
    lemma_of(Verb, Lemma),
    memberchk(Lemma-Position, [setzen-sitzen, legen-liegen, stellen-stehen]),
    reading_at(_, form(Dative)),
    memberchk(Dative, [dem, einem, im, am, meinem]).

error_rule('missing.reflexive', [
    unmet(reflexive(Verb, Place, Pronoun)),
    fix(insert(Pronoun, before(Place))),
    message(en, "“{Verb.lemma}” is reflexive here and needs “{Pronoun}”."),
    message(de, "„{Verb.lemma}“ ist hier reflexiv und braucht „{Pronoun}“."),
    message(fr, "« {Verb.lemma} » est ici pronominal et demande « {Pronoun} »."),
    wrong("Wir beeilen.", "Wir beeilen uns."),
    right("Wir beeilen uns.")
]).

error_rule('missing.verb', [
    unmet(finite_verb(Place, Verb, Subject)),
    fix(conjugate(Place, Verb, Subject)),
    message(en, "Every clause needs a conjugated verb, and this one has none: “{fix}”."),
    message(de, "Jeder Satz braucht ein konjugiertes Verb, und hier fehlt es: „{fix}“."),
    message(fr, "Toute proposition demande un verbe conjugué, et il manque ici : « {fix} »."),
    wrong("Das Wetter heute sehr schön.", "Das Wetter ist heute sehr schön."),
    right("Sehr schön!")
]).

error_rule('extra.reflexive', [
    unmet(no_reflexive(Pronoun, Verb)),
    fix(delete(Pronoun)),
    message(en, "“{Verb.lemma}” is not reflexive here, so “{Pronoun}” has to go."),
    message(de, "„{Verb.lemma}“ ist hier nicht reflexiv; „{Pronoun}“ fällt weg."),
    message(fr, "« {Verb.lemma} » n’est pas pronominal ici ; « {Pronoun} » est de trop."),
    l1(fr, [en-"French has more reflexive verbs than German: se lever, se promener.",
            de-"Französisch hat mehr reflexive Verben: se lever, se promener.",
            fr-"Le français a plus de verbes pronominaux : se lever, se promener."]),
    wrong("Er steht sich um acht auf.", "Er steht um acht auf."),
    right("Er zieht sich um acht an.")
]).

error_rule('extra.verb', [
    pattern([Copula = verb(form([bin, bist, ist, sind, seid]), verb_form(finite)),
             Verb = verb(verb_form(finite))]),
    reads_as(finite_verb),
    if(follows_subject(Copula)),
    cost(92),
    fix(delete(Copula)),
    message(en, "One conjugated verb is enough: “{Verb}”, without “{Copula}”."),
    message(de, "Ein konjugiertes Verb genügt: „{Verb}“, ohne „{Copula}“."),
    message(fr, "Un seul verbe conjugué suffit : « {Verb} », sans « {Copula} »."),
    l1(en, [en-"German has no form like “I am working”.", de-"Eine Form wie „I am working“ gibt es nicht.",
            fr-"L’allemand n’a pas de forme comme « I am working »."]),
    wrong("Ich bin arbeite in Bonn.", "Ich arbeite in Bonn."),
    right("Wenn er müde ist, arbeitet er nicht.")
]).

follows_subject(Verb) :-
    extent(Verb, At, _),
    At =< 4,
    \+ reading_at(1, subordinator(_, _)),
    \+ reading_at(1, asking).

error_rule('form.verb'/short_participle, [
    unmet(short_participle(Verb, Form)),
    fix(replace(Verb, Form)),
    message(en, "After another verb, the perfect of “{Verb.lemma}” has “{fix}”, not “{Verb}”."),
    message(de, "Nach einem anderen Verb bildet „{Verb.lemma}“ das Perfekt mit „{fix}“, nicht mit „{Verb}“."),
    message(fr, "Après un autre verbe, le parfait de « {Verb.lemma} » se forme avec « {fix} », et non « {Verb} »."),
    wrong("Das Dach ist gedeckt geworden.", "Das Dach ist gedeckt worden."),
    wrong("Sie hat warten gemusst.", "Sie hat warten müssen."),
    right("Das Dach ist alt geworden.")
]).

error_rule('order.prefix'/zu, [
    pattern([Zu = "zu", Verb = verb(verb_form([zu, infinitive]))]),
    if(( core_of(Verb, word(_, verb(Lemma, Prefix, _))),
         Prefix \== '',
         \+ inseparable_too(Prefix),
         \+ follows_going(Zu),
         \+ ( likely_at(_, verb(Modal, _, finite(_, _))),
              modal(Modal),
              \+ reading_at(_, mark(','))
            )
       )),
    fix([delete(Zu), verb_form(Verb, zu)]),
    message(en, "In a separable verb, “zu” goes after the prefix: “{fix}”."),
    message(de, "Bei trennbaren Verben steht „zu“ hinter der Vorsilbe: „{fix}“."),
    message(fr, "Dans un verbe séparable, « zu » suit la particule : « {fix} »."),
    wrong("Ich versuche, früh zu aufstehen.", "Ich versuche, früh aufzustehen."),
    right("Ich versuche, das zu verstehen.")
]).

% "Ich gehe zu einkaufen" wants no "zu" at all.
follows_going(Zu) :-
    \+ reading_at(_, mark(',')),
    \+ reading_at(_, infinitive_opener(_)),
    \+ ( reading_at(_, form(Thing)), memberchk(Thing, [das, es, darum, daran]) ),
    extent(Zu, At, _),
    likely_at(Earlier, verb(Verb, _, finite(_, _))),
    memberchk(Verb, [gehen, fahren]),
    Earlier < At.

inseparable_too(Prefix) :-
    memberchk(Prefix, [durch, über, um, unter, wider, wieder, voll, miss]).

error_rule('form.verb'/imperative, [
    unmet(imperative(Verb)),
    fix(verb_form(Verb, imperative)),
    message(en, "“{Verb.lemma}” changes e to i in the imperative, as it does with “du”: “{fix}”."),
    message(de, "„{Verb.lemma}“ wechselt im Imperativ von e zu i, wie bei „du“: „{fix}“."),
    message(fr, "« {Verb.lemma} » change e en i à l’impératif, comme avec « du » : « {fix} »."),
    wrong("Helfe mir bitte!", "Hilf mir bitte!"),
    right("Hilf mir bitte!")
]).

error_rule('choice.auxiliary'/geboren, [
    clause([Auxiliary = highest_verb(lemma(haben)), main_verb(form(geboren))]),
    lacks(accusative_object),
    fix(conjugate(Auxiliary, sein)),
    message(en, "“hat geboren” means that she gave birth. For one’s own birth, “geboren” goes with “sein” or “werden”."),
    message(de, "„hat geboren“ sagt man von der Mutter. Bei der eigenen Geburt steht „geboren“ mit „sein“ oder „werden“."),
    message(fr, "« hat geboren » se dit de la mère. Pour sa propre naissance, « geboren » va avec « sein » ou « werden »."),
    wrong("Er hat in Graz geboren.", "Er ist in Graz geboren."),
    right("Sie hat einen Sohn geboren.")
]).

error_rule('extra.zu'/gehen, [
    pattern([Zu = word(form(zu), not(previous([is(noun)]))),
             verb(verb_form([zu, infinitive]), last)]),
    if(follows_going(Zu)),
    fix(delete(Zu)),
    message(en, "What one goes to do is a plain infinitive, without “zu”."),
    message(de, "Wozu man geht, sagt der Infinitiv ohne „zu“."),
    message(fr, "Après « gehen », l’infinitif s’emploie sans « zu »."),
    wrong("Wir gehen heute zu schwimmen.", "Wir gehen heute schwimmen."),
    right("Wir gehen heute schwimmen.")
]).
