(** The sweep of three layers from left to right. A closed set of its states is itself a strip,
    and every stack of the layers has a path in it. *)
From Coq Require Import ZArith List Bool Lia Uint63.
From Wangcert.Strips Require Import Lengths Sequences Strip Limit Search Closure Positions Flank.
Import ListNotations.
Open Scope Z_scope.

Record state := State { low : spot; mid : position; high : spot }.

Definition state_eqb (s t : state) : bool :=
  if position_eqb (mid s) (mid t) then spot_eqb (low s) (low t) && spot_eqb (high s) (high t)
  else false.
Definition state_hash (s : state) : int :=
  mix_spot (mix_spot (mix_position 0 (mid s)) (low s)) (high s).

Lemma state_eqb_sound s t : state_eqb s t = true -> s = t.
Proof.
  destruct s as [l m h], t as [l' m' h']. unfold state_eqb. cbn.
  destruct (position_eqb m m') eqn:Hmid; [| easy]. apply position_eqb_sound in Hmid as ->.
  now intros [->%spot_eqb_sound ->%spot_eqb_sound]%andb_true_iff.
Qed.

(** A state lasts until the first of its known runs ends. [successors] checks this guess. *)
Definition duration (s : state) : extent :=
  let shorter (t : spot) (d : extent) :=
    match t with Known (_, l) _ => if is_positive (less d l) then l else d | Unknown => d end in
  shorter (high s) (shorter (low s) (snd (mid s))).

Definition strip_of (G : graph state) : strip state :=
  Strip (nodes G) (state_at G) (fun n => duration (state_at G n)) (arcs G).

Section Sweep.
  Context {M : Type} (lower : flank) (middle : strip M) (upper : flank).

  (** None if it depends on the scale which run ends first. *)
  Definition successors : state -> option (list state) :=
    let lower_moves := spot_moves lower in
    let upper_moves := spot_moves upper in
    fun s =>
      let d := duration s in
      let r := fst (mid s) in
      if is_positive d && lasts d (mid s) && spot_lasts d (low s) && spot_lasts d (high s) then
        Some (flat_map (fun b =>
          let lows := lower_moves (line_color lower r) (line_color lower (fst b)) d (low s) in
          let highs := upper_moves (line_color upper r) (line_color upper (fst b)) d (high s) in
          flat_map (fun l => map (State l b) highs) lows) (advance middle d (mid s)))
      else None.

  Definition sweep (starts : list state) : option (strip state) :=
    option_map strip_of
      (closure state_hash state_eqb (State Unknown (xH, cells 0) Unknown) successors starts).

  (** A stack: a path in each layer, with the same colors on the two lines between them. *)
  Context (uv : scale) (Huv : admissible uv) (pl pm pu : Z -> place).

  Definition along (f : flank) (p : Z -> place) : Prop :=
    path uv (outline f) p /\ forall i, label (outline f) (run (p i)) = line_color f (run (pm i)).

  Context (Hlower : along lower pl) (Hmiddle : path uv middle pm) (Hupper : along upper pu).

  (** A state holds at the cell where it begins, and shows the right runs for as long as
      it lasts. *)
  Definition holds (i : Z) (s : state) : Prop :=
    tracks uv pl i (low s) /\ pm i = laid uv i (mid s) /\ tracks uv pu i (high s).
  Definition shows (i : Z) (s : state) : Prop :=
    names_run (low s) (run (pl i)) /\ run (pm i) = fst (mid s) /\ names_run (high s) (run (pu i)).

  Lemma successors_sound i s states (j := i + value uv (duration s)) :
    holds i s -> successors s = Some states ->
    i < j /\ (forall k, i <= k < j -> shows k s) /\ exists t, In t states /\ holds j t.
  Proof.
    intros (Hl & Hm & Hu). destruct Hlower as [Hpl Hlcolor], Hupper as [Hpu Hucolor].
    unfold successors. cbv zeta. set (d := duration s) in *.
    destruct (_ && _) eqn:Hdecided; [| easy]. intros Hstates. rewrite !andb_true_iff in Hdecided.
    destruct Hdecided as [[[Hd%(is_positive_sound uv _ Huv) Hmlasts] Hllasts] Hulasts].
    pose proof (fun k => lasts_sound middle uv Huv Hmiddle d _ i k Hmlasts Hm) as Hmid.
    split; [lia |]. split.
    - intros k Hk. split; [| split].
      + now apply (spot_lasts_sound lower uv Huv Hpl d _ i).
      + now apply Hmid.
      + now apply (spot_lasts_sound upper uv Huv Hpu d _ i).
    - destruct (advance_sound middle uv Huv Hmiddle d _ i Hmlasts Hd Hm) as (b & Hb & Hmj).
      destruct (spot_moves_sound lower uv Huv Hpl d _ i Hllasts Hd Hl) as (l & Hlin & Hlj).
      destruct (spot_moves_sound upper uv Huv Hpu d _ i Hulasts Hd Hu) as (h & Hhin & Hhj).
      rewrite !Hlcolor, Hmj, Hmid in Hlin by lia. rewrite !Hucolor, Hmj, Hmid in Hhin by lia.
      exists (State l b h). split; [| easy]. injection Hstates as <-.
      apply in_flat_map. exists b. split; [exact Hb |].
      apply in_flat_map. exists l. split; [exact Hlin | now apply in_map].
  Qed.

  Section Closed.
    Context (starts : list state) (G : graph state) (Hclosed : closed successors starts G).

    (** From cell i to cell j, a trail in G shows the stack, and ends in a state that holds. *)
    Definition followed (i j : Z) : Prop :=
      exists n, In n (nodes G) /\ holds j (state_at G n)
        /\ trail uv (strip_of G) (fun k n => shows k (state_at G n)) i j
             (laid uv j (entering (strip_of G) n)).

    Lemma followed_start i s : In s starts -> holds i s -> followed i i.
    Proof.
      intros Hs Hholds. destruct Hclosed as [[numbers Hstarts] _].
      destruct (Hstarts s Hs) as (n & _ & Hn & <-). exists n. auto using trail_start.
    Qed.

    Lemma followed_further i j : followed i j -> exists k, j < k /\ followed i k.
    Proof.
      intros (n & Hn & Hholds & Htrail).
      destruct (proj2 Hclosed n Hn) as (states & Hstates & Harcs).
      destruct (successors_sound j _ _ Hholds Hstates) as (Hlater & Hshows & t & Ht & Hnext).
      destruct (Harcs t Ht) as (m & Harc & Hm & <-).
      eexists. split; [exact Hlater |]. exists m. split; [exact Hm |]. split; [exact Hnext |].
      apply (trail_on _ _ _ _ _ _ _ _ Htrail).
      - split; [exact Hn |]. rewrite start_entering. cbn. lia.
      - cbn. lia.
      - exact Hshows.
      - right. rewrite start_entering. cbn. repeat split; [lia | lia | exact Harc].
    Qed.
  End Closed.

  (** If starts hold arbitrarily far to the left, the sweep follows the stack from each of them
      on, and so, by compactness, along the whole line. *)
  Theorem sweep_sound starts g :
    sweep starts = Some g ->
    (forall n, exists i s, i <= n /\ In s starts /\ holds i s) ->
    exists p, path uv g p /\ forall i, shows i (label g (run (p i))).
  Proof.
    unfold sweep. destruct (closure _ _ _ _ _) as [G |] eqn:HG; [| easy]. intros [= <-] Hstarts.
    apply (closure_sound _ _ _ _ _ state_eqb_sound) in HG.
    apply (path_of_trails uv (strip_of G) (fun k n => shows k (state_at G n))). intros n.
    destruct (Hstarts (- n)) as (i & s & Hi & Hs & Hholds).
    destruct (unbounded (followed G i) i (followed_start _ _ HG i s Hs Hholds)
      (followed_further _ _ HG i) n) as (j & Hj & m & _ & _ & Htrail).
    eauto 6.
  Qed.

  (** * Two kinds of starts *)

  (** The beginning of each run of the middle layer, with both flanks unknown. *)
  Definition middle_starts : list state :=
    map (fun r => State Unknown (entering middle r) Unknown) (runs middle).

  Lemma middle_starts_hold n : exists i s, i <= n /\ In s middle_starts /\ holds i s.
  Proof.
    pose proof (path_bounds uv middle Hmiddle n) as Hbounds.
    exists (start uv middle (pm n)), (State Unknown (entering middle (run (pm n))) Unknown).
    split; [lia |]. split.
    - apply in_map_iff. exists (run (pm n)). split; [easy | apply (path_run uv _ Hmiddle)].
    - repeat split. rewrite (path_within uv middle Hmiddle n) by lia. now apply laid_entering.
  Qed.

  (** If all runs of two layers are single cells: a chosen run of the middle layer, with any run
      of the upper one that agrees with it. *)
  Definition single_cells {L} (g : strip L) : bool :=
    forallb (fun r => extent_eqb (size g r) (cells 1)) (runs g).

  Definition paired_starts (chosen : positive -> bool) : list state :=
    flat_map (fun r =>
      let color := line_color upper r in
      map (fun r' => State Unknown (r, cells 1) (Known (r', cells 1) 0))
        (filter (fun r' => label (outline upper) r' =? color) (runs (outline upper))))
      (filter chosen (runs middle)).

  Lemma single_cells_sound {L} (g : strip L) p i :
    single_cells g = true -> path uv g p -> p i = laid uv i (run (p i), cells 1).
  Proof.
    unfold single_cells. rewrite forallb_forall. intros Hsingle Hp.
    pose proof (extent_eqb_sound _ _ (Hsingle _ (path_run uv g Hp i))) as Hsize.
    pose proof (path_bounds uv g Hp i) as Hbounds. rewrite <- Hsize. apply laid_entering.
    unfold start in *. rewrite Hsize, value_cells in *. lia.
  Qed.

  Lemma paired_starts_hold chosen i :
    single_cells middle = true -> single_cells (outline upper) = true ->
    chosen (run (pm i)) = true -> exists s, In s (paired_starts chosen) /\ holds i s.
  Proof.
    intros Hsingle Hsingle' Hchosen. destruct Hupper as [Hpu Hcolor].
    exists (State Unknown (run (pm i), cells 1) (Known (run (pu i), cells 1) 0)). repeat split.
    - apply in_flat_map. exists (run (pm i)). split.
      + apply filter_In. split; [apply (path_run uv _ Hmiddle) | exact Hchosen].
      + apply in_map_iff. exists (run (pu i)). split; [easy |].
        apply filter_In. split; [apply (path_run uv _ Hpu) | apply Z.eqb_eq, Hcolor].
    - now apply (single_cells_sound middle).
    - now apply (single_cells_sound (outline upper)).
  Qed.
End Sweep.
