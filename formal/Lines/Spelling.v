(** One tile set, B, spells the lines of another, A.

    Give each tile of A a type. A word of types stands for the stacks of rows that have those types,
    from the bottom. A piece is a word; its first and last rows are context, always equally many,
    and its two lines are the bottom and the top of the other rows. A joint is the start or the end
    of a piece, as long as both contexts together. Map the colors of A to those of B, and let
    1. tiles that match horizontally have the same type;
    2. each word of a given depth be empty or contain a joint;
    3. each word of that depth that begins with a joint be empty or begin with a piece;
    4. the images of a piece's two lines, with the top one moved by the piece's offset, be the
       bottom and the top of one or more rows of B.
    Then if A has a tiling so has B, and if A has a periodic tiling so has B. *)
From Coq Require Import ClassicalEpsilon.
From Wangcert Require Import Core.Tiles Core.Torus Lines.Bands Lines.Stacks Lines.Included.

Definition word : Type := list Z.

Record piece := Piece { under : word; middle : word; atop : word; rows : nat; offset : Z }.

Record data := Data {
  type : tile -> Z; below : nat; above : nat; depth : nat; color : Z -> Z; pieces : list piece }.

Definition letters (p : piece) : word := under p ++ middle p ++ atop p.
Definition is_among (words : list word) (w : word) : bool :=
  if in_dec (list_eq_dec Z.eq_dec) w words then true else false.

Lemma is_among_sound {words w} : is_among words w = true -> In w words.
Proof. unfold is_among. now destruct (in_dec (list_eq_dec Z.eq_dec) w words). Qed.

Section Spelling.
  Context (A B : list tile) (D : data).

  (** * The check *)

  Definition types_agree : bool :=
    every A (fun a => every A (fun b => negb (matches Horizontal a b) ||| (type D a =? type D b))).

  Definition of_type (t : Z) : list tile := filter (fun a => type D a =? t) A.
  Definition stack_on (stack : list tile) (w : word) : list tile :=
    fold_left (fun stack t => product stack (of_type t)) w stack.
  Definition stack_of : word -> list tile := stack_on (no_rows A).

  (** Add rows in every way, until the word is done or empty. *)
  Fixpoint grows (done : word -> bool) (more : nat) (w : word) (stack : list tile) : bool :=
    is_nil stack ||| done w |||
    match more with
    | O => false
    | S more =>
      every (colors_at (type D) A) (fun t => grows done more (w ++ [t]) (product stack (of_type t)))
    end.

  Let context : nat := below D + above D.
  Definition ending (w : word) : word := skipn (length w - context) w.
  Definition joints : list word :=
    nodup (list_eq_dec Z.eq_dec)
      (flat_map (fun p => [firstn context (letters p); ending (letters p)]) (pieces D)).

  Definition cuts_every_tiling : bool :=
    let all_joints := joints in
    let is_piece := is_among (map letters (pieces D)) in
    grows (fun w => is_among all_joints (ending w)) (depth D) [] (no_rows A)
    &&& every all_joints (fun j => grows is_piece (depth D - length j) j (stack_of j)).

  (** Of a context, only the line that touches the middle is kept. *)
  Definition lines_of (p : piece) : list tile :=
    recolored (fun t => color D (bottom t)) (fun t => color D (top t))
      (product (stack_on (recolored top top (stack_of (under p))) (middle p))
               (recolored bottom bottom (stack_of (atop p)))).

  Definition is_spelled (p : piece) : bool :=
    (length (under p) =? below D)%nat &&& (length (atop p) =? above D)%nat &&& (0 <? rows p)%nat
    &&& included (slid_stack (offset p) (lines_of p)) (all_rows B (rows p)).

  Definition check : bool := types_agree &&& cuts_every_tiling &&& every (pieces D) is_spelled.

  (** * The words of a tiling *)

  Section Tiling.
    Context {f : plane} (Hf : tiling A f) (Hcheck : check = true).

    Definition line_under (y : Z) : line := fun x => bottom (f x y).
    Let past (y : Z) (w : word) : Z := y + Z.of_nat (length w).

    (** The rows from y upward have these types. *)
    Fixpoint spells (y : Z) (w : word) : Prop :=
      match w with [] => True | t :: rest => type D (f 0 y) = t /\ spells (y + 1) rest end.

    Lemma spells_app y v w : spells y (v ++ w) <-> spells y v /\ spells (past y v) w.
    Proof.
      unfold past. revert y. induction v as [| t v IH]; intros y; cbn [app spells length].
      - rewrite Z.add_0_r. tauto.
      - rewrite IH, Nat2Z.inj_succ, <- Z.add_1_l, Z.add_assoc. tauto.
    Qed.

    Lemma spells_ending y w : spells y w -> spells (y + Z.of_nat (length w - context)) (ending w).
    Proof.
      rewrite <- (firstn_skipn (length w - context) w) at 1. intros [_ Hend]%spells_app.
      unfold past in Hend. now rewrite firstn_length_le in Hend by lia.
    Qed.

    Lemma row_of_type y : row (of_type (type D (f 0 y))) (line_under y) (line_under (y + 1)).
    Proof.
      apply both in Hcheck as [[Hagree _]%both _]. exists (fun x => f x y). intros x.
      repeat split; try apply Hf. apply filter_In. split; [apply Hf |].
      apply Z.eqb_eq, (constant_sequence (fun x => type D (f x y))). intros i.
      generalize (every_in (every_in Hagree (tiling_over Hf i y)) (tiling_next Horizontal i y Hf)).
      rewrite (tiling_matches Horizontal i y Hf). cbn. lia.
    Qed.

    Lemma row_stack_on {l} w : forall stack y,
      row stack l (line_under y) -> spells y w -> row (stack_on stack w) l (line_under (past y w)).
    Proof.
      unfold past. induction w as [| t w IH]; intros stack y Hrow; [now rewrite Z.add_0_r |].
      intros [<- Hrest]. cbn [length]. rewrite Nat2Z.inj_succ, <- Z.add_1_l, Z.add_assoc.
      exact (IH _ _ (row_product Hrow (row_of_type y)) Hrest).
    Qed.

    Lemma row_stack_of {y w} :
      spells y w -> row (stack_of w) (line_under y) (line_under (past y w)).
    Proof.
      apply row_stack_on, (row_no_rows (u := line_under (y + 1))).
      exists (fun x => f x y). intros x. repeat split; apply Hf.
    Qed.

    Lemma grows_sound {done y} more : forall w,
      spells y w -> grows done more w (stack_of w) = true -> exists v, spells y v /\ done v = true.
    Proof.
      induction more as [| more IH]; intros w Hw; cbn [grows];
        rewrite (row_not_nil (row_stack_of Hw)); (destruct (done w) eqn:Hdone; [eauto |]); [easy |].
      intros Hall. apply (IH (w ++ [type D (f 0 (past y w))])); [now apply spells_app |].
      unfold stack_of, stack_on. rewrite fold_left_app.
      exact (every_in Hall (in_colors_at (type D) (tiling_over Hf 0 _))).
    Qed.

    (** * From joint to joint *)

    Definition joint_at (y : Z) : Prop := exists j, In j joints /\ spells y j.

    Definition image_line (y : Z) : line :=
      fun x => color D (line_under (y + Z.of_nat (below D)) x).

    (** At least n rows of B lead from the line of one joint to that of another. *)
    Definition leads (n : nat) (y y' : Z) : Prop :=
      exists k d, (n <= k)%nat /\ band B k (image_line y) (slid d (image_line y')).

    Lemma leads_on {m n y y' y''} : leads m y y' -> leads n y' y'' -> leads (n + m) y y''.
    Proof.
      intros (k & d & Hk & Hlower) (k' & d' & Hk' & Hupper). exists (k' + k)%nat, (d + d').
      split; [lia |]. apply (band_ext _ (band_on_band Hlower (band_slid d Hupper))).
      intros x. unfold slid. same_cell.
    Qed.

    Lemma first_joint : exists y, joint_at y.
    Proof.
      pose proof Hcheck as [[_ [Hgrows _]%both]%both _]%both.
      destruct (grows_sound (y := 0) _ [] I Hgrows)
        as (w & Hw%spells_ending & Hjoint%is_among_sound).
      eexists _, _. eauto.
    Qed.

    Lemma piece_lines p y :
      length (under p) = below D -> spells y (letters p) ->
      row (lines_of p) (image_line y) (image_line (past y (middle p))).
    Proof.
      intros Hbelow [Hunder%row_stack_of [Hmiddle Hatop%row_stack_of]%spells_app]%spells_app.
      set (y1 := past y (under p)) in *. set (y2 := past y1 (middle p)) in *.
      apply (row_recolored top top (line_under y1) (line_under y1)) in Hunder; [| easy].
      apply (row_recolored bottom bottom (line_under y2) (line_under y2)) in Hatop; [| easy].
      apply (row_recolored _ _ _ _ (row_product (row_stack_on _ _ _ Hunder Hmiddle) Hatop)).
      intros x t -> ->. unfold image_line, y2, y1, past. split; f_equal; same_cell.
    Qed.

    Lemma next_joint y : joint_at y -> exists y', joint_at y' /\ leads 1 y y'.
    Proof.
      intros (j & Hj & Hspells). pose proof Hcheck as [[_ [_ Hgrows]%both]%both Hpieces]%both.
      destruct (grows_sound _ j Hspells (every_in Hgrows Hj))
        as (w & Hw & (p & <- & Hp)%is_among_sound%in_map_iff).
      apply (fun H => every_in H Hp) in Hpieces.
      apply both in Hpieces
        as [[[Hbelow%Nat.eqb_eq Habove%Nat.eqb_eq]%both Hrows%Nat.ltb_lt]%both Hin].
      exists (past y (middle p)). split.
      - exists (ending (letters p)). split.
        + apply nodup_In, in_flat_map. exists p. cbn. auto.
        + unfold past. replace (length (middle p)) with (length (letters p) - context)%nat;
            [now apply spells_ending |].
          assert (Hlength : forall v w : word, length (v ++ w) = (length v + length w)%nat)
            by (induction v; cbn; auto).
          unfold letters. rewrite !Hlength. lia.
      - exists (rows p), (offset p). split; [exact Hrows |].
        now apply all_rows_band, (included_sound _ _ _ _ Hin), row_slid_stack, piece_lines.
    Qed.

    Lemma joints_for_ever : exists y : nat -> Z, forall m n, leads n (y m) (y (n + m)%nat).
    Proof.
      destruct first_joint as [first Hfirst].
      destruct (choice (fun y y' => joint_at y -> joint_at y' /\ leads 1 y y')) as [step Hstep].
      { intros y. destruct (classic (joint_at y)) as [[y' Hy']%next_joint | Hnot];
          [now exists y' |].
        now exists y. }
      exists (fun n => Nat.iter n step first). intros m n.
      assert (Hjoints : forall k, joint_at (Nat.iter k step first))
        by (induction k; [exact Hfirst | now apply Hstep]).
      induction n as [| n IH].
      - exists O, 0. split; [easy |]. intros x. unfold slid. same_cell.
      - exact (leads_on IH (proj2 (Hstep _ (Hjoints _)))).
    Qed.
  End Tiling.

  Theorem carries_tiling : check = true -> (exists f, tiling A f) -> exists g, tiling B g.
  Proof.
    intros Hcheck [f Hf]. destruct (joints_for_ever Hf Hcheck) as [y Hy].
    apply tall_bands_tile. intros n. destruct (Hy O n) as (k & d & Hk). eauto.
  Qed.

  (** On a torus, two of the joints lie at the same height. *)
  Theorem carries_periodic :
    check = true -> (exists f, tiling A f /\ periodic f) -> exists g, tiling B g /\ periodic g.
  Proof.
    intros Hcheck (f0 & Hf0 & Hperiodic).
    destruct (periodic_torus Hf0 Hperiodic) as (w & h & f & Hf & _ & Hh & _ & Hperiod).
    destruct (joints_for_ever Hf Hcheck) as [y Hy].
    destruct (repeats (fun n => (y n + Z.of_nat (below D)) mod h) (range h))
      as (m & n & Hmn & Hsame).
    { intros n. now apply in_range, Z.mod_pos_bound. }
    destruct (Hy m (n - m)%nat) as (k & d & Hk & Hband). rewrite Nat.sub_add in Hband by lia.
    refine (closed_band_tiles d _ (band_ext _ Hband _)); [lia |]. intros x.
    unfold slid, image_line, line_under. do 2 f_equal.
    now rewrite <- (periodic_mod (f (x - d)) h Hh (Hperiod _)), <- Hsame, periodic_mod.
  Qed.
End Spelling.
