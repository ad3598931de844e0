"""An Acme receiver made from the table in README.md, sharing no code with the plugin."""
import argparse
import contextlib
import itertools
import socket
import struct
import time
import zlib
from pathlib import Path


def frame(message, payload):
    body = bytes([message, len(payload)]) + payload
    return bytearray(b"\xac\x3e" + body + struct.pack(">I", zlib.crc32(body)))


def epoch(second):
    utc = struct.pack(">H4BH", 2026, 3, 14, 9, 26, 1000 * second)
    fix = struct.pack(">B3i2H", 1, -334_500_000 + 1000 * second, -706_600_000, 57_025, 1109, 0)
    position = frame(1, utc + (fix if second > 0 else bytes(len(fix))))
    if second == 5:
        position[15] ^= 1
    return frame(2, bytes([second >= 7])) + position


def serve(port, epochs):
    server = socket.create_server(("127.0.0.1", port))
    while True:
        with server.accept()[0] as gateway, contextlib.suppress(ConnectionError):
            for burst in itertools.cycle(epochs):
                gateway.sendall(burst)
                time.sleep(1)


parser = argparse.ArgumentParser(description="Writes sample.bin.")
parser.add_argument("--serve", type=int, metavar="PORT", help="play it on 127.0.0.1 instead")
port = parser.parse_args().serve
sample = [epoch(second) for second in range(10)]
if port:
    serve(port, sample)
else:
    Path(__file__).with_name("sample.bin").write_bytes(b"".join(sample))
