"""A right program that follows the conventions named by the same flags as `lmsr check` has."""

import argparse
import sys

PAIRS = dict(zip("ATCGRYKMBVDHSWN", "TAGCYRMKVBHDSWN"))


def answer(s, problem, base, order, symmetry):
    best = max if order == "greatest" else min
    if problem == "lyndon":
        # Each factor starts a suffix that is smaller than all the suffixes before it.
        return [k + base for k in range(len(s)) if all(s[k:] < s[i:] for i in range(k))]
    if symmetry == "none":
        return base + best(range(len(s)), key=lambda k: s[k:] + s[:k], default=0)
    image = s[::-1] if symmetry == "reverse" else [PAIRS[c] for c in reversed(s)]
    return best((t[k:] + t[:k] for t in (s, image) for k in range(len(s))), default=[])


def main():
    parser = argparse.ArgumentParser()
    for flag, default in [("problem", "rotation"), ("base", 0), ("order", "least"), ("symmetry", "none"), ("alphabet", "lower")]:
        parser.add_argument(f"--{flag}", type=type(default), default=default)
    for flag in ["--count-first", "--length-first"]:
        parser.add_argument(flag, action="store_true")
    given = parser.parse_args()
    lines = sys.stdin.read().splitlines()
    if given.count_first:
        assert int(lines.pop(0)) * (1 + given.length_first) == len(lines)
    for i in range(given.length_first, len(lines), 1 + given.length_first):
        s = [int(word) for word in lines[i].split()] if given.alphabet == "ints" else list(lines[i])
        assert not given.length_first or int(lines[i - 1]) == len(s)
        assert given.alphabet != "iupac" or set(s) <= set(PAIRS)
        found = answer(s, given.problem, given.base, given.order, given.symmetry)
        spaced = given.alphabet == "ints" or given.problem == "lyndon"
        print(found if isinstance(found, int) else (" " if spaced else "").join(map(str, found)))


if __name__ == "__main__":
    main()
