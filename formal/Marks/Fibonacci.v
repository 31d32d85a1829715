(** Fibonacci blocks. A is the mark 1 and B the mark 0; refining replaces A by B, and B by BA.
    The blocks of order r are A and B refined r times. Those of level n have the order n + 1. *)
From Wangcert Require Import Core.Tiles.

Inductive letter := A | B.

(** A word of marks has a letter in each cell, or None for a bad mark. *)
Definition word : Type := Z -> option letter.

Definition same_letter (a b : letter) : bool :=
  match a, b with A, A | B, B => true | _, _ => false end.
Definition same_mark (m n : option letter) : bool :=
  match m, n with Some a, Some b => same_letter a b | None, None => true | _, _ => false end.

Lemma same_letter_spec a b : same_letter a b = true <-> a = b.
Proof. now destruct a, b. Qed.

Lemma same_mark_spec m n : same_mark m n = true <-> m = n.
Proof. now destruct m as [[|]|], n as [[|]|]. Qed.

(** The number of cells of a block. *)
Fixpoint span (r : nat) (b : letter) : Z :=
  match r, b with
  | O, _ => 1
  | S r, A => span r B
  | S r, B => span r B + span r A
  end.

Lemma span_positive r : forall b, 0 < span r b.
Proof. induction r as [|r IH]; intros [|]; cbn; auto using Z.add_pos_pos with zarith. Qed.

Lemma span_grows r : Z.of_nat r <= span r A /\ Z.of_nat r < span r B.
Proof. induction r as [|r IH]; [cbn; lia|]. pose proof (span_positive r A). cbn [span]. lia. Qed.

Lemma span_large r b : Z.of_nat r <= span r b.
Proof. pose proof (span_grows r). destruct b; lia. Qed.

(** The word u has the block b of order r, from the cell x on. *)
Fixpoint has_block (r : nat) (b : letter) (u : word) (x : Z) : Prop :=
  match r, b with
  | O, _ => u x = Some b
  | S r, A => has_block r B u x
  | S r, B => has_block r B u x /\ has_block r A u (x + span r B)
  end.

(** A block fixes the marks of its cells, and none is bad. *)
Lemma block_fixes r : forall b u v x i,
  has_block r b u x -> has_block r b v x -> x <= i < x + span r b -> u i = v i /\ u i <> None.
Proof.
  induction r as [|r IH]; intros b u v x i.
  - cbn. intros Hu Hv Hi. replace i with x by lia. now rewrite Hu, Hv.
  - destruct b; cbn; [apply IH|]. intros [Hu Hu'] [Hv Hv'] Hi.
    destruct (Z.lt_ge_cases i (x + span r B)).
    + apply (IH B u v x); auto with zarith.
    + apply (IH A u v (x + span r B)); auto with zarith.
Qed.

(** * How blocks begin and end *)

Lemma begins_with_B r b u x : has_block (S r) b u x -> has_block r B u x.
Proof. destruct b; cbn; tauto. Qed.

(** The last letter of a refined letter. *)
Definition last_part (b : letter) : letter := match b with A => B | B => A end.

Lemma ends_with_last_part r b u x :
  has_block (S r) b u (x - span (S r) b) ->
  has_block r (last_part b) u (x - span r (last_part b)).
Proof.
  destruct b; cbn; [easy|]. intros [_ Hlast].
  now replace (x - span r A) with (x - (span r B + span r A) + span r B) by lia.
Qed.
