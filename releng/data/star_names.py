"""Completes and mends the names of the built-in stars for tables.py.

Flamsteed numbers come from the cross-index in Debian's stellarium-data, and all else from star-names.txt.
"""
import re
import unicodedata
from collections import defaultdict
from pathlib import Path

CROSS_INDEX = Path("/usr/share/stellarium/stars/default/name.fab")
LETTERS = dict(zip(
    "αβγδεζηθικλμνξοπρστυφχψω",
    "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho sigma "
    "tau upsilon phi chi psi omega".split()))
# As in StarList: a number that a pair shares belongs to a star that is this much brighter, or to neither.
CLEARLY_BRIGHTER = 1.5


def bare(name):
    """What is left of a name for comparing."""
    return re.sub(r"[^a-z0-9]", "", unicodedata.normalize("NFD", name).lower())


def flamsteed_numbers():
    """The Flamsteed numbers of each Bayer letter, joined through the Hipparcos number that both have."""
    by_star = defaultdict(list)
    for line in CROSS_INDEX.read_text("utf-8").splitlines():
        match = re.fullmatch(r"\s*(\d+)\|(\w+?)_([A-Z][A-Za-z]{2})(_[A-D])?", line)
        if match:
            by_star[match[1]].append(("".join(LETTERS.get(sign, sign) for sign in match[2]), match[3]))
    numbers = defaultdict(set)
    for designations in by_star.values():
        for letter, constellation in designations:
            # A number in another constellation is from before the boundaries of 1930, and out of use.
            numbers[f"{letter} {constellation}"] |= {
                f"{number} {other}" for number, other in designations if number.isdigit() and other == constellation}
    return numbers


def add_flamsteed_numbers(stars):
    """Returns the numbers that fit two stars equally, with those stars."""
    numbers = flamsteed_numbers()
    claims = defaultdict(list)
    for star in sorted(stars, key=lambda star: star["magnitude"]):
        # One list may index a letter that the other leaves plain: gamma Ari is gamma1 Ari.
        name = star["names"][0]
        spellings = star["names"] + [name.replace(" ", "1 "), re.sub(r"(?<=[a-z])1 ", " ", name)]
        for number in sorted(next((numbers[spelling] for spelling in spellings if spelling in numbers), [])):
            claims[number].append(star)
    shared = {}
    for number, (brightest, *others) in claims.items():
        if others and others[0]["magnitude"] - brightest["magnitude"] <= CLEARLY_BRIGHTER:
            shared[number] = [star["names"][0] for star in [brightest, *others]]
        elif number not in brightest["names"]:
            brightest["numbers"].append(number)
    return shared


def mend_proper_names(stars):
    """Returns the names that belong to no one star of the table, with the stars that they may mean."""
    by_name = {star["names"][0]: star for star in stars}
    unplaced = {}
    for line in Path(__file__).with_name("star-names.txt").read_text("utf-8").splitlines():
        if not line or line.startswith("#"):
            continue
        name, meant = line.split(";")
        owner = by_name.get(meant)
        for star in stars:
            if star is not owner:
                star["proper"] = [other for other in star["proper"] if bare(other) != bare(name)]
        if not owner:
            unplaced[name] = meant.split("|")
        elif name not in owner["proper"]:
            owner["proper"].append(name)
    return unplaced


def complete(stars, out):
    """Changes the stars' names in place, and writes those that fit no one star."""
    unplaced = add_flamsteed_numbers(stars) | mend_proper_names(stars)
    owners = {}
    for star in stars:
        for name in map(bare, star["proper"]):
            if owners.setdefault(name, star) is not star:
                raise ValueError(f"Two stars are called {name}. Settle it in star-names.txt.")
    out.write_text("# A name that belongs to no one star of stars.txt;the stars that it may mean\n" + "".join(
        f"{name};{'|'.join(meant)}\n" for name, meant in sorted(unplaced.items())), "utf-8")
