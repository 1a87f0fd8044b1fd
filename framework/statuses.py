"""How a solver ends. Every backend uses these codes; `refusals` has the error of each."""

(
    OK,
    INVALID,  # an input that no substance admits
    TOO_COLD,
    TOO_HOT,
    TOO_DENSE,
    TOO_THIN,
    SOLID,
    UNSTABLE,
    NO_CURVE,  # extrapolated below the end of the saturation curve
    ON_LINE,
    NO_DOME,
    NO_ROOT,
    IN_GAP,
    UNSOLVED,
    BETWEEN_LINES,
    TWO_SOLUTIONS,
    THIRD_PHASE,
    FROZEN,  # a phase separates that the equation has no density for
    NO_SPLIT,
    NO_STATE,
    NOT_GAS,  # for an equation of gases only
    BOILING,  # for a model of the liquid only
    FRACTION,  # of a solution
    SUPERSATURATED,
    TOO_HUMID,
) = range(25)
