(** Why an inflation makes a valid square grow. Each place of the square has an image, which puts
    tiles in some cells. Nothing is known but how the images of neighbouring places lie. *)
From Wangcert Require Import Core.Tiles Core.Blocks Core.Compactness.

Definition place : Type := Z * Z.

(** Within k steps, diagonal ones included. *)
Definition near (k : Z) (u v : place) : Prop :=
  - k <= fst v - fst u <= k /\ - k <= snd v - snd u <= k.

Definition after (d : direction) (c : place) : place :=
  if d then (fst c + 1, snd c) else (fst c, snd c + 1).

(** The same cell, or two that share a side. *)
Definition beside (c c' : place) : Prop := Z.abs (fst c' - fst c) + Z.abs (snd c' - snd c) <= 1.

Lemma near_refl u : near 1 u u.
Proof. unfold near. lia. Qed.

Lemma near_sym u v : near 1 u v -> near 1 v u.
Proof. unfold near. lia. Qed.

Lemma near_further {k m u v} : near k m u -> near 1 u v -> near (k + 1) m v.
Proof. unfold near. lia. Qed.

Lemma near_weaken {k r m u} : near k m u -> k <= r -> near r m u.
Proof. unfold near. lia. Qed.

Lemma beside_near {c c'} : beside c c' -> near 2 c c'.
Proof. unfold near, beside. lia. Qed.

Lemma beside_cases c c' : beside c c' -> c' = c \/ exists d, c' = after d c \/ c = after d c'.
Proof.
  destruct c as [x y], c' as [x' y']. unfold beside. cbn [fst snd]. intros Hbeside.
  destruct (Z.eq_dec x' x), (Z.eq_dec y' y);
    [left; congruence | right; exists Vertical | right; exists Horizontal | lia];
    cbn [after fst snd]; unfold place; rewrite !pair_equal_spec; lia.
Qed.

(** The cell that is nearest to c in the square of radius k about the origin. *)
Definition clamp (k : Z) (c : place) : place :=
  (Z.max (- k) (Z.min k (fst c)), Z.max (- k) (Z.min k (snd c))).

Lemma clamp_near k c : 0 <= k -> near (k + 2) (0, 0) c ->
  near k (0, 0) (clamp k c) /\ near 2 (clamp k c) c.
Proof. unfold near, clamp. cbn [fst snd]. lia. Qed.

Lemma clamp_beside k c c' : 0 <= k -> near (k + 2) (0, 0) c' -> beside c c' ->
  beside (clamp k c) (clamp k c') /\ near 2 (clamp k c) c'.
Proof.
  intros Hk Hinside [-> | (d & [-> | ->])]%beside_cases; revert Hinside; try destruct d;
    unfold near, beside, clamp; cbn [after fst snd]; rewrite ?Z.sub_diag; lia.
Qed.

Section Growth.
  (** [puts v c a]: the image of the place v has the tile a in the cell c. *)
  Variables (S : list tile) (puts : place -> place -> tile -> Prop).

  Definition covers (v c : place) : Prop := exists a, puts v c a.

  Definition sees (u c : place) : Prop := exists z, covers u z /\ near 2 z c.

  Lemma sees_near {u z c} : covers u z -> near 2 z c -> sees u c.
  Proof. now exists z. Qed.

  (** The three conditions, for the nine places around u. They matter only where u sees. *)
  Record fit_around (u : place) : Prop := {
    disjoint : forall v w c, sees u c ->
      near 1 u v -> near 1 u w -> covers v c -> covers w c -> v = w;
    matching : forall d v w c a b, sees u c -> sees u (after d c) ->
      near 1 u v -> near 1 u w -> puts v c a -> puts w (after d c) b ->
      matches d a b = true /\ near 1 v w;
    surrounding : forall c, sees u c -> exists v, near 1 u v /\ covers v c }.

  Variables (middle : place) (r : Z).
  Hypothesis Hfit : forall u, near r middle u -> fit_around u.

  Lemma touching {u v w c c'} : near r middle u -> sees u c -> sees u c' ->
    near 1 u v -> near 1 u w -> covers v c -> covers w c' -> beside c c' -> near 1 v w.
  Proof.
    intros Hu%Hfit Hsees Hsees' Hv Hw Hc Hc' [-> | (d & Hnext)]%beside_cases.
    - rewrite (disjoint u Hu v w c Hsees Hv Hw Hc Hc'). apply near_refl.
    - destruct Hc as (a & Ha), Hc' as (b & Hb), Hnext as [-> | ->].
      + apply (matching u Hu d v w c a b Hsees Hsees' Hv Hw Ha Hb).
      + apply near_sym, (matching u Hu d w v c' b a Hsees' Hsees Hw Hv Hb Ha).
  Qed.

  (** If places that touch cover cells within two steps, then each cell within two steps of both is
      covered by a common neighbour. Walk to it from the second cell, one step at a time. *)
  Lemma common_neighbour {u u' c c'} :
    near (r - 1) middle u -> near (r - 1) middle u' -> near 1 u u' ->
    covers u c -> covers u' c' -> near 2 c c' ->
    forall z, near 2 c z -> near 2 c' z -> exists w, near 1 u w /\ near 1 u' w /\ covers w z.
  Proof.
    intros Hu Hu' Htouch Hc Hc' Hclose.
    assert (Hinner : near r middle u /\ near r middle u')
      by (split; eapply near_weaken; eauto; lia).
    destruct Hinner as [Hinner Hinner'].
    set (distance z := Z.abs (fst z - fst c') + Z.abs (snd z - snd c')).
    enough (Hwalk : forall n, 0 <= n -> forall z, distance z = n -> near 2 c z -> near 2 c' z ->
                    exists w, near 1 u w /\ near 1 u' w /\ covers w z).
    { intros z. apply (Hwalk (distance z)); [unfold distance; lia | reflexivity]. }
    refine (natlike_ind _ _ _).
    - intros z Hzero _ _. exists u'. replace z with c'; [auto using near_refl|].
      unfold distance in Hzero. apply injective_projections; lia.
    - intros n Hn IH z Hdistance Hz Hz'.
      assert (Hback : exists y, distance y = n /\ near 2 c y /\ near 2 c' y /\ beside y z).
      { clear - Hn Hdistance Hz Hz' Hclose. unfold distance, near, beside in *.
        destruct (Z.eq_dec (fst z) (fst c'));
          [exists (fst z, snd z - Z.sgn (snd z - snd c')) |
           exists (fst z - Z.sgn (fst z - fst c'), snd z)]; cbn [fst snd]; lia. }
      destruct Hback as (y & Hy & Hcy & Hcy' & Hstep), (IH y Hy Hcy Hcy') as (w & Hw & Hw' & Hwy).
      destruct (surrounding u (Hfit u Hinner) z (sees_near Hc Hz)) as (v & Hv & Hvz).
      destruct (surrounding u' (Hfit u' Hinner') z (sees_near Hc' Hz')) as (v' & Hv' & Hvz').
      pose proof (near_further Hu Hw) as Hfar. rewrite Z.sub_add in Hfar.
      exists v. repeat (split; [assumption|]). split; [|exact Hvz].
      rewrite (disjoint w (Hfit w Hfar) v v' z); try assumption.
      + exact (sees_near Hwy (beside_near Hstep)).
      + exact (touching Hinner (sees_near Hc Hcy) (sees_near Hc Hz) Hw Hv Hwy Hvz Hstep).
      + exact (touching Hinner' (sees_near Hc' Hcy') (sees_near Hc' Hz') Hw' Hv' Hwy Hvz' Hstep).
  Qed.

  (** Places within k of the middle cover the square of radius 2 k, and cells side by side come from
      places that touch. *)
  Definition fills (k : Z) (source : place -> place) : Prop :=
    forall c, near (2 * k) (0, 0) c ->
      near k middle (source c) /\ covers (source c) c
      /\ forall c', near (2 * k) (0, 0) c' -> beside c c' -> near 1 (source c) (source c').

  Lemma fills_further k source :
    0 <= k < r -> fills k source -> exists wider, fills (k + 1) wider.
  Proof.
    intros Hk Hfills. assert (Hradius : 0 <= 2 * k) by lia. assert (Hle : k <= r) by lia.
    unfold fills. replace (2 * (k + 1)) with (2 * k + 2) by lia.
    set (from c := source (clamp (2 * k) c)).
    assert (Hfrom : forall c, near (2 * k + 2) (0, 0) c ->
      near k middle (from c) /\ covers (from c) (clamp (2 * k) c)).
    { intros c [Hinside _]%(clamp_near _ _ Hradius). split; now apply Hfills. }
    destruct (plane_choice (fun x y v => near (2 * k + 2) (0, 0) (x, y) ->
                                        near 1 (from (x, y)) v /\ covers v (x, y))) as (g & Hg).
    { intros x y. destruct (Classical_Prop.classic (near (2 * k + 2) (0, 0) (x, y))) as [Hc|];
        [|now exists middle].
      destruct (Hfrom _ Hc) as [Hnear Hcovers].
      destruct (surrounding _ (Hfit _ (near_weaken Hnear Hle)) _
                 (sees_near Hcovers (proj2 (clamp_near _ _ Hradius Hc)))) as (v & Hv).
      now exists v. }
    set (wider c := g (fst c) (snd c)).
    assert (Hwider : forall c, near (2 * k + 2) (0, 0) c ->
                               near 1 (from c) (wider c) /\ covers (wider c) c).
    { intros [x y]. apply Hg. }
    exists wider. intros c Hc. destruct (Hfrom c Hc) as [Hu Huc], (Hwider c Hc) as [Hv Hvc].
    split; [exact (near_further Hu Hv)|]. split; [exact Hvc|]. intros c' Hc' Hbeside.
    destruct (Hfrom c' Hc') as [Hu' Huc'], (Hwider c' Hc') as [Hv' Hvc'].
    destruct (clamp_near _ _ Hradius Hc) as [Hinside Hown].
    destruct (clamp_near _ _ Hradius Hc') as [Hinside' Hreach'].
    destruct (clamp_beside _ c c' Hradius Hc' Hbeside) as [Hclamped Hreach].
    destruct (@common_neighbour (from c) (from c') (clamp (2 * k) c) (clamp (2 * k) c'))
      with (z := c') as (w & Hw & Hw' & Hwc'); try assumption.
    - apply (near_weaken Hu). lia.
    - apply (near_weaken Hu'). lia.
    - now apply (Hfills _ Hinside).
    - exact (beside_near Hclamped).
    - rewrite (disjoint _ (Hfit _ (near_weaken Hu' Hle)) _ w c' (sees_near Huc' Hreach')
                        Hv' Hw' Hvc' Hwc').
      exact (touching (near_weaken Hu Hle) (sees_near Huc Hown) (sees_near Huc Hreach)
                      Hv Hw Hvc Hwc' Hbeside).
  Qed.

  Hypothesis Hstart : covers middle (0, 0).
  Hypothesis Htiles : forall u c a, near r middle u -> puts u c a -> In a S.

  Lemma fills_all k : 0 <= k -> k <= r -> exists source, fills k source.
  Proof.
    revert k. refine (natlike_ind _ _ _).
    - intros _. exists (fun _ => middle). intros [x y] Hc.
      replace (x, y) with (0, 0) by (unfold near in Hc; cbn in Hc; f_equal; lia).
      split; [unfold near; lia | auto using near_refl].
    - intros k Hk IH Hr. destruct IH as (source & Hfills); [lia|].
      apply (fills_further k source); [lia | exact Hfills].
  Qed.

  Theorem larger_block : 0 <= r -> exists g, valid_block S (Block (4 * r + 1) (4 * r + 1) g).
  Proof.
    intros Hr. destruct (fills_all r Hr (Z.le_refl r)) as (source & Hfills).
    set (at_cell x y := (x - 2 * r, y - 2 * r)).
    destruct (plane_choice (fun x y a => near (2 * r) (0, 0) (at_cell x y) ->
                                        puts (source (at_cell x y)) (at_cell x y) a)) as (g & Hg).
    { intros x y. destruct (Classical_Prop.classic (near (2 * r) (0, 0) (at_cell x y))) as [Hc|];
        [|now exists blank].
      destruct (Hfills _ Hc) as (_ & (a & Ha) & _). now exists a. }
    exists g. intros x y. cbn [width height cell]. intros Hx Hy.
    assert (Hinside : forall i j, 0 <= i < 4 * r + 1 -> 0 <= j < 4 * r + 1 ->
                                  near (2 * r) (0, 0) (at_cell i j)).
    { unfold near, at_cell. cbn [fst snd]. lia. }
    pose proof (Hinside x y Hx Hy) as Hc. destruct (Hfills _ Hc) as (Hu & Hcovers & Htouch).
    assert (Hmatch : forall d i j, at_cell i j = after d (at_cell x y) ->
      near (2 * r) (0, 0) (at_cell i j) -> front d (g x y) = back d (g i j)).
    { intros d i j Hnext Hc'. generalize (Hg i j Hc'), (Htouch _ Hc'). rewrite Hnext.
      intros Hputs Hnear. apply Z.eqb_eq.
      refine (proj1 (matching _ (Hfit _ Hu) d _ _ _ _ _ (sees_near Hcovers _) (sees_near Hcovers _)
                              (near_refl _) (Hnear _) (Hg x y Hc) Hputs));
        unfold near, beside; destruct d; cbn [after fst snd]; lia. }
    split; [exact (Htiles _ _ _ Hu (Hg x y Hc))|].
    split; intros Hmore; [apply (Hmatch Horizontal) | apply (Hmatch Vertical)];
      try (apply Hinside; lia); unfold at_cell; cbn [after fst snd]; same_cell.
  Qed.
End Growth.
