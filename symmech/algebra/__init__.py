"""Writing steps: the worksheet, and linear and nonlinear solvers that work on it. No mechanics here."""
