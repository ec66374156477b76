"""A right program that writes the rotation out. It opens /dev/stdin, as some programs do."""

with open("/dev/stdin", encoding="utf-8", newline="\n") as cases:
    for line in cases:
        s = line.rstrip("\n")
        twice, start, i = s + s, 0, 0
        while i < len(s):
            start, echo, j = i, i, i + 1
            while j < len(twice) and twice[echo] <= twice[j]:
                echo = echo + 1 if twice[echo] == twice[j] else i
                j += 1
            i = j - (j - i) % (j - echo)
        print(twice[start : start + len(s)])
