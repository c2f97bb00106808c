"""From a model to its derivation: kinematics, statics and elasticity, and the outputs that they give."""
