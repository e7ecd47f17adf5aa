"""Learner profiles: what a text shows that its writer can do, and at which stage."""
