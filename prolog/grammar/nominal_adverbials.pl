:- encoding(utf8).
:- module(nominal_adverbials,
          [ nominal_adverbial//2
          ]).
:- use_module('../parser/notation').
:- use_module('../parser/chart').
:- use_module('../semantics').
:- use_module(agreement).
:- use_module(prepositional_phrases).

/** <module> Noun phrases that say when, how far or which way, with no preposition before them */

%!  nominal_adverbial(+Phrase, -Parts:list)// is nondet.
%
%   Phrase has been read. With what follows it, it is an adverbial of these Parts.

% "den ganzen Tag", "Montag", "Ende Mai"
nominal_adverbial(Phrase, []) -->
    { Phrase = np(From, _, _, head(At, noun, Noun, Classes, Article)),
      is_a(Classes, time),
      Article \== negative,
      \+ ( is_a(Classes, daytime), reading_at(From, adjective(gut, _, _, _, _)) ),
      \+ ( Noun == 'Leben', ( Article == none ; Article == definite, At =:= From + 1 ) ),
      (   At > From
      ->  \+ ( Article == definite,
               At =:= From + 1,
               \+ is_a(Classes, [weekday, daytime, time_unit, season])
             )
      ;   Article == measure
      ->  true
      ;   is_a(Classes, [weekday, holiday])
      ),
      % The neuter "Moment" is no time.
      (   Noun == 'Moment'
      ->  symbol([[case(accusative), gender(masculine)], [case(accusative), number(plural)]],
                 Accusative)
      ;   symbol([case(accusative)], Accusative)
      )
    },
    govern(Phrase, Accusative, time),
    prefer(time_phrase).
% "jeden Montag und Freitag"
nominal_adverbial(Phrase, []) -->
    { Phrase = np(From, To, _, head(Joint, coordination, _, _, _)),
      Joint =:= From + 2,
      To =:= Joint + 2,
      forall(member(Step, [-1, 1]),
             ( At is Joint + Step,
               likely_at(At, noun(_, _, Classes, _)),
               is_a(Classes, [weekday, daytime])
             )),
      symbol([case(accusative)], Accusative)
    },
    govern(Phrase, Accusative, time),
    prefer(time_phrase).
% "Mitte der Woche", "den Rest des Tages"
nominal_adverbial(np(From, To, _, head(At, noun, Noun, _, _)), []) -->
    { To > At + 1,
      (   From =:= At
      ->  memberchk(Noun, ['Anfang', 'Mitte', 'Ende'])
      ;   Noun == 'Rest', reading_at(From, form(den))
      )
    },
    behind(noun(_, _, Classes, _)),
    { is_a(Classes, time) },
    prefer(time_phrase).
% "den ganzen Tag über", "die Treppe hinunter"
nominal_adverbial(Phrase, Parts) -->
    literal(Word),
    { Phrase = np(_, _, _, head(_, noun, _, Classes, definite)),
      (   Word == über
      ->  is_a(Classes, time), Parts = []
      ;   memberchk(Word, [hinab, hinauf, hinunter, herab, herauf, herunter, hoch, rauf, runter]),
          is_a(Classes, [place, artifact]),
          Parts = [direction]
      )
    },
    already_accusative(Phrase),
    prefer(addition).
% "[Er geht] seinen Weg"
nominal_adverbial(Phrase, [direction]) -->
    { Phrase = np(_, _, _, head(_, noun, 'Weg', _, _)), once(likely_at(_, verb(gehen, _, _))) },
    already_accusative(Phrase),
    prefer(addition).
% "[Was gibt es] Neues?"
nominal_adverbial(np(At, _, _, head(At, adjective, _, _, _)), []) -->
    { At > 1,
      reading_at(1, form(was)),
      once(reading_at(At, nominalised(_, _, es)))
    },
    prefer(measure_phrase).
% "vier Häuser weiter"
nominal_adverbial(np(From, _, _, _), []) -->
    literal(Word),
    { memberchk(Word, [später, früher, weiter, entfernt]), reading_at(From, number(_, _)) },
    prefer(measure_phrase).
% "einen Kopf [größer]"
nominal_adverbial(Phrase, []) -->
    { Phrase = np(_, _, _, head(_, noun, Noun, _, indefinite)),
      memberchk(Noun, ['Kopf', 'Nummer', 'Schritt', 'Spur', 'Tick'])
    },
    ahead(adjective(_, comparative, _, '', _)),
    already_accusative(Phrase),
    prefer(measure_phrase).
% "zwei Meter [lang]", "ein Stück [weiter]"
nominal_adverbial(Phrase, []) -->
    { Phrase = np(_, _, _, head(_, noun, _, Classes, _)),
      is_a(Classes, measure),
      symbol([case(accusative)], Accusative)
    },
    govern(Phrase, Accusative, time),
    prefer(measure_phrase).
% "meiner Meinung nach", "den Fluss entlang"
nominal_adverbial(Phrase, [pp(From, To, Postposition, none)]) -->
    word(At, postposition(Postposition, Case)),
    here(To),
    { Phrase = np(From, _, _, head(_, _, Lemma, _, _)),
      (   Postposition == nach
      ->  memberchk(Lemma, ['Meinung', 'Ansicht', 'Erfahrung', 'Auffassung', 'Reihe', 'Name',
                            'Gefühl', 'Anschein', 'Wissen', 'Einschätzung', 'Überzeugung',
                            'Aussage', 'Natur', 'Vorhersage', 'Kenntnis', 'Erinnerung', 'Größe'])
      ;   Postposition == willen
      ->  Before is From - 1,
          reading_at(Before, form(um))
      ;   true
      )
    },
    object_of(word(At, preposition(Postposition, Case)), Case, Phrase, _).

% These uses are too rare to be assumed for a phrase in the wrong case.
already_accusative(Phrase) -->
    { symbol([case(accusative)], Accusative), fits(Phrase, Accusative) },
    govern(Phrase, Accusative, time).
