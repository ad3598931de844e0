"""Detection asks a silent receiver, and leaves a talking one alone."""
import re
import unittest

from rig import Rig


class Detection(unittest.TestCase):
    def test_only_the_silent_receiver_is_asked(self):
        with Rig() as rig:
            rig.start_broker()
            rig.subscribe()
            talking = rig.plug("talking", protocol="nmea", baud=9600)
            silent = rig.plug("silent", protocol="axiom", baud=19200)
            rig.start_gateway("talking", "silent")

            state = rig.first("silent/state", lambda s: s["link"] == "locked", seconds=60).json
            self.assertEqual(("axiom", 19200), (state["protocol"], state["baud"]))
            self.assertEqual({b"RL"}, set(re.findall(b"@@(..)", silent.written)))

            # Both ports have been open equally long, so a question to this one would have come by now.
            rig.first("talking/position", lambda p: "lat" in p)
            self.assertEqual(b"", talking.written)
