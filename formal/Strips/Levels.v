(** The levels 3, 4, 5, ... of an induction. Level 3 + k has the scale (p, q), which becomes
    (q, p + q) one level up. Four classes stand for all levels: classes 0 and 1 are levels 3 and 4,
    with numbers; class 2 is all odd levels from 5 on, and class 3 all even ones, with symbols. *)
From Coq Require Import ZArith List Lia.
From Wangcert.Strips Require Import Lengths.
Import ListNotations.
Open Scope Z_scope.

Definition up (pq : scale) : scale := (snd pq, fst pq + snd pq).

(** The scale of level 3 + k, if that of level 3 is [first]. *)
Fixpoint level_scale (first : scale) (k : nat) : scale :=
  match k with O => first | S k => up (level_scale first k) end.

Lemma level_scale_add first j k : level_scale first (j + k) = level_scale (level_scale first k) j.
Proof. induction j as [| j IH]; cbn; congruence. Qed.

(** A length, written by what its growing part is at the scale pq and at the next. Each later
    value is the sum of the two before, so it is a combination of these two with
    Fibonacci weights. *)
Definition symbolic (pq : scale) (l : extent) : extent :=
  Extent (value pq l - constant l) (value (up pq) l - constant l) (constant l).
Definition weights (m : nat) : scale := level_scale (1, 0) m.

Lemma value_symbolic pq m l : value (weights m) (symbolic pq l) = value (level_scale pq m) l.
Proof.
  assert (Hscale : level_scale pq m =
    (fst (weights m) * fst pq + snd (weights m) * snd pq,
     fst (weights m) * snd pq + snd (weights m) * (fst pq + snd pq))).
  { unfold weights. induction m as [| m IH]; cbn [level_scale].
    - destruct pq as [p q]. cbn [fst snd]. f_equal; ring.
    - rewrite IH. unfold up. cbn [fst snd]. f_equal; ring. }
  rewrite Hscale. unfold symbolic, value, up. cbn [fst snd times_u times_v constant]. ring.
Qed.

Lemma weights_grow m : admissible (weights m) /\ Z.of_nat m <= fst (weights m) + snd (weights m).
Proof.
  enough (H : admissible (weights m) /\ Z.of_nat m <= fst (weights m) + snd (weights m)
              /\ (m = O \/ 1 <= snd (weights m))) by easy.
  unfold admissible, weights. induction m as [| m IH]; cbn [level_scale up fst snd]; lia.
Qed.

Definition classes : list nat := [0; 1; 2; 3]%nat.

(** A length of j levels higher up, as the class c sees it. *)
Definition in_class (first : scale) (c j : nat) (l : extent) : extent :=
  let pq := level_scale first (j + c) in
  if (c <? 2)%nat then cells (value pq l) else symbolic pq l.

(** At the scale uv, the class c gives the lengths of the levels from 3 + k on. *)
Record stands_for (first : scale) (c : nat) (uv : scale) (k : nat) : Prop := {
  class_listed : In c classes;
  class_admissible : admissible uv;
  class_parity : forall j, Nat.even (j + c) = Nat.even (j + k);
  class_value : forall j l, value uv (in_class first c j l) = value (level_scale first (j + k)) l;
  class_symbolic : (2 <= k -> 2 <= c)%nat;
  class_large : Z.of_nat k - 3 <= fst uv + snd uv }.

Lemma numeric_class first k : (k < 2)%nat -> stands_for first k (1, 0) k.
Proof.
  intros Hsmall. split; try (cbn; lia); [unfold admissible; cbn; lia | easy |].
  intros j l. unfold in_class. now rewrite (proj2 (Nat.ltb_lt k 2) Hsmall).
Qed.

Theorem every_level first k : exists c uv, stands_for first c uv k.
Proof.
  destruct (Nat.lt_ge_cases k 2) as [Hsmall | Hlarge].
  - exists k, (1, 0). now apply numeric_class.
  - assert (exists c h, (c = 2 \/ c = 3) /\ k = c + 2 * h)%nat as (c & h & Hc & ->).
    { destruct (Nat.Even_or_Odd k) as [[h Hh] | [h Hh]]; [exists 2%nat | exists 3%nat];
        exists (h - 1)%nat; lia. }
    destruct (weights_grow (2 * h)) as [Hadmissible Hgrown].
    exists c, (weights (2 * h)). split; [cbn; lia | exact Hadmissible | | | lia | lia].
    + intros j. now rewrite Nat.add_assoc, Nat.even_add_mul_2.
    + intros j l. unfold in_class. rewrite (proj2 (Nat.ltb_ge c 2)) by lia.
      rewrite value_symbolic, <- level_scale_add. do 2 f_equal. lia.
Qed.
