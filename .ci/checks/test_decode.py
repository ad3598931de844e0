"""`navgate decode` as a process: GPSBabel's reading of its GPX, and pipes, terminals and full disks."""
import csv
import datetime as dt
import io
import json
import os
import pty
import select
import tarfile
import unittest
from subprocess import DEVNULL, PIPE, run

from rig import NAVGATE, Rig
from fake_receiver import EPOCHS

START = dt.datetime(2026, 3, 1, 12)


def epochs(protocol, numbers):
    return b"".join(EPOCHS[protocol](START + dt.timedelta(seconds=n), 47 + n / 1e4, 8.0) for n in numbers)


class DecodeTest(unittest.TestCase):
    def setUp(self):
        self.rig = Rig()
        self.addCleanup(self.rig.close)
        self.log = self.rig.dir / "drive.log"
        self.log.write_bytes(epochs("nmea", range(10)))

    def decode(self, *flags, stdout=PIPE, stderr=PIPE):
        return run([NAVGATE, "decode", self.log, *flags], stdout=stdout, stderr=stderr, text=True, timeout=300)

    def test_gpsbabel_reads_the_same_points_from_mixed_protocols(self):
        self.log.write_bytes(epochs("zodiac", range(10)) + epochs("sirf", range(10, 20)) + epochs("nmea", range(20, 30)))
        gpx = self.decode("--format", "gpx", "--not-before", "2026-01-01").stdout
        table = run("gpsbabel -t -i gpx -f - -o unicsv,utc=0 -F -".split(), input=gpx, stdout=PIPE, text=True, check=True)
        points = list(csv.DictReader(table.stdout.splitlines()))
        self.assertEqual([(p["Date"], p["Time"], p["Latitude"], p["Longitude"]) for p in points],
                         [("2026/03/01", f"12:00:{n:02}", f"{47 + n / 1e4:.6f}", "8.000000") for n in range(30)])

    def test_a_live_pipe_gives_each_position_before_the_next_epoch(self):
        decode = self.rig.spawn(NAVGATE, "decode", "-", stdin=PIPE, stdout=PIPE, stderr=DEVNULL, bufsize=0)
        decode.stdin.write(epochs("nmea", range(10)))
        report = {}
        while (report.get("type"), report.get("time")) != ("position", "2026-03-01T12:00:09.000Z"):
            self.assertTrue(select.select([decode.stdout], [], [], 20)[0], "the last position is held back")
            report = json.loads(decode.stdout.readline())

    def test_a_closed_pipe_ends_quietly(self):
        reader, writer = os.pipe()
        os.close(reader)
        self.addCleanup(os.close, writer)
        result = self.decode(stdout=writer)
        self.assertEqual((result.returncode, result.stderr), (0, ""))

    def test_a_full_disk_is_an_error(self):
        with open("/dev/full", "w") as full:
            result = self.decode(stdout=full)
        self.assertEqual(result.returncode, 1)
        self.assertIn("cannot write the output", result.stderr)

    def test_a_gzipped_tar_is_named(self):
        with tarfile.open(self.log, "w:gz") as tar:
            tar.addfile(tarfile.TarInfo("drive.log"), io.BytesIO())
        result = self.decode()
        self.assertEqual((result.returncode, result.stdout), (1, ""))
        self.assertIn("it is a tar archive", result.stderr)

    def test_an_unknown_dialect_is_wrong_usage(self):
        result = self.decode("--dialect", "garmin")
        self.assertEqual(result.returncode, 2)
        self.assertIn("--dialect must be one of", result.stderr)

    def test_progress_shows_only_on_a_terminal(self):
        self.log.write_bytes(epochs("nmea", range(10)) + bytes(10_000_000))
        self.assertNotIn("%", self.decode().stderr)
        screen, terminal = pty.openpty()
        self.addCleanup(os.close, screen)
        self.addCleanup(os.close, terminal)
        self.decode(stderr=terminal)
        self.assertIn(b"\r50% of 10 MB", os.read(screen, 4096))
