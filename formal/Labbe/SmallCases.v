(** The definitions of Paper.v mean something: small cases in which each holds, and fails. Four hold
    of nothing small: [minimal_aperiodic], [X0], [nineteen_patches] and [twelve_steps]. The theorems
    are their examples. Those for Conjecture 2 are in Measure/SmallCases.v. *)
From Wangcert Require Import Core.Tiles Core.Blocks Core.Images Core.Motions Core.Link.
From Wangcert Require Import Examples Paper Labbe.Words.
From Wangcert Require Links.Desubstitute.

Definition flat : plane := fun _ _ => blank.

Lemma flat_tiles : tiling [blank] flat.
Proof. intros x y. cbn. auto. Qed.

Example a_size : size [5; 5; 7] = 3.
Proof. reflexivity. Qed.

Example order_and_repeats_do_not_count : same_members [1; 2; 2] [2; 1].
Proof. intros a. cbn. tauto. Qed.

Example members_do : ~ same_members [1] [1; 2].
Proof. intros Hsame. specialize (Hsame 2). cbn in Hsame. lia. Qed.

(** * Minimal and aperiodic *)

Example the_empty_set_is_not : ~ minimal_aperiodic (fun _ => False).
Proof. now intros [(g & []) _]. Qed.

Example a_set_with_stripes_is_not : ~ minimal_aperiodic (tiling [even_tile; odd_tile]).
Proof. intros [_ Hall]. exact (proj1 (Hall _ stripes_tile) stripes_are_periodic). Qed.

(** The shifts of [dot] are not periodic, and are all the planes with the same blocks. But far from
    the odd cell they tend to a constant plane. So no set that holds [dot] will do. *)
Example a_set_with_the_dot_is_not (set : plane -> Prop) : set dot -> ~ minimal_aperiodic set.
Proof.
  intros Hdot [_ Hall]. apply (Hall (fun _ _ => even_tile)); [|now exists 1, 0].
  apply (Hall dot Hdot). intros b (x & y & Hsits).
  exists 1, 0. intros i j Hi Hj. rewrite <- Hsits by assumption. unfold dot.
  now rewrite (proj2 (Z.eqb_neq (1 + i) 0)) by lia.
Qed.

Example no_constant_plane_is_in_X0 t : ~ X0 (fun _ _ => t).
Proof.
  intros [Htiling _]. destruct (Htiling 0 0) as (Hin & Hrow & Hcolumn).
  repeat destruct Hin as [<- | Hin]; easy.
Qed.

(** * Patches *)

Definition pair_patch : patch := [((0, 0), even_tile); ((1, 0), odd_tile)].

Example a_translate : translate (3, 5) pair_patch = [((3, 5), even_tile); ((4, 5), odd_tile)].
Proof. reflexivity. Qed.

(** The same patch for every tile, each k cells to the right of the last. *)
Definition spaced (k : Z) : supertiles :=
  Supertiles (fun _ => pair_patch) (fun _ => (k, 0)) (fun _ => (0, 1)).

Lemma in_pair a b x y t :
  In ((x, y), t) (translate (a, b) pair_patch)
  <-> y = b /\ (x = a /\ t = even_tile \/ x = a + 1 /\ t = odd_tile).
Proof.
  cbn. unfold plus. cbn [fst snd]. rewrite !Z.add_0_r.
  split; [intros [[= <- <- <-] | [[= <- <- <-] | []]] | intros [-> [[-> ->] | [-> ->]]]]; auto.
Qed.

Example pairs_partition_the_stripes : partitioned (spaced 2) flat (fun i j => (2 * i, j)) stripes.
Proof.
  split; [intros i j; unfold plus; cbn [spaced step_right step_up fst snd]; split; same_cell|].
  intros x y. unfold stripes. cbn [spaced patch_of]. setoid_rewrite in_pair.
  destruct (Z.Even_or_Odd x) as [(k & ->) | (k & ->)]; exists k, y; intros i j t;
    rewrite ?Z.even_add, Z.even_mul; cbn [Z.even orb Bool.eqb];
    (split; [intros [? [[? ?] | [? ?]]] | intros (-> & -> & ->); auto]);
    repeat split; assumption || lia.
Qed.

Example pairs_may_not_overlap f : ~ partitioned (spaced 1) flat (fun i j => (i, j)) f.
Proof.
  intros [_ Hcells]. destruct (Hcells 1 0) as (i & j & Honly).
  destruct (proj1 (Honly 0 0 odd_tile)), (proj1 (Honly 1 0 even_tile));
    try apply in_pair; auto; lia.
Qed.

Example pairs_may_not_leave_gaps f : ~ partitioned (spaced 3) flat (fun i j => (3 * i, j)) f.
Proof.
  intros [_ Hcells]. destruct (Hcells 2 0) as (i & j & Honly).
  destruct (proj1 (in_pair _ _ _ _ _) (proj2 (Honly i j (f 2 0)) ltac:(auto)))
    as [_ [[? _] | [? _]]]; lia.
Qed.

Example one_patch_is_not_nineteen p : ~ nineteen_patches (fun _ => p).
Proof.
  intros (_ & Hdistinct & _). enough (tile_at U 0 = tile_at U 1) by easy.
  apply (Hdistinct _ _ (0, 0)); [now left | now right; left |].
  unfold translate. rewrite (map_ext _ (fun e => e)), map_id; [easy | now intros [[x y] t]].
Qed.

(** * Substitutions *)

(** These two alternate in each row, and fill whole columns. *)
Definition columns : list tile := [Tile 1 0 0 0; Tile 0 1 1 1].
Definition to_columns : Desubstitute.data := Desubstitute.Data Horizontal false [1] [[[0; 1]]].

Example two_columns_are_recognizable_and_onto :
  let s := Desubstitute.table columns [blank] to_columns in
  recognizable s [blank] columns /\ onto_up_to_a_shift s [blank] columns
  /\ tile_or_domino columns (s blank).
Proof.
  destruct (Desubstitute.sound columns [blank] to_columns [] (Forall_nil _) eq_refl)
    as [Hvalid Honto].
  split; [exact (valid_recognizable Hvalid) | split; [exact Honto | split; [cbn; auto|]]].
  change (forall i j, 0 <= i < 2 -> 0 <= j < 1 -> In (cell (of_rows [columns]) i j) columns).
  intros i j Hi Hj. replace j with 0 by lia. assert (i = 0 \/ i = 1) as [-> | ->] by lia; cbn; auto.
Qed.

(** The constant plane is its own image, cut at the even lines or at the odd ones. *)
Definition doubled (t : tile) : block := Block 2 2 (fun _ _ => t).

Example doubling_is_not_recognizable : ~ recognizable doubled [blank] [blank].
Proof.
  assert (Hcut : forall k, cut_into doubled (fun i => 2 * i + k) (fun j => 2 * j) flat flat).
  { intros k i j. cbn [doubled width height]. repeat split; lia. }
  intros [_ Hone]. destruct (Hone _ _ _ _ _ _ _ flat_tiles (Hcut 0) flat_tiles (Hcut 1))
    as (a & b & Hsame). destruct (Hsame 0 0). lia.
Qed.

Example a_square_is_no_domino T t : ~ tile_or_domino T (doubled t).
Proof. now intros [[? | [? | [? | []]]] _]. Qed.

(** The rows of these two can slide, and then no line cuts every row. *)
Example stripes_are_not_onto :
  ~ onto_up_to_a_shift (fun _ => domino Horizontal even_tile odd_tile)
      [blank] [even_tile; odd_tile].
Proof.
  intros Honto. destruct (Honto (fun x y => stripes (x + y) y)) as (g & _ & X & Y & Hcut).
  - intros x y. unfold stripes. rewrite !Z.even_add. destruct (Z.even x), (Z.even y); cbn; auto.
  - destruct (proj1 (sits_domino _ _ _ _ _ _) (cut_sits Hcut 0 0)) as [_ Hodd].
    destruct (proj1 (sits_domino _ _ _ _ _ _) (cut_sits Hcut 0 (0 + 1))) as [Heven _].
    rewrite (cut_height Hcut 0 0) in Heven. cbn [next domino height] in Hodd, Heven.
    unfold stripes in *. rewrite Z.add_assoc, Z.add_shuffle0, Hodd in Heven. discriminate.
Qed.

(** The even tile grows only in the second round. *)
Example a_late_start_is_expanding :
  expanding (fun t => if same_tile t even_tile then single odd_tile else doubled even_tile)
            [even_tile; odd_tile].
Proof. intros a [<- | [<- | []]]; split; (now exists 0%nat) || (now exists 1%nat). Qed.

Example widening_is_not : ~ expanding (fun t => domino Horizontal t t) [blank].
Proof. intros Hall. now destruct (Hall blank (or_introl eq_refl)) as [_ (n & ?)]. Qed.

Example stripes_are_an_image :
  images (fun _ => domino Horizontal even_tile odd_tile) (tiling [blank]) stripes.
Proof. exact (ex_intro _ flat (conj flat_tiles stripes_come_from_one_tile)). Qed.

Example the_dot_is_no_image s : ~ images s (fun g => g = flat) dot.
Proof. intros (g & -> & Himage). exact (dot_does_not_come_from_one_tile s Himage). Qed.

Example a_written_block :
  let b := block_of [even_tile; odd_tile] [[1; 1]; [0; 1]; [1; 1]] in
  (width b, height b, cell b 0 1, cell b 1 1) = (2, 3, even_tile, odd_tile).
Proof. reflexivity. Qed.

(** * Maps of tiles *)

Definition other : tile := Tile 1 1 1 1.

Example adding_a_tile_embeds : embeds (cellwise (fun t => t)) [blank] [blank; other].
Proof. split; [|easy]. intros g Hg x y. destruct (Hg x y) as ([? | []] & ?). cbn. auto. Qed.

Example but_is_no_bijection : ~ bijects (cellwise (fun t => t)) [blank] [blank; other].
Proof.
  intros [_ Honto]. destruct (Honto (fun _ _ => other)) as (g & Hg & Hsame);
    [intros x y; cbn; auto|].
  change (g = fun _ _ => other) in Hsame. subst g. now destruct (Hg 0 0) as ([? | []] & _).
Qed.

Example forgetting_does_not_embed : ~ embeds (cellwise (fun _ => blank)) [blank; other] [blank].
Proof.
  intros [_ Hinjective]. enough (flat = fun _ _ => other) as Hsame
    by discriminate (f_equal (fun f => f 0 0) Hsame).
  apply Hinjective; [intros x y; cbn; auto .. | reflexivity].
Qed.

Example one_tile_is_like_another : equivalent [blank] [other].
Proof. exists Z.succ, Z.succ, Z.pred, Z.pred. split; [easy | now intros t [<- | []]]. Qed.

Example so_their_tilings_correspond : exists m, bijects (cellwise m) [other] [blank].
Proof. exact (equivalent_bijects one_tile_is_like_another). Qed.

Example colors_may_not_merge : ~ equivalent [even_tile] [blank].
Proof.
  intros (h & v & h' & v' & Hmembers & Hback).
  destruct (proj1 (Hmembers _) (or_introl eq_refl)) as [Hblank | []].
  specialize (Hback even_tile (or_introl eq_refl)). rewrite <- Hblank in Hback.
  injection Hback. lia.
Qed.

Example standing_still_is_not_twelve_steps T omega j eta : ~ twelve_steps (fun _ => T) omega j eta.
Proof. now intros (-> & _ & ? & _). Qed.
