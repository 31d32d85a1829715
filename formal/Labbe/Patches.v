(** The patch of a tile under a substitution, the shear, and a substitution by columns. The row dy
    of its first block moves dy cells to the right, and then each of its tiles becomes a column. *)
From Wangcert Require Import Core.Tiles Core.Cuts Core.Blocks Core.Images Core.Cuttings.
From Wangcert Require Import Core.Motions Core.Link Core.Substitution Core.Centered Paper.

Section Supertile.
  Variables (first second : tile -> block).

  (** The height at which the columns of the row dy start. *)
  Definition level (b : block) (dy : Z) : Z := cuts (heights second (cell b)) dy.

  (** Its cells are listed row by row, from the bottom. *)
  Definition supertile (a : tile) : patch :=
    let b := first a in
    flat_map (fun dy =>
      let start := level b dy in
      flat_map (fun k =>
        map (fun dx => ((dx + dy, start + k), cell (second (cell b dx dy)) 0 k)) (range (width b)))
        (range (heights second (cell b) dy)))
      (range (height b)).

  Definition describes (S : supertiles) (a : tile) : Prop :=
    let b := first a in
    patch_of S a = supertile a /\ step_right S (bottom a) = (width b, 0)
    /\ step_up S (left a) = (height b, level b (height b)).
End Supertile.

Lemma in_translate v p x y t : In ((x, y), t) (translate v p) <-> In ((x - fst v, y - snd v), t) p.
Proof.
  unfold translate, plus. rewrite in_map_iff. split.
  - intros ([[a b] u] & [= <- <- <-] & Hin). cbn [fst snd]. now rewrite !Z.add_simpl_l.
  - intros Hin. eexists. split; [|exact Hin]. cbn [fst snd]. now rewrite !Zplus_minus.
Qed.

Section Patches.
  Context {F M C : list tile} {first second : tile -> block} {S : supertiles}.
  Hypotheses (Hinner : valid (Link M C Still first)) (Houter : valid (Link F M Shear second)).
  Hypotheses (Hcolumns : forall t, In t M -> width (second t) = 1)
             (Hdescribes : forall a, In a C -> describes first second S a).

  (** The two cuttings that lead from u through h to f. *)
  Record passage (u f : plane) := Passage {
    middle : plane; X1 : Z -> Z; Y1 : Z -> Z; X2 : Z -> Z; Y2 : Z -> Z;
    starts_tiling : tiling C u;
    first_cut : cut_into first X1 Y1 u middle;
    second_cut : cut_into second X2 Y2 (sheared middle) f }.
  Arguments middle {u f}. Arguments X1 {u f}. Arguments Y1 {u f}. Arguments X2 {u f}.
  Arguments Y2 {u f}. Arguments starts_tiling {u f}. Arguments first_cut {u f}.
  Arguments second_cut {u f}.

  Section Passage.
    Context {u f : plane} (w : passage u f).

    Definition place (i j : Z) : vector := (X2 w 0 + X1 w i + Y1 w j, Y2 w (Y1 w j)).

    Lemma middle_tiles : tiling M (middle w).
    Proof. apply (yields_tiling _ Hinner u _ (starts_tiling w)). eexists _, _. apply first_cut. Qed.

    Lemma columns_are_cells i : X2 w i = X2 w 0 + i.
    Proof.
      revert i. apply two_way_induction; [lia | |]; intros i;
        rewrite (cut_width (second_cut w) i 0), Hcolumns by apply middle_tiles; lia.
    Qed.

    (** The column of a cell of a first block. *)
    Lemma column_sits i j dx dy :
      let b := first (u i j) in let c := second (cell b dx dy) in
      0 <= dx < width b -> 0 <= dy < height b ->
      height c = Y2 w (Y1 w j + dy + 1) - Y2 w (Y1 w j + dy)
      /\ forall k, 0 <= k < height c ->
           f (X2 w 0 + X1 w i + Y1 w j + (dx + dy)) (Y2 w (Y1 w j + dy) + k) = cell c 0 k.
    Proof.
      intros b c Hdx Hdy.
      destruct (second_cut w (X1 w i + dx + (Y1 w j + dy)) (Y1 w j + dy))
        as (Hwide & _ & _ & Hheight & Hsits).
      unfold sheared in *. rewrite Z.add_simpl_r, (cut_sits (first_cut w)) in * by assumption.
      fold b c in Hwide, Hheight, Hsits. split; [lia|]. intros k Hk.
      rewrite <- Hsits, (columns_are_cells (_ + _)) by lia. same_cell.
    Qed.

    Lemma row_height i j dy :
      0 <= dy < height (first (u i j)) ->
      heights second (cell (first (u i j))) dy = Y2 w (Y1 w j + dy + 1) - Y2 w (Y1 w j + dy).
    Proof.
      intros Hdy. destruct (cut_nonempty (first_cut w) i j) as [? _].
      destruct (column_sits i j 0 dy) as [? _]; [lia | exact Hdy |].
      pose proof (rows_increasing (second_cut w) (Y1 w j + dy)). unfold heights. lia.
    Qed.

    Lemma level_spec i j dy :
      0 <= dy <= height (first (u i j)) ->
      level second (first (u i j)) dy = Y2 w (Y1 w j + dy) - Y2 w (Y1 w j).
    Proof.
      intros Hdy. unfold level.
      rewrite <- (same_steps (Y2 w) (cuts (heights second (cell (first (u i j))))) (Y1 w j) 0
                    (height (first (u i j)))); [cbn; lia | | exact Hdy].
      intros k Hk. rewrite cuts_step, Z.add_0_l, row_height by exact Hk. lia.
    Qed.

    (** The patch (i, j) has the cells of f that come from the first piece (i, j). *)
    Lemma in_piece i j x y t :
      In ((x, y), t) (translate (place i j) (supertile first second (u i j)))
      <-> exists q, holds (Y2 w) q y /\ holds (Y1 w) j q /\ holds (X1 w) i (x - X2 w 0 - q)
                    /\ t = f x y.
    Proof.
      rewrite in_translate. unfold supertile, holds, place. cbn [fst snd].
      rewrite (cut_width (first_cut w) i j), (cut_height (first_cut w) i j), in_flat_map. split.
      - intros (dy & Hdy%in_range & (k & Hk%in_range & Hin)%in_flat_map).
        apply in_map_iff in Hin as (dx & [= Hx Hy <-] & Hdx%in_range).
        rewrite row_height in Hk by exact Hdy. rewrite level_spec in Hy by lia.
        destruct (column_sits i j dx dy Hdx Hdy) as [Hheight Hcells].
        exists (Y1 w j + dy). repeat split; try lia. rewrite <- Hcells by lia. same_cell.
      - intros (q & Hy & Hq & Hx & ->). rewrite <- (Zplus_minus (Y1 w j) q) in Hy.
        set (dy := q - Y1 w j) in *. set (dx := x - X2 w 0 - q - X1 w i).
        destruct (column_sits i j dx dy) as [Hheight Hcells]; [lia | lia |].
        exists dy. split; [apply in_range; lia|]. apply in_flat_map.
        exists (y - Y2 w (Y1 w j + dy)). split; [apply in_range; rewrite row_height; lia|].
        apply in_map_iff. exists dx. split; [|apply in_range; lia].
        rewrite level_spec, <- Hcells by lia. f_equal; same_cell.
    Qed.

    Theorem passage_partitions : partitioned S u place f.
    Proof.
      pose proof (fun i j => Hdescribes _ (tiling_over (starts_tiling w) i j)) as Hgiven. split.
      - intros i j. destruct (Hgiven i j) as (_ & -> & ->), (cut_nonempty (first_cut w) i j).
        unfold place, plus. cbn [fst snd].
        rewrite level_spec, (cut_width (first_cut w) i j), (cut_height (first_cut w) i j) by lia.
        split; same_cell.
      - intros x y. pose proof (rows_increasing (second_cut w)) as HY2.
        pose proof (rows_increasing (first_cut w)) as HY1.
        pose proof (columns_increasing (first_cut w)) as HX1.
        destruct (interval_exists y HY2) as (q & Hq), (interval_exists q HY1) as (j0 & Hj).
        destruct (interval_exists (x - X2 w 0 - q) HX1) as (i0 & Hi).
        exists i0, j0. intros i j t. rewrite (proj1 (Hgiven i j)), in_piece. split.
        + intros (q' & Hq' & Hj' & Hi' & ->). rewrite (interval_unique y q' q HY2 Hq' Hq) in *.
          eauto using interval_unique.
        + intros (-> & -> & ->). now exists q.
    Qed.
  End Passage.

  Lemma passage_exists u : tiling C u -> exists f, inhabited (passage u f).
  Proof.
    intros Hu. destruct (yields_some _ Hinner u Hu) as (h & Hh).
    destruct (yields_some _ Houter h (yields_tiling _ Hinner u h Hu Hh)) as (f & X & Y & Hsecond).
    destruct Hh as (X' & Y' & Hfirst). exists f. constructor.
    exact (Passage u f h X' Y' X Y Hu Hfirst Hsecond).
  Qed.

  (** * Every partition comes from a passage, and so there is only one *)

  Lemma partitions_parallel {u P f P' f'} :
    partitioned S u P f -> partitioned S u P' f' ->
    exists v, (forall i j, P' i j = plus (P i j) v)
      /\ forall x y, f' (x + fst v) (y + snd v) = f x y.
  Proof.
    intros [Hsteps Hcells] [Hsteps' Hcells'].
    set (gap i j := (fst (P' i j) - fst (P i j), snd (P' i j) - snd (P i j))).
    assert (Hgap : forall i j, gap i j = gap 0 0).
    { intros i j. rewrite (constant_sequence (gap i));
        [apply (constant_sequence (fun i => gap i 0))|]; intros k; unfold gap.
      - rewrite (proj1 (Hsteps k 0)), (proj1 (Hsteps' k 0)). cbn [plus fst snd]. same_cell.
      - rewrite (proj2 (Hsteps i k)), (proj2 (Hsteps' i k)). cbn [plus fst snd]. same_cell. }
    exists (gap 0 0). split.
    - intros i j. rewrite <- (Hgap i j). apply injective_projections; cbn [plus gap fst snd]; lia.
    - intros x y. destruct (Hcells x y) as (i & j & Hhere). rewrite <- (Hgap i j).
      destruct (Hcells' (x + fst (gap i j)) (y + snd (gap i j))) as (i' & j' & Hthere).
      symmetry. apply (proj1 (Hthere i j (f x y))), in_translate.
      replace (_ - fst (P' i j), _ - snd (P' i j)) with (x - fst (P i j), y - snd (P i j))
        by (cbn [gap fst snd]; same_cell).
      now apply in_translate, Hhere.
  Qed.

  Lemma partition_passes {u P f} :
    tiling C u -> partitioned S u P f -> exists w : passage u f, forall i j, P i j = place w i j.
  Proof.
    intros Hu Hpartition. destruct (passage_exists u Hu) as (f0 & [w]).
    destruct (partitions_parallel (passage_partitions w) Hpartition) as (v & HP & Hf).
    assert (Hmoved : cut_into second (fun i => X2 w i + fst v) (fun j => Y2 w j + snd v)
                       (sheared (middle w)) f).
    { refine (cut_into_translate 0 0 _ _ _ _ _ _ (second_cut w) _ _ _ Hf); intros;
        now rewrite !Z.add_0_r. }
    exists (Passage u f _ _ _ _ _ Hu (first_cut w) Hmoved). intros i j. rewrite HP.
    unfold place, plus. cbn [X1 Y1 X2 Y2 fst snd]. same_cell.
  Qed.

  Theorem one_partition u P u' P' f :
    tiling C u -> partitioned S u P f -> tiling C u' -> partitioned S u' P' f ->
    exists a b, forall i j, u' i j = u (i + a) (j + b) /\ P' i j = P (i + a) (j + b).
  Proof.
    intros Hu Hpartition Hu' Hpartition'.
    destruct (partition_passes Hu Hpartition) as (w & HP).
    destruct (partition_passes Hu' Hpartition') as (w' & HP').
    destruct (one_cutting _ Houter _ _ _ _ _ _ f (middle_tiles w) (middle_tiles w')
                (second_cut w) (second_cut w')) as (a & b & HX2 & HY2 & Hmiddle).
    destruct (one_cutting _ Hinner (X1 w) (Y1 w) u (fun i => X1 w' i + (a - b))
                (fun j => Y1 w' j + b) u' (middle w) Hu Hu' (first_cut w))
      as (c & d & HX1 & HY1 & Hsame).
    { apply (cut_into_translate 0 0 (a - b) b _ _ _ _ (first_cut w')); intros x;
        rewrite ?Z.add_0_r; try reflexivity; intros y; [now rewrite Z.add_0_r|].
      specialize (Hmiddle (x + y) y). cbn [movement] in Hmiddle. unfold moved, pulled in Hmiddle.
      cbn [source fst snd] in Hmiddle. rewrite Z.add_simpl_r in Hmiddle.
      rewrite Hmiddle. same_cell. }
    exists c, d. intros i j. split; [apply Hsame|]. rewrite HP, HP'. unfold place.
    rewrite HX2, HY2, <- HX1, <- HY1, (columns_are_cells w (0 + a)). same_cell.
  Qed.
End Patches.
