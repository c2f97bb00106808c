import numpy as np
import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st
from openpyxl import Workbook

from symmech import SymmechError, Table

ANGLES, TORQUES = [0, 45.5, 180, 360], [0, 1250.5, -40.125, 0]
CLEAN = "angle [deg],torque [Nm]\n0,0\n45.5,1250.5\n180,-40.125\n360,0\n"
BODY = CLEAN.partition("\n")[2]
GERMAN = "Winkel [°];Drehmoment [Nm]\r\n0;0\r\n45,5;1.250,5\r\n180;-40,125\r\n360;0\r\n"
WIDE = "angle/°;idle [Nm];Loaded [Nm];note\n0;7;0;start\n45,5;7;1250,5\n180;;-40,125;\n360;7;0;end\n"


@pytest.fixture
def read(tmp_path):
    def read(content, *args, **options):
        path = tmp_path / "load.csv"
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
        return Table.read(path, *args, **options)

    return read


def assert_clean(table):
    assert table.x.tolist() == np.radians(ANGLES).tolist()
    assert table.y.tolist() == TORQUES
    assert table.periodic


@pytest.mark.parametrize(
    "content",
    [
        CLEAN,
        CLEAN.replace(",", ";"),
        CLEAN.replace(",", "\t").replace(".", ","),
        CLEAN.replace(",", " , ").replace("\n", "\r"),
        CLEAN.replace("-", "−").replace("1250.5", "1.2505E+03"),
        CLEAN.replace("\n", ",,\n,,,\n"),
        CLEAN.replace("1250.5", '"1,250.5"'),
        *(GERMAN.encode(encoding) for encoding in ("utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1252")),
        "sep=;\n" + GERMAN.replace("1.250", "1\u00a0250"),
        '"angle, deg","torque,\nNm"\n"0","0"\n"45,5","1250,5"\n"180","-40,125"\n"360","0"',
        "Press 4, run 2, 2024\nSpeed,120\n\n" + CLEAN + "\nMeasured on the test stand\n",
        "Load at 20 °C,\nangle,torque\ndeg,Nm\n" + BODY,
        "angle,torque\n[°],\n" + BODY,
        "# angle_deg,torque_Nm\n" + BODY,
        "Crank angle in degrees,Torque at 20° bend\n" + BODY,
        "AngleDeg,stiffness (Nm/deg)\n" + BODY,
        "0°,0\n45.5°,1250.5\n180°,-40.125\n360°,0",
        ",angle_deg,torque\n0,0,0\n1,45.5,1250.5\n2,180,-40.125\n3,360,0\n",
        "torque,angle_deg\n0,0\n1250.5,45.5\n-40.125,180\n0,360\n",
        "\n".join(f",{line}" for line in CLEAN.splitlines()),
    ],
)
def test_a_spreadsheets_file_gives_the_clean_result(read, content):
    assert_clean(read(content))


@pytest.mark.parametrize("column", ["Loaded [Nm]", "loaded", 2])
def test_a_column_is_chosen_by_name_or_number(read, column):
    assert_clean(read(WIDE, column))


def test_options_settle_what_the_file_leaves_open(read):
    assert_clean(read(BODY, degrees=True))
    assert read(BODY, degrees=False).x.tolist() == ANGLES
    assert read("x;F\n0;1,250\n1;2,500", decimal=",").y.tolist() == [1.25, 2.5]
    assert read("x;F\n0;1,250\n1;2,500", decimal=".").y.tolist() == [1250, 2500]
    assert read("t,x,F\n0,5,1\n1,7,2", "F", position="x").x.tolist() == [5, 7]


def test_only_degrees_are_converted(read):
    assert read("stroke [mm],force\n" + BODY).x.tolist() == ANGLES
    assert read("angle [rad],force\n0,1\n2,3").x.tolist() == [0, 2]
    assert read("cam [deg],swing [deg]\n0,0\n90,18").y.tolist() == [0, np.pi / 10]


@pytest.mark.parametrize(
    "content, column, message",
    [
        (CLEAN.replace("1250.5", ""), None, "Line 3 has a gap"),
        (CLEAN.replace("45.5", ""), None, "Line 3 has a gap"),
        (CLEAN.replace("\n0,0", "\n0,"), None, "Line 2 has a gap"),
        (CLEAN.replace("360,0", "360"), None, "Line 5 has a gap"),
        (CLEAN.replace("\n0,0", "\n\nO,0"), None, "Line 3: 'O' is not a number"),
        (CLEAN.replace("45.5,1250.5", "#N/A,#N/A"), None, "Line 3: '#N/A'"),
        (CLEAN.replace("1250.5", "nan"), None, "Line 3: 'nan'"),
        (CLEAN.replace("1250.5", "1e999"), None, "Line 3"),
        (CLEAN.replace("180", "45.5"), None, "Line 4 has the position 45.5 after 45.5"),
        (CLEAN.replace(".", ","), None, "Line 3 has 4 cells"),
        (BODY.replace(".", ","), None, "Line 2 has 4 cells"),
        ("x,F\n0,0,1,5\n1,0,2,5", None, "Line 2 has 4 cells"),
        ("0,0,1,5\n1,0,2,5", None, "Line 1 is ambiguous"),
        (GERMAN.replace("-40,125", "-40.12"), None, "Line 4: -40.12 does not fit the decimal comma"),
        ("x;F\n0;1\n1;2.500", None, "Line 3: 2.500 is ambiguous"),
        ("angle,torque\n" + BODY, None, "Line 1 names no unit"),
        (WIDE, None, "Line 1 is ambiguous.*column='idle"),
        (WIDE, "idle", "Line 4 has a gap"),
        (WIDE, "Loadd [Nm]", "Did you mean 'Loaded"),
        ("t,angle_deg,F\n0,5,1\n1,7,2", "F", "position="),
        ("Force [N],travel\n10,0\n20,0.1\n40,0.2", None, "Line 1 is ambiguous.*position='travel'"),
        (CLEAN.replace("\n0,0", "\n#N/A,#N/A"), None, "Line 2: '#N/A'"),
        ("x,F\n0 mm,1 N\n1,2\n2,3", None, "Line 2: '0 mm'"),
        ("", None, "empty"),
        (b"PK\x03\x04", None, "workbook"),
    ],
)
def test_a_faulty_or_ambiguous_file_names_its_line(read, content, column, message):
    with pytest.raises(SymmechError, match=f"load.csv.*{message}"):
        read(content, column)


def test_a_missing_or_overlong_file_is_refused(read, tmp_path):
    with pytest.raises(SymmechError, match="nothing.csv"):
        Table.read(tmp_path / "nothing.csv")
    with pytest.raises(SymmechError, match="at most 100,000 rows"):
        read("1,2\n" * 200_000)


FRAGMENTS = st.sampled_from([*'0019,,;\t\n\n\r". -#°\0', "e308", "e-320", "deg", "360", "x", "1,2\n", "3;4\n"])


@settings(max_examples=400, derandomize=True, deadline=None, suppress_health_check=list(HealthCheck))
@given(content=st.binary() | st.lists(FRAGMENTS, min_size=4, max_size=40).map("".join), spline=st.booleans())
def test_any_bytes_give_a_table_or_a_refusal(read, content, spline):
    try:
        table = read(content, spline=spline)
    except SymmechError as error:
        assert "load.csv" in str(error)
    else:
        assert np.isfinite(table(table.x)).all()


@pytest.mark.parametrize(
    "heading",
    ["Force Grade 8.8", "Preload grade 8.8 (N)", "Force (steel grade A)", "Pressure grad (Pa/m)", "Force degree 3 fit"],
)
def test_a_word_that_is_not_the_unit_converts_nothing(read, heading):
    assert read(f"Stroke (mm);{heading}\n0;1000\n1;2000").y.tolist() == [1000, 2000]


@pytest.mark.parametrize("heading", ["Winkel in Grad", "Grad KW", "Degrees ATDC", "Angle (degrees)", "Winkel [°KW]"])
def test_a_word_that_stands_as_the_unit_converts(read, heading):
    assert_clean(read(f"{heading},torque\n" + BODY))


@pytest.mark.parametrize("heading", ["crank's angle", "angle at 20 mm"])
def test_a_stray_unit_does_not_settle_ambiguous_positions(read, heading):
    with pytest.raises(SymmechError, match="names no unit"):
        read(f"{heading},torque\n" + BODY)


def test_a_column_may_be_named_by_a_number(read):
    table = read("angle [degré],1000,2000\n0,1,5\n10,2,6\n20,3,7", "2000")
    assert table.y.tolist() == [5, 6, 7] and table.x[-1] == np.radians(20)


@pytest.mark.parametrize(
    "header",
    [
        "angle [deg]   torque [Nm]",
        "Crank angle (deg) Load torque (Nm)",
        "Test 4 run 2\n# angle_deg torque_Nm",
        '"crank angle, deg" "torque"',
        "angle torque\n[deg] [Nm]\n----- -----",
        "angle in deg torque in Nm",
    ],
)
@pytest.mark.parametrize("body", [BODY.replace(",", " "), BODY.replace(",", " \t ", 2).replace(",", "   ")])
def test_columns_may_be_split_by_spaces(read, header, body):
    assert_clean(read(f"{header}\n{body}"))
    assert_clean(read(f"{header}\n{body.replace('.', ',')}"))


def test_spaces_that_leave_a_doubt_are_refused(read):
    with pytest.raises(SymmechError, match="Line 2 has 2 cells, but line 1 has 3"):
        read("0 1 5\n1 6\n2 3 7", 1)
    with pytest.raises(SymmechError, match="speak of degrees"):
        read("the crank angle deg and the lift\n0 0\n5 1")
    with pytest.raises(SymmechError, match="by commas or by spaces"):
        read("0,5 100\n1,5 200")
    assert read("0,5 100\n1,5 200", decimal=",").y.tolist() == [100, 200]
    assert read("x;F\n1 000;1 250\n2 000;2 500").y.tolist() == [1250, 2500]


@pytest.mark.parametrize(
    "heading, encodings",
    [
        ("Angle [°]", "cp850 cp437 gbk cp932 cp949 cp950 euc_jp mac_roman koi8_r cp1251"),
        ("Угол [град]", "utf-8 cp1251 cp866 koi8_r"),
        ("Угол, град. п.к.в.", "utf-8"),
        ("角度（度）", "utf-8 gbk cp932 cp950"),
        ("각도 (도)", "utf-8 cp949"),
        ("Kąt [stopnie]", "utf-8 cp1250"),
        ("Hoek in graden", "utf-8"),
    ],
)
def test_degrees_are_read_in_other_encodings_and_languages(read, heading, encodings):
    for encoding in encodings.split():
        table = read(f"{heading};{heading} \n0;0\n3;1\n6;3".encode(encoding))
        assert np.allclose([table.x, table.y], np.radians([[0, 3, 6], [0, 1, 3]])), encoding


@pytest.mark.parametrize("heading", ["Angle [?]", "Pos [\ufffd]", "Winkel [gon]", "कोण [अंश]", "Angle ø", "Kąt [st.]"])
def test_a_unit_that_may_be_degrees_is_never_taken_for_radians(read, heading):
    with pytest.raises(SymmechError, match="is not known.*degrees=True"):
        read(f"{heading};Lift\n0;0\n3;1\n6;3")


@pytest.mark.parametrize("heading", ["Ход [мм]", "Länge", "速度", "Weg (Kolben)", "θ", "角度 [弧度]", "t [min]"])
def test_other_foreign_headings_convert_nothing(read, heading):
    assert read(f"{heading};Lift\n0;0\n3;1\n6;3").x.tolist() == [0, 3, 6]


def workbook(path, **sheets):
    book = Workbook()
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    book.save(path)
    return book


def test_a_workbook_gives_the_clean_result(tmp_path):
    path, rows = tmp_path / "load.xlsx", [["Press 4"], [], ["angle [°]", "torque"], *zip(ANGLES, TORQUES)]
    rows[4] = ["45,5", 1250.5]
    workbook(path, Notes=[["measured", 2024]], Run=rows)
    assert_clean(Table.read(path))
    book = workbook(path, First=[[0, 1.25], [3, 2.125]], Second=rows)
    with pytest.raises(SymmechError, match="sheet='First'"):
        Table.read(path)
    assert_clean(Table.read(path, sheet="Second"))
    book["First"]["A1"].number_format = '0"°"'
    book.save(path)
    table = Table.read(path, sheet="First", decimal=",")
    assert table.y.tolist() == [1.25, 2.125] and table.x[1] == np.radians(3)


def test_a_formula_without_a_saved_value_names_its_row(tmp_path):
    workbook(tmp_path / "load.xlsx", Run=[["x", "F"], [0, 1], [1, "=B2*2"], [2, 3]])
    with pytest.raises(SymmechError, match="Line 3 has a gap"):
        Table.read(tmp_path / "load.xlsx")


@pytest.mark.parametrize("header", ["phi T\n° Nm", "phi;T\n°;Nm", "CAD;p", "Rotation (turns);T"])
def test_an_angle_whose_unit_is_in_doubt_is_not_read_as_radians(read, header):
    rows = "\n0;1\n2;5\n4;3".replace(";", ";" if ";" in header else " ")
    with pytest.raises(SymmechError, match="is not known"):
        read((header + rows).encode("cp850"))
