"""Expert questionnaires."""
