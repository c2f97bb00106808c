"""Which constraints to release, so that a mechanism assembles without strain."""
