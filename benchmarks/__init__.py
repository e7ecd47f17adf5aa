"""Speed and memory of `tutor check`. Run them with scripts/benchmark."""
