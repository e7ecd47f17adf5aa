:- encoding(utf8).

indicator('subordination.simple', [
    title("clause with quand or parce que"),
    stage(2),
    pattern([subordinator(lemma([quand, "parce que"]))]),
    right("Je reste [parce qu']il pleut."),
    absent("Quand viens-tu ?")
]).

indicator('subordination.qui', [
    title("relative clause with qui"),
    stage(2),
    pattern([subordinator(lemma(qui), kind(relative), after_preposition(false))]),
    right("L'homme [qui] habite ici est vieux."),
    absent("Qui habite ici ?")
]).

indicator('subordination.que', [
    title("clause with que or si"),
    stage(3),
    pattern([subordinator(lemma([que, si]), not(kind(autonomous)))]),
    right("Je pense [qu']il dort."),
    right("Voici le livre [que] je lis."),
    absent("Il est plus grand que moi."),
    absent("Est-ce que tu viens ?")
]).

indicator('subordination.varied', [
    title("clause with another conjunction, or où"),
    stage(4),
    pattern([subordinator(not(kind(autonomous)),
                          not(lemma([quand, "parce que", que, si, qui, dont, lequel, auquel,
                                     duquel])))]),
    right("Il lit [pendant que] je dors."),
    right("Voici la ville [où] j'habite."),
    absent("Il parle comme un enfant.")
]).

indicator('subordination.autonomous', [
    title("ce qui, ce que"),
    stage(5),
    pattern([subordinator(kind(autonomous))]),
    right("Je sais ce [que] tu veux.")
]).

indicator('subordination.dont', [
    title("dont"),
    stage(5),
    pattern([subordinator(lemma(dont), kind(relative))]),
    right("Voici le film [dont] je parle.")
]).

indicator('subordination.gerund', [
    title("gérondif"),
    stage(5),
    pattern([gerund]),
    right("Il chante [en travaillant]."),
    absent("Il habite en France.")
]).

indicator('subordination.lequel', [
    title("auquel, dans lequel"),
    stage(6),
    pattern([subordinator(lemma([lequel, auquel, duquel]))]),
    right("Voici le projet [auquel] je pense.")
]).
