"""No fix is lost, but for those that the delivery guarantee gives up."""
import subprocess
import time
import unittest

from journey import DELIVERED, HERTZ, Journey, fault_run
from rig import wait_for


class Delivery(unittest.TestCase):
    def test_started_with_no_broker_and_killed(self):
        with Journey() as journey:
            journey.boot()
            time.sleep(12)
            journey.kill()
            journey.boot()
            time.sleep(3)
            journey.bring_up_broker()
            fates = journey.settle()
            # Of 12 s, at most 5 are given up. Another 3 s follow the restart.
            self.assertGreaterEqual(fates[DELIVERED], (12 - 5 + 3) * HERTZ - 4)
            for batch in journey.on("gps/backlog"):
                times = [position["time"] for position in batch.json]
                self.assertEqual(sorted(times), times)
            self.assertEqual(2, len({position["boot"] for position in journey.positions()}))

    def test_every_fix_is_accounted_for_after_ten_faults(self):
        with Journey(max_loss=2) as journey:
            faults, fates = fault_run(journey, count=10, seed=1)
            self.assertEqual(10, faults.total())
            self.assertGreater(fates[DELIVERED], 10 * HERTZ)

    def test_a_full_disk_is_reported_and_used_again_once_it_has_room(self):
        for fills in "before the start", "after the start":
            with self.subTest(fills), Journey(max_loss=2) as journey:
                data = self.small_disk(journey)
                journey.configure("navgate.publish", maxLoss=2, statusInterval=1)
                journey.bring_up_broker()
                if fills == "after the start":
                    journey.boot()
                subprocess.run(["cp", "/dev/zero", data / "filler"], stderr=subprocess.DEVNULL)
                if fills == "before the start":
                    journey.boot()
                journey.go_offline()
                wait_for(lambda: "limited to memory" in journey.log(), "complaint")
                journey.proxy.admitting = True
                journey.first("status", lambda status: "full" in status.get("outboxError", ""))
                journey.first("gps/position", after=time.monotonic())
                (data / "filler").unlink()
                journey.go_offline()
                wait_for(lambda: "can be written again" in journey.log(), "recovery")
                journey.proxy.admitting = True
                journey.settle()
                self.assertEqual({"outboxFailed"}, {event.json["event"] for event in journey.on("event")})

    def small_disk(self, journey):
        data = journey.home / "data"
        data.mkdir(parents=True)
        if subprocess.run(["mount", "-t", "tmpfs", "-o", "size=16m", "tmpfs", data]).returncode:
            self.skipTest("may not mount a tmpfs")
        journey.callback(subprocess.run, ["umount", data], check=True)
        return data
