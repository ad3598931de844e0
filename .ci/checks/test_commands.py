"""`navgate send`, through Mosquitto, to independent receivers."""
import json
import struct
import subprocess
import unittest

from rig import NAVGATE, Rig


class Commands(unittest.TestCase):
    def start(self, **receiver):
        self.rig = Rig()
        self.addCleanup(self.rig.close)
        self.rig.start_broker()
        self.rig.subscribe()
        fake = self.rig.plug("gps", **receiver)
        self.rig.start_gateway("gps")
        self.rig.first("gps/state", lambda state: state["link"] == "locked", seconds=90)
        return fake

    def send(self, *words):
        """The exit status, and the status of the reply."""
        done = subprocess.run([NAVGATE, "send", "gps", *words, "--broker", self.rig.uri, "--gateway", "gw"],
                              capture_output=True, text=True, timeout=90)
        self.assertTrue(done.stdout, done.stderr + self.rig.log())
        return done.returncode, json.loads(done.stdout)["status"]

    def set_elevation_mask(self, **receiver):
        fake = self.start(**receiver)
        self.assertEqual((1, "invalid"), self.send("setElevationMask", "degrees=120"))
        self.assertEqual(b"", fake.written)
        self.assertEqual((0, "confirmed"), self.send("setElevationMask", "degrees=15.5"))
        return fake.written

    def test_elevation_mask_on_sirf(self):
        # Message 139: any tracking mask, then the navigation mask in tenths of a degree.
        written = self.set_elevation_mask(protocol="sirf", baud=19200)
        self.assertRegex(written.hex(), "a0a200058b....009b....b0b3")

    def test_elevation_mask_on_zodiac(self):
        # Message 1212: the rest of the header, a sequence number, then 15.5 degrees in milliradians.
        written = self.set_elevation_mask(protocol="zodiac", baud=9600)
        self.assertRegex(written.hex(), "ff81bc040200.{12}" + struct.pack("<h", 271).hex())

    def test_history_is_downloaded_and_left_on_the_unit(self):
        fake = self.start(protocol="axiom", baud=9600)
        self.assertEqual((0, "confirmed"), self.send("downloadHistory"))
        self.rig.first("gps/history", lambda batch: batch[-1]["time"].startswith("2026-01-01T00:09"))
        records = [record for batch in self.rig.on("gps/history") for record in batch.json]
        self.assertEqual([(f"2026-01-01T00:{n:02}:00.000Z", round(47 + n / 1e4, 6), 8) for n in range(10)],
                         [(record["time"], round(record["lat"], 6), record["lon"]) for record in records])
        self.assertNotIn(b"@@CH", fake.written)
