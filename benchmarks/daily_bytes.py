#!/usr/bin/env python3
"""Counts the bytes that a gateway with a 1 Hz receiver sends and writes, and scales them to a day.

Prints a Markdown table, and exits with 1 if an online gateway writes 10 MB a day. Needs Linux, and
a temporary directory on a real disk.
"""
import datetime as dt
import itertools
import re
import sys
import time
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import NamedTuple

sys.path.append(str(Path(__file__).resolve().parents[1] / ".ci" / "checks"))
from proxy import Proxy  # noqa: E402
from rig import Rig  # noqa: E402

from fake_receiver import nmea_epoch, nmea_frame  # noqa: E402  (rig puts it on the path)

# A vehicle counts as parked after two minutes. The window is a multiple of every interval below.
WARM_UP_S, WINDOW_S = 130, 120
ONLINE_TARGET_MB = 10
THRIFTY = dict(reportDistance=220, parkedInterval=120, skyInterval=120)


class Case(NamedTuple):
    name: str
    settings: dict
    online: bool = True
    parked: bool = False


CASES = [Case("defaults", {}), Case("thrifty, at 40 km/h", THRIFTY), Case("thrifty, parked", THRIFTY, parked=True),
         Case("defaults, offline", {}, online=False), Case("`maxLoss = 60`, offline", dict(maxLoss=60), online=False)]


def standing_still():
    start = dt.datetime.now(dt.timezone.utc).replace(microsecond=0, tzinfo=None)
    for n in itertools.count():
        bodies = re.findall(r"\$(.*)\*", nmea_epoch(start + dt.timedelta(seconds=n), 47, 8).decode())
        yield b"".join(nmea_frame(body.replace(",21.6,", ",0.0,")) for body in bodies)


def written_bytes(process):
    return int(re.search(r"^write_bytes: (\d+)", Path(f"/proc/{process.pid}/io").read_text(), re.M)[1])


def megabytes_a_day(case):
    with Rig() as rig, Proxy(rig.port) as proxy:
        rig.start_broker()
        rig.uri, proxy.admitting = proxy.uri, case.online
        rig.configure("navgate.publish", **case.settings)
        receiver = rig.plug("gps", baud=9600)
        if case.parked:
            receiver.epochs = standing_still()
        gateway = rig.start_gateway("gps")
        counts = lambda: (proxy.up, proxy.down, written_bytes(gateway))
        time.sleep(WARM_UP_S)
        before = counts()
        time.sleep(WINDOW_S)
        up, down, written = ((end - start) * 86_400 / WINDOW_S / 1e6 for start, end in zip(before, counts()))
        if not (up if case.online else written):
            raise AssertionError(f"{case.name}: nothing was counted\n{rig.log()}")
        return up, down, written


def main():
    with ThreadPoolExecutor(len(CASES)) as pool:
        results = list(zip(CASES, pool.map(megabytes_a_day, CASES)))
    print("| MB a day | sent | received | written to disk |\n| --- | ---: | ---: | ---: |")
    for case, (up, down, written) in results:
        print(f"| {case.name} | {up:.2f} | {down:.2f} | {written:.1f} |")
    return all(written < ONLINE_TARGET_MB for case, (*_, written) in results if case.online)


if __name__ == "__main__":
    sys.exit(0 if main() else 1)
