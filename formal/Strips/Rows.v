(** Strips that are written down: a row of tiles, and a graph whose edges carry several runs. *)
From Coq Require Import ZArith List Lia ClassicalEpsilon.
From Wangcert.Strips Require Import Lengths Strip.
Import ListNotations.
Open Scope Z_scope.

(** One run for each item of a list; [blank] labels the numbers that are no runs. *)
Definition listed {A L} (blank : A) (items : list A) (label : A -> L) (size : A -> extent)
    (follows : A -> A -> bool) : strip L :=
  let numbers := map Pos.of_succ_nat (seq 0 (length items)) in
  let item r := nth (pred (Pos.to_nat r)) items blank in
  cached (Strip numbers (fun r => label (item r)) (fun r => size (item r))
    (fun r => filter (fun r' => follows (item r) (item r')) numbers)).

(** A row: each item is one cell, and may be followed by those that it matches. *)
Definition row_strip {A} (blank : A) (items : list A) (matches : A -> A -> bool) : strip A :=
  listed blank items (fun a => a) (fun _ => cells 1) matches.

Theorem spells_row {A} (blank : A) items matches uv w :
  (forall i, In (w i) items) -> (forall i, matches (w i) (w (i + 1)) = true) ->
  spells uv (row_strip blank items matches) w.
Proof.
  intros Hitems Hmatches. apply spells_cached.
  destruct (choice (fun i r => In r (map Pos.of_succ_nat (seq 0 (length items)))
                               /\ nth (pred (Pos.to_nat r)) items blank = w i)) as [number Hnumber].
  - intros i. destruct (In_nth _ _ blank (Hitems i)) as (n & Hn & Hnth).
    exists (Pos.of_succ_nat n). rewrite SuccNat2Pos.pred_id. split; [| exact Hnth].
    apply in_map, in_seq. lia.
  - exists (fun i => Place (number i) (i + 1)). split; [| apply Hnumber].
    intros i. destruct (Hnumber i) as [Hrun Hitem], (Hnumber (i + 1)) as [Hrun' Hitem'].
    unfold covers, moves, start. cbn. split; [split; [exact Hrun | lia] |].
    right. repeat split; [lia |]. apply filter_In. now rewrite Hitem, Hitem'.
Qed.

(** An edge of a transducer, as a certificate writes it. *)
Record edge (L : Type) := Edge { source : Z; target : Z; carries : list (L * extent) }.
Arguments Edge {L}. Arguments source {L}. Arguments target {L}. Arguments carries {L}.

(** The state (v, 0) is the vertex v; the state (e, i) lies after run i of edge number e. *)
Fixpoint cut_edge {L} (e i : Z) (from to : Z * Z) (carried : list (L * extent)) :=
  match carried with
  | [] => []
  | [last] => [(from, last, to)]
  | first :: others => (from, first, (e, i)) :: cut_edge e (i + 1) (e, i) to others
  end.

Fixpoint cut_edges {L} (e : Z) (edges : list (edge L)) :=
  match edges with
  | [] => []
  | first :: others =>
      cut_edge e 1 (source first, 0) (target first, 0) (carries first) ++ cut_edges (e + 1) others
  end.

Definition of_edges {L} (blank : L) (edges : list (edge L)) : strip L :=
  listed ((0, 0), (blank, cells 0), (0, 0)) (cut_edges 0 edges)
    (fun '(_, (l, _), _) => l) (fun '(_, (_, size), _) => size)
    (fun '(_, _, (v, i)) '((v', i'), _, _) => andb (v =? v') (i =? i')).
