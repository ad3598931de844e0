#!/usr/bin/env python3
"""Watches the fleet view in headless Chromium while 500 gateways report at 1 Hz on one Mosquitto.

Prints a Markdown table, and exits with 1 if it misses a target. With a path as its argument, it
leaves a screenshot there. Needs chromium and chromedriver.
"""
import base64
import json
import math
import os
import random
import shutil
import socket
import subprocess
import sys
import threading
import time
import urllib.request
from datetime import datetime, timezone
from pathlib import Path

sys.path.append(str(Path(__file__).resolve().parents[1] / ".ci" / "checks"))
from rig import Rig, free_port, is_listening, wait_for  # noqa: E402

GATEWAYS, WARM_UP_SECONDS, SECONDS = 500, 35, 30
# The most that the 95th percentile may be, in milliseconds.
TARGETS = {"between frames": 50, "from a key in the filter to the next frame": 200, "from publishing to the list": 2500}

# Each position's speed in km/h is its second modulo 100, so the row itself tells how old it is.
MEASURE = """
const [seconds, done] = arguments;
const frames = [], keys = [], delays = [], seen = new Set();
const afterPaint = (then) => requestAnimationFrame(() => setTimeout(then));
new MutationObserver((changes) => {
  const rows = changes.map(({ target }) => [target.closest('li')?.dataset.vehicle, /^(\\d+) km/.exec(target.textContent)?.[1]]);
  afterPaint(() => {
    const now = Date.now();
    for (const [name, speed] of rows.filter((row) => row.every(Boolean))) {
      const phase = Number(/\\d+/.exec(name)) / %d;
      seen.add(name);
      delays.push((now - (Number(speed) + phase) * 1000) %% 100000);
    }
  });
}).observe(document.getElementById('rows'), { childList: true, subtree: true });
const filter = document.getElementById('filter');
const start = performance.now();
let last = start;
function type() {
  const pressed = performance.now();
  filter.value = filter.value ? '' : 'gw1';
  filter.dispatchEvent(new Event('input'));
  afterPaint(() => keys.push(performance.now() - pressed) < 20 ? setTimeout(type, 230) : done([frames, keys, delays, seen.size]));
}
requestAnimationFrame(function frame() {
  const now = performance.now();
  frames.push(now - last);
  last = now;
  if (now - start < seconds * 1000) requestAnimationFrame(frame);
  else type();
});
""" % GATEWAYS


class Gateway:
    """One MQTT connection that publishes at QoS 1, as a gateway with a receiver on a circuit would."""

    def __init__(self, rig, number):
        self.name = f"gw{number}"
        place = random.Random(number)
        self.lat, self.lon, self.angle = place.gauss(48.14, 0.04), place.gauss(11.57, 0.08), place.uniform(0, 7)
        self.socket = rig.enter_context(socket.create_connection(("127.0.0.1", rig.port)))
        self.socket.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
        self.packets = 0
        self.send(0x10, self.text("MQTT") + bytes([4, 2, 0, 0]) + self.text(self.name))
        self.publish("status", online=True, version="1.0.0", outbox=0)
        self.publish("gps/state", link="locked", protocol="sirf", baud=9600)
        self.publish("gps/hardware", antenna="ok" if number % 100 else "open", agc=30)

    @staticmethod
    def text(value):
        return len(value).to_bytes(2, "big") + value.encode()

    def send(self, kind, body):
        size = len(body)
        self.socket.sendall(bytes([kind, size] if size < 128 else [kind, size & 127 | 128, size >> 7]) + body)

    def publish(self, topic, **payload):
        self.packets += 1
        head = self.text(f"navgate/{self.name}/{topic}") + self.packets.to_bytes(2, "big")
        self.send(0x33, head + json.dumps(payload).encode())

    def report(self, second):
        self.angle += 0.02
        stamp = datetime.fromtimestamp(second, timezone.utc).strftime("%Y-%m-%dT%H:%M:%S.000Z")
        self.publish("gps/position", mode=3, time=stamp, lat=round(self.lat + 0.008 * math.cos(self.angle), 7),
                     lon=round(self.lon + 0.012 * math.sin(self.angle), 7), altMSL=520.5, speed=second % 100 / 3.6,
                     track=round(math.degrees(self.angle) + 90) % 360, hdop=1.1, satsUsed=8, seq=self.packets)
        self.publish("gps/sky", time=stamp, satellites=[
            {"prn": n, "system": "gps", "az": 36 * n, "el": 8 * n, "cn0": 40, "used": True} for n in range(1, 10)])


def drive(gateways, stopped):
    second = int(time.time())
    while True:
        second += 1
        for number, gateway in enumerate(gateways):
            if stopped.wait(second + number / GATEWAYS - time.time()):
                return
            gateway.report(second)


class Browser:
    def __init__(self, rig):
        port = free_port()
        rig.spawn("chromedriver", f"--port={port}", stdout=subprocess.DEVNULL)
        wait_for(lambda: is_listening(port), "chromedriver")
        flags = ["--headless", "--disable-gpu", "--disable-quic", "--disable-dev-shm-usage", "--no-first-run",
                 "--disable-background-networking", "--disable-component-update", "--disable-sync",
                 "--window-size=1440,1000", *(["--no-sandbox"] if os.geteuid() == 0 else [])]
        wanted = {"goog:chromeOptions": {"binary": shutil.which("chromium"), "args": flags}, "timeouts": {"script": 120_000}}
        self.url = f"http://127.0.0.1:{port}/session"
        self.url += "/" + self.call("POST", "", capabilities={"alwaysMatch": wanted})["sessionId"]
        rig.callback(self.call, "DELETE", "")

    def call(self, method, path, **body):
        request = urllib.request.Request(self.url + path, json.dumps(body).encode() if body else None, method=method)
        with urllib.request.urlopen(request, timeout=150) as response:
            return json.load(response)["value"]


def main():
    with Rig() as rig:
        rig.start_broker()
        http = free_port()
        rig.start_gateway(flags=["--http", f"127.0.0.1:{http}"])
        wait_for(lambda: is_listening(http), "dashboard")
        browser = Browser(rig)
        browser.call("POST", "/url", url=f"http://127.0.0.1:{http}/")
        stopped = threading.Event()
        driver = threading.Thread(target=drive, args=[[Gateway(rig, n) for n in range(GATEWAYS)], stopped])
        driver.start()
        rig.callback(driver.join)
        rig.callback(stopped.set)
        time.sleep(WARM_UP_SECONDS)
        *series, seen = browser.call("POST", "/execute/async", script=MEASURE, args=[SECONDS])
        if len(sys.argv) > 1:
            Path(sys.argv[1]).write_bytes(base64.b64decode(browser.call("GET", "/screenshot")))

    print("| milliseconds | median | 95th percentile | worst |\n| --- | ---: | ---: | ---: |")
    met = seen == GATEWAYS
    for (name, target), values in zip(TARGETS.items(), map(sorted, series)):
        median, high = values[len(values) // 2], values[math.ceil(0.95 * len(values)) - 1]
        print(f"| {name} | {median:.0f} | {high:.0f} | {values[-1]:.0f} |")
        met &= high <= target
    print(f"\n{seen} of {GATEWAYS} rows changed.")
    return 0 if met else 1


if __name__ == "__main__":
    sys.exit(main())
