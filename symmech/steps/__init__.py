"""A derivation as an ordered list of small named equations. Nothing here knows of mechanisms."""
