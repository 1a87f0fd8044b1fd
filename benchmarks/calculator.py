"""How long the calculator takes from a request for a state to its answer, beside a request that computes nothing.

Exits with 1 if a median is 20 ms or more.
"""

import http.client
import statistics
import sys
import time
from urllib.parse import urlsplit

from serving import calculator

LIMIT = 20.0  # ms
REPEATS = 200
REQUESTS = {
    "a small file": "/static/icon.svg?{}",
    "methane, T-p": "/api/state?fluid=methane&T={}degC&p=50bar",
    "water, p-h": "/api/state?fluid=water&h={}kJ/kg&p=50bar",
    "water, for the page, in US units": "/page/reading?fluid=water&T={}degF&p=700psia&units=us",
    "natural gas, T-p": "/api/state?fluid=methane=0.9,ethane=0.06,N2=0.04&T={}&p=3MPa",
}


def milliseconds(connection: http.client.HTTPConnection, path: str) -> float:
    start = time.perf_counter()
    connection.request("GET", path)
    response = connection.getresponse()
    text = response.read()
    if response.status != 200:
        sys.exit(f"{path}: {text.decode()}")
    return (time.perf_counter() - start) * 1e3


def main() -> bool:
    medians = []
    with calculator() as address:
        print(f"{'ms':34} median  95th percentile")
        for name, path in REQUESTS.items():
            connection = http.client.HTTPConnection(urlsplit(address).netloc)
            _, *times = (milliseconds(connection, path.format(180 + k / 2)) for k in range(REPEATS + 1))
            medians.append(statistics.median(times))
            print(f"{name:34} {medians[-1]:6.1f} {statistics.quantiles(times, n=20)[-1]:6.1f}")
    return max(medians) < LIMIT


if __name__ == "__main__":
    sys.exit(0 if main() else 1)
