(** The marked family G, and what it means that G(n) spells a band of a tiling. *)
From Wangcert Require Import Core.Tiles Core.Cuts Strips.Pieces.
From Wangcert Require Import Marks.Fibonacci Marks.Runs Marks.Walks.

(** An edge is one block. It carries runs of a bottom and a top color: some of fixed lengths at its
    head, some at its tail, and between them one that takes the rest of the block. *)
Record marked_edge := MarkedEdge {
  from : Z;
  to : Z;
  block_letter : letter;
  head : list (Z * Z * positive);
  rest : Z * Z;
  tail : list (Z * Z * positive) }.

Definition fixed_cells (e : marked_edge) : Z := total (counted (head e)) + total (counted (tail e)).

(** The runs of an edge whose block has n cells. *)
Definition colors_of (e : marked_edge) (n : Z) : list (Z * Z * Z) :=
  counted (head e) ++ (rest e, n - fixed_cells e) :: counted (tail e).

(** G(n) has one shape for odd n, and one for even n. *)
Record marked_family :=
  MarkedFamily { odd_edges : list marked_edge; even_edges : list marked_edge }.

Definition edges_at (G : marked_family) (n : nat) : list marked_edge :=
  if Nat.even n then even_edges G else odd_edges G.

(** All that the induction sees of a tiling: the colors of each line, and the marks of each row.
    Line y lies just below row y. *)
Record marking := Marking { line : Z -> Z -> Z; marks : Z -> word }.

Definition constant_line (m : marking) (y : Z) : Prop := forall x, line m y x = line m y 0.

Section Band.
  (** The band between the lines y and y'. *)
  Context (m : marking) (y y' : Z).

  Definition has_colors (x : Z) (c : Z * Z) : Prop := c = (line m y x, line m y' x).
  Definition rows_have (r : nat) (b : letter) (x : Z) : Prop :=
    forall row, y <= row < y' -> has_block r b (marks m row) x.

  (** From the cell x on, the band has the colors of the edge e, and each row has its block. *)
  Definition edge_lies (r : nat) (e : marked_edge) (x : Z) : Prop :=
    along has_colors x (colors_of e (span r (block_letter e))) /\ rows_have r (block_letter e) x.

  (** A two-way infinite path of these edges, with blocks of order r, spells the two lines of the
      band and the word of marks of each of its rows. *)
  Definition spelled (edges : list marked_edge) (r : nat) : Prop :=
    has_walk (fun e e' => to e = from e') (fun e => span r (block_letter e))
      (fun e x => In e edges /\ edge_lies r e x).

  Definition no_constant_inside : Prop := forall h, y < h < y' -> ~ constant_line m h.
End Band.

Lemma spelling_increases {follows lies r edge X} :
  walk_by follows (fun e => span r (block_letter e)) lies edge X -> increasing X.
Proof.
  intros Hwalk k. destruct (Hwalk k) as (_ & _ & ->).
  pose proof (span_positive r (block_letter (edge k))). lia.
Qed.

Lemma spelled_covers {m y y' edges r} x :
  spelled m y y' edges r -> exists b c, rows_have m y y' r b c /\ c <= x < c + span r b.
Proof.
  intros (edge & X & Hwalk). destruct (interval_exists x (spelling_increases Hwalk)) as [k Hk].
  destruct (Hwalk k) as ((_ & _ & Hrows) & _ & HX). rewrite HX in Hk. eauto.
Qed.

(** H(n), for one band: G(n) spells it, and no line inside it is constant. *)
Definition H (G : marked_family) (m : marking) (n : nat) : band :=
  fun y y' => spelled m y y' (edges_at G n) (S n) /\ no_constant_inside m y y'.

(** A piece w(n) for which H(n) holds. There is nothing to hold below level 3. *)
Definition marked_piece (G : marked_family) (m : marking) (is_a : Z -> bool) (n : nat) : band :=
  fun y y' => piece is_a n y y' /\ ((3 <= n)%nat -> H G m n y y').
