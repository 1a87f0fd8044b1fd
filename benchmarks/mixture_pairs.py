"""Every pair of the multi-fluid model against CoolProp's: the same pressure, or a refusal for a known reason."""

import sys
from collections import Counter

import CoolProp.CoolProp as coolprop

import framework

TOLERANCE = 1e-8
NOT_SHIPPED = "Ethanol-Water"


def verdict(numbers):
    try:
        peer = coolprop.AbstractState("HEOS", "&".join(numbers))
    except ValueError:
        return "unknown to CoolProp itself"
    try:
        mixture = framework.mixture(dict(zip(numbers, (0.3, 0.7), strict=True)), model="multi-fluid")
    except framework.FluidFileError as error:
        weighted = peer.get_binary_interaction_double(0, 1, "Fij") != 0
        if weighted and coolprop.get_mixture_binary_pair_data(*numbers, "function").endswith(NOT_SHIPPED):
            return "refused for want of a departure function"
        return "refused, since one is pseudo-pure" if error.cause == "not-pure" else f"FAILED: {error}"
    peer.set_mole_fractions([0.3, 0.7])
    peer.specify_phase(coolprop.iphase_gas)
    T, rho = 1.5 * peer.T_reducing(), 0.6 * peer.rhomolar_reducing()
    peer.update(coolprop.DmolarT_INPUTS, rho, T)
    miss = abs(mixture.state(T, peer.p(), phase="vapor", extrapolate=True, on_error="nan").molar.rho / rho - 1)
    return "agree" if miss < TOLERANCE else f"FAILED: {mixture.label} is off by {miss:.2g}"


def main():
    listed = coolprop.get_global_param_string("mixture_binary_pairs_list").split(",")
    verdicts = Counter(verdict(pair.split("&")) for pair in listed)
    for words, number in verdicts.most_common():
        print(number, words)
    return any(words.startswith("FAILED") for words in verdicts)


if __name__ == "__main__":
    sys.exit(main())
