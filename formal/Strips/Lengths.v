(** Symbolic lengths. An extent (x, y, z) stands for x u + y v + z, where the scale (u, v) is not
    known. The signs decided here hold at every admissible scale. *)
From Coq Require Import ZArith Bool Lia.
Open Scope Z_scope.

Record extent := Extent { times_u : Z; times_v : Z; constant : Z }.
Definition scale : Type := Z * Z.

Definition value (uv : scale) (l : extent) : Z :=
  times_u l * fst uv + times_v l * snd uv + constant l.
Definition admissible (uv : scale) : Prop := 0 <= fst uv /\ 0 <= snd uv /\ 1 <= fst uv + snd uv.

Definition cells (n : Z) : extent := Extent 0 0 n.
Definition less (a b : extent) : extent :=
  Extent (times_u a - times_u b) (times_v a - times_v b) (constant a - constant b).
Definition extent_eqb (a b : extent) : bool :=
  if constant a =? constant b then (times_u a =? times_u b) && (times_v a =? times_v b) else false.

Lemma value_cells uv n : value uv (cells n) = n.
Proof. reflexivity. Qed.

Lemma value_less uv a b : value uv (less a b) = value uv a - value uv b.
Proof. unfold value; cbn; ring. Qed.

Lemma extent_eqb_sound a b : extent_eqb a b = true -> a = b.
Proof.
  destruct a as [x y z], b as [x' y' z']; unfold extent_eqb; cbn.
  destruct (Z.eqb_spec z z') as [-> |]; [| discriminate].
  rewrite andb_true_iff, !Z.eqb_eq. now intros [-> ->].
Qed.

(** An extent is at least m (u + v) + z, where m is the smaller of x and y. So it is positive if
    m >= 0 and m + z > 0. If also m > 0, it grows with the scale. *)
Definition slope (l : extent) : Z := Z.min (times_u l) (times_v l).
Definition is_positive (l : extent) : bool := (0 <=? slope l) && (0 <? slope l + constant l).
Definition grows (l : extent) : bool := (0 <? slope l) && (0 <? slope l + constant l).

Lemma slope_bound uv l : admissible uv -> slope l * (fst uv + snd uv) + constant l <= value uv l.
Proof.
  intros (Hu & Hv & _). unfold value.
  assert (slope l <= times_u l /\ slope l <= times_v l) by (unfold slope; lia). nia.
Qed.

Lemma is_positive_sound uv l : admissible uv -> is_positive l = true -> 0 < value uv l.
Proof.
  intros Huv. pose proof (slope_bound uv l Huv) as Hbound. destruct Huv as (_ & _ & Hsum).
  unfold is_positive. rewrite andb_true_iff, Z.leb_le, Z.ltb_lt. nia.
Qed.

Lemma grows_sound uv l : admissible uv -> grows l = true -> fst uv + snd uv <= value uv l.
Proof.
  intros Huv. pose proof (slope_bound uv l Huv) as Hbound. destruct Huv as (_ & _ & Hsum).
  unfold grows. rewrite andb_true_iff, !Z.ltb_lt. nia.
Qed.
