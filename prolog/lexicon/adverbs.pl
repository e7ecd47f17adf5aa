:- encoding(utf8).
:- module(adverbs, [adverb/2]).

/** <module> German adverbs

The uninflected adverbs, in reformed spelling, by kind:

  | time       | when, how long, how often: heute, lange, oft          |
  | place      | where: hier, dort, oben                               |
  | direction  | where to or from: hin, dorthin, heim, raus            |
  | manner     | how and how much: gern, anders, zusammen, sehr        |
  | sentence   | a comment on the statement: leider, vielleicht, sogar |
  | connective | a link to what was said before: deshalb, erstens      |

A word may be of several kinds (links is a place and a direction). Adjectives
used as adverbs, da(r)- and wo(r)- with a preposition, question words and nicht
are not listed here.

The entries are model-labelled: a language model wrote them from its knowledge
of German, with a frequency list as a guide to coverage.
*/

%!  adverb(?Word, ?Kind) is nondet.
%
%   Word is an adverb of Kind. Each pair occurs once.

%   adverbs(Kind, Words) is compiled to one adverb/2 fact a word, so that a
%   look-up is indexed.

term_expansion(adverbs(Kind, Words), Facts) :-
    findall(adverb(Word, Kind), member(Word, Words), Facts).

% Points and stretches of time.
adverbs(time, [
    abends, allezeit, allzeit, alsbald, alsdann, anfangs, bald, baldigst, 'baldmöglichst',
    beizeiten, bereits, bisher, bislang, damals, dann, dazumal, 'demnächst', dereinst, derweil,
    derweilen, derzeit, diesmal, eben, ehedem, ehemals, eher, ehestens, eingangs, einst, einstmals,
    einstweilen, erst, erstmal, erstmals, fortan, 'frühestens', 'frühmorgens', gerade, gestern,
    gleich, grad, grade, hernach, heuer, heut, heute, heutzutage, hinfort, hinterher, indes,
    indessen, inzwischen, irgendwann, jahraus, jahrein, jetzt, 'jüngst', just, 'kürzlich', lange,
    'längst', 'längstens', letztens, letzthin, letztmals, mittags, mitternachts, mittlerweile,
    morgen, morgens, nachher, nachmals, nachmittags, nachts, 'nachtsüber', 'nächstens', neuerdings,
    neulich, noch, nun, nunmehr, schon, seinerzeit, seitdem, seither, sodann, soeben, sofort,
    sogleich, solange, sommers, 'spätabends', 'späterhin', 'spätestens', tagaus, tagein, tags,
    'tagsüber', 'übermorgen', 'überübermorgen', 'unlängst', unterdessen, vorab, vorbei, vordem,
    vorerst, vorgestern, vorher, vorhin, vormals, vormittags, vorneweg, 'vorüber', vorvorgestern,
    vorweg, 'währenddessen', weiter, weiterhin, winters, zeitlebens, zeitweise, zuallererst,
    zuallerletzt, zuerst, zugleich, zuletzt, 'zunächst', zurzeit, zuvor, zwischendurch
]).

% Days.
adverbs(time, [
    alltags, dienstagabends, dienstags, donnerstagabends, donnerstags, feiertags, freitagabends,
    freitags, ganztags, halbtags, mittwochabends, mittwochs, montagabends, montagmorgens, montags,
    samstagabends, samstagmorgens, samstags, sonnabends, sonntagabends, sonntagmorgens,
    sonntagnachmittags, sonntags, werktags, wochentags
]).

% Frequency and repetition.
adverbs(time, [
    abermals, achtmal, andermal, bisweilen, dreimal, 'dreißigmal', dutzendmal, einmal, elfmal,
    'fünfmal', 'fünfzigmal', hundertmal, immer, immerfort, immerzu, je, jederzeit, jemals, jeweils,
    keinmal, mal, manchmal, mehrmals, meist, meistens, millionenmal, mitunter, neunmal, nie,
    niemals, nimmer, nimmermehr, nochmal, nochmals, oft, 'öfter', 'öfters', oftmals, paarmal,
    sechsmal, siebenmal, stets, tausendmal, vielmal, vielmals, viermal, wieder, 'x-mal', zehnmal,
    zigmal, zumeist, zuweilen, zwanzigmal, zweimal, 'zwölfmal'
]).

adverbs(place, [
    abseits, allerorten, allerorts, allerseits, allseits, andernorts, anderorts, anderswo, 'außen',
    'außerhalb', 'außerorts', 'auswärts', beiderseits, beidseits, da, daheim, diesseits, dort,
    dortzulande, 'draußen', drin, drinnen, droben, 'drüben', drumherum, drunten, ebenda, ebendort,
    fort, 'gegenüber', hie, hier, hierzulande, hinten, hintendrauf, 'hüben', innen, innerhalb,
    innerorts, irgendwo, jenseits, links, mancherorts, mitten, mittendrauf, mittendrin, nebenan,
    nebenbei, nirgends, nirgendwo, oben, obenan, obenauf, obendrauf, oberhalb, rechts, rings,
    ringsherum, ringsum, ringsumher, rundherum, rundum, 'überall', unten, untendrunter, unterhalb,
    unterwegs, vielerorts, vorn, vornan, vorne, vornean, weg, weithin, woanders, zugegen, zuhause,
    zuoberst, zuunterst, zuvorderst, zwischendrin
]).

adverbs(direction, [
    'abwärts', anderswoher, anderswohin, 'aufwärts', 'auswärts', beiseite, bergab, bergan, bergauf,
    daher, dahin, dorther, dorthin, durch, einher, 'einwärts', empor, entlang, 'flussabwärts',
    'flussaufwärts', fort, geradeaus, geradewegs, heim, 'heimwärts', her, herab, heran, herauf,
    heraus, herbei, herein, 'herüber', herum, herunter, hervor, herzu, hierher, hierhin,
    'himmelwärts', hin, hinab, hinan, hinauf, hinaus, hindurch, hinein, hintenherum, hinterher,
    'hinüber', hinunter, hinweg, hinzu, irgendwoher, irgendwohin, 'landeinwärts', links,
    mittendurch, nachhause, nieder, nirgendwoher, nirgendwohin, 'nordwärts', 'ostwärts',
    querfeldein, ran, rauf, raus, rechts, rein, retour, 'rüber', 'rückwärts', rum, runter,
    'seitwärts', 'stadtauswärts', 'stadteinwärts', 'stromabwärts', 'stromaufwärts', 'südwärts',
    'talabwärts', 'talwärts', treppab, treppauf, 'überallher', 'überallhin', umher, voran, voraus,
    vorbei, 'vorüber', 'vorwärts', weg, weiter, 'westwärts', woandershin, 'zurück'
]).

adverbs(manner, [
    allein, alleine, allesamt, anbei, anders, andersherum, andersrum, auseinander, auswendig,
    'barfuß', beisammen, bestens, blindlings, brutto, derart, dergestalt, 'dermaßen', durcheinander,
    ebenso, eigens, eilends, flugs, 'folgendermaßen', freundlichst, 'gefälligst', genauestens,
    genauso, gern, gerne, glattweg, 'gleichermaßen', gratis, herzlichst, hintereinander,
    'hinterrücks', 'höflichst', huckepack, insgeheim, irgendwie, 'jählings', 'kopfüber', kurzerhand,
    kurzweg, lauthals, lieber, live, mitsammen, nacheinander, nebenbei, nebenher, netto, offline,
    ohnegleichen, online, partout, querbeet, rittlings, 'rücklings', rundheraus, rundweg,
    schleunigst, schnellstens, schnurstracks, selber, selbst, so, solcherart, 'solchermaßen', solo,
    sondergleichen, stracks, strengstens, tunlichst, umgekehrt, umsonst, ungern, unversehens,
    vergebens, vollends, 'wärmstens', zuhauf, zusammen, zusehends, zuwege, zwangsweise
]).

% Reciprocal adverbs.
adverbs(manner, [
    aneinander, aufeinander, beieinander, 'füreinander', gegeneinander, ineinander, miteinander,
    nebeneinander, 'übereinander', umeinander, untereinander, voneinander, voreinander, zueinander
]).

% In what portions or by what means.
adverbs(manner, [
    abschnittsweise, andeutungsweise, ansatzweise, anteilsweise, aushilfsweise, auszugsweise,
    'bündelweise', dutzendweise, eimerweise, ersatzweise, etappenweise, fallweise, gebietsweise,
    gruppenweise, 'häppchenweise', haufenweise, kiloweise, kistenweise, leihweise, literweise,
    massenweise, monatsweise, 'näherungsweise', paarweise, phasenweise, probeweise, ratenweise,
    reihenweise, scharenweise, scheibchenweise, schrittweise, schubweise, stapelweise, stellenweise,
    streckenweise, 'stückweise', stufenweise, stundenweise, tageweise, teilweise, testweise,
    tonnenweise, tropfenweise, 'übergangsweise', versuchsweise, vertretungsweise, wahlweise,
    wechselweise, wochenweise, zeilenweise
]).

% Degree and measure.
adverbs(manner, [
    allzu, 'äußerst', beinah, beinahe, besonders, circa, durchweg, durchwegs, 'einigermaßen', etwa,
    fast, gar, genug, geradezu, 'großenteils', 'größtenteils', halbwegs, 'höchst', 'höchstens',
    insgesamt, kaum, minder, mindestens, nahezu, rundherum, rundum, schlechthin, schlichtweg, sehr,
    teils, 'überaus', 'ungefähr', vergleichsweise, vollauf, weitaus, wenigstens, zirka, zutiefst
]).

% Colloquial short forms.
adverbs(place, [drauf, 'drüber', drum, drunter, draus, zuhaus]).

% Words that stand only with a partner (solch ein, seit jeher).
adverbs(manner, [
    all, dar, dergleichen, geschweige, irgend, jeher, manch, solch, vornherein, welch
]).

% Fixed partners of a verb (zugrunde liegen, imstande sein).
adverbs(manner, [
    abhanden, 'außerstande', imstande, infrage, instand, umhin, 'vonnöten', vonstatten, zugrunde,
    zugute, zuleide, zumute, zunichte, zunutze, zurate, zurecht, zuschulden, zustande, zutage,
    zuteil, zuwider, anheim, inne, 'überhand', zugange, zustatten
]).

% The speaker's judgement.
adverbs(sentence, [
    allemal, allenfalls, 'anerkanntermaßen', anscheinend, beileibe, 'bekanntermaßen', bekanntlich,
    bestenfalls, durchaus, eh, erforderlichenfalls, 'erwiesenermaßen', freilich, 'fürwahr',
    gegebenenfalls, gemeinhin, 'gewissermaßen', 'gezwungenermaßen', gleichsam, gottlob,
    'günstigstenfalls', 'höchstwahrscheinlich', hoffentlich, immerhin, jedenfalls, keinesfalls,
    keineswegs, leider, letztendlich, letztlich, meinetwegen, mitnichten, 'möglichst', nachgerade,
    notfalls, 'nötigenfalls', offenbar, ohnedies, ohnehin, quasi, schlechterdings, schlimmstenfalls,
    schlussendlich, schwerlich, selbstredend, sicherlich, sowieso, sozusagen, 'überhaupt',
    'verdientermaßen', vermutlich, vielleicht, vornehmlich, wahrlich, wohl, wohlgemerkt,
    wohlweislich, 'womöglich', 'zugegebenermaßen', zweifellos, zweifelsohne
]).

% Words in -weise.
adverbs(sentence, [
    'ärgerlicherweise', ausnahmsweise, bedauerlicherweise, begreiflicherweise, beispielsweise,
    bemerkenswerterweise, bezeichnenderweise, 'blöderweise', dankenswerterweise, dummerweise,
    ehrlicherweise, erfreulicherweise, erstaunlicherweise, fairerweise, 'fälschlicherweise',
    freundlicherweise, 'glücklicherweise', idealerweise, interessanterweise, ironischerweise,
    'irrtümlicherweise', klugerweise, komischerweise, konsequenterweise, korrekterweise,
    'liebenswürdigerweise', logischerweise, lustigerweise, 'merkwürdigerweise', 'möglicherweise',
    'natürlicherweise', netterweise, normalerweise, notwendigerweise, paradoxerweise,
    praktischerweise, realistischerweise, richtigerweise, 'schätzungsweise', seltsamerweise,
    sinnvollerweise, sonderbarerweise, tragischerweise, traurigerweise, typischerweise,
    'überflüssigerweise', 'überraschenderweise', 'üblicherweise', unerwarteterweise,
    'unglücklicherweise', 'unnötigerweise', 'vernünftigerweise', 'verständlicherweise',
    vorzugsweise, witzigerweise, 'zufälligerweise'
]).

% Motive and point of view.
adverbs(sentence, [
    anstandshalber, deinerseits, deinetwegen, ehrenhalber, eurerseits, euretwegen, ihrerseits,
    ihretwegen, interessehalber, krankheitshalber, meinerseits, 'mütterlicherseits', ordnungshalber,
    seinerseits, seinetwegen, sicherheitshalber, 'spaßeshalber', 'umständehalber', unsererseits,
    unseretwegen, unserseits, unsertwegen, 'väterlicherseits', vorsichtshalber
]).

% Words that single out a phrase or colour the statement.
adverbs(sentence, [
    auch, ausgerechnet, bitte, 'bloß', doch, eben, halt, insbesondere, ja, lediglich, namentlich,
    nur, sogar, wenigstens, zumal, zumindest
]).

adverbs(connective, [
    allerdings, also, anderenfalls, andererseits, andernfalls, andernteils, anderseits, ansonsten,
    'außerdem', daher, daraufhin, dementsprechend, 'demgegenüber', 'demgemäß', demnach, demzufolge,
    dennoch, desgleichen, deshalb, deswegen, 'diesbezüglich', doch, ebendeshalb, ebendeswegen,
    ebenfalls, einerseits, einesteils, ferner, folglich, gleichfalls, gleichwohl, hingegen, indes,
    indessen, infolgedessen, insofern, insoweit, jedoch, kurzum, mithin, 'nämlich',
    nichtsdestotrotz, nichtsdestoweniger, obendrein, 'schließlich', somit, sonst, soweit,
    stattdessen, trotzdem, 'überdies', 'übrigens', vielmehr, weiters, wiederum, woraufhin, zudem,
    zwar
]).

% Counting.
adverbs(connective, [
    achtens, drittens, elftens, erstens, 'fünftens', letztens, neuntens, sechstens, siebentens,
    siebtens, viertens, zehntens, zweitens, 'zwölftens'
]).

% Pointing back with hier-.
adverbs(connective, [
    hieran, hierauf, hieraus, hierbei, hierdurch, 'hierfür', hiergegen, hierin, hiermit, hiernach,
    'hierüber', hierum, hierunter, hiervon, hiervor, hierzu
]).

adverbs(manner, [
    alias, 'bäuchlings', drauflos, gelinde, geradeheraus, hochkant, inkognito, mutterseelenallein,
    nonstop, obenhin, sonstwie, unisono, unumwunden, 'vornüber'
]).
