"""The best design within bounds: a global search on `summary`, then a polish with exact gradients."""
