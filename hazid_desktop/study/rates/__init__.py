"""Bayesian updates of rates and probabilities."""
