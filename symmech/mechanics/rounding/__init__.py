"""Geometry that was rounded on a drawing, where the rounding alone would change the mechanism's structure."""
