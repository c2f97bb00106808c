import os

# Before anything imports matplotlib.
os.environ.setdefault("MPLBACKEND", "Agg")
# The tests run in two processes, and BLAS's own threads would only wait for each other.
os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
