(** The shear. A coarse tile stands for a fine tile, and for the top color of the next in its row.
    Suppose that
    1. these pairs are distinct;
    2. each possible horizontal domino (u, v) has (u, top v) among them;
    3. two coarse tiles match exactly when their pairs fit, as [fit] says.
    Then putting the fine tile of the cell (x, y) in the cell (x + y, y) is a bijection of
    tilings. *)
From Wangcert Require Import Core.Tiles Core.Tables Core.Forbidden Core.Motions Core.Link.
From Wangcert Require Import Core.Compactness Links.Letters.

Definition fit (d : direction) (first second : tile * Z) : bool :=
  if d then matches Horizontal (fst first) (fst second) &&& (snd first =? top (fst second))
  else snd first =? bottom (fst second).

Definition same_pair (p q : tile * Z) : bool := same_tile (fst p) (fst q) &&& (snd p =? snd q).

Lemma same_pair_spec p q : same_pair p q = true <-> p = q.
Proof.
  unfold same_pair. rewrite both, same_tile_spec, Z.eqb_eq. destruct p, q. symmetry.
  apply pair_equal_spec.
Qed.

Section Shear.
  Variables (F C : list tile) (pair_of : tile -> tile * Z) (refuted : list block).

  Let letter a := fst (pair_of a).

  Definition distinct : bool :=
    every C (fun a => member (letter a) F)
    &&& every_pair C pair_of (fun a b p q => negb (same_pair p q) ||| same_tile a b).

  Definition complete : bool :=
    let pairs := map pair_of C in
    every_possible F refuted Horizontal (fun u v => some pairs (same_pair (u, top v))).

  Definition colors : bool :=
    every_direction (fun d =>
      every_pair C pair_of (fun a b p q => Bool.eqb (matches d a b) (fit d p q))).

  Hypotheses (Hdistinct : distinct = true) (Hcomplete : complete = true) (Hcolors : colors = true).

  Lemma matches_fit d a b : In a C -> In b C -> matches d a b = fit d (pair_of a) (pair_of b).
  Proof.
    intros Ha Hb. exact (eqb_prop _ _ (every_pair_in a b (every_direction_at d Hcolors) Ha Hb)).
  Qed.

  (** In a coarse tiling, the color of a pair is the top of the next tile in the row, and the bottom
      of the tile above, which lands on that next one. *)
  Lemma pairs_fit g x y : tiling C g ->
    right (letter (g x y)) = left (letter (g (x + 1) y))
    /\ snd (pair_of (g x y)) = top (letter (g (x + 1) y))
    /\ snd (pair_of (g x y)) = bottom (letter (g x (y + 1))).
  Proof.
    intros Hg. generalize (tiling_matches Horizontal x y Hg), (tiling_matches Vertical x y Hg).
    rewrite !matches_fit by apply Hg. unfold fit, matches. rewrite both, !Z.eqb_eq. tauto.
  Qed.

  Lemma shear_valid : valid (letter_link F C Shear letter).
  Proof.
    destruct (proj1 (both _ _) Hdistinct) as [Hinto Hpairs]. apply letter_link_valid.
    - intros g Hg x y. unfold moved, pulled, lettered. cbn [source fst snd].
      destruct (pairs_fit g (x - y) y Hg) as (Hrow & _).
      destruct (pairs_fit g (x - (y + 1)) y Hg) as (_ & Htop & Hbottom).
      replace (x + 1 - y) with (x - y + 1) by lia.
      replace (x - (y + 1) + 1) with (x - y) in Htop by lia.
      split; [apply member_spec, (every_in Hinto), Hg | split; congruence].
    - intros g g' Hg Hg' Hsame x y. apply same_tile_spec.
      generalize (every_pair_in _ _ Hpairs (tiling_over Hg x y) (tiling_over Hg' x y)).
      rewrite (proj2 (same_pair_spec _ _)); [easy|]. apply injective_projections; [apply Hsame|].
      destruct (pairs_fit g x y Hg) as (_ & -> & _), (pairs_fit g' x y Hg') as (_ & -> & _).
      now rewrite Hsame.
  Qed.

  Lemma shear_onto : Forall (forbidden F) refuted -> onto (letter_link F C Shear letter).
  Proof.
    intros Hrefuted f Hf.
    destruct (plane_choice
      (fun x y a => pair_of a = (f (x + y) y, top (f (x + y + 1) y)) /\ In a C))
      as (g & Hg).
    { intros x y. apply in_map_iff.
      now destruct (proj1 (some_spec _ _) (every_possible_sound (x + y) y Hrefuted Hcomplete Hf))
        as (p & Hin & <-%same_pair_spec). }
    exists g. split.
    - apply tiling_intro; [intros x y; apply Hg|]. intros d x y.
      destruct d; cbn [next]; rewrite matches_fit, !(proj1 (Hg _ _)) by apply Hg; cbn [fit fst snd].
      + rewrite (Z.add_shuffle0 x 1 y), Z.eqb_refl. apply both. split; [|easy].
        exact (tiling_matches Horizontal _ _ Hf).
      + rewrite Z.add_assoc. exact (tiling_matches Vertical _ _ Hf).
    - apply letter_yields. intros x y. unfold letter, moved, pulled.
      rewrite (proj1 (Hg _ _)). cbn. same_cell.
  Qed.
End Shear.

(** The table of a certificate: for each coarse tile, the index of a fine one, and a color. *)
Definition pairs (F C : list tile) (images : list (Z * Z)) : tile -> tile * Z :=
  lookup (blank, 0) (combine C (map (fun '(u, color) => (tile_at F u, color)) images)).

Definition make (F C : list tile) (images : list (Z * Z)) : link :=
  let pair_of := pairs F C images in letter_link F C Shear (fun a => fst (pair_of a)).

Definition check (F C : list tile) (images : list (Z * Z)) (refuted : list block) : bool :=
  let pair_of := pairs F C images in
  distinct F C pair_of &&& complete F C pair_of refuted &&& colors C pair_of.

Theorem sound F C images refuted :
  Forall (forbidden F) refuted -> check F C images refuted = true ->
  valid (make F C images) /\ onto (make F C images).
Proof.
  intros Hrefuted [[Hdistinct Hcomplete]%both Hcolors]%both. split.
  - exact (shear_valid _ _ _ Hdistinct Hcolors).
  - exact (shear_onto _ _ _ _ Hcomplete Hcolors Hrefuted).
Qed.
