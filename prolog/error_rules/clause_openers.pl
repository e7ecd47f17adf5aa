:- encoding(utf8).

% A preposition opens a noun phrase and a conjunction a clause.
% Many languages use one word for both.

error_rule('choice.conjunction'/nachdem, [
    mistaken("nach", "nachdem"),
    only_before([ich, du, er, es, wir, man]),
    cost(90),
    message(en, "“nach” is a preposition and needs a noun. A clause with its own verb begins with “nachdem”."),
    message(de, "„nach“ ist eine Präposition und braucht ein Nomen. Ein Satz mit eigenem Verb beginnt mit „nachdem“."),
    message(fr, "« nach » est une préposition et veut un nom. Une proposition commence par « nachdem »."),
    wrong("Nach ich gegessen hatte, ging ich.", "Nachdem ich gegessen hatte, ging ich."),
    right("Nach dem Essen ging ich.")
]).

error_rule('choice.conjunction'/bevor, [
    mistaken("vor", "bevor"),
    only_before([ich, du, er, es, wir, man]),
    cost(90),
    message(en, "“vor” is a preposition and needs a noun. A clause with its own verb begins with “bevor”."),
    message(de, "„vor“ ist eine Präposition und braucht ein Nomen. Ein Satz mit eigenem Verb beginnt mit „bevor“."),
    message(fr, "« vor » est une préposition et veut un nom. Une proposition commence par « bevor »."),
    wrong("Vor wir essen, decken wir den Tisch.", "Bevor wir essen, decken wir den Tisch."),
    right("Vor dem Essen decken wir den Tisch.")
]).

error_rule('choice.conjunction'/weil, [
    mistaken("wegen", "weil"),
    only_before([ich, du, er, es, wir, man]),
    cost(90),
    message(en, "“wegen” is a preposition and needs a noun. A clause with its own verb begins with “weil”."),
    message(de, "„wegen“ ist eine Präposition und braucht ein Nomen. Ein Satz mit eigenem Verb beginnt mit „weil“."),
    message(fr, "« wegen » est une préposition et veut un nom. Une proposition commence par « weil »."),
    wrong("Wir bleiben hier, wegen es schneit.", "Wir bleiben hier, weil es schneit."),
    right("Wir bleiben wegen des Schnees hier.")
]).

error_rule('choice.conjunction'/obwohl, [
    mistaken("trotz", "obwohl"),
    only_before([ich, du, er, es, wir, man]),
    cost(90),
    message(en, "“trotz” is a preposition and needs a noun. A clause with its own verb begins with “obwohl”."),
    message(de, "„trotz“ ist eine Präposition und braucht ein Nomen. Ein Satz mit eigenem Verb beginnt mit „obwohl“."),
    message(fr, "« trotz » est une préposition et veut un nom. Une proposition commence par « obwohl »."),
    wrong("Trotz es schneit, fahren wir los.", "Obwohl es schneit, fahren wir los."),
    right("Trotz des Schnees fahren wir los.")
]).

error_rule('choice.conjunction'/damit, [
    mistaken("um", "damit"),
    only_before([ich, du, er, wir, man]),
    cost(90),
    message(en, "“um … zu” has no subject of its own. A clause with a subject begins with “damit”."),
    message(de, "„um … zu“ hat kein eigenes Subjekt. Ein Satz mit Subjekt beginnt mit „damit“."),
    message(fr, "« um … zu » n’a pas de sujet. Avec un sujet, il faut « damit »."),
    wrong("Ich spreche laut, um du mich hörst.", "Ich spreche laut, damit du mich hörst."),
    right("Ich spreche laut, um es zu erklären.")
]).

error_rule('choice.conjunction'/purpose, [
    mistaken("für", "um"),
    only_before([zu]),
    cost(60),
    message(en, "A purpose is said with “um … zu”, never with “für zu”."),
    message(de, "Einen Zweck nennt man mit „um … zu“, nie mit „für zu“."),
    message(fr, "Le but s’exprime par « um … zu », jamais par « für zu »."),
    wrong("Sie spart, für zu reisen.", "Sie spart, um zu reisen."),
    right("Sie hält das für zu teuer.")
]).

error_rule('choice.preposition'/nach, [
    mistaken("nachdem", "nach"),
    only_before([dem, der, den, einem, einer, meinem, meiner]),
    message(en, "“nachdem” opens a clause with its own verb. Before a noun alone it is “nach”."),
    message(de, "„nachdem“ leitet einen Satz mit eigenem Verb ein. Vor einem bloßen Nomen steht „nach“."),
    message(fr, "« nachdem » introduit une proposition. Devant un simple nom, il faut « nach »."),
    wrong("Nachdem dem Kurs gehe ich heim.", "Nach dem Kurs gehe ich heim."),
    right("Nachdem der Kurs geendet hatte, ging ich heim.")
]).

error_rule('choice.preposition'/vor, [
    mistaken("bevor", "vor"),
    only_before([dem, der, den, einem, einer, meinem, meiner]),
    message(en, "“bevor” opens a clause with its own verb. Before a noun alone it is “vor”."),
    message(de, "„bevor“ leitet einen Satz mit eigenem Verb ein. Vor einem bloßen Nomen steht „vor“."),
    message(fr, "« bevor » introduit une proposition. Devant un simple nom, il faut « vor »."),
    wrong("Bevor der Reise packe ich.", "Vor der Reise packe ich."),
    right("Bevor der Zug kommt, packe ich.")
]).

error_rule('choice.preposition'/wegen, [
    mistaken("weil", "wegen"),
    only_before([des, eines, meines]),
    message(en, "“weil” opens a clause with its own verb. Before a noun alone it is “wegen”."),
    message(de, "„weil“ leitet einen Satz mit eigenem Verb ein. Vor einem bloßen Nomen steht „wegen“."),
    message(fr, "« weil » introduit une proposition. Devant un simple nom, il faut « wegen »."),
    wrong("Weil des Sturms bleiben wir hier.", "Wegen des Sturms bleiben wir hier."),
    right("Wir bleiben, weil eines der Kinder krank ist.")
]).

error_rule('choice.preposition'/trotz, [
    mistaken("obwohl", "trotz"),
    only_before([des, der, eines, meines, meiner]),
    message(en, "“obwohl” opens a clause with its own verb. Before a noun alone it is “trotz”."),
    message(de, "„obwohl“ leitet einen Satz mit eigenem Verb ein. Vor einem bloßen Nomen steht „trotz“."),
    message(fr, "« obwohl » introduit une proposition. Devant un simple nom, il faut « trotz »."),
    wrong("Obwohl des Sturms fahren wir los.", "Trotz des Sturms fahren wir los."),
    right("Obwohl der Sturm tobt, fahren wir los.")
]).

error_rule('choice.conjunction'/denn, [
    mistaken("denn", "weil"),
    only_before([ich, du, er, sie, es, wir, man]),
    cost(110),
    message(en, "The verb stands last here, as it does after “weil”. After “denn” it would come second."),
    message(de, "Das Verb steht hier am Ende, wie nach „weil“. Nach „denn“ stünde es an zweiter Stelle."),
    message(fr, "Le verbe est ici à la fin, comme après « weil ». Après « denn », il serait en deuxième position."),
    wrong("Ich gehe heim, denn ich den ganzen Tag gelernt habe.",
          "Ich gehe heim, weil ich den ganzen Tag gelernt habe."),
    right("Ich gehe heim, denn ich habe den ganzen Tag gelernt.")
]).
