"""Mobility, the structural groups, and every body's velocity and acceleration."""
