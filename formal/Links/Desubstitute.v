(** Desubstitution by markers. Suppose that
    1. no possible domino along the direction has two markers, and none across it has exactly one;
    2. the images are distinct, and each is one non-marker, or a domino along the direction with one
       marker, on the stated side;
    3. each possible domino of that form is an image, and so is each non-marker that has a possible
       non-marker neighbour on the marker's side;
    4. the images are valid, and coarse tiles match exactly when their images meet.
    Then the table maps coarse tilings to fine ones, recognizably, and onto. *)
From Wangcert Require Import Core.Tiles Core.Tables Core.Cuts Core.Blocks.
From Wangcert Require Import Core.Forbidden Core.Images Core.Cuttings.
From Wangcert Require Import Core.Motions Core.Link Core.Fitting Core.Compactness.

Section Desubstitute.
  Variables (F C : list tile) (s : tile -> block) (refuted : list block).
  Variables (along : direction) (marker_first : bool) (marker : tile -> bool).

  (** * The checks *)

  (** Whether the tile u and the next one, v, lie in one piece. *)
  Definition joined (u v : tile) : bool := marker (if marker_first then u else v).

  Definition markers_fill_lines : bool :=
    every_possible F refuted along (fun u v => negb (marker u && marker v))
    &&& every_possible F refuted (if along then Vertical else Horizontal)
                       (fun u v => Bool.eqb (marker u) (marker v)).

  Definition is_piece (b : block) : bool :=
    let u := cell b 0 0 in
    let v := next along (cell b) 0 0 in
    same_block b (single u) &&& negb (marker u)
    ||| same_block b (domino along u v)
        &&& (Bool.eqb (marker u) marker_first && xorb (marker v) marker_first).

  Definition images_distinct : bool :=
    every_pair C s (fun a b u v => negb (same_block u v) ||| same_tile a b).

  Definition pieces_listed : bool :=
    let images := map s C in
    every_possible F refuted along (fun u v =>
      let own := if marker_first then v else u in
      marker own ||| listed (if joined u v then domino along u v else single own) images).

  Definition check_all : bool :=
    markers_fill_lines &&& images_distinct &&& every C (fun a => is_piece (s a)) &&& pieces_listed
    &&& check_fits F C s &&& check_reflects C s.

  (** * Coordinates along and across the direction *)

  Definition oriented {A} (f : Z -> Z -> A) (p q : Z) : A := if along then f p q else f q p.
  Definition lengthwise {A} (x y : A) : A := if along then x else y.
  Definition crosswise {A} (x y : A) : A := if along then y else x.

  (** Whether the cells p and p + 1 of the line q lie in one piece. *)
  Definition tied (f : plane) (p q : Z) : bool := joined (oriented f p q) (oriented f (p + 1) q).

  Lemma possible_along {f test} p q :
    Forall (forbidden F) refuted -> tiling F f -> every_possible F refuted along test = true ->
    test (oriented f p q) (oriented f (p + 1) q) = true.
  Proof.
    intros Hrefuted Hf Hall. unfold oriented.
    destruct along; exact (every_possible_sound _ _ Hrefuted Hall Hf).
  Qed.

  (** * The markers show where the cuts are *)

  Section Recognition.
    Context {X Y : Z -> Z} {g f : plane} (Hcut : cut_into s X Y g f) (Hover : over C g).
    Hypothesis Hpieces : every C (fun a => is_piece (s a)) = true.

    Let P := lengthwise X Y.
    Let Q := crosswise X Y.

    Lemma piece_markers i j :
      Q (j + 1) = Q j + 1
      /\ (P (i + 1) = P i + 1 /\ marker (oriented f (P i) (Q j)) = false
          \/ P (i + 1) = P i + 2 /\ marker (oriented f (P i) (Q j)) = marker_first
             /\ marker (oriented f (P i + 1) (Q j)) = negb marker_first).
    Proof.
      pose proof (every_in Hpieces (Hover (lengthwise i j) (crosswise i j))) as Hpiece.
      destruct (Hcut (lengthwise i j) (crosswise i j)) as (_ & Hwidth & _ & Hheight & Hsits).
      apply either in Hpiece
        as [[Hsame%same_block_sound Hmarks]%both | [Hsame%same_block_sound Hmarks]%both];
        rewrite (same_sits _ _ _ Hsame) in Hsits; destruct Hsame as (Hw & Hh & _);
        rewrite Hw in Hwidth; rewrite Hh in Hheight; clear Hw Hh; subst P Q.
      - apply sits_single in Hsits. rewrite <- Hsits, negb_true_iff in Hmarks.
        unfold oriented, lengthwise, crosswise in *. destruct along; auto.
      - apply sits_domino in Hsits as [Hfirst Hsecond]. rewrite <- Hfirst, <- Hsecond in Hmarks.
        apply andb_prop in Hmarks as [Hu%eqb_prop Hv%xorb_move_l_r_2].
        unfold oriented, lengthwise, crosswise in *. destruct along; auto.
    Qed.

    Lemma every_line_is_cut q : is_cut Q q.
    Proof.
      assert (Hincreasing : increasing Q) by (intros j; destruct (piece_markers 0 j); lia).
      destruct (interval_exists q Hincreasing) as (j & Hj). exists j. destruct (piece_markers 0 j).
      lia.
    Qed.

    Lemma untied_at_cuts p q : is_cut P (p + 1) <-> tied f p q = false.
    Proof.
      destruct (every_line_is_cut q) as (j & <-).
      assert (Hincreasing : increasing P) by (intros i; destruct (piece_markers i 0); lia).
      destruct (interval_exists p Hincreasing) as (i & Hi). unfold tied, joined.
      destruct (piece_markers i j) as [_ Hhere], (piece_markers (i + 1) j) as [_ Hnext].
      destruct (Z.eq_dec (P (i + 1)) (p + 1)) as [Hend | Hinside].
      - split; [intros _ | now exists (i + 1)]. destruct marker_first.
        + destruct Hhere as [(? & Hlast) | (? & _ & Hlast)].
          * now replace p with (P i) by lia.
          * now replace p with (P i + 1) by lia.
        + rewrite <- Hend. now destruct Hnext as [(_ & Hfirst) | (_ & Hfirst & _)].
      - destruct Hhere as [(? & _) | (? & Hu & Hv)]; [lia|]. split.
        + intros Hcuts. destruct (no_cut_inside i (p + 1) Hincreasing); [lia | exact Hcuts].
        + replace p with (P i) by lia. destruct marker_first; cbn in Hv; congruence.
    Qed.
  End Recognition.

  Lemma cuts_agree {X Y g X' Y' g' f} :
    cut_into s X Y g f -> cut_into s X' Y' g' f -> over C g -> over C g' ->
    every C (fun a => is_piece (s a)) = true ->
    (forall x, is_cut X' x <-> is_cut X x) /\ (forall y, is_cut Y' y <-> is_cut Y y).
  Proof.
    intros Hcut Hcut' Hover Hover' Hpieces.
    assert (Halong : forall p, is_cut (lengthwise X' Y') p <-> is_cut (lengthwise X Y) p).
    { intros p. rewrite <- (Z.sub_add 1 p).
      now rewrite (untied_at_cuts Hcut Hover Hpieces _ 0),
        (untied_at_cuts Hcut' Hover' Hpieces _ 0). }
    assert (Hacross : forall q, is_cut (crosswise X' Y') q <-> is_cut (crosswise X Y) q).
    { split; intros _; [apply (every_line_is_cut Hcut) | apply (every_line_is_cut Hcut')]; easy. }
    unfold lengthwise, crosswise in *. now destruct along.
  Qed.

  Lemma distinct_sound a b :
    fits F C s -> images_distinct = true -> In a C -> In b C -> same (s a) (s b) -> a = b.
  Proof.
    intros Hfits Hdistinct Ha Hb Hsame. apply same_tile_spec.
    generalize (every_pair_in a b Hdistinct Ha Hb).
    now rewrite (same_block_complete _ _ (fits_nonempty _ _ _ Hfits a Ha) Hsame).
  Qed.

  (** * Every fine tiling can be cut into images *)

  Section Cutting.
    Context {f : plane} (Hf : tiling F f) (Hrefuted : Forall (forbidden F) refuted).
    Hypotheses (Hlines : markers_fill_lines = true) (Hlisted : pieces_listed = true).

    Lemma never_two_markers p q : marker (oriented f p q) && marker (oriented f (p + 1) q) = false.
    Proof.
      apply both in Hlines as [Halong _].
      apply negb_true_iff, (possible_along p q Hrefuted Hf Halong).
    Qed.

    Lemma tied_on_every_line p q : tied f p q = tied f p 0.
    Proof.
      apply both in Hlines as [_ Hacross].
      assert (Hmarker : forall p, marker (oriented f p q) = marker (oriented f p 0)).
      { intros r. apply (constant_sequence (fun q => marker (oriented f r q))). intros k. symmetry.
        unfold oriented.
        destruct along; exact (eqb_prop _ _ (every_possible_sound _ _ Hrefuted Hacross Hf)). }
      unfold tied, joined. destruct marker_first; apply Hmarker.
    Qed.

    Lemma never_tied_twice p q : tied f p q = true -> tied f (p + 1) q = false.
    Proof.
      generalize (never_two_markers p q), (never_two_markers (p + 1) q). unfold tied, joined.
      destruct marker_first; intros Hhere Hnext Htied; rewrite Htied in *; assumption.
    Qed.

    Definition piece_from (p q : Z) : block :=
      if tied f p q then domino along (oriented f p q) (oriented f (p + 1) q)
      else single (oriented f p q).

    Lemma piece_is_listed p q :
      tied f (p - 1) q = false -> listed (piece_from p q) (map s C) = true.
    Proof.
      generalize (never_two_markers p q).
      generalize (possible_along p q Hrefuted Hf Hlisted),
        (possible_along (p - 1) q Hrefuted Hf Hlisted).
      unfold piece_from, tied, joined. rewrite Z.sub_add.
      destruct marker_first, (marker (oriented f (p - 1) q)), (marker (oriented f p q)),
        (marker (oriented f (p + 1) q)); easy.
    Qed.

    Lemma preimage_exists : exists g, over C g /\ image s g f.
    Proof.
      destruct (cuts_between_ties (fun p => tied f p 0) (fun p => never_tied_twice p 0))
        as (P & HP).
      destruct (plane_choice (fun i j a => In a C /\ same (piece_from (P i) j) (s a))) as (g & Hg).
      { intros i j. destruct (HP i) as [Hstart _]. rewrite <- (tied_on_every_line _ j) in Hstart.
        apply piece_is_listed, some_spec in Hstart as (b & (a & <- & Ha)%in_map_iff & Hsame).
        exists a. auto using same_block_sound. }
      exists (oriented g). split; [intros x y; unfold oriented; destruct along; apply Hg|].
      exists (lengthwise P (fun j => j)), (crosswise P (fun j => j)). intros x y.
      destruct (Hg (lengthwise x y) (crosswise x y)) as [_ Hsame], (HP (lengthwise x y))
        as [_ Hstep].
      rewrite <- (tied_on_every_line _ (crosswise x y)) in Hstep.
      unfold piece_from in Hsame.
      destruct (tied f _ _); unfold oriented, lengthwise, crosswise in *;
        destruct along; cbn zeta; rewrite <- (same_sits _ _ _ Hsame);
          destruct Hsame as (<- & <- & _);
        repeat split; try exact Hstep; now apply sits_domino || apply sits_single.
    Qed.
  End Cutting.

  Lemma all_sound :
    Forall (forbidden F) refuted -> check_all = true ->
    valid (Link F C Still s) /\ onto (Link F C Still s).
  Proof.
    unfold check_all. rewrite !both.
    intros Hrefuted
      (((((Hlines & Hdistinct) & Hpieces) & Hlisted) & Hfits%check_fits_sound) & Hreflects).
    split; [split|].
    - intros g Hg. eexists. exact (image_exists Hfits Hg).
    - intros g f Hg. exact (image_tiling Hfits Hg).
    - intros X Y g X' Y' g' f Hover%tiling_over Hover'%tiling_over Hcut Hcut'.
      destruct (cuts_agree Hcut Hcut' Hover Hover' Hpieces) as [Hcolumns Hrows].
      apply (cuts_determine Hcut Hcut' Hover Hover'); [|exact Hcolumns | exact Hrows].
      intros a b. now apply distinct_sound.
    - intros f Hf. destruct (preimage_exists Hf Hrefuted Hlines Hlisted) as (g & Hover & Himage).
      exists g. split; [|exact Himage].
      exact (preimage_tiling (check_reflects_sound _ _ Hreflects) Hover Himage Hf).
  Qed.
End Desubstitute.

(** * The link of a certificate *)

(** The marker comes first if its side is "left". Tiles are indices into the fine set. *)
Record data := Data {
  along : direction; marker_first : bool; markers : list Z; images : list (list (list Z)) }.

Definition table (F C : list tile) (t : data) : tile -> block :=
  lookup (single blank) (combine C (map (written F) (images t))).

Definition make (F C : list tile) (t : data) : link := Link F C Still (table F C t).

Definition check (F C : list tile) (t : data) (refuted : list block) : bool :=
  let marked := map (tile_at F) (markers t) in
  check_all F C (table F C t) refuted (along t) (marker_first t) (fun a => member a marked).

Theorem sound F C t refuted :
  Forall (forbidden F) refuted -> check F C t refuted = true ->
  valid (make F C t) /\ onto (make F C t).
Proof. apply all_sound. Qed.
