"""The derivation's own steps as a CasADi function, for mechanisms that need no iteration."""

import functools
import operator

import casadi
import sympy

FUNCTIONS = {sympy.sin: casadi.sin, sympy.cos: casadi.cos, sympy.Abs: casadi.fabs, sympy.sign: casadi.sign, sympy.atan2: casadi.atan2,
             sympy.Add: lambda *terms: functools.reduce(operator.add, terms), sympy.Mul: lambda *factors: functools.reduce(operator.mul, factors),
             sympy.Pow: operator.pow, sympy.Lt: operator.lt, sympy.Le: operator.le, sympy.Gt: operator.gt, sympy.Ge: operator.ge}


def function(d, outputs):
    """`f(position, parameters)`, with the parameters as one vector in the derivation's order."""
    position, parameters = casadi.SX.sym("q"), casadi.SX.sym("p", len(d.parameters))
    formulas = {step.symbol: step.expr for step in d.steps}
    inputs = {d.position.name: position} | dict(zip(d.parameters, casadi.vertsplit(parameters)))

    @functools.cache
    def value(expr):
        if expr.is_Symbol:
            return value(formulas[expr]) if expr in formulas else inputs[expr.name]
        if expr.is_number:
            return float(expr)
        if isinstance(expr, sympy.Piecewise):
            *pieces, (last, _) = expr.args
            return functools.reduce(lambda rest, piece: casadi.if_else(value(piece.cond), value(piece.expr), rest), reversed(pieces), value(last))
        return FUNCTIONS[type(expr)](*map(value, expr.args))

    return casadi.Function("f", [position, parameters], [casadi.vertcat(*(value(sympy.sympify(d[name])) for name in outputs))], {"cse": True})


def build(d, outputs, count):
    """A function of so many positions, on CasADi's virtual machine."""
    mapped, defaults = function(d, outputs).map(count), list(d.parameters.values())
    return lambda positions: mapped(positions, defaults).full()
