(** The cuttings of a valid link form a compact space, once piece (0, 0) holds the cell (0, 0). So
    the link's image is closed; and as cuttings are unique, they can be told from nearby cells. *)
From Coq Require Import Classical.
From Wangcert Require Import Core.Tiles Core.Cuts Core.Blocks Core.Images Core.Cuttings.
From Wangcert Require Import Core.Motions Core.Link Core.Nested.

Record cutting := Cutting { columns : Z -> Z; rows : Z -> Z; whole : plane; parts : plane }.

Definition holds (X : Z -> Z) (i x : Z) : Prop := X i <= x < X (i + 1).

(** The fine plane is [whole], and the coarse one is [parts]. *)
Record centered (l : link) (c : cutting) : Prop := {
  parts_tile : tiling (coarse l) (parts c);
  is_cutting :
    cut_into (substitution l) (columns c) (rows c) (moved (movement l) (parts c)) (whole c);
  column_holds : holds (columns c) 0 0;
  row_holds : holds (rows c) 0 0 }.

Definition same_near (r : Z) (X X' : Z -> Z) : Prop := forall i, - r <= i <= r + 1 -> X i = X' i.

Definition close (r : Z) (c c' : cutting) : Prop :=
  near r (whole c) (whole c') /\ near r (parts c) (parts c')
  /\ same_near r (columns c) (columns c') /\ same_near r (rows c) (rows c').

Lemma close_less {r c c'} n : close r c c' -> n <= r -> close n c c'.
Proof.
  intros (Hwhole & Hparts & HX & HY) Hn. repeat split; eauto using near_less; intros i Hi;
    [apply HX | apply HY]; lia.
Qed.

(** * Centering a cutting *)

(** The cutting, seen from the cell (x, y), which lies in the piece of the coarse cell (a, b). *)
Definition recentered (m : motion) (X Y : Z -> Z) (g f : plane) (x y a b : Z) : cutting :=
  Cutting (fun i => X (i + fst (target m a b)) - x) (fun j => Y (j + snd (target m a b)) - y)
          (shifted x y f) (shifted a b g).

Lemma recentered_centered {l X Y g f} x y a b :
  tiling (coarse l) g -> cut_into (substitution l) X Y (moved (movement l) g) f ->
  holds X (fst (target (movement l) a b)) x -> holds Y (snd (target (movement l) a b)) y ->
  centered l (recentered (movement l) X Y g f x y a b).
Proof.
  intros Hg Hcut Hx Hy. unfold holds in *.
  split; unfold holds; cbn [recentered columns rows whole parts].
  - now apply tiling_shifted.
  - apply (cut_into_translate (fst (target (movement l) a b)) (snd (target (movement l) a b))
             (- x) (- y) _ _ _ _ Hcut); try reflexivity; intros; unfold shifted; [|same_cell].
    each_motion (movement l); same_cell.
  - rewrite Z.add_shuffle0, !Z.add_0_l. lia.
  - rewrite Z.add_shuffle0, !Z.add_0_l. lia.
Qed.

Lemma coarse_cell_exists m {X Y} x y :
  increasing X -> increasing Y ->
  exists a b, holds X (fst (target m a b)) x /\ holds Y (snd (target m a b)) y.
Proof.
  intros HX HY. destruct (interval_exists x HX) as (i & Hi), (interval_exists y HY) as (j & Hj).
  exists (fst (source m i j)), (snd (source m i j)).
  each_motion m; now rewrite ?Z.opp_involutive, ?Z.sub_add.
Qed.

Section Centered.
  Context {l : link} (Hvalid : valid l).

  (** * The coarse plane and the first cuts determine the rest, continuously *)

  Lemma same_near_steps r X X' :
    X 0 = X' 0 -> (forall i, - r <= i <= r -> X (i + 1) - X i = X' (i + 1) - X' i) ->
    same_near r X X'.
  Proof.
    intros Hstart Hsteps. unfold same_near.
    refine (@Z.order_induction_0 _ ltac:(now intros ? ? ->) _ _ _).
    - easy.
    - intros i ? IH ?. specialize (Hsteps i). unfold Z.succ in *. lia.
    - intros i ? IH ?. specialize (Hsteps i). unfold Z.succ in *. lia.
  Qed.

  Lemma close_intro r c c' :
    0 <= r -> centered l c -> centered l c' -> columns c 0 = columns c' 0 -> rows c 0 = rows c' 0 ->
    near (2 * r) (parts c) (parts c') -> close r c c'.
  Proof.
    intros Hr [_ Hcut Hx0 Hy0] [_ Hcut' _ _] Hcolumn Hrow Hparts.
    pose proof (near_moved (movement l) Hparts) as Hmoved.
    assert (HX : same_near r (columns c) (columns c')).
    { apply (same_near_steps _ _ _ Hcolumn). intros i Hi.
      rewrite (cut_width Hcut i 0), (cut_width Hcut' i 0), Hmoved; lia. }
    assert (HY : same_near r (rows c) (rows c')).
    { apply (same_near_steps _ _ _ Hrow). intros j Hj.
      rewrite (cut_height Hcut 0 j), (cut_height Hcut' 0 j), Hmoved; lia. }
    repeat split; [|apply (near_less _ Hparts); lia | exact HX | exact HY].
    assert (Hfind : forall V x, increasing V -> holds V 0 0 -> - r <= x <= r ->
              exists i, - r <= i < r + 1 /\ V i <= x < V (i + 1)).
    { intros V x HV [? ?] Hx. apply (interval_between _ _ _ HV).
      pose proof (increasing_le (- r) 0 HV). pose proof (increasing_le (0 + 1) (r + 1) HV). lia. }
    intros x y Hx Hy.
    destruct (Hfind _ x (columns_increasing Hcut) Hx0 Hx) as (i & ? & Hi).
    destruct (Hfind _ y (rows_increasing Hcut) Hy0 Hy) as (j & ? & Hj).
    rewrite (cut_cell Hcut i j x y Hi Hj). rewrite !HX in Hi by lia. rewrite !HY in Hj by lia.
    now rewrite (cut_cell Hcut' i j x y Hi Hj), Hmoved, HX, HY by lia.
  Qed.

  (** * Compactness *)

  Lemma origin_stays m (g : plane) : moved m g 0 0 = g 0 0.
  Proof. now each_motion m. Qed.

  Lemma cutting_exists g dx dy :
    tiling (coarse l) g ->
    0 <= dx < width (substitution l (g 0 0)) -> 0 <= dy < height (substitution l (g 0 0)) ->
    exists c, centered l c /\ parts c = g /\ columns c 0 = - dx /\ rows c 0 = - dy.
  Proof.
    intros Hg Hdx Hdy. destruct (yields_some l Hvalid g Hg) as (f & X & Y & Hcut).
    exists (Cutting (fun i => X i + - (X 0 + dx)) (fun j => Y j + - (Y 0 + dy))
                    (shifted (X 0 + dx) (Y 0 + dy) f) g).
    split; [split|]; unfold holds; cbn [columns rows whole parts].
    - exact Hg.
    - apply (cut_into_translate 0 0 (- (X 0 + dx)) (- (Y 0 + dy)) _ _ _ _ Hcut); intros;
        rewrite ?Z.add_0_r; try reflexivity. unfold shifted. same_cell.
    - rewrite (cut_width Hcut 0 0), origin_stays. lia.
    - rewrite (cut_height Hcut 0 0), origin_stays. lia.
    - split; [reflexivity | lia].
  Qed.

  Lemma offsets_bounded {c} : centered l c ->
    0 <= - columns c 0 < width (substitution l (parts c 0 0))
    /\ 0 <= - rows c 0 < height (substitution l (parts c 0 0)).
  Proof.
    intros [_ Hcut Hx Hy]. unfold holds in *.
    rewrite (cut_width Hcut 0 0), origin_stays in Hx.
    rewrite (cut_height Hcut 0 0), origin_stays in Hy. lia.
  Qed.

  Theorem nested_cuttings (P : Z -> cutting -> Prop) :
    nested P -> (forall n, 0 <= n -> exists c, centered l c /\ P n c) ->
    exists limit, centered l limit /\ forall n, exists c, close n c limit /\ P n c.
  Proof.
    intros Hnested Hsome.
    destruct (nested_tilings (coarse l) (fun n g => exists c, centered l c /\ P n c /\ parts c = g))
      as (g & Hg & Hnear).
    { intros n k g Hn (c & ? & ? & ?). exists c. eauto. }
    { intros n Hn. destruct (Hsome n Hn) as (c & Hc & ?). exists (parts c).
      split; [apply Hc | eauto]. }
    set (b := substitution l (g 0 0)).
    destruct (nested_finite (list_prod (range (width b)) (range (height b)))
      (fun n d => exists c, centered l c /\ P n c /\ near n (parts c) g
                            /\ columns c 0 = - fst d /\ rows c 0 = - snd d)) as (d & Hd).
    { intros n k d Hn (c & ? & ? & ? & ?). exists c. eauto 6 using near_less. }
    { intros n Hn. destruct (Hnear n) as (_ & Hclose & c & Hc & HP & <-).
      exists (- columns c 0, - rows c 0).
      split; [|exists c; cbn [fst snd]; now rewrite !Z.opp_involutive].
      pose proof (offsets_bounded Hc) as Hbounds. rewrite Hclose in Hbounds by lia.
      apply in_prod; now apply in_range. }
    destruct (Hd 0) as (c0 & Hbounds%offsets_bounded & _ & Hclose & ? & ?).
    rewrite Hclose in Hbounds by lia.
    destruct (cutting_exists g (fst d) (snd d) Hg) as (limit & Hlimit & <- & ? & ?); try lia.
    exists limit. split; [exact Hlimit|]. intros n.
    destruct (Hd (2 * Z.abs n)) as (c & Hc & HP & Hparts & ? & ?). exists c. split.
    - apply (@close_less (Z.abs n)); [apply close_intro; assumption || lia | lia].
    - refine (Hnested _ _ _ _ HP). lia.
  Qed.

  Lemma whole_ext {c} f :
    centered l c -> (forall x y, f x y = whole c x y) ->
    cut_into (substitution l) (columns c) (rows c) (moved (movement l) (parts c)) f.
  Proof.
    intros Hc Hf. apply (cut_into_translate 0 0 0 0 _ _ _ _ (is_cutting _ _ Hc)); intros;
      now rewrite ?Z.add_0_r.
  Qed.

  (** * The image is closed *)

  Theorem image_closed {g0 f0} f :
    tiling (coarse l) g0 -> yields l g0 f0 -> blocks_in f f0 ->
    exists g, blocks_in g g0 /\ yields l g f.
  Proof.
    intros Hg0 (X & Y & Hcut) Hblocks.
    destruct (nested_cuttings (fun n c => blocks_in (parts c) g0 /\ near n (whole c) f))
      as (limit & Hlimit & Hclose).
    { intros n k c Hn [? ?]. eauto using near_less. }
    { intros n _. destruct (blocks_in_near n Hblocks) as (x & y & Hnear).
      destruct (coarse_cell_exists (movement l) x y (columns_increasing Hcut)
                  (rows_increasing Hcut)) as (a & b & Hx & Hy).
      eexists. split; [exact (recentered_centered x y a b Hg0 Hcut Hx Hy)|].
      split; [apply blocks_in_shifted | exact Hnear]. }
    exists (parts limit). split.
    - apply near_blocks_in. intros r. destruct (Hclose r) as (c & (_ & ? & _) & ? & _). eauto.
    - eexists _, _. apply (whole_ext f Hlimit). intros x y.
      destruct (Hclose (Z.abs x + Z.abs y)) as (c & (Hwhole & _) & _ & Hnear).
      now rewrite <- Hwhole, Hnear by lia.
  Qed.

  (** * A cutting can be told from nearby cells *)

  Lemma centered_unique n c c' :
    centered l c -> centered l c' -> (forall x y, whole c x y = whole c' x y) -> close n c c'.
  Proof.
    intros Hc Hc' Hsame. pose proof (whole_ext _ Hc' Hsame) as Hcut'.
    destruct Hc as [Hg Hcut Hx Hy], Hc' as [Hg' _ Hx' Hy'].
    destruct (one_cutting l Hvalid _ _ _ _ _ _ _ Hg Hg' Hcut Hcut') as (a & b & HX & HY & Hparts).
    unfold holds in Hx', Hy'. rewrite !HX, Z.add_shuffle0 in Hx'.
    rewrite !HY, Z.add_shuffle0 in Hy'.
    assert (a = 0) as -> by exact (interval_unique 0 _ _ (columns_increasing Hcut) Hx' Hx).
    assert (b = 0) as -> by exact (interval_unique 0 _ _ (rows_increasing Hcut) Hy' Hy).
    repeat split; repeat intro; rewrite ?HX, ?HY, ?Z.add_0_r; auto.
    rewrite <- (moved_target (movement l) (parts c)), <- (moved_target (movement l) (parts c')).
    unfold pulled. now rewrite Hparts, !Z.add_0_r.
  Qed.

  Lemma close_through {n a b c} : close n a c -> close n b c -> close n a b.
  Proof.
    intros (Hf & Hg & HX & HY) (Hf' & Hg' & HX' & HY').
    repeat split; repeat intro;
      [rewrite Hf, Hf' | rewrite Hg, Hg' | rewrite HX, HX' | rewrite HY, HY']; easy.
  Qed.

  (** Otherwise, two cuttings that stay apart would have limits that cut one plane. *)
  Theorem close_if_near n : exists r, forall c c',
    centered l c -> centered l c' -> near r (whole c) (whole c') -> close n c c'.
  Proof.
    apply NNPP. intros Hnone.
    set (apart r c c' := centered l c' /\ near r (whole c) (whole c') /\ ~ close n c c').
    assert (Hless : forall r k c c', r <= k -> apart k c c' -> apart r c c').
    { intros r k c c' Hr (? & ? & ?). unfold apart. eauto using near_less. }
    destruct (nested_cuttings (fun r c => exists c', apart r c c')) as (first & Hfirst & Hclose).
    { intros r k c Hr (c' & ?). eauto. }
    { intros r _. apply NNPP. intros Hno. apply Hnone. exists r. intros c c' Hc Hc' Hnear.
      apply NNPP. intros Hfar. apply Hno. exists c. split; [exact Hc | now exists c']. }
    destruct (nested_cuttings (fun r c' => exists c, close r c first /\ apart r c c'))
      as (second & Hsecond & Hclose').
    { intros r k c' Hr (c & ? & ?). eauto using close_less. }
    { intros r _. destruct (Hclose r) as (c & ? & c' & Hapart). exists c'.
      split; [apply Hapart | eauto]. }
    destruct (Hclose' n) as (c' & Hc' & c & Hc & _ & _ & []).
    refine (close_through Hc (close_through Hc' (centered_unique n _ _ Hfirst Hsecond _))).
    intros x y.
    destruct (Hclose' (Z.abs x + Z.abs y)) as (d' & (Hd' & _) & d & (Hd & _) & _ & Hnear & _).
    now rewrite <- Hd, <- Hd', Hnear by lia.
  Qed.
End Centered.
