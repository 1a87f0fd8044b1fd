"""Phase stability by teqp's GERG-2008, with no code of ours: densities, trial phases and a multiphase flash."""

import numpy as np
import teqp

R = 8.314472
SUBSTITUTIONS = 40


class Peer:
    def __init__(self, mixture):
        names = [part.substance.replace("-", "") for part in mixture.components]
        names = [f"n-{name[1:]}" if name[0] == "n" and name != "nitrogen" else name for name in names]
        self.model = teqp.make_model({"kind": "GERG2008resid", "model": {"names": names}})
        self.Tc = np.array([part.T_reducing for part in mixture.components])
        self.count, self.water = len(names), names.index("water") if "water" in names else None

    def density(self, T, p, x, liquid):
        """Newton's method in short steps from the end of a branch; None if the branch ends first."""
        scale = self.model.get_reducing_density(x)
        cold = self.model.get_reducing_temperature(x) > 0.9 * T
        rho, before = (4.2 * scale if liquid else min(p / (R * T), 0.05 * scale)), None
        for _ in range(200):
            _, a1, a2 = self.model.get_Ar02n(T, rho, x)
            excess, slope = rho * (1 + a1) - p / (R * T), 1 + 2 * a1 + a2
            if not slope > 0 or (before and (excess - before[1]) * (rho - before[0]) < -1e-9 * rho * rho):
                return None
            if abs(excess / slope) < 1e-9 * rho:
                return rho - excess / slope
            longest = (0.1 if cold else 0.5) * scale
            before, rho = (rho, excess), rho - max(-longest, min(excess / slope, longest, 0.5 * rho))
        return None

    def ln_phi(self, T, p, x, rho):
        return self.model.build_Psir_gradient_autodiff(T, rho * x) / (R * T) - np.log(p / (rho * R * T))

    def on_branch(self, T, p, x, liquid):
        rho = self.density(T, p, x, liquid)
        return None if rho is None else self.ln_phi(T, p, x, rho)

    def lowest(self, T, p, plane, feed, random_starts=0):
        """The least distance from a plane of ln(f/p), with that phase's x and branch."""
        pure = np.eye(self.count)
        starts = [(x + 1e-9, True) for x in pure] + [(feed, True), (feed, False), (np.exp(plane - plane.max()), False)]
        starts += [(0.7 * x + 0.3 * feed, True) for x in pure[np.argsort(plane - np.log(feed))[:2]]]
        if self.water is not None and T < 320:
            starts += [(0.7 * pure[self.water] + 0.3 * x, True) for x in pure]
        starts += [(x, True) for x in np.random.default_rng(0).dirichlet(np.full(self.count, 0.4), random_starts)]
        starts += [(feed * np.exp(lean * self.Tc / T), True) for lean in (-0.5, 0.3, 1, 3) * bool(random_starts)]
        best = (0.0, None, None)
        for x, liquid in starts:
            last, stride = np.inf, 0.3 if random_starts else 1.0
            for _ in range(SUBSTITUTIONS * (10 if random_starts else 1)):
                x = np.maximum(x / x.sum(), 1e-100)
                if (ln_phi := self.on_branch(T, p, x, liquid)) is None:
                    break
                gaps = np.log(x) + ln_phi - plane
                distance = x @ gaps
                best = min(best, (distance, x, liquid), key=lambda found: found[0])
                if abs(distance - last) < 1e-3 * stride * abs(distance) + (1e-12 if random_starts else 1e-9):
                    break
                # Where components attract each other strongly, full steps swing to and fro.
                stride *= 0.5 if distance > last else 1.0
                ln_x, last = np.log(x) - stride * gaps, distance
                x = np.exp(ln_x - ln_x.max())
        return best

    def distance(self, state):
        """How far a phase lies below the plane of one of our states."""
        sides = [state] if state.q != state.q else [state.liquid, state.vapor]
        x = np.array([list(side.composition.values()) for side in sides]).clip(1e-300)
        planes = [
            np.log(y) + self.ln_phi(state.T, state.p, y, side.molar.rho) for y, side in zip(x, sides, strict=True)
        ]
        plane = np.choose(x.argmax(axis=0), planes)
        return self.lowest(state.T, state.p, plane, np.array(list(state.composition.values())))[0]

    def phases(self, T, p, feed):
        """The number of phases at equilibrium, by Michelsen's substitution; None if it does not settle."""
        roots = [
            (ln_phi, liquid) for liquid in (False, True) if (ln_phi := self.on_branch(T, p, feed, liquid)) is not None
        ]
        if not roots:
            return None
        phases, shares = [min(roots, key=lambda root: feed @ root[0])], np.ones(1)
        for _ in range(6):
            for _ in range(300):
                ln_phi = np.array([phase[0] for phase in phases])
                weights = np.exp(ln_phi.min(axis=0) - ln_phi)
                shares = _shares(feed, weights, shares)
                x = np.maximum(feed * weights / (shares @ weights), 1e-100)
                x /= x.sum(axis=1, keepdims=True)
                phases = [(self.on_branch(T, p, y, liquid), liquid) for y, (_, liquid) in zip(x, phases, strict=True)]
                if any(phase[0] is None for phase in phases):
                    return None
                if (x * abs(np.array([phase[0] for phase in phases]) - ln_phi)).max() < 1e-10:
                    break
            else:
                return None
            plane = np.log(feed / (shares @ weights)) + ln_phi.min(axis=0)
            kept = [k for k in range(len(x)) if shares[k] > 0]
            distance, y, liquid = self.lowest(T, p, plane, feed)
            if distance > -1e-8 and len(kept) < 3:
                distance, y, liquid = self.lowest(T, p, plane, feed, 40)
            if distance > -1e-8:
                return len(kept)
            phases, shares = (
                [*(phases[k] for k in kept), (self.on_branch(T, p, y, liquid), liquid)],
                np.r_[shares[kept], 0],
            )
        return None


def _shares(feed, weights, shares):
    """Minimises Michelsen's convex function of the phases' shares, none of which may be negative."""
    shares = np.maximum(shares, 1e-12)
    for _ in range(200):
        ratios = weights / np.maximum(shares @ weights, 1e-140)
        gradient = 1 - ratios @ feed
        free = (shares > 0) | (gradient < 0)
        if abs(gradient[free]).max() < 1e-12:
            break
        hessian, step = (ratios[free] * feed) @ ratios[free].T, np.zeros(shares.size)
        step[free] = -np.linalg.solve(hessian + np.diag(1e-12 * hessian.diagonal() + 1e-30), gradient[free])
        step[(shares == 0) & (step < 0)] = 0
        room = np.divide(shares, -step, out=np.full(step.size, np.inf), where=step < 0)
        ahead = np.where(room <= min(room.min(), 1), 0, shares + min(room.min(), 1) * step)
        # A phase that alone holds a component must not vanish.
        shares = ahead if (ahead @ weights > 0.01 * (shares @ weights)).all() else 0.1 * shares + 0.9 * ahead
    return shares
