(** Marks. A tiling by T, sheared, is a plane of pairs: a tile, and the top color of the next one.
    Each tile of a set S has a pair and a letter. A pair's mark is the letter of its tile of S; it
    is bad if there is none. The tiling lifts to S exactly when no mark is bad and all rows have the
    same word of marks. *)
From Wangcert Require Import Core.Tiles Links.Shear Marks.Fibonacci Marks.Family.

Definition pair : Type := tile * Z.

(** The pairs of all matching dominoes. *)
Definition all_pairs (T : list tile) : list pair :=
  flat_map (fun a =>
    map (fun c => (a, c)) (nodup Z.eq_dec (map top (filter (matches Horizontal a) T)))) T.

Definition pair_at (t : plane) (x y : Z) : pair := (t (x + y) y, top (t (x + 1 + y) y)).

Section OneTiling.
  Context {T : list tile} {t : plane} (Ht : tiling T t).

  Lemma pair_listed x y : In (pair_at t x y) (all_pairs T).
  Proof.
    apply in_flat_map. exists (t (x + y) y). split; [apply Ht|].
    apply (in_map (fun c => (_, c))), nodup_In, in_map, filter_In. split; [apply Ht|].
    rewrite Z.add_shuffle0. exact (tiling_matches Horizontal (x + y) y Ht).
  Qed.

  Lemma pairs_in_row x y : fit Horizontal (pair_at t x y) (pair_at t (x + 1) y) = true.
  Proof.
    apply both. split; [|apply Z.eqb_refl]. cbn [pair_at fst].
    rewrite Z.add_shuffle0. exact (tiling_matches Horizontal (x + y) y Ht).
  Qed.

  Lemma pairs_in_column x y : fit Vertical (pair_at t x y) (pair_at t x (y + 1)) = true.
  Proof. apply Z.eqb_eq. cbn. replace (x + (y + 1)) with (x + 1 + y) by lia. apply Ht. Qed.
End OneTiling.

(** A set of decorated tiles. Nothing is assumed of the two functions: [check_marks] tests them. *)
Record decoration :=
  Decoration { decorated : list tile; pair_of : tile -> pair; letter_of : tile -> letter }.

Section Marks.
  Context (D : decoration).

  Definition lift (p : pair) : option tile :=
    find (fun s => same_pair (pair_of D s) p) (decorated D).
  Definition mark (p : pair) : option letter := option_map (letter_of D) (lift p).

  Definition marking_of (t : plane) : marking :=
    Marking (fun y x => bottom (t (x + y) y)) (fun y x => mark (pair_at t x y)).

  (** Tiles match in a row exactly when their pairs do, and in a column exactly when their pairs do
      and their letters are equal. No two tiles have the same pair. *)
  Definition check_marks : bool :=
    every (decorated D) (fun s => every (decorated D) (fun s' =>
      let (p, p') := (pair_of D s, pair_of D s') in
      eqb (matches Horizontal s s') (fit Horizontal p p')
      &&& eqb (matches Vertical s s')
              (fit Vertical p p' &&& same_letter (letter_of D s) (letter_of D s'))
      &&& implb (same_pair p p') (same_tile s s'))).

  (** The tiling h by the decorated tiles gives t, once sheared and stripped of its decorations. *)
  Definition lifts_to (t h : plane) : Prop :=
    tiling (decorated D) h /\ forall x y, t (x + y) y = fst (pair_of D (h x y)).

  Definition no_bad_mark (m : marking) : Prop := forall y x, marks m y x <> None.
  Definition same_word (m : marking) (y y' : Z) : Prop := forall x, marks m y x = marks m y' x.

  Hypothesis Hcheck : check_marks = true.

  Lemma check_marks_sound {s s'} (p := pair_of D s) (p' := pair_of D s') :
    In s (decorated D) -> In s' (decorated D) ->
    matches Horizontal s s' = fit Horizontal p p'
    /\ (matches Vertical s s' = true <-> fit Vertical p p' = true /\ letter_of D s = letter_of D s')
    /\ (p = p' -> s = s').
  Proof.
    intros Hs Hs'. pose proof (every_in (every_in Hcheck Hs) Hs') as Hboth. cbv beta iota in Hboth.
    rewrite !both, !eqb_true_iff, implb_true_iff, same_pair_spec, same_tile_spec in Hboth.
    destruct Hboth as [[Hrow ->] Hdistinct]. now rewrite both, same_letter_spec.
  Qed.

  Lemma lift_sound p s : lift p = Some s -> In s (decorated D) /\ pair_of D s = p.
  Proof. now intros [Hs Hsame%same_pair_spec]%find_some. Qed.

  Lemma mark_of_tile s : In s (decorated D) -> mark (pair_of D s) = Some (letter_of D s).
  Proof.
    intros Hs. unfold mark. destruct (lift _) as [s'|] eqn:Hlift.
    - apply lift_sound in Hlift as [Hs' Hsame]. now apply (check_marks_sound Hs' Hs) in Hsame as ->.
    - apply (find_none _ _ Hlift) in Hs. now rewrite (proj2 (same_pair_spec _ _) eq_refl) in Hs.
  Qed.

  (** In a tiling by the decorated tiles, each column has one letter. *)
  Lemma letter_of_column {h} x y :
    tiling (decorated D) h -> letter_of D (h x y) = letter_of D (h x 0).
  Proof.
    intros Hh. apply (constant_sequence (fun y => letter_of D (h x y))). intros j. symmetry.
    apply (check_marks_sound (tiling_over Hh x j) (tiling_over Hh x (j + 1))).
    exact (tiling_matches Vertical x j Hh).
  Qed.

  Lemma marks_of_lift t h x y :
    lifts_to t h -> marks (marking_of t) y x = Some (letter_of D (h x 0)).
  Proof.
    intros [Hh Hsame]. rewrite <- (letter_of_column x y Hh), <- mark_of_tile by apply Hh.
    cbn. f_equal. unfold pair_at. rewrite !Hsame.
    destruct (check_marks_sound (tiling_over Hh x y) (tiling_over Hh (x + 1) y)) as [Hrow _].
    rewrite (tiling_matches Horizontal x y Hh : matches _ _ (h (x + 1) y) = _) in Hrow.
    symmetry in Hrow. apply both in Hrow as [_ <-%Z.eqb_eq]. now destruct (pair_of D (h x y)).
  Qed.

  (** * Lifting cell by cell *)

  Section Lifted.
    Context {T : list tile} {t : plane} (Ht : tiling T t) (Hgood : no_bad_mark (marking_of t)).

    Definition lifted : plane :=
      fun x y => match lift (pair_at t x y) with Some s => s | None => blank end.

    Lemma lifted_cell x y :
      In (lifted x y) (decorated D) /\ pair_of D (lifted x y) = pair_at t x y
      /\ marks (marking_of t) y x = Some (letter_of D (lifted x y)).
    Proof.
      specialize (Hgood y x). cbn in *. unfold lifted, mark in *.
      destruct (lift _) as [s|] eqn:Hlift; [|easy]. now apply lift_sound in Hlift.
    Qed.

    Lemma lifted_row x y : right (lifted x y) = left (lifted (x + 1) y).
    Proof.
      destruct (lifted_cell x y) as (Hs & Hpair & _), (lifted_cell (x + 1) y) as (Hs' & Hpair' & _).
      destruct (check_marks_sound Hs Hs') as [Hrow _].
      rewrite Hpair, Hpair', (pairs_in_row Ht) in Hrow. now apply Z.eqb_eq.
    Qed.

    (** A cell fits on top of any cell of the row below that has its color and its mark. *)
    Lemma lifted_column x x' y (m := marking_of t) :
      line m (y + 1) x = line m (y + 1) x' -> marks m y x = marks m (y + 1) x' ->
      top (lifted x y) = bottom (lifted x' (y + 1)).
    Proof.
      destruct (lifted_cell x y) as (Hs & Hpair & Hmark).
      destruct (lifted_cell x' (y + 1)) as (Hs' & Hpair' & Hmark').
      intros Hcolor Hsame. apply Z.eqb_eq, (check_marks_sound Hs Hs').
      split; [|subst m; congruence].
      rewrite Hpair, Hpair', <- (pairs_in_column Ht x y). cbn in *. now rewrite Hcolor.
    Qed.
  End Lifted.

  (** Stage 1. *)
  Theorem lifts_iff_marks T t :
    tiling T t ->
    (exists h, lifts_to t h) <->
    no_bad_mark (marking_of t) /\ forall y y', same_word (marking_of t) y y'.
  Proof.
    intros Ht. split.
    - intros [h Hh]. split; [intros y x | intros y y' x]; now rewrite !(marks_of_lift t h).
    - intros [Hgood Hsame]. exists (lifted (t := t)). split; intros x y.
      + split; [now apply lifted_cell|]. split; [now apply (lifted_row Ht)|].
        apply (lifted_column Ht Hgood); [easy | apply Hsame].
      + now destruct (lifted_cell Hgood x y) as (_ & -> & _).
  Qed.
End Marks.
