(** Products of strips: what a stack of three layers, or of two, can spell. A product is a strip,
    labelled by any function of the layers' labels, so it can be a layer of another product. *)
From Coq Require Import ZArith List Bool Lia.
From Wangcert.Strips Require Import Lengths Sequences Strip Search Ranks Positions Flank Sweep.
Import ListNotations.
Open Scope Z_scope.

(** * Sides *)

(** The product reads a layer's labels, or has it as a context only. A context may stay unknown.
    With a patience, it is forgotten once it has begun more new runs than that since the line that
    it shares last changed color. That only adds paths, and can make a sweep end. *)
Inductive role (S V : Type) := Read (view : S -> V) | Context (view : V) (patience : option nat).
Arguments Read {S V}. Arguments Context {S V}.

(** A layer with labels in S beside a middle layer with labels in M. On the line that they share,
    [face] gives the color of this layer, and [border] that of the middle one. *)
Record side (M S V : Type) := Side {
  layer : strip S; face : S -> Z; border : M -> Z; use : role S V }.
Arguments Side {M S V}. Arguments layer {M S V}. Arguments face {M S V}.
Arguments border {M S V}. Arguments use {M S V}.

Definition read {M S} (g : strip S) face (border : M -> Z) : side M S S :=
  Side g face border (Read (fun s => s)).
Definition context {M S} (g : strip S) face (border : M -> Z) patience : side M S unit :=
  Side g face border (Context tt patience).

Definition seen {M S V} (sd : side M S V) (s : S) : V :=
  match use sd with Read view => view s | Context view _ => view end.

(** The side's layer spells ws, which agrees with the middle's word wm on the shared line. *)
Definition beside {M S V} (uv : scale) (sd : side M S V) (wm : Z -> M) (ws : Z -> S) : Prop :=
  spells uv (layer sd) ws /\ forall i, face sd (ws i) = border sd (wm i).

(** The third layer of a product of two: it fits beside anything. *)
Definition no_side {M} : side M unit unit :=
  context (Strip [xH] (fun _ => tt) (fun _ => cells 1) (fun _ => [xH]))
    (fun _ => 0) (fun _ => 0) None.

Lemma beside_no_side {M} uv (wm : Z -> M) : beside uv no_side wm (fun _ => tt).
Proof.
  split; [| easy]. exists (fun i => Place xH (i + 1)). split; [| easy].
  intros i. unfold covers, moves, start. cbn. lia.
Qed.

Section OneSide.
  Context {M S V : Type} (middle : strip M) (sd : side M S V).

  (** The colors of the shared line that the side cannot keep for ever. *)
  Definition brief_colors : list Z :=
    filter (fun c => no_cycle (layer sd) (fun _ r => face sd (label (layer sd) r) =? c))
      (nodup Z.eq_dec (map (fun r => border sd (label middle r)) (runs middle))).

  Definition flank_of (brief : list Z) : flank :=
    Flank (relabel (face sd) (layer sd)) (fun r => border sd (label middle r))
      (fun c age => match use sd with
        | Context _ (Some patience) =>
            if (age <? patience)%nat || existsb (Z.eqb c) brief
            then Some (Datatypes.S age) else None
        | _ => Some O
        end).

  Lemma beside_along brief uv pm wm ws :
    (forall i, label middle (run (pm i)) = wm i) -> beside uv sd wm ws ->
    exists p, along uv pm (flank_of brief) p /\ forall i, label (layer sd) (run (p i)) = ws i.
  Proof.
    intros Hwm [(p & Hp & Hws) Hagree]. exists p. split; [split; [exact Hp |] | exact Hws].
    intros i. cbn. now rewrite Hws, Hwm.
  Qed.

  (** [which] picks this side's spot in the states of the sweep g. *)
  Context (which : state -> spot).

  (** A state is doomed if the side is unknown beside a brief color. If only doomed states of the
      same color lead to doomed states, no stack visits one: that color would last for ever. *)
  Definition without_doomed (brief : list Z) (g : strip state) : strip state :=
    let color n := border sd (label middle (fst (mid (label g n)))) in
    let doomed n :=
      match which (label g n) with Unknown => existsb (Z.eqb (color n)) brief | _ => false end in
    match brief with [] => g | _ =>
      if all_arcs g (fun m n => if doomed n then doomed m && (color m =? color n) else true)
      then restrict (fun n => negb (doomed n)) g else g
    end.

  Lemma label_without_doomed brief g : label (without_doomed brief g) = label g.
  Proof. unfold without_doomed. destruct brief; [easy |]. now destruct (all_arcs _ _). Qed.

  Lemma path_without_doomed uv g p ps :
    path uv g p -> path uv (layer sd) ps ->
    (forall i, face sd (label (layer sd) (run (ps i)))
               = border sd (label middle (fst (mid (label g (run (p i))))))) ->
    path uv (without_doomed brief_colors g) p.
  Proof.
    intros Hp Hps Hcolor. unfold without_doomed.
    set (color n := border sd (label middle (fst (mid (label g n))))).
    set (doomed n :=
      match which (label g n) with
      | Unknown => existsb (Z.eqb (color n)) brief_colors
      | _ => false
      end).
    destruct (all_arcs g _) eqn:Harcs; [| now destruct brief_colors].
    enough (Hsafe : path uv (restrict (fun n => negb (doomed n)) g) p) by now destruct brief_colors.
    apply (path_restrict _ _ _ _ Hp). intros i. apply negb_true_iff, not_true_is_false. intros Hi.
    assert (Hforever : forall j, j <= i ->
      doomed (run (p j)) = true /\ color (run (p j)) = color (run (p i))).
    { apply downward_induction; [easy |]. intros j _ [Hj <-].
      destruct (path_step uv g Hp j) as [-> | [_ Harc]]; [easy |].
      apply (all_arcs_sound g _ _ _ Harcs (path_run uv g Hp _)) in Harc.
      unfold doomed, color in Hj. now rewrite Hj, andb_true_iff, Z.eqb_eq in Harc. }
    unfold doomed in Hi. destruct (which _); [| easy].
    apply existsb_exists in Hi as (c & [_ Hbrief]%filter_In & Hc%Z.eqb_eq).
    destruct (no_cycle_sound _ _ uv ps i Hbrief Hps) as (j & Hj & Hother%Z.eqb_neq).
    apply Hother. rewrite Hcolor, <- Hc. now apply Hforever.
  Qed.

  (** What the product sees of the side in a state, and whether the state knows enough for that. *)
  Definition glimpse (s : state) : V :=
    seen sd (label (layer sd) (match which s with Known a _ => fst a | Unknown => xH end)).
  Definition readable (s : state) : bool :=
    match use sd, which s with Read _, Unknown => false | _, _ => true end.

  Lemma glimpse_sound s r :
    readable s = true -> names_run (which s) r -> glimpse s = seen sd (label (layer sd) r).
  Proof.
    unfold readable, glimpse, seen. destruct (use sd), (which s); cbn; try easy. now intros _ ->.
  Qed.
End OneSide.

(** * Products *)

Section Product.
  Context {B M T VB VT L : Type} (combine : VB -> M -> VT -> L).
  Context (lower : side M B VB) (middle : strip M) (upper : side M T VT).

  (** Sweep, trim and label. None if the sweep fails, or if a layer that is read stays unknown. *)
  Definition product_from (starts : flank -> flank -> list state) : option (strip L) :=
    let lower_brief := brief_colors middle lower in
    let upper_brief := brief_colors middle upper in
    let lower_flank := flank_of middle lower lower_brief in
    let upper_flank := flank_of middle upper upper_brief in
    match sweep lower_flank middle upper_flank (starts lower_flank upper_flank) with
    | None => None
    | Some swept =>
        let g := trim (without_doomed middle lower low lower_brief
                        (without_doomed middle upper high upper_brief swept)) in
        let combined s :=
          combine (glimpse lower low s) (label middle (fst (mid s))) (glimpse upper high s) in
        if forallb (fun n => readable lower low (label g n) && readable upper high (label g n))
          (runs g)
        then Some (cached (relabel combined g)) else None
    end.

  Lemma product_from_sound starts g uv wb wm wt :
    product_from starts = Some g -> admissible uv ->
    spells uv middle wm -> beside uv lower wm wb -> beside uv upper wm wt ->
    (forall pl pm pu fl bu (fu := flank_of middle upper bu),
       along uv pm fl pl -> path uv middle pm -> along uv pm fu pu ->
       forall n, exists i s, i <= n /\ In s (starts fl fu) /\ holds uv pl pm pu i s) ->
    spells uv g (fun i => combine (seen lower (wb i)) (wm i) (seen upper (wt i))).
  Proof.
    unfold product_from. cbv zeta. intros Hg Huv (pm & Hpm & Hwm) Hlower Hupper Hstarts.
    destruct (beside_along middle lower (brief_colors middle lower) _ _ _ _ Hwm Hlower)
      as (pl & Hpl & Hwb).
    destruct (beside_along middle upper (brief_colors middle upper) _ _ _ _ Hwm Hupper)
      as (pu & Hpu & Hwt).
    destruct (sweep _ _ _ _) as [swept |] eqn:Hswept; [| easy].
    destruct (sweep_sound _ _ _ uv Huv pl pm pu Hpl Hpm Hpu _ _ Hswept) as (p & Hp & Hshows);
      [now apply Hstarts |].
    set (trimmed := trim _) in Hg.
    assert (Htrimmed : spells uv trimmed (fun i => label swept (run (p i)))).
    { apply spells_trim. exists p. rewrite !label_without_doomed. split; [| easy].
      apply (path_without_doomed _ lower _ uv _ p pl); [| apply Hpl |].
      - apply (path_without_doomed _ upper _ uv _ p pu Hp); [apply Hpu |].
        intros i. destruct (Hshows i) as (_ & <- & _). apply Hpu.
      - intros i. rewrite label_without_doomed. destruct (Hshows i) as (_ & <- & _). apply Hpl. }
    clearbody trimmed. destruct (forallb _ _) eqn:Hreadable; [| easy]. injection Hg as <-.
    destruct Htrimmed as (q & Hq & Hlabel). apply spells_cached. exists q. split; [exact Hq |].
    intros i. cbn [relabel label]. rewrite forallb_forall in Hreadable.
    specialize (Hreadable _ (path_run uv _ Hq i)). rewrite Hlabel in *.
    apply andb_true_iff in Hreadable as [Hlow Hhigh]. destruct (Hshows i) as (Hl & <- & Hu).
    now rewrite (glimpse_sound _ _ _ _ Hlow Hl), (glimpse_sound _ _ _ _ Hhigh Hu), Hwb, Hwm, Hwt.
  Qed.

  (** The sweep starts in the middle layer, with the others unknown. *)
  Definition product : option (strip L) := product_from (fun _ _ => middle_starts middle).

  Theorem product_sound g uv wb wm wt :
    product = Some g -> admissible uv ->
    spells uv middle wm -> beside uv lower wm wb -> beside uv upper wm wt ->
    spells uv g (fun i => combine (seen lower (wb i)) (wm i) (seen upper (wt i))).
  Proof.
    intros Hg Huv Hm Hb Ht. apply (product_from_sound _ _ _ _ _ _ Hg Huv Hm Hb Ht).
    intros pl pm pu fl bu fu _ Hpm _. now apply middle_starts_hold.
  Qed.
End Product.

(** The product of two layers whose runs are single cells, as rows of tiles are. Both are known
    from the start, so the line between them need never change. Most pairs of runs lead nowhere, so
    the sweep starts only at a few runs of the lower layer, which every cycle passes. *)
Definition plain_product {M T L} (combine : M -> T -> L) (lower : strip M) (upper : strip T)
    (top : M -> Z) (bottom : T -> Z) : option (strip L) :=
  let chosen := cycle_breakers (runs lower) (after lower) in
  if single_cells lower && single_cells upper && no_cycle lower (fun _ r => negb (chosen r)) then
    product_from (fun _ => combine) no_side lower (read upper bottom top)
      (fun _ upper_flank => paired_starts lower upper_flank chosen)
  else None.

Theorem plain_product_sound {M T L} (combine : M -> T -> L) lower upper top bottom g uv wm wt :
  plain_product combine lower upper top bottom = Some g -> admissible uv ->
  spells uv lower wm -> spells uv upper wt -> (forall i, bottom (wt i) = top (wm i)) ->
  spells uv g (fun i => combine (wm i) (wt i)).
Proof.
  unfold plain_product. generalize (cycle_breakers (runs lower) (after lower)). intros chosen.
  destruct (_ && _) eqn:Hchecks; [| easy]. rewrite !andb_true_iff in Hchecks.
  destruct Hchecks as [[Hlower Hupper] Hcycles]. intros Hg Huv Hm Ht Hagree.
  apply (product_from_sound _ _ _ _ _ _ uv _ wm wt Hg Huv Hm
    (beside_no_side uv wm) (conj Ht Hagree)).
  intros pl pm pu fl bu fu _ Hpm Hpu n.
  destruct (no_cycle_sound lower _ uv pm n Hcycles Hpm) as (i & Hi & Hchosen%negb_false_iff).
  destruct (paired_starts_hold lower fu uv pl pm pu Hpm Hpu chosen i Hlower Hupper Hchosen)
    as [s Hs].
  now exists i, s.
Qed.
