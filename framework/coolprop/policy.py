"""The points on which CoolProp's conventions and our rules part."""

from typing import NamedTuple


class Policy(NamedTuple):
    """Each field is True where CoolProp is followed.

    Attributes
    ----------
    library_equations
        A name means CoolProp's formulation, even where we have a standard.
    extrapolates
        States are given as far outside the range as CoolProp gives them, and refused where it refuses them.
    formulas_in_dome
        Inside the dome, heat capacities, Z and derivatives are those of the one-phase formulas.
    imposed_phases
        Any phase may be imposed, is reported back, and is ignored with p and h or s.
    stable_only
        An imposed phase never gives a metastable state.
    quality_codes
        Q of one phase is 10000 after some pairs, and a state on the dome to within rounding has two phases.
    normal_branch
        Of a mixture's two states with one quality, the one that is not retrograde is taken without asking.
    scales_fractions
        Fractions that nearly add up to 1 are scaled, and a lone fraction is ignored.
    lazy_outputs
        An input or a constant is given back without solving the state, and results have CoolProp's shapes.
    placeholders
        Where CoolProp gives an infinity or an empty list in place of an error, so do we.
    fixed_signatures
        There is no option `extrapolate`, so no message offers it.
    """

    library_equations: bool = False
    extrapolates: bool = False
    formulas_in_dome: bool = False
    imposed_phases: bool = False
    stable_only: bool = False
    quality_codes: bool = False
    normal_branch: bool = False
    scales_fractions: bool = False
    lazy_outputs: bool = False
    placeholders: bool = False
    fixed_signatures: bool = False

    def without_helmholtz(self) -> "Policy":
        """For a formulation that is no single Helmholtz equation, to which CoolProp is stricter."""
        return self._replace(
            extrapolates=False, formulas_in_dome=False, quality_codes=False, stable_only=self.imposed_phases
        )


OUR_RULES = Policy()
COOLPROP_RULES = Policy(**dict.fromkeys(Policy._fields, True))._replace(stable_only=False)
