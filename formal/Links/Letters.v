(** Links in which each image is one tile: all but desubstitute. *)
From Wangcert Require Import Core.Tiles Core.Tables Core.Cuts Core.Blocks Core.Images Core.Motions.
From Wangcert Require Import Core.Forbidden Core.Link Core.Compactness.

Definition letter_link (F C : list tile) (m : motion) (letter : tile -> tile) : link :=
  Link F C m (fun a => single (letter a)).

(** The table of a certificate: for each coarse tile, the index of a fine one. *)
Definition letters (F C : list tile) (images : list Z) : tile -> tile :=
  lookup blank (combine C (map (tile_at F) images)).

Definition lettered (letter : tile -> tile) (g : plane) : plane := fun x y => letter (g x y).

Lemma letter_yields F C m letter g f :
  (forall x y, f x y = letter (moved m g x y)) -> yields (letter_link F C m letter) g f.
Proof.
  intros Hf. exists (fun i => i), (fun j => j). intros i j. repeat split. apply sits_single, Hf.
Qed.

(** An image under letters is the plane of letters, shifted. *)
Lemma letter_cuts {letter X Y g f} :
  cut_into (fun a => single (letter a)) X Y g f ->
  (forall i, X i = X 0 + i) /\ (forall j, Y j = Y 0 + j)
  /\ forall x y, f x y = letter (g (- X 0 + x) (- Y 0 + y)).
Proof.
  intros Hcut.
  assert (HX : forall i, X i = X 0 + i).
  { apply two_way_induction; [lia | |]; intros i; rewrite (cut_width Hcut i 0); cbn; lia. }
  assert (HY : forall j, Y j = Y 0 + j).
  { apply two_way_induction; [lia | |]; intros j; rewrite (cut_height Hcut 0 j); cbn; lia. }
  repeat split; [exact HX | exact HY |]. intros x y.
  rewrite <- (proj1 (sits_single _ _ _ _) (cut_sits Hcut _ _)), (HX (_ + x)), (HY (_ + y)).
  same_cell.
Qed.

(** Such a link is valid if it takes tilings to tilings, and different ones to different ones. *)
Lemma letter_link_valid F C m letter :
  (forall g, tiling C g -> tiling F (moved m (lettered letter g))) ->
  (forall g g', tiling C g -> tiling C g' -> (forall x y, letter (g x y) = letter (g' x y)) ->
                forall x y, g x y = g' x y) ->
  valid (letter_link F C m letter).
Proof.
  intros Htiling Hinjective. split; cbn [letter_link fine coarse movement substitution].
  - intros g _. eexists. now apply letter_yields.
  - intros g f Hg (X & Y & (_ & _ & Hf)%letter_cuts).
    exact (tiling_ext _ _ _ Hf (tiling_shifted (- X 0) (- Y 0) (Htiling g Hg))).
  - intros X Y g X' Y' g' f Hg Hg' (HX & HY & Hf)%letter_cuts (HX' & HY' & Hf')%letter_cuts.
    exists (X' 0 - X 0), (Y' 0 - Y 0). repeat split.
    + intros i. rewrite (HX (i + _)), (HX' i). lia.
    + intros j. rewrite (HY (j + _)), (HY' j). lia.
    + intros x y. rewrite <- moved_shifted.
      apply (Hinjective g' (shifted _ _ g)); [exact Hg' | now apply tiling_shifted |].
      clear x y. intros x y.
      rewrite <- (moved_target m g' x y), <- (moved_target m (shifted _ _ g) x y).
      unfold pulled. rewrite moved_shifted. generalize (fst (target m x y)), (snd (target m x y)).
      intros p q. transitivity (f (X' 0 + p) (Y' 0 + q)); [rewrite Hf' | rewrite Hf];
        f_equal; same_cell.
Qed.

(** * Bijections onto the tiles that are not refuted *)

(** [adjacent d u v] says that the fine tiles u and v match, once the cell of u and the next one in
    the direction d have been moved. *)
Section Bijection.
  Variables (F C : list tile) (m : motion) (letter : tile -> tile).
  Variables (adjacent : direction -> tile -> tile -> bool) (refuted : list block).

  Definition check_bijection : bool :=
    let images := map letter C in
    every images (fun u => member u F)
    &&& every F (fun u => member u images ||| listed (single u) refuted)
    &&& every_pair C letter (fun a b u v => negb (same_tile u v) ||| same_tile a b)
    &&& every_direction (fun d =>
          every_pair C letter (fun a b u v => Bool.eqb (matches d a b) (adjacent d u v))).

  Hypothesis moved_tiling : forall g, over F g ->
    tiling F (moved m g) <-> forall d x y, adjacent d (g x y) (next d g x y) = true.

  Lemma bijection_sound :
    Forall (forbidden F) refuted -> check_bijection = true ->
    valid (letter_link F C m letter) /\ onto (letter_link F C m letter).
  Proof.
    intros Hrefuted [[[Hinto Honto]%both Hinjective]%both Hcolors]%both.
    assert (Hmatches : forall g, over C g -> forall d x y, matches d (g x y) (next d g x y)
              = adjacent d (lettered letter g x y) (next d (lettered letter g) x y)).
    { intros g Hg d x y. apply eqb_prop.
      generalize (fun a b => every_pair_in a b (every_direction_at d Hcolors)).
      destruct d; intros Hpairs; apply Hpairs; apply Hg. }
    split; [apply letter_link_valid|].
    - intros g Hg. apply moved_tiling.
      + intros x y. apply member_spec, (every_in Hinto), (in_map letter), Hg.
      + intros d x y. rewrite <- (Hmatches g (tiling_over Hg)). exact (tiling_matches d x y Hg).
    - intros g g' Hg Hg' Hsame x y. apply same_tile_spec.
      generalize (every_pair_in _ _ Hinjective (tiling_over Hg x y) (tiling_over Hg' x y)).
      now rewrite (proj2 (same_tile_spec _ _) (Hsame x y)).
    - intros f Hf.
      destruct (plane_choice (fun x y a => letter a = pulled (target m) f x y /\ In a C))
        as (g & Hg).
      { intros x y. apply in_map_iff, member_spec. unfold pulled.
        set (x' := fst _). set (y' := snd _). generalize (every_in Honto (tiling_over Hf x' y')).
        rewrite (not_refuted _ x' y' Hrefuted Hf) by now apply sits_single.
        now destruct (member _ _). }
      assert (Hover : over C g) by (intros x y; apply Hg).
      assert (Hback : forall x y, letter (moved m g x y) = f x y).
      { intros x y. rewrite <- (moved_back m f). apply Hg. }
      exists g. split; [|now apply letter_yields].
      apply (tiling_intro _ _ Hover). intros d x y. rewrite (Hmatches g Hover). apply moved_tiling.
      + intros x' y'. apply member_spec, (every_in Hinto), (in_map letter), Hover.
      + exact (tiling_ext _ _ _ Hback Hf).
  Qed.
End Bijection.

(** Where no cell moves, [matches] serves for [adjacent]. *)
Lemma still_tiling F g :
  over F g -> tiling F (moved Still g) <-> forall d x y, matches d (g x y) (next d g x y) = true.
Proof.
  intros Hover. split; [|exact (tiling_intro F g Hover)].
  intros Hg d x y. exact (tiling_matches d x y Hg).
Qed.
