#!/usr/bin/env python3
"""`navgate decode` to JSON against gpsdecode: whole processes, start-up included, median of three."""
import argparse
import itertools
import re
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

sys.path.append(str(Path(__file__).resolve().parents[1] / ".ci" / "checks"))
from rig import NAVGATE, SHARED  # noqa: E402
from fake_receiver import drive  # noqa: E402

EPOCHS = 150_000
SIZE = 50_000_000
TARGET_RATIO = 3


def driven(protocol):
    return b"".join(itertools.islice(drive(protocol, 1), EPOCHS))


def repeated(capture):
    data = re.sub(rb"\A(#.*\n)+", b"", (SHARED / "captures" / capture).read_bytes())
    return data * (SIZE // len(data))


LOGS = {
    "NMEA, 150,000 epochs": lambda: driven("nmea"),
    "SiRF, 150,000 epochs": lambda: driven("sirf"),
    "NMEA, a u-blox M9N repeated": lambda: repeated("ublox-neo-m9n-nmea.log"),
    "SiRF, a SiRFstar II repeated": lambda: repeated("sirf2.log"),
}


def seconds(command, log):
    def once():
        with open(log, "rb") as source:
            start = time.perf_counter()
            subprocess.run(command, stdin=source, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL, check=True)
            return time.perf_counter() - start
    return statistics.median(once() for _ in range(3))


def report_growth(log):
    """The same log once and ten times over, through a pipe."""
    data = log.read_bytes()
    print("\n| NMEA, MB | navgate, s | peak resident |\n| ---: | ---: | ---: |")
    for times in (1, 10):
        start = time.perf_counter()
        process = subprocess.Popen([NAVGATE, "decode", "-"], stdin=subprocess.PIPE,
                                   stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
        with process.stdin:
            process.stdin.writelines(itertools.repeat(data, times))
            status = Path(f"/proc/{process.pid}/status").read_text()
        if process.wait():
            sys.exit(f"decode ended with status {process.returncode}")
        peak = int(re.search(r"VmHWM:\s*(\d+)", status)[1]) / 1024
        print(f"| {times * len(data) / 1e6:.0f} | {time.perf_counter() - start:.2f} | {peak:.0f} MB |")


def main(directory):
    subprocess.run([NAVGATE, "--version"], stdout=subprocess.DEVNULL, check=True)
    print("| log | MB | navgate, s | gpsdecode, s | times as fast |\n| --- | ---: | ---: | ---: | ---: |")
    ratios = []
    for number, (name, make) in enumerate(LOGS.items()):
        log = directory / f"{number}.log"
        if not log.exists():
            log.write_bytes(make())
        ours, theirs = seconds([NAVGATE, "decode", log], log), seconds(["gpsdecode"], log)
        print(f"| {name} | {log.stat().st_size / 1e6:.0f} | {ours:.2f} | {theirs:.2f} | {theirs / ours:.1f} |", flush=True)
        ratios.append(theirs / ours)
    report_growth(directory / "0.log")
    sys.exit(min(ratios) < TARGET_RATIO)


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--keep", type=Path, help="a directory in which to keep the logs between runs")
    with tempfile.TemporaryDirectory() as scratch:
        main(parser.parse_args().keep or Path(scratch))
