#!/usr/bin/env python3
"""Times the way from an epoch's last serial byte to an MQTT subscriber, for Navgate and for gpsd.

Both run at once at 10 Hz, 50 ms apart, with one feeder, broker and subscriber, and publish at QoS 1.
Prints a Markdown table, and exits with 1 if the target is missed. Needs Linux and gpsd.
"""
import argparse
import sys
import time

from arrivals import Arrivals
from feeding import LAUNCHER, Feeder, Rig, start_gpsd_pipeline

PATHS = {"gps": "Navgate", "peer": "`gpsd`, `gpspipe -w`, `mosquitto_pub -l`"}
TARGET_RATIO = 2


def measure(launcher, warm_up, seconds):
    with Rig() as rig:
        rig.start_broker()
        arrivals = Arrivals(rig)
        feeder = Feeder(rig, PATHS, hertz=10)
        start_gpsd_pipeline(rig, "peer")
        rig.start_gateway("gps", launcher=launcher)
        arrivals.await_positions(list(PATHS))
        start = time.time() + warm_up
        return {name: arrivals.delays(feeder, [name], start, start + seconds) for name in PATHS}


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--launcher", default=LAUNCHER)
    parser.add_argument("--warm-up", type=int, default=30, metavar="SECONDS")
    parser.add_argument("--seconds", type=int, default=30)
    options = parser.parse_args()
    delays = measure(options.launcher, options.warm_up, options.seconds)
    print("| last serial byte to subscriber | median | p99 | lost |\n| --- | ---: | ---: | ---: |")
    for name, title in PATHS.items():
        print(f"| {title} | {delays[name].cells()} |")
    ratio = delays["gps"].percentile(50) / delays["peer"].percentile(50)
    print(f"\nNMEA at 10 Hz for {options.seconds} s, after {options.warm_up} s of warm-up. "
          f"Navgate's median is {ratio:.2f} times gpsd's.")
    sys.exit(ratio > TARGET_RATIO or delays["gps"].lost > 0)


if __name__ == "__main__":
    main()
