"""MathML as plain HTML, for notebooks that strip MathML from what they do not trust."""

from __future__ import annotations

from html import escape
from xml.etree.ElementTree import Element, fromstring

_SPACED = set("+−=<>≤≥≠×")
_ACCENTS = {"˙": "\u0307", "¨": "\u0308", "¯": "\u0304", "ˆ": "\u0302"}


def plain(mathml: str) -> str:
    """Returns it on one line, with indices and powers lowered and raised, and a slash for a fraction."""
    return _html(fromstring(f"<mrow>{mathml}</mrow>"))


def _html(element: Element) -> str:
    tag, text, parts = element.tag, escape(element.text or ""), [_html(child) for child in element]
    if tag == "mi":
        return f"<i>{text}</i>" if len(text) == 1 else f"{text}\u2009"
    if tag == "mo":
        return f" {text} " if element.text in _SPACED and element.get("lspace") != "0" else text
    if tag == "mspace":
        return "\u2009"
    if tag in ("msub", "msup", "msubsup"):
        marks = {"msub": ["sub"], "msup": ["sup"], "msubsup": ["sub", "sup"]}[tag]
        return parts[0] + "".join(f"<{mark}>{part}</{mark}>" for mark, part in zip(marks, parts[1:]))
    if tag == "mfrac":
        top, bottom = element
        return (
            f"{_enclosed(top, _is_sum(top))}/{_enclosed(bottom, _is_sum(bottom) or bottom.find('mspace') is not None)}"
        )
    if tag == "msqrt":
        return f"√({''.join(parts)})"
    if tag == "mover":
        return parts[0] + _ACCENTS.get(parts[1], parts[1])
    return {"mtable": "; ", "mtr": ", "}.get(tag, "").join(parts) if parts else text


def _is_sum(element: Element) -> bool:
    return any(child.tag == "mo" and child.text in _SPACED or child.tag == "mfrac" for child in element)


def _enclosed(element: Element, needed: bool) -> str:
    return f"({_html(element)})" if needed else _html(element)
