(** Comparing the lines of two tile sets, in both directions. This is no morphism, and no [link].
    Only the answers cross it: whether there is a tiling, and whether there is a periodic one. *)
From Wangcert Require Import Core.Tiles Core.Link Core.Chain Certificate.
From Wangcert Require Lines.Spelling.

Record same_answers (F C : list tile) : Prop := {
  same_tiling : (exists f, tiling F f) <-> (exists g, tiling C g);
  same_periodic : (exists f, tiling F f /\ periodic f) <-> (exists g, tiling C g /\ periodic g) }.

Definition check (F C : list tile) (forth back : Spelling.data) : bool :=
  Spelling.check F C forth &&& Spelling.check C F back.

Theorem sound F C forth back : check F C forth back = true -> same_answers F C.
Proof.
  intros [Hforth Hback]%both. split; split.
  - exact (Spelling.carries_tiling _ _ _ Hforth).
  - exact (Spelling.carries_tiling _ _ _ Hback).
  - exact (Spelling.carries_periodic _ _ _ Hforth).
  - exact (Spelling.carries_periodic _ _ _ Hback).
Qed.

(** * Onto chains between comparisons *)

Lemma onto_same_answers {F links C} : chain F links C -> Forall onto links -> same_answers F C.
Proof.
  intros Hchain Honto. split; split.
  - intros (f & (g & Hg & _)%(derives_onto Hchain Honto)). now exists g.
  - exact (has_tiling Hchain).
  - intros (f & (g & Hg & Hderives)%(derives_onto Hchain Honto) & Hperiodic).
    exists g. now rewrite <- (derives_periodic Hchain Hg Hderives).
  - exact (has_periodic_tiling Hchain).
Qed.

Lemma same_answers_trans {F M C} : same_answers F M -> same_answers M C -> same_answers F C.
Proof. intros [? ?] [? ?]. split; tauto. Qed.

(** * What crosses *)

Section Across.
  Context {F C : list tile} (Hsame : same_answers F C).

  Theorem some_tiling : (exists g, tiling C g) -> exists f, tiling F f.
  Proof. apply Hsame. Qed.

  Theorem periodic_tiling :
    (exists g, tiling C g /\ periodic g) -> exists f, tiling F f /\ periodic f.
  Proof. apply Hsame. Qed.

  Theorem no_tiling : (forall g, ~ tiling C g) -> forall f, ~ tiling F f.
  Proof.
    intros Hnone f Hf. destruct (proj1 (same_tiling _ _ Hsame)) as [g Hg]; [now exists f |].
    exact (Hnone g Hg).
  Qed.

  Theorem no_periodic_tiling : no_periodic_tiling C -> no_periodic_tiling F.
  Proof.
    intros Hnone f Hf Hperiodic.
    destruct (proj1 (same_periodic _ _ Hsame)) as (g & Hg & Hg_periodic); [now exists f |].
    exact (Hnone g Hg Hg_periodic).
  Qed.

  Theorem aperiodic :
    (exists g, tiling C g) /\ Chain.no_periodic_tiling C ->
    (exists f, tiling F f) /\ Chain.no_periodic_tiling F.
  Proof. intros [Hsome Hnone]. exact (conj (some_tiling Hsome) (no_periodic_tiling Hnone)). Qed.

  (** That one tiling of C has no period says nothing of the periods of F. *)
  Theorem only_some_tiling : (exists g, tiling C g /\ ~ periodic g) -> exists f, tiling F f.
  Proof. intros (g & Hg & _). apply some_tiling. now exists g. Qed.
End Across.
