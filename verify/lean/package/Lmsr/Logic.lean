/-! The logic of the kernel, in Lean: its functions, and its rules as theorems. -/
namespace Lmsr.Logic

noncomputable def choose {α : Type} (condition : Prop) (yes no : α) : α :=
  @ite α condition (Classical.propDecidable condition) yes no

theorem choose_cases {α : Type} (condition : Prop) (yes no : α) :
    condition ∧ choose condition yes no = yes ∨ ¬condition ∧ choose condition yes no = no := by
  by_cases condition <;> simp [choose, *]
grind_pattern choose_cases => choose condition yes no

/-- The first index in `[start, stop)` that holds, or else the greater of `start` and `stop`. -/
noncomputable def first (start stop : Int) (holds : Int → Prop) : Int :=
  open Classical in
  if start < stop ∧ ¬holds start then first (start + 1) stop holds else start
termination_by (stop - start).toNat

/-- What becomes of `value` under `step value i`, for each `i` in `[start, stop)` in turn. -/
def fold (start stop value : Int) (step : Int → Int → Int) : Int :=
  if start < stop then step (fold start (stop - 1) value step) (stop - 1) else value
termination_by (stop - start).toNat

def Table := Int → Int deriving Inhabited
def filled (value : Int) : Table := fun _ => value
def select (table : Table) (i : Int) : Int := table i
def store (table : Table) (i value : Int) : Table := fun j => if j = i then value else table j

@[grind =] theorem select_filled (value i : Int) : select (filled value) i = value := rfl
@[grind =] theorem select_store (table : Table) (i value j : Int) :
    select (store table i value) j = if j = i then value else select table j := rfl

/-! The rules of `verify/trusted/kernel/theorem.hpp`, which writes all with `¬` and `∧`. -/

theorem first_holds (start stop : Int) (holds : Int → Prop) :
    (¬first start stop holds < start ∧
      ¬(¬first start stop holds = start ∧ stop < first start stop holds)) ∧
    ¬(first start stop holds < stop ∧ ¬holds (first start stop holds)) := by
  fun_induction first start stop holds <;> grind

theorem none_before (start stop : Int) (holds : Int → Prop) (i : Int) :
    ¬((¬i < start ∧ i < first start stop holds) ∧ holds i) := by
  fun_induction first start stop holds <;> grind

theorem fold_steps (start stop value : Int) (step : Int → Int → Int) :
    fold start stop value step =
      choose (start < stop) (step (fold start (stop - 1) value step) (stop - 1)) value := by
  rw [fold]; grind

theorem remainder (i n : Int) :
    ¬(0 < n ∧ ¬(¬((¬i < 0 ∧ i < n) ∧ ¬i % n = i) ∧ (i + n) % n = i % n)) := by
  have := @Int.emod_eq_of_lt i n
  have := Int.add_emod_right i n
  grind

/-! The rules of `verify/lean/refutation.hpp`, in a context `c`. -/
section
variable {c a b : Prop}
theorem by_contradiction (h : ¬a → False) : a := Classical.byContradiction h
theorem itself : c → c := id
theorem always (h : a) : c → a := fun _ => h
theorem in_any_case (h : c → b) : c ∧ a → b := fun x => h x.1
theorem learned (h : c ∧ a → False) : c → ¬a := fun x y => h ⟨x, y⟩
theorem conflict (h : c → a) (k : c → ¬a) : c → False := fun x => k x (h x)
theorem left (h : c → a ∧ b) : c → a := fun x => (h x).1
theorem right (h : c → a ∧ b) : c → b := fun x => (h x).2
theorem both (h : c → a) (k : c → b) : c → a ∧ b := fun x => ⟨h x, k x⟩
theorem left_fails (h : c → ¬a) : c → ¬(a ∧ b) := fun x y => h x y.1
theorem right_fails (h : c → ¬b) : c → ¬(a ∧ b) := fun x y => h x y.2
theorem blame_left (h : c → ¬(a ∧ b)) (k : c → b) : c → ¬a := fun x y => h x ⟨y, k x⟩
theorem blame_right (h : c → ¬(a ∧ b)) (k : c → a) : c → ¬b := fun x y => h x ⟨k x, y⟩
theorem add_not_not (h : c → a) : c → ¬¬a := fun x y => y (h x)
theorem drop_not_not (h : c → ¬¬a) : c → a := fun x => Classical.byContradiction (h x)
end

/-! What `grind` does not know of products. -/

theorem product_sign (a b : Int) :
    (0 ≤ a → 0 ≤ b → 0 ≤ a * b) ∧ (a ≤ 0 → b ≤ 0 → 0 ≤ a * b) ∧ (a ≤ 0 → 0 ≤ b → a * b ≤ 0) :=
  ⟨Int.mul_nonneg, Int.mul_nonneg_of_nonpos_of_nonpos, Int.mul_nonpos_of_nonpos_of_nonneg⟩

theorem product_grows (a b : Int) : (0 < a → 0 ≤ b → b ≤ a * b) ∧ (0 < b → 0 ≤ a → a ≤ a * b) := by
  have := @Int.mul_nonneg (a - 1) b
  have := @Int.mul_nonneg a (b - 1)
  grind

theorem product_keeps_order (a b c : Int) (h : 0 ≤ c) (k : a ≤ b) : a * c ≤ b * c :=
  Int.mul_le_mul_of_nonneg_right k h

theorem quotient_fits (a b : Int) (h : 0 < b) : a / b * b ≤ a ∧ a < a / b * b + b := by
  have := Int.ediv_mul_le a (Int.ne_of_gt h)
  have := Int.lt_ediv_add_one_mul_self a h
  grind

namespace Products
scoped grind_pattern product_sign => a * b
scoped grind_pattern product_grows => a * b
scoped grind_pattern product_keeps_order => a * c, b * c
scoped grind_pattern quotient_fits => a / b
end Products

/-- Proves a fact: a few equations and inequalities cannot hold together. -/
macro "routine" : tactic => `(tactic| first
  | grind (splits := 200) (gen := 50) (ematch := 50) -verbose -ring -order -ac -linarith -inj
  | try simp only [Int.add_mul, Int.sub_mul, Int.one_mul, Int.mul_assoc]
    open Lmsr.Logic.Products in grind (splits := 200) (gen := 50) (ematch := 50) -verbose
  -- Some facts need nothing of their products, which then only mislead the search.
  | try simp only [Int.add_mul, Int.sub_mul, Int.one_mul, Int.mul_assoc, Int.two_mul]
    iterate 2 try generalize (_ * _ : Int) = product  -- It succeeds on no product too, so `repeat` would not end.
    grind (splits := 200) (gen := 50) (ematch := 50) -verbose -ring -order -ac -linarith -inj)

end Lmsr.Logic
