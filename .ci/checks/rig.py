"""A gateway, a Mosquitto and independent fake receivers, all on loopback and in one directory."""
import contextlib
import json
import os
import shutil
import signal
import socket
import subprocess
import sys
import tempfile
import threading
import time
from pathlib import Path
from typing import NamedTuple

ROOT = Path(__file__).resolve().parents[2]
SHARED = ROOT.parent / "shared"
NAVGATE = str(ROOT / "navgate")
MOSQUITTO = shutil.which("mosquitto", path=os.environ["PATH"] + ":/usr/sbin")

sys.path.append(str(SHARED / "tools"))
from fake_receiver import FakeReceiver  # noqa: E402


def wait_for(condition, what, seconds=40):
    deadline = time.monotonic() + seconds
    while not (result := condition()):
        if time.monotonic() > deadline:
            raise AssertionError(f"no {what} within {seconds} s")
        time.sleep(0.01)
    return result


def free_port():
    with socket.create_server(("127.0.0.1", 0)) as server:
        return server.getsockname()[1]


def is_listening(port):
    with socket.socket() as probe:
        return probe.connect_ex(("127.0.0.1", port)) == 0


def stop(process):
    if process.poll() is None:
        process.send_signal(signal.SIGCONT)
        process.terminate()
    process.wait(30)


class Received(NamedTuple):
    at: float
    text: str

    @property
    def json(self):
        return json.loads(self.text)


class Rig(contextlib.ExitStack):
    """Topics are named without the leading `navgate/gw/`."""

    def __init__(self):
        super().__init__()
        self.dir = Path(self.enter_context(tempfile.TemporaryDirectory(prefix="navgate-check")))
        self.home = self.dir / "home"
        self.port = free_port()
        self.uri = f"tcp://127.0.0.1:{self.port}"
        self.received = {}

    def spawn(self, *command, **options):
        process = self.enter_context(subprocess.Popen([str(word) for word in command], **options))
        self.callback(stop, process)
        return process

    def start_broker(self, *more_config):
        config = self.dir / "mosquitto.conf"
        lines = [f"listener {self.port} 127.0.0.1", "allow_anonymous true", "log_dest none", "set_tcp_nodelay true"]
        config.write_text("\n".join([*lines, *more_config, ""]))
        broker = self.spawn(MOSQUITTO, "-c", config)
        wait_for(lambda: is_listening(self.port), "broker")
        return broker

    def subscribe(self, *options):
        subscriber = self.spawn("mosquitto_sub", *self.address(), "-q", 1, "-t", "navgate/gw/#", "-v", *options,
                                stdout=subprocess.PIPE, text=True)
        threading.Thread(target=self._collect, args=[subscriber.stdout], daemon=True).start()
        self.publish("subscribed", "{}", "-r")
        self.first("subscribed")

    def _collect(self, lines):
        with contextlib.suppress(ValueError):
            for line in lines:
                topic, _, text = line.rstrip("\n").partition(" ")
                self.on(topic.removeprefix("navgate/gw/")).append(Received(time.monotonic(), text))

    def address(self):
        return ["-h", "127.0.0.1", "-p", str(self.port)]

    def publish(self, topic, text, *options):
        subprocess.run(["mosquitto_pub", *self.address(), "-q", "1", "-t", f"navgate/gw/{topic}", "-m", text, *options],
                       check=True)

    def on(self, topic):
        return self.received.setdefault(topic, [])

    def first(self, topic, test=lambda payload: True, after=0.0, seconds=40):
        found = lambda: next((r for r in self.on(topic) if r.at > after and test(r.json)), None)
        try:
            return wait_for(found, f"matching message on {topic}", seconds)
        except AssertionError as timeout:
            raise AssertionError(f"{timeout}; last seen: {self.on(topic)[-1:]}; log:\n{self.log()}") from None

    def plug(self, name, **options):
        receiver = FakeReceiver(self.dir / name, **options)
        receiver.start()
        self.callback(lambda: receiver.unplugged.is_set() or receiver.unplug())
        return receiver

    def configure(self, pid, **settings):
        (self.home / "config").mkdir(parents=True, exist_ok=True)
        lines = [f"{key} = {value}\n" for key, value in settings.items()]
        (self.home / "config" / f"{pid}.cfg").write_text("".join(lines))

    def start_gateway(self, *receivers, flags=(), launcher=NAVGATE):
        ports = [word for name in receivers for word in ("--port", f"{name}={self.dir / name}")]
        log = self.enter_context(open(self.dir / "gateway.log", "a"))
        return self.spawn(launcher, "run", "--home", self.home, "--id", "gw", "--broker", self.uri, *ports, *flags,
                          stderr=log)

    def log(self):
        path = self.dir / "gateway.log"
        return path.read_text() if path.exists() else ""
