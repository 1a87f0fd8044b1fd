"""The Fortran module and the Modelica package, which call the C."""

from ...quantities.properties import SI
from . import manual
from .request import Request

_FORTRAN_FUNCTION = """\
    ! {meanings}
    function {own}({inputs}, out) result(status) &
        bind(c, name="{own}")
      import :: c_double, c_int
      real(c_double), value :: {inputs}
      real(c_double), intent(out) :: out({size})
      integer(c_int) :: status
    end function"""

_MODELICA_FUNCTIONS = """\
  function {short} "The properties at {inputs}; a refused state fails an assertion"
{given}
    output Properties properties;
  protected
    Integer status;
    Real out[{size}];
  algorithm
    (status, out) := try_{short}({inputs});
    assert(status == 0, "{own}: " + message(status));
    properties := Properties({fields});
  end {short};

  pure function try_{short} "The C function itself: 0, or a status and NaNs"
{given}
    output Integer status;
    output Real out[{size}];
    external "C" status = {own}({inputs}, out)
      {include};
  end try_{short};"""


def fortran(request: Request) -> dict[str, str]:
    name, outputs, statuses = request.name, request.outputs, manual.status_rows(request)
    places = [f"{name}_out_{x} = {k}  ! {manual.meaning(x)}" for k, x in enumerate(outputs, 1)]
    declarations = (
        _FORTRAN_FUNCTION.format(
            meanings="; ".join(f"{x}: {manual.meaning(x)}" for x in function.inputs),
            own=request.name_of(function),
            inputs=", ".join(function.inputs),
            size=len(outputs),
        )
        for function in request.functions
    )
    return {
        "heading": manual.heading(request, "! "),
        "places": "\n".join(f"  integer, parameter :: {x}" for x in (*places, f"{name}_outputs = {len(outputs)}")),
        "statuses": "\n".join(f"  integer, parameter :: {name}_{word.lower()} = {x}" for word, x, _ in statuses),
        "declarations": "\n\n".join(declarations),
        "longest": str(1 + max(len(words) for *_, words in statuses)),
    }


def _real(name: str) -> str:
    return f'Real {name}(unit = "{SI[name].replace(" ", ".") or 1}") "{manual.meaning(name).partition(",")[0]}";'


def modelica(request: Request) -> dict[str, str]:
    name, size = request.name, len(request.outputs)
    # A tool may include the file in several of its own, so its functions are static there.
    lines = f'#ifndef {name.upper()}_API\\n#define {name.upper()}_API static\\n#endif\\n#include \\"{name}.c\\"'
    include = f'annotation(Include = "{lines}",\n        IncludeDirectory = "modelica://{name}/")'
    declarations = (
        _MODELICA_FUNCTIONS.format(
            short="_".join(function.inputs),
            own=request.name_of(function),
            inputs=", ".join(function.inputs),
            given="\n".join(f"    input {_real(x)}" for x in function.inputs),
            fields=", ".join(f"out[{k + 1}]" for k in range(size)),
            size=size,
            include=include,
        )
        for function in request.functions
    )
    return {
        "heading": manual.heading(request),
        "fields": "\n".join(f"    {_real(x)}" for x in request.outputs),
        "include": include,
        "declarations": "\n\n".join(declarations),
    }
