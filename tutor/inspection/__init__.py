"""What lies behind a verdict: the analyses of a sentence and the facts about a word."""
