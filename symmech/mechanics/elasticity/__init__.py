"""Reactions that depend on how the bodies give: the force method and the displacement method."""
