(** The rule `strips`: no tiling is periodic, by Jeandel and Rao's induction (arXiv:1506.06492).
    The theorem holds for any tile set, any choice of row types and any family. *)
From Wangcert.Core Require Import Tiles Chain Torus.
From Wangcert.Strips Require Import Levels Pieces.
From Wangcert.Claims Require Import StripsFamily StripsBase StripsStep StripsEnd.

Definition check (T : list tile) (type_a : tile -> bool) (F : family) : bool :=
  check_end F &&& check_base T type_a F &&& every classes (check_step F).

(** The parts can be computed in different files. *)
Lemma check_by_parts {T type_a F} :
  check_end F = true -> check_base T type_a F = true ->
  check_step F 0 = true -> check_step F 1 = true ->
  check_step F 2 = true -> check_step F 3 = true ->
  check T type_a F = true.
Proof. unfold check. cbn [every classes]. now intros -> -> -> -> -> ->. Qed.

Section Induction.
  Context {T : list tile} {type_a : tile -> bool} {F : family} (Hcheck : check T type_a F = true).

  Section OneTiling.
    Context {f : plane} (Hf : tiling T f).
    Let is_a : Z -> bool := row_type type_a f.

    Lemma rows_are_separated : rows_separated is_a.
    Proof. apply both in Hcheck as [[_ Hbase]%both _]. now apply (check_base_sound T type_a F). Qed.

    (** For every n, the pieces of level n can be regrouped, and F(3 + n) describes w(3 + n). *)
    Theorem all_levels n : pieces_separated is_a n /\ holds_at F f is_a n.
    Proof.
      apply both in Hcheck as [[_ Hbase]%both Hsteps]. induction n as [n IH] using lt_wf_ind.
      destruct (Nat.lt_ge_cases n 3) as [Hsmall | Hlarge].
      - now apply (check_base_sound T type_a F).
      - replace n with (3 + (n - 3))%nat by lia.
        apply (check_step_sound _ _ _ _ Hsteps); apply IH; lia.
    Qed.

    (** For every n, the tiling is a stack of the pieces w(n), w(n + 1) and w(n + 2). *)
    Theorem all_stacks n : stack_of_level is_a n.
    Proof.
      induction n as [| n IH].
      - apply first_level, rows_are_separated.
      - apply next_level; [apply all_levels | exact IH].
    Qed.
  End OneTiling.

  Theorem check_sound : no_periodic_tiling T.
  Proof.
    intros f Hf Hperiodic.
    destruct (horizontal_period T f Hf Hperiodic) as (g & k & Hg & Hk & Hperiod).
    assert (Hend : check_end F = true) by now apply both in Hcheck as [[Hend _]%both _].
    set (n := Z.to_nat (k + 3)).
    assert (Hnone : forall j, absent (piece (row_type type_a g) (3 + (j + n)))).
    { intros j. apply (check_end_sound F g _ k _ Hend Hk Hperiod); [lia | now apply all_levels]. }
    destruct (all_stacks Hg (3 + n)) as [cut Hcut]. destruct (Hcut 0) as [Hx | [Hy | Hz]].
    - exact (Hnone 0%nat _ _ Hx).
    - exact (Hnone 1%nat _ _ Hy).
    - exact (Hnone 2%nat _ _ Hz).
  Qed.
End Induction.
