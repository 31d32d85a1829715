(** Every chain of valid links is recognizable, in the full sense: a fine tiling has at most one
    cutting, and the piece that holds a cell, with its coarse tile, can be told from the cells
    within a fixed distance. Behind a shear the pieces are not rectangles, so a cutting is given
    here by the home of each fine cell: the coarse cell whose piece holds it. *)
From Wangcert Require Import Core.Tiles Core.Cuts Core.Blocks Core.Images Core.Motions Core.Link.
From Wangcert Require Import Core.Chain Core.Compactness Core.Nested Core.Centered.

Definition point : Type := Z * Z.
Definition add (p d : point) : point := (fst p + fst d, snd p + snd d).
Definition from (p q : point) : point := (fst q - fst p, snd q - snd p).
Definition within (r : Z) (d : point) : Prop := - r <= fst d <= r /\ - r <= snd d <= r.
Definition seen_from (p : point) : plane -> plane := shifted (fst p) (snd p).

Definition link_cuts (l : link) (g f : plane) (home : point -> point) : Prop :=
  exists X Y, cut_into (substitution l) X Y (moved (movement l) g) f
    /\ forall p, let piece := target (movement l) (fst (home p)) (snd (home p)) in
         holds X (fst piece) (fst p) /\ holds Y (snd piece) (snd p).

Fixpoint chain_cuts (links : list link) (g f : plane) (home : point -> point) : Prop :=
  match links with
  | [] => f = g /\ forall p, home p = p
  | l :: rest => exists h near_home far_home,
      chain_cuts rest g h far_home /\ link_cuts l h f near_home
      /\ forall p, home p = far_home (near_home p)
  end.

(** These cuttings are those of [derives]. *)
Lemma derives_cuts links g f : derives links g f <-> exists home, chain_cuts links g f home.
Proof.
  revert f. induction links as [|l rest IH]; intros f; cbn [derives chain_cuts].
  - split; [now exists (fun p => p) | now intros (_ & ? & _)].
  - split.
    + intros (h & Hh & X & Y & Hcut). destruct (proj1 (IH h) Hh) as (far_home & Hfar).
      destruct (plane_choice (fun x y c => let piece := target (movement l) (fst c) (snd c) in
                                holds X (fst piece) x /\ holds Y (snd piece) y)) as (home & Hhome).
      { intros x y. destruct (coarse_cell_exists (movement l) x y (columns_increasing Hcut)
                                (rows_increasing Hcut)) as (a & b & ?). now exists (a, b). }
      eexists _, h, (fun p => home (fst p) (snd p)), far_home.
      split; [exact Hfar | split; [|reflexivity]]. exists X, Y. split; [exact Hcut|].
      intros p. apply Hhome.
    + intros (_ & h & _ & far_home & Hfar & (X & Y & Hcut & _) & _). exists h.
      split; [apply IH; now exists far_home | now exists X, Y].
Qed.

Lemma cuts_tiling {F links C g f home} :
  chain F links C -> tiling C g -> chain_cuts links g f home -> tiling F f.
Proof. intros Hchain Hg Hcuts. apply (derives_tiling Hchain Hg), derives_cuts. now exists home. Qed.

(** * Three properties that pass from links to chains *)

Section Properties.
  Variables (C : list tile) (cuts : plane -> plane -> (point -> point) -> Prop).

  (** Near cells have near homes, and conversely. *)
  Definition homes_stay_near : Prop := forall n, exists r, forall g f home p q,
    tiling C g -> cuts g f home ->
    (within n (from p q) -> within r (from (home p) (home q)))
    /\ (within n (from (home p) (home q)) -> within r (from p q)).

  (** Fine tilings that look alike from p and p' have coarse ones that look alike from their homes,
      and are cut alike. *)
  Definition told_nearby : Prop := forall n, exists r, forall g f home p g' f' home' p',
    tiling C g -> cuts g f home -> tiling C g' -> cuts g' f' home' ->
    near r (seen_from p f) (seen_from p' f') ->
    near n (seen_from (home p) g) (seen_from (home' p') g')
    /\ forall d, within n d ->
         from (home p) (home (add p d)) = from (home' p') (home' (add p' d)).
End Properties.

Ltac points := unfold within, from, add, holds in *; cbn [fst snd] in *.

Lemma from_add p d : from p (add p d) = d.
Proof. destruct d. points. same_cell. Qed.

Lemma add_from p q : add p (from p q) = q.
Proof. destruct q. points. same_cell. Qed.

Lemma within_more {n d} r : within n d -> n <= r -> within r d.
Proof. points. lia. Qed.

Lemma pieces_apart {X} m i j x y :
  increasing X -> (forall k, X (k + 1) <= X k + m) -> holds X i x -> holds X j y ->
  Z.abs (j - i) <= Z.abs (y - x) /\ Z.abs (y - x) <= m * (Z.abs (j - i) + 1).
Proof.
  unfold holds. intros HX Hsteps Hx Hy. pose proof (Hsteps i). split.
  - pose proof (increasing_le (i + 1) j HX). pose proof (increasing_le (j + 1) i HX). lia.
  - pose proof (steps_at_most X m i (j + 1) Hsteps). pose proof (increasing_le (i + 1) j HX).
    pose proof (steps_at_most X m j (i + 1) Hsteps). pose proof (increasing_le (j + 1) i HX).
    destruct (Z.lt_trichotomy i j) as [? | [-> | ?]]; [rewrite !Z.abs_eq | | rewrite !Z.abs_neq];
      rewrite ?Z.sub_diag; lia.
Qed.

Lemma link_homes_stay_near l : homes_stay_near (coarse l) (link_cuts l).
Proof.
  assert (exists m, 0 <= m /\ forall a, In a (coarse l) ->
            width (substitution l a) <= m /\ height (substitution l a) <= m) as (m & ? & Hm).
  { induction (coarse l) as [|a T (m & ? & Hm)]; [now exists 0|].
    exists (Z.max m (Z.max (width (substitution l a)) (height (substitution l a)))). split; [lia|].
    intros b [<- | Hb]; [|specialize (Hm b Hb)]; lia. }
  intros n. exists (Z.max (2 * n) (m * (2 * n + 1))). intros g f home p q Hg (X & Y & Hcut & Hhome).
  pose proof (fun k => Hm _ (moved_over (movement l) (tiling_over Hg) k k)) as Hsmall.
  assert (HX : forall k, X (k + 1) <= X k + m)
    by (intros k; rewrite (cut_width Hcut k k); destruct (Hsmall k); lia).
  assert (HY : forall k, Y (k + 1) <= Y k + m)
    by (intros k; rewrite (cut_height Hcut k k); destruct (Hsmall k); lia).
  destruct (Hhome p) as [Hpx Hpy], (Hhome q) as [Hqx Hqy].
  pose proof (pieces_apart m _ _ _ _ (columns_increasing Hcut) HX Hpx Hqx) as Hcolumns.
  pose proof (pieces_apart m _ _ _ _ (rows_increasing Hcut) HY Hpy Hqy) as Hrows.
  clear - H Hcolumns Hrows. revert Hcolumns Hrows.
  set (di := fst (target _ _ _) - _). set (dj := snd (target _ _ _) - _).
  intros [Hi Hx] [Hj Hy]. split; intros Hwithin.
  - apply (@within_more (2 * n)); [|apply Z.le_max_l].
    assert (Hpiece : within n (di, dj)) by (clear Hx Hy; points; lia).
    clear - Hpiece. revert Hpiece. subst di dj. points. each_motion (movement l); lia.
  - apply (@within_more (m * (2 * n + 1))); [|apply Z.le_max_r].
    assert (Hpiece : within (2 * n) (di, dj)).
    { clear - Hwithin. subst di dj. points. each_motion (movement l); lia. }
    clearbody di dj. clear Hi Hj Hwithin. points.
    pose proof (Z.mul_le_mono_nonneg_l (Z.abs di + 1) (2 * n + 1) m).
    pose proof (Z.mul_le_mono_nonneg_l (Z.abs dj + 1) (2 * n + 1) m). lia.
Qed.

(** Where two sequences of cuts agree near two cells, they cut alike there. *)
Lemma cut_alike {X X' n i i' x x' j j' d} :
  increasing X -> increasing X' ->
  same_near n (fun k => X (k + i) - x) (fun k => X' (k + i') - x') -> - n <= d <= n ->
  holds X i x -> holds X j (x + d) -> holds X' j' (x' + d) -> j - i = j' - i'.
Proof.
  unfold holds. intros HX HX' Hsame Hd Hi Hj Hj'.
  assert (- n <= j - i <= n).
  { pose proof (increasing_le (i + 1) j HX). pose proof (increasing_le (j + 1) i HX). lia. }
  pose proof (Hsame (j - i)) as Hlow. pose proof (Hsame (j - i + 1)) as Hhigh. cbn beta in *.
  rewrite !(Z.add_shuffle0 _ 1) in Hhigh. rewrite Z.sub_add in Hlow, Hhigh.
  enough (j - i + i' = j') by lia. apply (interval_unique (x' + d) _ _ HX'); lia.
Qed.

Lemma link_told_nearby l : valid l -> told_nearby (coarse l) (link_cuts l).
Proof.
  intros Hvalid n. destruct (close_if_near Hvalid n) as (r & Hr). exists r.
  intros g f home p g' f' home' p' Hg (X & Y & Hcut & Hhome) Hg' (X' & Y' & Hcut' & Hhome') Hnear.
  destruct (Hhome p) as [Hx Hy], (Hhome' p') as [Hx' Hy'].
  destruct (Hr _ _ (recentered_centered _ _ _ _ Hg Hcut Hx Hy)
                   (recentered_centered _ _ _ _ Hg' Hcut' Hx' Hy') Hnear) as (_ & ? & HX & HY).
  split; [assumption|]. intros d [Hdx Hdy].
  generalize (cut_alike (columns_increasing Hcut) (columns_increasing Hcut') HX Hdx Hx
                (proj1 (Hhome (add p d))) (proj1 (Hhome' (add p' d)))),
             (cut_alike (rows_increasing Hcut) (rows_increasing Hcut') HY Hdy Hy
                (proj2 (Hhome (add p d))) (proj2 (Hhome' (add p' d)))).
  clear. unfold from. each_motion (movement l); intros; same_cell.
Qed.

Lemma chain_homes_stay_near {F links C} : chain F links C -> homes_stay_near C (chain_cuts links).
Proof.
  induction 1 as [C | l rest C _ Hrest IH]; intros n.
  - exists n. intros g f home p q _ [_ Hhome]. now rewrite !Hhome.
  - destruct (link_homes_stay_near l n) as (up & Hup), (IH up) as (r & Hr).
    destruct (IH n) as (down & Hdown), (link_homes_stay_near l down) as (r' & Hr').
    exists (Z.max r r'). intros g f home p q Hg (h & near_home & far_home & Hfar & Hnear & Hhome).
    pose proof (cuts_tiling Hrest Hg Hfar) as Hh. rewrite !Hhome. split; intros Hwithin.
    + apply (@within_more r); [|lia].
      now apply (proj1 (Hr g h _ _ _ Hg Hfar)), (proj1 (Hup h f _ _ _ Hh Hnear)).
    + apply (@within_more r'); [|lia].
      now apply (proj2 (Hr' h f _ _ _ Hh Hnear)), (proj2 (Hdown g h _ _ _ Hg Hfar)).
Qed.

Lemma chain_told_nearby {F links C} : chain F links C -> told_nearby C (chain_cuts links).
Proof.
  induction 1 as [C | l rest C Hvalid Hrest IH]; intros n.
  - exists n. intros g f home p g' f' home' p' _ [-> Hhome] _ [-> Hhome'] Hnear.
    rewrite Hhome, Hhome'. split; [exact Hnear|]. intros d _.
    now rewrite !Hhome, !Hhome', !from_add.
  - destruct (link_homes_stay_near l n) as (up & Hup), (IH (Z.max n up)) as (middle & Hmiddle).
    destruct (link_told_nearby l Hvalid (Z.max n middle)) as (r & Hr). exists r.
    intros g f home p g' f' home' p' Hg (h & first & second & Hfar & Hnear & Hhome)
      Hg' (h' & first' & second' & Hfar' & Hnear' & Hhome') Hsame.
    pose proof (cuts_tiling Hrest Hg Hfar) as Hh. pose proof (cuts_tiling Hrest Hg' Hfar') as Hh'.
    destruct (Hr _ _ _ _ _ _ _ _ Hh Hnear Hh' Hnear' Hsame) as [Halike Hfirst].
    destruct (Hmiddle _ _ _ _ _ _ _ _ Hg Hfar Hg' Hfar' (near_less _ Halike (Z.le_max_r _ _)))
      as [Hcoarse Hsecond].
    rewrite Hhome, Hhome'. split; [exact (near_less _ Hcoarse (Z.le_max_l _ _))|]. intros d Hd.
    rewrite Hhome, Hhome', <- (add_from (first p) (first (add p d))).
    rewrite <- (add_from (first' p') (first' (add p' d))).
    rewrite <- (Hfirst d (within_more _ Hd (Z.le_max_l _ _))).
    apply Hsecond, (@within_more up); [|lia].
    apply (proj1 (Hup h f _ _ _ Hh Hnear)). now rewrite from_add.
Qed.

(** * The two theorems *)

Section Chain.
  Context {F C : list tile} {links : list link} (Hchain : chain F links C).

  (** Two cuttings of one plane differ only in the numbering of the coarse cells. *)
  Theorem chain_has_one_cutting g g' f home home' :
    tiling C g -> chain_cuts links g f home -> tiling C g' -> chain_cuts links g' f home' ->
    exists c c', (forall x y, seen_from c g x y = seen_from c' g' x y)
      /\ forall p, from c (home p) = from c' (home' p).
  Proof.
    intros Hg Hcuts Hg' Hcuts'. exists (home (0, 0)), (home' (0, 0)).
    split; [intros x y | intros [x y]];
      destruct (chain_told_nearby Hchain (Z.abs x + Z.abs y)) as (r & Hr);
      destruct (Hr g f home (0, 0) g' f home' (0, 0)) as [Hcoarse Hhomes]; try easy.
    - apply Hcoarse; lia.
    - apply (Hhomes (x, y)). points. lia.
  Qed.

  (** The cells within r of p tell its coarse tile, and which cells share its piece. *)
  Theorem pieces_told_nearby : exists r, forall g f home p g' f' home' p',
    tiling C g -> chain_cuts links g f home -> tiling C g' -> chain_cuts links g' f' home' ->
    near r (seen_from p f) (seen_from p' f') ->
    seen_from (home p) g 0 0 = seen_from (home' p') g' 0 0
    /\ forall d, home (add p d) = home p <-> home' (add p' d) = home' p'.
  Proof.
    destruct (chain_homes_stay_near Hchain 0) as (n & Hsmall).
    destruct (chain_told_nearby Hchain (Z.abs n)) as (r & Hr). exists r.
    intros g f home p g' f' home' p' Hg Hcuts Hg' Hcuts' Hnear.
    destruct (Hr _ _ _ _ _ _ _ _ Hg Hcuts Hg' Hcuts' Hnear) as [Hcoarse Hhomes].
    split; [apply Hcoarse; lia|]. intros d.
    assert (Hzero : forall a b, b = a <-> within 0 (from a b)).
    { intros [? ?] [? ?]. points. split; [intros [= ? ?]; lia | intros; same_cell]. }
    pose proof (proj2 (Hsmall g f home p (add p d) Hg Hcuts)) as Hhere.
    pose proof (proj2 (Hsmall g' f' home' p' (add p' d) Hg' Hcuts')) as Hthere.
    rewrite from_add in Hhere, Hthere. rewrite !Hzero.
    split; intros Hsame; [rewrite <- Hhomes | rewrite Hhomes]; try exact Hsame;
      apply (@within_more n); auto; lia.
  Qed.
End Chain.
