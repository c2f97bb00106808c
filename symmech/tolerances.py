"""Every numerical tolerance, by the layer that applies it. Each is relative unless its comment says otherwise."""

# Symbolic: deciding zeros, equalities and ranks.

# Two values that agree to this at every probe are taken as identical. The probes carry 60 digits.
EXACT_IDENTITY = 1e-36
# The same, for geometry typed in floats, which is consistent to 16 digits before the derivation magnifies its error.
ROUNDED_IDENTITY = 1e-11
# Missing an equality costs only a step, but a false one costs digits. So reusing a step asks for this share of those.
REUSE_SHARE = 0.005
# A float this close to a simple fraction, or to one of π, is that number rounded.
LAST_DIGIT = 5e-16
# A table may be read this share of its span beyond its ends, where rounding may put a position.
TABLE_END = 1e-12

# Model: checking what the user gave.

# Mechanics.

# Continuation.

# Singular positions.

# Formulas.

# Checks, plots, reports and studies.
