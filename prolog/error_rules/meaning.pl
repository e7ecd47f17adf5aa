:- encoding(utf8).
% Semantic restrictions. lexicon/restrictions.pl says what each verb wants.

error_rule('semantic.subject', [
    unmet(meaning(Verb, Phrase, subject, Wanted, Found)),
    message(en, "“{Verb.lemma}” wants {Wanted} as its subject, but “{Phrase.lemma}” is {Found}."),
    message(de, "Das Subjekt von „{Verb.lemma}“ ist {Wanted}, aber „{Phrase.lemma}“ ist {Found}."),
    message(fr, "« {Verb.lemma} » demande pour sujet {Wanted}, mais « {Phrase.lemma} » est {Found}."),
    wrong("Der Stuhl trinkt Milch."),
    right("Die Firma arbeitet gut.")
]).

error_rule('semantic.object', [
    unmet(meaning(Verb, Phrase, _, Wanted, Found)),
    message(en, "“{Verb.lemma}” wants {Wanted} as this object, but “{Phrase.lemma}” is {Found}."),
    message(de, "Dieses Objekt von „{Verb.lemma}“ ist {Wanted}, aber „{Phrase.lemma}“ ist {Found}."),
    message(fr, "« {Verb.lemma} » demande pour cet objet {Wanted}, mais « {Phrase.lemma} » est {Found}."),
    wrong("Wir trinken einen Stuhl."),
    right("Wir trinken ein Glas.")
]).
