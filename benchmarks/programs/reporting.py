"""How each program hands its results to `clients.py`."""

import json
import time


def report(work, repetitions):
    """Print the work's results, with the time of each repetition."""
    seconds = []
    for _ in range(repetitions):
        start = time.process_time()
        results = work()
        seconds.append(time.process_time() - start)
    print(json.dumps({**results, "seconds": seconds}))
