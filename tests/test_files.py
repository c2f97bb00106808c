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
