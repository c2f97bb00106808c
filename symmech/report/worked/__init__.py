"""The steps as a person would work them.

A kernel wants many tiny steps. A reader wants angles, and few symbols. `rewriting` puts routine steps in, `polynomials`
cancels what then can, and `samples` recognises what algebra alone would miss. `solution` defines each quantity when it
is needed. `coordinates` solves for the links' angles, and `loops` and `constraints` state the equations for them.
"""
