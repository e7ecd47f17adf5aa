:- encoding(utf8).
:- module(set_phrases,
          [ set_phrase/3,
            bare_object/2,
            bare_after_preposition/2,
            definite_after_preposition/2
          ]).

/** <module> Fixed expressions, and where nouns go without an article (model-labelled) */

%!  set_phrase(?First, ?Rest:list, ?Reading) is nondet.
%
%   The words First and Rest act as one word with this reading.

term_expansion(phrases(Class, Texts), Clauses) :-
    findall(set_phrase(First, Rest, Reading),
            ( member(Text, Texts),
              atomic_list_concat([First|Rest], ' ', Text),
              Class =.. [Name|Details],
              Reading =.. [Name, Text|Details]
            ),
            Clauses).

phrases(adverb(set),
        ['ab und zu', 'ab und an', 'alles in allem', 'bei weitem', 'bis auf weiteres',
         'des Öfteren', 'des Weiteren', 'ein bisschen', 'ein wenig', 'ein für alle Mal', 'a priori',
         'so schnell wie möglich', 'so bald wie möglich', 'auf Achse', 'ein paar Mal',
         'eines Tages', 'eines Morgens', 'eines Abends', 'eines Nachts', 'des Nachts',
         'erst einmal', 'ganz und gar', 'gar nicht', 'genau genommen', 'Gott sei Dank',
         'hin und wieder', 'hin und zurück', 'im Allgemeinen',
         'im Großen und Ganzen', 'im Voraus', 'im Nachhinein', 'immer noch', 'immer wieder',
         'in bar', 'kurz gesagt', 'ehrlich gesagt', 'anders gesagt', 'besser gesagt',
         'offen gesagt', 'letzten Endes', 'mehr oder weniger', 'mehr und mehr', 'meines Erachtens',
         'meines Wissens', 'nach und nach', 'nach wie vor', 'nicht einmal', 'nicht mehr',
         'noch einmal', 'noch immer', 'ohne weiteres', 'schweren Herzens', 'seit kurzem',
         'seit langem', 'seit längerem', 'so weit', 'so gut wie', 'über kurz oder lang',
         'und so weiter', 'unter anderem', 'von neuem', 'von weitem', 'von selbst', 'vor allem',
         'vor kurzem', 'was auch immer', 'wie folgt', 'wie immer', 'per se', 'zum einen',
         'zum anderen', 'zu zweit', 'zu dritt', 'zu viert', 'zu fünft', 'zu sechst', 'zu Hause',
         'zu viel', 'zu wenig', 'zu sehr', 'als Erstes', 'als Nächstes', 'darüber hinaus',
         'davon abgesehen', 'abgesehen davon', 'Tag für Tag', 'Schritt für Schritt',
         'Tag und Nacht', 'Hand in Hand']).
% Idioms that keep an old form, or lack the article that their words would have elsewhere.
phrases(adverb(set),
        ['allen Ernstes', 'am ehesten', 'auf gut Glück', 'ein und aus', 'einmal mehr',
         'guten Gewissens', 'Hals über Kopf', 'im Schilde', 'in petto', 'kreuz und quer',
         'mein Lebtag', 'seit jeher', 'von jeher', 'von Gesetzes wegen', 'weiß Gott', 'zu Berge',
         'zu Kreuze', 'zu Worte', 'de facto', 'ad hoc', 'par excellence', 'vor aller Augen',
         'von vornherein', 'von allein', 'von alleine', 'über und über', 'klipp und klar',
         'schwarz auf weiß', 'leider Gottes', 'am Ende', 'des Abends', 'des Morgens',
         'in Bälde', 'erster Klasse', 'zweiter Klasse']).
phrases(adverb(state),
        ['gang und gäbe', 'ganz Ohr', 'guten Mutes', 'guten Willens',
         'in aller Munde', 'auf der Hut', 'Jacke wie Hose', 'ein und dasselbe']).
phrases(object(haben), ['gut reden', 'gut lachen', 'leicht reden']).
phrases(object(machen), ['zu schaffen']).
phrases(object(lassen), ['zu wünschen übrig']).
phrases(adverb(direction), ['nach Hause', 'nach Haus', 'zu Bett', 'auf und ab', 'hin und her']).
phrases(condition, ['wenn möglich', 'falls möglich', 'wenn nötig', 'falls nötig', 'wenn ja',
                    'wenn nicht', 'falls ja', 'falls nicht']).
phrases(focus, ['vor allem', 'nicht nur', 'nicht einmal', 'zum Beispiel', 'unter anderem']).
phrases(afterthought, ['zum Beispiel', 'an sich', 'an deiner Stelle', 'an Ihrer Stelle',
                       'an seiner Stelle', 'an ihrer Stelle', 'für meinen Teil']).
phrases(emphasis, ['zum Teufel', 'zum Kuckuck', 'in aller Welt', 'um alles in der Welt',
                   'um Himmels willen']).
phrases(degree, ['ein bisschen', 'ein wenig']).
phrases(approximator, ['mehr als', 'weniger als', 'bis zu', 'um die', 'an die']).
phrases(conjunction(plain), ['als auch', 'wie auch', 'und / oder']).
phrases(subordinator(adverbial),
        ['als ob', 'als wenn', 'als dass', 'anstatt dass', 'statt dass', 'außer dass', 'außer wenn',
         'ohne dass', 'so dass', 'wie wenn', 'je nachdem ob']).
phrases(interjection,
        ['auf Wiedersehen', 'auf Wiederhören', 'bitte schön', 'bitte sehr', 'danke schön',
         'danke sehr', 'grüß Gott', 'herzlich willkommen', 'na ja', 'na gut', 'nicht wahr',
         'ach so', 'ja bitte', 'nein danke', 'wie bitte', 'das heißt', 'es sei denn', 'wie gesagt',
         'kurz gesagt', 'ehrlich gesagt', 'anders gesagt', 'mit anderen Worten', 'wie auch immer',
         'gern geschehen', 'tut mir leid', 'im Gegenteil', 'ganz im Gegenteil',
         'um ehrlich zu sein', 'um die Wahrheit zu sagen', 'bis bald', 'bis dann', 'bis später',
         'keine Sorge', 'keine Angst', 'kein Problem', 'alles klar', 'alles Liebe',
         'offen gestanden', 'sag mal', 'wie dem auch sei', 'ach du lieber Gott',
         'ach du meine Güte', 'um Himmels willen', 'um Gottes willen', 'sieh mal einer an',
         'schön und gut', 'unter uns gesagt', 'warum denn nicht', 'einen Moment',
         'einen Augenblick', 'lange nicht gesehen', 'lange nichts von dir gehört']).

%!  bare_object(?Noun, ?Verb) is nondet.
%
%   A count noun that needs no article with this verb.

bare_object(Noun, Verb) :-
    bare_objects(Verb, Nouns),
    memberchk(Noun, Nouns).

bare_objects(fahren,   ['Auto', 'Rad', 'Fahrrad', 'Bus', 'Bahn', 'Zug', 'Ski', 'Motorrad', 'Taxi',
                        'Boot', 'Schlitten', 'Snowboard', 'Kanu',
                        'Straßenbahn', 'U-Bahn', 'Skateboard', 'Roller']).
bare_objects(sein,     ['Bestandteil', 'Voraussetzung', 'Bedingung', 'Thema', 'Ziel', 'Teil',
                        'Sache', 'Aufgabe', 'Grundlage', 'Mitglied', 'Pflicht', 'Regel', 'Standard',
                        'Formsache', 'Gegenstand', 'Fassade', 'Durchschnitt']).
bare_objects(hören,    ['Radio']).
bare_objects(lesen,    ['Zeitung', 'Korrektur']).
bare_objects(nehmen,   ['Platz', 'Stellung', 'Abschied', 'Anteil', 'Bezug', 'Kenntnis', 'Notiz']).
bare_objects(geben,    ['Antwort', 'Anlass', 'Auskunft', 'Bescheid', 'Grund', 'Rat']).
bare_objects(haben,    ['Grund', 'Gelegenheit', 'Geburtstag', 'Schule', 'Prüfung', 'Besuch',
                        'Anlass', 'Pause', 'Termin', 'Vorlesung', 'Kontakt', 'Anspruch', 'Ahnung']).
bare_objects(machen,   ['Pause', 'Party', 'Diät', 'Eindruck', 'Karriere', 'Examen', 'Sinn']).
bare_objects(feiern,   ['Geburtstag', 'Hochzeit', 'Party', 'Jubiläum']).
bare_objects(stehen,   ['Schlange', 'Modell']).
bare_objects(halten,   ['Wort', 'Schritt', 'Abstand', 'Kontakt']).
bare_objects(fassen,   ['Fuß']).
bare_objects(führen,   ['Buch', 'Krieg', 'Protokoll', 'Tagebuch']).
bare_objects(schreiben, ['Tagebuch']).
bare_objects(rauchen,  ['Pfeife', 'Zigarre']).
bare_objects(tragen,   ['Anzug', 'Uniform', 'Brille', 'Rechnung', 'Krawatte']).
bare_objects(laufen,   ['Ski', 'Schlittschuh', 'Gefahr']).
bare_objects(ergreifen, ['Partei']).
bare_objects(erleiden, ['Schiffbruch']).
bare_objects(legen,    ['Wert']).
bare_objects(leisten,  ['Gesellschaft', 'Folge']).

%!  bare_after_preposition(?Preposition, ?Noun) is nondet.
%
%   A count noun that needs no article after this preposition.

bare_after_preposition(Preposition, Noun) :-
    bare_nouns(Preposition, Nouns),
    (   memberchk(Noun, Nouns)
    ->  true
    ;   member(Head, Nouns),
        heads_bare_compounds(Head, Ending),
        sub_atom(Noun, _, _, 0, Ending)
    ->  true
    ).

% "in Längsrichtung", "auf Geschäftsreise"
heads_bare_compounds(Head, Ending) :-
    memberchk(Head, ['Angabe', 'Basis', 'Ebene', 'Form', 'Fuß', 'Gefahr', 'Höhe', 'Nähe', 'Niveau',
                     'Plan', 'Reise', 'Richtung', 'Tour', 'Weite']),
    downcase_atom(Head, Ending).

bare_nouns(an,   ['Bord', 'Land', 'Stelle', 'Hand', 'Deck', 'Ort', 'Wert']).
bare_nouns(auf,  ['Grund', 'Wunsch', 'Anfrage', 'Antwort', 'Seite', 'Reise', 'Dauer', 'Rechnung',
                  'Befehl', 'Fuß', 'Niveau', 'Weg', 'Art', 'See', 'Besuch', 'Basis', 'Ebene',
                  'Weise', 'Antrag', 'Empfehlung', 'Achse', 'Höhe', 'Nummer', 'Rezept', 'Tour',
                  'Tournee', 'Vorrat', 'Kredit', 'Knopfdruck', 'Einladung', 'Zeit', 'Abruf']).
bare_nouns(aus,  ['Grund', 'Versehen', 'Prinzip', 'Zufall', 'Sicht', 'Anlass', 'Gewohnheit']).
bare_nouns(bei,  ['Tisch', 'Tag', 'Nacht', 'Gelegenheit', 'Bedarf', 'Fuß', 'Kasse',
                  'Sonnenaufgang', 'Sonnenuntergang', 'Tagesanbruch', 'Verstand', 'Laune']).
bare_nouns(in,   ['Frage', 'Ordnung', 'Form', 'Richtung', 'Gefahr', 'Bezug', 'Kauf', 'Kraft',
                  'Person', 'Betracht', 'Anspruch', 'Verbindung', 'Kontakt', 'Gang', 'Höhe',
                  'Reihe', 'Folge', 'Zusammenhang', 'Konflikt', 'Rente', 'Pension', 'Zukunft',
                  'Hinsicht', 'Weise', 'Auftrag', 'Rechnung', 'Stimmung', 'Linie', 'Kopie', 'Sicht',
                  'Ruhe', 'Maß', 'Umfang', 'Erscheinung', 'Zahl', 'Sprache', 'Umgebung',
                  'Atmosphäre', 'Lage', 'Wirklichkeit', 'Beziehung', 'Nähe', 'Aktion',
                  'Anbetracht', 'Angriff', 'Augenschein', 'Brand', 'Erinnerung', 'Fahrt', 'Gestalt',
                  'Lizenz', 'Mode', 'Reichweite', 'Serie', 'Szene', 'Weite', 'Versuchung',
                  'Behandlung', 'Begleitung', 'Empfang', 'Aussicht', 'Verlegenheit', 'Erwartung',
                  'See']).
bare_nouns(nach, ['Haus', 'Plan', 'Wunsch', 'Ansicht', 'Meinung', 'Vereinbarung', 'Angabe',
                  'Abschluss', 'Möglichkeit', 'Ende', 'Art', 'Wahl', 'Bedarf', 'Absprache',
                  'Einschätzung', 'Auffassung', 'Aussage', 'Vorschrift', 'Anleitung', 'Rezept']).
bare_nouns(unter, ['Angabe', 'Vertrag', 'Kontrolle', 'Verdacht', 'Beweis']).
bare_nouns(von,  ['Seite', 'Anfang', 'Beginn', 'Geburt']).
bare_nouns(vor,  ['Ort', 'Gericht']).
bare_nouns(über, ['Nacht', 'Bord']).
bare_nouns(zu,   ['Haus', 'Fuß', 'Bett', 'Ende', 'Besuch', 'Beginn', 'Anfang', 'Tisch', 'Gast',
                  'Wort', 'Mittag', 'Abend', 'Pferd', 'Boden', 'Grund', 'Recht', 'Kopf', 'Stand',
                  'Tag', 'Rand', 'Protokoll', 'Grab', 'Leib']).

%!  definite_after_preposition(?Preposition, ?Noun) is nondet.
%
%   The noun can go without an article elsewhere, but not alone after this preposition.

definite_after_preposition(Preposition, Noun) :-
    definite_nouns(Preposition, Nouns),
    memberchk(Noun, Nouns).

definite_nouns(an,  ['Anfang', 'Ende', 'Wochenende']).
definite_nouns(auf, ['Welt', 'Erde']).
definite_nouns(aus, ['Internet', 'Urlaub', 'Heimat', 'Vergangenheit', 'Praxis']).
definite_nouns(bei, ['Arbeit', 'Polizei', 'Bahn']).
definite_nouns(in,  ['Internet', 'Fernsehen', 'Radio', 'Theater', 'Natur', 'Realität', 'Praxis',
                     'Theorie', 'Nähe', 'Mitte', 'Heimat', 'Vergangenheit', 'Gegenwart',
                     'Öffentlichkeit', 'Freizeit', 'Kindheit', 'Jugend', 'Leben', 'Nacht', 'Wald',
                     'Norden', 'Süden', 'Osten', 'Westen', 'Kapitalismus', 'Sozialismus',
                     'Kommunismus', 'Regel']).
definite_nouns(zu,  ['Arbeit', 'Polizei', 'Geburtstag', 'Hochzeit']).
