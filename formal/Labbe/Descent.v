(** The way from U down to T0, as four links: a substitution, the shear, the embedding, and another
    substitution. What it gives is X0. *)
From Wangcert Require Import Core.Tiles Core.Blocks Core.Motions Core.Link Core.Chain.
From Wangcert Require Import Core.Composition Links.Joined Links.ByLetters.
From Wangcert Require Import Paper Labbe.Words Labbe.Subshifts.

Record descent (outer embed shear inner : link) : Prop := {
  outer_valid : valid outer; outer_still : movement outer = Still; outer_fine : fine outer = T0;
  embed_valid : valid embed; embed_still : movement embed = Still;
  embed_fine : coarse outer = fine embed; embed_letters : by_letters embed = true;
  shear_valid : valid shear; shear_shears : movement shear = Shear;
  shear_fine : coarse embed = fine shear; shear_letters : by_letters shear = true;
  inner_valid : valid inner; inner_still : movement inner = Still;
  inner_fine : coarse shear = fine inner;
  from_U : coarse inner = U;
  U_minimal : minimal_set U (tiling U);
  is_X0 : forall set, minimal_set T0 set -> forall f, X0 f <-> set f }.

Definition check (outer embed shear inner : link) : bool :=
  every [outer; embed; inner] still &&& shears shear &&& by_letters embed &&& by_letters shear.

Theorem sound outer embed shear inner :
  chain T0 [outer; embed; shear; inner] U -> minimal_set U (tiling U) -> one_fault_line_statement ->
  check outer embed shear inner = true -> descent outer embed shear inner.
Proof.
  intros (? & ? & (? & ? & (? & ? & (? & ? & ?%chain_last)%chain_first)%chain_first)%chain_first)
    %chain_first HU Hline [[[Hstill ?%shears_spec]%both ?]%both ?]%both.
  assert (forall l, In l [outer; embed; inner] -> movement l = Still)
    by (intros l Hl; exact (still_spec _ (every_in Hstill Hl))).
  split; cbn [In] in *; auto. intros set. exact (only_X0 Hline).
Qed.
