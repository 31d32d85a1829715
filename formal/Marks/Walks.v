(** Walks: the line, covered by items that follow one another. A path of a strip is a walk by runs.
    If the strip is written with edges, it is also a walk by whole edges. *)
From Coq Require Import ClassicalEpsilon.
From Wangcert Require Import Core.Tiles Core.Cuts.
From Wangcert Require Import Strips.Lengths Strips.Sequences Strips.Strip Strips.Rows Marks.Runs.

Section Walk.
  (** [lies a x] says that the item a may lie from the cell x on. *)
  Context {A : Type} (follows : A -> A -> Prop) (width : A -> Z) (lies : A -> Z -> Prop).

  Definition walk_by (item : Z -> A) (X : Z -> Z) : Prop := forall k,
    lies (item k) (X k) /\ follows (item k) (item (k + 1)) /\ X (k + 1) = X k + width (item k).
  Definition has_walk : Prop := exists item X, walk_by item X.

  (** A walk is the same as a set of laid items in which one can go on for ever, both ways. *)
  Record endless (laid : A -> Z -> Prop) : Prop := {
    endless_some : exists a x, laid a x;
    endless_lies : forall a x, laid a x -> lies a x;
    endless_next : forall a x, laid a x -> exists b, follows a b /\ laid b (x + width a);
    endless_previous : forall b x, laid b x -> exists a, follows a b /\ laid a (x - width a) }.

  Lemma walk_of_endless laid : endless laid -> has_walk.
  Proof.
    intros [(a0 & x0 & Hsome) Hlies Hnext Hprevious].
    destruct (two_way_sequence (fun '(a, x) => laid a x)
      (fun s t => lies (fst s) (snd s) /\ follows (fst s) (fst t) /\ snd t = snd s + width (fst s))
      (a0, x0) Hsome) as (s & _ & Hs).
    - intros [a x] Ha. destruct (Hnext a x Ha) as (b & Hfollows & Hb). exists (b, x + width a).
      auto.
    - intros [b x] Hb. destruct (Hprevious b x Hb) as (a & Hfollows & Ha).
      exists (a, x - width a). cbn. auto with zarith.
    - now exists (fun k => fst (s k)), (fun k => snd (s k)).
  Qed.

  Lemma endless_of_walk : has_walk -> exists laid, endless laid.
  Proof.
    intros (item & X & Hwalk). exists (fun a x => exists k, a = item k /\ x = X k). split.
    - now exists (item 0), (X 0), 0.
    - intros a x (k & -> & ->). apply Hwalk.
    - intros a x (k & -> & ->). destruct (Hwalk k) as (_ & Hfollows & <-). eauto.
    - intros b x (k & -> & ->). destruct (Hwalk (k - 1)) as (_ & Hfollows & HX).
      rewrite Z.sub_add in *. exists (item (k - 1)). split; [easy|]. exists (k - 1).
      auto with zarith.
  Qed.
End Walk.

Lemma walk_weaken {A} follows (width width' : A -> Z) (lies lies' : A -> Z -> Prop) :
  (forall a x, lies a x -> lies' a x /\ width' a = width a) ->
  has_walk follows width lies -> has_walk follows width' lies'.
Proof.
  intros Hweaker (item & X & Hwalk). exists item, X. intros k.
  destruct (Hwalk k) as (Hlies & Hfollows & HX). now destruct (Hweaker _ _ Hlies) as [? ->].
Qed.

Section Strips.
  Context {L : Type} (uv : scale) (fits : Z -> L -> Prop).

  (** The strip spells a word whose every label fits its cell. *)
  Definition traces (g : strip L) : Prop := exists w, spells uv g w /\ forall x, fits x (w x).

  Definition run_lies (l : L) (d : extent) (x : Z) : Prop :=
    0 < value uv d /\ forall i, x <= i < x + value uv d -> fits i l.

  (** * Paths are walks by runs *)

  Definition walk_by_runs (g : strip L) : Prop :=
    has_walk (fun r r' => In r' (after g r)) (fun r => value uv (size g r))
      (fun r x => In r (runs g) /\ run_lies (label g r) (size g r) x).

  Lemma walk_of_path g : traces g -> walk_by_runs g.
  Proof.
    intros (w & (p & Hp & Hw) & Hfits).
    apply (walk_of_endless _ _ _ (fun r x => exists i, r = run (p i) /\ x = start uv g (p i))).
    split; [now exists (run (p 0)), (start uv g (p 0)), 0 | ..];
      intros r x (i & -> & ->); pose proof (path_bounds uv g Hp i) as Hi.
    - split; [apply (path_run uv g Hp)|]. split; [unfold start in Hi; lia|]. intros j Hj.
      rewrite <- (path_within uv g Hp i j), Hw by (unfold start in *; lia). apply Hfits.
    - destruct (path_next uv g Hp i _ eq_refl) as [Hstart Harc].
      eexists. split; [exact Harc|]. eexists. split; [reflexivity|]. unfold start in *. lia.
    - eexists. split; [apply (path_previous uv g Hp)|]. eexists. split; [reflexivity|].
      set (x := start uv g (p i)) in *. destruct (Hp (x - 1)) as [[_ Hbefore] Hmove].
      unfold moves in Hmove. rewrite Z.sub_add, (path_within uv g Hp i x) in Hmove by lia.
      destruct Hmove as [[_ Hsame] | [Hstop _]]; [rewrite <- Hsame in Hbefore | unfold start]; lia.
  Qed.

  Lemma path_of_walk g : walk_by_runs g -> traces g.
  Proof.
    intros (item & X & Hwalk).
    assert (HX : increasing X) by (intros k; destruct (Hwalk k) as ((_ & ? & _) & _ & ?); lia).
    destruct (choice _ (fun x => interval_exists x HX)) as [index Hindex].
    exists (fun x => label g (item (index x))). split.
    - exists (fun x => Place (item (index x)) (X (index x + 1))). split; [|easy]. intros x.
      pose proof (Hindex x) as Hx. destruct (Hwalk (index x)) as ((Hrun & _) & Harc & Hstop).
      unfold covers, moves, start. cbn. split; [split; [exact Hrun | lia]|].
      destruct (Z.lt_ge_cases (x + 1) (X (index x + 1))); [left | right].
      + rewrite (interval_unique (x + 1) (index (x + 1)) (index x) HX); auto with zarith.
      + pose proof (HX (index x + 1)). destruct (Hwalk (index x + 1)) as (_ & _ & Hnext).
        rewrite (interval_unique (x + 1) (index (x + 1)) (index x + 1) HX); auto with zarith.
    - intros x. destruct (Hwalk (index x)) as ((_ & _ & Hfits) & _ & Hstop).
      apply Hfits. rewrite <- Hstop. apply Hindex.
  Qed.

  (** * Strips that are lists *)

  Lemma traces_listed {A} (blank : A) items label size follows :
    traces (listed blank items label size follows) <->
    has_walk (fun a b => follows a b = true) (fun a => value uv (size a))
      (fun a x => In a items /\ run_lies (label a) (size a) x).
  Proof.
    unfold listed, traces. setoid_rewrite spells_cached.
    set (numbers := map Pos.of_succ_nat _). split.
    - intros (number & X & Hwalk)%walk_of_path.
      exists (fun k => nth (pred (Pos.to_nat (number k))) items blank), X. intros k.
      destruct (Hwalk k) as ((Hrun & Hlies) & [_ Harc]%filter_In & HX).
      repeat split; try apply Hlies; try easy.
      apply in_map_iff in Hrun as (n & <- & Hn%in_seq). rewrite SuccNat2Pos.pred_id. apply nth_In.
      lia.
    - intros (item & X & Hwalk). apply path_of_walk.
      destruct (choice (fun k r => In r numbers /\ nth (pred (Pos.to_nat r)) items blank = item k))
        as [number Hnumber].
      + intros k. destruct (In_nth items (item k) blank) as (n & Hn & Hnth); [apply Hwalk|].
        exists (Pos.of_succ_nat n). rewrite SuccNat2Pos.pred_id. split; [|exact Hnth].
        apply in_map, in_seq. lia.
      + exists number, X. intros k. cbn. rewrite filter_In. specialize (Hwalk k).
        destruct (Hnumber k) as [Hrun ->], (Hnumber (k + 1)) as [Hrun' ->]. tauto.
  Qed.
End Strips.
