"""Times one stop to all in Gatherway and in cafein, on one feed and in one run.

    pip install cafein
    python benches/cafein_comparison.py target/release/gatherway FEED.zip 2025-03-11

Both set off at 08:00 from stops that are evenly spaced in the order of their ids. cafein has no
map here, so it changes only within a stop, where Gatherway also walks to stops nearby.
"""

import statistics
import subprocess
import sys
import time

from cafein import TransportNetwork

SAMPLES: int = 100


def time_cafein(feed: str, day: str) -> None:
    network = TransportNetwork.from_gtfs(feed, trip_distances=False)
    stops: list[str] = sorted(stop[0] for stop in network.stops)
    milliseconds: list[float] = []
    reached: list[int] = []
    for sample in range(SAMPLES):
        origin: str = stops[sample * len(stops) // SAMPLES]
        began: float = time.perf_counter()
        arrivals = network.travel_times_from_stop(origin, f"{day} 08:00")
        milliseconds.append((time.perf_counter() - began) * 1000)
        reached.append(len(arrivals))
    print(
        f"cafein: median {statistics.median(milliseconds):.2f} ms, "
        f"reaching {statistics.mean(reached):.0f} stops on average"
    )


def main() -> None:
    if len(sys.argv) != 4:
        sys.exit(__doc__)
    binary, feed, day = sys.argv[1:]
    command: list[str] = [binary, "bench", "--feed", feed, "--day", day]
    subprocess.run([*command, "--samples", str(SAMPLES)], check=True)
    time_cafein(feed, day)


if __name__ == "__main__":
    main()
