(** Cutting the integers into consecutive intervals. *)
From Wangcert Require Import Core.Tiles.

(** * Increasing sequences *)

(** Interval i runs from X i to just before X (i + 1). *)
Definition increasing (X : Z -> Z) : Prop := forall i, X i < X (i + 1).

Lemma steps_at_least X m i j :
  (forall k, X k + m <= X (k + 1)) -> i <= j -> X i + m * (j - i) <= X j.
Proof.
  intros Hstep. revert j. apply Z.le_ind; [now intros ? ? -> | lia |].
  intros j _ IH. specialize (Hstep j). unfold Z.succ. lia.
Qed.

Lemma steps_at_most X m i j :
  (forall k, X (k + 1) <= X k + m) -> i <= j -> X j <= X i + m * (j - i).
Proof.
  intros Hstep Hij. enough (- X i + - m * (j - i) <= - X j) by lia.
  apply (steps_at_least (fun k => - X k)); [|exact Hij].
  intros k. specialize (Hstep k). lia.
Qed.

Lemma increasing_le {X} i j : increasing X -> i <= j -> X i + (j - i) <= X j.
Proof.
  intros HX Hij. enough (X i + 1 * (j - i) <= X j) by lia.
  apply steps_at_least; [|exact Hij]. intros k. specialize (HX k). lia.
Qed.

Lemma increasing_lt_inv {X} i j : increasing X -> X i < X j -> i < j.
Proof. intros HX Hlt. pose proof (increasing_le j i HX). lia. Qed.

Lemma interval_exists {X} x : increasing X -> exists i, X i <= x < X (i + 1).
Proof.
  intros HX. replace x with (X 0 + (x - X 0)) by lia. generalize (x - X 0).
  apply two_way_induction.
  - exists 0. specialize (HX 0). lia.
  - intros k (i & Hi). destruct (Z.eq_dec (X 0 + (k + 1)) (X (i + 1))).
    + exists (i + 1). specialize (HX (i + 1)). lia.
    + exists i. lia.
  - intros k (i & Hi). destruct (Z.eq_dec (X 0 + (k + 1)) (X i)).
    + exists (i - 1). specialize (HX (i - 1)). rewrite Z.sub_add in *. lia.
    + exists i. lia.
Qed.

Lemma interval_unique {X} x i j :
  increasing X -> X i <= x < X (i + 1) -> X j <= x < X (j + 1) -> i = j.
Proof.
  intros HX Hi Hj.
  pose proof (increasing_lt_inv i (j + 1) HX). pose proof (increasing_lt_inv j (i + 1) HX). lia.
Qed.

(** A point between X a and X b lies in one of the intervals from a to b - 1. *)
Lemma interval_between {X} a b x :
  increasing X -> X a <= x < X b -> exists i, a <= i < b /\ X i <= x < X (i + 1).
Proof.
  intros HX Hx. destruct (interval_exists x HX) as (i & Hi). exists i.
  pose proof (increasing_lt_inv a (i + 1) HX). pose proof (increasing_lt_inv i b HX). lia.
Qed.

(** Two sequences with the same steps stay the same distance apart. *)
Lemma same_steps (X X' : Z -> Z) i i' n :
  (forall k, 0 <= k < n -> X' (i' + k + 1) - X' (i' + k) = X (i + k + 1) - X (i + k)) ->
  forall k, 0 <= k <= n -> X' (i' + k) - X' i' = X (i + k) - X i.
Proof.
  intros Hsteps k [Hlow Hhigh]. revert k Hlow Hhigh. refine (natlike_ind _ _ _).
  - rewrite !Z.add_0_r. lia.
  - intros k Hk IH Hn. specialize (Hsteps k). unfold Z.succ. rewrite !Z.add_assoc. lia.
Qed.

(** * The set of cuts *)

Definition is_cut (X : Z -> Z) (x : Z) : Prop := exists i, X i = x.

Lemma no_cut_inside {X} i x : increasing X -> X i < x < X (i + 1) -> ~ is_cut X x.
Proof.
  intros HX Hx (k & <-).
  pose proof (increasing_lt_inv i k HX). pose proof (increasing_lt_inv k (i + 1) HX). lia.
Qed.

(** * Walking both ways *)

Section Walk.
  Context {A : Type} (forward backward : A -> A) (start : A).

  Definition walk (k : Z) : A :=
    if 0 <=? k then Nat.iter (Z.to_nat k) forward start
    else Nat.iter (Z.to_nat (- k)) backward start.

  Lemma walk_forward k : 0 <= k -> walk (k + 1) = forward (walk k).
  Proof.
    intros Hk. unfold walk. rewrite !(proj2 (Z.leb_le 0 _)) by lia.
    now replace (Z.to_nat (k + 1)) with (S (Z.to_nat k)) by lia.
  Qed.

  Lemma walk_backward k : k < 0 -> walk k = backward (walk (k + 1)).
  Proof.
    intros Hk. unfold walk. rewrite (proj2 (Z.leb_gt 0 k)) by lia.
    replace (Z.to_nat (- k)) with (S (Z.to_nat (- (k + 1)))) by lia.
    destruct (Z.leb_spec 0 (k + 1)); [|reflexivity]. now replace (k + 1) with 0 by lia.
  Qed.

  Lemma walk_invariant (P : Z -> A -> Prop) :
    P 0 start ->
    (forall k a, P k a -> P (k + 1) (forward a)) ->
    (forall k a, P (k + 1) a -> P k (backward a)) ->
    forall k, P k (walk k).
  Proof.
    intros Hstart Hforward Hbackward. apply Z.order_induction_0; [now intros ? ? -> | easy | |].
    - intros k Hk IH. unfold Z.succ. rewrite walk_forward; auto.
    - intros k Hk IH. rewrite walk_backward; auto.
  Qed.

  Lemma walk_step k :
    forward (backward (walk (k + 1))) = walk (k + 1) -> walk (k + 1) = forward (walk k).
  Proof.
    intros Hundo. destruct (Z.le_gt_cases 0 k).
    - now apply walk_forward.
    - now rewrite (walk_backward k).
  Qed.
End Walk.

(** * Intervals of given sizes *)

Section Sizes.
  Variable size : Z -> Z.

  Let add '(i, x) := (i + 1, x + size i).
  Let subtract '(i, x) := (i - 1, x - size (i - 1)).

  (** The start of interval i, when interval 0 starts at 0. *)
  Definition cuts (i : Z) : Z := snd (walk add subtract (0, 0) i).

  Lemma cuts_step i : cuts (i + 1) = cuts i + size i.
  Proof.
    assert (Hindex : fst (walk add subtract (0, 0) i) = i).
    { apply (walk_invariant _ _ _ (fun k state => fst state = k)); [easy | |];
        intros k [j x]; cbn; lia. }
    unfold cuts. rewrite walk_step.
    - destruct (walk add subtract (0, 0) i). cbn in *. congruence.
    - destruct (walk add subtract (0, 0) (i + 1)). cbn. same_cell.
  Qed.

  (** The interval that holds x, and the place of x in it. *)
  Definition locate : Z -> Z * Z :=
    walk (fun '(i, offset) => if offset + 1 <? size i then (i, offset + 1) else (i + 1, 0))
         (fun '(i, offset) => if 0 <? offset then (i, offset - 1) else (i - 1, size (i - 1) - 1))
         (0, 0).

  Hypothesis size_positive : forall i, 0 < size i.

  Lemma cuts_increasing : increasing cuts.
  Proof. intros i. rewrite cuts_step. specialize (size_positive i). lia. Qed.

  Lemma locate_inside x :
    let (i, offset) := locate x in 0 <= offset < size i /\ cuts i + offset = x.
  Proof.
    apply (walk_invariant _ _ _
      (fun x '(i, offset) => 0 <= offset < size i /\ cuts i + offset = x)).
    - specialize (size_positive 0). now cbn.
    - intros k [i offset] Hinside. pose proof (cuts_step i). specialize (size_positive (i + 1)).
      destruct (Z.ltb_spec (offset + 1) (size i)); lia.
    - intros k [i offset] Hinside. pose proof (cuts_step (i - 1)) as Hstep.
      rewrite Z.sub_add in Hstep. specialize (size_positive (i - 1)).
      destruct (Z.ltb_spec 0 offset); lia.
  Qed.

  Lemma locate_cut i offset : 0 <= offset < size i -> locate (cuts i + offset) = (i, offset).
  Proof.
    intros Hoffset. pose proof (locate_inside (cuts i + offset)) as Hinside.
    destruct (locate (cuts i + offset)) as [j place].
    assert (j = i) as ->; [|same_cell].
    apply (interval_unique (cuts i + offset) j i cuts_increasing); rewrite cuts_step; lia.
  Qed.
End Sizes.

(** * Intervals of one or two *)

(** Let [joined p] tie p to p + 1. If no point is tied on both sides, the ties give the
    intervals. *)
Lemma cuts_between_ties (joined : Z -> bool) :
  (forall p, joined p = true -> joined (p + 1) = false) ->
  exists X, forall i, joined (X i - 1) = false /\ X (i + 1) = X i + if joined (X i) then 2 else 1.
Proof.
  intros Halone.
  assert (Hafter : forall p q, joined p = true -> q = p + 1 -> joined q = false)
    by (intros; subst; auto).
  set (forward p := p + if joined p then 2 else 1).
  set (backward p := if joined (p - 2) then p - 2 else p - 1).
  set (X := walk forward backward (forward (-1))).
  assert (Hforward : forall p, joined (forward p - 1) = false).
  { intros p. unfold forward. destruct (joined p) eqn:Hp; [apply (Hafter p _ Hp); lia|].
    now rewrite Z.add_simpl_r. }
  assert (Hstarts : forall i, joined (X i - 1) = false).
  { apply (walk_invariant _ _ _ (fun _ p => joined (p - 1) = false)); auto.
    intros _ p _. unfold backward. destruct (joined (p - 2)) eqn:Hp; [|rewrite <- Hp; same_cell].
    apply not_true_is_false. intros Hbefore. now rewrite (Hafter _ (p - 2) Hbefore) in Hp by lia. }
  exists X. intros i. split; [apply Hstarts|]. apply (walk_step forward backward). fold (X (i + 1)).
  unfold forward, backward. destruct (joined (X (i + 1) - 2)) eqn:Hp; rewrite ?Hp, ?Hstarts; lia.
Qed.
