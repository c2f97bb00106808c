"""Writes LLVM's text from Python's operators. That is many times quicker than building it with `llvmlite.ir`."""

from __future__ import annotations

import struct
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import Any

from symmech.kernels.layout import EntryPoints

FLOAT, INTEGER, TRUTH, POINTER = "double", "i64", "i1", "ptr"


def _operator(of_floats: str, of_integers: str, kind: str = "", mirrored: bool = False) -> Callable[..., Register]:
    def apply(self: Register, other: Any) -> Register:
        a, b = (self.like(other), self) if mirrored else (self, self.like(other))
        return self.derive(f"{of_floats if self.kind == FLOAT else of_integers} {a}, {b.name}", kind)

    return apply


class Register:
    """A value in a function: a vector of `width` elements, or with the width 0 a scalar.

    A product keeps its `factors`, so that adding it is one fused operation. If LLVM chose those, it would round
    differently for each width.
    """

    __slots__ = ("function", "name", "kind", "width", "type", "factors")

    def __init__(self, function: Function, name: str, kind: str, width: int = 0) -> None:
        self.function, self.name, self.kind, self.width = function, name, kind, width
        self.type = f"<{width} x {kind}>" if width else kind
        self.factors: tuple[Register, Register] | None = None

    def __str__(self) -> str:
        return f"{self.type} {self.name}"

    def derive(self, instruction: str, kind: str = "") -> Register:
        return self.function.emit(instruction, kind or self.kind, self.width)

    def like(self, other: Any, kind: str = "") -> Register:
        """Returns a number or a register, with this one's width."""
        if not isinstance(other, Register):
            return self.function.literal(other, kind or self.kind, self.width)
        return other.spread(self.width) if other.width != self.width else other

    def spread(self, width: int) -> Register:
        vector = f"<{width} x {self.kind}>"
        first = self.function.emit(f"insertelement {vector} poison, {self}, i32 0", self.kind, width)
        return first.derive(f"shufflevector {first}, {vector} poison, <{width} x i32> zeroinitializer")

    def convert(self, how: str, kind: str) -> Register:
        return self.derive(f"{how} {self} to {f'<{self.width} x {kind}>' if self.width else kind}", kind)

    def intrinsic(self, name: str, *others: Any) -> Register:
        suffix = f"v{self.width}f64" if self.width else "f64"
        arguments = ", ".join(map(str, [self, *map(self.like, others)]))
        self.function.declared.add(f"{self.type} @llvm.{name}.{suffix}({', '.join([self.type] * (len(others) + 1))})")
        return self.derive(f"call {self.type} @llvm.{name}.{suffix}({arguments})")

    def select(self, if_true: Any, if_false: Any) -> Register:
        kind = next((value.kind for value in (if_true, if_false) if isinstance(value, Register)), FLOAT)
        return self.derive(f"select {self}, {self.like(if_true, kind)}, {self.like(if_false, kind)}", kind)

    def any(self) -> Register:
        bits = self.function.emit(f"bitcast {self} to i{self.width}", f"i{self.width}")
        return bits != 0

    def reduce(self, join: Callable[[Register, Register], Register]) -> Register:
        """Joins the elements in pairs, down to one."""
        vector = self
        while vector.width > 1:
            half = vector.width // 2
            masks = (", ".join(f"i32 {index}" for index in range(start, start + half)) for start in (0, half))
            texts = (f"shufflevector {vector}, {vector.type} poison, <{half} x i32> <{mask}>" for mask in masks)
            vector = join(*[self.function.emit(text, self.kind, half) for text in texts])
        return self.function.emit(f"extractelement {vector}, i32 0", self.kind)

    def each(self, apply: Callable[..., Register], *others: Register) -> Register:
        """Returns the vector of floats that a function of scalars gives, element by element."""
        result = Register(self.function, "poison", FLOAT, self.width)
        for index in range(self.width):
            parts = (self.function.emit(f"extractelement {part}, i32 {index}", part.kind) for part in (self, *others))
            result = result.derive(f"insertelement {result}, {apply(*parts)}, i32 {index}")
        return result

    def at(self, index: Any, kind: str = FLOAT) -> Register:
        """Returns the pointer so many elements further on."""
        return self.derive(f"getelementptr inbounds {kind}, {self}, {self.like(index, INTEGER)}")

    def load(self, width: int = 0, kind: str = FLOAT) -> Register:
        return self.function.emit(f"load {f'<{width} x {kind}>' if width else kind}, {self}, align 8", kind, width)

    def store(self, value: Any, how: str = "align 8") -> None:
        self.function.lines.append(f"store {value}, {self}, {how}")

    def __neg__(self) -> Register:
        negative = self.derive(f"fneg {self}")
        negative.factors = self.factors and (self.factors[0].derive(f"fneg {self.factors[0]}"), self.factors[1])
        return negative

    def __mul__(self, other: Any) -> Register:
        product = self._times(other := self.like(other))
        product.factors = (self, other) if self.kind == FLOAT else None
        return product

    def __add__(self, other: Any) -> Register:
        other = self.like(other)
        for product, rest in (other, self), (self, other):
            if product.factors:
                return product.factors[0].intrinsic("fmuladd", product.factors[1], rest)
        return self._plus(other)

    def __sub__(self, other: Any) -> Register:
        other = self.like(other)
        return self + -other if self.factors or other.factors else self._minus(other)

    def __rsub__(self, other: Any) -> Register:
        return self.like(other) - self

    def __abs__(self) -> Register:
        return self.intrinsic("fabs")

    def __invert__(self) -> Register:
        return self ^ 1

    _plus, _minus, _times = _operator("fadd", "add"), _operator("fsub", "sub"), _operator("fmul", "mul")
    __radd__, __rmul__ = __add__, __mul__
    __truediv__, __rtruediv__ = _operator("fdiv", ""), _operator("fdiv", "", mirrored=True)
    __and__, __or__, __xor__ = _operator("", "and"), _operator("", "or"), _operator("", "xor")
    __lshift__, __rshift__ = _operator("", "shl"), _operator("", "lshr")
    __lt__, __le__ = _operator("fcmp olt", "icmp slt", TRUTH), _operator("fcmp ole", "icmp sle", TRUTH)
    __gt__, __ge__ = _operator("fcmp ogt", "icmp sgt", TRUTH), _operator("fcmp oge", "icmp sge", TRUTH)
    __eq__: Any = _operator("fcmp oeq", "icmp eq", TRUTH)
    __ne__: Any = _operator("fcmp une", "icmp ne", TRUTH)


class Variable:
    """A value on the stack, which jumps may change."""

    def __init__(self, start: Register) -> None:
        function, self._start = start.function, start
        self._cell = Register(function, function.fresh(), POINTER)
        function.lines.insert(0, f"{self._cell.name} = alloca {start.type}")
        self._cell.store(start)

    @property
    def value(self) -> Register:
        return self._cell.load(self._start.width, self._start.kind)

    @value.setter
    def value(self, value: Any) -> None:
        self._cell.store(self._start.like(value))


class Function:
    """The instructions of one function. `declared` gathers the intrinsics that its module needs."""

    def __init__(self, name: str, kinds: list[str], declared: set[str]) -> None:
        self.name, self.declared, self.lines, self._count = name, declared, list[str](), 0
        self.arguments = [Register(self, f"%a{index}", kind) for index, kind in enumerate(kinds)]

    def fresh(self) -> str:
        self._count += 1
        return f"%v{self._count}"

    def emit(self, instruction: str, kind: str, width: int = 0) -> Register:
        self.lines.append(f"{(name := self.fresh())} = {instruction}")
        return Register(self, name, kind, width)

    def literal(self, number: float, kind: str = FLOAT, width: int = 0) -> Register:
        text = "0x" + struct.pack(">d", number).hex() if kind == FLOAT else str(int(number))
        return Register(self, f"splat ({kind} {text})" if width else text, kind, width)

    def call(self, name: str, *arguments: Register) -> None:
        self.lines.append(f"call void @{name}({', '.join(map(str, arguments))})")

    @contextmanager
    def when(self, condition: Register) -> Iterator[None]:
        inside, after = self.fresh(), self.fresh()
        self.lines.append(f"br {condition}, label {inside}, label {after}\n{inside[1:]}:")
        yield
        self.lines.append(f"br label {after}\n{after[1:]}:")

    @contextmanager
    def during(self, condition: Callable[[], Register]) -> Iterator[None]:
        """Writes a `while` loop."""
        head, inside, after = self.fresh(), self.fresh(), self.fresh()
        self.lines.append(f"br label {head}\n{head[1:]}:")
        self.lines.append(f"br {condition()}, label {inside}, label {after}\n{inside[1:]}:")
        yield
        self.lines.append(f"br label {head}\n{after[1:]}:")

    @contextmanager
    def each(self, start: Any, stop: Any, step: int = 1) -> Iterator[Register]:
        """Writes a `for` loop that runs at least once."""
        before, head, tail, after, following = (self.fresh() for _ in range(5))
        first = start if isinstance(start, Register) else self.literal(start, INTEGER)
        self.lines.append(f"br label {before}\n{before[1:]}:\nbr label {head}\n{head[1:]}:")
        yield (index := self.emit(f"phi i64 [{first.name}, {before}], [{following}, {tail}]", INTEGER))
        self.lines.append(f"br label {tail}\n{tail[1:]}:\n{following} = add {index}, {step}")
        self.lines.append(f"br {Register(self, following, INTEGER) < stop}, label {head}, label {after}\n{after[1:]}:")

    def text(self, result: Register | None = None) -> str:
        kind = ("" if self.name in EntryPoints._fields else "internal ") + (result.type if result else "void")
        head = f"define {kind} @{self.name}({', '.join(map(str, self.arguments))}) #0 {{"
        return "\n".join([head, *self.lines, f"ret {result or 'void'}", "}"])
