"""One gateway, told no baud rate or protocol, against five independent receivers."""
import unittest

from rig import SHARED, Rig

CAPTURES = SHARED / "captures"

# name: receiver, protocol, latitude, longitude
RECEIVERS = {
    "nmea": (dict(protocol="nmea", baud=4800), "nmea", 47, 8),
    "sirf": (dict(protocol="sirf", baud=19200), "sirf", 47, 8),
    "zodiac": (dict(protocol="zodiac", baud=9600), "zodiac", 47, 8),
    "jupiter": (dict(capture=CAPTURES / "zodiac.log", baud=9600), "zodiac", 52.0626, 5.1385),
    "bu303": (dict(capture=CAPTURES / "bu303-moving.log", baud=57600), "sirf", 46.4983, 7.5674),
}


class FiveReceivers(unittest.TestCase):
    def test_each_is_found_and_published(self):
        with Rig() as rig:
            rig.start_broker()
            rig.subscribe()
            fakes = [rig.plug(name, **options) for name, (options, *_) in RECEIVERS.items()]
            rig.start_gateway(*RECEIVERS)
            for name, (options, protocol, lat, lon) in RECEIVERS.items():
                state = rig.first(f"{name}/state", lambda s: s["link"] == "locked").json
                self.assertEqual((protocol, options["baud"]), (state["protocol"], state["baud"]))
                position = rig.first(f"{name}/position", lambda p: "lat" in p).json
                self.assertAlmostEqual(lat, position["lat"], delta=0.005)
                self.assertAlmostEqual(lon, position["lon"], delta=0.0002)
            for name in "nmea", "sirf":
                self.assertIn('"antenna":"open","agc":63', rig.first(f"{name}/hardware").text)
            self.assertEqual([b""] * 5, [fake.written for fake in fakes])
