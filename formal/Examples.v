(** The definitions of Statement.v mean something: small cases in which each holds, and fails. *)
From Wangcert Require Import Core.Tiles Core.Blocks Core.Images.

(** * A set that tiles periodically *)

Definition even_tile := Tile 1 0 0 0.
Definition odd_tile := Tile 0 0 1 0.
Definition stripes : plane := fun x _ => if Z.even x then even_tile else odd_tile.

Example stripes_tile : tiling [even_tile; odd_tile] stripes.
Proof. intros x y. unfold stripes. rewrite Z.even_add. destruct (Z.even x); cbn; auto. Qed.

Example stripes_are_periodic : periodic stripes.
Proof.
  exists 2, 0. split; [easy|]. intros x y. unfold stripes. rewrite Z.even_add.
  now destruct (Z.even x).
Qed.

Example a_stripe_is_recurrent : recurrent (single even_tile) stripes.
Proof.
  exists 2. intros x y. exists (if Z.even x then x else x + 1), y. rewrite sits_single.
  unfold stripes. destruct (Z.even x) eqn:Hx; rewrite ?Z.even_add, Hx; cbn; (split; [easy | lia]).
Qed.

Example stripes_come_from_one_tile :
  image (fun _ => domino Horizontal even_tile odd_tile) (fun _ _ => blank) stripes.
Proof.
  exists (fun i => 2 * i), (fun j => j). intros i j. cbn zeta. rewrite sits_domino.
  unfold next, stripes. rewrite Z.even_add, Z.even_mul. cbn [domino width height].
  repeat split; lia.
Qed.

(** * A set that does not tile *)

Example one_stripe_does_not_tile f : ~ tiling [even_tile] f.
Proof.
  intros Hf.
  destruct (Hf 0 0) as ([Hfirst | []] & Hmatch & _), (Hf (0 + 1) 0) as ([Hsecond | []] & _).
  now rewrite <- Hfirst, <- Hsecond in Hmatch.
Qed.

(** * A plane with one odd cell *)

Definition dot : plane := fun x y => if (x =? 0) && (y =? 0) then odd_tile else even_tile.

Lemma dot_is_alone x y : dot x y = odd_tile -> x = 0 /\ y = 0.
Proof. unfold dot. now destruct (Z.eqb_spec x 0), (Z.eqb_spec y 0). Qed.

Example dot_is_not_periodic : ~ periodic dot.
Proof.
  intros (a & b & Hnonzero & Hperiod). now destruct (dot_is_alone a b (Hperiod 0 0)) as [-> ->].
Qed.

Example dot_is_not_recurrent : occurs (single odd_tile) dot /\ ~ recurrent (single odd_tile) dot.
Proof.
  split; [exists 0, 0; now apply sits_single|]. intros (n & Hn).
  destruct (Hn 1 1) as (x & y & Hodd%sits_single%dot_is_alone & Hbounds). lia.
Qed.

Example dot_does_not_come_from_one_tile s : ~ image s (fun _ _ => blank) dot.
Proof. intros Himage. apply dot_is_not_periodic, (image_periodic Himage). now exists 1, 0. Qed.
