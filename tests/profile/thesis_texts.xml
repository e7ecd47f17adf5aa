<?xml version="1.0" encoding="UTF-8"?>
<!-- Learners' texts from the Lund corpus, as printed in the theses "Direkt Profil" of Kostadinov
     (Angelika) and Persson (the others), with the levels given there. -->
<CORPUS>
<SAMPLE SUBJECT_ID="Angelika">
<TEXT>
Elles sont deux femmes. Elles sont a italie au une vacanse. Mais L'Auto est très petite. Elles va
a Italie. Au l'hothel elles demande une chambre. Un homme a le clé. Le chambre est grande avec
deux lies. Il fait chaud. C'est noir. Cette deux femmes est a une restaurant. Dans une bar cet
deux hommes. Ils amour les femmes. Ils parlons dans la bar. Ils ont tres bien. Le homme et la
femme participat a un sightseeing dans la Rome. Ils achetons une robe. La robe est verte. La femme
et l'homme reste au un banqe. Ils c'est amour. La femme et l'homme est au une ristorante. Les
hommes va avec les femmes. L'auto est petite .
</TEXT>
<INFO SUBJECT_LEVEL="1"/>
</SAMPLE>
<SAMPLE SUBJECT_ID="Hans">
<TEXT>
C'est un très chaud jour au été. Il y a un garçon sur une petite île. Il s'appeler Michel. Il y a
une vert maison avec un bleu porte, le garçon habiter a la maison. Le garçon aimer le fleures avec
la île. Il arrive á la île dans un petite bateau. Un jour quand Michel il vouloir builder un
bridge au une different île, arrive deux garçons. Les garçons builder un ville dans la different
île. Le ville est très grosse. Michel est malheurese, parce que le voisin-île est trop de grosse.
</TEXT>
<INFO SUBJECT_LEVEL="1"/>
</SAMPLE>
<SAMPLE SUBJECT_ID="Daniel">
<TEXT>
Je m'appelle Daniel et j'ai 18 ans. Je suis en terminal à la école. Je commencer lire francais
dans six grade. Ma mère as habit en France. Nous voyager à Paris deux. J'aime parle francais. Dans
l'école je ne apprendre rien francais. Sur quelque ans je voyager au francais Martinique et
apprendre parle francais. À maison je parfois regarde un film francais. Je ne ai pas de francais
copains. Pour a lire francais trois ans je ne pas beaucoup parle francais. J'aime parle francais,
beaucoup. Je crois un voyager à Paris c'est tres bon pour étudie francais.
</TEXT>
<INFO SUBJECT_LEVEL="2"/>
</SAMPLE>
<SAMPLE SUBJECT_ID="Rita">
<TEXT>
J'ai commencé à étudier le français à l'âge de treize ans. Je me suis toujours intéressée aux
langues, et j'ai trouvé le français une langue très belle. Au début la beauté de la langue était
la raison de mon intérêt. Il n'a pas pris longtemps avant que j'ai trouvé que des études d'une
langue étrange m'a donné beaucoup plus que beauté. En lisant des textes et livres en français, je
me suis sentie comme si j'étais dans un monde complètement différent. En parlant j'ai découvert un
sentiment de comment il doit être pour un enfant qui apprend sa langue maternelle.
</TEXT>
<INFO SUBJECT_LEVEL="4"/>
</SAMPLE>
<SAMPLE SUBJECT_ID="Inga">
<TEXT>
J'étais en 7ème et j'avais 13 ans. J'aimais beaucoup la France, et voulais certainement apprendre
le français. Le prof était sympa et on passait des leçons très agréables. Il n'y avait pas
beaucoup des élèves et on apprenait vite. Les premiers mots c'étaient le jour de la semaine, oui
et non et des trucs assez simple. J'aimais bien aller en cours en collège. J'aimais bien le
français, et j'étais intéressée, et les cours n'étaient pas seulement des leçons d'école. Quand
j'avais 16ans j'ai commencé le lycée. / j'ai commencé le lycée. / J'aimais toujours la France
comme pays, mais je suis devenue assez lasse à l'école, en cours de français aussi. On faisait
presque rien pendant les cours ou bien on faisait des choses très ennuyants et les élèves
trouvaient ça nul. Mais comme je ne voulais plus travailler à la maison (il y avait trop des
devoirs!!!) je décidais de passer un an d'ailleurs. Je voulais quitter la Suède qui m'ennuyait. Je
me souviens exactement comment c'était pris, la décision. Pendant un repas avec la famille j'ai
crié avec haute voix, en mangant que j'allais aller en France pour faire des études. Mes parents
étaient contents. J'ai pris l'avion le premier Septembre 2000. J'étais hyper nerveuse parce que
j'allais habiter chez une famille française toute l'année! Mais, bon c'était très bien, ils
étaient très gentilles avec moi. Je suis allée au lycée français et ils m'ont mis en premier L
(littéraire) un. C'est à dire 6 heures de français par semaine!!! C'était très dur, mais j'ai
beaucoup appris. Non seulement la langue mais plein des choses dans la littérature française. bon,
on doit terminer. J'espère que ça vous a aidé.
</TEXT>
<INFO SUBJECT_LEVEL="4"/>
</SAMPLE>
</CORPUS>
