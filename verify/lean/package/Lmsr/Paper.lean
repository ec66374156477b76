/-!
Results of Wang and Ying, "Quantum Algorithm for Lexicographically Minimal String Rotation"
(arXiv:2012.09376), in ordinary terms. If you trust Lean, this is the one file to read. It imports
nothing and proves nothing. `Lmsr.lean` has Lean confirm that `Results` is proved.

A string is a list of natural numbers, and `<` on lists is Lean's own lexicographic order.
-/
namespace Lmsr.Paper

/-! ## Definitions -/

/-- The letters from index `i` on, read around the end of `s`. -/
def substring (s : List Nat) (i length : Nat) : List Nat :=
  (List.range length).map fun x => s[(i + x) % s.length]!

def rotation (s : List Nat) (k : Nat) : List Nat := s.drop k ++ s.take k

/-- Definition 2.1: `k` is the smallest offset of the least rotation. -/
def IsLMSR (s : List Nat) (k : Nat) : Prop :=
  k < s.length ∧ (∀ i < s.length, rotation s k ≤ rotation s i) ∧ ∀ i < k, rotation s i ≠ rotation s k

def RepeatsAfter (s : List Nat) (d : Nat) : Prop := ∀ i, i + d < s.length → s[i]! = s[i + d]!

def IsPeriod (s : List Nat) (d : Nat) : Prop :=
  0 < d ∧ RepeatsAfter s d ∧ ∀ e, 0 < e → e < d → ¬RepeatsAfter s e

/-- Definition 4.1, where `d` is the period of `s`. -/
def IsSample (s : List Nat) (d δ : Nat) (checkpoints : List Nat) : Prop :=
  δ < s.length / 2 ∧ (∀ i ∈ checkpoints, δ ≤ i ∧ i < δ + s.length) ∧
    ∀ j < s.length / 2, j % d ≠ δ % d →
      ∃ i ∈ checkpoints, j ≤ i ∧ i < j + s.length ∧ s[i - j]! ≠ s[i - δ]!

def IsBinary (x : List Nat) : Prop := ∀ c ∈ x, c ≤ 1

/-- The paper's x^S: the bits at the positions in `block` are flipped. -/
def flipped (x : List Nat) (block : Nat → Bool) : List Nat :=
  x.mapIdx fun i c => if block i then 1 - c else c

/-- The block sensitivity of LMSR's parity at `x` is at least `m`: there are `m` disjoint blocks, and
flipping any one of them changes that parity. -/
def HasSensitiveBlocks (x : List Nat) (m : Nat) : Prop :=
  ∃ block : Nat → Nat → Bool, (∀ g h i, block g i → block h i → g = h) ∧
    ∀ g < m, ∃ k k', IsLMSR x k ∧ IsLMSR (flipped x (block g)) k' ∧ k % 2 ≠ k' % 2

/-! ## Results -/

structure Results : Prop where
  /-- Definition 2.1 names exactly one offset. -/
  lmsr_exists_and_is_unique {s : List Nat} : 0 < s.length →
    ∃ k, IsLMSR s k ∧ ∀ other, IsLMSR s other → other = k

  /-- Lemma 5.1, the exclusion rule. -/
  lemma_5_1 {s : List Nat} {i j k B : Nat} : IsLMSR s k → 2 ≤ B ∧ B ≤ s.length / 2 →
    i < j ∧ j < i + B → substring s i B = substring s k B → substring s j B = substring s k B → k ≠ j

  /-- Proposition E.1. -/
  proposition_e_1 {s a b : List Nat} {i k m : Nat} : IsLMSR s k →
    1 ≤ a.length ∧ 2 * a.length + b.length ≤ s.length / 2 →
    substring s k (2 * a.length + b.length) = a ++ b ++ a →
    i < s.length → substring s i (b.length + a.length) = b ++ a →
    substring s i m ≤ substring s (i + b.length + a.length) m

  /-- Theorem 4.2. For one letter there is no offset to choose (erratum E10). -/
  theorem_4_2 {s : List Nat} {d : Nat} : 2 ≤ s.length → IsPeriod s d →
    ∃ δ checkpoints, IsSample s d δ checkpoints ∧ checkpoints.length ≤ s.length.log2

  /-- Lemma D.1, with `j' ≠ j` added (erratum E5). -/
  lemma_d_1 {p t checkpoints : List Nat} {j j' d δ : Nat} : IsPeriod p d → p.length / 2 < d →
    IsSample p d δ checkpoints → (∀ i ∈ checkpoints, t[i + j - δ]! = p[i - δ]!) →
    j ≤ j' + δ ∧ j' + δ < j + p.length / 2 → j' ≠ j → (t.drop j').take p.length ≠ p

  /-- Lemma D.2, which needs no bound on the period. -/
  lemma_d_2 {p t checkpoints : List Nat} {j j' d δ : Nat} : IsPeriod p d →
    IsSample p d δ checkpoints → (∀ i ∈ checkpoints, t[i + j - δ]! = p[i - δ]!) →
    j ≤ j' + δ ∧ j' + δ < j + p.length / 2 → j' % d ≠ j % d → (t.drop j').take p.length ≠ p

  /-- Lemma 6.3. The paper's C(x) is the least `B` at which all substrings differ, and its bound
  ⌊n/4B − 1/4⌋ is this quotient. -/
  lemma_6_3 {x : List Nat} {B : Nat} : IsBinary x →
    (∀ i j, i < j → j < x.length → substring x i B ≠ substring x j B) →
    HasSensitiveBlocks x ((x.length - B) / (4 * B))

  /-- Lemma 6.6. -/
  lemma_6_6 (n : Nat) : ∃ x, x.length = n ∧ IsBinary x ∧ HasSensitiveBlocks x (n / 2)

  /-- The doubling lemma, which is not in the paper. Of three occurrences of a substring that are less
  than half its length apart, the middle one never has the least extension, unless it ties with the first. -/
  doubling_lemma {s : List Nat} {i j k L longer : Nat} : L ≤ longer ∧ longer ≤ s.length →
    i < j ∧ j < k ∧ k < i + L / 2 → substring s j L = substring s i L → substring s k L = substring s i L →
    substring s i longer ≤ substring s j longer ∨ substring s k longer < substring s j longer

end Lmsr.Paper
