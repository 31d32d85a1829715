(** Links that move no cell compose to one substitution. *)
From Wangcert Require Import Core.Tiles Core.Tables Core.Cuts Core.Blocks Core.Images.
From Wangcert Require Import Core.Motions Core.Link Core.Chain Core.Substitution.

Definition still (l : link) : bool := match movement l with Still => true | _ => false end.

(** A stored expansion, made quickly: each column and each row is located once, not each cell. *)
Definition stored_expansion (s : tile -> block) (b : block) : block :=
  let large := expand s b in
  let columns := map (locate (widths s (cell b))) (range (width large)) in
  let rows := map (locate (heights s (cell b))) (range (height large)) in
  let row '(j, dy) := map (fun '(i, dx) => cell (s (cell b i j)) dx dy) columns in
  Block (width large) (height large) (cell (of_rows (map row rows))).

Lemma stored_expansion_same s b : same (stored_expansion s b) (expand s b).
Proof.
  repeat split. cbn [stored_expansion width height cell of_rows]. intros x y Hx Hy.
  rewrite map_map, nth_range by exact Hy. cbn [expand cell]. unfold substituted.
  destruct (locate _ y) as [j dy]. now rewrite map_map, nth_range by exact Hx.
Qed.

(** Each stage is kept as a table on the last set, C, so that it is computed once. *)
Fixpoint composition (C : list tile) (links : list link) : tile -> block :=
  match links with
  | [] => single
  | l :: rest =>
    let inner := composition C rest in
    lookup (single blank) (graph C (fun a => stored_expansion (substitution l) (inner a)))
  end.

Lemma composition_cuts {F links C g f} :
  chain F links C -> every links still = true -> tiling C g -> derives links g f ->
  exists X Y, cut_into (composition C links) X Y g f /\ periods_descend X Y g f.
Proof.
  intros Hchain. revert f. induction Hchain as [C | l rest C Hvalid Hrest IH]; intros f.
  - intros _ _ ->. eexists _, _. split; [apply cut_into_single|]. intros a b Hperiod.
    now exists a, b.
  - intros [Hstill Hlater]%both Hg (h & Hderives & X & Y & Houter).
    destruct (IH h Hlater Hg Hderives) as (X' & Y' & Hinner & Hdescend').
    pose proof (yields_descend l Hvalid X Y h f (derives_tiling Hrest Hg Hderives) Houter)
      as Hdescend.
    unfold still in Hstill. destruct (movement l); try discriminate.
    eexists _, _. split; [|exact (descend_compose Hdescend Hdescend')].
    refine (cut_into_same _ _ _ _ _ _ _ _ (cut_into_compose Houter Hinner)).
    intros i j. cbn [composition]. rewrite lookup_graph by apply Hg. apply stored_expansion_same.
Qed.

Lemma composition_image {F links C g f} :
  chain F links C -> every links still = true -> tiling C g -> derives links g f ->
  image (composition C links) g f.
Proof.
  intros Hchain Hstill Hg Hderives.
  destruct (composition_cuts Hchain Hstill Hg Hderives) as (X & Y & Hcut & _). now exists X, Y.
Qed.
