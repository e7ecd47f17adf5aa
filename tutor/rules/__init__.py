"""Error rules as an instructor handles them: the catalogue, the skeleton and the tests."""
