:- encoding(utf8).
:- module(complements, [adjective_complement/2, noun_complement/2]).

/** <module> What German adjectives and nouns govern

One word a line, in dictionary order. Its list holds the complements that the
word can take, the usual ones first. Each is optional, and some combine (jemandem
für etwas dankbar). The notation is that of the verb frames:

  | acc, dat, gen | a noun phrase in that case (adjectives only)        |
  | Prep+Case     | a governed preposition: auf+acc, zu+dat             |
  | als           | an als-phrase                                       |
  | clause        | a dass-, ob- or w-clause or reported speech         |
  | zu            | a zu-infinitive                                     |

acc includes the accusative of measure (drei Jahre alt), and dat the person who
feels or judges (mir ist kalt, das ist mir wichtig). Open to every word, and so
not listed, are free prepositional phrases, the genitive after a noun and the
dative with zu or genug (das ist mir zu laut).

The entries are model-labelled: a language model wrote them from its knowledge
of German.
*/

%!  adjective_complement(?Adjective, ?Complements) is nondet.
%
%   The uninflected adjective or participle Adjective can take Complements.

adjective_complement(abgelenkt, [von+dat]).
adjective_complement(abgeneigt, [dat, zu]).
adjective_complement(abgestimmt, [auf+acc]).
adjective_complement('abhängig', [von+dat]).
adjective_complement('abträglich', [dat]).
adjective_complement(adressiert, [an+acc]).
adjective_complement('ähnlich', [dat, in+dat]).
adjective_complement(allergisch, [gegen+acc, auf+acc]).
adjective_complement(alt, [acc]).
adjective_complement('amüsiert', ['über'+acc, clause, zu]).
adjective_complement(analog, [zu+dat]).
adjective_complement('anfällig', ['für'+acc]).
adjective_complement(angeboren, [dat]).
adjective_complement(angemessen, [dat]).
adjective_complement(angenehm, [dat]).
adjective_complement(angepasst, [an+acc]).
adjective_complement(angeschlossen, [an+acc]).
adjective_complement(angesehen, [bei+dat]).
adjective_complement(angestellt, [bei+dat]).
adjective_complement(angetan, [von+dat]).
adjective_complement(angewiesen, [auf+acc]).
adjective_complement(anwendbar, [auf+acc]).
adjective_complement('ärgerlich', [auf+acc, 'über'+acc, clause]).
adjective_complement(arm, [an+dat]).
adjective_complement(attraktiv, ['für'+acc]).
adjective_complement(aufgefordert, [zu+dat, zu]).
adjective_complement(aufgelegt, [zu+dat, zu]).
adjective_complement(aufgeschlossen, ['für'+acc, 'gegenüber'+dat]).
adjective_complement(aufmerksam, [auf+acc]).
adjective_complement(ausgebildet, [in+dat]).
adjective_complement(ausgelastet, [mit+dat]).
adjective_complement(ausgeliefert, [dat]).
adjective_complement(ausgerichtet, [auf+acc]).
adjective_complement('ausgerüstet', [mit+dat]).
adjective_complement(ausgeschlossen, [von+dat]).
adjective_complement(ausgesetzt, [dat]).
adjective_complement(ausgestattet, [mit+dat]).
adjective_complement(ausschlaggebend, ['für'+acc]).
adjective_complement('außerstande', [zu+dat, zu]).
adjective_complement(bange, [dat]).
adjective_complement(bar, [gen]).
adjective_complement(basierend, [auf+dat]).
adjective_complement(bedacht, [auf+acc, zu]).
adjective_complement(bedeckt, [mit+dat, von+dat]).
adjective_complement(bedeutsam, ['für'+acc]).
adjective_complement(bedroht, [von+dat]).
adjective_complement('bedürftig', [gen]).
adjective_complement(beeindruckt, [von+dat]).
adjective_complement(beeinflusst, [von+dat]).
adjective_complement(befasst, [mit+dat]).
adjective_complement(befreit, [von+dat]).
adjective_complement(befreundet, [mit+dat]).
adjective_complement(befristet, [auf+acc]).
adjective_complement(befugt, [zu+dat, zu]).
adjective_complement(begabt, ['für'+acc, in+dat]).
adjective_complement(begeistert, [von+dat, 'über'+acc, clause, zu]).
adjective_complement(begierig, [auf+acc, nach+dat, zu]).
adjective_complement(begreiflich, [dat]).
adjective_complement(begrenzt, [auf+acc]).
adjective_complement(behilflich, [dat, bei+dat]).
adjective_complement(bekannt, [dat, 'für'+acc, als, mit+dat, durch+acc]).
adjective_complement('bekömmlich', [dat]).
adjective_complement(beladen, [mit+dat]).
adjective_complement(beliebt, [bei+dat]).
adjective_complement('bemüht', [um+acc, zu]).
adjective_complement(benannt, [nach+dat]).
adjective_complement(bequem, ['für'+acc, dat]).
adjective_complement(berechtigt, [zu+dat, zu]).
adjective_complement(bereit, [zu+dat, 'für'+acc, zu]).
adjective_complement('berüchtigt', ['für'+acc, wegen+gen, durch+acc, als]).
adjective_complement(berufen, [zu+dat, zu]).
adjective_complement(beruhend, [auf+dat]).
adjective_complement('berühmt', ['für'+acc, wegen+gen, durch+acc, als]).
adjective_complement('beschäftigt', [mit+dat]).
adjective_complement('beschämt', ['über'+acc, clause, zu]).
adjective_complement('beschränkt', [auf+acc]).
adjective_complement(besessen, [von+dat]).
adjective_complement(besorgt, [um+acc, 'über'+acc, wegen+gen, clause]).
adjective_complement(bestimmt, ['für'+acc]).
adjective_complement(bestrebt, [zu]).
adjective_complement('bestürzt', ['über'+acc, clause, zu]).
adjective_complement(beteiligt, [an+dat]).
adjective_complement(betraut, [mit+dat]).
adjective_complement(betroffen, [von+dat]).
adjective_complement('betrübt', ['über'+acc, clause, zu]).
adjective_complement(beunruhigt, ['über'+acc, wegen+gen, clause]).
adjective_complement(bewandert, [in+dat]).
adjective_complement(bewusst, [dat, gen]).
adjective_complement(bezeichnend, ['für'+acc]).
adjective_complement(bezogen, [auf+acc]).
adjective_complement(blass, [vor+dat]).
adjective_complement(bleich, [vor+dat]).
adjective_complement(blind, ['für'+acc, vor+dat, 'gegenüber'+dat, auf+dat]).
adjective_complement('böse', [dat, auf+acc, mit+dat, 'über'+acc]).
adjective_complement(breit, [acc]).
adjective_complement(charakteristisch, ['für'+acc]).
adjective_complement(dankbar, [dat, 'für'+acc, clause]).
adjective_complement(desinteressiert, [an+dat]).
adjective_complement(dick, [acc]).
adjective_complement(dienlich, [dat]).
adjective_complement(durstig, [nach+dat]).
adjective_complement('ebenbürtig', [dat]).
adjective_complement(egal, [dat]).
adjective_complement(ehrlich, [zu+dat, 'gegenüber'+dat]).
adjective_complement('eifersüchtig', [auf+acc]).
adjective_complement(eigen, [dat]).
adjective_complement(einerlei, [dat]).
adjective_complement(eingebunden, [in+acc]).
adjective_complement(eingedenk, [gen]).
adjective_complement(eingeladen, [zu+dat, zu]).
adjective_complement(eingestellt, [auf+acc]).
adjective_complement(eingeweiht, [in+acc]).
adjective_complement(einig, [mit+dat, 'über'+acc, in+dat, dat, clause]).
adjective_complement(einverstanden, [mit+dat, clause, zu]).
adjective_complement('empfänglich', ['für'+acc]).
adjective_complement(empfindlich, [gegen+acc, 'gegenüber'+dat]).
adjective_complement('empört', ['über'+acc, clause, zu]).
adjective_complement(entfernt, [acc, von+dat]).
adjective_complement(entgegengesetzt, [dat]).
adjective_complement(enthalten, [in+dat]).
adjective_complement('entrüstet', ['über'+acc, clause, zu]).
adjective_complement(entscheidend, ['für'+acc]).
adjective_complement(entschlossen, [zu+dat, zu]).
adjective_complement(entsetzt, ['über'+acc, clause, zu]).
adjective_complement(entsprechend, [dat]).
adjective_complement('enttäuscht', [von+dat, 'über'+acc, clause, zu]).
adjective_complement('entzückt', [von+dat, 'über'+acc, clause, zu]).
adjective_complement(erbost, ['über'+acc, clause, zu]).
adjective_complement(erfahren, [in+dat]).
adjective_complement(erfolgreich, [in+dat]).
adjective_complement(erforderlich, ['für'+acc]).
adjective_complement(erfreut, ['über'+acc, clause, zu]).
adjective_complement('erfüllt', [von+dat]).
adjective_complement(ergeben, [dat]).
adjective_complement(erhaben, ['über'+acc]).
adjective_complement(erinnerlich, [dat]).
adjective_complement(erkrankt, [an+dat]).
adjective_complement(erlaubt, [dat]).
adjective_complement(erleichtert, ['über'+acc, clause, zu]).
adjective_complement('ermächtigt', [zu+dat, zu]).
adjective_complement(ernst, [dat]).
adjective_complement(erpicht, [auf+acc]).
adjective_complement(erreichbar, ['für'+acc]).
adjective_complement('erschöpft', [von+dat]).
adjective_complement(erschrocken, ['über'+acc, clause, zu]).
adjective_complement('erschüttert', [von+dat, 'über'+acc, clause, zu]).
adjective_complement(ersichtlich, ['für'+acc, dat]).
adjective_complement(erstaunt, ['über'+acc, clause, zu]).
adjective_complement('erträglich', ['für'+acc, dat]).
adjective_complement('fähig', [zu+dat, zu, gen]).
adjective_complement(fair, [zu+dat, 'gegenüber'+dat]).
adjective_complement(fasziniert, [von+dat]).
adjective_complement(feindlich, [dat, 'gegenüber'+dat]).
adjective_complement(feindselig, [dat, 'gegenüber'+dat]).
adjective_complement(fern, [dat]).
adjective_complement(fertig, [mit+dat]).
adjective_complement(fit, [in+dat]).
adjective_complement(fixiert, [auf+acc]).
adjective_complement('förderlich', [dat]).
adjective_complement(frech, [zu+dat, 'gegenüber'+dat]).
adjective_complement(frei, [von+dat, 'für'+acc, zu]).
adjective_complement(fremd, [dat]).
adjective_complement(freundlich, [zu+dat, 'gegenüber'+dat]).
adjective_complement(froh, ['über'+acc, um+acc, clause, zu]).
adjective_complement(frustriert, ['über'+acc, clause, zu]).
adjective_complement('führend', [in+dat]).
adjective_complement(gebunden, [an+acc]).
adjective_complement('gebürtig', [aus+dat]).
adjective_complement(geduldig, [mit+dat]).
adjective_complement(geeignet, ['für'+acc, zu+dat, als, zu]).
adjective_complement('gefährlich', ['für'+acc, dat]).
adjective_complement(gefasst, [auf+acc]).
adjective_complement('gefüllt', [mit+dat]).
adjective_complement('gegenwärtig', [dat]).
adjective_complement(gegliedert, [in+acc]).
adjective_complement(geheuer, [dat]).
adjective_complement(gehorsam, [dat]).
adjective_complement(geimpft, [gegen+acc]).
adjective_complement(gekoppelt, [an+acc]).
adjective_complement(gelangweilt, [von+dat]).
adjective_complement('geläufig', [dat]).
adjective_complement(gelegen, [dat, an+dat]).
adjective_complement('gemäß', [dat]).
adjective_complement(gemein, [zu+dat, 'gegenüber'+dat]).
adjective_complement(gemeinsam, [dat]).
adjective_complement(genehm, [dat]).
adjective_complement(geneigt, [zu+dat, zu]).
adjective_complement(genervt, [von+dat]).
adjective_complement('geprägt', [von+dat]).
adjective_complement(gerecht, [dat, zu+dat, 'gegenüber'+dat]).
adjective_complement(gerichtet, [auf+acc]).
adjective_complement('gerührt', [von+dat, 'über'+acc, clause, zu]).
adjective_complement(geschickt, [in+dat]).
adjective_complement(geschieden, [von+dat]).
adjective_complement(geschuldet, [dat]).
adjective_complement('geschützt', [vor+dat, gegen+acc]).
adjective_complement(gesegnet, [mit+dat]).
adjective_complement(gesinnt, [dat]).
adjective_complement(gespannt, [auf+acc, clause]).
adjective_complement(gestattet, [dat]).
adjective_complement(gestresst, [von+dat]).
adjective_complement(gesund, ['für'+acc]).
adjective_complement(getrennt, [von+dat]).
adjective_complement('geübt', [in+dat]).
adjective_complement(gewachsen, [dat]).
adjective_complement(gewahr, [gen, acc]).
adjective_complement(gewidmet, [dat]).
adjective_complement(gewillt, [zu]).
adjective_complement(gewiss, [gen, dat]).
adjective_complement(gewogen, [dat]).
adjective_complement(gewohnt, [acc, zu, clause]).
adjective_complement('gewöhnt', [an+acc, zu, acc]).
adjective_complement(gezwungen, [zu+dat, zu]).
adjective_complement(gierig, [nach+dat]).
adjective_complement(gleich, [dat]).
adjective_complement(gleichbedeutend, [mit+dat]).
adjective_complement(gleichgestellt, [dat]).
adjective_complement('gleichgültig', [dat, 'gegenüber'+dat, gegen+acc]).
adjective_complement(gleichwertig, [dat]).
adjective_complement('glücklich', ['über'+acc, mit+dat, clause, zu]).
adjective_complement('gnädig', [dat]).
adjective_complement(grausam, [zu+dat, 'gegenüber'+dat]).
adjective_complement(grob, [zu+dat, 'gegenüber'+dat]).
adjective_complement('groß', [acc]).
adjective_complement('großzügig', [zu+dat, 'gegenüber'+dat]).
adjective_complement('gültig', ['für'+acc]).
adjective_complement('günstig', ['für'+acc, dat]).
adjective_complement(gut, ['für'+acc, in+dat, zu+dat, dat]).
adjective_complement(habhaft, [gen]).
adjective_complement(haftbar, ['für'+acc]).
adjective_complement(heilig, [dat]).
adjective_complement('heiß', [dat]).
adjective_complement(hilfreich, ['für'+acc, dat]).
adjective_complement(hinderlich, ['für'+acc, dat]).
adjective_complement(hoch, [acc]).
adjective_complement('höflich', [zu+dat, 'gegenüber'+dat]).
adjective_complement('hörig', [dat]).
adjective_complement(hungrig, [nach+dat]).
adjective_complement(ideal, ['für'+acc]).
adjective_complement(identisch, [mit+dat]).
adjective_complement(immun, [gegen+acc]).
adjective_complement(imstande, [zu+dat, zu]).
adjective_complement(informiert, ['über'+acc, von+dat, clause]).
adjective_complement(integriert, [in+acc]).
adjective_complement(interessant, ['für'+acc]).
adjective_complement(interessiert, [an+dat, 'für'+acc, zu]).
adjective_complement(intolerant, ['gegenüber'+dat]).
adjective_complement(involviert, [in+acc]).
adjective_complement(irrelevant, ['für'+acc]).
adjective_complement(irritiert, [von+dat, 'über'+acc, clause, zu]).
adjective_complement(isoliert, [von+dat]).
adjective_complement(kalt, [dat]).
adjective_complement(kennzeichnend, ['für'+acc]).
adjective_complement(klar, [dat]).
adjective_complement(kompatibel, [mit+dat]).
adjective_complement(kompetent, [in+dat]).
adjective_complement(konfrontiert, [mit+dat]).
adjective_complement('konträr', [zu+dat]).
adjective_complement(konzentriert, [auf+acc]).
adjective_complement(krank, [vor+dat]).
adjective_complement(kritisch, ['gegenüber'+dat]).
adjective_complement(kundig, [gen]).
adjective_complement(lang, [acc]).
adjective_complement(langweilig, [dat]).
adjective_complement('lästig', [dat]).
adjective_complement(leicht, ['für'+acc, dat]).
adjective_complement(leid, [acc, zu]).
adjective_complement(lieb, [dat]).
adjective_complement(liiert, [mit+dat]).
adjective_complement(los, [acc]).
adjective_complement(loyal, ['gegenüber'+dat]).
adjective_complement('mächtig', [gen]).
adjective_complement(machtlos, [gegen+acc]).
adjective_complement('maßgeblich', ['für'+acc]).
adjective_complement(misstrauisch, ['gegenüber'+dat]).
adjective_complement(mitschuldig, [an+dat]).
adjective_complement('möglich', ['für'+acc, dat]).
adjective_complement(motiviert, [zu+dat, 'für'+acc, zu]).
adjective_complement('müde', [gen, von+dat, zu]).
adjective_complement(mulmig, [dat]).
adjective_complement(nachteilig, ['für'+acc]).
adjective_complement(nah, [dat, an+dat, bei+dat]).
adjective_complement(nahe, [dat, an+dat, bei+dat]).
adjective_complement(neidisch, [auf+acc]).
adjective_complement(nett, [zu+dat, 'gegenüber'+dat]).
adjective_complement(neu, ['für'+acc, dat]).
adjective_complement(neugierig, [auf+acc, clause]).
adjective_complement('nötig', ['für'+acc]).
adjective_complement(notwendig, ['für'+acc]).
adjective_complement('nützlich', ['für'+acc, dat]).
adjective_complement(offen, ['für'+acc, 'gegenüber'+dat, zu+dat]).
adjective_complement(optimistisch, [clause]).
adjective_complement(orientiert, [an+dat]).
adjective_complement(parallel, [zu+dat]).
adjective_complement(passend, [zu+dat, 'für'+acc]).
adjective_complement(peinlich, [dat]).
adjective_complement('populär', [bei+dat]).
adjective_complement('prädestiniert', ['für'+acc]).
adjective_complement(praktisch, ['für'+acc]).
adjective_complement('präsent', [dat]).
adjective_complement(problematisch, ['für'+acc]).
adjective_complement(proportional, [zu+dat]).
adjective_complement(qualifiziert, ['für'+acc]).
adjective_complement('rätselhaft', [dat]).
adjective_complement(recht, [dat]).
adjective_complement(reich, [an+dat]).
adjective_complement(reif, ['für'+acc]).
adjective_complement(relevant, ['für'+acc]).
adjective_complement('repräsentativ', ['für'+acc]).
adjective_complement(resistent, [gegen+acc]).
adjective_complement(respektlos, [zu+dat, 'gegenüber'+dat]).
adjective_complement(respektvoll, [zu+dat, 'gegenüber'+dat]).
adjective_complement(rot, [vor+dat]).
adjective_complement('rücksichtslos', ['gegenüber'+dat]).
adjective_complement('rücksichtsvoll', ['gegenüber'+dat]).
adjective_complement(satt, [acc, von+dat, zu]).
adjective_complement(sauer, [auf+acc, 'über'+acc, clause]).
adjective_complement('schädlich', ['für'+acc, dat]).
adjective_complement(scharf, [auf+acc]).
adjective_complement(schlecht, [dat, 'für'+acc, in+dat, zu+dat]).
adjective_complement(schleierhaft, [dat]).
adjective_complement(schockiert, [von+dat, 'über'+acc, clause, zu]).
adjective_complement(schuld, [an+dat]).
adjective_complement(schuldig, [gen, dat, acc, an+dat]).
adjective_complement(schwach, [in+dat]).
adjective_complement(schwer, ['für'+acc, dat]).
adjective_complement(schwierig, ['für'+acc]).
adjective_complement(schwindelig, [dat]).
adjective_complement(schwindlig, [dat]).
adjective_complement('selbstverständlich', ['für'+acc]).
adjective_complement(sensibel, ['für'+acc]).
adjective_complement(sicher, [gen, dat, vor+dat, clause, zu]).
adjective_complement(sichtbar, ['für'+acc]).
adjective_complement(sinnvoll, ['für'+acc]).
adjective_complement(skeptisch, ['gegenüber'+dat]).
adjective_complement(solidarisch, [mit+dat]).
adjective_complement(sparsam, [mit+dat]).
adjective_complement(spezialisiert, [auf+acc]).
adjective_complement(sprachlos, [vor+dat]).
adjective_complement(stark, [acc, in+dat]).
adjective_complement(starr, [vor+dat]).
adjective_complement(stolz, [auf+acc, clause, zu]).
adjective_complement(streng, [mit+dat, zu+dat, 'gegenüber'+dat]).
adjective_complement(stumm, [vor+dat]).
adjective_complement('süchtig', [nach+dat]).
adjective_complement(suspekt, [dat]).
adjective_complement(sympathisch, [dat]).
adjective_complement(symptomatisch, ['für'+acc]).
adjective_complement(talentiert, ['für'+acc, in+dat]).
adjective_complement('tätig', [in+dat]).
adjective_complement(taub, ['für'+acc]).
adjective_complement(teuer, [dat]).
adjective_complement(tief, [acc]).
adjective_complement(tolerant, ['gegenüber'+dat]).
adjective_complement(traurig, ['über'+acc, clause, zu]).
adjective_complement(treu, [dat]).
adjective_complement(typisch, ['für'+acc]).
adjective_complement('übel', [dat]).
adjective_complement('überdrüssig', [gen, acc]).
adjective_complement('überfordert', [mit+dat, von+dat]).
adjective_complement('übergeordnet', [dat]).
adjective_complement('überlegen', [dat, an+dat, in+dat]).
adjective_complement('überrascht', [von+dat, 'über'+acc, clause, zu]).
adjective_complement('übertragbar', [auf+acc]).
adjective_complement('überwältigt', [von+dat]).
adjective_complement('überzeugt', [von+dat, clause, zu]).
adjective_complement(umgeben, [von+dat]).
adjective_complement('unabhängig', [von+dat]).
adjective_complement('unähnlich', [dat]).
adjective_complement(unangemessen, [dat]).
adjective_complement(unangenehm, [dat]).
adjective_complement(unbegreiflich, [dat]).
adjective_complement(unbekannt, [dat]).
adjective_complement(unbeliebt, [bei+dat]).
adjective_complement(unbenommen, [dat]).
adjective_complement(unbequem, ['für'+acc, dat]).
adjective_complement(unbewusst, [dat]).
adjective_complement(undankbar, ['gegenüber'+dat]).
adjective_complement(uneinig, [mit+dat, 'über'+acc, in+dat]).
adjective_complement(unempfindlich, [gegen+acc, 'gegenüber'+dat]).
adjective_complement(unentbehrlich, ['für'+acc, dat]).
adjective_complement(unerfahren, [in+dat]).
adjective_complement('unerklärlich', [dat]).
adjective_complement('unerlässlich', ['für'+acc]).
adjective_complement('unerträglich', ['für'+acc, dat]).
adjective_complement('unfähig', [zu+dat, zu, gen]).
adjective_complement(unfair, [zu+dat, 'gegenüber'+dat]).
adjective_complement(unfreundlich, [zu+dat, 'gegenüber'+dat]).
adjective_complement(ungeduldig, [mit+dat]).
adjective_complement(ungeeignet, ['für'+acc, zu+dat, als, zu]).
adjective_complement(ungehorsam, [dat]).
adjective_complement(ungerecht, [zu+dat, 'gegenüber'+dat]).
adjective_complement(ungesund, ['für'+acc]).
adjective_complement('unglücklich', ['über'+acc, mit+dat, clause, zu]).
adjective_complement('ungünstig', ['für'+acc]).
adjective_complement(unheimlich, [dat]).
adjective_complement('unhöflich', [zu+dat, 'gegenüber'+dat]).
adjective_complement(uninteressant, ['für'+acc]).
adjective_complement(unklar, [dat]).
adjective_complement(unkundig, [gen]).
adjective_complement('unmöglich', ['für'+acc, dat]).
adjective_complement(unschuldig, [an+dat]).
adjective_complement(unsicher, [clause, in+dat]).
adjective_complement(unsympathisch, [dat]).
adjective_complement(untergeordnet, [dat]).
adjective_complement(unterlegen, [dat, an+dat, in+dat]).
adjective_complement(unterrichtet, ['über'+acc, von+dat, clause]).
adjective_complement(unterstellt, [dat]).
adjective_complement(unterteilt, [in+acc]).
adjective_complement(unterworfen, [dat]).
adjective_complement(untreu, [dat]).
adjective_complement(untypisch, ['für'+acc]).
adjective_complement(unvereinbar, [mit+dat]).
adjective_complement(unvergesslich, ['für'+acc, dat]).
adjective_complement('unverständlich', ['für'+acc, dat]).
adjective_complement(unverzichtbar, ['für'+acc]).
adjective_complement(unvorstellbar, ['für'+acc, dat]).
adjective_complement(unwichtig, ['für'+acc, dat]).
adjective_complement(unwohl, [dat]).
adjective_complement('unwürdig', [gen, zu]).
adjective_complement(unzufrieden, [mit+dat, clause]).
adjective_complement('unzugänglich', ['für'+acc, dat]).
adjective_complement(verabredet, [mit+dat]).
adjective_complement(verantwortlich, ['für'+acc]).
adjective_complement('verärgert', ['über'+acc, clause, zu]).
adjective_complement(verbindlich, ['für'+acc]).
adjective_complement('verblüfft', ['über'+acc, clause, zu]).
adjective_complement(verboten, [dat]).
adjective_complement(verbunden, [mit+dat, dat]).
adjective_complement('verbündet', [mit+dat]).
adjective_complement('verdächtig', [gen, dat, zu]).
adjective_complement(vereinbar, [mit+dat]).
adjective_complement(verfallen, [dat]).
adjective_complement(verfeindet, [mit+dat]).
adjective_complement('verfügbar', ['für'+acc]).
adjective_complement(vergleichbar, [mit+dat]).
adjective_complement(verhasst, [dat]).
adjective_complement(verheiratet, [mit+dat]).
adjective_complement('verknüpft', [mit+dat]).
adjective_complement(verliebt, [in+acc]).
adjective_complement(verlobt, [mit+dat]).
adjective_complement(vernarrt, [in+acc]).
adjective_complement(verpflichtet, [zu+dat, zu, dat]).
adjective_complement('verpönt', [bei+dat]).
adjective_complement('verrückt', [nach+dat, auf+acc]).
adjective_complement(verschieden, [von+dat]).
adjective_complement(verschont, [von+dat]).
adjective_complement(versehen, [mit+dat]).
adjective_complement(versessen, [auf+acc]).
adjective_complement(versichert, [bei+dat, gegen+acc]).
adjective_complement(versorgt, [mit+dat]).
adjective_complement('verständlich', ['für'+acc, dat]).
adjective_complement(vertieft, [in+acc]).
adjective_complement(vertraut, [mit+dat, dat]).
adjective_complement(verurteilt, [zu+dat, zu]).
adjective_complement(verwandt, [mit+dat]).
adjective_complement(verwickelt, [in+acc]).
adjective_complement(verwundert, ['über'+acc, clause, zu]).
adjective_complement(verzweifelt, ['über'+acc, clause, zu]).
adjective_complement(voll, [von+dat, mit+dat, gen]).
adjective_complement(voraus, [dat]).
adjective_complement(vorbehalten, [dat]).
adjective_complement(vorbereitet, [auf+acc, 'für'+acc]).
adjective_complement(voreingenommen, ['gegenüber'+dat]).
adjective_complement(vorgesehen, ['für'+acc]).
adjective_complement(vorsichtig, [mit+dat, bei+dat]).
adjective_complement(vorteilhaft, ['für'+acc]).
adjective_complement(warm, [dat]).
adjective_complement(weit, [acc, von+dat]).
adjective_complement(wert, [acc, gen, dat, zu, clause]).
adjective_complement(wertvoll, ['für'+acc, dat]).
adjective_complement(wesentlich, ['für'+acc]).
adjective_complement(wichtig, ['für'+acc, dat]).
adjective_complement('widerstandsfähig', [gegen+acc]).
adjective_complement(willens, [zu]).
adjective_complement(willkommen, [dat]).
adjective_complement(wirksam, [gegen+acc]).
adjective_complement(wohl, [dat]).
adjective_complement(wohlgesinnt, [dat]).
adjective_complement(wohnhaft, [in+dat]).
adjective_complement('würdig', [gen, zu]).
adjective_complement(wurscht, [dat]).
adjective_complement('wütend', [auf+acc, 'über'+acc, clause]).
adjective_complement('zärtlich', [zu+dat, 'gegenüber'+dat]).
adjective_complement(zerstritten, [mit+dat]).
adjective_complement(zornig, [auf+acc, 'über'+acc, clause]).
adjective_complement(zufrieden, [mit+dat, clause]).
adjective_complement('zugänglich', ['für'+acc, dat]).
adjective_complement('zugehörig', [dat]).
adjective_complement(zugeneigt, [dat]).
adjective_complement(zugeschnitten, [auf+acc]).
adjective_complement(zugetan, [dat]).
adjective_complement(zugewandt, [dat]).
adjective_complement(zumutbar, ['für'+acc, dat]).
adjective_complement(zumute, [dat]).
adjective_complement('zurückführbar', [auf+acc]).
adjective_complement('zurückhaltend', ['gegenüber'+dat]).
adjective_complement('zuständig', ['für'+acc]).
adjective_complement('zuträglich', [dat]).
adjective_complement(zuversichtlich, [clause]).
adjective_complement(zuwider, [dat]).

%!  noun_complement(?Noun, ?Complements) is nondet.
%
%   The noun with the lemma Noun can take Complements.

noun_complement('Abhängigkeit', [von+dat]).
noun_complement('Abkehr', [von+dat]).
noun_complement('Abkommen', [mit+dat, 'über'+acc, zwischen+dat]).
noun_complement('Ablenkung', [von+dat]).
noun_complement('Abneigung', [gegen+acc, 'gegenüber'+dat]).
noun_complement('Abscheu', [vor+dat]).
noun_complement('Abschied', [von+dat]).
noun_complement('Abschluss', [in+dat]).
noun_complement('Absicht', [zu]).
noun_complement('Absprache', [mit+dat, 'über'+acc, zwischen+dat, zu, clause]).
noun_complement('Abstand', [zwischen+dat, zu+dat]).
noun_complement('Abstimmung', ['über'+acc]).
noun_complement('Abweichung', [von+dat]).
noun_complement('Achtung', [vor+dat, 'für'+acc, 'gegenüber'+dat]).
noun_complement('Ähnlichkeit', [mit+dat, zwischen+dat]).
noun_complement('Ahnung', [von+dat, clause, zu]).
noun_complement('Allergie', [gegen+acc, auf+acc]).
noun_complement('Alternative', [zu+dat]).
noun_complement('Anbindung', [an+acc]).
noun_complement('Andenken', [an+acc, clause]).
noun_complement('Anforderung', [an+acc]).
noun_complement('Anfrage', [an+acc, zu+dat, wegen+gen, clause]).
noun_complement('Angabe', ['über'+acc, zu+dat, von+dat]).
noun_complement('Angebot', [an+dat, 'für'+acc, zu]).
noun_complement('Angewohnheit', [zu]).
noun_complement('Angriff', [auf+acc]).
noun_complement('Angst', [vor+dat, um+acc, zu, clause]).
noun_complement('Anklage', [gegen+acc]).
noun_complement('Anlass', ['für'+acc, zu+dat, zu, clause]).
noun_complement('Anlehnung', [an+acc]).
noun_complement('Anleitung', [zu+dat]).
noun_complement('Anliegen', [zu]).
noun_complement('Anmeldung', ['für'+acc, zu+dat, bei+dat]).
noun_complement('Annäherung', [an+acc]).
noun_complement('Annahme', [clause, zu]).
noun_complement('Anpassung', [an+acc]).
noun_complement('Anrecht', [auf+acc, zu+dat, zu]).
noun_complement('Anregung', ['für'+acc, zu+dat, zu, clause]).
noun_complement('Anreiz', [zu+dat, zu]).
noun_complement('Anschein', [clause]).
noun_complement('Anschlag', [auf+acc]).
noun_complement('Anschluss', [an+acc]).
noun_complement('Ansicht', [zu+dat, 'über'+acc, von+dat, clause]).
noun_complement('Anspielung', [auf+acc]).
noun_complement('Anspruch', [auf+acc, an+acc, zu]).
noun_complement('Ansturm', [auf+acc]).
noun_complement('Anteil', [an+dat]).
noun_complement('Anteilnahme', [an+dat]).
noun_complement('Antrag', [auf+acc, zu]).
noun_complement('Antwort', [auf+acc, clause]).
noun_complement('Anweisung', [zu+dat, zu]).
noun_complement('Anzeichen', ['für'+acc, clause]).
noun_complement('Anzeige', [gegen+acc]).
noun_complement('Appell', [an+acc, zu]).
noun_complement('Appetit', [auf+acc]).
noun_complement('Arbeit', [an+dat, bei+dat]).
noun_complement('Ärger', ['über'+acc, mit+dat, wegen+gen]).
noun_complement('Argument', ['für'+acc, gegen+acc, clause]).
noun_complement('Artikel', ['über'+acc, zu+dat, von+dat]).
noun_complement('Attentat', [auf+acc]).
noun_complement('Auffassung', [zu+dat, 'über'+acc, von+dat, clause]).
noun_complement('Aufforderung', [zu+dat, zu]).
noun_complement('Aufgabe', [zu]).
noun_complement('Aufklärung', ['über'+acc]).
noun_complement('Aufmerksamkeit', ['für'+acc]).
noun_complement('Aufruf', [zu+dat, zu]).
noun_complement('Aufsatz', ['über'+acc, zu+dat, von+dat]).
noun_complement('Aufschluss', ['über'+acc]).
noun_complement('Aufsicht', ['über'+acc]).
noun_complement('Aufstand', [gegen+acc]).
noun_complement('Auftrag', [zu+dat, zu]).
noun_complement('Ausbildung', [zu+dat, als, in+dat]).
noun_complement('Ausblick', [auf+acc]).
noun_complement('Auseinandersetzung', ['über'+acc, um+acc, mit+dat, zwischen+dat, clause]).
noun_complement('Ausgabe', ['für'+acc]).
noun_complement('Auskunft', ['über'+acc, zu+dat, von+dat]).
noun_complement('Aussage', [zu+dat, 'über'+acc, clause]).
noun_complement('Ausschnitt', [aus+dat]).
noun_complement('Äußerung', [zu+dat, 'über'+acc, clause]).
noun_complement('Aussicht', [auf+acc, 'für'+acc, zu, clause]).
noun_complement('Ausstieg', [aus+dat]).
noun_complement('Austausch', [mit+dat, 'über'+acc, zwischen+dat]).
noun_complement('Austritt', [aus+dat]).
noun_complement('Auswahl', [an+dat, aus+dat, von+dat]).
noun_complement('Ausweg', [aus+dat]).
noun_complement('Auswirkung', [auf+acc]).
noun_complement('Auszug', [aus+dat]).
noun_complement('Balance', [zwischen+dat]).
noun_complement('Basis', ['für'+acc]).
noun_complement('Bedarf', [an+dat, 'für'+acc, nach+dat]).
noun_complement('Bedauern', ['über'+acc, clause]).
noun_complement('Bedenken', [gegen+acc, clause, zu]).
noun_complement('Bedeutung', ['für'+acc]).
noun_complement('Bedingung', ['für'+acc, clause]).
noun_complement('Bedrohung', ['für'+acc]).
noun_complement('Bedürfnis', [nach+dat, zu, clause]).
noun_complement('Befehl', [zu+dat, zu]).
noun_complement('Befreiung', [von+dat]).
noun_complement('Befugnis', [zu+dat, zu]).
noun_complement('Befürchtung', [clause, zu]).
noun_complement('Begabung', ['für'+acc]).
noun_complement('Begegnung', [mit+dat, zwischen+dat]).
noun_complement('Begeisterung', ['für'+acc]).
noun_complement('Begründung', ['für'+acc, clause]).
noun_complement('Behauptung', [clause, zu]).
noun_complement('Beispiel', ['für'+acc, clause]).
noun_complement('Beitrag', [zu+dat]).
noun_complement('Beitritt', [zu+dat]).
noun_complement('Bekanntschaft', [mit+dat]).
noun_complement('Belastung', ['für'+acc]).
noun_complement('Beleg', ['für'+acc, clause]).
noun_complement('Belohnung', ['für'+acc]).
noun_complement('Bemerkung', [zu+dat, 'über'+acc, clause]).
noun_complement('Bemühen', [um+acc, zu]).
noun_complement('Bemühung', [um+acc, zu]).
noun_complement('Beobachtung', [clause]).
noun_complement('Berechtigung', [zu+dat, zu]).
noun_complement('Bereitschaft', [zu+dat, zu]).
noun_complement('Bericht', ['über'+acc, zu+dat, von+dat]).
noun_complement('Beschäftigung', [mit+dat]).
noun_complement('Bescheid', ['über'+acc, von+dat, an+acc, clause]).
noun_complement('Beschluss', [clause, zu]).
noun_complement('Beschränkung', [auf+acc]).
noun_complement('Beschwerde', ['über'+acc, gegen+acc, wegen+gen, clause]).
noun_complement('Bestätigung', ['für'+acc, clause]).
noun_complement('Bestreben', [zu]).
noun_complement('Beteiligung', [an+dat]).
noun_complement('Beweis', ['für'+acc, clause]).
noun_complement('Bewerbung', [um+acc, 'für'+acc, auf+acc, bei+dat, als]).
noun_complement('Bewunderung', ['für'+acc]).
noun_complement('Bewusstsein', ['für'+acc, von+dat, clause, zu]).
noun_complement('Beziehung', [zu+dat, mit+dat, zwischen+dat]).
noun_complement('Bezug', [auf+acc, zu+dat]).
noun_complement('Bindung', [an+acc]).
noun_complement('Bitte', [um+acc, an+acc, zu, clause]).
noun_complement('Blick', [auf+acc]).
noun_complement('Bock', [auf+acc]).
noun_complement('Botschaft', ['über'+acc, von+dat, an+acc, clause]).
noun_complement('Boykott', [gegen+acc]).
noun_complement('Brief', [an+acc, von+dat, 'für'+acc]).
noun_complement('Buch', ['über'+acc, zu+dat, von+dat]).
noun_complement('Chance', [auf+acc, 'für'+acc, zu, clause]).
noun_complement('Dank', ['für'+acc, an+acc]).
noun_complement('Dankbarkeit', ['für'+acc, 'gegenüber'+dat]).
noun_complement('Daten', ['über'+acc, zu+dat, von+dat]).
noun_complement('Debatte', ['über'+acc, um+acc, mit+dat, zwischen+dat, clause]).
noun_complement('Demonstration', [gegen+acc, 'für'+acc]).
noun_complement('Desinteresse', [an+dat]).
noun_complement('Dialog', [mit+dat, 'über'+acc, zwischen+dat]).
noun_complement('Diskussion', ['über'+acc, um+acc, mit+dat, zwischen+dat, clause]).
noun_complement('Distanz', [zu+dat]).
noun_complement('Dokumentation', ['über'+acc, zu+dat, von+dat]).
noun_complement('Drang', [nach+dat, zu, clause]).
noun_complement('Drohung', [clause, zu]).
noun_complement('Druck', [auf+acc, zu]).
noun_complement('Duft', [nach+dat]).
noun_complement('Durst', [auf+acc, nach+dat]).
noun_complement('E-Mail', [an+acc, von+dat, 'für'+acc]).
noun_complement('Ehe', [mit+dat, zwischen+dat]).
noun_complement('Ehre', [zu]).
noun_complement('Ehrfurcht', [vor+dat, 'für'+acc, 'gegenüber'+dat]).
noun_complement('Eifersucht', [auf+acc]).
noun_complement('Eignung', ['für'+acc]).
noun_complement('Einblick', [in+acc]).
noun_complement('Eindruck', [von+dat, auf+acc, clause, zu]).
noun_complement('Einfluss', [auf+acc]).
noun_complement('Einführung', [in+acc]).
noun_complement('Eingriff', [in+acc]).
noun_complement('Einigkeit', ['über'+acc, clause]).
noun_complement('Einigung', [mit+dat, 'über'+acc, zwischen+dat, zu, clause]).
noun_complement('Einladung', [zu+dat, zu]).
noun_complement('Einmischung', [in+acc]).
noun_complement('Einreise', [in+acc]).
noun_complement('Einsatz', ['für'+acc, gegen+acc]).
noun_complement('Einsicht', [in+acc, clause]).
noun_complement('Einspruch', [gegen+acc]).
noun_complement('Einstellung', [zu+dat, 'gegenüber'+dat]).
noun_complement('Einstieg', [in+acc]).
noun_complement('Einteilung', [in+acc]).
noun_complement('Eintritt', [in+acc]).
noun_complement('Einverständnis', [mit+dat]).
noun_complement('Einwand', [gegen+acc, clause, zu]).
noun_complement('Einwanderung', [in+acc]).
noun_complement('Einwirkung', [auf+acc]).
noun_complement('Ekel', [vor+dat]).
noun_complement('Empfehlung', ['für'+acc, zu+dat, zu, clause]).
noun_complement('Empörung', ['über'+acc, clause]).
noun_complement('Energie', ['für'+acc, zu+dat, zu]).
noun_complement('Engagement', ['für'+acc, gegen+acc]).
noun_complement('Entschädigung', ['für'+acc]).
noun_complement('Entscheidung', ['für'+acc, gegen+acc, 'über'+acc, zwischen+dat, zu, clause]).
noun_complement('Entschluss', [zu+dat, zu]).
noun_complement('Entschuldigung', ['für'+acc]).
noun_complement('Entsetzen', ['über'+acc, clause]).
noun_complement('Enttäuschung', ['über'+acc, clause]).
noun_complement('Erfahrung', [mit+dat, in+dat, clause]).
noun_complement('Erfolg', [mit+dat, bei+dat, in+dat, zu, clause]).
noun_complement('Ergänzung', [zu+dat]).
noun_complement('Ergebnis', [clause]).
noun_complement('Erholung', [von+dat]).
noun_complement('Erinnerung', [an+acc, clause]).
noun_complement('Erkenntnis', [clause]).
noun_complement('Erklärung', ['für'+acc, clause]).
noun_complement('Erlaubnis', ['für'+acc, zu+dat, zu]).
noun_complement('Erleichterung', ['über'+acc, clause]).
noun_complement('Ersatz', ['für'+acc]).
noun_complement('Erstaunen', ['über'+acc, clause]).
noun_complement('Erwartung', [an+acc, clause, zu]).
noun_complement('Fähigkeit', [zu+dat, zu]).
noun_complement('Fahndung', [nach+dat]).
noun_complement('Fall', [clause]).
noun_complement('Feststellung', [clause]).
noun_complement('Film', ['über'+acc, zu+dat, von+dat]).
noun_complement('Flucht', [vor+dat, aus+dat, nach+dat, in+acc]).
noun_complement('Fokus', [auf+acc]).
noun_complement('Folge', ['für'+acc]).
noun_complement('Forderung', [nach+dat, zu, clause]).
noun_complement('Forschung', ['über'+acc, zu+dat, von+dat]).
noun_complement('Fortschritt', [in+dat]).
noun_complement('Frage', [an+acc, nach+dat, zu+dat, 'über'+acc, clause]).
noun_complement('Freiheit', [zu+dat, zu]).
noun_complement('Freude', [an+dat, 'über'+acc, auf+acc, zu, clause]).
noun_complement('Freundschaft', [zu+dat, mit+dat, zwischen+dat]).
noun_complement('Fülle', [an+dat]).
noun_complement('Furcht', [vor+dat, zu, clause]).
noun_complement('Garantie', [auf+acc, 'für'+acc, clause]).
noun_complement('Gebühr', ['für'+acc]).
noun_complement('Gedanke', [an+acc, 'über'+acc, zu+dat, clause, zu]).
noun_complement('Gedenken', [an+acc, clause]).
noun_complement('Geduld', [mit+dat]).
noun_complement('Gefahr', ['für'+acc, clause, zu]).
noun_complement('Gefallen', [an+dat]).
noun_complement('Gefühl', ['für'+acc, von+dat, clause, zu]).
noun_complement('Gegensatz', [zwischen+dat, zu+dat]).
noun_complement('Gegenteil', [von+dat]).
noun_complement('Gelegenheit', ['für'+acc, zu+dat, zu]).
noun_complement('Gemeinsamkeit', [mit+dat, zwischen+dat]).
noun_complement('Genehmigung', ['für'+acc, zu+dat, zu]).
noun_complement('Geruch', [nach+dat]).
noun_complement('Gerücht', [clause]).
noun_complement('Geschmack', [nach+dat]).
noun_complement('Gesetz', [gegen+acc, 'für'+acc, zu+dat]).
noun_complement('Gespräch', [mit+dat, 'über'+acc, zwischen+dat]).
noun_complement('Gespür', ['für'+acc]).
noun_complement('Gewalt', [gegen+acc]).
noun_complement('Gewinn', [an+dat, von+dat]).
noun_complement('Gewissheit', ['über'+acc, clause]).
noun_complement('Gewohnheit', [zu]).
noun_complement('Gewöhnung', [an+acc]).
noun_complement('Gier', [nach+dat]).
noun_complement('Glaube', [an+acc, clause]).
noun_complement('Gleichgewicht', [zwischen+dat]).
noun_complement('Glück', [mit+dat, bei+dat, in+dat, zu, clause]).
noun_complement('Glückwunsch', [zu+dat]).
noun_complement('Gratulation', [zu+dat]).
noun_complement('Grenze', [zwischen+dat, zu+dat]).
noun_complement('Grund', ['für'+acc, zu+dat, zu, clause]).
noun_complement('Grundlage', ['für'+acc]).
noun_complement('Gruß', [an+acc, von+dat, 'für'+acc]).
noun_complement('Gutschein', ['für'+acc]).
noun_complement('Haftung', ['für'+acc]).
noun_complement('Haltung', [zu+dat, 'gegenüber'+dat]).
noun_complement('Handel', [mit+dat]).
noun_complement('Hang', [zu+dat, zu]).
noun_complement('Hass', [auf+acc, gegen+acc]).
noun_complement('Heimweh', [nach+dat]).
noun_complement('Heirat', [mit+dat]).
noun_complement('Herkunft', [aus+dat]).
noun_complement('Herrschaft', ['über'+acc]).
noun_complement('Hilfe', [bei+dat, 'für'+acc]).
noun_complement('Hinblick', [auf+acc]).
noun_complement('Hingabe', [an+acc]).
noun_complement('Hinweis', [auf+acc, zu+dat, 'für'+acc, clause]).
noun_complement('Hoffnung', [auf+acc, clause, zu]).
noun_complement('Hunger', [auf+acc, nach+dat]).
noun_complement('Idee', ['für'+acc, zu+dat, zu, clause]).
noun_complement('Identifikation', [mit+dat]).
noun_complement('Illusion', [clause, zu]).
noun_complement('Impfung', [gegen+acc]).
noun_complement('Indiz', ['für'+acc, clause]).
noun_complement('Information', ['über'+acc, zu+dat, von+dat]).
noun_complement('Initiative', [gegen+acc, 'für'+acc, zu+dat]).
noun_complement('Integration', [in+acc]).
noun_complement('Interesse', [an+dat, 'für'+acc, zu]).
noun_complement('Interview', [mit+dat, 'über'+acc, zwischen+dat]).
noun_complement('Investition', [in+acc]).
noun_complement('Jagd', [auf+acc]).
noun_complement('Kampagne', [gegen+acc, 'für'+acc, zu+dat]).
noun_complement('Kampf', [gegen+acc, 'für'+acc, um+acc, mit+dat]).
noun_complement('Kenntnis', ['über'+acc, von+dat, in+dat, um+acc, clause]).
noun_complement('Klage', ['über'+acc, gegen+acc, wegen+gen, clause]).
noun_complement('Klarheit', ['über'+acc, clause]).
noun_complement('Kluft', [zwischen+dat]).
noun_complement('Kommentar', [zu+dat, 'über'+acc, clause]).
noun_complement('Kommunikation', [mit+dat, 'über'+acc, zwischen+dat]).
noun_complement('Kompromiss', [zwischen+dat]).
noun_complement('Konflikt', ['über'+acc, um+acc, mit+dat, zwischen+dat, clause]).
noun_complement('Konfrontation', [mit+dat]).
noun_complement('Konkurrenz', [um+acc, mit+dat, zwischen+dat]).
noun_complement('Konsequenz', ['für'+acc]).
noun_complement('Kontakt', [zu+dat, mit+dat, zwischen+dat]).
noun_complement('Kontrast', [zwischen+dat, zu+dat]).
noun_complement('Kontrolle', ['über'+acc]).
noun_complement('Konzentration', [auf+acc]).
noun_complement('Kooperation', [mit+dat, zwischen+dat]).
noun_complement('Kosten', ['für'+acc]).
noun_complement('Kraft', ['für'+acc, zu+dat, zu]).
noun_complement('Krieg', [gegen+acc, mit+dat, zwischen+dat, um+acc]).
noun_complement('Kriterium', ['für'+acc]).
noun_complement('Kritik', [an+dat]).
noun_complement('Kunst', [zu]).
noun_complement('Lage', [zu+dat, zu]).
noun_complement('Leidenschaft', ['für'+acc]).
noun_complement('Liebe', [zu+dat]).
noun_complement('Lob', ['für'+acc]).
noun_complement('Lösung', ['für'+acc]).
noun_complement('Lust', [auf+acc, zu+dat, an+dat, zu]).
noun_complement('Macht', ['über'+acc]).
noun_complement('Mail', [an+acc, von+dat, 'für'+acc]).
noun_complement('Mangel', [an+dat]).
noun_complement('Maßnahme', [gegen+acc, 'für'+acc, zu+dat]).
noun_complement('Maßstab', ['für'+acc]).
noun_complement('Medikament', [gegen+acc, 'für'+acc]).
noun_complement('Meinung', [zu+dat, 'über'+acc, von+dat, clause]).
noun_complement('Meldung', ['über'+acc, von+dat, an+acc, clause]).
noun_complement('Menge', [an+dat]).
noun_complement('Mischung', [aus+dat]).
noun_complement('Misstrauen', [gegen+acc, 'gegenüber'+dat]).
noun_complement('Mitarbeit', [an+dat, bei+dat]).
noun_complement('Mitgefühl', [mit+dat]).
noun_complement('Mitleid', [mit+dat]).
noun_complement('Mitschuld', [an+dat]).
noun_complement('Mitteilung', ['über'+acc, von+dat, an+acc, clause]).
noun_complement('Mittel', [gegen+acc, 'für'+acc, zu+dat]).
noun_complement('Mitwirkung', [an+dat]).
noun_complement('Möglichkeit', ['für'+acc, zu+dat, zu]).
noun_complement('Mord', [an+dat]).
noun_complement('Motiv', ['für'+acc]).
noun_complement('Motivation', ['für'+acc, zu+dat, zu]).
noun_complement('Mühe', [mit+dat, bei+dat, zu]).
noun_complement('Mut', [zu+dat, zu]).
noun_complement('Nachfrage', [nach+dat, 'für'+acc]).
noun_complement('Nachhilfe', [in+dat]).
noun_complement('Nachricht', ['über'+acc, von+dat, an+acc, clause]).
noun_complement('Nachteil', ['für'+acc, 'gegenüber'+dat, von+dat, clause, zu]).
noun_complement('Nachweis', ['für'+acc, clause]).
noun_complement('Nähe', [zu+dat]).
noun_complement('Neid', [auf+acc]).
noun_complement('Neigung', [zu+dat, zu]).
noun_complement('Neugier', [auf+acc, clause]).
noun_complement('Note', [in+dat]).
noun_complement('Notwendigkeit', [zu]).
noun_complement('Option', [auf+acc, 'für'+acc, zu, clause]).
noun_complement('Panik', [vor+dat]).
noun_complement('Parallele', [zu+dat, mit+dat, zwischen+dat]).
noun_complement('Partnerschaft', [mit+dat, zwischen+dat]).
noun_complement('Pech', [mit+dat, bei+dat, in+dat, zu, clause]).
noun_complement('Pflicht', [zu+dat, zu]).
noun_complement('Plan', ['für'+acc, zu+dat, zu, clause]).
noun_complement('Platz', ['für'+acc]).
noun_complement('Präsentation', ['über'+acc, zu+dat, von+dat]).
noun_complement('Preis', ['für'+acc]).
noun_complement('Problem', [mit+dat, bei+dat, zu]).
noun_complement('Protest', [gegen+acc]).
noun_complement('Prüfung', [in+dat]).
noun_complement('Quittung', ['für'+acc]).
noun_complement('Rabatt', [auf+acc]).
noun_complement('Rat', ['für'+acc, zu+dat, zu, clause]).
noun_complement('Ratschlag', ['für'+acc, zu+dat, zu, clause]).
noun_complement('Reaktion', [auf+acc, clause]).
noun_complement('Rechnung', ['für'+acc]).
noun_complement('Recht', [auf+acc, zu+dat, zu]).
noun_complement('Rede', ['über'+acc, zu+dat, von+dat]).
noun_complement('Referat', ['über'+acc, zu+dat, von+dat]).
noun_complement('Reichtum', [an+dat]).
noun_complement('Reportage', ['über'+acc, zu+dat, von+dat]).
noun_complement('Respekt', [vor+dat, 'für'+acc, 'gegenüber'+dat]).
noun_complement('Rezept', ['für'+acc]).
noun_complement('Risiko', ['für'+acc, clause, zu]).
noun_complement('Rückblick', [auf+acc]).
noun_complement('Rücksicht', [auf+acc]).
noun_complement('Rücktritt', [von+dat]).
noun_complement('Ruf', [nach+dat]).
noun_complement('Sanktion', [gegen+acc]).
noun_complement('Scheidung', [von+dat]).
noun_complement('Scheu', [vor+dat, zu, clause]).
noun_complement('Schluss', [clause]).
noun_complement('Schlüssel', [zu+dat]).
noun_complement('Schlussfolgerung', [clause]).
noun_complement('Schreiben', [an+acc, von+dat, 'für'+acc]).
noun_complement('Schuld', [an+dat, 'für'+acc]).
noun_complement('Schutz', [vor+dat, gegen+acc, 'für'+acc]).
noun_complement('Schwäche', ['für'+acc]).
noun_complement('Schwierigkeit', [mit+dat, bei+dat, zu]).
noun_complement('Sehnsucht', [nach+dat, zu, clause]).
noun_complement('Sendung', ['über'+acc, zu+dat, von+dat]).
noun_complement('Sicht', [auf+acc]).
noun_complement('Sieg', ['über'+acc, gegen+acc]).
noun_complement('Signal', ['für'+acc, clause]).
noun_complement('Sinn', ['für'+acc]).
noun_complement('Skepsis', [gegen+acc, 'gegenüber'+dat]).
noun_complement('Solidarität', [mit+dat]).
noun_complement('Sorge', [um+acc, 'über'+acc, 'für'+acc, clause, zu]).
noun_complement('Spaß', [an+dat, bei+dat, mit+dat, zu]).
noun_complement('Spende', [an+acc, von+dat, 'für'+acc]).
noun_complement('Spezialisierung', [auf+acc]).
noun_complement('Standpunkt', [clause]).
noun_complement('Statistik', ['über'+acc, zu+dat, von+dat]).
noun_complement('Stellungnahme', [zu+dat, 'über'+acc, clause]).
noun_complement('Stimme', [gegen+acc, 'für'+acc]).
noun_complement('Stolz', [auf+acc, clause]).
noun_complement('Strafe', ['für'+acc]).
noun_complement('Strategie', [gegen+acc, 'für'+acc, zu+dat]).
noun_complement('Streben', [nach+dat, zu, clause]).
noun_complement('Streik', [gegen+acc, 'für'+acc]).
noun_complement('Streit', ['über'+acc, um+acc, mit+dat, zwischen+dat, clause]).
noun_complement('Studie', ['über'+acc, zu+dat, von+dat]).
noun_complement('Suche', [nach+dat]).
noun_complement('Sucht', [nach+dat]).
noun_complement('Symbol', ['für'+acc]).
noun_complement('Sympathie', ['für'+acc]).
noun_complement('Tablette', [gegen+acc, 'für'+acc]).
noun_complement('Talent', ['für'+acc]).
noun_complement('Tatsache', [clause]).
noun_complement('Teilhabe', [an+dat]).
noun_complement('Teilnahme', [an+dat]).
noun_complement('Tendenz', [zu+dat, zu]).
noun_complement('Termin', ['für'+acc, bei+dat, mit+dat]).
noun_complement('Theorie', [clause]).
noun_complement('These', [clause]).
noun_complement('Tipp', ['für'+acc, zu+dat, zu, clause]).
noun_complement('Toleranz', [gegen+acc, 'gegenüber'+dat]).
noun_complement('Trauer', [um+acc, 'über'+acc]).
noun_complement('Traum', [von+dat, clause, zu]).
noun_complement('Treffen', [mit+dat, zwischen+dat]).
noun_complement('Trend', [zu+dat, zu]).
noun_complement('Trennung', [von+dat, in+acc]).
noun_complement('Treue', [zu+dat]).
noun_complement('Überblick', ['über'+acc]).
noun_complement('Übereinstimmung', [mit+dat, zwischen+dat]).
noun_complement('Überfall', [auf+acc]).
noun_complement('Überfluss', [an+dat]).
noun_complement('Übergang', [zu+dat]).
noun_complement('Überlegung', [clause]).
noun_complement('Überraschung', ['über'+acc, clause]).
noun_complement('Übersetzung', [in+acc]).
noun_complement('Übersicht', ['über'+acc]).
noun_complement('Überzeugung', [clause, zu]).
noun_complement('Übung', [in+dat]).
noun_complement('Umfrage', ['über'+acc, zu+dat, von+dat]).
noun_complement('Umgang', [mit+dat]).
noun_complement('Umstand', [clause]).
noun_complement('Umwandlung', [in+acc]).
noun_complement('Unabhängigkeit', [von+dat]).
noun_complement('Unfähigkeit', [zu+dat, zu]).
noun_complement('Ungewissheit', ['über'+acc, clause]).
noun_complement('Unklarheit', ['über'+acc, clause]).
noun_complement('Unterhaltung', [mit+dat, 'über'+acc, zwischen+dat]).
noun_complement('Unterricht', [in+dat]).
noun_complement('Unterscheidung', [zwischen+dat]).
noun_complement('Unterschied', [zwischen+dat, zu+dat]).
noun_complement('Unterstützung', [bei+dat, 'für'+acc]).
noun_complement('Untersuchung', ['über'+acc, zu+dat, von+dat]).
noun_complement('Unzufriedenheit', [mit+dat]).
noun_complement('Ursache', ['für'+acc, clause]).
noun_complement('Urteil', ['über'+acc]).
noun_complement('Verabredung', [mit+dat, 'über'+acc, zwischen+dat, zu, clause]).
noun_complement('Verantwortung', ['für'+acc, 'gegenüber'+dat]).
noun_complement('Verbindung', [zu+dat, mit+dat, zwischen+dat]).
noun_complement('Verbot', [zu]).
noun_complement('Verbrauch', [an+dat]).
noun_complement('Verbrechen', [gegen+acc]).
noun_complement('Verdacht', [auf+acc, gegen+acc, clause, zu]).
noun_complement('Vereinbarkeit', [mit+dat]).
noun_complement('Vereinbarung', [mit+dat, 'über'+acc, zwischen+dat, zu, clause]).
noun_complement('Vergleich', [zu+dat, mit+dat, zwischen+dat]).
noun_complement('Vergnügen', [an+dat, bei+dat, mit+dat, zu]).
noun_complement('Verhältnis', [zu+dat, mit+dat, zwischen+dat]).
noun_complement('Verhandlung', ['über'+acc, um+acc, mit+dat, zwischen+dat, clause]).
noun_complement('Verlangen', [nach+dat, zu, clause]).
noun_complement('Verlust', [an+dat, von+dat]).
noun_complement('Vermutung', [clause]).
noun_complement('Verpflichtung', [zu+dat, zu]).
noun_complement('Verrat', [an+dat]).
noun_complement('Versicherung', [gegen+acc, 'für'+acc]).
noun_complement('Versprechen', [clause, zu]).
noun_complement('Verständnis', ['für'+acc, von+dat, clause]).
noun_complement('Verstoß', [gegen+acc]).
noun_complement('Versuch', [zu]).
noun_complement('Versuchung', [zu]).
noun_complement('Vertrag', [mit+dat, 'über'+acc, zwischen+dat]).
noun_complement('Vertrauen', [in+acc, zu+dat, auf+acc]).
noun_complement('Verwandtschaft', [mit+dat, zwischen+dat]).
noun_complement('Verweis', [auf+acc]).
noun_complement('Verwunderung', ['über'+acc, clause]).
noun_complement('Verzicht', [auf+acc]).
noun_complement('Vielfalt', [an+dat]).
noun_complement('Vielzahl', [an+dat]).
noun_complement('Voraussetzung', ['für'+acc, clause]).
noun_complement('Vorbehalt', [gegen+acc, 'gegenüber'+dat]).
noun_complement('Vorbereitung', [auf+acc, 'für'+acc]).
noun_complement('Vorbild', ['für'+acc]).
noun_complement('Vorfreude', [auf+acc]).
noun_complement('Vorhaben', [zu]).
noun_complement('Vorliebe', ['für'+acc]).
noun_complement('Vorrat', [an+dat]).
noun_complement('Vorsatz', [zu]).
noun_complement('Vorschlag', ['für'+acc, zu+dat, zu, clause]).
noun_complement('Vorstellung', [von+dat, clause, zu]).
noun_complement('Vorteil', ['für'+acc, 'gegenüber'+dat, von+dat, clause, zu]).
noun_complement('Vortrag', ['über'+acc, zu+dat, von+dat]).
noun_complement('Vorurteil', [gegen+acc, 'gegenüber'+dat]).
noun_complement('Vorwurf', [gegen+acc, clause, zu]).
noun_complement('Wahl', [zwischen+dat, zu+dat]).
noun_complement('Wahrscheinlichkeit', [clause, zu]).
noun_complement('Warnung', [vor+dat, zu, clause]).
noun_complement('Weigerung', [zu]).
noun_complement('Werbung', ['für'+acc]).
noun_complement('Wettbewerb', [um+acc, mit+dat, zwischen+dat]).
noun_complement('Wettkampf', [um+acc, mit+dat, zwischen+dat]).
noun_complement('Widerspruch', [gegen+acc, zu+dat, zwischen+dat]).
noun_complement('Widerstand', [gegen+acc]).
noun_complement('Wille', [zu+dat, zu]).
noun_complement('Wirkung', [auf+acc]).
noun_complement('Wissen', ['über'+acc, von+dat, in+dat, um+acc, clause]).
noun_complement('Witz', ['über'+acc]).
noun_complement('Wunsch', [nach+dat, zu, clause]).
noun_complement('Wut', [auf+acc, 'über'+acc]).
noun_complement('Zeichen', ['für'+acc, clause]).
noun_complement('Zeit', ['für'+acc, zu+dat, zu]).
noun_complement('Ziel', [zu]).
noun_complement('Zitat', [aus+dat]).
noun_complement('Zorn', [auf+acc, 'über'+acc]).
noun_complement('Zufriedenheit', [mit+dat]).
noun_complement('Zugang', [zu+dat]).
noun_complement('Zugehörigkeit', [zu+dat]).
noun_complement('Zugriff', [auf+acc]).
noun_complement('Zulassung', [zu+dat]).
noun_complement('Zuneigung', [zu+dat]).
noun_complement('Zusage', [clause, zu]).
noun_complement('Zusammenarbeit', [mit+dat, zwischen+dat]).
noun_complement('Zusammenhang', [mit+dat, zwischen+dat]).
noun_complement('Zuständigkeit', ['für'+acc]).
noun_complement('Zustimmung', [zu+dat]).
noun_complement('Zutritt', [zu+dat]).
noun_complement('Zwang', [zu+dat, zu]).
noun_complement('Zweck', [zu]).
noun_complement('Zweifel', [an+dat, clause]).
