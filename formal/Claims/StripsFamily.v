(** The rule `strips`: a family of strips, and what it means that a strip describes bands of a
    tiling. docs/strips.md gives the argument. *)
From Wangcert.Core Require Import Tiles.
From Wangcert.Strips Require Import Lengths Strip Inclusion Levels Pieces.

(** * The two lines of a band *)

(** A bottom color and a top color. *)
Definition colors : Type := Z * Z.
Definition same_colors (a b : colors) : bool := (fst a =? fst b) &&& (snd a =? snd b).

Lemma same_colors_spec a b : same_colors a b = true <-> a = b.
Proof. destruct a, b. unfold same_colors. rewrite both, !Z.eqb_eq. cbn. intuition congruence. Qed.

Definition lines (f : plane) (y y' : Z) : Z -> colors := fun x => (bottom (f x y), bottom (f x y')).

(** The strip g spells the two lines of each band of kind R in f. *)
Definition describes (uv : scale) (f : plane) (g : strip colors) (R : band) : Prop :=
  forall y y', R y y' -> spells uv g (lines f y y').

(** * Computations that may fail *)

Definition computes (uv : scale) (f : plane) (result : option (strip colors)) (R : band) : Prop :=
  forall g, result = Some g -> describes uv f g R.

Definition vanishes (result : option (strip colors)) : bool :=
  match result with Some g => is_empty g | None => false end.
Definition lies_in (result : option (strip colors)) (outer : strip colors) : bool :=
  match result with Some g => included same_colors g outer | None => false end.

Lemma vanishes_sound {uv f result R} : vanishes result = true -> computes uv f result R -> absent R.
Proof.
  destruct result as [g |]; [| easy]. intros Hempty Hg y y' Hband.
  exact (is_empty_sound uv g _ Hempty (Hg g eq_refl y y' Hband)).
Qed.

Lemma lies_in_sound {uv f result outer R} :
  lies_in result outer = true -> admissible uv -> computes uv f result R -> describes uv f outer R.
Proof.
  destruct result as [g |]; [| easy]. intros Hincluded Huv Hg y y' Hband.
  exact (included_sound _ g outer uv _ same_colors_spec Hincluded Huv (Hg g eq_refl y y' Hband)).
Qed.

(** * The family *)

(** F(n) has one shape for odd n and one for even n. Its lengths are written in the (p, q) of its
    own level, which is [first_scale] at level 3. *)
Record family :=
  Family { first_scale : scale; odd_strip : strip colors; even_strip : strip colors }.

Section Family.
  Context (F : family).

  (** The shape of level 3 + k. *)
  Definition written (k : nat) : strip colors := if Nat.even k then odd_strip F else even_strip F.

  (** F(3 + k) describes the pieces w(3 + k) of f. *)
  Definition holds_at (f : plane) (is_a : Z -> bool) (k : nat) : Prop :=
    describes (level_scale (first_scale F) k) f (written k) (piece is_a (3 + k)).

  (** The strip of j levels above the class c, with that class's lengths. *)
  Definition class_strip (c j : nat) : strip colors :=
    cached (resize (in_class (first_scale F) c j) (written (j + c))).

  Lemma class_strip_spec {c uv k} f is_a j :
    stands_for (first_scale F) c uv k ->
    describes uv f (class_strip c j) (piece is_a (3 + (j + k))) <-> holds_at f is_a (j + k).
  Proof.
    intros Hclass. unfold holds_at, describes, class_strip, written.
    rewrite (class_parity _ _ _ _ Hclass). setoid_rewrite spells_cached.
    now setoid_rewrite (spells_resize _ _ _ _ _ (class_value _ _ _ _ Hclass j)).
  Qed.
End Family.
