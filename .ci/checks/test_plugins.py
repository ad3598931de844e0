"""`navgate plugin`, through Mosquitto, with independent receivers and keys from OpenSSL."""
import json
import os
import random
import shutil
import subprocess
import time
import unittest
import zipfile

from proxy import Proxy
from rig import NAVGATE, ROOT, Rig, wait_for

SIRF = "navgate.protocol.sirf"
MIB = 1 << 20


def openssl(*words):
    subprocess.run(["openssl", *words], check=True, capture_output=True)


def shipped(name):
    return next((ROOT / "features/standalone/target/navgate/protocols").glob(f"{name}-*.jar"))


def has_fix(position):
    return position["mode"] == 3


class Plugins(unittest.TestCase):
    def setUp(self):
        self.rig = Rig()
        self.addCleanup(self.rig.close)
        self.rig.start_broker()
        self.rig.subscribe("-T", "navgate/gw/plugins/chunk")
        self.trusted = self.key("trusted", "-algorithm", "ed25519")
        self.public = self.rig.home / "config/trusted-keys/fleet.pem"
        self.public.parent.mkdir(parents=True)
        openssl("pkey", "-in", self.trusted, "-pubout", "-out", self.public)

    def key(self, name, *options):
        openssl("genpkey", *options, "-out", self.rig.dir / f"{name}.pem")
        return self.rig.dir / f"{name}.pem"

    def padded(self, size):
        jar = shutil.copy(shipped(SIRF), self.rig.dir / f"padded-{size}.jar")
        with zipfile.ZipFile(jar, "a") as archive:
            archive.writestr("padding", random.Random(1).randbytes(size))
        return jar

    def begin(self, *words, broker=None, stderr=subprocess.PIPE):
        return self.rig.spawn(NAVGATE, "plugin", *words, "--broker", broker or self.rig.uri, "--gateway", "gw",
                              stdout=subprocess.PIPE, stderr=stderr, text=True)

    def end(self, command, exit_status):
        """The lines of standard output, and standard error."""
        out, err = command.communicate(timeout=90)
        self.assertEqual(exit_status, command.returncode, f"{out}{err}{self.rig.log()}")
        return [json.loads(line) for line in out.splitlines()], err

    def plugin(self, exit_status, *words):
        return self.end(self.begin(*words), exit_status)

    def test_sirf_is_removed_and_pushed_back_while_nmea_loses_nothing(self):
        rig = self.rig
        rig.plug("nmea", protocol="nmea", baud=38400, hertz=5)
        rig.plug("sirf", protocol="sirf", baud=38400, hertz=5)
        rig.start_gateway("nmea", "sirf")
        for name in "nmea", "sirf":
            rig.first(f"{name}/position", has_fix, seconds=90)

        before = time.monotonic()
        self.plugin(0, "remove", SIRF)
        rig.first("sirf/state", lambda state: state["link"] != "locked", after=before)
        stopped = rig.first("sirf/position", lambda position: position["mode"] == 1, after=before).at
        plugins, _ = self.plugin(0, "list")
        self.assertEqual([SIRF], [plugin["name"] for plugin in plugins if plugin["state"] != "active"])

        [result], reason = self.plugin(1, "push", shipped(SIRF), "--key", self.key("unknown", "-algorithm", "ed25519"))
        self.assertEqual("denied", result["status"])
        self.assertIn("not by a trusted key", reason)
        self.assertEqual([], [fix for fix in rig.on("sirf/position") if fix.at > stopped and has_fix(fix.json)])

        [result], _ = self.plugin(0, "push", shipped(SIRF), "--key", self.trusted)
        self.assertEqual(("gw", "confirmed", SIRF), (result["gateway"], result["status"], result["name"]))
        back = rig.first("sirf/position", has_fix, after=stopped, seconds=90).at

        rig.first("nmea/position", after=back)
        positions = [position.json for position in rig.on("nmea/position")]
        heard = sorted({position["seq"] for position in positions})
        self.assertEqual(list(range(heard[0], heard[-1] + 1)), heard)
        self.assertTrue(all(map(has_fix, positions)))

    def test_a_transfer_outlasts_a_dropped_connection_and_a_power_cut(self):
        rig, jar = self.rig, self.padded(7 * MIB)
        network = rig.enter_context(Proxy(rig.port))
        gateway = rig.start_gateway()
        rig.first("plugins", seconds=90)
        screen, terminal = os.openpty()
        rig.callback(os.close, screen)
        rig.callback(os.close, terminal)

        push = self.begin("push", jar, "--key", self.trusted, broker=network.uri, stderr=terminal)
        wait_for(lambda: network.up > MIB, "first mebibyte")
        network.cut()
        self.assertRegex(os.read(screen, 4096).decode(), r"\[#+-+\] \d+% sending")
        wait_for(lambda: network.up > 4 * MIB, "resumption")
        gateway.kill()
        self.assertLess(network.up, 7 * MIB)
        gateway.wait()
        os.read(screen, 4096)
        rig.start_gateway()

        self.end(push, 0)
        self.assertLess(network.up, 8 * MIB, "little is sent twice")

    def test_each_gateway_has_a_result(self):
        self.rig.start_gateway()
        self.rig.first("plugins", seconds=90)
        results, reason = self.plugin(1, "remove", SIRF, "--gateway", "absent,gw", "--timeout", "3")
        self.assertCountEqual([("gw", "confirmed"), ("absent", "failed")],
                              [(result["gateway"], result["status"]) for result in results])
        self.assertRegex(reason, "^navgate: absent: .* check --gateway")

    def test_a_wrong_file_or_key_is_named(self):
        for jar, key, reason in [
            (self.rig.dir / "absent.jar", self.trusted, "absent.jar: no such file"),
            (self.padded(8 * MIB), self.trusted, "at most 8 MiB"),
            (self.public, self.trusted, "is not a jar"),
            (shipped(SIRF), self.public, "is a public key"),
            (shipped(SIRF), self.key("locked", "-algorithm", "ed25519", "-aes256", "-pass", "pass:test"), "is encrypted"),
            (shipped(SIRF), self.key("ed448", "-algorithm", "ed448"), "is not an Ed25519 private key"),
            (shipped(SIRF), self.key("rsa", "-algorithm", "rsa"), "is not an Ed25519 private key"),
        ]:
            with self.subTest(reason):
                self.assertIn(reason, self.plugin(1, "push", jar, "--key", key)[1])
        self.assertEqual([], self.rig.on("cmd"))
