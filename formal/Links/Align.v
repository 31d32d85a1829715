(** Sliding rows into step. In the direction [Vertical], read columns for rows.

    Some fine tiles are markers. A vertical domino is mixed if just one of its tiles is a marker.
    Suppose that
    1. each possible horizontal domino has just one marker;
    2. the possible mixed dominoes have ranks. Where two can lie side by side, the rank does not
       fall from left to right, and it rises if the color between their tiles changes;
    3. the coarse tiles embed in the fine ones, each fine tile is an image, and tiles match if
       their images do and are no mixed domino.
    Then the rows of a fine torus can be shifted so that it is the image of a coarse torus: two
    rows that are out of step meet in a line of one color. The ranks are hints. *)
From Wangcert Require Import Core.Tiles Core.Tables Core.Blocks Core.Forbidden Core.Link.
From Wangcert Require Import Core.Sums Core.Torus Links.Letters Core.Masses.
From Wangcert Require Links.Embed.

Record data := Data {
  along : direction; markers : list Z; images : list Z; ranks : list (Z * Z * Z) }.

Definition make (F C : list tile) (D : data) : link := Embed.make F C (images D).

(** * Planes, seen along a direction *)

Definition crossing (d : direction) : direction := if d then Vertical else Horizontal.
Definition oriented {A} (d : direction) (f : Z -> Z -> A) : Z -> Z -> A :=
  fun p q => if d then f p q else f q p.

(** The cell (p, q) is place p of row q. *)
Definition torus_along (d : direction) (T : list tile) (w h : Z) (f : plane) : Prop :=
  0 < w /\ 0 < h /\ forall p q,
    In (f p q) T /\ f (p + w) q = f p q /\ f p (q + h) = f p q
    /\ front d (f p q) = back d (f (p + 1) q)
    /\ front (crossing d) (f p q) = back (crossing d) (f p (q + 1)).

Lemma torus_along_intro d {T w h f} :
  torus T w h f -> torus_along d T (if d then w else h) (if d then h else w) (oriented d f).
Proof. intros (Hf & ? & ? & ? & ?). destruct d; repeat split; cbn; auto; apply Hf. Qed.

Lemma torus_along_elim d {T w h f} :
  torus_along d T (if d then w else h) (if d then h else w) f -> torus T w h (oriented d f).
Proof. destruct d; intros (? & ? & Hf); repeat split; try assumption; intros; apply Hf. Qed.

Section Align.
  Context (F C : list tile) (d : direction) (marked : tile -> bool) (letter : tile -> tile).
  Context (ranked : list (tile * tile * Z)) (refuted : list block).

  Local Notation across := (crossing d).
  Let mixed (u v : tile) : bool := xorb (marked u) (marked v).

  Definition entry (u v : tile) : option (tile * tile * Z) :=
    find (fun '(a, b, _) => same_tile u a &&& same_tile v b) ranked.
  Definition rank (u v : tile) : Z := match entry u v with Some (_, _, r) => r | None => 0 end.

  Definition ranks_rise : bool :=
    every ranked (fun '(u, v, r) => every ranked (fun '(u', v', r') =>
      negb (matches d u u') ||| negb (matches d v v')
      ||| (r <? r') ||| ((r =? r') &&& (front across u =? front across u'))
      ||| listed (domino d u u') refuted ||| listed (domino d v v') refuted)).

  Definition lifted (u : tile) : tile :=
    match find (fun a => same_tile (letter a) u) C with Some a => a | None => blank end.

  Definition lifts : bool :=
    every F (fun u => member (lifted u) C &&& same_tile (letter (lifted u)) u)
    &&& every_pair F lifted (fun u v a b =>
      (negb (matches d u v) ||| matches d a b)
      &&& (negb (matches across u v) ||| matches across a b ||| mixed u v)).

  Definition slides : bool :=
    every_possible F refuted d mixed
    &&& every_possible F refuted across (fun u v =>
          negb (mixed u v) ||| if entry u v then true else false)
    &&& ranks_rise.

  Section Torus.
    Context {w h : Z} {f : plane} (Hf : torus_along d F w h f).
    Hypothesis alternate : forall p q, mixed (f p q) (f (p + 1) q) = true.
    Hypothesis are_ranked : forall p q, mixed (f p q) (f p (q + 1)) = true ->
      In (f p q, f p (q + 1), rank (f p q) (f p (q + 1))) ranked.
    Hypothesis are_possible : forall p q, listed (domino d (f p q) (f (p + 1) q)) refuted = false.
    Hypothesis rise : ranks_rise = true.

    Lemma next_mark p q : marked (f (p + 1) q) = negb (marked (f p q)).
    Proof.
      generalize (alternate p q). unfold mixed.
      now destruct (marked (f p q)), (marked (f (p + 1) q)).
    Qed.

    Lemma same_mixing p q q' : mixed (f p q) (f p q') = mixed (f 0 q) (f 0 q').
    Proof.
      apply (constant_sequence (fun p => mixed (f p q) (f p q'))). intros i. unfold mixed.
      rewrite !next_mark. now destruct (marked (f i q)), (marked (f i q')).
    Qed.

    Lemma one_color p q :
      mixed (f 0 q) (f 0 (q + 1)) = true -> front across (f (p + 1) q) = front across (f p q).
    Proof.
      intros Hmixed. pose proof Hf as (Hw & _ & Hcells). set (r i := rank (f i q) (f i (q + 1))).
      assert (Hstep : forall i, r i < r (i + 1)
        \/ r i = r (i + 1) /\ front across (f i q) = front across (f (i + 1) q)).
      { assert (Hin : forall i, In (f i q, f i (q + 1), r i) ranked)
          by (intros i; apply are_ranked; now rewrite same_mixing).
        intros i. generalize (every_in (every_in rise (Hin i)) (Hin (i + 1))).
        rewrite !are_possible, !either, both, !negb_true_iff. unfold matches.
        pose proof (Hcells i q). pose proof (Hcells i (q + 1)). lia. }
      enough (r (p + 1) = r p) by (specialize (Hstep p); lia).
      apply (rising_period_is_level r w Hw); intros i; [| specialize (Hstep i); lia].
      unfold r. f_equal; apply Hcells.
    Qed.

    Definition shift (q : Z) : Z := if marked (f 0 q) then 0 else 1.
    Definition aligned : plane := fun p q => f (shift q + p) q.

    Lemma aligned_unmixed p q : mixed (aligned p q) (aligned p (q + 1)) = false.
    Proof.
      generalize (same_mixing p q (q + 1)). unfold aligned, shift, mixed.
      destruct (marked (f 0 q)), (marked (f 0 (q + 1))); rewrite ?(Z.add_comm 1), ?next_mark;
        cbn [Z.add]; now destruct (marked (f p q)), (marked (f p (q + 1))).
    Qed.

    Lemma aligned_torus : torus_along d F w h aligned.
    Proof.
      pose proof Hf as (Hw & Hh & Hcells). split; [easy |]. split; [easy |]. intros p q.
      unfold aligned. rewrite !Z.add_assoc. repeat split; try apply Hcells.
      - replace (shift (q + h)) with (shift q); [apply Hcells |].
        unfold shift. now destruct (Hcells 0 q) as (_ & _ & -> & _).
      - destruct (Hcells (shift (q + 1) + p) q) as (_ & _ & _ & _ & <-).
        generalize (one_color p q). unfold shift, mixed.
        destruct (marked (f 0 q)), (marked (f 0 (q + 1))); rewrite ?(Z.add_comm 1); intros Hone;
          reflexivity || now rewrite Hone.
    Qed.

    Lemma aligned_mass mass : mass_of mass w h aligned = mass_of mass w h f.
    Proof.
      pose proof Hf as (Hw & _ & Hcells). apply sum_ext. intros q _.
      apply (sum_from w (fun p => mass (f p q))); [lia |]. intros p. f_equal. apply Hcells.
    Qed.
  End Torus.

  Lemma lifted_torus {w h f} :
    lifts = true -> torus_along d F w h f -> (forall p q, mixed (f p q) (f p (q + 1)) = false) ->
    torus_along d C w h (lettered lifted f) /\ forall p q, letter (lifted (f p q)) = f p q.
  Proof.
    intros [Htiles Hpairs]%both (Hw & Hh & Hcells) Hunmixed.
    assert (Hin : forall p q, In (f p q) F) by apply Hcells.
    split; [| intros p q; now destruct (proj1 (both _ _) (every_in Htiles (Hin p q)))
                              as [_ Hback%same_tile_spec]].
    split; [easy |]. split; [easy |]. intros p q. unfold lettered.
    destruct (Hcells p q) as (_ & -> & -> & Halong & Hacross).
    generalize (every_in Htiles (Hin p q)) (every_pair_in _ _ Hpairs (Hin p q) (Hin (p + 1) q))
      (every_pair_in _ _ Hpairs (Hin p q) (Hin p (q + 1))).
    rewrite Hunmixed, !both, !either, !negb_true_iff, member_spec. unfold matches.
    intros [Hcoarse _] [Hnext _] [_ Habove]. repeat split; [exact Hcoarse | lia | lia].
  Qed.

  Lemma slid_torus {w h f} :
    Forall (forbidden F) refuted -> slides = true -> lifts = true -> torus F w h f ->
    exists g, torus C w h g
      /\ forall mass, mass_of mass w h f = mass_of (fun a => mass (letter a)) w h g.
  Proof.
    intros Hrefuted [[Halternate Hranked]%both Hrise]%both Hlifts Htorus.
    pose proof (torus_along_intro d Htorus) as Halong. destruct Htorus as [Hf _].
    set (f' := oriented d f) in *.
    assert (Hmixed : forall p q, mixed (f' p q) (f' (p + 1) q) = true).
    { generalize (fun x y => every_possible_sound x y Hrefuted Halternate Hf). unfold f'.
      destruct d; intros Hall p q; apply Hall. }
    assert (Hpossible : forall p q, listed (domino d (f' p q) (f' (p + 1) q)) refuted = false).
    { intros p q. unfold f'.
      destruct d; [apply (not_refuted _ p q Hrefuted Hf) | apply (not_refuted _ q p Hrefuted Hf)];
        now apply sits_domino. }
    assert (Hin : forall p q, mixed (f' p q) (f' p (q + 1)) = true ->
      In (f' p q, f' p (q + 1), rank (f' p q) (f' p (q + 1))) ranked).
    { intros p q. assert (Hlisted : let u := f' p q in let v := f' p (q + 1) in
        negb (mixed u v) ||| (if entry u v then true else false) = true).
      { generalize (fun x y => every_possible_sound x y Hrefuted Hranked Hf). unfold f'.
        clear. destruct d; intros Hall; apply Hall. }
      intros Hboth. cbv zeta in Hlisted. rewrite Hboth in Hlisted. unfold rank.
      destruct (entry _ _) as [[[a b] r] |] eqn:Hentry; [| discriminate].
      now apply find_some in Hentry as [? [->%same_tile_spec ->%same_tile_spec]%both]. }
    destruct (lifted_torus Hlifts (aligned_torus Halong Hmixed Hin Hpossible Hrise)
      (aligned_unmixed Hmixed)) as [Hg%torus_along_elim Hback].
    eexists. split; [exact Hg |]. intros mass. generalize (aligned_mass Halong mass).
    revert Hback. generalize (@aligned f'). unfold f', mass_of. clear. intros g Hback Hsame.
    destruct d; unfold oriented in *; [| rewrite !(sum_swap h w)]; rewrite <- Hsame;
      apply sum_ext; intros q _; apply sum_ext; intros p _; unfold lettered; now rewrite Hback.
  Qed.
End Align.

Definition check (F C : list tile) (D : data) (refuted : list block) : bool :=
  let marked_tiles := map (tile_at F) (markers D) in
  let marked u := member u marked_tiles in
  let ranked := map (fun '(u, v, r) => (tile_at F u, tile_at F v, r)) (ranks D) in
  slides F (along D) marked ranked refuted
  &&& lifts F C (along D) marked (letters F C (images D)) &&& Embed.check F C (images D).

Theorem sound F C D refuted :
  Forall (forbidden F) refuted -> check F C D refuted = true ->
  valid (make F C D) /\ keeps_tori (make F C D).
Proof.
  intros Hrefuted [[Hslides Hlifts]%both Hembeds%Embed.sound]%both. split; [exact Hembeds |].
  intros w h f Hf.
  destruct (slid_torus _ _ _ _ _ _ _ Hrefuted Hslides Hlifts Hf) as (g & Hg & Hmass).
  exists w, h, g. split; [exact Hg |]. intros mass. rewrite Hmass.
  apply sum_ext. intros y _. apply sum_ext. intros x _.
  exact (eq_sym (eq_trans (Z.add_0_r _) (Z.add_0_r _))).
Qed.
