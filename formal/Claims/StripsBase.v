(** The base of the rule `strips`. Each row has a type, a or b. Plain products of rows show that
    the pieces of levels 0, 1 and 2 can be regrouped, and that F(3), F(4), F(5) describe
    w3, w4, w5. *)
From Wangcert.Core Require Import Tiles.
From Wangcert.Strips Require Import Lengths Strip Product Levels Pieces Rows.
From Wangcert.Claims Require Import StripsFamily.

(** * Plain products *)

(** One result on top of another, with the labels that [keep] makes of theirs. *)
Definition pile_with (keep : colors -> colors -> colors) (lower upper : option (strip colors)) :=
  match lower, upper with Some g, Some h => plain_product keep g h snd fst | _, _ => None end.
Definition pile := pile_with (fun l u => (fst l, snd u)).

Section Piles.
  Context {uv : scale} {f : plane} (Huv : admissible uv).
  Context {lower upper : option (strip colors)} {R S : band}.
  Context (Hlower : computes uv f lower R) (Hupper : computes uv f upper S).

  Lemma pile_with_sound keep g y0 y1 y2 :
    pile_with keep lower upper = Some g -> R y0 y1 -> S y1 y2 ->
    spells uv g (fun x => keep (lines f y0 y1 x) (lines f y1 y2 x)).
  Proof.
    destruct lower as [l |], upper as [u |]; try easy. intros Hg HR HS.
    apply (plain_product_sound _ _ _ _ _ _ _ _ _ Hg Huv);
      [now apply Hlower | now apply Hupper | easy].
  Qed.

  Lemma pile_sound : computes uv f (pile lower upper) (R ** S).
  Proof. intros g Hg y0 y2 (y1 & HR & HS). exact (pile_with_sound _ g y0 y1 y2 Hg HR HS). Qed.

  (** One of the two may be a context only, whose own outer line is dropped. *)
  Lemma pile_on_context :
    computes uv f (pile_with (fun _ u => u) lower upper)
      (fun y y' => (exists y0, R y0 y) /\ S y y').
  Proof. intros g Hg y1 y2 [[y0 HR] HS]. exact (pile_with_sound _ g y0 y1 y2 Hg HR HS). Qed.

  Lemma pile_under_context :
    computes uv f (pile_with (fun l _ => l) lower upper) (fun y y' => R y y' /\ exists y2, S y' y2).
  Proof. intros g Hg y0 y1 [HR [y2 HS]]. exact (pile_with_sound _ g y0 y1 y2 Hg HR HS). Qed.
End Piles.

(** Three layers. The product of the lower two is usually the larger factor, as is best. *)
Definition pile3 (x y z : option (strip colors)) : option (strip colors) := pile (pile x y) z.

Lemma pile3_sound {uv f x y z X Y Z} :
  admissible uv -> computes uv f x X -> computes uv f y Y -> computes uv f z Z ->
  computes uv f (pile3 x y z) (X ** Y ** Z).
Proof.
  intros Huv Hx Hy Hz g Hg y0 y3 (y1 & HX & y2 & HY & HZ).
  apply (pile_sound Huv (pile_sound Huv Hx Hy) Hz g Hg). unfold stacked. eauto.
Qed.

(** With w for yxy: are xx, xz, zx and wxy empty? *)
Definition plainly_separated (x y z w : option (strip colors)) : bool :=
  vanishes (pile x x) &&& vanishes (pile x z) &&& vanishes (pile z x) &&& vanishes (pile3 w x y).

Lemma plainly_separated_sound {uv f x y z w X Y Z} :
  plainly_separated x y z w = true -> admissible uv ->
  computes uv f x X -> computes uv f y Y -> computes uv f z Z -> computes uv f w (Y ** X ** Y) ->
  separated X Y Z.
Proof.
  unfold plainly_separated. rewrite !both. intros [[[Hxx Hxz] Hzx] Hwxy] Huv Hx Hy Hz Hw.
  apply separated_by_w.
  - apply (vanishes_sound Hxx (pile_sound Huv Hx Hx)).
  - apply (vanishes_sound Hxz (pile_sound Huv Hx Hz)).
  - apply (vanishes_sound Hzx (pile_sound Huv Hz Hx)).
  - apply (vanishes_sound Hwxy (pile3_sound Huv Hw Hx Hy)).
Qed.

(** * The check *)

Section Base.
  Context (T : list tile) (type_a : tile -> bool) (F : family).

  Definition types_agree : bool :=
    every T (fun a => every T (fun b =>
      implb (matches Horizontal a b) (eqb (type_a a) (type_a b)))).

  Definition row_of_type (t : bool) : option (strip colors) :=
    Some (relabel (fun a => (bottom a, top a))
      (row_strip blank (filter (fun a => eqb (type_a a) t) T) (matches Horizontal))).

  Definition check_base : bool :=
    let a := row_of_type true in
    let b := row_of_type false in
    let w1 := pile a a in
    let w2 := pile3 b a b in
    let w3 := pile3 w1 b w1 in
    types_agree
    &&& vanishes (pile b b) &&& vanishes (pile a w1) &&& vanishes (pile3 b a w2)
    &&& plainly_separated b w1 w2 w3
    &&& let w4 := pile3 w2 w1 w2 in plainly_separated w1 w2 w3 w4
    &&& let w5 := pile3 w3 w2 w3 in plainly_separated w2 w3 w4 w5
    &&& lies_in w3 (class_strip F 0 0)
    &&& lies_in (pile_with (fun l _ => l) (pile_with (fun _ u => u) a w4) a) (class_strip F 0 1)
    &&& lies_in w5 (class_strip F 0 2).

  Context (f : plane) (Hf : tiling T f).

  Definition row_type (y : Z) : bool := type_a (f 0 y).

  Lemma row_has_type x y : types_agree = true -> type_a (f x y) = row_type y.
  Proof.
    intros Hagree. apply (constant_sequence (fun x => type_a (f x y))). intros i.
    pose proof (every_in (every_in Hagree (tiling_over Hf i y)) (tiling_over Hf (i + 1) y))
      as Hpair.
    pose proof (tiling_matches Horizontal i y Hf) as Hmatch. cbn [next] in Hmatch.
    cbv beta in Hpair. rewrite Hmatch in Hpair. symmetry. now apply eqb_prop.
  Qed.

  Lemma row_of_type_sound uv t :
    types_agree = true -> computes uv f (row_of_type t) (fun y y' => row_type y = t /\ y' = y + 1).
  Proof.
    intros Hagree g [= <-] y y' [<- ->]. eapply spells_ext.
    - apply spells_relabel, (spells_row _ _ _ _ (fun x => f x y)); intros x.
      + apply filter_In. split; [apply Hf |]. now apply eqb_true_iff, row_has_type.
      + apply (tiling_matches Horizontal x y Hf).
    - intros x. unfold lines. f_equal. apply Hf.
  Qed.

  Theorem check_base_sound :
    check_base = true ->
    rows_separated row_type
    /\ forall n, (n < 3)%nat -> pieces_separated row_type n /\ holds_at F f row_type n.
  Proof.
    unfold check_base. cbv zeta. rewrite !both.
    intros [[[[[Htypes Hbb] Haaa] Hbabab] Hlevel0] [Hlevel1 [[[Hlevel2 H3] H4] H5]]].
    pose proof (numeric_class (first_scale F) 0 Nat.lt_0_2) as Hclass.
    pose proof (class_admissible _ _ _ _ Hclass) as Huv.
    pose proof (row_of_type_sound (1, 0) true Htypes) as Ha.
    pose proof (row_of_type_sound (1, 0) false Htypes) as Hb.
    pose proof (pile_sound Huv Ha Ha) as Hw1.
    pose proof (pile3_sound Huv Hb Ha Hb) as Hw2.
    pose proof (pile3_sound Huv Hw1 Hb Hw1) as Hw3.
    pose proof (pile3_sound Huv Hw2 Hw1 Hw2) as Hw4.
    pose proof (pile3_sound Huv Hw3 Hw2 Hw3) as Hw5.
    assert (Hrows : rows_separated row_type).
    { repeat split.
      - exact (vanishes_sound Hbb (pile_sound Huv Hb Hb)).
      - exact (vanishes_sound Haaa (pile_sound Huv Ha Hw1)).
      - exact (vanishes_sound Hbabab (pile3_sound Huv Hb Ha Hw2)). }
    split; [exact Hrows |]. intros [| [| [| n]]] Hn; [| | | lia]; split.
    - exact (plainly_separated_sound Hlevel0 Huv Hb Hw1 Hw2 Hw3).
    - apply (class_strip_spec F f _ 0 Hclass), (lies_in_sound H3 Huv Hw3).
    - exact (plainly_separated_sound Hlevel1 Huv Hw1 Hw2 Hw3 Hw4).
    - apply (class_strip_spec F f _ 1 Hclass). intros y y' Hpiece.
      destruct (fourth_between_a _ Hrows _ _ Hpiece) as [Hbelow Habove].
      apply (lies_in_sound H4 Huv (pile_under_context Huv (pile_on_context Huv Ha Hw4) Ha)).
      split; [split; [now exists (y - 1) | exact Hpiece] | now exists (y' + 1)].
    - exact (plainly_separated_sound Hlevel2 Huv Hw2 Hw3 Hw4 Hw5).
    - apply (class_strip_spec F f _ 2 Hclass), (lies_in_sound H5 Huv Hw5).
  Qed.
End Base.
