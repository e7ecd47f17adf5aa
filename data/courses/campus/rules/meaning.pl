:- rule_language(1).

% A semantic restriction, with a class from classes.yaml.
error_rule('semantic.object'/schwänzen, [
    clause([main_verb(lemma(schwänzen)),
            Object = accusative_object(outside([lesson, school_subject, organization]))]),
    message(en, "“schwänzen” is to skip a class, and “{Object.lemma}” is not one."),
    message(de, "Man „schwänzt“ Unterricht, aber „{Object.lemma}“ ist keiner."),
    wrong("Er schwänzt die Suppe."),
    right("Er schwänzt die Vorlesung."),
    right("Er schwänzt die Schule.")
]).
