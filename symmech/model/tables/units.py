"""What a column's heading says about its unit, in the languages that tables come in."""

from __future__ import annotations

import re

from symmech.model.tables.numerals import DEGREE_SIGNS

_LONGEST_HEADING = 200
_LETTER = r"[^\W\d_]"
_DEGREE_WORDS = (
    "deg|degs|degrees?|degr[eé]s?|grad|grade[nr]|grados?|gradi|graus?|stopnie|stopni|stupn[eě]|stupňů|fok|derece|"
    "aste|astetta|derajat|град(?:ус(?:ы|ов|ах|и|ів)?)?|μοίρες|درجة|درجه|מעלות|องศา"
)
# Not the degrees of "at 20°", "°C" or "Nm/deg".
DEGREES = re.compile(
    rf"(?:[{DEGREE_SIGNS}](?!\s?[CFС]\b)|(?<!{_LETTER})(?:{_DEGREE_WORDS})"
    rf"(?!{_LETTER}| of| ?[CF]\b)|(?-i:(?<=[a-z])Deg(?:rees)?\b))",
    re.IGNORECASE,
)
# These mean degrees only where they are the whole unit: 度 is also part of the words for speed and length.
_DEGREES_ALONE = re.compile(r"[度도゜∘⁰ᵒo]|độ|grade|гр\.?|\$?\^\{?\\circ\}?\$?|\\degree|&deg;|&#176;", re.IGNORECASE)
OTHER_UNITS = re.compile(
    rf"(?<!{_LETTER})(?:rad|radians?|[cmµμ]?m|inch|inches|ft|m?s|rpm|рад|[смк]?м|弧度|[毫厘]?米|ラジアン)(?!{_LETTER})"
    r"|[\[(]in[\])]"
)
LOAD_UNIT = r"(?:[kMm]?N[ ·.*-]?[cm]?m?|[kMG]?Pa|bar|[pk]si|lbf?(?:[ ·.*-]?(?:ft|in))?|kgf?|[cmµ]?m|in|rad|k?W|%)"
_NO_ANGLE = re.compile(rf"{LOAD_UNIT}(?:/.*)?|[-–1]?|[ukn]m|[uµμ]s|sec|min|h|k?Hz|1/\w+|[U]/min|м?с|[AV]|°[CF]")
_QUALIFIED = re.compile(r"(?:(?<![\w.])[\d.,]+\s?|(?:\b|_)(?:k?N.?m{0,2}|[cm]?m|in|lbf?|Н.?м?|мм)\s?/\s?|per[ _])$")
_STATED_UNIT = re.compile(rf"[\[(]\s*{LOAD_UNIT}(?:/\w+²?)?\s*[\]),;]")
# A word is a unit at the end of a phrase, or before what an angle is counted from or on. Elsewhere it is prose.
_AFTER_A_UNIT = re.compile(
    r"[\s_.]*(?:$|[\[\]()/,;:]|(?:ca|kw|nw|[ab]?[tb]dc|[nv]?\.? ?ot|crank\w*|cam\w*|from|after|before|nach|vor|"
    r"п\.?к\.?в|owk)\b)",
    re.IGNORECASE,
)
_UNIT = re.compile(r"[\[(]([^\[\]()]*)[\])]\s*$|[/,]\s*([^\s/,]+)$")
_ANGLES = re.compile(
    r"ang(?:le|olo|ulo)|[áâ]ngulo|[wv]inkel|\b(?:hoek|k[aą]t|[uú]hel|uhol|szög|açı|kulma|unghi|sudut|theta|phi)\b|"
    r"\brotation|drehung|угол|кут|γωνία|角|각도|زاوية|^[θφϕ]",
    re.IGNORECASE,
)
_WIDE_PUNCTUATION = str.maketrans("（）［］【】〔〕／，", "()[][][]/,")


def names_degrees(heading: str) -> bool:
    return bool(_DEGREES_ALONE.fullmatch(stated_unit(heading) or "")) or names_unit(DEGREES, heading)


def names_angle(heading: str) -> bool:
    return bool(_ANGLES.search(heading[:_LONGEST_HEADING]))


def stated_unit(heading: str) -> str | None:
    """Returns what stands in the heading's closing brackets, or after its last slash or comma."""
    match = _UNIT.search(heading[:_LONGEST_HEADING].translate(_WIDE_PUNCTUATION))
    return match and (match[1] or match[2] or "").strip()


def is_stray_sign(text: str) -> bool:
    """Returns whether a cell is one unknown letter, as a degree sign in a wrong encoding is."""
    return len(text) == 1 and not (text.isascii() or names_degrees(f"[{text}]") or names_angle(text))


def may_hide_degrees(heading: str) -> bool:
    """Returns whether a heading has an unknown unit or ends in a stray sign, and so might mean degrees."""
    unit = stated_unit(heading)
    if heading == "CAD":  # crank angle degrees, or something else
        return True
    if unit is None:
        return bool(re.search(r"(?:^|[\s_])(?:\?|[^\x00-\x7f]\S?|\ufffd+)$", heading) and len(heading.split()) > 1)
    return not _NO_ANGLE.fullmatch(unit) and (names_angle(heading) or not unit.isascii() or "?" in unit)


def names_unit(units: re.Pattern[str], heading: str) -> bool:
    """Returns whether one of these words stands as the heading's unit. A unit in brackets overrules any other."""
    text = heading[:_LONGEST_HEADING].translate(_WIDE_PUNCTUATION)
    for match in units.finditer(text):
        word, before, after = match[0], text[: match.start()], text[match.end() :]
        if word[0] in "[(":
            return True
        if _QUALIFIED.search(before) or before.endswith(("'", "’")):
            continue
        bracketed = before.rstrip().endswith(("[", "("))
        if not bracketed and _STATED_UNIT.search(text):
            continue
        if word.lower() in (*DEGREE_SIGNS, "deg", "degs") or _AFTER_A_UNIT.match(after):
            return True
    return False
