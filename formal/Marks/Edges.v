(** A strip that is written with edges has one arc for each run of an edge. The states inside an
    edge belong to that edge alone, so a path of the strip is the same as a walk by whole edges. *)
From Wangcert Require Import Core.Tiles Strips.Lengths Strips.Strip.
From Wangcert Require Import Strips.Rows Marks.Runs Marks.Walks.

Section Arcs.
  Context {L : Type} (blank : L).

  Definition arc : Type := (Z * Z) * (L * extent) * (Z * Z).
  Definition run_number (E : edge L) (j : nat) : L * extent := nth j (carries E) (blank, cells 0).

  (** The state before run j of the edge E, whose number is e, and the arc of that run. *)
  Definition state_before (e : nat) (E : edge L) (j : nat) : Z * Z :=
    if (j =? 0)%nat then (source E, 0)
    else if (j =? length (carries E))%nat then (target E, 0) else (Z.of_nat e, Z.of_nat j).
  Definition arc_of (e : nat) (E : edge L) (j : nat) : arc :=
    (state_before e E j, run_number E j, state_before e E (S j)).

  Lemma cut_edge_numbered e to (carried : list (L * extent)) : forall i from,
    let state j := if (j =? 0)%nat then from
                   else if (j =? length carried)%nat then to else (e, i + Z.of_nat j - 1) in
    cut_edge e i from to carried
    = map (fun j => (state j, nth j carried (blank, cells 0), state (S j)))
      (seq 0 (length carried)).
  Proof.
    induction carried as [|first [|second later] IH]; intros i from; [easy | easy |].
    change (cut_edge e i from to (first :: second :: later))
      with ((from, first, (e, i)) :: cut_edge e (i + 1) (e, i) to (second :: later)).
    rewrite IH. cbv zeta. change (length (first :: ?l)) with (S (length l)).
    rewrite <- cons_seq, <- seq_shift, map_cons, map_map. f_equal; [cbn; repeat f_equal; lia|].
    apply map_ext. intros j.
    generalize (length (second :: later)) (ltac:(easy) : length (second :: later) <> O).
    intros n Hn. change (S ?a =? S ?b)%nat with (a =? b)%nat. change (S ?a =? 0)%nat with false.
    cbv iota.
    destruct (Nat.eqb_spec j 0), (Nat.eqb_spec j n), (S j =? n)%nat;
      repeat (reflexivity || lia || f_equal).
  Qed.

  Lemma cut_edges_numbered a edges : forall first,
    In a (cut_edges (Z.of_nat first) edges) <->
    exists e E j, nth_error edges e = Some E /\ (j < length (carries E))%nat
    /\ a = arc_of (first + e) E j.
  Proof.
    induction edges as [|E later IH]; intros first; cbn [cut_edges].
    - split; [easy | now intros ([|e] & E & j & Hnone & _)].
    - replace (cut_edge _ _ _ _ _) with (map (arc_of first E) (seq 0 (length (carries E)))).
      2:{ rewrite cut_edge_numbered. apply map_ext. intros j. now rewrite !Z.add_simpl_l. }
      replace (Z.of_nat first + 1) with (Z.of_nat (S first)) by lia.
      rewrite in_app_iff, IH, in_map_iff. split.
      + intros [(j & <- & Hj%in_seq) | (e & E' & j & He & Hj & ->)].
        * exists O, E, j. now rewrite Nat.add_0_r.
        * exists (S e), E', j. now rewrite Nat.add_succ_r.
      + intros ([|e] & E' & j & He & Hj & ->).
        * injection He as <-. left. exists j. rewrite Nat.add_0_r, in_seq. auto with zarith.
        * right. exists e, E', j. now rewrite Nat.add_succ_r.
  Qed.

  (** Two states are the same if both are the same vertex, or they lie at one place in one edge. *)
  Lemma same_state e E j e' E' j' :
    (j < length (carries E))%nat -> state_before e E (S j) = state_before e' E' j' ->
    (j' < length (carries E'))%nat ->
    S j = length (carries E) /\ j' = O /\ target E = source E' \/ e = e' /\ j' = S j.
  Proof.
    unfold state_before. change (S j =? 0)%nat with false. intros Hj Hsame Hj'.
    destruct (Nat.eqb_spec (S j) (length (carries E))), (Nat.eqb_spec j' 0),
      (Nat.eqb_spec j' (length (carries E'))); apply pair_equal_spec in Hsame; lia.
  Qed.

  Lemma state_at_end e E j : S j = length (carries E) -> state_before e E (S j) = (target E, 0).
  Proof. intros Hj. unfold state_before. now rewrite <- Hj, Nat.eqb_refl. Qed.
End Arcs.

Section Offsets.
  Context {L : Type} (uv : scale) (blank : L * extent).

  (** The number of cells before run j. *)
  Definition offset (runs : list (L * extent)) (j : nat) : Z := total (sized uv (firstn j runs)).

  Lemma offset_next runs : forall j,
    (j < length runs)%nat -> offset runs (S j) = offset runs j + value uv (snd (nth j runs blank)).
  Proof.
    unfold offset. induction runs as [|[l d] later IH]; intros [|j] Hj; cbn [length] in Hj; try lia.
    - cbn. lia.
    - rewrite !firstn_cons. cbn [sized map total nth]. unfold sized in IH. rewrite IH; lia.
  Qed.

  Lemma offset_end runs j : j = length runs -> offset runs j = total (sized uv runs).
  Proof. intros ->. unfold offset. now rewrite firstn_all. Qed.

  Lemma along_numbered fits runs : forall x,
    along fits x (sized uv runs) <->
    forall j i, (j < length runs)%nat ->
      x + offset runs j <= i < x + offset runs j + value uv (snd (nth j runs blank)) ->
      fits i (fst (nth j runs blank)).
  Proof.
    induction runs as [|[l d] later IH]; intros x; [cbn; split; [lia | easy]|].
    assert (Hshift : forall j, offset ((l, d) :: later) (S j) = value uv d + offset later j)
      by easy.
    cbn [sized map along length]. fold (sized uv later). rewrite IH. split.
    - intros [Hfirst Hlater] [|j] i Hj Hi; [apply Hfirst; cbn in Hi; lia|].
      rewrite Hshift in Hi. apply Hlater; cbn [nth] in Hi; lia.
    - intros Hall. split; [intros i Hi; apply (Hall O); cbn; lia|].
      intros j i Hj Hi. apply (Hall (S j)); rewrite ?Hshift; cbn [nth]; lia.
  Qed.
End Offsets.

Section Edges.
  (** The edges are the views of some items. *)
  Context {A L : Type} (uv : scale) (fits : Z -> L -> Prop) (blank : L).
  Context (view : A -> edge L) (items : list A).

  Let runs (a : A) := carries (view a).
  Hypothesis runs_positive : forall a, In a items ->
    runs a <> [] /\ Forall (fun run => 0 < snd run) (sized uv (runs a)).

  Let joins (a b : A) : Prop := target (view a) = source (view b).
  Let edge_width (a : A) : Z := total (sized uv (runs a)).
  Let edge_lies (a : A) (x : Z) : Prop := In a items /\ along fits x (sized uv (runs a)).

  Let meets (s t : @arc L) : Prop := snd s = fst (fst t).
  Let arc_width (s : @arc L) : Z := value uv (snd (snd (fst s))).
  Let arc_lies (s : @arc L) (x : Z) : Prop :=
    In s (cut_edges 0 (map view items))
    /\ run_lies uv fits (fst (snd (fst s))) (snd (snd (fst s))) x.

  (** The item a has the number e, and a run with the number j. *)
  Let numbered (e : nat) (a : A) (j : nat) : Prop :=
    nth_error items e = Some a /\ (j < length (runs a))%nat.
  Let the_arc (e : nat) (a : A) (j : nat) : arc := arc_of blank e (view a) j.

  Lemma arcs_numbered s :
    In s (cut_edges 0 (map view items)) <-> exists e a j, numbered e a j /\ s = the_arc e a j.
  Proof.
    rewrite (cut_edges_numbered blank s _ 0). setoid_rewrite nth_error_map. unfold numbered. split.
    - intros (e & E & j & He & Hj & ->). destruct (nth_error items e) as [a|] eqn:Ha; [|easy].
      injection He as <-. now exists e, a, j.
    - intros (e & a & j & [He Hj] & ->). exists e, (view a), j. now rewrite He.
  Qed.

  Lemma last_run a : In a items -> exists e j, numbered e a j /\ S j = length (runs a).
  Proof.
    intros Ha. destruct (In_nth_error _ _ Ha) as [e He], (runs_positive a Ha) as [Hsome _].
    exists e, (pred (length (runs a))). unfold numbered. destruct (runs a); cbn; [easy | auto].
  Qed.

  Lemma arc_offset e a j :
    numbered e a j -> offset uv (runs a) (S j) = offset uv (runs a) j + arc_width (the_arc e a j).
  Proof. intros [_ Hj]. now apply offset_next. Qed.

  (** * From edges to arcs *)

  Lemma endless_arcs laid :
    endless joins edge_width edge_lies laid ->
    endless meets arc_width arc_lies (fun s x => exists e a j x0,
      numbered e a j /\ laid a x0 /\ s = the_arc e a j /\ x = x0 + offset uv (runs a) j).
  Proof.
    intros [(a0 & x0 & Hsome) Hlies Hnext Hprevious].
    pose proof (fun a x Ha => last_run a (proj1 (Hlies a x Ha))) as Hlast. split.
    - destruct (Hlast _ _ Hsome) as (e & j & Hj & _). eauto 10.
    - intros s ? (e & a & j & x & Hj & [Ha Halong]%Hlies & -> & ->).
      split; [apply arcs_numbered; eauto|]. destruct Hj as [_ Hj]. split.
      + destruct (runs_positive a Ha) as [_ Hpositive]. unfold sized in Hpositive.
        rewrite Forall_map, Forall_nth in Hpositive. specialize (Hpositive j (blank, cells 0) Hj).
        cbn. unfold run_number. fold (runs a). now destruct (nth j (runs a) _).
      + intros i. now apply along_numbered.
    - intros s ? (e & a & j & x & Hj & Ha & -> & ->).
      rewrite <- Z.add_assoc, <- (arc_offset e a j Hj).
      destruct (Nat.eq_dec (S j) (length (runs a))) as [Hend | Hinside].
      + destruct (Hnext a x Ha) as (b & Hjoins & Hb), (Hlast _ _ Hb) as (e' & j' & [He' Hj'] & _).
        exists (the_arc e' b 0). split; [unfold meets; cbn [the_arc arc_of fst snd]|].
        * now rewrite state_at_end, Hjoins.
        * exists e', b, O, (x + edge_width a). rewrite (offset_end _ _ _ Hend).
          repeat split; cbn; auto with zarith.
      + exists (the_arc e a (S j)). split; [easy|]. exists e, a, (S j), x.
        destruct Hj. repeat split; auto with zarith.
    - intros s ? (e & b & [|j] & x & Hj & Hb & -> & ->).
      + destruct (Hprevious b x Hb) as (a & Hjoins & Ha), (Hlast _ _ Ha) as (e' & j & Hj' & Hend).
        exists (the_arc e' a j). split; [unfold meets; cbn [the_arc arc_of fst snd]|].
        * now rewrite state_at_end, Hjoins.
        * exists e', a, j, (x - edge_width a). pose proof (arc_offset e' a j Hj') as Hoffset.
          rewrite (offset_end _ _ _ Hend) in Hoffset. change (offset uv (runs b) 0) with 0.
          unfold edge_width in *. auto with zarith.
      + assert (Hj' : numbered e b j) by (destruct Hj; split; [easy | lia]).
        exists (the_arc e b j). split; [easy|]. exists e, b, j, x.
        rewrite (arc_offset e b j Hj'). auto with zarith.
  Qed.

  (** * From arcs to edges *)

  Section Gather.
    Context (laid : arc -> Z -> Prop) (Hlaid : endless meets arc_width arc_lies laid).

    Lemma laid_numbered s x : laid s x -> exists e a j, numbered e a j /\ s = the_arc e a j.
    Proof. intros Hs. now apply arcs_numbered, (endless_lies _ _ _ _ Hlaid s x). Qed.

    (** Run j of the item a is laid where it belongs if that item begins at the cell x. *)
    Let in_place (e : nat) (a : A) (x : Z) (j : nat) : Prop :=
      laid (the_arc e a j) (x + offset uv (runs a) j).

    Lemma next_in_place e a x j : numbered e a (S j) -> in_place e a x j <-> in_place e a x (S j).
    Proof.
      intros [He Hj]. assert (Hj' : numbered e a j) by (split; [easy | lia]).
      unfold in_place. rewrite (arc_offset e a j Hj'), Z.add_assoc. split; intros Hs.
      - destruct (endless_next _ _ _ _ Hlaid _ _ Hs) as (t & Hmeets & Ht).
        destruct (laid_numbered _ _ Ht) as (e' & a' & j' & [He' Hlength] & ->).
        apply same_state in Hmeets as [[Hend _] | [<- ->]]; unfold runs in *; try lia. congruence.
      - destruct (endless_previous _ _ _ _ Hlaid _ _ Hs) as (t & Hmeets & Ht).
        destruct (laid_numbered _ _ Ht) as (e' & a' & j' & [He' Hlength] & ->).
        apply same_state in Hmeets as [(_ & Hzero & _) | [-> [= <-]]]; try easy.
        replace a' with a in Ht by congruence. now rewrite Z.add_simpl_r in Ht.
    Qed.

    Lemma first_in_place e a x j : numbered e a j -> in_place e a x j <-> in_place e a x 0.
    Proof.
      induction j as [|j IH]; [easy|]. intros Hj. rewrite <- next_in_place by easy.
      apply IH. destruct Hj. split; [easy | lia].
    Qed.

    Let edge_laid (a : A) (x : Z) : Prop :=
      exists e, nth_error items e = Some a /\ forall j, numbered e a j -> in_place e a x j.

    Lemma edge_around e a j x x0 :
      numbered e a j -> laid (the_arc e a j) x -> x = x0 + offset uv (runs a) j -> edge_laid a x0.
    Proof.
      intros Hj Hs ->. exists e. split; [apply Hj|]. intros j' Hj'.
      now apply first_in_place, (first_in_place e a x0 j).
    Qed.

    Lemma endless_edges : endless joins edge_width edge_lies edge_laid.
    Proof.
      assert (Hlast : forall e a, nth_error items e = Some a ->
        numbered e a 0 /\ exists j, numbered e a j /\ S j = length (runs a)).
      { intros e a He. destruct (last_run a (nth_error_In _ _ He)) as (_ & j & _ & Hj).
        unfold numbered. split; [|exists j]; auto with zarith. }
      split.
      - destruct (endless_some _ _ _ _ Hlaid) as (s & x & Hs).
        destruct (laid_numbered _ _ Hs) as (e & a & j & Hj & ->).
        exists a, (x - offset uv (runs a) j). apply (edge_around e a j x); auto with zarith.
      - intros a x (e & He & Hall). split; [exact (nth_error_In _ _ He)|].
        apply (along_numbered uv (blank, cells 0)). intros j i Hj.
        apply (endless_lies _ _ _ _ Hlaid _ _ (Hall j (conj He Hj))).
      - intros a x (e & He & Hall). destruct (Hlast e a He) as (_ & j & Hj & Hend).
        destruct (endless_next _ _ _ _ Hlaid _ _ (Hall j Hj)) as (t & Hmeets & Ht).
        destruct (laid_numbered _ _ Ht) as (e' & b & j' & Hj' & ->).
        apply same_state in Hmeets as [(_ & -> & Hjoins) | [<- ->]]; [| | apply Hj | apply Hj'].
        + exists b. split; [exact Hjoins|]. apply (edge_around _ _ _ _ _ Hj' Ht).
          rewrite <- Z.add_assoc, <- (arc_offset e a j Hj), (offset_end _ _ _ Hend).
          symmetry. apply Z.add_0_r.
        + destruct Hj' as [He' Hj']. replace b with a in Hj' by congruence. lia.
      - intros b x (e & He & Hall). destruct (Hlast e b He) as [Hfirst _].
        destruct (endless_previous _ _ _ _ Hlaid _ _ (Hall O Hfirst)) as (s & Hmeets & Hs).
        destruct (laid_numbered _ _ Hs) as (e' & a & j & Hj & ->).
        apply same_state in Hmeets as [(Hend & _ & Hjoins) | [_ [=]]]; [| apply Hj | apply Hfirst].
        exists a. split; [exact Hjoins|]. apply (edge_around _ _ _ _ _ Hj Hs).
        pose proof (arc_offset e' a j Hj) as Hoffset. rewrite (offset_end _ _ _ Hend) in Hoffset.
        change (offset uv (runs b) 0) with 0. unfold edge_width, runs in *. lia.
    Qed.
  End Gather.

  Lemma traces_arcs :
    traces uv fits (of_edges blank (map view items)) <-> has_walk meets arc_width arc_lies.
  Proof.
    unfold of_edges. rewrite traces_listed.
    split; intros (s & X & Hwalk); exists s, X; intros k; specialize (Hwalk k);
      unfold meets, arc_lies, arc_width in *;
      destruct (s k) as [[from [l d]] [v i]], (s (k + 1)) as [[[v' i'] run'] to'];
        cbn [fst snd] in *;
      now rewrite andb_true_iff, !Z.eqb_eq, pair_equal_spec in *.
  Qed.

  Theorem traces_edges :
    traces uv fits (of_edges blank (map view items)) <-> has_walk joins edge_width edge_lies.
  Proof.
    rewrite traces_arcs. split; intros [laid Hlaid]%endless_of_walk; eapply walk_of_endless.
    - exact (endless_edges laid Hlaid).
    - exact (endless_arcs laid Hlaid).
  Qed.
End Edges.
