(** The searches that find the hints: the states of a sweep, and the ranks of a graph. Nothing is
    proved about them, and nothing needs to be: Closure.v and Ranks.v validate what they return. *)
From Coq Require Import ZArith List FMapPositive Uint63 PArray.
From Wangcert.Strips Require Import Lengths.
Import ListNotations.

(** * Hashing *)

Definition mix (h k : int) : int := (h * 1000003 + k)%uint63.
Definition mix_positive (h : int) (n : positive) : int := mix h (of_pos n).
Definition mix_extent (h : int) (l : extent) : int :=
  mix (mix (mix h (of_Z (times_u l))) (of_Z (times_v l))) (of_Z (constant l)).

(** * All the states that can be reached *)

(** The numbers of the starts, and for each number its state and the numbers of its successors. *)
Record exploration (S : Type) := Exploration {
  start_numbers : list positive;
  entries : PositiveMap.t (S * list positive) }.
Arguments Exploration {S}. Arguments start_numbers {S}. Arguments entries {S}.

(** A search gives up once it has this many states beyond its starts, as the Python checker does
    at this many arcs. *)
Definition most_states : positive := 100000.

Section Explore.
  Context {S : Type} (hash : S -> int) (eqb : S -> S -> bool) (successors : S -> option (list S)).

  Record progress := Progress {
    buckets : array (list (S * positive)); fresh : positive; pending : list (S * positive) }.

  Definition bucket_count : int := 16381.

  Definition number (s : S) (now : progress) : positive * progress :=
    let key := (hash s mod bucket_count)%uint63 in
    let bucket := (buckets now).[key] in
    match find (fun seen => eqb s (fst seen)) bucket with
    | Some (_, n) => (n, now)
    | None =>
        let entry := (s, fresh now) in
        (fresh now, Progress (buckets now).[key <- entry :: bucket] (Pos.succ (fresh now))
                      (entry :: pending now))
    end.

  Fixpoint number_all (states : list S) (now : progress) : list positive * progress :=
    match states with
    | [] => ([], now)
    | s :: others =>
        let (n, next) := number s now in
        let (numbers, last) := number_all others next in (n :: numbers, last)
    end.

  (** Expands up to 2 ^ depth pending states. The result is None if the search gives up. *)
  Fixpoint expand (depth : nat) (limit : positive) (now : progress)
      (found : PositiveMap.t (S * list positive)) :=
    match pending now, depth with
    | [], _ => Some (now, found)
    | (s, n) :: others, O =>
        match successors s, (fresh now <? limit)%positive with
        | Some states, true =>
            let (numbers, next) := number_all states (Progress (buckets now) (fresh now) others) in
            Some (next, PositiveMap.add n (s, numbers) found)
        | _, _ => None
        end
    | _, Datatypes.S less_deep =>
        match expand less_deep limit now found with
        | Some (next, more) => expand less_deep limit next more
        | None => None
        end
    end.

  Definition explore (starts : list S) : option (exploration S) :=
    let (numbers, now) := number_all starts (Progress (make bucket_count []) 1 []) in
    match expand 30 (fresh now + most_states) now (PositiveMap.empty _) with
    | Some (_, found) => Some (Exploration numbers found)
    | None => None
    end.
End Explore.

(** * Ranks *)

Definition ranks : Type := positive -> option positive.

(** A depth-first search. A node has no rank while it is open, so a cycle passes that on. *)
Fixpoint visit (fuel : nat) (next : positive -> list positive) (n : positive)
    (known : PositiveMap.t (option positive)) : option positive * PositiveMap.t (option positive) :=
  match PositiveMap.find n known, fuel with
  | Some rank, _ => (rank, known)
  | None, O => (None, known)
  | None, S fuel =>
      let above '(rank, known) m :=
        match rank, visit fuel next m known with
        | Some a, (Some b, known) => (Some (Pos.max a (Pos.succ b)), known)
        | _, (_, known) => (None, known)
        end in
      let (rank, known) := fold_left above (next n) (Some xH, PositiveMap.add n None known) in
      (rank, PositiveMap.add n rank known)
  end.

(** The number of nodes on the longest walk from each node, or None if it can reach a cycle. *)
Definition heights (nodes : list positive) (next : positive -> list positive) : ranks :=
  let fuel := S (List.length nodes) in
  let known :=
    fold_left (fun known n => snd (visit fuel next n known)) nodes (PositiveMap.empty _) in
  fun n => match PositiveMap.find n known with Some rank => rank | None => None end.

(** The same for walks that end at each node. *)
Definition depths (nodes : list positive) (next : positive -> list positive) : ranks :=
  let at_key table n := match PositiveMap.find n table with Some l => l | None => [] end in
  let note n table m := PositiveMap.add m (n :: at_key table m) table in
  let before := fold_left (fun table n => fold_left (note n) (next n) table) nodes in
  heights nodes (at_key (before (PositiveMap.empty _))).

(** * A few nodes that meet every cycle *)

Inductive mark := Open | Closed | Met_again.

(** A depth-first search meets some node of each cycle again while that node is open. *)
Fixpoint mark_from (fuel : nat) (next : positive -> list positive) (marks : PositiveMap.t mark)
    (n : positive) : PositiveMap.t mark :=
  match PositiveMap.find n marks, fuel with
  | Some Open, _ => PositiveMap.add n Met_again marks
  | None, S fuel =>
      let marks := fold_left (mark_from fuel next) (next n) (PositiveMap.add n Open marks) in
      match PositiveMap.find n marks with
      | Some Open => PositiveMap.add n Closed marks
      | _ => marks
      end
  | _, _ => marks
  end.

Definition cycle_breakers (nodes : list positive) (next : positive -> list positive) :=
  let marks := fold_left (mark_from (S (List.length nodes)) next) nodes (PositiveMap.empty _) in
  fun n => match PositiveMap.find n marks with Some Met_again => true | _ => false end.
