"""What every kernel needs besides its formulas. It uses numpy and numba only, and is pasted into written kernels.

So the modules share one namespace there: no two may define the same name, and they import each other's names plainly.
"""
