#!/usr/bin/python3
"""Writes the Sun's places, and southern books of the Sun, the meridian and equal altitudes, from ERFA alone."""
import erfa
import numpy as np
from simulate_with_erfa import ARCSECOND, DUT1, STARS, TESTS, XP, YP, Night, axis_toward, write

SEMI_DIAMETER = 959.63 * ARCSECOND


def from_observer(position, *tdb):
    """The Sun, as light left it, from a barycentric position in au."""
    sun = np.zeros(3)
    for _ in range(2):
        heliocentric, barycentric = erfa.epv00(tdb[0], tdb[1] - np.linalg.norm(sun - position) / erfa.DC)
        sun = barycentric["p"] - heliocentric["p"]
    return sun - position


def intermediate(astrom, *tt):
    distance, direction = erfa.pn(from_observer(astrom["eb"], *tt))
    return *erfa.c2s(astrom["bpn"] @ erfa.ab(direction, astrom["v"], astrom["em"], astrom["bm1"])), distance


def sun_places():
    rows = []
    for days in np.round(np.random.default_rng(2).uniform(-200 * 365.25, 101 * 365.25, 300), 4):
        astrom, origins = erfa.apci13(erfa.DJ00, days)
        ra, dec, distance = intermediate(astrom, erfa.DJ00, days)
        rows.append(dict(tt_days_from_j2000=days, ra_deg=f"{np.degrees(erfa.anp(ra - origins)):.8f}", dec_deg=f"{np.degrees(dec):.8f}", distance_au=f"{distance:.8f}"))
    write(TESTS / "erfa-sun.csv", rows)


def limb(night, seconds, side):
    """Azimuth and refracted zenith distance, in degrees."""
    tai = night.tai[0], night.tai[1] + seconds / 86400
    astrom = erfa.apco13(*erfa.taiutc(*tai), DUT1, np.radians(night.longitude), np.radians(night.latitude), 0, XP * ARCSECOND, YP * ARCSECOND, 0, 5, 0.6, 0.55)[0]
    ra, dec, distance = intermediate(astrom, *erfa.taitt(*tai))
    azimuth, true = erfa.atioq(ra, dec, astrom)[:2]
    radius = SEMI_DIAMETER / distance
    azimuth += dict(left=-1, right=1).get(side, 0) * np.arcsin(np.sin(radius) / np.sin(true))
    true += dict(upper=-1, lower=1).get(side, 0) * radius
    a, b = erfa.refco(950, 5, 0.6, 0.55)
    seen = true
    for _ in range(5):
        seen = true - a * np.tan(seen) - b * np.tan(seen) ** 3
    return np.degrees(azimuth), np.degrees(seen)


def sun_book(name, about, clock, date, correction=0, **cells):
    night = Night(-35.3, 149.0, (2003, 1, 14, 22, 0, 0), clock, correction, air=True)
    night.date = date
    for number, method, starts in ((1, "zenith-position", (0, 7200, 22000)), (2, "zenith-latitude", (14900,))):
        for start in starts:
            for step, (face, side) in enumerate((("I", "upper"), ("I", "lower"), ("II", "centre"), ("II", "upper"))):
                zenith = limb(night, start + 50 * step, side)[1]
                night.add(number, method, "Sun", start + 50 * step, face=face, limb=side, zenith_deg=f"{(zenith if face == 'I' else 360 - zenith) + 0.002:.7f}")
    for step, (face, side) in enumerate((("I", "left"), ("I", "right"), ("II", "right"), ("II", "right"))):
        turn = 100 + 180 * (face == "II")
        night.add(3, "azimuth", "Sun", 29000 + 60 * step, face=face, limb=side, direction_deg=f"{(limb(night, 29000 + 60 * step, side)[0] + turn) % 360:.7f}")
        night.rows.append(dict(night="n1", set=3, method="azimuth", star="", mark="Mast", face=face, direction_deg=f"{(31.25 + turn) % 360:.7f}"))
    time = ("station", "S", "longitude", 149.0, 2e-5) if clock == "utc" else ("night", "n1", "clock_correction", night.correction, 5e-3)
    night.save_test(name, about, [("station", "S", "latitude", -35.3, 2e-5), time, ("mark", "S/Mast", "azimuth", 31.25, 2e-5)], **cells)


def meridian():
    night = Night(-33.93, 18.48, (1975, 6, 10, 19, 0, 0), "sidereal", 30000.25)
    stars = sorted(night.culminations(-10, 60, 4000)[::6] + night.culminations(70, 84, 4000)[:1] + night.culminations(70, 84, 6000, lower=True)[:1])
    axis = axis_toward(-np.pi / 2 + 40 * ARCSECOND, -1.7)
    for index, (near, name) in enumerate(stars):
        face = 1 if index < len(stars) / 2 else -1
        for offset in (-150, 30, 200):
            night.transit(1, "meridian-transit", name, near, axis, offset - 4 * face, face="I" if face > 0 else "II", offset_arcsec=offset, level_arcsec=-1.7)
    night.save_test("meridian-south", "Meridian transits in the south, one below the pole; the clock is eight hours off.",
                    [("set", "n1/1", "clock_correction", 30000.25, 2e-4), ("set", "n1/1", "clock_correction_classical", 30000.25, 2e-3), ("night", "n1", "collimation", -4, 3e-3)], clock_rate_s_per_h=0)


def altitudes():
    night = Night(-41.3, 174.8, (1968, 8, 2, 9, 0, 0), "sidereal", -11000.5, air=True)
    zenith = lambda name, time: np.degrees(np.arccos(night.star(name, time)[2]))
    for number, (method, azimuths) in enumerate((("zinger", (85, 275)), ("pewzow", (25, 155)), ("astrolabe", (40, 130, 220, 320)))):
        start = 4000 * number
        near = {name: night.solve(lambda time: zenith(name, time) - 40, start + 1500) for name in STARS if (zenith(name, start) - 40) * (zenith(name, start + 3000) - 40) < 0}
        for index, wanted in enumerate(azimuths):
            name = max(near, key=lambda one: night.star(one, near[one]) @ axis_toward(np.radians(wanted), 0))
            for wire, distance in (("a", -0.03), ("b", 0), ("c", 0.04)):
                level = 2.1 - 1.3 * index
                night.add(number + 1, method, name, night.solve(lambda time: zenith(name, time) - 40 - distance - level / 3600, near[name]), wire=wire, level_arcsec=f"{level:.1f}")
    night.save_test("altitudes-south", "Zinger, Pewzow and an astrolabe in the south; the sidereal clock is three hours off.",
                    [("set", f"n1/{number}", quantity + kind, value, tolerance) for kind in ("", "_classical")
                     for numbers, quantity, value, tolerance in (((1, 3), "clock_correction", -11000.5, 5e-4), ((2, 3), "latitude", -41.3, 2e-6)) for number in numbers], clock_rate_s_per_h=0)


if __name__ == "__main__":
    sun_places()
    sun_book("sun-south", "The Sun in the south-east of the globe, where the UTC date changes in the morning.", "utc", "2003-01-14")
    sun_book("sun-mean-clock", "The Sun on a chronometer of local mean time that is twenty minutes off.", "mean", "2003-01-15", correction=1200.0, clock_rate_s_per_h=0)
    meridian()
    altitudes()
