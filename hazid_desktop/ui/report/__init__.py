"""The parts of the report that need Qt: its figures, its PDF form and its dialog."""
