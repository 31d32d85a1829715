(** If a tile set has a periodic tiling, whatever the period, it has one with a horizontal period,
    and even a torus: a tiling with both a horizontal and a vertical period. *)
From Coq Require Import Classical.
From Wangcert.Core Require Import Tiles Cuts.

(** * The pigeonhole principle *)

Lemma repeats {A} (s : nat -> A) (values : list A) :
  (forall n, In (s n) values) -> exists m n, (m < n)%nat /\ s m = s n.
Proof.
  intros Hvalues. apply NNPP. intros Hnone.
  assert (Hdistinct : forall count first, NoDup (map s (seq first count))).
  { induction count as [| count IH]; intros first; constructor; [| apply IH].
    intros (n & Hsame & Hn%in_seq)%in_map_iff. apply Hnone. exists first, n. split; [lia | easy]. }
  pose proof (NoDup_incl_length (l' := values) (Hdistinct (S (length values)) O)) as Hfewer.
  assert (Hlength : forall count first, length (map s (seq first count)) = count)
    by (induction count; intros first; cbn; auto).
  rewrite Hlength in Hfewer. apply (Nat.nle_succ_diag_l (length values)), Hfewer.
  intros a (n & <- & _)%in_map_iff. apply Hvalues.
Qed.

Fixpoint words {A} (letters : list A) (n : nat) : list (list A) :=
  match n with O => [[]] | S n => flat_map (fun a => map (cons a) (words letters n)) letters end.

Lemma in_words {A B} (letters : list A) (f : B -> A) l :
  (forall b, In (f b) letters) -> In (map f l) (words letters (length l)).
Proof.
  intros Hf. induction l as [| b l IH]; [now left |].
  apply in_flat_map. exists (f b). split; [apply Hf | exact (in_map (cons (f b)) _ _ IH)].
Qed.

(** * A horizontal period *)

Lemma period_multiple {f a b} n : has_period f a b -> has_period f (n * a) (n * b).
Proof.
  intros Hperiod x y. induction n as [| n IH | n IH] using Z.peano_ind.
  - f_equal; ring.
  - rewrite <- IH, <- (Hperiod (x + n * a)). f_equal; lia.
  - rewrite <- IH, <- Hperiod. f_equal; lia.
Qed.

Section Periods.
  Context (T : list tile) (f : plane) (Hf : tiling T f).

  (** Some window of rows 0 to h - 1, and of radius r, comes back further than r to the right. *)
  Lemma window_repeats r h : 0 <= r ->
    exists x k, r < k /\ forall d y, - r <= d <= r -> 0 <= y < h -> f (x + d + k) y = f (x + d) y.
  Proof.
    intros Hr. set (offsets := list_prod (range (2 * r + 1)) (range h)).
    destruct (repeats (fun n => map (fun '(d, y) => f (Z.of_nat n * (r + 1) + d - r) y) offsets)
      (words T (length offsets))) as (m & n & Hmn & Hsame).
    - intros n. apply in_words. intros [d y]. apply Hf.
    - exists (Z.of_nat m * (r + 1)), ((Z.of_nat n - Z.of_nat m) * (r + 1)). split; [nia |].
      intros d y Hd Hy.
      assert (Hin : In (d + r, y) offsets) by (apply in_prod; apply in_range; lia).
      apply (ext_in_map Hsame) in Hin. etransitivity; [| etransitivity; [symmetry; exact Hin |]].
      all: same_cell.
  Qed.

  (** Let a seam cross each row y at [seam y], moving by at most r from row to row. If the tiles
      within r of it come back k further on, what lies between the two can be repeated. *)
  Section Seam.
    Context (seam : Z -> Z) (r k : Z) (Hk : r < k).
    Hypothesis seam_moves : forall y, - r <= seam (y + 1) - seam y <= r.
    Hypothesis comes_back : forall x y, seam y - r <= x <= seam y + r -> f (x + k) y = f x y.

    Definition folded (x y : Z) : Z := seam y + (x - seam y) mod k.
    Definition repeated : plane := fun x y => f (folded x y) y.

    (** Up to r beyond the two seams, the repeated tiling is f. *)
    Lemma repeated_near x x' y n :
      x = x' + n * k -> seam y - r <= x' <= seam y + k + r -> repeated x y = f x' y.
    Proof.
      intros -> Hnear. pose proof (seam_moves y). unfold repeated, folded.
      assert (Hmod : forall m, 0 <= x' - seam y - m * k < k ->
        seam y + (x' + n * k - seam y) mod k = x' - m * k).
      { intros m Hm. rewrite <- (Z.mod_unique_pos _ k (n + m) _ Hm); ring. }
      destruct (Z.lt_ge_cases x' (seam y)); [| destruct (Z.lt_ge_cases x' (seam y + k))].
      - rewrite (Hmod (-1)), <- (comes_back x') by lia. f_equal. lia.
      - rewrite (Hmod 0) by lia. f_equal. lia.
      - rewrite (Hmod 1), <- comes_back by lia. f_equal. lia.
    Qed.

    Lemma folded_spec x y : exists n, x = folded x y + n * k /\ seam y <= folded x y < seam y + k.
    Proof.
      pose proof (seam_moves y). exists ((x - seam y) / k). unfold folded.
      pose proof (Z.div_mod (x - seam y) k). pose proof (Z.mod_pos_bound (x - seam y) k). lia.
    Qed.

    Lemma repeated_tiling : tiling T repeated.
    Proof.
      intros x y. destruct (folded_spec x y) as (n & Hx & Hbetween). pose proof (seam_moves y).
      rewrite (repeated_near (x + 1) (folded x y + 1) y n) by lia.
      rewrite (repeated_near x (folded x y) (y + 1) n) by lia. apply Hf.
    Qed.

    Lemma repeated_period x y : repeated (x + k) y = repeated x y.
    Proof.
      destruct (folded_spec x y) as (n & Hx & Hbetween). pose proof (seam_moves y).
      apply (repeated_near _ _ _ (n + 1)); lia.
    Qed.
  End Seam.

  Definition has_horizontal_period : Prop :=
    exists g k, tiling T g /\ 0 < k /\ forall x y, g (x + k) y = g x y.

  (** With a period (a, b) and b > 0, the seam is a staircase that moves by a every b rows. *)
  Lemma from_rising_period a b :
    0 < b -> (forall x y, f (x + a) (y + b) = f x y) -> has_horizontal_period.
  Proof.
    intros Hb Hperiod.
    pose proof (fun n => period_multiple n Hperiod) as Hmultiple.
    destruct (window_repeats (Z.abs a) b (Z.abs_nonneg a)) as (x0 & k & Hk & Hwindow).
    set (seam y := x0 + y / b * a).
    assert (Hmoves : forall y, - Z.abs a <= seam (y + 1) - seam y <= Z.abs a).
    { intros y. unfold seam. pose proof (Z.div_le_mono y (y + 1) b Hb).
      pose proof (Z.div_le_mono (y + 1) (y + 1 * b) b Hb) as Hnext.
      rewrite Z.div_add in Hnext by lia.
      assert ((y + 1) / b = y / b \/ (y + 1) / b = y / b + 1) as [-> | ->]; lia. }
    assert (Hback : forall x y, seam y - Z.abs a <= x <= seam y + Z.abs a -> f (x + k) y = f x y).
    { intros x y Hx. pose proof (Z.div_mod y b) as Hy.
      specialize (Hwindow (x - seam y) (y mod b) ltac:(lia) (Z.mod_pos_bound y b Hb)).
      rewrite <- (Hmultiple (y / b)), <- (Hmultiple (y / b) (x0 + (x - seam y))) in Hwindow.
      replace (y mod b + y / b * b) with y in Hwindow by lia.
      replace (x0 + (x - seam y) + y / b * a) with x in Hwindow by (unfold seam; lia).
      rewrite <- Hwindow. f_equal. unfold seam. lia. }
    exists (repeated seam k), k. split; [now apply (repeated_tiling _ (Z.abs a)) |].
    split; [lia | now apply (repeated_period _ (Z.abs a))].
  Qed.

  Theorem horizontal_period : periodic f -> has_horizontal_period.
  Proof.
    intros (a & b & Hnonzero & Hperiod).
    assert (Hopposite : forall x y, f (x + - a) (y + - b) = f x y).
    { intros x y. rewrite <- Hperiod. f_equal; ring. }
    destruct (Z.lt_total b 0) as [Hb | [-> | Hb]].
    - apply (from_rising_period (- a) (- b)); [lia | exact Hopposite].
    - assert (a <> 0) by congruence. exists f, (Z.abs a). split; [exact Hf |]. split; [lia |].
      intros x y. rewrite <- (Z.add_0_r y) at 1.
      destruct (Z.abs_eq_or_opp a) as [-> | ->]; [apply Hperiod | apply Hopposite].
    - now apply (from_rising_period a b).
  Qed.
End Periods.

(** * Tori *)

Definition torus (T : list tile) (w h : Z) (f : plane) : Prop :=
  tiling T f /\ 0 < w /\ 0 < h
  /\ (forall x y, f (x + w) y = f x y) /\ (forall x y, f x (y + h) = f x y).

Lemma periodic_mod {A} (u : Z -> A) k :
  0 < k -> (forall i, u (i + k) = u i) -> forall i, u (i mod k) = u i.
Proof.
  intros Hk Hperiod i. rewrite (Z.div_mod i k) at 2 by lia. generalize (i / k) (i mod k).
  intros n r. revert n. apply two_way_induction; [f_equal; lia | |]; intros n ->.
  - rewrite <- Hperiod. f_equal; lia.
  - rewrite <- (Hperiod (k * n + r)). f_equal; lia.
Qed.

Lemma rising_period_is_level (u : Z -> Z) k :
  0 < k -> (forall i, u (i + k) = u i) -> (forall i, u i <= u (i + 1)) -> forall i, u (i + 1) = u i.
Proof.
  intros Hk Hperiod Hrises i. pose proof (Hrises i). pose proof (Hperiod i).
  pose proof (steps_at_least u 0 (i + 1) (i + k)) as Hlater. lapply Hlater; [lia |].
  intros j. specialize (Hrises j). lia.
Qed.

(** If row m comes back h rows higher, the rows between the two can be repeated. *)
Lemma repeated_rows {T f} m h :
  tiling T f -> 0 < h -> (forall x, f x (m + h) = f x m) -> tiling T (fun x y => f x (m + y mod h)).
Proof.
  intros Hf Hh Hback x y. repeat split; try apply Hf.
  pose proof (Z.mod_pos_bound y h Hh). rewrite <- (Z.add_mod_idemp_l y 1) by lia.
  destruct (Z.eq_dec (y mod h + 1) h) as [Hlast | Hinside].
  - rewrite Hlast, Z.mod_same, Z.add_0_r, <- Hback by lia.
    replace (m + h) with (m + y mod h + 1) by lia. apply Hf.
  - rewrite (Z.mod_small (y mod h + 1)), Z.add_assoc by lia. apply Hf.
Qed.

Theorem periodic_torus {T f} : tiling T f -> periodic f -> exists w h g, torus T w h g.
Proof.
  intros Hf Hperiodic. destruct (horizontal_period T f Hf Hperiodic) as (g & w & Hg & Hw & Hperiod).
  destruct (repeats (fun n => map (fun x => g x (Z.of_nat n)) (range w))
    (words T (length (range w)))) as (m & n & Hmn & Hsame).
  { intros n. apply in_words. intros x. apply Hg. }
  set (h := Z.of_nat n - Z.of_nat m). exists w, h, (fun x y => g x (Z.of_nat m + y mod h)).
  split; [apply repeated_rows; [exact Hg | lia |] | repeat split; try lia].
  - intros x. replace (Z.of_nat m + h) with (Z.of_nat n) by lia.
    pose proof (fun y => periodic_mod (fun x => g x y) w Hw (fun x => Hperiod x y) x) as Hmod.
    cbv beta in Hmod. rewrite <- !Hmod. symmetry.
    apply (ext_in_map Hsame), in_range, Z.mod_pos_bound, Hw.
  - intros x y. apply Hperiod.
  - intros x y. rewrite <- (Z.mul_1_l h) at 1. now rewrite Z.mod_add by lia.
Qed.

Lemma torus_periodic {T w h f} : torus T w h f -> periodic f.
Proof.
  intros (_ & Hw & _ & Hperiod & _). apply periodic_iff. exists w, 0. split; [lia |].
  intros x y. rewrite Z.add_0_r. apply Hperiod.
Qed.

Corollary no_torus T : (forall w h f, ~ torus T w h f) -> forall f, tiling T f -> ~ periodic f.
Proof.
  intros Hnone f Hf Hperiodic. destruct (periodic_torus Hf Hperiodic) as (w & h & g & Hg).
  exact (Hnone w h g Hg).
Qed.
