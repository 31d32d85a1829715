(** Minimality of a self-similar tile set. Say that a block is everywhere if it is recurrent in
    every tiling. Suppose that
    1. some power of the substitution puts the first tile into the image of every tile;
    2. each valid 2 x 2 block is refuted, or is a factor: it lies in the image of that first tile,
       or of an earlier factor.
    By 1 the first tile is everywhere, so by 2 each 2 x 2 block of a tiling is. A larger block of a
    tiling lies in the image of a smaller one, so it is everywhere too. *)
From Wangcert Require Import Core.Tiles Core.Cuts Core.Blocks Core.Forbidden Core.Images Core.Chain.
From Wangcert Require Import Core.Substitution Endings.SelfSimilar.

Section Minimal.
  Variables (T : list tile) (s : tile -> block).

  (** * The check *)

  (** The tiles whose image holds one of these. *)
  Definition parents (tiles : list tile) : list tile :=
    filter (fun a => let b := s a in some_cell b (fun i j => member (cell b i j) tiles)) T.

  Definition reaches_all (root : tile) (rounds : nat) : bool :=
    let ancestors := Nat.iter rounds parents [root] in every T (fun a => member a ancestors).

  Definition square_inside (b : block) (x y : Z) : bool :=
    (0 <=? x) &&& (x + 2 <=? width b) &&& (0 <=? y) &&& (y + 2 <=? height b).

  (** A hint names a known block, newest first, and a place in its image. *)
  Definition add_factor (known : list block) '((parent, x, y) : Z * Z * Z) : list block :=
    match nth_error known (Z.to_nat parent) with
    | Some b =>
      let outer := expand s b in
      if square_inside outer x y then stored (rectangle (cell outer) x y 2 2) :: known else known
    | None => known
    end.

  (** The blocks are sifted by their first tile only to be quick. *)
  Definition every_square_listed (blocks : list block) : bool :=
    every T (fun a =>
      let candidates := filter (fun b => same_tile a (cell b 0 0)) blocks in
      every (filter (matches Horizontal a) T) (fun b =>
      every (filter (matches Vertical a) T) (fun c =>
      every (filter (fun d => matches Horizontal c d &&& matches Vertical b d) T) (fun d =>
        listed (of_rows [[a; b]; [c; d]]) candidates)))).

  Definition check (rounds : nat) (hints : list (Z * Z * Z)) (refuted : list block) : bool :=
    let root := hd blank T in
    reaches_all root rounds
    &&& every_square_listed (fold_left add_factor hints [single root] ++ refuted).

  Hypothesis Hsimilar : self_similar T s.

  Definition everywhere (b : block) : Prop := forall f, tiling T f -> recurrent b f.

  (** * The first tile is everywhere *)

  Definition spread_out (tiles : list tile) : Prop :=
    forall f, tiling T f -> dense (fun x y => In (f x y) tiles).

  Lemma spread_from_parents tiles : spread_out (parents tiles) -> spread_out tiles.
  Proof.
    intros Hparents f Hf. destruct (decoding _ _ Hsimilar f Hf) as (g & X & Y & Hg & Hcut & _).
    destruct (cuts_bounded Hcut T (tiling_over Hg)) as (m & HX & HY).
    apply (dense_near _ _ m (dense_corners _ (tiling_over Hg) Hcut (Hparents g Hg))).
    intros ? ? (i & j & [_ Hholds]%filter_In & -> & ->).
    apply some_cell_spec in Hholds as (dx & dy & Hdx & Hdy & Hin%member_spec).
    exists (X i + dx), (Y j + dy). rewrite (cut_sits Hcut i j) by assumption. split; [exact Hin|].
    specialize (HX i). specialize (HY j).
    rewrite (cut_width Hcut i j) in HX. rewrite (cut_height Hcut i j) in HY. lia.
  Qed.

  Lemma root_everywhere root rounds : reaches_all root rounds = true -> everywhere (single root).
  Proof.
    intros Hreaches.
    assert (Hall : spread_out (Nat.iter rounds parents [root])).
    { intros f Hf. exists 0. intros x y. exists x, y. split; [|lia].
      apply member_spec, (every_in Hreaches), Hf. }
    assert (Hroot : spread_out [root]).
    { clear Hreaches.
      induction rounds as [|rounds IH]; [exact Hall | now apply IH, spread_from_parents]. }
    intros f Hf. apply recurrent_dense, (dense_offset _ _ 0 0 (Hroot f Hf)).
    intros x y [-> | []]. apply sits_single. same_cell.
  Qed.

  (** * So are the factors *)

  Lemma expand_everywhere b : nonempty b -> everywhere b -> everywhere (expand s b).
  Proof.
    intros Hnonempty Hb f Hf. destruct (decoding _ _ Hsimilar f Hf) as (g & X & Y & Hg & Hcut & _).
    specialize (Hb g Hg). rewrite recurrent_dense in *.
    apply (dense_offset _ _ 0 0 (dense_corners _ (tiling_over Hg) Hcut Hb)).
    intros ? ? (i & j & Hsits & -> & ->). rewrite !Z.add_0_r.
    exact (expansion_sits Hcut Hnonempty Hsits).
  Qed.

  Definition all_everywhere : list block -> Prop := Forall (fun b => nonempty b /\ everywhere b).

  Lemma add_factor_everywhere known hint :
    all_everywhere known -> all_everywhere (add_factor known hint).
  Proof.
    intros Hknown. destruct hint as [[parent x] y]. unfold add_factor.
    destruct (nth_error known _) as [b|] eqn:Hb; [cbn zeta | exact Hknown].
    destruct (proj1 (Forall_forall _ _) Hknown b (nth_error_In _ _ Hb)) as [Hnonempty Heverywhere].
    destruct (square_inside _ x y) eqn:Hinside; [|exact Hknown].
    unfold square_inside in Hinside. rewrite !both in Hinside.
    constructor; [split; [easy|] | exact Hknown]. intros f Hf.
    apply (@recurrent_part _ (expand s b) x y); [|now apply expand_everywhere].
    unfold part. rewrite (same_sits _ _ _ (stored_same _)). cbn [stored rectangle width height].
    repeat split; lia.
  Qed.

  (** * And so is each square of a tiling *)

  Definition squares_everywhere (n : Z) : Prop :=
    forall f x y, tiling T f -> everywhere (rectangle f x y n n).

  Lemma square_listed blocks f x y :
    every_square_listed blocks = true -> tiling T f ->
    exists b, In b blocks /\ same (rectangle f x y 2 2) b.
  Proof.
    intros Hall Hf.
    set (square := of_rows [[f x y; f (x + 1) y]; [f x (y + 1); f (x + 1) (y + 1)]]).
    assert (Hlisted : listed square
      (filter (fun b => same_tile (f x y) (cell b 0 0)) blocks) = true).
    { refine (every_in (every_in (every_in (every_in Hall (tiling_over Hf x y)) _) _) _);
        apply filter_In; (split; [apply Hf|]); rewrite ?both; repeat split; apply Z.eqb_eq, Hf. }
    apply some_spec in Hlisted as (b & [Hb _]%filter_In & (Hw & Hh & Hcells)%same_block_sound).
    exists b. repeat split; try assumption. cbn. intros i j Hi Hj. rewrite <- Hcells by assumption.
    assert ((i = 0 \/ i = 1) /\ (j = 0 \/ j = 1)) as [[-> | ->] [-> | ->]] by lia;
      unfold shifted; now rewrite ?Z.add_0_r.
  Qed.

  Lemma small_squares_everywhere known refuted :
    all_everywhere known -> Forall (forbidden T) refuted ->
    every_square_listed (known ++ refuted) = true -> squares_everywhere 2.
  Proof.
    unfold all_everywhere. rewrite !Forall_forall. intros Hknown Hrefuted Hall f x y Hf.
    destruct (square_listed _ f x y Hall Hf) as (b & [Hb | Hb]%in_app_or & Hsame).
    - intros f' Hf'. destruct (Hknown b Hb) as [_ Heverywhere]. specialize (Heverywhere f' Hf').
      rewrite recurrent_dense in *. apply (dense_offset _ _ 0 0 Heverywhere).
      intros x' y'. now rewrite !Z.add_0_r, (same_sits _ _ _ Hsame).
    - destruct (Hrefuted b Hb f Hf). exists x, y. now apply (same_sits _ _ _ Hsame).
  Qed.

  Lemma larger_squares_everywhere n : 2 <= n -> squares_everywhere n -> squares_everywhere (n + 1).
  Proof.
    intros Hn Hsmaller f x y Hf f' Hf'.
    destruct (decoding _ _ Hsimilar f Hf) as (g & X & Y & Hg & Hcut & _).
    destruct (decoding _ _ Hsimilar f' Hf') as (g' & X' & Y' & Hg' & Hcut' & _).
    destruct (interval_exists x (columns_increasing Hcut)) as (i & Hi).
    destruct (interval_exists y (rows_increasing Hcut)) as (j & Hj).
    destruct (cuts_far_apart Hsimilar Hg Hcut) as [Hcolumns Hrows].
    pose proof (steps_at_least X 2 (i + 1) (i + n) Hcolumns).
    pose proof (steps_at_least Y 2 (j + 1) (j + n) Hrows).
    apply (recurrent_transfer i j n n _ x y Hcut (tiling_over Hg')); cbn [rectangle width height];
      try lia.
    - now exists X', Y'.
    - now apply Hsmaller.
    - apply sits_rectangle.
  Qed.

  Theorem sound rounds hints refuted :
    Forall (forbidden T) refuted -> check rounds hints refuted = true -> minimal T.
  Proof.
    intros Hrefuted [Hroot%root_everywhere Hall]%both.
    assert (Hfactors : all_everywhere (fold_left add_factor hints [single (hd blank T)])).
    { rewrite <- fold_left_rev_right. induction (rev hints); [now repeat constructor|].
      now apply add_factor_everywhere. }
    assert (Hsquares : forall n, 2 <= n -> squares_everywhere n).
    { apply Z.le_ind; [now intros ? ? -> | | exact larger_squares_everywhere].
      exact (small_squares_everywhere _ _ Hfactors Hrefuted Hall). }
    intros f f' Hf Hf' b (x & y & Hsits). set (n := Z.max 2 (Z.max (width b) (height b))).
    apply (@recurrent_part _ (rectangle f x y n n) (x - x) (y - y)).
    - apply (part_rectangle x y n n Hsits); lia.
    - apply Hsquares; [lia | exact Hf | exact Hf'].
  Qed.
End Minimal.
