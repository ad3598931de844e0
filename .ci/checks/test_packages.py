"""The .deb and the archive that `mvn package` leaves, used as their users would."""
import io
import os
import pwd
import re
import shlex
import shutil
import subprocess
import unittest
import zipfile
from pathlib import Path
from xml.etree import ElementTree

from rig import ROOT, Rig

VERSION = ElementTree.parse(ROOT / "pom.xml").findtext("{*}version")
TARGET = ROOT / "features/standalone/target"
DEB = TARGET / f"navgate_{VERSION}_all.deb"
ARCHIVE = TARGET / f"navgate-{VERSION}.tar.gz"

CONFIG = Path("/etc/navgate")
HOME = Path("/var/lib/navgate")
UNIT = Path("/usr/lib/systemd/system/navgate.service")
ENABLED = Path("/etc/systemd/system/multi-user.target.wants/navgate.service")
IS_ROOT = os.geteuid() == 0


def run(*command):
    done = subprocess.run([str(word) for word in command], stdin=subprocess.DEVNULL, stdout=subprocess.PIPE,
                          stderr=subprocess.STDOUT, text=True, timeout=120)
    if done.returncode:
        raise AssertionError(f"{command} gave status {done.returncode}:\n{done.stdout}")
    return done.stdout


def jar_names(name, content):
    yield name
    with zipfile.ZipFile(io.BytesIO(content)) as jar:
        for entry in jar.namelist():
            if entry.endswith(".jar"):
                yield from jar_names(Path(entry).name, jar.read(entry))


class PackageTest(unittest.TestCase):
    def setUp(self):
        self.rig = self.enterContext(Rig())
        self.rig.dir.chmod(0o755)

    def plug(self):
        """A receiver whose port has a real one's permissions."""
        self.rig.plug("gps", protocol="sirf", baud=9600)
        port = self.rig.dir / "gps"
        if IS_ROOT:
            shutil.chown(port, "root", "dialout")
            port.chmod(0o660)
        return port

    def assert_delivers_and_stops(self, command, uid):
        rig = self.rig
        rig.start_broker()
        rig.subscribe()
        log = rig.enter_context(open(rig.dir / "gateway.log", "a"))
        gateway = rig.spawn(*command, stderr=log, cwd="/", env={"PATH": os.environ["PATH"]})
        position = rig.first("gps/position", lambda p: "lat" in p).json
        self.assertAlmostEqual(47, position["lat"], delta=0.005)
        self.assertNotEqual(0, uid)
        self.assertRegex(Path(f"/proc/{gateway.pid}/status").read_text(), rf"Uid:\t{uid}\t{uid}\t")
        gateway.terminate()
        self.assertEqual(0, gateway.wait(30))
        self.assertNotRegex(rig.log(), "WARN|ERROR|Exception")


class Archive(PackageTest):
    def setUp(self):
        super().setUp()
        run("tar", "-xf", ARCHIVE, "-C", self.rig.dir)
        self.dist = self.rig.dir / f"navgate-{VERSION}"

    def test_runs_as_an_ordinary_user(self):
        rig = self.rig
        rig.home.mkdir()
        user = pwd.getpwnam("nobody") if IS_ROOT else pwd.getpwuid(os.geteuid())
        os.chown(rig.home, user.pw_uid, -1)
        become = ["setpriv", f"--reuid={user.pw_uid}", f"--regid={user.pw_gid}", "--groups=dialout"] if IS_ROOT else []
        command = [*become, self.dist / "bin/navgate", "run", "--home", rig.home, "--id", "gw", "--broker", rig.uri,
                   "--port", self.plug()]
        self.assert_delivers_and_stops(command, user.pw_uid)

    def test_notices_name_exactly_the_shipped_jars(self):
        shipped = {name for jar in self.dist.rglob("*.jar") for name in jar_names(jar.name, jar.read_bytes())}
        rows = re.findall(r"^\| `(\S+)` \| (\d\S*) \| .+ \| \w.* \|$", (self.dist / "THIRD-PARTY.md").read_text(), re.M)
        self.assertEqual({name for name in shipped if not name.startswith("navgate.")},
                         {f"{name}-{version}.jar" for name, version in rows})

    def test_completes_commands_and_options(self):
        # The real compopt works only under a terminal's completion.
        script = ('compopt() { :; }; . "$1"; COMP_LINE=$2; COMP_WORDS=($2); COMP_CWORD=$((${#COMP_WORDS[@]} - 1));'
                  '_complete_navgate; echo "${COMPREPLY[@]}"')
        for line, word in ("navgate deco", "decode"), ("navgate run --bro", "--broker"):
            self.assertEqual(word, run("bash", "-c", script, "bash", self.dist / "completion/navgate", line).strip())


@unittest.skipUnless(IS_ROOT, "installing the .deb needs root")
class Deb(PackageTest):
    def setUp(self):
        if CONFIG.exists() or HOME.exists():
            self.skipTest("Navgate is installed here, and this test would purge it")
        if "navgate" not in [user.pw_name for user in pwd.getpwall()]:
            self.addCleanup(run, "userdel", "navgate")
        self.addCleanup(run, "dpkg", "--purge", "navgate")
        super().setUp()
        run("dpkg", "--install", DEB)

    def test_the_units_command_runs_from_etc(self):
        self.assertEqual("", run("systemd-analyze", "verify", UNIT))
        self.assertEqual([], list(CONFIG.glob("navgate.receiver-*.cfg")), "no port is opened unasked")
        self.assertEqual([], list((CONFIG / "trusted-keys").iterdir()))
        (CONFIG / "navgate.mqtt.cfg").write_text(f"broker = {self.rig.uri}\nid = gw\n")
        (CONFIG / "navgate.receiver-gps.cfg").write_text(f"port = {self.plug()}\n")
        unit = dict(re.findall(r"^(\w+)=(.*)$", UNIT.read_text(), re.M))
        become = ["setpriv", f"--reuid={unit['User']}", f"--regid={unit['Group']}", "--init-groups", "--no-new-privs"]
        self.assert_delivers_and_stops([*become, *shlex.split(unit["ExecStart"])], pwd.getpwnam("navgate").pw_uid)
        self.assertEqual("navgate", (HOME / "data/lock").owner())

    def test_settings_and_state_stay_until_a_purge(self):
        kept = {CONFIG / "navgate.mqtt.cfg": f"broker = {self.rig.uri}\n", CONFIG / "trusted-keys/fleet.pem": "key",
                HOME / "state": "unsent"}
        for path, text in kept.items():
            path.write_text(text)
        for step in ("--install", DEB), ("--remove", "navgate"), ("--install", DEB):
            run("dpkg", *step)
            self.assertEqual(kept, {path: path.read_text() for path in kept}, step)
        self.assertTrue(ENABLED.exists())
        run("dpkg", "--purge", "navgate")
        installed = [CONFIG, HOME, UNIT, ENABLED, "/usr/bin/navgate", "/usr/share/navgate"]
        self.assertEqual([], [path for path in installed if os.path.lexists(path)])

    def test_an_upgrade_leaves_a_disabled_service_disabled(self):
        ENABLED.unlink()
        run("dpkg", "--install", DEB)
        self.assertFalse(ENABLED.is_symlink())
