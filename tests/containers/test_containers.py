"""pint, pandas, xarray, Dask and masked arrays, in and out."""

import pickle

import dask
import dask.array as da
import numpy as np
import pandas as pd
import pint
import pytest
import xarray as xr
from numpy.testing import assert_allclose, assert_array_equal
from support import edited, python

import framework
from framework.backends.pure.backend import PureBackend

RHO = 34.9717137821  # methane at 300 K and 5 MPa
units = pint.UnitRegistry()
Q = units.Quantity


def test_quantities_come_back_in_the_users_registry(methane):
    state = methane.state(Q(26.85, "degC"), Q(50, "bar"))
    assert (state.rho + Q(0, "g/l")).m_as("g/l") == pytest.approx(RHO)
    assert state.derivative("h", "T", "p").m_as("J/kg/K") == pytest.approx(state.cp.magnitude)
    assert state.uncertainty("rho", T=Q(0.1, "degC"), p=Q(0.3, "bar")).m_as("kg/m^3") == pytest.approx(0.2274, abs=1e-4)
    assert methane.state(300, rho=state.molar.rho).p.m_as("MPa") == pytest.approx(5)
    assert methane.saturation(T=Q([150], "K")).liquid.rho.m_as("kg/m^3") == pytest.approx([357.898453])
    assert pickle.loads(pickle.dumps(state)).rho.magnitude == state.rho.magnitude
    assert state.phase == "supercritical" and "T=300 K" in repr(state)


@pytest.mark.parametrize("T", [Q(300, "m"), [Q(300, "K"), Q(20, "degC")], Q(300, "delta_degC")])
def test_a_unit_is_never_dropped(methane, T):
    with pytest.raises(framework.StateError, match="T "):
        methane.state(T, 1e6)


def test_series_are_aligned_and_missing_values_stay_missing(methane):
    T, p = pd.Series([300, 320, pd.NA], list("abc"), "Int64"), pd.Series([1e6, 5e6, 1e6], list("cad"))
    state = methane.state(T, p)
    pd.testing.assert_series_equal(state.rho, pd.Series([RHO, np.nan, np.nan, np.nan], list("abcd"), name="rho"))
    assert state.to_frame().loc["a", "phase"] == "supercritical"
    assert state.uncertainty("rho", T=pd.Series({"a": 0.1}), p=3e4)["a"] == pytest.approx(0.2274, abs=1e-4)
    assert methane.state(pd.DataFrame({"x": [300.0]}), 5e6).rho.loc[0, "x"] == pytest.approx(RHO)


def test_frames_and_dictionaries(methane):
    frame = methane.state([150, 300], rho=[100, RHO]).to_frame()
    assert frame["phase"].tolist() == ["two-phase", "supercritical"] and np.isnan(frame["cp"][0])
    assert methane.state(300, 5e6).to_frame(["rho"]).shape == (1, 1)
    assert methane.state(300, 5e6).to_dict(["rho"]) == {"rho": pytest.approx(RHO)}


def test_data_arrays_broadcast_by_name_and_their_unit_attribute_counts(methane):
    T = xr.DataArray([26.85, 50], {"x": [1, 2]}, attrs={"units": "degC"})
    with pytest.warns(UserWarning, match="converted from degC"):
        state = methane.state(T, xr.DataArray([5e6, 1e6, 2e6], {"y": list("abc")}))
    assert state.rho.dims == ("x", "y") and state.rho.attrs == {"units": "kg/m3"}
    assert state.rho.sel(x=1, y="a") == pytest.approx(RHO)
    assert state.to_frame().loc[(1, "a"), "rho"] == pytest.approx(RHO)


def test_a_masked_point_is_not_computed(methane):
    rho = methane.state(np.ma.array([300, -999], mask=[0, 1]), 5e6).rho
    assert rho.mask.tolist() == [False, True] and rho[0] == pytest.approx(RHO)


def test_dask_stays_lazy_and_solves_each_state_once(methane, monkeypatch):
    solved, solve = [], PureBackend.solve
    monkeypatch.setattr(
        PureBackend, "solve", lambda self, pair, a, *rest: solved.append(np.size(a[0])) or solve(self, pair, a, *rest)
    )
    T = np.linspace(200, 400, 100)
    state = methane.state(xr.DataArray(da.from_array(T, 30), dims="x"), 5e6)
    results = [state.rho, state.h, state.cp, state.phase, state.derivative("h", "T", "p")]
    assert all(isinstance(result.data, da.Array) for result in results) and "not yet" in repr(state) and not solved
    rho, *_ = dask.compute(*results, scheduler="synchronous")
    assert sum(solved) == 100
    assert_array_equal(rho, methane.state(T, 5e6).rho)


def test_lazy_results_of_different_fluids_do_not_mix(methane, ethane):
    T = da.from_array(np.array([[150.0, 160.0]]), 1)
    lines = [fluid.saturation(T=T) for fluid in (methane, ethane)]
    found = dask.compute(*(line.liquid.uncertainty("rho") for line in lines))
    assert_allclose(found, [fluid.saturation(T=T.compute()).liquid.uncertainty("rho") for fluid in (methane, ethane)])


def test_a_users_file_works_on_worker_processes_that_do_not_have_it(tmp_path):
    code = f"""
import os, dask.array as da, distributed, framework
fluid = framework.load({str(edited())!r})
os.remove("edited.yaml")
os.environ["FRAMEWORK_CACHE"] = {str(tmp_path / "empty")!r}
options = dict(n_workers=2, threads_per_worker=1, processes=True, host="127.0.0.1", dashboard_address="127.0.0.1:0")
with distributed.LocalCluster(**options) as cluster, distributed.Client(cluster):
    print(fluid.state(da.full(1000, 300.0, chunks=100), 1e6).rho.mean().compute())
"""
    assert float(python(code).stdout) == pytest.approx(783.5542, abs=1e-4)
    assert list((tmp_path / "empty/entries").glob("fluid-*"))
