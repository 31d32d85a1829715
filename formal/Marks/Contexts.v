(** Induction over the pieces of a tiling, with context. Only heights and row types matter here.
    To show something of a piece P = yxy, one may assume it of x, y and z, and look at P's
    neighbours: P is the bracketed piece of z [P] z P, of P z [P] or of V [P] V, where V = zyz. *)
From Wangcert Require Import Core.Tiles Strips.Pieces.

Definition in_context (z P V : band) : band := fun a b =>
  P a b /\ ((exists c, z c a) /\ (exists d, (z ** P) b d)
            \/ (exists c, (P ** z) c a)
            \/ (exists c, V c a) /\ (exists d, V b d)).

(** No two P's touch, each z lies between two P's, and V ends with z. *)
Theorem three_contexts z P V :
  separated z P V -> absent (P ** P) -> (forall a b, V a b -> exists c, z c b) ->
  stack_of (one_of z P V) -> stack_of (one_of z (in_context z P V) V).
Proof.
  intros (Hzz & HzV & HVz & _) HPP Hends [cut Hcut]. exists cut. intros k.
  destruct (Hcut k) as [Hz | [HP | HV]]; [now left | | now do 2 right]. right. left.
  split; [exact HP|].
  pose proof (Hcut (k - 1 - 1)) as Hlowest. pose proof (Hcut (k - 1)) as Hbelow.
  pose proof (Hcut (k + 1)) as Habove. pose proof (Hcut (k + 1 + 1)) as Hhighest.
  rewrite Z.sub_add in Hlowest, Hbelow. unfold absent, stacked in *.
  destruct Hbelow as [Hbelow | [Hbelow | Hbelow]]; [| exfalso; eapply HPP; eauto |].
  - right. left.
    destruct Hlowest as [? | [? | ?]]; [exfalso; eapply Hzz | | exfalso; eapply HVz]; eauto.
  - destruct Habove as [Habove | [Habove | Habove]]; [| exfalso; eapply HPP; eauto | eauto 6].
    left. split; [exact (Hends _ _ Hbelow)|].
    destruct Hhighest as [? | [? | ?]]; [exfalso; eapply Hzz | | exfalso; eapply HzV]; eauto.
Qed.

(** Regrouping can be undone. *)
Lemma ungroup (R : band) : stack_of (fun a b => R a b \/ (R ** R ** R) a b) -> stack_of R.
Proof.
  intros [cut Hcut].
  set (kept y := exists k, y = cut k \/ R (cut k) y /\ (R ** R) y (cut (k + 1))
                           \/ (R ** R) (cut k) y /\ R y (cut (k + 1))).
  apply (recut R (fun y => y) kept); unfold kept, stacked in *.
  - exists (cut 0), 0. now left.
  - intros y (k & [-> | [(H0 & y2 & H1 & H2) | [_ H2]]]); [|eauto 10 ..].
    destruct (Hcut k) as [H0 | (y1 & H0 & H1)]; eauto 10.
  - intros y (k & [-> | [[H0 _] | [(y1 & H0 & H1) H2]]]); [|eauto 10 ..].
    destruct (Hcut (k - 1)) as [H0 | (y1 & H0 & y2 & H1 & H2)].
    + exists (cut (k - 1)). rewrite Z.sub_add in H0. eauto.
    + exists y2. split; [exists (k - 1); eauto 8 | now rewrite Z.sub_add in H2].
Qed.

Lemma separated_weaken (x y z x' y' z' : band) :
  separated x' y' z' ->
  (forall a b, x a b -> x' a b) -> (forall a b, y a b -> y' a b) -> (forall a b, z a b -> z' a b) ->
  separated x y z.
Proof.
  intros (Hxx & Hxz & Hzx & Hyxyxy) Hx Hy Hz. unfold absent, stacked in *. repeat split; intros a b.
  - intros (c & H0 & H1). apply (Hxx a b). eauto.
  - intros (c & H0 & H1). apply (Hxz a b). eauto.
  - intros (c & H0 & H1). apply (Hzx a b). eauto.
  - intros (c1 & H0 & c2 & H1 & c3 & H2 & c4 & H3 & H4). apply (Hyxyxy a b). eauto 15.
Qed.

Section Induction.
  (** [good n] are those pieces w(n) of which something is known. *)
  Context (is_a : Z -> bool) (good : nat -> band).

  (** A piece w(n + 3) whose three layers are good. *)
  Definition made (n : nat) : band := good (1 + n) ** good n ** good (1 + n).

  Hypotheses (Hrows : rows_separated is_a) (Hseparated : forall n, pieces_separated is_a n).
  Hypothesis good_piece : forall n a b, good n a b -> piece is_a n a b.
  Hypothesis good_start : forall n a b, (n < 3)%nat -> piece is_a n a b -> good n a b.
  Hypothesis good_step : forall n a b,
    in_context (good (2 + n)) (made n) (made (1 + n)) a b -> good (3 + n) a b.

  Lemma made_piece n a b : made n a b -> piece is_a (3 + n) a b.
  Proof.
    intros (c & H0%good_piece & d & H1%good_piece & H2%good_piece). exists c. split; [easy|].
    now exists d.
  Qed.

  (** The highest pieces of a stack become good one level later, once their neighbours are made. *)
  Lemma nearly_good n : stack_of (one_of (good (1 + n)) (good (2 + n)) (made n)).
  Proof.
    induction n as [|n IH].
    - apply regroup; [apply (separated_weaken _ _ _ _ _ _ (Hseparated 0%nat)); apply good_piece|].
      apply (stack_of_weaken _ _ (first_level is_a Hrows)).
      intros a b [Hx | [Hy | Hz]]; unfold one_of; auto 6 using good_start.
    - apply regroup, three_contexts in IH.
      + apply (stack_of_weaken _ _ IH). intros a b [Hz | [HP%good_step | HV]]; unfold one_of; auto.
      + apply (separated_weaken _ _ _ _ _ _ (Hseparated (2 + n)));
          [apply good_piece | apply made_piece | apply (made_piece (1 + n))].
      + intros a b (c & H0%made_piece & H1%made_piece).
        apply (proj1 (Hseparated (3 + n)) a b). now exists c.
      + intros a b (c & _ & d & _ & Hz). now exists d.
      + apply (separated_weaken _ _ _ _ _ _ (Hseparated (1 + n)));
          [apply good_piece .. | apply made_piece].
  Qed.

  Theorem all_good n : stack_of (one_of (good n) (good (1 + n)) (good (2 + n))).
  Proof.
    apply ungroup, (stack_of_weaken _ _ (nearly_good n)). unfold one_of, made, stacked.
    intros a b [Hy | [Hz | (c & H0 & d & H1 & H2)]]; eauto 12.
  Qed.
End Induction.
