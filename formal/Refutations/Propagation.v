(** Refutation by propagation. Keep the tiles that each cell of the window may still hold, and
    remove a tile that no tile left in a neighbouring cell matches. No tiling leaves a cell
    empty. *)
From Coq Require Import FMapPositive MSetPositive.
From Wangcert Require Import Core.Tiles Core.Tables Refutations.Window.

(** A cell that is not in [remaining] may hold any tile. The neighbours of a [pending] cell must be
    looked at again. *)
Record state := State { remaining : PositiveMap.t (list tile); pending : PositiveMap.t (Z * Z) }.

(** Whether the color on one side of a tile is on the facing side of one of these tiles. *)
Definition supported (side facing : tile -> Z) (tiles : list tile) : tile -> bool :=
  let colors := fold_right (fun a => PositiveSet.add (key (facing a))) PositiveSet.empty tiles in
  fun b => PositiveSet.mem (key (side b)) colors.

Lemma supported_by side facing tiles a b :
  In a tiles -> side b = facing a -> supported side facing tiles b = true.
Proof.
  intros Hin Hmatch. unfold supported. rewrite Hmatch.
  induction tiles as [|c rest IH]; [easy|]. apply PositiveSet.add_spec.
  destruct Hin as [-> | Hin]; [now left | right; now apply IH].
Qed.

Section Propagation.
  Variables (T : list tile) (w : window).

  Let cell_key x y := key (address w 0 x y).

  Definition allowed (cells : PositiveMap.t (list tile)) (x y : Z) : list tile :=
    if inside w x y then
      match PositiveMap.find (cell_key x y) cells with Some tiles => tiles | None => T end
    else T.

  (** [None] stands for a state with an empty cell. *)
  Definition restrict (x y : Z) (test : tile -> bool) (before : option state) : option state :=
    match before with
    | None => None
    | Some s =>
      let tiles := allowed (remaining s) x y in
      if negb (inside w x y) ||| every tiles test then before
      else match filter test tiles with
           | [] => None
           | fewer => Some (State (PositiveMap.add (cell_key x y) fewer (remaining s))
                                  (PositiveMap.add (cell_key x y) (x, y) (pending s)))
           end
    end.

  Definition spread (before : option state) '((x, y) : Z * Z) : option state :=
    match before with
    | None => None
    | Some s =>
      let tiles := allowed (remaining s) x y in
      restrict (x + 1) y (supported left right tiles)
        (restrict (x - 1) y (supported right left tiles)
           (restrict x (y + 1) (supported bottom top tiles)
              (restrict x (y - 1) (supported top bottom tiles) before)))
    end.

  (** Rounds, until nothing is pending. There are at most 2 ^ depth. *)
  Fixpoint settle (depth : nat) (before : option state) : option state :=
    match before with
    | None => None
    | Some s =>
      if PositiveMap.is_empty (pending s) then before
      else match depth with
           | O => fold_left spread (map snd (PositiveMap.elements (pending s)))
                            (Some (State (remaining s) (PositiveMap.empty _)))
           | S depth => settle depth (settle depth before)
           end
    end.

  Definition place (p : pattern) (before : option state) : option state :=
    let put s '(i, j) := restrict (at_x p + i) (at_y p + j) (same_tile (cell (shape p) i j)) s in
    fold_left put (grid (width (shape p)) (height (shape p))) before.

  (** What holds with no pattern is worked out once, for all of them. *)
  Definition check (patterns : list pattern) : bool :=
    let blank_window := Some (State (PositiveMap.empty _) (PositiveMap.empty _)) in
    let start := settle 32 (fold_left spread (grid (columns w) (rows w)) blank_window) in
    every patterns (fun p => if settle 32 (place p start) then false else true).

  (** * No step removes the tile that a tiling has in a cell *)

  Variable f : plane.
  Hypothesis Hf : tiling T f.

  Definition admits (s : option state) : Prop :=
    match s with None => False | Some s => forall x y, In (f x y) (allowed (remaining s) x y) end.

  Lemma restrict_admits x y test s :
    test (f x y) = true -> admits s -> admits (restrict x y test s).
  Proof.
    destruct s as [s|]; [|easy]. intros Htest Hadmits. cbn [restrict].
    destruct (inside w x y) eqn:Hinside; [cbn [negb] | exact Hadmits].
    destruct (every _ test); [exact Hadmits|].
    assert (Hkept : In (f x y) (filter test (allowed (remaining s) x y))) by now apply filter_In.
    destruct (filter test _) as [|a fewer]; [exact Hkept|].
    intros x' y'. specialize (Hadmits x' y'). unfold allowed in *. cbn [remaining].
    destruct (inside w x' y') eqn:Hinside'; [|exact Hadmits].
    rewrite PositiveMapAdditionalFacts.gsspec.
    destruct (PositiveMap.E.eq_dec _ _) as [Hkey|]; [|exact Hadmits].
    apply (f_equal (fun k => unaddress w (unkey k))) in Hkey. unfold cell_key in Hkey.
    rewrite !unkey_key, !unaddress_address in Hkey by assumption. now injection Hkey as -> ->.
  Qed.

  Lemma spread_admits s place : admits s -> admits (spread s place).
  Proof.
    destruct s as [s|], place as [x y]; [|easy]. intros Hadmits. cbn [spread].
    destruct (Hf x y) as (_ & Hright & Htop), (Hf (x - 1) y) as (_ & Hleft & _),
      (Hf x (y - 1)) as (_ & _ & Hbottom). rewrite Z.sub_add in *.
    repeat (apply restrict_admits; [now apply (supported_by _ _ _ (f x y)) |]). exact Hadmits.
  Qed.

  Lemma fold_admits {A} (step : option state -> A -> option state) items :
    (forall s a, In a items -> admits s -> admits (step s a)) ->
    forall s, admits s -> admits (fold_left step items s).
  Proof. induction items; cbn; auto. Qed.

  Lemma settle_admits depth : forall s, admits s -> admits (settle depth s).
  Proof.
    induction depth as [|depth IH]; intros [s|] Hadmits; try easy;
      cbn [settle]; destruct (PositiveMap.is_empty _); auto.
    apply fold_admits; auto using spread_admits.
  Qed.

  Lemma place_admits p s : shows f p -> admits s -> admits (place p s).
  Proof.
    intros Hshows. apply fold_admits. intros s' [i j] [Hi Hj]%in_grid.
    apply restrict_admits, same_tile_spec. symmetry. now apply Hshows.
  Qed.

  Theorem sound patterns p : check patterns = true -> In p patterns -> ~ shows f p.
  Proof.
    intros Hcheck Hp Hshows. apply (every_in Hcheck) in Hp.
    set (final := settle 32 (place p _)) in Hp. enough (admits final) by now destruct final.
    apply settle_admits, (place_admits _ _ Hshows), settle_admits, fold_admits;
      [auto using spread_admits|].
    intros x y. unfold allowed. cbn [remaining]. rewrite PositiveMap.gempty.
    destruct (inside w x y); apply Hf.
  Qed.
End Propagation.
