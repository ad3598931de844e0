#!/usr/bin/env python3
"""Times how long a running gateway takes to find receivers that it has never seen.

Prints a Markdown table, and exits with 1 if a target is missed.
"""
import random
import statistics
import sys
import time
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

sys.path.append(str(Path(__file__).resolve().parents[1] / ".ci" / "checks"))
from rig import Rig  # noqa: E402

TALKING = [("nmea", 4800), ("nmea", 9600), ("nmea", 38400), ("nmea", 115200),
           ("sirf", 4800), ("sirf", 19200), ("sirf", 57600), ("zodiac", 9600), ("zodiac", 19200)]
SILENT = ("axiom", 19200)
RUNS = 3
TALKING_AT_ONCE = 3
MEDIAN_TARGET_S, WORST_TARGET_S, SILENT_TARGET_S = 3.5, 6.0, 20.0


def port_names(case):
    """The gateway remembers a port's last settings, so no name is used twice."""
    protocol, baud = case
    return [f"{protocol}-{baud}-{run}" for run in range(RUNS)]


def seconds_to_find(rig, case, name):
    protocol, baud = case
    # Out of step with the gateway's polling, as a person's hand is.
    time.sleep(random.Random(name).uniform(0, 0.5))
    appeared = time.monotonic()
    receiver = rig.plug(name, protocol=protocol, baud=baud)
    found = rig.first(f"{name}/state", lambda state: state["link"] == "locked")
    if (found.json["protocol"], found.json["baud"]) != case:
        raise AssertionError(f"{name} was taken for {found.text}")
    if case != SILENT:
        found = rig.first(f"{name}/position", lambda position: "lat" in position)
    receiver.unplug()
    return found.at - appeared


def measure():
    cases = [*TALKING, SILENT]
    names = [name for case in cases for name in port_names(case)]
    with Rig() as rig, ThreadPoolExecutor(TALKING_AT_ONCE) as talking, ThreadPoolExecutor(RUNS) as silent:
        rig.start_broker()
        rig.subscribe()
        rig.start_gateway(*names)
        for name in names:
            rig.first(f"{name}/state", lambda state: state["link"] == "absent", seconds=300)
        runs = {case: [(silent if case == SILENT else talking).submit(seconds_to_find, rig, case, name)
                       for name in port_names(case)] for case in cases}
        return {case: [run.result() for run in runs[case]] for case in cases}


def print_row(receiver, baud, seconds):
    print(f"| {receiver} | {baud} | {statistics.median(seconds):.1f} s | {max(seconds):.1f} s |")


def main():
    seconds = measure()
    talking = [run for case in TALKING for run in seconds[case]]
    print("| receiver | baud | median | worst |\n| --- | ---: | ---: | ---: |")
    for case in TALKING:
        print_row(*case, seconds[case])
    print_row(f"**all {len(talking)} runs**", "", talking)
    print_row(f"{SILENT[0]}, silent", SILENT[1], seconds[SILENT])

    results = [("the median", statistics.median(talking), MEDIAN_TARGET_S),
               ("the worst case", max(talking), WORST_TARGET_S),
               ("the silent receiver", max(seconds[SILENT]), SILENT_TARGET_S)]
    missed = [f"{what} took {taken:.2f} s; the target is {target} s" for what, taken, target in results if taken > target]
    return "\n".join(missed) or 0


if __name__ == "__main__":
    sys.exit(main())
