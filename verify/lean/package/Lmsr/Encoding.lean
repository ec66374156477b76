import Lmsr.Logic

/-! What the formulas of `spec/` say about lists. The tactic `decode` rewrites a claim with these. -/
namespace Lmsr.Encoding
open Logic

/-- A string as the claims see it. -/
def letter (s : List Nat) (i : Int) : Int := s[i.toNat]!

def window (s : List Nat) (i length : Int) : List Nat :=
  (List.range length.toNat).map fun (x : Nat) => s[((i + x) % s.length).toNat]!

theorem any_iff (start stop : Int) (holds : Int → Prop) :
    first start stop holds < stop ↔ ∃ i, start ≤ i ∧ i < stop ∧ holds i := by
  have := first_holds start stop holds
  exact ⟨fun _ => ⟨first start stop holds, by grind⟩,
    fun ⟨i, _⟩ => by have := none_before start stop holds i; grind⟩

theorem half_eq (n : Int) (h : 0 ≤ n) : choose (n < 0) (0 - (0 - n) / 2) (n / 2) = n / 2 := by grind

theorem choose_max (a b : Int) : choose (a < b) b a = max a b := by grind

variable (s : List Nat) (i j length : Int)

/-- The letters at this distance from `i` and from `j` agree. -/
abbrev Agree (x : Int) : Prop := letter s ((i + x) % s.length) = letter s ((j + x) % s.length)

theorem window_eq_iff :
    window s i length = window s j length ↔ ∀ x, 0 ≤ x → x < length → Agree s i j x := by
  simp only [window, List.map_inj_left, List.mem_range, Agree, letter, Int.natCast_inj]
  refine ⟨fun h x _ _ => ?_, fun h x _ => h x (by omega) (by omega)⟩
  simpa only [show (x.toNat : Int) = x by omega] using h x.toNat (by omega)

theorem window_lt_iff : window s i length < window s j length ↔
    ∃ x, 0 ≤ x ∧ x < length ∧ (∀ y, 0 ≤ y → y < x → Agree s i j y) ∧
      letter s ((i + x) % s.length) < letter s ((j + x) % s.length) := by
  simp only [window, List.lt_iff_exists, List.length_map, List.length_range, Nat.lt_irrefl, and_false,
    false_or, List.getElem_map, List.getElem_range, Agree, letter, Int.natCast_inj, Int.ofNat_lt]
  constructor
  · intro ⟨x, _, _, before, smaller⟩
    refine ⟨x, by omega, by omega, fun y _ _ => ?_, smaller⟩
    simpa only [show (y.toNat : Int) = y by omega] using before y.toNat (by omega)
  · intro ⟨x, _, _, before, smaller⟩
    refine ⟨x.toNat, by omega, by omega, fun y _ => before y (by omega) (by omega), ?_⟩
    simpa only [show (x.toNat : Int) = x by omega] using smaller

theorem differs_iff :
    first 0 length (fun x => ¬Agree s i j x) < length ↔ window s i length ≠ window s j length := by
  simp [any_iff, window_eq_iff]

theorem not_less_iff :
    let k := first 0 length fun x => ¬Agree s i j x
    ¬(k < length ∧ letter s ((i + k) % s.length) < letter s ((j + k) % s.length)) ∧
      ¬(¬k < length ∧ length < length) ↔ ¬window s i length < window s j length := by
  intro k
  have := first_holds 0 length fun x => ¬Agree s i j x
  have before := none_before 0 length fun x => ¬Agree s i j x
  simp only [Int.lt_irrefl, and_false, not_false_eq_true, and_true, window_lt_iff]
  refine not_congr ⟨fun _ => ⟨k, by grind, by grind, fun y => by have := before y; grind, by grind⟩, ?_⟩
  intro ⟨x, _, _, agree, _⟩
  have : k = x := by have := before x; have := agree k; grind
  grind

theorem window_rotation (nonempty : 0 < s.length) :
    window (window s i s.length) j length = window s (i + j) length := by
  refine List.map_congr_left fun x _ => ?_
  have : 0 ≤ (j + x) % s.length := Int.emod_nonneg _ (by omega)
  have : (j + x) % s.length < s.length := Int.emod_lt_of_pos _ (by omega)
  rw [show (window s i s.length).length = s.length by simp [window], getElem!_pos _ _ (by simp [window]; omega)]
  simp [window, Int.max_eq_left, Int.add_assoc, *]

/-- Rotations decide the order of substrings of every length. -/
theorem window_le_of_rotation_le (nonempty : 0 < s.length)
    (h : window s i s.length ≤ window s j s.length) : window s i length ≤ window s j length := by
  rw [← List.not_lt, window_lt_iff] at *
  intro ⟨x, _, _, agree, smaller⟩
  have := agree (x - s.length)
  simp only [Agree, ← Int.add_sub_assoc, Int.sub_emod_right] at this
  exact h ⟨x, by omega, by omega, agree, smaller⟩

macro "decode " h:ident : tactic => `(tactic| (
  try simp only [not_less_iff] at $h:ident
  try simp only [differs_iff] at $h:ident
  simp (disch := omega) only [any_iff, half_eq, choose_max] at $h:ident))

end Lmsr.Encoding
