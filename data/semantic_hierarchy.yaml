# Semantic classes of German nouns, for the restrictions in prolog/lexicon/restrictions.pl.
# Model-labelled: a language model assigned the classes from its knowledge of German.
#
# A class has a parent (all but the root), a label for messages in each language, and its nouns
# as lemmas separated by spaces. A noun also belongs to every class above its own.
#
# - List a noun under each of its ordinary senses (Schule: building and organization). One
#   fitting sense satisfies a verb, so a missing sense causes a false alarm.
# - A compound inherits from its head, and a feminine in -in from its masculine. List one only
#   when it is very frequent or differs (an Angsthase is no animal). An entry of its own
#   replaces what the noun would have inherited.
# - A noun without a class raises nothing.
#
# The grammar itself reads some classes: a `profession` stands bare as a predicate (Sie ist
# Ärztin), a `title` stands before a name (Frau Weber), a `container`, `measure` or `collection`
# stands before another noun (ein Glas Wasser), and the classes below `time` make time phrases.

version: 1

classes:
  entity:
    label:
      en: something
      de: etwas
      fr: quelque chose
    nouns: >-
      Ding Exemplar Gegenstand Objekt Sache

  animate:
    parent: entity
    label:
      en: a living being
      de: ein Lebewesen
      fr: un être vivant
    nouns: >-
      Drache Geschöpf Gespenst Kreatur Lebewesen Monster Organismus Ungeheuer Wesen

  person:
    parent: animate
    label:
      en: a person
      de: eine Person
      fr: une personne
    nouns: >-
      Angsthase Ass Aufsicht Baby Bedienung Begleitung Bekannte Bekannter Bekanntschaft Besuch
      Blondine Bub Bücherwurm Bursche Charakter Christkind Christus Dame Depp Dummkopf Engel
      Erwachsene Erwachsener Faulpelz Fee Feind Figur Frau Fremde Fremder Freund Gangster Gast
      Gegenüber Gegner Geist Geliebte Geliebter Genosse Gestalt Glückspilz Gott Greis Größe Herr
      Hexe Hilfe Idiot Individuum Jesus Jugendliche Jugendlicher Junge Junior Kamerad Kapazität
      Kerl Killer Kind Kleinkind Knabe Kontakt Kopf Kraft Kranke Kranker Kumpel Leiche Leichnam
      Leseratte Leuchte Leute Liebe Liebling Mädchen Mädel Mann Mensch Morgenmuffel Nachbar
      Nachwuchs Narr Naschkatze Nikolaus Oberhaupt Partner Pechvogel Person Persönlichkeit Promi
      Puppe Reisende Reisender Riese Roboter Sandmann Säugling Schatz Schneemann Schutzengel
      Seele Senior Spaßvogel Spinner Stimme Sündenbock Talent Teenager Teufel Tote Toter Trottel
      Typ Verletzte Verletzter Verräter Versager Vertretung Vormund Wache Weib Weihnachtsmann
      Zauberer Zombie Zwerg

  profession:
    parent: person
    label:
      en: a person with an occupation or role
      de: eine Person mit einem Beruf oder einer Rolle
      fr: une personne ayant un métier ou un rôle
    nouns: >-
      Abgeordnete Abgeordneter Abiturient Absender Absolvent Abt Administrator Admiral Afghane
      Afrikaner Agent Ägypter Akademiker Aktionär Aktivist Albaner Algerier Alkoholiker
      Allergiker Amateur Amerikaner Anbieter Anfänger Anführer Angeklagte Angeklagter
      Angestellte Angestellter Angreifer Anhänger Anleger Anrufer Anwalt Anwohner Apotheker
      Araber Arbeiter Arbeitgeber Arbeitnehmer Arbeitskraft Arbeitslose Arbeitsloser Archäologe
      Architekt Argentinier Armenier Arzt Asiate Assistent Astronaut Atheist Athlet Auftraggeber
      Ausbilder Aushilfe Ausländer Außenseiter Australier Auswanderer Auszubildende
      Auszubildender Autor Azubi Babysitter Bäcker Banker Bankier Baron Bass Bauer Bayer Beamte
      Beamter Begleiter Behinderte Behinderter Belgier Benutzer Beobachter Berater Bergmann
      Berliner Besitzer Besucher Betreiber Betreuer Betrüger Bettler Bewerber Bewohner
      Bibliothekar Bildhauer Biologe Bischof Blogger Bosnier Boss Bote Botschafter Boxer
      Brasilianer Briefträger Brite Buchhalter Buddhist Bulgare Bürger Bürgermeister Butler
      Champion Chef Chemiker Chilene Chinese Chirurg Christ Clown Coach Dachdecker Däne
      Darsteller Dekan Demokrat Demonstrant Denker Designer Detektiv Deutsche Deutscher
      Diabetiker Dichter Dieb Diener Dienstleister Diktator Diplomat Direktor Dirigent Doktor
      Doktorand Dolmetscher Dozent Egoist Eigentümer Einbrecher Einwanderer Einwohner Einzelkind
      Elektriker Empfänger Engländer Entdecker Entwickler Erbe Erfinder Ermittler Erzähler
      Erzieher Este Europäer Experte Fachfrau Fachkraft Fachmann Fahrer Fahrgast Fan Favorit
      Feminist Feuerwehrmann Filmemacher Finne Fischer Fleischer Florist Flüchtling Forscher
      Förster Fotograf Frankfurter Franzose Freiwillige Freiwilliger Freund Friseur Frisör
      Frühaufsteher Führer Fürst Fußballer Fußgänger Gärtner Gast Gastgeber Gefangene Gefangener
      Gegner Geiger Geisel General Genie Georgier Germanist Geschäftsfrau Geschäftsführer
      Geschäftsmann Geselle Gewinner Gitarrist Gläubige Gläubiger Gouverneur Graf Grafiker
      Grieche Gründer Gutachter Hacker Häftling Hamburger Händler Handwerker Hauptmann Hausarzt
      Hausfrau Haushälterin Hausmann Hausmeister Hebamme Held Helfer Herausgeber Herrscher
      Hersteller Herzog Hindu Hirte Historiker Holländer Hörer Idealist Illustrator Imam Inder
      Indianer Indonesier Influencer Informatiker Ingenieur Inhaber Installateur Investor Iraker
      Iraner Ire Isländer Israeli Italiener Jäger Japaner Journalist Jude Junggeselle Jurist
      Kaiser Kämpfer Kanadier Kandidat Kanzler Kapitalist Kapitän Kardinal Kassierer Katholik
      Käufer Kauffrau Kaufmann Kellner Kenianer Kenner Kläger Klempner Klient Knecht Koch
      Kollege Kölner Kolumbianer Komiker Kommandant Kommentator Kommissar Kommunist Komponist
      Konditor König Konsument Kontrolleur Koordinator Koreaner Kosmetiker Krankenpfleger
      Krankenschwester Krieger Kritiker Kroate Kubaner Kunde Künstler Kurator Kurde Kurier
      Laborant Lagerist Laie Landrat Landwirt Langschläfer Läufer Lehrer Lehrkraft Lehrling
      Leiter Lektor Lerner Leser Lette Leutnant Libanese Liebhaber Lieferant Linguist
      Linkshänder Litauer Londoner Lügner Luxemburger Major Makler Maler Manager Marokkaner
      Mathematiker Matrose Maurer Mechaniker Mechatroniker Mediziner Meister Mentor Metzger
      Mexikaner Mieter Migrant Millionär Minister Mitarbeiter Mitbewohner Mitglied Model
      Moderator Mönch Monteur Mörder Moslem Müller Münchner Musiker Muslim Muttersprachler
      Nachbar Nachfolger Nazi Neuseeländer Nichtraucher Niederländer Nigerianer Nonne Norweger
      Notar Nutzer Obdachlose Obdachloser Ober Oberst Offizier Ökonom Opfer Optiker Optimist
      Organisator Österreicher Pädagoge Pakistaner Palästinenser Papst Pariser Partner Passagier
      Passant Pastor Pate Patient Patriot Pendler Pensionär Perser Peruaner Pessimist Pfarrer
      Pfleger Pförtner Philosoph Physiker Pianist Pilger Pilot Pirat Pole Politiker Polizist
      Portier Portugiese Postbote Praktikant Präsident Prediger Priester Prinz Prinzessin
      Produzent Professor Profi Programmierer Prophet Protestant Prüfer Psychiater Psychologe
      Putzfrau Rabbiner Rapper Rassist Ratgeber Räuber Raucher Realist Rechtsanwalt Redakteur
      Redner Referent Regisseur Reiter Rektor Rentner Reporter Republikaner Retter Rezeptionist
      Richter Ritter Römer Rumäne Russe Sachse Sammler Sänger Sanitäter Schäfer Schaffner
      Schauspieler Schiedsrichter Schlosser Schmied Schneider Schotte Schreiber Schreiner
      Schriftsteller Schüler Schuster Schwabe Schwede Schweizer Schwester Schwimmer Seemann
      Sekretär Selbstständige Selbstständiger Senator Senior Serbe Siedler Sieger Single Sklave
      Slowake Slowene Soldat Sopran Sozialist Soziologe Spanier Spender Spezialist Spieler Spion
      Sponsor Sportler Sprecher Staatsanwalt Star Stellvertreter Steuerzahler Steward Stewardess
      Stipendiat Student Studierende Studierender Stürmer Sultan Syrer Tagesmutter Tänzer Täter
      Techniker Teenager Teilnehmer Tenor Terrorist Thailänder Theologe Therapeut Tierarzt
      Tiroler Tischler Torhüter Torwart Tourist Träger Trainer Tscheche Tunesier Türke
      Übersetzer Ukrainer Ungar Unternehmer Unterstützer Urlauber User Veganer Vegetarier
      Veranstalter Verbraucher Verbrecher Verfasser Verkäufer Verleger Verlierer Vermieter
      Vermittler Verteidiger Vertreter Veterinär Vietnamese Vorbild Vorgänger Vorgesetzte
      Vorgesetzter Vorsitzende Vorsitzender Wächter Wähler Waise Wanderer Wiener Winzer Wirt
      Wissenschaftler Witwe Witwer Youtuber Zahnarzt Zeichner Zeuge Zimmermann Zuhörer Zuschauer
      Zuwanderer

  relative:
    parent: person
    label:
      en: a relative
      de: ein Familienmitglied
      fr: un membre de la famille
    nouns: >-
      Angehörige Angehöriger Braut Bräutigam Bruder Cousin Cousine Ehefrau Ehemann Eltern
      Elternteil Enkel Enkelkind Frau Gatte Geschwister Großeltern Großmutter Großvater Kind
      Kusine Mama Mami Mann Mutter Mutti Nachkomme Neffe Nichte Oma Omi Onkel Opa Papa Papi
      Schwager Schwester Schwiegermutter Schwiegervater Sohn Stiefmutter Stiefvater Tante
      Tochter Vater Vati Verlobte Verlobter Verwandte Verwandter Vetter Vorfahr Zwilling

  title:
    parent: person
    label:
      en: a title before a name
      de: ein Titel vor einem Namen
      fr: un titre devant un nom
    nouns: >-
      Baron Bischof Bruder Bürgermeister Chef Cousin Cousine Direktor Doktor Ehepaar Familie
      Frau Fräulein Freund Fürst General Graf Herr Herzog Inspektor Kaiser Kanzler Kapitän
      Kardinal Kollege Kommissar König Lady Lehrer Lord Madame Majestät Major Meister Minister
      Miss Mister Nachbar Oberst Oma Onkel Opa Papst Pastor Pater Pfarrer Präsident Prinz
      Prinzessin Professor Queen Richter Schwester Senator Sir Tante Trainer

  animal:
    parent: animate
    label:
      en: an animal
      de: ein Tier
      fr: un animal
    nouns: >-
      Aal Adler Affe Ameise Amsel Bakterie Bär Beute Biber Biene Bock Bulle Dachs Dackel Delfin
      Delphin Dinosaurier Eichhörnchen Eidechse Elch Elefant Elster Ente Esel Eule Falke Falter
      Ferkel Fisch Fledermaus Fliege Floh Fohlen Forelle Frosch Fuchs Gans Garnele Geflügel
      Geier Giraffe Gorilla Hahn Hähnchen Hai Hamster Hase Haustier Hengst Henne Hering Hirsch
      Huhn Hühnchen Hummel Hummer Hund Igel Insekt Käfer Kalb Kamel Känguru Kaninchen Karpfen
      Kater Kätzchen Katze Krabbe Krähe Krebs Krokodil Kröte Kuh Küken Lachs Lamm Laus Leopard
      Löwe Made Männchen Maulwurf Maus Meerschweinchen Meise Möwe Mücke Muschel Nagetier Nashorn
      Ochse Panda Panther Papagei Pfau Pferd Pinguin Pony Pudel Pute Qualle Rabe Ratte Raubtier
      Raupe Reh Reptil Rind Robbe Ross Sau Säugetier Schaf Schäferhund Schildkröte Schimpanse
      Schlange Schmetterling Schnecke Schwalbe Schwan Schwein Spatz Specht Spinne Stier Storch
      Strauß Stute Taube Thunfisch Tier Tiger Truthahn Ungeziefer Vieh Virus Vogel Wal Weibchen
      Wellensittich Welpe Wespe Wild Wolf Wurm Zebra Zecke Ziege

  group:
    parent: entity
    label:
      en: a group of people
      de: eine Gruppe von Menschen
      fr: un groupe de personnes
    nouns: >-
      Adel Band Bande Belegschaft Besatzung Besuch Bevölkerung Chor Clan Clique Community Crew
      Delegation Dritte Drittel Duo Ehepaar Elf Elite Eltern Ensemble Familie Gemeinde
      Gemeinschaft Generation Geschwister Gesellschaft Großeltern Großteil Gruppe Gruppierung
      Hälfte Haushalt Herde Jahrgang Jugend Jury Kader Klasse Kollegium Kollektiv Kompanie
      Konkurrenz Kreis Kundschaft Kurs Leute Mannschaft Masse Mehrheit Menge Menschheit
      Minderheit Nachbarschaft Nachwuchs Nation Öffentlichkeit Orchester Paar Pärchen Personal
      Publikum Quartett Regiment Rest Rudel Runde Schicht Schwarm Seite Stamm Szene Team Teil
      Trio Truppe Umfeld Umgebung Verstärkung Verwandtschaft Viertel Volk Welt Wohngemeinschaft

  organization:
    parent: entity
    label:
      en: an organization
      de: eine Organisation
      fr: une organisation
    nouns: >-
      Abteilung Agentur Airline Akademie Allianz Amazon Amt Anbieter Anstalt Apotheke
      Arbeitgeber Archiv Armee Auskunft Ausschuss Bäckerei Bahn Bank Baumarkt Behörde Betrieb
      Bewegung Bibliothek Börse Botschaft Branche Brauerei Bücherei Buchhandlung Bund Bundesliga
      Bundesrat Bundestag Bundeswehr Bündnis Büro Café Club College Dienst Direktion Discounter
      Dorf Drogerie Druckerei Einrichtung Fabrik Facebook Fakultät Fernsehen Feuerwehr Filiale
      Firma Flotte Fluggesellschaft Flughafen Forschung Fraktion Führung Galerie Gaststätte
      Gefängnis Geheimdienst Gemeinde Gericht Gerichtshof Geschäft Gesellschaft Gewerkschaft
      Google Gremium Grundschule Gymnasium Handel Haus Heer Heim Herberge Hersteller Hochschule
      Hospital Hotel Hotline Industrie Information Initiative Instanz Institut Institution
      Internat Justiz Kabinett Kammer Kantine Kanzlei Kasse Kaufhaus Kette Kindergarten Kino
      Kirche Kita Klinik Klinikum Kloster Klub Kneipe Koalition Komitee Kommission Kommune
      Konditorei Kongress Konsulat Konzern Kraftwerk Krankenhaus Krankenkasse Labor Laden Land
      Landtag Leitung Liga Lobby Lokal Luftwaffe Mafia Magazin Management Marine Marke Medien
      Medium Mensa Metzgerei Microsoft Militär Ministerium Müllabfuhr Museum Niederlassung Oper
      Opposition Orden Organisation Parlament Partei Pension Pizzeria Plattform Politik Polizei
      Portal Post Präsidium Praxis Presse Provider Radio Rat Rathaus Rechnungshof Redaktion
      Regierung Regime Reichstag Reisebüro Republik Restaurant Rezeption Rundfunk Schule
      Sekretariat Sekte Senat Sender Service Siemens Sparkasse Spital Staat Staatsanwaltschaft
      Stadt Stelle Stiftung Studio Supermarkt Tankstelle Telekom Theater Twitter Uni Union
      Universität Unternehmen Verband Verein Vereinigung Verlag Versammlung Versicherung
      Vertrieb Verwaltung Volkswagen Vorstand Werft Werk Werkstatt Wirtschaft Wissenschaft
      Zeitschrift Zeitung Zentrale Zentrum Zirkus Zoll Zoo

  plant:
    parent: entity
    label:
      en: a plant
      de: eine Pflanze
      fr: une plante
    nouns: >-
      Ahorn Alge Ast Bambus Baum Birke Blatt Blume Blüte Buche Busch Efeu Eiche Fichte Gerste
      Getreide Gras Hafer Hecke Hefe Heu Kaktus Kamille Kastanie Kiefer Klee Knospe Kraut Laub
      Lavendel Lilie Linde Löwenzahn Mais Minze Moos Nelke Orchidee Palme Pfefferminze Pflanze
      Pilz Rasen Roggen Rose Samen Stamm Strauch Strauß Stroh Tabak Tanne Tulpe Unkraut Veilchen
      Weide Wein Weizen Wurzel Zweig

  body_part:
    parent: entity
    label:
      en: a part of the body
      de: ein Körperteil
      fr: une partie du corps
    nouns: >-
      Ader Arm Arsch Auge Backe Bart Bauch Bein Blase Braue Brust Darm Daumen Ellbogen
      Ellenbogen Faust Feder Fell Ferse Finger Flügel Frisur Fuß Gehirn Gelenk Gesicht Glatze
      Haar Hals Hand Haupt Haut Herz Hintern Hirn Horn Hüfte Immunsystem Kehle Kiefer Kinn Knie
      Knöchel Knochen Kopf Körper Kreislauf Leber Leib Lippe Locke Lunge Magen Maul Mund Muskel
      Nacken Nagel Narbe Nase Nerv Niere Ohr Organ Pfote Po Rippe Rücken Schädel Schenkel
      Schnabel Schnauze Schoß Schulter Schwanz Skelett Stimme Stirn Wade Wange Wimper
      Wirbelsäule Wunde Zahn Zeh Zehe Zelle Zopf Zunge

  artifact:
    parent: entity
    label:
      en: an object
      de: ein Gegenstand
      fr: un objet
    nouns: >-
      Abzeichen Akku Andenken Anker Artikel Aufkleber Ausrüstung Ausstattung Balken Ball Ballon
      Band Bargeld Basketball Batterie Besteck Bettwäsche Bild Blatt Block Bogen Bombe Bremse
      Brett Briefmarke Brunnen CD Chip Dach Decke Deckel Dekoration Diskette Drachen DVD Faden
      Fahne Falle Fallschirm Fenster Feuerzeug Figur Flagge Fliese Foto Fußball Gardine Geländer
      Geld Gemälde Gepäck Geschenk Geschirr Gewehr Gitter Globus Grab Griff Haken Handball
      Handtuch Hebel Inventar Kabel Kanone Karte Kassette Kerze Kette Kissen Klappe Kleingeld
      Klinge Knopf Kondom Kosmetik Kram Kranz Kreditkarte Kreuz Krone Kugel Kunstwerk Laken
      Lappen Leine Leinwand Leitung Lenker Lenkrad Luftballon Marke Maske Matte Mauer Medaille
      Modell Munition Münze Nagel Netz Päckchen Paket Pfeife Pfeil Pflaster Pfosten Pistole
      Platte Pokal Porträt Post Poster Produkt Puppe Rad Rahmen Regenschirm Reifen Ring Rohr
      Röhre Rolle Ruder Rutsche Sarg Sattel Säule Schallplatte Schalter Schaukel Scheibe Schein
      Schiene Schild Schirm Schlafsack Schläger Schlauch Schlitten Schloss Schlüssel Schnur
      Schornstein Schraube Schwamm Schwert Segel Seil Serviette Skateboard Ski Skulptur
      Snowboard Souvenir Spiegel Spielzeug Stab Stange Statue Steckdose Stecker Steuer Stick
      Sticker Stock Streichholz Stück Stufe Tafel Tapete Taschentuch Taste Tattoo Teddy Teil Tor
      Treppe Tuch Tür Verband Verpackung Volleyball Vorhang Waffe Wand Wappen Ware Wasserhahn
      Werk Windel Würfel Zaun Zeichnung Zelt Zeug Ziegel Zigarette Zigarre Zubehör

  machine:
    parent: artifact
    label:
      en: a machine
      de: eine Maschine
      fr: une machine
    nouns: >-
      Akku Alarm Algorithmus Ampel Anlage Anrufbeantworter Antenne Antrieb App Apparat Aufzug
      Automat Bagger Batterie Beamer Bildschirm Birne Bremse Browser Bügeleisen Computer Display
      Drohne Drucker Dusche Elektronik Empfänger Fahrstuhl Fax Fernbedienung Fernseher
      Festplatte Filter Föhn Fotoapparat Gefrierschrank Gefriertruhe Generator Gerät
      Geschirrspüler Getriebe Glocke Glühbirne Grill Handy Hardware Headset Heizung Herd
      Internet Kamera Kasse Klimaanlage Klingel Kocher Konsole Kopfhörer Kopierer Kran
      Kühlschrank Lampe Laptop Laser Laterne Laufband Laufwerk Lautsprecher Leuchte Licht Lift
      Maschine Maus Mikrofon Mikrowelle Mixer Monitor Motor Mühle Navi Netz Netzwerk Notebook
      Ofen PC Player Programm Projektor Prozessor Pumpe Radio Rasenmäher Rasierer Reaktor
      Rechner Roboter Rolltreppe Router Satellit Scanner Scheinwerfer Sender Sensor Server
      Sirene Smartphone Software Speicher Spülmaschine Staubsauger Steuerung Suchmaschine System
      Tablet Tastatur Technik Telefon Thermometer Toaster Tool Triebwerk Trockner Turbine Uhr
      Ventilator Waage Waschmaschine Wasserkocher Webcam Wecker WLAN Zähler

  vehicle:
    parent: artifact
    label:
      en: a vehicle
      de: ein Fahrzeug
      fr: un véhicule
    nouns: >-
      Anhänger Auto Automobil Bahn Bike Boot Bus Cabrio Dampfer Eisenbahn Fähre Fahrrad Fahrzeug
      Flieger Floß Flugzeug Helikopter Hubschrauber Jacht Jet Kahn Kanu Kombi Kutsche Laster
      Lastwagen Limousine Linie Lkw Lok Lokomotive Maschine Metro Mofa Moped Motorrad
      Mountainbike Oldtimer Panzer Pkw Rad Rakete Roller Rollstuhl S-Bahn Schiff Schlitten
      Shuttle Straßenbahn Taxi Traktor Tram Transporter Truck U-Bahn Verkehrsmittel Wagen Waggon
      Wohnmobil Yacht Zug

  furniture:
    parent: artifact
    label:
      en: a piece of furniture
      de: ein Möbelstück
      fr: un meuble
    nouns: >-
      Altar Badewanne Bank Bett Couch Einrichtung Garderobe Hocker Kamin Klo Kommode Lampe Liege
      Matratze Möbel Möbelstück Pult Regal Schrank Schreibtisch Schublade Sessel Sitz Sofa
      Spiegel Spüle Stuhl Teppich Theke Thron Tisch Toilette Truhe Vitrine Waschbecken Wiege

  clothing:
    parent: artifact
    label:
      en: something to wear
      de: ein Kleidungsstück
      fr: un vêtement
    nouns: >-
      Anorak Anzug Armband Ärmel Bekleidung BH Bikini Bluse Brille Fliege Gürtel Handschuh Helm
      Hemd Hose Hut Jacke Jackett Jeans Kappe Kapuze Kette Kittel Klamotten Kleid Kleider
      Kleidung Kleidungsstück Kopftuch Kostüm Kragen Krawatte Mantel Mode Mütze Ohrring Outfit
      Pantoffel Perücke Pulli Pullover Pyjama Ring Rock Sakko Sandale Schal Schleier Schmuck
      Schuh Schürze Shirt Shorts Socke Socken Stiefel Strumpf T-Shirt Tracht Trikot Uniform
      Unterwäsche Wäsche Weste

  tool:
    parent: artifact
    label:
      en: a tool
      de: ein Werkzeug
      fr: un outil
    nouns: >-
      Angel Axt Besen Bleistift Bohrer Bürste Feile Fernglas Füller Gabel Hacke Hammer
      Hilfsmittel Instrument Kamm Kompass Korkenzieher Kugelschreiber Kuli Leiter Lineal Löffel
      Lupe Messer Mikroskop Nadel Öffner Pinsel Radiergummi Säge Schaufel Schere Schraubenzieher
      Sieb Spaten Spitzer Spritze Stempel Stift Teleskop Werkzeug Zange Zirkel

  instrument:
    parent: artifact
    label:
      en: a musical instrument
      de: ein Musikinstrument
      fr: un instrument de musique
    nouns: >-
      Akkordeon Bass Bratsche Cello Flöte Flügel Geige Gitarre Harfe Horn Instrument Keyboard
      Klarinette Klavier Laute Mundharmonika Oboe Orgel Piano Posaune Saxofon Saxophon
      Schlagzeug Trommel Trompete Tuba Violine

  container:
    parent: artifact
    label:
      en: a container
      de: ein Behälter
      fr: un récipient
    nouns: >-
      Aquarium Aschenbecher Becher Becken Behälter Beutel Box Büchse Container Dose Eimer Etui
      Fass Fläschchen Flasche Gefäß Geldbörse Glas Gläschen Hülle Käfig Kanister Kännchen Kanne
      Karaffe Karton Kasten Kessel Kiste Koffer Korb Krug Löffel Mappe Ordner Päckchen Packung
      Paket Pfanne Portemonnaie Ranzen Rucksack Sack Safe Schachtel Schale Schüssel Tablett Tank
      Tasche Tasse Teller Tonne Topf Tresor Tube Tüte Umschlag Vase Wanne

  text:
    parent: entity
    label:
      en: something written
      de: etwas Geschriebenes
      fr: un écrit
    nouns: >-
      Abkürzung Absatz Abschnitt Adresse Akte Album Anhang Anleitung Anmerkung Annonce
      Anschreiben Antrag Antwort Anzeige Arbeit Artikel Atlas Attest Aufgabe Auflage Aufsatz
      Ausgabe Ausschreibung Ausweis Ballade Band Beitrag Beleg Bericht Bescheid Bescheinigung
      Beschreibung Beschwerde Bestätigung Bestseller Bewerbung Bibel Biografie Biographie Blatt
      Blog Bon Brief Broschüre Buch Buchstabe Chronik Code Comic Datei Daten Diagramm Diktat
      Diplom Dissertation Dokument Drama Drehbuch Duden E-Mail Einladung Einleitung Eintrag
      Email Entwurf Erzählung Essay Etikett Fabel Fahrkarte Fahrplan Fahrschein Fassung Flyer
      Formular Frage Fragebogen Führerschein Fußnote Gebrauchsanweisung Gedicht Geschichte
      Gesetz Grafik Grammatik Gutachten Gutschein Hausaufgabe Heft Homepage Illustrierte
      Information Inschrift Inserat Interview Journal Kalender Kapitel Karte Katalog Klartext
      Klausel Klausur Kolumne Kommentar Komödie Kopie Koran Krimi Kritik Kündigung Landkarte
      Lebenslauf Legende Leitfaden Lektüre Lexikon Lied Link Liste Literatur Lyrik Magazin
      Mahnung Mail Manga Manifest Manuskript Märchen Meldung Menü Mitteilung Nachricht Name
      Newsletter Notiz Novelle Original Papier Paragraf Pass Passwort Petition Plakat Plan
      Poesie Post Poster Postkarte Predigt Programm Prosa Prospekt Protokoll Publikation Quelle
      Quittung Ratgeber Rechnung Rede Referat Register Reiseführer Reportage Rezension Rezept
      Richtlinie Roman Rubrik Sage Satire Satz Satzung Scheck Schild Schlagzeile Schreiben
      Schrift Seite Silbe Skript Slogan SMS Spalte Speisekarte Sprichwort Spruch Stadtplan
      Statistik Stichwort Strophe Stück Studie Tabelle Tagebuch Telegramm Test Testament Text
      Theaterstück Thriller Ticket Titel Tragödie Tweet Überschrift Übersetzung Übung Unterlage
      Unterschrift Untertitel Urkunde Verfassung Verordnung Verpackung Vers Version Vertrag
      Verzeichnis Visum Vokabel Vorlage Vorschrift Vorwort Webseite Website Werbung Werk Wort
      Wörterbuch Zeile Zeitschrift Zeitung Zertifikat Zettel Zeugnis Zitat Zusammenfassung

  food:
    parent: entity
    label:
      en: something to eat
      de: etwas zu essen
      fr: un aliment
    nouns: >-
      Aal Abendbrot Abendessen Amerikaner Ananas Apfel Apfelsine Aprikose Aubergine Auflauf
      Avocado Baguette Banane Basilikum Beere Beilage Berliner Birne Bohne Bonbon Braten
      Bratwurst Brei Brezel Brokkoli Brot Brötchen Brühe Büfett Buffet Burger Butter Champignon
      Chili Chips Creme Croissant Curry Dattel Dessert Döner Ei Eintopf Eis Eiswürfel Eiweiß
      Ente Erbse Erdbeere Essen Essig Fastfood Feige Fett Filet Fisch Fleisch Forelle
      Frankfurter Frikadelle Frucht Frühstück Futter Gans Garnele Gebäck Geflügel Gemüse Gericht
      Getreide Gewürz Gulasch Gurke Hähnchen Hamburger Hauptspeise Hefe Hering Himbeere Hirsch
      Honig Huhn Hühnchen Hummer Imbiss Ingwer Joghurt Kalb Kalorie Kaninchen Karotte Karpfen
      Kartoffel Käse Kastanie Kaugummi Keks Ketchup Kirsche Kiwi Kloß Knoblauch Knödel Kohl
      Konfitüre Korn Kost Kotelett Krabbe Krapfen Kraut Kräuter Kuchen Kürbis Lachs Lamm
      Lasagne Lauch Lebensmittel Leber Leckerbissen Linse Mahlzeit Mais Mandarine Mandel Mango
      Margarine Marmelade Marzipan Mayonnaise Medikament Mehl Melone Menü Minze Mittagessen
      Möhre Muffin Muschel Müsli Nachspeise Nachtisch Nahrung Nahrungsmittel Nudel Nuss Obst Öl
      Olive Omelett Orange Paprika Pasta Petersilie Pfannkuchen Pfeffer Pfefferminze Pfirsich
      Pflaume Pille Pilz Pizza Plätzchen Pommes Popcorn Praline Protein Pudding Püree Pute Quark
      Radieschen Reh Reis Riegel Rind Rosine Rübe Rührei Sahne Salami Salat Salz Sandwich Sauce
      Sauerkraut Schinken Schnitte Schnitzel Schokolade Schwein Sellerie Semmel Senf Snack Soße
      Spaghetti Spargel Speck Speise Spezialität Spiegelei Spinat Steak Strudel Stulle Suppe
      Sushi Süßigkeit Tablette Teig Thunfisch Toast Tofu Tomate Torte Traube Truthahn
      Verpflegung Vitamin Vorspeise Waffel Wiener Wild Wurst Würstchen Zimt Zitrone Zucchini
      Zucker Zutat Zwiebel

  drink:
    parent: entity
    label:
      en: something to drink
      de: ein Getränk
      fr: une boisson
    nouns: >-
      Alkohol Bier Brause Brühe Cappuccino Champagner Cocktail Cola Drink Espresso Flüssigkeit
      Getränk Gin Joghurt Kaffee Kakao Kamille Kefir Likör Limo Limonade Medizin Milch
      Mineralwasser Minze Most Pfefferminze Pils Prosecco Punsch Radler Rum Saft Schnaps
      Schokolade Schorle Sekt Sirup Smoothie Sprudel Suppe Tee Wasser Wein Weizen Whisky Wodka

  substance:
    parent: entity
    label:
      en: a substance
      de: ein Stoff
      fr: une substance
    nouns: >-
      Atom Dampf Element Energie Feuer Flamme Fleck Gas Kohlendioxid Luft Materie Molekül Rauch
      Sauerstoff Stickstoff Stoff Strom Substanz Wasserstoff

  liquid:
    parent: substance
    label:
      en: a liquid
      de: eine Flüssigkeit
      fr: un liquide
    nouns: >-
      Arznei Aspirin Benzin Blut Deo Diesel Erdöl Essig Farbe Flüssigkeit Gift Koffein Lack
      Medikament Medizin Mittel Öl Parfum Parfüm Pulver Putzmittel Sahne Sauce Säure Schweiß
      Shampoo Soße Spülmittel Tinte Träne Treibstoff Tropfen Urin Waschmittel Wasser

  material:
    parent: substance
    label:
      en: a material
      de: ein Material
      fr: un matériau
    nouns: >-
      Abfall Aluminium Asche Asphalt Baumwolle Beton Blech Blei Bronze Cannabis Creme Diamant
      Draht Dreck Droge Dünger Eis Eisen Erde Fels Felsen Fett Folie Gel Gewebe Gift Gips Glas
      Gold Granit Gummi Heroin Holz Kalk Keramik Kies Klebeband Kleber Klebstoff Kohle Kokain
      Kreide Kristall Kunststoff Kupfer Leder Lehm Leim Leinen Lippenstift Marmor Material
      Metall Mist Mittel Müll Nikotin Papier Pappe Pelz Perle Plastik Platin Porzellan Pulver
      Rohstoff Rost Ruß Salbe Salz Samt Sand Schaum Scheiße Schimmel Schlamm Schminke Schmutz
      Schnee Schrott Seide Seife Silber Stahl Staub Stein Stoff Tabak Teig Toilettenpapier Ton
      Wachs Watte Wolle Zahnpasta Zement Zink

  place:
    parent: entity
    label:
      en: a place
      de: ein Ort
      fr: un lieu
    nouns: >-
      Abgrund Acker Adresse Airport Allee Alm Alpen Altstadt Arbeitsplatz Atlantik Ausfahrt
      Ausgang Ausland Autobahn Bach Bahnsteig Bauernhof Baustelle Berg Boden Boulevard Brücke
      Bucht Bürgersteig Campus Damm Donau Dorf Dschungel Ecke Einfahrt Eingang Elbe Erde Exil
      Farm Feld Ferne Fläche Flughafen Fluss Friedhof Front Garten Gasse Gebirge Gehweg Gelände
      Gewässer Gipfel Gleis Gletscher Graben Grenze Großstadt Grube Grund Grundstück Hafen
      Halbinsel Haltestelle Hang Hauptstadt Heimat Himmel Hof Höhle Hölle Horizont Hügel Inland
      Innenstadt Insel Kanal Kreuzung Kurve Küste Lage Land Landschaft Loch Markt Marktplatz
      Meer Metropole Mitte Mittelmeer Mond Moor Nähe Natur Nest Nordsee Oberfläche Ort Ostsee
      Ozean Paradies Park Parkplatz Pazifik Pfad Piste Planet Platz Pol Pool Quelle Rand Raum
      Rhein Route Schatten Schlucht See Sehenswürdigkeit Seite Siedlung Sonne Spielplatz Spitze
      Sportplatz Spur Stadt Stadtteil Standort Station Stelle Stern Strand Straße Strecke Strom
      Sumpf Tal Teich Terminal Territorium Treffpunkt Tunnel Übersee Ufer Umgebung Umland Umwelt
      Universum Untergrund Unterkunft Versteck Viertel Vorort Vulkan Wald Wasserfall Weg Weide
      Welt Weltall Weltraum Wiese Wildnis Wohnort Wohnraum Wüste Zebrastreifen Zentrum Ziel Zoo
      Zuhause

  building:
    parent: place
    label:
      en: a building
      de: ein Gebäude
      fr: un bâtiment
    nouns: >-
      Altbau Amt Apartment Apotheke Appartement Archiv Arena Bäckerei Bahnhof Bank Bar Bau
      Bibliothek Botschaft Boutique Bücherei Buchhandlung Bude Bungalow Bunker Burg Cafeteria
      Café Casino Center Club Denkmal Depot Disco Disko Diskothek Dom Drogerie Einkaufszentrum
      Eisdiele Fabrik Fassade Festung Flughafen Freibad Galerie Garage Gasthaus Gaststätte
      Gebäude Gedenkstätte Gefängnis Gericht Geschäft Grundschule Gymnasium Halle Hallenbad Haus
      Häuschen Heim Herberge Hochschule Hotel Hütte Imbiss Immobilie Institut Kantine Kapelle
      Kaserne Kathedrale Kaufhaus Kindergarten Kino Kiosk Kirche Kita Klinik Kloster Klub Kneipe
      Konditorei Kraftwerk Krankenhaus Laden Lager Lokal Mensa Metzgerei Moschee Mühle Museum
      Neubau Oper Palast Pension Pizzeria Post Praxis Pyramide Rathaus Reinigung Residenz
      Restaurant Ruine Scheune Schloss Schule Schuppen Schwimmbad Shop Sparkasse Stadion Stall
      Supermarkt Synagoge Tankstelle Tempel Theater Turm Uni Universität Villa Werk Werkstatt
      Wohnung Wolkenkratzer

  room:
    parent: place
    label:
      en: a room
      de: ein Raum
      fr: une pièce
    nouns: >-
      Abteil Atelier Aula Bad Badezimmer Balkon Bühne Büro Dachboden Diele Dusche Erdgeschoss
      Etage Flur Gang Garderobe Halle Kabine Kammer Keller Kinderzimmer Klasse Klassenzimmer Klo
      Korridor Küche Labor Raum Rezeption Saal Salon Sauna Schalter Schlafzimmer Stock Stockwerk
      Stube Studio Terrasse Toilette Treppenhaus WC Wohnzimmer Zelle Zimmer

  region:
    parent: place
    label:
      en: a region
      de: eine Region
      fr: une région
    nouns: >-
      Alaska Andalusien Baden-Württemberg Balkan Bayern Bereich Bezirk Brandenburg Bretagne
      Bundesland Burgenland Elsass Erdteil Florida Franken Gebiet Gegend Hawaii Hessen
      Kalifornien Kanton Karibik Kärnten Katalonien Kolonie Königreich Kontinent Korsika Kreis
      Kreta Land Landkreis Mallorca Mecklenburg-Vorpommern Niedersachsen Norden
      Nordrhein-Westfalen Orient Osten Pfalz Provence Provinz Region Reich Revier Rheinland
      Rheinland-Pfalz Ruhrgebiet Saarland Sachsen Sachsen-Anhalt Sardinien Schleswig-Holstein
      Schwaben Schwarzwald Sibirien Sizilien Staat Steiermark Süden Südtirol Tessin Texas
      Thüringen Tibet Tirol Toskana Vorarlberg Westen Westfalen Zone

  country:
    parent: place
    label:
      en: a country or continent
      de: ein Land oder Kontinent
      fr: un pays ou un continent
    nouns: >-
      Afghanistan Afrika Ägypten Albanien Algerien Amerika Andorra Angola Antarktika Antarktis
      Antigua Äquatorialguinea Argentinien Armenien Aserbaidschan Asien Äthiopien Australien
      Bahamas Bahrain Bangladesch Barbados Belarus Belgien Belize Benin Bhutan Bolivien Bosnien
      Bosnien-Herzegowina Botswana Brasilien BRD Brunei Bulgarien Burkina Burundi Chile China
      Dänemark DDR Deutschland Dominica Dschibuti Ecuador Elfenbeinküste Emirate England Eritrea
      Estland Eswatini Europa Fidschi Finnland Frankreich Gabun Gambia Georgien Ghana Grenada
      Griechenland Grönland Großbritannien Guatemala Guinea Guinea-Bissau Guyana Haiti
      Herzegowina Holland Honduras Indien Indonesien Irak Iran Irland Island Israel Italien
      Jamaika Japan Jemen Jordanien Jugoslawien Kambodscha Kamerun Kanada Kapverden Kasachstan
      Katar Kenia Kirgisistan Kiribati Kolumbien Komoren Kongo Korea Kosovo Kroatien Kuba Kuwait
      Laos Lateinamerika Lesotho Lettland Libanon Liberia Libyen Liechtenstein Litauen Luxemburg
      Madagaskar Malawi Malaysia Malediven Mali Malta Marokko Marshallinseln Mauretanien
      Mauritius Mazedonien Mexiko Mikronesien Mittelamerika Mitteleuropa Moldau Moldawien Monaco
      Mongolei Montenegro Mosambik Myanmar Namibia Nauru Nepal Neuseeland Nicaragua Niederlande
      Niger Nigeria Nordafrika Nordamerika Nordeuropa Nordirland Nordkorea Nordmazedonien
      Norwegen Oman Österreich Osteuropa Osttimor Ozeanien Pakistan Palästina Palau Panama
      Papua-Neuguinea Paraguay Peru Philippinen Polen Portugal Ruanda Rumänien Russland
      Salomonen Salvador Sambia Samoa Saudi-Arabien Schottland Schweden Schweiz Senegal Serbien
      Seychellen Simbabwe Singapur Skandinavien Slowakei Slowenien Somalia Sowjetunion Spanien
      Südafrika Südamerika Sudan Südeuropa Südkorea Südsudan Suriname Syrien Tadschikistan
      Taiwan Tansania Thailand Togo Tonga Trinidad Tschad Tschechien Tschechoslowakei Tunesien
      Türkei Turkmenistan Tuvalu Uganda Ukraine Ungarn Uruguay USA Usbekistan Vanuatu Vatikan
      Venezuela Vietnam Wales Weißrussland Westeuropa Zentralafrika Zypern

  city:
    parent: place
    label:
      en: a city
      de: eine Stadt
      fr: une ville
    nouns: >-
      Aachen Aleppo Algier Amsterdam Ankara Antwerpen Athen Augsburg Bagdad Bamberg Bangkok
      Barcelona Basel Beirut Belgrad Berlin Bern Bielefeld Bochum Bogotá Bologna Bonn Bordeaux
      Boston Bozen Bratislava Braunschweig Bremen Breslau Brünn Brüssel Budapest Bukarest
      Cambridge Caracas Casablanca Chemnitz Chicago Dakar Damaskus Danzig Darmstadt Delhi
      Dortmund Dresden Dubai Dublin Duisburg Düsseldorf Edinburgh Erfurt Essen Florenz Frankfurt
      Freiburg Gelsenkirchen Genf Göttingen Graz Halle Hamburg Hannover Hanoi Havanna Heidelberg
      Helsinki Hongkong Houston Innsbruck Istanbul Izmir Jakarta Jena Jerusalem Johannesburg
      Kabul Kairo Kalkutta Kapstadt Karatschi Karlsruhe Kassel Kiel Kiew Klagenfurt Koblenz Köln
      Konstanz Kopenhagen Krakau Krefeld Kyoto Lagos Lausanne Leipzig Lima Linz Lissabon
      Liverpool Ljubljana London Lübeck Luzern Lyon Madrid Magdeburg Mailand Mainz Manchester
      Manila Mannheim Marburg Marseille Mekka Melbourne Miami Minsk Montreal Moskau Mumbai
      München Münster Nairobi Neapel Nizza Nürnberg Odessa Oldenburg Osaka Oslo Osnabrück Ottawa
      Oxford Paris Passau Peking Petersburg Philadelphia Potsdam Prag Regensburg Reykjavik Riad
      Riga Rio Rom Rostock Rotterdam Saarbrücken Salzburg Santiago Sarajevo Schanghai Schwerin
      Seattle Seoul Sevilla Shanghai Sofia Stockholm Straßburg Stuttgart Sydney Taipeh Tallinn
      Teheran Tiflis Tirana Tokio Toronto Toulouse Trier Tübingen Tunis Turin Ulm Valencia
      Vancouver Venedig Vilnius Warschau Washington Weimar Wien Wiesbaden Wolfsburg Wuppertal
      Würzburg Zagreb Zürich

  time:
    parent: entity
    label:
      en: a time
      de: eine Zeit
      fr: un moment
    nouns: >-
      Alltag Alter Anfang Antike Ära Beginn Datum Dauer Ende Epoche Feierabend Ferien Freizeit
      Frist Gegenwart Halbzeit Jahreszeit Jugend Kindheit Mitte Mittelalter Ostersonntag Pause
      Periode Phase Ruhestand Schluss Termin Uhr Uhrzeit Urlaub Vatertag Vergangenheit
      Verspätung Zeitalter Zeitpunkt Zeitraum Zukunft

  time_unit:
    parent: time
    label:
      en: a stretch of time
      de: eine Zeitspanne
      fr: une durée
    nouns: >-
      Augenblick Ewigkeit Halbjahr Jahr Jahrhundert Jahrtausend Jahrzehnt Leben Mal Minute
      Moment Monat Nacht Quartal Saison Schuljahr Sekunde Semester Stunde Tag Trimester
      Viertelstunde Weile Werktag Woche Wochenende Wochentag Zeit

  weekday:
    parent: time
    label:
      en: a day of the week
      de: ein Wochentag
      fr: un jour de la semaine
    nouns: >-
      Dienstag Donnerstag Freitag Mittwoch Montag Samstag Sonnabend Sonntag

  month:
    parent: time
    label:
      en: a month
      de: ein Monat
      fr: un mois
    nouns: >-
      April August Dezember Februar Jänner Januar Juli Juni Mai März November Oktober September

  season:
    parent: time
    label:
      en: a season
      de: eine Jahreszeit
      fr: une saison
    nouns: >-
      Frühjahr Frühling Herbst Sommer Winter

  daytime:
    parent: time
    label:
      en: a time of day
      de: eine Tageszeit
      fr: un moment de la journée
    nouns: >-
      Abend Dämmerung Früh Frühe Mittag Mitternacht Morgen Nachmittag Nacht Vormittag

  holiday:
    parent: time
    label:
      en: a holiday
      de: ein Feiertag
      fr: une fête
    nouns: >-
      Advent Allerheiligen Fasching Fastnacht Feiertag Fronleichnam Geburtstag Halloween
      Heiligabend Himmelfahrt Hochzeitstag Karfreitag Karneval Muttertag Namenstag Neujahr
      Nikolaus Ostermontag Ostern Pfingsten Pfingstmontag Ramadan Ruhetag Silvester Valentinstag
      Weihnachten

  measure:
    parent: entity
    label:
      en: a measure
      de: ein Maß
      fr: une mesure
    nouns: >-
      Billion Bissen Blatt Bund Byte Cent Dollar Dosis Drittel Dutzend Esslöffel Euro Franken
      Gigabyte Grad Gramm Hälfte Handvoll Hektar Hundert Kilo Kilogramm Kilometer Krone
      Kubikmeter Kugel Ladung Liter Löffel Mark Maß Megabyte Meile Meter Milliarde Milligramm
      Milliliter Millimeter Million Paar Pfennig Pfund Portion Prise Promille Prozent
      Quadratkilometer Quadratmeter Rolle Rubel Scheibe Schluck Schritt Stange Stück Stückchen
      Tafel Tausend Teelöffel Tonne Tropfen Viertel Volt Watt Yen Zentimeter Zentner Zoll

  collection:
    parent: entity
    label:
      en: a quantity or kind
      de: eine Menge oder Art
      fr: une quantité ou une sorte
    nouns: >-
      Anzahl Art Auswahl Batzen Bündel Fülle Funken Großteil Gruppe Hauch Haufen Herde Horde Masse
      Mehrzahl Menge Mischung Reihe Rest Rudel Sammlung Satz Schar Schwarm Serie Set Sorte Stapel
      Strauß Streifen Teil Unmenge Vielzahl Vorrat Zahl

  language:
    parent: entity
    label:
      en: a language
      de: eine Sprache
      fr: une langue
    nouns: >-
      Albanisch Arabisch Bairisch Bosnisch Bulgarisch Chinesisch Dänisch Deutsch Dialekt
      Englisch Esperanto Estnisch Finnisch Französisch Fremdsprache Griechisch Hebräisch Hindi
      Hochdeutsch Holländisch Indonesisch Isländisch Italienisch Japanisch Katalanisch
      Koreanisch Kroatisch Kurdisch Latein Lettisch Litauisch Mandarin Muttersprache
      Niederländisch Norwegisch Persisch Polnisch Portugiesisch Rumänisch Russisch Schwedisch
      Serbisch Slowakisch Slowenisch Spanisch Sprache Suaheli Thailändisch Tschechisch Türkisch
      Ukrainisch Umgangssprache Ungarisch Urdu Vietnamesisch

  school_subject:
    parent: entity
    label:
      en: a subject of study
      de: ein Schulfach
      fr: une matière scolaire
    nouns: >-
      Algebra Anglistik Archäologie Architektur Astronomie Betriebswirtschaft Bio Biologie BWL
      Chemie Design Deutsch Elektrotechnik Englisch Erdkunde Ethik Fach Französisch Geografie
      Geographie Geologie Geometrie Germanistik Geschichte Informatik Journalistik Jura Kunst
      Latein Linguistik Literatur Marketing Maschinenbau Mathe Mathematik Medizin Musik Ökonomie
      Pädagogik Pharmazie Philosophie Physik Politik Psychologie Religion Romanistik Schulfach
      Sozialkunde Soziologie Spanisch Sport Studienfach Theologie Volkswirtschaft Wirtschaft
      Wissenschaft

  game:
    parent: entity
    label:
      en: a sport or game
      de: eine Sportart oder ein Spiel
      fr: un sport ou un jeu
    nouns: >-
      Aerobic Badminton Ballett Baseball Basketball Billard Bowling Boxen Domino Eishockey
      Federball Fitness Football Fußball Golf Gymnastik Handball Hockey Jogging Judo Karate
      Kricket Leichtathletik Lotto Monopoly Poker Puzzle Quiz Rätsel Rugby Schach Skat Spiel
      Sport Sportart Squash Tennis Tischtennis Verstecken Volleyball Yoga

  event:
    parent: entity
    label:
      en: an event
      de: ein Ereignis
      fr: un événement
    nouns: >-
      Abenteuer Abfahrt Abflug Abi Abitur Abreise Abschied Abstimmung Absturz Affäre Aktion
      Alarm Angriff Ankunft Anreise Anruf Ansage Anschlag Applaus Attentat Aufbruch Aufenthalt
      Aufführung Aufstand Auftritt Auktion Ausbruch Ausfall Ausflug Ausreise Ausstellung
      Austritt Auszug Beerdigung Beförderung Begegnung Beifall Beitritt Besprechung Besuch
      Betrug Biss Brand Bürgerkrieg Date Debatte Demo Demonstration Dialog Diebstahl Dinner
      Diskussion Duell Durchbruch Durchsage Einbruch Eingriff Einreise Einzug Empfang Entdeckung
      Episode Erdbeben Ereignis Erfindung Erlebnis Ernte Eröffnung Etappe Event Examen
      Expedition Experiment Explosion Fahrt Feier Feierlichkeit Fest Festival Festnahme Feuer
      Feuerwerk Film Finale Flucht Flug Folge Gala Geburt Geschehen Gespräch Gottesdienst Heirat
      Hochzeit Insolvenz Interview Invasion Jubiläum Kampagne Kampf Katastrophe Kino Klausur
      Knall Konferenz Konflikt Kongress Konkurs Konzert Krieg Krise Kundgebung Kurs Kuss Landung
      Lektion Lesung Marathon Match Meeting Meisterschaft Messe Mord Musical Neustart Niederlage
      Notfall Olympia Olympiade Oper Operation Panne Parade Partie Party Picknick Podcast
      Präsentation Premiere Probe Protest Prozess Prüfung Putsch Rallye Raub Rede Reform Reise
      Rennen Revolution Rückkehr Rücktritt Rückzug Runde Rundgang Schauspiel Scheidung Schlacht
      Schlag Schlägerei Schneefall Schrei Schritt Schulung Schuss Schwangerschaft Selbstmord
      Seminar Sendung Sensation Serie Show Sieg Sitzung Skandal Sonnenaufgang Sonnenuntergang
      Spaziergang Spiel Sprechstunde Sprung Staffel Start Stau Stich Stoß Streich Streik Streit
      Stromausfall Sturz Szene Tagung Tat Taufe Telefonat Test Theater Tod Tor Tour Tournee
      Treffen Treffer Trennung Trip Tritt Turnier Überfall Überraschung Überschwemmung Umarmung
      Umfrage Umweg Umzug Unfall Unglück Unterbrechung Untergang Untersuchung Verabredung
      Veranstaltung Verbrechen Verhaftung Verhandlung Verlobung Versammlung Versuch Video
      Vorfall Vorgang Vorlesung Vorstellung Vortrag Wahl Wahlkampf Wandel Wanderung Wechsel
      Weltmeisterschaft Wende Wettbewerb Wettkampf Workshop Wunder Wurf Zeremonie Zirkus Zufall
      Zusammenbruch

  weather:
    parent: event
    label:
      en: weather
      de: Wetter
      fr: un phénomène météo
    nouns: >-
      Blitz Donner Dunkelheit Dürre Ebbe Feuchtigkeit Flut Frost Gewitter Glatteis Hagel Hitze
      Hochwasser Kälte Klima Lawine Licht Nebel Niederschlag Regen Regenbogen Schauer Schnee
      Sonne Sonnenschein Sturm Temperatur Unwetter Wärme Welle Wetter Wind Wolke

  activity:
    parent: entity
    label:
      en: an activity
      de: eine Tätigkeit
      fr: une activité
    nouns: >-
      Abbau Abgabe Abwehr Aktivität Analyse Anbau Änderung Angeln Anmeldung Anschaffung
      Anstrengung Anwendung Arbeit Aufbau Aufgabe Aufnahme Ausbau Ausbildung Auseinandersetzung
      Ausfuhr Austausch Auswanderung Auswertung Autofahren Backen Bau Bearbeitung Befreiung
      Begrüßung Behandlung Bekämpfung Benutzung Beobachtung Beratung Berechnung Beruf
      Berufstätigkeit Beschäftigung Besichtigung Bestellung Beteiligung Betrachtung Betreuung
      Betrieb Beurteilung Bewegung Bewertung Bezahlung Buchung Camping Carsharing Catering
      Coaching Denken Diät Dienst Doping Durchführung Einfuhr Einführung Einkauf Einkaufen
      Einsatz Einwanderung Entlassung Entsorgung Entspannung Entwicklung Erhöhung Erholung
      Ermittlung Ernährung Erweiterung Erwerbstätigkeit Erziehung Essen Export Fasten Fernsehen
      Finanzierung Fliegen Förderung Forschung Fortbildung Fotografie Führung Gastronomie Gebet
      Gebrauch Gesang Gestaltung Gewerbe Grillen Gründung Handel Handeln Handlung Handwerk
      Hausarbeit Hausaufgabe Haushalt Herstellung Hilfe Hobby Hochsprung Hören Impfung Import
      Installation Interaktion Investition Jagd Job Joggen Karriere Kauf Klettern Kochen
      Kommunikation Konsum Kontrolle Kooperation Koordination Korrektur Kur Lächeln Lachen
      Landwirtschaft Lauf Laufen Lehre Leitung Lernen Lesen Lieferung Luftfahrt Malen Malerei
      Marsch Massage Meditation Messung Mitarbeit Mobbing Montage Nachhilfe Nutzung Organisation
      Pflege Planung Praktikum Produktion Programmierung Projekt Putzen Radfahren Rauchen
      Raumfahrt Recherche Recycling Registrierung Reinigung Reisen Reiten Reklame Renovierung
      Reparatur Reservierung Rettung Ringen Rückgabe Sanierung Schifffahrt Schlaf Schreiben
      Schweigen Schwimmen Seefahrt Segeln Senkung Service Sex Shopping Singen Skifahren
      Skispringen Spielen Sport Sprechen Steigerung Studium Suche Support Surfen Tanz Tanzen
      Tätigkeit Tausch Teilnahme Therapie Tourismus Training Transport Trinken Übernahme
      Überprüfung Übersetzung Übertragung Überwachung Überweisung Übung Umbau Umgang Umsetzung
      Unterhaltung Unterricht Unterstützung Urlaub Veränderung Verarbeitung Verbesserung
      Verbrauch Verbreitung Verfolgung Verhalten Verkauf Verkehr Verlängerung Vermittlung
      Veröffentlichung Versand Versorgung Verteidigung Verteilung Verwaltung Verwendung
      Vorbereitung Vorgehen Wandern Warten Wartung Weiterbildung Weitsprung Wellness Werbung
      Wiederholung Wohnen Zahlung Zeichnen Zerstörung Zubereitung Zufuhr Zusammenarbeit
      Zuwanderung

  feeling:
    parent: entity
    label:
      en: a feeling
      de: ein Gefühl
      fr: un sentiment
    nouns: >-
      Abneigung Achtung Ahnung Angst Appetit Ärger Aufregung Bedauern Bedürfnis Begeisterung
      Bewunderung Bock Dankbarkeit Durst Ehrgeiz Eifersucht Eindruck Einsamkeit Ekel Emotion
      Empathie Empörung Entsetzen Enttäuschung Erleichterung Faszination Fernweh Freude Frust
      Furcht Geduld Gefühl Gelassenheit Genuss Gewissen Gier Glück Hass Heimweh Hoffnung Hunger
      Interesse Jubel Kummer Lampenfieber Langeweile Laune Leid Leidenschaft Liebe Lust
      Misstrauen Mitgefühl Mitleid Motivation Müdigkeit Mut Neid Nervosität Neugier Panik Reiz
      Resignation Respekt Reue Scham Schmerz Schock Schreck Schrecken Schuld Sehnsucht Skepsis
      Sorge Spannung Spaß Stimmung Stolz Stress Sympathie Trauer Traurigkeit Trost Überforderung
      Unbehagen Ungeduld Unruhe Unzufriedenheit Verdacht Vergnügen Verlangen Vertrauen
      Verwirrung Verzweiflung Weh Wohlbefinden Wunsch Wut Zorn Zufriedenheit Zuneigung Zweifel

  abstract:
    parent: entity
    label:
      en: something abstract
      de: etwas Abstraktes
      fr: une notion abstraite
    nouns: >-
      Abhängigkeit Abkommen Ablauf Ablehnung Ablenkung Abo Abonnement Absage Abschluss Absicht
      Abstand Abstieg Abwechslung Account Adjektiv Adverb Akkusativ Akzent Akzeptanz Alphabet
      Alternative Anblick Andrang Anerkennung Anfrage Angabe Angebot Angelegenheit Anklage
      Anlass Anliegen Annahme Anregung Anschluss Ansehen Ansicht Ansichtssache Anspruch Anstand
      Anstieg Anteil Antisemitismus Antwort Anweisung Anwesenheit Arbeitslosigkeit Argument
      Armut Art Aspekt Asyl Atem Atmosphäre Attraktivität Auffassung Aufforderung Aufgabe
      Aufklärung Aufmerksamkeit Aufruf Aufruhr Aufstieg Auftrag Aufwand Ausblick Ausdruck
      Ausgleich Auskunft Ausmaß Ausnahme Ausrede Ausrichtung Aussage Aussehen Äußerung Aussicht
      Aussprache Ausweg Auszeichnung Autorität Balance Basis Beachtung Bedarf Bedeutung
      Bedingung Bedrohung Befehl Befürchtung Begabung Begriff Begründung Behauptung Beispiel
      Beitrag Belastung Beleidigung Belohnung Bemerkung Bereich Bereitschaft Berufsverbot
      Bescheid Beschluss Besonderheit Besserung Bestandteil Betonung Beweis Bewusstsein
      Bezeichnung Beziehung Bezug Bild Bildung Bindung Bitte Blau Blick Blödsinn Blues Botschaft
      Brandstiftung Brauch Braun Breite Bruch Buddhismus Bürokratie Chance Chaos Charakter
      Charme Chat Christentum Dank Darlehen Darstellung Dasein Dativ Deal Definition Demokratie
      Detail Diagnose Digitalisierung Diktatur Dilemma Ding Diskriminierung Distanz Disziplin
      Dreieck Drohung Druck Duft Dummheit Durchblick Durchschnitt Ebene Echo Effekt Effizienz
      Egoismus Ehe Ehebruch Ehre Ehrenamt Ehrlichkeit Eigenschaft Eile Einblick Einfluss Einheit
      Eins Einschränkung Einsicht Einspruch Einstellung Eintritt Einwand Einzelheit Elektrizität
      Element Elend Empfehlung Endung Energie Engagement Entfernung Entscheidung Entschluss
      Entschuldigung Entwarnung Entzug Erfahrung Erfolg Ergebnis Erinnerung Erkenntnis Erklärung
      Erlaubnis Ernst Ersatz Erscheinung Erwartung Evolution Ewigkeit Existenz Fach Fachwerk
      Fähigkeit Fahrverbot Fakt Faktor Fall Familienstand Fantasie Farbe Faschismus Faulheit
      Feedback Fehlanzeige Fehler Feld Feminismus Fleiß Flexibilität Folge Forderung Form Format
      Formel Formulierung Fortschritt Forum Frage Freiheit Freundlichkeit Freundschaft Friede
      Frieden Frühschicht Funktion Garantie Gattung Gebiet Gebot Gedächtnis Gedanke Gefahr
      Gegensatz Gegenteil Geheimnis Geist Gelb Gelegenheit Gen Genauigkeit Genehmigung Genitiv
      Genre Geräusch Gerechtigkeit Geruch Gerücht Geschichte Geschlecht Geschmack
      Geschwindigkeit Gesellschaft Gesetz Gestank Geste Gesundheit Gewalt Gewicht Gewissheit
      Gewohnheit Glanz Glaube Glaubwürdigkeit Gleichberechtigung Gleichgewicht Gleichheit
      Gleichschritt Gleichung Globalisierung Glücksspiel Glückwunsch Gnade Grammatik Grau Grenze
      Größe Grün Grund Grundlage Grundsatz Gruß Guthaben Haft Halt Haltung Handlungsfähigkeit
      Harmonie Hauptsache Hausverbot Hektik Herausforderung Herkunft Herrschaft Herz Hindernis
      Hinsicht Hintergrund Hinweis Hit Höflichkeit Höhe Höhepunkt Humor Hürde Hygiene Hymne
      Hypothese Ideal Idee Identität Ideologie Illusion Image Impuls Industrie Inflation Info
      Information Infrastruktur Inhalt Initiative Innovation Inspiration Integration Intelligenz
      Internet Interpretation Ironie Irrtum Islam Jazz Journalismus Judentum Kapitalismus
      Kategorie Kenntnis Kern Kinderwunsch Klage Klang Klarheit Klasse Klassik Kleinigkeit
      Klimawandel Klischee Knoten Kombination Komfort Komma Kommunismus Kompetenz Kompliment
      Kompromiss Konjunktion Konjunktiv Konjunktur Konsequenz Kontakt Kontext Kontrast
      Konzentration Konzept Körperverletzung Korruption Krach Kraft Kreativität Kreis
      Kriminalität Kriterium Kritik Kultur Kunst Lage Länge Lärm Last Laut Leben Lebensart
      Lebenserwartung Lehramt Leistung Leistungsfähigkeit Level Lied Lila Linie Lizenz Lob Logik
      Logo Lösung Lücke Lüge Luxus Macht Magie Mangel Marke Maßnahme Maßstab Mauerwerk
      Mechanismus Medium Mehrheit Meinung Melodie Menschlichkeit Mentalität Merkmal Metapher
      Methode Migration Migrationshintergrund Missbrauch Mission Missverständnis Mitgliedschaft
      Mittel Mittelpunkt Mobilität Mode Modell Möglichkeit Moral Motiv Motto Mühe Mundart Musik
      Muster Mythos Nachfolge Nachfrage Nachhaltigkeit Nachname Nachricht Nachteil Nachtschicht
      Nachweis Nähe Name Nationalismus Nationalität Natur Nebensache Netzwerk Neuigkeit Niveau
      Nomen Nominativ Norm Not Note Notwendigkeit Null Nummer Nutzen Offenheit Optimismus Option
      Ordnung Orientierung Partnerschaft Passiv Pech Perfekt Persönlichkeit Perspektive Pflicht
      Phänomen Phantasie Plan Platz Plural Politik Pop Position Potenzial Präposition Präsens
      Präteritum Praxis Prinzip Priorität Privatsphäre Privileg Problem Produkt Profil Prognose
      Programm Pronomen Propaganda Provision Psyche Punkt Pünktlichkeit Quadrat Qualifikation
      Qualität Quatsch Quelle Quote Rache Radioaktivität Rahmen Rang Rap Rasse Rassismus Rat
      Rate Ratschlag Rauchverbot Raum Reaktion Realität Recht Rechteck Rechtschreibung
      Redewendung Regel Regelung Reichtum Reihenfolge Rekord Religion Resultat Rhythmus Richtung
      Risiko Riss Ritual Rock Rolle Romantik Rosa Rot Routine Rückgang Rückgrat Rückmeldung
      Rückschritt Rücksicht Rückstand Ruf Ruhe Ruhm Sache Satz Sauberkeit Schaden Schande Schema
      Scherz Schichtarbeit Schicksal Schlussfolgerung Schönheit Schuhwerk Schutz Schwäche
      Schwarz Schwerpunkt Schwierigkeit Schwung Seele Segen Sektor Selbstbewusstsein
      Selbsterkenntnis Selbstständigkeit Sexualität Sicherheit Sicht Signal Sinfonie Singular
      Sinn Sitte Situation Skala Solidarität Song Sorgfalt Sozialismus Spätschicht Spur
      Staatsangehörigkeit Staatsbürgerschaft Stabilität Stadium Stagnation Stand Standard
      Standpunkt Stärke Status Stelle Stellung Stil Stille Stimme Störung Strafe Strahlung
      Strategie Streifen Strich Struktur Stück Stufe Substantiv Summe Sünde Symbol System
      Szenario Takt Taktik Talent Tatsache Teamfähigkeit Technik Techno Technologie Teil
      Teilzeit Tempo Tendenz Terror Terrorismus Thema Theorie These Tiefe Tiefgang Tipp Titel
      Toleranz Ton Totschlag Tradition Transparenz Traum Trend Treue Trick Tugend Typ Überblick
      Überfluss Übergang Überlegung Überschuss Übersicht Überzeugung Umfang Umstand Umwelt
      Umweltschutz Unabhängigkeit Unfähigkeit Unfug Ungerechtigkeit Unordnung Unrecht
      Unsicherheit Unsinn Unterdrückung Unterschied Update Ursache Ursprung Urteil Variante
      Verantwortung Verb Verbindung Verbot Vereinbarung Verfahren Verfall Vergleich Verhältnis
      Verlauf Verlust Vermutung Vernunft Verpflichtung Verschmutzung Verschwendung Version
      Versprechen Verstand Verständnis Verzug Vielfalt Vision Vollzeit Vollzug Volumen
      Voraussetzung Vordergrund Vorfahrt Vorhersage Vorname Vorrang Vorsatz Vorschlag Vorschuss
      Vorsicht Vorsitz Vorsprung Vorstellung Vorteil Vortritt Vorurteil Vorwand Vorwurf Vorzug
      Wachstum Wahnsinn Wahrheit Wahrnehmung Wahrscheinlichkeit Warnung Weg Weise Weisheit Weiß
      Weitblick Weite Weltanschauung Werk Wert Wertschätzung Wettbewerbsfähigkeit Wette
      Widerspruch Widerstand Wiedersehen Wille Winkel Wirklichkeit Wirkung Wirtschaft Wissen
      Witz Wohlstand Wort Wortschatz Wortwitz Würde Zahl Zahlungsunfähigkeit Zeichen Zeitlupe
      Zeitplan Zensur Zerfall Ziel Ziffer Zivilisation Zugang Zugriff Zusage Zusammenhang
      Zusammenspiel Zustand Zustimmung Zutritt Zuverlässigkeit Zuwendung Zwang Zweck

  money:
    parent: abstract
    label:
      en: money
      de: Geld
      fr: de l'argent
    nouns: >-
      Aktie Ausgabe Bargeld Besitz Betrag Bilanz Bonus Budget Eigentum Einkommen Einnahme Erbe
      Ermäßigung Finanzen Fonds Gebühr Gehalt Geld Gewinn Honorar Kapital Kaution Konto Kosten
      Kredit Lohn Miete Pension Porto Prämie Preis Profit Rabatt Rechnung Rente Schulden Spende
      Steuer Stipendium Tarif Taschengeld Trinkgeld Umsatz Unterhalt Verdienst Vermögen Währung
      Zins Zuschlag Zuschuss

  illness:
    parent: abstract
    label:
      en: an illness
      de: eine Krankheit
      fr: une maladie
    nouns: >-
      Aids Allergie Anfall Asthma Ausschlag Behinderung Blutdruck Corona Demenz Depression
      Diabetes Durchfall Entzündung Epidemie Erkältung Erkrankung Fieber Grippe Haarausfall
      Herzklopfen Husten Infarkt Infektion Karies Kater Krankheit Krebs Leiden Masern Migräne
      Muskelkater Pandemie Pest Schnupfen Schwindel Seuche Sodbrennen Sonnenbrand Sucht Symptom
      Trauma Tumor Übelkeit Übergewicht Verletzung Virus
