(** Carrying a line back along links that do not shear. *)
From Wangcert Require Import Core.Tiles Core.Cuts Core.Blocks Core.Images Core.Motions.
From Wangcert Require Import Core.Link Core.Chain.

(** Of a pair of coordinates, the one that tells apart the lines of direction d. *)
Definition across {A} (d : direction) (x y : A) : A := if d then y else x.

(** Each block of f that lies wholly on one side of the line k, of direction d, occurs in g. *)
Definition halves_in (d : direction) (k : Z) (f g : plane) : Prop := forall b x y,
  sits b f x y -> across d x y + across d (width b) (height b) <= k \/ k <= across d x y ->
  occurs b g.

(** * Substitutions *)

(** An interval on one side of the cut k lies between two cuts on that side. *)
Lemma between_cuts X k x w :
  increasing X -> exists i n, X i <= x /\ x + w <= X (i + n)
    /\ (x + w <= X k \/ X k <= x -> i + n <= k \/ k <= i).
Proof.
  intros HX. set (n := Z.abs (x - X k) + Z.abs w).
  pose proof (increasing_le (k - n) k HX). pose proof (increasing_le k (k + n) HX).
  destruct (Z.le_gt_cases (x + w) (X k)); [exists (k - n), n; rewrite Z.sub_add; lia|].
  destruct (Z.le_gt_cases (X k) x); [exists k, n; lia|].
  exists (k - n), (n + n). replace (k - n + (n + n)) with (k + n); lia.
Qed.

(** The line k becomes the cut number k. *)
Lemma image_halves_in {s X Y t f t' g} d k :
  cut_into s X Y t f -> image s t' g -> halves_in d k t t' -> halves_in d (across d X Y k) f g.
Proof.
  intros Hcut (X' & Y' & Hcut') Hhalves b x y Hsits Hside.
  destruct (between_cuts X k x (width b) (columns_increasing Hcut)) as (i & w & ? & ? & Hcolumns).
  destruct (between_cuts Y k y (height b) (rows_increasing Hcut)) as (j & h & ? & ? & Hrows).
  destruct (Hhalves (rectangle t i j w h) i j) as (i' & j' & Hsame); [easy | destruct d; auto |].
  eexists _, _. now apply (sits_transfer _ _ _ _ _ _ b x y Hcut Hcut' Hsame Hsits).
Qed.

(** * Symmetries of the square *)

Definition straight (m : motion) : bool := match m with Shear => false | _ => true end.
Definition turned (m : motion) (d : direction) : direction :=
  match m with Turn true _ _ => across d Horizontal Vertical | _ => d end.

(** A block of the moved plane is a rectangle of the plane itself, turned. *)
Lemma moved_halves_in m d k t t' :
  straight m = true -> halves_in d k t t' ->
  exists k', halves_in (turned m d) k' (moved m t) (moved m t').
Proof.
  destruct m as [| |swap nx ny] eqn:Hm; [now exists k | easy |]. rewrite <- Hm. intros _ Hhalves.
  exists (if across (turned m d) nx ny then 1 - k else k). intros b x y Hsits Hside.
  set (corner := source m (if nx then x + width b - 1 else x) (if ny then y + height b - 1 else y)).
  set (size := if swap then (height b, width b) else (width b, height b)).
  destruct (Hhalves (rectangle t (fst corner) (snd corner) (fst size) (snd size))
    (fst corner) (snd corner)) as (x' & y' & Hsame); [easy | |].
  { subst corner size m. destruct swap, nx, ny, d; cbn - [Z.sub] in *; lia. }
  set (shift := target m (x' - fst corner) (y' - snd corner)).
  exists (x + fst shift), (y + snd shift). intros i j Hi Hj. rewrite <- Hsits by assumption.
  set (from := source m (x + i) (y + j)).
  specialize (Hsame (fst from - fst corner) (snd from - snd corner)).
  cbn [rectangle width height cell] in Hsame. unfold shifted in Hsame.
  rewrite !Zplus_minus in Hsame.
  unfold moved at 2, pulled. fold from. subst from shift corner size m.
  rewrite <- Hsame; unfold moved, pulled; destruct swap, nx, ny; cbn; same_cell || lia.
Qed.

(** * Chains *)

(** The direction in the first tile set of a line that is horizontal in the last. *)
Definition carried (links : list link) : direction :=
  fold_right (fun l => turned (movement l)) Horizontal links.

Theorem derives_halves_in links t t' k : forall f g,
  every links (fun l => straight (movement l)) = true -> derives links t f -> derives links t' g ->
  halves_in Horizontal k t t' -> exists k', halves_in (carried links) k' f g.
Proof.
  induction links as [|l rest IH]; intros f g.
  - intros _ -> ->. now exists k.
  - intros [Hstraight Hlater]%both (h & Hh & X & Y & Hcut) (h' & Hh' & Himage) Hhalves.
    destruct (IH h h' Hlater Hh Hh' Hhalves) as [k' Hk'].
    destruct (moved_halves_in _ _ _ _ _ Hstraight Hk') as [k'' Hmoved].
    eexists. exact (image_halves_in _ _ Hcut Himage Hmoved).
Qed.
