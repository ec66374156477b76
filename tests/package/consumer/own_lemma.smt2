(declare-const k Int)
(assert (is-lmsr k))
(define-fun claim () Bool (<= (s k) (s (+ k 1))))
