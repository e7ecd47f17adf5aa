    % Its name among the counters, and the stage at which it appears, which sets its colour.
    title("adjective after être"),
    stage(2),

    % Groups and words that stand side by side. An element is category(features) or "word".
    pattern([Subject = subject_pronoun(form([il, elle, ils, elles])),
             verb_group(main_verb(être)),
             Adjective = adjective_group]),

    % Optional: the words to mark, and when they count as right. Instead of agreement(...),
    % write agrees(true) or agrees(false) for a structure that is always right or wrong.
    span(Adjective),
    agreement(Subject, Adjective),

    % The tests. Square brackets stand around the words that must be marked.
    right("Elle est [petite]."),
    wrong("Elles sont [content]."),
    absent("Elle a une petite maison.")
