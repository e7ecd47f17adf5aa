:- encoding(utf8).
:- module(restrictions, [restriction/3]).

/** <module> What verbs ask of their subjects and objects

Selectional restrictions over the classes of data/semantic_hierarchy.yaml. Model-labelled: a
language model wrote them from its knowledge of German.

A noun violates a restriction when it has classes and none of them is at or below a listed
class. A noun with a sense under `abstract`, `event`, `activity`, `feeling` or `time` never does.

Ordinary figurative use must pass (a firm says, a heart works, a town sleeps), so a verb is
listed only where a violation is really odd, and the lists are generous. That is why `sagen`,
`laufen` and `tragen` are missing, and why `place` goes wherever `group` does (Berlin feiert).
*/

%!  restriction(?Verb:atom, ?Role:atom, ?Classes:list(atom)) is nondet.
%
%   The complement of Verb (an infinitive, with its prefix) in Role should belong to one of
%   Classes. Role is `subject`, `acc` or `dat`, as in the active voice. A verb has at most one
%   restriction a role. The typical classes come first, because messages quote them.
%
%   Each restrict(Role, Classes, Verbs) below becomes one fact a verb. A quantity can stand for
%   anything (zehn Prozent arbeiten, eine Menge trinken), so every list ends with `measure` and
%   `collection`.

term_expansion(restrict(Role, Listed, Verbs), Facts) :-
    append(Listed, [measure, collection], Classes),
    findall(restriction(Verb, Role, Classes), member(Verb, Verbs), Facts).

% Subjects

% *Der Tisch isst.
restrict(subject,
         [ person, animal, group, organization, place ],
         [ essen, aufessen, frühstücken, speisen, verspeisen, dösen, schlendern, lutschen,
           schlürfen, erkälten, picknicken, naschen, kauen, duschen, joggen, spazieren, niesen,
           schnarchen, ausschlafen, faulenzen, verlieben, schämen, turnen ]).

% *Das Sofa trinkt. Plants drink, screens sleep and legs wake up.
restrict(subject,
         [ person, animal, group, organization, place, plant, machine, vehicle, body_part ],
         [ trinken, austrinken, verhungern, verdursten, aufwachen, einschlafen, husten,
           übernachten ]).

% *Die Gabel schläft.
restrict(subject,
         [ person, animal, group, organization, place, plant, machine, vehicle, body_part,
           substance ],
         [ schlafen ]).

% *Der Schrank weint.
restrict(subject,
         [ person, animal, group, organization, place, body_part, instrument, plant ],
         [ weinen, grinsen, kichern, schluchzen ]).

% *Der Teller lacht. The sun does, and so does a heart.
restrict(subject,
         [ person, animal, group, organization, place, body_part ],
         [ lachen, lächeln ]).

% *Der Käse schreibt. Papers and pens do.
restrict(subject,
         [ person, group, organization, place, text, machine, tool, body_part, animal ],
         [ schreiben ]).

% *Der Stuhl bellt.
restrict(subject,
         [ animal, person, machine ],
         [ bellen, miauen, wiehern, grasen ]).

% *Die Lampe heiratet.
restrict(subject,
         [ person, group, organization, place, animal ],
         [ kellnern, babysitten, flirten, schwänzen, trampen, campen, kegeln, bowlen, rodeln,
           pokern, musizieren, dolmetschen, hospitieren, emigrieren, immigrieren, schummeln,
           tratschen, lästern, nörgeln, stricken, häkeln, einchecken, immatrikulieren,
           frisieren, tapezieren, renovieren, gärtnern, heiraten, studieren, verreisen,
           auswandern, einwandern, beten, gratulieren, plaudern, jobben, zelten, basteln,
           mieten, vermieten, adoptieren, verloben, verabreden, promovieren, schminken ]).

% *Der Apfel kauft ein.
restrict(subject,
         [ person, group, organization, place, machine, animal ],
         [ einkaufen, kaufen, ausleihen, beantragen, stornieren, umtauschen, abonnieren,
           ersteigern, googeln, buchen, reservieren, bestellen, telefonieren, anrufen, mailen,
           chatten, unterschreiben, überweisen, aufräumen, fernsehen ]).

% *Das Brot denkt. Machines and hearts are said to have a mind.
restrict(subject,
         [ person, animal, group, organization, place, machine, vehicle, body_part, plant ],
         [ denken, nachdenken, überlegen, glauben, hoffen, träumen, lernen, hassen, bereuen,
           befürchten, vermuten, zweifeln, lesen, vorlesen, buchstabieren, zuhören, zuschauen,
           beneiden, ahnen, grübeln, staunen, nachlesen, durchlesen, verzeihen, bewundern,
           bedauern, vermissen, misstrauen ]).

% *Der Stuhl fragt. Texts and machines speak for people.
restrict(subject,
         [ person, group, organization, place, text, machine, animal, body_part ],
         [ fragen, nachfragen, antworten, behaupten, diskutieren, schimpfen, bitten, bedanken,
           vorschlagen, unterrichten, meinen, protestieren, kritisieren, loben, erwidern,
           entgegnen, bejahen, verneinen, befürworten, argumentieren, erkundigen, übersetzen,
           zitieren ]).

% *Das Heft arbeitet. Motors, hearts, wood and yeast do work.
restrict(subject,
         [ person, machine, organization, group, animal, place, vehicle, tool, body_part, plant,
           substance ],
         [ arbeiten ]).

% *Die Flasche wohnt in Bonn.
restrict(subject,
         [ person, animal, group, organization, place, plant, machine ],
         [ wohnen, besichtigen ]).

% *Der Löffel beeilt sich.
restrict(subject,
         [ person, animal, group, organization, place, machine, vehicle, body_part, plant ],
         [ beeilen, ausruhen, sehnen, weigern ]).

% Accusative objects

% *Ich trinke das Brot. A container stands for what is in it.
restrict(acc,
         [ drink, liquid, container ],
         [ trinken, austrinken, einschenken ]).

% *Ich esse den Tisch. Children do eat sand.
restrict(acc,
         [ food, animal, plant, container, body_part, material ],
         [ essen, aufessen, verspeisen, verzehren ]).

% *Ich brate das Heft.
restrict(acc,
         [ food, animal, plant, drink, container, body_part ],
         [ frühstücken, naschen, braten, anbraten, salzen, grillen, dünsten, panieren,
           frittieren ]).

% *Ich koche den Stuhl. Washing is boiled, and people are softened up.
restrict(acc,
         [ food, drink, animate, plant, container, body_part, substance, clothing ],
         [ kochen ]).

% *Ich backe die Hose.
restrict(acc,
         [ food, plant, animate, material, container ],
         [ backen ]).

% *Ich lese den Stuhl. Authors, lips, grapes and discs are read too.
restrict(acc,
         [ text, language, school_subject, person, machine, body_part, plant, food ],
         [ lesen, vorlesen, durchlesen ]).

% *Ich verfasse den Stuhl.
restrict(acc,
         [ text ],
         [ verfassen ]).

% *Ich schreibe den Apfel. One writes a patient sick and a board full.
restrict(acc,
         [ text, language, school_subject, person, group, organization, machine, body_part ],
         [ schreiben ]).

% *Ich beantworte den Lehrer.
restrict(acc,
         [ text ],
         [ beantworten ]).

% *Ich singe den Tisch. One sings Schubert, bass, or a child to sleep.
restrict(acc,
         [ text, language, person, group, instrument, animal, body_part ],
         [ singen ]).

% *Ich frage den Tisch.
restrict(acc,
         [ person, group, organization, place, animal, machine, text, body_part, vehicle ],
         [ fragen, befragen, bitten, anrufen, informieren, benachrichtigen, warnen, beraten ]).

% *Ich heirate den Kühlschrank.
restrict(acc,
         [ person, group, organization, place, animal ],
         [ heiraten, interviewen, überreden, duzen, siezen, verhören, bestechen, verhaften,
           festnehmen, beglückwünschen, ermorden ]).

% *Ich tröste die Gabel.
restrict(acc,
         [ person, animal, group, organization, place, body_part, plant ],
         [ trösten, erziehen, ermutigen, ermahnen, beneiden ]).

% *Ich unterrichte den Käse.
restrict(acc,
         [ person, school_subject, language, group, organization, place, animal, game,
           instrument, text ],
         [ unterrichten ]).

% *Ich parke die Suppe.
restrict(acc,
         [ vehicle, artifact, animate ],
         [ parken, einparken ]).

% *Ich probiere den Kaffee an.
restrict(acc,
         [ clothing, artifact, material, body_part ],
         [ anprobieren ]).

% *Ich melke den Teller.
restrict(acc,
         [ animal, person, group, organization, place ],
         [ melken ]).

% *Ich säe den Computer.
restrict(acc,
         [ plant, food, place ],
         [ anpflanzen, säen ]).

% *Ich bügle die Milch.
restrict(acc,
         [ clothing, artifact, material, body_part, person, group, organization ],
         [ bügeln ]).

% *Ich renoviere den Hund.
restrict(acc,
         [ building, room, place, artifact, organization ],
         [ renovieren, tapezieren, möblieren ]).

% *Ich spreche den Tisch. Actors speak a part.
restrict(acc,
         [ language, text, animate, group, organization, place ],
         [ sprechen ]).

% Dative objects

% *Er schreibt dem Heft.
restrict(dat,
         [ person, group, organization, place, animal, machine ],
         [ schreiben, mailen, antworten, gratulieren, danken, erzählen, berichten, mitteilen,
           vorlesen, zuwinken, kondolieren, verschweigen, gestehen, zuflüstern, empfehlen,
           vorschlagen, raten, versprechen, verkaufen, vermieten ]).

% *Das gefällt dem Tisch.
restrict(dat,
         [ person, animal, group, organization, place, plant, body_part, machine, vehicle ],
         [ gefallen, schmecken, befehlen ]).
