(** Removing useless tiles. If the coarse tiles are some of the fine ones, and each other fine tile
    is refuted, then both sets have the same tilings. The exporter numbers the colors of each set
    on its own, so a coarse tile equals its image only up to a renaming of colors. *)
From Wangcert Require Import Core.Tiles Core.Forbidden Core.Motions Core.Link Links.Letters.

Definition make (F C : list tile) (images : list Z) : link :=
  letter_link F C Still (letters F C images).

Definition check (F C : list tile) (images : list Z) (refuted : list block) : bool :=
  check_bijection F C (letters F C images) matches refuted.

Theorem sound F C images refuted :
  Forall (forbidden F) refuted -> check F C images refuted = true ->
  valid (make F C images) /\ onto (make F C images).
Proof. apply bijection_sound, still_tiling. Qed.
