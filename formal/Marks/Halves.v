(** The halves. Let a tiling have one word of marks below a line, and one above it. Suppose that the
    words are the same or the line is constant, and that the decorated tiles are minimal. Then each
    half is a half of a tiling that lifts: slide the other half until its word agrees on a long
    window, and take a limit. *)
From Coq Require Import ClassicalEpsilon.
From Wangcert Require Import Core.Tiles Core.Blocks Core.Chain Core.Compactness.
From Wangcert Require Import Marks.Fibonacci Marks.Family Marks.Pairs Marks.OneLine.

(** Compactness, with a condition on the tile of each cell. *)
Lemma limit_tiling T (allowed : Z -> Z -> tile -> Prop) :
  (forall n, exists u : plane, forall x y, - n <= x <= n -> - n <= y <= n ->
     (In (u x y) T /\ right (u x y) = left (u (x + 1) y) /\ top (u x y) = bottom (u x (y + 1)))
     /\ allowed x y (u x y)) ->
  exists f, tiling T f /\ forall x y, allowed x y (f x y).
Proof.
  intros Hsquares. destruct (choice _ (fun n : nat => Hsquares (Z.of_nat n))) as [u Hu].
  destruct (limit_point T u) as [f Hlimit].
  { intros x y. exists (Z.abs_nat x + Z.abs_nat y)%nat. intros n Hn. apply Hu; lia. }
  exists f. split; intros x y;
    destruct (Hlimit (S (cell_number x y + cell_number (x + 1) y + cell_number x (y + 1)))
                     (Z.abs_nat x + Z.abs_nat y)%nat) as (n & Hn & Hsame);
    rewrite <- !Hsame by lia; apply Hu; lia.
Qed.

Section Halves.
  Context (D : decoration) (Hmarks : check_marks D = true) (Hminimal : minimal (decorated D)).
  Context {T : list tile} {t : plane} (Ht : tiling T t) (k : Z).

  Let m := marking_of D t.
  Let cells : plane := lifted D (t := t).

  Hypotheses (Hgood : no_bad_mark m) (Hsplits : splits_at m k).

  (** Far from the line, a row's word lasts for as many rows as one likes. So a tiling by the
      decorated tiles has it. *)
  Lemma word_of_tiling row :
    exists h, tiling (decorated D) h /\ forall x y, marks m row x = Some (letter_of D (h x y)).
  Proof.
    apply (limit_tiling _ (fun x _ s => marks m row x = Some (letter_of D s))). intros n.
    set (far := if row <? k then k - n - 2 else k + n).
    assert (Hside : forall y, - n <= y <= n + 1 -> same_word m row (far + y)).
    { intros y Hy. apply Hsplits. unfold far. destruct (row <? k); lia. }
    exists (fun x y => cells x (far + y)). intros x y _ Hy. repeat split.
    - now apply lifted_cell.
    - now apply (lifted_row D Hmarks Ht).
    - rewrite Z.add_assoc. apply (lifted_column D Hmarks Ht Hgood); [easy|].
      fold m. now rewrite <- Z.add_assoc, <- !Hside by lia.
    - rewrite (Hside y) by lia. now apply lifted_cell.
  Qed.

  (** Those tilings have the same blocks, so each part of one row's word occurs in any other's. *)
  Lemma same_factors row other n :
    exists slide, forall x, - n <= x <= n -> marks m other (slide + x) = marks m row x.
  Proof.
    destruct (word_of_tiling row) as (h & Hh & Hrow), (word_of_tiling other) as (h' & Hh' & Hother).
    destruct (recurs_in_occurs (rectangle h (- n) 0 (2 * n + 1) 1) (Hminimal h h' Hh Hh'))
      as (x0 & y0 & Hsits); [now exists (- n), 0|].
    exists (x0 + n). intros x Hx.
    rewrite (Hrow x 0), (Hother _ (y0 + 0)), <- Z.add_assoc, Hsits
      by (cbn [rectangle width height]; lia).
    cbn. unfold shifted. do 2 f_equal. same_cell.
  Qed.

  Hypothesis Hline : same_word m (k - 1) k \/ constant_line m k.

  Lemma sliding row other n : exists slide, forall x, - n <= x <= n ->
    marks m other (slide + x) = marks m row x /\ line m k (slide + x) = line m k x.
  Proof.
    destruct Hline as [Hsame | Hconstant].
    - exists 0. intros x _. split; [apply (one_word m k Hsplits Hsame) | easy].
    - destruct (same_factors row other n) as [slide Hslide]. exists slide. intros x Hx.
      split; [now apply Hslide | now rewrite (Hconstant x)].
  Qed.

  (** [below] says which half is kept. *)
  Lemma half_of_lift below :
    exists h, tiling (decorated D) h /\ forall x y, (y <? k) = below -> h x y = cells x y.
  Proof.
    apply (limit_tiling _ (fun x y s => (y <? k) = below -> s = cells x y)). intros n.
    destruct (sliding (if below then k - 1 else k) (if below then k else k - 1) n)
      as [slide Hslide].
    set (moved y := if eqb (y <? k) below then 0 else slide).
    exists (fun x y => cells (moved y + x) y). intros x y Hx _. repeat split.
    - now apply lifted_cell.
    - rewrite Z.add_assoc. now apply (lifted_row D Hmarks Ht).
    - destruct (Z.eq_dec (y + 1) k) as [Hcross | Hinside].
      + destruct (Hslide x Hx) as [Hword Hcolor]. unfold moved.
        replace (y <? k) with true by lia. replace (y + 1 <? k) with false by lia.
        apply (lifted_column D Hmarks Ht Hgood); fold m; rewrite Hcross;
          replace y with (k - 1) by lia; now destruct below.
      + assert (Hside : (y <? k) = (y + 1 <? k)) by lia. unfold moved. rewrite <- Hside.
        apply (lifted_column D Hmarks Ht Hgood); [easy | now apply Hsplits].
    - intros <-. unfold moved. now rewrite eqb_reflx.
  Qed.

  (** Stage 4, before it is carried back. *)
  Theorem half_lifts below :
    exists t' h, lifts_to D t' h /\ forall x y, (y <? k) = below -> t' x y = t x y.
  Proof.
    destruct (half_of_lift below) as (h & Hh & Hsame).
    exists (fun x y => fst (pair_of D (h (x - y) y))), h. split; [split; [exact Hh|]|]; intros x y.
    - now rewrite Z.add_simpl_r.
    - intros Hy. rewrite (Hsame _ _ Hy).
      destruct (lifted_cell D Hgood (x - y) y) as (_ & Hpair & _).
      unfold cells. rewrite Hpair. cbn. same_cell.
  Qed.
End Halves.
