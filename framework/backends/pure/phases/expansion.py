"""Fits the saturation curve with polynomial pieces, each as accurate as the solutions that it is made from.

This is the "superancillary" of I. H. Bell and B. K. Alpert, Int. J. Thermophys. 42 (2021) 75.
"""

from collections.abc import Callable

import numpy as np
from numpy.polynomial import chebyshev

from ....compiler import WIDTH
from ....compiler.calls import Array
from ....errors import FluidFileError
from ..solvers import layout as L
from . import Critical, Region
from .coexistence import Dome, Saturated
from .critical import critical_point
from .isotherms import Isotherms

_SAMPLES = 32  # for each piece; the coefficients that are left over measure the noise
_NODES = chebyshev.chebpts1(_SAMPLES)
_TO_CHEBYSHEV = np.linalg.inv(chebyshev.chebvander(_NODES, _SAMPLES - 1))
_TO_POWERS = np.array([np.pad(chebyshev.cheb2poly(np.eye(k + 1)[k]), (0, L.DEGREE - k)) for k in range(L.DEGREE + 1)])
_PERFECT = 2e-16
_USUAL_NOISE = 1e-12  # relative; more than this, and than the solver expects, is a feature to resolve
_TERM_SIZE = 300  # the expected noise is for terms of order one, and an equation's may be far larger
_SLOPE_NOISE = 30  # the slope is a ratio of two differences across the dome, so it is the noisiest
_MAX_HALVINGS = 24
_MAX_PIECES = 4000
_EXTENSION = 0.5  # the curve is continued to this fraction of T_min, for `extrapolate`
_SLACK = 1e-6  # relative: the curve must reach this far under T_min


def survey(isotherms: Isotherms, T_min: float) -> list[Region]:
    """The regions of a fluid, coldest first."""
    with np.errstate(all="ignore"):
        critical, free = critical_point(isotherms), isotherms._replace(prescribed=None)
        T_needed = min(T_min, 0.9 * critical.T) * (1 - _SLACK)
        if isotherms.prescribed is None:
            return [_region(free, critical, T_needed, _EXTENSION * T_needed)]
        T_jump = isotherms.T_reducing
        apex = Critical(T_jump, float(isotherms.prescribed(T_jump)[0]), isotherms.rho_reducing)
        cold = _region(isotherms, apex, T_needed, _EXTENSION * T_needed)._replace(T_high=T_jump)
        hot = _region(free, critical, T_jump, T_jump)._replace(T_low=T_jump, forbidden=True)
        return [cold, hot]


def _region(isotherms: Isotherms, apex: Critical, T_needed: float, T_end: float) -> Region:
    try:
        return _region_reaching(isotherms, apex, T_needed, T_end, 0.8)
    except FluidFileError:
        return _region_reaching(isotherms, apex, T_needed, T_end, 0.5)


def _region_reaching(isotherms: Isotherms, apex: Critical, T_needed: float, T_end: float, reach: float) -> Region:
    prescribed = isotherms.prescribed is not None
    T_top = apex.T if prescribed else apex.T * (1 - L.CRITICAL_WIDTH)
    if T_needed >= T_top:
        raise FluidFileError("the equation has no loop at the reducing temperature, where its saturation curve ends")
    start = 0.999 * (1 - T_top / apex.T) ** 0.5
    dome = Dome(isotherms, apex, start, T_needed, T_end, reach)

    def columns(x: Array, found: Saturated) -> Array:
        Z = found.p / (found.vapor * isotherms.R * dome.temperature(x))
        return np.array([np.log(found.p / apex.p), found.ln_p_slope, found.liquid, Z])

    def sample(x: Array) -> tuple[Array, Array]:
        # A temperature is rounded, which near the apex moves its x by more than the solver's own error.
        found = dome.at(x.ravel())
        noise = found.noise + (0 if prescribed else 1e-16 / x.ravel())
        return columns(x.ravel(), found).reshape(-1, *x.shape), noise.reshape(x.shape)

    spans, series = _fit(sample, start, dome.x_end)
    if not prescribed:
        x, slope = start * (_NODES + 1) / 2, dome.at(np.array([start])).ln_p_slope
        same = np.ones(_SAMPLES)
        closed = Saturated(apex.p * np.exp(-slope * apex.T * x * x), slope * same, apex.rho * same, apex.rho * same, x)
        spans = np.vstack([[0, start], spans])
        series = np.concatenate([[_chebyshev(columns(x, closed))], series])

    pieces = np.zeros((len(spans), L.PIECE_ROWS, WIDTH // 2))
    pieces[:, 0, 0], pieces[:, 0, 1] = spans.mean(axis=1), 2 / (spans[:, 1] - spans[:, 0])
    pieces[:, :0:-1] = (series[..., : L.DEGREE + 1] @ _TO_POWERS).transpose(0, 2, 1)
    T_low = float(dome.temperature(dome.x_end))
    return Region(apex, T_low, np.inf, T_top, prescribed, False, spans[:, 1].copy(), pieces)


def _chebyshev(values: Array) -> Array:
    level = values.mean(axis=-1, keepdims=True)
    series = (values - level) @ _TO_CHEBYSHEV.T
    series[..., :1] += level
    return series


def _fit(sample: Callable[[Array], tuple[Array, Array]], start: float, end: float) -> tuple[Array, Array]:
    """Halve each span until what the polynomial leaves out is no larger than the noise."""
    edges = np.geomspace(start, end, 12) if start else np.linspace(0, end, 12)
    spans = np.column_stack([edges[:-1], edges[1:]])
    kept_spans, kept_series = [], []
    for _ in range(_MAX_HALVINGS):
        values, expected = sample(spans.mean(axis=1, keepdims=True) + np.diff(spans) / 2 * _NODES)
        if not np.isfinite(expected).all() or len(spans) > _MAX_PIECES:
            break
        series = _chebyshev(values).transpose(1, 0, 2)
        scale = abs(series[..., 0])
        scale[:, L.LN_P] += 1
        dropped = abs(series[..., L.DEGREE + 1 : L.DEGREE + 4]).max(axis=-1) / scale
        noise = abs(series[..., -12:]).max(axis=-1) / scale
        allowed = _USUAL_NOISE + _TERM_SIZE * expected.max(axis=1, keepdims=True)
        allowed = allowed * np.where(np.arange(scale.shape[1]) == L.LN_P_SLOPE, _SLOPE_NOISE, 1)
        done = ((dropped <= 2 * noise + _PERFECT) & (noise < allowed)).all(axis=1)
        kept_spans.append(spans[done])
        kept_series.append(series[done])
        if done.all():
            spans, series = np.concatenate(kept_spans), np.concatenate(kept_series)
            order = np.argsort(spans[:, 0])
            return spans[order], series[order]
        left, right = spans[~done].T
        spans = np.column_stack([np.r_[left, (left + right) / 2], np.r_[(left + right) / 2, right]])
    bad = spans[np.argmax(expected.max(axis=1)) if len(spans) == len(expected) else 0].mean()
    raise FluidFileError(
        f"the saturation curve is not smooth near {1 - bad * bad:.8g} of the critical temperature; "
        "check the residual terms for a wrong digit or a lost sign"
    )
