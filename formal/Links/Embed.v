(** Forgetting decorations. Suppose that
    1. matching tiles have matching images;
    2. any two tiles with one image have a side on which their neighbours never have one image.
    Then forgetting is a one-to-one map from coarse tilings to fine ones. It need not be onto. *)
From Wangcert Require Import Core.Tiles Core.Tables Core.Motions Core.Link Links.Letters.

Definition make (F C : list tile) (images : list Z) : link :=
  letter_link F C Still (letters F C images).

Section Embed.
  Variables (F C : list tile) (letter : tile -> tile).

  Definition keeps_matches : bool :=
    every C (fun a => member (letter a) F)
    &&& every_direction (fun d =>
          every_pair C letter (fun a b u v => negb (matches d a b) ||| matches d u v)).

  (** No neighbour of a has the image of a neighbour of b, on the side that [beside] describes. *)
  Definition apart (a b : tile) (beside : tile -> tile -> bool) : bool :=
    let others := map letter (filter (beside b) C) in
    every (filter (beside a) C) (fun c => negb (member (letter c) others)).

  Definition sides : list (tile -> tile -> bool) :=
    [matches Horizontal; matches Vertical;
     fun a c => matches Horizontal c a; fun a c => matches Vertical c a].

  Definition tells_twins_apart : bool :=
    every_pair C letter (fun a b u v =>
      negb (same_tile u v) ||| same_tile a b ||| some sides (apart a b)).

  Lemma forget_tiling g : keeps_matches = true -> tiling C g -> tiling F (lettered letter g).
  Proof.
    intros [Hinto Hmatches]%both Hg. apply tiling_intro.
    - intros x y. apply member_spec, (every_in Hinto), Hg.
    - intros d x y.
      generalize (every_pair_in _ _ (every_direction_at d Hmatches)
                                (tiling_over Hg x y) (tiling_next d x y Hg)).
      rewrite (tiling_matches d x y Hg). now destruct d.
  Qed.

  Lemma side_has_cell beside x y :
    In beside sides -> exists x' y', forall g, tiling C g -> beside (g x y) (g x' y') = true.
  Proof.
    intros [<- | [<- | [<- | [<- | []]]]].
    - exists (x + 1), y. intros g. apply (tiling_matches Horizontal).
    - exists x, (y + 1). intros g. apply (tiling_matches Vertical).
    - exists (x - 1), y. intros g. rewrite <- (Z.sub_add 1 x) at 2.
      apply (tiling_matches Horizontal).
    - exists x, (y - 1). intros g. rewrite <- (Z.sub_add 1 y) at 2. apply (tiling_matches Vertical).
  Qed.

  Lemma forget_injective g g' :
    tells_twins_apart = true -> tiling C g -> tiling C g' ->
    (forall x y, letter (g x y) = letter (g' x y)) -> forall x y, g x y = g' x y.
  Proof.
    intros Htwins Hg Hg' Hsame x y.
    generalize (every_pair_in _ _ Htwins (tiling_over Hg x y) (tiling_over Hg' x y)).
    rewrite (proj2 (same_tile_spec _ _) (Hsame x y)). cbn [negb].
    intros [Hequal%same_tile_spec | (beside & Hside & Hapart)%some_spec]%either; [exact Hequal|].
    destruct (side_has_cell beside x y Hside) as (x' & y' & Hbeside).
    assert (Hneighbour : forall h, tiling C h -> In (h x' y') (filter (beside (h x y)) C)).
    { intros h Hh. apply filter_In. split; [apply Hh | auto]. }
    generalize (every_in Hapart (Hneighbour g Hg)).
    now rewrite Hsame, (proj2 (member_spec _ _) (in_map letter _ _ (Hneighbour g' Hg'))).
  Qed.
End Embed.

Definition check (F C : list tile) (images : list Z) : bool :=
  keeps_matches F C (letters F C images) &&& tells_twins_apart C (letters F C images).

Theorem sound F C images : check F C images = true -> valid (make F C images).
Proof.
  intros [Hmatches Htwins]%both. apply letter_link_valid.
  - intros g. exact (forget_tiling _ _ _ g Hmatches).
  - intros g g'. exact (forget_injective _ _ g g' Htwins).
Qed.
