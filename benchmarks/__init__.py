"""Measurements of symmech's speed. `python -m benchmarks` prints the tables of docs/performance.md."""
