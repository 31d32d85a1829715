(** Finite sums of reals, and indicators. *)
From Coq Require Export Rdefinitions Raxioms RIneq Lra.
From Coq Require Import ClassicalEpsilon.
From Wangcert Require Import Core.Tiles Paper.
Open Scope R_scope.

Section Sums.
  Context {A : Type}.
  Implicit Types (l : list A) (F G : A -> R).

  Lemma sum_nil F : sum_over [] F = 0.
  Proof. reflexivity. Qed.

  Lemma sum_cons a l F : sum_over (a :: l) F = F a + sum_over l F.
  Proof. reflexivity. Qed.

  Lemma sum_app l l' F : sum_over (l ++ l') F = sum_over l F + sum_over l' F.
  Proof. induction l as [|a l IH]; cbn [app]; rewrite ?sum_nil, ?sum_cons, ?IH; lra. Qed.

  Lemma sum_le l F G : (forall a, In a l -> F a <= G a) -> sum_over l F <= sum_over l G.
  Proof.
    induction l as [|a l IH]; intros Hle; [apply Rle_refl|].
    apply Rplus_le_compat; auto with datatypes.
  Qed.

  Lemma sum_ext l F G : (forall a, In a l -> F a = G a) -> sum_over l F = sum_over l G.
  Proof. intros Heq. unfold sum_over. now rewrite (map_ext_in F G). Qed.

  Lemma sum_constant l r : sum_over l (fun _ => r) = INR (length l) * r.
  Proof.
    induction l as [|a l IH]; [cbn; lra|]. cbn [length]. rewrite sum_cons, IH, S_INR. lra.
  Qed.

  Lemma sum_zero l F : (forall a, In a l -> F a = 0) -> sum_over l F = 0.
  Proof. intros Hzero. rewrite (sum_ext _ _ _ Hzero), sum_constant. lra. Qed.

  Lemma sum_nonzero l F : sum_over l F <> 0 -> exists a, In a l /\ F a <> 0.
  Proof.
    intros Hsum. apply NNPP. intros Hnone. apply Hsum, sum_zero. intros a Ha. apply NNPP. eauto.
  Qed.

  Lemma sum_plus l F G : sum_over l (fun a => F a + G a) = sum_over l F + sum_over l G.
  Proof. induction l as [|a l IH]; rewrite ?sum_nil, ?sum_cons, ?IH; lra. Qed.

  Lemma sum_scale l r F : sum_over l (fun a => r * F a) = r * sum_over l F.
  Proof. induction l as [|a l IH]; rewrite ?sum_nil, ?sum_cons, ?IH; lra. Qed.
End Sums.

Lemma sum_map {A B} (e : A -> B) l F : sum_over (map e l) F = sum_over l (fun a => F (e a)).
Proof. unfold sum_over. now rewrite map_map. Qed.

Lemma sum_flat_map {A B} (e : A -> list B) l F :
  sum_over (flat_map e l) F = sum_over l (fun a => sum_over (e a) F).
Proof. induction l as [|a l IH]; [easy|]. cbn [flat_map]. now rewrite sum_app, IH. Qed.

Lemma sum_swap {A B} (l : list A) (l' : list B) F :
  sum_over l (fun a => sum_over l' (F a)) = sum_over l' (fun b => sum_over l (fun a => F a b)).
Proof.
  induction l as [|a l IH]; [symmetry; now apply sum_zero|]. now rewrite sum_cons, IH, <- sum_plus.
Qed.

(** * Indicators *)

(** 1 if P holds, and 0 if not. *)
Definition indicator (P : Prop) : R := if excluded_middle_informative P then 1 else 0.

Lemma indicator_true (P : Prop) : P -> indicator P = 1.
Proof. unfold indicator. now destruct excluded_middle_informative. Qed.

Lemma indicator_false (P : Prop) : ~ P -> indicator P = 0.
Proof. unfold indicator. now destruct excluded_middle_informative. Qed.

Lemma indicator_bounds P : 0 <= indicator P <= 1.
Proof. unfold indicator. destruct excluded_middle_informative; lra. Qed.

Lemma indicator_iff P Q : P <-> Q -> indicator P = indicator Q.
Proof. unfold indicator. do 2 destruct excluded_middle_informative; tauto. Qed.

Lemma indicator_and P Q : indicator (P /\ Q) = indicator P * indicator Q.
Proof. unfold indicator. do 3 destruct excluded_middle_informative; tauto || lra. Qed.

Lemma at_most_one {A} (l : list A) (P : A -> Prop) :
  NoDup l -> (forall a b, P a -> P b -> a = b) -> sum_over l (fun a => indicator (P a)) <= 1.
Proof.
  intros Hdistinct Hunique. induction Hdistinct as [|a l Hnew _ IH]; [cbn; lra|].
  rewrite sum_cons. destruct (classic (P a)) as [Ha | Ha]; [|rewrite indicator_false by easy; lra].
  rewrite indicator_true, sum_zero; [lra | | exact Ha].
  intros b Hb. apply indicator_false. intros HPb. now rewrite (Hunique a b) in Hnew.
Qed.

Lemma just_one {A} (l : list A) a :
  NoDup l -> In a l -> sum_over l (fun b => indicator (a = b)) = 1.
Proof.
  intros Hdistinct (before & after & ->)%in_split. apply NoDup_remove_2 in Hdistinct.
  rewrite sum_app, sum_cons, indicator_true, !sum_zero; [lra | | | easy];
    intros b Hb; apply indicator_false; intros <-; auto with datatypes.
Qed.

(** * Archimedes *)

Lemma archimedean p bound : 0 < p -> exists n, bound < INR n * p.
Proof.
  intros Hp. exists (Z.to_nat (up (bound / p))). destruct (archimed (bound / p)) as [Hup _].
  replace bound with (bound / p * p) at 1 by (field; lra). apply Rmult_lt_compat_r; [exact Hp|].
  rewrite INR_IZR_INZ. apply (Rlt_le_trans _ _ _ Hup), IZR_le. lia.
Qed.
