#!/usr/bin/python3
"""Fits the Earth's motion from 1795 to 2105, as ERFA's epv00 gives it, with a short Poisson series.

Each row of earth.txt: frequency (rad per day), power of time (centuries from J2000), then cosine and
sine amplitudes of barycentric position (au), heliocentric position (au) and barycentric velocity (au/day).
"""
import warnings

import erfa
import numpy as np
from tables import OUT

STEP_DAYS = 4.0
FREQUENCIES = 60
METRES_PER_SECOND = erfa.DAU / erfa.DAYSEC


def motion(days):
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", erfa.ErfaWarning)  # epv00 warns outside 1900-2100
        heliocentric, barycentric = erfa.epv00(erfa.DJ00, days)
    return np.hstack([barycentric["p"], heliocentric["p"], barycentric["v"]])


def design(terms, days):
    return np.column_stack([(days / 36525) ** power * wave(frequency * days)
                            for frequency, power in terms for wave in (np.cos, np.sin)])


def main():
    days = np.arange(-205 * 365.25, 105 * 365.25, STEP_DAYS)
    truth = motion(days)
    # The sizes that matter alike for a star's place: 0.001 au, 0.0001 au and 0.3 m/s.
    scale = np.repeat([1e3, 1e4, METRES_PER_SECOND / 0.3], 3)
    terms = [(0.0, 0), (0.0, 1), (0.0, 2)]
    rest = truth
    window = np.hanning(len(days))[:, None]
    for count in range(FREQUENCIES + 1):
        # Each new frequency is the highest peak of what is left; a full fit follows every few.
        full = count < 4 or count % 6 == 0
        matrix = design(terms if full else terms[-3:], days)
        amplitudes = np.linalg.lstsq(matrix, truth if full else rest, rcond=1e-10)[0]
        rest = (truth if full else rest) - matrix @ amplitudes
        if count < FREQUENCIES:
            size = 1 << 19
            power = (np.abs(np.fft.rfft(rest * scale * window, size, axis=0)) ** 2).sum(axis=1)
            frequency = 2 * np.pi * power.argmax() / (size * STEP_DAYS)
            terms += [(frequency, order) for order in range(4 if count < 2 else 2)]
    with open(OUT / "earth.txt", "w") as out:
        out.write("# Poisson series of the Earth's motion; releng/data/earth.py explains the columns.\n")
        for (frequency, order), row in zip(terms, amplitudes.reshape(len(terms), 2, 9)):
            out.write(f"{frequency:.15e} {order} " + " ".join(f"{value:.9e}" for value in row.T.ravel()) + "\n")
    check = np.random.default_rng(1).uniform(-200 * 365.25, 101 * 365.25, 20000)
    error = np.linalg.norm((design(terms, check) @ amplitudes - motion(check)).reshape(-1, 3, 3), axis=2).max(axis=0)
    print(f"largest errors: {error[0]:.1e} au, {error[1]:.1e} au, {error[2] * METRES_PER_SECOND:.2f} m/s")


if __name__ == "__main__":
    main()
