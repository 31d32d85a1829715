(** Recoding by blocks. Each coarse tile stands for a w x h block of fine tiles. Suppose that
    1. these blocks are distinct;
    2. each valid w x h block is among them, or holds a refuted block;
    3. two coarse tiles match exactly when their blocks overlap, as [overlap] says.
    Then keeping the lower left tile of each block is a bijection of tilings. *)
From Wangcert Require Import Core.Tiles Core.Tables Core.Blocks Core.Forbidden Core.Motions.
From Wangcert Require Import Core.Link Core.Compactness Core.Buckets Core.Enumeration Links.Letters.

(** Any function of the cells would do. *)
Definition block_hash (b : block) : Z :=
  let at_corner i j := tile_hash (cell b i j) in
  at_corner 0 0 + 3 * at_corner (width b - 1) 0 + 11 * at_corner (width b - 1) (height b - 1).

Definition among_blocks : list block -> block -> bool := among block_hash same_block.

(** The cell (x, y) is the upper right one of a refuted block, in which no x or y is negative. *)
Definition ends_refuted (refuted : list block) : plane -> Z -> Z -> bool :=
  let is_refuted := among_blocks refuted in
  let distinct_values measure := nodup Z.eq_dec (map measure refuted) in
  let sizes := list_prod (distinct_values width) (distinct_values height) in
  fun g x y => some sizes (fun '(w, h) =>
    (w <=? x + 1) &&& (h <=? y + 1) &&& is_refuted (rectangle g (x + 1 - w) (y + 1 - h) w h)).

Lemma never_ends_refuted {T refuted f} : Forall (forbidden T) refuted -> tiling T f ->
  forall g x y, (forall i j, 0 <= i <= x -> 0 <= j <= y -> g i j = f i j) ->
  ends_refuted refuted g x y = false.
Proof.
  intros Hrefuted Hf g x y Hsame. apply not_true_is_false.
  intros ([w h] & _ & [[Hwide Hhigh]%both Hlisted%among_sound]%both)%some_spec.
  apply not_false_iff_true in Hlisted. apply Hlisted.
  apply (not_refuted _ (x + 1 - w) (y + 1 - h) Hrefuted Hf).
  intros i j. cbn. intros Hi Hj. symmetry. apply Hsame; lia.
Qed.

Section Recoding.
  Variables (F C : list tile) (w h : Z) (block_of : tile -> plane) (refuted : list block).

  Let letter a := block_of a 0 0.
  Let cells := list_prod (range w) (range h).
  Let framed (u : plane) := Block w h u.

  (** Each tile of u matches the one in the same place of v, and v continues u by one cell. *)
  Definition overlap (d : direction) (u v : plane) : bool :=
    every cells (fun '(i, j) =>
      matches d (u i j) (v i j)
      &&& ((if d then i + 1 =? w else j + 1 =? h) ||| same_tile (next d u i j) (v i j))).

  Lemma overlap_spec d u v : overlap d u v = true <->
    forall i j, 0 <= i < w -> 0 <= j < h ->
      matches d (u i j) (v i j) = true
      /\ ((if d then i + 1 = w else j + 1 = h) \/ next d u i j = v i j).
  Proof.
    unfold overlap, cells. rewrite every_spec. split.
    - intros Hall i j Hi%in_range Hj%in_range. generalize (Hall _ (in_prod _ _ i j Hi Hj)).
      rewrite both, either, same_tile_spec. destruct d; now rewrite Z.eqb_eq.
    - intros Hall [i j] [Hi%in_range Hj%in_range]%in_prod_iff. generalize (Hall i j Hi Hj).
      rewrite both, either, same_tile_spec. destruct d; now rewrite Z.eqb_eq.
  Qed.

  Definition distinct : bool :=
    every C (fun a => member (letter a) F)
    &&& every_pair C (fun a => framed (block_of a))
                   (fun a b u v => negb (same_block u v) ||| same_tile a b).

  Definition complete : bool :=
    let is_image := among_blocks (map (fun a => framed (block_of a)) C) in
    every_valid_block F w h (ends_refuted refuted) (fun g => is_image (framed g)).

  Definition colors : bool :=
    every_direction (fun d =>
      every_pair C block_of (fun a b u v => Bool.eqb (matches d a b) (overlap d u v))).

  Hypotheses (Hw : 0 < w) (Hh : 0 < h) (Hcolors : colors = true).

  Lemma matches_overlap d a b :
    In a C -> In b C -> matches d a b = overlap d (block_of a) (block_of b).
  Proof.
    intros Ha Hb. exact (eqb_prop _ _ (every_pair_in a b (every_direction_at d Hcolors) Ha Hb)).
  Qed.

  Lemma tiling_overlaps {g} d x y :
    tiling C g -> overlap d (block_of (g x y)) (block_of (next d g x y)) = true.
  Proof.
    intros Hg. rewrite <- matches_overlap; [exact (tiling_matches d x y Hg) | apply Hg |].
    now apply tiling_next.
  Qed.

  (** In a coarse tiling, a tile's block shows the letters of the tiles from there on. *)
  Lemma block_shows_letters {g} : tiling C g -> forall i j, 0 <= i < w -> 0 <= j < h ->
    forall x y, block_of (g x y) i j = letter (g (x + i) (y + j)).
  Proof.
    intros Hg i j [Hi Hiw] [Hj Hjh]. revert i Hi Hiw. refine (natlike_ind _ _ _).
    - intros _. revert j Hj Hjh. refine (natlike_ind _ _ _).
      + intros _ x y. now rewrite !Z.add_0_r.
      + unfold Z.succ. intros j Hj IH Hjh x y.
        destruct (proj1 (overlap_spec _ _ _) (tiling_overlaps Vertical x y Hg) 0 j)
          as (_ & [Hlast | Hnext]); [lia .. |].
        cbn [next] in Hnext. rewrite Hnext, IH by lia. f_equal. same_cell.
    - unfold Z.succ. intros i Hi IH Hiw x y.
      destruct (proj1 (overlap_spec _ _ _) (tiling_overlaps Horizontal x y Hg) i j)
        as (_ & [Hlast | Hnext]); [lia .. |].
      cbn [next] in Hnext. rewrite Hnext, IH by lia. f_equal. same_cell.
  Qed.

  Lemma recoding_valid : distinct = true -> valid (letter_link F C Still letter).
  Proof.
    intros [Hinto Hpairs]%both. apply letter_link_valid.
    - intros g Hg. apply still_tiling; [intros x y; apply member_spec, (every_in Hinto), Hg|].
      intros d x y.
      destruct (proj1 (overlap_spec _ _ _) (tiling_overlaps d x y Hg) 0 0) as [Hmatch _]; [lia..|].
      now destruct d.
    - intros g g' Hg Hg' Hsame x y. apply same_tile_spec.
      generalize (every_pair_in _ _ Hpairs (tiling_over Hg x y) (tiling_over Hg' x y)).
      rewrite same_block_complete; [easy | easy |]. repeat split. cbn. intros i j Hi Hj.
      now rewrite (block_shows_letters Hg), (block_shows_letters Hg').
  Qed.

  Hypotheses (Hrefuted : Forall (forbidden F) refuted) (Hcomplete : complete = true).

  Lemma block_has_tile {f} x y :
    tiling F f -> exists a, In a C /\ sits (framed (block_of a)) f x y.
  Proof.
    intros Hf. pose proof (tiling_shifted x y Hf) as Hshifted.
    assert (Hvalid : valid_block F (Block w h (shifted x y f))).
    { intros i j _ _. split; [|split; intros _]; apply Hshifted. }
    destruct (every_valid_block_sound _ _ _ _ _ _ Hvalid (never_ends_refuted Hrefuted Hshifted)
                                      Hw Hh Hcomplete) as (g & Himage%among_sound & Hsame).
    assert (Hsits : sits (framed g) f x y) by (intros i j Hi Hj; symmetry; now apply Hsame).
    destruct (listed_sits Himage Hsits) as (b & (a & <- & Ha)%in_map_iff & Hb). now exists a.
  Qed.

  Lemma recoding_onto : onto (letter_link F C Still letter).
  Proof.
    intros f Hf. destruct (plane_choice _ (fun x y => block_has_tile x y Hf)) as (g & Hg).
    assert (Hcells : forall x y i j,
      0 <= i < w -> 0 <= j < h -> block_of (g x y) i j = f (x + i) (y + j)).
    { intros x y i j Hi Hj. symmetry. now apply (proj2 (Hg x y)). }
    exists g. split.
    - apply tiling_intro; [intros x y; apply Hg|]. intros d x y.
      rewrite matches_overlap by (destruct d; apply Hg). apply overlap_spec. intros i j Hi Hj.
      pose proof (tiling_matches d (x + i) (y + j) Hf) as Hmatch.
      destruct d; cbn [next] in *; rewrite !(Hcells _ _ i j), (Z.add_shuffle0 _ 1) by assumption;
        (split; [exact Hmatch|]);
        [destruct (Z.eq_dec (i + 1) w) | destruct (Z.eq_dec (j + 1) h)]; auto;
        right; rewrite Hcells by lia; same_cell.
    - apply letter_yields. intros x y. unfold letter, moved, pulled.
      rewrite Hcells by lia. cbn. same_cell.
  Qed.
End Recoding.

(** The table of a certificate: for each coarse tile, the rows of its block. *)
Definition blocks (F C : list tile) (images : list (list (list Z))) : tile -> plane :=
  by_tile (fun _ _ => blank) C (map (fun rows => cell (written F rows)) images).

Definition make (F C : list tile) (images : list (list (list Z))) : link :=
  let block_of := blocks F C images in letter_link F C Still (fun a => block_of a 0 0).

Definition check (F C : list tile) (images : list (list (list Z))) (refuted : list block) : bool :=
  let block_of := blocks F C images in
  let first := written F (hd [] images) in let w := width first in let h := height first in
  is_nonempty first &&& distinct F C w h block_of &&& complete F C w h block_of refuted
  &&& colors C w h block_of.

Theorem sound F C images refuted :
  Forall (forbidden F) refuted -> check F C images refuted = true ->
  valid (make F C images) /\ onto (make F C images).
Proof.
  intros Hrefuted [[[[Hw Hh]%is_nonempty_spec Hdistinct]%both Hcomplete]%both Hcolors]%both. split.
  - exact (recoding_valid _ _ _ _ _ Hw Hh Hcolors Hdistinct).
  - exact (recoding_onto _ _ _ _ _ _ Hw Hh Hcolors Hrefuted Hcomplete).
Qed.
