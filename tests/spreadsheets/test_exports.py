"""Files as R, loggers and other programs write them; and files that are no tables."""

import gzip
import io
import tracemalloc
from pathlib import Path
from types import SimpleNamespace

import pytest
from matplotlib.figure import Figure
from pytest import approx
from tables import RHO, STATE, batch, read, run

import framework
from framework import FrameworkError
from framework.tools.spreadsheets import Document, Sheet, inspect

LABVIEW = """LabVIEW Measurement|
Separator|Tab
***End_of_Header***|
|
Channels|2||
Samples|1|1|
Y_Unit_Label|Deg C|bar|
X_Dimension|Time|Time|
Delta_X|1.000000|1.000000|
***End_of_Header***|||
X_Value|Temperature|Pressure|Comment
0.000000|26.850000|50.000000
""".replace("|", "\t")
CAMPBELL = """"TOA5","Site","CR300","77","CR300.Std.10","CPU:line.CR300","9","Hourly"
"TIMESTAMP","RECORD","BattV_Min","PTemp_C_Avg","GasTemp_Avg","GasPress_Avg"
"TS","RN","Volts","Deg C","Deg C","kPa"
"","","Min","Avg","Avg","Avg"
"2024-05-02 01:00:00",0,12.4,19.5,26.85,5000
"""
HOBO = """"Plot Title: 1077"
"#","Date Time, GMT+02:00","Abs Pres, kPa (LGR S/N: 1077, SEN S/N: 1077)","Temp, °C (LGR S/N: 1077, SEN S/N: 1077)"
1,05/02/24 01:00:00 AM,5000.000,26.850
"""


@pytest.mark.parametrize(
    "text",
    [
        LABVIEW,
        CAMPBELL,
        HOBO,
        "  Time    Temp(C)   Press(bar)\n  09:00   26.85     50.0\n",
        "Date and time       Gas temp (C)   Pressure (bar)  \n2024-05-02 09:00    26.85          50.0\n",
        "Run 7, north line\n\nT [K] p [MPa]\n300 5\n",
        "# T p\n300 5e6\n",
        "T    p\nK    MPa\n300  5\n",
        '"T [K]"\t"p [MPa]"\n"1"\t300\t5\n',
        '"T [K]" "p [MPa]" "note"\n"7" 300 5 "ok"\n',
        '"T [K]","p [MPa]"\n"1",300,5\n',
        "T [K]\tp [MPa]\nnorth\t300\t5\n",
        "T #1 [K],Pressure* [MPa]\n300,5\n",
        "# T [K],p [MPa]\n300,5\n",
    ],
)
def test_an_export_is_read_without_an_option(text):
    assert read(text) == STATE


def test_results_stand_under_their_names_where_the_rows_have_names():
    assert batch("T [K]\tp [MPa]\n1\t300\t5\n2\t300\t5\n").column(delimiter="\t") == [approx(RHO)] * 2


@pytest.mark.parametrize(
    "text",
    [
        "T [K]\tp [MPa]\n207\t300\t5\n209\t300\t5\n",
        "T [K];p [MPa];phase\n207;300;5;gas\n209;300;5;gas\n",
        "Run   T [K]   p [MPa]   Flow\n1             300       5\n",
        "Run   T     p\n            bar\n1     300   50\n",
    ],
)
def test_rows_that_do_not_line_up_with_their_header_give_no_number(text):
    with pytest.raises(FrameworkError, match=r"cells|no header"):
        read(text)


@pytest.mark.parametrize("header", ["Press #", "P (#)", 'Press "', "p*", "p' [bar]", "p [bar] ?", "Pressure ‰"])
def test_a_sign_that_is_not_understood_stops_the_reader(header):
    assert "column 2" in batch(f"Temp °F\t{header}\n59\t710.49\n", status=1).stderr


@pytest.mark.parametrize(
    "row", ["09:00,Temp fault,Pressure fault", ",Temp error,Press error", "9,Temp high,Pressure low"]
)
def test_a_status_is_one_bad_row(row):
    done = batch(f"Time,Temp (K),Pressure (bar)\n08:00,300,50\n{row}\n10:00,300,50\n", status=1)
    assert done.column() == [approx(RHO), None, approx(RHO)]


def test_groups_by_carbon_number_are_their_straight_chains():
    gas = framework.mixture(
        {"methane": 0.9997, "n-hexane": 2e-4, "n-heptane": 7e-5, "n-octane": 3e-5}, model="gerg-2008"
    )
    for names in ("C6s,C7s,C8s", "Hexanes,Heptanes,Octanes"):
        done = batch(f"T,p,C1,{names}\n300,5e6,99.97,0.02,0.007,0.003\n", fluid="gerg-2008")
        assert done.column() == [approx(gas.state(300, 5e6).rho, rel=1e-12)]


@pytest.mark.parametrize(
    ("header", "offered"),
    [
        *{"neoC5": "isopentane", "O2+Ar": "oxygen", "C6+": "n-hexane", "C7+": "n-heptane", "C2H4": "ethane"}.items(),
        *{"Toluene": "n-heptane", "Butanes": "n-butane", "H2O (mg/m3)": None, "Other": None}.items(),
    ],
)
def test_the_component_that_is_offered_is_the_nearest_or_none(header, offered):
    problem = inspect(Document("in.csv", f"T,p,C1,N2,{header}\n300,5e6,90,9.9,0.1\n".encode()), "gerg-2008").problem
    values = [x for remedy in problem.remedy for option in remedy.options for x in (option.value or {}).values()]
    assert values == [*filter(None, [offered]), "none"]


@pytest.mark.parametrize("header", ["cp0", "Cp_0", "ideal gas heat capacity"])
def test_the_ideal_gas_has_its_own_heat_capacity(methane, header):
    text = f"T [K],p [kPa],{header} [J/(kg K)],cv0 [J/(kg K)]\n300,100,2230,1710\n"
    assert list(Sheet(Document("in.csv", text.encode()), methane, measured=True).read_all()) == ["T", "p", "cp0"]


def test_the_inputs_are_the_substances_own_however_many(methane):
    substance = SimpleNamespace(name="air", aliases=(), molar_mass=0.029, inputs=(("T", "p"), ("T", "p", "Z")))
    sheet = Sheet(Document("in.csv", b"Z [%],p [bar],T [K]\n50,1,300\n"), substance)
    assert sheet.pair == ("T", "p", "Z") and sheet.read_all() == {"T": [300], "p": [1e5], "Z": [0.5]}


def _picture(kind):
    Figure(figsize=(1, 1)).savefig(file := io.BytesIO(), format=kind)
    return file.getvalue()


@pytest.mark.parametrize(
    "data",
    [
        b'[\n{"T": 300, "p": 5},\n{"T": 310, "p": 6}\n]',
        b'{"T": 300, "p": 5}\n{"T": 310, "p": 6}\n',
        b"<html><table><tr><td>T,p\n300,5\n",
        gzip.compress(b"T,p\n" + b"".join(b"%d,5\n" % k**3 for k in range(300)), mtime=0),
        *("pdf", "png", "jpg", "tiff"),
    ],
    ids=range(8),
)
def test_another_kind_of_file_is_refused_as_such(data):
    Path("in.csv").write_bytes(_picture(data) if isinstance(data, str) else data)
    assert "is not a table" in run("batch methane in.csv", status=1).stderr


def test_a_reason_that_starts_with_a_name_stays_text():
    Path("gas.yaml").write_text("name: '=1+1'\nmodel: gerg-2008\ncomponents: {methane: 0.9, ethane: 0.1}\n")
    reason = batch("T,p\n20,5e6\n", status=1, fluid="gas.yaml").stdout.splitlines()[1].split(",", 3)[3]
    assert reason.lstrip('"').startswith("'=1+1")


@pytest.mark.parametrize("piece", ["x", "T ", "(", "1 ", "bar/"])
@pytest.mark.parametrize("fluid", ["methane", "gerg-2008"])
def test_a_long_header_takes_little_memory(piece, fluid):
    text = f"T,p,CH4,{piece * (130_000 // len(piece))}\n300,5e6,1,1\n"
    batch("T,p,CH4\n300,5e6,1\n", fluid=fluid)
    substance = framework.load(fluid) if fluid == "methane" else fluid
    tracemalloc.start()
    inspect(Document("in.csv", text.encode()), substance)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert peak < 100 * len(text)
