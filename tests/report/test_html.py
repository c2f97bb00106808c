import json
import re
from html import unescape

import pytest

from tests.report.odd_models import NAMES, long_formulas, oddly_named
from tests.report.tools import needs_chromium, rendered
from tests.support import derived

# Runs in a copy of the page, and leaves its findings in the title.
PROBE = """<script>
window.onload = () => document.fonts.ready.then(() => {
  const all = selector => [...document.querySelectorAll(selector)], box = element => element.getBoundingClientRect();
  document.title = JSON.stringify({
    fractions: all("mfrac").length,
    unstacked: all("mfrac").filter(f => box(f.children[0]).bottom > box(f.children[1]).top + 1).length,
    fonts: [...document.fonts].map(font => font.status),
    overflowing: all("html, .equations, .table").filter(e => e.scrollWidth > e.clientWidth + 1)
      .map(e => e.textContent.slice(0, 80)),
    outside: all("math").filter(e => box(e).right > box(document.body).right + 1).length,
    broken: all("img").filter(image => !image.naturalWidth).length + all("merror").length,
    requests: performance.getEntriesByType("resource").filter(entry => !entry.name.startsWith("data:")).length,
  });
});
</script>"""


@needs_chromium
@pytest.mark.parametrize(
    "derive", [lambda: derived("shaft.py"), lambda: oddly_named().derive(), lambda: long_formulas().derive()],
    ids=["shaft", "odd names", "long formulas"],
)  # fmt: skip
def test_the_page_is_typeset_offline_and_nothing_overflows(derive, tmp_path):
    page = derive().report(tmp_path / "report.html", checks=False).read_text(encoding="utf-8")
    assert not re.search(r"""(src|href)=["'](?!data:)|url\((?!data:)|<script""", page)
    probed = tmp_path / "probed.html"
    probed.write_text(page.replace("</body>", PROBE + "</body>"), encoding="utf-8")
    found = json.loads(unescape(re.search("<title>(.*?)</title>", rendered(probed, tmp_path / "profile"))[1]))
    assert found.pop("fractions") > 3
    assert found == {"unstacked": 0, "fonts": ["loaded"], "overflowing": [], "outside": 0, "broken": 0, "requests": 0}


def test_odd_names_stay_text_in_html(tmp_path):
    m = oddly_named()
    page = m.derive().report(tmp_path / "odd.html", figures=False, checks=False).read_text(encoding="utf-8")
    for html in page, m._repr_html_():
        assert "<b>" not in html and "<script" not in html
        assert all(name in unescape(re.sub("</?span[^>]*>", "", html)) for name in NAMES)


def test_headings_leave_the_names_of_bodies_as_they_are(tmp_path):
    path = derived("ratchet.py").report(tmp_path / "report.html", figures=False, checks=False)
    headings = " ".join(re.findall(r"<h\d.*?</h\d>", path.read_text(encoding="utf-8")))
    assert "crank: moments" in headings and "Crank" not in headings
