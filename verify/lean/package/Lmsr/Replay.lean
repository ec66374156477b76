import Lean
import Lmsr.Logic

/-!
`replay "..."` builds terms, and hands them to Lean's kernel. Each line makes one term, and later
lines refer to it by its number, from 0.

    quote TEXT                a term in Lean's syntax
    symbol NAME TYPE ...      a new variable
    @ FUNCTION ARGUMENT ...   an application
    fun BODY SYMBOL ...       a function, and `forall` likewise
    def NAME VALUE            declares a definition
    theorem NAME TYPE PROOF   declares a theorem
    claim NAME TYPE PROOF     the same, with those definitions written out in its type

None of this is trusted, since the kernel checks each declaration.
-/
namespace Lmsr.Replay
open Lean Elab Meta

structure State where
  terms : Array Expr := #[]
  context : LocalContext := {}
  symbols : Array Expr := #[]
  /-- Any value for each symbol. A proof may mention symbols that its theorem does not. -/
  defaults : Array Expr := #[]

def declareTheorem (state : State) (name : Name) (type proof : Expr) : TermElabM Expr := do
  let value := proof.replaceFVars state.symbols state.defaults
  addDecl (.thmDecl { name, levelParams := [], type, value })
  return mkConst name

def termOf (state : State) (words : List String) : TermElabM Expr := do
  let term (number : String) := state.terms[number.toNat!]!
  let terms (numbers : List String) := numbers.toArray.map term
  let named (name : String) := `Lmsr ++ name.toName
  match words with
  | "@" :: function :: arguments => return mkAppN (term function) (terms arguments)
  | "fun" :: body :: symbols => return state.context.mkLambda (terms symbols) (term body)
  | "forall" :: body :: symbols => return state.context.mkForall (terms symbols) (term body)
  | "quote" :: text =>
    let stx ← ofExcept (Parser.runParserCategory (← getEnv) `term (" ".intercalate text))
    instantiateMVars (← Term.withoutErrToSorry (Term.elabTermAndSynthesize stx none))
  | ["def", name, value] =>
    let value := term value
    let hints := .regular (getMaxHeight (← getEnv) value + 1)
    addDecl (.defnDecl
      { name := named name, levelParams := [], type := ← inferType value, value, hints, safety := .safe })
    return mkConst (named name)
  | ["theorem", name, type, proof] => declareTheorem state (named name) (term type) (term proof)
  | ["claim", name, type, proof] =>
    let type ← deltaExpand (term type) (named name).isPrefixOf
    declareTheorem state (named name) type (term proof)
  | _ => throwError "this line is not understood: {words}"

def step (state : State) (words : List String) : TermElabM State := do
  let "symbol" :: name :: type :: _ := words
    | let term ← termOf state words
      return { state with terms := state.terms.push term }
  let type := state.terms[type.toNat!]!
  let id ← mkFreshFVarId
  return {
    terms := state.terms.push (.fvar id)
    context := state.context.mkLocalDecl id (.mkSimple name) type
    symbols := state.symbols.push (.fvar id)
    defaults := state.defaults.push (← mkDefault type) }

elab "replay " transcript:str : command =>
  Command.liftTermElabM <| withTheReader Core.Context ({ · with maxHeartbeats := 0, maxRecDepth := 100000 }) <|
  withOptions (fun options => (Elab.async.set options false).set `maxHeartbeats 0) do
    let mut state : State := {}
    for line in transcript.getString.split '\n' do
      unless line.isEmpty do state ← step state (line.split ' ').toStringList

end Lmsr.Replay
