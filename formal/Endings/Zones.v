(** Lines that spell numbers: a tiling exists. The construction is Kari's.

    A zone is an interval [low, high) with a multiplier m / d, a top/bottom color for each digit and
    a left/right color for each carry. The line of a number x has the digit
    floor((k + 1) x) - floor(k x) at each integer k. Suppose that the multiplier takes each x of a
    zone into a zone, and that the set has the tiles of the row between the two lines. Then rows fit
    below one another for ever, and the tiles tile the plane. *)
From Coq Require Import QArith Qround Lqa.
From Wangcert Require Import Core.Tiles Lines.Bands.

Record zone := Zone {
  low : Q; high : Q; multiplier : Q; digit_color : Z -> Z; carry_color : Z -> Z }.

Section Zones.
  Context (T : list tile) (zones : list zone).

  Section Row.
    Context (z below : zone).
    Let m := Qnum (multiplier z).
    Let d := QDen (multiplier z).

    (** The tile of cell k under the line of x, for i = floor(m k x) and j = floor(m (k + 1) x). *)
    Definition demanded (i j : Z) : tile :=
      Tile (carry_color z (j mod d - j mod m)) (digit_color z (j / m - i / m))
           (carry_color z (i mod d - i mod m)) (digit_color below (j / d - i / d)).

    (** Are the tiles there for all x whose product with the multiplier is between a and b? *)
    Definition has_tiles (a b : Q) : bool :=
      let least := Qfloor (inject_Z d * a) in
      let steps := range (Qceiling (inject_Z d * b) - least + 1) in
      every (range (m * d)) (fun i => every steps (fun n => member (demanded i (i + least + n)) T)).

    Definition floor_at (x : Q) (k : Z) : Z := k * Qnum x / QDen x.
    Definition line_of (y : zone) (x : Q) : line :=
      fun k => digit_color y (floor_at x (k + 1) - floor_at x k).

    Hypothesis positive_multiplier : 0 < m.

    Lemma demanded_repeats i j n : demanded (i + n * (m * d)) (j + n * (m * d)) = demanded i j.
    Proof.
      assert (Hd : forall k, (k + n * (m * d)) / d = k / d + n * m
                             /\ (k + n * (m * d)) mod d = k mod d).
      { intros k. now rewrite Z.mul_assoc, Z.div_add, Z.mod_add. }
      assert (Hm : forall k, (k + n * (m * d)) / m = k / m + n * d
                             /\ (k + n * (m * d)) mod m = k mod m).
      { intros k. now rewrite (Z.mul_comm m), Z.mul_assoc, Z.div_add, Z.mod_add by lia. }
      unfold demanded. destruct (Hd i) as [-> ->], (Hd j) as [-> ->].
      destruct (Hm i) as [-> ->], (Hm j) as [-> ->]. f_equal; f_equal; lia.
    Qed.

    (** The steps of floor(k x) lie between any two integers around x. *)
    Lemma step_between x k least most :
      (inject_Z least <= x <= inject_Z most)%Q ->
      least <= floor_at x (k + 1) - floor_at x k <= most.
    Proof.
      unfold Qle, floor_at. cbn [inject_Z Qnum Qden]. intros [Hleast Hmost].
      pose proof (Z.div_le_mono (k * Qnum x + least * QDen x) ((k + 1) * Qnum x) (QDen x)) as Hlow.
      pose proof (Z.div_le_mono ((k + 1) * Qnum x) (k * Qnum x + most * QDen x) (QDen x)) as Hhigh.
      rewrite Z.div_add in Hlow, Hhigh by easy. lia.
    Qed.

    Lemma row_of x a b :
      has_tiles a b = true -> (a <= multiplier z * x <= b)%Q ->
      row T (line_of below (multiplier z * x)) (line_of z x).
    Proof.
      intros Htiles [Ha Hb]. set (i := floor_at (inject_Z d * (multiplier z * x))).
      assert (Hi : forall k, i k = k * Qnum x * m / QDen x).
      { intros k. rewrite <- (Z.div_mul_cancel_l _ (QDen x) d) by easy.
        unfold i, floor_at. cbn [Qmult inject_Z Qnum Qden]. fold m. f_equal; lia. }
      assert (Htop : forall k, i k / m = floor_at x k).
      { intros k. rewrite Hi, Z.div_div by lia. apply Z.div_mul_cancel_r; lia. }
      assert (Hbottom : forall k, i k / d = floor_at (multiplier z * x) k).
      { intros k. rewrite Hi, Z.div_div by lia. unfold floor_at. cbn [Qmult Qnum Qden]. fold m.
        f_equal; lia. }
      exists (fun k => demanded (i k) (i (k + 1))). intros k. unfold line_of.
      rewrite <- !Htop, <- !Hbottom. split; [| easy].
      set (least := Qfloor (inject_Z d * a)) in *. set (most := Qceiling (inject_Z d * b)).
      assert (Hstep : least <= i (k + 1) - i k <= most).
      { apply step_between. split.
        - apply (Qle_trans _ _ _ (Qfloor_le _)). now apply Qmult_le_l.
        - refine (Qle_trans _ _ _ _ (Qle_ceiling _)). now apply Qmult_le_l. }
      assert (Hmd : 0 < m * d) by lia. pose proof (Z.div_mod (i k) (m * d)) as Hdiv.
      pose proof (every_range _ Htiles (Z.mod_pos_bound (i k) _ Hmd)) as Hsteps.
      apply (every_range (i (k + 1) - i k - least)) in Hsteps; [| fold least most; lia].
      apply member_spec in Hsteps. fold least in Hsteps.
      rewrite <- (demanded_repeats _ _ (i k / (m * d))) in Hsteps.
      refine (eq_ind _ (fun t => In t T) Hsteps _ _). f_equal; lia.
    Qed.
  End Row.

  (** The products of the zone z, from a on, lie in these zones, which are in increasing order. *)
  Fixpoint lands (z : zone) (a : Q) (belows : list zone) : bool :=
    let last := (multiplier z * high z)%Q in
    Qle_bool last a |||
    match belows with
    | [] => false
    | below :: rest =>
      if Qle_bool (high below) a then lands z a rest
      else Qle_bool (low below) a
           &&& has_tiles z below a (if Qle_bool last (high below) then last else high below)
           &&& lands z (high below) rest
    end.

  Definition check : bool :=
    some zones (fun z => negb (Qle_bool (high z) (low z)))
    &&& every zones (fun z => (0 <? Qnum (multiplier z)) &&& lands z (multiplier z * low z) zones).

  Definition inside (z : zone) (x : Q) : Prop := (low z <= x < high z)%Q.

  Lemma lands_sound z x belows : 0 < Qnum (multiplier z) -> forall a,
    lands z a belows = true -> (a <= multiplier z * x < multiplier z * high z)%Q ->
    exists below, In below belows /\ inside below (multiplier z * x)
                  /\ row T (line_of below (multiplier z * x)) (line_of z x).
  Proof.
    intros Hm. pose proof (fun below => row_of z below Hm x) as Hrow. revert Hrow.
    generalize (multiplier z * x)%Q. intros y Hrow.
    induction belows as [| below rest IH]; intros a [Hpast%Qle_bool_iff | Hlands]%either Hy;
      try discriminate; try (exfalso; lra).
    assert (Hlater : forall b, lands z b rest = true -> (b <= y)%Q ->
      exists other, In other (below :: rest) /\ inside other y
                    /\ row T (line_of other y) (line_of z x)).
    { intros b Hb Hle. destruct (IH b Hb) as (other & Hin & Hother); [easy |].
      exists other. split; [now right | exact Hother]. }
    destruct (Qle_bool (high below) a); [now apply (Hlater a) |].
    apply both in Hlands as [[Hlow%Qle_bool_iff Htiles]%both Hrest].
    destruct (Qlt_le_dec y (high below)) as [Hhere | Hbeyond]; [| now apply (Hlater (high below))].
    exists below. split; [now left |]. split; [unfold inside; lra |].
    apply (Hrow below _ _ Htiles). destruct (Qle_bool _ (high below)); lra.
  Qed.

  Theorem sound : check = true -> exists f, tiling T f.
  Proof.
    intros [(first & Hfirst & Hnonempty)%some_spec Hzones]%both.
    assert (Hbands : forall n z x, In z zones -> inside z x -> exists l, band T n l (line_of z x)).
    { induction n as [| n IH]; intros z x Hz [Hlow Hhigh]; [now exists (line_of z x) |].
      apply (every_in Hzones), both in Hz as [Hm%Z.ltb_lt Hlands].
      assert (Hq : (0 < multiplier z)%Q) by (unfold Qlt; cbn; lia).
      destruct (lands_sound z x zones Hm _ Hlands) as (below & Hbelow & Hinside & Hrow).
      { split; [now apply Qmult_le_l | now apply Qmult_lt_l]. }
      destruct (IH _ _ Hbelow Hinside) as [l Hl]. exists l. eexists. eauto. }
    apply tall_bands_tile. intros n.
    destruct (Hbands n first (low first) Hfirst) as [l Hl]; [| eauto].
    split; [apply Qle_refl |]. apply Qnot_le_lt. intros Hempty%Qle_bool_iff.
    now rewrite Hempty in Hnonempty.
  Qed.
End Zones.
