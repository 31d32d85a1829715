(** A partition into hats, as each hexagon sees it. A cover lists hats that meet the hexagon (0, 0),
    do not overlap, and hold its six kites. A partition gives each hexagon a cover, and neighbours
    agree on the hats that meet both. Conversely, covers that agree in this way make a partition. *)
From Coq Require Import ClassicalEpsilon.
From Wangcert Require Import Core.Tiles Hat Kites.Pieces.

Definition cover : Type := list piece.

Definition fills (v : cover) : bool :=
  every (range 6) (fun k => some v (fun p => holds p (0, 0, k))).

Definition is_cover (candidates : list piece) (v : cover) : bool :=
  fills v &&& every v (fun p => has candidates p &&& every v (compatible p)).

(** The sublists in which no two pieces overlap. *)
Fixpoint packings (pieces : list piece) : list cover :=
  match pieces with
  | [] => [[]]
  | p :: rest =>
    let later := packings rest in
    map (cons p) (filter (fun v => every v (compatible p)) later) ++ later
  end.

Lemma in_packings (chosen : piece -> bool) pieces :
  (forall p q, chosen p = true -> chosen q = true -> compatible p q = true) ->
  In (filter chosen pieces) (packings pieces).
Proof.
  intros Hcompatible. induction pieces as [|p rest IH]; [now left|]. cbn [filter packings].
  apply in_or_app. destruct (chosen p) eqn:Hp; [left | now right].
  apply in_map, filter_In. split; [exact IH|]. apply every_spec. intros q [_ Hq]%filter_In. auto.
Qed.

Definition covers (candidates : list piece) : list cover := filter fills (packings candidates).

(** Each piece of v that meets the hexagon (a, b) is, as seen from there, a piece of v'. *)
Definition hands_on (a b : Z) (v v' : cover) : bool :=
  every v (fun p => negb (meets p a b) ||| has v' (move (- a) (- b) p)).

Definition agree (d : direction) (v v' : cover) : bool :=
  if d then hands_on 1 0 v v' &&& hands_on (-1) 0 v' v
  else hands_on 0 1 v v' &&& hands_on 0 (-1) v' v.

(** * From covers to a partition *)

Section Glue.
  Context {candidates : list piece} (in_candidates : complete candidates).
  Variable view : Z -> Z -> cover.
  Hypothesis Hcovers : forall x y, is_cover candidates (view x y) = true.
  Hypothesis Hrows : forall x y, agree Horizontal (view x y) (view (x + 1) y) = true.
  Hypothesis Hcolumns : forall x y, agree Vertical (view x y) (view x (y + 1)) = true.

  Definition seen (p : piece) (x y : Z) : Prop := In (move (- x) (- y) p) (view x y).
  Definition glued (p : piece) : Prop := exists x y, seen p x y.

  Lemma seen_is_copy p x y : seen p x y -> copy hat p /\ meets p x y = true.
  Proof using in_candidates Hcovers.
    intros Hseen. destruct (proj1 (both _ _) (Hcovers x y)) as [_ Hall].
    apply (every_in Hall), both in Hseen as [[Hcopy Hmeets]%has_spec%in_candidates _].
    rewrite meets_move, !Z.sub_opp_r in Hmeets. split; [|exact Hmeets].
    rewrite <- (move_back x y (- x) (- y) p) by apply Z.add_opp_diag_l. now apply translated.
  Qed.

  Lemma handed_on p x y x' y' a b : hands_on a b (view x y) (view x' y') = true ->
    x' = x + a -> y' = y + b -> meets p x' y' = true -> seen p x y -> seen p x' y'.
  Proof using.
    intros Hall -> -> Hmeets Hseen%(every_in Hall). revert Hseen.
    rewrite meets_move, !Z.sub_opp_r, (Z.add_comm a), (Z.add_comm b), Hmeets, move_move.
    unfold seen. rewrite !Z.opp_add_distr. apply has_spec.
  Qed.

  Lemma seen_everywhere p x y k : glued p -> In (x, y, k) p -> seen p x y.
  Proof using All.
    intros (x0 & y0 & Hseen) Hin. destruct (seen_is_copy _ _ _ Hseen) as [Hcopy Hmeets].
    apply (connected p (seen p) Hcopy) with x0 y0; [| | exact Hmeets | | exact Hseen].
    - intros i j Hhere Hnext. destruct (proj1 (both _ _) (Hrows i j)) as [Hon Hback].
      split; [apply (handed_on _ _ _ _ _ _ _ Hon) | apply (handed_on _ _ _ _ _ _ _ Hback)];
        (assumption || lia).
    - intros i j Hhere Hnext. destruct (proj1 (both _ _) (Hcolumns i j)) as [Hon Hback].
      split; [apply (handed_on _ _ _ _ _ _ _ Hon) | apply (handed_on _ _ _ _ _ _ _ Hback)];
        (assumption || lia).
    - apply meets_spec. now exists k.
  Qed.

  Theorem glued_is_partition : partition_into hat glued.
  Proof using All.
    split; [|split].
    - now intros p (x & y & Hseen%seen_is_copy).
    - intros [[x y] k] Hgrid. destruct (proj1 (both _ _) (Hcovers x y)) as [Hfills _].
      destruct (proj1 (some_spec _ _) (every_range k Hfills Hgrid)) as (p & Hp & Hin%holds_spec).
      exists (move x y p). split; [|apply in_move; now rewrite !Z.sub_diag].
      exists x, y. unfold seen. now rewrite move_back by lia.
    - intros p q [[x y] k] Hp Hq Hinp Hinq. destruct (proj1 (both _ _) (Hcovers x y)) as [_ Hall].
      destruct (proj1 (both _ _) (every_in Hall (seen_everywhere p x y k Hp Hinp))) as [_ Hothers].
      apply (same_kites_move (- x) (- y)).
      apply (proj1 (compatible_spec _ _) (every_in Hothers (seen_everywhere q x y k Hq Hinq))
                   (0, 0, k)); apply in_move; now rewrite !Z.sub_opp_r.
  Qed.
End Glue.

(** * From a partition to covers *)

Section Views.
  Variables (candidates : list piece) (pieces : piece -> Prop).
  Hypothesis in_candidates : complete candidates.
  Hypothesis Hpartition : partition_into hat pieces.

  (** A piece of the partition has these kites, in any order. *)
  Definition present (p : piece) : Prop := exists q, pieces q /\ same_kites q p.

  Definition is_present (p : piece) : bool :=
    if excluded_middle_informative (present p) then true else false.

  Lemma is_present_spec p : is_present p = true <-> present p.
  Proof using. unfold is_present. now destruct (excluded_middle_informative _). Qed.

  Definition view (x y : Z) : cover := filter (fun p => is_present (move x y p)) candidates.

  Lemma in_view p x y :
    In p (view x y) <-> (copy hat p /\ meets p 0 0 = true) /\ present (move x y p).
  Proof using in_candidates.
    unfold view. now rewrite filter_In, (in_candidates p), is_present_spec.
  Qed.

  Lemma present_once p q c : present p -> present q -> In c p -> In c q -> same_kites p q.
  Proof using Hpartition.
    intros (p' & Hp' & Hp) (q' & Hq' & Hq) Hinp%Hp Hinq%Hq c'. rewrite <- (Hp c'), <- (Hq c').
    exact (proj2 (proj2 Hpartition) p' q' c Hp' Hq' Hinp Hinq c').
  Qed.

  Theorem view_is_cover x y : In (view x y) (covers candidates).
  Proof using All.
    apply filter_In. split.
    - apply in_packings. intros p q Hp%is_present_spec Hq%is_present_spec.
      apply compatible_spec. intros c Hinp Hinq. apply (same_kites_move x y).
      apply (present_once _ _ (translate x y c) Hp Hq); now apply in_map.
    - apply every_spec. intros k Hk%in_range. destruct Hpartition as (Hcopies & Hall & _).
      destruct (Hall (x, y, k) Hk) as (p & Hp & Hin). apply some_spec. exists (move (- x) (- y) p).
      assert (Hown : In (0, 0, k) (move (- x) (- y) p))
        by (apply in_move; now rewrite !Z.sub_opp_r).
      split; [|now apply holds_spec]. apply in_view. rewrite move_back, meets_spec by lia.
      repeat split; [now apply translated, Hcopies | now exists k | now exists p].
  Qed.

  Lemma views_hand_on x y x' y' a b :
    x' = x + a -> y' = y + b -> hands_on a b (view x y) (view x' y') = true.
  Proof using in_candidates.
    intros -> ->. apply every_spec. intros p [[Hcopy _] Hpresent]%in_view.
    destruct (meets p a b) eqn:Hmeets; [|reflexivity]. apply has_spec, in_view.
    rewrite meets_move, !Z.sub_opp_r, move_move.
    repeat split; [now apply translated | exact Hmeets |].
    now replace (- a + (x + a)) with x by ring; replace (- b + (y + b)) with y by ring.
  Qed.

  Theorem views_agree x y :
    agree Horizontal (view x y) (view (x + 1) y) = true
    /\ agree Vertical (view x y) (view x (y + 1)) = true.
  Proof using in_candidates. split; apply both; split; apply views_hand_on; ring. Qed.

  (** A period takes each piece to a piece. The pieces cover the grid, so it leaves none out. *)
  Theorem views_repeat : has_a_period pieces ->
    exists a b, (a, b) <> (0, 0) /\ forall x y, view (x + a) (y + b) = view x y.
  Proof using All.
    intros (a & b & Hnonzero & Hperiod). exists a, b. split; [exact Hnonzero|].
    assert (Hforward : forall p, present p -> present (move a b p)).
    { intros p (q & (q' & Hq' & Hmoved)%Hperiod & Hsame%(same_kites_move a b)).
      exists q'. split; [exact Hq'|]. intros c. now rewrite (Hmoved c), <- (Hsame c). }
    intros x y. apply filter_ext_in. intros p [Hcopy _]%in_candidates. apply eq_true_iff_eq.
    rewrite !is_present_spec, <- move_move. split; [intros Hmoved | apply Hforward].
    destruct (copy_has_kite (move x y p)) as (c & Hgrid & Hc); [now apply translated|].
    destruct (proj1 (proj2 Hpartition) c Hgrid) as (q & Hq & Hin). exists q. split; [exact Hq|].
    apply (same_kites_move a b), (present_once _ _ (translate a b c)); try now apply in_map.
    - apply Hforward. now exists q.
    - exact Hmoved.
  Qed.
End Views.
