:- encoding(utf8).
% The place of object pronouns. Reflexives are left out: "s'appeler" is learnt as one word.

indicator('pronoun.after_verb', [
    title("object pronoun after the verb"),
    stage(2),
    pattern([verb_group(main_verb(Verb), not(tense(imperatif)), not(subject([none, noun_after]))),
             Pronoun = word(form([moi, toi, lui, eux, me, te, le, la, les]),
                            role([head, stressed_twin, stray])),
             not(word(form([aussi, même, seul, seuls, et, ou, qui, non, -]))),
             not(word(category([noun, name, adjective])))]),
    if(\+ memberchk(Verb, [être, rester, devenir, dire, demander, répondre])),
    span(Pronoun),
    agrees(false),
    wrong("Je vois [lui]."),
    wrong("Je donne [lui] un livre."),
    wrong("Les oiseaux n'aiment pas [moi]."),
    absent("C'est lui."),
    absent("Il vient lui aussi.")
]).

indicator('pronoun.misplaced', [
    title("object pronoun before the wrong verb"),
    stage(3),
    pattern([object_pronoun(place([before_participle, before_modal]))]),
    agrees(false),
    wrong("J'ai [le] vu."),
    wrong("Je [le] veux voir."),
    absent("Je le fais venir.")
]).

indicator('pronoun.before_verb', [
    title("object pronoun before its verb"),
    stage(3),
    pattern([object_pronoun(place([before_verb, before_infinitive]), reflexive(false),
                            not(lemma([y, en])))]),
    agrees(true),
    right("Je [le] vois."),
    right("Je veux [le] voir."),
    absent("Je vois le chat.")
]).

indicator('pronoun.before_auxiliary', [
    title("object pronoun before the auxiliary"),
    stage(4),
    pattern([object_pronoun(place(before_auxiliary), reflexive(false), not(lemma([y, en])))]),
    agrees(true),
    right("Je [l']ai vu."),
    absent("J'ai le vu."),
    absent("Je me suis levé.")
]).

indicator('pronoun.y_en', [
    title("y and en"),
    stage(6),
    pattern([Pronoun = object_pronoun(lemma([y, en]),
                                      not(place([before_participle, before_modal]))),
             not(word(lemma(avoir), category(verb)))]),
    span(Pronoun),
    agrees(true),
    right("J'[y] vais."),
    right("Nous [en] parlons."),
    absent("Il y avait un chat.")
]).

indicator('pronoun.y_en'/avoir, [
    title("y and en"),
    stage(6),
    pattern([Pronoun = object_pronoun(lemma(en)), word(lemma(avoir), category(verb))]),
    span(Pronoun),
    agrees(true),
    right("J'[en] ai trois.")
]).
