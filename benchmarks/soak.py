#!/usr/bin/env python3
"""Follows the resident memory of a gateway with one 10 Hz receiver, and of gpsd beside it.

The broker goes away once in the first minute, so that the outbox is in use. Prints a row of a
Markdown table each minute, and exits with 1 if a target is missed. Needs Linux and gpsd.
"""
import argparse
import subprocess
import sys
import time

from feeding import LAUNCHER, Feeder, Rig, resident_megabytes, start_gpsd, stop, wait_for

TARGET_MB = 80
ALLOWED_GROWTH = 1.03


def suffer_an_outage(rig, broker):
    outbox = rig.home / "data/outbox.db"
    stop(broker)
    wait_for(outbox.exists, "outbox on disk")
    rig.start_broker()
    wait_for(lambda: not outbox.exists(), "end of the backlog", 90)


def await_fresh_position(rig):
    subprocess.run(["mosquitto_sub", *rig.address(), "-t", "navgate/gw/gps/position", "-R", "-C", "1", "-W", "40"],
                   stdout=subprocess.DEVNULL, check=True)


def soak(minutes, launcher):
    with Rig() as rig:
        broker = rig.start_broker()
        Feeder(rig, ["gps", "peer"], hertz=10)
        gpsd, address = start_gpsd(rig, "peer")
        rig.spawn("gpspipe", "-w", address, stdout=subprocess.DEVNULL)
        start = time.monotonic()
        gateway = rig.start_gateway("gps", launcher=launcher)
        await_fresh_position(rig)
        print("| minute | Navgate | gpsd |\n| --- | ---: | ---: |")

        def sample(label):
            megabytes = resident_megabytes(gateway)
            print(f"| {label} | {megabytes:.1f} MB | {resident_megabytes(gpsd):.1f} MB |", flush=True)
            return megabytes

        sample("0, before the outage")
        suffer_an_outage(rig, broker)
        for minute in range(1, minutes + 1):
            time.sleep(max(0, start + 60 * minute - time.monotonic()))
            await_fresh_position(rig)
            yield sample(minute)


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("minutes", type=int)
    parser.add_argument("--launcher", default=LAUNCHER)
    options = parser.parse_args()
    if options.minutes < 1:
        parser.error("a soak takes at least one minute")
    samples = list(soak(options.minutes, options.launcher))
    growth = samples[-1] / samples[(len(samples) - 1) // 2]
    print(f"\nHighest: {max(samples):.1f} MB. Growth over the second half: {growth - 1:+.1%}.")
    sys.exit(max(samples) > TARGET_MB or growth > ALLOWED_GROWTH)


if __name__ == "__main__":
    main()
