(** What a checked link means. Each rule of Links/ proves [valid], and all but embed prove
    [onto]. *)
From Wangcert Require Import Core.Tiles Core.Blocks Core.Images Core.Cuttings Core.Motions.

(** A link makes a fine plane of a coarse one: it moves the cells, and then substitutes. *)
Record link := Link {
  fine : list tile;
  coarse : list tile;
  movement : motion;
  substitution : tile -> block }.

Definition yields (l : link) (g f : plane) : Prop :=
  image (substitution l) (moved (movement l) g) f.

(** The last field is recognizability: no fine tiling has two cuttings. *)
Record valid (l : link) : Prop := {
  yields_some : forall g, tiling (coarse l) g -> exists f, yields l g f;
  yields_tiling : forall g f, tiling (coarse l) g -> yields l g f -> tiling (fine l) f;
  one_cutting : forall X Y g X' Y' g' f,
    tiling (coarse l) g -> tiling (coarse l) g' ->
    cut_into (substitution l) X Y (moved (movement l) g) f ->
    cut_into (substitution l) X' Y' (moved (movement l) g') f ->
    same_cutting X Y (moved (movement l) g) X' Y' (moved (movement l) g') }.

Definition onto (l : link) : Prop :=
  forall f, tiling (fine l) f -> exists g, tiling (coarse l) g /\ yields l g f.

(** * What crosses a link *)

Lemma yields_descend l : valid l -> forall X Y g f,
  tiling (coarse l) g -> cut_into (substitution l) X Y (moved (movement l) g) f ->
  periods_descend X Y (moved (movement l) g) f.
Proof.
  intros Hvalid X Y g f Hg Hcut. apply (one_cutting_descends Hcut). intros X' Y'.
  now apply one_cutting.
Qed.

Lemma yields_periodic {l g f} :
  valid l -> tiling (coarse l) g -> yields l g f -> periodic f <-> periodic g.
Proof.
  intros Hvalid Hg Hyields. rewrite <- (moved_periodic (movement l) g). split.
  - destruct Hyields as (X & Y & Hcut).
    exact (descend_periodic (yields_descend l Hvalid X Y g f Hg Hcut)).
  - exact (image_periodic Hyields).
Qed.

Lemma yields_recurs_in {l g f g' f'} :
  yields l g f -> tiling (coarse l) g' -> yields l g' f' -> recurs_in g g' -> recurs_in f f'.
Proof.
  intros Hyields Hg' Hyields' Hrecurs.
  apply (image_recurs_in Hyields (moved_over _ (tiling_over Hg')) Hyields').
  now apply moved_recurs_in.
Qed.
