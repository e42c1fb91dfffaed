#!/usr/bin/python3
"""Derives the built-in star, Earth-orientation and time tables from Debian packages.

Needs swe-basic-data, stellarium-data, python3-astropy, python3-skyfield and python3-erfa. Only figures and names are
taken.
"""
import gzip
import re
from pathlib import Path

import erfa
import numpy as np

import star_names

OUT = Path(__file__).parents[2] / "bundles/org.plumbline.astro.data/src/org/plumbline/astro/data"
PYTHON = Path("/usr/lib/python3/dist-packages")
GREEK = dict(zip(
    "al be ga de ep ze et th io ka la mu nu xi omi pi rh si ta up ph ch ps ome".split(), star_names.LETTERS.values()))
# More than 0.2" from Hipparcos-2, mostly through orbital motion.
UNFIT = {"alCen", "ze-1Aqr", "zeCnc", "ga-1Leo", "th-1Eri", "thAql", "zePeg", "zeVir", "k01Pup"}
FAINTEST = 7.0


def designation(code):
    if re.fullmatch(r"HR\d+", code):
        return "HR " + code[2:]
    match = re.fullmatch(r"([a-z]+|\d+|[A-Z]_)(?:-?0?(\d))?([A-Z][A-Za-z]{2})A?", code)
    if not match:
        return None
    letter, index, constellation = match.groups()
    return f"{GREEK.get(letter, letter.rstrip('_'))}{index or ''} {constellation.replace('Uma', 'UMa')}"


def stars():
    found = {}
    for line in Path("/usr/share/libswe/ephe/sefstars.txt").read_text("latin-1").splitlines():
        cells = [cell.strip() for cell in line.split(",")]
        if line.startswith("#") or len(cells) < 14 or cells[2] != "ICRS":
            continue
        name = designation(cells[1])
        if not name or float(cells[13]) > FAINTEST:
            continue
        if cells[1] == "etOri":
            cells[4] = "24"  # The source swaps the digits of the minutes; Hipparcos has 5h 24m.
        ra = 15 * (int(cells[3]) + int(cells[4]) / 60 + float(cells[5]) / 3600)
        dec = abs(int(cells[6])) + int(cells[7]) / 60 + float(cells[8]) / 3600
        dec *= -1 if cells[6].startswith("-") else 1
        twin = next((star for star in found.values() if name in star["names"]
                     or abs(star["ra"] - ra) + abs(star["dec"] - dec) < 1 / 3600), None)
        star = twin or found.setdefault(name, dict(
            names=[], proper=[], numbers=[], ra=ra, dec=dec, magnitude=float(cells[13]), cells=cells,
            unfit=cells[1] in UNFIT))
        if name not in star["names"]:
            star["names"].append(name)
        # The source lists Proxima under alpha Cen; it is another star.
        if cells[0] and cells[0] not in star["proper"] and not cells[0].startswith("Proxima"):
            star["proper"].append(cells[0])
    star_names.complete(list(found.values()), OUT / "unplaced-names.txt")
    with open(OUT / "stars.txt", "w", encoding="utf-8") as out:
        out.write("# names;ra_deg;dec_deg;pm_ra_mas;pm_dec_mas;parallax_mas;rv_km_s;magnitude;fit (ICRS, J2000)\n")
        for star in sorted(found.values(), key=lambda star: star["ra"]):
            cells = star["cells"]
            out.write(";".join([
                "|".join(star["names"] + star["proper"] + star["numbers"]),
                f"{star['ra']:.9f}", f"{star['dec']:.9f}",
                cells[9], cells[10], cells[12], cells[11], cells[13], "unfit" if star["unfit"] else "fit"]) + "\n")


def earth_orientation():
    """Rows of seven big-endian integers: MJD, x and y in microarcseconds, UT1 - UTC in 0.1 microseconds, their errors."""
    rows = np.loadtxt(PYTHON / "astropy/utils/iers/data/eopc04_IAU2000.62-now", skiprows=14, usecols=(3, 4, 5, 6, 10, 11, 12))
    data = np.rint(rows * [1, 1e6, 1e6, 1e7, 1e6, 1e6, 1e7]).astype(">i4").tobytes()
    (OUT / "c04.bin.gz").write_bytes(gzip.compress(data, mtime=0))


def time_scales():
    with open(OUT / "tai-utc.txt", "w") as out:
        out.write("# First MJD, TAI - UTC at that MJD (s), rate (s per day)\n")
        for year, month, _ in erfa.leap_seconds.get():
            if year >= 1961:
                offset = erfa.dat(year, month, 1, 0.0)
                rate = erfa.dat(year, month, 2, 0.0) - offset
                out.write(f"{erfa.cal2jd(year, month, 1)[1]:.0f} {offset:.7f} {rate:.7f}\n")
    days, seconds = np.load(PYTHON / "skyfield/data/historic_deltat.npy")
    with open(OUT / "delta-t.txt", "w") as out:
        out.write("# MJD, TT - UT1 (s)\n")
        for day, value in list(zip(days - 2400000.5, seconds))[::4]:
            if day < 38500:
                out.write(f"{day:.0f} {value:.2f}\n")


if __name__ == "__main__":
    OUT.mkdir(parents=True, exist_ok=True)
    stars()
    earth_orientation()
    time_scales()
