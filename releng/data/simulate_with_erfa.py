#!/usr/bin/python3
"""Writes test values and noise-free field books from ERFA alone (Debian's python3-erfa).

No code of Plumbline is used, only its list of stars, which each book then carries.
"""
import csv
import warnings
from pathlib import Path

import erfa
import numpy as np
from tables import OUT

ROOT = Path(__file__).resolve().parents[2]
TESTS = ROOT / "bundles/org.plumbline.fixtures"
ARCSECOND = np.pi / 648000
MAS = ARCSECOND / 1000
DUT1, XP, YP = -0.4087, 0.21, 0.38
STARS = {cells[0].split("|")[0]: [float(cell) for cell in cells[1:8]] for cells in
         (line.split(";") for line in (OUT / "stars.txt").read_text("utf-8").splitlines()[1:]) if cells[8] == "fit"}
warnings.simplefilter("ignore", erfa.ErfaWarning)


def catalogue(name):
    ra, dec, pm_ra, pm_dec, parallax, velocity, _ = STARS[name]
    return np.radians(ra), np.radians(dec), pm_ra * MAS / np.cos(np.radians(dec)), pm_dec * MAS, max(parallax, 0) / 1000, velocity


def write(file, rows):
    file.parent.mkdir(parents=True, exist_ok=True)
    with open(file, "w", encoding="utf-8") as out:
        writer = csv.DictWriter(out, list(dict.fromkeys(key for row in rows for key in row)), lineterminator="\n")
        writer.writeheader()
        writer.writerows(rows)


def places():
    generator, rows = np.random.default_rng(1), []
    for name in ["alpha UMi", "lambda UMi", "sigma Oct", "61 Cyg", "alpha CMa", "alpha Leo", *generator.choice(sorted(STARS), 24)]:
        for days in [-200 * 365.25, 101 * 365.25, *generator.uniform(-200 * 365.25, 100 * 365.25, 10)]:
            days = round(days, 4)
            ra, dec, origins = erfa.atci13(*catalogue(name), erfa.DJ00, days)
            rows.append(dict(star=name, tt_days_from_j2000=days, ra_deg=f"{np.degrees(erfa.anp(ra - origins)):.10f}", dec_deg=f"{np.degrees(dec):.10f}"))
    write(TESTS / "erfa-places.csv", rows)


class Night:
    """Times are SI seconds from a start in UTC. A clock other than UTC is late by the correction."""

    def __init__(self, latitude, longitude, start, clock="utc", correction=0.0, air=False):
        self.latitude, self.longitude, self.clock, self.correction, self.air = latitude, longitude, clock, correction, air
        self.utc = erfa.dtf2d("UTC", *start)
        self.tai = erfa.utctai(*self.utc)
        self.ut1 = erfa.utcut1(*self.utc, DUT1)
        self.date = "%04d-%02d-%02d" % erfa.jd2cal(self.ut1[0], self.ut1[1] + longitude / 360 - 0.5)[:3]
        self.rows = []

    def star(self, name, seconds):
        """North, east and up."""
        utc = erfa.taiutc(self.tai[0], self.tai[1] + seconds / 86400)
        leap = erfa.dat(*erfa.jd2cal(*utc)) - erfa.dat(*erfa.jd2cal(*self.utc))
        azimuth, zenith = erfa.atco13(*catalogue(name), *utc, DUT1 + leap, np.radians(self.longitude), np.radians(self.latitude),
                                      0, XP * ARCSECOND, YP * ARCSECOND, 950 if self.air else 0, 5, 0.6, 0.55)[:2]
        return np.array([np.sin(zenith) * np.cos(azimuth), np.sin(zenith) * np.sin(azimuth), np.cos(zenith)])

    def solve(self, function, near):
        for _ in range(12):
            near -= function(near) / (function(near + 0.5) - function(near - 0.5))
        return near

    def culminations(self, low, high, until, lower=False):
        """Stars by declination, counted toward the station's pole, in the order of their transits."""
        sidereal = erfa.gmst06(*self.ut1, *self.ut1) + np.radians(self.longitude) + (np.pi if lower else 0)
        found = [((np.radians(star[0]) - sidereal) % (2 * np.pi) * 13713, name) for name, star in STARS.items()
                 if low < star[1] * np.sign(self.latitude) < high]
        return sorted(item for item in found if item[0] < until)

    def reading(self, seconds):
        if self.clock == "utc":
            hours, minutes, whole, fraction = erfa.d2dtf("UTC", 5, *erfa.taiutc(self.tai[0], self.tai[1] + seconds / 86400))[3].item()
            return f"{hours}:{minutes:02d}:{whole:02d}.{fraction:05d}"
        ut1 = self.ut1[0], self.ut1[1] + seconds / 86400
        longitude = np.radians(self.longitude)
        longitude += (XP * np.sin(longitude) + YP * np.cos(longitude)) * ARCSECOND * np.tan(np.radians(self.latitude))
        tt = erfa.taitt(self.tai[0], self.tai[1] + seconds / 86400)
        greenwich = erfa.gst06a(*ut1, *tt) if self.clock == "sidereal" else 2 * np.pi * ((ut1[0] - 0.5) % 1 + ut1[1])
        time = round(((greenwich + longitude) * 43200 / np.pi - self.correction) % 86400, 5)
        return f"{int(time // 3600)}:{int(time // 60 % 60):02d}:{time % 60:08.5f}"

    def add(self, number, method, name, seconds, **cells):
        self.rows.append(dict(night="n1", set=number, method=method, star=name, time=self.reading(seconds), **cells))

    def transit(self, number, method, name, near, axis, f, **cells):
        seconds = self.solve(lambda time: self.star(name, time) @ axis + np.sin(f * ARCSECOND), near)
        self.add(number, method, name, seconds, **cells)

    def save(self, folder, about, expected, table, **night):
        """The book starts 30" off in whatever it determines."""
        quantities = {row[2] for row in expected}
        write(folder / "stations.csv", [dict(station="S", latitude=round(self.latitude + ("latitude" in quantities) / 120, 7),
                                             longitude=round(self.longitude - ("longitude" in quantities) / 120, 7))])
        weather = dict(pressure_hpa=950, temperature_c=5, humidity_pct=60) if self.air else {}
        write(folder / "nights.csv", [dict(night="n1", station="S", date=self.date, clock=self.clock, dut1_s=DUT1, xp_arcsec=XP, yp_arcsec=YP, **weather, **night)])
        write(folder / "observations.csv", self.rows)
        names = dict.fromkeys(row["star"] for row in self.rows if row["star"] in STARS)
        if names:
            write(folder / "stars.csv", [dict(zip("star ra_deg dec_deg pm_ra_mas pm_dec_mas parallax_mas rv_km_s epoch".split(), [name, *STARS[name][:6], 2000]))
                                         for name in names])
        (folder / "ABOUT.txt").write_text(f"SIMULATED with ERFA 2.0.0 (observed places), so the truth is known. {about}\n", "utf-8")
        write(table, [dict(zip("scope id quantity value tolerance sigma".split(), [*row, ""])) for row in expected])

    def save_test(self, name, about, expected, **night):
        self.save(TESTS / "books" / name, about, expected, TESTS / "expected" / f"{name}.csv", **night)


def axis_toward(azimuth, level):
    return np.array([np.cos(azimuth) * np.cos(level * ARCSECOND), np.sin(azimuth) * np.cos(level * ARCSECOND), np.sin(level * ARCSECOND)])


def doellen(night, pole, stars):
    """Reversed sets with a collimation of 3" and a tilt of 1.5"."""
    for number, (near, name) in enumerate(stars, 1):
        direction = night.star(pole, near - 200)
        axis = axis_toward(np.arctan2(direction[1], direction[0]) - np.sign(night.latitude) * np.pi / 2, 1.5)
        for face, seconds in ((1, near - 220), (-1, near - 180)):
            offset = -np.arcsin(night.star(pole, seconds) @ axis) / ARCSECOND - 3 * face
            night.add(number, "doellen", pole, seconds, face="I" if face > 0 else "II", offset_arcsec=f"{offset:.5f}", level_arcsec=1.5)
        for face, offset in ((1, 90), (1, 45), (-1, -45), (-1, -90)):
            night.transit(number, "doellen", name, near, axis, offset + 3 * face, face="I" if face > 0 else "II", offset_arcsec=offset, level_arcsec=1.5)


def time_books():
    night = Night(51.2, 10.4, (2016, 12, 31, 23, 10, 0))
    doellen(night, "alpha UMi", night.culminations(5, 45, 6500)[::8])
    night.save_test("leap-second", "A UTC clock through 0h and a leap second.", [("station", "S", "longitude", 10.4, 1e-6)])
    night = Night(-37.8, -70.5, (1988, 5, 3, 2, 0, 0), "mean", -231.75)
    doellen(night, "sigma Oct", night.culminations(-2, 50, 5000)[::9])
    night.save_test("mean-clock-south", "A mean-time chronometer in the south-west.", [("night", "n1", "clock_correction", -231.75, 2e-4)])
    night = Night(60.2, 179.99, (1999, 10, 9, 9, 0, 0), "sidereal", 9000.5)
    doellen(night, "alpha UMi", sorted(night.culminations(-0.8, 0.8, 20000)[:2] + night.culminations(63, 72, 20000)[:2]))
    night.save_test("equator-and-north", "Time stars on the equator and north of the zenith; the clock is 2.5 hours off.",
                    [("set", f"n1/{number}", quantity, 9000.5, tolerance) for number in (1, 2, 3, 4)
                     for quantity, tolerance in (("clock_correction", 2e-4), ("clock_correction_classical", 3e-3))], clock_rate_s_per_h=0)


def one_star_books():
    wires = dict(A=310.0, B=205.5, C=98.0, D=45.0)
    for name, latitude, way in (("bessel", 48.2, "between"), ("struve", -33.9, "during")):
        night = Night(latitude, 16.3, (2005, 8, 4, 19, 0, 0), "sidereal", 4.2)
        transit, star = night.culminations(abs(latitude) - 3, abs(latitude) - 1, 30000)[-1]
        half = np.arccos(np.tan(np.radians(STARS[star][1])) / np.tan(np.radians(latitude))) * 13713
        axis = axis_toward(120 * ARCSECOND, -2.0)
        for side in (-1, 1):
            for face in ((side,) if way == "between" else (side, -side)):
                for wire, distance in wires.items():
                    night.transit(1, "prime-vertical", star, transit + side * half, axis, face * distance, face="I" if face > 0 else "II", wire=wire, level_arcsec=-2)
        night.save_test(name, f"One star in the prime vertical, reversed {way} its passages; no wire distances.",
                        [("set", "n1/1", "latitude", latitude, 6e-7), ("set", "n1/1", "latitude_classical", latitude, 6e-6)], clock_correction_s=4.2)


def talcott():
    night = Night(39.1335, 141.132, (2010, 10, 14, 10, 0, 0), air=True)
    stars, number, free = night.culminations(5, 75, 30000), 0, 0
    for start, first in stars:
        pair = [(start, first)] + [(time, name) for time, name in stars if 200 < time - start < 1200 and abs(STARS[first][1] + STARS[name][1] - 2 * night.latitude) < 0.3][:1]
        if start < free or len(pair) < 2:
            continue
        number, free = number + 1, pair[1][0] + 120
        setting = np.radians(abs(STARS[first][1] - STARS[pair[1][1]][1]) / 2)
        for (near, name), face, level in zip(pair, (1, -1), (0.8, -1.1)):
            transit = night.solve(lambda time: night.star(name, time)[1], near)
            for seconds in transit + np.array([-20, -7, 7, 20]):
                north, _, up = night.star(name, seconds)
                southward = np.arctan2(-north, up) - level * ARCSECOND
                turns = 15 + face * (southward - np.sign(southward) * setting) / (39.73 * ARCSECOND)
                night.add(number, "horrebow-talcott", name, seconds, face="I" if face > 0 else "II", micrometer_rev=f"{turns:.5f}", level_arcsec=level)
    night.save(ROOT / "examples/horrebow-talcott", 'Horrebow-Talcott pairs at latitude 39.1335°; the screw value, 39.73", is not given.',
               [("station", "S", "latitude", 39.1335, 6e-7), ("set", "n1/1", "latitude_classical", 39.1335, 3e-6), ("night", "n1", "screw", 39.73, 2e-4)],
               TESTS / "expected/horrebow-talcott.csv")


def equal_altitudes():
    night = Night(-24.6, 27.9, (2021, 3, 2, 19, 0, 0), air=True)
    crossings = [name for name in STARS if STARS[name][6] < 4.5 and (night.star(name, 0)[2] - 0.866) * (night.star(name, 3000)[2] - 0.866) < 0]
    for seconds, name in sorted((night.solve(lambda time: night.star(name, time)[2] - 0.866, 1500), name) for name in crossings):
        if 0 < seconds < 3000:
            night.add(1, "zenith-position", name, seconds)
    night.save_test("equal-altitudes", "Equal altitudes, without circle readings.", [("station", "S", "latitude", -24.6, 1e-6), ("station", "S", "longitude", 27.9, 1e-6)])


def meridian():
    night = Night(52.38, 13.06, (1994, 3, 10, 19, 0, 0), "sidereal", -7.315)
    stars = sorted(night.culminations(0, 60, 6000)[::7] + night.culminations(70, 84, 6000)[:1] + night.culminations(70, 84, 6000, lower=True)[:2])
    for index, (near, name) in enumerate(stars):
        face = 1 if index < len(stars) / 2 else -1
        axis = axis_toward(-np.pi / 2 - 12 * ARCSECOND, 1.4 + 0.3 * face)
        night.transit(1, "meridian", name, near, axis, 5.5 * face, face="I" if face > 0 else "II", level_arcsec=1.4, wires_averaged=9)
    book = ROOT / "examples/meridian-plugin/book"
    night.save(book, 'Meridian transits, two below the pole: clock correction -7.315 s, azimuth 0.8 s, collimation 5.5".',
               [("set", "n1/1", "clock_correction", -7.315, 2e-4), ("set", "n1/1", "clock_correction_classical", -7.315, 2e-3), ("night", "n1", "collimation", 5.5, 3e-3)],
               TESTS / "meridian-expected.csv", instrument="transit")
    write(book / "instruments.csv", [dict(instrument="transit", pivot_inequality_arcsec=0.3)])


if __name__ == "__main__":
    for make in (places, time_books, one_star_books, talcott, equal_altitudes, meridian):
        make()
