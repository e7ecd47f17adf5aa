"""Interactive tutoring: exercises, the learner model, its logs and the reports on them."""
