(** Countably many bounded sequences have a common subsequence on which all converge. A subsequence
    is given here by its filter: the properties that hold of all its late terms. *)
From Coq Require Import Cantor ClassicalEpsilon.
From Wangcert Require Import Core.Tiles Core.Tables Paper Measure.Sums.
Open Scope R_scope.

Definition mostly := (nat -> Prop) -> Prop.

Record is_filter (M : mostly) : Prop := {
  mostly_late least : M (fun n => (least <= n)%nat);
  mostly_both (P Q S : nat -> Prop) : M P -> M Q -> (forall n, P n -> Q n -> S n) -> M S;
  mostly_some P : M P -> exists n, P n }.

Definition tends (M : mostly) (u : nat -> R) (a : R) : Prop :=
  forall e, 0 < e -> M (fun n => a - e < u n < a + e).

Section Filter.
  Context {M : mostly}.
  Hypothesis HM : is_filter M.

  Lemma mostly_weaker (P Q : nat -> Prop) : M P -> (forall n, P n -> Q n) -> M Q.
  Proof. intros HP HQ. apply (mostly_both _ HM P P); auto. Qed.

  Lemma mostly_all (P : nat -> Prop) : (forall n, P n) -> M P.
  Proof. intros HP. now apply (mostly_weaker _ _ (mostly_late _ HM O)). Qed.

  Lemma tends_constant a : tends M (fun _ => a) a.
  Proof. intros e He. apply mostly_all. intros _. lra. Qed.

  Lemma tends_ext u v a : (forall n, u n = v n) -> tends M u a -> tends M v a.
  Proof. intros Heq Hu e He. apply (mostly_weaker _ _ (Hu e He)). intros n. now rewrite Heq. Qed.

  Lemma tends_sum {A} (l : list A) u a : (forall i, tends M (u i) (a i)) ->
    tends M (fun n => sum_over l (fun i => u i n)) (sum_over l a).
  Proof.
    intros Hu. induction l as [|i l IH]; [apply (tends_constant 0)|]. intros e He.
    eapply (mostly_both _ HM); [apply (Hu i (e / 2)); lra | apply (IH (e / 2)); lra |].
    intros n. rewrite !sum_cons. lra.
  Qed.

  Lemma tends_le c {u v a b} :
    tends M u a -> tends M v b -> (forall n, u n <= v n + c * / INR (S n)) -> a <= b.
  Proof.
    intros Hu Hv Hle. apply Rnot_lt_le. intros Hless.
    assert (He : 0 < (a - b) / 3) by lra. destruct (archimedean _ c He) as (least & Hleast).
    assert (Hgap : M (fun n => (a - b) / 3 < c * / INR (S n))).
    { apply (mostly_both _ HM _ _ _ (Hu _ He) (Hv _ He)). intros n. specialize (Hle n). lra. }
    destruct (mostly_some _ HM (fun _ => False)) as [_ []].
    apply (mostly_both _ HM _ _ _ Hgap (mostly_late _ HM least)). intros n Hlarge Hn%le_INR.
    pose proof (pos_INR n). rewrite S_INR in Hlarge.
    apply (Rmult_lt_compat_r (INR n + 1)) in Hlarge; [|lra].
    rewrite Rmult_assoc, Rinv_l in Hlarge; nra.
  Qed.

  Lemma tends_equal c {u v a b} : tends M u a -> tends M v b ->
    (forall n, v n - c * / INR (S n) <= u n <= v n + c * / INR (S n)) -> a = b.
  Proof.
    intros Hu Hv Hnear.
    apply Rle_antisym; [apply (tends_le c Hu Hv) | apply (tends_le c Hv Hu)];
      intros n; specialize (Hnear n); lra.
  Qed.

  Lemma tends_unique {u v a b} : tends M u a -> tends M v b -> (forall n, u n = v n) -> a = b.
  Proof. intros Hu Hv Heq. apply (tends_equal 0 Hu Hv). intros n. rewrite Heq. lra. Qed.

  (** Bolzano and Weierstrass: keep the terms that come near the upper limit. *)
  Lemma one_limit u : (forall n, 0 <= u n <= 1) ->
    exists M', is_filter M' /\ (forall P, M P -> M' P) /\ exists a, tends M' u a.
  Proof.
    intros Hu. destruct (completeness (fun r => ~ M (fun n => u n < r))) as (a & Hupper & Hleast).
    { exists 1. intros r Hr. apply Rnot_lt_le. intros Hlarge. apply Hr, mostly_all.
      intros n. specialize (Hu n). lra. }
    { exists 0. intros (n & Hn)%(mostly_some _ HM). specialize (Hu n). lra. }
    set (M' (P : nat -> Prop) := exists e, 0 < e /\ M (fun n => a - e < u n < a + e -> P n)).
    assert (Hfiner : forall P, M P -> M' P).
    { intros P HP. exists 1. split; [lra | now apply (mostly_weaker P)]. }
    exists M'. repeat split; [intros least; apply Hfiner, HM | | | exact Hfiner |].
    - intros P Q S (e & He & HP) (e' & He' & HQ) HS.
      exists (if Rle_lt_dec e e' then e else e'). destruct (Rle_lt_dec e e');
        (split; [assumption|]); apply (mostly_both _ HM _ _ _ HP HQ); intros n HPn HQn Hn;
        (apply HS; [apply HPn | apply HQn]); lra.
    - intros P (e & He & HP). apply NNPP. intros Hnone. enough (a <= a - e / 2) by lra.
      assert (Hbelow : M (fun n => u n < a + e)) by (apply NNPP; intros ?%Hupper; lra).
      apply Hleast. intros r Hr. apply Rnot_lt_le. intros Hlarge.
      apply Hr, (mostly_both _ HM _ _ _ HP Hbelow). intros n HPn Hn. apply Rnot_le_lt. intros Hrn.
      apply Hnone. exists n. apply HPn. lra.
    - exists a. intros e He. exists e. split; [exact He | now apply mostly_all].
  Qed.
End Filter.

(** * Countably many sequences *)

Definition countable (A : Type) : Prop :=
  exists listing : nat -> A, forall a, exists k, listing k = a.

Lemma countable_Z : countable Z.
Proof.
  exists (fun k => unkey (Pos.of_nat k)). intros x. exists (Pos.to_nat (key x)).
  now rewrite Pos2Nat.id, unkey_key.
Qed.

Lemma countable_pairs A B : countable A -> countable B -> countable (A * B).
Proof.
  intros (first & Hfirst) (second & Hsecond).
  exists (fun k => let (i, j) := Cantor.of_nat k in (first i, second j)). intros [a b].
  destruct (Hfirst a) as (i & <-), (Hsecond b) as (j & <-).
  exists (Cantor.to_nat (i, j)). now rewrite cancel_of_to.
Qed.

Section Diagonal.
  Variable u : nat -> nat -> R.
  Hypothesis Hu : forall k n, 0 <= u k n <= 1.

  Let refines (k : nat) (M M' : mostly) : Prop :=
    is_filter M' /\ (forall P, M P -> M' P) /\ exists a, tends M' (u k) a.

  (** The first k sequences converge along this filter. *)
  Fixpoint stage (k : nat) : mostly :=
    match k with
    | O => fun P => exists least, forall n, (least <= n)%nat -> P n
    | S k => epsilon (inhabits (stage k)) (refines k (stage k))
    end.

  Lemma stage_is_filter k : is_filter (stage k).
  Proof.
    induction k as [|k IH]; [split | apply (epsilon_spec _ _ (one_limit IH _ (Hu k)))].
    - intros least. now exists least.
    - intros P Q S (p & HP) (q & HQ) HS. exists (p + q)%nat. intros n Hn.
      apply HS; [apply HP | apply HQ]; lia.
    - intros P (least & HP). eauto.
  Qed.

  Lemma stage_refines k : refines k (stage k) (stage (S k)).
  Proof. apply (epsilon_spec _ _ (one_limit (stage_is_filter k) _ (Hu k))). Qed.

  Lemma stage_later j k P : (j <= k)%nat -> stage j P -> stage k P.
  Proof. induction 1; [easy|]. intros Hj. apply stage_refines. auto. Qed.

  Lemma diagonal : exists M, is_filter M /\ forall k, exists a, tends M (u k) a.
  Proof.
    exists (fun P => exists k, stage k P). split; [split|].
    - intros least. exists O. apply stage_is_filter.
    - intros P Q S (j & HP) (k & HQ) HS. exists (j + k)%nat.
      apply (mostly_both _ (stage_is_filter _) P Q);
        [apply (stage_later j) | apply (stage_later k) |]; assumption || lia.
    - intros P (k & HP). now apply (stage_is_filter k).
    - intros k. destruct (stage_refines k) as (_ & _ & a & Ha). exists a. intros e He. eauto.
  Qed.
End Diagonal.

Theorem common_limits {A} (u : A -> nat -> R) : countable A -> (forall i n, 0 <= u i n <= 1) ->
  exists M, is_filter M /\ forall i, exists a, tends M (u i) a.
Proof.
  intros (listing & Hlisting) Hu.
  destruct (diagonal (fun k => u (listing k))) as (M & HM & Hlimits); [auto|].
  exists M. split; [exact HM|]. intros i. now destruct (Hlisting i) as (k & <-).
Qed.
