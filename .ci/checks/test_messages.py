"""Real receivers' frames and the manuals' examples, through `decode --messages` and `encode`."""
import json
import re
import struct
import subprocess
import unittest

from rig import NAVGATE, SHARED

# Their checksums are right, but they contradict their own tables: MID 43, 125 and 10.
MISPRINTS = re.compile(r"43.*|7d..|0a00090002.{8}")


def sirf_frames(data):
    for start in re.finditer(b"\xa0\xa2(?=(..))", data, re.S):
        length = int.from_bytes(start[1], "big")
        frame = data[start.start():start.start() + length + 8]
        if length and frame[length + 4:] == struct.pack(">H", sum(frame[4:length + 4]) & 0x7FFF) + b"\xb0\xb3":
            yield frame


def zodiac_frames(data):
    sums_to_zero = lambda part: len(part) % 2 == 0 and sum(struct.unpack(f"<{len(part) // 2}H", part)) & 0xFFFF == 0
    for start in re.finditer(b"\xff\x81(?=..(..))", data, re.S):
        words = int.from_bytes(start[1], "little")
        length = 10 + (2 * words + 2 if words else 0)
        frame = data[start.start():start.start() + length]
        if len(frame) == length and sums_to_zero(frame[:10]) and sums_to_zero(frame[10:]):
            yield frame


def printed_frames(manual):
    """Examples are printed in groups of hex digits, with captions between the parts."""
    for example in re.finditer(r"A0 ?A2(?:(?!A0 ?A2 ?0).){0,3000}?B0 ?B3", manual, re.S):
        digits = "".join(re.findall(r"(?<![A-Za-z0-9])[0-9A-F]+(?![A-Za-z0-9])", example[0]))
        if len(digits) % 2 == 0:
            yield from sirf_frames(bytes.fromhex(digits))


def messages_of(data):
    lines = subprocess.run([NAVGATE, "decode", "-", "--messages"], input=data, capture_output=True, check=True).stdout
    records = [json.loads(line) for line in lines.splitlines()]
    return [r for r in records if r["type"] == "message" and r["protocol"] != "nmea"]


def encode(messages):
    lines = "\n".join(map(json.dumps, messages)).encode()
    return subprocess.run([NAVGATE, "encode"], input=lines, stdout=subprocess.PIPE, check=True).stdout


class RoundTrips(unittest.TestCase):
    def test_every_binary_frame_of_the_captures(self):
        checked = 0
        for capture in sorted((SHARED / "captures").glob("*.log")):
            data = capture.read_bytes()
            if frames := [*sirf_frames(data), *zodiac_frames(data)]:
                with self.subTest(capture.name):
                    self.assertEqual(b"".join(frames), encode(messages_of(data)))
                checked += 1
        self.assertGreaterEqual(checked, 6)

    def test_every_intact_example_of_the_manuals(self):
        manuals = [path.read_text() for path in sorted((SHARED / "manuals").glob("*.txt"))]
        frames = [f for manual in manuals for f in printed_frames(manual) if not MISPRINTS.fullmatch(f[4:-4].hex())]
        self.assertGreaterEqual(len(frames), 134)
        messages = messages_of(b"".join(frames))
        self.assertEqual([], [m for m in messages if m["name"] == "unknown"])
        self.assertEqual(b"".join(frames), encode(messages))
