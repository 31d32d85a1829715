(** Paper.v defines [expanding] by lower left tiles, to spare the reader the powers of a
    substitution. Here is the proof that this says the same as the usual definition. *)
From Wangcert Require Import Core.Tiles Core.Cuts Core.Blocks Core.Substitution Paper.

(** The length of n pieces, each of at least one cell. *)
Lemma total_length sizes n :
  (forall i, 0 < sizes i) -> 0 < n ->
  0 < cuts sizes n /\ (1 < cuts sizes n <-> 1 < n \/ 1 < sizes 0).
Proof.
  intros Hpositive Hn. pose proof (increasing_le (0 + 1) n (cuts_increasing _ Hpositive)) as Hlong.
  pose proof (Hpositive 0). pose proof (cuts_step sizes 0) as Hfirst.
  change (cuts sizes 0) with 0 in Hfirst. destruct (Z.eq_dec n (0 + 1)) as [-> | ?]; lia.
Qed.

Section Powers.
  Variables (s : tile -> block) (T : list tile).
  Hypothesis Hinto : forall a, In a T -> nonempty (s a) /\ In (cell (s a) 0 0) T.

  Let power n a := Nat.iter n (expand s) (single a).
  Let corner n a := Nat.iter n (fun t => cell (s t) 0 0) a.
  Let grown (extent : block -> Z) n a := exists k, (k < n)%nat /\ 1 < extent (s (corner k a)).

  Lemma grown_next extent n a :
    grown extent (S n) a <-> grown extent n a \/ 1 < extent (s (corner n a)).
  Proof.
    split.
    - intros (k & Hk & Hlarge). destruct (Nat.eq_dec k n) as [-> | ?]; [now right|].
      left. exists k. split; [lia | exact Hlarge].
    - intros [(k & Hk & Hlarge) | Hlarge]; [exists k | exists n]; (split; [lia | exact Hlarge]).
  Qed.

  Lemma power_shape a n :
    In a T ->
    nonempty (power n a) /\ cell (power n a) 0 0 = corner n a /\ In (corner n a) T
    /\ (1 < width (power n a) <-> grown width n a) /\ (1 < height (power n a) <-> grown height n a).
  Proof.
    intros Ha. induction n as [|n ([Hwide Hhigh] & Hcorner & Hin & Hwidth & Hheight)].
    - repeat split; try easy; now intros (k & ? & _).
    - change (power (S n) a) with (expand s (power n a)). set (b := power n a) in *.
      rewrite !grown_next, <- Hwidth, <- Hheight. destruct (Hinto _ Hin) as [[? ?] Hnext].
      destruct (total_length _ _ (widths_positive s (cell b)) Hwide) as [? Hwider].
      destruct (total_length _ _ (heights_positive s (cell b)) Hhigh) as [? Hhigher].
      unfold widths at 2 in Hwider. unfold heights at 2 in Hhigher. rewrite Hcorner in *.
      split; [now split | split; [|split; [exact Hnext | cbn [expand width height]; lia]]].
      change (cell (s (cell b 0 0)) 0 0 = corner (S n) a). now rewrite Hcorner.
  Qed.

  Theorem expanding_by_powers :
    expanding s T
    <-> exists n, forall a, In a T -> 2 <= width (power n a) /\ 2 <= height (power n a).
  Proof.
    split.
    - intros Hexpanding.
      assert (exists n, forall m a, (n <= m)%nat -> In a T -> grown width m a /\ grown height m a)
        as (n & Hn).
      { clear Hinto. induction T as [|b rest IH]; [now exists O|].
        destruct IH as (n & Hn); [intros a Ha; apply Hexpanding; now right|].
        destruct (Hexpanding b) as [(k & Hk) (l & Hl)]; [now left|].
        exists (S (n + k + l)). intros m a Hm [<- | Ha]; [|apply Hn; [lia | exact Ha]].
        split; [exists k | exists l]; (split; [lia | assumption]). }
      exists n. intros a Ha. destruct (power_shape a n Ha) as (_ & _ & _ & Hwidth & Hheight).
      specialize (Hn n a (le_n _) Ha). rewrite <- Hwidth, <- Hheight in Hn. lia.
    - intros (n & Hn) a Ha. destruct (power_shape a n Ha) as (_ & _ & _ & Hwidth & Hheight).
      destruct (Hn a Ha), (proj1 Hwidth) as (k & _ & ?), (proj1 Hheight) as (l & _ & ?); try lia.
      split; [now exists k | now exists l].
  Qed.
End Powers.
