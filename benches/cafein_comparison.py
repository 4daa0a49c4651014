"""Times one stop to all in Gatherway and in cafein, on one feed and in one run.

    pip install cafein
    python benches/cafein_comparison.py target/release/gatherway FEED.zip 2025-03-11

Both set off at 08:00 from stops that are evenly spaced in the order of their ids. Neither has a
map, so both change on foot between stops that are near in a straight line. cafein is also timed
with no such changes, which reaches far fewer stops.
"""

import math
import statistics
import subprocess
import sys
import time

from cafein import TransportNetwork
from scipy.spatial import KDTree

SAMPLES: int = 100
METERS_PER_DEGREE: float = 111_195
# These three are Gatherway's.
LONGEST_CHANGE_SECONDS: int = 300
METERS_PER_SECOND: float = 1.39
DETOUR: float = 1.5


def footpaths(network: TransportNetwork) -> list[tuple[str, str, int, float]]:
    stops: list[tuple[str, float, float]] = network.stops
    shrinking: float = math.cos(math.radians(stops[0][1]))
    points: list[tuple[float, float]] = [
        (lat * METERS_PER_DEGREE, lon * METERS_PER_DEGREE * shrinking) for _, lat, lon in stops
    ]
    reach: float = LONGEST_CHANGE_SECONDS * METERS_PER_SECOND / DETOUR
    paths: list[tuple[str, str, int, float]] = []
    for one, other in KDTree(points).query_pairs(reach):
        meters: float = math.dist(points[one], points[other]) * DETOUR
        seconds: int = math.ceil(meters / METERS_PER_SECOND)
        paths.append((stops[one][0], stops[other][0], seconds, meters))
        paths.append((stops[other][0], stops[one][0], seconds, meters))
    return paths


def time_cafein(network: TransportNetwork, day: str, label: str) -> None:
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
        f"cafein, {label}: median {statistics.median(milliseconds):.2f} ms, "
        f"reaching {statistics.mean(reached):.0f} stops on average"
    )


def main() -> None:
    if len(sys.argv) != 4:
        sys.exit(__doc__)
    binary, feed, day = sys.argv[1:]
    command: list[str] = [binary, "bench", "--feed", feed, "--day", day]
    subprocess.run([*command, "--samples", str(SAMPLES)], check=True)
    network: TransportNetwork = TransportNetwork.from_gtfs(feed, trip_distances=False)
    time_cafein(network, day, "with no changes on foot")
    network.set_transfers(footpaths(network))
    time_cafein(network, day, "with changes on foot")


if __name__ == "__main__":
    main()
