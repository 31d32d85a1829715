(** Inflation: a tiling exists. Take a set S with a map into T that keeps matches. Give each color
    of S a vector, closed on every tile, and each tile an image: one or more cells, each with a tile
    of S. The vectors, added up from one corner of a valid block, place the images of its tiles.
    Suppose that S has a valid 7 x 7 block, and that in every valid 3 x 3 block
    1. the nine placed images are disjoint;
    2. cells that share a side match, and come from tiles that share at least a corner;
    3. the images cover each cell within two steps of the middle one.
    Then valid squares grow without bound (Inflation/Growth.v), and T tiles the plane.
    The proof needs 1 and 2 only near the middle image, so they are checked only there. *)
From Wangcert Require Import Core.Tiles Core.Tables Core.Blocks Core.Fitting Core.Compactness.
From Wangcert Require Import Core.Buckets Core.Enumeration Core.Weights.
From Wangcert Require Import Inflation.Growth Inflation.Around.
From Wangcert Require Core.Packed.

Record data := Data {
  own_tiles : list tile;
  labels : list Z;
  across : weight;
  up : weight;
  packed_images : list positive;
  seed : list (list Z) }.

(** The number 1 separates images. A cell is x, y and a tile's index, each as its key plus 1. *)
Fixpoint cells_of (S : list tile) (numbers : list positive) : list (place * tile) :=
  let value n := unkey (Pos.pred n) in
  match numbers with
  | x :: y :: index :: rest => ((value x, value y), tile_at S (value index)) :: cells_of S rest
  | _ => []
  end.

Section Inflation.
  Variables (S : list tile) (across up : weight) (image_of : tile -> list (place * tile)).

  Definition images_in_set : bool :=
    let in_set := among tile_hash same_tile S in
    every S (fun a =>
      some (image_of a) (fun _ => true) &&& every (image_of a) (fun spot => in_set (snd spot))).

  Definition images_fit : bool :=
    let rims := graph S (fun a => rim (image_of a)) in
    every_valid_block S 3 3 (fun _ _ _ => false) (check_around across up image_of (lookup [] rims)).

  Hypotheses (Hacross : closed S across) (Hup : closed S up).
  Hypotheses (Hin_set : images_in_set = true) (Hfit : images_fit = true).

  Lemma fit_everywhere b origin x y : valid_block S b ->
    0 <= x /\ x + 2 < width b -> 0 <= y /\ y + 2 < height b ->
    fit_around (puts across up image_of origin (cell b)) (x + 1, y + 1).
  Proof.
    intros Hvalid Hx Hy.
    assert (Hpart : valid_block S (Block 3 3 (shifted x y (cell b)))).
    { intros i j. cbn [width height cell]. intros Hi Hj. unfold valid_cell, shifted.
      rewrite !Z.add_assoc. repeat split; intros; apply Hvalid; lia. }
    destruct (every_valid_block_sound _ _ _ _ _ _ Hpart (fun _ _ _ _ => eq_refl)
                                      (eq_refl : 0 < 3) (eq_refl : 0 < 3) Hfit) as (g & Hg & Hsame).
    refine (check_around_sound _ _ _ _ origin Hacross Hup Hvalid Hx Hy Hsame _ Hg).
    apply (lookup_graph [] S (fun a => rim (image_of a))). rewrite Hsame by lia. apply Hvalid; lia.
  Qed.

  Lemma inflate r b : 0 <= r -> valid_block S b -> 2 * r + 3 <= width b -> 2 * r + 3 <= height b ->
    exists g, valid_block S (Block (4 * r + 1) (4 * r + 1) g).
  Proof.
    intros Hr Hvalid Hwide Hhigh. set (middle := (r + 1, r + 1)).
    assert (Htile : forall v, near r middle v -> In (cell b (fst v) (snd v)) S).
    { unfold near. cbn [middle fst snd]. intros v Hv. apply Hvalid; lia. }
    assert (Hmiddle : near r middle middle) by (unfold near; lia).
    apply Htile, (every_in Hin_set), both in Hmiddle as [([z a] & Hfirst & _)%some_spec _].
    set (first := plus (corner across up (cell b) middle) z).
    apply (larger_block S (puts across up image_of (- fst first, - snd first) (cell b)) middle);
      [| | |exact Hr].
    - intros [x y]. unfold near. cbn [middle fst snd]. intros Hnear.
      rewrite <- (Z.sub_add 1 x), <- (Z.sub_add 1 y). apply (fit_everywhere b _ _ _ Hvalid); lia.
    - exists a, z. split; [exact Hfirst|]. fold first. unfold plus. cbn [fst snd]. same_cell.
    - intros v c t [_ Hall]%Htile%(every_in Hin_set)%both (z' & Hz' & _).
      exact (proj1 (member_spec _ _) (among_sound (every_in Hall Hz'))).
  Qed.

  Theorem tiles_the_plane b :
    valid_block S b -> 7 <= width b -> 7 <= height b -> exists f, tiling S f.
  Proof.
    intros Hvalid Hwide Hhigh.
    assert (Hlarge : forall n, 0 <= n ->
      exists c, valid_block S c /\ 2 * n + 7 <= width c /\ 2 * n + 7 <= height c).
    { apply natlike_ind; [now exists b|]. intros n Hn (c & Hc & Hsize).
      destruct (inflate (n + 2) c) as (g & Hg); [lia | exact Hc | lia | lia |].
      eexists. split; [exact Hg|]. cbn [width height]. lia. }
    apply compactness. intros n. destruct (Hlarge (Z.abs n)) as (c & Hc & Hsize); [lia|].
    exists c. split; [exact Hc | lia].
  Qed.
End Inflation.

Definition check (T : list tile) (D : data) : bool :=
  let S := own_tiles D in
  let label := by_tile blank S (map (tile_at T) (labels D)) in
  let image_of := by_tile [] S (map (cells_of S) (Packed.split 1 (packed_images D))) in
  let b := written S (seed D) in
  check_fits T S (fun a => single (label a))
  &&& is_closed S (across D) &&& is_closed S (up D)
  &&& is_valid_block S b &&& (7 <=? width b) &&& (7 <=? height b)
  &&& images_in_set S image_of &&& images_fit S (across D) (up D) image_of.

Theorem sound T D : check T D = true -> exists f, tiling T f.
Proof.
  unfold check. cbn zeta. rewrite !both, !Z.leb_le.
  intros [[[[[[[Hlabels%check_fits_sound Hacross%is_closed_sound] Hup%is_closed_sound]
    Hvalid%is_valid_block_sound] Hwide] Hhigh] Hin_set] Hfit].
  destruct (tiles_the_plane _ _ _ _ Hacross Hup Hin_set Hfit _ Hvalid Hwide Hhigh) as (g & Hg).
  eexists. exact (image_tiling Hlabels Hg (image_exists Hlabels Hg)).
Qed.
