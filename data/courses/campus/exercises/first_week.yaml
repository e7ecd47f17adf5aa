version: 1
topic: The first week
exercises:
  - task: Say that the first-year student is sitting in the main lecture hall.
    answer: Der Ersti sitzt im Audimax.
  - task: Say that you are taking a written exam tomorrow.
    answer:
      - Ich schreibe morgen eine Klausur.
      - Morgen schreibe ich eine Klausur.
  - task: "Build a sentence in the perfect: wir / gestern / prokrastinieren"
    answer: Wir haben gestern prokrastiniert.
  - task: "Build a sentence in the present: die Studentin / der Professor / zuprosten"
    answer: Die Studentin prostet dem Professor zu.
