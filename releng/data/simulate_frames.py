#!/usr/bin/python3
"""Simulates a zenith camera's night with ERFA, independently of Plumbline. Needs Debian's python3-erfa.

Usage: releng/data/simulate_frames.py FOLDER [NAME=VALUE...]   (the names are the fields of Night)
It writes a field book with FITS frames, and my_truth.csv with the true centre of every listed star.
"""
import csv
import dataclasses
import datetime
import sys
from pathlib import Path

import erfa
import numpy as np

ARCSECOND = np.pi / 648000
START = datetime.datetime(2021, 9, 6, 21)
DUT1, POLE_X, POLE_Y = 0.05, 0.1, 0.3
PRESSURE, TEMPERATURE, HUMIDITY, HEIGHT = 910, 8, 0.6, 900


@dataclasses.dataclass
class Night:
    """Angles on the sky are arcseconds, the position is degrees, and light is electrons."""
    seed: int = 1
    frames: int = 6
    latitude: float = 46.9
    longitude: float = 7.5
    width: int = 768
    height: int = 512
    pixel: float = 3.6
    mirrored: int = 0
    stars: int = 200  # in a frame
    listed: int = 50  # of those
    at_random: int = 0  # 1: the listed stars are not the brightest
    faintest: float = 900
    sky: float = 300
    sigma: float = 1.2  # pixels
    moffat: float = 0  # its β; 0 for a Gaussian
    exposure: float = 0.4  # seconds
    hot: int = 40
    full: float = 65535
    seeing: float = 0.1  # of one star
    place_error: float = 0.1
    tilt_error: float = 0.1
    tilts: float = 8
    tilt_scale: float = 1
    tilt_turn: float = 0  # degrees
    delay: float = 0  # seconds


def observed(night, ra, dec, seconds):
    """East and north in the tangent plane at the zenith."""
    day, fraction = erfa.dtf2d("UTC", *START.timetuple()[:6])
    context, _ = erfa.apco13(day, fraction + seconds / 86400, DUT1, np.radians(night.longitude), np.radians(night.latitude), HEIGHT,
                             POLE_X * ARCSECOND, POLE_Y * ARCSECOND, PRESSURE, TEMPERATURE, HUMIDITY, 0.55)
    azimuth, zenith_distance, *_ = erfa.atioq(*erfa.atciqz(ra, dec, context), context)
    return np.tan(zenith_distance) * np.sin(azimuth), np.tan(zenith_distance) * np.cos(azimuth)


def sky(night, random):
    """The strip that passes through the zenith: places, light, and which stars are listed."""
    day, fraction = erfa.dtf2d("UTC", *START.timetuple()[:6])
    ra, dec = erfa.atoc13("A", 0.0, 0.0, day, fraction, DUT1, np.radians(night.longitude), np.radians(night.latitude), HEIGHT, 0, 0, 0, 0, 0, 0.55)
    reach = 0.7 * np.hypot(night.width, night.height) * night.pixel * ARCSECOND + 0.003
    first, last = ra - reach / np.cos(dec), ra + reach / np.cos(dec) + night.frames * 30 * 15.05 * ARCSECOND
    count = int(night.stars * (last - first) * np.cos(dec) * 2 * reach / (night.width * night.height * (night.pixel * ARCSECOND) ** 2))
    light = np.sort(night.faintest * random.uniform(size=count) ** (-0.4 / 0.35))[::-1]
    order = random.permutation(count) if night.at_random else np.arange(count)
    return random.uniform(first, last, count) % (2 * np.pi), random.uniform(dec - reach, dec + reach, count), light, order < count * night.listed / night.stars


def add_star(night, image, x, y, trail, light):
    """Sums the profile over 3 × 3 points of each pixel, and along the trail."""
    reach = int((12 if night.moffat else 6) * night.sigma + abs(trail) / 2 + 2)
    columns = np.arange(max(0, int(x) - reach), min(night.width, int(x) + reach + 1))
    rows = np.arange(max(0, int(y) - reach), min(night.height, int(y) + reach + 1))
    steps = 1 + int(2 * abs(trail))
    shifts = trail * ((np.arange(steps) + 0.5) / steps - 0.5)
    across = (columns[:, None] + [-1 / 3, 0, 1 / 3]).ravel() - x - shifts.real[:, None]
    down = (rows[:, None] + [-1 / 3, 0, 1 / 3]).ravel() - y - shifts.imag[:, None]
    squared = down[:, :, None] ** 2 + across[:, None, :] ** 2
    if night.moffat:
        core = 2 * np.log(2) * night.sigma ** 2 / (2 ** (1 / night.moffat) - 1)
        profile = (night.moffat - 1) / (np.pi * core) * (1 + squared / core) ** -night.moffat
    else:
        profile = np.exp(-squared / (2 * night.sigma ** 2)) / (2 * np.pi * night.sigma ** 2)
    image[np.ix_(rows, columns)] += light * profile.mean(0).reshape(len(rows), 3, len(columns), 3).mean((1, 3))


def write_fits(path, image, start, exposure):
    cards = {"SIMPLE": "T", "BITPIX": 16, "NAXIS": 2, "NAXIS1": image.shape[1], "NAXIS2": image.shape[0], "BZERO": 32768, "EXPTIME": exposure}
    header = "".join(f"{key:8}= {value:>20}".ljust(80) for key, value in cards.items()) + f"DATE-OBS= '{start.isoformat()}'".ljust(80) + "END"
    data = (np.rint(image) - 32768).astype(">i2").tobytes()
    path.write_bytes(header.ljust(2880).encode() + data + bytes(-len(data) % 2880))


def write_table(path, header, rows):
    with open(path, "w", newline="", encoding="utf-8") as table:
        csv.writer(table).writerows([header.split(), *rows])


def simulate(folder, night):
    folder.mkdir(parents=True, exist_ok=True)
    random = np.random.default_rng(night.seed)
    ra, dec, light, listed = sky(night, random)
    true_ra = ra + random.normal(0, night.place_error * ARCSECOND, len(ra)) / np.cos(dec)
    true_dec = dec + random.normal(0, night.place_error * ARCSECOND, len(ra))
    hot = random.integers(night.width * night.height, size=night.hot), 10 ** random.uniform(2.3, 4.5, night.hot)
    turn, axis = random.uniform(0, 2 * np.pi), night.width * 0.52 + night.height * 0.47j
    rows, columns = np.mgrid[:night.height, :night.width]
    glow = night.sky * (1 + 0.3 * columns / night.width - 0.5 * (rows / night.height - 0.4) ** 2)
    frames, truth = [], []
    for index in range(night.frames):
        name, seconds = f"frame{index + 1:03}.fits", 30 * index + random.uniform(0, 1)
        tilt = complex(*random.normal(0, night.tilts, 2))
        spin = np.exp(1j * (turn + np.pi * index + random.normal(0, 0.01))) / ARCSECOND

        def pixels(offset):
            east, north = observed(night, true_ra, true_dec, seconds + night.delay + offset)
            return axis + (spin * (east + (-1j if night.mirrored else 1j) * north) - tilt) / night.pixel

        centres = pixels(0) + (random.normal(0, night.seeing, len(ra)) + 1j * random.normal(0, night.seeing, len(ra))) / night.pixel
        trails = pixels(night.exposure / 2) - pixels(-night.exposure / 2)
        image = glow.copy()
        for star in np.flatnonzero((centres.real > 0) & (centres.real < night.width - 1) & (centres.imag > 0) & (centres.imag < night.height - 1)):
            add_star(night, image, centres[star].real, centres[star].imag, trails[star], light[star])
            truth += [(name, f"S{star}", centres[star].real + 1, centres[star].imag + 1)] * int(listed[star])
        image += 500 + np.sqrt(image + 36) * random.standard_normal(image.shape, np.float32)
        image.ravel()[hot[0]] += hot[1]
        write_fits(folder / name, np.clip(image, 0, night.full), START + datetime.timedelta(seconds=seconds - night.exposure / 2), night.exposure)
        read = (tilt + complex(*random.normal(0, night.tilt_error, 2))) / (night.tilt_scale * np.exp(1j * np.radians(night.tilt_turn))) + 14 - 9j
        frames.append(("n1", index // 2 + 1, "zenith-camera", name, "I" * (1 + index % 2), f"{read.real:.3f}", f"{read.imag:.3f}"))
    write_table(folder / "frames.csv", "night set method file face tilt_x_arcsec tilt_y_arcsec", frames)
    write_table(folder / "my_truth.csv", "file star x_px y_px", truth)
    write_table(folder / "stars.csv", "star ra_deg dec_deg pm_ra_mas pm_dec_mas epoch magnitude", [
        (f"S{star}", f"{np.degrees(ra[star]):.9f}", f"{np.degrees(dec[star]):.9f}", 0, 0, 2000, f"{21 - 2.5 * np.log10(light[star]):.2f}") for star in np.flatnonzero(listed)])
    write_table(folder / "stations.csv", "station latitude longitude height_m", [("Site", night.latitude + 0.07, night.longitude - 0.07, HEIGHT)])
    write_table(folder / "instruments.csv", "instrument pixel_arcsec shutter_delay_s", [("camera", f"{night.pixel * 0.96:.3f}", night.delay)])
    date = (START + datetime.timedelta(hours=night.longitude / 15 - 12)).date()
    write_table(folder / "nights.csv", "night station date clock instrument dut1_s xp_arcsec yp_arcsec pressure_hpa temperature_c humidity_pct",
                [("n1", "Site", date, "utc", "camera", DUT1, POLE_X, POLE_Y, PRESSURE, TEMPERATURE, 100 * HUMIDITY)])


if __name__ == "__main__":
    given = dict(argument.split("=") for argument in sys.argv[2:])
    simulate(Path(sys.argv[1]), Night(**{field.name: field.type(given[field.name]) for field in dataclasses.fields(Night) if field.name in given}))
