(** Theorem 3, from any chain of twelve links from T0 that have the paper's sizes and kinds. *)
From Wangcert Require Import Core.Tiles Core.Tables Core.Blocks Core.Motions Core.Link Core.Chain.
From Wangcert Require Import Core.Composition Links.Letters Links.Joined Links.ByLetters.
From Wangcert Require Import Paper Labbe.Words.

(** * The checks *)

Fixpoint all_differ {A} (same : A -> A -> bool) (items : list A) : bool :=
  match items with [] => true | a :: rest => negb (some rest (same a)) &&& all_differ same rest end.

Lemma all_differ_sound {A} (same : A -> A -> bool) items :
  (forall a, same a a = true) -> all_differ same items = true -> NoDup items.
Proof.
  intros Hreflexive. induction items as [|a rest IH]; [constructor|]. intros [Hnew Hrest]%both.
  constructor; [|auto]. intros Hin. rewrite (proj2 (some_spec _ _)) in Hnew; [easy | eauto].
Qed.

Definition same_numbers (l l' : list Z) : bool := if list_eq_dec Z.eq_dec l l' then true else false.

Lemma same_numbers_sound l l' : same_numbers l l' = true -> l = l'.
Proof. unfold same_numbers. now destruct (list_eq_dec _ _ _). Qed.

Definition is_tile_or_domino (T : list tile) (b : block) : bool :=
  is_nonempty b &&& (width b + height b <=? 3) &&& every_cell b (fun i j => member (cell b i j) T).

Lemma is_tile_or_domino_sound T b : is_tile_or_domino T b = true -> tile_or_domino T b.
Proof.
  intros [[[? ?]%is_nonempty_spec Hsmall]%both Hcells]%both. split.
  - assert (width b = 1 /\ (height b = 1 \/ height b = 2) \/ width b = 2 /\ height b = 1)
      as [[-> [-> | ->]] | [-> ->]] by lia; cbn; auto.
  - intros i j Hi Hj. now apply member_spec, (proj1 (every_cell_spec _ _) Hcells).
Qed.

(** The color on one side of a tile, in place of that on the same side of its partner. *)
Definition renaming (d : direction) (partners : list (tile * tile)) (color : Z) : Z :=
  let table := flat_map (fun '(a, b) => [(front d a, front d b); (back d a, back d b)]) partners in
  match find (fun entry => fst entry =? color) table with Some entry => snd entry | None => 0 end.

Definition renamed (partners : list (tile * tile)) : tile -> tile :=
  recolor (renaming Horizontal partners) (renaming Vertical partners).

(** The hint gives each tile of T' its partner in T. *)
Definition check_equivalent (T T' : list tile) (partner : tile -> tile) : bool :=
  let there := renamed (map (fun b => (partner b, b)) T') in
  let back := renamed (map (fun b => (b, partner b)) T') in
  every (map there T) (fun b => member b T') &&& every T' (fun b => member b (map there T))
  &&& every T (fun a => same_tile (back (there a)) a).

Lemma check_equivalent_sound T T' partner : check_equivalent T T' partner = true -> equivalent T T'.
Proof.
  intros [[Hinto Honto]%both Hback]%both. eexists _, _, _, _. split.
  - intros b. split; intros Hb; apply member_spec; [exact (every_in Hinto Hb)|].
    exact (every_in Honto Hb).
  - intros a Ha. apply same_tile_spec. exact (every_in Hback Ha).
Qed.

Section Steps.
  Variables (steps : list link) (last : list tile).

  (** After its last link, the chain stands still. *)
  Definition step (i : Z) : link := nth (Z.to_nat i) steps (Link last last Still single).
  Definition set_at (i : Z) : list tile := fine (step i).

  Definition check_sizes : bool :=
    (size steps =? 12) &&& every (range 13) (fun i => all_differ same_tile (set_at i))
    &&& same_numbers (map (fun i => size (set_at i)) [1; 2; 3; 4; 5; 6; 7; 8; 9; 10; 11; 12])
                     [13; 20; 24; 28; 29; 29; 20; 20; 22; 18; 21; 19].

  Definition check_kinds : bool :=
    every [0; 1; 2; 3; 6; 7; 8; 9; 10; 11] (fun i =>
      let l := step i in
      still l &&& every (coarse l) (fun a => is_tile_or_domino (fine l) (substitution l a)))
    &&& still (step 4) &&& by_letters (step 4) &&& shears (step 5) &&& by_letters (step 5).
End Steps.

(** * The theorem *)

Lemma chain_nth {F links C} :
  chain F links C ->
  let at_place k := nth k links (Link C C Still single) in
  F = fine (at_place O)
  /\ forall k, (k < length links)%nat ->
       valid (at_place k) /\ coarse (at_place k) = fine (at_place (S k)).
Proof.
  induction 1 as [C | l rest C Hvalid _ [Hfirst Hlater]]; (split; [reflexivity|]); [easy|].
  intros [|k] Hk; [easy|]. apply Hlater. cbn in Hk. lia.
Qed.

Theorem steps_sound steps last partner :
  chain T0 steps last ->
  Forall onto (map (step steps last) [0; 1; 2; 3; 5; 6; 7; 8; 9; 10; 11]) ->
  check_sizes steps last = true -> check_kinds steps last = true ->
  check_equivalent (set_at steps last 12) U partner = true ->
  exists T omega j eta, twelve_steps T omega j eta.
Proof.
  intros [Hfirst Hlinks]%chain_nth Honto [[Hlength Hdistinct]%both Hsizes]%both Hkinds Hequivalent.
  apply both in Hkinds as [[[[Hdominoes Hstill]%both Hembed]%both Hshears]%both Hshear].
  set (l := step steps last) in *. set (T := set_at steps last) in *.
  assert (Hstep : forall i, 0 <= i < 12 -> valid (l i) /\ coarse (l i) = T (i + 1)).
  { intros i Hi. unfold T, set_at, step. replace (Z.to_nat (i + 1)) with (S (Z.to_nat i)) by lia.
    apply Hlinks. unfold size in Hlength. lia. }
  rewrite Forall_map, Forall_forall in Honto.
  exists T, (fun i => substitution (l i)), (first_cell (l 4)), (first_cell (l 5)).
  refine (conj (eq_sym Hfirst) (conj _ (conj _ (conj _ (conj _ (conj _ _)))))).
  - intros i Hi. apply (all_differ_sound same_tile); [intros a; now apply same_tile_spec|].
    apply (every_range i Hdistinct). lia.
  - now apply same_numbers_sound.
  - intros i Hi. destruct (Hstep i) as [Hvalid <-]; [lia|].
    assert (Hl : onto (l i)) by (apply Honto; cbn [In]; lia).
    assert (Hin : In i [0; 1; 2; 3; 6; 7; 8; 9; 10; 11]) by (cbn [In]; lia).
    apply (every_in Hdominoes), both in Hin as [Hmotion%still_spec Hsmall].
    change (T i) with (fine (l i)). destruct (l i) as [F C m s]. cbn in Hmotion. subst m.
    split; [|exact (conj (valid_recognizable Hvalid) Hl)].
    intros a Ha. exact (is_tile_or_domino_sound _ _ (every_in Hsmall Ha)).
  - destruct (Hstep 4) as [Hvalid Hcoarse]; [lia|].
    generalize (valid_embeds (spelt_valid Hembed Hvalid)).
    now rewrite Hcoarse, (still_spec _ Hstill).
  - destruct (Hstep 5) as [Hvalid Hcoarse]; [lia|].
    assert (Hl : onto (l 5)) by (apply Honto; cbn [In]; lia).
    generalize (onto_bijects (spelt_valid Hshear Hvalid) (spelt_onto Hshear Hl)).
    now rewrite Hcoarse, (shears_spec _ Hshears).
  - exact (check_equivalent_sound _ _ _ Hequivalent).
Qed.
