:- encoding(utf8).
:- module(verbs, [verb/3]).

/** <module> Auxiliaries and valency of German verbs

One verb a line, in dictionary order (ä as a, ö as o, ü as u, ß as ss).
Separable verbs are written whole (anrufen). Verbs that share an infinitive
(umfahren, hängen) share an entry. The six modals are not listed; sein, haben,
werden and lassen are, as full verbs.

The auxiliary of the perfect is one of

  | haben  | always haben                                                 |
  | sein   | always sein, even with an accusative (loswerden)             |
  | motion | sein, but haben with an accusative or a reflexive (fahren)   |
  | either | both occur without an object (stehen, schwimmen, trocknen)   |

A frame is a list of slots, in no particular order. The nominative subject is
implied, and so is a clause that stands for it (es freut mich, dass ...).

  | acc, dat, gen | a noun phrase object; acc may occur twice              |
  | refl          | an accusative reflexive pronoun                        |
  | refl_dat      | a dative reflexive pronoun                             |
  | Prep+Case     | a governed preposition: auf+acc, zu+dat                |
  | place         | a location; a two-way preposition takes the dative     |
  | direction     | a goal; a two-way preposition takes the accusative     |
  | predicate     | a nominative noun phrase or an adjective               |
  | adjective     | a predicative adjective, or a required word of manner  |
  | als           | an als-phrase                                          |
  | clause        | a dass-, ob- or w-clause or reported speech, as object |
  | zu            | a zu-infinitive as object                              |
  | inf           | a bare infinitive                                      |
  | es            | the subject is the impersonal es                       |
  | no_subject    | there need be no subject (mir graut)                   |
  | opt(Slot)     | Slot may be left out in ordinary use                   |

Free adverbials need no slot, and a reflexive pronoun may fill any acc or dat.
The frames are those of ordinary modern German, free datives included. Archaic
and technical frames are left out, because they would hide learners' errors.

The entries are model-labelled: a language model wrote them from its knowledge
of German, with a frequency list as a guide to coverage.
*/

%!  verb(?Lemma, ?Auxiliary, ?Frames) is nondet.
%
%   The verb with the infinitive Lemma forms its perfect with Auxiliary and is
%   used in Frames, commonest first.

verb('abändern', haben, [[acc]]).
verb(abarbeiten, haben, [[acc]]).
verb(abbauen, haben, [[opt(acc)]]).
verb(abbekommen, haben, [[acc, opt(von+dat)]]).
verb(abbestellen, haben, [[acc]]).
verb(abbezahlen, haben, [[acc]]).
verb(abbiegen, sein, [[opt(direction)]]).
verb(abbilden, haben, [[acc]]).
verb(abbrechen, either, [[acc], [], [refl_dat, acc]]).
verb(abbremsen, haben, [[opt(acc)]]).
verb(abbrennen, motion, [[opt(acc)]]).
verb(abbringen, haben, [[acc, von+dat]]).
verb(abbuchen, haben, [[acc, opt(von+dat)]]).
verb(abdecken, haben, [[acc]]).
verb(abdrehen, haben, [[opt(dat), acc]]).
verb(abdrucken, haben, [[acc]]).
verb(aberkennen, haben, [[dat, acc]]).
verb(abfahren, motion, [[opt(direction)], [acc], [auf+acc]]).
verb(abfallen, sein, [[], [von+dat]]).
verb(abfangen, haben, [[acc]]).
verb(abfinden, haben, [[refl, mit+dat], [acc]]).
verb(abfliegen, sein, [[opt(direction)]]).
verb(abfragen, haben, [[acc], [acc, acc]]).
verb('abführen', haben, [[opt(acc)], [acc, an+acc]]).
verb('abfüllen', haben, [[acc]]).
verb(abgeben, haben, [[opt(dat), opt(acc)], [acc, place], [acc, an+acc], [refl, mit+dat]]).
verb(abgehen, sein, [[], [von+dat], [dat]]).
verb(abgewinnen, haben, [[dat, acc]]).
verb('abgewöhnen', haben, [[refl_dat, acc], [refl_dat, zu], [dat, acc], [dat, zu]]).
verb(abgleichen, haben, [[acc, opt(mit+dat)]]).
verb(abgrenzen, haben, [[acc, opt(von+dat)], [refl, opt(von+dat)], [acc, gegen+acc]]).
verb(abhaken, haben, [[acc]]).
verb(abhalten, haben, [[acc, von+dat], [acc]]).
verb('abhängen', haben, [[von+dat], [acc], []]).
verb(abhauen, sein, [[opt(direction)]]).
verb(abheben, haben, [[opt(acc)], [acc, von+dat], [refl, von+dat]]).
verb(abholen, haben, [[acc, opt(von+dat)], [acc, place], [refl_dat, acc]]).
verb(abholzen, haben, [[acc]]).
verb('abhören', haben, [[acc]]).
verb(abkaufen, haben, [[dat, acc]]).
verb('abklären', haben, [[acc], [clause]]).
verb(abklingen, sein, [[]]).
verb(abkommen, sein, [[von+dat]]).
verb('abkühlen', either, [[opt(acc)], [refl]]).
verb('abkürzen', haben, [[opt(acc)], [acc, mit+dat]]).
verb(abladen, haben, [[acc, opt(direction)]]).
verb(ablassen, haben, [[acc], [von+dat]]).
verb(ablaufen, sein, [[opt(adjective)]]).
verb(ablegen, haben, [[opt(acc)]]).
verb(ablehnen, haben, [[opt(acc)], [zu], [clause]]).
verb(ableiten, haben, [[acc, opt(von+dat)], [acc, aus+dat], [refl, von+dat], [refl, aus+dat], [aus+dat, clause]]).
verb(ablenken, haben, [[opt(acc), opt(von+dat)], [refl, opt(von+dat)]]).
verb(ablesen, haben, [[opt(acc), opt(von+dat)], [acc, an+dat], [clause, an+dat]]).
verb(abliefern, haben, [[opt(dat), acc]]).
verb('ablösen', haben, [[acc], [refl, opt(von+dat)]]).
verb(abmachen, haben, [[acc], [clause], [zu], [mit+dat, acc], [mit+dat, clause], [mit+dat, zu]]).
verb(abmelden, haben, [[refl, opt(von+dat)], [acc, opt(von+dat)]]).
verb(abnehmen, haben, [[opt(acc)], [dat, acc], [dat, clause], [an+dat]]).
verb(abnutzen, haben, [[acc], [refl]]).
verb(abonnieren, haben, [[acc]]).
verb(abprallen, sein, [[]]).
verb(abraten, haben, [[opt(dat), opt(von+dat)], [opt(dat), zu]]).
verb('abräumen', haben, [[opt(acc)]]).
verb(abrechnen, haben, [[opt(acc)], [mit+dat]]).
verb(abreisen, sein, [[opt(direction)]]).
verb('abreißen', motion, [[acc], []]).
verb(abrufen, haben, [[acc]]).
verb(abrunden, haben, [[acc]]).
verb(abrutschen, sein, [[]]).
verb(absagen, haben, [[opt(dat), opt(acc)]]).
verb(abschaffen, haben, [[acc]]).
verb(abschalten, haben, [[opt(acc)], [refl]]).
verb('abschätzen', haben, [[acc], [clause]]).
verb(abschicken, haben, [[acc, opt(an+acc)]]).
verb(abschieben, haben, [[acc, opt(direction)]]).
verb('abschießen', haben, [[acc]]).
verb(abschirmen, haben, [[acc]]).
verb(abschleppen, haben, [[acc]]).
verb('abschließen', haben, [[opt(acc)], [acc, mit+dat], [mit+dat]]).
verb(abschneiden, haben, [[opt(dat), acc], [adjective], [acc, von+dat]]).
verb(abschrecken, haben, [[opt(acc), opt(von+dat)]]).
verb(abschreiben, haben, [[opt(acc), opt(von+dat)]]).
verb('abschütteln', haben, [[acc]]).
verb('abschwächen', haben, [[acc], [refl]]).
verb(absehen, haben, [[von+dat], [acc], [clause], [acc, auf+acc]]).
verb(absenden, haben, [[acc, opt(an+acc)]]).
verb(absetzen, haben, [[acc, opt(place)], [acc, von+dat], [refl, opt(von+dat)]]).
verb(absichern, haben, [[acc, opt(gegen+acc)], [refl, opt(gegen+acc)]]).
verb(absinken, sein, [[]]).
verb(absolvieren, haben, [[acc]]).
verb(abspeichern, haben, [[opt(acc)], [opt(acc), place]]).
verb(absperren, haben, [[opt(dat), opt(acc)]]).
verb(abspielen, haben, [[refl, opt(place)], [acc]]).
verb(absprechen, haben, [[acc, opt(mit+dat)], [refl, opt(mit+dat)], [dat, acc]]).
verb(abspringen, sein, [[opt(direction)]]).
verb('abspülen', haben, [[opt(acc)]]).
verb(abstammen, haben, [[von+dat]]).
verb(abstatten, haben, [[dat, acc]]).
verb(abstauben, haben, [[opt(acc)]]).
verb(absteigen, sein, [[opt(direction)]]).
verb(abstellen, haben, [[acc, opt(place)], [dat, acc]]).
verb(abstempeln, haben, [[acc]]).
verb(absterben, sein, [[]]).
verb(abstimmen, haben, [[opt('über'+acc)], [clause], [acc, auf+acc], [acc, mit+dat], [refl, opt(mit+dat)]]).
verb('abstoßen', haben, [[opt(acc)]]).
verb(abstreiten, haben, [[acc], [clause], [zu]]).
verb('abstürzen', sein, [[]]).
verb(abtransportieren, haben, [[acc]]).
verb(abtreiben, haben, [[opt(acc)]]).
verb(abtrennen, haben, [[acc, opt(von+dat)]]).
verb(abtreten, motion, [[acc, opt(an+acc)], [dat, acc], []]).
verb(abtrocknen, haben, [[opt(dat), opt(acc)], [refl_dat, acc], [refl]]).
verb(abverlangen, haben, [[dat, acc]]).
verb('abwägen', haben, [[opt(acc)], [clause], [acc, gegen+acc], [zwischen+dat]]).
verb('abwählen', haben, [[acc]]).
verb('abwälzen', haben, [[acc, auf+acc]]).
verb(abwandern, sein, [[opt(direction)]]).
verb(abwarten, haben, [[opt(acc)], [clause]]).
verb(abwaschen, haben, [[opt(dat), opt(acc)], [refl_dat, acc], [refl]]).
verb(abwechseln, haben, [[refl, opt(mit+dat)], [refl, bei+dat], [opt(mit+dat)]]).
verb(abwehren, haben, [[acc]]).
verb(abweichen, sein, [[opt(von+dat)]]).
verb(abweisen, haben, [[acc]]).
verb(abwenden, haben, [[refl, opt(von+dat)], [acc, opt(von+dat)]]).
verb(abwerfen, haben, [[acc]]).
verb(abwerten, haben, [[acc]]).
verb(abwickeln, haben, [[acc]]).
verb(abwischen, haben, [[opt(dat), opt(acc)], [refl_dat, acc], [refl]]).
verb(abzahlen, haben, [[acc]]).
verb(abzeichnen, haben, [[refl], [acc]]).
verb(abziehen, motion, [[opt(dat), acc], [acc, von+dat], []]).
verb(abzielen, haben, [[auf+acc]]).
verb(achten, haben, [[auf+acc], [acc]]).
verb(addieren, haben, [[opt(acc)]]).
verb(adoptieren, haben, [[acc]]).
verb(adressieren, haben, [[acc, opt(an+acc)]]).
verb(agieren, haben, [[opt(als)]]).
verb(ahnden, haben, [[acc]]).
verb('ähneln', haben, [[dat]]).
verb(ahnen, haben, [[acc], [clause], [acc, von+dat]]).
verb(aktivieren, haben, [[acc]]).
verb(aktualisieren, haben, [[acc]]).
verb(akzeptieren, haben, [[opt(acc)], [clause], [zu], [acc, als]]).
verb(alarmieren, haben, [[opt(acc)]]).
verb(altern, either, [[]]).
verb('amüsieren', haben, [[refl, opt(mit+dat)], [refl, 'über'+acc], [acc]]).
verb(analysieren, haben, [[acc], [clause]]).
verb(anbauen, haben, [[opt(acc)]]).
verb(anbelangen, haben, [[acc]]).
verb(anbeten, haben, [[acc]]).
verb(anbieten, haben, [[opt(dat), acc], [opt(dat), zu], [opt(dat), clause], [refl, opt(dat)], [refl, zu], [refl, als]]).
verb(anbinden, haben, [[acc, opt(place)], [acc, an+acc]]).
verb(anblicken, haben, [[acc]]).
verb(anbraten, haben, [[opt(dat), acc]]).
verb(anbrechen, motion, [[], [acc]]).
verb(anbrennen, sein, [[]]).
verb(anbringen, haben, [[acc, opt(place)], [acc, direction]]).
verb(andauern, haben, [[]]).
verb('ändern', haben, [[acc, opt(an+dat)], [refl, opt(an+dat)]]).
verb(andeuten, haben, [[opt(dat), acc], [opt(dat), clause]]).
verb(androhen, haben, [[opt(dat), acc], [opt(dat), zu], [opt(dat), clause]]).
verb(aneignen, haben, [[refl_dat, acc]]).
verb(anerkennen, haben, [[acc], [clause], [acc, als]]).
verb(anfahren, motion, [[acc], []]).
verb(anfallen, motion, [[], [acc]]).
verb(anfangen, haben, [[opt(mit+dat)], [acc], [zu], [acc, mit+dat]]).
verb(anfassen, haben, [[acc], [opt(mit+dat)]]).
verb(anfechten, haben, [[acc]]).
verb(anfertigen, haben, [[opt(dat), opt(acc)], [refl_dat, acc]]).
verb(anfeuern, haben, [[acc]]).
verb(anfordern, haben, [[acc, opt(von+dat)], [acc, bei+dat]]).
verb(anfragen, haben, [[opt(bei+dat), opt(clause)], [acc]]).
verb(anfreunden, haben, [[refl, opt(mit+dat)]]).
verb('anfügen', haben, [[opt(dat), acc], [opt(dat), clause]]).
verb('anfühlen', haben, [[refl, adjective]]).
verb('anführen', haben, [[acc], [clause], [acc, als]]).
verb(angeben, haben, [[acc], [clause], [zu], [opt(mit+dat)], [acc, als]]).
verb(angehen, sein, [[acc], [acc, acc], [], [gegen+acc]]).
verb('angehören', haben, [[dat]]).
verb(angeln, haben, [[opt(acc)]]).
verb('angewöhnen', haben, [[refl_dat, acc], [refl_dat, zu], [dat, acc], [dat, zu]]).
verb(angleichen, haben, [[acc, opt(dat)], [acc, an+acc], [refl, opt(dat)], [refl, an+acc]]).
verb(angreifen, haben, [[opt(acc)]]).
verb(angucken, haben, [[acc], [refl_dat, acc], [refl_dat, clause]]).
verb(anhaben, haben, [[acc]]).
verb(anhalten, haben, [[], [acc], [acc, zu+dat], [acc, zu]]).
verb('anhängen', haben, [[acc, opt(an+acc)], [dat, acc]]).
verb(anheben, haben, [[acc, opt(um+acc)], [acc, auf+acc]]).
verb('anhören', haben, [[refl_dat, acc], [refl_dat, clause], [acc], [refl, adjective], [refl, nach+dat], [dat, acc], [dat, clause]]).
verb(animieren, haben, [[opt(acc), opt(zu+dat)], [acc, zu]]).
verb('ankämpfen', haben, [[gegen+acc]]).
verb(anklagen, haben, [[acc, opt(wegen+gen)], [acc, gen], [acc, zu]]).
verb(anklicken, haben, [[acc]]).
verb(anklopfen, haben, [[opt(place)], [bei+dat]]).
verb('anknüpfen', haben, [[an+acc], [acc]]).
verb(ankommen, sein, [[opt(place)], [es, opt(dat), auf+acc], [bei+dat], [gegen+acc]]).
verb(ankreuzen, haben, [[acc], [clause]]).
verb('ankündigen', haben, [[opt(dat), acc], [opt(dat), clause], [opt(dat), zu], [refl]]).
verb(ankurbeln, haben, [[acc]]).
verb('anlächeln', haben, [[acc]]).
verb(anlassen, haben, [[acc]]).
verb(anlaufen, motion, [[], [acc], [adjective]]).
verb(anlegen, haben, [[opt(dat), acc], [opt(place)], [acc, in+dat], [acc, auf+acc], [refl, mit+dat]]).
verb(anlehnen, haben, [[refl, opt(an+acc)], [acc, opt(an+acc)]]).
verb(anleiten, haben, [[acc, opt(zu+dat)], [acc, zu]]).
verb(anliegen, haben, [[], [an+dat]]).
verb(anlocken, haben, [[acc]]).
verb('anlügen', haben, [[acc]]).
verb(anmachen, haben, [[opt(dat), acc]]).
verb(anmalen, haben, [[acc]]).
verb(anmelden, haben, [[refl, opt('für'+acc)], [refl, zu+dat], [refl, bei+dat], [acc, opt('für'+acc)], [acc, zu+dat], [acc, bei+dat]]).
verb(anmerken, haben, [[acc], [clause], [dat, acc], [dat, clause], [zu+dat, acc], [zu+dat, clause]]).
verb(anmieten, haben, [[acc]]).
verb('annähern', haben, [[refl, opt(dat)], [refl, an+acc], [acc, dat]]).
verb(annehmen, haben, [[opt(acc)], [clause], [zu], [refl, gen]]).
verb(anordnen, haben, [[acc], [clause], [zu]]).
verb(anpacken, haben, [[opt(acc)]]).
verb(anpassen, haben, [[refl, opt(an+acc)], [refl, dat], [acc, opt(an+acc)], [dat, acc]]).
verb(anpflanzen, haben, [[acc]]).
verb(anprangern, haben, [[acc], [clause]]).
verb(anpreisen, haben, [[opt(dat), acc], [acc, als]]).
verb(anprobieren, haben, [[opt(acc)]]).
verb(anrechnen, haben, [[opt(dat), acc], [acc, auf+acc]]).
verb(anreden, haben, [[acc, opt(mit+dat)]]).
verb(anregen, haben, [[opt(acc), zu+dat], [acc], [clause], [zu], [acc, zu]]).
verb(anreisen, sein, [[opt(direction)]]).
verb(anrichten, haben, [[opt(acc)]]).
verb(anrufen, haben, [[opt(acc)], [bei+dat]]).
verb(ansagen, haben, [[opt(dat), acc], [opt(dat), clause], [refl]]).
verb(ansammeln, haben, [[acc], [refl]]).
verb(anschaffen, haben, [[refl_dat, acc], [acc]]).
verb(anschalten, haben, [[opt(acc)], [refl]]).
verb(anschauen, haben, [[acc], [refl_dat, acc], [refl_dat, clause]]).
verb('anschließen', haben, [[acc, opt(an+acc)], [refl, opt(dat)], [refl, an+acc], [an+acc]]).
verb(anschnallen, haben, [[refl], [acc]]).
verb(anschneiden, haben, [[acc]]).
verb(anschreiben, haben, [[acc]]).
verb(anschreien, haben, [[acc]]).
verb(anschwellen, sein, [[]]).
verb(ansehen, haben, [[acc], [refl_dat, acc], [acc, als], [acc, 'für'+acc], [dat, acc], [dat, clause]]).
verb(ansetzen, haben, [[acc, opt(direction)], [zu+dat], [bei+dat]]).
verb(ansiedeln, haben, [[refl, opt(place)], [acc, opt(place)]]).
verb(anspannen, haben, [[acc], [refl]]).
verb(anspielen, haben, [[auf+acc], [acc]]).
verb(anspornen, haben, [[opt(acc), opt(zu+dat)], [acc, zu]]).
verb(ansprechen, haben, [[acc], [acc, auf+acc], [acc, mit+dat], [auf+acc]]).
verb(anspringen, motion, [[], [acc], [auf+acc]]).
verb(anstarren, haben, [[acc]]).
verb(anstecken, haben, [[opt(acc), opt(mit+dat)], [refl, opt(bei+dat)], [refl, mit+dat], [dat, acc]]).
verb(anstehen, either, [[], ['für'+acc], [nach+dat]]).
verb(ansteigen, sein, [[], [um+acc], [auf+acc]]).
verb(anstellen, haben, [[acc], [refl, opt(adjective)], [refl, place], [acc, als], [acc, mit+dat]]).
verb(ansteuern, haben, [[acc]]).
verb(anstiften, haben, [[opt(acc), opt(zu+dat)], [acc, zu]]).
verb('anstoßen', either, [[opt(auf+acc), opt(mit+dat)], [acc]]).
verb(anstreben, haben, [[acc], [zu]]).
verb(anstreichen, haben, [[acc]]).
verb(anstrengen, haben, [[refl], [acc], [refl, zu]]).
verb(ansuchen, haben, [[um+acc]]).
verb(antreffen, haben, [[acc, opt(adjective)], [acc, place]]).
verb(antreiben, haben, [[acc, opt(zu+dat)], [acc, zu]]).
verb(antreten, motion, [[acc], [], [gegen+acc], [zu+dat]]).
verb(antun, haben, [[dat, acc], [refl_dat, acc]]).
verb(antworten, haben, [[opt(dat), opt(auf+acc)], [opt(dat), clause], [opt(dat), acc], [acc, auf+acc]]).
verb(anvertrauen, haben, [[dat, acc], [dat, clause], [refl, dat]]).
verb(anwachsen, sein, [[], [um+acc], [auf+acc]]).
verb(anweisen, haben, [[acc, zu], [acc], [dat, acc]]).
verb(anwenden, haben, [[acc, opt(auf+acc)]]).
verb(anwerben, haben, [[acc]]).
verb(anzahlen, haben, [[acc]]).
verb(anzeigen, haben, [[opt(dat), acc], [opt(dat), clause], [acc, wegen+gen]]).
verb(anzetteln, haben, [[acc]]).
verb(anziehen, haben, [[acc], [refl, opt(adjective)], [refl_dat, acc], [dat, acc]]).
verb('anzünden', haben, [[opt(dat), acc]]).
verb(anzweifeln, haben, [[acc], [clause]]).
verb(appellieren, haben, [[an+acc, opt(zu)]]).
verb(applaudieren, haben, [[opt(dat)]]).
verb(arbeiten, haben, [[], [an+dat], [als], ['für'+acc], [mit+dat], [refl, direction], [refl, adjective]]).
verb('ärgern', haben, [[refl, opt('über'+acc)], [refl, clause], [acc]]).
verb(argumentieren, haben, [[opt(clause)], [mit+dat], ['für'+acc], [gegen+acc]]).
verb(arrangieren, haben, [[opt(dat), acc]]).
verb(assistieren, haben, [[opt(dat)]]).
verb(assoziieren, haben, [[acc, opt(mit+dat)]]).
verb(atmen, haben, [[opt(acc)]]).
verb(attackieren, haben, [[acc]]).
verb(attestieren, haben, [[opt(dat), acc], [opt(dat), clause], [opt(dat), zu]]).
verb(aufarbeiten, haben, [[acc]]).
verb(aufatmen, haben, [[]]).
verb(aufbauen, haben, [[acc], [refl_dat, acc], [opt(acc), auf+acc], [refl], [opt(acc), auf+dat]]).
verb(aufbereiten, haben, [[acc]]).
verb(aufbessern, haben, [[acc]]).
verb(aufbewahren, haben, [[opt(dat), acc, opt(place)]]).
verb(aufblasen, haben, [[opt(dat), acc]]).
verb(aufbleiben, sein, [[opt(place)]]).
verb(aufblicken, haben, [[opt(direction)]]).
verb('aufblühen', sein, [[]]).
verb(aufbrauchen, haben, [[acc]]).
verb(aufbrechen, motion, [[opt(direction)], [acc]]).
verb(aufbringen, haben, [[acc, opt('für'+acc)], [acc, gegen+acc]]).
verb(aufdecken, haben, [[acc]]).
verb('aufdrängen', haben, [[dat, acc], [refl, opt(dat)]]).
verb(aufdrehen, haben, [[opt(dat), acc]]).
verb(auferlegen, haben, [[dat, acc]]).
verb(auferstehen, sein, [[]]).
verb(aufessen, haben, [[opt(acc)]]).
verb(auffallen, sein, [[opt(dat)], [durch+acc]]).
verb(auffangen, haben, [[acc]]).
verb(auffassen, haben, [[acc, als], [acc, adjective]]).
verb(auffinden, haben, [[acc, opt(adjective)], [acc, place]]).
verb(auffliegen, sein, [[opt(direction)]]).
verb(auffordern, haben, [[acc, zu+dat], [acc, zu], [zu+dat], [zu], [acc]]).
verb(auffressen, haben, [[acc]]).
verb(auffrischen, haben, [[acc]]).
verb('aufführen', haben, [[acc], [refl, adjective]]).
verb('auffüllen', haben, [[opt(dat), acc], [acc, mit+dat]]).
verb(aufgeben, haben, [[opt(dat), opt(acc)], [zu]]).
verb(aufgehen, sein, [[], [dat], [in+dat]]).
verb(aufgreifen, haben, [[acc]]).
verb(aufhaben, haben, [[acc]]).
verb(aufhalten, haben, [[refl, place], [opt(dat), acc], [refl, mit+dat]]).
verb('aufhängen', haben, [[acc, opt(place)], [refl]]).
verb(aufheben, haben, [[opt(dat), acc], [refl]]).
verb(aufheitern, haben, [[acc]]).
verb(aufholen, haben, [[opt(acc)]]).
verb('aufhören', haben, [[opt(mit+dat)], [zu]]).
verb(aufkaufen, haben, [[acc]]).
verb('aufklären', haben, [[acc, opt('über'+acc)], [opt('über'+acc)]]).
verb(aufkommen, sein, [[], ['für'+acc]]).
verb(aufladen, haben, [[opt(dat), acc], [refl]]).
verb(aufleben, sein, [[]]).
verb(auflegen, haben, [[opt(acc)]]).
verb(auflehnen, haben, [[refl, opt(gegen+acc)]]).
verb(aufleuchten, haben, [[]]).
verb(auflisten, haben, [[acc], [clause]]).
verb(auflockern, haben, [[acc]]).
verb('auflösen', haben, [[acc], [refl]]).
verb(aufmachen, haben, [[opt(dat), opt(acc)], [refl, opt(direction)]]).
verb(aufmuntern, haben, [[acc]]).
verb(aufnehmen, haben, [[acc], [acc, in+acc], [acc, direction], [acc, als], [acc, mit+dat]]).
verb(aufopfern, haben, [[refl, opt('für'+acc)]]).
verb(aufpassen, haben, [[opt(auf+acc)], [clause], [zu]]).
verb(aufpumpen, haben, [[acc]]).
verb(aufraffen, haben, [[refl, opt(zu+dat)], [refl, zu]]).
verb('aufräumen', haben, [[opt(dat), opt(acc)], [mit+dat]]).
verb(aufrechterhalten, haben, [[acc]]).
verb(aufregen, haben, [[refl, opt('über'+acc)], [acc]]).
verb('aufreißen', motion, [[acc], []]).
verb(aufrichten, haben, [[acc], [refl]]).
verb(aufrufen, haben, [[acc], [opt(acc), zu+dat], [opt(acc), zu]]).
verb('aufrüsten', haben, [[opt(acc)]]).
verb(aufsagen, haben, [[opt(dat), acc]]).
verb(aufsammeln, haben, [[acc]]).
verb(aufschauen, haben, [[opt(direction)]]).
verb(aufschieben, haben, [[acc]]).
verb(aufschlagen, either, [[acc], [opt(place)], [refl_dat, acc]]).
verb('aufschließen', haben, [[opt(dat), opt(acc)]]).
verb(aufschneiden, haben, [[opt(dat), acc]]).
verb(aufschreiben, haben, [[opt(dat), acc], [opt(dat), clause], [refl_dat, acc], [refl_dat, clause]]).
verb(aufsetzen, haben, [[opt(dat), acc], [refl_dat, acc], [refl], []]).
verb(aufsperren, haben, [[opt(dat), opt(acc)]]).
verb(aufspringen, sein, [[opt(direction)]]).
verb('aufspüren', haben, [[acc]]).
verb(aufstehen, sein, [[]]).
verb(aufsteigen, sein, [[opt(direction)], [zu+dat]]).
verb(aufstellen, haben, [[acc, opt(place)], [refl, opt(place)], [acc, als]]).
verb(aufstocken, haben, [[acc, opt(um+acc)], [acc, auf+acc]]).
verb(aufsuchen, haben, [[acc]]).
verb(auftauchen, sein, [[opt(place)]]).
verb(auftauen, motion, [[acc], []]).
verb(aufteilen, haben, [[acc, opt(in+acc)], [refl, opt(in+acc)], [acc, auf+acc], [acc, unter+dat]]).
verb(auftragen, haben, [[acc, opt(auf+acc)], [dat, zu], [dat, acc]]).
verb(auftreiben, haben, [[acc]]).
verb(auftreten, sein, [[opt(place)], [als], [adjective]]).
verb(aufwachen, sein, [[]]).
verb(aufwachsen, sein, [[opt(place)]]).
verb('aufwärmen', haben, [[opt(dat), acc], [refl]]).
verb(aufwecken, haben, [[acc], [acc, in+dat], [acc, bei+dat]]).
verb(aufweisen, haben, [[acc]]).
verb(aufwenden, haben, [[acc, opt('für'+acc)]]).
verb(aufwerfen, haben, [[acc]]).
verb(aufwerten, haben, [[acc]]).
verb('aufzählen', haben, [[opt(dat), acc], [opt(dat), clause]]).
verb(aufzeichnen, haben, [[opt(dat), acc]]).
verb(aufzeigen, haben, [[opt(dat), acc], [opt(dat), clause]]).
verb(aufziehen, motion, [[acc], []]).
verb(aufzwingen, haben, [[dat, acc]]).
verb(ausarbeiten, haben, [[acc]]).
verb(ausarten, sein, [[]]).
verb(ausatmen, haben, [[opt(acc)]]).
verb(ausbauen, haben, [[acc, opt(zu+dat)]]).
verb(ausbessern, haben, [[acc]]).
verb(ausbeuten, haben, [[acc]]).
verb(ausbilden, haben, [[opt(acc)], [acc, zu+dat], [acc, als]]).
verb(ausbleiben, sein, [[]]).
verb(ausblenden, haben, [[acc], [clause]]).
verb(ausbrechen, sein, [[], [aus+dat], [in+acc]]).
verb(ausbreiten, haben, [[refl, opt(direction)], [acc, opt(place)]]).
verb(ausbremsen, haben, [[acc]]).
verb(auschecken, haben, [[]]).
verb(ausdehnen, haben, [[acc, opt(auf+acc)], [refl, opt(auf+acc)], [refl, 'über'+acc], [refl, zu+dat]]).
verb(ausdenken, haben, [[refl_dat, acc], [refl_dat, clause]]).
verb(ausdrucken, haben, [[opt(dat), acc]]).
verb('ausdrücken', haben, [[opt(dat), acc], [opt(dat), clause], [refl, opt(adjective)]]).
verb(auseinandergehen, sein, [[]]).
verb(auseinanderhalten, haben, [[acc]]).
verb(auseinandernehmen, haben, [[acc]]).
verb(auseinandersetzen, haben, [[refl, mit+dat]]).
verb(ausfahren, motion, [[opt(acc)]]).
verb(ausfallen, sein, [[], [adjective], [dat]]).
verb(ausflippen, sein, [[]]).
verb(ausfragen, haben, [[acc, opt('über'+acc)], [acc, nach+dat]]).
verb('ausführen', haben, [[acc], [clause]]).
verb('ausfüllen', haben, [[opt(dat), acc]]).
verb(ausgeben, haben, [[acc, opt('für'+acc)], [acc, an+acc], [dat, acc], [refl, als], [refl, 'für'+acc]]).
verb(ausgehen, sein, [[von+dat], [opt(dat), opt(adjective)]]).
verb(ausgleichen, haben, [[opt(acc)], [acc, durch+acc]]).
verb(ausgraben, haben, [[acc]]).
verb(ausgrenzen, haben, [[acc]]).
verb(aushalten, haben, [[acc], [zu], [clause]]).
verb(aushandeln, haben, [[acc], [clause], [acc, mit+dat]]).
verb('aushändigen', haben, [[opt(dat), acc]]).
verb(ausharren, haben, [[]]).
verb(aushelfen, haben, [[opt(dat), opt(mit+dat)]]).
verb(ausholen, haben, [[]]).
verb(auskennen, haben, [[refl, opt(place)], [refl, mit+dat]]).
verb(ausklammern, haben, [[acc]]).
verb(ausklingen, sein, [[]]).
verb(auskommen, sein, [[mit+dat], [ohne+acc], [adjective]]).
verb(auslachen, haben, [[acc]]).
verb(ausladen, haben, [[acc]]).
verb(auslagern, haben, [[acc]]).
verb(auslassen, haben, [[acc], [acc, an+dat], [refl, 'über'+acc]]).
verb(auslaufen, sein, [[]]).
verb(ausleben, haben, [[acc], [refl]]).
verb(ausleeren, haben, [[acc], [refl]]).
verb(auslegen, haben, [[opt(dat), acc], [acc, als], [acc, mit+dat], [acc, auf+acc]]).
verb(ausleihen, haben, [[opt(dat), acc], [refl_dat, acc, opt(von+dat)], [acc, von+dat], [acc, an+acc]]).
verb(ausliefern, haben, [[opt(dat), acc], [acc, an+acc]]).
verb(ausloggen, haben, [[refl]]).
verb('auslöschen', haben, [[acc]]).
verb('auslösen', haben, [[acc]]).
verb(ausmachen, haben, [[acc], [dat, acc], [mit+dat, acc], [mit+dat, clause], [mit+dat, zu], [clause], [zu]]).
verb(ausmalen, haben, [[refl_dat, acc], [refl_dat, clause], [opt(dat), acc]]).
verb(ausmisten, haben, [[opt(acc)]]).
verb(ausnehmen, haben, [[acc, opt(von+dat)]]).
verb(ausnutzen, haben, [[acc]]).
verb(auspacken, haben, [[opt(dat), opt(acc)], [refl_dat, acc]]).
verb(ausprobieren, haben, [[acc], [clause]]).
verb(ausradieren, haben, [[acc]]).
verb(ausrasten, sein, [[]]).
verb(ausrauben, haben, [[acc]]).
verb('ausräumen', haben, [[acc]]).
verb(ausrechnen, haben, [[acc], [clause], [refl_dat, acc], [refl_dat, clause]]).
verb(ausreden, haben, [[], [dat, acc]]).
verb(ausreichen, haben, [[opt(dat)], ['für'+acc], [zu+dat]]).
verb(ausreisen, sein, [[opt(direction)]]).
verb('ausreißen', motion, [[opt(dat), acc], []]).
verb(ausrichten, haben, [[dat, acc], [dat, clause], [acc], [acc, auf+acc], [acc, nach+dat], [acc, an+dat]]).
verb(ausrotten, haben, [[acc]]).
verb(ausrufen, haben, [[acc], [clause]]).
verb(ausruhen, haben, [[refl, opt(von+dat)], [], [acc]]).
verb('ausrüsten', haben, [[acc, opt(mit+dat)]]).
verb(ausrutschen, sein, [[]]).
verb(aussagen, haben, [[opt(acc)], [clause], [acc, 'über'+acc], [gegen+acc]]).
verb(ausschalten, haben, [[opt(acc)], [refl]]).
verb(ausschauen, haben, [[adjective], [nach+dat]]).
verb(ausscheiden, motion, [[opt(aus+dat)], [acc]]).
verb(ausschlafen, haben, [[], [refl], [acc]]).
verb(ausschlagen, haben, [[opt(dat), acc], []]).
verb('ausschließen', haben, [[acc, opt(von+dat)], [acc, aus+dat], [clause], [zu]]).
verb(ausschneiden, haben, [[acc]]).
verb('ausschöpfen', haben, [[acc]]).
verb(ausschreiben, haben, [[acc]]).
verb('ausschütten', haben, [[acc]]).
verb(aussehen, haben, [[adjective], [nach+dat], [als]]).
verb('äußern', haben, [[acc], [clause], [refl, opt(zu+dat)], [refl, 'über'+acc], [refl, in+dat]]).
verb(aussetzen, haben, [[acc], [dat, acc], [opt(mit+dat)], [acc, an+dat]]).
verb(aussortieren, haben, [[acc]]).
verb(ausspannen, haben, [[opt(acc)]]).
verb(aussperren, haben, [[opt(acc)]]).
verb(ausspielen, haben, [[acc, opt(gegen+acc)]]).
verb(ausspionieren, haben, [[acc]]).
verb(aussprechen, haben, [[opt(dat), acc], [refl, 'für'+acc], [refl, gegen+acc], [refl, opt(mit+dat)], []]).
verb(ausstatten, haben, [[acc, opt(mit+dat)]]).
verb(ausstehen, haben, [[], [acc]]).
verb(aussteigen, sein, [[opt(aus+dat)]]).
verb(ausstellen, haben, [[opt(dat), acc], []]).
verb(aussterben, sein, [[]]).
verb('ausstoßen', haben, [[acc, opt(aus+dat)]]).
verb(ausstrahlen, haben, [[acc], [auf+acc]]).
verb(aussuchen, haben, [[opt(dat), acc], [refl_dat, acc], [refl_dat, clause]]).
verb(austauschen, haben, [[acc], [acc, gegen+acc], [acc, mit+dat], [refl, opt(mit+dat), opt('über'+acc)]]).
verb(austeilen, haben, [[opt(dat), opt(acc)], [acc, an+acc]]).
verb(austoben, haben, [[refl]]).
verb(austragen, haben, [[acc]]).
verb(austreten, sein, [[opt(aus+dat)]]).
verb(austricksen, haben, [[acc]]).
verb(austrinken, haben, [[opt(acc)]]).
verb(austrocknen, motion, [[acc], []]).
verb('ausüben', haben, [[acc, opt(auf+acc)]]).
verb(ausverkaufen, haben, [[acc]]).
verb('auswählen', haben, [[opt(acc)], [refl_dat, acc], [acc, aus+dat]]).
verb(auswandern, sein, [[opt(direction)]]).
verb(auswechseln, haben, [[acc, opt(gegen+acc)]]).
verb(ausweichen, sein, [[opt(dat)], [auf+acc], [direction]]).
verb(ausweisen, haben, [[acc, opt(aus+dat)], [refl], [acc, als]]).
verb(ausweiten, haben, [[acc, opt(auf+acc)], [refl, opt(auf+acc)], [refl, 'über'+acc], [refl, zu+dat]]).
verb(auswerten, haben, [[acc]]).
verb(auswirken, haben, [[refl, opt(auf+acc)], [refl, adjective]]).
verb(auszahlen, haben, [[opt(dat), acc], [refl, opt('für'+acc)]]).
verb(auszeichnen, haben, [[acc, opt(mit+dat)], [acc, 'für'+acc], [refl, opt(durch+acc)]]).
verb(ausziehen, motion, [[opt(aus+dat)], [refl], [acc], [refl_dat, acc], [dat, acc]]).
verb(automatisieren, haben, [[acc]]).
verb(backen, haben, [[opt(dat), opt(acc)], [refl_dat, acc]]).
verb(baden, haben, [[opt(acc), opt(place)]]).
verb(bangen, haben, [[um+acc]]).
verb(bannen, haben, [[acc]]).
verb(basieren, haben, [[auf+dat]]).
verb(basteln, haben, [[opt(dat), opt(acc)], [refl_dat, acc]]).
verb(bauen, haben, [[opt(dat), opt(acc)], [an+dat], [auf+acc]]).
verb(beabsichtigen, haben, [[acc], [zu]]).
verb(beachten, haben, [[acc], [clause]]).
verb(beanspruchen, haben, [[acc, opt('für'+acc)]]).
verb(beanstanden, haben, [[acc], [clause]]).
verb(beantragen, haben, [[acc], [zu], [clause], [acc, bei+dat]]).
verb(beantworten, haben, [[opt(dat), acc]]).
verb(bearbeiten, haben, [[acc]]).
verb(beaufsichtigen, haben, [[acc]]).
verb(beauftragen, haben, [[acc, opt(mit+dat)], [acc, zu]]).
verb(beben, haben, [[], [vor+dat], [um+acc], [dat]]).
verb(bedanken, haben, [[refl, opt(bei+dat), opt('für'+acc)]]).
verb(bedauern, haben, [[opt(acc)], [clause], [zu]]).
verb(bedecken, haben, [[acc, opt(mit+dat)]]).
verb(bedenken, haben, [[acc], [clause], [acc, mit+dat]]).
verb(bedeuten, haben, [[opt(dat), acc], [clause], [zu]]).
verb(bedienen, haben, [[opt(acc)], [refl, opt(gen)]]).
verb(bedingen, haben, [[acc], [clause]]).
verb('bedrängen', haben, [[acc]]).
verb(bedrohen, haben, [[acc, opt(mit+dat)]]).
verb('bedürfen', haben, [[gen]]).
verb(beeilen, haben, [[refl, opt(mit+dat)], [refl, zu]]).
verb(beeindrucken, haben, [[opt(acc)]]).
verb(beeinflussen, haben, [[acc]]).
verb('beeinträchtigen', haben, [[acc]]).
verb(beenden, haben, [[acc]]).
verb(beerdigen, haben, [[acc]]).
verb('befähigen', haben, [[acc, zu+dat], [acc, zu]]).
verb(befahren, haben, [[acc]]).
verb(befallen, haben, [[acc]]).
verb(befassen, haben, [[refl, mit+dat]]).
verb(befehlen, haben, [[opt(dat), acc], [opt(dat), zu], [opt(dat), clause]]).
verb(befestigen, haben, [[acc, opt(place)]]).
verb(befinden, haben, [[refl, place], [acc, 'für'+acc], ['über'+acc], [clause]]).
verb(befolgen, haben, [[acc]]).
verb('befördern', haben, [[acc, opt(direction)], [acc, zu+dat]]).
verb(befragen, haben, [[acc, opt(zu+dat)], [acc, 'über'+acc], [acc, nach+dat], [acc, clause]]).
verb(befreien, haben, [[acc, opt(von+dat)], [acc, aus+dat]]).
verb(befriedigen, haben, [[opt(acc)]]).
verb(befristen, haben, [[acc, opt(auf+acc)]]).
verb('befüllen', haben, [[acc]]).
verb('befürchten', haben, [[acc], [clause], [zu]]).
verb('befürworten', haben, [[acc], [clause]]).
verb(begeben, haben, [[refl, direction]]).
verb(begegnen, sein, [[dat], [refl_dat]]).
verb(begehen, haben, [[acc]]).
verb(begehren, haben, [[acc]]).
verb(begeistern, haben, [[opt(acc)], [refl, 'für'+acc], [acc, 'für'+acc]]).
verb(beginnen, haben, [[opt(mit+dat)], [acc], [zu], [acc, mit+dat]]).
verb(beglaubigen, haben, [[acc]]).
verb(begleichen, haben, [[acc]]).
verb(begleiten, haben, [[acc, opt(direction)]]).
verb('begnügen', haben, [[refl, mit+dat]]).
verb(begraben, haben, [[acc]]).
verb(begreifen, haben, [[opt(acc)], [clause], [acc, als]]).
verb(begrenzen, haben, [[acc, opt(auf+acc)]]).
verb('begründen', haben, [[opt(dat), acc], [opt(dat), clause], [acc, mit+dat]]).
verb('begrüßen', haben, [[opt(acc)], [clause]]).
verb('begünstigen', haben, [[acc]]).
verb(begutachten, haben, [[acc]]).
verb(behagen, haben, [[dat]]).
verb(behalten, haben, [[acc], [acc, place], [acc, 'für'+acc]]).
verb(behandeln, haben, [[opt(acc)], [acc, adjective], [acc, als]]).
verb(beharren, haben, [[auf+dat]]).
verb(behaupten, haben, [[acc], [clause], [zu], [refl, opt(gegen+acc)], [von+dat, acc], [von+dat, clause]]).
verb(beheben, haben, [[acc]]).
verb(beherbergen, haben, [[acc]]).
verb(beherrschen, haben, [[acc], [refl]]).
verb(behindern, haben, [[acc, opt(bei+dat)], [acc, an+dat]]).
verb(beibehalten, haben, [[acc]]).
verb(beibringen, haben, [[dat, acc], [dat, zu], [dat, clause], [dat, inf]]).
verb(beichten, haben, [[opt(dat), opt(acc)], [opt(dat), clause]]).
verb('beifügen', haben, [[opt(dat), acc]]).
verb(beikommen, sein, [[dat]]).
verb(beilegen, haben, [[opt(dat), acc]]).
verb(beiliegen, haben, [[opt(dat)]]).
verb(beimessen, haben, [[dat, acc]]).
verb(beinhalten, haben, [[acc], [clause]]).
verb('beißen', haben, [[opt(acc)], [direction], [acc, direction], [dat, direction], [refl, direction], [refl_dat, direction]]).
verb(beistehen, haben, [[opt(dat)]]).
verb(beisteuern, haben, [[opt(acc), opt(zu+dat)]]).
verb(beitragen, haben, [[opt(acc), zu+dat], []]).
verb(beitreten, sein, [[opt(dat)]]).
verb(beiwohnen, haben, [[dat]]).
verb(bejahen, haben, [[acc], [clause]]).
verb('bekämpfen', haben, [[acc]]).
verb(bekanntgeben, haben, [[acc], [clause]]).
verb(bekanntmachen, haben, [[acc], [clause], [acc, mit+dat]]).
verb(bekanntwerden, sein, [[]]).
verb(bekennen, haben, [[acc], [clause], [refl, zu+dat], [refl, adjective]]).
verb(beklagen, haben, [[refl, opt(bei+dat), opt('über'+acc)], [acc], [clause], [refl, clause]]).
verb(bekommen, haben, [[acc, opt(von+dat)], [acc, adjective], [acc, zu], [acc, direction]]).
verb('bekräftigen', haben, [[acc], [clause]]).
verb(bekunden, haben, [[opt(dat), acc]]).
verb(beladen, haben, [[acc, opt(mit+dat)]]).
verb(belagern, haben, [[acc]]).
verb(belassen, haben, [[acc, bei+dat], [acc, place]]).
verb(belasten, haben, [[opt(acc)], [acc, mit+dat]]).
verb('belästigen', haben, [[acc, opt(mit+dat)]]).
verb(belaufen, haben, [[refl, auf+acc]]).
verb(beleben, haben, [[acc], [refl]]).
verb(belegen, haben, [[acc], [clause], [acc, mit+dat]]).
verb(belehren, haben, [[acc, opt('über'+acc)], [acc, gen]]).
verb(beleidigen, haben, [[opt(acc)]]).
verb(beleuchten, haben, [[acc]]).
verb(beliefern, haben, [[acc, opt(mit+dat)]]).
verb(bellen, haben, [[]]).
verb(belohnen, haben, [[acc, opt('für'+acc)], [acc, mit+dat], [acc, wegen+gen]]).
verb('belügen', haben, [[acc]]).
verb('bemächtigen', haben, [[refl, gen]]).
verb(bemalen, haben, [[acc]]).
verb('bemängeln', haben, [[acc], [clause]]).
verb(bemerken, haben, [[acc], [clause]]).
verb(bemitleiden, haben, [[acc]]).
verb('bemühen', haben, [[refl, opt(um+acc)], [refl, zu], [acc]]).
verb(benachrichtigen, haben, [[acc, opt('über'+acc)], [acc, von+dat], [acc, clause]]).
verb(benachteiligen, haben, [[acc]]).
verb(benehmen, haben, [[refl, opt(adjective)]]).
verb(beneiden, haben, [[acc, opt(um+acc)]]).
verb(benennen, haben, [[acc], [acc, nach+dat], [acc, als]]).
verb(benoten, haben, [[acc]]).
verb('benötigen', haben, [[acc]]).
verb(benutzen, haben, [[acc], [acc, als], [acc, 'für'+acc], [acc, zu+dat]]).
verb('benützen', haben, [[acc], [acc, als], [acc, 'für'+acc], [acc, zu+dat]]).
verb(beobachten, haben, [[opt(acc)], [clause], [acc, bei+dat]]).
verb(beraten, haben, [[acc], [acc, bei+dat], [acc, in+dat], [acc, 'über'+acc], [opt('über'+acc)], [refl, opt(mit+dat)]]).
verb(berauben, haben, [[acc, opt(gen)]]).
verb(berechnen, haben, [[acc], [clause], [dat, acc]]).
verb(berechtigen, haben, [[opt(acc), zu+dat], [acc, zu]]).
verb(bereden, haben, [[acc]]).
verb(bereichern, haben, [[acc], [refl, opt(an+dat)]]).
verb(bereinigen, haben, [[acc]]).
verb(bereisen, haben, [[acc]]).
verb(bereiten, haben, [[opt(dat), acc]]).
verb(bereithalten, haben, [[opt(dat), acc]]).
verb(bereitliegen, either, [[opt(dat)]]).
verb(bereitstehen, either, [[opt(dat)]]).
verb(bereitstellen, haben, [[opt(dat), acc]]).
verb(bereuen, haben, [[acc], [clause], [zu]]).
verb(bergen, haben, [[acc]]).
verb(berichten, haben, [[opt(dat), 'über'+acc], [opt(dat), von+dat], [opt(dat), opt(acc)], [opt(dat), clause], [opt(dat), acc, 'über'+acc], [opt(dat), acc, von+dat]]).
verb(berichtigen, haben, [[acc]]).
verb('berücksichtigen', haben, [[acc], [clause]]).
verb(berufen, haben, [[refl, auf+acc], [acc, zu+dat], [acc, direction]]).
verb(beruhen, haben, [[auf+dat]]).
verb(beruhigen, haben, [[opt(acc)], [refl]]).
verb('berühren', haben, [[opt(acc)]]).
verb(besagen, haben, [[acc], [clause]]).
verb('besänftigen', haben, [[acc]]).
verb(besaufen, haben, [[refl]]).
verb('beschädigen', haben, [[acc]]).
verb(beschaffen, haben, [[opt(dat), opt(acc)], [refl_dat, acc]]).
verb('beschäftigen', haben, [[refl, opt(mit+dat)], [acc, opt(mit+dat)]]).
verb(bescheinigen, haben, [[opt(dat), acc], [opt(dat), clause], [opt(dat), zu]]).
verb(beschenken, haben, [[acc, opt(mit+dat)]]).
verb(bescheren, haben, [[dat, acc]]).
verb(beschimpfen, haben, [[acc, opt(als)]]).
verb(beschlagnahmen, haben, [[acc]]).
verb(beschleunigen, haben, [[opt(acc)]]).
verb('beschließen', haben, [[acc], [zu], [clause]]).
verb('beschönigen', haben, [[acc]]).
verb('beschränken', haben, [[refl, auf+acc], [acc, opt(auf+acc)]]).
verb(beschreiben, haben, [[opt(dat), acc], [opt(dat), clause], [acc, als]]).
verb(beschreiten, haben, [[acc]]).
verb(beschriften, haben, [[acc]]).
verb(beschuldigen, haben, [[acc], [acc, gen], [acc, zu]]).
verb('beschützen', haben, [[acc, opt(vor+dat)]]).
verb(beschweren, haben, [[refl, opt(bei+dat), opt('über'+acc)], [refl, clause], [acc]]).
verb(beseitigen, haben, [[acc]]).
verb(besetzen, haben, [[acc, opt(mit+dat)]]).
verb(besichtigen, haben, [[acc]]).
verb(besiedeln, haben, [[acc]]).
verb(besiegen, haben, [[acc]]).
verb(besinnen, haben, [[refl, opt(auf+acc)], [refl, gen]]).
verb(besitzen, haben, [[acc]]).
verb(besorgen, haben, [[opt(dat), acc], [refl_dat, acc]]).
verb(besprechen, haben, [[acc], [clause], [mit+dat, acc], [mit+dat, clause], [refl, opt(mit+dat)]]).
verb(bessern, haben, [[acc], [refl]]).
verb('bestärken', haben, [[acc, opt(in+dat)]]).
verb('bestätigen', haben, [[opt(dat), acc], [opt(dat), clause], [opt(dat), zu], [refl], [acc, in+dat], [acc, als]]).
verb(bestaunen, haben, [[acc]]).
verb(bestechen, haben, [[acc]]).
verb(bestehen, haben, [[opt(acc)], [aus+dat], [auf+acc], [auf+dat], [in+dat]]).
verb(bestehlen, haben, [[acc]]).
verb(besteigen, haben, [[acc]]).
verb(bestellen, haben, [[opt(dat), opt(acc)], [refl_dat, acc], [acc, direction], [dat, clause]]).
verb(besteuern, haben, [[acc]]).
verb(bestimmen, haben, [[acc], [clause], [opt('über'+acc)], [acc, zu+dat], [acc, 'für'+acc], [acc, als]]).
verb(bestrafen, haben, [[acc, opt('für'+acc)], [acc, mit+dat], [acc, wegen+gen]]).
verb(bestreiten, haben, [[acc], [clause], [zu]]).
verb(besuchen, haben, [[acc]]).
verb('betätigen', haben, [[acc]]).
verb('betäuben', haben, [[acc]]).
verb(beteiligen, haben, [[refl, opt(an+dat)], [acc, an+dat]]).
verb(beten, haben, [[opt(acc)], ['für'+acc], [zu+dat], [um+acc], [clause]]).
verb(beteuern, haben, [[opt(dat), acc], [opt(dat), clause], [opt(dat), zu]]).
verb(betonen, haben, [[acc], [clause]]).
verb(betrachten, haben, [[acc], [acc, als]]).
verb(betragen, haben, [[acc], [refl, adjective]]).
verb(betreffen, haben, [[acc]]).
verb(betreiben, haben, [[acc]]).
verb(betreten, haben, [[acc]]).
verb(betreuen, haben, [[acc]]).
verb(betrinken, haben, [[refl]]).
verb('betrügen', haben, [[opt(acc)], [acc, um+acc], [acc, mit+dat]]).
verb(betteln, haben, [[opt(um+acc)]]).
verb(beugen, haben, [[refl, direction], [acc], [refl, opt(dat)]]).
verb(beunruhigen, haben, [[opt(acc)]]).
verb(beurteilen, haben, [[acc], [clause], [acc, nach+dat], [acc, als]]).
verb(bevormunden, haben, [[acc]]).
verb(bevorstehen, either, [[opt(dat)]]).
verb(bevorzugen, haben, [[acc], [zu]]).
verb(bewachen, haben, [[acc]]).
verb(bewaffnen, haben, [[acc, opt(mit+dat)]]).
verb(bewahren, haben, [[acc, opt(vor+dat)], [refl_dat, acc]]).
verb('bewähren', haben, [[refl, opt(als)]]).
verb('bewältigen', haben, [[acc]]).
verb(bewegen, haben, [[refl, opt(direction)], [acc, opt(direction)], [acc, zu+dat], [acc, zu]]).
verb(beweisen, haben, [[opt(dat), acc], [opt(dat), clause], [refl]]).
verb(bewerben, haben, [[refl, opt(um+acc)], [refl, 'für'+acc], [refl, bei+dat], [refl, auf+acc], [refl, als], [acc]]).
verb(bewerkstelligen, haben, [[acc]]).
verb(bewerten, haben, [[acc], [acc, als], [acc, mit+dat]]).
verb(bewilligen, haben, [[opt(dat), acc]]).
verb(bewirken, haben, [[acc], [clause]]).
verb(bewirten, haben, [[acc]]).
verb(bewirtschaften, haben, [[acc]]).
verb(bewohnen, haben, [[acc]]).
verb(bewundern, haben, [[acc], [clause], [acc, 'für'+acc], [acc, wegen+gen], [acc, an+dat]]).
verb(bezahlen, haben, [[opt(dat), opt(acc)], [opt(acc), 'für'+acc]]).
verb(bezeichnen, haben, [[acc, als], [acc, opt(mit+dat)]]).
verb(bezeugen, haben, [[acc], [clause]]).
verb(bezichtigen, haben, [[acc], [acc, gen], [acc, zu]]).
verb(beziehen, haben, [[refl, auf+acc], [acc, opt(auf+acc)], [acc, von+dat], [acc, aus+dat], [acc, mit+dat]]).
verb(beziffern, haben, [[acc, opt(auf+acc)]]).
verb(bezwecken, haben, [[acc, opt(mit+dat)]]).
verb(bezweifeln, haben, [[acc], [clause]]).
verb(biegen, motion, [[direction], [acc], [refl]]).
verb(bieten, haben, [[opt(dat), acc], [refl, opt(dat)], []]).
verb(bilden, haben, [[opt(acc), opt(aus+dat)], [refl], [refl_dat, acc]]).
verb(billigen, haben, [[acc], [clause]]).
verb(binden, haben, [[opt(dat), acc], [acc, direction], [acc, an+acc], [refl, opt(an+acc)], [refl_dat, acc, opt(direction)]]).
verb(bitten, haben, [[opt(acc), um+acc], [opt(acc), zu], [opt(acc), clause], [acc, direction], []]).
verb(blamieren, haben, [[refl], [acc]]).
verb(blasen, haben, [[opt(acc), opt(direction)]]).
verb('blättern', haben, [[place], [direction]]).
verb(bleiben, sein, [[opt(place)], [predicate], [inf], [dat, opt(predicate)], [bei+dat], [zu]]).
verb(blenden, haben, [[opt(acc)]]).
verb(blicken, haben, [[opt(direction)], [dat, direction]]).
verb(blinken, haben, [[]]).
verb(blitzen, haben, [[es], [], [acc]]).
verb(blockieren, haben, [[acc]]).
verb(bloggen, haben, [[]]).
verb('blühen', haben, [[]]).
verb(bluten, haben, [[opt(dat)], [aus+dat]]).
verb(bohren, haben, [[opt(acc), opt(direction)], [nach+dat], [place]]).
verb(bombardieren, haben, [[acc]]).
verb(boomen, haben, [[]]).
verb(borgen, haben, [[opt(dat), acc], [refl_dat, acc, opt(von+dat)], [acc, von+dat], [acc, an+acc]]).
verb(boxen, haben, [[opt(acc)], [gegen+acc]]).
verb(boykottieren, haben, [[acc]]).
verb(braten, haben, [[opt(dat), opt(acc)], [refl_dat, acc]]).
verb(brauchen, haben, [[acc], [acc, 'für'+acc], [acc, zu+dat], [zu], [inf], [adjective]]).
verb(brauen, haben, [[acc]]).
verb(brechen, motion, [[acc], [], [refl_dat, acc], [dat, acc], [mit+dat]]).
verb(bremsen, haben, [[opt(acc)]]).
verb(brennen, haben, [[acc], [opt(dat)], [auf+acc], [vor+dat]]).
verb(bringen, haben, [[opt(dat), acc], [opt(dat), acc, direction], [acc, zu+dat], [acc, um+acc], [acc, auf+acc]]).
verb('brüllen', haben, [[opt(acc)], [clause], [nach+dat], [um+acc], [vor+dat]]).
verb(brummen, haben, [[]]).
verb(buchen, haben, [[opt(dat), opt(acc)], [refl_dat, acc]]).
verb(buchstabieren, haben, [[opt(dat), opt(acc)]]).
verb('bücken', haben, [[refl, opt(nach+dat)]]).
verb('büffeln', haben, [[opt(acc)], [opt(acc), 'für'+acc]]).
verb('bügeln', haben, [[opt(dat), opt(acc)], [refl_dat, acc]]).
verb(bummeln, either, [[opt(direction)]]).
verb('bündeln', haben, [[acc]]).
verb('bürgen', haben, [['für'+acc]]).
verb('bürsten', haben, [[opt(dat), opt(acc)], [refl_dat, acc], [refl]]).
verb('büßen', haben, [[opt(acc)], ['für'+acc]]).
verb(campen, haben, [[]]).
verb(charakterisieren, haben, [[acc, opt(als)]]).
verb(chatten, haben, [[opt(mit+dat)]]).
verb(checken, haben, [[opt(acc)], [clause]]).
verb(chillen, haben, [[]]).
verb(dabeihaben, haben, [[acc]]).
verb(dableiben, sein, [[opt(place)]]).
verb(dalassen, haben, [[opt(dat), acc]]).
verb(daliegen, either, [[opt(place)]]).
verb('dämmern', haben, [[es, opt(dat)], [dat], []]).
verb(dampfen, haben, [[]]).
verb('dämpfen', haben, [[acc]]).
verb(danken, haben, [[dat, opt('für'+acc)], [dat, clause], [opt('für'+acc)]]).
verb(darlegen, haben, [[opt(dat), acc], [opt(dat), clause]]).
verb(darstellen, haben, [[acc], [clause], [acc, als], [acc, adjective], [refl, als], [refl, adjective]]).
verb(dasitzen, either, [[opt(place)]]).
verb(dastehen, either, [[opt(adjective)], [als]]).
verb(datieren, haben, [[acc, opt(auf+acc)], [von+dat], [aus+dat]]).
verb(dauern, haben, [[acc], [adjective], []]).
verb(davonkommen, sein, [[opt(mit+dat)]]).
verb(davonlaufen, sein, [[opt(dat)], [vor+dat], [von+dat]]).
verb(dazugeben, haben, [[acc, opt(zu+dat)]]).
verb('dazugehören', haben, [[opt(direction)]]).
verb(dazukommen, sein, [[]]).
verb(dazulernen, haben, [[opt(acc)]]).
verb(deaktivieren, haben, [[acc]]).
verb(debattieren, haben, [[opt(mit+dat), opt('über'+acc)], [acc], [clause]]).
verb(decken, haben, [[acc], [refl, opt(mit+dat)], [dat, acc]]).
verb(definieren, haben, [[acc], [clause], [acc, als], [refl, 'über'+acc], [refl, durch+acc]]).
verb(dehnen, haben, [[acc], [refl]]).
verb(deklinieren, haben, [[opt(acc)]]).
verb(dekorieren, haben, [[acc, opt(mit+dat)]]).
verb(delegieren, haben, [[acc, opt(an+acc)]]).
verb(dementieren, haben, [[opt(acc)], [clause], [zu]]).
verb(demonstrieren, haben, [[], ['für'+acc], [gegen+acc], [opt(dat), acc], [opt(dat), clause]]).
verb('demütigen', haben, [[acc]]).
verb(denken, haben, [[opt(an+acc)], [clause], [acc], ['über'+acc], [von+dat], [acc, 'über'+acc], [acc, von+dat], [refl_dat, acc], [refl_dat, clause], [zu]]).
verb(deponieren, haben, [[acc, opt(place)], [acc, direction]]).
verb(deprimieren, haben, [[opt(acc)]]).
verb(desinfizieren, haben, [[acc]]).
verb(deuten, haben, [[auf+acc], [acc, opt(als)], [direction]]).
verb(diagnostizieren, haben, [[acc], [clause]]).
verb(dichten, haben, [[opt(acc)]]).
verb(dienen, haben, [[dat], [opt(dat), als], [opt(dat), zu+dat], [zu], []]).
verb(differenzieren, haben, [[opt(zwischen+dat)], [acc]]).
verb(digitalisieren, haben, [[acc]]).
verb(diktieren, haben, [[opt(dat), opt(acc)], [opt(dat), clause]]).
verb(dirigieren, haben, [[opt(acc)]]).
verb(diskriminieren, haben, [[opt(acc)]]).
verb(diskutieren, haben, [[opt(mit+dat), opt('über'+acc)], [acc], [clause]]).
verb(distanzieren, haben, [[refl, opt(von+dat)]]).
verb(dividieren, haben, [[opt(acc), opt(durch+acc)]]).
verb(dokumentieren, haben, [[acc], [clause]]).
verb(dolmetschen, haben, [[opt(acc)]]).
verb(dominieren, haben, [[opt(acc)]]).
verb(donnern, haben, [[es], [], [acc]]).
verb(downloaden, haben, [[opt(dat), acc]]).
verb('drängeln', haben, [[opt(acc)], [refl, direction]]).
verb('drängen', haben, [[opt(acc), opt(zu+dat)], [acc, zu], [acc, direction], [auf+acc], [refl, opt(direction)]]).
verb(drankommen, sein, [[]]).
verb(drehen, haben, [[opt(acc), opt(direction)], [refl, opt(direction)], [refl, um+acc], [an+dat]]).
verb(dringen, either, [[direction], [auf+acc]]).
verb(drohen, haben, [[opt(dat), opt(mit+dat)], [opt(dat), zu], [opt(dat), clause]]).
verb('dröhnen', haben, [[]]).
verb(drosseln, haben, [[acc]]).
verb(drucken, haben, [[opt(dat), opt(acc)]]).
verb('drücken', haben, [[opt(dat), opt(acc)], [opt(acc), direction], [auf+acc], [dat, acc, direction], [refl, opt(vor+dat)], [refl, um+acc]]).
verb(duften, haben, [[opt(nach+dat)], [adjective], [dat]]).
verb(dulden, haben, [[acc], [clause]]).
verb('dünsten', haben, [[opt(dat), acc]]).
verb(durcharbeiten, haben, [[acc]]).
verb(durchatmen, haben, [[]]).
verb('durchblättern', haben, [[acc]]).
verb(durchbrechen, motion, [[acc], []]).
verb(durchdenken, haben, [[acc]]).
verb(durchdrehen, either, [[opt(acc)]]).
verb(durchdringen, motion, [[acc], [opt(direction)]]).
verb(durchfahren, motion, [[opt(direction)], [acc]]).
verb(durchfallen, sein, [[], [in+dat], [bei+dat], [durch+acc]]).
verb('durchführen', haben, [[acc]]).
verb(durchgehen, sein, [[], [acc], [dat]]).
verb(durchgreifen, haben, [[]]).
verb(durchhalten, haben, [[opt(acc)]]).
verb(durchkommen, sein, [[opt(direction)], [mit+dat]]).
verb(durchlassen, haben, [[acc]]).
verb(durchlaufen, motion, [[acc], []]).
verb(durchleben, haben, [[acc]]).
verb(durchlesen, haben, [[acc], [refl_dat, acc]]).
verb(durchmachen, haben, [[opt(acc)]]).
verb(durchnehmen, haben, [[acc]]).
verb(durchqueren, haben, [[acc]]).
verb(durchsagen, haben, [[opt(dat), acc], [opt(dat), clause]]).
verb(durchschauen, haben, [[acc], [clause]]).
verb(durchschneiden, haben, [[opt(dat), acc]]).
verb(durchsehen, haben, [[acc]]).
verb(durchsetzen, haben, [[acc], [clause], [refl, opt(gegen+acc)]]).
verb(durchspielen, haben, [[acc]]).
verb(durchsprechen, haben, [[acc]]).
verb(durchstehen, haben, [[acc]]).
verb(durchstreichen, haben, [[acc]]).
verb(durchsuchen, haben, [[acc]]).
verb(durchziehen, haben, [[acc]]).
verb(duschen, haben, [[], [refl], [acc]]).
verb(duzen, haben, [[acc]]).
verb(ehren, haben, [[acc, opt(mit+dat)], [acc, 'für'+acc]]).
verb(eignen, haben, [[refl, opt('für'+acc)], [refl, zu+dat], [refl, als]]).
verb(eilen, sein, [[opt(direction)]]).
verb(einarbeiten, haben, [[refl, opt(in+acc)], [acc, opt(in+acc)]]).
verb(einatmen, haben, [[opt(acc)]]).
verb(einbauen, haben, [[opt(dat), acc], [acc, in+acc]]).
verb(einbehalten, haben, [[acc]]).
verb(einberufen, haben, [[acc]]).
verb(einbetten, haben, [[acc, opt(in+acc)]]).
verb(einbeziehen, haben, [[acc, opt(in+acc)]]).
verb(einbiegen, sein, [[opt(direction)]]).
verb(einbilden, haben, [[refl_dat, acc], [refl_dat, clause], [refl_dat, zu], [refl_dat, acc, auf+acc]]).
verb(einbinden, haben, [[acc, opt(in+acc)]]).
verb(einblenden, haben, [[acc], [clause]]).
verb(einbrechen, either, [[opt(in+acc)], [place]]).
verb(einbringen, haben, [[opt(dat), acc], [refl, opt(in+acc)], [acc, in+acc]]).
verb(einbrocken, haben, [[dat, acc]]).
verb('einbürgern', haben, [[acc]]).
verb('einbüßen', haben, [[acc], [an+dat]]).
verb(einchecken, haben, [[]]).
verb(eincremen, haben, [[opt(dat), opt(acc)], [refl_dat, acc], [refl]]).
verb('eindämmen', haben, [[acc]]).
verb(eindringen, sein, [[opt(in+acc)], [auf+acc]]).
verb(einengen, haben, [[acc]]).
verb(einfahren, motion, [[opt(direction)], [acc]]).
verb(einfallen, sein, [[dat], [in+acc], []]).
verb(einfangen, haben, [[acc], [refl_dat, acc]]).
verb(einfinden, haben, [[refl, opt(place)]]).
verb('einfließen', sein, [[opt(in+acc)]]).
verb(einfordern, haben, [[acc, opt(von+dat)], [acc, bei+dat]]).
verb(einfrieren, motion, [[acc], []]).
verb('einfügen', haben, [[acc, opt(in+acc)], [refl, opt(in+acc)]]).
verb('einfühlen', haben, [[refl, in+acc]]).
verb('einführen', haben, [[acc, opt(in+acc)]]).
verb(eingeben, haben, [[acc, opt(in+acc)]]).
verb(eingehen, sein, [[auf+acc], [acc], [opt(place)], [in+acc]]).
verb(eingestehen, haben, [[opt(dat), acc], [opt(dat), clause], [refl_dat, acc], [refl_dat, clause]]).
verb('eingießen', haben, [[opt(dat), opt(acc)]]).
verb(eingliedern, haben, [[acc, opt(in+acc)]]).
verb(eingreifen, haben, [[opt(in+acc)]]).
verb(eingrenzen, haben, [[acc]]).
verb(einhalten, haben, [[acc]]).
verb(einhergehen, sein, [[mit+dat]]).
verb(einholen, haben, [[acc]]).
verb('einhüllen', haben, [[acc, opt(mit+dat)], [refl, opt(mit+dat)]]).
verb(einigen, haben, [[refl, opt(auf+acc)], [refl, mit+dat], [refl, 'über'+acc], [refl, clause], [refl, zu], [acc]]).
verb(einkalkulieren, haben, [[acc], [clause]]).
verb(einkaufen, haben, [[opt(acc)]]).
verb(einkehren, sein, [[]]).
verb(einklemmen, haben, [[refl_dat, acc], [opt(dat), acc]]).
verb(einladen, haben, [[opt(acc), opt(zu+dat)], [acc, direction], [acc, zu]]).
verb(einlassen, haben, [[refl, auf+acc], [refl, mit+dat], [acc]]).
verb(einlaufen, sein, [[opt(direction)]]).
verb(einleben, haben, [[refl, opt(place)]]).
verb(einlegen, haben, [[acc, opt(direction)], [acc, gegen+acc]]).
verb(einleiten, haben, [[acc]]).
verb(einlenken, haben, [[]]).
verb(einliefern, haben, [[acc, opt(direction)]]).
verb(einloggen, haben, [[refl, opt(place)], [refl, in+acc]]).
verb('einlösen', haben, [[acc]]).
verb(einmarschieren, sein, [[opt(direction)]]).
verb(einmischen, haben, [[refl, opt(in+acc)]]).
verb(einnehmen, haben, [[acc], [acc, 'für'+acc]]).
verb(einordnen, haben, [[acc, opt(in+acc)], [acc, als], [refl, opt(direction)]]).
verb(einpacken, haben, [[opt(dat), opt(acc)], [refl_dat, acc]]).
verb(einparken, haben, [[opt(acc), opt(place)]]).
verb(einpflanzen, haben, [[acc, opt(direction)]]).
verb(einplanen, haben, [[acc], [clause]]).
verb('einprägen', haben, [[refl_dat, acc], [dat, acc], [refl, opt(dat)]]).
verb(einrahmen, haben, [[acc]]).
verb('einräumen', haben, [[acc], [clause], [dat, acc], [acc, direction]]).
verb(einreden, haben, [[dat, acc], [dat, clause], [dat, zu], [refl_dat, acc], [refl_dat, clause], [refl_dat, zu], [auf+acc]]).
verb(einreiben, haben, [[opt(dat), opt(acc)], [refl_dat, acc], [refl]]).
verb(einreichen, haben, [[acc, opt(bei+dat)]]).
verb(einreisen, sein, [[opt(direction)]]).
verb(einrichten, haben, [[opt(dat), acc], [refl, opt(auf+acc)]]).
verb(einsammeln, haben, [[acc]]).
verb(einscannen, haben, [[acc]]).
verb(einschalten, haben, [[opt(acc)], [refl, opt(in+acc)]]).
verb('einschätzen', haben, [[acc, opt(adjective)], [acc, als], [clause]]).
verb(einschenken, haben, [[opt(dat), opt(acc)]]).
verb(einschicken, haben, [[acc, opt(an+acc)]]).
verb(einschlafen, sein, [[opt(dat)]]).
verb(einschlagen, haben, [[opt(dat), acc], [], [auf+acc], [direction]]).
verb(einschleichen, haben, [[refl, opt(direction)]]).
verb('einschließen', haben, [[acc, opt(place)], [acc, in+acc]]).
verb('einschränken', haben, [[acc], [refl]]).
verb(einschreiben, haben, [[refl, opt(place)], [refl, 'für'+acc], [refl, in+acc], [acc]]).
verb(einschreiten, sein, [[]]).
verb('einschüchtern', haben, [[acc]]).
verb(einsehen, haben, [[acc], [clause]]).
verb(einsenden, haben, [[acc, opt(an+acc)]]).
verb(einsetzen, haben, [[acc], [acc, als], [acc, 'für'+acc], [acc, gegen+acc], [acc, in+acc], [refl, 'für'+acc], [refl, gegen+acc], []]).
verb(einsparen, haben, [[acc]]).
verb(einsperren, haben, [[acc]]).
verb(einspringen, sein, [[opt('für'+acc)]]).
verb(einstecken, haben, [[acc], [refl_dat, acc]]).
verb(einstehen, either, [['für'+acc]]).
verb(einsteigen, sein, [[opt(direction)], [in+acc]]).
verb(einstellen, haben, [[opt(acc)], [acc, auf+acc], [acc, als], [refl, opt(auf+acc)]]).
verb(einstudieren, haben, [[acc]]).
verb(einstufen, haben, [[acc, als], [acc, in+acc], [acc, adjective]]).
verb('einstürzen', sein, [[]]).
verb(eintauchen, motion, [[opt(in+acc)], [acc, opt(in+acc)]]).
verb(eintauschen, haben, [[acc, opt(gegen+acc)], [acc, in+acc], [acc, 'für'+acc]]).
verb(einteilen, haben, [[acc, opt(in+acc)], [refl_dat, acc], [acc, 'für'+acc], [acc, zu+dat]]).
verb(eintragen, haben, [[acc, opt(direction)], [refl, opt(direction)], [acc, place], [dat, acc]]).
verb(eintreffen, sein, [[opt(place)]]).
verb(eintreten, motion, [[], [in+acc], ['für'+acc], [acc]]).
verb('einüben', haben, [[acc]]).
verb(einwandern, sein, [[opt(direction)]]).
verb(einweihen, haben, [[acc]]).
verb(einweisen, haben, [[acc, opt(in+acc)]]).
verb(einwenden, haben, [[clause], [acc], [gegen+acc, acc], [gegen+acc, clause]]).
verb(einwerfen, haben, [[acc, opt(direction)]]).
verb(einwickeln, haben, [[acc, opt(in+acc)], [acc, in+dat]]).
verb(einwilligen, haben, [[opt(in+acc)], [zu]]).
verb(einwirken, haben, [[opt(auf+acc)]]).
verb(einzahlen, haben, [[opt(acc), opt(auf+acc)], [opt(acc), in+acc]]).
verb(einziehen, motion, [[opt(direction)], [place], [acc]]).
verb(eislaufen, sein, [[]]).
verb(ekeln, haben, [[refl, opt(vor+dat)], [no_subject, acc, vor+dat], [es, acc, vor+dat], [acc]]).
verb(eliminieren, haben, [[acc]]).
verb(emanzipieren, haben, [[refl, opt(von+dat)]]).
verb(emigrieren, sein, [[opt(direction)]]).
verb(empfangen, haben, [[acc]]).
verb(empfehlen, haben, [[opt(dat), acc], [opt(dat), zu], [opt(dat), clause], [refl]]).
verb(empfinden, haben, [[acc, opt('für'+acc)], [acc, als], [acc, adjective], [clause]]).
verb('empören', haben, [[refl, opt('über'+acc)], [acc]]).
verb(enden, haben, [[], [mit+dat], [place], [auf+acc]]).
verb(engagieren, haben, [[refl, opt('für'+acc)], [refl, gegen+acc], [acc]]).
verb(entbehren, haben, [[acc], [gen]]).
verb(entbinden, haben, [[opt(acc)], [acc, von+dat]]).
verb(entdecken, haben, [[acc], [clause]]).
verb(enteignen, haben, [[acc]]).
verb(entfahren, sein, [[dat]]).
verb(entfallen, sein, [[], [auf+acc], [dat]]).
verb(entfalten, haben, [[acc], [refl]]).
verb(entfernen, haben, [[acc, opt(von+dat)], [acc, aus+dat], [refl, opt(von+dat)]]).
verb(entfliehen, sein, [[opt(dat)], [aus+dat]]).
verb(entfremden, haben, [[refl, opt(von+dat)], [refl, dat], [acc, dat], [acc, von+dat]]).
verb('entführen', haben, [[acc, opt(direction)]]).
verb(entgegenbringen, haben, [[dat, acc]]).
verb(entgegengehen, sein, [[dat]]).
verb(entgegenkommen, sein, [[dat]]).
verb(entgegennehmen, haben, [[acc, opt(von+dat)]]).
verb(entgegensehen, haben, [[dat]]).
verb(entgegensetzen, haben, [[dat, acc]]).
verb(entgegenstehen, haben, [[dat]]).
verb(entgegentreten, sein, [[dat]]).
verb(entgegenwirken, haben, [[dat]]).
verb(entgegnen, haben, [[opt(dat), acc], [opt(dat), clause], [auf+acc, acc], [auf+acc, clause]]).
verb(entgehen, sein, [[dat]]).
verb(entgleisen, sein, [[]]).
verb(entgleiten, sein, [[dat]]).
verb(enthalten, haben, [[acc], [refl, opt(gen)]]).
verb(entheben, haben, [[acc, gen]]).
verb('enthüllen', haben, [[opt(dat), acc], [opt(dat), clause]]).
verb(entkommen, sein, [[opt(dat)], [aus+dat]]).
verb('entkräften', haben, [[acc]]).
verb(entladen, haben, [[acc], [refl]]).
verb(entlangfahren, sein, [[opt(acc)], [an+dat]]).
verb(entlanggehen, sein, [[opt(acc)], [an+dat]]).
verb(entlanglaufen, sein, [[opt(acc)], [an+dat]]).
verb(entlarven, haben, [[acc, opt(als)]]).
verb(entlassen, haben, [[acc, opt(aus+dat)]]).
verb(entlasten, haben, [[acc, opt(von+dat)]]).
verb(entlaufen, sein, [[dat]]).
verb(entledigen, haben, [[refl, gen]]).
verb(entlocken, haben, [[dat, acc]]).
verb(entlohnen, haben, [[acc]]).
verb(entmutigen, haben, [[acc]]).
verb(entnehmen, haben, [[dat, acc], [dat, clause], [acc, opt(aus+dat)]]).
verb(entpuppen, haben, [[refl, als]]).
verb('entreißen', haben, [[dat, acc]]).
verb(entrichten, haben, [[acc]]).
verb('entschädigen', haben, [[acc, opt('für'+acc)], [acc, mit+dat], [acc, wegen+gen]]).
verb('entschärfen', haben, [[acc]]).
verb(entscheiden, haben, [[refl, opt('für'+acc)], [refl, gegen+acc], [refl, zu+dat], [refl, zwischen+dat], [refl, clause], [refl, zu], [opt(acc)], [clause], [zu], ['über'+acc]]).
verb('entschließen', haben, [[refl, zu+dat], [refl, zu], [refl, 'für'+acc], [refl]]).
verb('entschlüsseln', haben, [[acc]]).
verb(entschuldigen, haben, [[refl, opt(bei+dat), opt('für'+acc)], [opt(acc)], [opt(acc), clause]]).
verb(entsenden, haben, [[acc, opt(direction)]]).
verb(entsetzen, haben, [[acc], [refl, 'über'+acc]]).
verb(entsorgen, haben, [[acc]]).
verb(entspannen, haben, [[refl], [opt(acc)]]).
verb(entsprechen, haben, [[dat]]).
verb(entspringen, sein, [[place], [dat]]).
verb(entstammen, sein, [[dat]]).
verb(entstehen, sein, [[opt(dat)], [aus+dat], [durch+acc]]).
verb('entströmen', sein, [[dat]]).
verb('enttäuschen', haben, [[opt(acc)]]).
verb(entweichen, sein, [[]]).
verb(entwenden, haben, [[opt(dat), acc]]).
verb(entwerfen, haben, [[opt(dat), acc]]).
verb(entwerten, haben, [[acc]]).
verb(entwickeln, haben, [[acc], [refl, opt(zu+dat)], [refl, aus+dat], [acc, zu+dat], [acc, aus+dat]]).
verb(entziehen, haben, [[dat, acc], [refl, dat]]).
verb(entziffern, haben, [[acc]]).
verb('entzünden', haben, [[acc], [refl]]).
verb(erachten, haben, [[acc, 'für'+acc], [acc, als]]).
verb(erahnen, haben, [[acc], [clause]]).
verb(erarbeiten, haben, [[acc]]).
verb(erbauen, haben, [[acc]]).
verb(erben, haben, [[opt(acc), opt(von+dat)]]).
verb(erbeuten, haben, [[acc]]).
verb(erblicken, haben, [[acc]]).
verb(erbrechen, haben, [[opt(acc)]]).
verb(erbringen, haben, [[acc]]).
verb(erdulden, haben, [[acc]]).
verb(ereignen, haben, [[refl]]).
verb(erfahren, haben, [[acc], [clause], [von+dat], ['über'+acc], [acc, von+dat], [acc, 'über'+acc], [von+dat, clause]]).
verb(erfassen, haben, [[acc], [clause]]).
verb(erfinden, haben, [[acc]]).
verb(erfolgen, sein, [[]]).
verb(erfordern, haben, [[acc], [clause]]).
verb(erforschen, haben, [[acc], [clause]]).
verb(erfragen, haben, [[acc], [clause]]).
verb(erfreuen, haben, [[acc], [refl, an+dat], [refl, gen]]).
verb(erfrieren, sein, [[]]).
verb(erfrischen, haben, [[acc]]).
verb('erfüllen', haben, [[opt(dat), acc], [refl_dat, acc], [refl], [acc, mit+dat]]).
verb('ergänzen', haben, [[opt(acc)], [clause], [acc, um+acc], [acc, durch+acc], [refl]]).
verb(ergattern, haben, [[acc]]).
verb(ergeben, haben, [[acc], [clause], [refl, opt(aus+dat)], [refl, opt(dat)]]).
verb(ergehen, sein, [[es, dat, adjective], []]).
verb(ergreifen, haben, [[acc]]).
verb('ergründen', haben, [[acc], [clause]]).
verb(erhalten, haben, [[acc, opt(von+dat)], [opt(dat), acc, opt(adjective)], [refl]]).
verb(erheben, haben, [[acc], [refl], [acc, gegen+acc], [acc, zu+dat]]).
verb(erhitzen, haben, [[acc], [refl]]).
verb(erhoffen, haben, [[refl_dat, acc, opt(von+dat)], [acc, opt(von+dat)], [refl_dat, clause]]).
verb('erhöhen', haben, [[acc], [acc, um+acc], [acc, auf+acc], [refl, opt(um+acc)], [refl, auf+acc]]).
verb(erholen, haben, [[refl, opt(von+dat)]]).
verb(erinnern, haben, [[refl, opt(an+acc)], [opt(acc), an+acc], [refl, clause], [refl, zu], [acc, opt(clause)], [acc, zu]]).
verb('erkälten', haben, [[refl]]).
verb('erkämpfen', haben, [[acc], [refl_dat, acc]]).
verb(erkennen, haben, [[acc], [clause], [acc, an+dat], [acc, als]]).
verb('erklären', haben, [[opt(dat), acc], [opt(dat), clause], [opt(dat), zu], [acc, 'für'+acc], [acc, zu+dat], [refl, opt(adjective)]]).
verb(erklimmen, haben, [[acc]]).
verb(erklingen, sein, [[]]).
verb(erkranken, sein, [[opt(an+dat)]]).
verb(erkunden, haben, [[acc], [clause]]).
verb(erkundigen, haben, [[refl, opt(bei+dat), opt(nach+dat)], [refl, 'über'+acc], [refl, opt(bei+dat), clause]]).
verb(erlangen, haben, [[acc]]).
verb(erlassen, haben, [[opt(dat), acc]]).
verb(erlauben, haben, [[opt(dat), acc], [opt(dat), zu], [opt(dat), clause], [refl_dat, acc], [refl_dat, zu]]).
verb('erläutern', haben, [[opt(dat), acc], [opt(dat), clause]]).
verb(erleben, haben, [[acc], [clause], [acc, als], [acc, adjective]]).
verb(erledigen, haben, [[acc], [refl]]).
verb(erleichtern, haben, [[opt(dat), acc], [opt(dat), zu]]).
verb(erleiden, haben, [[acc]]).
verb(erlernen, haben, [[acc]]).
verb(erliegen, sein, [[dat]]).
verb('erlöschen', sein, [[]]).
verb('erlösen', haben, [[acc, opt(von+dat)]]).
verb('ermächtigen', haben, [[acc, zu+dat], [acc, zu]]).
verb(ermahnen, haben, [[opt(acc), opt(zu+dat)], [acc, zu]]).
verb(ermitteln, haben, [[acc], [clause], [opt(gegen+acc)]]).
verb('ermöglichen', haben, [[opt(dat), acc], [opt(dat), zu], [opt(dat), clause]]).
verb(ermorden, haben, [[acc]]).
verb('ermüden', motion, [[acc], []]).
verb(ermuntern, haben, [[opt(acc), opt(zu+dat)], [acc, zu]]).
verb(ermutigen, haben, [[opt(acc), opt(zu+dat)], [acc, zu]]).
verb('ernähren', haben, [[refl, opt(von+dat)], [acc], [refl, adjective]]).
verb(ernennen, haben, [[acc, opt(zu+dat)]]).
verb(erneuern, haben, [[acc]]).
verb(erniedrigen, haben, [[acc]]).
verb(ernten, haben, [[opt(acc)]]).
verb(erobern, haben, [[acc]]).
verb('eröffnen', haben, [[opt(acc)], [dat, acc], [dat, clause], [refl, opt(dat)]]).
verb('erörtern', haben, [[acc], [clause]]).
verb(erpressen, haben, [[acc, opt(mit+dat)], [acc, von+dat]]).
verb(erproben, haben, [[acc]]).
verb(erraten, haben, [[acc], [clause]]).
verb(errechnen, haben, [[acc], [clause]]).
verb(erregen, haben, [[acc], [acc, bei+dat], [acc, zu+dat], [refl, 'über'+acc]]).
verb(erreichen, haben, [[acc], [clause]]).
verb(errichten, haben, [[acc]]).
verb(erringen, haben, [[acc]]).
verb('erröten', sein, [[]]).
verb(erschaffen, haben, [[acc]]).
verb(erscheinen, sein, [[opt(place)], [opt(dat), adjective], [opt(dat), als], [dat]]).
verb('erschießen', haben, [[acc]]).
verb(erschlagen, haben, [[acc]]).
verb('erschließen', haben, [[acc], [refl_dat, acc], [refl, dat], [acc, aus+dat]]).
verb('erschöpfen', haben, [[acc], [refl]]).
verb(erschrecken, motion, [[acc], [], [vor+dat], ['über'+acc], [refl]]).
verb('erschüttern', haben, [[opt(acc)]]).
verb(erschweren, haben, [[opt(dat), acc], [opt(dat), zu]]).
verb(ersetzen, haben, [[opt(dat), acc], [acc, durch+acc]]).
verb(ersparen, haben, [[dat, acc], [dat, zu], [refl_dat, acc], [refl_dat, zu]]).
verb(erstarken, sein, [[]]).
verb(erstarren, sein, [[]]).
verb(erstatten, haben, [[opt(dat), acc]]).
verb(erstaunen, haben, [[opt(acc)]]).
verb(erstechen, haben, [[acc]]).
verb(erstellen, haben, [[opt(dat), acc]]).
verb(ersticken, motion, [[acc], []]).
verb(erstrahlen, sein, [[]]).
verb(erstreben, haben, [[acc]]).
verb(erstrecken, haben, [[refl, 'über'+acc], [refl, auf+acc], [refl, direction], [refl, place]]).
verb(ersuchen, haben, [[acc, um+acc], [acc, zu], [um+acc]]).
verb(ertappen, haben, [[acc, opt(bei+dat)]]).
verb(erteilen, haben, [[opt(dat), acc]]).
verb('ertönen', sein, [[]]).
verb(ertragen, haben, [[acc], [zu], [clause]]).
verb(ertrinken, sein, [[]]).
verb('erübrigen', haben, [[refl], [acc]]).
verb(erwachen, sein, [[opt(aus+dat)]]).
verb(erwachsen, sein, [[opt(dat), aus+dat]]).
verb('erwägen', haben, [[acc], [zu], [clause]]).
verb('erwähnen', haben, [[acc], [clause]]).
verb('erwärmen', haben, [[acc], [refl]]).
verb(erwarten, haben, [[acc], [clause], [zu], [von+dat, acc], [von+dat, clause], [von+dat, zu], [refl_dat, acc]]).
verb(erwecken, haben, [[acc], [acc, bei+dat], [acc, zu+dat], [refl, 'über'+acc]]).
verb(erweisen, haben, [[refl, als], [dat, acc]]).
verb(erweitern, haben, [[acc, opt(um+acc)], [refl]]).
verb(erwerben, haben, [[acc], [refl_dat, acc]]).
verb(erwidern, haben, [[opt(dat), acc], [opt(dat), clause], [auf+acc, acc], [auf+acc, clause]]).
verb(erwirken, haben, [[acc]]).
verb(erwirtschaften, haben, [[acc]]).
verb(erwischen, haben, [[acc, opt(bei+dat)]]).
verb('erwürgen', haben, [[acc]]).
verb('erzählen', haben, [[opt(dat), opt(acc)], [opt(dat), clause], [opt(dat), von+dat], [opt(dat), 'über'+acc], [opt(dat), acc, von+dat], [opt(dat), acc, 'über'+acc]]).
verb(erzeugen, haben, [[acc]]).
verb(erziehen, haben, [[acc, opt(zu+dat)], [acc, zu]]).
verb(erzielen, haben, [[acc]]).
verb(erzwingen, haben, [[acc]]).
verb(eskalieren, either, [[opt(acc)]]).
verb(essen, haben, [[opt(acc)], [refl, adjective]]).
verb(etablieren, haben, [[acc], [refl, opt(als)]]).
verb(evakuieren, haben, [[acc]]).
verb(existieren, haben, [[]]).
verb(expandieren, haben, [[]]).
verb(experimentieren, haben, [[opt(mit+dat)]]).
verb(explodieren, sein, [[]]).
verb(exportieren, haben, [[opt(acc), opt(direction)]]).
verb(fahnden, haben, [[nach+dat]]).
verb(fahren, motion, [[opt(direction)], [acc, opt(direction)], [opt(dat), mit+dat], [dat, direction]]).
verb(fallen, sein, [[opt(direction)], [dat, adjective], [dat, direction], [auf+acc], [unter+acc]]).
verb('fällen', haben, [[acc]]).
verb('fälschen', haben, [[acc]]).
verb(falten, haben, [[acc]]).
verb(fangen, haben, [[opt(acc)], [refl], [refl_dat, acc]]).
verb('färben', haben, [[opt(dat), acc, opt(adjective)], [refl_dat, acc, opt(adjective)], [refl, adjective]]).
verb(fassen, haben, [[acc], [clause], [direction], [refl], [refl_dat, acc], [refl_dat, direction]]).
verb(fasten, haben, [[]]).
verb(faszinieren, haben, [[opt(acc)]]).
verb(faulenzen, haben, [[]]).
verb(faxen, haben, [[opt(dat), acc]]).
verb(fegen, haben, [[opt(acc)]]).
verb(fehlen, haben, [[opt(dat)], [es, opt(dat), an+dat]]).
verb(fehlschlagen, sein, [[]]).
verb(feiern, haben, [[opt(acc)], [acc, als]]).
verb(fernbleiben, sein, [[opt(dat)]]).
verb(fernhalten, haben, [[acc, opt(von+dat)], [refl, opt(von+dat)]]).
verb(fernsehen, haben, [[]]).
verb(fertigen, haben, [[acc, opt(aus+dat)]]).
verb(fertigmachen, haben, [[opt(acc)], [refl]]).
verb(fertigstellen, haben, [[acc]]).
verb(fesseln, haben, [[opt(acc)], [acc, an+acc]]).
verb(festhalten, haben, [[acc], [clause], [refl, opt(an+dat)], [an+dat], [acc, an+dat]]).
verb(festigen, haben, [[acc], [refl]]).
verb(festlegen, haben, [[acc], [clause], [refl, opt(auf+acc)], [acc, auf+acc]]).
verb(festmachen, haben, [[acc, opt(place)]]).
verb(festnehmen, haben, [[acc]]).
verb(festsetzen, haben, [[acc, opt(auf+acc)]]).
verb(feststehen, either, [[opt(dat)]]).
verb(feststellen, haben, [[acc], [clause]]).
verb(feuern, haben, [[acc], [opt(auf+acc)]]).
verb(filmen, haben, [[opt(acc)]]).
verb(filtern, haben, [[opt(acc)]]).
verb(finanzieren, haben, [[opt(dat), acc], [refl]]).
verb(finden, haben, [[opt(dat), acc], [acc, adjective], [acc, predicate], [clause], [direction], [zu+dat], [acc, an+dat], [refl]]).
verb(fischen, haben, [[opt(acc)]]).
verb(fixieren, haben, [[acc, opt(place)], [refl, auf+acc]]).
verb(flattern, either, [[opt(direction)]]).
verb(flehen, haben, [[opt(um+acc)]]).
verb(flicken, haben, [[acc]]).
verb(fliegen, motion, [[opt(direction)], [acc, opt(direction)]]).
verb(fliehen, sein, [[opt(direction)], [vor+dat], [aus+dat]]).
verb('fließen', sein, [[opt(direction)]]).
verb(flirten, haben, [[opt(mit+dat)]]).
verb(fluchen, haben, [[opt('über'+acc)], [clause]]).
verb('flüchten', motion, [[opt(direction)], [vor+dat], [refl, direction]]).
verb('flüstern', haben, [[opt(acc)], [clause], [dat, acc, direction]]).
verb('föhnen', haben, [[opt(dat), opt(acc)], [refl_dat, acc], [refl]]).
verb(fokussieren, haben, [[refl, auf+acc], [opt(acc), opt(auf+acc)]]).
verb(folgen, sein, [[opt(dat)], [auf+acc], [aus+dat, opt(clause)]]).
verb(folgern, haben, [[acc], [clause], [aus+dat, acc], [aus+dat, clause]]).
verb(foltern, haben, [[acc]]).
verb(forcieren, haben, [[acc]]).
verb(fordern, haben, [[acc], [clause], [zu], [von+dat, acc], [von+dat, clause], [von+dat, zu]]).
verb('fördern', haben, [[acc]]).
verb(formatieren, haben, [[acc]]).
verb(formen, haben, [[acc], [acc, aus+dat], [acc, zu+dat]]).
verb(formulieren, haben, [[acc], [clause]]).
verb(forschen, haben, [[], [an+dat], ['über'+acc], [nach+dat], [zu+dat]]).
verb(fortbestehen, haben, [[]]).
verb(fortbewegen, haben, [[refl], [acc]]).
verb(fortbilden, haben, [[refl], [acc]]).
verb(fortfahren, either, [[opt(mit+dat)], [zu]]).
verb('fortführen', haben, [[acc]]).
verb(fortgehen, sein, [[opt(direction)]]).
verb(fortpflanzen, haben, [[refl]]).
verb(fortschreiten, sein, [[]]).
verb(fortsetzen, haben, [[acc], [refl]]).
verb(fotografieren, haben, [[opt(acc)]]).
verb(fragen, haben, [[opt(acc), opt(nach+dat)], [opt(acc), clause], [acc, acc], [acc, um+acc], [refl, clause]]).
verb(frankieren, haben, [[acc]]).
verb(freigeben, haben, [[acc, opt('für'+acc)], [dat]]).
verb(freihaben, haben, [[]]).
verb(freihalten, haben, [[opt(dat), acc]]).
verb(freilassen, haben, [[acc]]).
verb(freimachen, haben, [[opt(acc)], [refl, opt(von+dat)]]).
verb(freischalten, haben, [[opt(dat), acc]]).
verb(freisetzen, haben, [[acc]]).
verb(freisprechen, haben, [[acc, opt(von+dat)]]).
verb(freistellen, haben, [[acc, opt(von+dat)], [dat, acc], [dat, clause], [dat, zu]]).
verb(fremdgehen, sein, [[]]).
verb(fressen, haben, [[opt(acc)]]).
verb(freuen, haben, [[refl, opt('über'+acc)], [refl, auf+acc], [refl, clause], [refl, zu], [acc], [refl, an+dat], [refl, 'für'+acc]]).
verb(frieren, either, [[], [no_subject, acc], [es, opt(acc)], [an+dat]]).
verb(frisieren, haben, [[opt(dat), opt(acc)], [refl_dat, acc], [refl]]).
verb('frühstücken', haben, [[opt(acc)]]).
verb(frustrieren, haben, [[opt(acc)]]).
verb('fügen', haben, [[refl, opt(dat)], [acc, direction]]).
verb('fühlen', haben, [[refl, adjective], [refl, als], [refl, place], [acc], [clause], [dat, acc], [mit+dat]]).
verb('führen', haben, [[acc, opt(direction)], [zu+dat], [direction], []]).
verb('füllen', haben, [[opt(dat), acc, opt(mit+dat)], [acc, direction], [refl, opt(mit+dat)]]).
verb(fungieren, haben, [[opt(als)]]).
verb(funkeln, haben, [[]]).
verb(funktionieren, haben, [[]]).
verb('fürchten', haben, [[acc], [clause], [zu], [refl, opt(vor+dat)], [um+acc]]).
verb(fusionieren, haben, [[opt(mit+dat)]]).
verb('fußen', haben, [[auf+dat]]).
verb('füttern', haben, [[opt(acc)], [acc, mit+dat]]).
verb('gähnen', haben, [[]]).
verb(garantieren, haben, [[opt(dat), acc], [opt(dat), clause], [opt(dat), zu], ['für'+acc]]).
verb('gärtnern', haben, [[]]).
verb('gebären', haben, [[opt(acc)]]).
verb(geben, haben, [[opt(dat), acc], [es, acc], [refl_dat, acc], [acc, direction], [refl, opt(adjective)], [dat, zu], [opt(dat), clause]]).
verb(gebieten, haben, [[opt(dat), acc], [opt(dat), zu]]).
verb(gebrauchen, haben, [[acc]]).
verb('gebühren', haben, [[dat]]).
verb(gedeihen, sein, [[]]).
verb(gedenken, haben, [[gen], [zu]]).
verb(gedulden, haben, [[refl]]).
verb('gefährden', haben, [[acc]]).
verb(gefallen, haben, [[opt(dat)], [dat, an+dat], [refl_dat, in+dat], [refl_dat, als]]).
verb(gefrieren, sein, [[]]).
verb('gegenüberliegen', either, [[dat]]).
verb('gegenübersitzen', either, [[dat]]).
verb('gegenüberstehen', either, [[dat]]).
verb('gegenüberstellen', haben, [[dat, acc]]).
verb(gehen, sein, [[opt(direction)], [es, dat, adjective], [es, opt(dat), um+acc], [es, opt(adjective)], [inf], [dat, direction], [um+acc], [an+acc], [nach+dat]]).
verb(gehorchen, haben, [[opt(dat)]]).
verb('gehören', haben, [[dat], [zu+dat], [direction], [refl]]).
verb(gelangen, sein, [[direction], [zu+dat], [an+acc]]).
verb(gelingen, sein, [[opt(dat)]]).
verb(gelten, haben, [[], ['für'+acc], [als], [dat], [es, zu]]).
verb(genehmigen, haben, [[opt(dat), acc]]).
verb(generieren, haben, [[acc]]).
verb(genesen, sein, [[opt(von+dat)]]).
verb('genießen', haben, [[acc], [zu], [clause]]).
verb('genügen', haben, [[opt(dat)], ['für'+acc], [zu+dat]]).
verb(geraten, sein, [[direction], [an+acc], [opt(dat), adjective]]).
verb(geschehen, sein, [[opt(dat)], [mit+dat]]).
verb(gestalten, haben, [[acc, opt(adjective)], [refl, adjective]]).
verb(gestatten, haben, [[opt(dat), acc], [opt(dat), zu], [opt(dat), clause]]).
verb(gestehen, haben, [[opt(dat), opt(acc)], [opt(dat), clause], [opt(dat), zu]]).
verb('gewähren', haben, [[opt(dat), acc]]).
verb('gewährleisten', haben, [[acc], [clause]]).
verb(gewichten, haben, [[acc]]).
verb(gewinnen, haben, [[opt(acc)], [opt(acc), gegen+acc], [an+dat], [acc, 'für'+acc], [acc, aus+dat]]).
verb(gewittern, haben, [[es]]).
verb('gewöhnen', haben, [[refl, an+acc], [acc, an+acc]]).
verb('gießen', haben, [[opt(acc)], [acc, direction], [es], [dat, acc, direction]]).
verb(gipfeln, haben, [[in+dat]]).
verb('glänzen', haben, [[]]).
verb('glätten', haben, [[acc]]).
verb(glauben, haben, [[opt(dat), opt(acc)], [clause], [zu], [an+acc], [acc, adjective]]).
verb(gleichen, haben, [[dat]]).
verb(gleichkommen, sein, [[dat]]).
verb(gleichsetzen, haben, [[acc, opt(mit+dat)], [acc, dat]]).
verb(gleichstellen, haben, [[acc, opt(dat)], [acc, mit+dat]]).
verb(gleiten, sein, [[opt(direction)]]).
verb(gliedern, haben, [[acc, opt(in+acc)], [refl, opt(in+acc)], [acc, auf+acc], [acc, unter+dat]]).
verb(glitzern, haben, [[]]).
verb('glücken', sein, [[opt(dat)]]).
verb('glühen', haben, [[]]).
verb('gönnen', haben, [[dat, acc], [dat, clause], [dat, zu], [refl_dat, acc]]).
verb(googeln, haben, [[opt(acc)], [clause], [nach+dat]]).
verb(graben, haben, [[opt(acc)], [nach+dat]]).
verb(gratulieren, haben, [[opt(dat), opt(zu+dat)]]).
verb(grauen, haben, [[no_subject, dat, vor+dat], [es, dat, vor+dat], [es, acc, vor+dat]]).
verb(greifen, haben, [[nach+dat], [zu+dat], [direction], [acc], [refl_dat, acc], []]).
verb(grenzen, haben, [[an+acc]]).
verb(grillen, haben, [[opt(dat), opt(acc)], [refl_dat, acc]]).
verb(grinsen, haben, [[opt('über'+acc)], [clause]]).
verb('großschreiben', haben, [[acc]]).
verb('grübeln', haben, [[opt('über'+acc)], [clause]]).
verb('gründen', haben, [[acc], [opt(acc), auf+acc], [refl, auf+acc]]).
verb(gruseln, haben, [[refl, opt(vor+dat)], [es, acc]]).
verb('grüßen', haben, [[opt(acc)], [acc, von+dat]]).
verb(gucken, haben, [[opt(direction)], [acc], [clause], [nach+dat]]).
verb(gutgehen, sein, [[], [es, dat]]).
verb('gutheißen', haben, [[acc], [clause]]).
verb(gutschreiben, haben, [[dat, acc]]).
verb(guttun, haben, [[opt(dat)]]).
verb(haben, haben, [[acc], [acc, adjective], [acc, zu], [zu], [acc, zu+dat], [acc, als], [acc, place], [acc, von+dat], [acc, gegen+acc], [es, acc, adjective]]).
verb(hacken, haben, [[opt(acc)]]).
verb(haften, haben, [[opt('für'+acc)], [place]]).
verb(hageln, haben, [[es, opt(acc)]]).
verb('häkeln', haben, [[opt(dat), opt(acc)], [refl_dat, acc]]).
verb(halbieren, haben, [[acc]]).
verb(halten, haben, [[acc, 'für'+acc], [acc, von+dat], [opt(dat), acc], [], [refl, an+acc], [acc, adjective], [acc, place], [acc, direction], [refl, opt(adjective)], [refl, place], [zu+dat]]).
verb(handeln, haben, [[], [es, refl, um+acc], [von+dat], [mit+dat], [als], [acc, opt(als)]]).
verb(handhaben, haben, [[acc]]).
verb('hängen', either, [[place], [acc, direction], [an+dat], [refl, direction], []]).
verb(hantieren, haben, [[opt(mit+dat)]]).
verb(harmonieren, haben, [[opt(mit+dat)]]).
verb(hassen, haben, [[acc], [zu]]).
verb(hauen, haben, [[opt(acc), opt(direction)], [dat, direction]]).
verb('häufen', haben, [[refl], [acc, direction]]).
verb(haushalten, haben, [[opt(mit+dat)]]).
verb(heben, haben, [[acc, opt(direction)], [refl]]).
verb(hegen, haben, [[acc]]).
verb(heilen, motion, [[acc, opt(von+dat)], []]).
verb(heimfahren, motion, [[opt(direction)], [acc, opt(direction)]]).
verb(heimgehen, sein, [[opt(direction)]]).
verb(heimkehren, sein, [[opt(direction)]]).
verb(heimkommen, sein, [[opt(direction)]]).
verb(heiraten, haben, [[opt(acc)]]).
verb('heißen', haben, [[predicate], [clause], [zu], [acc, adjective]]).
verb(heizen, haben, [[opt(acc)]]).
verb(helfen, haben, [[opt(dat), opt(bei+dat)], [opt(dat), zu], [opt(dat), inf], [gegen+acc], [mit+dat], [dat, direction]]).
verb(hemmen, haben, [[acc]]).
verb(herabsetzen, haben, [[acc]]).
verb(herangehen, sein, [[an+acc]]).
verb(herankommen, sein, [[opt(an+acc)]]).
verb(heranwachsen, sein, [[]]).
verb(heranziehen, motion, [[acc], [acc, zu+dat], [acc, als], [acc, 'für'+acc], []]).
verb(heraufkommen, sein, [[opt(direction)], [acc]]).
verb(herausarbeiten, haben, [[acc], [clause]]).
verb(herausbekommen, haben, [[acc], [clause]]).
verb(herausbringen, haben, [[acc], [clause]]).
verb(herausfallen, sein, [[opt(direction)]]).
verb(herausfinden, haben, [[acc], [clause], [opt(aus+dat)]]).
verb(herausfordern, haben, [[opt(acc), opt(zu+dat)]]).
verb(herausgeben, haben, [[opt(dat), opt(acc)]]).
verb(herausholen, haben, [[acc, opt(direction)]]).
verb(herauskommen, sein, [[opt(direction)], [bei+dat, opt(clause)]]).
verb(herausnehmen, haben, [[acc, opt(direction)]]).
verb(herausragen, haben, [[], [aus+dat]]).
verb(herausstellen, haben, [[refl, opt(clause)], [refl, als], [acc], [clause]]).
verb(heraussuchen, haben, [[opt(dat), acc], [refl_dat, acc]]).
verb(herausziehen, haben, [[acc, opt(direction)]]).
verb('herbeiführen', haben, [[acc]]).
verb(herbringen, haben, [[acc, opt(direction)]]).
verb(hereinfallen, sein, [[opt(auf+acc)]]).
verb(hereinkommen, sein, [[opt(direction)]]).
verb(hereinlassen, haben, [[acc, opt(direction)]]).
verb(herfahren, motion, [[opt(direction)], [acc, opt(direction)]]).
verb(hergeben, haben, [[acc], [refl, 'für'+acc]]).
verb(herholen, haben, [[acc, opt(direction)]]).
verb(herkommen, sein, [[opt(direction)]]).
verb(herleiten, haben, [[acc, opt(aus+dat)], [acc, von+dat], [refl, aus+dat], [refl, von+dat]]).
verb(herrichten, haben, [[opt(dat), acc]]).
verb(herrschen, haben, [[], ['über'+acc]]).
verb(herschauen, haben, [[opt(direction)]]).
verb(herstellen, haben, [[acc, opt(aus+dat)]]).
verb(herumfahren, motion, [[opt(direction)], [acc, opt(direction)]]).
verb(herumgehen, sein, [[opt(direction)]]).
verb(herumlaufen, sein, [[opt(direction)]]).
verb(herumliegen, either, [[opt(place)]]).
verb(herumreisen, sein, [[opt(direction)]]).
verb(herumsitzen, either, [[opt(place)]]).
verb(herumsprechen, haben, [[refl, opt(clause)]]).
verb(herumstehen, either, [[opt(place)]]).
verb(herumtragen, haben, [[acc]]).
verb(herunterfahren, motion, [[opt(direction)], [acc, opt(direction)]]).
verb(herunterfallen, sein, [[opt(direction)]]).
verb(herunterkommen, sein, [[opt(direction)], [acc]]).
verb(herunterladen, haben, [[opt(dat), acc]]).
verb(hervorbringen, haben, [[acc]]).
verb(hervorgehen, sein, [[aus+dat, opt(clause)]]).
verb(hervorheben, haben, [[acc], [clause]]).
verb(hervorrufen, haben, [[acc]]).
verb(hervorstechen, haben, [[], [aus+dat]]).
verb(hervortreten, sein, [[], [aus+dat]]).
verb(hetzen, either, [[opt(acc), opt(direction)], [gegen+acc], [refl]]).
verb(heulen, haben, [[], [vor+dat]]).
verb(hierbleiben, sein, [[opt(place)]]).
verb(hierherkommen, sein, [[opt(direction)]]).
verb(hinabsteigen, sein, [[opt(direction)], [acc]]).
verb(hinarbeiten, haben, [[auf+acc]]).
verb(hinaufgehen, sein, [[opt(direction)], [acc]]).
verb(hinauflaufen, sein, [[opt(direction)], [acc]]).
verb(hinaufsteigen, sein, [[opt(direction)], [acc]]).
verb(hinausbringen, haben, [[acc, opt(direction)]]).
verb(hinausfahren, motion, [[opt(direction)], [acc, opt(direction)]]).
verb(hinausgehen, sein, [[opt(direction)], ['über'+acc]]).
verb(hinauskommen, sein, [[opt(direction)]]).
verb(hinauslaufen, sein, [[auf+acc], [direction]]).
verb(hinausschauen, haben, [[opt(direction)]]).
verb(hinaussehen, haben, [[opt(direction)]]).
verb(hinauswerfen, haben, [[acc, opt(direction)]]).
verb(hinbekommen, haben, [[acc], [zu], [clause]]).
verb(hinbringen, haben, [[acc, opt(direction)]]).
verb(hindern, haben, [[acc, an+dat], [acc, zu]]).
verb(hindeuten, haben, [[auf+acc]]).
verb(hineinfahren, motion, [[opt(direction)], [acc, opt(direction)]]).
verb(hineingehen, sein, [[opt(direction)]]).
verb(hineinkommen, sein, [[opt(direction)]]).
verb(hineinlegen, haben, [[acc, opt(direction)]]).
verb(hineinschauen, haben, [[opt(direction)]]).
verb(hineinstecken, haben, [[acc, opt(direction)]]).
verb(hineinversetzen, haben, [[refl, in+acc]]).
verb(hinfahren, motion, [[opt(direction)], [acc, opt(direction)]]).
verb(hinfallen, sein, [[opt(direction)]]).
verb(hinfliegen, sein, [[opt(direction)]]).
verb(hingeben, haben, [[refl, dat], [acc, opt('für'+acc)]]).
verb(hingehen, sein, [[opt(direction)]]).
verb('hingehören', haben, [[opt(direction)]]).
verb('hinhören', haben, [[opt(direction)]]).
verb(hinken, either, [[opt(direction)]]).
verb(hinkommen, sein, [[opt(direction)]]).
verb(hinkriegen, haben, [[acc], [zu], [clause]]).
verb(hinlaufen, sein, [[opt(direction)]]).
verb(hinlegen, haben, [[refl, opt(direction)], [opt(dat), acc, opt(direction)]]).
verb(hinnehmen, haben, [[acc], [clause]]).
verb('hinreißen', haben, [[acc, opt(zu+dat)]]).
verb(hinrichten, haben, [[acc]]).
verb(hinschauen, haben, [[opt(direction)]]).
verb(hinsehen, haben, [[opt(direction)]]).
verb(hinsetzen, haben, [[refl, opt(direction)], [acc, opt(direction)]]).
verb(hinstellen, haben, [[opt(dat), acc, opt(direction)], [refl, opt(direction)], [acc, als]]).
verb(hinterfragen, haben, [[acc], [clause]]).
verb(hinterherhinken, either, [[opt(dat)]]).
verb(hinterherlaufen, sein, [[dat]]).
verb(hinterlassen, haben, [[opt(dat), acc]]).
verb(hinterlegen, haben, [[acc]]).
verb('hinübergehen', sein, [[opt(direction)]]).
verb(hinuntergehen, sein, [[opt(direction)], [acc]]).
verb(hinunterlaufen, sein, [[opt(direction)], [acc]]).
verb(hinuntersteigen, sein, [[opt(direction)], [acc]]).
verb(hinwegkommen, sein, [['über'+acc]]).
verb(hinwegsehen, haben, [['über'+acc]]).
verb(hinwegsetzen, haben, [[refl, 'über'+acc]]).
verb(hinweisen, haben, [[opt(acc), auf+acc]]).
verb(hinziehen, motion, [[refl], [acc, opt(direction)], [direction]]).
verb('hinzufügen', haben, [[opt(dat), acc], [clause]]).
verb(hinzugeben, haben, [[acc, opt(zu+dat)]]).
verb(hinzukommen, sein, [[opt(clause)], [zu+dat]]).
verb(hinzuziehen, haben, [[acc]]).
verb(hochfahren, motion, [[opt(direction)], [acc, opt(direction)]]).
verb(hochgehen, sein, [[opt(direction)], [acc]]).
verb(hochheben, haben, [[acc, opt(direction)]]).
verb(hochkommen, sein, [[opt(direction)]]).
verb(hochladen, haben, [[opt(dat), acc]]).
verb(hochlaufen, sein, [[opt(direction)], [acc]]).
verb(hochsteigen, sein, [[opt(direction)], [acc]]).
verb(hochtragen, haben, [[acc, opt(direction)]]).
verb(hochziehen, haben, [[acc, opt(direction)]]).
verb(hocken, either, [[opt(place)], [refl, direction]]).
verb(hoffen, haben, [[clause], [zu], [opt(auf+acc)], [acc]]).
verb(holen, haben, [[opt(dat), acc], [refl_dat, acc], [acc, direction]]).
verb(horchen, haben, [[opt(clause)], [auf+acc], [an+dat]]).
verb('hören', haben, [[opt(acc)], [clause], [acc, inf], [von+dat, opt(clause)], [acc, von+dat], [acc, 'über'+acc], [auf+acc]]).
verb(hungern, haben, [[], [nach+dat]]).
verb(hupen, haben, [[]]).
verb('hüpfen', sein, [[opt(direction)]]).
verb(husten, haben, [[]]).
verb('hüten', haben, [[acc], [refl, vor+dat], [refl, zu]]).
verb(idealisieren, haben, [[acc]]).
verb(identifizieren, haben, [[acc, opt(als)], [refl, mit+dat]]).
verb(ignorieren, haben, [[acc], [clause]]).
verb(illustrieren, haben, [[acc], [clause]]).
verb(imitieren, haben, [[acc]]).
verb(immatrikulieren, haben, [[refl, opt(place)], [acc]]).
verb(impfen, haben, [[opt(acc), opt(gegen+acc)]]).
verb(implementieren, haben, [[acc]]).
verb(implizieren, haben, [[acc], [clause]]).
verb(imponieren, haben, [[dat]]).
verb(importieren, haben, [[acc, opt(aus+dat)], [acc, direction]]).
verb(improvisieren, haben, [[opt(acc)]]).
verb(infizieren, haben, [[refl, opt(mit+dat)], [acc, opt(mit+dat)]]).
verb(informieren, haben, [[opt(acc), opt('über'+acc)], [refl, opt('über'+acc)], [acc, von+dat], [opt(acc), clause], [refl, clause]]).
verb(inhaftieren, haben, [[acc]]).
verb(inhalieren, haben, [[opt(acc)]]).
verb(initiieren, haben, [[acc]]).
verb(innehaben, haben, [[acc]]).
verb(innehalten, haben, [[]]).
verb(innewohnen, haben, [[dat]]).
verb(inserieren, haben, [[opt(acc)]]).
verb(inspirieren, haben, [[opt(acc), opt(zu+dat)]]).
verb(installieren, haben, [[acc, opt(place)], [acc, direction]]).
verb(instrumentalisieren, haben, [[acc]]).
verb(inszenieren, haben, [[acc]]).
verb(integrieren, haben, [[acc, opt(in+acc)], [refl, opt(in+acc)]]).
verb(intensivieren, haben, [[acc]]).
verb(interagieren, haben, [[opt(mit+dat)]]).
verb(interessieren, haben, [[refl, 'für'+acc], [acc], [acc, 'für'+acc]]).
verb(interpretieren, haben, [[acc, opt(als)], [clause]]).
verb(intervenieren, haben, [[]]).
verb(interviewen, haben, [[acc]]).
verb(investieren, haben, [[opt(acc), opt(in+acc)]]).
verb(irren, motion, [[refl, opt(in+dat)], [], [direction]]).
verb(irritieren, haben, [[opt(acc)]]).
verb(isolieren, haben, [[acc, opt(von+dat)], [refl, opt(von+dat)]]).
verb(jagen, haben, [[opt(acc)], [acc, direction], [nach+dat]]).
verb(jammern, haben, [[opt('über'+acc)], [clause]]).
verb(jobben, haben, [[]]).
verb(joggen, either, [[opt(direction)]]).
verb(jubeln, haben, [[opt('über'+acc)], [clause]]).
verb(jucken, haben, [[opt(acc)], [dat], [es, acc]]).
verb(kalkulieren, haben, [[opt(acc)], [clause], [mit+dat]]).
verb('kämmen', haben, [[opt(dat), opt(acc)], [refl_dat, acc], [refl]]).
verb('kämpfen', haben, [[], ['für'+acc], [gegen+acc], [um+acc], [mit+dat], [refl, direction]]).
verb(kandidieren, haben, [[opt('für'+acc)], [als]]).
verb(kapieren, haben, [[opt(acc)], [clause]]).
verb(kapitulieren, haben, [[]]).
verb(kaputtgehen, sein, [[opt(dat)]]).
verb(kaputtmachen, haben, [[opt(dat), acc]]).
verb(kassieren, haben, [[opt(acc)]]).
verb(kauen, haben, [[opt(acc)]]).
verb(kaufen, haben, [[opt(dat), acc], [refl_dat, acc], []]).
verb(kegeln, haben, [[]]).
verb(kehren, haben, [[opt(acc)], [acc, direction], [dat, acc]]).
verb(kellnern, haben, [[]]).
verb(kennen, haben, [[acc], [acc, als], [acc, von+dat]]).
verb(kennenlernen, haben, [[acc]]).
verb(kennzeichnen, haben, [[acc], [acc, mit+dat], [acc, als]]).
verb(kichern, haben, [[opt('über'+acc)], [clause]]).
verb(kippen, motion, [[acc, opt(direction)], [opt(direction)]]).
verb(kitzeln, haben, [[opt(acc)]]).
verb(klagen, haben, [[opt('über'+acc)], [gegen+acc], [auf+acc], [clause], [dat, acc]]).
verb(klammern, haben, [[refl, an+acc], [acc, opt(direction)]]).
verb(klappen, haben, [[], [es, mit+dat], [acc, direction]]).
verb(klappern, haben, [[]]).
verb('klären', haben, [[acc], [clause], [refl]]).
verb(klarkommen, sein, [[opt(mit+dat)]]).
verb(klarmachen, haben, [[dat, acc], [dat, clause], [refl_dat, acc], [refl_dat, clause]]).
verb(klarstellen, haben, [[acc], [clause]]).
verb(klarwerden, sein, [[opt(dat)], [refl_dat, 'über'+acc]]).
verb(klassifizieren, haben, [[acc]]).
verb(klatschen, haben, [[opt(dat), opt(acc)], [direction], ['über'+acc]]).
verb(klauen, haben, [[opt(dat), opt(acc)], [refl, direction]]).
verb(kleben, haben, [[acc, opt(direction)], [opt(place)]]).
verb(kleckern, haben, [[opt(acc), opt(direction)]]).
verb(kleiden, haben, [[refl, adjective], [acc]]).
verb(kleinschreiben, haben, [[acc]]).
verb(klemmen, haben, [[], [acc, direction], [refl_dat, acc]]).
verb(klettern, sein, [[opt(direction)]]).
verb(klicken, haben, [[opt(auf+acc)], [acc]]).
verb(klingeln, haben, [[], [es], [bei+dat], [an+dat]]).
verb(klingen, haben, [[opt(adjective)], [nach+dat]]).
verb(klonen, haben, [[acc]]).
verb(klopfen, haben, [[], [an+acc], [direction], [es], [acc], [dat, direction]]).
verb(knabbern, haben, [[opt(acc)], [an+dat]]).
verb(knacken, haben, [[opt(acc)]]).
verb(knallen, either, [[], [es], [opt(acc), direction]]).
verb(kneifen, haben, [[opt(acc)], [opt(acc), direction], [dat, direction]]).
verb(kneten, haben, [[acc]]).
verb(knien, either, [[opt(place)], [refl, direction]]).
verb(knistern, haben, [[]]).
verb('knüpfen', haben, [[acc], [acc, an+acc], [acc, zu+dat], [acc, mit+dat]]).
verb(knurren, haben, [[]]).
verb(kochen, haben, [[opt(dat), opt(acc)], [refl_dat, acc]]).
verb(kollidieren, sein, [[opt(mit+dat)]]).
verb(kombinieren, haben, [[acc, opt(mit+dat)]]).
verb(kommen, sein, [[opt(direction)], [zu+dat], [auf+acc], [aus+dat], [von+dat], [um+acc], [an+acc], [hinter+acc], [dat, opt(adjective)], [dat, direction], [inf]]).
verb(kommentieren, haben, [[opt(acc)], [clause]]).
verb(kommunizieren, haben, [[opt(mit+dat)], [acc]]).
verb(kompensieren, haben, [[acc]]).
verb(komponieren, haben, [[opt(acc)]]).
verb(konfrontieren, haben, [[acc, opt(mit+dat)]]).
verb(konjugieren, haben, [[opt(acc)]]).
verb(konkretisieren, haben, [[acc]]).
verb(konkurrieren, haben, [[opt(mit+dat), opt(um+acc)]]).
verb(konstatieren, haben, [[acc], [clause]]).
verb(konstruieren, haben, [[acc]]).
verb(konsultieren, haben, [[acc]]).
verb(konsumieren, haben, [[opt(acc)]]).
verb(kontaktieren, haben, [[acc]]).
verb(kontrollieren, haben, [[opt(acc)], [clause]]).
verb(konzentrieren, haben, [[refl, opt(auf+acc)], [acc, auf+acc]]).
verb(konzipieren, haben, [[acc]]).
verb(kooperieren, haben, [[opt(mit+dat)]]).
verb(koordinieren, haben, [[acc]]).
verb(kopieren, haben, [[opt(acc)]]).
verb(koppeln, haben, [[acc, opt(mit+dat)]]).
verb(korrelieren, haben, [[opt(mit+dat)]]).
verb(korrespondieren, haben, [[opt(mit+dat)]]).
verb(korrigieren, haben, [[opt(dat), opt(acc)], [refl]]).
verb(kosten, haben, [[acc], [acc, acc], [dat, acc], [opt(von+dat)], [adjective]]).
verb(kotzen, haben, [[opt(acc)]]).
verb(krabbeln, sein, [[opt(direction)]]).
verb(krachen, either, [[], [es], [direction]]).
verb('krähen', haben, [[]]).
verb('kränken', haben, [[acc]]).
verb(krankmelden, haben, [[refl], [acc]]).
verb(krankschreiben, haben, [[acc]]).
verb(kratzen, haben, [[opt(acc)], [refl], [an+dat], [acc, direction]]).
verb(kreieren, haben, [[acc]]).
verb(kreischen, haben, [[]]).
verb(kreisen, either, [[opt(um+acc)], [place]]).
verb(kreuzen, haben, [[acc], [refl]]).
verb(kriechen, sein, [[opt(direction)]]).
verb(kriegen, haben, [[acc], [acc, adjective], [acc, direction], [acc, zu]]).
verb(kritisieren, haben, [[opt(acc)], [clause], [acc, 'für'+acc], [acc, wegen+gen], [acc, als], [acc, an+dat]]).
verb('krönen', haben, [[acc, opt(zu+dat)], [acc, mit+dat]]).
verb(kucken, haben, [[opt(direction)], [acc], [clause], [nach+dat]]).
verb('kühlen', haben, [[opt(acc)]]).
verb('kümmern', haben, [[refl, um+acc], [acc]]).
verb('kündigen', haben, [[opt(dat), opt(acc)]]).
verb(kursieren, haben, [[]]).
verb('kürzen', haben, [[opt(dat), acc], [acc, um+acc], [acc, auf+acc]]).
verb(kuscheln, haben, [[opt(mit+dat)], [refl, direction]]).
verb('küssen', haben, [[opt(acc)], [acc, auf+acc], [dat, acc]]).
verb('lächeln', haben, [[opt('über'+acc)], [clause]]).
verb(lachen, haben, [[opt('über'+acc)], [vor+dat]]).
verb(lackieren, haben, [[acc]]).
verb(laden, haben, [[opt(acc)], [acc, direction], [acc, zu+dat]]).
verb(lagern, haben, [[acc, opt(place)], [opt(place)]]).
verb('lähmen', haben, [[acc]]).
verb(lahmlegen, haben, [[acc]]).
verb(landen, motion, [[opt(place)], [acc]]).
verb(langweilen, haben, [[refl], [acc], [acc, mit+dat]]).
verb(lassen, haben, [[acc, inf], [inf], [acc, acc, inf], [dat, acc, inf], [refl, inf], [refl_dat, opt(acc), inf], [dat, inf], [acc, place], [acc, direction], [acc, adjective], [opt(dat), acc], [von+dat]]).
verb(lasten, haben, [[auf+dat]]).
verb('lästern', haben, [[opt('über'+acc)], [clause]]).
verb(lauern, haben, [[opt(auf+acc)], [place]]).
verb(laufen, sein, [[opt(direction)], [acc], [dat, direction], [es, adjective]]).
verb(lauschen, haben, [[opt(dat)]]).
verb(lauten, haben, [[predicate], [clause], [auf+acc]]).
verb('läuten', haben, [[opt(acc)], [es]]).
verb(leben, haben, [[opt(place)], [von+dat], ['für'+acc], [mit+dat], [acc]]).
verb(lecken, haben, [[opt(acc)], [an+dat]]).
verb(leeren, haben, [[acc], [refl]]).
verb(legalisieren, haben, [[acc]]).
verb(legen, haben, [[acc, direction], [refl, direction], [acc], [refl], [dat, acc, direction]]).
verb(legitimieren, haben, [[acc]]).
verb(lehnen, haben, [[refl, direction], [acc, direction], [place]]).
verb(lehren, haben, [[opt(acc)], [acc, acc], [acc, zu], [acc, inf], [acc, clause], [dat, acc], [clause]]).
verb(leichtfallen, sein, [[opt(dat)]]).
verb(leiden, haben, [[opt(unter+dat)], [an+dat], [acc]]).
verb(leidtun, haben, [[dat], [es, dat, um+acc]]).
verb(leihen, haben, [[opt(dat), acc], [refl_dat, acc, opt(von+dat)], [acc, von+dat], [acc, an+acc]]).
verb(leisten, haben, [[opt(dat), acc], [refl_dat, acc], [refl_dat, zu]]).
verb(leiten, haben, [[acc, opt(direction)]]).
verb(lenken, haben, [[opt(acc), opt(direction)], [acc, auf+acc]]).
verb(lernen, haben, [[opt(acc)], [zu], [inf], [clause], [opt(acc), von+dat], [opt(acc), aus+dat], ['für'+acc], [acc, 'über'+acc]]).
verb(lesen, haben, [[opt(acc)], [clause], ['über'+acc], [von+dat], [refl, adjective], [refl, als]]).
verb(leuchten, haben, [[]]).
verb(leugnen, haben, [[acc], [clause], [zu]]).
verb(lieben, haben, [[opt(acc)], [zu]]).
verb(liefern, haben, [[opt(dat), opt(acc)], [acc, an+acc], [acc, direction]]).
verb(liegen, either, [[place], [an+dat], [dat, an+dat], [dat], [adjective], []]).
verb(liegenbleiben, sein, [[opt(place)]]).
verb(liken, haben, [[acc]]).
verb(lindern, haben, [[acc]]).
verb(listen, haben, [[acc]]).
verb(loben, haben, [[acc, opt('für'+acc)], [acc, mit+dat], [acc, wegen+gen]]).
verb(locken, haben, [[opt(acc), opt(direction)]]).
verb(lockern, haben, [[acc], [refl]]).
verb(lohnen, haben, [[refl, opt('für'+acc)], [refl, zu], [opt(acc)]]).
verb('löschen', haben, [[opt(acc)]]).
verb('lösen', haben, [[acc], [refl, opt(von+dat)], [acc, von+dat], [acc, aus+dat]]).
verb(losfahren, sein, [[opt(direction)]]).
verb(losgehen, sein, [[opt(direction)], [es, opt(mit+dat)], [auf+acc]]).
verb(loslassen, haben, [[opt(acc)]]).
verb(loslaufen, sein, [[opt(direction)]]).
verb(loslegen, haben, [[]]).
verb(losrennen, sein, [[opt(direction)]]).
verb(loswerden, sein, [[acc]]).
verb(losziehen, sein, [[opt(direction)]]).
verb('lüften', haben, [[opt(acc)]]).
verb('lügen', haben, [[]]).
verb(lutschen, haben, [[opt(acc)]]).
verb(machen, haben, [[opt(dat), acc], [opt(dat), acc, adjective], [acc, zu+dat], [acc, aus+dat], [refl, an+acc], [refl, direction], [refl, opt(adjective)], [refl_dat, acc, 'über'+acc], [refl_dat, acc, um+acc], [refl_dat, acc, aus+dat], [refl_dat, acc, zu+dat], [opt(acc), mit+dat], [adjective], [clause]]).
verb('mähen', haben, [[opt(acc)]]).
verb(mahlen, haben, [[opt(dat), acc]]).
verb(mahnen, haben, [[opt(acc), opt(zu+dat)], [acc, zu], [acc, wegen+gen]]).
verb(mailen, haben, [[opt(dat), acc]]).
verb(malen, haben, [[opt(dat), opt(acc)], [acc, direction]]).
verb(managen, haben, [[acc]]).
verb(mangeln, haben, [[es, opt(dat), an+dat]]).
verb(manipulieren, haben, [[acc]]).
verb(markieren, haben, [[acc], [acc, mit+dat], [acc, als]]).
verb(marschieren, sein, [[opt(direction)]]).
verb(massieren, haben, [[opt(dat), acc]]).
verb('mäßigen', haben, [[acc], [refl]]).
verb(maximieren, haben, [[acc]]).
verb(meckern, haben, [[opt('über'+acc)], [clause]]).
verb(meditieren, haben, [[]]).
verb(meiden, haben, [[acc]]).
verb(meinen, haben, [[acc], [clause], [zu], [acc, mit+dat], [acc, zu+dat], [mit+dat, clause], [acc, adjective], []]).
verb(meistern, haben, [[acc]]).
verb(melden, haben, [[refl, opt(bei+dat)], [opt(dat), acc], [opt(dat), clause], [refl, zu+dat], [refl, 'für'+acc], [refl, adjective], [acc, adjective], [acc, als]]).
verb(melken, haben, [[acc]]).
verb(merken, haben, [[acc], [clause], [refl_dat, acc], [refl_dat, clause], [acc, an+dat]]).
verb(messen, haben, [[opt(dat), opt(acc)], [acc, an+dat], [refl, mit+dat], [clause]]).
verb(miauen, haben, [[]]).
verb(mieten, haben, [[opt(dat), opt(acc)], [refl_dat, acc]]).
verb(mildern, haben, [[acc]]).
verb(mindern, haben, [[acc]]).
verb(minimieren, haben, [[acc]]).
verb(mischen, haben, [[acc, opt(mit+dat)], [refl, opt(mit+dat)], [refl, unter+acc], [refl, in+acc], [acc, direction]]).
verb(missachten, haben, [[opt(acc)]]).
verb(missbilligen, haben, [[acc], [clause]]).
verb(missbrauchen, haben, [[acc], [acc, als], [acc, 'für'+acc], [acc, zu+dat]]).
verb(missfallen, haben, [[dat]]).
verb('missglücken', sein, [[opt(dat)]]).
verb(misshandeln, haben, [[acc]]).
verb(misslingen, sein, [[opt(dat)]]).
verb(misstrauen, haben, [[dat]]).
verb(missverstehen, haben, [[acc, opt(als)]]).
verb(mitarbeiten, haben, [[opt(an+dat)], [bei+dat]]).
verb(mitbekommen, haben, [[acc], [clause], [acc, von+dat]]).
verb(mitbestimmen, haben, [[opt(acc)], [clause], ['über'+acc], [bei+dat]]).
verb(mitbringen, haben, [[opt(dat), acc], [acc, direction]]).
verb(mitdenken, haben, [[]]).
verb(mitentscheiden, haben, [[opt(acc)]]).
verb(miterleben, haben, [[acc], [clause]]).
verb(mitessen, haben, [[opt(acc)]]).
verb(mitfahren, sein, [[opt(direction)]]).
verb(mitfeiern, haben, [[opt(acc)]]).
verb('mitfühlen', haben, [[opt(mit+dat)]]).
verb(mitgeben, haben, [[dat, acc]]).
verb(mitgehen, sein, [[opt(direction)]]).
verb(mitgestalten, haben, [[acc]]).
verb(mithaben, haben, [[acc]]).
verb(mithalten, haben, [[opt(mit+dat)]]).
verb(mithelfen, haben, [[opt(bei+dat)], [zu]]).
verb('mithören', haben, [[opt(acc)]]).
verb(mitkommen, sein, [[opt(direction)]]).
verb(mitkriegen, haben, [[acc], [clause]]).
verb(mitlaufen, sein, [[opt(direction)]]).
verb(mitlesen, haben, [[opt(acc)]]).
verb(mitmachen, haben, [[opt(bei+dat)], [acc]]).
verb(mitmischen, haben, [[]]).
verb(mitnehmen, haben, [[opt(dat), acc], [acc, direction]]).
verb(mitrechnen, haben, [[opt(acc)]]).
verb(mitreden, haben, [[]]).
verb('mitreißen', haben, [[opt(acc)]]).
verb(mitschicken, haben, [[acc]]).
verb(mitschreiben, haben, [[opt(acc)]]).
verb(mitsingen, haben, [[opt(acc)]]).
verb(mitspielen, haben, [[opt(bei+dat)], [acc]]).
verb(mitteilen, haben, [[opt(dat), acc], [opt(dat), clause], [opt(dat), zu], [refl, opt(dat)]]).
verb(mittragen, haben, [[acc]]).
verb(mitwirken, haben, [[opt(an+dat)], [bei+dat]]).
verb('mitzählen', haben, [[opt(acc)]]).
verb(mixen, haben, [[opt(acc)]]).
verb(mobben, haben, [[acc]]).
verb(mobilisieren, haben, [[acc]]).
verb('möblieren', haben, [[acc]]).
verb(moderieren, haben, [[opt(acc)]]).
verb(modernisieren, haben, [[acc]]).
verb(modifizieren, haben, [[acc]]).
verb(mogeln, haben, [[]]).
verb(montieren, haben, [[acc, opt(place)], [acc, direction]]).
verb(motivieren, haben, [[opt(acc), opt(zu+dat)], [acc, zu]]).
verb(multiplizieren, haben, [[acc, opt(mit+dat)]]).
verb('münden', sein, [[opt(direction)]]).
verb(murmeln, haben, [[opt(acc)], [clause], [dat, acc, direction]]).
verb(musizieren, haben, [[]]).
verb(mustern, haben, [[acc]]).
verb(nachahmen, haben, [[acc]]).
verb(nachbauen, haben, [[acc]]).
verb(nachdenken, haben, [[opt('über'+acc)], [clause]]).
verb(nacheifern, haben, [[dat]]).
verb(nachempfinden, haben, [[opt(dat), acc], [opt(dat), clause]]).
verb('nacherzählen', haben, [[opt(dat), opt(acc)]]).
verb(nachfolgen, sein, [[dat]]).
verb(nachforschen, haben, [[opt(clause)], [acc]]).
verb(nachfragen, haben, [[opt(bei+dat), opt(clause)], [acc]]).
verb('nachfühlen', haben, [[opt(dat), acc], [opt(dat), clause]]).
verb('nachfüllen', haben, [[opt(dat), acc], [acc, mit+dat]]).
verb(nachgeben, haben, [[opt(dat)]]).
verb(nachgehen, sein, [[dat], []]).
verb(nachgucken, haben, [[opt(clause)], [acc], [dat], [nach+dat], [dat, acc]]).
verb(nachhaken, haben, [[opt(clause)], [acc]]).
verb(nachhelfen, haben, [[opt(dat)]]).
verb(nachholen, haben, [[acc]]).
verb(nachkommen, sein, [[opt(dat)]]).
verb(nachlassen, haben, [[], [dat, acc]]).
verb(nachlaufen, sein, [[dat]]).
verb(nachlesen, haben, [[opt(acc)], [clause]]).
verb(nachmachen, haben, [[opt(dat), acc]]).
verb('nachprüfen', haben, [[acc], [clause]]).
verb(nachrechnen, haben, [[opt(clause)], [acc]]).
verb(nachreichen, haben, [[opt(dat), acc]]).
verb('nachrüsten', haben, [[opt(acc)]]).
verb(nachsagen, haben, [[dat, acc], [dat, clause], [dat, zu]]).
verb(nachschauen, haben, [[opt(clause)], [acc], [dat], [nach+dat], [dat, acc]]).
verb(nachschlagen, haben, [[opt(acc)], [clause]]).
verb(nachsehen, haben, [[opt(clause)], [acc], [dat], [nach+dat], [dat, acc]]).
verb(nachsprechen, haben, [[opt(dat), opt(acc)]]).
verb(nachtrauern, haben, [[dat]]).
verb(nachvollziehen, haben, [[acc], [clause]]).
verb(nachwachsen, sein, [[]]).
verb(nachweisen, haben, [[opt(dat), acc], [opt(dat), clause]]).
verb(nachzahlen, haben, [[opt(dat), acc]]).
verb('nachzählen', haben, [[opt(acc)]]).
verb(nahebringen, haben, [[dat, acc]]).
verb(nahekommen, sein, [[dat]]).
verb(nahelegen, haben, [[opt(dat), acc], [opt(dat), clause], [opt(dat), zu]]).
verb(naheliegen, either, [[opt(dat)]]).
verb('nähen', haben, [[opt(dat), opt(acc)], [refl_dat, acc]]).
verb('näherkommen', sein, [[dat]]).
verb('nähern', haben, [[refl, opt(dat)]]).
verb('näherrücken', sein, [[opt(direction)]]).
verb(nahestehen, haben, [[dat]]).
verb(naschen, haben, [[opt(acc)]]).
verb(nehmen, haben, [[opt(dat), acc], [refl_dat, acc], [acc, adjective], [acc, als], [acc, zu+dat], [acc, direction]]).
verb(neigen, haben, [[zu+dat], [zu], [acc], [refl, opt(direction)]]).
verb(nennen, haben, [[acc, predicate], [acc, adjective], [opt(dat), acc], [refl, predicate], [acc, nach+dat], [acc, als]]).
verb(nerven, haben, [[opt(acc)]]).
verb(nicken, haben, [[opt(mit+dat)]]).
verb(niederlassen, haben, [[refl, opt(place)], [refl, als]]).
verb(niederlegen, haben, [[acc]]).
verb(niederschlagen, haben, [[acc], [refl, in+dat]]).
verb(nieseln, haben, [[es]]).
verb(niesen, haben, [[]]).
verb(nominieren, haben, [[acc, opt('für'+acc)], [acc, als]]).
verb('nörgeln', haben, [[opt('über'+acc)], [clause]]).
verb(normalisieren, haben, [[acc], [refl]]).
verb(notieren, haben, [[opt(dat), acc], [opt(dat), clause], [refl_dat, acc], [refl_dat, clause]]).
verb('nötigen', haben, [[acc, zu+dat], [acc, zu]]).
verb(nutzen, haben, [[acc, 'für'+acc], [acc, zu+dat], [acc, als], [opt(dat), opt(acc)]]).
verb('nützen', haben, [[opt(dat), opt(acc)]]).
verb(obliegen, haben, [[dat]]).
verb(offenbaren, haben, [[opt(dat), acc], [opt(dat), clause], [refl, opt(dat)]]).
verb(offenlegen, haben, [[opt(dat), acc], [opt(dat), clause]]).
verb(offenstehen, either, [[opt(dat)]]).
verb('öffnen', haben, [[opt(dat), opt(acc)], [refl, opt(dat)]]).
verb(operieren, haben, [[opt(acc)], [acc, an+dat]]).
verb(opfern, haben, [[opt(dat), acc], [acc, 'für'+acc], [refl, opt('für'+acc)]]).
verb(optimieren, haben, [[acc]]).
verb(ordnen, haben, [[acc, opt(nach+dat)], [acc, in+acc]]).
verb(organisieren, haben, [[opt(dat), acc], [refl]]).
verb(orientieren, haben, [[refl, opt(an+dat)], [refl, 'über'+acc], [acc, an+dat], [acc, 'über'+acc]]).
verb(orten, haben, [[acc]]).
verb(pachten, haben, [[acc]]).
verb(packen, haben, [[opt(acc)], [acc, direction], [acc, an+dat]]).
verb(paddeln, either, [[opt(direction)]]).
verb(panieren, haben, [[opt(dat), acc]]).
verb(parken, haben, [[opt(acc), opt(place)]]).
verb(passen, haben, [[opt(dat)], [zu+dat], [direction]]).
verb(passieren, motion, [[opt(dat)], [acc], [mit+dat]]).
verb(pauken, haben, [[opt(acc)], [opt(acc), 'für'+acc]]).
verb(pausieren, haben, [[]]).
verb(pendeln, either, [[opt(direction)]]).
verb(pennen, haben, [[]]).
verb(perfektionieren, haben, [[acc]]).
verb(pfeifen, haben, [[opt(acc)], [auf+acc], [nach+dat]]).
verb(pflanzen, haben, [[acc, opt(direction)]]).
verb(pflegen, haben, [[acc], [zu], [refl]]).
verb('pflücken', haben, [[opt(dat), acc]]).
verb(philosophieren, haben, [[opt('über'+acc)], [clause]]).
verb(picknicken, haben, [[]]).
verb(pilgern, sein, [[opt(direction)]]).
verb(pinkeln, haben, [[]]).
verb('plädieren', haben, [['für'+acc], [auf+acc]]).
verb(plagen, haben, [[acc], [refl, opt(mit+dat)]]).
verb(planen, haben, [[opt(acc)], [zu], [clause]]).
verb(platzen, sein, [[opt(dat)], [vor+dat], [direction]]).
verb(platzieren, haben, [[acc, opt(place)], [acc, direction]]).
verb(plaudern, haben, [[opt(mit+dat), opt('über'+acc)], [acc]]).
verb(pleitegehen, sein, [[]]).
verb('plündern', haben, [[opt(acc)]]).
verb(pochen, haben, [[], [auf+acc], [an+acc]]).
verb(polieren, haben, [[acc]]).
verb(positionieren, haben, [[acc, opt(place)], [acc, direction]]).
verb(posten, haben, [[opt(acc)]]).
verb('prägen', haben, [[acc]]).
verb(prahlen, haben, [[opt(mit+dat)]]).
verb(praktizieren, haben, [[opt(acc)]]).
verb(prallen, sein, [[direction]]).
verb('präsentieren', haben, [[opt(dat), acc], [refl, opt(dat)], [acc, als]]).
verb('präzisieren', haben, [[acc]]).
verb(predigen, haben, [[opt(dat), opt(acc)], [opt(dat), clause], ['über'+acc]]).
verb(preisen, haben, [[opt(dat), acc], [acc, als]]).
verb(preisgeben, haben, [[opt(dat), acc], [opt(dat), clause]]).
verb(prellen, haben, [[refl_dat, acc], [opt(dat), acc]]).
verb(pressen, haben, [[opt(acc)]]).
verb(privatisieren, haben, [[acc]]).
verb(proben, haben, [[opt(acc)]]).
verb(probieren, haben, [[opt(acc)], [zu], [clause], [von+dat]]).
verb(produzieren, haben, [[opt(acc)]]).
verb(profitieren, haben, [[opt(von+dat)]]).
verb(prognostizieren, haben, [[acc], [clause]]).
verb(programmieren, haben, [[opt(acc)]]).
verb(promovieren, haben, [[], [in+dat], ['über'+acc], [acc]]).
verb(propagieren, haben, [[acc]]).
verb(prophezeien, haben, [[opt(dat), acc], [opt(dat), clause]]).
verb(protestieren, haben, [[opt(gegen+acc)], ['für'+acc]]).
verb(protzen, haben, [[opt(mit+dat)]]).
verb(provozieren, haben, [[opt(acc)]]).
verb('prüfen', haben, [[opt(acc)], [clause], [acc, auf+acc]]).
verb('prügeln', haben, [[refl, opt(mit+dat)], [refl, um+acc], [opt(acc)]]).
verb(publizieren, haben, [[opt(acc)]]).
verb(pumpen, haben, [[acc, opt(direction)]]).
verb(punkten, haben, [[opt(mit+dat)]]).
verb(putzen, haben, [[opt(dat), opt(acc)], [refl_dat, acc]]).
verb('quälen', haben, [[acc], [refl, opt(mit+dat)]]).
verb(qualifizieren, haben, [[refl, opt('für'+acc)], [acc, opt('für'+acc)], [refl, als]]).
verb(quatschen, haben, [[opt(mit+dat), opt('über'+acc)], [acc]]).
verb(quietschen, haben, [[]]).
verb('rächen', haben, [[refl, opt(an+dat), opt('für'+acc)], [acc]]).
verb(radeln, sein, [[opt(direction)]]).
verb(ragen, haben, [[direction]]).
verb(randalieren, haben, [[]]).
verb(rasen, sein, [[opt(direction)]]).
verb(rasieren, haben, [[refl], [acc], [refl_dat, acc], [dat, acc]]).
verb(rasten, haben, [[]]).
verb(raten, haben, [[dat, zu], [dat, clause], [dat, acc], [opt(dat), zu+dat], [opt(acc)], [clause]]).
verb(ratifizieren, haben, [[acc]]).
verb('rätseln', haben, [[opt(clause)], [acc]]).
verb(rauben, haben, [[opt(dat), acc]]).
verb(rauchen, haben, [[opt(acc)]]).
verb('räumen', haben, [[acc, opt(direction)]]).
verb(rauschen, haben, [[]]).
verb(rausgehen, sein, [[opt(direction)]]).
verb(rausholen, haben, [[acc, opt(direction)]]).
verb(rauskommen, sein, [[opt(direction)], [bei+dat, opt(clause)]]).
verb('räuspern', haben, [[refl]]).
verb('rausschmeißen', haben, [[acc, opt(direction)]]).
verb(raussuchen, haben, [[opt(dat), acc], [refl_dat, acc]]).
verb(rauswerfen, haben, [[acc, opt(direction)]]).
verb(reagieren, haben, [[opt(auf+acc)], [mit+dat]]).
verb(realisieren, haben, [[acc], [clause]]).
verb(rebellieren, haben, [[opt(gegen+acc)]]).
verb(recherchieren, haben, [[opt(acc)], [clause], ['über'+acc], [zu+dat]]).
verb(rechnen, haben, [[opt(acc)], [mit+dat], [acc, zu+dat], [auf+acc], [refl]]).
verb(rechtfertigen, haben, [[acc], [clause], [refl, opt('für'+acc)], [acc, mit+dat]]).
verb(recyceln, haben, [[acc]]).
verb(reden, haben, [[opt(acc)], [opt(mit+dat), 'über'+acc], [opt(mit+dat), von+dat], [mit+dat]]).
verb(reduzieren, haben, [[acc], [acc, auf+acc], [acc, um+acc], [refl]]).
verb(referieren, haben, [[opt('über'+acc)], [acc]]).
verb(reflektieren, haben, [[acc], [clause], [opt('über'+acc)]]).
verb(reformieren, haben, [[acc]]).
verb(regeln, haben, [[acc], [clause], [refl]]).
verb(regenerieren, haben, [[acc], [refl]]).
verb(regieren, haben, [[opt(acc)]]).
verb(registrieren, haben, [[acc], [clause], [refl]]).
verb(regnen, haben, [[es], [es, acc]]).
verb(regulieren, haben, [[acc]]).
verb(reiben, haben, [[acc], [refl_dat, acc], [refl, an+dat], [an+dat]]).
verb(reichen, haben, [[opt(dat)], [dat, acc], ['für'+acc], [direction], [acc]]).
verb(reifen, sein, [[], [zu+dat]]).
verb(reimen, haben, [[refl, opt(auf+acc)], [opt(acc)]]).
verb(reinfallen, sein, [[opt(auf+acc)]]).
verb(reingehen, sein, [[opt(direction)]]).
verb(reinigen, haben, [[opt(dat), acc], [acc, von+dat]]).
verb(reinkommen, sein, [[opt(direction)]]).
verb(reinschauen, haben, [[opt(direction)]]).
verb(reisen, sein, [[opt(direction)]]).
verb('reißen', either, [[], [acc, opt(direction)], [dat, acc, direction], [an+dat], [refl, um+acc]]).
verb(reiten, either, [[opt(direction)], [acc]]).
verb(reizen, haben, [[opt(acc)], [acc, zu+dat]]).
verb(reklamieren, haben, [[opt(acc)], [clause]]).
verb(rekonstruieren, haben, [[acc]]).
verb(rekrutieren, haben, [[acc]]).
verb(relativieren, haben, [[acc]]).
verb(relaxen, haben, [[]]).
verb(rennen, sein, [[opt(direction)]]).
verb(renovieren, haben, [[opt(acc)]]).
verb(reparieren, haben, [[opt(dat), acc]]).
verb('repräsentieren', haben, [[acc]]).
verb(reproduzieren, haben, [[acc]]).
verb(reservieren, haben, [[opt(dat), opt(acc)], [refl_dat, acc]]).
verb(resignieren, haben, [[]]).
verb(respektieren, haben, [[acc], [clause]]).
verb(restaurieren, haben, [[acc]]).
verb(resultieren, haben, [[aus+dat], [in+dat]]).
verb(retten, haben, [[acc, opt(vor+dat)], [acc, aus+dat], [dat, acc], [refl, opt(direction)]]).
verb(revidieren, haben, [[acc]]).
verb(revolutionieren, haben, [[acc]]).
verb(richten, haben, [[acc, an+acc], [acc, auf+acc], [acc, gegen+acc], [refl, nach+dat], [refl, an+acc], [refl, gegen+acc], [refl, auf+acc], [opt(dat), acc], ['über'+acc]]).
verb(riechen, haben, [[opt(nach+dat)], [acc], [clause], [adjective], [an+dat]]).
verb(ringen, haben, [[opt(mit+dat)], [um+acc], [nach+dat]]).
verb(riskieren, haben, [[acc], [zu], [clause]]).
verb(rodeln, either, [[opt(direction)]]).
verb(rollen, motion, [[opt(direction)], [acc, opt(direction)]]).
verb('röntgen', haben, [[acc]]).
verb(rosten, either, [[]]).
verb('rösten', haben, [[opt(dat), acc]]).
verb('rüberkommen', sein, [[opt(direction)]]).
verb('rücken', motion, [[direction], [acc, direction], []]).
verb(rudern, either, [[opt(direction)]]).
verb(rufen, haben, [[opt(acc)], [clause], [nach+dat], [um+acc], [acc, direction], [dat, acc]]).
verb('rügen', haben, [[acc, opt('für'+acc)], [acc, mit+dat], [acc, wegen+gen]]).
verb(ruhen, haben, [[opt(place)]]).
verb('rühmen', haben, [[acc], [refl, gen], [refl, mit+dat]]).
verb('rühren', haben, [[opt(acc)], [refl], [acc, direction], [acc, zu+dat]]).
verb(ruinieren, haben, [[opt(dat), acc]]).
verb(runterfallen, sein, [[opt(direction)]]).
verb(runtergehen, sein, [[opt(direction)], [acc]]).
verb(runterkommen, sein, [[opt(direction)]]).
verb(runterladen, haben, [[opt(dat), acc]]).
verb(rutschen, sein, [[opt(direction)]]).
verb('rütteln', haben, [[an+dat], [acc]]).
verb(sabotieren, haben, [[acc]]).
verb('säen', haben, [[opt(acc)]]).
verb(sagen, haben, [[opt(dat), acc], [opt(dat), clause], [opt(dat), zu], [acc, zu+dat], [acc, 'über'+acc], [acc, von+dat], [zu+dat, clause], [zu+dat, adjective]]).
verb('sägen', haben, [[opt(acc)]]).
verb(salzen, haben, [[acc]]).
verb(sammeln, haben, [[opt(acc)], [refl], ['für'+acc]]).
verb(sanieren, haben, [[acc]]).
verb('sättigen', haben, [[opt(acc)]]).
verb(saubermachen, haben, [[opt(acc)], [refl]]).
verb('säubern', haben, [[opt(dat), acc], [acc, von+dat]]).
verb(saufen, haben, [[opt(acc)]]).
verb(saugen, haben, [[opt(acc)], [an+dat], [acc, direction]]).
verb(sausen, sein, [[opt(direction)]]).
verb(scannen, haben, [[acc]]).
verb(schaden, haben, [[opt(dat)]]).
verb('schädigen', haben, [[acc]]).
verb(schaffen, haben, [[opt(acc)], [zu], [acc, direction], [refl_dat, acc]]).
verb('schälen', haben, [[opt(dat), acc]]).
verb(schalten, haben, [[opt(acc), opt(direction)]]).
verb('schämen', haben, [[refl, opt('für'+acc)], [refl, vor+dat], [refl, wegen+gen], [refl, gen], [refl, zu], [refl, clause]]).
verb('schärfen', haben, [[acc]]).
verb('schätzen', haben, [[acc], [clause], [acc, auf+acc], [acc, als], [acc, an+dat], [refl, adjective]]).
verb(schauen, haben, [[opt(direction)], [dat, direction], [acc], [clause], [auf+acc], [nach+dat]]).
verb(schaukeln, haben, [[opt(acc)]]).
verb(scheiden, motion, [[acc, opt(von+dat)], [refl, opt(von+dat)], [aus+dat]]).
verb(scheinen, haben, [[opt(dat), zu], [opt(dat), predicate], [], [clause], [direction]]).
verb(scheitern, sein, [[opt(an+dat)], [mit+dat]]).
verb(schenken, haben, [[opt(dat), acc], [refl_dat, acc], [acc, zu+dat]]).
verb(scherzen, haben, [[]]).
verb(scheuen, haben, [[acc], [refl, vor+dat], [refl, zu]]).
verb(schicken, haben, [[opt(dat), acc], [acc, an+acc], [acc, direction], [acc, inf], [refl]]).
verb(schieben, haben, [[opt(acc), opt(direction)], [refl, direction], [acc, auf+acc]]).
verb(schiefgehen, sein, [[], [dat]]).
verb('schießen', either, [[opt(acc)], [auf+acc], [opt(acc), direction]]).
verb(schikanieren, haben, [[acc]]).
verb(schildern, haben, [[opt(dat), acc], [opt(dat), clause]]).
verb(schimpfen, haben, [[], [mit+dat], ['über'+acc], [auf+acc], [acc], [clause]]).
verb(schlachten, haben, [[opt(acc)]]).
verb(schlafen, haben, [[opt(place)], [mit+dat]]).
verb(schlagen, haben, [[opt(acc)], [opt(acc), direction], [dat, opt(acc), direction], [acc, adjective], [refl, opt(adjective)], [refl, mit+dat]]).
verb(schlechtgehen, sein, [[es, dat]]).
verb(schleichen, motion, [[opt(direction)], [refl, direction]]).
verb(schleifen, haben, [[opt(acc)], [acc, direction]]).
verb(schlendern, sein, [[opt(direction)]]).
verb(schleppen, haben, [[opt(acc), opt(direction)], [refl, direction]]).
verb(schleudern, haben, [[acc, opt(direction)]]).
verb(schlichten, haben, [[opt(acc)]]).
verb('schließen', haben, [[opt(dat), opt(acc)], [aus+dat, acc], [aus+dat, clause], [auf+acc], [acc, mit+dat], [acc, direction], [refl]]).
verb(schluchzen, haben, [[]]).
verb(schlucken, haben, [[opt(acc)]]).
verb('schlüpfen', sein, [[opt(direction)]]).
verb(schlussfolgern, haben, [[acc], [clause], [aus+dat, acc], [aus+dat, clause]]).
verb('schmälern', haben, [[acc]]).
verb(schmecken, haben, [[opt(dat), opt(adjective)], [nach+dat], [acc]]).
verb(schmeicheln, haben, [[dat]]).
verb('schmeißen', haben, [[acc, opt(direction)], [mit+dat], [refl, direction]]).
verb(schmelzen, motion, [[acc], []]).
verb(schmerzen, haben, [[opt(acc)], [dat], [es, acc]]).
verb(schmieden, haben, [[acc]]).
verb(schmieren, haben, [[opt(dat), acc], [acc, direction]]).
verb(schminken, haben, [[opt(dat), opt(acc)], [refl_dat, acc], [refl]]).
verb('schmücken', haben, [[acc, opt(mit+dat)]]).
verb(schmuggeln, haben, [[opt(acc)]]).
verb(schmunzeln, haben, [[opt('über'+acc)], [clause]]).
verb(schnappen, haben, [[acc], [refl_dat, acc], [nach+dat]]).
verb(schnarchen, haben, [[]]).
verb(schneiden, haben, [[opt(dat), opt(acc)], [refl], [refl_dat, acc], [refl_dat, direction], [acc, in+acc], [acc, adjective]]).
verb(schneien, haben, [[es]]).
verb(schnitzen, haben, [[opt(acc)]]).
verb(schocken, haben, [[opt(acc)]]).
verb(schockieren, haben, [[opt(acc)]]).
verb(schonen, haben, [[acc], [refl]]).
verb('schöpfen', haben, [[acc, opt(aus+dat)], [aus+dat]]).
verb(schrauben, haben, [[acc, opt(direction)]]).
verb(schreiben, haben, [[opt(dat), opt(acc)], [opt(dat), clause], [opt(acc), an+acc], ['über'+acc], [an+dat], [von+dat], [opt(dat), acc, direction], [refl, opt(adjective)]]).
verb(schreien, haben, [[opt(acc)], [clause], [nach+dat], [um+acc], [vor+dat]]).
verb(schreiten, sein, [[opt(direction)]]).
verb(schrumpfen, sein, [[]]).
verb(schubsen, haben, [[acc, opt(direction)]]).
verb(schuften, haben, [[]]).
verb(schulden, haben, [[dat, acc]]).
verb(schulen, haben, [[acc, opt(in+dat)]]).
verb(schummeln, haben, [[]]).
verb('schüren', haben, [[acc]]).
verb('schütteln', haben, [[acc], [dat, acc], [refl]]).
verb('schütten', haben, [[acc, opt(direction)]]).
verb('schützen', haben, [[opt(acc), opt(vor+dat)], [opt(acc), gegen+acc]]).
verb('schwächen', haben, [[acc]]).
verb(schwanken, either, [[], [zwischen+dat]]).
verb('schwänzen', haben, [[opt(acc)]]).
verb('schwärmen', haben, [[von+dat], ['für'+acc]]).
verb(schweben, either, [[opt(direction)]]).
verb(schweigen, haben, [[], ['über'+acc], [zu+dat], [von+dat]]).
verb('schweißen', haben, [[opt(acc)]]).
verb(schwelgen, haben, [[in+dat]]).
verb(schwerfallen, sein, [[opt(dat)]]).
verb(schwertun, haben, [[refl, opt(mit+dat)]]).
verb(schwimmen, either, [[opt(direction)], [acc]]).
verb(schwinden, sein, [[]]).
verb(schwingen, haben, [[opt(acc)], [refl, direction]]).
verb(schwitzen, haben, [[]]).
verb('schwören', haben, [[opt(dat), opt(acc)], [opt(dat), clause], [opt(dat), zu], [auf+acc], [refl_dat, acc], [refl_dat, zu], [refl_dat, clause]]).
verb(segeln, either, [[opt(direction)]]).
verb(segnen, haben, [[acc]]).
verb(sehen, haben, [[opt(acc)], [clause], [acc, inf], [acc, als], [acc, adjective], [direction], [acc, in+dat], [acc, an+dat], [nach+dat], [auf+acc], [refl, opt(adjective)]]).
verb(sehnen, haben, [[refl, nach+dat], [refl, zu]]).
verb(sein, sein, [[predicate], [place], [], [dat, predicate], [zu], [clause], [no_subject, dat, adjective], [no_subject, dat, nach+dat], [gen], ['für'+acc], [gegen+acc], [aus+dat], [von+dat]]).
verb(senden, haben, [[opt(dat), opt(acc)], [acc, an+acc], [acc, direction]]).
verb(senken, haben, [[acc, opt(um+acc)], [acc, auf+acc], [refl]]).
verb(sensibilisieren, haben, [[acc, opt('für'+acc)]]).
verb(servieren, haben, [[opt(dat), opt(acc)]]).
verb(setzen, haben, [[refl, opt(direction)], [acc, direction], [acc], [auf+acc], [dat, acc]]).
verb(seufzen, haben, [[opt('über'+acc)], [clause]]).
verb(shoppen, haben, [[opt(acc)]]).
verb(sichergehen, sein, [[], [clause]]).
verb(sichern, haben, [[opt(dat), acc], [refl_dat, acc], [acc, gegen+acc], [acc, vor+dat]]).
verb(sicherstellen, haben, [[acc], [clause]]).
verb(sichten, haben, [[acc]]).
verb(sickern, sein, [[opt(direction)]]).
verb(siegen, haben, [[opt('über'+acc)], [gegen+acc]]).
verb(siezen, haben, [[acc]]).
verb(signalisieren, haben, [[opt(dat), acc], [opt(dat), clause]]).
verb(simulieren, haben, [[opt(acc)]]).
verb(singen, haben, [[opt(dat), opt(acc)], [von+dat]]).
verb(sinken, sein, [[opt(direction)], [um+acc], [auf+acc]]).
verb(sitzen, either, [[opt(place)], [adjective]]).
verb(sitzenbleiben, sein, [[opt(place)]]).
verb(skizzieren, haben, [[acc]]).
verb(skypen, haben, [[opt(mit+dat)]]).
verb(solidarisieren, haben, [[refl, opt(mit+dat)], [acc, opt(mit+dat)]]).
verb(sonnen, haben, [[refl, opt(place)]]).
verb(sorgen, haben, [['für'+acc], [refl, opt(um+acc)]]).
verb(sortieren, haben, [[acc, opt(nach+dat)], [acc, in+acc]]).
verb(spalten, haben, [[acc], [refl]]).
verb(spannen, haben, [[acc, opt(direction)], []]).
verb(sparen, haben, [[opt(acc)], ['für'+acc], [auf+acc], [an+dat], [refl_dat, acc], [refl_dat, zu], [dat, acc]]).
verb(spazieren, sein, [[opt(direction)]]).
verb(speichern, haben, [[opt(acc)], [opt(acc), place]]).
verb(speisen, haben, [[opt(acc)]]).
verb(spekulieren, haben, [[opt('über'+acc)], [clause]]).
verb(spenden, haben, [[opt(dat), opt(acc)], [opt(acc), 'für'+acc], [opt(acc), an+acc]]).
verb(spendieren, haben, [[opt(dat), acc]]).
verb(sperren, haben, [[opt(dat), acc], [acc, direction], [refl, gegen+acc]]).
verb(spezialisieren, haben, [[refl, opt(auf+acc)]]).
verb(spiegeln, haben, [[refl, place], [opt(acc)]]).
verb(spielen, haben, [[opt(dat), opt(acc)], [mit+dat], [gegen+acc], [um+acc]]).
verb(spinnen, haben, [[opt(acc)]]).
verb(sponsern, haben, [[acc]]).
verb(spotten, haben, [[opt('über'+acc)], [clause]]).
verb(sprechen, haben, [[opt(acc)], [opt(mit+dat), 'über'+acc], [opt(mit+dat), von+dat], [mit+dat], [zu+dat], ['für'+acc], [gegen+acc]]).
verb(sprengen, haben, [[acc], [acc, in+acc]]).
verb('sprießen', sein, [[]]).
verb(springen, sein, [[opt(direction)], [acc]]).
verb(spritzen, either, [[opt(acc), opt(direction)], [dat, acc]]).
verb(sprudeln, haben, [[]]).
verb('sprühen', haben, [[opt(acc), opt(direction)]]).
verb(spucken, haben, [[opt(acc), opt(direction)]]).
verb(spuken, haben, [[]]).
verb('spülen', haben, [[opt(acc)], [acc, direction]]).
verb('spüren', haben, [[acc], [clause]]).
verb(stabilisieren, haben, [[acc], [refl]]).
verb(stagnieren, haben, [[]]).
verb(stammen, haben, [[aus+dat], [von+dat]]).
verb(standhalten, haben, [[dat]]).
verb(stapeln, haben, [[acc, opt(direction)], [refl, opt(place)]]).
verb('stärken', haben, [[acc], [refl]]).
verb(starren, haben, [[opt(direction)]]).
verb(starten, motion, [[opt(direction)], [acc]]).
verb(stationieren, haben, [[acc, opt(place)], [acc, direction]]).
verb(stattfinden, haben, [[opt(place)]]).
verb(stattgeben, haben, [[dat]]).
verb(staubsaugen, haben, [[opt(acc)]]).
verb(stauen, haben, [[refl], [acc]]).
verb(staunen, haben, [[opt('über'+acc)], [clause]]).
verb(stechen, haben, [[opt(acc)], [opt(acc), direction], [dat, direction]]).
verb(stecken, either, [[acc, direction], [place], [dat, acc, direction], [hinter+dat]]).
verb(steckenbleiben, sein, [[opt(place)]]).
verb(stehen, either, [[opt(place)], [dat, opt(adjective)], [zu+dat], ['für'+acc], [auf+acc], [es, adjective, opt(um+acc)]]).
verb(stehenbleiben, sein, [[opt(place)]]).
verb(stehlen, haben, [[opt(dat), opt(acc)], [refl, direction]]).
verb(steigen, sein, [[opt(direction)], [um+acc], [auf+acc], [dat, direction]]).
verb(steigern, haben, [[acc, opt(um+acc)], [acc, auf+acc], [refl]]).
verb(stellen, haben, [[acc, direction], [opt(dat), acc], [refl, direction], [refl, opt(dat)], [refl, adjective], [acc, adjective]]).
verb(stempeln, haben, [[acc]]).
verb(sterben, sein, [[opt(an+dat)], ['für'+acc], [vor+dat]]).
verb(steuern, haben, [[opt(acc), opt(direction)]]).
verb(stiften, haben, [[opt(dat), acc]]).
verb(stillen, haben, [[opt(acc)]]).
verb(stilllegen, haben, [[acc]]).
verb(stillstehen, either, [[opt(dat)]]).
verb(stimmen, haben, [[], ['für'+acc], [gegen+acc], [acc, opt(adjective)]]).
verb(stinken, haben, [[opt(nach+dat)], [adjective], [dat]]).
verb('stöbern', haben, [[place], [direction]]).
verb(stocken, haben, [[]]).
verb('stöhnen', haben, [[opt('über'+acc)], [clause]]).
verb(stolpern, sein, [[opt('über'+acc)], [direction]]).
verb(stopfen, haben, [[acc, opt(direction)]]).
verb(stoppen, haben, [[opt(acc)]]).
verb('stören', haben, [[opt(acc)], [acc, bei+dat], [acc, an+dat], [refl, an+dat]]).
verb(stornieren, haben, [[acc]]).
verb('stoßen', motion, [[auf+acc], [acc, opt(direction)], [refl, opt(an+dat)], [refl_dat, acc], [direction]]).
verb(stottern, haben, [[]]).
verb(strafen, haben, [[acc, opt('für'+acc)], [acc, mit+dat], [acc, wegen+gen]]).
verb(strahlen, haben, [[opt(vor+dat)]]).
verb('sträuben', haben, [[refl, opt(gegen+acc)], [refl, zu]]).
verb(streamen, haben, [[opt(acc)]]).
verb(streben, haben, [[nach+dat], [direction], [zu]]).
verb(strecken, haben, [[acc, opt(direction)], [refl]]).
verb(streicheln, haben, [[opt(dat), acc]]).
verb(streichen, haben, [[opt(dat), opt(acc)], [acc, direction], [dat, direction], [acc, adjective], [acc, aus+dat], [acc, von+dat]]).
verb(streifen, haben, [[acc]]).
verb(streiken, haben, [[], ['für'+acc], [gegen+acc]]).
verb(streiten, haben, [[opt(mit+dat), opt('über'+acc)], [refl, opt(mit+dat), opt('über'+acc)], [opt(refl), um+acc], [opt(refl), clause]]).
verb(stressen, haben, [[opt(acc)]]).
verb(streuen, haben, [[acc, opt(direction)]]).
verb(stricken, haben, [[opt(dat), opt(acc)], [refl_dat, acc]]).
verb('strömen', sein, [[opt(direction)]]).
verb(strukturieren, haben, [[acc]]).
verb(studieren, haben, [[opt(acc)]]).
verb('stürmen', either, [[es], [direction], [opt(acc)]]).
verb('stürzen', motion, [[opt(direction)], [acc, opt(direction)], [refl, auf+acc], [refl, direction]]).
verb('stützen', haben, [[acc, opt(auf+acc)], [refl, auf+acc]]).
verb(subtrahieren, haben, [[opt(acc)]]).
verb(subventionieren, haben, [[acc]]).
verb(suchen, haben, [[opt(dat), acc], [opt(nach+dat)], [refl_dat, acc], [zu]]).
verb(suggerieren, haben, [[opt(dat), acc], [opt(dat), clause]]).
verb(summen, haben, [[opt(acc)]]).
verb(summieren, haben, [[refl, opt(auf+acc)], [refl, zu+dat], [acc]]).
verb(surfen, either, [[opt(direction)]]).
verb(symbolisieren, haben, [[acc]]).
verb(synchronisieren, haben, [[acc]]).
verb(tadeln, haben, [[acc, opt('für'+acc)], [acc, mit+dat], [acc, wegen+gen]]).
verb(tagen, haben, [[]]).
verb(tanken, haben, [[opt(acc)]]).
verb(tanzen, either, [[opt(acc)], [mit+dat], [direction]]).
verb(tapezieren, haben, [[acc]]).
verb(tarnen, haben, [[acc], [refl]]).
verb(tasten, haben, [[nach+dat], [refl, direction]]).
verb('tätigen', haben, [[acc]]).
verb(tauchen, either, [[opt(direction)], [acc, direction], [nach+dat]]).
verb(taufen, haben, [[acc], [acc, acc], [acc, auf+acc]]).
verb(taugen, haben, [[opt(acc), opt(zu+dat)], [opt(acc), 'für'+acc], [opt(acc), als]]).
verb(tauschen, haben, [[opt(acc), opt(mit+dat)], [acc, gegen+acc]]).
verb('täuschen', haben, [[opt(acc)], [refl, opt(in+dat)], [acc, 'über'+acc]]).
verb(teilen, haben, [[opt(acc)], [acc, mit+dat], [acc, in+acc], [acc, durch+acc], [refl_dat, acc], [refl]]).
verb(teilhaben, haben, [[an+dat]]).
verb(teilnehmen, haben, [[opt(an+dat)]]).
verb(telefonieren, haben, [[opt(mit+dat)]]).
verb(tendieren, haben, [[zu+dat], [zu]]).
verb(testen, haben, [[opt(acc)], [clause], [acc, auf+acc]]).
verb(thematisieren, haben, [[acc], [clause]]).
verb(ticken, haben, [[]]).
verb(tilgen, haben, [[acc]]).
verb(tippen, haben, [[opt(acc)], [auf+acc], [direction], [acc, in+acc]]).
verb(toasten, haben, [[opt(dat), acc]]).
verb(toben, haben, [[]]).
verb(tolerieren, haben, [[acc], [clause]]).
verb('töten', haben, [[opt(acc)]]).
verb(trachten, haben, [[nach+dat], [zu]]).
verb(tragen, haben, [[opt(dat), opt(acc)], [acc, direction], [refl, opt(mit+dat)]]).
verb(trainieren, haben, [[opt(acc)], [opt(acc), 'für'+acc], [zu]]).
verb(transportieren, haben, [[acc, opt(direction)]]).
verb(trauen, haben, [[dat], [refl, zu], [refl, opt(direction)], [acc], [refl, acc]]).
verb(trauern, haben, [[opt(um+acc)]]).
verb('träumen', haben, [[opt(von+dat)], [acc], [clause], [zu]]).
verb(treffen, haben, [[acc], [refl, opt(mit+dat)], [auf+acc], [acc, direction]]).
verb(treiben, motion, [[acc, opt(direction)], [acc, zu+dat], [opt(place)], [direction]]).
verb(trennen, haben, [[acc, opt(von+dat)], [refl, opt(von+dat)], [zwischen+dat]]).
verb(treten, either, [[direction], [opt(acc)], [acc, direction], [dat, direction]]).
verb(trinken, haben, [[opt(acc)], [auf+acc]]).
verb(triumphieren, haben, [[]]).
verb(trocknen, either, [[opt(acc)], [refl_dat, acc], [dat, acc]]).
verb('trödeln', haben, [[]]).
verb(tropfen, either, [[opt(direction)], [es], [acc, direction]]).
verb('trösten', haben, [[opt(acc)], [refl, mit+dat]]).
verb(trotzen, haben, [[dat]]).
verb('trüben', haben, [[acc]]).
verb(tummeln, haben, [[refl, opt(place)]]).
verb(tun, haben, [[opt(dat), acc], [acc, direction], [dat, adjective], [adjective], [als], [refl, opt(adjective)], [acc, 'für'+acc], [acc, gegen+acc]]).
verb(turnen, haben, [[]]).
verb(twittern, haben, [[opt(acc)]]).
verb('übelnehmen', haben, [[dat, acc], [dat, clause]]).
verb('üben', haben, [[opt(acc)], [zu], [inf], [refl, in+dat], [acc, an+dat]]).
verb('überanstrengen', haben, [[refl], [acc]]).
verb('überarbeiten', haben, [[acc]]).
verb('überbewerten', haben, [[acc]]).
verb('überbieten', haben, [[acc]]).
verb('überblicken', haben, [[acc]]).
verb('überbringen', haben, [[opt(dat), acc]]).
verb('überbrücken', haben, [[acc]]).
verb('überdauern', haben, [[acc]]).
verb('überdenken', haben, [[acc]]).
verb('übereinkommen', sein, [[opt(mit+dat), zu], [opt(mit+dat), clause]]).
verb('übereinstimmen', haben, [[opt(mit+dat), opt(in+dat)]]).
verb('überfahren', haben, [[acc]]).
verb('überfallen', haben, [[acc]]).
verb('überfliegen', haben, [[acc]]).
verb('überfluten', haben, [[acc]]).
verb('überfordern', haben, [[acc]]).
verb('überführen', haben, [[acc, opt(direction)], [acc, gen]]).
verb('übergeben', haben, [[opt(dat), acc], [acc, an+acc], [refl]]).
verb('übergehen', motion, [[acc], [zu+dat], [in+acc], [auf+acc]]).
verb('überholen', haben, [[opt(acc)]]).
verb('überhören', haben, [[acc], [clause]]).
verb('überlassen', haben, [[dat, acc], [dat, clause], [dat, zu]]).
verb('überlasten', haben, [[acc]]).
verb('überlaufen', sein, [[], [zu+dat]]).
verb('überleben', haben, [[opt(acc)]]).
verb('überlegen', haben, [[opt(acc)], [clause], [zu], [refl_dat, acc], [refl_dat, clause], [refl_dat, zu]]).
verb('überlesen', haben, [[acc]]).
verb('überliefern', haben, [[opt(dat), acc], [opt(dat), clause]]).
verb('übermitteln', haben, [[opt(dat), acc], [opt(dat), clause]]).
verb('übernachten', haben, [[opt(place)]]).
verb('übernehmen', haben, [[opt(acc)], [acc, von+dat], [refl]]).
verb('überprüfen', haben, [[acc], [clause], [acc, auf+acc]]).
verb('überqueren', haben, [[acc]]).
verb('überraschen', haben, [[opt(acc)], [acc, mit+dat], [acc, bei+dat]]).
verb('überreagieren', haben, [[]]).
verb('überreden', haben, [[acc, opt(zu+dat)], [acc, zu]]).
verb('überreichen', haben, [[opt(dat), acc]]).
verb('überschätzen', haben, [[acc], [clause]]).
verb('überschlagen', haben, [[acc], [refl]]).
verb('überschneiden', haben, [[refl, opt(mit+dat)]]).
verb('überschreiben', haben, [[opt(dat), acc], [acc, mit+dat]]).
verb('überschreiten', haben, [[acc]]).
verb('überschwemmen', haben, [[acc]]).
verb('übersehen', haben, [[acc], [clause]]).
verb('übersenden', haben, [[opt(dat), acc]]).
verb('übersetzen', haben, [[opt(acc)], [opt(acc), in+acc], [opt(acc), aus+dat], [opt(dat), acc]]).
verb('überspringen', haben, [[acc]]).
verb('überstehen', haben, [[acc]]).
verb('übersteigen', haben, [[acc]]).
verb('übertragen', haben, [[acc], [acc, auf+acc], [acc, in+acc], [dat, acc], [refl, opt(auf+acc)]]).
verb('übertreffen', haben, [[acc, opt(an+dat)], [acc, in+dat]]).
verb('übertreiben', haben, [[opt(acc)], [opt(acc), mit+dat]]).
verb('übertreten', haben, [[acc]]).
verb('überwachen', haben, [[acc], [clause]]).
verb('überwältigen', haben, [[acc]]).
verb('überweisen', haben, [[opt(dat), opt(acc)], [acc, an+acc], [acc, auf+acc], [acc, direction]]).
verb('überwiegen', haben, [[opt(acc)]]).
verb('überwinden', haben, [[acc], [refl, opt(zu+dat)], [refl, zu]]).
verb('überwintern', haben, [[]]).
verb('überzeugen', haben, [[opt(acc), opt(von+dat)], [acc, clause], [acc, zu], [refl, von+dat], [refl, clause]]).
verb('überziehen', haben, [[acc, opt(mit+dat)], [refl_dat, acc], []]).
verb('übrigbleiben', sein, [[opt(place)]]).
verb(umarmen, haben, [[acc]]).
verb(umbauen, haben, [[opt(acc)], [acc, zu+dat]]).
verb(umbenennen, haben, [[acc, opt(in+acc)]]).
verb('umblättern', haben, [[opt(acc)]]).
verb(umbringen, haben, [[acc], [refl]]).
verb(umdenken, haben, [[]]).
verb(umdrehen, either, [[refl], [acc], [], [refl, nach+dat], [refl, zu+dat]]).
verb(umfahren, haben, [[acc]]).
verb(umfallen, sein, [[opt(direction)]]).
verb(umfassen, haben, [[acc]]).
verb(umformen, haben, [[acc, opt(in+acc)]]).
verb(umgeben, haben, [[acc, opt(mit+dat)]]).
verb(umgehen, motion, [[mit+dat], [acc], []]).
verb(umgestalten, haben, [[acc]]).
verb(umherziehen, sein, [[opt(direction)]]).
verb('umhören', haben, [[refl]]).
verb(umkehren, motion, [[], [acc], [refl]]).
verb(umkippen, motion, [[acc], []]).
verb(umkommen, sein, [[]]).
verb(umkreisen, haben, [[acc]]).
verb(umlegen, haben, [[acc, opt(auf+acc)]]).
verb(umleiten, haben, [[acc, opt(direction)]]).
verb(umpflanzen, haben, [[acc, opt(direction)]]).
verb('umräumen', haben, [[opt(acc)]]).
verb(umrechnen, haben, [[acc, opt(in+acc)]]).
verb(umringen, haben, [[acc]]).
verb('umrühren', haben, [[opt(acc)]]).
verb(umrunden, haben, [[acc]]).
verb(umschalten, haben, [[opt(acc), opt(auf+acc)]]).
verb(umschauen, haben, [[refl, opt(nach+dat)], [refl, place]]).
verb(umschreiben, haben, [[acc, opt(mit+dat)]]).
verb(umschulen, haben, [[opt(acc), opt(zu+dat)]]).
verb(umsehen, haben, [[refl, opt(nach+dat)], [refl, place]]).
verb(umsetzen, haben, [[acc, opt(in+acc)], [refl]]).
verb(umsteigen, sein, [[opt(direction)]]).
verb(umstellen, haben, [[acc, opt(auf+acc)], [refl, opt(auf+acc)], [auf+acc]]).
verb(umstimmen, haben, [[acc]]).
verb('umstoßen', haben, [[acc]]).
verb(umstrukturieren, haben, [[acc]]).
verb(umtauschen, haben, [[opt(dat), opt(acc)], [acc, gegen+acc], [acc, in+acc]]).
verb(umwandeln, haben, [[acc, opt(in+acc)]]).
verb(umwerfen, haben, [[acc]]).
verb(umziehen, motion, [[opt(direction)], [refl], [acc]]).
verb(unterbinden, haben, [[acc]]).
verb(unterbleiben, sein, [[]]).
verb(unterbrechen, haben, [[opt(acc)]]).
verb(unterbreiten, haben, [[opt(dat), acc]]).
verb(unterbringen, haben, [[acc, opt(place)]]).
verb('unterdrücken', haben, [[acc]]).
verb(untergehen, sein, [[]]).
verb(untergliedern, haben, [[acc, opt(in+acc)], [refl, opt(in+acc)], [acc, auf+acc], [acc, unter+dat]]).
verb(untergraben, haben, [[acc]]).
verb(unterhalten, haben, [[refl, opt(mit+dat), opt('über'+acc)], [acc]]).
verb(unterkommen, sein, [[place]]).
verb(unterlassen, haben, [[acc], [zu]]).
verb(unterlaufen, motion, [[dat], [acc]]).
verb(unterliegen, either, [[opt(dat)]]).
verb(untermauern, haben, [[acc]]).
verb(unternehmen, haben, [[acc, opt(gegen+acc)]]).
verb(unterordnen, haben, [[refl, opt(dat)], [acc, dat]]).
verb(unterrichten, haben, [[opt(acc)], [acc, in+dat], [acc, 'über'+acc], [acc, von+dat]]).
verb(untersagen, haben, [[opt(dat), acc], [opt(dat), zu], [opt(dat), clause]]).
verb('unterschätzen', haben, [[acc], [clause]]).
verb(unterscheiden, haben, [[refl, opt(von+dat)], [refl, in+dat], [refl, durch+acc], [acc, opt(von+dat)], [zwischen+dat], [clause]]).
verb(unterschlagen, haben, [[opt(dat), acc]]).
verb(unterschreiben, haben, [[opt(dat), opt(acc)]]).
verb(unterschreiten, haben, [[acc]]).
verb(unterstehen, haben, [[dat]]).
verb(unterstellen, haben, [[dat, acc], [dat, clause], [dat, zu], [acc], [clause], [refl]]).
verb(unterstreichen, haben, [[acc], [clause]]).
verb('unterstützen', haben, [[acc, opt(bei+dat)], [acc, in+dat]]).
verb(untersuchen, haben, [[acc], [clause], [acc, auf+acc]]).
verb(untertauchen, sein, [[]]).
verb(unterteilen, haben, [[acc, opt(in+acc)], [refl, opt(in+acc)], [acc, auf+acc], [acc, unter+dat]]).
verb(unterwerfen, haben, [[opt(dat), acc], [refl, opt(dat)]]).
verb(unterzeichnen, haben, [[opt(acc)]]).
verb(unterziehen, haben, [[refl, dat], [acc, dat]]).
verb(urteilen, haben, [[opt('über'+acc)], [clause]]).
verb(variieren, haben, [[opt(acc)]]).
verb(verabreden, haben, [[refl, opt(mit+dat)], [refl, zu+dat], [refl, 'für'+acc], [acc, opt(mit+dat)], [zu], [clause]]).
verb(verabreichen, haben, [[opt(dat), acc]]).
verb(verabscheuen, haben, [[acc]]).
verb(verabschieden, haben, [[refl, opt(von+dat)], [acc]]).
verb(verachten, haben, [[acc, opt('für'+acc)]]).
verb(verallgemeinern, haben, [[opt(acc)]]).
verb('verändern', haben, [[acc], [refl]]).
verb(verankern, haben, [[acc, opt(place)], [acc, direction]]).
verb(veranlassen, haben, [[acc], [clause], [acc, zu+dat], [acc, zu]]).
verb(veranschaulichen, haben, [[opt(dat), acc], [opt(dat), clause]]).
verb(veranschlagen, haben, [[acc, opt(auf+acc)], [acc, mit+dat], [acc, 'für'+acc]]).
verb(veranstalten, haben, [[acc]]).
verb(verantworten, haben, [[acc], [clause], [refl, opt('für'+acc)], [refl, vor+dat]]).
verb(verarbeiten, haben, [[acc, opt(zu+dat)]]).
verb('verärgern', haben, [[acc]]).
verb(verarschen, haben, [[acc]]).
verb('veräußern', haben, [[acc]]).
verb(verbannen, haben, [[acc, opt(direction)]]).
verb(verbauen, haben, [[opt(dat), acc]]).
verb(verbergen, haben, [[acc], [clause], [acc, vor+dat], [refl, opt(place)], [dat, acc]]).
verb(verbessern, haben, [[acc], [refl]]).
verb(verbeugen, haben, [[refl, opt(vor+dat)]]).
verb(verbiegen, haben, [[acc], [refl]]).
verb(verbieten, haben, [[opt(dat), acc], [opt(dat), zu], [opt(dat), clause], [refl]]).
verb(verbilligen, haben, [[acc], [refl]]).
verb(verbinden, haben, [[acc, opt(mit+dat)], [opt(dat), acc], [refl, opt(mit+dat)]]).
verb(verblassen, sein, [[]]).
verb(verbleiben, sein, [[opt(place)], [dat], [predicate]]).
verb('verblüffen', haben, [[opt(acc)]]).
verb('verblühen', sein, [[]]).
verb(verbrauchen, haben, [[acc]]).
verb(verbrechen, haben, [[acc]]).
verb(verbreiten, haben, [[acc], [clause], [refl]]).
verb(verbreitern, haben, [[acc], [refl]]).
verb(verbrennen, motion, [[acc], [], [refl, opt(an+dat)], [refl_dat, acc]]).
verb(verbringen, haben, [[acc], [acc, mit+dat], [acc, place]]).
verb(verbuchen, haben, [[acc]]).
verb('verbünden', haben, [[refl, opt(mit+dat)], [acc, opt(mit+dat)]]).
verb('verdächtigen', haben, [[acc], [acc, gen], [acc, zu]]).
verb(verdammen, haben, [[acc, opt(zu+dat)]]).
verb(verdampfen, sein, [[]]).
verb(verdanken, haben, [[dat, acc], [dat, clause]]).
verb(verdauen, haben, [[opt(acc)]]).
verb(verdecken, haben, [[acc]]).
verb(verderben, motion, [[opt(dat), acc], [], [refl_dat, acc]]).
verb(verdeutlichen, haben, [[opt(dat), acc], [opt(dat), clause]]).
verb(verdichten, haben, [[acc], [refl]]).
verb(verdienen, haben, [[opt(acc)], [refl_dat, acc], [zu], [clause], [acc, mit+dat], [acc, an+dat]]).
verb(verdoppeln, haben, [[acc], [refl]]).
verb('verdrängen', haben, [[acc], [clause], [acc, aus+dat], [acc, von+dat]]).
verb(verdrehen, haben, [[opt(dat), acc], [refl_dat, acc]]).
verb(verdreifachen, haben, [[acc], [refl]]).
verb(verdunsten, sein, [[]]).
verb(verdursten, sein, [[]]).
verb(verehren, haben, [[acc, opt(als)]]).
verb(vereinbaren, haben, [[acc], [clause], [zu], [mit+dat, acc], [mit+dat, clause], [mit+dat, zu]]).
verb(vereinen, haben, [[acc, opt(mit+dat)], [refl, opt(mit+dat)], [acc, zu+dat]]).
verb(vereinfachen, haben, [[opt(dat), acc]]).
verb(vereinigen, haben, [[acc, opt(mit+dat)], [refl, opt(mit+dat)], [acc, zu+dat]]).
verb(vereiteln, haben, [[acc]]).
verb(verengen, haben, [[acc], [refl]]).
verb(vererben, haben, [[opt(dat), opt(acc)], [acc, an+acc]]).
verb(verfahren, motion, [[refl], [adjective, opt(mit+dat)]]).
verb(verfallen, sein, [[], [in+acc], [dat], [auf+acc]]).
verb('verfälschen', haben, [[acc]]).
verb(verfassen, haben, [[acc]]).
verb(verfaulen, sein, [[]]).
verb(verfehlen, haben, [[acc]]).
verb(verfeinern, haben, [[acc]]).
verb(verfestigen, haben, [[acc], [refl]]).
verb(verfilmen, haben, [[acc]]).
verb(verfluchen, haben, [[acc]]).
verb('verflüchtigen', haben, [[refl]]).
verb(verfolgen, haben, [[acc], [clause]]).
verb(verfrachten, haben, [[acc, opt(direction)]]).
verb('verfügen', haben, [['über'+acc], [acc], [clause]]).
verb('verführen', haben, [[opt(acc), opt(zu+dat)], [acc, zu]]).
verb(vergeben, haben, [[opt(dat), opt(acc)], [opt(dat), clause], [acc, an+acc]]).
verb(vergehen, sein, [[], [dat], [vor+dat]]).
verb(vergessen, haben, [[opt(acc)], [clause], [zu]]).
verb(vergeuden, haben, [[acc], [acc, 'für'+acc], [acc, mit+dat], [acc, an+acc]]).
verb(vergewaltigen, haben, [[acc]]).
verb(vergewissern, haben, [[refl, opt(clause)], [refl, gen]]).
verb(vergiften, haben, [[acc], [refl]]).
verb(vergleichen, haben, [[opt(acc), opt(mit+dat)]]).
verb('vergnügen', haben, [[refl, opt(mit+dat)], [refl, 'über'+acc], [acc]]).
verb(vergraben, haben, [[acc]]).
verb('vergrößern', haben, [[acc], [refl]]).
verb('vergüten', haben, [[opt(dat), acc]]).
verb(verhaften, haben, [[acc]]).
verb(verhalten, haben, [[refl, adjective], [refl, zu+dat], [refl, als]]).
verb(verhandeln, haben, [[opt(mit+dat), opt('über'+acc)], [acc]]).
verb('verhängen', haben, [[acc, opt(gegen+acc)], [acc, 'über'+acc]]).
verb(verharmlosen, haben, [[acc]]).
verb(verheimlichen, haben, [[opt(dat), acc], [opt(dat), clause]]).
verb(verheiraten, haben, [[acc, opt(mit+dat)], [refl, opt(mit+dat)]]).
verb(verhelfen, haben, [[dat, zu+dat]]).
verb(verhindern, haben, [[acc], [clause]]).
verb('verhören', haben, [[acc], [refl]]).
verb(verhungern, sein, [[]]).
verb('verhüten', haben, [[opt(acc)]]).
verb(verifizieren, haben, [[acc]]).
verb(verinnerlichen, haben, [[acc]]).
verb(verirren, haben, [[refl, opt(direction)]]).
verb(verjagen, haben, [[acc]]).
verb('verjähren', sein, [[]]).
verb(verkaufen, haben, [[opt(dat), opt(acc)], [acc, an+acc], [refl, opt(adjective)]]).
verb(verkehren, either, [[], [mit+dat], [refl, in+acc]]).
verb(verkennen, haben, [[acc], [clause]]).
verb(verklagen, haben, [[acc, opt(auf+acc)], [acc, wegen+gen]]).
verb(verkleiden, haben, [[refl, opt(als)], [acc, opt(als)], [acc, mit+dat]]).
verb(verkleinern, haben, [[acc], [refl]]).
verb(verkneifen, haben, [[refl_dat, acc], [refl_dat, zu]]).
verb('verknüpfen', haben, [[acc, opt(mit+dat)]]).
verb(verkommen, sein, [[], [zu+dat]]).
verb('verkörpern', haben, [[acc]]).
verb(verkraften, haben, [[acc], [zu], [clause]]).
verb(verkriechen, haben, [[refl, opt(place)]]).
verb('verkünden', haben, [[opt(dat), acc], [opt(dat), clause]]).
verb('verkürzen', haben, [[acc, opt(um+acc)], [acc, auf+acc], [refl, opt(um+acc)], [refl, auf+acc], [dat, acc]]).
verb(verladen, haben, [[acc, opt(direction)]]).
verb(verlagern, haben, [[acc, opt(direction)], [refl, opt(direction)]]).
verb(verlangen, haben, [[acc], [clause], [zu], [von+dat, acc], [von+dat, clause], [von+dat, zu], [nach+dat], [acc, 'für'+acc]]).
verb('verlängern', haben, [[opt(dat), acc, opt(um+acc)], [refl, opt(um+acc)]]).
verb(verlangsamen, haben, [[acc], [refl]]).
verb(verlassen, haben, [[acc], [refl, auf+acc]]).
verb(verlaufen, motion, [[opt(adjective)], [direction], [refl]]).
verb(verlauten, haben, [[opt(clause)]]).
verb(verlegen, haben, [[acc, opt(direction)], [acc, auf+acc], [refl, auf+acc]]).
verb(verleihen, haben, [[opt(dat), acc], [acc, an+acc]]).
verb(verleiten, haben, [[opt(acc), opt(zu+dat)], [acc, zu]]).
verb(verlernen, haben, [[acc], [zu]]).
verb(verletzen, haben, [[acc], [refl, opt(an+dat)], [refl_dat, acc]]).
verb(verleugnen, haben, [[acc]]).
verb(verlieben, haben, [[refl, opt(in+acc)]]).
verb(verlieren, haben, [[opt(acc)], [opt(acc), gegen+acc], [an+dat], [acc, an+acc], [refl]]).
verb(verlinken, haben, [[acc]]).
verb(verloben, haben, [[refl, opt(mit+dat)]]).
verb(verlorengehen, sein, [[opt(dat)]]).
verb(verlosen, haben, [[acc]]).
verb(vermarkten, haben, [[acc]]).
verb(vermehren, haben, [[acc], [refl]]).
verb(vermeiden, haben, [[acc], [zu], [clause]]).
verb(vermerken, haben, [[acc], [clause]]).
verb(vermessen, haben, [[acc]]).
verb(vermieten, haben, [[opt(dat), opt(acc)], [acc, an+acc]]).
verb(vermindern, haben, [[acc], [refl]]).
verb(vermischen, haben, [[acc, opt(mit+dat)], [refl, opt(mit+dat)], [refl, unter+acc], [refl, in+acc], [acc, direction]]).
verb(vermissen, haben, [[acc], [zu]]).
verb(vermitteln, haben, [[opt(dat), acc], [opt(dat), clause], [opt(zwischen+dat)], [acc, an+acc]]).
verb('vermögen', haben, [[zu], [acc]]).
verb(vermuten, haben, [[acc], [clause], [acc, place]]).
verb('vernachlässigen', haben, [[acc]]).
verb(vernehmen, haben, [[acc], [clause]]).
verb(verneinen, haben, [[acc], [clause]]).
verb(vernetzen, haben, [[acc, opt(mit+dat)], [refl, opt(mit+dat)], [refl, unter+acc], [refl, in+acc], [acc, direction]]).
verb(vernichten, haben, [[acc]]).
verb('veröffentlichen', haben, [[acc]]).
verb(verordnen, haben, [[opt(dat), acc]]).
verb(verpachten, haben, [[opt(dat), opt(acc)], [acc, an+acc]]).
verb(verpacken, haben, [[acc, opt(in+acc)], [acc, in+dat]]).
verb(verpassen, haben, [[acc], [zu], [dat, acc]]).
verb(verpesten, haben, [[acc]]).
verb(verpflegen, haben, [[acc], [refl]]).
verb(verpflichten, haben, [[refl, zu+dat], [refl, zu], [opt(acc), zu+dat], [acc, zu], [acc]]).
verb('verprügeln', haben, [[acc]]).
verb(verraten, haben, [[opt(dat), acc], [opt(dat), clause], [refl]]).
verb(verrechnen, haben, [[refl, opt(um+acc)], [acc, opt(mit+dat)]]).
verb(verreisen, sein, [[opt(direction)]]).
verb(verrenken, haben, [[refl_dat, acc], [opt(dat), acc]]).
verb(verrichten, haben, [[acc]]).
verb(verringern, haben, [[acc, opt(um+acc)], [acc, auf+acc], [refl, opt(um+acc)], [refl, auf+acc], [dat, acc]]).
verb(verrotten, sein, [[]]).
verb(versagen, haben, [[], [dat, acc]]).
verb(versammeln, haben, [[refl, opt(place)], [acc, opt(place)]]).
verb(versauen, haben, [[opt(dat), acc]]).
verb('versäumen', haben, [[acc], [zu]]).
verb(verschaffen, haben, [[dat, acc], [refl_dat, acc]]).
verb('verschärfen', haben, [[acc], [refl]]).
verb('verschätzen', haben, [[refl]]).
verb(verschenken, haben, [[acc, opt(an+acc)]]).
verb(verschicken, haben, [[acc, opt(an+acc)], [acc, direction]]).
verb(verschieben, haben, [[acc, opt(auf+acc)], [acc, um+acc], [acc, direction], [refl, opt(auf+acc)], [refl, um+acc]]).
verb(verschlafen, haben, [[opt(acc)]]).
verb(verschlechtern, haben, [[acc], [refl]]).
verb(verschleiern, haben, [[acc], [clause]]).
verb(verschleppen, haben, [[acc, opt(direction)]]).
verb('verschließen', haben, [[acc], [refl, dat], [refl, vor+dat], [acc, vor+dat]]).
verb(verschlimmern, haben, [[acc], [refl]]).
verb(verschlingen, haben, [[acc]]).
verb(verschlucken, haben, [[acc], [refl, opt(an+dat)]]).
verb('verschlüsseln', haben, [[acc]]).
verb(verschmelzen, motion, [[opt(mit+dat)], [acc, opt(mit+dat)]]).
verb(verschmutzen, haben, [[acc]]).
verb(verschonen, haben, [[acc, opt(mit+dat)], [acc, von+dat], [acc, vor+dat]]).
verb('verschönern', haben, [[acc]]).
verb(verschreiben, haben, [[opt(dat), acc], [refl, opt(dat)]]).
verb(verschulden, haben, [[refl], [acc]]).
verb('verschütten', haben, [[acc]]).
verb(verschweigen, haben, [[opt(dat), acc], [opt(dat), clause]]).
verb(verschwenden, haben, [[acc], [acc, 'für'+acc], [acc, mit+dat], [acc, an+acc]]).
verb(verschwimmen, sein, [[]]).
verb(verschwinden, sein, [[], [direction]]).
verb(versehen, haben, [[acc, opt(mit+dat)], [refl]]).
verb(versenden, haben, [[acc, opt(an+acc)], [acc, direction]]).
verb(versenken, haben, [[acc]]).
verb(versetzen, haben, [[acc, opt(direction)], [dat, acc], [refl, in+acc]]).
verb(verseuchen, haben, [[acc]]).
verb(versichern, haben, [[opt(dat), clause], [opt(dat), zu], [opt(dat), acc], [acc, opt(gegen+acc)], [refl, opt(gegen+acc)], [refl, gen]]).
verb(versinken, sein, [[opt(place)], [in+acc]]).
verb('versöhnen', haben, [[refl, opt(mit+dat)], [acc, opt(mit+dat)]]).
verb(versorgen, haben, [[acc, opt(mit+dat)]]).
verb('verspäten', haben, [[refl, opt(um+acc)]]).
verb(versperren, haben, [[opt(dat), acc]]).
verb(verspielen, haben, [[acc], [refl]]).
verb(verspotten, haben, [[acc]]).
verb(versprechen, haben, [[opt(dat), acc], [opt(dat), zu], [opt(dat), clause], [refl_dat, acc, von+dat], [refl]]).
verb('verspüren', haben, [[acc]]).
verb('verständigen', haben, [[refl, opt(mit+dat)], [refl, auf+acc], [refl, 'über'+acc], [acc]]).
verb('verstärken', haben, [[acc], [refl]]).
verb(verstauchen, haben, [[refl_dat, acc], [opt(dat), acc]]).
verb(verstauen, haben, [[acc]]).
verb(verstecken, haben, [[acc, opt(place)], [refl, opt(place)], [acc, vor+dat], [refl, vor+dat]]).
verb(verstehen, haben, [[opt(acc)], [clause], [refl, opt(mit+dat)], [acc, unter+dat], [acc, von+dat], [acc, als], [zu], [refl, als], [refl, auf+acc]]).
verb(versteigern, haben, [[acc]]).
verb(verstellen, haben, [[acc], [refl], [dat, acc]]).
verb(versterben, sein, [[]]).
verb(versteuern, haben, [[acc]]).
verb(verstopfen, motion, [[acc], []]).
verb('verstoßen', haben, [[gegen+acc], [acc]]).
verb(verstreichen, sein, [[]]).
verb(verstreuen, haben, [[acc, opt(direction)]]).
verb(verstummen, sein, [[]]).
verb(versuchen, haben, [[zu], [acc], [clause], [refl, an+dat], [refl, in+dat], [refl, als]]).
verb(vertagen, haben, [[acc, opt(auf+acc)], [refl]]).
verb(vertauschen, haben, [[acc, opt(mit+dat)]]).
verb(verteidigen, haben, [[acc, opt(gegen+acc)], [refl, opt(gegen+acc)]]).
verb(verteilen, haben, [[acc], [acc, an+acc], [acc, auf+acc], [acc, unter+dat], [refl], [acc, place]]).
verb(verteuern, haben, [[acc], [refl]]).
verb(vertiefen, haben, [[acc], [refl, opt(in+acc)]]).
verb(vertragen, haben, [[acc], [refl, opt(mit+dat)]]).
verb(vertrauen, haben, [[dat], [auf+acc], []]).
verb(vertreiben, haben, [[acc, opt(aus+dat)], [acc, von+dat], [refl_dat, acc, opt(mit+dat)], [dat, acc]]).
verb(vertreten, haben, [[acc], [refl_dat, acc]]).
verb(vertuschen, haben, [[acc]]).
verb('verübeln', haben, [[dat, acc], [dat, clause]]).
verb('verüben', haben, [[acc]]).
verb('verunglücken', sein, [[]]).
verb(verunsichern, haben, [[acc]]).
verb(verursachen, haben, [[opt(dat), acc]]).
verb(verurteilen, haben, [[acc, opt(zu+dat)], [acc, wegen+gen]]).
verb('vervollständigen', haben, [[acc]]).
verb('verwählen', haben, [[refl]]).
verb(verwalten, haben, [[acc]]).
verb(verwandeln, haben, [[acc, opt(in+acc)], [refl, opt(in+acc)]]).
verb(verwechseln, haben, [[acc, opt(mit+dat)]]).
verb(verwehren, haben, [[dat, acc]]).
verb(verweigern, haben, [[opt(dat), acc], [refl, opt(dat)]]).
verb(verweilen, haben, [[opt(place)]]).
verb(verweisen, haben, [[auf+acc], [acc, auf+acc], [acc, an+acc], [acc, gen], [acc, von+dat]]).
verb(verwelken, sein, [[]]).
verb(verwenden, haben, [[acc], [acc, 'für'+acc], [acc, als], [acc, zu+dat], [acc, auf+acc]]).
verb(verwerfen, haben, [[acc]]).
verb(verwerten, haben, [[acc]]).
verb(verwickeln, haben, [[acc, in+acc], [refl, opt(in+acc)]]).
verb(verwirklichen, haben, [[acc]]).
verb(verwirren, haben, [[opt(acc)]]).
verb('verwöhnen', haben, [[acc, opt(mit+dat)]]).
verb(verwundern, haben, [[opt(acc)]]).
verb('verwüsten', haben, [[acc]]).
verb('verzählen', haben, [[refl]]).
verb(verzaubern, haben, [[acc]]).
verb(verzehren, haben, [[acc]]).
verb(verzeichnen, haben, [[acc]]).
verb(verzeihen, haben, [[opt(dat), opt(acc)], [opt(dat), clause]]).
verb(verzerren, haben, [[acc]]).
verb(verzichten, haben, [[opt(auf+acc)]]).
verb(verziehen, motion, [[acc], [refl], [opt(direction)]]).
verb(verzieren, haben, [[acc, opt(mit+dat)]]).
verb('verzögern', haben, [[acc], [refl]]).
verb(verzollen, haben, [[acc]]).
verb(verzweifeln, sein, [[opt(an+dat)]]).
verb(vollbringen, haben, [[acc]]).
verb(vollenden, haben, [[opt(acc)]]).
verb(vollziehen, haben, [[acc]]).
verb(voranbringen, haben, [[acc]]).
verb(vorangehen, sein, [[opt(dat)]]).
verb(vorankommen, sein, [[]]).
verb(voranschreiten, sein, [[]]).
verb(vorantreiben, haben, [[acc]]).
verb(vorausgehen, sein, [[opt(dat)]]).
verb(voraussagen, haben, [[opt(dat), acc], [opt(dat), clause]]).
verb(voraussehen, haben, [[acc], [clause]]).
verb(voraussetzen, haben, [[acc], [clause]]).
verb(vorbehalten, haben, [[refl_dat, acc], [refl_dat, zu], [dat, acc]]).
verb(vorbeibringen, haben, [[opt(dat), acc]]).
verb(vorbeifahren, sein, [[opt(an+dat)]]).
verb(vorbeigehen, sein, [[opt(an+dat)], [bei+dat]]).
verb(vorbeikommen, sein, [[opt(place)], [an+dat], [bei+dat]]).
verb(vorbeilaufen, sein, [[opt(an+dat)]]).
verb(vorbeischauen, haben, [[opt(place)], [bei+dat]]).
verb(vorbereiten, haben, [[opt(dat), acc], [refl, opt(auf+acc)], [refl, 'für'+acc], [acc, auf+acc], [acc, 'für'+acc]]).
verb(vorbestellen, haben, [[opt(dat), opt(acc)], [refl_dat, acc]]).
verb(vorbeugen, haben, [[opt(dat)], [refl], [acc], [gegen+acc]]).
verb(vorbringen, haben, [[acc], [clause], [acc, gegen+acc]]).
verb('vordrängeln', haben, [[refl]]).
verb('vordrängen', haben, [[refl]]).
verb(vordringen, sein, [[opt(direction)]]).
verb(vorenthalten, haben, [[dat, acc], [dat, clause]]).
verb(vorfahren, motion, [[opt(direction)], [acc, opt(direction)]]).
verb(vorfinden, haben, [[acc, opt(adjective)], [acc, place]]).
verb('vorführen', haben, [[opt(dat), opt(acc)], [opt(dat), clause]]).
verb(vorgeben, haben, [[zu], [clause], [opt(dat), acc]]).
verb(vorgehen, sein, [[], [gegen+acc]]).
verb(vorhaben, haben, [[acc], [zu], [acc, mit+dat]]).
verb(vorhalten, haben, [[dat, acc], [dat, clause]]).
verb(vorhersagen, haben, [[opt(dat), acc], [opt(dat), clause]]).
verb(vorhersehen, haben, [[acc], [clause]]).
verb(vorkommen, sein, [[opt(place)], [dat, adjective], [dat, als], [refl_dat, adjective]]).
verb(vorleben, haben, [[opt(dat), acc], [opt(dat), clause]]).
verb(vorlegen, haben, [[opt(dat), acc]]).
verb(vorlesen, haben, [[opt(dat), opt(acc)], [opt(dat), clause], [opt(dat), aus+dat]]).
verb(vorliegen, either, [[opt(dat)]]).
verb(vormachen, haben, [[dat, acc], [dat, clause], [refl_dat, acc], [refl_dat, clause]]).
verb(vormerken, haben, [[acc, opt('für'+acc)], [refl_dat, acc]]).
verb(vornehmen, haben, [[refl_dat, acc], [refl_dat, zu], [refl_dat, clause], [acc]]).
verb(vorrechnen, haben, [[opt(dat), acc], [opt(dat), clause]]).
verb('vorrücken', sein, [[opt(direction)]]).
verb(vorschlagen, haben, [[opt(dat), acc], [opt(dat), zu], [opt(dat), clause], [acc, als], [acc, 'für'+acc]]).
verb(vorschreiben, haben, [[opt(dat), acc], [opt(dat), zu], [opt(dat), clause]]).
verb(vorsehen, haben, [[acc], [clause], [zu], [acc, 'für'+acc], [refl]]).
verb(vorsingen, haben, [[opt(dat), opt(acc)], [opt(dat), clause]]).
verb(vorsorgen, haben, [[opt('für'+acc)]]).
verb(vorspielen, haben, [[opt(dat), opt(acc)], [opt(dat), clause]]).
verb(vorstehen, haben, [[dat]]).
verb(vorstellen, haben, [[opt(dat), acc], [refl, opt(dat)], [refl_dat, acc], [refl_dat, clause], [refl_dat, zu], [refl_dat, acc, adjective], [refl_dat, acc, als], [refl_dat, acc, unter+dat], [acc, als]]).
verb('vortäuschen', haben, [[opt(dat), acc], [opt(dat), clause], [opt(dat), zu]]).
verb(vortragen, haben, [[opt(dat), opt(acc)], [opt(dat), clause]]).
verb('vorübergehen', sein, [[opt(an+dat)]]).
verb('vorüberziehen', sein, [[opt(an+dat)]]).
verb(vorverlegen, haben, [[acc, opt(auf+acc)], [acc, um+acc]]).
verb('vorwärtskommen', sein, [[]]).
verb(vorwegnehmen, haben, [[acc]]).
verb(vorweisen, haben, [[opt(dat), acc]]).
verb(vorwerfen, haben, [[dat, acc], [dat, zu], [dat, clause]]).
verb(vorzeigen, haben, [[opt(dat), acc]]).
verb(vorziehen, haben, [[acc, opt(dat)], [zu]]).
verb(wachen, haben, [[opt('über'+acc)]]).
verb(wachsen, sein, [[], [dat], [um+acc], [an+dat]]).
verb(wackeln, haben, [[]]).
verb(wagen, haben, [[acc], [zu], [refl, direction], [refl, an+acc]]).
verb('wählen', haben, [[opt(acc)], [acc, zu+dat], [acc, als], [acc, in+acc], [zwischen+dat]]).
verb(wahren, haben, [[acc]]).
verb(wahrnehmen, haben, [[acc], [clause], [acc, als]]).
verb(wandeln, haben, [[refl, opt(zu+dat)], [acc]]).
verb(wandern, sein, [[opt(direction)], [acc]]).
verb(wanken, either, [[opt(direction)]]).
verb('wärmen', haben, [[opt(dat), opt(acc)], [refl_dat, acc], [refl]]).
verb(warnen, haben, [[opt(acc), opt(vor+dat)], [opt(acc), zu], [opt(acc), clause]]).
verb(warten, haben, [[opt(auf+acc)], [clause]]).
verb(waschen, haben, [[opt(acc)], [refl], [refl_dat, acc], [dat, acc]]).
verb(wechseln, either, [[opt(acc)], [direction], [opt(dat), acc]]).
verb(wecken, haben, [[acc], [acc, in+dat], [acc, bei+dat]]).
verb(wegbleiben, sein, [[opt(place)]]).
verb(wegbringen, haben, [[acc, opt(direction)]]).
verb(wegfahren, motion, [[opt(direction)], [acc, opt(direction)]]).
verb(wegfallen, sein, [[]]).
verb(wegfliegen, sein, [[opt(direction)]]).
verb(weggeben, haben, [[acc]]).
verb(weggehen, sein, [[opt(direction)]]).
verb(wegkommen, sein, [[opt(von+dat)], [adjective]]).
verb(weglassen, haben, [[acc]]).
verb(weglaufen, sein, [[opt(dat)], [vor+dat], [von+dat]]).
verb(weglegen, haben, [[acc, opt(direction)]]).
verb(wegnehmen, haben, [[opt(dat), acc]]).
verb('wegräumen', haben, [[acc]]).
verb(wegrennen, sein, [[opt(direction)]]).
verb(wegschauen, haben, [[opt(direction)]]).
verb(wegschicken, haben, [[acc, opt(direction)]]).
verb('wegschmeißen', haben, [[opt(dat), acc]]).
verb(wegsehen, haben, [[opt(direction)]]).
verb(wegstellen, haben, [[acc, opt(direction)]]).
verb(wegwerfen, haben, [[opt(dat), acc]]).
verb(wegwischen, haben, [[acc]]).
verb(wegziehen, motion, [[opt(direction)], [opt(dat), acc]]).
verb(wehen, haben, [[], [direction], [opt(dat), acc, direction]]).
verb(wehren, haben, [[refl, opt(gegen+acc)]]).
verb(wehtun, haben, [[opt(dat)], [refl_dat]]).
verb(weichen, sein, [[opt(dat)], [von+dat]]).
verb(weigern, haben, [[refl, zu], [refl]]).
verb(weinen, haben, [[], [um+acc], ['über'+acc], [vor+dat], [acc]]).
verb(weisen, haben, [[dat, acc], [direction], [acc, direction]]).
verb(weiterarbeiten, haben, [[]]).
verb(weiterbestehen, haben, [[]]).
verb(weiterbilden, haben, [[refl], [acc]]).
verb(weiterbringen, haben, [[acc]]).
verb(weiterempfehlen, haben, [[opt(dat), acc]]).
verb(weiterentwickeln, haben, [[acc], [refl]]).
verb('weitererzählen', haben, [[opt(dat), acc]]).
verb(weiterfahren, motion, [[opt(direction)], [acc, opt(direction)]]).
verb('weiterführen', haben, [[acc]]).
verb(weitergeben, haben, [[acc, opt(an+acc)], [dat, acc]]).
verb(weitergehen, sein, [[opt(direction)], [es, opt(mit+dat)]]).
verb(weiterhelfen, haben, [[opt(dat)]]).
verb(weiterkommen, sein, [[]]).
verb(weiterlaufen, sein, [[opt(direction)]]).
verb(weiterleben, haben, [[]]).
verb(weiterleiten, haben, [[acc, opt(an+acc)], [dat, acc]]).
verb(weiterlernen, haben, [[]]).
verb(weiterlesen, haben, [[opt(acc)]]).
verb(weitermachen, haben, [[opt(mit+dat)], [acc]]).
verb(weiterreden, haben, [[]]).
verb(weitersagen, haben, [[opt(dat), acc]]).
verb(weiterschlafen, haben, [[]]).
verb(weiterspielen, haben, [[opt(acc)]]).
verb(weiterstudieren, haben, [[]]).
verb(weiterverfolgen, haben, [[acc]]).
verb(weiterverkaufen, haben, [[opt(dat), acc]]).
verb(weiterziehen, sein, [[opt(direction)]]).
verb(wenden, haben, [[refl, an+acc], [opt(acc)], [refl, gegen+acc], [refl, direction]]).
verb(werben, haben, [[opt('für'+acc)], [um+acc], [mit+dat], [acc]]).
verb(werden, sein, [[predicate], [zu+dat], [aus+dat], [no_subject, dat, adjective], []]).
verb(werfen, haben, [[opt(acc), opt(direction)], [dat, acc, direction], [mit+dat], [refl, direction]]).
verb(werten, haben, [[acc, opt(als)]]).
verb(wetteifern, haben, [[opt(mit+dat), opt(um+acc)]]).
verb(wetten, haben, [[opt(um+acc), opt(clause)], [mit+dat, opt(um+acc)], [auf+acc], [acc, opt(clause)], [acc, auf+acc]]).
verb(wickeln, haben, [[acc, opt(direction)]]).
verb(widerfahren, sein, [[dat]]).
verb(widerlegen, haben, [[acc], [clause]]).
verb(widerrufen, haben, [[acc]]).
verb(widersetzen, haben, [[refl, opt(dat)]]).
verb(widerspiegeln, haben, [[acc], [clause], [refl, opt(in+dat)]]).
verb(widersprechen, haben, [[opt(dat)]]).
verb(widerstehen, haben, [[opt(dat)]]).
verb(widmen, haben, [[dat, acc], [refl, dat]]).
verb(wiederaufbauen, haben, [[acc]]).
verb(wiederaufnehmen, haben, [[acc]]).
verb(wiederbekommen, haben, [[acc]]).
verb(wiederbeleben, haben, [[acc]]).
verb(wiederentdecken, haben, [[acc]]).
verb(wiedererkennen, haben, [[acc, opt(an+dat)]]).
verb(wiederfinden, haben, [[acc], [refl, place]]).
verb(wiedergeben, haben, [[opt(dat), acc], [opt(dat), clause]]).
verb(wiedergutmachen, haben, [[acc]]).
verb(wiederhaben, haben, [[opt(acc)]]).
verb(wiederherstellen, haben, [[acc]]).
verb(wiederholen, haben, [[opt(acc)], [clause], [refl]]).
verb(wiederkommen, sein, [[opt(direction)]]).
verb(wiedersehen, haben, [[acc]]).
verb(wiederverwenden, haben, [[acc]]).
verb('wiederwählen', haben, [[acc]]).
verb(wiegen, haben, [[acc], [adjective], [refl]]).
verb(wimmeln, haben, [[es, von+dat], [von+dat]]).
verb(winken, haben, [[opt(dat), opt(mit+dat)], [acc, direction]]).
verb(wirken, haben, [[opt(adjective)], [auf+acc, opt(adjective)], [als], [gegen+acc]]).
verb(wirtschaften, haben, [[]]).
verb(wischen, haben, [[opt(acc)], [acc, direction], [refl_dat, acc, opt(direction)], [direction]]).
verb(wissen, haben, [[opt(acc)], [clause], [von+dat], [um+acc], [acc, 'über'+acc], [acc, von+dat], [zu]]).
verb('wohlfühlen', haben, [[refl, opt(place)]]).
verb(wohnen, haben, [[place], [adjective]]).
verb('wühlen', haben, [[place], [direction]]).
verb(wundern, haben, [[refl, opt('über'+acc)], [refl, clause], [acc]]).
verb('wünschen', haben, [[dat, acc], [dat, clause], [dat, zu], [refl_dat, acc], [refl_dat, clause], [refl_dat, zu], [acc], [clause], [zu], [refl_dat, acc, von+dat], [refl_dat, acc, zu+dat]]).
verb('würdigen', haben, [[acc], [clause], [acc, gen]]).
verb('würfeln', haben, [[opt(acc)]]).
verb(wurzeln, haben, [[in+dat]]).
verb('würzen', haben, [[acc]]).
verb('wüten', haben, [[]]).
verb(zahlen, haben, [[opt(dat), opt(acc)], [opt(acc), 'für'+acc], [opt(acc), an+acc]]).
verb('zählen', haben, [[opt(acc)], [zu+dat], [acc, zu+dat], [auf+acc]]).
verb(zapfen, haben, [[opt(dat), acc]]).
verb(zaubern, haben, [[opt(acc)]]).
verb(zeichnen, haben, [[opt(dat), opt(acc)]]).
verb(zeigen, haben, [[opt(dat), acc], [opt(dat), clause], [auf+acc], [direction], [refl, opt(adjective)], [refl, als]]).
verb(zelten, haben, [[]]).
verb(zensieren, haben, [[opt(acc)]]).
verb(zerbrechen, motion, [[acc], []]).
verb(zerfallen, sein, [[], [in+acc], [zu+dat]]).
verb(zerkleinern, haben, [[acc]]).
verb(zerkratzen, haben, [[acc]]).
verb(zerlegen, haben, [[acc, opt(in+acc)]]).
verb('zerreißen', motion, [[acc], []]).
verb(zerren, haben, [[acc, opt(direction)]]).
verb(zerschlagen, haben, [[acc], [refl]]).
verb(zerschneiden, haben, [[opt(dat), acc]]).
verb(zerspringen, sein, [[]]).
verb('zerstören', haben, [[opt(dat), acc]]).
verb(zeugen, haben, [[von+dat], [acc]]).
verb(ziehen, motion, [[acc, opt(direction)], [direction], [an+dat], [es], [refl, opt(direction)], [dat, acc, opt(direction)], [acc, aus+dat], []]).
verb(zielen, haben, [[opt(auf+acc)], [direction]]).
verb(zischen, haben, [[]]).
verb(zitieren, haben, [[opt(acc)], [opt(acc), aus+dat]]).
verb(zittern, haben, [[], [vor+dat], [um+acc], [dat]]).
verb(zocken, haben, [[opt(acc)]]).
verb('zögern', haben, [[opt(mit+dat)], [zu]]).
verb(zubereiten, haben, [[opt(dat), opt(acc)], [refl_dat, acc]]).
verb('züchten', haben, [[acc]]).
verb(zucken, haben, [[opt(mit+dat)], [acc]]).
verb(zuckern, haben, [[opt(dat), acc]]).
verb(zudecken, haben, [[acc, opt(mit+dat)], [refl, opt(mit+dat)]]).
verb(zudrehen, haben, [[opt(dat), acc]]).
verb('zuflüstern', haben, [[dat, acc], [dat, clause], [dat, zu]]).
verb(zufriedengeben, haben, [[refl, mit+dat]]).
verb(zufriedenstellen, haben, [[acc]]).
verb('zufügen', haben, [[dat, acc]]).
verb('zuführen', haben, [[dat, acc]]).
verb(zugeben, haben, [[acc], [clause], [zu]]).
verb(zugehen, sein, [[auf+acc], [es, adjective], [], [dat]]).
verb(zugestehen, haben, [[dat, acc], [dat, clause], [dat, zu]]).
verb(zugreifen, haben, [[opt(auf+acc)]]).
verb(zugucken, haben, [[opt(dat), opt(bei+dat)], [opt(dat), clause]]).
verb(zugutekommen, sein, [[dat]]).
verb(zuhaben, haben, [[opt(acc)]]).
verb(zuhalten, haben, [[opt(dat), acc], [refl_dat, acc]]).
verb('zuhören', haben, [[opt(dat)], [opt(dat), clause]]).
verb(zujubeln, haben, [[opt(dat)]]).
verb(zukommen, sein, [[auf+acc], [dat]]).
verb('zulächeln', haben, [[opt(dat)]]).
verb(zulassen, haben, [[acc], [clause], [acc, zu+dat], [acc, 'für'+acc], [acc, als]]).
verb(zulegen, haben, [[refl_dat, acc], [opt(acc)], [an+dat]]).
verb(zumachen, haben, [[opt(dat), opt(acc)]]).
verb(zumuten, haben, [[dat, acc], [dat, zu], [dat, clause], [refl_dat, acc], [refl_dat, zu]]).
verb('zünden', haben, [[opt(acc)]]).
verb(zunehmen, haben, [[opt(acc)], [an+dat], [um+acc]]).
verb(zunicken, haben, [[opt(dat)]]).
verb(zuordnen, haben, [[opt(dat), acc], [acc, zu+dat]]).
verb(zurechnen, haben, [[dat, acc]]).
verb(zurechtfinden, haben, [[refl, opt(place)]]).
verb(zurechtkommen, sein, [[opt(mit+dat)]]).
verb(zureden, haben, [[opt(dat)]]).
verb('zurückbekommen', haben, [[acc, opt(von+dat)]]).
verb('zurückbleiben', sein, [[opt(place)], [hinter+dat]]).
verb('zurückblicken', haben, [[opt(auf+acc)], [direction]]).
verb('zurückbringen', haben, [[opt(dat), acc], [acc, an+acc], [acc, direction]]).
verb('zurückdenken', haben, [[opt(an+acc)]]).
verb('zurückdrängen', haben, [[acc, opt(direction)]]).
verb('zurückerhalten', haben, [[acc, opt(von+dat)]]).
verb('zurückerobern', haben, [[acc]]).
verb('zurückerstatten', haben, [[opt(dat), acc]]).
verb('zurückfahren', motion, [[opt(direction)], [acc, opt(direction)]]).
verb('zurückfallen', sein, [[opt(direction)]]).
verb('zurückfinden', haben, [[opt(direction)]]).
verb('zurückfliegen', sein, [[opt(direction)]]).
verb('zurückfordern', haben, [[acc, opt(von+dat)]]).
verb('zurückführen', haben, [[acc, auf+acc], [acc, direction], [direction]]).
verb('zurückgeben', haben, [[opt(dat), acc], [acc, an+acc], [acc, direction]]).
verb('zurückgehen', sein, [[opt(direction)], [auf+acc], [um+acc]]).
verb('zurückgewinnen', haben, [[acc]]).
verb('zurückgreifen', haben, [[auf+acc]]).
verb('zurückhaben', haben, [[opt(acc)]]).
verb('zurückhalten', haben, [[refl, opt(mit+dat)], [acc, opt(von+dat)]]).
verb('zurückholen', haben, [[acc, opt(direction)]]).
verb('zurückkehren', sein, [[opt(direction)]]).
verb('zurückkommen', sein, [[opt(direction)], [auf+acc]]).
verb('zurücklassen', haben, [[acc, opt(place)], [dat, acc]]).
verb('zurücklaufen', sein, [[opt(direction)]]).
verb('zurücklegen', haben, [[acc, opt(direction)], [dat, acc]]).
verb('zurücklehnen', haben, [[refl], [acc]]).
verb('zurückmelden', haben, [[refl, opt(bei+dat)], [opt(dat), acc], [opt(dat), clause]]).
verb('zurücknehmen', haben, [[acc, opt(von+dat)]]).
verb('zurückreisen', sein, [[opt(direction)]]).
verb('zurückrufen', haben, [[opt(acc)]]).
verb('zurückschauen', haben, [[opt(direction)]]).
verb('zurückschicken', haben, [[opt(dat), acc], [acc, an+acc], [acc, direction]]).
verb('zurückschrecken', sein, [[opt(vor+dat)]]).
verb('zurückschreiben', haben, [[opt(dat), opt(acc)], [opt(dat), clause]]).
verb('zurücksenden', haben, [[opt(dat), acc], [acc, an+acc], [acc, direction]]).
verb('zurücksetzen', haben, [[acc, opt(direction)]]).
verb('zurückstellen', haben, [[acc, opt(direction)], [dat, acc]]).
verb('zurücktreten', sein, [[opt(von+dat)], [als]]).
verb('zurückverfolgen', haben, [[acc, opt(direction)]]).
verb('zurückverlangen', haben, [[acc, opt(von+dat)]]).
verb('zurückweichen', sein, [[opt(direction)]]).
verb('zurückweisen', haben, [[acc]]).
verb('zurückwerfen', haben, [[acc, opt(direction)]]).
verb('zurückzahlen', haben, [[opt(dat), acc]]).
verb('zurückziehen', motion, [[refl, opt(direction)], [acc], [direction]]).
verb(zurufen, haben, [[dat, acc], [dat, clause], [dat, zu]]).
verb(zusagen, haben, [[opt(dat), opt(acc)], [opt(dat), zu], [opt(dat), clause]]).
verb(zusammenarbeiten, haben, [[opt(mit+dat)]]).
verb(zusammenbauen, haben, [[acc, opt(zu+dat)]]).
verb(zusammenbleiben, sein, [[opt(place)]]).
verb(zusammenbrechen, sein, [[]]).
verb(zusammenbringen, haben, [[acc, opt(mit+dat)]]).
verb(zusammenfalten, haben, [[acc]]).
verb(zusammenfassen, haben, [[opt(acc)], [clause], [acc, zu+dat]]).
verb('zusammenfügen', haben, [[acc, opt(zu+dat)]]).
verb('zusammenführen', haben, [[acc]]).
verb('zusammengehören', haben, [[], [mit+dat]]).
verb(zusammenhalten, haben, [[opt(acc)]]).
verb('zusammenhängen', haben, [[opt(mit+dat)]]).
verb(zusammenkommen, sein, [[]]).
verb(zusammenleben, haben, [[opt(mit+dat)]]).
verb(zusammenlegen, haben, [[opt(acc)], [acc, mit+dat]]).
verb(zusammennehmen, haben, [[refl], [acc]]).
verb(zusammenpacken, haben, [[acc]]).
verb(zusammenpassen, haben, [[], [mit+dat]]).
verb(zusammenrechnen, haben, [[acc]]).
verb('zusammenreißen', haben, [[refl], [acc]]).
verb('zusammenschließen', haben, [[refl, opt(mit+dat)], [refl, zu+dat], [acc]]).
verb(zusammensetzen, haben, [[refl, aus+dat], [refl, opt(mit+dat)], [acc, opt(aus+dat)]]).
verb(zusammensitzen, either, [[opt(place)]]).
verb(zusammenstellen, haben, [[opt(dat), opt(acc)], [refl_dat, acc]]).
verb('zusammenstoßen', sein, [[opt(mit+dat)]]).
verb(zusammentragen, haben, [[acc]]).
verb(zusammentreffen, sein, [[opt(mit+dat)]]).
verb(zusammentun, haben, [[refl, opt(mit+dat)]]).
verb(zusammenwachsen, sein, [[]]).
verb(zusammenwirken, haben, [[opt(mit+dat)]]).
verb(zusammenwohnen, haben, [[opt(mit+dat)]]).
verb('zusammenzählen', haben, [[acc]]).
verb(zusammenziehen, motion, [[opt(mit+dat)], [refl], [acc]]).
verb(zuschauen, haben, [[opt(dat), opt(bei+dat)], [opt(dat), clause]]).
verb(zuschicken, haben, [[opt(dat), acc]]).
verb(zuschlagen, either, [[opt(acc)]]).
verb('zuschließen', haben, [[opt(dat), opt(acc)]]).
verb(zuschneiden, haben, [[acc, opt(auf+acc)]]).
verb(zuschreiben, haben, [[dat, acc]]).
verb(zusehen, haben, [[opt(dat), opt(bei+dat)], [opt(dat), clause]]).
verb(zusenden, haben, [[opt(dat), acc]]).
verb(zusichern, haben, [[dat, acc], [dat, clause], [dat, zu]]).
verb(zusperren, haben, [[opt(dat), opt(acc)]]).
verb(zuspitzen, haben, [[refl], [acc]]).
verb(zusprechen, haben, [[dat, acc]]).
verb(zustehen, haben, [[dat]]).
verb(zustellen, haben, [[opt(dat), acc]]).
verb(zustimmen, haben, [[opt(dat)], [dat, clause], [clause]]).
verb('zustoßen', sein, [[dat]]).
verb(zustreben, sein, [[dat], [auf+acc]]).
verb(zuteilen, haben, [[dat, acc]]).
verb(zutrauen, haben, [[dat, acc], [dat, zu], [dat, clause], [refl_dat, acc], [refl_dat, zu]]).
verb(zutreffen, haben, [[], [auf+acc], ['für'+acc]]).
verb(zuvorkommen, sein, [[dat]]).
verb(zuwandern, sein, [[opt(direction)]]).
verb(zuweisen, haben, [[dat, acc]]).
verb(zuwenden, haben, [[refl, dat], [dat, acc]]).
verb(zuwinken, haben, [[opt(dat)]]).
verb(zuziehen, motion, [[refl_dat, acc], [acc], []]).
verb(zweifeln, haben, [[opt(an+dat)], [clause]]).
verb(zwingen, haben, [[acc, zu+dat], [acc, zu], [zu+dat], [acc, opt(direction)]]).
verb(zwitschern, haben, [[]]).
