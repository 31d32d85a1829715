(** Long lists of hints. Coq reads primitive integers far faster than its own numbers, so the
    exporter packs several numbers into each. Hints are not trusted: there is nothing to prove. *)
From Coq Require Import List PArith.
From Coq Require Import PrimInt63 PArray.
From Coq Require Uint63.
Import ListNotations.
Local Open Scope uint63_scope.

Fixpoint positive_of (fuel : nat) (n : int) : positive :=
  match fuel with
  | O => xH
  | S fuel =>
    if PrimInt63.leb n 1 then xH
    else (if PrimInt63.eqb (PrimInt63.land n 1) 0 then xO else xI) (positive_of fuel (lsr n 1))
  end.

(** A word holds nonzero digits of so many bits. The lowest is the last. *)
Fixpoint digits (fuel : nat) (bits word : int) (later : list positive) : list positive :=
  match fuel with
  | O => later
  | S fuel =>
    if PrimInt63.eqb word 0 then later
    else let digit := PrimInt63.land word (PrimInt63.sub (lsl 1 bits) 1) in
         digits fuel bits (lsr word bits) (positive_of 63 digit :: later)
  end.

Definition unpack_array (bits : int) (words : array int) (later : list positive) : list positive :=
  let step '(count, later) :=
    let index := PrimInt63.sub count 1 in (index, digits 63 bits (PArray.get words index) later) in
  snd (Pos.iter step (PArray.length words, later) (positive_of 63 (PArray.length words))).

Definition unpack (bits : int) (arrays : list (array int)) : list positive :=
  fold_right (unpack_array bits) [] arrays.

(** The groups of numbers between separators. *)
Definition split (separator : positive) (numbers : list positive) : list (list positive) :=
  let step '(group, groups) n :=
    if Pos.eqb n separator then ([], group :: groups) else (n :: group, groups) in
  let (group, groups) := fold_left step (rev_append numbers []) ([], []) in group :: groups.
