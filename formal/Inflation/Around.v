(** Placing the images of a block's tiles, and checking the three conditions in one 3 x 3 block. *)
From Wangcert Require Import Core.Tiles Core.Tables Core.Blocks Core.Buckets Core.Weights.
From Wangcert Require Import Inflation.Growth.

Definition plus (c c' : place) : place := (fst c + fst c', snd c + snd c').
Definition same_place (c c' : place) : bool := (fst c =? fst c') &&& (snd c =? snd c').

Lemma same_place_spec c c' : same_place c c' = true <-> c = c'.
Proof.
  unfold same_place. rewrite both, !Z.eqb_eq. destruct c, c'. symmetry. apply pair_equal_spec.
Qed.

Definition touch (v w : place) : bool :=
  (Z.abs (fst w - fst v) <=? 1) &&& (Z.abs (snd w - snd v) <=? 1).

(** The places within k steps of u. *)
Definition square (k : Z) (u : place) : list place :=
  let around centre := map (Z.add (centre - k)) (range (2 * k + 1)) in
  list_prod (around (fst u)) (around (snd u)).

Lemma in_square k u v : In v (square k u) <-> near k u v.
Proof.
  destruct v as [x y]. unfold square, near, place. rewrite in_prod_iff, !in_map_iff.
  setoid_rewrite in_range. cbn [fst snd]. split.
  - intros [(i & Hi) (j & Hj)]. lia.
  - intros Hnear. split; [exists (x - fst u + k) | exists (y - snd u + k)]; lia.
Qed.

(** The items that lie in a cell. To sort only once, name [by_cell cell_of items] with a [let]. *)
Definition by_cell {A} (cell_of : A -> place) (items : list A) : place -> list A :=
  let hash c := 64 * snd c + fst c in
  let alike := buckets (fun a => hash (cell_of a)) items in
  fun c => filter (fun a => same_place (cell_of a) c) (alike (hash c)).

Lemma in_by_cell {A} (cell_of : A -> place) items c a :
  In a (by_cell cell_of items c) <-> In a items /\ cell_of a = c.
Proof. unfold by_cell. rewrite filter_In, in_buckets, same_place_spec. intuition congruence. Qed.

(** The cells outside an image that lie within two steps of it. Some are listed more than once. *)
Definition rim (image : list (place * tile)) : list place :=
  let inside := by_cell fst image in let steps := square 2 (0, 0) in
  flat_map (fun '(c, _) => filter (fun z => negb (some (inside z) (fun _ => true)))
                                  (map (plus c) steps)) image.

Lemma in_rim image c a z :
  In (c, a) image -> near 2 c z -> In z (rim image) \/ exists b, In (z, b) image.
Proof.
  intros Hc Hnear. destruct (some (by_cell fst image z) (fun _ => true)) eqn:Hinside.
  - apply some_spec in Hinside as ([z' b] & [Hin <-]%in_by_cell & _). eauto.
  - left. apply in_flat_map. exists (c, a). split; [exact Hc|].
    apply filter_In. rewrite Hinside. split; [|reflexivity].
    apply in_map_iff. exists (fst z - fst c, snd z - snd c). rewrite in_square.
    unfold near, plus in *. split; [apply injective_projections|]; cbn [fst snd]; lia.
Qed.

(** Between the least and the greatest of these integers, give or take 2. *)
Definition in_reach (values : list Z) : Z -> bool :=
  let low := fold_right Z.min (hd 0 values) values - 2 in
  let high := fold_right Z.max (hd 0 values) values + 2 in
  fun n => (low <=? n) &&& (n <=? high).

Lemma in_reach_complete values m n : In m values -> -2 <= n - m <= 2 -> in_reach values n = true.
Proof.
  intros Hm Hnear. unfold in_reach. generalize (hd 0 values). intros first.
  enough (fold_right Z.min first values <= m <= fold_right Z.max first values) by (apply both; lia).
  induction values as [|k rest IH]; [easy|]. cbn [fold_right].
  destruct Hm as [-> | Hm%IH]; lia.
Qed.

(** * Placed images *)

(** A cell of a placed image, with its tile and the place that it comes from. *)
Record spot := Spot { spot_cell : place; spot_tile : tile; spot_source : place }.

Section Around.
  (** The two coordinates of the vectors, and the images with their rims. *)
  Variables (across up : weight) (image_of : tile -> list (place * tile)).
  Variable rim_of : tile -> list place.

  Definition corner (f : plane) (v : place) : place :=
    (integral across f (fst v) (snd v), integral up f (fst v) (snd v)).

  Definition spots (g : plane) : list spot :=
    flat_map (fun v =>
      let origin := corner g v in
      map (fun '(c, a) => Spot (plus origin c) a v) (image_of (g (fst v) (snd v))))
      (square 1 (1, 1)).

  (** Those in a box around the middle image. The others play no part, and are most of the work. *)
  Definition near_spots (g : plane) : list spot :=
    let origin := corner g (1, 1) in
    let middle := map (fun '(z, _) => plus origin z) (image_of (g 1 1)) in
    let in_width := in_reach (map fst middle) in let in_height := in_reach (map snd middle) in
    filter (fun s => in_width (fst (spot_cell s)) &&& in_height (snd (spot_cell s))) (spots g).

  Definition check_around (g : plane) : bool :=
    let all := near_spots g in
    let found := by_cell spot_cell all in let origin := corner g (1, 1) in
    every all (fun '(Spot c a v) =>
      every (found c) (fun other => same_place v (spot_source other))
      &&& every_direction (fun d =>
            every (found (after d c)) (fun '(Spot _ b w) => matches d a b &&& touch v w)))
    &&& every (rim_of (g 1 1)) (fun z => some (found (plus origin z)) (fun _ => true)).

  (** With the image of the lower left tile placed at [origin]. *)
  Definition puts (origin : place) (f : plane) (v c : place) (a : tile) : Prop :=
    exists z, In (z, a) (image_of (f (fst v) (snd v))) /\ c = plus origin (plus (corner f v) z).

  Section Sound.
    Context {S : list tile} {b : block} {x y : Z} {g : plane} (origin : place).
    Hypotheses (Hacross : closed S across) (Hup : closed S up) (Hvalid : valid_block S b).
    Hypotheses (Hx : 0 <= x /\ x + 2 < width b) (Hy : 0 <= y /\ y + 2 < height b).
    Hypothesis Hsame : forall i j, 0 <= i < 3 -> 0 <= j < 3 -> g i j = cell b (x + i) (y + j).

    Let u := (x + 1, y + 1).
    Let offset := plus origin (corner (cell b) (x, y)).

    (** From the coordinates of b and its image to those of g and its image. *)
    Let own_place (v : place) : place := (fst v - x, snd v - y).
    Let own_cell (c : place) : place := (fst c - fst offset, snd c - snd offset).

    Lemma own_view v : near 1 u v ->
      cell b (fst v) (snd v) = g (fst (own_place v)) (snd (own_place v))
      /\ corner (cell b) v = plus (corner (cell b) (x, y)) (corner g (own_place v)).
    Proof.
      destruct v as [i j]. unfold near, u, own_place, corner, plus. cbn [fst snd]. intros Hnear.
      rewrite Hsame, !Zplus_minus by lia. split; [reflexivity|].
      rewrite !(integral_ext _ (shifted x y (cell b)) g) by (lia || (intros; apply Hsame; lia)).
      rewrite <- (integral_through Hacross Hvalid), <- (integral_through Hup Hvalid) by lia.
      now rewrite !Zplus_minus.
    Qed.

    Lemma puts_spot v c a : near 1 u v ->
      puts origin (cell b) v c a <-> In (Spot (own_cell c) a (own_place v)) (spots g).
    Proof.
      intros Hv. unfold puts, spots. destruct (own_view v Hv) as [-> ->].
      rewrite in_flat_map. split.
      - intros (z & Hz & ->). exists (own_place v). split.
        + apply in_square. unfold near, u, own_place in *. cbn [fst snd] in *. lia.
        + apply in_map_iff. exists (z, a). split; [|exact Hz]. f_equal.
          unfold own_cell, offset, plus. cbn [fst snd]. same_cell.
      - intros (w & _ & ([z a'] & Hspot & Hz)%in_map_iff).
        pose proof (f_equal spot_cell Hspot) as Hcell. injection Hspot as _ _ -> ->.
        exists z. split; [exact Hz|]. apply pair_equal_spec in Hcell.
        unfold offset, plus in *. apply injective_projections; cbn [fst snd] in *; lia.
    Qed.

    Lemma spot_puts s c : In s (spots g) -> spot_cell s = own_cell c ->
      exists v, near 1 u v /\ covers (puts origin (cell b)) v c.
    Proof.
      intros Hs Hcell. destruct s as [z a w]. cbn in Hcell. subst z.
      assert (Hw : near 1 (1, 1) w).
      { apply in_flat_map in Hs as (v & Hv%in_square & ([z a'] & Hspot & _)%in_map_iff).
        apply (f_equal spot_source) in Hspot. now rewrite <- (Hspot : v = w). }
      assert (Hv : near 1 u (plus (x, y) w))
        by (unfold near, u, plus in *; cbn [fst snd] in *; lia).
      exists (plus (x, y) w). split; [exact Hv|]. exists a. apply (puts_spot _ _ _ Hv).
      replace (own_place _) with w; [exact Hs|]. apply injective_projections; cbn; lia.
    Qed.

    Lemma own_middle c : sees (puts origin (cell b)) u c ->
      exists z a, In (z, a) (image_of (g 1 1)) /\ near 2 (plus (corner g (1, 1)) z) (own_cell c).
    Proof.
      intros (c' & (a & z & Hz & ->) & Hnear). exists z, a. revert Hz Hnear.
      destruct (own_view u (near_refl u)) as [-> ->].
      replace (own_place u) with (1, 1) by (unfold own_place, u; cbn [fst snd]; same_cell).
      intros Hz Hnear. split; [exact Hz|].
      unfold near, own_cell, offset, plus in *. cbn [fst snd] in *. lia.
    Qed.

    Lemma puts_near_spot {v c a} : sees (puts origin (cell b)) u c -> near 1 u v ->
      puts origin (cell b) v c a -> In (Spot (own_cell c) a (own_place v)) (near_spots g).
    Proof.
      intros (z & a' & Hz & Hwide & Hhigh)%own_middle Hv Hputs. apply filter_In.
      split; [now apply puts_spot|].
      apply (in_map (fun '(z, _) => plus (corner g (1, 1)) z)) in Hz. apply both. split.
      - exact (in_reach_complete _ _ _ (in_map fst _ _ Hz) Hwide).
      - exact (in_reach_complete _ _ _ (in_map snd _ _ Hz) Hhigh).
    Qed.

    Hypothesis Hrim : rim_of (g 1 1) = rim (image_of (g 1 1)).

    Theorem check_around_sound : check_around g = true -> fit_around (puts origin (cell b)) u.
    Proof.
      intros [Hspots Hcovered]%both.
      assert (Hfound : forall w c a, sees (puts origin (cell b)) u c -> near 1 u w ->
        puts origin (cell b) w c a ->
        In (Spot (own_cell c) a (own_place w)) (by_cell spot_cell (near_spots g) (own_cell c))).
      { intros w c a Hc Hw Hputs. apply in_by_cell. split; [now apply puts_near_spot | easy]. }
      split.
      - intros v w c Hc Hv Hw (a & Ha%(puts_near_spot Hc Hv)) (a' & Ha'%(Hfound _ _ _ Hc Hw)).
        apply (every_in Hspots), both in Ha as [Halone _].
        apply (every_in Halone), same_place_spec, pair_equal_spec in Ha'.
        apply injective_projections; lia.
      - intros d v w c a a' Hc Hc' Hv Hw Ha%(puts_near_spot Hc Hv) Ha'%(Hfound _ _ _ Hc' Hw).
        apply (every_in Hspots), both in Ha as [_ Hnext%(every_direction_at d)].
        assert (Hafter : after d (own_cell c) = own_cell (after d c))
          by (unfold own_cell; destruct d; cbn [after fst snd]; same_cell).
        cbn beta in Hnext. rewrite Hafter in Hnext.
        apply (every_in Hnext), both in Ha' as [Hmatch Htouch%both]. split; [exact Hmatch|].
        unfold near, own_place in *. cbn [fst snd] in Htouch. clear - Htouch. lia.
      - intros c (z & a & Hz & Hnear)%own_middle.
        set (start := corner g (1, 1)) in *.
        set (z' := (fst (own_cell c) - fst start, snd (own_cell c) - snd start)).
        assert (Hcell : plus start z' = own_cell c).
        { unfold z', plus. apply injective_projections; cbn [fst snd]; lia. }
        destruct (in_rim _ z a z' Hz) as [Houtside | (a' & Hinside)].
        + unfold near, z', plus in *. cbn [fst snd] in *. lia.
        + rewrite <- Hrim in Houtside. apply (every_in Hcovered), some_spec in Houtside
            as (s & [[Hs _]%filter_In Hat]%in_by_cell & _).
          apply (spot_puts s c Hs). now rewrite Hat.
        + apply (spot_puts (Spot (plus start z') a' (1, 1))); [|exact Hcell].
          apply in_flat_map. exists (1, 1). split; [apply in_square, near_refl|].
          apply in_map_iff. now exists (z', a').
    Qed.
  End Sound.
End Around.
