(** Finite sums of integers: [sum n u] is u 0 + ... + u (n - 1). *)
From Wangcert Require Import Core.Tiles.

Definition sum (n : Z) (u : Z -> Z) : Z := fold_right (fun i rest => u i + rest) 0 (range n).

Lemma sum_none n u : n <= 0 -> sum n u = 0.
Proof. intros Hn. unfold sum, range. now replace (Z.to_nat n) with O by lia. Qed.

Lemma sum_next n u : 0 <= n -> sum (n + 1) u = sum n u + u n.
Proof.
  intros Hn. unfold sum, range. replace (Z.to_nat (n + 1)) with (S (Z.to_nat n)) by lia.
  rewrite seq_S, map_app. cbn [map Nat.add]. rewrite Z2Nat.id by exact Hn.
  induction (map Z.of_nat (seq 0 (Z.to_nat n))); cbn [app fold_right]; lia.
Qed.

Lemma sum_induction (P : Z -> Prop) :
  (forall n, n <= 0 -> P n) -> (forall n, 0 <= n -> P n -> P (n + 1)) -> forall n, P n.
Proof.
  intros Hnone Hnext n. destruct (Z.le_ge_cases n 0); [auto |].
  apply natlike_ind; [now apply Hnone | exact Hnext | assumption].
Qed.

Lemma sum_le n u v : (forall i, 0 <= i < n -> u i <= v i) -> sum n u <= sum n v.
Proof.
  induction n as [n Hn | n Hn IH] using sum_induction; intros Hle; [now rewrite !sum_none |].
  rewrite !sum_next by exact Hn. apply Z.add_le_mono; [apply IH; intros |]; apply Hle; lia.
Qed.

Lemma sum_ext n u v : (forall i, 0 <= i < n -> u i = v i) -> sum n u = sum n v.
Proof. intros Hsame. apply Z.le_antisymm; apply sum_le; intros i Hi; now rewrite Hsame. Qed.

Lemma sum_constant n c : 0 <= n -> sum n (fun _ => c) = n * c.
Proof.
  induction n as [n Hn | n Hn IH] using sum_induction; intros H.
  - now replace n with 0 by lia.
  - rewrite sum_next, IH; lia.
Qed.

Lemma sum_add n u v : sum n (fun i => u i + v i) = sum n u + sum n v.
Proof. unfold sum. induction (range n); cbn [fold_right]; lia. Qed.

Lemma sum_sub n u v : sum n (fun i => u i - v i) = sum n u - sum n v.
Proof. unfold sum. induction (range n); cbn [fold_right]; lia. Qed.

Lemma sum_scale n c u : sum n (fun i => c * u i) = c * sum n u.
Proof. unfold sum. induction (range n); cbn [fold_right]; lia. Qed.

Lemma sum_telescope n u : 0 <= n -> sum n (fun i => u (i + 1) - u i) = u n - u 0.
Proof.
  induction n as [n Hn | n Hn IH] using sum_induction; intros H.
  - replace n with 0 by lia. rewrite sum_none; lia.
  - rewrite sum_next, IH; lia.
Qed.

(** Over a whole period, it does not matter where the sum starts. *)
Lemma sum_rotate n u : 0 <= n -> u n = u 0 -> sum n (fun i => u (i + 1)) = sum n u.
Proof. intros Hn Hback. pose proof (sum_telescope n u Hn) as H. rewrite sum_sub in H. lia. Qed.

Lemma sum_swap m n (u : Z -> Z -> Z) :
  sum m (fun i => sum n (fun j => u i j)) = sum n (fun j => sum m (fun i => u i j)).
Proof.
  unfold sum at 1 4. induction (range m) as [| i rest IH]; cbn [fold_right].
  - unfold sum. induction (range n); cbn [fold_right]; lia.
  - now rewrite sum_add, IH.
Qed.

Lemma sum_nonnegative n u : (forall i, 0 <= i < n -> 0 <= u i) -> 0 <= sum n u.
Proof.
  intros Hu. apply Z.le_trans with (sum n (fun _ => 0 * 0)); [now rewrite sum_scale |].
  now apply sum_le.
Qed.

Lemma term_le_sum n u i : (forall i, 0 <= i < n -> 0 <= u i) -> 0 <= i < n -> u i <= sum n u.
Proof.
  induction n as [n Hn | n Hn IH] using sum_induction; intros Hu Hi; [lia |].
  assert (Hbefore : forall j, 0 <= j < n -> 0 <= u j) by (intros; apply Hu; lia).
  pose proof (sum_nonnegative n u Hbefore). pose proof (Hu n). specialize (IH Hbefore).
  rewrite sum_next by exact Hn. destruct (Z.eq_dec i n) as [-> |]; lia.
Qed.
