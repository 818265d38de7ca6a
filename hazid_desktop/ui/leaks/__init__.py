"""The leak-frequency model and its chain of updates."""
