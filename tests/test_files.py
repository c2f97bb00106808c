import os

import pytest

from symmech import SymmechError, files


def test_a_file_that_windows_holds_open_is_kept_and_the_message_says_to_close_it(tmp_path, monkeypatch):
    def denied(source, target):
        raise PermissionError(13, "Access is denied")

    path = files.write_text(tmp_path / "forces.csv", "old")
    monkeypatch.setattr(os, "replace", denied)
    with pytest.raises(SymmechError, match="forces.csv.*close it"):
        files.write_text(path, "new")
    assert [file.read_text() for file in tmp_path.iterdir()] == ["old"]
    with pytest.raises(SymmechError, match="writable place"):
        files.write_text(tmp_path / "other.csv", "new")


def test_a_csv_file_may_have_decimal_commas(tmp_path):
    rows = [["=A.drive", 1.5, 1e-20], ['θ; "B"', -2, True]]
    path = files.write_csv(tmp_path / "a.csv", ["output", "a.b", "c,d"], rows, None, ",", ["θ"])
    assert path.read_text("utf-8") == '\ufeffoutput;a.b;"c,d"\n"\'=A.drive";1,5;1e-20\n"θ; ""B""";-2;True\n'
    with pytest.raises(SymmechError, match="differs"):
        files.write_csv(path, ["a"], [], ",", ",")
