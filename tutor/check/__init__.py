"""The German checker: from text to words, through the grammar, to diagnoses."""
