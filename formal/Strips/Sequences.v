(** Facts about sequences that are indexed by the integers. *)
From Coq Require Import ZArith List Lia ClassicalEpsilon.
Open Scope Z_scope.

Lemma upward_induction (P : Z -> Prop) i :
  P i -> (forall j, i <= j -> P j -> P (j + 1)) -> forall j, i <= j -> P j.
Proof. intros Hi Hstep. apply Z.le_ind; [now intros ? ? -> | exact Hi | exact Hstep]. Qed.

Lemma downward_induction (P : Z -> Prop) i :
  P i -> (forall j, j <= i -> P j -> P (j - 1)) -> forall j, j <= i -> P j.
Proof.
  intros Hi Hstep. apply Z.left_induction; [now intros ? ? -> | exact Hi |].
  intros j Hj Hnext. replace j with (Z.succ j - 1) by lia. apply Hstep; [lia | exact Hnext].
Qed.

(** A set of integers with no greatest element is empty or unbounded. *)
Lemma unbounded (P : Z -> Prop) i :
  P i -> (forall j, P j -> exists k, j < k /\ P k) -> forall n, exists j, n <= j /\ P j.
Proof.
  intros Hi Hmore n. destruct (Z.le_gt_cases n i) as [Hn | Hn]; [now exists i |].
  apply (upward_induction (fun n => exists j, n <= j /\ P j) i); [now exists i | | lia].
  intros m _ (j & Hj & HPj).
  destruct (Hmore j HPj) as (k & Hk & HPk). exists k. split; [lia | easy].
Qed.

(** If one can always step forward and backward within a set, it holds a two-way sequence. *)
Lemma two_way_sequence {A} (P : A -> Prop) (R : A -> A -> Prop) a0 :
  P a0 ->
  (forall a, P a -> exists b, P b /\ R a b) ->
  (forall b, P b -> exists a, P a /\ R a b) ->
  exists s : Z -> A, s 0 = a0 /\ forall k, R (s k) (s (k + 1)).
Proof.
  intros H0 Hforward Hbackward.
  assert (Hchoose : forall Q : A -> A -> Prop, (forall a, P a -> exists b, P b /\ Q a b) ->
    exists t : nat -> A, t O = a0 /\ forall n, Q (t n) (t (S n))).
  { intros Q HQ. destruct (choice (fun a b => P a -> P b /\ Q a b)) as [next Hnext].
    - intros a. destruct (classic (P a)) as [Ha | Ha]; [| now exists a].
      destruct (HQ a Ha) as [b Hb]. now exists b.
    - exists (fun n => Nat.iter n next a0). split; [easy |]. intros n. apply Hnext.
      induction n as [| n IH]; [exact H0 | now apply Hnext]. }
  destruct (Hchoose R Hforward) as (up & Hup0 & Hup).
  destruct (Hchoose (fun b a => R a b) Hbackward) as (down & Hdown0 & Hdown).
  exists (fun k => if k <? 0 then down (Z.to_nat (- k)) else up (Z.to_nat k)).
  split; [exact Hup0 |]. intros k.
  destruct (Z.ltb_spec k 0), (Z.ltb_spec (k + 1) 0); [| | lia |].
  - replace (Z.to_nat (- k)) with (S (Z.to_nat (- (k + 1)))) by lia. apply Hdown.
  - replace k with (-1) by lia. cbn. rewrite Hup0, <- Hdown0. apply Hdown.
  - replace (Z.to_nat (k + 1)) with (S (Z.to_nat k)) by lia. apply Hup.
Qed.

(** Of finitely many candidates, if one passes each of ever harder tests, one passes them all. *)
Lemma passes_all {A} (test : Z -> A -> Prop) (candidates : list A) :
  (forall m n a, m <= n -> test n a -> test m a) ->
  (forall n, exists a, In a candidates /\ test n a) ->
  exists a, forall n, test n a.
Proof.
  intros Hharder. induction candidates as [| first others IH]; intros Hsome.
  - now destruct (Hsome 0) as (a & [] & _).
  - destruct (classic (forall n, test n first)) as [Hall | Hfails]; [now exists first |].
    apply not_all_ex_not in Hfails as [m Hm]. apply IH. intros n.
    destruct (Hsome (Z.max m n)) as (a & [<- | Hin] & Ha).
    + destruct Hm. apply (Hharder m (Z.max m n)); [lia | exact Ha].
    + exists a. split; [exact Hin |]. apply (Hharder n (Z.max m n)); [lia | exact Ha].
Qed.
