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

# Two points of a body's bars that lie this close at the defaults, against the bar's length, may be one node.
SAME_PLACE = 1e-9
# A bar's free end this close to another bar, against its own length, was surely meant to be joined to it.
LOOSE_END = 0.01
# A point may lie this share of a bar's length beyond its end, where rounding may put it.
ON_THE_END = 1e-12
# A cut through a bar is taken if it holds this much of a unit self-stress that earlier cuts leave free.
SOUND_SECTION_CUT = 1e-3
# A base system is sound if its hold on the self-stresses never drops below this share of its best.
SOUND_BASE_SYSTEM = 0.05
# A hold below this is none, and a self-stress basis whose last singular value is below the second is not regular.
LEAST_HOLD, REGULAR_RANK = 1e-7, 1e-6
# Unit loads whose squares sum to this have lost a base system's digits.
UNIT_LOAD_GROWTH = 10**10
# A pivot of δ this many times smaller than its trace is a self-stress that bends nothing.
UNBENT_PIVOT = 10**14
# Pivots of a stiffness matrix this many times smaller than its diagonal leave six digits in floats.
STIFFNESS_SPREAD = 10**10

# Continuation.

# Singular positions.

# Formulas.

# Checks, plots, reports and studies.
