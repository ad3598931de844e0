"""Debian's gpsd clients show a real Zodiac recording through the gateway."""
import json
import os
import re
import subprocess
import termios
import threading
import unittest
from functools import reduce

from rig import SHARED, Rig, free_port, is_listening, wait_for

FIX = json.loads((SHARED / "captures" / "zodiac.json").read_text())["positions"][0]
# The channels of every message 1002 in the recording, which gives no azimuth or elevation.
SATELLITES = {1, 2, 4, 5, 7, 9, 14, 18, 22, 24, 30}
USED = {4, 5, 7, 9, 14, 22, 24, 30}


def collect(descriptor):
    """What a client has printed so far."""
    output = bytearray()

    def read():
        try:
            while chunk := os.read(descriptor, 4096):
                output.extend(chunk)
        except OSError:
            pass  # A terminal reads as an error once its program has ended.

    threading.Thread(target=read, daemon=True).start()
    return lambda: output.decode(errors="replace")


class GpsdClients(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        cls.rig = rig = cls.enterClassContext(Rig())
        port = free_port()
        address = f"127.0.0.1:{port}"
        rig.start_broker()
        rig.plug("gps", capture=SHARED / "captures" / "zodiac.log", baud=9600)
        rig.start_gateway("gps", flags=["--gpsd", address])
        wait_for(lambda: is_listening(port), "gpsd socket")
        cls.printed = {flag: collect(rig.spawn("gpspipe", flag, address, stdout=subprocess.PIPE).stdout.fileno())
                       for flag in ("-w", "-r")}
        screen, terminal = os.openpty()
        rig.callback(os.close, screen)
        termios.tcsetwinsize(terminal, (50, 100))
        # Without --silent, cgps also prints the JSON that it is sent.
        rig.spawn("cgps", "--silent", "-l", "d", "-u", "m", address, stdin=terminal, stdout=terminal, stderr=terminal,
                  env={**os.environ, "TERM": "vt100"})
        os.close(terminal)
        cls.printed["cgps"] = collect(screen)

    def shown(self, client, pattern):
        try:
            return wait_for(lambda: re.search(pattern, self.printed[client]()), pattern, 20)
        except AssertionError as timeout:
            self.fail(f"{timeout}; printed:\n{self.printed[client]()[-3000:]!r}\nlog:\n{self.rig.log()}")

    def assert_place(self, lat, lon):
        self.assertAlmostEqual(lat, FIX["lat"], 6)
        self.assertAlmostEqual(lon, FIX["lon"], 6)

    def test_gpspipe_json(self):
        tpv = json.loads(self.shown("-w", r'\{"class":"TPV".*"mode":3.*\n')[0])
        self.assert_place(tpv["lat"], tpv["lon"])
        self.assertEqual(tpv["alt"], tpv["altMSL"])
        sky = json.loads(self.shown("-w", r'\{"class":"SKY".*\n')[0])
        self.assertEqual({s["PRN"] for s in sky["satellites"]}, SATELLITES)
        self.assertEqual({s["PRN"] for s in sky["satellites"] if s["used"]}, USED)
        self.assertEqual((sky["nSat"], sky["uSat"]), (len(SATELLITES), len(USED)))

    def test_gpspipe_nmea(self):
        gga = self.shown("-r", r"\$GPGGA,[\d.]+,(\d\d)([\d.]+),N,(\d{3})([\d.]+),E,")
        self.assert_place(int(gga[1]) + float(gga[2]) / 60, int(gga[3]) + float(gga[4]) / 60)
        series = self.shown("-r", r"\$GPGSV,(\d),1,.*\n(?:\$GPGSV.*\n)*\$GPGSV,\1,\1,.*\n")[0]
        self.assertEqual({int(prn) for line in series.splitlines() for prn in line.split(",")[4::4]}, SATELLITES)
        for body, checksum in re.findall(r"\$(.*)\*(\w\w)\r", self.printed["-r"]()):
            self.assertEqual(reduce(int.__xor__, body.encode()), int(checksum, 16))

    def test_cgps(self):
        self.assert_place(float(self.shown("cgps", r"(52\.\d+) N")[1]), float(self.shown("cgps", r"(5\.\d+) E")[1]))
        gap = r"(?:\s|\x1b\[[\d;]*[A-Za-z])+"
        for prn in SATELLITES:
            self.shown("cgps", rf"GP{gap}{prn}{gap}{prn}{gap}n/a{gap}n/a{gap}\S+{gap}{'Y' if prn in USED else 'N'}")
