"""`framework warm`."""

from support import ACETONE, command, python

USES = f"""
import sys, framework
from framework.disk import cache
from framework.quantities.pairs import PAIRS

def fetch(kind, key, build, fetch=cache.fetch, **options):
    return fetch(kind, key, lambda: sys.exit(f"not in the cache: {{kind}}"), **options)

cache.fetch = fetch
for fluid in map(framework.load, ["methane", {str(ACETONE)!r}]):
    wet = fluid.state(T=0.8 * fluid.critical.T, q=[0.3] * 50_000)
    for pair in PAIRS:
        fluid.state(**{{name: getattr(wet, name) for name in pair}}, on_error="nan", extrapolate=True).to_dict()
        fluid.function(pair, ["u", "cp0"])(1.0, 1.0)
    dry = fluid.state(400, 1e5, phase="vapor")
    dry.helmholtz(2, 2), dry.derivative("w", "g", "u"), dry.second_derivative("h", "T", "p", "s", "rho")
    wet.at(0).derivative("rho", "h", "p"), wet.liquid.derivative("cp", "T", "q"), fluid.saturation(p=1e5).latent_heat
print(framework.load("methane").state(300, 5e6).uncertainty("rho") > 0, "sympy" in sys.modules)
"""


def test_nothing_is_left_to_compile_afterwards():
    assert command(f"warm methane '{ACETONE.as_posix()}'").stdout.startswith("2 of 2 ready in")
    assert python(USES).stdout.split() == ["True", "False"]


def test_a_fluid_that_fails_does_not_stop_the_others_in_any_process():
    done = command("warm methane metane ethane CH4 C2H6 R50 R170", status=1)
    assert done.stdout.startswith("6 of 7") and "error: metane" in done.stderr and "7/7" in done.stderr


def test_a_cache_that_cannot_be_filled_is_an_error(tmp_path):
    (tmp_path / "file").touch()
    done = command("warm methane", status=1, FRAMEWORK_CACHE=tmp_path / "file/cache")
    assert "error: the cache" in done.stderr and not done.stdout
