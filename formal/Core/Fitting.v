(** Substitutions whose blocks fit together as their tiles do. This is the format's "colors". *)
From Wangcert Require Import Core.Tiles Core.Tables Core.Cuts Core.Blocks.
From Wangcert Require Import Core.Images Core.Substitution.

(** The block c can follow the block b in the direction d. *)
Definition meets (d : direction) (b c : block) : Prop :=
  if d then
    height b = height c
    /\ forall j, 0 <= j < height b -> right (cell b (width b - 1) j) = left (cell c 0 j)
  else
    width b = width c
    /\ forall i, 0 <= i < width b -> top (cell b i (height b - 1)) = bottom (cell c i 0).

Definition do_meet (d : direction) (b c : block) : bool :=
  if d then
    (height b =? height c)
    &&& every (range (height b)) (fun j => right (cell b (width b - 1) j) =? left (cell c 0 j))
  else
    (width b =? width c)
    &&& every (range (width b)) (fun i => top (cell b i (height b - 1)) =? bottom (cell c i 0)).

Lemma do_meet_spec d b c : do_meet d b c = true <-> meets d b c.
Proof.
  destruct d; cbn [do_meet meets]; rewrite both, every_spec;
    setoid_rewrite in_range; now setoid_rewrite Z.eqb_eq.
Qed.

(** s takes tiles of C to valid blocks of F, that meet if the tiles match. *)
Record fits (F C : list tile) (s : tile -> block) : Prop := {
  fits_nonempty : forall a, In a C -> nonempty (s a);
  fits_valid : forall a, In a C -> valid_block F (s a);
  fits_meet : forall d a b, In a C -> In b C -> matches d a b = true -> meets d (s a) (s b) }.

(** The converse: the blocks meet only if the tiles match. *)
Definition reflects (C : list tile) (s : tile -> block) : Prop :=
  forall d a b, In a C -> In b C -> meets d (s a) (s b) -> matches d a b = true.

Definition check_fits (F C : list tile) (s : tile -> block) : bool :=
  every C (fun a => is_nonempty (s a) &&& is_valid_block F (s a))
  &&& every_direction (fun d =>
    every_pair C s (fun a b u v => negb (matches d a b) ||| do_meet d u v)).

Definition check_reflects (C : list tile) (s : tile -> block) : bool :=
  every_direction (fun d => every_pair C s (fun a b u v => matches d a b ||| negb (do_meet d u v))).

Lemma check_fits_sound F C s : check_fits F C s = true -> fits F C s.
Proof.
  intros [Hblocks Hpairs]%both. split.
  - intros a Ha. apply (every_in Hblocks), both in Ha. now apply is_nonempty_spec.
  - intros a Ha. apply (every_in Hblocks), both in Ha. now apply is_valid_block_sound.
  - intros d a b Ha Hb Hmatch. apply do_meet_spec.
    generalize (every_pair_in a b (every_direction_at d Hpairs) Ha Hb). now rewrite Hmatch.
Qed.

Lemma check_reflects_sound C s : check_reflects C s = true -> reflects C s.
Proof.
  intros Hpairs d a b Ha Hb Hmeet%do_meet_spec.
  generalize (every_pair_in a b (every_direction_at d Hpairs) Ha Hb). rewrite Hmeet.
  now destruct (matches d a b).
Qed.

(** * One piece *)

(** What [cut_into] says of the piece (i, j). *)
Definition piece (s : tile -> block) (X Y : Z -> Z) (g f : plane) (i j : Z) : Prop :=
  let b := s (g i j) in
  0 < width b /\ X (i + 1) = X i + width b /\ 0 < height b /\ Y (j + 1) = Y j + height b
  /\ sits b f (X i) (Y j).

Lemma substituted_piece s g i j :
  nonempty (s (g i j)) ->
  width (s (g i j)) = width (s (g i 0)) -> height (s (g i j)) = height (s (g 0 j)) ->
  piece s (cuts (widths s g)) (cuts (heights s g)) g (substituted s g) i j.
Proof.
  intros [Hwide Hhigh] Hwidth Hheight. unfold piece. rewrite !cuts_step.
  assert (widths s g i = width (s (g i j)) /\ heights s g j = height (s (g i j)))
    by (unfold widths, heights; lia).
  repeat split; try lia. intros dx dy Hdx Hdy. apply substituted_cell; lia.
Qed.

(** A cell of a valid piece matches its neighbours: those in the piece, and those in a next piece
    that meets it. *)
Lemma piece_valid_cell F s X Y g f i j w h x y :
  piece s X Y g f i j -> valid_block F (s (g i j)) -> X i <= x < X (i + 1) ->
  Y j <= y < Y (j + 1) ->
  (X (i + 1) < w -> piece s X Y g f (i + 1) j /\ meets Horizontal (s (g i j)) (s (g (i + 1) j))) ->
  (Y (j + 1) < h -> piece s X Y g f i (j + 1) /\ meets Vertical (s (g i j)) (s (g i (j + 1)))) ->
  valid_cell F f w h x y.
Proof.
  intros (_ & HX & _ & HY & Hsits) Hvalid Hx Hy Hright Habove.
  assert (Hhere : f x y = cell (s (g i j)) (x - X i) (y - Y j))
    by (rewrite <- Hsits by lia; same_cell).
  destruct (Hvalid (x - X i) (y - Y j)) as (Hin & Hrow & Hcolumn); [lia | lia |].
  unfold valid_cell. rewrite Hhere. repeat split; [exact Hin | intros Hw | intros Hh].
  - destruct (Z.eq_dec (x + 1) (X (i + 1))).
    + destruct Hright as ((? & _ & _ & _ & Hnext) & ? & Hedge); [lia|].
      replace (x - X i) with (width (s (g i j)) - 1) by lia.
      rewrite Hedge, <- Hnext by lia. f_equal. same_cell.
    + rewrite Hrow, <- Hsits by lia. f_equal. same_cell.
  - destruct (Z.eq_dec (y + 1) (Y (j + 1))).
    + destruct Habove as ((_ & _ & ? & _ & Hnext) & ? & Hedge); [lia|].
      replace (y - Y j) with (height (s (g i j)) - 1) by lia.
      rewrite Hedge, <- Hnext by lia. f_equal. same_cell.
    + rewrite Hcolumn, <- Hsits by lia. f_equal. same_cell.
Qed.

(** * Tilings *)

Section Fitting.
  Context {F C s} (Hfits : fits F C s).

  Lemma tiling_meets {g} d i j : tiling C g -> meets d (s (g i j)) (s (next d g i j)).
  Proof.
    intros Hg. apply (fits_meet _ _ _ Hfits); [apply Hg | now apply tiling_next |].
    exact (tiling_matches d i j Hg).
  Qed.

  Lemma image_exists {g} : tiling C g -> image s g (substituted s g).
  Proof.
    intros Hg. exists (cuts (widths s g)), (cuts (heights s g)). intros i j.
    apply substituted_piece.
    - apply (fits_nonempty _ _ _ Hfits), Hg.
    - apply (constant_sequence (fun j => width (s (g i j)))). intros k.
      symmetry. apply (tiling_meets Vertical i k Hg).
    - apply (constant_sequence (fun i => height (s (g i j)))). intros k.
      symmetry. apply (tiling_meets Horizontal k j Hg).
  Qed.

  Lemma image_tiling {g f} : tiling C g -> image s g f -> tiling F f.
  Proof.
    intros Hg (X & Y & Hcut) x y.
    destruct (interval_exists x (columns_increasing Hcut)) as (i & Hi).
    destruct (interval_exists y (rows_increasing Hcut)) as (j & Hj).
    enough (valid_cell F f (x + 2) (y + 2) x y) as (Hin & Hrow & Hcolumn) by (split; [easy | lia]).
    apply (piece_valid_cell F s X Y g f i j); try assumption.
    - apply Hcut.
    - apply (fits_valid _ _ _ Hfits), Hg.
    - split; [apply Hcut | apply (tiling_meets Horizontal i j Hg)].
    - split; [apply Hcut | apply (tiling_meets Vertical i j Hg)].
  Qed.

  (** The same holds for a valid block in place of a tiling. *)
  Section Block.
    Context {b} (Hb : valid_block C b).

    Lemma block_meets (d : direction) i j :
      0 <= i < width b -> 0 <= j < height b -> (if d then i + 1 < width b else j + 1 < height b) ->
      meets d (s (cell b i j)) (s (next d (cell b) i j)).
    Proof.
      intros Hi Hj Hnext. apply (fits_meet _ _ _ Hfits); [now apply Hb | |].
      - destruct d; apply Hb; lia.
      - apply Z.eqb_eq. destruct d; now apply Hb.
    Qed.

    Lemma block_piece i j :
      0 <= i < width b -> 0 <= j < height b ->
      piece s (cuts (widths s (cell b))) (cuts (heights s (cell b))) (cell b)
        (cell (expand s b)) i j.
    Proof.
      intros Hi Hj. apply substituted_piece.
      - now apply (fits_nonempty _ _ _ Hfits), Hb.
      - destruct Hj as [Hlow Hhigh]. revert j Hlow Hhigh. refine (natlike_ind _ _ _); [easy|].
        intros j Hj IH Hhigh. rewrite <- IH by lia. symmetry. apply (block_meets Vertical); lia.
      - destruct Hi as [Hlow Hhigh]. revert i Hlow Hhigh. refine (natlike_ind _ _ _); [easy|].
        intros i Hi IH Hhigh. rewrite <- IH by lia. symmetry. apply (block_meets Horizontal); lia.
    Qed.

    Lemma expand_valid : valid_block F (expand s b).
    Proof.
      intros x y Hx Hy. destruct (expand_pieces s b x y Hx Hy) as (i & j & Hi & Hj & Hx' & Hy').
      apply (piece_valid_cell F s _ _ _ _ i j _ _ x y (block_piece i j Hi Hj)); try assumption.
      - now apply (fits_valid _ _ _ Hfits), Hb.
      - intros Hmore%(increasing_lt_inv _ _ (cuts_increasing _ (widths_positive _ _))).
        split; [apply block_piece; lia | now apply (block_meets Horizontal)].
      - intros Hmore%(increasing_lt_inv _ _ (cuts_increasing _ (heights_positive _ _))).
        split; [apply block_piece; lia | now apply (block_meets Vertical)].
    Qed.
  End Block.
End Fitting.

(** Pieces of a tiling meet. So if s reflects, the plane that they come from is a tiling too. *)
Lemma preimage_tiling {F C s g f} :
  reflects C s -> over C g -> image s g f -> tiling F f -> tiling C g.
Proof.
  intros Hreflects Hover (X & Y & Hcut) Hf. apply (tiling_intro _ _ Hover). intros d i j.
  destruct (Hcut i j) as (? & ? & ? & ? & Hsits).
  destruct d; apply Hreflects; try apply Hover; cbn [meets next].
  - destruct (Hcut (i + 1) j) as (? & ? & ? & ? & Hnext). split; [lia|]. intros k Hk.
    rewrite <- Hsits, <- Hnext by lia. rewrite (proj1 (proj2 (Hf _ _))). f_equal. same_cell.
  - destruct (Hcut i (j + 1)) as (? & ? & ? & ? & Hnext). split; [lia|]. intros k Hk.
    rewrite <- Hsits, <- Hnext by lia. rewrite (proj2 (proj2 (Hf _ _))). f_equal. same_cell.
Qed.
