"""A derivation as an ordered list of small named equations, and the algebra that writes them."""
