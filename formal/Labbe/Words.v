(** From links to the words of Paper.v, and back. *)
From Coq Require Import FunctionalExtensionality.
From Wangcert Require Import Core.Tiles Core.Blocks Core.Images Core.Motions Core.Link Core.Chain.
From Wangcert Require Import Links.Letters Paper.

Lemma plane_ext (f g : plane) : (forall x y, f x y = g x y) -> f = g.
Proof. intros Hsame. extensionality x. extensionality y. apply Hsame. Qed.

Lemma chain_first {F l rest C} :
  chain F (l :: rest) C -> F = fine l /\ valid l /\ chain (coarse l) rest C.
Proof. now inversion 1. Qed.

Lemma chain_last {F C} : chain F [] C -> F = C.
Proof. now inversion 1. Qed.

(** * Substitutions *)

Lemma valid_recognizable {F C s} : valid (Link F C Still s) -> recognizable s C F.
Proof.
  intros [Hsome Htiling Hone]. split.
  - intros g Hg. split; [exact (Hsome g Hg) | intros f; exact (Htiling g f Hg)].
  - intros f X Y g X' Y' g' Hg Hcut Hg' Hcut'.
    destruct (Hone X Y g X' Y' g' f Hg Hg' Hcut Hcut') as (a & b & HX & HY & Hsame).
    exists a, b. intros i j. exact (conj (HX i) (conj (HY j) (Hsame i j))).
Qed.

Lemma recognizable_valid {F C s} : recognizable s C F -> valid (Link F C Still s).
Proof.
  intros [Himages Hone]. split.
  - intros g Hg. apply (Himages g Hg).
  - intros g f Hg. apply (Himages g Hg).
  - intros X Y g X' Y' g' f Hg Hg' Hcut Hcut'.
    destruct (Hone f X Y g X' Y' g' Hg Hcut Hg' Hcut') as (a & b & Hsame). exists a, b.
    repeat split; [intros i; apply (Hsame i 0) | intros j; apply (Hsame 0 j) | apply Hsame].
Qed.

(** * Maps of tiles *)

Section Letters.
  Context {F C : list tile} {m : motion} {letter : tile -> tile}.
  Let l := letter_link F C m letter.
  Let action g := moved m (cellwise letter g).

  Lemma action_yields g : yields l g (action g).
  Proof. now apply letter_yields. Qed.

  Lemma yields_action {g f} : tiling C g -> yields l g f -> exists g', tiling C g' /\ action g' = f.
  Proof.
    intros Hg (X & Y & (_ & _ & Hf)%letter_cuts).
    exists (shifted (fst (source m (- X 0) (- Y 0))) (snd (source m (- X 0) (- Y 0))) g).
    split; [now apply tiling_shifted|]. apply plane_ext. intros x y.
    rewrite Hf, (Z.add_comm _ x), (Z.add_comm _ y), <- moved_shifted. reflexivity.
  Qed.

  Lemma valid_embeds : valid l -> embeds action C F.
  Proof.
    intros Hvalid. split.
    - intros g Hg. exact (yields_tiling l Hvalid g _ Hg (action_yields g)).
    - intros g g' Hg Hg' Hsame.
      assert (Hcut : forall h, cut_into (substitution l) (fun i => i) (fun j => j) (moved m h)
                                 (action h)).
      { intros h i j. repeat split. now apply sits_single. }
      pose proof (Hcut g') as Hcut'. rewrite <- Hsame in Hcut'.
      destruct (one_cutting l Hvalid _ _ g _ _ g' _ Hg Hg' (Hcut g) Hcut')
        as (a & b & HX & HY & Hmoved).
      apply plane_ext. intros x y. rewrite <- (moved_target m g), <- (moved_target m g').
      unfold pulled. cbn [l letter_link movement] in Hmoved. now rewrite Hmoved, <- HX, <- HY.
  Qed.

  Lemma embeds_valid : embeds action C F -> valid l.
  Proof.
    intros [Htiling Hinjective]. apply letter_link_valid; [exact Htiling|].
    intros g g' Hg Hg' Hsame x y. rewrite (Hinjective g g' Hg Hg'); [reflexivity|].
    apply plane_ext. intros i j. apply Hsame.
  Qed.

  Lemma onto_bijects : valid l -> onto l -> bijects action C F.
  Proof.
    intros Hvalid Honto. split; [exact (valid_embeds Hvalid)|]. intros f Hf.
    destruct (Honto f Hf) as (g & Hg & Hyields). exact (yields_action Hg Hyields).
  Qed.

  Lemma bijects_onto : bijects action C F -> onto l.
  Proof.
    intros [_ Honto] f Hf. destruct (Honto f Hf) as (g & Hg & <-). eauto using action_yields.
  Qed.
End Letters.

(** * Renaming colors *)

Lemma recolor_tiling {T T' h v g} :
  (forall t, In t T -> In (recolor h v t) T') -> tiling T g -> tiling T' (cellwise (recolor h v) g).
Proof.
  intros Hinto Hg x y. destruct (Hg x y) as (Hin & Hrow & Hcolumn). cbn. rewrite Hrow, Hcolumn at 1.
  repeat split. now apply Hinto.
Qed.

Lemma equivalent_bijects {T T'} : equivalent T T' -> exists letter, bijects (cellwise letter) T' T.
Proof.
  intros (h & v & h' & v' & Hmembers & Hback). exists (recolor h' v').
  assert (Hthere : forall t, In t T -> In (recolor h v t) T')
    by (intros; now apply Hmembers, in_map).
  assert (Hundone : forall u, In u T' ->
            In (recolor h' v' u) T /\ recolor h v (recolor h' v' u) = u).
  { intros u Hu. destruct (proj1 (in_map_iff _ _ _) (proj2 (Hmembers u) Hu)) as (t & <- & Ht).
    now rewrite Hback. }
  split; [split|].
  - intros g. apply recolor_tiling, Hundone.
  - intros g g' Hg Hg' Hsame. apply plane_ext. intros x y.
    rewrite <- (proj2 (Hundone _ (tiling_over Hg x y))).
    rewrite <- (proj2 (Hundone _ (tiling_over Hg' x y))).
    exact (f_equal (fun f => recolor h v (f x y)) Hsame).
  - intros f Hf. exists (cellwise (recolor h v) f). split; [exact (recolor_tiling Hthere Hf)|].
    apply plane_ext. intros x y. apply Hback, Hf.
Qed.
