(** A tile set that tiles has an invariant measure: the frequencies of blocks in growing squares of
    one tiling, along a subsequence on which all converge. *)
From Coq Require Import ClassicalEpsilon.
From Wangcert Require Import Core.Tiles Core.Blocks Paper.
From Wangcert Require Import Measure.Sums Measure.Extensions Measure.Limits.
Open Scope R_scope.

(** * Means *)

(** The mean of F 0, ..., F n. *)
Definition mean (n : nat) (F : Z -> R) : R :=
  / INR (S n) * sum_over (seq 0 (S n)) (fun k => F (Z.of_nat k)).

Lemma share_is_positive n : 0 < / INR (S n).
Proof. apply Rinv_0_lt_compat, lt_0_INR. lia. Qed.

Lemma mean_ext n F G : (forall x, F x = G x) -> mean n F = mean n G.
Proof. intros Heq. unfold mean. f_equal. now apply sum_ext. Qed.

Lemma mean_constant n r : mean n (fun _ => r) = r.
Proof. unfold mean. rewrite sum_constant, seq_length. field. now apply not_0_INR. Qed.

Lemma mean_sum {A} (l : list A) n F :
  sum_over l (fun a => mean n (F a)) = mean n (fun x => sum_over l (fun a => F a x)).
Proof. unfold mean. now rewrite sum_scale, sum_swap. Qed.

Lemma mean_near n F G c :
  (forall x, G x - c <= F x <= G x + c) -> mean n G - c <= mean n F <= mean n G + c.
Proof.
  assert (Hle : forall F G, (forall x, F x <= G x + c) -> mean n F <= mean n G + c).
  { clear. intros F G Hle. rewrite <- (mean_constant n c). unfold mean.
    rewrite <- Rmult_plus_distr_l, <- sum_plus.
    apply Rmult_le_compat_l; [left; apply share_is_positive | now apply sum_le]. }
  intros Hnear. enough (mean n G <= mean n F + c /\ mean n F <= mean n G + c) by lra.
  split; apply Hle; intros x; specialize (Hnear x); lra.
Qed.

Lemma mean_bounds n F : (forall x, 0 <= F x <= 1) -> 0 <= mean n F <= 1.
Proof.
  intros HF. pose proof (mean_near n F (fun _ => / 2) (/ 2)) as Hnear.
  rewrite mean_constant in Hnear. lapply Hnear; [lra|]. intros x. specialize (HF x). lra.
Qed.

(** Moving by one cell changes only the terms at the two ends. *)
Lemma mean_moved n F d : (forall x, 0 <= F x <= 1) -> (d = 0 \/ d = 1)%Z ->
  mean n F - / INR (S n) <= mean n (fun x => F (x + d)%Z) <= mean n F + / INR (S n).
Proof.
  intros HF Hd. pose proof (share_is_positive n) as Hshare. destruct Hd as [-> | ->].
  - rewrite (mean_ext n (fun x => F (x + 0)%Z) F) by (intros x; same_cell). lra.
  - assert (Hends : forall m, sum_over (seq 0 m) (fun k => F (Z.of_nat k + 1)%Z)
                    = sum_over (seq 0 m) (fun k => F (Z.of_nat k)) + F (Z.of_nat m) - F 0%Z).
    { induction m as [|m IH]; [cbn; lra|].
      rewrite seq_S, !sum_app, IH, Nat2Z.inj_succ, <- Z.add_1_r. cbn. lra. }
    unfold mean. rewrite Hends. generalize (HF (Z.of_nat (S n))) (HF 0%Z). nra.
Qed.

(** * Frequencies *)

Section Frequencies.
  Context {T : list tile} {g : plane}.
  Hypotheses (Hdistinct : NoDup T) (Hg : tiling T g).

  (** The share of the cells of a square of side n + 1 at which b sits. *)
  Definition frequency (b : block) (n : nat) : R :=
    mean n (fun x => mean n (fun y => indicator (sits b g x y))).

  Lemma frequency_bounds b n : 0 <= frequency b n <= 1.
  Proof. apply mean_bounds. intros x. apply mean_bounds. intros y. apply indicator_bounds. Qed.

  Lemma frequency_same b c n : same b c -> frequency b n = frequency c n.
  Proof. intros Hsame. do 2 (apply mean_ext; intro). now apply indicator_iff, same_sits. Qed.

  Lemma frequency_absent b n : ~ occurs b g -> frequency b n = 0.
  Proof.
    intros Habsent. do 2 (rewrite <- (mean_constant n 0); apply mean_ext; intro).
    apply indicator_false. firstorder.
  Qed.

  Lemma frequency_sum {A} (l : list A) b F n :
    (forall x y, sum_over l (fun a => indicator (sits (b a) g x y)) = F x y) ->
    sum_over l (fun a => frequency (b a) n) = mean n (fun x => mean n (F x)).
  Proof. intros HF. unfold frequency. now do 2 (rewrite mean_sum; apply mean_ext; intro). Qed.

  Lemma frequency_extensions s b n : nonempty b ->
    frequency b n - 2 * / INR (S n) <= sum_over (extensions T s b) (fun e => frequency e n)
    <= frequency b n + 2 * / INR (S n).
  Proof.
    intros [Hw Hh]. set (F x y := indicator (sits b g x y)).
    rewrite (frequency_sum _ (fun e => e) (fun x y => F (x + offset_x s)%Z (y + offset_y s)%Z)).
    - assert (Hx : (offset_x s = 0 \/ offset_x s = 1)%Z) by (destruct s; auto).
      assert (Hy : (offset_y s = 0 \/ offset_y s = 1)%Z) by (destruct s; auto).
      assert (HF : forall x y, 0 <= F x y <= 1) by (intros; apply indicator_bounds).
      generalize (mean_moved n _ _ (fun x => mean_bounds n _ (HF x)) Hx)
        (mean_near n _ _ _ (fun x => mean_moved n _ _ (HF (x + offset_x s)%Z) Hy)).
      change (frequency b n) with (mean n (fun x => mean n (F x))). lra.
    - intros x y. unfold F. rewrite <- (one_extension Hdistinct s), !Z.add_simpl_r;
        [easy | now apply tiling_over | lia..].
  Qed.

  Lemma occurring_is_valid b : occurs b g -> valid_block T b.
  Proof.
    intros (x & y & Hsits) i j Hi Hj.
    repeat split; intros; rewrite <- !Hsits, ?Z.add_assoc by lia; apply Hg.
  Qed.

  (** A block that occurs is a rectangle of g, and those are countable. *)
  Lemma frequencies_converge : exists M, is_filter M /\ forall b, exists a, tends M (frequency b) a.
  Proof.
    destruct (common_limits (fun '(x, y, w, h) => frequency (rectangle g x y w h)))
      as (M & HM & Hlimits);
      [auto using countable_pairs, countable_Z | intros [[[x y] w] h]; apply frequency_bounds |].
    exists M. split; [exact HM|]. intros b.
    destruct (classic (occurs b g)) as [(x & y & Hsits) | Habsent].
    - destruct (Hlimits (x, y, width b, height b)) as (a & Ha). exists a.
      revert Ha. apply (tends_ext HM). intros n. now apply frequency_same.
    - exists 0. generalize (tends_constant HM 0). apply (tends_ext HM). intros n.
      now rewrite frequency_absent.
  Qed.

  Theorem some_measure : exists mu, invariant T mu.
  Proof.
    destruct frequencies_converge as (M & HM & (mu & Hmu)%choice). exists mu. split.
    - apply (tends_unique HM (tends_sum HM T _ _ (fun t => Hmu (single t))) (tends_constant HM 1)).
      intros n. rewrite (frequency_sum T single (fun _ _ => 1)), !mean_constant;
        auto using one_tile, tiling_over.
    - intros b _. apply (tends_le HM 0 (tends_constant HM 0) (Hmu b)).
      intros n. generalize (frequency_bounds b n). lra.
    - intros b _ Hinvalid. apply (tends_unique HM (Hmu b) (tends_constant HM 0)).
      auto using frequency_absent, occurring_is_valid.
    - intros b c _ Hsame. apply (tends_unique HM (Hmu b) (Hmu c)). auto using frequency_same.
    - intros s b Hb. symmetry. apply (tends_equal HM 2 (tends_sum HM _ _ _ Hmu) (Hmu b)).
      intros n. now apply frequency_extensions.
  Qed.
End Frequencies.
