(** Some tiling by T0 is not in X0. Suppose that R is a set of tiles of U, and that
    1. some tile of R is in the image of every tile, under a power of U's substitution;
    2. the top row of the image of each tile of R lies in R;
    3. in the image in T4 of each tile of R, the line at a given depth has a given color;
    4. some tile just below that line and some tile just above it are no image of a domino of T5.
    By 1 and 2, a tiling by U has a whole row in R. By 3, its image in T4 can slide along a line,
    and by 4 a slid tiling is no image. Its image in T0 has only one cutting, so is not in X0. *)
From Wangcert Require Import Core.Tiles Core.Cuts Core.Blocks Core.Images Core.Motions Core.Link.
From Wangcert Require Import Core.Substitution Core.Fitting Core.Nested.
From Wangcert Require Import Links.Letters Links.Joined Links.ByLetters Endings.SelfSimilar.
From Wangcert Require Import Paper Labbe.Words Labbe.Subshifts Labbe.Descent.
From Wangcert Require Endings.Minimal.

(** * A whole row *)

Section Row.
  Variables (T : list tile) (s : tile -> block) (R : list tile) (rounds : nat).

  Definition check_row : bool :=
    some R (fun root => Minimal.reaches_all T s root rounds)
    &&& every R (fun a =>
      let b := s a in every (range (width b)) (fun i => member (cell b i (height b - 1)) R)).

  Hypotheses (Hsimilar : self_similar T s) (Hcheck : check_row = true).

  Lemma long_rows n :
    0 <= n -> exists u x0 y, tiling T u /\ forall x, x0 <= x <= x0 + n -> In (u x y) R.
  Proof.
    destruct (proj1 (both _ _) Hcheck) as [(root & Hroot & Hreaches)%some_spec Htops].
    revert n. apply natlike_ind.
    - destruct (tiles_the_plane Hsimilar) as (u & Hu).
      destruct (recurrent_occurs (Minimal.root_everywhere T s Hsimilar _ _ Hreaches u Hu))
        as (x0 & y & Hsits). apply sits_single in Hsits.
      exists u, x0, y. split; [exact Hu|]. intros x Hx. replace x with x0 by lia. now rewrite Hsits.
    - intros n Hn (u & i0 & j & Hu & Hrow).
      pose proof (image_exists (fitting _ _ Hsimilar) Hu) as Himage.
      pose proof (image_tiling (fitting _ _ Hsimilar) Hu Himage) as Hf.
      destruct Himage as (X & Y & Hcut). exists (substituted s u), (X i0), (Y (j + 1) - 1).
      split; [exact Hf|]. intros x Hx.
      pose proof (steps_at_least X 2 i0 (i0 + n + 1) (proj1 (cuts_far_apart Hsimilar Hu Hcut))).
      destruct (interval_between i0 (i0 + n + 1) x (columns_increasing Hcut)) as (i & Hi & Hin);
        [lia|].
      rewrite (cut_cell Hcut i j _ _ Hin) by (pose proof (rows_increasing Hcut j); lia).
      rewrite (cut_width Hcut i j) in Hin.
      replace (Y (j + 1) - 1 - Y j) with (height (s (u i j)) - 1)
        by (rewrite (cut_height Hcut i j); lia).
      apply member_spec, (every_range _ (every_in Htops (Hrow i ltac:(lia)))). lia.
  Qed.

  Lemma whole_row : exists u, tiling T u /\ forall x, In (u x 0) R.
  Proof.
    destruct (nested_tilings T (fun n u => forall x, - n <= x <= n -> In (u x 0) R))
      as (u & Hu & Hnear).
    - intros n k u Hn Hrow x Hx. apply Hrow. lia.
    - intros n Hn. destruct (long_rows (2 * n)) as (u & x0 & y & Hu & Hrow); [lia|].
      exists (shifted (x0 + n) y u). split; [now apply tiling_shifted|]. intros x Hx.
      unfold shifted. rewrite Z.add_0_r. apply Hrow. lia.
    - exists u. split; [exact Hu|]. intros x. destruct (Hnear (Z.abs x)) as (v & Hsame & Hrow).
      rewrite <- Hsame by lia. apply Hrow. lia.
  Qed.
End Row.

(** * Sliding *)

Definition slid (t : plane) (line amount : Z) : plane :=
  fun x y => if y <? line then t x y else t (x + amount) y.

Lemma slid_tiling {T t} line color amount :
  tiling T t -> (forall x, bottom (t x line) = color) -> tiling T (slid t line amount).
Proof.
  intros Ht Hline x y. unfold slid. rewrite (Z.add_shuffle0 x 1).
  destruct (Z.ltb_spec y line), (Z.ltb_spec (y + 1) line); try apply Ht; [|lia].
  repeat split; try apply Ht. rewrite (proj2 (proj2 (Ht x y))).
  replace (y + 1) with line by lia. now rewrite !Hline.
Qed.

Section Outside.
  Variables (outer embed shear inner : link) (R : list tile) (depth color : Z).

  Let forget := first_cell embed.
  Let letter a := forget (first_cell shear a).

  Definition foreign (lower upper : tile) : bool :=
    let over t := filter (fun a => same_tile (forget a) t) (coarse embed) in
    every (over lower) (fun a => every (over upper) (fun b => negb (matches Vertical a b))).

  Definition check_line : bool :=
    every R (fun a =>
      let b := substitution inner a in
      let line := height b - depth in
      (0 <? depth) &&& (0 <? line)
      &&& every (range (width b)) (fun i => bottom (letter (cell b i line)) =? color)
      &&& some (range (width b)) (fun i => some (range (width b)) (fun k =>
            foreign (letter (cell b i (line - 1))) (letter (cell b k line))))).

  Hypotheses (Hdescent : descent outer embed shear inner) (Hline : check_line = true).

  Lemma foreign_tiling :
    (exists u, tiling U u /\ forall x, In (u x 0) R) ->
    exists t x y, tiling (fine embed) t /\ foreign (t x y) (t x (y + 1)) = true.
  Proof.
    intros (u & Hu & Hrow). destruct Hdescent. rewrite <- from_U in Hu.
    destruct (yields_some _ inner_valid u Hu) as (h & Hyields).
    pose proof (yields_tiling _ inner_valid u h Hu Hyields) as Hh. rewrite <- inner_fine in Hh.
    rewrite (still_yields _ inner_still) in Hyields. destruct Hyields as (X & Y & Hcut).
    apply (valid_embeds (spelt_valid shear_letters shear_valid)) in Hh. rewrite <- shear_fine in Hh.
    apply (valid_embeds (spelt_valid embed_letters embed_valid)) in Hh.
    rewrite shear_shears, embed_still in Hh. set (t x y := letter (h (x - y) y)).
    change (tiling (fine embed) t) in Hh. set (line := Y (0 + 1) - depth).
    assert (Hcolor : forall x, bottom (t x line) = color).
    { intros x. destruct (interval_exists (x - line) (columns_increasing Hcut)) as (i & Hi).
      generalize (every_in Hline (Hrow i)). cbn zeta. rewrite !both. intros [[[? ?] Hall] _].
      pose proof (cut_height Hcut i 0). unfold t. rewrite (cut_cell Hcut i 0 _ _ Hi) by lia.
      replace (line - Y 0) with (height (substitution inner (u i 0)) - depth) by lia.
      rewrite (cut_width Hcut i 0) in Hi. apply Z.eqb_eq, (every_range _ Hall). lia. }
    generalize (every_in Hline (Hrow 0)). cbn zeta. rewrite !both.
    intros [[[? ?] _] (i & Hi%in_range & (k & Hk%in_range & Hforeign)%some_spec)%some_spec].
    pose proof (cut_height Hcut 0 0). rewrite <- !(cut_sits Hcut 0 0) in Hforeign by lia.
    exists (slid t line (k - i + 1)), (X 0 + i + (line - 1)), (line - 1).
    split; [exact (slid_tiling _ _ _ Hh Hcolor)|]. rewrite <- Hforeign. unfold slid, t.
    rewrite (proj2 (Z.ltb_lt (line - 1) line)), (proj2 (Z.ltb_ge (line - 1 + 1) line)) by lia.
    f_equal; f_equal; same_cell.
  Qed.

  Lemma image_is_not_foreign g t x y :
    tiling (coarse embed) g -> yields embed g t -> foreign (t x y) (t x (y + 1)) = false.
  Proof.
    intros Hg Hyields. apply (spelt_yields (embed_letters _ _ _ _ Hdescent) g t Hg) in Hyields.
    destruct (yields_action Hg Hyields) as (g' & Hg' & <-). rewrite (embed_still _ _ _ _ Hdescent).
    apply not_true_is_false. intros Hforeign.
    assert (Hover : forall x y, In (g' x y)
              (filter (fun a => same_tile (forget a) (forget (g' x y))) (coarse embed))).
    { intros i j. apply filter_In. split; [apply Hg' | now apply same_tile_spec]. }
    generalize (every_in (every_in Hforeign (Hover x y)) (Hover x (y + 1))).
    now rewrite (tiling_matches Vertical x y Hg' : matches Vertical _ (g' x (y + 1)) = true).
  Qed.

  Theorem outside_X0 s rounds :
    self_similar U s -> check_row U s R rounds = true -> exists f, tiling T0 f /\ ~ X0 f.
  Proof.
    intros Hsimilar Hrow.
    destruct (foreign_tiling (whole_row _ _ _ _ Hsimilar Hrow)) as (t & x & y & Ht & Hforeign).
    destruct Hdescent. rewrite <- embed_fine in Ht.
    destruct (yields_some _ outer_valid t Ht) as (f & Hf). exists f.
    split; [rewrite <- outer_fine; exact (yields_tiling _ outer_valid t f Ht Hf)|].
    rewrite <- from_U in U_minimal.
    pose proof (yielded_minimal inner_valid U_minimal) as H6. rewrite <- inner_fine in H6.
    pose proof (yielded_minimal shear_valid H6) as H5. rewrite <- shear_fine in H5.
    pose proof (yielded_minimal embed_valid H5) as H4. rewrite <- embed_fine in H4.
    pose proof (yielded_minimal outer_valid H4) as H0. rewrite outer_fine in H0.
    rewrite (is_X0 _ H0). intros (t' & Ht' & X' & Y' & Hcut'). destruct Hf as (X & Y & Hcut).
    destruct (one_cutting _ outer_valid _ _ _ _ _ _ f (members_tile _ _ H4 _ Ht') Ht Hcut' Hcut)
      as (a & b & _ & _ & Hsame).
    rewrite outer_still in Hsame. change (forall i j, t i j = t' (i + a) (j + b)) in Hsame.
    destruct Ht' as (g & Hg%(members_tile _ _ H5) & Hyields).
    now rewrite !Hsame, Z.add_shuffle0, (image_is_not_foreign g t') in Hforeign.
  Qed.
End Outside.
