(** No tiling at all. The block with no cells occurs in every tiling; if it is refuted, there is
    none. *)
From Wangcert Require Import Core.Tiles Core.Blocks Core.Forbidden.

Definition check (refuted : list block) : bool := some refuted (fun b => width b =? 0).

Theorem sound T refuted :
  Forall (forbidden T) refuted -> check refuted = true -> forall f, ~ tiling T f.
Proof.
  rewrite Forall_forall. intros Hrefuted (b & Hb & Hwidth%Z.eqb_eq)%some_spec f Hf.
  apply (Hrefuted b Hb f Hf). exists 0, 0. intros i j. lia.
Qed.
