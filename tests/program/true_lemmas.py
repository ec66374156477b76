"""True lemmas of the kind that users write, as (hypotheses, claim). All constants are integers."""

FIRST_EXAMPLES = [
    ("(is-lmsr k)", "(<= (s k) (s (+ k 1)))"),
    ("(is-lmsr k) (> k 0)", "(> (s (- k 1)) (s k))"),
    ("(<= 0 i) (< i j n) (<= j (+ i b)) (<= 1 b n) (same i j b)", "(not (is-lmsr j))"),
    ("(same i j n)", "(same (+ i 1) (+ j 1) n)"),
]

# These were written down before the prover was.
SAMPLE = [
    ("(is-lmsr k)", "(<= (s k) (s i))"),
    ("(is-lmsr k) (is-lmsr j)", "(= k j)"),
    ("(is-lmsr k)", "(not (less i k b))"),
    ("(is-lmsr k) (<= 0 i) (< i k)", "(less k i n)"),
    ("(is-lmsr k) (= (s i) (s k))", "(<= (s (+ k 1)) (s (+ i 1)))"),
    ("(is-lmsr k) (same k i b) (<= 0 b)", "(<= (s (+ k b)) (s (+ i b)))"),
    ("(is-lmsr k) (same 0 d n) (< 0 d n)", "(< k d)"),
    ("(is-lmsr k) (= (s k) (s (- k 1)))", "(= (s i) (s k))"),
    ("(same 0 1 n)", "(is-lmsr 0)"),
    ("(<= 0 k) (< k n) (forall ((x Int)) (=> (and (<= 0 x) (< x n) (distinct x k)) (< (s k) (s x))))", "(is-lmsr k)"),
    ("(< 0 n)", "(exists ((x Int)) (is-lmsr x))"),
    ("(same i j b) (<= 0 b) (< (s (+ i b)) (s (+ j b))) (<= 0 d b)", "(not (is-lmsr (+ j d)))"),
    ("(less i j b) (less j k b)", "(less i k b)"),
    ("(less i j b) (<= b d)", "(less i j d)"),
    ("(not (same i j b))", "(xor (less i j b) (less j i b))"),
    ("(same i j b) (same (+ i b) (+ j b) d) (<= 0 b) (<= 0 d)", "(same i j (+ b d))"),
    ("(= (s i) (s j)) (less (+ i 1) (+ j 1) b) (<= 0 b)", "(less i j (+ b 1))"),
    ("(same i j b)", "(same (+ i n) j b)"),
    ("(same i j (- n 1))", "(same i j n)"),
    ("(same 0 d n) (same 0 b n)", "(same 0 (+ d b) n)"),
    ("(is-period d)", "(same 0 d (- n d))"),
    ("(is-period d) (< 0 b n) (same 0 b (- n b))", "(<= d b)"),
    ("(is-period d) (<= 0 i) (< (+ i (* 2 d)) n)", "(= (s i) (s (+ i (* 2 d))))"),
    ("(is-period 1)", "(= (s i) (s j))"),
    ("(is-period d) (< 0 b) (<= (+ d b) n) (same 0 b (- n b))", "(= (mod b d) 0)"),
    ("(forall ((x Int)) (=> (and (<= 0 x) (< (+ x 1) n)) (<= (s x) (s (+ x 1)))))", "(is-lmsr 0)"),
    ("(occurs-at j) (<= 0 i) (< i n)", "(= (text (+ j i)) (s i))"),
    ("(occurs-at j) (occurs-at (+ j b)) (< 0 b n) (is-period d)", "(<= d b)"),
    ("(is-period d) (is-sample d b) (occurs-at j)", "(passes b j)"),
    ("(is-period d) (is-sample d b) (<= 0 j) (< j (div n 2)) (survives b j)", "(= (mod (- j b) d) 0)"),
]


def as_file(hypotheses, claim):
    constants = "".join(f"(declare-const {name} Int)" for name in "ijkbd")
    return f"{constants}\n(assert (and true {hypotheses}))\n(define-fun claim () Bool {claim})\n"
