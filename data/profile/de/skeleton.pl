    % Its name among the counters, and the stage at which it appears, which sets its colour.
    title("dative after mit"),
    stage(3),

    % Phrases and words that stand side by side. An element is category(features) or "word".
    pattern(["mit", Phrase = noun_phrase(case_agrees(Agrees))]),

    % Optional: the words to mark, and when they count as right.
    span(Phrase),
    agrees(Agrees),

    % The tests. Square brackets stand around the words that must be marked.
    right("Ich spiele mit [dem Hund]."),
    wrong("Ich spiele mit [den Hund]."),
    absent("Ich sehe den Hund.")
