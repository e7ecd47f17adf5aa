:- encoding(utf8).
% Table 2 has no row for these, so they do not enter the stage.

indicator('predicate.participle', [
    title("agreement of the participle"),
    stage(3),
    pattern([predicate(kind(participle), agrees(Agrees))]),
    agrees(Agrees),
    right("Elle est [partie]."),
    right("Les portes ont été [fermées]."),
    right("Je les ai [vus]."),
    wrong("Ils sont [parti]."),
    wrong("Elle s'est [levé]."),
    wrong("Elle a [mangée] une pomme."),
    absent("Elles se sont parlé."),
    absent("Je les ai fait venir.")
]).

indicator('predicate.adjective', [
    title("adjective after être, devenir, rester"),
    stage(2),
    pattern([predicate(kind(adjective), agrees(Agrees))]),
    agrees(Agrees),
    right("Ma mère est très [petite]."),
    wrong("Les maisons sont [grand]."),
    wrong("Elle veut rester [seul]."),
    absent("Vous êtes gentil."),
    absent("Ses yeux sont bleu clair.")
]).
