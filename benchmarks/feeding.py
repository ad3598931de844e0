"""What the daemon's benchmarks share: cheap NMEA receivers, gpsd as the peer, and readings from /proc."""
import datetime as dt
import itertools
import os
import re
import shutil
import sys
import threading
import time
import tty
from pathlib import Path

sys.path.append(str(Path(__file__).resolve().parents[1] / ".ci" / "checks"))
from rig import ROOT, Rig, free_port, is_listening, stop, wait_for  # noqa: E402, F401

from fake_receiver import nmea_epoch  # noqa: E402  (rig puts it on the path)

LAUNCHER = ROOT / "features/standalone/target/navgate/bin/navgate"
GPSD = shutil.which("gpsd", path=os.environ["PATH"] + ":/usr/sbin") or "gpsd"
FIRST_LATITUDE, EPOCHS_A_DEGREE, EPOCHS_A_LAP = 47, 10_000, 400_000


def epoch_at(latitude):
    return round((latitude - FIRST_LATITUDE) * EPOCHS_A_DEGREE)


class Feeder:
    """Writes each epoch to a pseudo-terminal in one call, so the moment of its last byte is known.

    The ports take turns, evenly spaced within the period. An epoch's latitude tells its number.
    """

    def __init__(self, rig, names, hertz):
        self.masters = {name: self._open(rig, name) for name in names}
        self.written = {name: {} for name in names}
        self.stopping = threading.Event()
        self.thread = threading.Thread(target=self._feed, args=[hertz], daemon=True)
        self.thread.start()
        rig.callback(self.stop)

    @staticmethod
    def _open(rig, name):
        master, slave = os.openpty()
        rig.callback(os.close, master)
        rig.callback(os.close, slave)
        tty.setraw(slave)
        os.set_blocking(master, False)
        os.fchmod(slave, 0o666)  # gpsd gives up root before it opens a port.
        (rig.dir / name).symlink_to(os.ttyname(slave))
        return master

    def _feed(self, hertz):
        start = time.monotonic()
        first = dt.datetime.now(dt.timezone.utc).replace(microsecond=0, tzinfo=None)
        for n in itertools.count():
            latitude = FIRST_LATITUDE + n % EPOCHS_A_LAP / EPOCHS_A_DEGREE
            epoch = nmea_epoch(first + dt.timedelta(milliseconds=round(1000 * n / hertz)), latitude, 8.0)
            for turn, (name, master) in enumerate(self.masters.items()):
                if self.stopping.wait(start + (n + turn / len(self.masters)) / hertz - time.monotonic()):
                    return
                self.written[name][n] = time.time()
                try:
                    os.write(master, epoch)
                except BlockingIOError:
                    pass  # Nobody reads the port, and a real line would lose the bytes too.

    def stop(self):
        self.stopping.set()
        self.thread.join()


def start_gpsd(rig, name):
    """Returns the process and the address that it listens on."""
    port = free_port()
    gpsd = rig.spawn(GPSD, "-N", "-n", "-b", "-S", port, (rig.dir / name).resolve(),
                     stderr=rig.enter_context(open(rig.dir / "gpsd.log", "a")))
    wait_for(lambda: is_listening(port), "gpsd")
    return gpsd, f"127.0.0.1:{port}"


def start_gpsd_pipeline(rig, name):
    """Publishes gpsd's reports where Navgate would publish positions. Returns the three processes."""
    gpsd, address = start_gpsd(rig, name)
    reading, writing = os.pipe()
    publisher = rig.spawn("mosquitto_pub", *rig.address(), "--nodelay", "-q", 1, "-l",
                          "-t", f"navgate/gw/{name}/position", stdin=reading)
    pipe = rig.spawn("gpspipe", "-w", address, stdout=writing)
    os.close(reading)
    os.close(writing)
    return gpsd, pipe, publisher


def resident_megabytes(process):
    return int(re.search(r"VmRSS:\s+(\d+)", Path(f"/proc/{process.pid}/status").read_text())[1]) / 1024
