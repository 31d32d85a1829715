(** Counting the tiles of a torus, and links that keep the count. *)
From Wangcert Require Import Core.Tiles Core.Cuts Core.Images Core.Link Core.Chain.
From Wangcert Require Import Core.Composition Core.Sums Core.Torus.

(** * More about sums *)

Lemma sum_split m n u : 0 <= m -> 0 <= n -> sum (m + n) u = sum m u + sum n (fun i => u (m + i)).
Proof.
  intros Hm. revert n. apply natlike_ind; [now rewrite !Z.add_0_r |].
  intros n Hn IH. unfold Z.succ. rewrite Z.add_assoc, !sum_next; lia.
Qed.

Lemma sum_from n u start :
  0 <= n -> (forall i, u (i + n) = u i) -> sum n (fun i => u (start + i)) = sum n u.
Proof.
  intros Hn Hperiod. revert start. apply (constant_sequence (fun s => sum n (fun i => u (s + i)))).
  intros s. rewrite <- (sum_rotate n (fun i => u (s + i))); [| easy | now rewrite Z.add_0_r].
  apply sum_ext. intros. same_cell.
Qed.

(** A sum over one period, interval by interval. *)
Lemma sum_by_cuts {X} w n u :
  increasing X -> 0 <= n -> X n = X 0 + w -> (forall x, u (x + w) = u x) ->
  sum w u = sum n (fun i => sum (X (i + 1) - X i) (fun dx => u (X i + dx))).
Proof.
  intros HX Hn Hw Hperiod. pose proof (increasing_le 0 n HX Hn).
  rewrite <- (sum_from w u (X 0)) by (easy || lia). replace w with (X n - X 0) by lia.
  clear - HX Hn. revert n Hn. apply natlike_ind; [now rewrite Z.sub_diag |].
  intros n Hn IH. unfold Z.succ. pose proof (increasing_le 0 n HX Hn). pose proof (HX n).
  replace (X (n + 1) - X 0) with (X n - X 0 + (X (n + 1) - X n)) by lia.
  rewrite sum_next, sum_split, IH by lia. f_equal. apply sum_ext. intros. same_cell.
Qed.

(** * Links that keep tori *)

(** Each tile has a mass. This is the mass of w x h cells. *)
Definition mass_of (mass : tile -> Z) (w h : Z) (f : plane) : Z :=
  sum h (fun y => sum w (fun x => mass (f x y))).

(** A coarse tile has the mass of its image. *)
Definition image_mass (l : link) (mass : tile -> Z) (a : tile) : Z :=
  let b := substitution l a in mass_of mass (width b) (height b) (cell b).

(** For each fine torus there is a coarse one, whose images hold the same tiles, equally often. *)
Definition keeps_tori (l : link) : Prop :=
  forall w h f, torus (fine l) w h f -> exists w' h' g,
    torus (coarse l) w' h' g
    /\ forall mass, mass_of mass w h f = mass_of (image_mass l mass) w' h' g.

Lemma places_moved {X} n a :
  increasing X -> X n = X 0 + a -> (0 < a -> 0 < n) /\ (a = 0 -> n = 0).
Proof. intros HX Hn. pose proof (increasing_le 0 n HX). pose proof (increasing_le n 0 HX). lia. Qed.

Theorem onto_keeps_tori l : valid l -> onto l -> still l = true -> keeps_tori l.
Proof.
  intros Hvalid Honto Hstill w h f (Hf & Hw & Hh & Hacross & Hup).
  destruct (Honto f Hf) as (g & Hg & X & Y & Hcut).
  pose proof (yields_descend l Hvalid X Y g f Hg Hcut) as Hdescend.
  unfold still in Hstill. destruct (movement l); try discriminate.
  change (cut_into (substitution l) X Y g f) in Hcut. change (periods_descend X Y g f) in Hdescend.
  pose proof (columns_increasing Hcut) as HX. pose proof (rows_increasing Hcut) as HY.
  destruct (Hdescend w 0) as (w' & j & Hacross' & Hw' & Hj); [intros x y; now rewrite Z.add_0_r |].
  destruct (Hdescend 0 h) as (i & h' & Hup' & Hi & Hh'); [intros x y; now rewrite Z.add_0_r |].
  pose proof (places_moved w' w HX (Hw' 0)). pose proof (places_moved j 0 HY (Hj 0)).
  pose proof (places_moved h' h HY (Hh' 0)). pose proof (places_moved i 0 HX (Hi 0)).
  exists w', h', g. split.
  - split; [exact Hg |]. repeat split; try lia; intros x y.
    + rewrite <- (Hacross' x y). same_cell.
    + rewrite <- (Hup' x y). same_cell.
  - clear i j Hacross' Hup' Hi Hj H0 H2. intros mass. unfold mass_of.
    rewrite (sum_by_cuts h h' _ HY); [| lia | exact (Hh' 0) |].
    2: { intros y. apply sum_ext. intros x _. now rewrite Hup. }
    apply sum_ext. intros j _.
    erewrite sum_ext by (intros dy _; apply (sum_by_cuts w w' _ HX);
      [lia | exact (Hw' 0) | intros x; now rewrite Hacross]).
    rewrite sum_swap. apply sum_ext. intros i _.
    rewrite (cut_width Hcut i j), (cut_height Hcut i j), !Z.add_simpl_l.
    apply sum_ext. intros dy Hdy. apply sum_ext. intros dx Hdx. now rewrite (cut_sits Hcut).
Qed.

(** * Chains of them *)

Definition chain_mass (links : list link) (mass : tile -> Z) : tile -> Z :=
  fold_left (fun mass l => image_mass l mass) links mass.

Lemma chain_keeps_tori {F links C} :
  chain F links C -> Forall keeps_tori links -> forall w h f, torus F w h f -> exists w' h' g,
    torus C w' h' g /\ forall mass, mass_of mass w h f = mass_of (chain_mass links mass) w' h' g.
Proof.
  induction 1 as [T | l rest C _ _ IH]; intros Hkeep w h f Hf; [now exists w, h, f |].
  destruct (Forall_inv Hkeep w h f Hf) as (w1 & h1 & f1 & Hf1 & Hmass1).
  destruct (IH (Forall_inv_tail Hkeep) w1 h1 f1 Hf1) as (w' & h' & g & Hg & Hmass).
  exists w', h', g. split; [exact Hg |]. intros mass. now rewrite Hmass1, Hmass.
Qed.

Lemma constant_mass c w h f : 0 <= w -> 0 <= h -> mass_of (fun _ => c) w h f = h * (w * c).
Proof. intros Hw Hh. unfold mass_of. now rewrite !sum_constant. Qed.
