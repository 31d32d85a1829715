(** What is proved about Jeandel and Rao's tiles. The tiles are those of S. Labbé, "Substitutive
    structure of Jeandel-Rao aperiodic tilings", arXiv:1808.07768. Z is the integers. *)
From Coq Require Import List ZArith.
Import ListNotations.
Open Scope Z_scope.

(** A tile has a color on each side. A plane has a tile in each cell (x, y); y grows upward. *)
Record tile := Tile { right : Z; top : Z; left : Z; bottom : Z }.
Definition plane := Z -> Z -> tile.

Definition tiling (T : list tile) (f : plane) : Prop := forall x y,
  In (f x y) T /\ right (f x y) = left (f (x + 1) y) /\ top (f x y) = bottom (f x (y + 1)).
Definition periodic (f : plane) : Prop :=
  exists a b, (a, b) <> (0, 0) /\ forall x y, f (x + a) (y + b) = f x y.

(** A block is a rectangle of tiles. It sits in f with its lower left cell at (x, y). It is
    recurrent in f if, for some n, it sits inside every n x n square of f. *)
Record block := Block { width : Z; height : Z; cell : plane }.
Definition sits (b : block) (f : plane) (x y : Z) : Prop :=
  forall i j, 0 <= i < width b -> 0 <= j < height b -> f (x + i) (y + j) = cell b i j.
Definition occurs (b : block) (f : plane) : Prop := exists x y, sits b f x y.
Definition recurrent (b : block) (f : plane) : Prop := exists n, forall x0 y0, exists x y,
  sits b f x y /\ x0 <= x /\ x + width b <= x0 + n /\ y0 <= y /\ y + height b <= y0 + n.

(** f is an image of g under the substitution s if it can be cut, along vertical lines X i and
    horizontal lines Y j, into nonempty pieces, so that piece (i, j) is the block s (g i j). *)
Definition cut_into (s : tile -> block) (X Y : Z -> Z) (g f : plane) : Prop := forall i j,
  let b := s (g i j) in
  0 < width b /\ X (i + 1) = X i + width b /\ 0 < height b /\ Y (j + 1) = Y j + height b
  /\ sits b f (X i) (Y j).
Definition image (s : tile -> block) (g f : plane) : Prop := exists X Y, cut_into s X Y g f.
Definition sheared (f : plane) : plane := fun x y => f (x - y) y.

(** Jeandel and Rao's 11 tiles and Labbé's 19, each as: right, top, left, bottom. *)
Definition T0 : list tile :=
  [Tile 2 4 2 1; Tile 2 2 2 0; Tile 1 1 3 1; Tile 1 2 3 2; Tile 3 1 3 3; Tile 0 1 3 1;
   Tile 0 0 0 1; Tile 3 1 0 2; Tile 0 2 1 2; Tile 1 2 1 4; Tile 3 3 1 2].
Definition U : list tile :=
  let A := 0 in let B := 1 in let C := 2 in let D := 3 in let E := 4 in let F := 5 in
  let G := 6 in let H := 7 in let I := 8 in let J := 9 in
  let K := 0 in let L := 1 in let M := 2 in let N := 3 in let O := 4 in let P := 5 in
  [Tile F O J O; Tile F O H L; Tile J M F P; Tile D M F K; Tile H P J P; Tile H P H N; Tile H K F P;
   Tile H K D P; Tile B O I O; Tile G L E O; Tile G L C L; Tile A L I O; Tile E P G P; Tile E P I P;
   Tile I P G K; Tile I P I K; Tile I K B M; Tile I K A K; Tile C N I P].

(** g comes from a tiling by U: by a substitution, the shear, and a second substitution. In the
    proof, the first composes the steps from U to T6, and the second those from T6 to T0. *)
Definition comes_from_U (g : plane) : Prop :=
  exists u first f second, tiling U u /\ image first u f /\ image second (sheared f) g.
Definition minimal_tiling (g : plane) : Prop :=
  tiling T0 g /\ ~ periodic g /\ (forall b, occurs b g -> recurrent b g) /\ comes_from_U g.

(** The statements of jeandel_rao_minimal, jeandel_rao_aperiodic and jeandel_rao_one_fault_line. *)
Definition minimal_statement : Prop :=
  (exists g, minimal_tiling g)
  /\ (forall u, tiling U u -> ~ periodic u)
  /\ (forall u v b, tiling U u -> tiling U v -> occurs b u -> occurs b v).

Definition aperiodic_statement : Prop :=
  (exists f, tiling T0 f) /\ (forall f, tiling T0 f -> ~ periodic f).

Definition one_fault_line_statement : Prop :=
  exists g, minimal_tiling g /\ forall f, tiling T0 f -> exists k, forall b x y,
    sits b f x y -> y + height b <= k \/ k <= y -> occurs b g.
