(** Weights on some primes give each positive integer a weight: the sum of its primes' weights,
    each times its exponent. The weight of a product is the sum of its factors' weights. *)
From Wangcert Require Import Core.Tiles.

Definition is_prime (p : Z) : bool :=
  (1 <? p) &&& every (range p) (fun r => (r =? 0) ||| (Z.gcd p r =? 1)).

Fixpoint divisions (fuel : nat) (p n : Z) : Z :=
  match fuel with
  | O => 0
  | S fuel => if n mod p =? 0 then 1 + divisions fuel p (n / p) else 0
  end.
Definition exponent (p n : Z) : Z := divisions (Z.to_nat n) p n.

Section Prime.
  Context (p : Z) (Hprime : is_prime p = true).

  Lemma above_one : 1 < p.
  Proof. apply both in Hprime as [Hp _]. lia. Qed.

  Lemma euclid a b : (p | a * b) -> (p | a) \/ (p | b).
  Proof.
    intros Hdivides. pose proof above_one. apply both in Hprime as [_ Hall].
    generalize (every_range _ Hall (Z.mod_pos_bound a p ltac:(lia))).
    rewrite either, !Z.eqb_eq, Z.mod_divide, Z.gcd_comm, Z.gcd_mod by lia.
    intros [Ha | Hcoprime]; [now left | right; exact (Z.gauss _ _ _ Hdivides Hcoprime)].
  Qed.

  (** p divides n just k times. *)
  Inductive times : Z -> Z -> Prop :=
    | never n : ~ (p | n) -> times 0 n
    | once_more k n : times k n -> times (1 + k) (n * p).

  Lemma times_unique k l n : times k n -> times l n -> k = l.
  Proof.
    pose proof above_one. intros Hk. revert l.
    induction Hk as [n Hn | k n Hk IH]; intros l Hl.
    - destruct Hl as [| l n _]; [easy |]. destruct Hn. now exists n.
    - remember (n * p) as product eqn:Hproduct. destruct Hl as [m Hm | l m Hl].
      + destruct Hm. now exists n.
      + f_equal. apply IH. now replace n with m by nia.
  Qed.

  Lemma times_product k l a b : times k a -> times l b -> times (k + l) (a * b).
  Proof.
    intros Hk Hl. induction Hk as [a Ha | k a _ IH].
    - induction Hl as [b Hb | l b _ IH].
      + apply never. now intros [? | ?]%euclid.
      + rewrite Z.add_0_l in *. rewrite Z.mul_assoc. now apply once_more.
    - rewrite <- Z.add_assoc, Z.mul_shuffle0. now apply once_more.
  Qed.

  Lemma times_exponent n : 0 < n -> times (exponent p n) n.
  Proof.
    pose proof above_one.
    enough (Hfuel : forall fuel n, 0 < n <= Z.of_nat fuel -> times (divisions fuel p n) n)
      by (intros Hn; apply Hfuel; lia).
    clear n. induction fuel as [| fuel IH]; intros n Hn; [lia |]. cbn [divisions].
    destruct (Z.eqb_spec (n mod p) 0) as [Hdivides | Hnot].
    - apply Z.mod_divide in Hdivides as [m ->]; [| lia].
      rewrite Z.div_mul by lia. apply once_more, IH. nia.
    - apply never. now rewrite <- Z.mod_divide by lia.
  Qed.

  Lemma exponent_product a b : 0 < a -> 0 < b -> exponent p (a * b) = exponent p a + exponent p b.
  Proof.
    intros Ha Hb. apply (times_unique _ _ (a * b)); [apply times_exponent; nia |].
    apply times_product; now apply times_exponent.
  Qed.
End Prime.

(** The weights are pairs: a prime, and its weight. *)
Fixpoint weight (weights : list (Z * Z)) (n : Z) : Z :=
  match weights with [] => 0 | (p, w) :: rest => w * exponent p n + weight rest n end.

Theorem weight_product weights a b :
  every weights (fun entry => is_prime (fst entry)) = true -> 0 < a -> 0 < b ->
  weight weights (a * b) = weight weights a + weight weights b.
Proof.
  intros Hprimes Ha Hb. induction weights as [| [p w] rest IH]; [easy |].
  apply both in Hprimes as [Hp Hrest]. cbn [weight]. rewrite IH, exponent_product by easy. lia.
Qed.
