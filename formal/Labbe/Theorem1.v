(** Theorem 1. The certificate's patches must be those that the four links give, in the same order
    of cells. The vector of each color is read from the first tile that has it. *)
From Wangcert Require Import Core.Tiles Core.Tables Core.Blocks Core.Motions Core.Link Links.Joined.
From Wangcert Require Import Links.ByLetters Paper Labbe.Subshifts Labbe.Descent Labbe.Patches.
From Wangcert Require Import Labbe.Theorem3.

Definition same_vector (p q : vector) : bool := (fst p =? fst q) &&& (snd p =? snd q).

Lemma same_vector_spec p q : same_vector p q = true <-> p = q.
Proof.
  unfold same_vector. rewrite both, !Z.eqb_eq. destruct p, q. symmetry. apply pair_equal_spec.
Qed.

Definition same_entry (e e' : vector * tile) : bool :=
  same_vector (fst e) (fst e') &&& same_tile (snd e) (snd e').

Lemma same_entry_spec e e' : same_entry e e' = true <-> e = e'.
Proof.
  unfold same_entry. rewrite both, same_vector_spec, same_tile_spec. destruct e, e'. symmetry.
  apply pair_equal_spec.
Qed.

Fixpoint same_patch (p q : patch) : bool :=
  match p, q with
  | [], [] => true
  | e :: p', e' :: q' => same_entry e e' &&& same_patch p' q'
  | _, _ => false
  end.

Lemma same_patch_sound p : forall q, same_patch p q = true -> p = q.
Proof.
  induction p as [|e p IH]; intros [|e' q]; try easy. now intros [->%same_entry_spec ->%IH]%both.
Qed.

(** * Nineteen patches *)

Definition included (p q : patch) : bool := every p (fun e => some q (same_entry e)).

Lemma included_complete p q : (forall e, In e p -> In e q) -> included p q = true.
Proof.
  intros Hinside. apply every_spec. intros e He. apply some_spec. exists e.
  split; [auto | now apply same_entry_spec].
Qed.

(** A translation from p to q must take the first cell of p to some cell of q with its tile. *)
Definition may_be_translates (p q : patch) : bool :=
  match p with
  | [] => true
  | (c, t) :: _ => some q (fun '(c', t') =>
      same_tile t t'
      &&& let moved := translate (fst c' - fst c, snd c' - snd c) p in
          included moved q &&& included q moved)
  end.

Lemma translates_found v p q : same_members (translate v p) q -> may_be_translates p q = true.
Proof.
  intros Hsame. destruct p as [|[c t] rest]; [reflexivity|]. apply some_spec.
  exists (plus v c, t). split; [apply Hsame; now left|]. cbn [plus fst snd].
  rewrite !Z.add_simpl_r, <- surjective_pairing, (proj2 (same_tile_spec t t) eq_refl).
  apply both. split; apply included_complete, Hsame.
Qed.

Definition check_sizes (C : list tile) (p : tile -> patch) : bool :=
  same_numbers (map (fun n => size (filter (fun a => size (p a) =? n) C)) [45; 70; 72; 112])
               [2; 4; 6; 7].

(** This is stated for any C, as Coq would unfold the filter on U into 2 ^ 19 cases. *)
Lemma sizes_sound C p :
  check_sizes C p = true ->
  map (fun n => size (filter (fun a => size (p a) =? n) C)) [45; 70; 72; 112] = [2; 4; 6; 7].
Proof. apply same_numbers_sound. Qed.

Definition check_patches (p : tile -> patch) : bool :=
  every U (fun a =>
    all_differ same_vector (map fst (p a)) &&& every (p a) (fun e => member (snd e) T0))
  &&& every_pair U p (fun a b u v => same_tile a b ||| negb (may_be_translates u v)).

Lemma patches_sound p : check_sizes U p = true -> check_patches p = true -> nineteen_patches p.
Proof.
  intros Hsizes [Hcells Hdistinct]%both. split; [|split].
  - intros a [Honce Htiles]%(every_in Hcells)%both. split.
    + apply (all_differ_sound same_vector); [intros c; now apply same_vector_spec | exact Honce].
    + intros c t Hin. exact (proj1 (member_spec _ _) (every_in Htiles Hin)).
  - intros a b v Ha Hb Hsame%translates_found. apply same_tile_spec.
    generalize (every_pair_in a b Hdistinct Ha Hb). rewrite Hsame. now destruct (same_tile a b).
  - exact (sizes_sound U p Hsizes).
Qed.

(** A certificate writes a patch as cells, each with an index into T0. *)
Definition patch_table (written : list (list (vector * Z))) : tile -> patch :=
  lookup [] (combine U (map (map (fun '(c, index) => (c, tile_at T0 index))) written)).

(** * The theorem *)

Section Theorem1.
  Variables (outer embed shear inner : link) (p : tile -> patch).

  Let columns := joined (joined outer embed) shear.
  Let first := substitution inner.
  Let second := substitution columns.

  Definition with_color (side : tile -> Z) (color : Z) : block :=
    first (hd blank (filter (fun a => side a =? color) U)).

  Definition found : supertiles :=
    Supertiles p (fun color => (width (with_color bottom color), 0))
      (fun color => let b := with_color left color in (height b, level second b (height b))).

  Definition check_images : bool :=
    every (coarse shear) (fun t => width (second t) =? 1)
    &&& every U (fun a =>
      let b := first a in
      same_patch (p a) (supertile first second a)
      &&& same_vector (step_right found (bottom a)) (width b, 0)
      &&& same_vector (step_up found (left a)) (height b, level second b (height b))).

  Theorem theorem_1 :
    descent outer embed shear inner -> check_sizes U p = true -> check_patches p = true ->
    check_images = true -> theorem_1_statement.
  Proof.
    intros [] Hsizes Hpatches [Hwidths Himages]%both.
    assert (Houter : valid (Link T0 (coarse shear) Shear second)).
    { rewrite <- outer_fine, <- shear_shears.
      now apply (@joined_valid (joined outer embed) shear); [apply joined_valid | ..]. }
    assert (Hinner : valid (Link (coarse shear) U Still first)).
    { rewrite inner_fine, <- from_U, <- inner_still. exact (valid_fields inner_valid). }
    assert (Hcolumns : forall t, In t (coarse shear) -> width (second t) = 1).
    { intros t Ht. exact (proj1 (Z.eqb_eq _ _) (every_in Hwidths Ht)). }
    assert (Hdescribes : forall a, In a U -> describes first second found a).
    { intros a [[?%same_patch_sound ?%same_vector_spec]%both ?%same_vector_spec]
        %(every_in Himages)%both. now split. }
    pose proof (yielded_minimal Houter (yielded_minimal Hinner U_minimal)) as Hminimal.
    pose proof (is_X0 _ Hminimal) as HX0.
    split; [exact (minimal_set_aperiodic (minimal_set_ext _ Hminimal HX0))|].
    exists found. split; [exact (patches_sound p Hsizes Hpatches) | split].
    - intros u Hu. destruct (passage_exists Hinner Houter u Hu) as (f & [w]).
      exists (place w), f. split; [exact (passage_partitions Hinner Hcolumns Hdescribes w)|].
      apply HX0. destruct w as [h X Y X' Y' _ Hfirst Hsecond]. exists h.
      split; [exists u; split; [exact Hu | now exists X, Y] | now exists X', Y'].
    - intros f Hf. apply HX0 in Hf.
      destruct Hf as (h & (u & Hu & X & Y & Hfirst) & X' & Y' & Hsecond).
      pose proof (passage_partitions Hinner Hcolumns Hdescribes
                    (Passage u f h X Y X' Y' Hu Hfirst Hsecond)) as Hpartition.
      eexists u, _. split; [exact Hu | split; [exact Hpartition|]]. intros u' P'.
      exact (one_partition Hinner Houter Hcolumns Hdescribes _ _ u' P' f Hu Hpartition).
  Qed.
End Theorem1.
