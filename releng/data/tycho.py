#!/usr/bin/python3
"""Derives the built-in Tycho-2 stars from a folder with tyc2.dat.00 to .19 and suppl_1.dat (CDS catalogue I/259).

Debian has them in the source package tycho2. tycho.txt.gz holds the stars to VT 7 that stars.txt lacks;
numbers.txt gives the stars of stars.txt their TYC and HIP numbers. Run tables.py first.
"""
import gzip
import sys
from pathlib import Path

import numpy as np
from tables import OUT

FAINTEST = 7.0
# A star this close to a bright one is that star, or a companion that is seen as one with it.
SAME_ARCSEC = 10
# Tycho-2 gives the distance to the nearest star in 0.1"; one nearer than this spoils a pointing.
CLOSE = 200


def number(cell):
    return float(cell) if cell.strip() else np.nan


def tyc(cell):
    return "-".join(str(int(part)) for part in cell.split())


def rms(first, second):
    return np.hypot(number(first), number(second)) / np.sqrt(2)


def visual(blue, green):
    """Johnson's V, by the catalogue's own approximation."""
    return green - 0.09 * (blue - green) if np.isfinite(blue + green) else np.nanmax([blue, green])


def main_rows(folder):
    for file in sorted(folder.glob("tyc2.dat.??")):
        for line in open(file):
            if line[123:129].strip() and float(line[123:129]) <= FAINTEST + 0.5:
                cells = line.split("|")
                mean = cells[1] != "X"
                yield dict(
                    tyc=tyc(cells[0]), hip=cells[23][:6].strip(), mean=mean, cells=cells, vt=float(cells[19]),
                    ra=float(cells[2 if mean else 24]), dec=float(cells[3 if mean else 25]),
                    magnitude=visual(number(cells[17]), float(cells[19])))


def supplement_rows(folder):
    """Hipparcos stars that Tycho-2 lacks, the brightest among them; they serve for their numbers alone."""
    for line in open(folder / "suppl_1.dat"):
        cells = line.split("|")
        if cells[1] == "H" and number(cells[13]) < FAINTEST:
            years = 8.75 / 3.6e6
            dec = float(cells[3])
            yield dict(
                tyc=tyc(cells[0]), hip=cells[17][:6].strip(), mean=False, vt=float(cells[13]),
                ra=float(cells[2]) + years * float(cells[4]) / np.cos(np.radians(dec)),
                dec=dec + years * float(cells[5]), magnitude=float(cells[13]))


def unit(ra, dec):
    ra, dec = np.radians(ra), np.radians(dec)
    return np.stack([np.cos(dec) * np.cos(ra), np.cos(dec) * np.sin(ra), np.sin(dec)], axis=-1)


def main(folder):
    rows = sorted([*main_rows(folder), *supplement_rows(folder)], key=lambda row: row["vt"])
    # The brightest component of a double keeps its HIP number.
    seen = set()
    for row in rows:
        row["hip"] = "" if row["hip"] in seen else row["hip"]
        seen.add(row["hip"])
    vectors = unit([row["ra"] for row in rows], [row["dec"] for row in rows])
    with open(OUT / "numbers.txt", "w", encoding="utf-8") as out:
        out.write("# TYC;HIP;the star of stars.txt\n")
        for line in (OUT / "stars.txt").read_text("utf-8").splitlines()[1:]:
            cells = line.split(";")
            ra, dec, east, north = map(float, cells[1:5])
            # A row without a mean place has the one observed, about 8.5 years before J2000.
            then = unit(ra - 8.5 * east / 3.6e6 / np.cos(np.radians(dec)), dec - 8.5 * north / 3.6e6)
            distances = np.minimum(*(np.linalg.norm(vectors - at, axis=1) for at in (unit(ra, dec), then))) * 206265
            near = [rows[i] for i in np.flatnonzero(distances < SAME_ARCSEC) if "taken" not in rows[i]]
            if near:
                own = min(near, key=lambda row: abs(row["magnitude"] - float(cells[7])) - bool(row["hip"]))
                own["taken"] = True
                out.write(f"{own['tyc']};{own['hip']};{cells[0].split('|')[0]}\n")
            else:
                print("no number:", cells[0])
    lines = ["# TYC;HIP;ra_deg;dec_deg;pm_ra_mas;pm_dec_mas;V;error_mas;pm_error_mas;epoch of the error;single"]
    for row in rows:
        if row["mean"] and row["vt"] <= FAINTEST and "taken" not in row:
            cells = row["cells"]
            single = cells[1] == " " and cells[30] == " " and int(cells[21]) > CLOSE
            lines.append(";".join([
                row["tyc"], row["hip"], f"{row['ra']:.8f}", f"{row['dec']:.8f}", cells[4].strip(), cells[5].strip(),
                f"{row['magnitude']:.2f}", f"{rms(cells[6], cells[7]):.0f}", f"{rms(cells[8], cells[9]):.1f}",
                f"{(float(cells[10]) + float(cells[11])) / 2:.1f}", "single" if single else "double"]))
    (OUT / "tycho.txt.gz").write_bytes(gzip.compress("\n".join(lines + [""]).encode(), mtime=0))
    print(len(lines) - 1, "stars")


if __name__ == "__main__":
    main(Path(sys.argv[1]))
