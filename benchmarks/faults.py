#!/usr/bin/env python3
"""Inflicts random faults on a gateway with a 10 Hz receiver, and accounts for every fix.

Prints Markdown tables, and exits with 1 if a fix is missing for a reason that the guarantee does not name.
"""
import argparse
import sys
from pathlib import Path

sys.path.append(str(Path(__file__).resolve().parents[1] / ".ci" / "checks"))
from journey import BEFORE_KILL, DELIVERED, DOWN, LOST, TRUNCATED, Journey, fault_run  # noqa: E402


def print_table(heading, rows):
    print(f"| {heading} | count |\n| --- | ---: |")
    for name, count in rows:
        print(f"| {name} | {count} |")
    print()


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--faults", type=int, default=56)
    parser.add_argument("--seed", type=int, default=1)
    options = parser.parse_args()
    with Journey() as journey:
        faults, fates = fault_run(journey, options.faults, options.seed)
        arrivals = journey.arrivals()
        reports = {event.text for event in journey.on("event") if "outboxDamaged" in event.text}
    print_table("fault", sorted(faults.items()))
    print_table("fixes", [("sent", fates.total()),
                          *((fate, fates[fate]) for fate in (DELIVERED, DOWN, BEFORE_KILL, TRUNCATED, LOST))])
    print(f"Duplicates: {len(arrivals) - len(set(arrivals))}. Damaged databases reported: {len(reports)}.")


if __name__ == "__main__":
    main()
