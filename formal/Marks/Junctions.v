(** A change of color fixes the cuts. Let a line lie between pieces of levels n and n + 1. If n is
    large, the line can change color only near a junction of two edges, on either side. The check
    shows that the colors around the change fix the place of that junction, and the level-n block
    that ends there. So the two words of marks agree on a window, which grows with n. *)
From Coq Require Import Classical.
From Wangcert Require Import Core.Tiles Core.Cuts.
From Wangcert Require Import Marks.Fibonacci Marks.Runs Marks.Family Marks.Pairs Marks.OneLine.

(** The colors i cells after the start of an edge, and i cells after its end, for i < 0. *)
Definition from_start (e : marked_edge) (i : Z) : Z * Z := label_at (rest e) (counted (head e)) i.
Definition from_end (e : marked_edge) (i : Z) : Z * Z :=
  label_at (rest e) (counted (tail e)) (i + total (counted (tail e))).

Definition junction : Type := marked_edge * marked_edge.
Definition near (j : junction) (i : Z) : Z * Z :=
  if i <? 0 then from_end (fst j) i else from_start (snd j) i.

(** One side of a line: a shape of the family, and which of its two colors is on the line. *)
Record bank := Bank { edges : list marked_edge; facing : Z * Z -> Z }.

Definition junctions (b : bank) : list junction :=
  filter (fun j => to (fst j) =? from (snd j)) (list_prod (edges b) (edges b)).

Definition within (n : Z) : list Z := map (fun i => i - n) (range (2 * n + 1)).

Lemma in_within n i : In i (within n) <-> - n <= i <= n.
Proof.
  unfold within. rewrite in_map_iff. setoid_rewrite in_range.
  split; [intros (k & <- & Hk) | exists (i + n)]; lia.
Qed.

Section Check.
  (** No edge has more than K cells outside its rest. *)
  Context (K : Z).

  Definition short_ends (b : bank) : bool := every (edges b) (fun e => fixed_cells e <=? K).

  (** Let the line change color at offset s from a junction of the lower level, and at offset s'
      from one of the higher level. If both show the same colors around the change, then the
      junctions are at one place, and the higher block before it ends with the lower one. *)
  Definition cuts_fixed (low high : bank) : bool :=
    short_ends low &&& short_ends high
    &&& every (junctions low) (fun j => every (within K) (fun s =>
      (facing low (near j (s - 1)) =? facing low (near j s))
      ||| every (junctions high) (fun j' => every (within K) (fun s' =>
        negb (every (within (2 * K + 1))
          (fun i => facing low (near j (s + i)) =? facing high (near j' (s' + i))))
        ||| (s =? s')
            &&& same_letter (block_letter (fst j)) (last_part (block_letter (fst j'))))))).
End Check.

(** Either shape may have the lower level, and either level may lie below the line. *)
Definition check_junctions (G : marked_family) : bool :=
  let K := fold_right Z.max 0 (map fixed_cells (odd_edges G ++ even_edges G)) in
  every [(odd_edges G, even_edges G); (even_edges G, odd_edges G)] (fun '(low, high) =>
    cuts_fixed K (Bank low snd) (Bank high fst) &&& cuts_fixed K (Bank low fst) (Bank high snd)).

(** * The colors of one edge *)

Section Edge.
  Context {fits : Z -> Z * Z -> Prop} {e : marked_edge} {x n : Z}
    (Halong : along fits x (colors_of e n)).

  Lemma color_from_start i : 0 <= i < n - total (counted (tail e)) -> fits (x + i) (from_start e i).
  Proof.
    intros Hi. apply along_app in Halong as (Hhead & Hrest & _).
    unfold from_start, fixed_cells in *.
    destruct (Z.lt_ge_cases i (total (counted (head e)))).
    - apply label_at_inside; [exact Hhead | lia].
    - rewrite label_at_outside by lia. apply Hrest. lia.
  Qed.

  Lemma color_from_end i : total (counted (head e)) - n <= i < 0 -> fits (x + n + i) (from_end e i).
  Proof.
    intros Hi. apply along_app in Halong as (_ & Hrest & Htail). unfold from_end, fixed_cells in *.
    destruct (Z.lt_ge_cases (i + total (counted (tail e))) 0).
    - rewrite label_at_outside by lia. apply Hrest. lia.
    - apply (label_at_inside _ (rest e) _ _ (i + total (counted (tail e)))) in Htail; [|lia].
      eapply (eq_ind _ (fun k => fits k _) Htail). lia.
  Qed.
End Edge.

(** * One side of the line *)

(** The band from a to b lies on this bank of the line h, and is spelled with blocks of order r. *)
Record borders (m : marking) (h : Z) (side : bank) (a b : Z) (r : nat) : Prop := {
  borders_spelled : spelled m a b (edges side) r;
  borders_line : forall x, facing side (line m a x, line m b x) = line m h x }.

Section OneSide.
  Context {m h side a b r} (Hborders : borders m h side a b r).
  Context {K : Z} (Hshort : short_ends K side = true) (Hlarge : 4 * K + 2 <= Z.of_nat r).

  (** The junction j lies at the cell c. *)
  Record junction_at (j : junction) (c : Z) : Prop := {
    junction_listed : In j (junctions side);
    block_before : rows_have m a b r (block_letter (fst j)) (c - span r (block_letter (fst j)));
    block_after : rows_have m a b r (block_letter (snd j)) c;
    colors_near :
      forall i, - (3 * K + 1) <= i <= 3 * K + 1 -> facing side (near j i) = line m h (c + i) }.

  Lemma edge_sizes e : In e (edges side) ->
    0 <= total (counted (head e)) <= K /\ 0 <= total (counted (tail e)) <= K
    /\ 4 * K + 2 <= span r (block_letter e).
  Proof.
    intros He%(every_in Hshort)%Z.leb_le. unfold fixed_cells in He.
    pose proof (total_counted (head e)). pose proof (total_counted (tail e)).
    pose proof (span_large r (block_letter e)). lia.
  Qed.

  Lemma consecutive_edges e f x (c := x + span r (block_letter e)) :
    In e (edges side) /\ edge_lies m a b r e x -> In f (edges side) /\ edge_lies m a b r f c ->
    to e = from f -> junction_at (e, f) c.
  Proof.
    intros (He & Hcolors & Hblock) (Hf & Hcolors' & Hblock') Hjoin.
    pose proof (edge_sizes e He). pose proof (edge_sizes f Hf). split; cbn [fst snd].
    - apply filter_In. split; [now apply in_prod | now apply Z.eqb_eq].
    - unfold c. now rewrite Z.add_simpl_r.
    - exact Hblock'.
    - intros i Hi. rewrite <- (borders_line _ _ _ _ _ _ Hborders). f_equal. unfold near.
      destruct (Z.ltb_spec i 0);
        [apply (color_from_end Hcolors) | apply (color_from_start Hcolors')]; cbn [fst snd]; lia.
  Qed.

  Lemma change_near_junction x :
    line m h (x - 1) <> line m h x -> exists j c, junction_at j c /\ - K <= x - c <= K.
  Proof.
    intros Hchange. destruct (borders_spelled _ _ _ _ _ _ Hborders) as (edge & X & Hwalk).
    assert (Hjunction : forall k, junction_at (edge k, edge (k + 1)) (X (k + 1))).
    { intros k. destruct (Hwalk k) as (He & Hjoin & HX), (Hwalk (k + 1)) as (Hf & _).
      rewrite HX in *. now apply consecutive_edges. }
    destruct (interval_exists x (spelling_increases Hwalk)) as [k Hk].
    destruct (Z.le_gt_cases (x - X k) K).
    { exists (edge (k - 1), edge k), (X k). specialize (Hjunction (k - 1)).
      rewrite Z.sub_add in Hjunction. split; [easy | lia]. }
    destruct (Z.le_gt_cases (X (k + 1) - x) K).
    { eexists _, _. split; [apply (Hjunction k) | lia]. }
    destruct Hchange, (Hwalk k) as ((He%edge_sizes & Hcolors & _) & _ & HX).
    apply along_app in Hcolors as (_ & Hrest & _). unfold fixed_cells, has_colors in Hrest.
    rewrite <- !(borders_line _ _ _ _ _ _ Hborders), <- !Hrest by lia. reflexivity.
  Qed.
End OneSide.

(** * Both sides *)

Lemma cuts_fixed_sound K m h low high a b a' b' r x :
  cuts_fixed K low high = true -> 4 * K + 2 <= Z.of_nat r ->
  borders m h low a b r -> borders m h high a' b' (S r) -> line m h (x - 1) <> line m h x ->
  exists c before after after', - K <= x - c <= K
    /\ rows_have m a b r before (c - span r before)
    /\ rows_have m a' b' r before (c - span r before)
    /\ rows_have m a b r after c /\ rows_have m a' b' (S r) after' c.
Proof.
  intros [[Hshort Hshort']%both Hcheck]%both Hlarge Hlow Hhigh Hchange.
  destruct (change_near_junction Hlow Hshort Hlarge x Hchange)
    as (j & c & [Hj Hbefore Hafter Hnear] & Hc).
  destruct (change_near_junction Hhigh Hshort' ltac:(lia) x Hchange)
    as (j' & c' & [Hj' Hbefore' Hafter' Hnear'] & Hc').
  pose proof (every_in (every_in Hcheck Hj) (proj2 (in_within _ _) Hc))
    as [Hsame%Z.eqb_eq | Hfixed]%either.
  { destruct Hchange. rewrite !Hnear in Hsame by lia.
    now rewrite Z.add_sub_assoc, Zplus_minus in Hsame. }
  pose proof (every_in (every_in Hfixed Hj') (proj2 (in_within _ _) Hc'))
    as [Hdiffer%negb_true_iff%not_true_iff_false | Hcut]%either.
  { destruct Hdiffer. apply every_spec. intros i Hi%in_within. apply Z.eqb_eq.
    rewrite Hnear, Hnear' by lia. same_cell. }
  apply both in Hcut as [Hplace%Z.eqb_eq Hletter%same_letter_spec]. replace c' with c in * by lia.
  exists c, (block_letter (fst j)), (block_letter (snd j)), (block_letter (snd j')).
  repeat split; try easy.
  intros y Hy. rewrite Hletter. now apply ends_with_last_part, Hbefore'.
Qed.

(** After the common cut, both sides begin with the block B of the order below. *)
Lemma words_agree K m h low high a b a' b' r x i y y' :
  cuts_fixed K low high = true -> 4 * K + 2 + Z.abs (i - x) <= Z.of_nat r ->
  borders m h low a b (S r) -> borders m h high a' b' (S (S r)) -> line m h (x - 1) <> line m h x ->
  a <= y < b -> a' <= y' < b' -> marks m y i = marks m y' i.
Proof.
  intros Hcheck Hlarge Hlow Hhigh Hchange Hy Hy'.
  destruct (cuts_fixed_sound K m h _ _ _ _ _ _ (S r) x Hcheck ltac:(lia) Hlow Hhigh Hchange)
    as (c & before & after & after' & Hc & Hbefore & Hbefore' & Hafter & Hafter').
  destruct (Z.lt_ge_cases i c).
  - apply (block_fixes _ _ _ _ _ i (Hbefore y Hy) (Hbefore' y' Hy')).
    pose proof (span_large (S r) before). lia.
  - apply (block_fixes r B _ _ c i).
    + exact (begins_with_B _ _ _ _ (Hafter y Hy)).
    + exact (begins_with_B _ _ _ _ (begins_with_B _ _ _ _ (Hafter' y' Hy'))).
    + pose proof (span_large r B). lia.
Qed.

(** Along a seam the words are the same, or the line is constant. *)
Theorem seam_sound G m h :
  check_junctions G = true -> seam G m h -> same_word m (h - 1) h \/ constant_line m h.
Proof.
  unfold check_junctions.
  generalize (fold_right Z.max 0 (map fixed_cells (odd_edges G ++ even_edges G))).
  intros K Hcheck Hseam.
  destruct (classic (forall x, line m h (x - 1) = line m h x))
    as [Hsame | [x Hchange]%not_all_ex_not].
  { right. refine (constant_sequence _ _). intros x. now rewrite <- Hsame, Z.add_simpl_r. }
  left. intros i.
  destruct (Hseam (Z.to_nat (4 * K + 2 + Z.abs (i - x)))) as (n & a & c & Hn & Hh & Hpieces).
  apply (every_in (a := (edges_at G n, edges_at G (S n)))) in Hcheck as [Hbelow Habove]%both.
  - destruct Hpieces as [[[Hlow _] [Hhigh _]] | [[Hhigh _] [Hlow _]]].
    + apply (words_agree K m h _ _ a h h c n x i _ _ Hbelow); easy || lia.
    + symmetry. apply (words_agree K m h _ _ h c a h n x i _ _ Habove); easy || lia.
  - unfold edges_at. rewrite Nat.even_succ, <- Nat.negb_even. destruct (Nat.even n); cbn; auto.
Qed.
