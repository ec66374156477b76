import Lmsr.Encoding
import Lmsr.Claims.ricochet
import Lmsr.Claims.ricochet_periodic
import Lmsr.Claims.sampling_invariant
import Lmsr.Claims.sampling_progress
import Lmsr.Claims.sampling_result

/-! The claims about samples, for a list of checkpoints, and the induction that chains the steps of
Algorithm 4. A string is still a function `s` and a length `n`. -/
namespace Lmsr.Samples
open Logic Encoding

variable (s : Int → Int) (n : Int)

def RepeatsAfter (d : Int) : Prop := ∀ i, 0 ≤ i → i < n - d → s i = s (i + d)

def IsPeriod (d : Int) : Prop :=
  1 ≤ d ∧ d ≤ n ∧ RepeatsAfter s n d ∧ ∀ e, 1 ≤ e → e < d → ¬RepeatsAfter s n e

def Covers (checkpoints : List Int) (j : Int) : Prop := ∀ i ∈ checkpoints, j ≤ i ∧ i < j + n

def Survives (checkpoints : List Int) (δ j : Int) : Prop :=
  ∀ i ∈ checkpoints, j ≤ i → i < j + n → s (i - j) = s (i - δ)

def IsSample (d δ : Int) (checkpoints : List Int) : Prop :=
  0 ≤ δ ∧ δ < n / 2 ∧ Covers n checkpoints δ ∧
    ∀ j, 0 ≤ j → j < n / 2 → (j - δ) % d ≠ 0 → ¬Survives s n checkpoints δ j

/-- The checkpoints as the claims see them. -/
noncomputable def present (checkpoints : List Int) (δ x : Int) : Int :=
  choose (δ + x ∈ checkpoints) 1 0

variable {s n} {checkpoints : List Int} {d δ : Int}

theorem some_present (covered : Covers n checkpoints δ) (holds : Int → Prop) :
    (∃ x, 0 ≤ x ∧ x < n ∧ 0 < present checkpoints δ x ∧ holds x) ↔
      ∃ i ∈ checkpoints, holds (i - δ) :=
  ⟨fun ⟨x, _⟩ => ⟨δ + x, by grind [present]⟩, fun ⟨i, _⟩ => ⟨i - δ, by grind [present, Covers]⟩⟩

theorem contradicts_iff (j : Int) :
    (∃ i ∈ checkpoints, (¬i < j ∧ i < j + n) ∧ ¬s (i - j) = s (i - δ)) ↔
      ¬Survives s n checkpoints δ j := by
  grind [Survives]

theorem misses_iff (j : Int) :
    (∃ i ∈ checkpoints, ¬(¬i < j ∧ i < j + n)) ↔ ¬Covers n checkpoints j := by
  grind [Covers]

theorem survives_more (i j : Int) : Survives s n checkpoints δ j ∧
    ¬((¬i < j ∧ i < j + n) ∧ ¬s (i - j) = s (i - δ)) ↔ Survives s n (i :: checkpoints) δ j := by
  simp only [Survives, List.forall_mem_cons]; grind

theorem breaks_iff (d : Int) :
    (∃ i, 0 ≤ i ∧ i < n - d ∧ ¬s i = s (i + d)) ↔ ¬RepeatsAfter s n d := by
  simp [RepeatsAfter]

theorem cancel (δ i : Int) : δ + (i - δ) = i := by omega

macro "decode_sample " h:ident " with " covered:term : tactic => `(tactic| (
  simp (disch := omega) only [any_iff, half_eq, choose_max, Int.max_eq_left] at $h:ident
  simp only [some_present $covered, cancel, contradicts_iff, misses_iff, breaks_iff,
    Classical.not_not] at $h:ident))

/-- Lemmas D.1 and D.2. The claims put `j` at `n / 2`, so they get a shifted text. -/
theorem ricochet {t : Int → Int} {j j' : Int} (period : IsPeriod s n d)
    (sample : IsSample s n d δ checkpoints) (passes : ∀ i ∈ checkpoints, t (i + j - δ) = s (i - δ))
    (near : j - δ ≤ j' ∧ j' < j - δ + n / 2) (differs : (j' - j) % d ≠ 0) :
    ∃ x, 0 ≤ x ∧ x < n ∧ t (j' + x) ≠ s x := by
  obtain ⟨_, _, covered, _⟩ := sample
  let shifted x := t (x + j - n / 2)
  have inside (x) (h : 0 ≤ x ∧ x < 2 * n) : x % (2 * n) = x := Int.emod_eq_of_lt h.1 h.2
  have aperiodic := Lmsr.ricochet (present checkpoints δ) d δ (j' - j + n / 2) n s shifted
  have periodic := ricochet_periodic (present checkpoints δ) d δ (j' - j + n / 2) n s shifted
  decode_sample aperiodic with covered
  decode_sample periodic with covered
  have kept : ¬∃ i ∈ checkpoints, ¬shifted ((n / 2 + i - δ) % (2 * n)) = s (i - δ) := by
    intro ⟨i, member, h⟩
    have := covered i member
    exact h (by rw [inside _ (by omega), ← passes i member]; exact congrArg t (by omega))
  suffices ∃ x, 0 ≤ x ∧ x < n ∧ ¬shifted ((j' - j + n / 2 + x) % (2 * n)) = s x by
    obtain ⟨x, _, _, h⟩ := this
    rw [inside _ (by omega)] at h
    exact ⟨x, by omega, by omega, fun same => h (same ▸ congrArg t (by omega))⟩
  simp only [kept, Int.add_sub_cancel] at aperiodic periodic
  grind [IsPeriod]

variable (s n) in
/-- The invariant of Algorithm 4: every survivor covers every checkpoint. -/
def Invariant (checkpoints : List Int) (δ : Int) : Prop :=
  0 ≤ δ ∧ δ < n / 2 ∧
    ∀ j, 0 ≤ j → j < n / 2 → Survives s n checkpoints δ j → Covers n checkpoints j

noncomputable def count (stop : Int) (holds : Int → Prop) : Int :=
  fold 0 stop 0 fun sum j => sum + choose (holds j) 1 0

theorem count_le (stop : Int) (holds : Int → Prop) : count stop holds ≤ max stop 0 := by
  unfold count
  fun_induction fold <;> grind

theorem outermost {holds : Int → Prop} {stop : Int} (h : 0 ≤ δ ∧ δ < stop ∧ holds δ) :
    ∃ p q, 0 ≤ p ∧ p ≤ q ∧ q < stop ∧ holds p ∧ holds q ∧
      ∀ j, 0 ≤ j → j < stop → holds j → p ≤ j ∧ j ≤ q := by
  let back i := holds (stop - 1 - i)
  have ends (j) : 0 ≤ j → j < stop → holds j →
      first 0 stop holds ≤ j ∧ j ≤ stop - 1 - first 0 stop back := by
    have := none_before 0 stop holds j
    have := none_before 0 stop back (stop - 1 - j)
    grind
  have := first_holds 0 stop holds
  have := first_holds 0 stop back
  have := ends δ
  exact ⟨first 0 stop holds, stop - 1 - first 0 stop back, by grind⟩

/-- Algorithm 4 holds a sample, or one more checkpoint halves the survivors. -/
theorem stops_or_halves (period : IsPeriod s n d) (invariant : Invariant s n checkpoints δ) :
    (∃ p, IsSample s n d p checkpoints) ∨ ∃ i kept, Invariant s n (i :: checkpoints) kept ∧
      0 < count (n / 2) (Survives s n (i :: checkpoints) kept) ∧
      2 * count (n / 2) (Survives s n (i :: checkpoints) kept) ≤
        count (n / 2) (Survives s n checkpoints δ) := by
  obtain ⟨low, high, all_cover⟩ := invariant
  obtain ⟨p, q, _, _, _, p_survives, q_survives, between⟩ :=
    outermost (holds := Survives s n checkpoints δ) ⟨low, high, fun _ _ _ _ => rfl⟩
  have covered := all_cover p (by omega) (by omega) p_survives
  have from_p : Survives s n checkpoints p = Survives s n checkpoints δ := by
    ext j
    refine forall₂_congr fun i member => ?_
    rw [p_survives i member (covered i member).1 (covered i member).2]
  by_cases witness : ∃ r i, p < r ∧ r ≤ q ∧ Survives s n checkpoints δ r ∧ q ≤ i ∧ i < p + n ∧
      s (i - p) ≠ s (i - r)
  · obtain ⟨r, i, witness⟩ := witness
    have keeps (k) (h : p ≤ k ∧ k ≤ q ∧ Survives s n checkpoints δ k) :
        Invariant s n (i :: checkpoints) k := by
      have claim := sampling_invariant (present checkpoints p) i k n p q s
      decode_sample claim with covered
      simp only [survives_more, from_p, not_true, and_false, exists_false] at claim
      refine ⟨by omega, by omega, fun j _ _ _ => List.forall_mem_cons.2 ?_⟩
      show _ ∧ Covers n checkpoints j
      grind only
    have claim := sampling_progress (present checkpoints p) i n p q r s
    decode_sample claim with covered
    simp only [survives_more] at claim
    simp only [from_p, ← count.eq_def, not_true, and_false, exists_false] at claim
    by_cases count (n / 2) (Survives s n (i :: checkpoints) r) <
      count (n / 2) (Survives s n (i :: checkpoints) p)
    · exact .inr ⟨i, r, keeps r (by grind), by grind⟩
    · exact .inr ⟨i, p, keeps p (by grind), by grind⟩
  · have claim := sampling_result (present checkpoints p) d n p q s
    decode_sample claim with covered
    simp only [from_p, not_true, and_false, exists_false] at claim
    have none (r) (h : p ≤ r ∧ r ≤ q ∧ Survives s n checkpoints δ r) :
        ¬∃ i, q ≤ i ∧ i < p + n ∧ ¬s (i - p) = s (i - r) := by
      intro ⟨i, _⟩
      exact witness ⟨r, i, by grind⟩
    have := none q
    exact .inl ⟨p, by simp only [IsSample, from_p]; grind [IsPeriod]⟩

theorem finishes {checkpoints : List Int} {δ : Int} (period : IsPeriod s n d) (rounds : Nat) (invariant : Invariant s n checkpoints δ)
    (few : count (n / 2) (Survives s n checkpoints δ) < 2 ^ (rounds + 1)) :
    ∃ p more, IsSample s n d p more ∧ more.length ≤ checkpoints.length + rounds := by
  obtain ⟨p, sample⟩ | ⟨i, kept, invariant, _, _⟩ := stops_or_halves period invariant
  · exact ⟨p, checkpoints, sample, by omega⟩
  match rounds with
  | 0 => omega
  | rounds + 1 =>
    obtain ⟨p, more, sample, _⟩ := finishes period rounds invariant (by grind)
    exact ⟨p, more, sample, by grind⟩

theorem small_sample_exists {n : Nat} (long : 2 ≤ n) (period : IsPeriod s n d) :
    ∃ δ checkpoints, IsSample s n d δ checkpoints ∧ checkpoints.length ≤ n.log2 := by
  have := count_le (n / 2) (Survives s n [] 0)
  have : (n : Int) < 2 ^ (n.log2 + 1) := by exact_mod_cast Nat.lt_log2_self
  simpa using finishes (checkpoints := []) (δ := 0) period n.log2 (by grind [Invariant, Covers]) (by omega)

end Lmsr.Samples
