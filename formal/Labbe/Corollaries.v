(** Corollaries 4 and 5 follow from Theorem 3, for any sets and maps that meet it. *)
From Wangcert Require Import Core.Tiles Core.Blocks Core.Motions Core.Link Links.Letters.
From Wangcert Require Import Paper Labbe.Words Labbe.Subshifts.

Lemma images_minimal {s C F set} :
  recognizable s C F -> minimal_set C set -> minimal_set F (images s set).
Proof. intros Hvalid%recognizable_valid. exact (yielded_minimal Hvalid). Qed.

Lemma bijects_minimal m {letter C F} :
  bijects (fun g => moved m (cellwise letter g)) C F ->
  minimal_set C (tiling C) -> minimal_set F (tiling F).
Proof. intros Hmap. exact (onto_minimal (embeds_valid (proj1 Hmap)) (bijects_onto Hmap)). Qed.

Lemma embeds_minimal {letter C F} :
  embeds (cellwise letter) C F -> minimal_set C (tiling C) ->
  minimal_set F (fun f => exists g, tiling C g /\ cellwise letter g = f).
Proof.
  intros Hmap Hminimal.
  apply (minimal_set_ext _ (yielded_minimal (@embeds_valid F C Still letter Hmap) Hminimal)).
  intros f. split.
  - intros (g & Hg & <-). exists g. split; [exact Hg | apply (@action_yields F C Still)].
  - intros (g & Hg & Hyields). exact (yields_action Hg Hyields).
Qed.

Theorem corollaries :
  one_fault_line_statement -> minimal_set U (tiling U) -> (exists f, tiling T0 f /\ ~ X0 f) ->
  corollaries_statement.
Proof.
  intros Hline HU Houtside. split; [|exact Houtside].
  intros T omega j eta (Hfirst & _ & _ & Homega & Hj & Heta & Hequivalent) X4 X3 X2 X1.
  assert (Hlater : forall k, 0 <= k -> k <= 6 -> minimal_set (T (12 - k)) (tiling (T (12 - k)))).
  { refine (natlike_ind _ _ _).
    - intros _. destruct (equivalent_bijects Hequivalent) as (letter & Hmap).
      exact (bijects_minimal Still Hmap HU).
    - intros k ? IH ?. destruct (Homega (12 - Z.succ k)) as (_ & Hvalid & Honto); [lia|].
      replace (12 - Z.succ k + 1) with (12 - k) in * by lia.
      apply (onto_minimal (recognizable_valid Hvalid) Honto), IH. lia. }
  assert (H5 : minimal_set (T 5) (tiling (T 5)))
    by now apply (bijects_minimal Shear Heta), (Hlater 6).
  assert (Hdown : forall i set, 0 <= i <= 3 ->
            minimal_set (T (i + 1)) set -> minimal_set (T i) (images (omega i) set)).
  { intros i set Hi. apply images_minimal, Homega. now left. }
  assert (H4 : minimal_set (T 4) X4) by exact (embeds_minimal Hj H5).
  assert (H3 : minimal_set (T 3) X3) by now apply Hdown.
  assert (H2 : minimal_set (T 2) X2) by now apply Hdown.
  assert (H1 : minimal_set (T 1) X1) by now apply Hdown.
  assert (H0 : minimal_set T0 (images (omega 0) X1)) by (rewrite <- Hfirst; now apply Hdown).
  pose proof (only_X0 Hline H0) as Hsame. pose proof (minimal_set_ext _ H0 Hsame).
  split; [|split; [|exact Hsame]].
  - intros i Hi. apply (@minimal_set_aperiodic (T i)).
    destruct (Z.eq_dec i 5) as [-> | ?]; [exact H5|].
    replace i with (12 - (12 - i)) by lia. apply Hlater; lia.
  - repeat apply Forall_cons; eauto using minimal_set_aperiodic.
Qed.
