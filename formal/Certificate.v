(** What a certificate proves of its first tile set: the ending's conclusions, carried back along
    the chain. Each conclusion is spelt with the words of Statement.v alone. *)
From Wangcert Require Import Core.Tiles Core.Blocks Core.Link Core.Chain.

Section Conclusions.
  Context {F C : list tile} {links : list link} (Hchain : chain F links C).

  (** * Across any links *)

  Lemma some_image {g} : tiling C g -> exists f, derives links g f /\ tiling F f.
  Proof.
    intros Hg. destruct (derives_some Hchain Hg) as (f & Hf). eauto using derives_tiling.
  Qed.

  Theorem has_tiling : (exists g, tiling C g) -> exists f, tiling F f.
  Proof. intros (g & Hg). destruct (some_image Hg) as (f & _ & Hf). now exists f. Qed.

  Theorem has_periodic_tiling :
    (exists g, tiling C g /\ periodic g) -> exists f, tiling F f /\ periodic f.
  Proof.
    intros (g & Hg & Hperiodic). destruct (some_image Hg) as (f & Hderives & Hf).
    exists f. now rewrite (derives_periodic Hchain Hg Hderives).
  Qed.

  Theorem has_aperiodic_tiling :
    (exists g, tiling C g) -> no_periodic_tiling C -> exists f, tiling F f /\ ~ periodic f.
  Proof.
    intros (g & Hg) Hnone. destruct (some_image Hg) as (f & Hderives & Hf).
    exists f. rewrite (derives_periodic Hchain Hg Hderives). auto.
  Qed.

  Lemma image_is_minimal {g f} :
    no_periodic_tiling C -> minimal C -> tiling C g -> derives links g f ->
    tiling F f /\ ~ periodic f /\ forall b, occurs b f -> recurrent b f.
  Proof.
    intros Hnone Hminimal Hg Hderives. split; [|split].
    - exact (derives_tiling Hchain Hg Hderives).
    - rewrite (derives_periodic Hchain Hg Hderives). auto.
    - exact (derives_recurs_in Hchain Hderives Hg Hderives (Hminimal g g Hg Hg)).
  Qed.

  Theorem has_minimal_tiling :
    (exists g, tiling C g) -> no_periodic_tiling C -> minimal C ->
    exists f, tiling F f /\ ~ periodic f /\ forall b, occurs b f -> recurrent b f.
  Proof.
    intros (g & Hg) Hnone Hminimal. destruct (some_image Hg) as (f & Hderives & _).
    exists f. exact (image_is_minimal Hnone Hminimal Hg Hderives).
  Qed.

  (** * Across onto links *)

  Hypothesis Honto : Forall onto links.

  Theorem has_no_tiling : (forall g, ~ tiling C g) -> forall f, ~ tiling F f.
  Proof.
    intros Hnone f Hf. destruct (derives_onto Hchain Honto Hf) as (g & Hg & _). now apply (Hnone g).
  Qed.

  Theorem is_aperiodic :
    (exists g, tiling C g) -> no_periodic_tiling C ->
    (exists f, tiling F f) /\ forall f, tiling F f -> ~ periodic f.
  Proof.
    intros Hsome Hnone. exact (conj (has_tiling Hsome) (carry_aperiodic Hchain Honto Hnone)).
  Qed.

  Theorem is_minimal :
    minimal C -> forall f g b, tiling F f -> tiling F g -> occurs b f -> recurrent b g.
  Proof. intros Hminimal f g b Hf Hg. now apply (carry_minimal Hchain Honto Hminimal). Qed.
End Conclusions.
