"""A .FLD file: chooses among its blocks, and puts their translations together."""

import functools
import math
from collections.abc import Callable
from typing import Any

from framework.errors import FluidFileError, OutOfRangeError, StateError
from framework.hooks import ForeignFile, Remarked, Translation

from .blocks import Block, Fault, Mismatch, Untranslatable, contents_of, paragraphs, printable
from .conductivity import conductivity_of
from .corresponding import corresponding_states
from .entries import Data, exact, headed
from .equation import Equation, constants_of, equation_of, is_translatable
from .header import Header, header_of
from .ideal import ideal_terms
from .lines import melting_of, surface_tension_of
from .viscosity import viscosity_of

_CHOOSABLE = ("EOS", "ETA", "TCX", "TRN")
_READ = (*_CHOOSABLE, "AUX", "STN", "MLT")
_ANCILLARIES = ("PS", "DL", "DV")  # starting values for REFPROP's solvers, on which no result depends
_SUBJECTS = {"SBL": "the sublimation line", "DE": "the dielectric constant"}
_NAMED_REFERENCES = {"IIR": ("IIR", 273.15), "ASH": ("ASHRAE", 233.15), "NBP": ("NBP", None)}
_ATMOSPHERE = 101.325  # kPa
_THIN = 1e-20  # of the reducing density: an ideal gas to rounding


def translate(file: ForeignFile) -> Translation:
    return _Translator(file).translation()


class _Translator:
    def __init__(self, file: ForeignFile) -> None:
        self.file, self.contents = file, contents_of(file.text)
        self.notices = self.contents.notices
        self.codes = file.choice.upper().replace("+", " ").split()
        offered = [block for block in self.contents.blocks if block.kind in _CHOOSABLE]
        kinds = [next((block.kind for block in offered if block.code == code), None) for code in self.codes]
        if None in kinds or len(set(kinds)) < len(kinds):
            listed = "".join(f"\n  {block.code}  {block.title}" for block in offered)
            fault = "names two blocks of one kind" if None not in kinds else "is no choice of its blocks"
            message = f"{file.path}: {file.choice!r:.80} {fault}. It has:{listed}"
            raise FluidFileError(message, cause="unknown-formulation", input={"fluid": str(file.path)})
        self.used: list[Block] = []

    def translation(self) -> Translation:
        header, block = header_of(self.contents, self.file), self._pick("EOS")
        if block is None:
            others = ", ".join(other.code for other in self.contents.of_kind("EOS"))
            advice = f"; choose one of {others}, as in {self.file.path.name}:{others[:3]}" if others else ""
            raise Fault(self.contents.last, f"the file has no recommended equation of state, #EOS{advice}")
        try:
            equation = equation_of(block)
            ideal = self._ideal(block, equation)
        except Untranslatable as fault:
            fault.message += self._alternatives(block)
            raise
        suffixes = "".join(f"-{code}" for code in self.codes if code != block.code)
        heading = f"Translated from REFPROP's file {printable(self.file.path.name)}."
        data: Data = {"format": Remarked(1, heading), **header.identity}
        data |= {"formulation": _formulation(f"refprop-{block.code}{suffixes}"), "source": block.source, "notes": "-"}
        data |= constants_of(equation) | {"ideal": ideal, "residual": headed(equation.residual, block)}
        data["molar_mass"] = headed(data["molar_mass"], block)
        self._fix_reference(data, header, equation)

        self._add(data, "melting", self._pick("MLT"), melting_of)
        self._transport(data, equation)
        self._add(data, "surface_tension", self._pick("STN"), surface_tension_of)
        for other in self.contents.blocks:
            if other.kind not in (*_READ, *_ANCILLARIES):
                subject = _SUBJECTS.get(other.kind, "a block of an unknown kind")
                self.notices.append(f"line {other.line}: {other.name}, {subject}, is left out: it has no model here")
        data["checks"] = headed(_checks(equation), block)
        data["notes"] = self._notes(block)
        return Translation({key: value for key, value in data.items() if value}, self.notices)

    def _pick(self, kind: str) -> Block | None:
        """The chosen block of this kind, or else the recommended one."""
        blocks = self.contents.of_kind(kind)
        chosen = [block for block in blocks if block.code in self.codes and kind in _CHOOSABLE]
        # Files mark their corresponding states with @, whether or not there is anything better.
        found = chosen or [block for block in blocks if block.recommended] or (blocks if kind == "TRN" else [])
        if not found:
            if blocks and kind not in _CHOOSABLE:
                self.notices.append(f"line {blocks[0].line}: {blocks[0].name} is left out: it is not recommended")
            return None
        self.used.append(self.contents.first([block for block in found if block.recommended] or found))
        return self.used[-1]

    def _alternatives(self, block: Block) -> str:
        """A sentence that offers the blocks which could take the place of this one."""
        kinds = {"EOS": ("EOS",), "ETA": ("ETA", "TRN"), "TCX": ("TCX", "TRN")}.get(block.kind, ())
        codes = {
            other.code: None
            for other in self.contents.blocks
            if other.kind in kinds
            and (is_translatable(other) or other.code in ("VS1", "VS7", "TC1") or other.kind == "TRN")
        }
        codes.pop(block.code, None)
        return f". Try {' or '.join(f'{self.file.path.name}:{code}' for code in codes)}" if codes else ""

    def _ideal(self, block: Block, equation: Equation) -> Remarked:
        pointed = self.contents.auxiliary(equation.ideal, equation.ideal_line)
        try:
            return headed(ideal_terms(pointed, equation), pointed)
        except Untranslatable as fault:
            # A file restates its main equation's heat capacity, CPP, as a Helmholtz energy.
            restated = [x for x in self.contents.of_kind("AUX") if x.code in ("PX0", "PH0")]
            if not (restated and pointed.code == "CPP" and block.code == "FEQ"):
                raise
            self.notices.append(f"line {fault.line}: {restated[0].name} serves for {pointed.name}: {fault.message}")
            return headed(ideal_terms(restated[0], equation), restated[0])

    def _fix_reference(self, data: Data, header: Header, equation: Equation) -> None:
        """A state that the equation cannot reach leaves h and s as the ideal terms give them."""
        try:
            if header.reference in _NAMED_REFERENCES:
                name, T = _NAMED_REFERENCES[header.reference]
                if not equation.limits.T_min <= (T or equation.T_boiling) < equation.Tc:
                    self.file.load({**data, "reference": name})
                data["reference"] = name
            elif header.point:
                data["ideal"].value.append(_offset(self.file.load(data), header))
        except (OutOfRangeError, StateError):
            self.notices.append(
                f"line {header.reference_line}: the reference state {header.reference} is left out: the equation has "
                "no such state, so h and s are not those of REFPROP"
            )

    def _add(self, data: Data, key: str, block: Block | None, translate: Callable[[Block], Any]) -> None:
        """A block that the fluid can do without is left out if it does not fit, unless the user chose it."""
        if block is None:
            return
        try:
            data[key] = headed(translate(block), block)
        except (Untranslatable, Mismatch) as fault:
            if block.code in self.codes and block.kind != "TRN":
                fault.message = f"{block.name} cannot be translated: {fault.message}"
                raise
            subject = key.replace("_", " ").replace("melting", "melting line")
            advice = self._alternatives(block)
            self.notices.append(f"line {fault.line}: {block.name}, the {subject}, is left out: {fault.message}{advice}")

    def _transport(self, data: Data, equation: Equation) -> None:
        def translate(key: str, block: Block) -> Data:
            assumed: list[str] = []
            fluid = ""
            if block.kind == "TRN":
                fluid, model = corresponding_states(key, block, self.contents, equation, self.file)
            elif key == "viscosity":
                model = viscosity_of(block, self.contents, assumed)
            else:
                model = conductivity_of(block, self.contents, equation)
            if model.get("crossover", {}).get("model") == "olchowy-sengers" and "viscosity" not in data:
                raise Untranslatable(block.line, "its critical enhancement needs the viscosity")
            if fluid:
                data["reference_fluid"] = fluid
            self.notices += [f"line {block.line}: in {block.name}, {sentence}" for sentence in assumed]
            return model

        for key, kind in (("viscosity", "ETA"), ("conductivity", "TCX")):
            own = self.contents.of_kind(kind)
            by_reference = "ECS" in self.codes and not any(block.code in self.codes for block in own)
            block = (self._pick("TRN") if by_reference else None) or self._pick(kind) or self._pick("TRN")
            self._add(data, key, block, functools.partial(translate, key))
            if own and not block:
                self.notices.append(f"line {own[0].line}: {own[0].name}, the {key}, is left out: it is not recommended")

    def _notes(self, equation: Block) -> str:
        """What the file says of its equation, such as its uncertainty, and what the translation lacks."""
        unused = (block.code for block in self.contents.blocks if block.kind in _CHOOSABLE and block not in self.used)
        others = ", ".join(dict.fromkeys(unused))
        sentences = [*paragraphs(equation.lines)[1:4], *[f"The file also has {others}."] * bool(others)]
        return printable(" ".join([*sentences, *(f"At {notice}." for notice in self.notices)]))


def _formulation(text: str) -> str:
    return "".join(c for c in text.lower() if c.isalnum() or c == "-")


def _offset(fluid: Any, header: Header) -> Remarked:
    """The term that gives the real fluid (OTH) or the ideal gas (OT0) the stated h and s."""
    T, p, h, s = header.point
    if header.reference == "OTH":
        state, compression = fluid.state(T=T, p=1e3 * p, extrapolate=True), 0.0
    else:
        state = fluid.state(T=T, rho=_THIN * fluid.reducing.rho, extrapolate=True)
        compression = fluid.R * math.log(1e3 * p / state.p)
    shifts = {
        "h": exact(h - state.h * fluid.molar_mass, "J/mol"),
        "s": exact(s - (state.s - compression) * fluid.molar_mass, "J/(mol K)"),
    }
    phase = "fluid" if header.reference == "OTH" else "ideal gas"
    comment = (
        f"Line {header.reference_line}, {header.reference}: computed so that the {phase} has h = {exact(h, 'J/mol')} "
        f"and s = {exact(s, 'J/(mol K)')} at {exact(T, 'K')} and {exact(p, 'kPa')}."
    )
    return Remarked({"type": "offset", **shifts}, comment)


def _checks(equation: Equation) -> list[Data]:
    """The block's own figures catch a lost or misread term. They are rounded, as some are measured values."""
    source = "printed in the equation's block, and rounded"
    critical = {"T": exact(equation.Tc, "K"), "rho": exact(equation.rho_c, "mol/dm3")}
    checks = [{"given": critical, "expect": {"p": f"{equation.pc:.1e} kPa"}, "source": source}]
    if equation.limits.T_min <= equation.T_boiling < equation.Tc and not equation.T_boiling < equation.T_triple:
        boiling = {"p": exact(_ATMOSPHERE, "kPa"), "q": 0}
        checks.append({"given": boiling, "expect": {"T": f"{equation.T_boiling:.0f} K"}, "source": source})
    return checks
