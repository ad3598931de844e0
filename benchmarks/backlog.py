#!/usr/bin/env python3
"""Times how long a day's backlog and ten days' take to drain, while a 1 Hz receiver goes on.

Prints a Markdown table, and exits with 1 if a target is missed. Needs Linux and a JDK.
"""
import re
import subprocess
import sys
import time
from pathlib import Path
from typing import NamedTuple

sys.path.append(str(Path(__file__).resolve().parents[1] / ".ci" / "checks"))
from rig import NAVGATE, ROOT, Rig, wait_for  # noqa: E402

DAY = 86_400
TARGET_S_PER_DAY = 30
ALLOWED_MEMORY_GROWTH = 1.15
FILLED_BOOT = "5eed0ff11e0b"


class Drain(NamedTuple):
    disk_bytes: int
    seconds: float
    peak_bytes: int
    longest_gap: float


def fill(rig, fixes):
    dist = ROOT / "features/standalone/target/navgate"
    classpath = f"{rig.dir}:{dist}/lib/*:{dist}/bundles/*"
    outbox = rig.home / "data/outbox.db"
    outbox.parent.mkdir(parents=True)
    subprocess.run(["javac", "-proc:none", "-cp", classpath, "-d", rig.dir, Path(__file__).with_name("FillOutbox.java")],
                   check=True)
    subprocess.run(["java", "-cp", classpath, "navgate.outbox.FillOutbox", outbox, str(fixes)], check=True)
    return outbox


def peak_resident_bytes(process):
    return 1024 * int(re.search(r"VmHWM:\s+(\d+)", Path(f"/proc/{process.pid}/status").read_text())[1])


def drain(days):
    with Rig() as rig:
        outbox = fill(rig, days * DAY)
        disk_bytes = outbox.stat().st_size
        rig.start_broker("max_queued_messages 1000000")
        rig.subscribe()
        rig.plug("gps", baud=9600)
        gateway = rig.start_gateway("gps")
        connected = rig.first("status").at
        wait_for(lambda: not outbox.exists(), "end of the backlog", 2 * days * TARGET_S_PER_DAY)
        # The broker keeps the order, so a later position shows that the subscriber has everything.
        rig.first("gps/position", after=time.monotonic())
        batches = [batch for batch in rig.on("gps/backlog") if FILLED_BOOT in batch.text]
        arrived = [fix["seq"] for batch in batches for fix in batch.json if fix["boot"] == FILLED_BOOT]
        if arrived != list(range(1, days * DAY + 1)):
            raise AssertionError(f"{len(arrived)} of {days * DAY} fixes arrived, or not in order")
        live = [connected, *(position.at for position in rig.on("gps/position"))]
        return Drain(disk_bytes, batches[-1].at - connected, peak_resident_bytes(gateway),
                     max(later - earlier for earlier, later in zip(live, live[1:])))


def main():
    subprocess.run([NAVGATE, "--help"], stdout=subprocess.DEVNULL, check=True)  # Builds what is missing.
    drains = {days: drain(days) for days in (1, 10)}
    print("| fixes | on disk | drained in | peak resident memory | longest wait for a live position |")
    print("| ---: | ---: | ---: | ---: | ---: |")
    for days, run in drains.items():
        print(f"| {days * DAY:,} | {run.disk_bytes / 1e6:.1f} MB | {run.seconds:.1f} s "
              f"| {run.peak_bytes / 1e6:.0f} MB | {run.longest_gap:.1f} s |")
    is_quick = all(run.seconds < days * TARGET_S_PER_DAY for days, run in drains.items())
    return is_quick and drains[10].peak_bytes < ALLOWED_MEMORY_GROWTH * drains[1].peak_bytes


if __name__ == "__main__":
    sys.exit(0 if main() else 1)
