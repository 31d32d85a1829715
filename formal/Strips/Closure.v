(** The validator for a set of states: it holds the starts, and is closed under successors. *)
From Coq Require Import ZArith List Bool FMapPositive Uint63.
From Wangcert.Strips Require Import Search.
Import ListNotations.

(** States, numbered, with arcs between the numbers. *)
Record graph (S : Type) := Graph {
  nodes : list positive; state_at : positive -> S; arcs : positive -> list positive }.
Arguments Graph {S}. Arguments nodes {S}. Arguments state_at {S}. Arguments arcs {S}.

Section Closure.
  (** [successors] answers None for a state that must not be reached. The hash only serves the
      search, and [blank] only stands at the numbers that are no nodes. *)
  Context {S : Type} (hash : S -> int) (eqb : S -> S -> bool) (blank : S).
  Context (successors : S -> option (list S)) (starts : list S).
  Hypothesis eqb_sound : forall s t, eqb s t = true -> s = t.

  Definition among (G : graph S) (numbers : list positive) (states : list S) : Prop :=
    forall s, In s states -> exists n, In n numbers /\ In n (nodes G) /\ state_at G n = s.

  Definition closed (G : graph S) : Prop :=
    (exists numbers, among G numbers starts)
    /\ forall n, In n (nodes G) ->
         exists states, successors (state_at G n) = Some states /\ among G (arcs G n) states.

  Section Validator.
    Context (hint : exploration S).

    Definition entry (n : positive) : S * list positive :=
      match PositiveMap.find n (entries hint) with Some e => e | None => (blank, []) end.
    Definition graph_of : graph S :=
      Graph (map fst (PositiveMap.elements (entries hint)))
        (fun n => fst (entry n)) (fun n => snd (entry n)).

    (** Are these the numbers of these states, one by one? *)
    Fixpoint are_numbers (numbers : list positive) (states : list S) : bool :=
      match numbers, states with
      | _, [] => true
      | [], _ => false
      | n :: numbers, s :: states =>
          match PositiveMap.find n (entries hint) with
          | Some (t, _) => eqb t s && are_numbers numbers states
          | None => false
          end
      end.

    Definition is_closed (G : graph S) : bool :=
      are_numbers (start_numbers hint) starts
      && forallb (fun n => let (s, numbers) := entry n in
           match successors s with Some states => are_numbers numbers states | None => false end)
           (nodes G).

    Lemma are_numbers_sound numbers : forall states,
      are_numbers numbers states = true -> among graph_of numbers states.
    Proof.
      induction numbers as [| n numbers IH]; intros [| s states] Hcheck t Ht; try easy.
      cbn in Hcheck. destruct (PositiveMap.find n (entries hint)) as [[s' next] |] eqn:Hn; [| easy].
      apply andb_true_iff in Hcheck as [Hsame Hothers]. destruct Ht as [<- | Ht].
      - exists n. split; [now left |]. split.
        + apply PositiveMap.elements_correct in Hn. apply (in_map fst _ _ Hn).
        + cbn. unfold entry. rewrite Hn. now apply eqb_sound.
      - destruct (IH states Hothers t Ht) as (m & Hm & Hnode). exists m. split; [now right | easy].
    Qed.

    Theorem is_closed_sound : is_closed graph_of = true -> closed graph_of.
    Proof.
      unfold is_closed. rewrite andb_true_iff, forallb_forall. intros [Hstarts Hnodes]. split.
      - exists (start_numbers hint). now apply are_numbers_sound.
      - intros n Hn. specialize (Hnodes n Hn). cbn. destruct (entry n) as [s numbers]. cbn.
        destruct (successors s) as [states |]; [| easy].
        exists states. split; [easy | now apply are_numbers_sound].
    Qed.
  End Validator.

  (** Search, then validate. *)
  Definition closure : option (graph S) :=
    match explore hash eqb successors starts with
    | Some hint => let G := graph_of hint in if is_closed hint G then Some G else None
    | None => None
    end.

  Theorem closure_sound G : closure = Some G -> closed G.
  Proof.
    unfold closure. destruct (explore _ _ _ _) as [hint |]; [| easy]. cbv zeta.
    destruct (is_closed _ _) eqn:Hclosed; [| easy]. intros [= <-]. now apply is_closed_sound.
  Qed.
End Closure.
