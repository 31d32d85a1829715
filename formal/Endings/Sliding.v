(** A loop in which rows and columns may slide, as those of Robinson's tiles do.

    Let links that keep tori lead from R to S, and on from S back to S. If some power of the loop
    takes each tile to a block of at least 2 x 2, then R tiles the plane, and never periodically:
    each torus of S would give a smaller one. *)
From Wangcert Require Import Core.Tiles Core.Link Core.Chain Core.Fitting Core.Sums Core.Torus.
From Wangcert Require Import Core.Masses Certificate.
From Wangcert Require Endings.SelfSimilar.

Definition check (S : list tile) (loop : list link) (times : nat) : bool :=
  SelfSimilar.check S loop times
  &&& every S (fun a => 2 <=? chain_mass (SelfSimilar.around loop times) (fun _ => 1) a).

Lemma tori_shrink {S links} :
  chain S links S -> Forall keeps_tori links ->
  (forall a, In a S -> 2 <= chain_mass links (fun _ => 1) a) -> forall w h f, ~ torus S w h f.
Proof.
  intros Hchain Hkeep Hdoubles.
  enough (Hnone : forall n, 0 <= n -> forall w h f, torus S w h f -> n < h * w).
  { intros w h f Hf. specialize (Hnone (Z.abs (h * w)) (Z.abs_nonneg _) w h f Hf). lia. }
  refine (natlike_ind _ _ _); [intros w h f (_ & Hw & Hh & _); nia |].
  intros n Hn IH w h f Hf.
  destruct (chain_keeps_tori Hchain Hkeep w h f Hf) as (w' & h' & g & Hg & Hmass).
  assert (Hlarger : mass_of (fun _ => 2) w' h' g <= mass_of (fun _ => 1) w h f).
  { rewrite (Hmass (fun _ => 1)). apply sum_le. intros y _. apply sum_le. intros x _.
    apply Hdoubles, Hg. }
  specialize (IH w' h' g Hg). destruct Hf as (_ & ? & ? & _), Hg as (_ & ? & ? & _).
  rewrite !constant_mass in Hlarger; lia.
Qed.

Theorem sound {R S entry loop} times :
  chain R entry S -> Forall keeps_tori entry -> chain S loop S -> Forall keeps_tori loop ->
  check S loop times = true -> (exists f, tiling R f) /\ no_periodic_tiling R.
Proof.
  intros Hentry Hentry_keeps Hloop Hloop_keeps [Hgrows Hdoubles]%both. split.
  - apply both in Hgrows as [[[Hsome _]%both Hlarge]%both Hfits%check_fits_sound].
    apply (has_tiling Hentry). refine (SelfSimilar.doubling_tiles _ _ _ Hfits _).
    + apply some_spec in Hsome as (a & Ha & _). now exists a.
    + intros a [Hwide Hhigh]%(every_in Hlarge)%both. lia.
  - refine (no_torus R _). intros w h f Hf.
    destruct (chain_keeps_tori Hentry Hentry_keeps w h f Hf) as (w' & h' & g & Hg & _).
    revert Hg. apply (tori_shrink (links := SelfSimilar.around loop times)).
    + clear - Hloop. induction times; [constructor | now apply (chain_app Hloop)].
    + clear - Hloop_keeps. induction times; [constructor | now apply Forall_app].
    + intros a Ha. now apply Z.leb_le, (every_in Hdoubles).
Qed.
