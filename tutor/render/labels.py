"""The few fixed words around the explanations, which have their own catalogues."""

from collections.abc import Mapping
from typing import NamedTuple


class Labels(NamedTuple):
    title: str
    correct: str
    unsure: str
    corrected: str
    alternative: str
    add: str
    remove: str
    nothing: str
    totals: str

    def summary(self, counts: Mapping[str, int]) -> str:
        """One line on a run, from a Counter of statuses."""
        total = sum(counts.values())
        if not total:
            return self.nothing
        return self.totals.format(total, counts["errors"], counts["unsure"], counts["correct"])


LABELS = {
    "en": Labels(
        title="Your German, checked",
        correct="Correct.",
        unsure="No error found, but not everything was understood.",
        corrected="Corrected:",
        alternative="Or:",
        add="add “{}”",
        remove="remove “{}”",
        nothing="No text to check.",
        totals="{} checked: {} with errors, {} unsure, {} correct.",
    ),
    "de": Labels(
        title="Ihr Text, geprüft",
        correct="Richtig.",
        unsure="Kein Fehler gefunden, aber nicht alles wurde verstanden.",
        corrected="Korrigiert:",
        alternative="Oder:",
        add="„{}“ ergänzen",
        remove="„{}“ streichen",
        nothing="Kein Text zu prüfen.",
        totals="{} geprüft: {} mit Fehlern, {} unsicher, {} richtig.",
    ),
    "fr": Labels(
        title="Votre allemand, vérifié",
        correct="Correct.",
        unsure="Aucune erreur trouvée, mais tout n’a pas été compris.",
        corrected="Corrigé\u00a0:",
        alternative="Ou\u00a0:",
        add="ajouter «\u00a0{}\u00a0»",
        remove="supprimer «\u00a0{}\u00a0»",
        nothing="Aucun texte à vérifier.",
        totals="{} en tout\u00a0: {} avec erreurs, {} sans verdict, {} sans erreur.",
    ),
}
