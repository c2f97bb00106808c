"""The calls of `Mechanism` that add parts to a model, one file for each family."""
