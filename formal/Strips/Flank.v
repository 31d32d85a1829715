(** A layer beside the middle one in a sweep. The two share a line. The sweep may not know where
    the flank is; it learns that when the line changes color, and it may forget it again. *)
From Coq Require Import ZArith List Bool Lia Uint63.
From Wangcert.Strips Require Import Lengths Strip Search Positions.
Import ListNotations.
Open Scope Z_scope.

(** What the sweep knows of a flank. The age serves only to decide when to forget. *)
Inductive spot := Unknown | Known (a : position) (age : nat).

Record flank := Flank {
  outline : strip Z;                (* the layer, labelled by its color on the shared line *)
  line_color : positive -> Z;       (* the color of each run of the middle layer on that line *)
  older : Z -> nat -> option nat }. (* the age after a new run of the same color; None to forget *)

Definition spot_eqb (s t : spot) : bool :=
  match s, t with
  | Unknown, Unknown => true
  | Known a m, Known b n => position_eqb a b && Nat.eqb m n
  | _, _ => false
  end.
Definition mix_spot (h : int) (s : spot) : int :=
  match s with Unknown => mix h 0 | Known a _ => mix_position h a end.

Lemma spot_eqb_sound s t : spot_eqb s t = true -> s = t.
Proof.
  destruct s as [| a m], t as [| b n]; try easy. cbn.
  now intros [->%position_eqb_sound ->%Nat.eqb_eq]%andb_true_iff.
Qed.

Definition spot_lasts (d : extent) (s : spot) : bool :=
  match s with Unknown => true | Known a _ => lasts d a end.

(** The arcs along which the color changes, as: old color, new color, new run. *)
Definition changes (g : strip Z) : list (Z * Z * positive) :=
  flat_map (fun r => map (fun r' => (label g r, label g r', r'))
    (filter (fun r' => negb (label g r =? label g r')) (after g r))) (runs g).

(** The spots at a distance d further on, where the line's color goes from [old] to [new]. An
    unknown layer can only change color between two runs, so there it becomes known. *)
Definition spot_moves (f : flank) : Z -> Z -> extent -> spot -> list spot :=
  let g := outline f in
  let all_changes := changes g in
  fun old new d s =>
    match s with
    | Unknown =>
        if old =? new then [Unknown] else
        let same := filter (fun '(c, c', _) => (c =? old) && (c' =? new)) all_changes in
        map (fun r => Known (entering g r) 0) (nodup Pos.eq_dec (map snd same))
    | Known a age =>
        let new_age :=
          if old =? new then if extent_eqb (snd a) d then older f new age else Some age
          else Some O in
        map (fun b => match new_age with Some n => Known b n | None => Unknown end)
          (filter (fun b => label g (fst b) =? new) (advance g d a))
    end.

(** A spot tracks a path at a cell if all that it says is true there. *)
Definition tracks (uv : scale) (p : Z -> place) (i : Z) (s : spot) : Prop :=
  match s with Unknown => True | Known a _ => p i = laid uv i a end.
Definition names_run (s : spot) (r : positive) : Prop :=
  match s with Unknown => True | Known a _ => r = fst a end.

Section Sound.
  Context (f : flank) (uv : scale) (Huv : admissible uv).
  Context {p : Z -> place} (Hp : path uv (outline f) p).
  Let color (i : Z) : Z := label (outline f) (run (p i)).

  Lemma spot_lasts_sound d s i j :
    spot_lasts d s = true -> tracks uv p i s -> i <= j < i + value uv d -> names_run s (run (p j)).
  Proof. destruct s as [| a age]; [easy |]. apply (lasts_sound _ uv Huv Hp). Qed.

  Lemma at_change j :
    color (j - 1) <> color j ->
    start uv (outline f) (p j) = j /\ In (color (j - 1), color j, run (p j)) (changes (outline f)).
  Proof.
    unfold color. intros Hchange.
    destruct (path_step uv _ Hp j) as [Hsame | [Hstart Hafter]]; [now rewrite Hsame in Hchange |].
    split; [exact Hstart |]. apply in_flat_map. exists (run (p (j - 1))).
    split; [apply (path_run uv _ Hp) |]. apply in_map_iff. exists (run (p j)). split; [easy |].
    apply filter_In. split; [exact Hafter |]. now apply negb_true_iff, Z.eqb_neq.
  Qed.

  Lemma spot_moves_sound d s i (j := i + value uv d) :
    spot_lasts d s = true -> 0 < value uv d -> tracks uv p i s ->
    exists t, In t (spot_moves f (color (j - 1)) (color j) d s) /\ tracks uv p j t.
  Proof.
    intros Hlasts Hd Hs. unfold spot_moves. destruct s as [| a age].
    - destruct (Z.eqb_spec (color (j - 1)) (color j)) as [_ | Hchange].
      + exists Unknown. split; [now left | easy].
      + destruct (at_change j Hchange) as [Hstart Hin].
        exists (Known (entering (outline f) (run (p j))) 0). split; [| now apply laid_entering].
        apply in_map_iff. exists (run (p j)). split; [easy |]. apply nodup_In.
        apply (in_map snd _ (color (j - 1), color j, run (p j))), filter_In.
        now rewrite !Z.eqb_refl.
    - destruct (advance_sound _ uv Huv Hp d a i Hlasts Hd Hs) as (b & Hb & Hj). fold j in Hj.
      set (new_age := if color (j - 1) =? color j then _ else _).
      exists (match new_age with Some n => Known b n | None => Unknown end).
      split; [| now destruct new_age]. apply in_map_iff. exists b. split; [easy |].
      apply filter_In. split; [exact Hb |]. unfold color. rewrite Hj. apply Z.eqb_refl.
  Qed.
End Sound.
