"""The motion that a motor gives a machine with one freedom."""
