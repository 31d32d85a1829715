(** Rows that multiply: no tiling is periodic. The argument is Kari's and Culik's.

    Give each color a value, each left/right color a class, and each class a multiplier m / d, with
    m and d positive. No tiling is periodic if:
    1. no tile's right color is in an earlier class than its left color;
    2. (m / d) top + left = bottom + right, in values, for each tile with both in one class;
    3. some weights on the primes make each m weigh more than its d;
    4. no top/bottom color has a negative value;
    5. the tiles whose top and bottom both have the value 0 do not tile the plane.
    The values are integers: the exporter multiplies a certificate's by a common denominator. *)
From Wangcert Require Import Core.Tiles Core.Forbidden Core.Chain Core.Sums Core.Torus.
From Wangcert Require Import Endings.PrimeWeights.
From Wangcert Require Endings.Empty.

Record data := Data {
  class : Z -> Z;
  multipliers : list (Z * Z);
  side_value : Z -> Z;
  line_value : Z -> Z;
  weights : list (Z * Z) }.

Section Multipliers.
  Context (T : list tile) (D : data).

  Let multiplier (k : Z) : Z * Z := nth (Z.to_nat k) (multipliers D) (0, 0).
  Let side := side_value D.
  Let line := line_value D.

  (** Hypotheses 1 to 4, of one tile. *)
  Definition multiplies (t : tile) : bool :=
    let (m, d) := multiplier (class D (left t)) in
    (0 <=? line (bottom t)) &&&
    ((class D (left t) <? class D (right t)) |||
     ((class D (left t) =? class D (right t)) &&& (0 <? m) &&& (0 <? d)
      &&& (m * line (top t) + d * side (left t) =? d * (line (bottom t) + side (right t)))
      &&& (weight (weights D) d <? weight (weights D) m))).

  Definition zeros : list tile := filter (fun t => (line (top t) =? 0) && (line (bottom t) =? 0)) T.

  (** The refuted blocks are of [zeros]. *)
  Definition check (refuted : list block) : bool :=
    every (weights D) (fun entry => is_prime (fst entry)) &&& every T multiplies
    &&& match zeros with [] => true | _ => Empty.check refuted end.

  Section Torus.
    Context {w h : Z} {f : plane} (Htorus : torus T w h f).
    Hypothesis primes : every (weights D) (fun entry => is_prime (fst entry)) = true.
    Hypothesis all_multiply : every T multiplies = true.

    Let Hf : tiling T f := proj1 Htorus.
    Let multiplies_at x y : multiplies (f x y) = true := every_in all_multiply (tiling_over Hf x y).

    (** The sum of the line under row y, over one period. *)
    Let total (y : Z) : Z := sum w (fun x => line (bottom (f x y))).

    Lemma not_negative x y : 0 <= line (bottom (f x y)).
    Proof.
      generalize (multiplies_at x y). unfold multiplies. destruct (multiplier _). rewrite both. lia.
    Qed.

    Lemma row_keeps_class x y : class D (left (f x y)) = class D (left (f 0 y)).
    Proof.
      pose proof Htorus as (_ & Hw & _ & Hperiod & _). revert x.
      apply constant_sequence, (rising_period_is_level (fun x => class D (left (f x y))) w Hw).
      - intros x. now rewrite Hperiod.
      - intros x. generalize (multiplies_at x y). unfold multiplies. destruct (multiplier _).
        rewrite (proj1 (proj2 (Hf x y))), both, either, !both. lia.
    Qed.

    (** Over one period, the left and right values cancel. *)
    Lemma row_multiplies y : exists m d,
      0 < m /\ 0 < d /\ weight (weights D) d < weight (weights D) m
      /\ m * total (y + 1) = d * total y.
    Proof.
      pose proof Htorus as (_ & Hw & _ & Hperiod & _).
      destruct (multiplier (class D (left (f 0 y)))) as [m d] eqn:Hmultiplier. exists m, d.
      assert (Htile : forall x, 0 < m /\ 0 < d /\ weight (weights D) d < weight (weights D) m
        /\ m * line (bottom (f x (y + 1))) - d * line (bottom (f x y))
           = d * side (left (f (x + 1) y)) - d * side (left (f x y))).
      { intros x. generalize (multiplies_at x y). unfold multiplies.
        destruct (Hf x y) as (_ & -> & ->).
        rewrite (row_keeps_class x), (row_keeps_class (x + 1)), Hmultiplier, both, either, !both.
        lia. }
      repeat split; try apply (Htile 0). apply Z.sub_move_0_r. unfold total.
      rewrite <- !sum_scale, <- sum_sub. erewrite sum_ext by (intros x _; apply Htile).
      rewrite (sum_telescope w (fun x => d * side (left (f x y)))), <- (Hperiod 0 y) by lia.
      apply Z.sub_diag.
    Qed.

    (** A positive sum would stay so, and lose weight with each row, but it comes back. *)
    Lemma total_is_zero y : total y = 0.
    Proof.
      pose proof Htorus as (_ & _ & Hh & _ & Hperiod).
      assert (0 <= total y) by (apply sum_nonnegative; intros; apply not_negative).
      destruct (Z.eq_dec (total y) 0) as [| Hpositive]; [easy |].
      assert (Hfalls : forall n, 0 <= n -> 0 < total (y + n)
        /\ weight (weights D) (total (y + n)) + n <= weight (weights D) (total y)).
      { apply natlike_ind; [rewrite Z.add_0_r; lia |]. intros n _ [Hn IH].
        unfold Z.succ. rewrite Z.add_assoc.
        destruct (row_multiplies (y + n)) as (m & d & Hm & Hd & Hheavier & Hrow).
        assert (Hnext : 0 < total (y + n + 1)) by (clear - Hm Hd Hn Hrow; nia).
        apply (f_equal (weight (weights D))) in Hrow.
        rewrite !weight_product in Hrow by easy. lia. }
      specialize (Hfalls h). replace (total (y + h)) with (total y) in Hfalls; [lia |].
      apply sum_ext. intros x _. now rewrite Hperiod.
    Qed.

    Lemma torus_of_zeros : tiling zeros f.
    Proof.
      pose proof Htorus as (_ & Hw & _ & Hperiod & _).
      assert (Hzero : forall x y, line (bottom (f x y)) = 0).
      { intros x y. apply Z.le_antisymm; [| apply not_negative].
        rewrite <- (total_is_zero y), <- (periodic_mod (fun x => f x y) w Hw) by auto.
        apply (term_le_sum w (fun x => line (bottom (f x y)))); [| now apply Z.mod_pos_bound].
        intros. apply not_negative. }
      intros x y. destruct (Hf x y) as (Hin & Hright & Htop). split; [| easy].
      apply filter_In. now rewrite Htop, !Hzero.
    Qed.
  End Torus.

  Theorem sound refuted :
    Forall (forbidden zeros) refuted -> check refuted = true -> no_periodic_tiling T.
  Proof.
    intros Hrefuted [[Hprimes Htiles]%both Hnone]%both. refine (no_torus T _).
    intros w h f Htorus. pose proof (torus_of_zeros Htorus Hprimes Htiles) as Hzeros.
    destruct zeros; [now destruct (Hzeros 0 0) | exact (Empty.sound _ _ Hrefuted Hnone f Hzeros)].
  Qed.
End Multipliers.
