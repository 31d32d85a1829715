(** G(n) as a strip. Layers of different levels are compared by cutting all into blocks of one
    order r. A label then has two colors, and on the first cell of a block that block's letter. *)
From Wangcert Require Import Core.Tiles Strips.Lengths Strips.Strip Strips.Rows.
From Wangcert Require Import Marks.Fibonacci Marks.Runs Marks.Walks Marks.Edges Marks.Family.

Definition shade : Type := Z * Z * option letter.

Definition same_shade (s t : shade) : bool :=
  let '(a, b, c) := s in let '(a', b', c') := t in (a =? a') &&& (b =? b') &&& same_mark c c'.

Lemma same_shade_spec s t : same_shade s t = true <-> s = t.
Proof.
  destruct s as [[a b] c], t as [[a' b'] c']. unfold same_shade.
  rewrite !both, !Z.eqb_eq, same_mark_spec. intuition congruence.
Qed.

(** A letter says that every row of the band has that block here. None says nothing. *)
Definition announces (m : marking) (y y' : Z) (r : nat) (x : Z) (c : option letter) : Prop :=
  forall b, c = Some b -> rows_have m y y' r b x.
Definition shade_fits (m : marking) (y y' : Z) (r : nat) : Z -> shade -> Prop :=
  both_fit (has_colors m y y') (announces m y y' r).

Section Cutting.
  (** The lengths of the blocks of order r. *)
  Context (unit_size : letter -> extent).

  (** The block b of order d + r, cut into blocks of order r. *)
  Fixpoint cut_block (d : nat) (b : letter) : list (option letter * extent) :=
    match d, b with
    | O, _ => (Some b, cells 1)
              :: if extent_eqb (unit_size b) (cells 1) then []
                 else [(None, less (unit_size b) (cells 1))]
    | S d, A => cut_block d B
    | S d, B => cut_block d B ++ cut_block d A
    end.

  (** What is left of the length n once these runs are taken from it. *)
  Definition without {L} (runs : list (L * extent)) (n : extent) : extent :=
    fold_right (fun run n => less n (snd run)) n runs.

  Lemma value_without {L} uv (runs : list (L * extent)) n :
    value uv (without runs n) = value uv n - total (sized uv runs).
  Proof.
    induction runs as [|[l d] later IH]; cbn [without fold_right sized map total snd]; [lia|].
    rewrite value_less. unfold without, sized in IH. lia.
  Qed.

  Definition symbolic_colors (d : nat) (e : marked_edge) : list (Z * Z * extent) :=
    let rest_size :=
      less (cells (- fixed_cells e)) (without (cut_block d (block_letter e)) (cells 0)) in
    in_cells (counted (head e)) ++ (rest e, rest_size) :: in_cells (counted (tail e)).

  Definition cut_runs (d : nat) (e : marked_edge) : option (list (shade * extent)) :=
    let colors := symbolic_colors d e in
    let cuts := cut_block d (block_letter e) in
    overlay (length colors + length cuts) colors cuts.

  Definition as_edge (d : nat) (e : marked_edge) : edge shade :=
    Edge (from e) (to e) (match cut_runs d e with Some runs => runs | None => [] end).

  (** None if some rest is not positive, or the runs do not fall alike at all scales. *)
  Definition cut_strip (edges : list marked_edge) (d : nat) : option (strip shade) :=
    if every edges (fun e => if cut_runs d e then true else false)
    then Some (of_edges (0, 0, None) (map (as_edge d) edges)) else None.

  Context (uv : scale) (Huv : admissible uv) (r : nat).
  Hypothesis unit_value : forall b, value uv (unit_size b) = span r b.

  Lemma total_cut_block d : forall b, total (sized uv (cut_block d b)) = span (d + r) b.
  Proof.
    induction d as [|d IH]; intros b.
    - cbn [cut_block Nat.add]. rewrite <- unit_value. destruct (extent_eqb _ _) eqn:Hsingle.
      + now rewrite (extent_eqb_sound _ _ Hsingle).
      + cbn [sized map total]. rewrite value_less. lia.
    - destruct b; cbn [cut_block Nat.add span]; now rewrite ?sized_app, ?total_app, !IH.
  Qed.

  Lemma along_cut_block m y y' d : forall b x,
    along (announces m y y' r) x (sized uv (cut_block d b)) <-> rows_have m y y' (d + r) b x.
  Proof.
    induction d as [|d IH]; intros b x.
    - cbn [cut_block sized map along]. rewrite value_cells. split.
      + intros [Hfirst _]. apply (Hfirst x); [lia | easy].
      + intros Hrows. split; [|now destruct (extent_eqb _ _)].
        intros i Hi b' [= <-]. now replace i with x by lia.
    - destruct b; cbn [cut_block]; [apply IH|].
      rewrite sized_app, along_app, !IH, total_cut_block. unfold rows_have. cbn. clear. firstorder.
  Qed.

  Lemma sized_colors d e :
    sized uv (symbolic_colors d e) = colors_of e (span (d + r) (block_letter e)).
  Proof.
    unfold symbolic_colors, colors_of. rewrite sized_app, sized_in_cells. f_equal.
    cbn [sized map]. f_equal; [|apply sized_in_cells].
    rewrite value_less, value_without, total_cut_block, !value_cells. f_equal. lia.
  Qed.

  Lemma as_edge_sound m y y' d e (runs := sized uv (carries (as_edge d e))) :
    (if cut_runs d e then true else false) = true ->
    Forall (fun run => 0 < snd run) runs /\ total runs = span (d + r) (block_letter e)
    /\ forall x, along (shade_fits m y y' r) x runs <-> edge_lies m y y' (d + r) e x.
  Proof.
    subst runs. cbn [as_edge carries].
    destruct (cut_runs d e) as [runs|] eqn:Hruns; [intros _ | easy].
    apply (overlay_sound uv Huv (has_colors m y y') (announces m y y' r)) in Hruns
      as [Hpositive Htotal Halong].
    split; [exact Hpositive|]. split; [now rewrite <- total_cut_block|].
    intros x. unfold edge_lies. now rewrite <- along_cut_block, <- sized_colors.
  Qed.

  Theorem cut_strip_sound m y y' edges d g :
    cut_strip edges d = Some g ->
    traces uv (shade_fits m y y' r) g <-> spelled m y y' edges (d + r).
  Proof.
    unfold cut_strip. destruct (every edges _) eqn:Hall; [intros [= <-] | easy].
    pose proof (fun e He => as_edge_sound m y y' d e (every_in Hall He)) as Hedge.
    cbv zeta in Hedge.
    rewrite traces_edges.
    - split; apply walk_weaken; intros e x [He Hlies];
        destruct (Hedge e He) as (_ & Htotal & Halong);
        (split; [split; [exact He | now apply Halong] | easy]).
    - intros e He. destruct (Hedge e He) as (Hpositive & Htotal & _). split; [|exact Hpositive].
      intros Hnone. rewrite Hnone in Htotal. pose proof (span_positive (d + r) (block_letter e)).
      cbn in Htotal. lia.
  Qed.
End Cutting.
