(** Testing every valid block of one size. The cells are filled row by row, and a block is given up
    as soon as [excluded] holds of the cell that was filled last. *)
From Wangcert Require Import Core.Tiles Core.Blocks Core.Buckets.

Definition put (g : plane) (x y : Z) (a : tile) : plane :=
  fun i j => if (i =? x) &&& (j =? y) then a else g i j.

Section Enumeration.
  Variables (T : list tile) (w h : Z) (excluded : plane -> Z -> Z -> bool) (test : plane -> bool).

  (** The tiles that can go in the cell (x, y), given those with each left and each bottom color. *)
  Definition options (by_left by_bottom : Z -> list tile) (g : plane) (x y : Z) : list tile :=
    if y =? 0 then if x =? 0 then T else by_left (right (g (x - 1) y))
    else if x =? 0 then by_bottom (top (g x (y - 1)))
    else filter (matches Vertical (g x (y - 1))) (by_left (right (g (x - 1) y))).

  Fixpoint fill (choices : plane -> Z -> Z -> list tile) (cells : nat) (g : plane) (x y : Z) :=
    match cells with
    | O => test g
    | S cells =>
      every (choices g x y) (fun a =>
        let g := put g x y a in
        excluded g x y
        ||| (if x + 1 <? w then fill choices cells g (x + 1) y else fill choices cells g 0 (y + 1)))
    end.

  Definition every_valid_block : bool :=
    fill (options (buckets left T) (buckets bottom T)) (Z.to_nat (w * h)) (fun _ _ => blank) 0 0.

  Variable f : plane.
  Hypothesis Hvalid : valid_block T (Block w h f).
  Hypothesis Hkept : forall g x y,
    (forall i j, 0 <= i <= x -> 0 <= j <= y -> g i j = f i j) -> excluded g x y = false.

  (** g agrees with f on the cells before (x, y). *)
  Let filled (g : plane) (x y : Z) : Prop :=
    forall i j, 0 <= i < w -> 0 <= j -> j < y \/ j = y /\ i < x -> g i j = f i j.

  Lemma among_options g x y : 0 <= x < w -> 0 <= y < h -> filled g x y ->
    In (f x y) (options (buckets left T) (buckets bottom T) g x y).
  Proof.
    intros Hx Hy Hfilled. destruct (Hvalid x y Hx Hy) as [Hin _].
    assert (Hbefore : x <> 0 -> left (f x y) = right (g (x - 1) y)).
    { intros Hinner. rewrite Hfilled by lia.
      destruct (Hvalid (x - 1) y) as (_ & Hmatch & _); cbn in *; rewrite ?Z.sub_add in *; lia. }
    assert (Hbelow : y <> 0 -> bottom (f x y) = top (g x (y - 1))).
    { intros Hinner. rewrite Hfilled by lia.
      destruct (Hvalid x (y - 1)) as (_ & _ & Hmatch); cbn in *; rewrite ?Z.sub_add in *; lia. }
    unfold options. destruct (Z.eqb_spec y 0), (Z.eqb_spec x 0);
      rewrite ?filter_In, ?in_buckets; auto.
    split; [auto|]. apply Z.eqb_eq. symmetry. now apply Hbelow.
  Qed.

  Lemma fill_sound cells : forall g x y,
    0 <= x < w -> 0 <= y -> Z.of_nat cells + x = w * (h - y) -> filled g x y ->
    fill (options (buckets left T) (buckets bottom T)) cells g x y = true ->
    exists g, test g = true /\ filled g 0 h.
  Proof.
    induction cells as [|cells IH]; intros g x y Hx Hy Hcount Hfilled Hall.
    - exists g. split; [exact Hall|]. assert (h <= y) by nia.
      intros i j Hi Hj Hbefore. apply Hfilled; lia.
    - assert (Hrow : 0 <= y < h) by nia.
      assert (Hmore : filled (put g x y (f x y)) (x + 1) y).
      { intros i j Hi Hj Hbefore. unfold put.
        destruct (Z.eqb_spec i x), (Z.eqb_spec j y); [congruence | apply Hfilled; lia ..]. }
      generalize (every_in Hall (among_options g x y Hx Hrow Hfilled)). cbn zeta.
      rewrite Hkept by (intros i j Hi Hj; apply Hmore; lia).
      destruct (Z.ltb_spec (x + 1) w); apply IH; try lia; [exact Hmore|].
      intros i j Hi Hj Hbefore. apply Hmore; lia.
  Qed.

  Theorem every_valid_block_sound : 0 < w -> 0 < h -> every_valid_block = true ->
    exists g, test g = true /\ forall i j, 0 <= i < w -> 0 <= j < h -> g i j = f i j.
  Proof.
    intros Hw Hh Hall. apply fill_sound in Hall as (g & Htest & Hfilled); try nia.
    - exists g. split; [exact Htest|]. intros i j Hi Hj. apply Hfilled; lia.
    - intros i j. lia.
  Qed.
End Enumeration.
