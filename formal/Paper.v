(** The main statements of S. Labbé, "Substitutive structure of Jeandel-Rao aperiodic tilings",
    arXiv:1808.07768, in the words of Statement.v. *)
From Coq Require Import List ZArith Rdefinitions.
From Wangcert Require Import Statement.
Import ListNotations.
Open Scope Z_scope.

Definition size {A} (items : list A) : Z := Z.of_nat (length items).
Definition same_members {A} (l l' : list A) : Prop := forall a, In a l <-> In a l'.

(** A set of planes is given by the property that its members have. It is a minimal aperiodic
    subshift if it is not empty, no member is periodic, and each member's orbit is dense in it and
    has no limit outside it: that is, the set is just the planes all of whose blocks occur in g. *)
Definition minimal_aperiodic (set : plane -> Prop) : Prop :=
  (exists g, set g)
  /\ forall g, set g -> ~ periodic g /\ forall f, set f <-> forall b, occurs b f -> occurs b g.

(** The paper defines X0 by its twelve steps. The corollaries below say that it is this set. *)
Definition X0 (f : plane) : Prop := tiling T0 f /\ forall b, occurs b f -> recurrent b f.

(** * Theorem 1 *)

(** A patch lists cells (x, y), each with a tile. *)
Definition vector : Type := Z * Z.
Definition patch : Type := list (vector * tile).
Definition plus (p q : vector) : vector := (fst p + fst q, snd p + snd q).
Definition translate (v : vector) (p : patch) : patch := map (fun '(c, t) => (plus v c, t)) p.

(** A patch for each tile, a vector for each top/bottom color, and one for each left/right color. *)
Record supertiles := Supertiles {
  patch_of : tile -> patch; step_right : Z -> vector; step_up : Z -> vector }.

(** The patch of u i j is put at P i j, and the colors of u place each against its neighbours.
    Each cell (x, y) lies in just one of these pieces, which has the tile of f there. *)
Definition partitioned (S : supertiles) (u : plane) (P : Z -> Z -> vector) (f : plane) : Prop :=
  (forall i j, P (i + 1) j = plus (P i j) (step_right S (bottom (u i j)))
            /\ P i (j + 1) = plus (P i j) (step_up S (left (u i j))))
  /\ forall x y, exists i0 j0, forall i j t,
       In ((x, y), t) (translate (P i j) (patch_of S (u i j))) <-> i = i0 /\ j = j0 /\ t = f x y.

(** The patches of U are made of tiles of T0, none is a translate of another, and these many have
    45, 70, 72 and 112 cells. *)
Definition nineteen_patches (p : tile -> patch) : Prop :=
  (forall a, In a U -> NoDup (map fst (p a)) /\ forall c t, In (c, t) (p a) -> In t T0)
  /\ (forall a b v, In a U -> In b U -> same_members (translate v (p a)) (p b) -> a = b)
  /\ map (fun n => size (filter (fun a => size (p a) =? n) U)) [45; 70; 72; 112] = [2; 4; 6; 7].

(** The patches are tied to the paper's only by their sizes. Uniqueness compares the partitions that
    a tiling by U and the vectors arrange; it excludes no other cutting into the same shapes. *)
Definition theorem_1_statement : Prop :=
  minimal_aperiodic X0 /\ exists S, nineteen_patches (patch_of S)
  /\ (forall u, tiling U u -> exists P f, partitioned S u P f /\ X0 f)
  /\ (forall f, X0 f -> exists u P, tiling U u /\ partitioned S u P f
        /\ forall u' P', tiling U u' -> partitioned S u' P' f ->
             exists a b, forall i j, u' i j = u (i + a) (j + b) /\ P' i j = P (i + a) (j + b)).

(** * Theorem 3 *)

(** The substitution s takes tilings by a coarse set C to tilings by a fine set F. A fine tiling
    determines its cuts and its coarse tiling, but for the numbering of the pieces. *)
Definition recognizable (s : tile -> block) (C F : list tile) : Prop :=
  (forall g, tiling C g -> (exists f, image s g f) /\ forall f, image s g f -> tiling F f)
  /\ forall f X Y g X' Y' g',
       tiling C g -> cut_into s X Y g f -> tiling C g' -> cut_into s X' Y' g' f ->
       exists a b, forall i j, X' i = X (i + a) /\ Y' j = Y (j + b) /\ g' i j = g (i + a) (j + b).
Definition onto_up_to_a_shift (s : tile -> block) (C F : list tile) : Prop :=
  forall f, tiling F f -> exists g, tiling C g /\ image s g f.

(** Some power of s takes each tile to a block of at least 2 x 2. That is so just if, from each
    tile, going to the lower left tile of its image again and again, one meets a tile whose image
    is wider than 1, and a tile whose image is higher than 1. *)
Definition expanding (s : tile -> block) (T : list tile) : Prop := forall a, In a T ->
  let corner n := Nat.iter n (fun t => cell (s t) 0 0) a in
  (exists n, 1 < width (s (corner n))) /\ (exists n, 1 < height (s (corner n))).

Definition tile_or_domino (T : list tile) (b : block) : Prop :=
  In (width b, height b) [(1, 1); (2, 1); (1, 2)]
  /\ forall i j, 0 <= i < width b -> 0 <= j < height b -> In (cell b i j) T.

(** A map of tiles acts on planes, cell by cell. *)
Definition cellwise (m : tile -> tile) (g : plane) : plane := fun x y => m (g x y).
Definition embeds (m : plane -> plane) (C F : list tile) : Prop :=
  (forall g, tiling C g -> tiling F (m g))
  /\ forall g g', tiling C g -> tiling C g' -> m g = m g' -> g = g'.
Definition bijects (m : plane -> plane) (C F : list tile) : Prop :=
  embeds m C F /\ forall f, tiling F f -> exists g, tiling C g /\ m g = f.

(** Maps h of left/right colors and v of top/bottom colors take T to T', and others undo them. *)
Definition recolor (h v : Z -> Z) (t : tile) : tile :=
  Tile (h (right t)) (v (top t)) (h (left t)) (v (bottom t)).
Definition equivalent (T T' : list tile) : Prop := exists h v h' v',
  same_members (map (recolor h v) T) T' /\ forall t, In t T -> recolor h' v' (recolor h v t) = t.

(** Sets T 0 to T 12, and maps between them, named as in the paper. But for T 0, they are tied to
    the paper's only by their sizes and the kinds of maps. *)
Definition twelve_steps (T : Z -> list tile) (omega : Z -> tile -> block) (j eta : tile -> tile) :=
  T 0 = T0 /\ (forall i, 1 <= i <= 12 -> NoDup (T i))
  /\ map (fun i => size (T i)) [ 1;  2;  3;  4;  5;  6;  7;  8;  9; 10; 11; 12]
                             = [13; 20; 24; 28; 29; 29; 20; 20; 22; 18; 21; 19]
  /\ (forall i, 0 <= i <= 3 \/ 6 <= i <= 11 ->
        (forall a, In a (T (i + 1)) -> tile_or_domino (T i) (omega i a))
        /\ recognizable (omega i) (T (i + 1)) (T i)
        /\ onto_up_to_a_shift (omega i) (T (i + 1)) (T i))
  /\ embeds (cellwise j) (T 5) (T 4)
  /\ bijects (fun g => sheared (cellwise eta g)) (T 6) (T 5)
  /\ equivalent (T 12) U.

Definition theorem_3_statement : Prop :=
  (exists T omega j eta, twelve_steps T omega j eta)
  /\ (exists s, expanding s U /\ recognizable s U U /\ onto_up_to_a_shift s U U)
  /\ minimal_aperiodic (tiling U).

(** * Corollaries 4 and 5, and that X0 is not everything *)

Definition images (s : tile -> block) (set : plane -> Prop) (f : plane) : Prop :=
  exists g, set g /\ image s g f.

(** The first half speaks of all such twelve steps. Theorem 3 says that there are some. *)
Definition corollaries_statement : Prop :=
  (forall T omega j eta, twelve_steps T omega j eta ->
     let X4 f := exists g, tiling (T 5) g /\ cellwise j g = f in
     let X3 := images (omega 3) X4 in
     let X2 := images (omega 2) X3 in
     let X1 := images (omega 1) X2 in
     (forall i, 5 <= i <= 12 -> minimal_aperiodic (tiling (T i)))
     /\ Forall minimal_aperiodic [X4; X3; X2; X1; X0]
     /\ forall f, X0 f <-> images (omega 0) X1 f)
  /\ exists f, tiling T0 f /\ ~ X0 f.

(** * Conjecture 2 *)

(** [sum_over l F] is the sum of F over the list l. [all_lines T n] lists each way to choose tiles
    c 0, ..., c (n - 1) of T, once. A w x h block is matching if its tiles are in T and match. *)
Definition sum_over {A} (l : list A) (F : A -> R) : R := fold_right Rplus 0%R (map F l).
Fixpoint all_lines (T : list tile) (n : nat) : list (Z -> tile) :=
  match n with
  | O => [fun _ => Tile 0 0 0 0]
  | S m => flat_map (fun c => map (fun t k => if k =? Z.of_nat m then t else c k) T) (all_lines T m)
  end.
Definition matching (T : list tile) (w h : Z) (f : plane) : Prop :=
  forall x y, 0 <= x < w -> 0 <= y < h -> In (f x y) T
  /\ (x + 1 < w -> right (f x y) = left (f (x + 1) y))
  /\ (y + 1 < h -> top (f x y) = bottom (f x (y + 1))).

(** mu gives the single tiles numbers that add up to 1. The number p of a nonempty block is at
    least 0, is 0 unless the block is matching, and depends only on the cells inside it. It is the
    sum over the block's extensions by a line c: to the right, to the left, above, and below. By
    Kolmogorov's theorem, these mu are the shift-invariant probability measures on the tilings. *)
Definition invariant_measure (T : list tile) (mu : block -> R) : Prop :=
  sum_over T (fun t => mu (Block 1 1 (fun _ _ => t))) = 1%R
  /\ forall w h f, 0 < w -> 0 < h ->
    let p := mu (Block w h f) in
    let wider e := sum_over (all_lines T (Z.to_nat h)) (fun c => mu (Block (w + 1) h (e c))) in
    let taller e := sum_over (all_lines T (Z.to_nat w)) (fun c => mu (Block w (h + 1) (e c))) in
    (0 <= p)%R /\ (~ matching T w h f -> p = 0%R)
    /\ (forall g, sits (Block w h f) g 0 0 -> mu (Block w h g) = p)
    /\ p = wider (fun c x y => if x =? w then c y else f x y)
    /\ p = wider (fun c x y => if x =? 0 then c y else f (x - 1) y)
    /\ p = taller (fun c x y => if y =? h then c x else f x y)
    /\ p = taller (fun c x y => if y =? 0 then c x else f x (y - 1)).

(** X0 is closed, by Theorem 1. So each tiling outside it has a block that occurs in no tiling of
    X0, at one of countably many places, and the set of those tilings has measure 0. *)
Definition conjecture_2_statement : Prop :=
  (forall mu b, invariant_measure T0 mu -> (forall g, X0 g -> ~ occurs b g) -> mu b = 0%R)
  /\ (exists mu, invariant_measure T0 mu).

(** * For the substitutions of other certificates *)

Definition item {A} (l : list A) (k : Z) (default : A) : A := nth (Z.to_nat k) l default.

(** A block, written as its rows from the top. A tile is written as its place in T, from 0. *)
Definition block_of (T : list tile) (rows : list (list Z)) : block :=
  Block (size (hd [] rows)) (size rows)
        (fun i j => item T (item (item (rev rows) j []) i 0) (Tile 0 0 0 0)).
