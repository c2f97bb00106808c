"""Every numerical tolerance, by the layer that applies it. Each is relative unless its comment says otherwise."""

# Symbolic: deciding zeros, equalities and ranks.

# Model: checking what the user gave.

# Mechanics.

# Continuation.

# Singular positions.

# Formulas.

# Checks, plots, reports and studies.
