"""From SymPy expressions to lines of mathematics that fit a page, in LaTeX and MathML at once."""
