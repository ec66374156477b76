import Lmsr.Claims.doubling
import Lmsr.Claims.exclusion_rule
import Lmsr.Claims.lmsr_unique
import Lmsr.Claims.proposition_e1
import Lmsr.Claims.scr_prefix
import Lmsr.Samples

/-!
Results of Wang and Ying, "Quantum Algorithm for Lexicographically Minimal String Rotation"
(arXiv:2012.09376), in ordinary terms. If you trust Lean, read the definitions and the statement of
each public theorem. The proofs, which use the exported claims, need no reading.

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

example : IsLMSR [1, 0, 2, 0, 2, 0] 5 := by unfold IsLMSR; decide  -- banana
example : IsSample [0, 0, 0, 1] 4 0 [3] := by unfold IsSample; decide

/-! ## The same in the encoding of the claims -/

open Logic Encoding
variable {s p t : List Nat} {i j j' k d δ : Nat} {checkpoints : List Nat}

private theorem substring_eq {length : Nat} : substring s i length = window s i length := rfl

private theorem rotation_eq (h : k < s.length) : rotation s k = window s k s.length := by
  refine List.ext_getElem (by grind [rotation, window]) fun x _ _ => ?_
  have := Nat.mod_eq (k + x) s.length
  have := @Nat.mod_eq_of_lt (k + x - s.length) s.length
  simp only [← substring_eq]
  grind [rotation, substring]

private theorem isLMSR_iff : IsLMSR s k ↔ k < s.length ∧
    (∀ i : Int, 0 ≤ i → i < k → window s k s.length < window s i s.length) ∧
    ∀ i : Int, k < i → i < s.length → ¬window s i s.length < window s k s.length := by
  refine and_congr_right fun _ => ⟨fun ⟨least, first⟩ => ?_, fun ⟨before, after⟩ => ?_⟩
  · constructor <;> intro i _ _ <;> obtain ⟨i, rfl⟩ := Int.eq_ofNat_of_zero_le (a := i) (by omega) <;>
      rw [← rotation_eq ‹k < _›, ← rotation_eq (k := i) (by omega)]
    · exact (List.le_iff_lt_or_eq.1 (least i (by omega))).resolve_right (first i (by omega)).symm
    · exact least i (by omega)
  · constructor <;> intro i _ <;> have := before i <;> have := after i <;> grind [rotation_eq]

private theorem repeats_iff : RepeatsAfter s d ↔ Samples.RepeatsAfter (letter s) s.length d :=
  ⟨fun h i _ _ => by have := h i.toNat; grind [letter], fun h i _ => by have := h i; grind [letter]⟩

private theorem IsPeriod.encoded (h : IsPeriod s d) (nonempty : 0 < s.length) :
    Samples.IsPeriod (letter s) s.length d := by
  obtain ⟨_, repeats, least⟩ := h
  have := least s.length nonempty
  refine ⟨by omega, by grind [RepeatsAfter], repeats_iff.1 repeats, fun e _ _ => ?_⟩
  obtain ⟨e, rfl⟩ := Int.eq_ofNat_of_zero_le (a := e) (by omega)
  exact mt repeats_iff.2 (least e (by omega) (by omega))

private theorem congruent_iff : ((i : Int) - j) % d = 0 ↔ i % d = j % d := by
  rw [← Int.emod_eq_emod_iff_emod_sub_eq_zero]; norm_cast

private theorem isSample_iff : IsSample s d δ checkpoints ↔
    Samples.IsSample (letter s) s.length d δ (checkpoints.map Nat.cast) := by
  have survives (j : Nat) : ¬Samples.Survives (letter s) s.length (checkpoints.map Nat.cast) δ j ↔
      ∃ i ∈ checkpoints, j ≤ i ∧ i < j + s.length ∧ s[i - j]! ≠ s[i - δ]! := by
    simp [Samples.Survives, letter]; norm_cast
  simp only [IsSample, Samples.IsSample, ← survives, Samples.Covers, List.forall_mem_map, ne_eq, ← congruent_iff]
  refine ⟨fun ⟨_, _, h⟩ => ⟨by omega, by omega, by grind, fun j _ _ => ?_⟩,
    fun ⟨_, _, _, h⟩ => ⟨by omega, by grind, fun j _ => h j (by omega) (by omega)⟩⟩
  obtain ⟨j, rfl⟩ := Int.eq_ofNat_of_zero_le (a := j) (by omega)
  exact h j (by omega)

/-! ## Results -/

/-- Definition 2.1 names exactly one offset. -/
theorem lmsr_exists_and_is_unique (nonempty : 0 < s.length) :
    ∃ k, IsLMSR s k ∧ ∀ other, IsLMSR s other → other = k := by
  have claim := lmsr_unique.1 s.length (letter s)
  decode claim
  obtain ⟨k, _, _, h⟩ := Classical.not_not.1 (not_and.1 claim (by omega))
  obtain ⟨k, rfl⟩ := Int.eq_ofNat_of_zero_le (a := k) (by omega)
  have answer : IsLMSR s k := by grind [isLMSR_iff]
  refine ⟨k, answer, fun other ⟨_, least, _⟩ => ?_⟩
  have := List.le_antisymm (least k answer.1) (answer.2.1 other ‹_›)
  grind [IsLMSR]

/-- Lemma 5.1, the exclusion rule. -/
theorem lemma_5_1 {B : Nat} (answer : IsLMSR s k) (size : 2 ≤ B ∧ B ≤ s.length / 2)
    (overlap : i < j ∧ j < i + B) (at_i : substring s i B = substring s k B)
    (at_j : substring s j B = substring s k B) : k ≠ j := by
  rintro rfl
  have claim := exclusion_rule B i k s.length (letter s)
  have least := scr_prefix B k s.length (letter s)
  decode claim
  decode least
  have := isLMSR_iff.1 answer
  have same : window s i B = window s k B := at_i
  have : ¬∃ x : Int, 0 ≤ x ∧ x < s.length ∧ window s x B < window s k B := by clear claim; grind
  clear least
  grind

/-- Proposition E.1. -/
theorem proposition_e_1 {a b : List Nat} {m : Nat} (answer : IsLMSR s k)
    (size : 1 ≤ a.length ∧ 2 * a.length + b.length ≤ s.length / 2)
    (starts : substring s k (2 * a.length + b.length) = a ++ b ++ a) (inside : i < s.length)
    (occurs : substring s i (b.length + a.length) = b ++ a) :
    substring s i m ≤ substring s (i + b.length + a.length) m := by
  have part (x y : Nat) (h : x + y ≤ 2 * a.length + b.length) :
      substring s (k + x) y = ((a ++ b ++ a).drop x).take y := by
    rw [← starts]
    exact List.ext_getElem (by grind [substring]) (by simp [substring, Nat.add_assoc])
  have first : window s k a.length = a := by simpa [substring_eq] using part 0 a.length (by omega)
  have last : window s (k + a.length + b.length) a.length = a := by
    simpa [substring_eq, Int.add_assoc] using part (a.length + b.length) a.length (by omega)
  have rest : window s (k + a.length) (a.length + b.length) = window s i (a.length + b.length) := by
    have := part a.length (b.length + a.length) (by omega)
    grind [substring_eq]
  have claim := proposition_e1 i k s.length (letter s) a.length b.length
  decode claim
  rw [substring_eq, substring_eq]
  exact window_le_of_rotation_le s _ _ _ (by omega) (by grind [isLMSR_iff])

/-- Theorem 4.2. For one letter there is no offset to choose (erratum E10). -/
theorem theorem_4_2 (long : 2 ≤ s.length) (period : IsPeriod s d) :
    ∃ δ checkpoints, IsSample s d δ checkpoints ∧ checkpoints.length ≤ s.length.log2 := by
  obtain ⟨δ, found, sample, few⟩ := Samples.small_sample_exists long (period.encoded (by omega))
  obtain ⟨δ, rfl⟩ := Int.eq_ofNat_of_zero_le sample.1
  have : (found.map Int.toNat).map Nat.cast = found := by
    simpa using List.map_congr_left (g := id) fun i h => by have := sample.2.2.1 i h; grind
  exact ⟨δ, found.map Int.toNat, by rwa [isSample_iff, this], by simpa⟩

/-- Lemma D.2, which needs no bound on the period. -/
theorem lemma_d_2 (period : IsPeriod p d) (sample : IsSample p d δ checkpoints)
    (passes : ∀ i ∈ checkpoints, t[i + j - δ]! = p[i - δ]!)
    (near : j ≤ j' + δ ∧ j' + δ < j + p.length / 2) (differs : j' % d ≠ j % d) :
    (t.drop j').take p.length ≠ p := by
  obtain ⟨x, _, _, h⟩ := Samples.ricochet (t := letter t) (j := j) (j' := j')
    (period.encoded (by omega)) (isSample_iff.1 sample)
    (List.forall_mem_map.2 fun i h => by have := passes i h; grind [letter]) (by omega)
    (mt congruent_iff.1 differs)
  obtain ⟨x, rfl⟩ := Int.eq_ofNat_of_zero_le (a := x) (by omega)
  intro same
  have := congrArg (·[x]?) same
  grind [letter]

/-- Lemma D.1, with `j' ≠ j` added (erratum E5). -/
theorem lemma_d_1 (period : IsPeriod p d) (aperiodic : p.length / 2 < d)
    (sample : IsSample p d δ checkpoints) (passes : ∀ i ∈ checkpoints, t[i + j - δ]! = p[i - δ]!)
    (near : j ≤ j' + δ ∧ j' + δ < j + p.length / 2) (differs : j' ≠ j) :
    (t.drop j').take p.length ≠ p := by
  refine lemma_d_2 period sample passes near fun same => ?_
  have := sample.1
  have ahead := Nat.sub_mod_eq_zero_of_mod_eq same
  have behind := Nat.sub_mod_eq_zero_of_mod_eq same.symm
  rw [Nat.mod_eq_of_lt (by omega)] at ahead behind
  omega

/-- The doubling lemma, which is not in the paper. Of three occurrences of a substring that are less
than half its length apart, the middle one never has the least extension, unless it ties with the first. -/
theorem doubling_lemma {L longer : Nat} (size : L ≤ longer ∧ longer ≤ s.length)
    (close : i < j ∧ j < k ∧ k < i + L / 2)
    (at_j : substring s j L = substring s i L) (at_k : substring s k L = substring s i L) :
    substring s i longer ≤ substring s j longer ∨ substring s k longer < substring s j longer := by
  let turned := window s i s.length
  have claim := doubling L (j - i) (k - i) turned.length (letter turned)
  decode claim
  have : turned.length = s.length := by simp [turned, window]
  simp only [this, turned, window_rotation s _ _ _ (by omega), Samples.cancel, Int.add_zero] at claim
  grind [substring_eq]

end Lmsr.Paper
