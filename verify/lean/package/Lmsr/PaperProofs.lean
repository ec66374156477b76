import Lmsr.Claims.doubling
import Lmsr.Claims.exclusion_rule
import Lmsr.Claims.lmsr_unique
import Lmsr.Claims.proposition_e1
import Lmsr.Claims.scr_prefix
import Lmsr.Claims.sensitive_blocks
import Lmsr.Claims.worst_case_string
import Lmsr.Paper
import Lmsr.Samples

/-! The proofs of `Paper.lean`'s results, from the exported claims. They need no reading. -/
namespace Lmsr.Paper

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

theorem theorem_4_2 (long : 2 ≤ s.length) (period : IsPeriod s d) :
    ∃ δ checkpoints, IsSample s d δ checkpoints ∧ checkpoints.length ≤ s.length.log2 := by
  obtain ⟨δ, found, sample, few⟩ := Samples.small_sample_exists long (period.encoded (by omega))
  obtain ⟨δ, rfl⟩ := Int.eq_ofNat_of_zero_le sample.1
  have : (found.map Int.toNat).map Nat.cast = found := by
    simpa using List.map_congr_left (g := id) fun i h => by have := sample.2.2.1 i h; grind
  exact ⟨δ, found.map Int.toNat, by rwa [isSample_iff, this], by simpa⟩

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

private theorem letter_flipped (block : Nat → Bool) {i : Int} (h : 0 ≤ i ∧ i < s.length) :
    letter (flipped s block) i = if block i.toNat then ((1 - s[i.toNat]! : Nat) : Int) else letter s i := by
  have : i.toNat < s.length := by omega
  simp only [letter, flipped]
  grind

private theorem IsBinary.letter (h : IsBinary s) (i : Nat) : s[i]! ≤ 1 := by
  by_cases i < s.length
  · exact h _ (by grind)
  · simp [*]

/-- The bits that differ from a run 1 0^2B at `start`. -/
private def runBlock (s : List Nat) (B start i : Nat) : Bool :=
  start ≤ i ∧ i ≤ start + 2 * B ∧ s[i]! ≠ if i = start then 1 else 0

private theorem run_moves_lmsr {B start : Nat} (binary : IsBinary s) (size : 2 ≤ B ∧ 5 * B ≤ s.length)
    (distinct : ∀ i j, i < j → j < s.length → substring s i B ≠ substring s j B)
    (fits : start + 2 * B < s.length) : IsLMSR (flipped s (runBlock s B start)) (start + 1) := by
  have claim := sensitive_blocks B s.length start (letter s)
  generalize written : flipped s (runBlock s B start) = y
  have length : y.length = s.length := by simp [← written, flipped]
  have letters (e : Int) : choose (2 * (B : Int) < (e % s.length - start) % s.length) (letter s (e % s.length))
      (choose ((e % s.length - start) % s.length = 0) 1 0) = letter y (e % y.length) := by
    have low := Int.emod_nonneg e (b := s.length) (by omega)
    have high := Int.emod_lt_of_pos e (b := s.length) (by omega)
    rw [length, ← written, letter_flipped _ ⟨low, high⟩]
    generalize e % (s.length : Int) = i at low high
    have := binary.letter i.toNat
    have : (i - start) % s.length = if i < start then i - start + s.length else i - start := by
      split
      · rw [← Int.add_emod_right]; exact Int.emod_eq_of_lt (by omega) (by omega)
      · exact Int.emod_eq_of_lt (by omega) (by omega)
    rw [this]
    clear this claim written
    simp only [runBlock, Encoding.letter]
    grind
  have next : ((start : Int) + 1) % s.length = start + 1 := Int.emod_eq_of_lt (by omega) (by omega)
  simp only [letters] at claim
  rw [next] at claim
  have conclusion := Classical.not_not.1 (not_and.1 claim ⟨⟨by grind, ?_⟩, ?_⟩)
  · clear claim letters next
    rw [← length] at conclusion
    decode conclusion
    grind [isLMSR_iff]
  · rw [any_iff]
    intro ⟨i, _⟩
    have := binary.letter i.toNat
    clear claim letters next
    grind [Encoding.letter]
  · simp only [differs_iff]
    simp only [any_iff]
    intro ⟨j, _, _, i, _, _, _, same⟩
    obtain ⟨i, rfl⟩ := Int.eq_ofNat_of_zero_le (a := i) (by omega)
    obtain ⟨j, rfl⟩ := Int.eq_ofNat_of_zero_le (a := j) (by omega)
    exact same (distinct i j (by omega) (by omega))

theorem lemma_6_3 {x : List Nat} {B : Nat} (binary : IsBinary x)
    (distinct : ∀ i j, i < j → j < x.length → substring x i B ≠ substring x j B) :
    HasSensitiveBlocks x ((x.length - B) / (4 * B)) := by
  by_cases none : (x.length - B) / (4 * B) = 0
  · exact ⟨fun _ _ => false, by simp, by simp [none]⟩
  have size : 0 < B ∧ 5 * B ≤ x.length := by rw [Nat.div_eq_zero_iff] at none; omega
  have : B ≠ 1 := by
    rintro rfl
    have one (i : Nat) (h : i < x.length) : substring x i 1 = [x[i]!] := by simp [substring, Nat.mod_eq_of_lt h]
    have differ (i j : Nat) (h : i < j ∧ j < 3) : x[i]! ≠ x[j]! := fun same =>
      distinct i j h.1 (by omega) (by rw [one i (by omega), one j (by omega), same])
    have := differ 0 1; have := differ 0 2; have := differ 1 2
    have := binary.letter 0; have := binary.letter 1; have := binary.letter 2
    omega
  obtain ⟨k, answer, _⟩ := lmsr_exists_and_is_unique (s := x) (by omega)
  have step {g h : Nat} (less : g < h) : 4 * (B * g) + 4 * B ≤ 4 * (B * h) := by
    have := Nat.mul_le_mul_left B (Nat.succ_le_of_lt less)
    rw [Nat.mul_succ] at this
    omega
  -- Block g starts where its zeros get the other parity than k has.
  refine ⟨fun g => runBlock x B (4 * (B * g) + k % 2), fun g h i in_g in_h => ?_, fun g few => ?_⟩
  · simp only [runBlock, decide_eq_true_eq] at in_g in_h
    have := @step g h; have := @step h g
    omega
  · have := step few
    have := Nat.mul_div_le (x.length - B) (4 * B)
    rw [Nat.mul_assoc] at this
    exact ⟨k, _, answer, run_moves_lmsr binary (by omega) distinct (by omega), by omega⟩

theorem lemma_6_6 (n : Nat) : ∃ x, x.length = n ∧ IsBinary x ∧ HasSensitiveBlocks x (n / 2) := by
  refine ⟨List.replicate n 1, by simp, by grind [IsBinary], fun g i => i = 2 * g + 1, by grind, fun g few => ?_⟩
  generalize written : flipped (List.replicate n 1) (fun i => i = 2 * g + 1) = y
  have length : y.length = n := by simp [← written, flipped]
  have claim := worst_case_string.2 (g + 1) n (fun _ => 1)
  have letters (e : Int) : choose (e % n = 2 * ((g : Int) + 1) - 1) (1 - 1 : Int) 1 = letter y (e % y.length) := by
    have low := Int.emod_nonneg e (b := n) (by omega)
    have high := Int.emod_lt_of_pos e (b := n) (by omega)
    rw [length, ← written, letter_flipped _ ⟨low, by simpa using high⟩]
    generalize e % (n : Int) = i at low high
    clear claim written
    grind [Encoding.letter]
  simp only [letters] at claim
  have conclusion := Classical.not_not.1 (not_and.1 claim ⟨by grind, by simp [any_iff]⟩)
  clear claim letters
  rw [← length] at conclusion
  decode conclusion
  obtain ⟨k, _, _, odd, h⟩ := conclusion
  obtain ⟨k, rfl⟩ := Int.eq_ofNat_of_zero_le (a := k) (by omega)
  have same (i : Nat) (h : i < n) : rotation (List.replicate n 1) i = List.replicate n 1 := by
    simp [rotation]; omega
  refine ⟨0, k, ⟨by simp; omega, fun i h => ?_, by simp⟩, by grind [isLMSR_iff], by omega⟩
  rw [same 0 (by omega), same i (by simpa using h)]
  exact List.le_refl _

theorem results : Results where
  lmsr_exists_and_is_unique := lmsr_exists_and_is_unique
  lemma_5_1 := lemma_5_1
  proposition_e_1 := proposition_e_1
  theorem_4_2 := theorem_4_2
  lemma_d_1 := lemma_d_1
  lemma_d_2 := lemma_d_2
  lemma_6_3 := lemma_6_3
  lemma_6_6 := lemma_6_6
  doubling_lemma := doubling_lemma

end Lmsr.Paper
