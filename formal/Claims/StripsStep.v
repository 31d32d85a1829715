(** The step of the rule `strips`. With x, y, z, w = F(n), ..., F(n + 3): xx, xz, zx and wxy are
    empty, and yxy is included in w. Every sweep starts in the layer x. *)
From Wangcert.Core Require Import Tiles.
From Wangcert.Strips Require Import Lengths Strip Product Levels Pieces.
From Wangcert.Claims Require Import StripsFamily.

Definition lower_side (g : strip colors) : side colors colors colors := read g snd fst.
Definition upper_side (g : strip colors) : side colors colors colors := read g fst snd.

(** The stacks xz, zx and zxy, from the bottom up. *)
Definition topped (x z : strip colors) : option (strip colors) :=
  product (fun _ m u => (fst m, snd u)) no_side x (upper_side z).
Definition founded (z x : strip colors) : option (strip colors) :=
  product (fun l m _ => (fst l, snd m)) (lower_side z) x no_side.
Definition between (z x y : strip colors) : option (strip colors) :=
  product (fun l _ u => (fst l, snd u)) (lower_side z) x (upper_side y).

Section Stacks.
  Context {uv : scale} {f : plane} (Huv : admissible uv).

  Lemma beside_lower {g R y0 y1} y2 :
    describes uv f g R -> R y0 y1 -> beside uv (lower_side g) (lines f y1 y2) (lines f y0 y1).
  Proof. intros Hg HR. split; [now apply Hg | easy]. Qed.

  Lemma beside_upper {g R y1 y2} y0 :
    describes uv f g R -> R y1 y2 -> beside uv (upper_side g) (lines f y0 y1) (lines f y1 y2).
  Proof. intros Hg HR. split; [now apply Hg | easy]. Qed.

  Context {x y z : strip colors} {X Y Z : band}.
  Context (Hz : describes uv f z Z) (Hx : describes uv f x X) (Hy : describes uv f y Y).

  Lemma topped_sound : computes uv f (topped x y) (X ** Y).
  Proof.
    intros g Hg y0 y2 (y1 & HX & HY).
    exact (product_sound _ _ _ _ _ _ _ _ _ Hg Huv (Hx _ _ HX)
      (beside_no_side _ _) (beside_upper y0 Hy HY)).
  Qed.

  Lemma founded_sound : computes uv f (founded z x) (Z ** X).
  Proof.
    intros g Hg y0 y2 (y1 & HZ & HX).
    exact (product_sound _ _ _ _ _ _ _ _ _ Hg Huv (Hx _ _ HX)
      (beside_lower y2 Hz HZ) (beside_no_side _ _)).
  Qed.

  Lemma between_sound : computes uv f (between z x y) (Z ** X ** Y).
  Proof.
    intros g Hg y0 y3 (y1 & HZ & y2 & HX & HY).
    exact (product_sound _ _ _ _ _ _ _ _ _ Hg Huv (Hx _ _ HX)
      (beside_lower y2 Hz HZ) (beside_upper y1 Hy HY)).
  Qed.
End Stacks.

Definition check_strips (x y z w : strip colors) : bool :=
  vanishes (topped x x) &&& vanishes (topped x z) &&& vanishes (founded z x)
  &&& vanishes (between w x y) &&& lies_in (between y x y) w.

Lemma check_strips_sound {uv f x y z w X Y Z} :
  check_strips x y z w = true -> admissible uv ->
  describes uv f x X -> describes uv f y Y -> describes uv f z Z ->
  separated X Y Z /\ describes uv f w (Y ** X ** Y).
Proof.
  unfold check_strips. rewrite !both. intros [[[[Hxx Hxz] Hzx] Hwxy] Hyxy] Huv Hx Hy Hz.
  pose proof (lies_in_sound Hyxy Huv (between_sound Huv Hy Hx Hy)) as Hw.
  split; [apply separated_by_w | exact Hw].
  - exact (vanishes_sound Hxx (topped_sound Huv Hx Hx)).
  - exact (vanishes_sound Hxz (topped_sound Huv Hx Hz)).
  - exact (vanishes_sound Hzx (founded_sound Huv Hz Hx)).
  - exact (vanishes_sound Hwxy (between_sound Huv Hw Hx Hy)).
Qed.

Definition check_step (F : family) (c : nat) : bool :=
  check_strips (class_strip F c 0) (class_strip F c 1) (class_strip F c 2) (class_strip F c 3).

Theorem check_step_sound F f is_a k :
  every classes (check_step F) = true ->
  holds_at F f is_a k -> holds_at F f is_a (1 + k) -> holds_at F f is_a (2 + k) ->
  pieces_separated is_a (3 + k) /\ holds_at F f is_a (3 + k).
Proof.
  intros Hsteps Hx Hy Hz. destruct (every_level (first_scale F) k) as (c & uv & Hclass).
  rewrite <- (class_strip_spec F f is_a 3 Hclass).
  apply (check_strips_sound (every_in Hsteps (class_listed _ _ _ _ Hclass))).
  - apply Hclass.
  - now apply (class_strip_spec F f is_a 0 Hclass).
  - now apply (class_strip_spec F f is_a 1 Hclass).
  - now apply (class_strip_spec F f is_a 2 Hclass).
Qed.
