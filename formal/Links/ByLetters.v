(** Telling, of any link, that its images are single tiles. *)
From Wangcert Require Import Core.Tiles Core.Blocks Core.Images Core.Motions Core.Link.
From Wangcert Require Import Links.Letters Links.Joined.

Definition first_cell (l : link) (a : tile) : tile := cell (substitution l a) 0 0.

Definition by_letters (l : link) : bool :=
  every (coarse l) (fun a => same_block (substitution l a) (single (first_cell l a))).

Lemma by_letters_yields l g f :
  by_letters l = true -> tiling (coarse l) g ->
  (forall x y, f x y = first_cell l (moved (movement l) g x y)) -> yields l g f.
Proof.
  intros Hletters Hg Hf. destruct (letter_yields [] [] _ _ g f Hf) as (X & Y & Hcut). exists X, Y.
  refine (cut_into_same _ _ _ _ _ _ _ _ Hcut). intros i j.
  apply same_block_sound, (every_in Hletters), (moved_over _ (tiling_over Hg)).
Qed.

Lemma valid_fields {l} : valid l -> valid (Link (fine l) (coarse l) (movement l) (substitution l)).
Proof. now destruct l. Qed.

(** A link whose images are single tiles is given by a map of tiles. *)
Section ByLetters.
  Context {l : link} (Hletters : by_letters l = true).
  Let spelt := letter_link (fine l) (coarse l) (movement l) (first_cell l).

  Let Hsame a : In a (coarse l) -> same (single (first_cell l a)) (substitution l a) :=
    fun Ha => same_sym (same_block_sound _ _ (every_in Hletters Ha)).

  Lemma spelt_valid : valid l -> valid spelt.
  Proof. intros Hvalid. exact (same_table_valid Hsame (valid_fields Hvalid)). Qed.

  Lemma spelt_yields g f : tiling (coarse l) g -> yields l g f -> yields spelt g f.
  Proof. intros Hg. exact (proj2 (same_table_yields Hsame g f Hg)). Qed.

  Lemma spelt_onto : onto l -> onto spelt.
  Proof. exact (same_table_onto Hsame). Qed.
End ByLetters.

Definition shears (l : link) : bool := match movement l with Shear => true | _ => false end.

Lemma shears_spec l : shears l = true -> movement l = Shear.
Proof. unfold shears. now destruct (movement l). Qed.
