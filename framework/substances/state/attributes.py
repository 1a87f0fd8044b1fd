"""A documented attribute for each computed row of `quantities.properties`, so that editors and mypy see them."""

from collections.abc import Callable

from ...quantities.numbers import Value
from .humidity import Humidity, read_as


class Attributes(Humidity):
    """The computed properties of a State."""

    __slots__ = ()

    def _read(self, name: str) -> Value:
        raise NotImplementedError

    @property
    def h(self) -> Value:
        """Enthalpy, J/kg."""
        return self._read("h")

    @property
    def s(self) -> Value:
        """Entropy, J/(kg K)."""
        return self._read("s")

    @property
    def u(self) -> Value:
        """Internal energy, J/kg."""
        return self._read("u")

    @property
    def g(self) -> Value:
        """Gibbs energy, J/kg."""
        return self._read("g")

    @property
    def cv(self) -> Value:
        """Isochoric heat capacity, J/(kg K)."""
        return self._read("cv")

    @property
    def cp(self) -> Value:
        """Isobaric heat capacity, J/(kg K)."""
        return self._read("cp")

    @property
    def w(self) -> Value:
        """Speed of sound, m/s."""
        return self._read("w")

    @property
    def Z(self) -> Value:
        """Compressibility factor, p / (rho R T)."""
        return self._read("Z")

    @property
    def joule_thomson(self) -> Value:
        """Joule-Thomson coefficient (∂T/∂p) at constant h, K/Pa."""
        return self._read("joule_thomson")

    @property
    def compressibility(self) -> Value:
        """Isothermal compressibility (∂rho/∂p) / rho, 1/Pa."""
        return self._read("compressibility")

    @property
    def expansivity(self) -> Value:
        """Isobaric expansivity −(∂rho/∂T) / rho, 1/K."""
        return self._read("expansivity")

    @property
    def isentropic_exponent(self) -> Value:
        """Isentropic exponent, rho w² / p."""
        return self._read("isentropic_exponent")

    @property
    def fugacity_coefficient(self) -> Value:
        """Fugacity over pressure."""
        return self._read("fugacity_coefficient")

    @property
    def gruneisen(self) -> Value:
        """Grüneisen parameter, (∂p/∂u) at constant rho, over rho."""
        return self._read("gruneisen")

    @property
    def phase_identification(self) -> Value:
        """Phase identification parameter of Venkatarathnam and Oellrich: above 1 in a liquid, and below in a vapour."""
        return self._read("phase_identification")

    @property
    def viscosity(self) -> Value:
        """Dynamic viscosity, Pa s."""
        return self._read("viscosity")

    @property
    def conductivity(self) -> Value:
        """Thermal conductivity, W/(m K)."""
        return self._read("conductivity")

    @property
    def surface_tension(self) -> Value:
        """Surface tension, N/m, where `q` is a number."""
        return self._read("surface_tension")

    @property
    def kinematic_viscosity(self) -> Value:
        """viscosity / rho, m²/s."""
        return self._read("kinematic_viscosity")

    @property
    def diffusivity(self) -> Value:
        """Thermal diffusivity, conductivity / (rho cp), m²/s."""
        return self._read("diffusivity")

    @property
    def prandtl(self) -> Value:
        """Prandtl number, viscosity cp / conductivity."""
        return self._read("prandtl")

    @property
    def cp0(self) -> Value:
        """Isobaric heat capacity of the ideal gas at this temperature, J/(kg K)."""
        return self._read("cp0")

    @property
    def second_virial(self) -> Value:
        """B in Z = 1 + B rho + C rho² + ..., at this temperature, m³/kg."""
        return self._read("second_virial")

    @property
    def third_virial(self) -> Value:
        """C in Z = 1 + B rho + C rho² + ..., at this temperature, m⁶/kg²."""
        return self._read("third_virial")

    @property
    def A0(self) -> Value:
        """δ α_δ, where α is the residual F/(RT) and a subscript is a derivative."""
        return self._read("A0")

    @property
    def A1(self) -> Value:
        """2 δ α_δ + δ² α_δδ."""
        return self._read("A1")

    @property
    def A2(self) -> Value:
        """δ α_δ − δ τ α_δτ."""
        return self._read("A2")

    @property
    def A3(self) -> Value:
        """δ α_δ + τ α_τ."""
        return self._read("A3")

    @property
    def A4(self) -> Value:
        """τ α_τ − α."""
        return self._read("A4")

    @property
    def A5(self) -> Value:
        """−τ² α_ττ."""
        return self._read("A5")


class Molar:
    """A state's properties per mole: mol/m³, J/mol and J/(mol K)."""

    __slots__ = ("_read", "_state")

    def __init__(self, state: Attributes, read: Callable[[str], Value]) -> None:
        self._state, self._read = state, read

    def __reduce__(self) -> tuple[object, ...]:
        return getattr, (self._state, "molar")

    def __repr__(self) -> str:
        return f"{self._state!r}.molar"

    rho = read_as("rho", "Density, mol/m³.")
    h = read_as("h", "Enthalpy, J/mol.")
    s = read_as("s", "Entropy, J/(mol K).")
    u = read_as("u", "Internal energy, J/mol.")
    g = read_as("g", "Gibbs energy, J/mol.")
    cv = read_as("cv", "Isochoric heat capacity, J/(mol K).")
    cp = read_as("cp", "Isobaric heat capacity, J/(mol K).")
    q = read_as("q", "The fraction of vapour by moles.")
    cp0 = read_as("cp0", "Isobaric heat capacity of the ideal gas, J/(mol K).")
