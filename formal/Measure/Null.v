(** If each tiling is two halves that have only blocks of g, then every invariant measure is 0 on
    each block that g lacks. Of m copies of such a block along a diagonal, a tiling has one at most,
    since it must cross the line. So m times its number is at most 1. *)
From Coq Require Import ClassicalEpsilon.
From Wangcert Require Import Core.Tiles Core.Blocks Core.Compactness Marks.Carry Paper.
From Wangcert Require Import Measure.Sums Measure.Extensions.
Open Scope Z_scope.

Lemma part_of_part {a b c x y x' y'} : part a b x y -> part b c x' y' -> part a c (x' + x) (y' + y).
Proof.
  intros Hab Hbc. unfold part in *. repeat split; try lia. now apply (sits_part Hab).
Qed.

Section Null.
  Context {T : list tile} {mu : block -> R}.
  Hypotheses (Hdistinct : NoDup T) (Hmu : invariant T mu).

  (** * A block whose number is not 0 sits in a tiling *)

  Let possible (b : block) : Prop := nonempty b /\ mu b <> 0%R.

  Lemma possible_extension s {b} : possible b -> exists c, possible (extended s b c).
  Proof.
    intros [Hb Hnonzero]. rewrite (additive _ _ Hmu s b Hb) in Hnonzero.
    apply sum_nonzero in Hnonzero as (e & (c & <- & _)%in_map_iff & He).
    exists c. split; [now apply extended_nonempty | exact He].
  Qed.

  Lemma possible_margin {b} : possible b -> forall n, let r := Z.of_nat n in exists e,
    possible e /\ part b e r r /\ width e = width b + 2 * r /\ height e = height b + 2 * r.
  Proof.
    intros Hb. induction n as [|n (e & He & Hpart & Hsize)].
    - exists b. split; [exact Hb|]. now repeat split; lia.
    - destruct (possible_extension East He) as (c1 & H1), (possible_extension West H1) as (c2 & H2),
        (possible_extension North H2) as (c3 & H3), (possible_extension South H3) as (c4 & H4).
      eexists. split; [exact H4|]. split; [|cbn [extended width height]; lia].
      apply part_of_part with (2 := extended_part East _ c1) in Hpart.
      apply part_of_part with (2 := extended_part West _ c2) in Hpart.
      apply part_of_part with (2 := extended_part North _ c3) in Hpart.
      apply part_of_part with (2 := extended_part South _ c4) in Hpart.
      now rewrite Nat2Z.inj_succ, <- Z.add_1_l.
  Qed.

  Lemma possible_sits b : possible b -> exists f, tiling T f /\ sits b f 0 0.
  Proof.
    intros Hb. destruct (choice _ (fun n => possible_margin Hb (S n))) as (around & Haround).
    set (u n := shifted (Z.of_nat (S n)) (Z.of_nat (S n)) (cell (around n))).
    assert (Hvalid : forall n, valid_block T (around n)).
    { intros n. destruct (Haround n) as [[Hnonempty Hnonzero] _]. apply NNPP.
      now intros ?%(null_unless_valid _ _ Hmu). }
    assert (Hnear : forall x y n, (Z.abs_nat x + Z.abs_nat y <= n)%nat ->
      In (u n x y) T /\ right (u n x y) = left (u n (x + 1) y)
      /\ top (u n x y) = bottom (u n x (y + 1))).
    { intros x y n Hn. destruct (Haround n) as (_ & _ & ? & ?), Hb as [[? ?] _].
      unfold u, shifted. rewrite !Z.add_assoc. repeat split; apply Hvalid; lia. }
    destruct (limit_point T u) as (f & Hlimit); [intros x y; eexists; apply Hnear|].
    exists f. split; intros x y.
    - destruct (Hlimit (S (cell_number x y + cell_number (x + 1) y + cell_number x (y + 1)))
                       (Z.abs_nat x + Z.abs_nat y)%nat) as (n & Hn%Hnear & Hsame).
      now rewrite <- !Hsame by lia.
    - destruct (Hlimit (S (cell_number x y)) O) as (n & _ & Hsame). cbn [Z.add].
      rewrite <- Hsame by lia. apply Haround.
  Qed.

  (** * Inside a rectangle, mu is a weighted sum of tilings *)

  Let tiling_with (b : block) : plane :=
    epsilon (inhabits (cell b)) (fun f => tiling T f /\ sits b f 0 0).

  Section Rectangle.
    Variables (w : Z) (n : nat).
    Hypotheses (Hw : 0 < w) (Hn : 0 < Z.of_nat n).

    Definition expected (F : plane -> R) : R :=
      sum_over (all_blocks T w n) (fun e => mu e * F (tiling_with e))%R.

    Lemma weight_cases {e} : In e (all_blocks T w n) ->
      mu e = 0%R \/ (0 < mu e)%R /\ tiling T (tiling_with e) /\ sits e (tiling_with e) 0 0.
    Proof.
      intros Hsize%all_blocks_size. assert (He : nonempty e) by (split; lia).
      destruct (not_negative _ _ Hmu e He) as [Hpositive|]; [right | now left].
      split; [exact Hpositive|]. apply epsilon_spec, possible_sits. split; [exact He | lra].
    Qed.

    Lemma expected_le F G :
      (forall f, tiling T f -> F f <= G f)%R -> (expected F <= expected G)%R.
    Proof.
      intros Hle. apply sum_le. intros e [-> | (? & Hf%Hle & _)]%weight_cases; nra.
    Qed.

    Lemma expected_sum {A} (l : list A) F G :
      (forall f, tiling T f -> sum_over l (fun a => F a f) = G f) ->
      sum_over l (fun a => expected (F a)) = expected G.
    Proof.
      intros Hsum. unfold expected. rewrite sum_swap. apply sum_ext. intros e He. rewrite sum_scale.
      destruct (weight_cases He) as [-> | (_ & ->%Hsum & _)]; lra.
    Qed.

    Lemma expected_whole b : width b = w -> height b = Z.of_nat n ->
      mu b = expected (fun f => indicator (sits b f 0 0)).
    Proof.
      intros Hwidth Hheight. assert (Hb : nonempty b) by (split; lia).
      assert (Hsame : forall e f, In e (all_blocks T w n) ->
                sits b f 0 0 -> sits e f 0 0 -> mu b = mu e /\ same b e).
      { intros e f Hsize%all_blocks_size Hbf Hef. enough (same b e) by eauto using same_number.
        repeat split; try lia. intros i j Hi Hj. rewrite <- Hbf, <- Hef by lia. easy. }
      destruct (Req_dec (mu b) 0) as [Hzero | Hnonzero].
      - rewrite Hzero. symmetry. apply sum_zero. intros e He.
        destruct (weight_cases He) as [-> | (Hpositive & _ & Hef)]; [lra|].
        rewrite indicator_false; [lra|]. intros [? _]%(Hsame e); [lra | easy..].
      - destruct (possible_sits b (conj Hb Hnonzero)) as (g & Hg%tiling_over & Hbg).
        rewrite <- (Rmult_1_r (mu b)), <- (one_block Hdistinct w n g 0 0 Hg), <- sum_scale by lia.
        apply sum_ext. intros e He. destruct (classic (sits e g 0 0)) as [Heg | Heg].
        + destruct (Hsame e g He Hbg Heg) as [Hequal Hcells].
          destruct (weight_cases He) as [| (_ & _ & Hef%(same_sits _ _ _ Hcells))]; [lra|].
          now rewrite Hequal, !indicator_true.
        + rewrite (indicator_false _ Heg).
          destruct (weight_cases He) as [-> | (_ & _ & Hef)]; [lra|].
          rewrite indicator_false; [lra|]. intros [_ Hcells]%(Hsame e); try assumption.
          now apply Heg, (same_sits _ _ _ Hcells).
    Qed.

    (** The number of a block is the chance that it sits at any one place. *)
    Lemma expected_block b x y :
      nonempty b -> 0 <= x -> x + width b <= w -> 0 <= y -> y + height b <= Z.of_nat n ->
      mu b = expected (fun f => indicator (sits b f x y)).
    Proof.
      remember (Z.to_nat (w - width b + (Z.of_nat n - height b))) as margin eqn:Hmargin.
      revert b x y Hmargin. induction margin as [|margin IH]; intros b x y Hmargin Hb ? ? ? ?.
      - replace x with 0 by lia. replace y with 0 by lia. apply expected_whole; lia.
      - assert (exists s, match s with
                          | East => x + width b < w | West => 0 < x
                          | North => y + height b < Z.of_nat n | South => 0 < y end) as (s & Hroom).
        { apply NNPP. intros Hnone. pose proof (not_ex_all_not _ _ Hnone) as Hno.
          generalize (Hno East) (Hno West) (Hno North) (Hno South). lia. }
        rewrite (additive _ _ Hmu s b Hb), <- (expected_sum (extensions T s b)
          (fun e f => indicator (sits e f (x - offset_x s) (y - offset_y s)))).
        + apply sum_ext. intros e (c & <- & _)%in_map_iff.
          apply IH; [| now apply extended_nonempty | ..]; destruct s; cbn; lia.
        + intros f Hf%tiling_over. destruct Hb. apply one_extension; assumption || lia.
    Qed.

    Lemma expected_one : expected (fun _ => 1%R) = 1%R.
    Proof.
      rewrite <- (expected_sum T (fun t f => indicator (sits (single t) f 0 0)))
        by auto using one_tile, tiling_over.
      rewrite <- (singles_add_up _ _ Hmu). apply sum_ext. intros t _.
      symmetry. apply expected_block; cbn; easy || lia.
    Qed.
  End Rectangle.

  (** * Counting copies *)

  Theorem foreign_block_is_null g b :
    (forall f, tiling T f -> exists d k, halves_in d k f g) -> ~ occurs b g -> mu b = 0%R.
  Proof.
    intros Hhalves Hforeign.
    assert (Hb : nonempty b).
    { apply NNPP. intros Hempty. apply Hforeign. exists 0, 0. intros i j Hi Hj.
      destruct Hempty. split; lia. }
    destruct (not_negative _ _ Hmu b Hb) as [Hpositive|]; [exfalso | easy].
    destruct (archimedean (mu b) 1 Hpositive) as (m & Hm). apply (Rlt_not_le _ _ Hm).
    pose proof Hb as [Hwidth Hheight].
    set (w := Z.of_nat (S m) * width b). set (n := Z.to_nat (Z.of_nat (S m) * height b)).
    assert (Hw : 0 < w) by nia. assert (Hn : 0 < Z.of_nat n) by nia.
    set (copy j f := sits b f (Z.of_nat j * width b) (Z.of_nat j * height b)).
    rewrite <- (seq_length m 0), <- sum_constant, <- (expected_one w n Hw Hn).
    erewrite sum_ext, (expected_sum w n Hw Hn (seq 0 m) (fun j f => indicator (copy j f)));
      [| reflexivity | intros j Hj%in_seq; apply expected_block; assumption || nia].
    apply expected_le; try assumption. intros f (d & k & Hk)%Hhalves.
    apply at_most_one; [apply seq_NoDup|]. intros i j Hi Hj.
    generalize (fun side => Hforeign (Hk _ _ _ Hi side)) (fun side => Hforeign (Hk _ _ _ Hj side)).
    clear - Hwidth Hheight. destruct d; cbn; nia.
  Qed.
End Null.
