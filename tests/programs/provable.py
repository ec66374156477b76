"""Right functions for `check --prove`, in the shapes that people write. prove_test.py also mutates them."""


def all_rotations(s):
    return min(s[at:] + s[:at] for at in range(len(s)))


def by_key(s):
    return min(range(len(s)), key=lambda at: s[at:] + s[:at])


def best_so_far(s):
    n, best = len(s), 0
    for at in range(1, n):
        if s[at:] + s[:at] < s[best:] + s[:best]:
            best = at
    return best


def letter_by_letter(s):
    n, best = len(s), 0
    for at in range(1, n):
        k = 0
        while k < n and s[(at + k) % n] == s[(best + k) % n]:
            k += 1
        if k < n and s[(at + k) % n] < s[(best + k) % n]:
            best = at
    return best


def two_pointers(s):
    n, left, right, matched = len(s), 0, 1, 0
    while left < n and right < n and matched < n:
        x, y = s[(left + matched) % n], s[(right + matched) % n]
        if x == y:
            matched += 1
        else:
            if x > y:
                left += matched + 1
            else:
                right += matched + 1
            if left == right:
                right += 1
            matched = 0
    return left if left < right else right


def ordered_pointers(s):
    n, twice, best, rival = len(s), s + s, 0, 1
    while rival < n:
        matched = 0
        while matched < n and twice[best + matched] == twice[rival + matched]:
            matched += 1
        if matched == n:
            break
        if twice[best + matched] < twice[rival + matched]:
            rival += matched + 1
        else:
            best = max(best + matched + 1, rival)
            rival = best + 1
    return best


def skipping(s):
    n, twice, best, rival = len(s), s + s, 0, 0
    while rival < n:
        for k in range(n):
            if best + k == rival or twice[best + k] < twice[rival + k]:
                rival += max(0, k - 1)
                break
            if twice[best + k] > twice[rival + k]:
                best = rival
                break
        rival += 1
    return best


def duval(s):
    n, twice, at, start = len(s), s + s, 0, 0
    while at < n:
        start, echo, ahead = at, at, at + 1
        while ahead < 2 * n and twice[echo] <= twice[ahead]:
            echo = at if twice[echo] < twice[ahead] else echo + 1
            ahead += 1
        while at <= echo:
            at += ahead - echo
    return start


def booth(s):
    n, twice, start = len(s), s + s, 0
    border = [-1] * (2 * n)
    for end in range(1, 2 * n):
        last = border[end - start - 1]
        while last != -1 and twice[end] != twice[start + last + 1]:
            if twice[end] < twice[start + last + 1]:
                start = end - last - 1
            last = border[last]
        if twice[end] != twice[start + last + 1]:
            if twice[end] < twice[start]:
                start = end
            border[end - start] = -1
        else:
            border[end - start] = last + 1
    return start
