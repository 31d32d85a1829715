(** Wang tiles that encode the hat. The cell (i, j) is the hexagon (i, j). Give each tile a cover of
    the hexagon (0, 0). Suppose that each cover has a tile, and that two tiles match exactly when
    their covers agree. Then a tiling gives a partition into hats, and a partition with a period
    gives a periodic tiling. So if the tiles are aperiodic, the hat is. *)
From Wangcert Require Import Core.Tiles Core.Tables Core.Buckets Hat Kites.Pieces Kites.Covers.

Section Encoding.
  Variables (candidates : list piece) (T : list tile) (cover_of : tile -> cover).

  Definition stands_for (v : cover) (a : tile) : bool :=
    if list_eq_dec piece_eq_dec (cover_of a) v then true else false.

  Definition encodes : bool :=
    every T (fun a => is_cover candidates (cover_of a))
    &&& every (covers candidates) (fun v => some T (stands_for v))
    &&& every_direction (fun d =>
          every_pair T cover_of (fun a b u v => Bool.eqb (matches d a b) (agree d u v))).

  Hypotheses (Hcomplete : complete candidates) (Hencodes : encodes = true).

  Lemma matches_agree d a b :
    In a T -> In b T -> matches d a b = agree d (cover_of a) (cover_of b).
  Proof.
    intros Ha Hb. apply both in Hencodes as [_ Hcolors].
    exact (eqb_prop _ _ (every_pair_in a b (every_direction_at d Hcolors) Ha Hb)).
  Qed.

  Theorem tiling_gives_partition f : tiling T f -> exists pieces, partition_into hat pieces.
  Proof.
    intros Hf. eexists.
    apply (glued_is_partition Hcomplete (fun x y => cover_of (f x y))); intros x y.
    - apply both in Hencodes as [[Hcovers _]%both _]. apply (every_in Hcovers), Hf.
    - rewrite <- matches_agree by apply Hf. exact (tiling_matches Horizontal x y Hf).
    - rewrite <- matches_agree by apply Hf. exact (tiling_matches Vertical x y Hf).
  Qed.

  Definition tile_for (v : cover) : tile :=
    match find (stands_for v) T with Some a => a | None => blank end.

  Lemma tile_for_spec v : In v (covers candidates) ->
    In (tile_for v) T /\ cover_of (tile_for v) = v.
  Proof.
    apply both in Hencodes as [[_ Hall]%both _].
    intros (a & Ha & Hstands)%(every_in Hall)%some_spec.
    unfold tile_for. destruct (find (stands_for v) T) as [b|] eqn:Hfound.
    - apply find_some in Hfound as [Hb Hsame]. unfold stands_for in Hsame.
      now destruct (list_eq_dec _ _ _).
    - now rewrite (find_none _ _ Hfound a Ha) in Hstands.
  Qed.

  Theorem period_gives_periodic_tiling pieces :
    partition_into hat pieces -> has_a_period pieces -> exists f, tiling T f /\ periodic f.
  Proof.
    intros Hpartition (a & b & Hnonzero & Hrepeats)%(views_repeat _ _ Hcomplete Hpartition).
    pose proof (fun x y => tile_for_spec _ (view_is_cover _ _ Hcomplete Hpartition x y)) as Htiles.
    exists (fun x y => tile_for (view candidates pieces x y)). split.
    - apply tiling_intro; [intros x y; apply Htiles|]. intros d x y.
      destruct d; cbn [next]; rewrite matches_agree, !(proj2 (Htiles _ _)) by apply Htiles;
        now apply views_agree.
    - exists a, b. split; [exact Hnonzero|]. intros x y. now rewrite Hrepeats.
  Qed.
End Encoding.

(** The hints: for each tile, its hats. They and their kites may come in any order. *)
Definition hinted (T : list tile) (hints : list (list piece)) : tile -> cover :=
  by_tile [] T (map (fun hats => filter (fun p => some hats (coincide p)) hats_at_origin) hints).

Definition check (T : list tile) (hints : list (list piece)) : bool :=
  encodes hats_at_origin T (hinted T hints).

Theorem sound T hints : check T hints = true ->
  (exists f, tiling T f) /\ (forall f, tiling T f -> ~ periodic f) -> hat_statement.
Proof.
  unfold check. generalize hats_at_origin_complete, (hinted T hints). generalize hats_at_origin.
  intros candidates Hcomplete cover_of Hcheck [(f & Hf) Hnone].
  split; [exact (tiling_gives_partition _ _ _ Hcomplete Hcheck f Hf)|].
  intros pieces Hpartition Hperiod.
  destruct (period_gives_periodic_tiling _ _ _ Hcomplete Hcheck _ Hpartition Hperiod)
    as (g & Hg & Hperiodic).
  exact (Hnone g Hg Hperiodic).
Qed.
