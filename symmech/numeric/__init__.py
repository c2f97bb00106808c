"""The one evaluator: continuation, singular positions and results."""
