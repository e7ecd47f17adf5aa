:- encoding(utf8).

indicator('elision.vowel', [
    title("elision"),
    stage(2),
    pattern([word(form(["j'", "l'", "n'", "m'", "t'", "s'", "d'", "qu'", "c'"]), not(role(fixed))),
             word(onset(vowel))]),
    agrees(true),
    right("[J'aime] le café."),
    right("Voici [l'homme].")
]).

indicator('elision.vowel'/missing, [
    title("elision"),
    stage(2),
    pattern([word(form([je, le, la, ne, me, te, se, de, que]),
                  not(role([inverted, joined_pronoun])), not(category(name))),
             word(onset(vowel), not(form([un, une])))]),
    agrees(false),
    wrong("[Je ai] un chien."),
    wrong("Voici [le homme]."),
    absent("Voici le héros."),
    absent("Puis-je entrer ?")
]).

% "de un à dix" counts, but "de un ami" does not.
indicator('elision.vowel'/article, [
    title("elision"),
    stage(2),
    pattern([word(form([de, que])), word(form([un, une]), role(determiner))]),
    agrees(false),
    wrong("Il parle [de une] amie."),
    absent("Il ne mange que des pommes.")
]).

indicator('elision.vowel'/si, [
    title("elision"),
    stage(2),
    pattern(["si", word(form([il, ils]))]),
    agrees(false),
    wrong("Je pars [si il] pleut."),
    absent("Je pars si elle vient.")
]).

indicator('elision.vowel'/ce, [
    title("elision"),
    stage(2),
    pattern([subject_pronoun(form(ce)), word(onset(vowel), lemma(être))]),
    agrees(false),
    wrong("[Ce est] bon.")
]).

indicator('elision.vowel'/determiner, [
    title("elision"),
    stage(2),
    pattern([word(form([ma, ta, sa, ce]), role(determiner)), word(onset(vowel))]),
    agrees(false),
    wrong("Voici [sa île]."),
    absent("Voici son île.")
]).

indicator('elision.vowel'/needless, [
    title("elision"),
    stage(2),
    pattern([word(form(["j'", "l'", "n'", "m'", "t'", "s'", "d'", "qu'"])),
             word(onset(consonant))]),
    agrees(false),
    wrong("J'aime [l'langue].")
]).

% The vowel is gone, as it should be, so this is kept out of the stage.
indicator('elision.apostrophe', [
    title("elision without its apostrophe"),
    stage(1),
    pattern([word(form([j, l, n, m, t, s, d, c, qu]), not(category([name, noun]))),
             word(onset(vowel))]),
    agrees(false),
    wrong("Hier [j étais] malade."),
    wrong("Il dit [quil] dort."),
    absent("Le mur fait 3 m environ."),
    absent("La lettre c est muette.")
]).
