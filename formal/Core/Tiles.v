(** Tiles, tilings and periods: what every other file uses. *)
From Coq Require Export Bool Lia List ZArith.
From Wangcert Require Export Statement.
Export ListNotations.
Open Scope Z_scope.

(** * Booleans *)

(** Evaluation computes both arguments of [&&] and [||]. These stop at the first that decides. *)
Notation "a &&& b" := (if a then b else false) (at level 40, left associativity).
Notation "a ||| b" := (if a then true else b) (at level 50, left associativity).

Lemma both (a b : bool) : a &&& b = true <-> a = true /\ b = true.
Proof. apply andb_true_iff. Qed.

Lemma either (a b : bool) : a ||| b = true <-> a = true \/ b = true.
Proof. apply orb_true_iff. Qed.

Fixpoint every {A} (items : list A) (test : A -> bool) : bool :=
  match items with [] => true | a :: rest => test a &&& every rest test end.

Fixpoint some {A} (items : list A) (test : A -> bool) : bool :=
  match items with [] => false | a :: rest => test a ||| some rest test end.

Lemma every_spec {A} (items : list A) test :
  every items test = true <-> forall a, In a items -> test a = true.
Proof.
  rewrite <- forallb_forall.
  induction items as [|a rest IH]; cbn; [|destruct (test a)]; easy.
Qed.

Lemma some_spec {A} (items : list A) test :
  some items test = true <-> exists a, In a items /\ test a = true.
Proof.
  rewrite <- existsb_exists.
  induction items as [|a rest IH]; cbn; [|destruct (test a)]; easy.
Qed.

Lemma every_in {A} {items : list A} {test a} :
  every items test = true -> In a items -> test a = true.
Proof. rewrite every_spec. auto. Qed.

(** The integers from 0 to n - 1. *)
Definition range (n : Z) : list Z := map Z.of_nat (seq 0 (Z.to_nat n)).

Lemma in_range n i : In i (range n) <-> 0 <= i < n.
Proof.
  unfold range. rewrite in_map_iff. split.
  - intros (k & <- & Hk). apply in_seq in Hk. lia.
  - intros Hi. exists (Z.to_nat i). rewrite in_seq. lia.
Qed.

Lemma every_range {n test} i : every (range n) test = true -> 0 <= i < n -> test i = true.
Proof. intros Hall Hi. now apply (every_in Hall), in_range. Qed.

(** * Tiles *)

Definition same_tile (a b : tile) : bool :=
  (right a =? right b) &&& (top a =? top b) &&& (left a =? left b) &&& (bottom a =? bottom b).

Lemma same_tile_spec a b : same_tile a b = true <-> a = b.
Proof.
  unfold same_tile. rewrite !both, !Z.eqb_eq.
  destruct a, b; cbn. intuition congruence.
Qed.

Definition member (a : tile) (T : list tile) : bool := some T (same_tile a).

Lemma member_spec a T : member a T = true <-> In a T.
Proof.
  unfold member. rewrite some_spec. setoid_rewrite same_tile_spec.
  split; [now intros (b & Hb & ->) | eauto].
Qed.

(** A certificate names a tile by its index. *)
Definition blank : tile := Tile 0 0 0 0.
Definition tile_at (T : list tile) (index : Z) : tile := nth (Z.to_nat index) T blank.

(** * Tilings *)

Inductive direction := Horizontal | Vertical.

(** The colors that a tile shows to the next tile in a direction, and to the one before. *)
Definition front (d : direction) : tile -> Z := if d then right else top.
Definition back (d : direction) : tile -> Z := if d then left else bottom.
Definition matches (d : direction) (a b : tile) : bool := front d a =? back d b.

(** The tile after that of the cell (x, y). *)
Definition next (d : direction) (f : plane) : plane :=
  fun x y => if d then f (x + 1) y else f x (y + 1).

Definition over (T : list tile) (f : plane) : Prop := forall x y, In (f x y) T.

Lemma tiling_over {T f} : tiling T f -> over T f.
Proof. intros Hf x y. apply Hf. Qed.

Lemma tiling_next {T f} d x y : tiling T f -> In (next d f x y) T.
Proof. intros Hf. destruct d; apply Hf. Qed.

Lemma tiling_matches {T f} d x y : tiling T f -> matches d (f x y) (next d f x y) = true.
Proof. intros Hf. apply Z.eqb_eq. destruct d; apply Hf. Qed.

Lemma tiling_intro T f :
  over T f -> (forall d x y, matches d (f x y) (next d f x y) = true) -> tiling T f.
Proof.
  intros Hover Hmatch x y. repeat split.
  - apply Hover.
  - apply Z.eqb_eq, (Hmatch Horizontal).
  - apply Z.eqb_eq, (Hmatch Vertical).
Qed.

Lemma tiling_ext T f g : (forall x y, g x y = f x y) -> tiling T f -> tiling T g.
Proof. intros Heq Hf x y. rewrite !Heq. apply Hf. Qed.

(** The plane f, seen from the cell (a, b). *)
Definition shifted (a b : Z) (f : plane) : plane := fun x y => f (a + x) (b + y).

Lemma tiling_shifted {T f} a b : tiling T f -> tiling T (shifted a b f).
Proof. intros Hf x y. unfold shifted. rewrite !Z.add_assoc. apply Hf. Qed.

(** Unlike [periodic], this allows (0, 0). *)
Definition has_period (f : plane) (a b : Z) : Prop := forall x y, f (x + a) (y + b) = f x y.

Lemma periodic_iff f : periodic f <-> exists a b, (a <> 0 \/ b <> 0) /\ has_period f a b.
Proof.
  split; intros (a & b & Hnonzero & Hperiod); exists a, b; (split; [|exact Hperiod]).
  - destruct (Z.eq_dec a 0) as [->|]; [right; congruence | now left].
  - intros [= -> ->]. lia.
Qed.

(** * Tactics *)

(** Proves [f x y = f x' y'] when arithmetic shows that the cells are the same. *)
Ltac same_cell := f_equal; lia.

(** Induction from 0, upward and downward. *)
Lemma two_way_induction (P : Z -> Prop) :
  P 0 -> (forall i, P i -> P (i + 1)) -> (forall i, P (i + 1) -> P i) -> forall i, P i.
Proof.
  intros Hzero Hup Hdown. apply Z.peano_ind; [exact Hzero | exact Hup |].
  intros i Hi. apply Hdown. now replace (Z.pred i + 1) with i by lia.
Qed.

Lemma constant_sequence {A} (u : Z -> A) : (forall i, u (i + 1) = u i) -> forall i, u i = u 0.
Proof.
  intros Hstep. apply two_way_induction; [reflexivity | |]; intros i; now rewrite Hstep.
Qed.
