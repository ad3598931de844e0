"""A 10 Hz receiver and a gateway under faults, with an account of every fix that the receiver sent."""
import getpass
import os
import random
import signal
import time
from collections import Counter
from typing import NamedTuple

from proxy import Proxy
from rig import Rig, stop, wait_for

HERTZ = 10
LONGEST_START_S = 30
LONGEST_RECOVERY_S = 90

DELIVERED, LOST = "delivered", "lost"
BEFORE_KILL = "within maxLoss before a kill"
DOWN = "gateway down or locking"
TRUNCATED = "undelivered when its database was truncated"


class Excuse(NamedTuple):
    reason: str
    since: float
    until: float


class Journey(Rig):
    """The gateway reaches its broker through `proxy`. The subscriber does not, and loses nothing."""

    def __init__(self, max_loss=5):
        super().__init__()
        self.max_loss, self.excuses = max_loss, []
        self.proxy = self.enter_context(Proxy(self.port))
        self.proxy.admitting = False
        self.uri = self.proxy.uri
        self.broker = self.gateway = None
        self.down_since = time.monotonic()
        self.receiver = self.plug("gps", baud=115200, hertz=HERTZ)

    def bring_up_broker(self):
        is_first = self.broker is None
        self.broker = self.start_broker("persistence true", f"persistence_location {self.dir}/",
                                        f"user {getpass.getuser()}", "max_queued_messages 1000000")
        if is_first:
            self.subscribe("--disable-clean-session", "--id", "ledger")
        asked = time.monotonic()
        self.publish("subscribed", "{}")
        self.first("subscribed", after=asked)
        self.proxy.admitting = True

    def go_offline(self):
        self.proxy.admitting = False
        self.proxy.cut()

    def boot(self):
        locks = self._locks()
        self.gateway = self.start_gateway("gps")
        wait_for(lambda: self._locks() > locks, "lock", LONGEST_START_S)
        # The epoch on the wire at that moment is only partly read.
        self.excuses.append(Excuse(DOWN, self.down_since, time.monotonic() + 1 / HERTZ))

    def _locks(self):
        return self.log().count(f" on {self.receiver.link}")

    def kill(self):
        self.gateway.kill()
        self.down_since = time.monotonic()
        self.gateway.wait()
        self.excuses.append(Excuse(BEFORE_KILL, self.down_since - self.max_loss, self.down_since))

    def positions(self):
        live = [message.json for message in self.on("gps/position")]
        return live + [position for batch in self.on("gps/backlog") for position in batch.json]

    def arrivals(self):
        """The epoch number of each fix received, duplicates included, with its boot and seq."""
        return [(round((p["lat"] - 47) * 1e4), (p["boot"], p["seq"])) for p in self.positions() if "lat" in p]

    def fates(self, epochs):
        delivered = {epoch for epoch, _ in self.arrivals()}
        return [DELIVERED if epoch in delivered else self._excuse(epoch) for epoch in range(epochs)]

    def _excuse(self, epoch):
        sent = self.receiver.sent_at[epoch]
        return next((excuse.reason for excuse in self.excuses if excuse.since <= sent <= excuse.until), LOST)

    def settle(self):
        """Waits until every fix so far is delivered or excused and the outbox is gone. Returns the tally."""
        epochs, began = len(self.receiver.sent_at), time.monotonic()
        while LOST in (fates := self.fates(epochs)) or (self.home / "data/outbox.db").exists():
            if time.monotonic() - began > LONGEST_RECOVERY_S:
                lost = [epoch for epoch, fate in enumerate(fates) if fate == LOST]
                raise AssertionError(f"not settled; lost epochs: {lost}; status: {self.on('status')[-1:]}\n{self.log()}")
            time.sleep(0.2)
        pairs = set(self.arrivals())
        if not len(pairs) == len({epoch for epoch, _ in pairs}) == len({identity for _, identity in pairs}):
            raise AssertionError("boot and seq do not identify each fix")
        return Counter(self.fates(epochs))


class Faults:
    """Each fault strikes a connected gateway, which may still be sending the last fault's backlog."""

    def __init__(self, journey, seed):
        self.journey, self.proxy, self.random = journey, journey.proxy, random.Random(seed)
        self.kinds = [self.broker_restart, self.frozen_broker, self.cut_connection, self.swallowed_publishes,
                      self.kill, self.kill_while_offline, self.kill_while_swallowed, self.truncated_database]

    def inflict(self, count):
        """Yields each fault's name once it is over. Every kind comes equally often, in random order."""
        plan = [self.kinds[n % len(self.kinds)] for n in range(count)]
        self.random.shuffle(plan)
        for fault in plan:
            self.journey.first("gps/position", after=time.monotonic(), seconds=LONGEST_RECOVERY_S)
            self._pause(0, 0.3)
            fault()
            yield fault.__name__.replace("_", " ")

    def broker_restart(self):
        self.proxy.admitting = False
        stop(self.journey.broker)
        self._pause(0, 1)
        self.journey.bring_up_broker()

    def frozen_broker(self):
        self.journey.broker.send_signal(signal.SIGSTOP)
        self._pause(0.5, self.journey.max_loss + 1)
        self.journey.broker.send_signal(signal.SIGCONT)

    def cut_connection(self):
        self.journey.go_offline()
        self._pause(0, 2)
        self.proxy.admitting = True

    def swallowed_publishes(self):
        """The gateway has to notice by itself."""
        self.proxy.swallow()
        wait_for(lambda: not self.proxy.swallowed & self.proxy.clients.copy(), "hang-up", LONGEST_RECOVERY_S)

    def kill(self):
        self.journey.kill()
        self.journey.boot()

    def kill_while_offline(self):
        self.journey.go_offline()
        self._outlast_max_loss()
        self.journey.kill()
        self.proxy.admitting = True
        self.journey.boot()

    def kill_while_swallowed(self):
        self.proxy.admitting = False
        self.proxy.swallow()
        self._outlast_max_loss()
        self.journey.kill()
        self.proxy.admitting = True
        self.journey.boot()

    def truncated_database(self):
        # Settled first, so that this fault's excuse cannot hide an earlier fault's loss.
        since = time.monotonic()
        self.journey.settle()
        self.journey.go_offline()
        self._outlast_max_loss()
        self.journey.kill()
        data = self.journey.home / "data"
        for file in data / "outbox.db", *data.glob("outbox.db-wal"):
            os.truncate(file, int(file.stat().st_size * self.random.random()))
        self.journey.excuses.append(Excuse(TRUNCATED, since, time.monotonic()))
        self.proxy.admitting = True
        self.journey.boot()

    def _outlast_max_loss(self):
        self._pause(self.journey.max_loss + 0.5, self.journey.max_loss + 2)

    def _pause(self, shortest, longest):
        time.sleep(self.random.uniform(shortest, longest))


def fault_run(journey, count, seed):
    """Returns the faults by kind and the fixes by fate. Fails if a fix is missing with no excuse."""
    journey.configure("navgate.publish", maxLoss=journey.max_loss)
    journey.configure("navgate.mqtt", ackTimeout=2)
    journey.bring_up_broker()
    journey.boot()
    faults = Counter(Faults(journey, seed).inflict(count))
    journey.first("gps/position", after=time.monotonic(), seconds=LONGEST_RECOVERY_S)
    return faults, journey.settle()
