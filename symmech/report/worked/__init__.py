"""The steps as a person would work them.

A kernel wants many tiny steps. A reader wants angles, and few symbols. `solution` puts routine steps in, `polynomials`
cancels what then can, and `samples` recognises what algebra alone would miss. `coordinates` solves for the links'
angles, and `loops` states the equations that they satisfy.
"""
