(** H(n) for every n >= 3. Seven checks stand for all the steps from n to n + 3.

    - At n = 0, 1, 2 the layers are products of rows, G(3) and G(4), cut into single marks.
    - At n = 3, n = 4, all odd n >= 5 and all even n >= 6, they are G(n), G(n + 1) and G(n + 2),
      cut into the blocks of level n. The last two classes have symbolic lengths. *)
From Wangcert Require Import Core.Tiles Links.Shear Claims.StripsBase.
From Wangcert Require Import Strips.Lengths Strips.Strip Strips.Rows Strips.Levels Strips.Pieces.
From Wangcert Require Import Marks.Fibonacci Marks.Family Marks.Pairs Marks.Cutting Marks.Layers.
From Wangcert Require Import Marks.Contexts Marks.Step.

(** The lengths of the blocks of level 3 + c, as the class c sees them. *)
Definition block_size (c : nat) (b : letter) : extent :=
  in_class (span 4 A, span 4 B) c 0 (match b with A => Extent 1 0 0 | B => Extent 0 1 0 end).

Lemma block_size_value {c uv k} b :
  stands_for (span 4 A, span 4 B) c uv k -> value uv (block_size c b) = span (4 + k) b.
Proof.
  intros Hclass. unfold block_size. rewrite (class_value _ _ _ _ Hclass).
  replace (level_scale _ (0 + k)) with (span (4 + k) A, span (4 + k) B).
  - destruct b; unfold value; cbn [fst snd times_u times_v constant]; lia.
  - clear. rewrite Nat.add_comm. induction k as [|k IH]; [easy|].
    cbn [Nat.add level_scale] in *. rewrite <- IH. unfold up. cbn [span fst snd]. f_equal. lia.
Qed.

Section Check.
  Context (T : list tile) (type_a : tile -> bool) (D : decoration) (G : marked_family).

  (** A sheared row of one type. Pairs with a bad mark stay in it, and announce nothing. *)
  Definition row_layer (type : bool) : strip entry :=
    cached (relabel (fun p => (bottom (fst p), snd p, mark D p, []))
      (row_strip (blank, 0) (filter (fun p => eqb (type_a (fst p)) type) (all_pairs T))
        (fit Horizontal))).

  (** G(n), cut into blocks of the given sizes, which lie d orders below its own. *)
  Definition family_layer (sizes : letter -> extent) (n d : nat) : option (strip entry) :=
    option_map settled (cut_strip sizes (edges_at G n) d).

  Definition base_layer (n : nat) : option (strip entry) :=
    let a := row_layer true in
    let b := row_layer false in
    match n with
    | 0 => Some b
    | 1 => on_top a a
    | 2 => match on_top a b with Some ab => on_top b ab | None => None end
    | _ => family_layer (fun _ => cells 1) n (S n)
    end%nat.

  (** [layer j] stands for the level n + j. *)
  Definition check_layers (layer : nat -> option (strip entry))
      (outer : option (strip shade)) : bool :=
    given (layer 0%nat) (fun x => given (layer 1%nat) (fun y => given (layer 2%nat) (fun z =>
    given outer (check_contexts x y z)))).

  Definition check_base_level (n : nat) : bool :=
    check_layers (fun j => base_layer (j + n))
      (cut_strip (fun _ => cells 1) (edges_at G (3 + n)) (4 + n)).

  Definition check_class (c : nat) : bool :=
    check_layers (fun j => family_layer (block_size c) (3 + (j + c)) j)
      (cut_strip (block_size c) (edges_at G (6 + c)) 3).

  (** The seven checks, which can be computed one by one. *)
  Definition cases : list nat := seq 0 7.
  Definition check_case (n : nat) : bool :=
    if (n <? 3)%nat then check_base_level n else check_class (n - 3).
  Definition check_induction : bool := types_agree T type_a &&& every cases check_case.

  Context {t : plane} (Ht : tiling T t) (Hcheck : check_induction = true).

  Let m := marking_of D t.
  Let is_a := row_type type_a t.
  Let good := marked_piece G m is_a.

  Lemma case_checked n : (n < 7)%nat -> check_case n = true.
  Proof. intros Hn. apply both in Hcheck as [_ Hcases]. apply (every_in Hcases), in_seq. lia. Qed.

  Lemma row_layer_sound uv type :
    describes m 0 uv (row_layer type) (fun y y' => is_a y = type /\ y' = y + 1).
  Proof.
    intros y y' [<- ->]. eexists. split.
    - apply spells_cached, spells_relabel, (spells_row _ _ _ _ (fun x => pair_at t x y)); intros x.
      + apply filter_In. split; [apply (pair_listed Ht)|].
        apply eqb_true_iff, (row_has_type T type_a t Ht). now apply both in Hcheck.
      + apply (pairs_in_row Ht).
    - split; [intros x; split | exists []; split; [easy | lia]].
      + unfold has_colors. cbn. f_equal. apply Z.eqb_eq, (pairs_in_column Ht).
      + intros b Hb row Hrow. now replace row with y by lia.
  Qed.

  Section Cut.
    Context (sizes : letter -> extent) (uv : scale) (r : nat).
    Hypotheses (Huv : admissible uv) (Hsizes : forall b, value uv (sizes b) = span r b).

    Lemma conforms_iff n d g y y' :
      cut_strip sizes (edges_at G n) d = Some g -> (d + r = S n)%nat ->
      conforms m r uv g y y' <-> H G m n y y'.
    Proof.
      intros Hg Horder. unfold conforms, H.
      now rewrite (cut_strip_sound sizes uv Huv r Hsizes m y y' _ _ _ Hg), Horder.
    Qed.

    Lemma family_layer_sound n d g :
      family_layer sizes n d = Some g -> (3 <= n)%nat -> (d + r = S n)%nat ->
      describes m r uv g (good n).
    Proof.
      unfold family_layer. destruct (cut_strip _ _ _) as [cut|] eqn:Hcut; [|easy].
      intros [= <-] Hn Horder. apply (describes_weaken _ _ _ _ _ _ (settled_sound m r uv cut)).
      intros y y' [_ Hmarked]. apply (conforms_iff n d cut); auto.
    Qed.

    Lemma check_layers_sound layer n d y y' :
      check_layers layer (cut_strip sizes (edges_at G (3 + n)) d) = true -> (d + r = 4 + n)%nat ->
      (forall j g, layer j = Some g -> describes m r uv g (good (j + n))) ->
      in_context (good (2 + n)) (made good n) (made good (1 + n)) y y' -> H G m (3 + n) y y'.
    Proof.
      intros (gx & Hx & (gy & Hy & Hrest)%given_spec)%given_spec.
      apply given_spec in Hrest as (gz & Hz & (outer & Houter & Hcontexts)%given_spec).
      intros Horder Hlayers Hband. apply (conforms_iff _ d outer _ _ Houter Horder).
      exact (check_contexts_sound m r uv _ _ _ _ _ _ _ y y' Hcontexts Huv
        (Hlayers _ _ Hx) (Hlayers _ _ Hy) (Hlayers _ _ Hz) Hband).
    Qed.
  End Cut.

  Let Hnumeric : admissible (1, 0).
  Proof. unfold admissible. cbn. lia. Qed.

  Lemma single_marks b : value (1, 0) (cells 1) = span 0 b.
  Proof. now destruct b. Qed.

  Lemma base_layer_sound n g : base_layer n = Some g -> describes m 0 (1, 0) g (good n).
  Proof.
    pose proof (row_layer_sound (1, 0) true) as Ha. pose proof (row_layer_sound (1, 0) false) as Hb.
    unfold base_layer. destruct n as [|[|[|n]]]; intros Hg;
      [apply (describes_weaken _ _ _ _ _ _) with
        (2 := fun y y' (Hgood : good _ y y') => proj1 Hgood) .. |].
    - now injection Hg as <-.
    - exact (on_top_sound m 0 _ Hnumeric Ha Ha Hg).
    - destruct (on_top (row_layer true) (row_layer false)) as [ab|] eqn:Hab; [|easy].
      exact (on_top_sound m 0 _ Hnumeric Hb (on_top_sound m 0 _ Hnumeric Ha Hb Hab) Hg).
    - apply (family_layer_sound (fun _ => cells 1) _ 0 Hnumeric single_marks _ _ _ Hg); lia.
  Qed.

  Lemma edges_at_class {first c uv k} j :
    stands_for first c uv k -> edges_at G (j + c) = edges_at G (j + k).
  Proof. intros Hclass. unfold edges_at. now rewrite (class_parity _ _ _ _ Hclass). Qed.

  Theorem step n y y' :
    in_context (good (2 + n)) (made good n) (made good (1 + n)) y y' -> H G m (3 + n) y y'.
  Proof.
    destruct (Nat.ltb_spec n 3) as [Hsmall | Hlarge].
    - pose proof (case_checked n ltac:(lia)) as Hcase. unfold check_case in Hcase.
      rewrite (proj2 (Nat.ltb_lt n 3) Hsmall) in Hcase.
      apply (check_layers_sound (fun _ => cells 1) _ 0 Hnumeric single_marks _ _ _ _ _ Hcase);
        [lia|].
      intros j. apply base_layer_sound.
    - destruct (Nat.le_exists_sub 3 n Hlarge) as (k & -> & _). rewrite (Nat.add_comm k 3).
      destruct (every_level (span 4 A, span 4 B) k) as (c & uv & Hclass).
      pose proof (class_admissible _ _ _ _ Hclass) as Huv.
      pose proof (fun b => block_size_value b Hclass) as Hsizes.
      assert (Hcase : check_class c = true).
      { rewrite <- (case_checked (3 + c)); [unfold check_case; cbn; now rewrite Nat.sub_0_r|].
        pose proof (class_listed _ _ _ _ Hclass) as Hlisted. cbn in Hlisted. lia. }
      unfold check_class in Hcase. rewrite (edges_at_class 6 Hclass) in Hcase.
      apply (check_layers_sound _ uv _ Huv Hsizes _ (3 + k) _ _ _ Hcase); [lia|].
      intros j g. unfold family_layer. rewrite Nat.add_assoc, (edges_at_class (3 + j) Hclass).
      replace (3 + j + k)%nat with (j + (3 + k))%nat by lia. intros Hg.
      apply (family_layer_sound _ uv _ Huv Hsizes _ _ _ Hg); lia.
  Qed.

  (** Stage 2. At each level the tiling is a stack of pieces for which H holds. *)
  Theorem marked_stacks :
    rows_separated is_a -> (forall n, pieces_separated is_a n) ->
    forall n, stack_of (one_of (good n) (good (1 + n)) (good (2 + n))).
  Proof.
    intros Hrows Hseparated. apply (all_good is_a good Hrows Hseparated).
    - now intros n y y' [Hpiece _].
    - intros n y y' Hn Hpiece. split; [easy | lia].
    - intros n y y' Hband. split; [|intros _; now apply step].
      apply (made_piece is_a good); [now intros ? ? ? [? _] | apply Hband].
  Qed.
End Check.

(** The cases can be computed in different files. *)
Lemma induction_by_cases {T type_a D G} :
  types_agree T type_a = true ->
  check_case T type_a D G 0 = true -> check_case T type_a D G 1 = true ->
  check_case T type_a D G 2 = true -> check_case T type_a D G 3 = true ->
  check_case T type_a D G 4 = true -> check_case T type_a D G 5 = true ->
  check_case T type_a D G 6 = true -> check_induction T type_a D G = true.
Proof. unfold check_induction. cbn [every cases seq]. now intros -> -> -> -> -> -> -> ->. Qed.
