"""Every numerical tolerance, by the layer that applies it. Each is relative unless its comment says otherwise."""

# Symbolic: deciding zeros, equalities and ranks.

# Two values that agree to this at every probe are taken as identical. The probes carry 60 digits.
EXACT_IDENTITY = 1e-36
# The same, for geometry typed in floats, which is consistent to 16 digits before the derivation magnifies its error.
ROUNDED_IDENTITY = 1e-11
# Missing an equality costs only a step, but a false one costs digits. So reusing a step asks for this share of those.
REUSE_SHARE = 0.005
# An exponential of the parameters beyond e to this power, either way, may drown a term or be drowned at every probe.
SATURATED = 8
# A float this close to a simple fraction, or to one of π, is that number rounded.
LAST_DIGIT = 5e-16
# A number is a safe pivot if no entry of its column is more than so many times larger.
PIVOT_GROWTH = 10
# A table may be read this share of its span beyond its ends, where rounding may put a position.
TABLE_END = 1e-12

# Model: checking what the user gave.

# Numbers that the user typed or computed in floats, and that should agree, may differ by this much.
TYPED_NUMBER = 1e-12
# Dimensions that must agree, such as pitch cones and tooth counts, may have been rounded to four digits.
TYPED_GEOMETRY = 1e-3
# A law is read this many radians to either side of a switch between its pieces.
BESIDE_SWITCH = 1e-11
# A law jumps if it changes there by this share of its stroke, beyond the rounding of its value.
LAW_JUMP, LAW_ROUNDING = 1e-7, 1e-13
# It has a kink if its slope changes by this share of the peak slope. Measured laws are seldom smoother.
LAW_KINK = 1e-5
# At other parameter values its pieces must meet to this share of a radian or of the mechanism's size.
LAW_SEAM = 1e-9
# A roller is on the hub at this share of its greatest radius, and jams at this share of its greatest leverage.
CAM_ON_HUB, CAM_JAMS = 1e-4, 1e-6

# A table whose span is this close to whole turns covers them, as 6.283 is a turn.
WHOLE_TURN = 1e-4
# A table whose ends differ by no more than this ends as it starts.
EQUAL_ENDS = 1e-9
# A gap between a measured cycle's ends, as a share of its range: a periodic spline closes a slight one unasked, and
# beyond the most, the rows are no whole cycle.
SLIGHT_DRIFT = 0.02
MOST_DRIFT = 0.25

# Mechanics.

# The search for an assembly works in floats, in units of the mechanism's size. It drops a value this small,
FLOAT_ROUNDING = 1e-15
# takes one that has come through a chain of frames as zero below this,
FLOAT_ZERO = 1e-11
# divides only by more than this,
FLOAT_DIVISOR = 1e-6
# and takes the root of a discriminant that rounding has made this negative.
ROOT_ROUNDING = 1e-14
# A joint counts as closed at this gap, which is the root of a double's precision, as at a flat position.
JOINT_CLOSED = 1e-8
# An assembly whose least root is below this is flat, and is left by a fixed step.
FLAT_ASSEMBLY = 1e-4
# One whose least root is below this is nearly flat, and is left by a step in proportion to that root.
NEARLY_FLAT_ASSEMBLY = 0.1
# A direction whose cosine to a ground axis is below this can take its frame from that axis as it moves.
CLEAR_OF_AN_AXIS = 0.35
# A spring that shrinks to this share of its greatest length may have its ends in one place.
SPRING_CLOSES = 0.05
# Levenberg-Marquardt on a group: its difference step, its least damping, and where it stops.
SEARCH_STEP, SEARCH_DAMPING, SEARCH_CONVERGED = 1e-7, 1e-12, 1e-13
# The residual that still counts as a solution, and the least column of a differenced Jacobian that adds to its rank.
SEARCH_SOLVED, SEARCH_RANK = 1e-9, 1e-5
# A joint is at rest below this share of the driver's speed, so that rounding does not turn its friction.
AT_REST = 1e-12
# Where a guide changes sides, its force may be negative by this share of the journal's.
SIDE_CHANGE = 1e-12
# Absolute: keeps the scale of an iteration above zero where nothing is loaded.
NO_FORCE = 1e-200
# Of a guide's normal force times the mechanism's size: a torque about its axis that adds nothing to its friction.
SLIGHT_TORQUE = 1e-4
# Of the mechanism's size: a number whose last decimal is coarser than this is taken as chosen, not as rounded.
COARSEST_ROUNDING = 3e-3
# Making rounded geometry exact may change a number by so many times its own rounding, since others stay as typed.
ROUNDING_UNITS = 4
# A motion that opens the joints by less than so many roundings is nearly allowed, and below the second it is allowed.
SOFT_MOTION, FREE_MOTION = 20, 1e-9
# Of the mechanism's size: the gap that floats leave in a loop that closes exactly.
CLOSED_EXACTLY = 4e-15

# Two points of a body's bars that lie this close at the defaults, against the bar's length, may be one node.
SAME_PLACE = 1e-9
# A bar's free end this close to another bar, against its own length, was surely meant to be joined to it.
LOOSE_END = 0.01
# A point may lie this share of a bar's length beyond its end, where rounding may put it.
ON_THE_END = 1e-12
# An arc whose chords from its start meet at a smaller sine than this has its three points in line.
STRAIGHT_ARC = 1e-7
# Radians: an arc that spans less by default is integrated by power series. They hold up to the second angle, and the
# closed forms keep six digits in floats down to the third.
SHALLOW_ARC, WIDEST_SERIES_ARC, NARROWEST_CLOSED_ARC = 0.1, 0.175, 0.035
# A cut through a bar is taken if it holds this much of a unit self-stress that earlier cuts leave free.
SOUND_SECTION_CUT = 1e-3
# A base system is sound if its hold on the self-stresses never drops below this share of its best.
SOUND_BASE_SYSTEM = 0.05
# A hold below this is none, and a self-stress basis whose last singular value is below the second is not regular.
LEAST_HOLD, REGULAR_RANK = 1e-7, 1e-6
# A cut that is offered earlier is taken if it holds the self-stresses by this share of the best cut.
PREFERRED_CUT = 0.3
# Self-stress bases at neighbouring positions whose overlap is below this are too unlike to compare their signs.
ALIKE_BASES = 0.2
# A rigid joint is solved for a node's freedom only if the cosine between the two is above this.
SOUND_TIE = 0.4
# Unit loads whose squares sum to this have lost a base system's digits.
UNIT_LOAD_GROWTH = 10**10
# A pivot of δ this many times smaller than its trace is a self-stress that bends nothing.
UNBENT_PIVOT = 10**14
# Pivots of a stiffness matrix this many times smaller than its diagonal leave six digits in floats.
STIFFNESS_SPREAD = 10**10
# Natural frequencies have settled when a higher degree changes none by more than this.
FREQUENCIES_SETTLED = 1e-5
# A singular value below this share of its matrix is a rigid-body mode, a self-stress or a motion without mass.
MODAL_RANK = 1e-11
# A mass this close to a node, against the model's size, vibrates with that node.
AT_A_NODE = 1e-6
# A harmonic of the loads is strong from this share of their peak, and near a natural frequency within this share of it.
STRONG_HARMONIC, NEAR_RESONANCE = 0.05, 0.2
# For that, the frequencies need settle only so far, and a mode loads a reaction from this share of its largest.
ROUGH_FREQUENCIES, MODAL_REACTION = 2e-3, 0.05

# Continuation. Distances are in radians, or in the swept input's typical range if it is no angle.

NEWTON_CONVERGENCE = 1e-9  # of a correction or a residual; one more iteration then gives all digits
DISCRIMINANT_GROWTH = 2.5  # the most that one step may change a discriminant by, so that none leaps over a zero
DISCRIMINANT_FLOOR = 1e-18  # of its value in the assembly pose; below this, a change says nothing
ANGLE_STEP = 0.12  # turns; the most that an angle may gain in one step, so that whole turns are counted right
PREDICTOR_ERROR = 2e-3  # of a Newton unknown's scale; a larger correction may have jumped to another branch
HOMOTOPY_STEP = 0.03  # the same, for a step in the parameters
SAME_DISCRIMINANT = 1e-5  # after whole turns, for the motion to count as repeating
SAME_ANGLE = 1e-7  # radians, likewise
TOUCHING = 1e-12  # the depth of a dip that is narrower than a millionth of a radian, and so is a change point
DEEPEST_TOUCH = 1e-4  # the most that is left of a discriminant there, beside its value one step away
SAME_CHANGE_POINT = 1e-6  # zeros that lie closer together than this are one
WHOLE_CYCLES = 1e-4  # of a load's cycle, so that 12.566 counts as two turns
NODE_ROUNDING = 1e-12  # of a node's position
KNOT_GUESS = 1e-3  # pieces; room for rounding in the guess of which piece of a table holds a position
LIMIT_MARGIN = 1e-3  # of the reach; default positions keep so far from a dead point
MISSED_PULSE = 0.05  # of a load's range; the default positions may miss so much of it without a warning
TABLE_MARGIN = 0.1  # of a period; rows so far beyond whole periods only pad a table
BESIDE_A_SWITCH = 1e-9  # of the reach; how far to either side of a switch a load is looked at

# Singular positions. Distances are as for the continuation.

AT_CHANGE_POINT = 1e-9  # a change point is located no better, so closer in an output has its limit or no value
BESIDE_POLE = 1e-7  # closer in, floats leave fewer than six digits of an output with a pole
FORMULAS_HOLD = 1e-3  # from here outwards, the formulas in floats are still roughly right
FIT_RADII = (0.06, 0.015, 0.004, 0.001, 0.00025, 0.00006)  # within the first that holds, a fit replaces the formulas
FIT_ACCURACY = 1e-5  # what a fit at a radius below FORMULAS_HOLD must prove
FIT_ROUNDING = 3e-13  # the least error that a fit's data is taken to have
HIDDEN_PULSE = 1e-9  # a larger gap between fit and formulas is a load that the fit did not see
HALF_THE_DIGITS = 1e-8  # of a discriminant's nearby peak; below this, results carry a warning
NEARLY_FOLDING = 1e-6  # of a discriminant's peak; a dip below this is probably meant to be a change point
PARAMETER_NUDGE = 1e-3  # enough to lift a divisor that only touches zero, as a stiffness matrix's pivot does
DEGENERATE_GAIN = 1e11  # a divisor that moves so much more than the parameters is a trace of rounding
ILL_CONDITIONED_GAIN = 1e8  # one that moves so much more has lost half of its digits

# Exports. Distances are as for the continuation.

STORED_ANGLE = 1.5  # radians; the error of a stored guess, which counts whole turns right while it is below π
STORED_UNKNOWN = 5e-3  # of a Newton unknown's scale, likewise
TARGET_ANGLE_STEP = 0.3  # turns; an angle that gains more in one fixed step of the target's trace has lost its count
TARGET_PREDICTOR_ERROR = 0.02  # of an unknown's scale; the fixed steps are longer than the continuation's
TARGET_UNKNOWN_STEP = 0.2  # likewise; a solution so far from its guess may be on another branch
TARGET_FIT_RADIUS = 0.04  # nearer to a change point, accelerations lose more than five digits, and a fit takes over
TARGET_NUDGE = 1e-12  # moves a fit's neighbours enough to change their rounding, and no more
TARGET_FIT_ROUNDING = 1e-10  # of the samples; highest terms below this are no pole or kink
TARGET_FIT_AGREEMENT = 1e-7  # of the samples; a fit this close to the formulas, or to the other side's, agrees
SELF_TEST = 1e-10  # of the largest value of its kind; the error that an export may have on its target

# Formulas.

FORMULA = 1e-9  # of the output's peak; the most that a formula may differ from the steps, both in over 30 digits
FORMULA_FLOOR = 1e-25  # absolute; the same for an output that is zero
FORMULA_OF_A_LIMIT = 1e-6  # the same where the steps can only be evaluated near the given values
BESIDE_A_LIMIT = 1e-14  # of a parameter's default; how near that is
EQUAL_DEFAULTS = 1e-3  # dimensions that differ by less may lie either way round, so their difference keeps no sign
SAME_VALUE = 1e-9  # a margin below this is the rounding of an equality
TOUCHING_ZERO = 1e-4  # of a divisor's peak; between the sampled positions, a deeper dip may reach zero
CONSTANT_OFFSET = 1e-5  # quarter turns; an arccosine near its end keeps only half the digits of a float
IDENTICAL_STEPS = 1e-45  # two steps that agree to this, in 80 digits, are the same
PRODUCT_FIT = 1e-8  # a step that a product of other quantities matches so well, in floats, is that product

# Free motion. Distances are in radians, or in sizes of the machine.

INTEGRATION, FINEST_INTEGRATION = 1e-10, 1e-13  # the relative error of one step, by default and at the least
SMALL_MOTION = 1e-2  # of the typical travel and speed; below it, errors count as absolute
ACCELERATION_FOUND = 1e-13  # of the torques; what the iteration for friction may leave unbalanced
BESIDE_LOAD_SWITCH = 1e-9  # loads are read so far from where they switch, which rounding cannot bridge
BESIDE_DEAD_POINT = 1e-7  # a motion ends so far short of the driver's limit, where the reduced inertia is infinite
PAST_EVENT = 1e-3  # of a step; it is aimed so far beyond an event that it surely gets there
SHORTEST_STEP = 1e-11  # of the time; steps this short are creeping up to a place where the equation has no solution
CHATTER = 1e-4  # of the time for a radian; steps that stay this short may be caught at a jump
DIED_AWAY = 1e-6  # of the widest swing; smaller ones about a switch come ever faster, and are not followed for long
MOTOR_POLE = 1e6  # a torque that grows so many times between two creeping speeds has no bound at a standstill
CYCLE_REPEATS = 1e-6  # of the torques; by so much they may differ one cycle later
FIRST_SHOT = 1e-3  # of the speed; the least first change in the search for a steady cycle
SHOT_AGREES = 10  # that search ends when the speed changes by no more than so many tolerances

# Checks, plots, reports and studies.

REPEATING_OUTPUT = 1e-3  # of its peak; an output that differs by more after a period has no harmonic orders
ABSENT_ORDER = 1e-12  # of the output's peak; a smaller harmonic is the rounding of the Fourier transform
# Beside 1: a singular value or a component of a self-stress below this is zero, in the advice on releases.
SELF_STRESS_RANK = 1e-7
# The global search stops when its designs' objectives lie this close, and grants an equality this much room.
SEARCH_SPREAD, SEARCH_EQUALITY = 1e-4, 1e-3
# The polish aims this far inside the constraints. If it still ends outside, it goes on with the next margin.
POLISH_MARGINS = (1e-9, 1e-6, 1e-4)
# The polish stops at this gain in the objective, and an equality that holds this well is met.
POLISH_CONVERGENCE, MET_EQUALITY = 1e-12, 1e-8
# A peak whose closest neighbours differ by this share sits at a jump. Its slope is then taken over this step.
PEAK_JUMP, JUMP_STEP = 1e-4, 1e-5
# Loads that differ by less than this from one period to the next count as repeating.
REPEATING_LOAD = 1e-3
# Two routes to a result must agree to this share of the largest value of its kind.
CHECK = 1e-9
# Turns: a leap of an angle that is this close to whole turns is a fault. Any other is the jump of a law.
WHOLE_LEAP = 1e-3
# Of a cycle's time: the most that one interval of its quadrature may be off, and that the last halvings may still add.
QUADRATURE, UNSETTLED_TIME = 1e-10, 1e-2
# A drive or an inertia force that is zero throughout is measured against these shares of the forces that could be.
IDLE_DRIVE, IDLE_INERTIA = 1e-4, 1e-6
# A value this small beside the largest of its kind is rounding, and is not drawn.
NOISE = 1e-9
# A bearing's thrust of this share of its radial load goes unmentioned.
IDLE_THRUST = 1e-6
# Absolute: the driver's speed when a machine is about to move, so low that it adds no inertia and no damping.
CREEP = 1e-20
# Places or values this close are drawn as one.
COINCIDENT = 1e-6
# A length of this share of a symbol, or an angle of so many radians, cannot be seen.
INVISIBLE = 1e-3
# The sketch of a model that does not derive is fitted until its gaps improve by no more than this.
ROUGH_FIT = 1e-7

# A report recognises a step as a product from values of 36 digits. The logarithms of their ratios, in floats, narrow
# the search (absolute), and the values themselves then decide.
SAME_SIGNATURE = 1e-11
SAME_PRODUCT = 1e-27
# A report states an equation only if it holds this well, which geometry that was typed in floats still does.
PRINTED_IDENTITY = 1e-10
# A sum of 30 digits that cancels this far is printed as zero.
PRINTED_ZERO = 1e-24
