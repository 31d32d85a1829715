(** The first statement of Statement.v, from any chain from T0 to U that has just one shear. *)
From Wangcert Require Import Core.Tiles Core.Blocks Core.Motions Core.Link Core.Chain.
From Wangcert Require Import Core.Substitution Core.Composition Certificate.

Section FromU.
  Context {before after : list link} {shear : link}.
  Hypotheses (Hbefore : chain T0 before (fine shear)) (Hshear : valid shear)
             (Hafter : chain (coarse shear) after U).
  Hypotheses (Hstill : every before still &&& every after still = true)
             (Hmoves : movement shear = Shear).
  Hypotheses (Haperiodic : no_periodic_tiling U) (Hminimal : minimal U).

  Let links := before ++ shear :: after.
  Let Hchain : chain T0 links U := chain_app Hbefore (first_link _ _ _ Hshear Hafter).

  Lemma derived_from_U u g : tiling U u -> derives links u g -> comes_from_U g.
  Proof.
    intros Hu (h & (f & Hfirst & Hsheared) & Hsecond)%derives_app.
    destruct (proj1 (both _ _) Hstill) as [Hstill_before Hstill_after].
    pose proof (yields_tiling _ Hshear _ _ (derives_tiling Hafter Hu Hfirst) Hsheared) as Hh.
    unfold yields in Hsheared. rewrite Hmoves in Hsheared.
    exists u. eexists _, f, _. split; [exact Hu | split].
    - exact (composition_image Hafter Hstill_after Hu Hfirst).
    - exact (image_compose (composition_image Hbefore Hstill_before Hh Hsecond) Hsheared).
  Qed.

  Theorem derived_is_minimal u g : tiling U u -> derives links u g -> minimal_tiling g.
  Proof.
    intros Hu Hderives. pose proof (derived_from_U u g Hu Hderives).
    now destruct (image_is_minimal Hchain Haperiodic Hminimal Hu Hderives) as (? & ? & ?).
  Qed.

  Theorem first_statement : (exists u, tiling U u) -> minimal_statement.
  Proof.
    intros (u & Hu). split; [|split].
    - destruct (derives_some Hchain Hu) as (g & Hderives). exists g.
      now apply (derived_is_minimal u).
    - exact Haperiodic.
    - intros v w b Hv Hw. now apply recurs_in_occurs, Hminimal.
  Qed.
End FromU.
