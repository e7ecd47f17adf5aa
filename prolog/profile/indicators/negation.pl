:- encoding(utf8).

indicator('negation.misplaced', [
    title("negation on the wrong side of the verb"),
    stage(1),
    pattern([verb_group(negation(misplaced))]),
    agrees(false),
    wrong("Je [ne pas parle] français."),
    wrong("Je [non parle] français."),
    wrong("Il [est ne pas] content."),
    absent("Je préfère ne pas parler.")
]).

indicator('negation.ne_alone', [
    title("ne without pas"),
    stage(2),
    pattern([verb_group(negation(ne_alone))]),
    agrees(false),
    wrong("Je [ne mange] le pain."),
    absent("Je ne mange que du pain."),
    absent("Pars avant qu'il ne pleuve.")
]).

% This is normal in speech, so it is counted and not judged.
indicator('negation.without_ne', [
    title("pas without ne"),
    stage(2),
    pattern([verb_group(negation(without_ne))]),
    right("Je [mange pas]."),
    absent("Je mange plus que toi.")
]).

indicator('negation.complete', [
    title("ne … pas, jamais, rien"),
    stage(3),
    pattern([verb_group(negation(complete))]),
    agrees(true),
    right("Elle [ne l'a pas battu]."),
    right("Je [ne vois] personne."),
    absent("Je ne sais pas.")
]).

indicator('negation.subject', [
    title("personne ne, rien ne"),
    stage(5),
    pattern([noun_group, verb_group(negation(subject))]),
    agrees(true),
    right("[Personne ne vient]."),
    absent("Cette personne ne vient pas.")
]).
