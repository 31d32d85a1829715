(** Windows, and patterns placed in them. *)
From Wangcert Require Import Core.Tiles.

Record window := Window { columns : Z; rows : Z }.
Record pattern := Pattern { at_x : Z; at_y : Z; shape : block }.

(** The plane f, seen through a window whose lower left cell is (0, 0), shows the pattern. *)
Definition shows (f : plane) (p : pattern) : Prop := sits (shape p) f (at_x p) (at_y p).

Definition inside (w : window) (x y : Z) : bool :=
  (0 <=? x) &&& (x <? columns w) &&& (0 <=? y) &&& (y <? rows w).

Lemma inside_spec w x y : inside w x y = true <-> 0 <= x < columns w /\ 0 <= y < rows w.
Proof. unfold inside. rewrite !both. lia. Qed.

(** The cells of a rectangle, row by row. *)
Definition grid (w h : Z) : list (Z * Z) :=
  flat_map (fun y => map (fun x => (x, y)) (range w)) (range h).

Lemma in_grid w h x y : In (x, y) (grid w h) -> 0 <= x < w /\ 0 <= y < h.
Proof.
  intros (j & Hj & (i & [= -> ->] & Hi)%in_map_iff)%in_flat_map. now rewrite <- !in_range.
Qed.

(** One integer for a cell of the window and a slot, which is any integer. *)
Definition address (w : window) (slot x y : Z) : Z := x + columns w * (y + rows w * slot).

Definition unaddress (w : window) (n : Z) : Z * Z * Z :=
  (n / columns w / rows w, n mod columns w, (n / columns w) mod rows w).

Lemma unaddress_address w slot x y :
  inside w x y = true -> unaddress w (address w slot x y) = (slot, x, y).
Proof.
  intros [Hx Hy]%inside_spec. unfold unaddress, address.
  rewrite <- (Z.div_unique_pos (x + _) (columns w) (y + rows w * slot) x) by lia.
  rewrite <- (Z.mod_unique_pos (x + _) (columns w) (y + rows w * slot) x) by lia.
  rewrite <- (Z.div_unique_pos (y + _) (rows w) slot y) by lia.
  now rewrite <- (Z.mod_unique_pos (y + _) (rows w) slot y) by lia.
Qed.
