(** Inclusion of one strip in another. From each change of label in the inner strip on, track the
    positions of the outer strip that spell the same. If that set never empties, every finite part
    of an inner word is spelled by the outer strip, and by compactness so is the whole. *)
From Coq Require Import ZArith List Bool Lia Uint63.
From Wangcert.Strips Require Import Lengths Sequences Strip Limit Search Closure Ranks Positions.
Import ListNotations.
Open Scope Z_scope.

(** * Sets of positions, as sorted lists *)

Definition precedes (a b : position) : bool :=
  let '(r, Extent x y z) := a in
  let '(r', Extent x' y' z') := b in
  match (r ?= r')%positive, z ?= z', x ?= x' with
  | Eq, Eq, Eq => y <? y'
  | Eq, Eq, Lt | Eq, Lt, _ | Lt, _, _ => true
  | _, _, _ => false
  end.

Fixpoint insert (a : position) (set : list position) : list position :=
  match set with
  | [] => [a]
  | b :: others =>
      if position_eqb a b then set else if precedes a b then a :: set else b :: insert a others
  end.
Definition sorted (l : list position) : list position := fold_right insert [] l.

Lemma in_insert c a set : In c (insert a set) -> In c (a :: set).
Proof.
  induction set as [| b others IH]; [easy |]. cbn in *.
  destruct (position_eqb a b), (precedes a b); cbn; tauto.
Qed.

Lemma in_sorted c l : In c (sorted l) -> In c l.
Proof. induction l as [| a l IH]; [easy |]. intros [Hc | Hc]%in_insert; cbn; auto. Qed.

(** A run of the inner strip, and positions that the outer one can be in when that run starts. *)
Definition chase : Type := positive * list position.

Fixpoint same_positions (l m : list position) : bool :=
  match l, m with
  | [], [] => true
  | a :: l, b :: m => if position_eqb a b then same_positions l m else false
  | _, _ => false
  end.
Definition chase_eqb (s t : chase) : bool :=
  if (fst s =? fst t)%positive then same_positions (snd s) (snd t) else false.
Definition chase_hash (s : chase) : int := fold_left mix_position (snd s) (of_pos (fst s)).

Lemma chase_eqb_sound s t : chase_eqb s t = true -> s = t.
Proof.
  destruct s as [r l], t as [r' m]. unfold chase_eqb. cbn.
  destruct (Pos.eqb_spec r r') as [-> |]; [| easy]. intros Hsame. f_equal. revert m Hsame.
  induction l as [| a l IH]; intros [| b m]; try easy. cbn.
  destruct (position_eqb a b) eqn:Hab; [| easy]. intros ->%IH. now rewrite (position_eqb_sound a b).
Qed.

Section Inclusion.
  Context {L : Type} (eqb : L -> L -> bool) (inner outer : strip L).

  (** Where the outer strip can be once it has spelled the label l over the distance d. If a
      comparison is undecided, or the fuel runs out, some positions are left out. *)
  Fixpoint spell (fuel : nat) (l : L) (d : extent) (a : position) : list position :=
    match fuel with
    | O => []
    | S fuel =>
        if negb (eqb (label outer (fst a)) l) then []
        else if lasts d a then advance outer d a
        else if is_positive (less d (snd a))
        then flat_map (spell fuel l (less d (snd a))) (advance outer (snd a) a)
        else []
    end.

  Definition chase_on : chase -> option (list chase) :=
    let fuel := S (List.length (runs outer)) in
    fun '(r, positions) =>
      match sorted (flat_map (spell fuel (label inner r) (size inner r)) positions) with
      | [] => None
      | further => Some (map (fun r' => (r', further)) (after inner r))
      end.

  Definition chase_starts : list chase :=
    let anywhere := map (entering outer) (runs outer) in
    flat_map (fun r => map (fun r' => (r', anywhere))
      (filter (fun r' => negb (eqb (label inner r) (label inner r'))) (after inner r)))
        (runs inner).

  (** Every run has a positive size, and every arc leads to a run. *)
  Definition well_formed : bool :=
    forallb (fun r => is_positive (size outer r)) (runs outer)
    && all_arcs outer (fun _ r => existsb (Pos.eqb r) (runs outer)).

  Definition included : bool :=
    well_formed && no_constant_cycle inner eqb
    && if closure chase_hash chase_eqb (xH, []) chase_on chase_starts then true else false.

  Section Sound.
    Hypothesis eqb_sound : forall a b, eqb a b = true -> a = b.
    Context (Houter : well_formed = true) (uv : scale) (Huv : admissible uv) (w : Z -> L).

    Let fits (k : Z) (r : positive) : Prop := label outer r = w k.

    (** Spelling w from cell i on, the outer strip can be in position a at cell j. *)
    Definition reached (i j : Z) (a : position) : Prop :=
      trail uv outer fits i j (laid uv j a) /\ covers uv outer (laid uv j a) j.

    Lemma covers_entering r j :
      In r (runs outer) -> covers uv outer (laid uv j (entering outer r)) j.
    Proof.
      intros Hr. apply andb_true_iff in Houter as [Hsizes _]. rewrite forallb_forall in Hsizes.
      pose proof (is_positive_sound uv _ Huv (Hsizes r Hr)).
      split; [exact Hr |]. rewrite start_entering. cbn. lia.
    Qed.

    Lemma arc_to_run r r' : In r (runs outer) -> In r' (after outer r) -> In r' (runs outer).
    Proof.
      intros Hr Harc. apply andb_true_iff in Houter as [_ Harcs].
      apply (all_arcs_sound _ _ _ _ Harcs Hr), existsb_exists in Harc.
      now destruct Harc as (r'' & Hin & ->%Pos.eqb_eq).
    Qed.

    Lemma reached_advance i j d a b :
      reached i j a -> lasts d a = true -> 0 < value uv d ->
      (forall k, j <= k < j + value uv d -> fits k (fst a)) ->
      In b (advance outer d a) -> reached i (j + value uv d) b.
    Proof.
      unfold lasts, advance. intros [Htrail Hcovers] Hlasts Hd Hfits Hb.
      destruct (extent_eqb (snd a) d) eqn:Hends.
      - apply extent_eqb_sound in Hends as <-. apply in_map_iff in Hb as (r & <- & Harc). split.
        + apply (trail_on _ _ _ _ _ _ _ _ Htrail Hcovers); [cbn; lia | exact Hfits |].
          right. rewrite start_entering. cbn. repeat split; [lia | lia | exact Harc].
        + apply covers_entering, (arc_to_run (fst a)); [apply Hcovers | exact Harc].
      - destruct Hb as [<- | []]. apply (is_positive_sound uv _ Huv) in Hlasts.
        rewrite value_less in Hlasts. unfold reached.
        replace (laid uv (j + value uv d) _) with (laid uv j a)
          by (unfold laid; cbn [fst snd]; rewrite value_less; f_equal; lia). split.
        + apply (trail_on _ _ _ _ _ _ _ _ Htrail Hcovers); [cbn; lia | exact Hfits |].
          left. cbn. split; [lia | easy].
        + destruct Hcovers as [Hrun Hbounds]. split; [exact Hrun | cbn in *; lia].
    Qed.

    Lemma reached_spell i l b fuel : forall j d a,
      reached i j a -> 0 < value uv d -> (forall k, j <= k < j + value uv d -> l = w k) ->
      In b (spell fuel l d a) -> reached i (j + value uv d) b.
    Proof.
      induction fuel as [| fuel IH]; intros j d a Ha Hd Hword; [easy |]. cbn [spell].
      destruct (eqb _ l) eqn:Hlabel; [apply eqb_sound in Hlabel; subst l | easy]. cbn [negb].
      destruct (lasts d a) eqn:Hlasts; [now apply reached_advance |].
      destruct (is_positive _) eqn:Hlonger; [| easy]. intros (c & Hc & Hb)%in_flat_map.
      apply (is_positive_sound uv _ Huv) in Hlonger. pose proof (value_less uv d (snd a)) as Hrest.
      assert (Hleft : 0 < value uv (snd a))
        by (destruct Ha as (_ & _ & Hbounds); cbn in Hbounds; lia).
      replace (j + value uv d) with (j + value uv (snd a) + value uv (less d (snd a))) by lia.
      apply (IH _ _ c); [| exact Hlonger | intros k Hk; apply Hword; lia | exact Hb].
      apply (reached_advance _ _ _ a _ Ha (lasts_whole a) Hleft); [| exact Hc].
      intros k Hk. apply Hword. lia.
    Qed.

    Context (G : graph chase) (Hclosed : closed chase_on chase_starts G).
    Context (p : Z -> place) (Hp : path uv inner p) (Hw : forall k, label inner (run (p k)) = w k).

    (** An inner run starts at cell j, and a state of G has it with positions that are reached. *)
    Definition chased (i j : Z) : Prop :=
      start uv inner (p j) = j /\ exists n, In n (nodes G) /\ fst (state_at G n) = run (p j)
        /\ forall a, In a (snd (state_at G n)) -> reached i j a.

    Lemma chased_start i :
      eqb (label inner (run (p (i - 1)))) (label inner (run (p i))) = false ->
      w (i - 1) <> w i -> chased i i.
    Proof.
      intros Hdiffers Hchange. rewrite <- !Hw in Hchange.
      destruct (path_step uv inner Hp i) as [Hsame | [Hstart Harc]];
        [now rewrite Hsame in Hchange |].
      split; [exact Hstart |]. destruct Hclosed as [[numbers Hstarts] _].
      destruct (Hstarts (run (p i), map (entering outer) (runs outer))) as (n & _ & Hn & Hstate).
      - apply in_flat_map. exists (run (p (i - 1))). split; [apply (path_run uv _ Hp) |].
        apply in_map_iff.
        exists (run (p i)). split; [easy |]. apply filter_In. now rewrite Hdiffers.
      - exists n. rewrite Hstate. split; [exact Hn |]. split; [easy |].
        intros a (r & <- & Hr)%in_map_iff. split; [apply trail_start | now apply covers_entering].
    Qed.

    Lemma chased_trail i j : chased i j -> exists b, trail uv outer fits i j b.
    Proof.
      intros (_ & n & Hn & _ & Hreached). destruct (proj2 Hclosed n Hn) as (states & Hstates & _).
      destruct (state_at G n) as [r [| a positions]]; [easy |].
      exists (laid uv j a). apply Hreached. now left.
    Qed.

    Lemma chased_further i j : chased i j -> exists k, j < k /\ chased i k.
    Proof.
      intros (Hstart & n & Hn & Hrun & Hreached). pose proof (path_bounds uv inner Hp j) as Hbounds.
      destruct (proj2 Hclosed n Hn) as (states & Hstates & Harcs).
      destruct (state_at G n) as [r positions]. cbn [fst snd] in *. subst r.
      unfold chase_on in Hstates. set (further := sorted _) in Hstates.
      assert (states = map (fun r => (r, further)) (after inner (run (p j)))) as ->
        by (destruct further; congruence).
      destruct (path_next uv inner Hp j _ eq_refl) as [Hnext Harc].
      destruct (Harcs _ (in_map _ _ _ Harc)) as (m & _ & Hm & Hstate).
      exists (stop (p j)). split; [lia |]. split; [exact Hnext |]. exists m. rewrite Hstate.
      split; [exact Hm |]. split; [easy |]. intros b (a & Ha & Hb)%in_sorted%in_flat_map.
      assert (Hstop : stop (p j) = j + value uv (size inner (run (p j))))
        by (unfold start in *; lia).
      rewrite Hstop. revert Hb. apply reached_spell; [now apply Hreached | lia |].
      intros k Hk. now rewrite <- Hw, (path_within uv inner Hp j k) by lia.
    Qed.
  End Sound.

  Theorem included_sound uv w :
    (forall a b, eqb a b = true <-> a = b) -> included = true -> admissible uv ->
    spells uv inner w -> spells uv outer w.
  Proof.
    unfold included. rewrite !andb_true_iff. intros Heqb [[Houter Hchanges] Hclosed] Huv Hspells.
    destruct (closure _ _ _ _ _) as [G |] eqn:HG; [| easy].
    apply (closure_sound _ _ _ _ _ chase_eqb_sound) in HG.
    apply (path_of_trails uv outer (fun k r => label outer r = w k)). intros n.
    destruct (no_constant_cycle_sound inner eqb uv w (- n)) as (i & Hi & Hchange);
      [intros a; now apply Heqb | easy .. |].
    destruct Hspells as (p & Hp & Hw).
    destruct (unbounded (chased uv w G p i) i) with (n := n) as (j & Hj & Hchased).
    - apply chased_start; try easy. apply not_true_is_false. now rewrite Heqb, !Hw.
    - apply chased_further; try easy. apply Heqb.
    - destruct (chased_trail uv w G HG p i j Hchased) as [b Hb]. now exists i, j, b.
  Qed.
End Inclusion.
