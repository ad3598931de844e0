#!/usr/bin/env python3
"""Measures a gateway's start-up, its CPU at 1 Hz beside gpsd's, and what 1, 10 and 32 receivers cost.

Prints Markdown tables, and exits with 1 if a target is missed. Needs Linux and gpsd.
"""
import argparse
import ctypes
import statistics
import sys
import time

from arrivals import Arrivals
from feeding import LAUNCHER, Feeder, Rig, resident_megabytes, start_gpsd_pipeline, stop

LAUNCHES, LAUNCH_TARGET_S = 5, 2.5
IDLE_WINDOWS_AT_S, IDLE_WINDOW_S, IDLE_TARGET_PERCENT = (20, 120), 20, 1
RECEIVERS, LOAD_WARM_UP_S, LOAD_WINDOW_S = (1, 10, 32), 12, 12


def cpu_seconds(process):
    """From the process's own clock, since the ticks in /proc are too coarse for an idle one."""
    clock = ctypes.c_int()
    if ctypes.CDLL(None).clock_getcpuclockid(process.pid, ctypes.byref(clock)):
        raise ProcessLookupError(f"{process.args[0]} has ended")
    return time.clock_gettime(clock.value)


def cpu_percents(processes, seconds):
    before = [cpu_seconds(process) for process in processes]
    time.sleep(seconds)
    return [100 * (cpu_seconds(process) - used) / seconds for process, used in zip(processes, before)]


def launch_times(launcher):
    """The first launch is left out: it is the one that makes the receiver known."""
    with Rig() as rig:
        rig.start_broker()
        rig.subscribe()
        Feeder(rig, ["gps"], hertz=10)
        seconds, boots = [], set()
        for _ in range(1 + LAUNCHES):
            launched = time.monotonic()
            gateway = rig.start_gateway("gps", launcher=launcher)
            first = rig.first("gps/position", lambda position: "lat" in position and position["boot"] not in boots)
            seconds.append(first.at - launched)
            boots.add(first.json["boot"])
            stop(gateway)
        return seconds[1:]


def report_launch(launcher):
    seconds = launch_times(launcher)
    median = statistics.median(seconds)
    print(f"| {LAUNCHES} launches, known receiver at 10 Hz | median | fastest | slowest |\n| --- | ---: | ---: | ---: |")
    print(f"| to the first position on MQTT | {median:.2f} s | {min(seconds):.2f} s | {max(seconds):.2f} s |\n")
    return median <= LAUNCH_TARGET_S


def report_idle(launcher):
    with Rig() as rig:
        rig.start_broker()
        arrivals = Arrivals(rig)
        Feeder(rig, ["gps", "peer"], hertz=1)
        processes = [rig.start_gateway("gps", launcher=launcher), *start_gpsd_pipeline(rig, "peer")]
        arrivals.await_positions(["gps", "peer"])
        start, met = time.monotonic(), True
        print(f"| CPU at 1 Hz, of one core, for {IDLE_WINDOW_S} s | Navgate | `gpsd` | its pipeline |\n"
              "| --- | ---: | ---: | ---: |")
        for seconds in IDLE_WINDOWS_AT_S:
            time.sleep(start + seconds - time.monotonic())
            navgate, *pipeline = cpu_percents(processes, IDLE_WINDOW_S)
            print(f"| after {seconds} s | {navgate:.2f} % | {pipeline[0]:.2f} % | {sum(pipeline):.2f} % |", flush=True)
            met &= navgate < IDLE_TARGET_PERCENT
    print()
    return met


def measure_load(launcher, receivers):
    names = [f"gps{n}" for n in range(receivers)]
    with Rig() as rig:
        rig.start_broker()
        arrivals = Arrivals(rig)
        feeder = Feeder(rig, names, hertz=10)
        gateway = rig.start_gateway(*names, launcher=launcher)
        arrivals.await_positions(names)
        time.sleep(LOAD_WARM_UP_S)
        start = time.time()
        [cpu] = cpu_percents([gateway], LOAD_WINDOW_S)
        return cpu, resident_megabytes(gateway), arrivals.delays(feeder, names, start, start + LOAD_WINDOW_S)


def report_load(launcher):
    print(f"| receivers at 10 Hz, for {LOAD_WINDOW_S} s after {LOAD_WARM_UP_S} s "
          "| CPU, of one core | resident | median latency | p99 | lost |\n| ---: | ---: | ---: | ---: | ---: | ---: |")
    cpu_each, lost = [], 0
    for receivers in RECEIVERS:
        cpu, megabytes, delays = measure_load(launcher, receivers)
        print(f"| {receivers} | {cpu:.1f} % | {megabytes:.1f} MB | {delays.cells()} |", flush=True)
        cpu_each.append(cpu / receivers)
        lost += delays.lost
    print()
    return lost == 0 and max(cpu_each) == cpu_each[0]


def main():
    parts = {"launch": report_launch, "idle": report_idle, "load": report_load}
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--launcher", default=LAUNCHER)
    parser.add_argument("--only", choices=parts)
    options = parser.parse_args()
    met = [report(options.launcher) for name, report in parts.items() if options.only in (None, name)]
    sys.exit(not all(met))


if __name__ == "__main__":
    main()
