(** What a plane has in common with its image under a substitution: blocks and periods. *)
From Wangcert Require Import Core.Tiles Core.Cuts Core.Blocks.

(** * The cuts *)

Section Cut.
  Context {s : tile -> block} {X Y : Z -> Z} {g f : plane} (Hcut : cut_into s X Y g f).

  Lemma cut_width i j : X (i + 1) = X i + width (s (g i j)).
  Proof. apply Hcut. Qed.

  Lemma cut_height i j : Y (j + 1) = Y j + height (s (g i j)).
  Proof. apply Hcut. Qed.

  Lemma cut_sits i j : sits (s (g i j)) f (X i) (Y j).
  Proof. apply Hcut. Qed.

  Lemma cut_nonempty i j : nonempty (s (g i j)).
  Proof. split; apply Hcut. Qed.

  Lemma columns_increasing : increasing X.
  Proof. intros i. rewrite (cut_width i 0). destruct (cut_nonempty i 0). lia. Qed.

  Lemma rows_increasing : increasing Y.
  Proof. intros j. rewrite (cut_height 0 j). destruct (cut_nonempty 0 j). lia. Qed.

  Lemma cut_cell i j x y :
    X i <= x < X (i + 1) -> Y j <= y < Y (j + 1) -> f x y = cell (s (g i j)) (x - X i) (y - Y j).
  Proof.
    rewrite (cut_width i j), (cut_height i j). intros Hx Hy.
    rewrite <- cut_sits by lia. same_cell.
  Qed.

  (** With finitely many tiles, the pieces are bounded. *)
  Lemma cuts_bounded T :
    over T g -> exists m, (forall i, X (i + 1) <= X i + m) /\ (forall j, Y (j + 1) <= Y j + m).
  Proof.
    intros Hover.
    assert (exists m, forall a, In a T -> width (s a) <= m /\ height (s a) <= m) as (m & Hm).
    { clear Hover. induction T as [|a T (m & Hm)]; [now exists 0|].
      exists (Z.max m (Z.max (width (s a)) (height (s a)))).
      intros b [<- | Hb]; [|specialize (Hm b Hb)]; lia. }
    exists m. split; intros k; [rewrite (cut_width k k) | rewrite (cut_height k k)];
      specialize (Hm _ (Hover k k)); lia.
  Qed.
End Cut.

(** Only the blocks of the tiles that occur matter. *)
Lemma cut_into_same s s' X Y g g' f :
  (forall i j, same (s' (g' i j)) (s (g i j))) -> cut_into s X Y g f -> cut_into s' X Y g' f.
Proof.
  intros Hsame Hcut i j. cbn. rewrite (same_sits _ _ _ (Hsame i j)).
  destruct (Hsame i j) as (-> & -> & _). apply Hcut.
Qed.

(** * Blocks *)

(** Where g' has a rectangle of g, its image f' has every block of f that lies over that
    rectangle. *)
Lemma sits_transfer {s X Y g f X' Y' g' f'} i j w h i' j' b x y :
  cut_into s X Y g f -> cut_into s X' Y' g' f' ->
  sits (rectangle g i j w h) g' i' j' ->
  sits b f x y -> X i <= x -> x + width b <= X (i + w) -> Y j <= y -> y + height b <= Y (j + h) ->
  sits b f' (X' i' + (x - X i)) (Y' j' + (y - Y j)).
Proof.
  intros Hcut Hcut' Hsame Hsits ? ? ? ? dx dy Hdx Hdy. unfold sits, shifted in Hsame. cbn in Hsame.
  destruct (interval_between i (i + w) (x + dx) (columns_increasing Hcut)) as (k & Hk & Hx); [lia|].
  destruct (interval_between j (j + h) (y + dy) (rows_increasing Hcut)) as (l & Hl & Hy); [lia|].
  assert (HX : X' (i' + (k - i)) - X' i' = X (i + (k - i)) - X i).
  { apply (same_steps X X' i i' w); [|lia]. intros n Hn.
    rewrite (cut_width Hcut _ (j + 0)), (cut_width Hcut' _ (j' + 0)), Hsame by lia.
    unfold shifted. lia. }
  assert (HY : Y' (j' + (l - j)) - Y' j' = Y (j + (l - j)) - Y j).
  { apply (same_steps Y Y' j j' h); [|lia]. intros n Hn.
    rewrite (cut_height Hcut (i + 0)), (cut_height Hcut' (i' + 0)), Hsame by lia.
    unfold shifted. lia. }
  pose proof (cut_sits Hcut' (i' + (k - i)) (j' + (l - j))) as Hpiece.
  rewrite Hsame in Hpiece by lia. unfold shifted in Hpiece. rewrite !Zplus_minus in *.
  rewrite <- Hsits, (cut_cell Hcut k l) by assumption.
  rewrite (cut_width Hcut k l) in Hx. rewrite (cut_height Hcut k l) in Hy.
  rewrite <- Hpiece by lia. same_cell.
Qed.

(** The corners of the pieces over a dense set of cells are dense. *)
Lemma dense_corners {T s X Y g f} (P : Z -> Z -> Prop) :
  over T g -> cut_into s X Y g f ->
  dense P -> dense (fun x y => exists i j, P i j /\ x = X i /\ y = Y j).
Proof.
  intros Hover Hcut (r & Hr). destruct (cuts_bounded Hcut T Hover) as (m & HX & HY).
  assert (Hclose : forall V x k k', increasing V -> (forall i, V (i + 1) <= V i + m) ->
    V k <= x < V (k + 1) -> k - r <= k' <= k + r -> x - m * (r + 1) <= V k' <= x + m * (r + 1)).
  { intros V x k k' Hincreasing Hsteps Hx Hk. pose proof (Hsteps k).
    pose proof (steps_at_most V m k k' Hsteps). pose proof (increasing_le k k' Hincreasing).
    pose proof (steps_at_most V m k' k Hsteps). pose proof (increasing_le k' k Hincreasing). nia. }
  exists (m * (r + 1)). intros x0 y0.
  destruct (interval_exists x0 (columns_increasing Hcut)) as (i0 & Hi0).
  destruct (interval_exists y0 (rows_increasing Hcut)) as (j0 & Hj0).
  destruct (Hr i0 j0) as (i & j & HP & Hi & Hj). exists (X i), (Y j).
  split; [eauto | split].
  - exact (Hclose X x0 i0 i (columns_increasing Hcut) HX Hi0 Hi).
  - exact (Hclose Y y0 j0 j (rows_increasing Hcut) HY Hj0 Hj).
Qed.

(** A block of f is recurrent in f', if the rectangle of g under it is recurrent in g'. *)
Lemma recurrent_transfer {T s X Y g f g' f'} i j w h b x y :
  cut_into s X Y g f -> over T g' -> image s g' f' ->
  recurrent (rectangle g i j w h) g' ->
  sits b f x y -> X i <= x -> x + width b <= X (i + w) -> Y j <= y -> y + height b <= Y (j + h) ->
  recurrent b f'.
Proof.
  rewrite !recurrent_dense. intros Hcut Hover (X' & Y' & Hcut') Hdense Hsits ? ? ? ?.
  apply (dense_offset _ _ (x - X i) (y - Y j) (dense_corners _ Hover Hcut' Hdense)).
  intros ? ? (i' & j' & Hsame & -> & ->). now apply (sits_transfer i j w h i' j' b x y Hcut Hcut').
Qed.

Lemma image_recurs_in {T s g f g' f'} :
  image s g f -> over T g' -> image s g' f' -> recurs_in g g' -> recurs_in f f'.
Proof.
  intros (X & Y & Hcut) Hover Himage Hrecurs b (x & y & Hsits).
  destruct (interval_exists x (columns_increasing Hcut)) as (i & Hi).
  destruct (interval_exists y (rows_increasing Hcut)) as (j & Hj).
  set (n := Z.abs (width b) + Z.abs (height b) + 1).
  pose proof (increasing_le (i + 1) (i + n) (columns_increasing Hcut)).
  pose proof (increasing_le (j + 1) (j + n) (rows_increasing Hcut)).
  apply (recurrent_transfer i j n n b x y Hcut Hover Himage); try assumption; try lia.
  apply Hrecurs. now exists i, j.
Qed.

(** * Periods *)

Lemma period_ascends {s X Y g f} a b :
  cut_into s X Y g f -> has_period g a b -> has_period f (X a - X 0) (Y b - Y 0).
Proof.
  intros Hcut Hperiod x y.
  assert (HX : forall i, X (i + a) - X i = X (0 + a) - X 0).
  { apply (constant_sequence (fun i => X (i + a) - X i)). intros i.
    rewrite Z.add_shuffle0, (cut_width Hcut _ (0 + b)), (cut_width Hcut i 0), Hperiod. lia. }
  assert (HY : forall j, Y (j + b) - Y j = Y (0 + b) - Y 0).
  { apply (constant_sequence (fun j => Y (j + b) - Y j)). intros j.
    rewrite Z.add_shuffle0, (cut_height Hcut (0 + a)), (cut_height Hcut 0 j), Hperiod. lia. }
  destruct (interval_exists x (columns_increasing Hcut)) as (i & Hi).
  destruct (interval_exists y (rows_increasing Hcut)) as (j & Hj).
  rewrite (cut_cell Hcut i j x y Hi Hj), <- Hperiod.
  rewrite (cut_width Hcut i j) in Hi. rewrite (cut_height Hcut i j) in Hj.
  rewrite <- (cut_sits Hcut) by (rewrite Hperiod; lia).
  specialize (HX i). specialize (HY j). cbn in HX, HY. same_cell.
Qed.

Lemma image_periodic {s g f} : image s g f -> periodic g -> periodic f.
Proof.
  rewrite !periodic_iff. intros (X & Y & Hcut) (a & b & Hnonzero & Hperiod).
  exists (X a - X 0), (Y b - Y 0). split; [|exact (period_ascends a b Hcut Hperiod)].
  pose proof (columns_increasing Hcut) as HX. pose proof (rows_increasing Hcut) as HY.
  pose proof (increasing_le 0 a HX). pose proof (increasing_le a 0 HX).
  pose proof (increasing_le 0 b HY). pose proof (increasing_le b 0 HY). lia.
Qed.

(** The converse is what recognizability is for: each period of f moves the cuts onto themselves,
    by a number of places that is a period of g. *)
Definition periods_descend (X Y : Z -> Z) (g f : plane) : Prop :=
  forall a b, has_period f a b -> exists a' b',
    has_period g a' b' /\ (forall i, X (i + a') = X i + a) /\ (forall j, Y (j + b') = Y j + b).

Lemma descend_periodic {X Y g f} : periods_descend X Y g f -> periodic f -> periodic g.
Proof.
  rewrite !periodic_iff. intros Hdescend (a & b & Hnonzero & Hperiod).
  destruct (Hdescend a b Hperiod) as (a' & b' & Hperiod' & HX & HY).
  exists a', b'. split; [|exact Hperiod']. specialize (HX 0). specialize (HY 0).
  destruct (Z.eq_dec a' 0) as [->|], (Z.eq_dec b' 0) as [->|]; cbn in HX, HY; lia.
Qed.

Lemma descend_compose {X Y X' Y' h g f} :
  periods_descend X Y g f -> periods_descend X' Y' h g ->
  periods_descend (fun i => X (X' i)) (fun j => Y (Y' j)) h f.
Proof.
  intros Houter Hinner a b Hperiod.
  destruct (Houter a b Hperiod) as (a' & b' & Hperiod' & HX & HY).
  destruct (Hinner a' b' Hperiod') as (a'' & b'' & Hperiod'' & HX' & HY').
  exists a'', b''. repeat split; [exact Hperiod'' | |]; intros k; now rewrite ?HX', ?HY'.
Qed.
