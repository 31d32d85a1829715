(** A refutation shows that its blocks occur in no tiling of the plane. *)
From Wangcert Require Import Core.Tiles Core.Blocks Core.Forbidden Core.Packed.
From Wangcert Require Import Refutations.Window Refutations.Lrat.
From Wangcert Require Refutations.Formula Refutations.Propagation.

Inductive evidence := ByPropagation | ByProof (packed_steps : list positive).

(** As in a certificate: the size of the window, and the place and the rows of each pattern. *)
Record refutation := Refute {
  window_width : Z;
  window_height : Z;
  placed : list (Z * Z * list (list Z));
  proof : evidence }.

Definition patterns (T : list tile) (r : refutation) : list pattern :=
  map (fun '(x, y, rows) => Pattern x y (written T rows)) (placed r).

(** * Reading a proof *)

(** The number 1 separates steps, and 2 the groups of a step. The first group is the new clause,
    each literal as its code plus 2. For RUP, one group of hints follows. For RAT, an empty group
    follows, and then a group for each case: the number of a clause, and its hints. *)
Definition literal_of (n : positive) : literal :=
  match (n - 2)%positive with xO v => Plus v | xI v => Minus v | xH => Plus xH end.

Definition step_of (numbers : list positive) : step :=
  match split 2 numbers with
  | (pivot :: rest) :: [] :: cases =>
    Rat (literal_of pivot) (map literal_of rest) (map (fun case => (hd xH case, tl case)) cases)
  | groups => Rup (map literal_of (hd [] groups)) (nth 1 groups [])
  end.

(** * The check *)

Definition check_one (T : list tile) (r : refutation) : bool :=
  let w := Window (window_width r) (window_height r) in
  match proof r with
  | ByPropagation => Propagation.check T w (patterns T r)
  | ByProof numbers =>
    Lrat.check (Formula.formula T w (patterns T r)) (map step_of (split 1 numbers))
  end.

Definition check (T : list tile) (refutations : list refutation) : bool :=
  every refutations (check_one T).

Definition blocks (T : list tile) (refutations : list refutation) : list block :=
  flat_map (fun r => map shape (patterns T r)) refutations.

Lemma never_shown T r p f :
  check_one T r = true -> In p (patterns T r) -> tiling T f -> ~ shows f p.
Proof.
  unfold check_one. intros Hcheck Hp Hf Hshows. destruct (proof r).
  - exact (Propagation.sound _ _ f Hf _ p Hcheck Hp Hshows).
  - exact (Lrat.sound _ _ _ Hcheck (Formula.satisfied _ _ _ f p Hf Hp Hshows)).
Qed.

(** If a block occurred, a shift would put it at its place in the window. *)
Theorem sound T refutations :
  check T refutations = true -> Forall (forbidden T) (blocks T refutations).
Proof.
  intros Hcheck. apply Forall_flat_map, Forall_forall. intros r Hr.
  apply Forall_map, Forall_forall. intros p Hp f Hf (x & y & Hsits).
  apply (never_shown T r p _ (every_in Hcheck Hr) Hp (tiling_shifted (x - at_x p) (y - at_y p) Hf)).
  intros i j Hi Hj. rewrite <- Hsits by assumption. unfold shifted. same_cell.
Qed.
