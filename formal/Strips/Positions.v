(** A position in a strip is a run and what is left of it. Unlike a place, it names no cell and no
    scale, so finitely many positions can describe all paths at all scales. *)
From Coq Require Import ZArith List Bool Lia Uint63.
From Wangcert.Strips Require Import Lengths Strip Search.
Import ListNotations.
Open Scope Z_scope.

Definition position : Type := positive * extent.

Definition position_eqb (a b : position) : bool :=
  if (fst a =? fst b)%positive then extent_eqb (snd a) (snd b) else false.
Definition mix_position (h : int) (a : position) : int :=
  mix_extent (mix_positive h (fst a)) (snd a).

Lemma position_eqb_sound a b : position_eqb a b = true -> a = b.
Proof.
  destruct a as [r l], b as [r' l']. unfold position_eqb. cbn.
  destruct (Pos.eqb_spec r r') as [-> |]; [| easy]. now intros ->%extent_eqb_sound.
Qed.

(** The place of a path that is in this position at cell i. *)
Definition laid (uv : scale) (i : Z) (a : position) : place := Place (fst a) (i + value uv (snd a)).

Section Positions.
  Context {L : Type} (g : strip L).

  Definition entering (r : positive) : position := (r, size g r).

  Lemma laid_entering uv i a : start uv g a = i -> a = laid uv i (entering (run a)).
  Proof. destruct a as [r e]. unfold start, laid. cbn. intros <-. f_equal. lia. Qed.

  Lemma start_entering uv i r : start uv g (laid uv i (entering r)) = i.
  Proof. unfold start. cbn. lia. Qed.

  (** Is the distance d within the run, and is it the same at every scale whether it
      ends the run? *)
  Definition lasts (d : extent) (a : position) : bool :=
    if extent_eqb (snd a) d then true else is_positive (less (snd a) d).

  Lemma lasts_whole a : lasts (snd a) a = true.
  Proof. unfold lasts, extent_eqb. now rewrite !Z.eqb_refl. Qed.

  (** The positions at a distance d further on. *)
  Definition advance (d : extent) (a : position) : list position :=
    if extent_eqb (snd a) d then map entering (after g (fst a)) else [(fst a, less (snd a) d)].

  Context (uv : scale) (Huv : admissible uv) {p : Z -> place} (Hp : path uv g p).

  Lemma lasts_sound d a i j :
    lasts d a = true -> p i = laid uv i a -> i <= j < i + value uv d -> run (p j) = fst a.
  Proof.
    unfold lasts. intros Hlasts Hi Hj.
    assert (Hwithin : value uv d <= value uv (snd a)).
    { destruct (extent_eqb (snd a) d) eqn:Hends.
      - now rewrite (extent_eqb_sound _ _ Hends).
      - apply (is_positive_sound uv _ Huv) in Hlasts. rewrite value_less in Hlasts. lia. }
    pose proof (path_bounds uv g Hp i) as Hbounds.
    rewrite (path_within uv g Hp i j); rewrite Hi in *; [easy | cbn in *; lia].
  Qed.

  Lemma advance_sound d a i (j := i + value uv d) :
    lasts d a = true -> 0 < value uv d -> p i = laid uv i a ->
    exists b, In b (advance d a) /\ p j = laid uv j b.
  Proof.
    unfold lasts, advance. intros Hlasts Hd Hi. destruct (extent_eqb (snd a) d) eqn:Hends.
    - apply extent_eqb_sound in Hends.
      destruct (path_next uv g Hp i j) as [Hstart Hafter]; [rewrite Hi; cbn; now rewrite Hends |].
      exists (entering (run (p j))). split; [| now apply laid_entering].
      apply in_map. now rewrite Hi in Hafter.
    - apply (is_positive_sound uv _ Huv) in Hlasts. rewrite value_less in Hlasts.
      exists (fst a, less (snd a) d). split; [now left |].
      pose proof (path_bounds uv g Hp i) as Hbounds.
      rewrite (path_within uv g Hp i j); rewrite Hi in *; [| cbn in *; lia].
      unfold laid. cbn [fst snd]. rewrite value_less. f_equal. lia.
  Qed.
End Positions.
