(** Rotating or reflecting a tile set. If the table is a bijection under which tiles match exactly
    when their images do in the cells to which they go, then it is a bijection of tilings. *)
From Wangcert Require Import Core.Tiles Core.Motions Core.Link Links.Letters.

(** The matrix is given by what it does: it may swap x and y, and then negate each. *)
Record data := Data { swap : bool; negate_x : bool; negate_y : bool; images : list Z }.

Definition turn (t : data) : motion := Turn (swap t) (negate_x t) (negate_y t).

Definition adjacent (t : data) (d : direction) (u v : tile) : bool :=
  let d' := if swap t then (if d then Vertical else Horizontal) else d in
  if (if d' then negate_x t else negate_y t) then matches d' v u else matches d' u v.

Definition make (F C : list tile) (t : data) : link :=
  letter_link F C (turn t) (letters F C (images t)).

Definition check (F C : list tile) (t : data) : bool :=
  check_bijection F C (letters F C (images t)) (adjacent t) [].

(** In each of the eight symmetries, two cells are neighbours exactly if their targets are. *)
Lemma adjacent_targets F t g d x y :
  tiling F (moved (turn t) g) -> adjacent t d (g x y) (next d g x y) = true.
Proof.
  intros Hf. set (f := moved (turn t) g) in *.
  assert (Hright : forall x y x' y', x' = x + 1 -> y' = y ->
    matches Horizontal (f x y) (f x' y') = true)
    by (intros ? ? ? ? -> ->; exact (tiling_matches Horizontal _ _ Hf)).
  assert (Habove : forall x y x' y', x' = x -> y' = y + 1 ->
    matches Vertical (f x y) (f x' y') = true)
    by (intros ? ? ? ? -> ->; exact (tiling_matches Vertical _ _ Hf)).
  unfold next. rewrite <- !(moved_target (turn t) g). fold f. clearbody f.
  destruct t as [[] [] [] ?], d; (apply Hright || apply Habove); cbn; lia.
Qed.

Lemma adjacent_sources t g d x y :
  (forall d x y, adjacent t d (g x y) (next d g x y) = true) ->
  matches d (moved (turn t) g x y) (next d (moved (turn t) g) x y) = true.
Proof.
  intros Hall.
  assert (Hright : forall x y x' y', x' = x + 1 -> y' = y ->
    adjacent t Horizontal (g x y) (g x' y') = true)
    by (intros ? ? ? ? -> ->; apply (Hall Horizontal)).
  assert (Habove : forall x y x' y', x' = x -> y' = y + 1 ->
    adjacent t Vertical (g x y) (g x' y') = true)
    by (intros ? ? ? ? -> ->; apply (Hall Vertical)).
  destruct t as [[] [] [] ?], d; unfold adjacent in Hright, Habove; cbn in Hright, Habove;
    (apply Hright || apply Habove); cbn; lia.
Qed.

Theorem sound F C t : check F C t = true -> valid (make F C t) /\ onto (make F C t).
Proof.
  apply bijection_sound; [|constructor]. intros g Hover. split.
  - intros Hf d x y. now apply (adjacent_targets F).
  - intros Hall. apply tiling_intro; auto using moved_over, adjacent_sources.
Qed.
