:- rule_language(1).

error_rule('choice.word'/exam, [
    clause([Verb = main_verb(lemma(nehmen)),
            Exam = accusative_object(lemma(['Klausur', 'Prüfung']))]),
    lacks(adjective(not(inflected))),
    fix(conjugate(Verb, schreiben)),
    message(en, "A written “{Exam.lemma}” goes with “schreiben”, not with “nehmen”."),
    message(de, "Eine schriftliche „{Exam.lemma}“ „schreibt“ man."),
    l1(en, [en-"English says “to take an exam”.", de-"Englisch sagt „to take an exam“."]),
    wrong("Wir nehmen morgen eine Klausur.", "Wir schreiben morgen eine Klausur."),
    right("Wir nehmen morgen den Bus.")
]).

error_rule('choice.word'/revising, [
    clause([Verb = main_verb(lemma(studieren)),
            Exam = prepositional_phrase(lemma(für), object([lemma(['Klausur', 'Prüfung', 'Test'])]))]),
    lacks(accusative_object),
    fix(conjugate(Verb, lernen)),
    message(en, "To revise is “{Exam} lernen”. “studieren” means to be at university."),
    l1(en, "English has “study” for both."),
    wrong("Sie studiert für die Klausur.", "Sie lernt für die Klausur."),
    right("Sie studiert in Leipzig."),
    right("Sie studiert den Text für die Klausur.")
]).
