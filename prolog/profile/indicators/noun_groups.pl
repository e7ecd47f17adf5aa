:- encoding(utf8).

indicator('noun_group.determiner', [
    title("determiner and noun"),
    stage(1),
    pattern([noun_group(determiner_agrees(Agrees), not(determiner_agrees(unknown)))]),
    agrees(Agrees),
    right("Il lit [ce livre]."),
    right("Voici [mon amie]."),
    wrong("[La soleil] brille."),
    wrong("Voici [mon mère]."),
    wrong("Il a [deux chien].")
]).

indicator('noun_group.adjective', [
    title("adjective and noun"),
    stage(2),
    pattern([noun_group(adjectives_agree(Agrees), not(adjectives_agree(unknown)))]),
    agrees(Agrees),
    right("Il a [une petite maison verte]."),
    wrong("Il a [une vert maison]."),
    wrong("Il aime [les fleurs blancs]."),
    absent("Il a une salle de bains moderne."),
    absent("Elle a une robe bleu clair.")
]).

indicator('article.contraction', [
    title("du, au, aux"),
    stage(2),
    pattern([word(form([du, au, aux]), role([determiner, fixed]))]),
    agrees(true),
    right("Je vais [au] lycée."),
    absent("Je vais à la plage.")
]).

indicator('article.contraction'/missing, [
    title("du, au, aux"),
    stage(2),
    pattern([Preposition = word(lemma([de, à]), category(preposition)),
             Article = word(form([le, les]), role(determiner)),
             not(word(category(name)))]),
    span(Preposition, Article),
    agrees(false),
    wrong("Je parle [de le] film."),
    wrong("Il parle [à les] enfants."),
    absent("Il refuse de le voir.")
]).

indicator('article.contraction'/doubled, [
    title("du, au, aux"),
    stage(2),
    pattern([word(role(doubled_article)), word(category(determiner))]),
    agrees(false),
    wrong("Elles sont [au l']hôtel.")
]).

% "beaucoup des élèves de ma classe" is right, so nothing may follow that narrows the noun.
indicator('article.des'/quantity, [
    title("des"),
    stage(2),
    pattern([word(role(quantifier), not(form([plus, moins, combien]))), Des = "des",
             word(category(noun)),
             not(word(lemma([de, du, un, qui, que, dont]))),
             not(word(category([adjective, verb])))]),
    span(Des),
    agrees(false),
    wrong("Il y a beaucoup [des] élèves.")
]).

indicator('article.des', [
    title("des"),
    stage(2),
    pattern([noun_group(first(des), determiner_agrees(Agrees))]),
    agrees(Agrees),
    right("J'achète [des fleurs]."),
    wrong("J'achète [des fleur].")
]).
