(** Integers on the colors, and their sums along the edges of a block. *)
From Wangcert Require Import Core.Tiles Core.Blocks Core.Sums Core.Buckets.

(** A weight has an integer for each left or right color, and for each top or bottom color. *)
Record weight := Weight { left_right : Z -> Z; top_bottom : Z -> Z }.

(** The tables of a certificate: colors, each with its integer. *)
Definition weight_of (sideways upright : list (Z * Z)) : weight :=
  Weight (by_color sideways) (by_color upright).

Definition at_right (u : weight) (a : tile) : Z := left_right u (right a).
Definition at_top (u : weight) (a : tile) : Z := top_bottom u (top a).
Definition at_left (u : weight) (a : tile) : Z := left_right u (left a).
Definition at_bottom (u : weight) (a : tile) : Z := top_bottom u (bottom a).

(** Both ways from a tile's lower left corner to its upper right one add up alike. *)
Definition closed (T : list tile) (u : weight) : Prop :=
  forall a, In a T -> at_bottom u a + at_right u a = at_left u a + at_top u a.

Definition is_closed (T : list tile) (u : weight) : bool :=
  every T (fun a => at_bottom u a + at_right u a =? at_left u a + at_top u a).

Lemma is_closed_sound T u : is_closed T u = true -> closed T u.
Proof. intros Hall a Ha. apply Z.eqb_eq, (every_in Hall Ha). Qed.

(** * Adding up a closed weight *)

(** The sum from the lower left corner of the cell (0, 0) to that of (x, y): up, and then right. *)
Definition integral (u : weight) (f : plane) (x y : Z) : Z :=
  sum y (fun j => at_left u (f 0 j)) + sum x (fun i => at_bottom u (f i y)).

Lemma integral_ext u f g x y : 0 <= x -> 0 <= y ->
  (forall i j, 0 <= i <= x -> 0 <= j <= y -> g i j = f i j) -> integral u g x y = integral u f x y.
Proof.
  intros Hx Hy Hsame. unfold integral. f_equal; apply sum_ext; intros k Hk; rewrite Hsame; lia.
Qed.

Lemma integral_right u f x y :
  0 <= x -> integral u f (x + 1) y = integral u f x y + at_bottom u (f x y).
Proof. intros Hx. unfold integral. rewrite sum_next; lia. Qed.

Section Integral.
  Context {T u b} (Hclosed : closed T u) (Hvalid : valid_block T b).

  Lemma integral_up x y : 0 <= x < width b -> 0 <= y -> y + 1 < height b ->
    integral u (cell b) x (y + 1) = integral u (cell b) x y + at_left u (cell b x y).
  Proof.
    intros [Hx Hwide] Hy Hhigh. revert x Hx Hwide. refine (natlike_ind _ _ _).
    - intros _. unfold integral. rewrite sum_next, !(sum_none 0); lia.
    - unfold Z.succ. intros x Hx IH Hwide. rewrite !integral_right, IH by lia.
      destruct (Hvalid x y) as (Hin%Hclosed & Hrow & Hcolumn); [lia | lia |].
      unfold at_right, at_top, at_left, at_bottom in *. rewrite <- Hrow, <- Hcolumn; lia.
  Qed.

  (** So the way does not matter: it may pass through the corner of any cell (x, y). *)
  Lemma integral_through x y i j : 0 <= x -> 0 <= y -> 0 <= i -> 0 <= j ->
    x + i < width b -> y + j < height b ->
    integral u (cell b) (x + i) (y + j)
    = integral u (cell b) x y + integral u (shifted x y (cell b)) i j.
  Proof.
    intros Hx Hy Hi Hj Hwide Hhigh. revert i Hi Hwide. refine (natlike_ind _ _ _).
    - intros Hwide. unfold integral at 3, shifted. rewrite (sum_none 0), !Z.add_0_r by lia.
      revert j Hj Hhigh. refine (natlike_ind _ _ _).
      + intros _. now rewrite sum_none, !Z.add_0_r.
      + unfold Z.succ. intros j Hj IH Hhigh. rewrite Z.add_assoc, integral_up, IH, sum_next; lia.
    - unfold Z.succ. intros i Hi IH Hwide. rewrite Z.add_assoc, !integral_right, IH by lia.
      unfold shifted at 3. lia.
  Qed.
End Integral.
