"""The bound parts from which German builds new words."""


def _words(text: str) -> frozenset[str]:
    return frozenset(text.split())


# Separable prefixes that go with almost any verb.
PARTICLES = _words(
    """ab an auf aus bei durch ein fest fort frei heim her hin hoch los mit nach nieder um vor weg
    weiter wieder zu zurück zusammen herab heran herauf heraus herbei herein herüber herum herunter
    hervor hinab hinauf hinaus hindurch hinein hinüber hinunter hinweg hinzu hierher dorthin ran
    rauf raus rein rüber rum runter dabei dagegen daher dahin daneben davon dazu dazwischen dran
    drauf auseinander aneinander durcheinander entgegen entlang gegenüber hinterher umher voran
    voraus vorbei vorüber vorwärts zurecht kaputt"""
)

# Starts of noun compounds that are no noun, verb or adjective on their own.
NOUN_STARTS = _words(
    """haupt lieblings nicht neben mit vor nach gegen zwischen innen außen ober unter über hinter
    vorder rück selbst einzel sonder mindest höchst best erst zweit dritt doppel mehr allein
    zusammen wieder weiter anti bio öko euro mini mikro makro mega multi pseudo ex vize tele
    elektro cyber online niedrigst kleinst gesamt spezial extra ur"""
)
ADJECTIVE_STARTS = _words(
    """un ur über unter vor nach nicht anti pro inter multi pseudo hyper ultra super extra selbst
    inner außer aller mit gegen zwischen wohl meist best höchst viel wenig gleich ober mega öko
    bio neo post sozio psycho"""
)

# What turns a noun or a verb stem into an adjective without being one with that meaning.
ADJECTIVE_SUFFIXES = ("los", "mäßig", "artig", "förmig", "haltig", "bezogen", "haft")
# What follows a number: dreijährig, 20-stündig.
MEASURE_SUFFIXES = (
    *("jährig", "monatig", "wöchig", "tägig", "stündig", "minütig", "köpfig", "stöckig"),
    *("prozentig", "teilig", "stellig", "sprachig", "seitig", "malig", "fach", "spurig"),
)

# Nouns that end many words by accident: Mann|schaft, Stud|ente, Nat|ion.
FALSE_HEADS = _words(
    """Schaft Ion Ente Ant Tum Heit Ling Nis Sal Ei Ade Ode Ist Ismus Eur Ur Ung Inne Innen Ger Ern
    Gen Ren Ten Sen Ter Ner Ler Chen Lein Ase Ose Ide Ale Ate Ette Elle Erin Tion Nen Ende Esse"""
)
