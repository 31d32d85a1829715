(** Comparing two cuttings: of one plane, or into the pieces of one plane. *)
From Wangcert Require Import Core.Tiles Core.Cuts Core.Blocks Core.Images.

(** Two cuttings are the same if they differ only in how the pieces are numbered. *)
Definition same_cutting (X Y : Z -> Z) (g : plane) (X' Y' : Z -> Z) (g' : plane) : Prop :=
  exists a b, (forall i, X' i = X (i + a)) /\ (forall j, Y' j = Y (j + b))
    /\ forall i j, g' i j = g (i + a) (j + b).

(** A cutting stays one if its pieces are renumbered by (a, b), and all moved by (dx, dy). *)
Lemma cut_into_translate {s X Y g f} a b dx dy X' Y' g' f' :
  cut_into s X Y g f ->
  (forall i, X' i = X (i + a) + dx) -> (forall j, Y' j = Y (j + b) + dy) ->
  (forall i j, g' i j = g (i + a) (j + b)) -> (forall x y, f' (x + dx) (y + dy) = f x y) ->
  cut_into s X' Y' g' f'.
Proof.
  intros Hcut HX HY Hg Hf i j. cbn zeta. rewrite Hg, !HX, !HY, !(Z.add_shuffle0 _ 1).
  destruct (Hcut (i + a) (j + b)) as (? & ? & ? & ? & Hsits). repeat split; try lia.
  intros x y Hx Hy. rewrite <- Hsits, <- Hf by assumption. same_cell.
Qed.

(** Two images of one plane are translates of each other. *)
Lemma images_parallel {s X Y g f X' Y' f'} :
  cut_into s X Y g f -> cut_into s X' Y' g f' ->
  (forall i, X' i = X i + (X' 0 - X 0)) /\ (forall j, Y' j = Y j + (Y' 0 - Y 0))
  /\ forall x y, f' (x + (X' 0 - X 0)) (y + (Y' 0 - Y 0)) = f x y.
Proof.
  intros Hcut Hcut'.
  assert (HX : forall i, X' i = X i + (X' 0 - X 0)).
  { apply two_way_induction; [lia | |]; intros i;
      rewrite (cut_width Hcut i 0), (cut_width Hcut' i 0); lia. }
  assert (HY : forall j, Y' j = Y j + (Y' 0 - Y 0)).
  { apply two_way_induction; [lia | |]; intros j;
      rewrite (cut_height Hcut 0 j), (cut_height Hcut' 0 j); lia. }
  repeat split; [exact HX | exact HY |]. intros x y.
  destruct (interval_exists x (columns_increasing Hcut)) as (i & Hi).
  destruct (interval_exists y (rows_increasing Hcut)) as (j & Hj).
  rewrite (cut_cell Hcut i j x y Hi Hj), (cut_cell Hcut' i j);
    rewrite ?(HX i), ?(HX (i + 1)), ?(HY j), ?(HY (j + 1)); [same_cell | lia | lia].
Qed.

(** Two sequences with the same cuts differ only in their numbering. *)
Lemma same_cuts X X' :
  increasing X -> increasing X' -> (forall x, is_cut X' x <-> is_cut X x) ->
  exists a, forall i, X' i = X (i + a).
Proof.
  intros HX HX' Hsame.
  assert (Hfound : forall i, is_cut X (X' i)) by (intros i; apply Hsame; now exists i).
  assert (Hnext : forall i k, X k = X' i -> X (k + 1) = X' (i + 1)).
  { intros i k Hk. pose proof (HX' i). pose proof (HX k).
    destruct (Z.lt_trichotomy (X (k + 1)) (X' (i + 1))) as [Hlt | [Heq | Hgt]]; [|exact Heq|].
    - destruct (no_cut_inside i (X (k + 1)) HX'); [lia|]. apply Hsame. now exists (k + 1).
    - destruct (no_cut_inside k (X' (i + 1)) HX); [lia | apply Hfound]. }
  destruct (Hfound 0) as (a & Ha). exists a. apply two_way_induction.
  - now symmetry.
  - intros i Hi. rewrite <- (Hnext i (i + a)) by now symmetry. same_cell.
  - intros i Hi. destruct (Hfound i) as (k & Hk). rewrite <- Hk. f_equal.
    apply Hnext in Hk. rewrite Hi in Hk.
    pose proof (increasing_le (k + 1) (i + 1 + a) HX).
    pose proof (increasing_le (i + 1 + a) (k + 1) HX). lia.
Qed.

(** If the blocks of different tiles differ, the cuts determine the coarse plane. *)
Lemma cuts_determine {T s X Y g X' Y' g' f} :
  cut_into s X Y g f -> cut_into s X' Y' g' f -> over T g -> over T g' ->
  (forall a b, In a T -> In b T -> same (s a) (s b) -> a = b) ->
  (forall x, is_cut X' x <-> is_cut X x) -> (forall y, is_cut Y' y <-> is_cut Y y) ->
  same_cutting X Y g X' Y' g'.
Proof.
  intros Hcut Hcut' Hover Hover' Hdistinct Hcolumns Hrows.
  destruct (same_cuts X X' (columns_increasing Hcut) (columns_increasing Hcut') Hcolumns)
    as (a & HX).
  destruct (same_cuts Y Y' (rows_increasing Hcut) (rows_increasing Hcut') Hrows) as (b & HY).
  exists a, b. repeat split; [exact HX | exact HY |]. intros i j.
  apply Hdistinct; [apply Hover' | apply Hover |].
  destruct (Hcut (i + a) (j + b)) as (_ & Hwidth & _ & Hheight & Hsits).
  destruct (Hcut' i j) as (_ & Hwidth' & _ & Hheight' & Hsits').
  rewrite !HX, Z.add_shuffle0 in Hwidth'. rewrite !HY, Z.add_shuffle0 in Hheight'.
  repeat split; try lia. intros dx dy Hdx Hdy. now rewrite <- Hsits, <- Hsits', HX, HY by lia.
Qed.

(** A period of f takes a cutting to a cutting. If that is the same one, the period descends. *)
Lemma one_cutting_descends {s X Y g f} :
  cut_into s X Y g f -> (forall X' Y', cut_into s X' Y' g f -> same_cutting X Y g X' Y' g) ->
  periods_descend X Y g f.
Proof.
  intros Hcut Hone a b Hperiod.
  destruct (Hone (fun i => X i + a) (fun j => Y j + b)) as (a' & b' & HX & HY & Hg).
  - apply (cut_into_translate 0 0 a b _ _ _ _ Hcut); intros; now rewrite ?Z.add_0_r.
  - exists a', b'. repeat split; repeat intro; now symmetry.
Qed.
