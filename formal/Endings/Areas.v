(** Areas: no tiling is periodic. For two weights u and v, a tile has the area
    u(bottom) v(right) - u(left) v(top). Take four closed weights, an integer d, and an integer g on
    each tile. An equation for two of the weights has integers c and s, and a weight p, with
      d area = c + s g + p(right) - p(left) + p(top) - p(bottom)
    on every tile. Write L for c + s z, and P for L12 L34 - L13 L24 + L14 L23; a product counts as 0
    if one factor is 0 and the other has no equation. If the discriminant of P is no square, then no
    tiling is periodic: on a torus, the mean of g would be a rational root. *)
From Wangcert Require Import Core.Tiles Core.Blocks Core.Sums Core.Torus Core.Buckets Core.Weights.

Record equation := Equation { constant : Z; slope : Z; potential : weight }.

Record data := Data {
  w1 : weight; w2 : weight; w3 : weight; w4 : weight;
  scale : Z;
  values : list Z;
  e12 : option equation; e13 : option equation; e14 : option equation;
  e23 : option equation; e24 : option equation; e34 : option equation }.

Definition area (u v : weight) (a : tile) : Z :=
  at_bottom u a * at_right v a - at_left u a * at_top v a.

Definition outflow (p : weight) (a : tile) : Z :=
  at_right p a - at_left p a + at_top p a - at_bottom p a.

Definition holds T (d : Z) (g : tile -> Z) (u v : weight) (given : option equation) : bool :=
  match given with
  | Some e =>
    every T (fun a => d * area u v a =? constant e + slope e * g a + outflow (potential e) a)
  | None => true
  end.

(** The coefficients of z^2, z and 1 in a product of P, if it is known. *)
Definition product (first second : option equation) : option (Z * Z * Z) :=
  match first, second with
  | Some e, Some e' =>
    Some (slope e * slope e', slope e * constant e' + constant e * slope e',
          constant e * constant e')
  | Some e, None | None, Some e =>
    if (constant e =? 0) &&& (slope e =? 0) then Some (0, 0, 0) else None
  | None, None => None
  end.

Definition irrational (a b c : Z) : bool :=
  let discriminant := b * b - 4 * a * c in
  negb (Z.sqrt discriminant * Z.sqrt discriminant =? discriminant).

Definition check (T : list tile) (D : data) : bool :=
  let true_of := holds T (scale D) (by_tile 0 T (values D)) in
  every [w1 D; w2 D; w3 D; w4 D] (is_closed T)
  &&& true_of (w1 D) (w2 D) (e12 D) &&& true_of (w3 D) (w4 D) (e34 D)
  &&& true_of (w1 D) (w3 D) (e13 D) &&& true_of (w2 D) (w4 D) (e24 D)
  &&& true_of (w1 D) (w4 D) (e14 D) &&& true_of (w2 D) (w3 D) (e23 D)
  &&& match product (e12 D) (e34 D), product (e13 D) (e24 D), product (e14 D) (e23 D) with
      | Some (a, b, c), Some (a', b', c'), Some (a'', b'', c'') =>
        irrational (a - a' + a'') (b - b' + b'') (c - c' + c'')
      | _, _, _ => false
      end.

(** * Rational roots *)

Lemma square_quotient m n q : n <> 0 -> m * m = q * (n * n) -> exists r, q = r * r.
Proof.
  intros Hn Hsquare. set (common := Z.gcd m n).
  assert (Hcommon : common <> 0) by now intros Hzero%Z.gcd_eq_0_r.
  pose proof (Z.gcd_div_gcd m n common Hcommon eq_refl) as Hcoprime.
  destruct (Z.gcd_divide_l m n) as (r & Hr), (Z.gcd_divide_r m n) as (s & Hs).
  fold common in Hr, Hs. clearbody common. subst m n.
  rewrite !Z.div_mul, Z.gcd_comm in Hcoprime by exact Hcommon.
  assert (Hreduced : r * r = q * (s * s)) by (apply (Z.mul_reg_r _ _ (common * common)); nia).
  destruct (Z.gauss s r r) as (t & ->); [exists (q * s); lia | exact Hcoprime |].
  exists t. apply (Z.mul_reg_r _ _ (s * s)); nia.
Qed.

Lemma no_root a b c m n :
  irrational a b c = true -> n <> 0 -> a * (m * m) + b * (m * n) + c * (n * n) <> 0.
Proof.
  unfold irrational. intros Hirrational%negb_true_iff%Z.eqb_neq Hn Hroot.
  destruct (square_quotient (2 * a * m + b * n) n (b * b - 4 * a * c) Hn) as (r & Hr).
  - apply (f_equal (Z.mul (4 * a))) in Hroot. lia.
  - apply Hirrational. now rewrite Hr, <- (Z.abs_square r), Z.sqrt_square by lia.
Qed.

(** * Sums over a torus *)

Section Torus.
  Context {T w h f} (Htorus : torus T w h f).

  Let total (term : Z -> Z -> Z) : Z := sum h (fun y => sum w (fun x => term x y)).
  Let along_row (u : weight) : Z := sum w (fun x => at_bottom u (f x 0)).
  Let along_column (u : weight) : Z := sum h (fun y => at_left u (f 0 y)).
  Let minor (u v : weight) : Z := along_row u * along_column v - along_column u * along_row v.

  Lemma total_ext term term' :
    (forall x y, 0 <= x < w -> 0 <= y < h -> term x y = term' x y) -> total term = total term'.
  Proof. intros Hsame. apply sum_ext. intros y Hy. apply sum_ext. auto. Qed.

  Lemma total_add term term' : total (fun x y => term x y + term' x y) = total term + total term'.
  Proof. unfold total. rewrite <- sum_add. apply sum_ext. intros y _. apply sum_add. Qed.

  Lemma total_scale c term : total (fun x y => c * term x y) = c * total term.
  Proof. unfold total. rewrite <- sum_scale. apply sum_ext. intros y _. apply sum_scale. Qed.

  (** With a number on the left edge and on the bottom edge of each cell, inner edges cancel. *)
  Lemma total_of_edges (side base : Z -> Z -> Z) :
    total (fun x y => (side (x + 1) y - side x y) + (base x (y + 1) - base x y))
    = sum h (fun y => side w y - side 0 y) + sum w (fun x => base x h - base x 0).
  Proof.
    destruct Htorus as (_ & Hw & Hh & _). rewrite total_add. unfold total. f_equal.
    - apply sum_ext. intros y _. apply (sum_telescope w (fun x => side x y)). lia.
    - rewrite sum_swap. apply sum_ext. intros x _. apply (sum_telescope h (base x)). lia.
  Qed.

  Lemma inner_edges u x y :
    at_right u (f x y) = at_left u (f (x + 1) y) /\ at_top u (f x y) = at_bottom u (f x (y + 1)).
  Proof.
    unfold at_right, at_top. now destruct (proj1 Htorus x y) as (_ & -> & ->).
  Qed.

  Lemma outer_edges : (forall y, f w y = f 0 y) /\ (forall x, f x h = f x 0).
  Proof.
    destruct Htorus as (_ & _ & _ & Hacross & Hup).
    split; [exact (Hacross 0) | exact (fun x => Hup x 0)].
  Qed.

  Lemma total_outflow p : total (fun x y => outflow p (f x y)) = 0.
  Proof.
    destruct outer_edges as [Hacross Hup].
    transitivity (sum h (fun _ => 0 * 0) + sum w (fun _ => 0 * 0)); [|now rewrite !sum_scale].
    etransitivity; [|etransitivity].
    2: exact (total_of_edges (fun x y => at_left p (f x y)) (fun x y => at_bottom p (f x y))).
    - apply total_ext. intros x y _ _. unfold outflow. destruct (inner_edges p x y). lia.
    - f_equal; apply sum_ext; intros k _; rewrite ?Hacross, ?Hup; lia.
  Qed.

  Lemma torus_block : valid_block T (Block (w + 1) (h + 1) f).
  Proof. intros x y _ _. split; [|split; intros _]; apply Htorus. Qed.

  Lemma integral_across u y : closed T u -> 0 <= y <= h ->
    integral u f w y = integral u f 0 y + along_row u.
  Proof.
    destruct Htorus as (_ & Hw & _). intros Hu [Hy Hhigh]. revert y Hy Hhigh.
    refine (natlike_ind _ _ _).
    - intros _. unfold integral, along_row. now rewrite !(sum_none 0).
    - unfold Z.succ. intros y Hy IH Hhigh.
      rewrite !(integral_up Hu torus_block) by (cbn; lia). cbn [cell].
      rewrite (proj1 outer_edges). lia.
  Qed.

  Lemma integral_upward u x : integral u f x h = integral u f x 0 + along_column u.
  Proof.
    unfold integral, along_column. rewrite (sum_none 0) by lia.
    rewrite (sum_ext x _ (fun i => at_bottom u (f i 0))); [lia|].
    intros i _. now rewrite (proj2 outer_edges).
  Qed.

  (** Summation by parts: an edge counts as v, times the integral of u up to its first end. *)
  Lemma total_area u v :
    closed T u -> closed T v -> total (fun x y => area u v (f x y)) = minor u v.
  Proof.
    intros Hu Hv. destruct outer_edges as [Hacross Hup]. etransitivity; [|etransitivity].
    2: exact (total_of_edges (fun x y => integral u f x y * at_left v (f x y))
                             (fun x y => - integral u f x y * at_bottom v (f x y))).
    - apply total_ext. intros x y Hx Hy. unfold area.
      rewrite integral_right, (integral_up Hu torus_block) by (cbn; lia). cbn [cell].
      destruct (inner_edges v x y) as [<- <-].
      generalize (f_equal (Z.mul (integral u f x y)) (Hv _ (tiling_over (proj1 Htorus) x y))). lia.
    - unfold minor. rewrite <- Z.add_opp_r, <- Z.mul_opp_l.
      unfold along_column at 1, along_row at 2. rewrite <- !sum_scale.
      f_equal; apply sum_ext; intros k Hk.
      + rewrite Hacross, integral_across by (assumption || lia). lia.
      + rewrite Hup, integral_upward. lia.
  Qed.

  Let count := total (fun _ _ => 1).

  Lemma count_is_positive : 0 < count.
  Proof.
    destruct Htorus as (_ & Hw & Hh & _). unfold count, total. rewrite !sum_constant; nia.
  Qed.

  Variables (d : Z) (g : tile -> Z).
  Let amount := total (fun x y => g (f x y)).

  Lemma equation_sound u v e : closed T u -> closed T v -> holds T d g u v (Some e) = true ->
    d * minor u v = constant e * count + slope e * amount.
  Proof.
    intros Hu Hv Hall. unfold count, amount. rewrite <- total_area, <- !total_scale by assumption.
    rewrite <- (Z.add_0_r (_ + _)), <- (total_outflow (potential e)), <- !total_add.
    apply total_ext. intros x y _ _.
    generalize (every_in Hall (tiling_over (proj1 Htorus) x y)). lia.
  Qed.

  Lemma product_sound u v e u' v' e' a b c :
    holds T d g u v e = true -> holds T d g u' v' e' = true -> product e e' = Some (a, b, c) ->
    closed T u -> closed T v -> closed T u' -> closed T v' ->
    (d * minor u v) * (d * minor u' v')
    = a * (amount * amount) + b * (amount * count) + c * (count * count).
  Proof.
    intros He He' Hproduct Hu Hv Hu' Hv'. destruct e as [e|], e' as [e'|]; [| | |easy];
      rewrite ?(equation_sound u v _ Hu Hv He), ?(equation_sound u' v' _ Hu' Hv' He');
      cbn [product] in Hproduct.
    - injection Hproduct as <- <- <-. lia.
    - destruct (Z.eqb_spec (constant e) 0) as [->|], (Z.eqb_spec (slope e) 0) as [->|]; try easy.
      now injection Hproduct as <- <- <-.
    - destruct (Z.eqb_spec (constant e') 0) as [->|], (Z.eqb_spec (slope e') 0) as [->|]; try easy.
      injection Hproduct as <- <- <-. lia.
  Qed.
End Torus.

Theorem sound T D : check T D = true -> forall f, tiling T f -> ~ periodic f.
Proof.
  unfold check. rewrite !both. intros [[[[[[[Hclosed H12] H34] H13] H24] H14] H23] Hirrational].
  apply no_torus. intros w h f Htorus.
  assert (Hweights : forall u, In u [w1 D; w2 D; w3 D; w4 D] -> closed T u).
  { intros u Hu. apply is_closed_sound, (every_in Hclosed Hu). }
  destruct (product (e12 D) (e34 D)) as [[[a b] c]|] eqn:Hfirst; [|easy].
  destruct (product (e13 D) (e24 D)) as [[[a' b'] c']|] eqn:Hsecond; [|easy].
  destruct (product (e14 D) (e23 D)) as [[[a'' b''] c'']|] eqn:Hthird; [|easy].
  apply (product_sound Htorus _ _ _ _ _ _ _ _ _ _ _ H12 H34) in Hfirst;
    [|apply Hweights; cbn; auto ..].
  apply (product_sound Htorus _ _ _ _ _ _ _ _ _ _ _ H13 H24) in Hsecond;
    [|apply Hweights; cbn; auto ..].
  apply (product_sound Htorus _ _ _ _ _ _ _ _ _ _ _ H14 H23) in Hthird;
    [|apply Hweights; cbn; auto ..].
  pose proof (count_is_positive Htorus) as Hcount. cbn beta zeta in *.
  (* Plücker's relation among the minors is an identity. *)
  apply (no_root _ _ _ (sum h (fun y => sum w (fun x => by_tile 0 T (values D) (f x y))))
                 (sum h (fun _ => sum w (fun _ => 1))) Hirrational); lia.
Qed.
