(** Renaming tiles and colors. If the table is a bijection under which tiles match exactly when
    their images do, then both sets have the same tilings. *)
From Wangcert Require Import Core.Tiles Core.Motions Core.Link Links.Letters.

Definition make (F C : list tile) (images : list Z) : link :=
  letter_link F C Still (letters F C images).

Definition check (F C : list tile) (images : list Z) : bool :=
  check_bijection F C (letters F C images) matches [].

Theorem sound F C images :
  check F C images = true -> valid (make F C images) /\ onto (make F C images).
Proof.
  apply bijection_sound; [exact (still_tiling F) | constructor].
Qed.
