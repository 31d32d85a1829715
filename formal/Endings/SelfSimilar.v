(** A loop of onto links that move no cell. If some power of it takes each tile to a block of at
    least 2 x 2, then the tiles tile the plane, and never periodically. *)
From Wangcert Require Import Core.Tiles Core.Cuts Core.Blocks Core.Images Core.Link Core.Chain.
From Wangcert Require Import Core.Substitution Core.Fitting Core.Composition Core.Compactness.

Record self_similar (T : list tile) (s : tile -> block) : Prop := {
  has_tile : exists a, In a T;
  fitting : fits T T s;
  doubling : forall a, In a T -> 2 <= width (s a) /\ 2 <= height (s a);
  decoding : forall f, tiling T f ->
    exists g X Y, tiling T g /\ cut_into s X Y g f /\ periods_descend X Y g f }.

(** * The check *)

Definition around (loop : list link) (times : nat) : list link := concat (repeat loop times).

Definition power (T : list tile) (loop : list link) (times : nat) : tile -> block :=
  composition T (around loop times).

Definition check (T : list tile) (loop : list link) (times : nat) : bool :=
  let s := power T loop times in
  some T (fun _ => true) &&& every (around loop times) still
  &&& every T (fun a => (2 <=? width (s a)) &&& (2 <=? height (s a))) &&& check_fits T T s.

Theorem sound T loop times :
  chain T loop T -> Forall onto loop -> check T loop times = true ->
  self_similar T (power T loop times).
Proof.
  intros Hloop Honto [[[Hsome Hstill]%both Hdoubling]%both Hfits%check_fits_sound]%both.
  assert (chain T (around loop times) T /\ Forall onto (around loop times)) as [Hchain Honto'].
  { clear - Hloop Honto. induction times as [|times [? ?]]; split; try now constructor.
    - now apply (chain_app Hloop).
    - now apply Forall_app. }
  split.
  - apply some_spec in Hsome as (a & Ha & _). now exists a.
  - exact Hfits.
  - intros a [Hwide Hhigh]%(every_in Hdoubling)%both. lia.
  - intros f Hf. destruct (derives_onto Hchain Honto' Hf) as (g & Hg & Hderives).
    destruct (composition_cuts Hchain Hstill Hg Hderives) as (X & Y & Hcut). now exists g, X, Y.
Qed.

(** * A tiling exists, as valid blocks grow without bound *)

Section Growth.
  Context (T : list tile) (s : tile -> block) (Hsome : exists a, In a T) (Hfits : fits T T s).
  Hypothesis Hdoubling : forall a, In a T -> 2 <= width (s a) /\ 2 <= height (s a).

  Lemma expand_grows b :
    valid_block T b -> nonempty b -> width b < width (expand s b) /\ height b < height (expand s b).
  Proof.
    intros Hb [Hwide Hhigh].
    assert (Hin : In (cell b 0 0) T) by (apply Hb; lia). apply Hdoubling in Hin.
    pose proof (increasing_le (0 + 1) (width b) (cuts_increasing _ (widths_positive s (cell b))))
      as HX.
    pose proof (increasing_le (0 + 1) (height b) (cuts_increasing _ (heights_positive s (cell b))))
      as HY.
    rewrite cuts_step in HX, HY. change (cuts _ 0) with 0 in HX, HY.
    unfold widths at 1 in HX. unfold heights at 1 in HY. cbn [expand width height]. lia.
  Qed.

  Theorem doubling_tiles : exists f, tiling T f.
  Proof.
    assert (Hlarge : forall n, 0 <= n -> exists b, valid_block T b /\ n < width b /\ n < height b).
    { apply natlike_ind.
      - destruct Hsome as (a & Ha). exists (single a).
        repeat split; cbn in *; easy || lia.
      - intros n Hn (b & Hb & Hwide & Hhigh). exists (expand s b).
        split; [exact (expand_valid Hfits Hb)|].
        destruct (expand_grows b Hb); [split|]; lia. }
    apply compactness. intros n. destruct (Hlarge (Z.abs n)) as (b & Hb & Hsize); [lia|].
    exists b. split; [exact Hb | lia].
  Qed.
End Growth.

Section Consequences.
  Context {T : list tile} {s : tile -> block} (Hsimilar : self_similar T s).

  Theorem tiles_the_plane : exists f, tiling T f.
  Proof. apply (doubling_tiles T s); apply Hsimilar. Qed.

  (** * No tiling is periodic, as a period would halve for ever *)

  Lemma cuts_far_apart {X Y g f} :
    tiling T g -> cut_into s X Y g f ->
    (forall i, X i + 2 <= X (i + 1)) /\ (forall j, Y j + 2 <= Y (j + 1)).
  Proof.
    intros Hg Hcut. split; intros k; [rewrite (cut_width Hcut k k) | rewrite (cut_height Hcut k k)];
      destruct (doubling _ _ Hsimilar _ (tiling_over Hg k k)); lia.
  Qed.

  Lemma halves X n a :
    (forall i, X i + 2 <= X (i + 1)) -> X n = X 0 + a -> 2 * Z.abs n <= Z.abs a /\ (n = 0 -> a = 0).
  Proof.
    intros Hsteps Hn. split; [|intros ->; lia].
    pose proof (steps_at_least X 2 0 n Hsteps). pose proof (steps_at_least X 2 n 0 Hsteps). lia.
  Qed.

  Theorem aperiodic : no_periodic_tiling T.
  Proof.
    assert (Hnone : forall n, 0 <= n -> forall f a b,
              tiling T f -> has_period f a b -> ~ 0 < Z.abs a + Z.abs b <= n).
    { refine (natlike_ind _ _ _); [lia|]. intros n Hn IH f a b Hf Hperiod.
      destruct (decoding _ _ Hsimilar f Hf) as (g & X & Y & Hg & Hcut & Hdescend).
      destruct (Hdescend a b Hperiod) as (a' & b' & Hperiod' & HX & HY).
      destruct (cuts_far_apart Hg Hcut) as [Hcolumns Hrows].
      pose proof (halves X a' a Hcolumns (HX 0)). pose proof (halves Y b' b Hrows (HY 0)).
      specialize (IH g a' b' Hg Hperiod'). lia. }
    intros f Hf (a & b & Hnonzero & Hperiod)%periodic_iff.
    apply (Hnone (Z.abs a + Z.abs b) ltac:(lia) f a b Hf Hperiod). lia.
  Qed.
End Consequences.
