import pytest

from tests.support import derived


@pytest.fixture(scope="session")
def cardan_report(tmp_path_factory):
    """With its figures and its checks."""
    return derived("cardan.py").report(tmp_path_factory.mktemp("cardan") / "cardan.tex", units="SI")
