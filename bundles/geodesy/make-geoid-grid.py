#!/usr/bin/env python3
"""Thins the 15-minute EGM96 grid (public domain, NGA and NASA) to the one that Geoid.java reads.

    make-geoid-grid.py /usr/share/proj/egm96_15.gtx src/main/resources/navgate/geodesy/egm96.grid

The source is in Debian's proj-data. Prints the error against every point of the source.
"""
import math
import struct
import sys

source, target = sys.argv[1:]
with open(source, "rb") as file:
    *_, rows, columns = struct.unpack(">4d2i", file.read(40))
    fine = [struct.unpack(f">{columns}f", file.read(4 * columns)) for _ in range(rows)]
coarse = [[round(100 * metres) for metres in row[::2]] for row in fine[::2]]
with open(target, "wb") as file:
    for row in coarse:
        file.write(struct.pack(f">{len(row)}h", *row))


def interpolated(row, column):
    corners = [coarse[r // 2][c // 2 % len(coarse[0])] for r in (row, row + 1) for c in (column, column + 1)]
    return sum(corners) / 400


errors = [interpolated(r, c) - fine[r][c] for r in range(rows) for c in range(columns)]
print(f"rms {math.sqrt(sum(e * e for e in errors) / len(errors)):.2f} m, worst {max(map(abs, errors)):.2f} m")
