"""The length of each textbook result's formula beside the book's, and the processor time that it takes.

Run `python -m benchmarks.formulas` from the project's root.
"""

import time

import sympy as sp

from tests.data.formulas import more_textbook, textbook


def main() -> None:
    print(f"{'case':32} {'ours':>5} {'book':>5} {'lines':>5} {'seconds':>8}")
    for module in textbook, more_textbook:
        for case in module.CASES:
            (m, output, options, book), (low, high) = case(), module.RANGE[case.__name__]
            d = m.derive(**options)
            assume = [*(sp.Symbol(name) > 0 for name in d.parameters), d.position > low, d.position < high]
            start = time.process_time()
            f = d.formula(output, assume=assume)
            seconds = time.process_time() - start
            print(f"{case.__name__:32} {f.operations:5} {sp.count_ops(book):5} {len(f.where):5} {seconds:8.1f}")


if __name__ == "__main__":
    main()
