"""One state from plain numbers, with no array made: for a short cut from Python, and as the kernels of a chain.

It gives jobs of one state to the same machine code that serves arrays, so the results have the same bits.
"""

import math
from typing import Any

from ....compiler import MAX_COLUMNS, WIDTH, memory
from ....compiler.assembly import Code
from ....compiler.drivers import bytes_contents, plain_number, tuple_of
from ....compiler.lanes import (
    Pointer,
    Primitive,
    call,
    compiled,
    exp,
    external,
    full,
    inlined,
    integer_at,
    lane,
    load,
    scratch,
    shifted,
    store,
    table_at,
)
from ....compiler.values import INT, POINTER, convert
from ....quantities import identities
from ..solvers import formulas
from ..solvers import layout as L
from ..transport.interpreter import run
from ..transport.steps import STATE
from . import layout as S
from .layout import Single, Task, Transport

_TABLE, _TYPES = range(2)  # the record of a function for Python
_OUT = len(S.PACKED)
_CV = S.POINT.index("cv")

_acquire = external("PyThread_acquire_lock", "c_int", "int", "c_int")
_release = external("PyThread_release_lock", "None", "int")
_numbers, _packs = scratch(_OUT), scratch(MAX_COLUMNS)
_between, _smoothed, _Z = inlined(formulas.between), inlined(formulas.smoothed), inlined(identities.Z)
_reduced, _dilute = inlined(formulas.reduced_derivatives), inlined(formulas.dilute)
_of_one_phase, _slope_of_h = inlined(formulas.of_one_phase), inlined(formulas.slope_of_h)


def _write_entry(code: Code, address: Any, job: Any, w: Any) -> Any:
    target = code.pure(f"inttoptr {convert(code, address, INT)} to ptr")
    return memory.c_call(code, target, INT, (INT, POINTER, INT, INT), (job, w, 0, 1))


_enter = Primitive(_write_entry, inline=True)  # an entry has other arguments than a kernel


@inlined
def _borrow(t: Single, first: int) -> int:
    """The number of a free area; if there is none, it waits for the first."""
    for step in range(t.count):
        k = first + step - (t.count if first + step >= t.count else 0)
        if _acquire(t.locks[k], 0):
            return k
    _acquire(t.locks[first], 1)
    return first


@inlined
def _area(t: Single, k: int) -> Pointer:
    return shifted(t.areas, k * t.stride)


@inlined
def _do(t: Single, task: Task, k: int) -> int:
    return _enter(task.code, task.jobs[k], shifted(_area(t, k), S.WORK))


@inlined
def _set(t: Single, k: int, x: Pointer, first: float, second: float) -> Pointer:
    """Write a job's inputs. Gives its results."""
    area = _area(t, k)
    area[S.OWNER], area[S.FIRST], area[S.SECOND] = 0.0, first, second
    for i in range(t.components):
        area[S.FRACTIONS + i] = x[i]
    return shifted(area, S.RESULTS)


@inlined
def _side(t: Single, split: Pointer, side: int) -> tuple[Pointer, float, float]:
    """The fractions of the liquid or the vapour, its density per mass, and its molar mass."""
    x, mass = shifted(split, L.PHASE_FRACTIONS + side * t.components), 0.0
    for i in range(t.components):
        mass += t.masses[i] * x[i]
    return x, split[L.LIQUID_RHO + side] * mass, mass


@compiled
def _solve(t: Single, a: float, b: float, out: Pointer) -> None:
    """Write the POINT, and its split if q is a number."""
    # An area keeps the last line that was traced in it, so the bubble and the dew line have one each.
    k = _borrow(t, (1 if b == 0.0 else 2 if b == 1.0 else 3) if t.by_quality else 0)
    area, composed, left = _area(t, k), _area(t, k)[S.OWNER] == t.owner, True
    found = _set(t, k, t.x, a - t.shifts[0], b - t.shifts[1])
    if t.direct:
        left = (_do(t, t.composed, k) if composed else _do(t, t.densities, k)) != 0
    if left:
        _do(t, t.solver, k)
    else:
        area[S.OWNER] = t.owner
    for j in range(len(S.POINT)):
        out[j] = found[j]
    T, rho, q, split = out[L.OUT_T], out[L.OUT_RHO], out[L.OUT_Q], shifted(out, len(S.POINT))
    if left:
        for j in range(L.PHASE_FRACTIONS + 2 * t.components):
            split[j] = area[S.SPLIT + j] if q == q else 0.0
    if 0.0 < q < 1.0:
        for side in range(2):
            x, own_rho, _ = _side(t, split, side)
            _set(t, k, x, T, own_rho)
            _do(t, t.caloric, k)
            for j in range(2):
                out[L.OUT_CALORIC + j] = _between(out[L.OUT_CALORIC + j], found[j], q) if side else found[j]
        for j in range(_CV, len(S.POINT)):
            out[j] = L.NAN
    elif left and (not t.direct or math.isnan(out[L.OUT_CALORIC])):
        _set(t, k, t.x, T, rho)
        _do(t, t.caloric, k)
        for j in range(L.OUT_CALORIC, len(S.POINT)):
            out[j] = found[j - L.OUT_CALORIC]
    _release(t.locks[k])
    for j, offset in enumerate(t.offsets):
        out[L.OUT_CALORIC + j] += offset


def from_python(record_bytes: int, arguments: Pointer, count: int) -> int:
    """A CPython fast-call function from two inputs to a point; an empty tuple unless they are plain numbers."""
    record, out = bytes_contents(record_bytes), _numbers()
    (plain, a), (also, b) = (plain_number(shifted(record, _TYPES), integer_at(arguments, k)) for k in (0, 1))
    if not (plain and also):
        return tuple_of(out, 0, 1)
    t = table_at(integer_at(record, _TABLE), Single)
    _solve(t, a, b, out)
    return tuple_of(out, t.size if out[L.OUT_Q] == out[L.OUT_Q] else len(S.POINT), 1)


def solve(t: Single, inputs: int, io: Pointer) -> None:
    """The first kernel of a chain, with so many inputs. The others start from what it writes: PACKED."""
    out, point = _numbers(), shifted(io, inputs * WIDTH)
    _solve(t, io[0], io[WIDTH], out)
    for j in range(len(S.POINT)):
        store(point, j, full(out[j]))
    for j in range(t.size - len(S.POINT) if out[L.OUT_Q] == out[L.OUT_Q] else 0):
        point[len(S.POINT) * WIDTH + j] = out[len(S.POINT) + j]


@inlined
def _point(io: Pointer) -> tuple[float, ...]:
    """T, p, rho and q, and the density if it is that of one phase."""
    T, p, rho, q = [io[k * WIDTH] for k in range(4)]
    return T, p, rho, q, L.NAN if 0.0 < q < 1.0 else rho


@inlined
def _split(io: Pointer) -> Pointer:
    return shifted(io, len(S.POINT) * WIDTH)


@compiled
def _orders(t: Single, T: float, rho: float) -> list[float]:
    k = _borrow(t, 0)
    found = _set(t, k, t.x, T, rho)
    _do(t, t.derivatives, k)
    values = [found[j] for j in range(len(L.ORDERS) + 3)]
    _release(t.locks[k])
    return values


@inlined
def _write(io: Pointer, values: Any) -> None:
    for j, value in enumerate(values):
        store(io, _OUT + j, full(value))


def reduced_derivatives(t: Single, option: int, io: Pointer) -> None:
    """A0 to A5, and the fugacity coefficient."""
    T, p, rho, _, alone = _point(io)
    a = _orders(t, T, alone)[: len(L.ORDERS)]
    _write(io, (*_reduced(*a), lane(exp(full(a[0] + a[1])), 0) / _Z(p, rho, t.R / t.mass, T)))


def exponentiate(table: Pointer, option: int, io: Pointer) -> None:
    """For arrays, since NumPy's has other bits."""
    store(io, 1, exp(load(io, 0)))


def dilute(t: Single, option: int, io: Pointer) -> None:
    a = _orders(t, io[0], formulas.THIN)
    _write(io, _dilute(a[1], a[2], a[-1], t.R, t.mass))


def jacobian(t: Single, option: int, io: Pointer) -> None:
    """See `derived_layout.JACOBIAN`."""
    (T, p, rho, q, alone), R = _point(io), t.R / t.mass
    q_T = q_rho = L.NAN
    if 0.0 < q < 1.0:
        k = _borrow(t, 0)
        found = _set(t, k, t.x, T, p)
        for j in range(t.size - len(S.POINT)):
            _area(t, k)[S.SPLIT + j] = _split(io)[j]
        _do(t, t.split_slopes, k)
        p_T, p_rho, s_T, s_rho = p * found[0], p * found[3], found[1] / t.mass, found[4] / t.mass
        q_T, q_rho = found[2], found[5]
        _release(t.locks[k])
    else:
        A = _reduced(*_orders(t, T, alone)[: len(L.ORDERS)])
        p_T, p_rho, s_T, s_rho = _of_one_phase(T, rho, R, A[1], A[2], io[_CV * WIDTH])
    h_T, h_rho = _slope_of_h(T, rho, p_T, s_T), _slope_of_h(T, rho, p_rho, s_rho)
    values = (T, p, rho, q, io[L.OUT_CALORIC * WIDTH], io[(L.OUT_CALORIC + 1) * WIDTH], R)
    _write(io, (*values, T, 0.0, p_T, p_rho, 0.0, rho, h_T, h_rho, s_T, s_rho, q_T, q_rho))


@inlined
def _step(u: float, ends: tuple[float, float]) -> float:
    share = (u - ends[0]) / (ends[1] - ends[0])
    return _smoothed(min(share, 1.0) if share > 0.0 else 0.0)


def transport(model: Transport, of_surface: int, io: Pointer) -> None:
    """As `transport_states.values`."""
    t, (T, _, _, q, rho) = model.single, _point(io)
    if q != q if of_surface else rho != rho:
        _write(io, (L.NAN,))
        return
    x, y, mass, rho_vapor = t.x, t.x, t.mass, L.NAN
    if of_surface:
        (x, rho, mass), (y, rho_vapor, vapor_mass) = _side(t, _split(io), 0), _side(t, _split(io), 1)
        rho_vapor /= vapor_mass
    A = _reduced(*_orders(t, T, rho)[: len(L.ORDERS)])
    k = _borrow(t, 0)
    found, work, rho = _set(t, k, x, 1.0, 1.0), shifted(model.works, k * model.stride), rho / mass
    _do(t, t.reducing, k)
    given = T, rho, found[0], found[1] / mass, A[3] - A[0] - A[4], *A[:3], io[_CV * WIDTH] * mass / t.R, rho_vapor
    for j, value in enumerate(given):
        if model.slots[j] >= 0:
            store(work, model.slots[j], full(value))
    for j, fractions in enumerate((x, y), len(STATE)):
        for i in range(t.components if model.slots[j] >= 0 else 0):
            store(work, model.slots[j] + i, full(fractions[i]))
    run(model.calls, work)
    mixed, packs = work[model.calls.result * WIDTH], _packs()
    _release(t.locks[k])
    for own in model.own:
        if x[own.place] > formulas.NEARLY_PURE:
            for j, value in enumerate((T, L.NAN, rho * own.mass, own.q)):
                store(packs, j, full(value))
            call(own.kernel.code, own.kernel.table, own.kernel.option, packs)
            pure = packs[own.kernel.first * WIDTH]
            weight = _step(x[own.place], (formulas.NEARLY_PURE, 1.0)) * _step(pure / mixed, formulas.UNLIKE)
            weight *= _step(min(T / own.T_min, own.T_max / T), formulas.WITHIN)
            mixed = weight * pure + (1.0 - weight) * mixed if weight > 0.0 else mixed
    _write(io, (mixed if (mixed > 0.0 or (of_surface != 0 and mixed == 0.0)) and mixed < math.inf else L.NAN,))
