(** Conjecture 2 of Paper.v, from the last statement of Statement.v. *)
From Wangcert Require Import Core.Tiles Paper Measure.Extensions Measure.Null Measure.Frequencies.

Lemma T0_is_distinct : NoDup T0.
Proof. repeat constructor; now intros ?%member_spec. Qed.

Theorem conjecture_2 : one_fault_line_statement -> conjecture_2_statement.
Proof.
  intros (g & (Hg & _ & Hrecurrent & _) & Hhalves). split.
  - intros mu b Hmu%invariant_iff Hforeign. apply (foreign_block_is_null T0_is_distinct Hmu g).
    + intros f Hf. exists Horizontal. exact (Hhalves f Hf).
    + now apply Hforeign.
  - destruct (some_measure T0_is_distinct Hg) as (mu & Hmu%invariant_iff). now exists mu.
Qed.
