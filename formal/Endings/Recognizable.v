(** The substitution of a self-similar ending, as the certificate writes it. If it is the
    composition of a loop of onto links, it is recognizable and onto, in the words of Paper.v. *)
From Wangcert Require Import Core.Tiles Core.Tables Core.Blocks Core.Motions Core.Link Core.Chain.
From Wangcert Require Import Core.Composition Links.Joined Paper Labbe.Words.

Definition substitutes (T : list tile) (table : list (list (list Z))) : Prop :=
  exists s, map s T = map (block_of T) table
    /\ expanding s T /\ recognizable s T T /\ onto_up_to_a_shift s T T.

Section Recognizable.
  Variables (T : list tile) (loop : list link) (table : list (list (list Z))).

  Let rows_of := lookup [] (combine T table).
  Let s a := block_of T (rows_of a).

  (** Going from a tile to the lower left tile of its image, the tiles repeat within |T| steps. *)
  Definition grows (extent : block -> Z) (a : tile) : bool :=
    some (seq 0 (length T)) (fun n => 1 <? extent (s (Nat.iter n (fun t => cell (s t) 0 0) a))).

  Definition check : bool :=
    let composite := composition T loop in
    every loop still
    &&& (if list_eq_dec (list_eq_dec (list_eq_dec Z.eq_dec)) (map rows_of T) table then true
         else false)
    &&& every T (fun a => same_block (s a) (composite a))
    &&& every T (fun a => grows width a &&& grows height a).

  Theorem sound : chain T loop T -> Forall onto loop -> check = true -> substitutes T table.
  Proof.
    intros Hchain Honto [[[Hstill Htable]%both Hcomposite]%both Hgrows]%both.
    assert (Hsame : forall a, In a T -> same (s a) (composition T loop a)).
    { intros a Ha. exact (same_block_sound _ _ (every_in Hcomposite Ha)). }
    exists s. split; [|split; [|split]].
    - destruct (list_eq_dec _ _ _) as [Hequal|]; [|easy].
      transitivity (map (block_of T) (map rows_of T)); [now rewrite map_map | now rewrite Hequal].
    - intros a [(n & _ & ?)%some_spec (k & _ & ?)%some_spec]%(every_in Hgrows)%both.
      split; [exists n | exists k]; now apply Z.ltb_lt.
    - exact (valid_recognizable (same_table_valid Hsame (composed_valid Hchain Hstill))).
    - exact (same_table_onto Hsame (composed_onto Hchain Hstill Honto)).
  Qed.
End Recognizable.

Corollary substitution_exists {T table} :
  substitutes T table -> exists s, expanding s T /\ recognizable s T T /\ onto_up_to_a_shift s T T.
Proof. intros (s & _ & Hs). now exists s. Qed.

(** * The links that lead to the loop *)

Section Chain.
  Context {F C : list tile} {links : list link}.
  Hypotheses (Hchain : chain F links C) (Hstill : every links still = true).

  Theorem chain_recognizable : exists r, recognizable r C F.
  Proof. eexists. exact (valid_recognizable (composed_valid Hchain Hstill)). Qed.

  Theorem chain_recognizable_onto :
    Forall onto links -> exists r, recognizable r C F /\ onto_up_to_a_shift r C F.
  Proof.
    intros Honto. eexists. split; [exact (valid_recognizable (composed_valid Hchain Hstill))|].
    exact (composed_onto Hchain Hstill Honto).
  Qed.
End Chain.
