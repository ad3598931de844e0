"""A subscriber that notes when each position arrives."""
import json
import math
import time
from typing import NamedTuple

from feeding import epoch_at, wait_for


class Delays(NamedTuple):
    milliseconds: list
    lost: int

    def percentile(self, percent):
        return self.milliseconds[math.ceil(len(self.milliseconds) * percent / 100) - 1]

    def cells(self):
        return f"{self.percentile(50):.2f} ms | {self.percentile(99):.2f} ms | {self.lost} of {self.lost + len(self.milliseconds)}"


class Arrivals:
    """mosquitto_sub reads the clock itself and writes to a file, so Python adds nothing to a delay."""

    def __init__(self, rig):
        self.path = rig.dir / "arrivals"
        rig.spawn("mosquitto_sub", *rig.address(), "--nodelay", "-t", "navgate/gw/+/position", "-F", "%U %t %p",
                  stdout=rig.enter_context(open(self.path, "w")))
        rig.publish("subscribed/position", "{}", "-r")
        wait_for(self.path.read_text, "subscription")

    def first_times(self):
        """By port and epoch. gpsd may report an epoch more than once, and its first report counts."""
        times = {}
        for line in self.path.read_text().split("\n")[:-1]:
            at, topic, payload = line.split(" ", 2)
            if '"lat"' in payload:
                times.setdefault(topic.split("/")[2], {}).setdefault(epoch_at(json.loads(payload)["lat"]), float(at))
        return times

    def await_positions(self, names):
        def all_heard():
            time.sleep(0.1)  # Reading the file takes CPU from a gateway that is starting.
            return self.first_times().keys() >= set(names)

        wait_for(all_heard, f"position from each of {names}")

    def delays(self, feeder, names, start, end):
        """Of the epochs written between two readings of time.time(), with a second for the last to arrive."""
        time.sleep(max(0, end + 1 - time.time()))
        arrived = self.first_times()
        sent = [(at, arrived[name].get(epoch)) for name in names
                for epoch, at in feeder.written[name].copy().items() if start <= at < end]
        milliseconds = sorted(1000 * (arrival - at) for at, arrival in sent if arrival)
        return Delays(milliseconds, len(sent) - len(milliseconds))
