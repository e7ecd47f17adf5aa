:- encoding(utf8).
% Every verb group outside a set phrase has exactly one of the verb. codes. The counters of
% data/profile/fr/counters.yaml sort them by their details.

indicator('verb.present', [
    title("présent"),
    stage(1),
    pattern([verb_group(tense(present), agrees(Agrees))]),
    agrees(Agrees),
    details([lemma, class, infinitive, subject, guess, participle_guess]),
    right("Le chat [dort]."),
    right("La porte [est fermée]."),
    wrong("Ils [parle] français."),
    wrong("La femme et l'homme [reste] ici."),
    absent("Ce livre et ce groupe.")
]).

indicator('verb.passe_compose', [
    title("passé composé"),
    stage(2),
    pattern([verb_group(tense(passe_compose), agrees(Agrees))]),
    agrees(Agrees),
    details([lemma, class, infinitive, subject, guess, participle_guess]),
    right("[Avez-vous lu] ce livre ?"),
    right("Elle [s'est levée]."),
    right("Il [a prendu] le train."),
    wrong("Nous [a parler] longtemps."),
    absent("Le pain est mangé.")
]).

indicator('verb.futur_proche', [
    title("futur proche"),
    stage(2),
    pattern([verb_group(tense(futur_proche), agrees(Agrees))]),
    agrees(Agrees),
    details([lemma, class, infinitive, subject, guess, participle_guess]),
    right("Je [vais le voir]."),
    wrong("Ils [va partir]."),
    absent("Je vais à Paris.")
]).

indicator('verb.imparfait', [
    title("imparfait"),
    stage(3),
    pattern([verb_group(tense(imparfait), agrees(Agrees))]),
    agrees(Agrees),
    details([lemma, class, infinitive, subject, guess, participle_guess]),
    right("Nous [ecoutions] des disques."),
    wrong("Ils [était] contents.")
]).

indicator('verb.futur_simple', [
    title("futur simple"),
    stage(4),
    pattern([verb_group(tense(futur_simple), agrees(Agrees))]),
    agrees(Agrees),
    details([lemma, class, infinitive, subject, guess, participle_guess]),
    right("Tu [viendras] demain."),
    right("Il [aura fini] à midi."),
    wrong("Je [sera] heureuse.")
]).

indicator('verb.conditionnel', [
    title("conditionnel"),
    stage(4),
    pattern([verb_group(tense(conditionnel), agrees(Agrees))]),
    agrees(Agrees),
    details([lemma, class, infinitive, subject, guess, participle_guess]),
    right("Nous [aimerions] partir."),
    wrong("Ils [pourrait venir]."),
    absent("Je voudrais un café.")
]).

indicator('verb.plus_que_parfait', [
    title("plus-que-parfait"),
    stage(4),
    pattern([verb_group(tense(plus_que_parfait), agrees(Agrees))]),
    agrees(Agrees),
    details([lemma, class, infinitive, subject, guess, participle_guess]),
    right("Il [avait beaucoup bu]."),
    wrong("Nous [avait vu] le cirque.")
]).

indicator('verb.subjonctif', [
    title("subjonctif"),
    stage(4),
    pattern([verb_group(tense(subjonctif), agrees(Agrees))]),
    agrees(Agrees),
    details([lemma, class, infinitive, subject, guess, participle_guess]),
    right("Il faut que tu [viennes]."),
    right("Je parle pour qu'il [écoute]."),
    absent("Je sais qu'il écoute.")
]).

indicator('verb.passe_simple', [
    title("passé simple"),
    stage(5),
    pattern([verb_group(tense(passe_simple), agrees(Agrees))]),
    agrees(Agrees),
    details([lemma, class, infinitive, subject, guess, participle_guess]),
    right("Le roi [mourut] en hiver."),
    absent("Il finit son travail.")
]).

indicator('verb.imperatif', [
    title("impératif"),
    stage(2),
    pattern([verb_group(tense(imperatif), agrees(Agrees))]),
    agrees(Agrees),
    details([lemma, class, infinitive, subject, guess, participle_guess]),
    right("[Regarde] la mer !"),
    right("[Asseyez-vous]."),
    absent("Venez-vous ?")
]).

indicator('verb.nonfinite', [
    title("verb not conjugated"),
    stage(1),
    pattern([verb_group(tense(nonfinite))]),
    agrees(false),
    details([lemma, class, subject, guess]),
    wrong("Nous [voyager] à Paris."),
    wrong("Le garçon [aimer] les fleurs."),
    wrong("Je [mangé] ça."),
    absent("Il vient pour nous aider.")
]).

indicator(formula, [
    title("set phrase"),
    stage(1),
    pattern([set_phrase]),
    right("[Je m'appelle] Daniel."),
    right("[Il n'y a pas] de pain."),
    absent("C'est arrivé hier."),
    absent("J'ai mal compris.")
]).

indicator('sentence.verbless', [
    title("sentence without a verb"),
    stage(1),
    pattern([sentence(verb(false))]),
    right("[Une petite maison.]"),
    absent("Il y a une maison.")
]).

indicator('sentence.inversion', [
    title("subject after its verb"),
    stage(3),
    pattern([verb_group(subject(inverted))]),
    right("Où [habites-tu] ?"),
    right("Paul [a-t-il mangé] ?"),
    absent("Donne-le-moi.")
]).
