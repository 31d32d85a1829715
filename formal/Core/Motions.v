(** The ways in which a link may move the cells of the plane. *)
From Wangcert Require Import Core.Tiles Core.Blocks.

(** A symmetry of the square may swap x and y, and then change the sign of each. *)
Inductive motion := Still | Shear | Turn (swap negate_x negate_y : bool).

Definition signed (negate : bool) (x : Z) : Z := if negate then - x else x.

(** Where the cell (x, y) goes, and where it comes from. *)
Definition target (m : motion) (x y : Z) : Z * Z :=
  match m with
  | Still => (x, y)
  | Shear => (x + y, y)
  | Turn swap nx ny => if swap then (signed nx y, signed ny x) else (signed nx x, signed ny y)
  end.

Definition source (m : motion) (x y : Z) : Z * Z :=
  match m with
  | Still => (x, y)
  | Shear => (x - y, y)
  | Turn swap nx ny => if swap then (signed ny y, signed nx x) else (signed nx x, signed ny y)
  end.

Definition pulled (map : Z -> Z -> Z * Z) (f : plane) : plane :=
  fun x y => f (fst (map x y)) (snd (map x y)).

(** [moved Still g] computes to g, and [moved Shear g] to [sheared g]. *)
Definition moved (m : motion) : plane -> plane := pulled (source m).

(** Each fact below is linear arithmetic, in each of the ten motions. *)
Ltac each_motion m :=
  unfold moved, pulled; destruct m as [| |[] [] []]; cbn [source target signed fst snd].

Lemma moved_target m g x y : pulled (target m) (moved m g) x y = g x y.
Proof. each_motion m; same_cell. Qed.

Lemma moved_back m f x y : moved m (pulled (target m) f) x y = f x y.
Proof. each_motion m; same_cell. Qed.

Lemma moved_over {T g} m : over T g -> over T (moved m g).
Proof. intros Hover x y. apply Hover. Qed.

Lemma moved_shifted m g a b x y :
  moved m (shifted (fst (source m a b)) (snd (source m a b)) g) x y = moved m g (x + a) (y + b).
Proof. unfold shifted. each_motion m; same_cell. Qed.

Lemma moved_periodic m g : periodic (moved m g) <-> periodic g.
Proof.
  rewrite !periodic_iff. split; intros (a & b & Hnonzero & Hperiod).
  - exists (fst (source m a b)), (snd (source m a b)). split; [each_motion m; lia|].
    intros x y. rewrite <- (moved_target m g x y). unfold pulled at 1. rewrite <- Hperiod.
    each_motion m; same_cell.
  - exists (fst (target m a b)), (snd (target m a b)). split; [each_motion m; lia|].
    intros x y. unfold moved at 2, pulled. rewrite <- Hperiod. each_motion m; same_cell.
Qed.

Lemma dense_moved m (P : Z -> Z -> Prop) :
  dense P -> dense (fun x y => P (fst (source m x y)) (snd (source m x y))).
Proof.
  intros (r & Hr). exists (2 * r). intros x0 y0.
  destruct (Hr (fst (source m x0 y0)) (snd (source m x0 y0))) as (x & y & HP & Hclose).
  exists (fst (target m x y)), (snd (target m x y)). revert Hclose.
  each_motion m; intros Hclose; (split; [|lia]); now rewrite ?Z.opp_involutive, ?Z.add_simpl_r.
Qed.

(** A block of the moved plane comes from a square of radius r around the source of its corner. *)
Lemma moved_recurs_in m {g g'} : recurs_in g g' -> recurs_in (moved m g) (moved m g').
Proof.
  intros Hrecurs b (x & y & Hsits). set (r := Z.abs (width b) + Z.abs (height b)).
  set (x0 := fst (source m x y)). set (y0 := snd (source m x y)).
  assert (Hdense : dense (fun x1 y1 => forall i j, - r <= i <= r -> - r <= j <= r ->
                                       g' (x1 + i) (y1 + j) = g (x0 + i) (y0 + j))).
  { apply (dense_offset (sits (rectangle g (x0 - r) (y0 - r) (2 * r + 1) (2 * r + 1)) g') _ r r).
    - apply recurrent_dense, Hrecurs. now exists (x0 - r), (y0 - r).
    - intros x1 y1 Hsame i j Hi Hj.
      rewrite <- !Z.add_assoc, Hsame by (cbn [rectangle width height]; lia).
      cbn. unfold shifted. same_cell. }
  apply recurrent_dense, (dense_offset _ _ 0 0 (dense_moved m _ Hdense)).
  intros x1 y1 Hsame i j Hi Hj. rewrite <- Hsits, !Z.add_0_r by assumption.
  rewrite !(Z.add_comm _ i), !(Z.add_comm _ j), <- (moved_shifted m g), <- (moved_shifted m g').
  apply Hsame; each_motion m; lia.
Qed.
