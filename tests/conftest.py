import os

# Before anything imports matplotlib.
os.environ.setdefault("MPLBACKEND", "Agg")
