(** Finite tables, and keys for the standard library's maps. *)
From Wangcert Require Import Core.Tiles.

(** * Functions on tiles *)

Fixpoint lookup {A} (default : A) (table : list (tile * A)) (a : tile) : A :=
  match table with
  | [] => default
  | (b, value) :: rest => if same_tile a b then value else lookup default rest a
  end.

Definition graph {A} (T : list tile) (s : tile -> A) : list (tile * A) := map (fun a => (a, s a)) T.

Lemma lookup_graph {A} (default : A) T s a : In a T -> lookup default (graph T s) a = s a.
Proof.
  induction T as [|b T IH]; [easy|]. cbn. destruct (same_tile a b) eqn:Hsame.
  - apply same_tile_spec in Hsame. now subst.
  - intros [-> | Ha]; [|auto]. now rewrite (proj2 (same_tile_spec a a)) in Hsame.
Qed.

(** Tests every two tiles of T, with their values under s. Each value is computed once. *)
Definition every_pair {A} (T : list tile) (s : tile -> A) (test : tile -> tile -> A -> A -> bool) :=
  let table := graph T s in
  every table (fun '(a, u) => every table (fun '(b, v) => test a b u v)).

Lemma every_pair_in {A T} {s : tile -> A} {test} a b :
  every_pair T s test = true -> In a T -> In b T -> test a b (s a) (s b) = true.
Proof.
  intros Hall Ha Hb.
  exact (every_in (every_in Hall (in_map (fun a => (a, s a)) T a Ha)) (in_map _ T b Hb)).
Qed.

Definition every_direction (test : direction -> bool) : bool := test Horizontal &&& test Vertical.

Lemma every_direction_at {test} d : every_direction test = true -> test d = true.
Proof. unfold every_direction. rewrite both. now destruct d. Qed.

(** * Positions and keys *)

(** The index of the first item that passes the test. *)
Fixpoint position {A} (test : A -> bool) (items : list A) : nat :=
  match items with [] => O | a :: rest => if test a then O else S (position test rest) end.

Definition index_of (T : list tile) (a : tile) : Z := Z.of_nat (position (same_tile a) T).

Lemma index_of_spec T a :
  In a T -> 0 <= index_of T a < Z.of_nat (length T) /\ tile_at T (index_of T a) = a.
Proof.
  unfold tile_at, index_of. rewrite Nat2Z.id.
  induction T as [|b T IH]; [easy|]. cbn [position length]. destruct (same_tile a b) eqn:Hsame.
  - apply same_tile_spec in Hsame. split; [lia | now subst].
  - intros [-> | Ha]; [now rewrite (proj2 (same_tile_spec a a)) in Hsame|].
    destruct (IH Ha). split; [lia | assumption].
Qed.

Definition key (n : Z) : positive :=
  match n with Z0 => 1 | Zpos p => p~0 | Zneg p => p~1 end%positive.
Definition unkey (k : positive) : Z :=
  match k with xH => 0 | xO p => Zpos p | xI p => Zneg p end.

Lemma unkey_key n : unkey (key n) = n.
Proof. now destruct n. Qed.
