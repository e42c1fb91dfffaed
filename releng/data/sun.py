#!/usr/bin/python3
"""Fits the Sun's geocentric apparent place from 1795 to 2105, as ERFA gives it, with Poisson series.

The place holds light time and aberration, and refers to the GCRS turned about its x axis by OBLIQUITY.
Each row of sun.txt: coordinate (0 longitude and 1 latitude in rad, 2 distance in au), frequency (rad per day),
power of time (centuries from J2000), cosine and sine amplitude.
"""
import warnings

import erfa
import numpy as np
from earth import design
from tables import OUT

OBLIQUITY = 0.4090926
STEP_DAYS = 3.7
# The largest error wanted in each coordinate. In the distance, 1e-5 au is 0.01" of semi-diameter.
WANTED = [0.03 * erfa.DAS2R, 0.02 * erfa.DAS2R, 1e-5]
PEAKS_A_ROUND = 12
MOST_ROUNDS = 24


def place(days):
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", erfa.ErfaWarning)  # epv00 warns outside 1900-2100
        heliocentric, barycentric = erfa.epv00(erfa.DJ00, days)
    distance = np.linalg.norm(heliocentric["p"], axis=1)
    seen = -heliocentric["p"] - (barycentric["v"] - heliocentric["v"]) * (distance / erfa.DC)[:, None]
    velocity = barycentric["v"] / erfa.DC
    apparent = erfa.ab(erfa.pn(seen)[1], velocity, distance, np.sqrt(1 - (velocity ** 2).sum(axis=1)))
    longitude, latitude = erfa.c2s(apparent @ erfa.rx(OBLIQUITY, np.eye(3)).T)
    return longitude, latitude, distance


def strongest(rest, days):
    size = 1 << 21
    power = np.abs(np.fft.rfft(rest * np.hanning(len(days)), size))
    return 2 * np.pi * power.argmax() / (size * STEP_DAYS)


def fit(truth, days, wanted):
    terms = [(0.0, power) for power in range(4)]
    for _ in range(MOST_ROUNDS):
        matrix = design(terms, days)
        # A little damping keeps close frequencies from cancelling with huge amplitudes.
        normals = matrix.T @ matrix + 1e-7 * np.eye(matrix.shape[1])
        amplitudes = np.linalg.solve(normals, matrix.T @ truth)
        amplitudes += np.linalg.solve(normals, matrix.T @ (truth - matrix @ amplitudes))
        rest = truth - matrix @ amplitudes
        fitted = list(zip(terms, amplitudes.reshape(-1, 2)))
        if np.abs(rest).max() < wanted:
            break
        for _ in range(min(PEAKS_A_ROUND, len(terms) // 4)):
            frequency = strongest(rest, days)
            new = [(frequency, power) for power in range(4 if rest.std() > 500 * wanted else 2)]
            part = design(new, days)
            rest = rest - part @ np.linalg.lstsq(part, rest, rcond=1e-10)[0]
            terms = terms + new
    return fitted


def main():
    days = np.arange(-205 * 365.25, 105 * 365.25, STEP_DAYS)
    check = np.random.default_rng(1).uniform(-200 * 365.25, 101 * 365.25, 20000)
    with open(OUT / "sun.txt", "w") as out:
        out.write("# Poisson series of the Sun's apparent place; releng/data/sun.py explains the columns.\n")
        for index, truth in enumerate(place(days)):
            fitted = fit(np.unwrap(truth), days, WANTED[index])
            for (frequency, power), (cosine, sine) in fitted:
                out.write(f"{index} {frequency:.15e} {power} {cosine:.14e} {sine:.14e}\n")
            series = design([term for term, _ in fitted], check) @ np.ravel([pair for _, pair in fitted])
            error = np.abs(erfa.anpm(series - place(check)[index])).max()
            print(f"coordinate {index}: {len(fitted)} terms, largest error {error:.1e}", flush=True)


if __name__ == "__main__":
    main()
