import Lean

/-! `audit` fails unless each theorem `Lmsr.NAME` and `Lmsr.Paper.NAME` rests on Lean's three
standard axioms alone. -/
namespace Lmsr.Audit
open Lean

elab "audit" : command => do
  let env ← getEnv
  let mut count : Nat := 0
  for module in env.header.moduleNames, data in env.header.moduleData do
    unless (`Lmsr).isPrefixOf module do continue
    for name in data.constNames do
      unless [`Lmsr, `Lmsr.Paper].contains name.getPrefix do continue
      for assumed in ← collectAxioms name do
        unless [``propext, ``Classical.choice, ``Quot.sound].contains assumed do
          throwError "{name} rests on the axiom {assumed}"
      if wasOriginallyTheorem env name then count := count + 1
  logInfo m!"{count} theorems rest on propext, Classical.choice and Quot.sound alone"

end Lmsr.Audit
