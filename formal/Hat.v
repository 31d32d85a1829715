(** What is proved about the hat, the shape of D. Smith, J. S. Myers, C. S. Kaplan and
    C. Goodman-Strauss, "An aperiodic monotile", arXiv:2303.10798. Z is the integers.

    This page speaks of hats that lie on a grid of kites. That every tiling of the plane by hats
    lies on such a grid is a lemma of that paper: it is cited, and not proved here. *)
From Coq Require Import List ZArith.
Import ListNotations.
Open Scope Z_scope.

(** Regular hexagons cover the plane. Hexagon (i, j) has its centre at i e + j f, where e and f
    point at 30 and 90 degrees. The lines from its centre to the middles of its sides cut it into
    six kites. Kite (i, j, k) holds its vertex at 60 k degrees. See docs/hat-kites.svg. *)
Definition kite : Type := Z * Z * Z.
Definition on_grid : kite -> Prop := fun '(i, j, k) => 0 <= k < 6.

Definition hat : list kite :=
  [(0, 0, 0); (0, 0, 1); (0, 0, 4); (0, 0, 5); (1, -1, 1); (1, -1, 2); (1, 0, 3); (1, 0, 4)].

(** The rotation by 60 degrees about the centre of hexagon (0, 0); the reflection in the line
    through that centre along e; and the translation by a e + b f. *)
Definition rotate : kite -> kite := fun '(i, j, k) => (- j, i + j, (k + 1) mod 6).
Definition reflect : kite -> kite := fun '(i, j, k) => (i + j, - j, (1 - k) mod 6).
Definition translate (a b : Z) : kite -> kite := fun '(i, j, k) => (i + a, j + b, k).

(** The copies of a shape are what these motions make of it, in any number and any order. *)
Inductive copy (shape : list kite) : list kite -> Prop :=
  | itself : copy shape shape
  | rotated p : copy shape p -> copy shape (map rotate p)
  | reflected p : copy shape p -> copy shape (map reflect p)
  | translated a b p : copy shape p -> copy shape (map (translate a b) p).

Definition same_kites (p q : list kite) : Prop := forall c, In c p <-> In c q.

(** A set of pieces is a partition of the grid into copies of a shape if each piece is a copy, each
    kite is in a piece, and pieces that share a kite are the same. *)
Definition partition_into (shape : list kite) (piece : list kite -> Prop) : Prop :=
  (forall p, piece p -> copy shape p)
  /\ (forall c, on_grid c -> exists p, piece p /\ In c p)
  /\ (forall p q c, piece p -> piece q -> In c p -> In c q -> same_kites p q).

(** Some translation of the grid, other than 0, takes each piece to a piece. No other translation
    could: one that takes a hat on the grid to another takes hexagons' centres to centres. *)
Definition has_a_period (piece : list kite -> Prop) : Prop :=
  exists a b, (a, b) <> (0, 0)
  /\ forall p, piece p -> exists q, piece q /\ same_kites q (map (translate a b) p).

(** The statement of hat_aperiodic. *)
Definition hat_statement : Prop :=
  (exists piece, partition_into hat piece)
  /\ (forall piece, partition_into hat piece -> ~ has_a_period piece).
