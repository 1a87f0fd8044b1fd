"""All that a file says about a column is understood, or the reader stops and names the option that settles it."""

import pytest
from pytest import approx
from tables import RHO, STATE, batch, read, workbook

from framework import FrameworkError

KELVIN = (
    "T|t|T [K]|T/K|T_K|TEMP|Temperature|Inlet temperature|Gas temperature (K)|T1|T_in|T in K|InletTemp|T, К"
    "|TT-101 temperature [K]|Температура газа, К|Тгаза|Temperatur [K]|Eintrittstemperatur|Methane temperature"
    "|T (kelvin)|T90 / K|Outlet temp. (K)|Temperature at inlet|T [°K]|Absolute temperature|Temperature 2|T(K)"
    "|Gastemperatur in K|Temperature TI-2041A"
)
CELSIUS = (
    "T [°C]|t, °С|t, оС|t,oC|T (degC)|T degC|T_degC|T_C|TdegC|Temp (C)|T [deg C]|T [℃]|t, град. С|T ºC"
    "|Temperature in Celsius|t/°C|T (degrees Celsius)|Температура, град.Цельсия|t°C|Temperature °C|temp_celsius"
    "|T [deg. C]|t, 0С|Температура газа на входе, °C|TEMPERATURE (DEG C)|Température (°C)|T [degrees_C]"
    "|Suction temp, °C|温度 (℃)|Temperatura [°C]|TempC|T (C°)"
)
BAR = (
    "p [bar]|P (bara)|p, bar(a)|p_abs [bar]|Pressure bar abs|p_bar|PRESSURE (BAR)|Gas pressure [bar]|Р, бар"
    "|Рабс, бар|Druck in bar|Absolutdruck [bar]|PT-101 pressure [bar]|Line pressure (bar a)|p·10⁻⁵, Па"
    "|p×10^-5, Pa|p [10^5 Pa]|p / 1e5 Pa|p [100 kPa]|p/(10⁵ Pa)|P1 [bar]|Давление абсолютное, бар"
    "|Discharge pressure, bar|pressure_bara|Static pressure [bar]|p [0.1 MPa]|压力 (bar)"
)
GAUGE = (
    "p [barg]|p [bar g]|p [bar(g)]|p_g [bar]|pg, bar|P (bar gauge)|Gauge pressure [bar]|Ризб, бар|Р изб., бар"
    "|p_rel [bar]|p [barü]|Избыточное давление, бар|Überdruck [bar]|p_e [bar]|Pressure (g) [bar]|PRESSURE_BARG"
    "|p [bar-g]|p, бар (изб.)|Pgauge [bar]|Overpressure, bar|p [bar rel]|Давление (ман.), бар"
    "|Relative pressure (bar)|p_ü [bar]|Pressure above atmospheric [bar]|Pression relative (bar)|p [bar_g]"
    "|Pressure, gage, bar|p (BarG)|表压 (bar)|Pи, бар"
)
OTHER_T = (
    "Dew point temperature [K]|T_dew [K]|Ambient temperature [K]|T amb|Wall temperature|dT [K]|ΔT [K]|T_crit [K]"
    "|T sat [K]|Температура точки росы, К|Bearing temp [K]|T setpoint [K]|Temperature rise [K]"
    "|Water temperature [K]|Air temperature [K]|Wet bulb temperature|Außentemperatur [K]|Tmax [K]"
    "|Reference temperature [K]|1/T|1000/T|T/Tc|ln T|u(T) [K]|Flue temperature"
    "|T - 273.15 [K]|T [°C/10]|T [K] (10)"
)
OTHER_P = (
    "Barometric pressure [bar]|Pressure drop [bar]|dp [bar]|Δp [bar]|Differential pressure [bar]|p_atm [bar]"
    "|Vapor pressure [bar]|Перепад давления, бар|Атмосферное давление, бар|Design pressure [bar]"
    "|Partial pressure [bar]|p_sat [bar]|Pressure ratio|Oil pressure [bar]|p [bard]|Luftdruck [bar]|Рбар, бар"
    "|Vacuum pressure [bar]|p [bar] xyzzy|log p|p/p0|p - p0 [bar]|Ambient P [bar]"
)


def _table(T="T [K]", p="p [MPa]", values="300\t5"):
    return f"{T}\t{p}\n{values}\n"


@pytest.mark.parametrize(
    "text",
    [
        *(_table(T=header) for header in KELVIN.split("|")),
        *(_table(T=header, values="26.85\t5") for header in CELSIUS.split("|")),
        *(_table(p=header, values="300\t50") for header in BAR.split("|")),
        "T,p\n300,5e6\n",
        "T [K],p_MPa\r\n300,5\r\n",
        '"t, °C","p, bar"\n"26,85",50\n',
        "Temperature (degF)\tPRESSURE (MPA)\n80.33\t5\n",
        "T [°R],p [psia]\n540,725.18869\n",
        "T;Р, кгс/см²\n300;50,98581\n",
        "T;p, мм рт. ст.\n300;37503,08\n",
        "t [s],h [m],T (K),pressure (bara)\n1,2,300,50\n",
        "t,T [K],p\n1,300,5e6\n",
        "Inlet temperature (°C)|Inlet pressure kilopascal\n26.85|5000\n",
        "T [K],Dew point [°C],p [MPa],dp [kPa],Ambient pressure [hPa]\n300,-20,5,3,1013\n",
        "Time,Quality,Q [m3/h],T [K],p [MPa]\n08:00,192,30,300,5\n",
    ],
)
def test_names_and_units(text):
    assert read(text) == STATE


@pytest.mark.parametrize(
    "text",
    [
        "Run 7, T and p\n\nT/K,p/kPa\n\n300,5000\n,\n",
        "Temperature and pressure log\nT [K],p [MPa]\n300,5\n",
        "Temperature log,\nOperator:,Smith\nDate:,2024-01-05\n,\nT [K],p [MPa]\n300,5\n",
        "# exported by a logger\n# pressure range 0-100 bar\nT [K],p [MPa]\n300,5\n",
        "Test at 20 °C and 3 barg\nT [K],p [MPa]\n300,5\n",
        "sep=;\nT;p\nK;MPa\n300;5\n",
        "degC,bar\nTemperature,Pressure\n26.85,50\n",
        "degC,bar\n\nTemperature,Pressure\n26.85,50\n",
        ",degC,bar\nTime,Temperature,Pressure\n08:00,26.85,50\n",
        "Unit,degC,bar\nName,Temperature,Pressure\nA,26.85,50\n",
        "Temperature,Pressure\n[°C],(bar)\n26.85,50\n",
        "Temperature,Pressure\n\ndegC,bar\n26.85,50\n",
        "Temperature,Pressure\nTT-101,PT-101\ndegC,bar\n26.85,50\n",
        "TT-101,PT-101\nTemperature,Pressure\ndegC,bar\n26.85,50\n",
        "Temperature,Pressure\nT,p\ndegC,bar\n26.85,50\n",
        "Units,degC,bar\nRange,100,100\nname,T,p\nA,26.85,50\n",
        "T,p,Z factor,note\n300,5e6,0.9,pressure rose to 60 barg later\n",
        "time,T,p\ns,degC,bar\n1,26.85,50\n",
        "Inlet,\nT [K],p [MPa]\n300,5\n",
        "Temperatures in °C\nPressures in bar\n\nT,p\n26.85,50\n",
        '"Temperature\n°C","Pressure\nbar"\n26.85,50\n',
        "Temperature,Unit,Pressure,Unit\n26.85,degC,50,bar\n",
        "Unit,Temperature,Unit,Pressure\ndegC,26.85,bar,50\n",
        "T,p,T unit,p unit\n26.85,50,C,bar\n",
        "T,p,Unit,Unit\n26.85,50,°C,bar\n",
        "T,,p,\n26.85,°C,50,bar\n",
        "T;Ед. изм.;p;Ед. изм.\n26,85;°С;5;МПа\n",
        "T,Unit,Dew point,Unit,p,Unit\n300,K,-5,degC,50,bar\n",
        "T [K],Grade,p [MPa],Unit\n300,C,5,A1\n",
        " T , p \n 300 K , 5 MPa \n",
        "T,p\n26.85°C,50bar\n",
    ],
)
def test_layouts(text):
    assert read(text) == STATE


@pytest.mark.parametrize(
    "text",
    [
        *(_table(p=header, values="300\t49") for header in GAUGE.split("|")),
        ";Избыточное\nT, К;Давление, МПа\n300;4,9\n",
        "T,p\nK,bar\n,gauge\n300,49\n",
        "T,p\nK,barg\n300,49\n",
        ",gauge\n\nT [K],p [bar]\n300,49\n",
        "All pressures are gauge\nT [K],p [bar]\n300,49\n",
        "Давление избыточное\n\nT, К;p, бар\n300;49\n",
        "Pressure type:,gauge\nT [K],p [bar]\n300,49\n",
        "T [K],p [kg/cm2g]\n300,49.96609\n",
        "T [K];p, ати\n300;49,96609\n",
        "T [K],p [psig]\n300,710.68492\n",
        "T [K],p [kPag]\n300,4900\n",
        "T [K],p,Unit\n300,49,barg\n",
        "T [K],p [bar],Type\n300,49,gauge\n",
        "T [K],p [bar],flow,Pressure reference\n300,49,3,G\n",
        "T [K],p\n300,49 barg\n",
        "T [K],p [bar]\n300,49 (g)\n",
    ],
)
def test_a_gauge_pressure_needs_the_ambient_one(text):
    with pytest.raises(FrameworkError) as refused:
        read(text)
    assert refused.value.cause == "gauge"
    assert read(text, ambient="1 bar") == STATE


@pytest.mark.parametrize(
    ("text", "option"),
    [
        ("Время;t, °C;Ризб, МПа\n08:00;20;0,5\n", "--column p=3"),
        ("T [K],p [kg/cm2g]\n300,5\n", "--unit p=kg/cm2"),
        ("T [K],p_g\n300,5\n", "--unit p=bar"),
    ],
)
def test_naming_a_column_or_its_unit_does_not_make_it_absolute(text, option):
    assert "--ambient" in batch(text, option, status=1).stderr


@pytest.mark.parametrize(
    ("name", "header"), [*(("T", x) for x in OTHER_T.split("|")), *(("p", x) for x in OTHER_P.split("|"))]
)
def test_another_quantity_is_not_taken(name, header):
    with pytest.raises(FrameworkError) as refused:
        read(_table(**{name: header}))
    assert {option.name for remedy in refused.value.remedy for option in remedy.options} & {"columns", "units"}


@pytest.mark.parametrize(
    ("text", "option", "settled"),
    [
        ("T [degC],PT-101 [bar],Barometric pressure [kPa]\n26.85,50,99\n", "--column", "--column p=2"),
        ("Тгаза;Температура точки росы, °C;Давление, МПа\n26,85;-15;5\n", "--column", "--column T=1 --unit T=degC"),
        ("T in [K],T out [K],p\n300,310,5e6\n", "--column", "--column 'T=T in [K]'"),
        ("Dew point,\nT [K],p [MPa]\n300,5\n", "--column", "--column T=1"),
        ("T [K],Zorbled pressure [MPa]\n300,5\n", "--column", "--column p=2"),
        ("a,b\n300,5e6\n", "--column", "--column T=a --column p=2"),
        ("Units: degC and bar\nT,p\n26.85,50\n", "--unit", "--unit T=degC --unit p=bar"),
        ("T (deg),p\n26.85,5e6\n", "--unit", "--unit T=degC"),
        ("T,p [mPa]\n300,5\n", "--unit", "--unit p=MPa"),
        ("T,p [furlong]\n300,50\n", "--unit", "--unit p=bar"),
        ("T,p\nK,zorb\n300,50\n", "--unit", "--unit p=bar"),
        ("T,p,Unit\n300,50,zorb\n", "--unit", "--unit p=bar"),
        ("T,p [bar]\nK,MPa\n300,50\n", "--unit", "--unit p=bar"),
        ("T,p [bar],Unit\n300,50,MPa\n", "--unit", "--unit p=bar"),
        ("T,p x 10 [bar]\n300,500\n", "--unit", "--unit 'p=0.1 bar'"),
        ("T,p [thousand kPa]\n300,5\n", "--unit", "--unit 'p=1000 kPa'"),
        ("T,p\nK,kPa\n,x1000\n300,5\n", "--unit", "--unit 'p=1000 kPa'"),
        ("id,T,p\nScale,1,1000\nA,300,5000\n", "--unit", "--unit 'p=1000 Pa'"),
        ("Factor,1,1000\nid,T,p\nA,300,5000\n", "--unit", "--unit 'p=1000 Pa'"),
        ("T,p,multiplier\n300,5000,1000\n", "--unit", "--unit 'p=1000 Pa'"),
        ("T,p [bar],note\n300,49,pressure is gauge\n", "--unit p=barg", "--unit p=barg --ambient 1bar"),
        ("T,p [bar],,Pressures are gauge\n300,49\n", "--unit p=barg", "--unit p=barg --ambient 1bar"),
        ("T,p [bar]\n300,50\nT,p\n300,50\n", "--unit", "--unit p=bar"),
        ("T,p·10⁵ [Pa]\n300,50\n", "--unit", "--unit 'p=1e5 Pa'"),
        ("T,p [bar],flow,note\n300,49,2,gauge\n", "--unit p=barg", "--unit p=barg --ambient 1bar"),
        ("T,p [bar]\n300,49\n\nNote: pressures are gauge\n", "--unit p=barg", "--unit p=barg --ambient 1bar"),
        ("T,p\n26.85,5e6\n* temperatures in °C\n", "--unit T=degC", "--unit T=degC"),
    ],
)
def test_what_is_not_understood_names_the_option_that_settles_it(text, option, settled):
    assert option in batch(text, status=1).stderr
    assert batch(text, settled).column(delimiter=";" if ";" in text else ",")[0] == approx(RHO)


def test_no_other_pair_is_read_in_the_place_of_a_column_that_is_not_understood():
    with pytest.raises(FrameworkError, match="does not convert"):
        read("Temperature [K],Pressure [kg],rho\n300,50,35\n")
    assert read("Temperature [K],Pressure [mA],Pressure [K Pa],rho\n300,12,5000,35\n") == STATE


def test_a_header_may_name_the_fluid_itself():
    assert read("Water temperature [K],Steam pressure [MPa]\n300,5\n", "water") == STATE


def test_a_saturation_temperature_is_an_input_beside_q():
    assert read("T sat [K],q [%]\n150,40\n") == {"T": [150], "q": [0.4]}


def test_molar_units(methane):
    found = read("p [MPa],h [kJ/kmol]\n5,100\n")
    assert found["h"] == approx([100 / methane.molar_mass])


@pytest.mark.parametrize(
    "book",
    [
        workbook(["Temperature", "Pressure"], [26.85, 50], formats={"A2": '0.0" °C"', "B2": r"0.0\ \b\a\r"}),
        workbook(["T", "p"], [300, 5e6], formats={"B2": '0.0,," MPa"'}),
        workbook(["T [K]", "p [MPa]"], [300, 5], formats={"A2": "#,##0.00", "B2": "0.0E+00"}),
        workbook(["Inlet"], ["T [K]", "p [MPa]"], [300, 5], merged=["A1:B1"]),
        workbook(["T, K", "Pressure, bar"], [None, "drop", "inlet"], [300, 1, 50], merged=["A1:A2", "B1:C1"]),
        workbook(["Dew point", None, "Gas"], ["T [K]", "p [MPa]"] * 2, [250, 1, 300, 5], merged=["A1:B1", "C1:D1"]),
        workbook([], [None, "Report"], [], [None, "T [K]", "p [MPa]"], [None, "300", "5,0"]),
    ],
)
def test_workbooks_with_formats_and_merged_cells(book):
    assert read(book) == STATE


def test_gauge_in_a_format_a_merged_cell_or_a_comment():
    from openpyxl.comments import Comment

    commented = workbook(["T", "p [bar]"], [300, 49])
    commented.active["B1"].comment = Comment("gauge", "")
    for book in (
        commented,
        workbook(["T", "p"], [300, 49], formats={"B2": '0.0" barg"'}),
        workbook([None, "Gauge"], ["T", "dp [bar]", "p [bar]"], [300, 1, 49], merged=["B1:C1"]),
    ):
        with pytest.raises(FrameworkError, match="ambient"):
            read(book)
        assert read(book, ambient=1e5) == STATE


@pytest.mark.parametrize("code", ['0" kPa"', "#,##0,"])
def test_a_format_that_contradicts_the_header_is_refused(code):
    book = workbook(["T", "p [bar]"], [300, 50], formats={"B2": code})
    with pytest.raises(FrameworkError, match="units="):
        read(book)
    assert read(book, units={"p": "bar"}) == STATE


def test_a_hidden_column_does_not_win_by_its_name():
    book = workbook(["T", "Gas temperature", "p"], [250, 300, 5e6])
    book.active.column_dimensions["A"].hidden = True
    assert read(book) == STATE


@pytest.mark.parametrize(
    "text",
    [
        "Temperature (degC)\n26.85\n",
        "Inlet temperature\n300\n",
        "T\n300\n",
        "T, °C\n26,85\n",
        "Gas temperature, °C\n26.85\n",
        "Test report\n\nT [°C]\n26,85\n",
        "T\n°C\n26.85\n",
        "run T\n1 300\n",
        "run,T [K]\n1,300\n",
        "run;T [K]\n1;300\n",
        "run|T [K]\n1|300\n",
        "run T\nA 300\n",
        "T run\n300 A\n",
        "Inlet temperature\n26.85 °C\n",
    ],
)
def test_one_column_is_enough_beside_a_fixed_input(text):
    assert read(text, fixed={"p": 5e6}) == {"T": approx([300])}


def test_so_is_one_column_of_a_workbook():
    assert read(workbook(["Inlet temperature [°C]"], [26.85]), fixed={"p": 5e6}) == {"T": approx([300])}


def test_one_column_gains_others_and_keeps_a_bad_first_row():
    assert batch("T [°C]\n26..85\n26.85\n", "--fixed p=5MPa", 1).column() == [None, approx(RHO)]
    assert batch("T, °C\n26,85\n", "--fixed p=5MPa").column(delimiter=";") == [approx(RHO)]
