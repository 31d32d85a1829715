(** Regrouping the rows of a tiling into pieces. Only heights and row types matter here. *)
From Coq Require Import ZArith Lia Classical.
From Wangcert.Strips Require Import Sequences.
Open Scope Z_scope.

(** A kind of band says which pairs of lines, lower and upper, bound a band of that kind. Line y
    lies just below row y. [R ** S] is a band of kind R with one of kind S on top. *)
Definition band : Type := Z -> Z -> Prop.
Definition stacked (R S : band) : band := fun a c => exists b, R a b /\ S b c.
Infix "**" := stacked (at level 41, right associativity).

Definition absent (R : band) : Prop := forall a b, ~ R a b.
Definition one_of (x y z : band) : band := fun a b => x a b \/ y a b \/ z a b.

(** The plane can be cut along whole lines into bands of kind R. *)
Definition stack_of (R : band) : Prop := exists cut : Z -> Z, forall k, R (cut k) (cut (k + 1)).

Lemma stack_of_weaken (R S : band) : stack_of R -> (forall a b, R a b -> S a b) -> stack_of S.
Proof. intros [cut Hcut] Hweaker. exists cut. auto. Qed.

(** Some of the cuts suffice, if from each of them a band leads up, and down, to another. *)
Lemma recut (R : band) (cut : Z -> Z) (kept : Z -> Prop) :
  (exists k, kept k) ->
  (forall k, kept k -> exists m, kept m /\ R (cut k) (cut m)) ->
  (forall m, kept m -> exists k, kept k /\ R (cut k) (cut m)) ->
  stack_of R.
Proof.
  intros [k Hk] Hup Hdown. destruct (two_way_sequence kept _ k Hk Hup Hdown) as (s & _ & Hs).
  now exists (fun i => cut (s i)).
Qed.

(** * Regrouping *)

Definition separated (x y z : band) : Prop :=
  absent (x ** x) /\ absent (x ** z) /\ absent (z ** x) /\ absent (y ** x ** y ** x ** y).

(** The checks find yxyxy empty as wxy, with w for yxy. *)
Lemma separated_by_w x y z :
  absent (x ** x) -> absent (x ** z) -> absent (z ** x) -> absent ((y ** x ** y) ** x ** y) ->
  separated x y z.
Proof.
  intros Hxx Hxz Hzx Hwxy. repeat split; try assumption.
  intros y0 y5 (y1 & H0 & y2 & H1 & y3 & H2 & Habove). apply (Hwxy y0 y5).
  exists y3. split; [unfold stacked; eauto | exact Habove].
Qed.

Section Regrouping.
  Context (x y z : band) (Hseparated : separated x y z).
  Context (cut : Z -> Z) (Hcut : forall k, one_of x y z (cut k) (cut (k + 1))).

  Let is_x (k : Z) : Prop := x (cut k) (cut (k + 1)).

  Lemma not_adjacent k m : is_x k -> m = k + 1 \/ k = m + 1 -> ~ is_x m.
  Proof.
    destruct Hseparated as [Hxx _]. intros Hk [-> | ->] Hm; eapply Hxx; eexists; split.
    - exact Hk.
    - exact Hm.
    - exact Hm.
    - exact Hk.
  Qed.

  Lemma between_two_y k :
    is_x (k + 1) -> y (cut k) (cut (k + 1)) /\ y (cut (k + 1 + 1)) (cut (k + 3)).
  Proof.
    destruct Hseparated as (Hxx & Hxz & Hzx & _). unfold is_x. intros Hx. split.
    - destruct (Hcut k) as [H | [H | H]]; [edestruct Hxx | exact H | edestruct Hzx];
        eexists; (split; [exact H | exact Hx]).
    - replace (k + 3) with (k + 1 + 1 + 1) by lia.
      destruct (Hcut (k + 1 + 1)) as [H | [H | H]]; [edestruct Hxx | exact H | edestruct Hxz];
        eexists; (split; [exact Hx | exact H]).
  Qed.

  Lemma no_shared_y k : is_x (k + 1) -> ~ is_x (k + 3).
  Proof.
    destruct Hseparated as (_ & _ & _ & Hyxyxy). intros Hfirst Hsecond.
    destruct (between_two_y k Hfirst) as [Hbelow Hbetween].
    destruct (between_two_y (k + 2)) as [_ Habove]; [now replace (k + 2 + 1) with (k + 3) by lia |].
    replace (k + 2 + 1) with (k + 3) in Habove by lia.
    apply (Hyxyxy (cut k) (cut (k + 2 + 3))). unfold stacked, is_x in *. eauto 12.
  Qed.

  (** The cuts that touch no x remain. *)
  Let kept (k : Z) : Prop := ~ is_x (k - 1) /\ ~ is_x k.

  Lemma around_x k :
    is_x (k + 1) -> kept k /\ kept (k + 3) /\ (y ** x ** y) (cut k) (cut (k + 3)).
  Proof.
    intros Hx. destruct (between_two_y k Hx) as [Hbelow Habove]. repeat split.
    - intros Hlower. apply (no_shared_y (k - 2)).
      + now replace (k - 2 + 1) with (k - 1) by lia.
      + now replace (k - 2 + 3) with (k + 1) by lia.
    - apply (not_adjacent _ _ Hx). lia.
    - apply (not_adjacent _ _ Hx). lia.
    - now apply no_shared_y.
    - unfold stacked, is_x in *. eauto.
  Qed.

  Lemma regroup_cuts : stack_of (one_of y z (y ** x ** y)).
  Proof.
    assert (Hsingle : forall k, ~ is_x k -> one_of y z (y ** x ** y) (cut k) (cut (k + 1))).
    { intros k Hk. specialize (Hcut k). unfold one_of, is_x in *. tauto. }
    apply (recut _ cut kept).
    - destruct (classic (is_x 1)) as [H1 | H1]; [exists 0; now apply (around_x 0) |].
      destruct (classic (is_x 2)) as [H2 | H2]; [exists 1; now apply (around_x 1) | now exists 2].
    - intros k [_ Hk]. destruct (classic (is_x (k + 1))) as [Hx | Hx].
      + exists (k + 3). pose proof (around_x k Hx). unfold one_of. tauto.
      + exists (k + 1). split; [| now apply Hsingle]. unfold kept. now rewrite Z.add_simpl_r.
    - intros m [Hm _]. destruct (classic (is_x (m - 3 + 1))) as [Hx | Hx].
      + exists (m - 3). pose proof (around_x _ Hx) as Haround. rewrite Z.sub_add in Haround.
        unfold one_of. tauto.
      + exists (m - 1). pose proof (Hsingle _ Hm) as Hpiece. rewrite Z.sub_add in Hpiece.
        unfold kept. now replace (m - 1 - 1) with (m - 3 + 1) by lia.
  Qed.
End Regrouping.

(** Each x lies between two y's of its own. *)
Theorem regroup x y z :
  separated x y z -> stack_of (one_of x y z) -> stack_of (one_of y z (y ** x ** y)).
Proof. intros Hseparated [cut Hcut]. exact (regroup_cuts x y z Hseparated cut Hcut). Qed.

(** * The pieces w0 = b, w1 = aa, w2 = bab, and w(n+3) = w(n+1) w(n) w(n+1) *)

Section Pieces.
  Context (is_a : Z -> bool).

  Definition row_a : band := fun y y' => is_a y = true /\ y' = y + 1.
  Definition row_b : band := fun y y' => is_a y = false /\ y' = y + 1.

  Fixpoint piece (n : nat) : band :=
    match n with
    | 0 => row_b
    | 1 => row_a ** row_a
    | 2 => row_b ** row_a ** row_b
    | S (S (S m as next)) => piece next ** piece m ** piece next
    end%nat.

  Definition pieces_separated (n : nat) : Prop :=
    separated (piece n) (piece (1 + n)) (piece (2 + n)).
  Definition stack_of_level (n : nat) : Prop :=
    stack_of (one_of (piece n) (piece (1 + n)) (piece (2 + n))).

  Theorem next_level n : pieces_separated n -> stack_of_level n -> stack_of_level (S n).
  Proof. apply regroup. Qed.

  Definition rows_separated : Prop :=
    absent (row_b ** row_b) /\ absent (row_a ** row_a ** row_a)
    /\ absent (row_b ** row_a ** row_b ** row_a ** row_b).

  Context (Hrows : rows_separated).

  Lemma beside_b y y' : is_a y = false -> y' = y + 1 \/ y = y' + 1 -> is_a y' = true.
  Proof.
    destruct Hrows as [Hbb _]. intros Hy Hnext. destruct (is_a y') eqn:Hy'; [easy |].
    destruct Hnext as [-> | ->]; [destruct (Hbb y (y + 1 + 1)) | destruct (Hbb y' (y' + 1 + 1))];
      unfold stacked, row_b; eauto.
  Qed.

  Lemma no_three_a y : is_a y = true -> is_a (y + 1) = true -> is_a (y + 1 + 1) = true -> False.
  Proof.
    destruct Hrows as (_ & Haaa & _). intros H0 H1 H2. apply (Haaa y (y + 1 + 1 + 1)).
    unfold stacked, row_a. eauto 8.
  Qed.

  (** Cut along every line that touches a row b: what lies between is b, aa, or a lone a. *)
  Definition lone_a : band := fun y y' => row_a y y' /\ is_a (y - 1) = false /\ is_a y' = false.

  Lemma stack_of_short : stack_of (one_of lone_a row_b (row_a ** row_a)).
  Proof.
    apply (recut _ (fun y => y) (fun y => is_a (y - 1) = false \/ is_a y = false));
      unfold one_of, lone_a, stacked, row_a, row_b.
    - destruct (is_a 0) eqn:H0, (is_a 1) eqn:H1, (is_a 2) eqn:H2; eauto.
      now destruct (no_three_a 0).
    - intros y Hy. destruct (is_a y) eqn:H0; [destruct Hy as [Hy |]; [| easy] |].
      + destruct (is_a (y + 1)) eqn:H1; [| exists (y + 1); tauto].
        exists (y + 1 + 1). split; [| eauto 8]. right.
        destruct (is_a (y + 1 + 1)) eqn:H2; [now destruct (no_three_a y) | easy].
      + exists (y + 1). rewrite Z.add_simpl_r. tauto.
    - intros y Hy. destruct (is_a (y - 1)) eqn:H1; [destruct Hy as [| Hy]; [easy |] |].
      + destruct (is_a (y - 1 - 1)) eqn:H2; [| exists (y - 1); rewrite Z.sub_add; tauto].
        exists (y - 1 - 1). split; [| do 2 right; exists (y - 1); now rewrite !Z.sub_add]. left.
        destruct (is_a (y - 1 - 1 - 1)) eqn:H3; [| easy].
        destruct (no_three_a _ H3); now rewrite !Z.sub_add.
      + exists (y - 1). rewrite Z.sub_add. tauto.
  Qed.

  Lemma lone_a_separated : separated lone_a row_b (row_a ** row_a).
  Proof.
    repeat split.
    - intros y0 y2 (y1 & (_ & _ & Hb) & (Ha & _) & _). congruence.
    - intros y0 y3 (y1 & (_ & _ & Hb) & y2 & (Ha & _) & _). congruence.
    - intros y0 y3 (y2 & (y1 & _ & Ha & ->) & _ & Hb & _). rewrite Z.add_simpl_r in Hb. congruence.
    - intros y0 y5 (y1 & H0 & y2 & (H1 & _) & y3 & H2 & y4 & (H3 & _) & H4).
      apply (proj2 (proj2 Hrows) y0 y5). unfold stacked. eauto 12.
  Qed.

  Theorem first_level : stack_of_level 0.
  Proof.
    apply (stack_of_weaken _ _ (regroup _ _ _ lone_a_separated stack_of_short)).
    unfold one_of. cbn. intros y0 y3 [Hb | [Haa | (y1 & H0 & y2 & (H1 & _) & H2)]]; auto.
    unfold stacked. eauto 8.
  Qed.

  (** w4 = w2 w1 w2 starts and ends with b, so it lies between two rows a. *)
  Lemma fourth_between_a y y' : piece 4 y y' -> row_a (y - 1) y /\ row_a y' (y' + 1).
  Proof.
    intros (y1 & (y2 & (Hfirst & _) & _) & y3 & _ & y4 & _ & y5 & _ & Hlast & ->).
    repeat split; [apply (beside_b y) | | apply (beside_b y5)]; auto; lia.
  Qed.
End Pieces.
