"""Loads, each body's equilibrium, and the reactions that equilibrium alone decides."""
