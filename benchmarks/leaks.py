#!/usr/bin/env python3
"""Counts a gateway's threads, file descriptors and classes around many replugs and bundle updates.

Prints a Markdown table, and exits with 1 unless all three stay flat. Needs Linux and the JDK's jcmd.
"""
import itertools
import os
import re
import shutil
import subprocess
import sys
import time
import zipfile
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

sys.path.append(str(Path(__file__).resolve().parents[1] / ".ci" / "checks"))
from rig import NAVGATE, ROOT, Rig, wait_for  # noqa: E402

REPLUGS, UPDATES = 200, 50
# The JVM generates classes for a reflective call after its 15th use. That must not count as a leak.
WARM_UP_REPLUGS, WARM_UP_UPDATES = 20, 17
PORTS = {"nmea-a": "nmea", "nmea-b": "nmea", "sirf-a": "sirf", "zodiac-a": "zodiac", "zodiac-b": "zodiac"}
STEADY_PORT = "sirf-steady"
# A few classes load late, on a rare path. One leaked copy of the bundle would hold more than this.
ALLOWED_GROWTH = {"threads": 0, "file descriptors": 0, "loaded classes": 20}


class Gateway:
    """Runs from a copy of the distribution, with the SiRF bundle in deploy/ instead of protocols/."""

    def __init__(self, rig):
        self.rig, self.versions = rig, itertools.count(1)
        subprocess.run([NAVGATE, "--help"], stdout=subprocess.DEVNULL, check=True)  # Builds what is missing.
        dist = shutil.copytree(ROOT / "features/standalone/target/navgate", rig.dir / "dist")
        self.sirf_jar = next(dist.glob("protocols/*sirf*.jar")).rename(rig.dir / "sirf.jar")
        (rig.home / "deploy").mkdir(parents=True)
        shutil.copy(self.sirf_jar, rig.home / "deploy")
        os.environ["NAVGATE_OPTS"] = os.environ.get("NAVGATE_OPTS", "") + " -XX:+UsePerfData"
        self.pid = rig.start_gateway(STEADY_PORT, *PORTS, launcher=dist / "bin/navgate").pid
        self.receivers = {name: self.plug(name, protocol) for name, protocol in {**PORTS, STEADY_PORT: "sirf"}.items()}

    def plug(self, name, protocol):
        receiver = self.rig.plug(name, protocol=protocol, baud=57600, hertz=10)
        self.await_fix(name)
        return receiver

    def await_fix(self, name):
        self.rig.on(f"{name}/position").clear()
        self.rig.first(f"{name}/position", lambda position: "lat" in position)

    def replug(self, name, times):
        for _ in range(times):
            self.rig.on(f"{name}/state").clear()
            self.receivers[name].unplug()
            self.rig.first(f"{name}/state", lambda state: state["link"] == "absent")
            self.receivers[name] = self.plug(name, PORTS[name])

    def update(self, times):
        for version in itertools.islice(self.versions, times):
            draft = self.rig.dir / "draft.jar"
            with zipfile.ZipFile(self.sirf_jar) as old, zipfile.ZipFile(draft, "w") as new:
                for entry in old.namelist():
                    content = old.read(entry)
                    if entry == "META-INF/MANIFEST.MF":
                        content = re.sub(rb"(?<=Bundle-Version: )\S+", b"9.0.%d" % version, content)
                    new.writestr(entry, content)
            starts = self.bundle_starts()
            draft.replace(self.rig.home / "deploy/sirf.jar")
            wait_for(lambda: self.bundle_starts() > starts, f"start of version {version}")
            self.await_fix(STEADY_PORT)

    def bundle_starts(self):
        return self.rig.log().count("Started bundle")

    def churn(self, replugs, updates):
        with ThreadPoolExecutor(len(PORTS) + 1) as pool:
            jobs = [pool.submit(self.replug, name, replugs // len(PORTS)) for name in PORTS]
            for job in [*jobs, pool.submit(self.update, updates)]:
                job.result()

    def jcmd(self, command):
        return subprocess.run(["jcmd", str(self.pid), command], stdout=subprocess.PIPE, text=True, check=True).stdout

    def sample(self):
        self.jcmd("GC.run")
        classes = {name: int(count) for name, count in re.findall(r"java\.cls\.(\w+)=(\d+)", self.jcmd("PerfCounter.print"))}
        time.sleep(0.2)  # jcmd's own connection closes just after its answer.
        return {"threads": len(os.listdir(f"/proc/{self.pid}/task")),
                "file descriptors": len(os.listdir(f"/proc/{self.pid}/fd")),
                "loaded classes": classes["loadedClasses"] + classes["sharedLoadedClasses"]
                - classes["unloadedClasses"] - classes["sharedUnloadedClasses"]}

    def census(self):
        """The least of three samples, since the gateway opens files and starts threads in passing."""
        samples = [self.sample() for _ in range(3)]
        return {what: min(sample[what] for sample in samples) for what in ALLOWED_GROWTH}


def main():
    with Rig() as rig:
        rig.start_broker()
        rig.subscribe()
        gateway = Gateway(rig)
        gateway.churn(WARM_UP_REPLUGS, WARM_UP_UPDATES)
        before = gateway.census()
        gateway.churn(REPLUGS, UPDATES)
        after = gateway.census()
    print(f"| | before | after {REPLUGS} replugs and {UPDATES} updates |\n| --- | ---: | ---: |")
    for what in ALLOWED_GROWTH:
        print(f"| {what} | {before[what]} | {after[what]} |")
    grown = [f"{what} grew by {after[what] - before[what]}; at most {allowed} is flat"
             for what, allowed in ALLOWED_GROWTH.items() if after[what] - before[what] > allowed]
    return "\n".join(grown) or 0


if __name__ == "__main__":
    sys.exit(main())
