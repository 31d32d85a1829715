(** The formula of a window and some patterns. It has the clauses of docs/format.md, with other
    numbers for the variables. A tiling that shows one of the patterns is a model. *)
From Coq Require Import Classical.
From Wangcert Require Import Core.Tiles Core.Tables Refutations.Window Refutations.Lrat.

(** What a variable says of a cell. Colors and rungs belong to its edge in the direction d. *)
Inductive atom :=
  | TileIs (t : Z)
  | ColorIs (d : direction) (c : Z)
  | Rung (d : direction) (c : Z)
  | Selected (k : Z).

Definition fact : Type := atom * Z * Z.

(** A clause: if all the premises hold, then one of the conclusions does. *)
Record rule := Rule { premises : list fact; conclusions : list fact }.

(** * Numbering the variables *)

Definition slot (a : atom) : Z :=
  match a with
  | TileIs t => 6 * t
  | ColorIs d c => 6 * c + if d then 1 else 2
  | Rung d c => 6 * c + if d then 3 else 4
  | Selected k => 6 * k + 5
  end.

Definition unslot (n : Z) : atom :=
  match n mod 6 with
  | 0 => TileIs | 1 => ColorIs Horizontal | 2 => ColorIs Vertical
  | 3 => Rung Horizontal | 4 => Rung Vertical | _ => Selected
  end (n / 6).

Lemma unslot_slot a : unslot (slot a) = a.
Proof.
  unfold unslot. destruct a as [n | [] n | [] n | n]; cbn [slot];
    rewrite Z.mul_comm, ?Z.div_add_l, ?Z.div_mul, ?Z.mod_mul, ?(Z.add_comm (n * 6)), ?Z.mod_add
      by easy;
    cbn; same_cell.
Qed.

Section Formula.
  Variables (T : list tile) (w : window) (patterns : list pattern).

  Definition variable '((a, x, y) : fact) : positive := key (address w (slot a) x y).

  (** * The rules *)

  (** The colors of a direction, in the order in which they first appear. *)
  Definition colors (d : direction) : list Z :=
    rev (nodup Z.eq_dec (rev (flat_map (fun a => [front d a; back d a]) T))).

  Definition color_index (colors : list Z) (c : Z) : Z := Z.of_nat (position (Z.eqb c) colors).

  Let tile_indices := range (Z.of_nat (length T)).

  (** For the cell (x, y) beside the edge of the cell (0, 0), whose tile t shows it [color t]. *)
  Definition side_rules d (count : Z) (color : Z -> Z) (x y : Z) : list rule :=
    let shown := map (fun t => (t, color t)) tile_indices in
    map (fun '(t, c) => Rule [(TileIs t, x, y)] [(ColorIs d c, 0, 0)]) shown
    ++ map (fun c => Rule [(ColorIs d c, 0, 0)]
                          (map (fun '(t, _) => (TileIs t, x, y))
                            (filter (fun p => snd p =? c) shown)))
           (range count).

  (** At most one color: rung c says that the color is one of the first c + 1. *)
  Definition ladder d (count : Z) : list rule :=
    map (fun c => Rule [(ColorIs d c, 0, 0)] [(Rung d c, 0, 0)]) (range (count - 1))
    ++ map (fun c => Rule [(Rung d c, 0, 0); (ColorIs d (c + 1), 0, 0)] []) (range (count - 1))
    ++ map (fun c => Rule [(Rung d c, 0, 0)] [(Rung d (c + 1), 0, 0)]) (range (count - 2)).

  Definition edge_rules (d : direction) : list rule :=
    let palette := colors d in
    let count := Z.of_nat (length palette) in
    side_rules d count (fun t => color_index palette (front d (tile_at T t))) 0 0
    ++ side_rules d count (fun t => color_index palette (back d (tile_at T t)))
                  (if d then 1 else 0) (if d then 0 else 1)
    ++ ladder d count.

  Definition cell_rule : rule := Rule [] (map (fun t => (TileIs t, 0, 0)) tile_indices).

  (** Rules about the cell (0, 0), repeated for each cell of a grid. *)
  Definition repeated (rules : list rule) (cells : list (Z * Z)) : list rule :=
    flat_map (fun '(x, y) =>
      let move := map (fun '((a, i, j) : fact) => (a, x + i, y + j)) in
      map (fun r => Rule (move (premises r)) (move (conclusions r))) rules) cells.

  Let pattern_at k := nth (Z.to_nat k) patterns (Pattern 0 0 (Block 0 0 (fun _ _ => blank))).
  Let pattern_indices := range (Z.of_nat (length patterns)).

  Definition pattern_rules (k : Z) : list rule :=
    let p := pattern_at k in
    map (fun '(i, j) => Rule [(Selected k, 0, 0)]
                             [(TileIs (index_of T (cell (shape p) i j)), at_x p + i, at_y p + j)])
        (grid (width (shape p)) (height (shape p))).

  Definition rules : list rule :=
    repeated [cell_rule] (grid (columns w) (rows w))
    ++ repeated (edge_rules Horizontal) (grid (columns w - 1) (rows w))
    ++ repeated (edge_rules Vertical) (grid (columns w) (rows w - 1))
    ++ flat_map pattern_rules pattern_indices
    ++ [Rule [] (map (fun k => (Selected k, 0, 0)) pattern_indices)].

  (** Only cells of the window have variables. No rule is lost unless a pattern sticks out. *)
  Definition in_window (r : rule) : bool :=
    every (premises r ++ conclusions r) (fun '(_, x, y) => inside w x y).

  Definition clause_of (r : rule) : clause :=
    map (fun p => Minus (variable p)) (premises r)
    ++ map (fun p => Plus (variable p)) (conclusions r).

  Definition formula : list clause := map clause_of (filter in_window rules).

  (** * Every tiling obeys the rules *)

  Definition is_true (f : plane) '((a, x, y) : fact) : Prop :=
    match a with
    | TileIs t => f x y = tile_at T t
    | ColorIs d c => color_index (colors d) (front d (f x y)) = c
    | Rung d c => color_index (colors d) (front d (f x y)) <= c
    | Selected k => shows (shifted x y f) (pattern_at k)
    end.

  Definition obeys (f : plane) (r : rule) : Prop :=
    Forall (is_true f) (premises r) -> Exists (is_true f) (conclusions r).

  Lemma tile_index {f} x y : tiling T f -> exists t, In t tile_indices /\ f x y = tile_at T t.
  Proof.
    intros Hf. exists (index_of T (f x y)). unfold tile_indices. rewrite in_range.
    now destruct (index_of_spec T _ (tiling_over Hf x y)).
  Qed.

  Lemma obeys_cell_rule f : tiling T f -> obeys f cell_rule.
  Proof. intros Hf _. apply Exists_map, Exists_exists, (tile_index 0 0 Hf). Qed.

  Lemma obeys_side_rules f d count (side : tile -> Z) x y :
    tiling T f -> side (f x y) = front d (f 0 0) ->
    Forall (obeys f)
      (side_rules d count (fun t => color_index (colors d) (side (tile_at T t))) x y).
  Proof.
    intros Hf Hside. apply Forall_app. rewrite !Forall_map, !Forall_forall. split.
    - intros t _ Htile%Forall_inv. left. cbn in *. congruence.
    - intros c _ Hcolor%Forall_inv. destruct (tile_index x y Hf) as (t & Hin & Ht).
      apply Exists_map, Exists_exists. exists (t, c). split; [|exact Ht].
      apply filter_In. split; [|apply Z.eqb_refl].
      apply in_map_iff. exists t. split; [|exact Hin]. cbn in Hcolor. congruence.
  Qed.

  Lemma obeys_ladder f d count : Forall (obeys f) (ladder d count).
  Proof.
    unfold ladder. rewrite !Forall_app, !Forall_map, !Forall_forall.
    repeat split; intros c _; unfold obeys; cbn [premises conclusions];
      rewrite !Forall_cons_iff, ?Exists_cons; cbn [is_true]; lia.
  Qed.

  Lemma obeys_edge_rules d f : tiling T f -> Forall (obeys f) (edge_rules d).
  Proof.
    intros Hf. apply Forall_app. split; [now apply obeys_side_rules|].
    apply Forall_app. split; [|apply obeys_ladder].
    apply obeys_side_rules; [exact Hf|]. symmetry. destruct d; apply (Hf 0 0).
  Qed.

  Lemma obeys_repeated f local cells :
    tiling T f -> (forall g, tiling T g -> Forall (obeys g) local) ->
    Forall (obeys f) (repeated local cells).
  Proof.
    intros Hf Hlocal. apply Forall_flat_map, Forall_forall. intros [x y] _.
    assert (Hmoved : forall p, is_true (shifted x y f) p
                               <-> is_true f (let '(a, i, j) := p in (a, x + i, y + j))).
    { intros [[[] i] j]; try reflexivity.
      split; intros Hshows di dj Hi Hj; rewrite <- Hshows by assumption; unfold shifted; same_cell.
      }
    apply Forall_map. eapply Forall_impl; [|exact (Hlocal _ (tiling_shifted x y Hf))].
    intros r Hobeys. unfold obeys in *. cbn [premises conclusions].
    rewrite Forall_map, Exists_map, Forall_forall, Exists_exists in *.
    setoid_rewrite <- Hmoved. exact Hobeys.
  Qed.

  Lemma obeys_pattern_rules f k : tiling T f -> Forall (obeys f) (pattern_rules k).
  Proof.
    intros Hf. apply Forall_map, Forall_forall. intros [i j] [Hi Hj]%in_grid Hshows%Forall_inv.
    left. rewrite <- (Hshows i j Hi Hj). symmetry. apply index_of_spec, Hf.
  Qed.

  Lemma obeys_rules f p : tiling T f -> In p patterns -> shows f p -> Forall (obeys f) rules.
  Proof.
    intros Hf Hp Hshows. unfold rules. rewrite !Forall_app. repeat split.
    - apply obeys_repeated; auto using obeys_cell_rule.
    - apply obeys_repeated; auto using obeys_edge_rules.
    - apply obeys_repeated; auto using obeys_edge_rules.
    - apply Forall_flat_map, Forall_forall. auto using obeys_pattern_rules.
    - repeat constructor. intros _. apply Exists_map, Exists_exists.
      edestruct (In_nth _ _ (pattern_at (Z.of_nat (length patterns))) Hp) as (k & Hk & Hnth).
      exists (Z.of_nat k). split; [apply in_range; lia|]. unfold is_true, pattern_at.
      erewrite Nat2Z.id, nth_indep, Hnth by exact Hk. exact Hshows.
  Qed.

  (** * So it gives a model *)

  Definition model_of (f : plane) : assignment := fun v =>
    let '(n, x, y) := unaddress w (unkey v) in is_true f (unslot n, x, y).

  Lemma obeys_satisfies f r :
    in_window r = true -> obeys f r -> satisfies (model_of f) (clause_of r).
  Proof.
    intros Hwindow Hobeys.
    assert (Hmodel : forall p, In p (premises r ++ conclusions r) ->
                               model_of f (variable p) <-> is_true f p).
    { intros [[a x] y] Hinside%(every_in Hwindow). unfold model_of, variable.
      now rewrite unkey_key, unaddress_address, unslot_slot. }
    destruct (classic (exists p, In p (premises r) /\ ~ is_true f p))
      as [(p & Hp & Hfalse) | Hnone].
    - exists (Minus (variable p)). split; [apply in_or_app; left; apply in_map_iff; eauto|].
      cbn [holds]. now rewrite Hmodel by auto with datatypes.
    - assert (Exists (is_true f) (conclusions r)) as (p & Hp & Htrue)%Exists_exists.
      { apply Hobeys, Forall_forall. intros p Hp. apply NNPP. eauto. }
      exists (Plus (variable p)). split; [apply in_or_app; right; apply in_map_iff; eauto|].
      cbn [holds]. now rewrite Hmodel by auto with datatypes.
  Qed.

  Theorem satisfied f p :
    tiling T f -> In p patterns -> shows f p -> Forall (satisfies (model_of f)) formula.
  Proof.
    intros Hf Hp Hshows. apply Forall_map, Forall_forall. intros r [Hr Hwindow]%filter_In.
    apply (obeys_satisfies f r Hwindow).
    exact (proj1 (Forall_forall _ _) (obeys_rules f p Hf Hp Hshows) r Hr).
  Qed.
End Formula.
