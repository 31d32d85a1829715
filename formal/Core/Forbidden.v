(** What a refutation shows, and how the rules use it. *)
From Wangcert Require Import Core.Tiles Core.Blocks.

Definition forbidden (T : list tile) (b : block) : Prop := forall f, tiling T f -> ~ occurs b f.

Definition listed (b : block) (blocks : list block) : bool := some blocks (same_block b).

Lemma listed_sits {b blocks f x y} :
  listed b blocks = true -> sits b f x y -> exists c, In c blocks /\ sits c f x y.
Proof.
  intros (c & Hc & Hsame%same_block_sound)%some_spec Hsits.
  exists c. now rewrite <- (same_sits _ _ _ Hsame).
Qed.

Lemma not_refuted {T refuted f} b x y :
  Forall (forbidden T) refuted -> tiling T f -> sits b f x y -> listed b refuted = false.
Proof.
  rewrite Forall_forall. intros Hrefuted Hf Hsits. apply not_true_is_false. intros Hlisted.
  destruct (listed_sits Hlisted Hsits) as (c & Hc & Hsits'). apply (Hrefuted c Hc f Hf).
  now exists x, y.
Qed.

(** A domino is possible if it matches and is not refuted. *)
Definition every_possible T (refuted : list block) (d : direction) (test : tile -> tile -> bool) :=
  every T (fun u => every T (fun v =>
    negb (matches d u v) ||| test u v ||| listed (domino d u v) refuted)).

Lemma every_possible_sound {T refuted d test f} x y :
  Forall (forbidden T) refuted -> every_possible T refuted d test = true -> tiling T f ->
  test (f x y) (next d f x y) = true.
Proof.
  intros Hrefuted Hall Hf.
  generalize (every_in (every_in Hall (tiling_over Hf x y)) (tiling_next d x y Hf)).
  rewrite (tiling_matches d x y Hf), (not_refuted _ x y Hrefuted Hf) by now apply sits_domino.
  now destruct (test _ _).
Qed.
