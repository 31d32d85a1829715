(** The validator for ranks. Ranks that rise along arcs show that a path cannot come from certain
    runs, or go on from them, for ever. That justifies trimming, and shows that there is
    no cycle. *)
From Coq Require Import ZArith List Bool Lia Classical.
From Wangcert.Strips Require Import Lengths Sequences Strip Search.
Open Scope Z_scope.

(** None is an infinite rank, which may lie above itself. *)
Definition below (a b : option positive) : bool :=
  match a, b with
  | _, None => true
  | Some m, Some n => (m <? n)%positive
  | None, Some _ => false
  end.
Definition is_infinite (a : option positive) : bool := match a with None => true | _ => false end.

(** A rank is infinite if from it one can always go on to a rank below. *)
Lemma no_descent (P : Z -> Prop) (rank : Z -> option positive) :
  (forall i, P i -> exists j, P j /\ below (rank j) (rank i) = true) ->
  forall i, P i -> is_infinite (rank i) = true.
Proof.
  intros Hdescent i. destruct (rank i) as [n |] eqn:Hi; [| easy]. revert i Hi.
  induction n as [n IH] using (well_founded_ind (Wf_nat.well_founded_ltof _ Pos.to_nat)).
  intros i Hi HPi. destruct (Hdescent i HPi) as (j & HPj & Hbelow). rewrite Hi in Hbelow.
  destruct (rank j) as [m |] eqn:Hj; [| easy]. apply Pos.ltb_lt, Pos2Nat.inj_lt in Hbelow.
  exact (IH m Hbelow j Hj HPj).
Qed.

Section Ranks.
  Context {L : Type} (g : strip L).

  Definition all_arcs (test : positive -> positive -> bool) : bool :=
    forallb (fun r => forallb (test r) (after g r)) (runs g).

  Lemma all_arcs_sound test r r' :
    all_arcs test = true -> In r (runs g) -> In r' (after g r) -> test r r' = true.
  Proof.
    unfold all_arcs. rewrite forallb_forall. intros Hall Hr. now apply forallb_forall, Hall.
  Qed.

  (** Do the ranks rise along the chosen arcs? Do they fall along all arcs? *)
  Definition rises (chosen : positive -> positive -> bool) (rank : ranks) : bool :=
    all_arcs (fun r r' => if chosen r r' then below (rank r) (rank r') else true).
  Definition falls (rank : ranks) : bool := all_arcs (fun r r' => below (rank r') (rank r)).

  Lemma rises_sound chosen rank uv p i :
    rises chosen rank = true -> path uv g p ->
    (forall j, j <= i -> chosen (run (p (j - 1))) (run (p j)) = true) ->
    is_infinite (rank (run (p i))) = true.
  Proof.
    intros Hrises Hp Hchosen.
    apply (no_descent (fun j => j <= i) (fun j => rank (run (p j)))); [| lia].
    intros j Hj. pose proof (path_bounds uv g Hp j) as Hbounds.
    exists (start uv g (p j) - 1). split; [lia |].
    pose proof (all_arcs_sound _ _ _ Hrises (path_run uv g Hp _) (path_previous uv g Hp j)) as Harc.
    specialize (Hchosen (start uv g (p j)) ltac:(lia)).
    rewrite (path_within uv g Hp j (start uv g (p j))) in Hchosen by lia.
    cbn in Harc. now rewrite Hchosen in Harc.
  Qed.

  Lemma falls_sound rank uv p i :
    falls rank = true -> path uv g p -> is_infinite (rank (run (p i))) = true.
  Proof.
    intros Hfalls Hp. apply (no_descent (fun _ => True) (fun j => rank (run (p j)))); [| easy].
    intros j _. exists (stop (p j)). split; [easy |].
    apply (all_arcs_sound _ _ _ Hfalls (path_run uv g Hp j)). now apply (path_next uv g Hp).
  Qed.

  (** * No cycle *)

  Definition no_cycle (chosen : positive -> positive -> bool) : bool :=
    let rank := depths (runs g) (fun r => filter (chosen r) (after g r)) in
    rises chosen rank && forallb (fun r => negb (is_infinite (rank r))) (runs g).

  Theorem no_cycle_sound chosen uv p i :
    no_cycle chosen = true -> path uv g p ->
    exists j, j <= i /\ chosen (run (p (j - 1))) (run (p j)) = false.
  Proof.
    unfold no_cycle. generalize (depths (runs g) (fun r => filter (chosen r) (after g r))).
    intros rank. rewrite andb_true_iff, forallb_forall. intros [Hrises Hfinite] Hp.
    specialize (Hfinite _ (path_run uv g Hp i)). apply NNPP. intros Hnone.
    rewrite (rises_sound chosen rank uv p i Hrises Hp) in Hfinite; [easy |].
    intros j Hj. apply not_false_is_true. intros Hfalse. apply Hnone. now exists j.
  Qed.

  (** With no cycle of constant label, a word changes arbitrarily far to the left. *)
  Definition no_constant_cycle (eqb : L -> L -> bool) : bool :=
    no_cycle (fun r r' => eqb (label g r) (label g r')).

  Theorem no_constant_cycle_sound eqb uv w i :
    (forall a, eqb a a = true) -> no_constant_cycle eqb = true -> spells uv g w ->
    exists j, j <= i /\ w (j - 1) <> w j.
  Proof.
    intros Hrefl Hcheck (p & Hp & Hw).
    destruct (no_cycle_sound _ uv p i Hcheck Hp) as (j & Hj & Hne).
    exists j. split; [exact Hj |]. intros Hsame. now rewrite !Hw, Hsame, Hrefl in Hne.
  Qed.

  (** * Trimming *)

  (** Without the runs that lead to no cycle; without those that no cycle leads to. *)
  Definition without_sinks : strip L :=
    let rank := heights (runs g) (after g) in
    if falls rank then restrict (fun r => is_infinite (rank r)) g else g.
  Definition without_sources : strip L :=
    let rank := depths (runs g) (after g) in
    if rises (fun _ _ => true) rank then restrict (fun r => is_infinite (rank r)) g else g.

  Lemma spells_without_sinks uv w : spells uv g w -> spells uv without_sinks w.
  Proof.
    unfold without_sinks. generalize (heights (runs g) (after g)). intros rank Hspells.
    destruct (falls rank) eqn:Hfalls; [| exact Hspells]. destruct Hspells as (p & Hp & Hw).
    exists p. split; [| exact Hw]. apply (path_restrict _ _ _ _ Hp).
    intros i. now apply (falls_sound rank uv).
  Qed.

  Lemma spells_without_sources uv w : spells uv g w -> spells uv without_sources w.
  Proof.
    unfold without_sources. generalize (depths (runs g) (after g)). intros rank Hspells.
    destruct (rises _ rank) eqn:Hrises; [| exact Hspells]. destruct Hspells as (p & Hp & Hw).
    exists p. split; [| exact Hw]. apply (path_restrict _ _ _ _ Hp).
    intros i. now apply (rises_sound _ rank uv p i Hrises).
  Qed.
End Ranks.

Definition trim {L} (g : strip L) : strip L := cached (without_sources (without_sinks g)).

Theorem spells_trim {L} uv (g : strip L) w : spells uv g w -> spells uv (trim g) w.
Proof. intros Hw. now apply spells_cached, spells_without_sources, spells_without_sinks. Qed.
