(** Blocks, where they sit, and how often. *)
From Wangcert Require Import Core.Tiles.

(** * Making blocks *)

Definition single (a : tile) : block := Block 1 1 (fun _ _ => a).

(** The tile a, and then b in the direction d. *)
Definition domino (d : direction) (a b : tile) : block :=
  if d then Block 2 1 (fun i _ => if i =? 0 then a else b)
  else Block 1 2 (fun _ j => if j =? 0 then a else b).

(** The w x h rectangle of f whose lower left cell is (x, y). *)
Definition rectangle (f : plane) (x y w h : Z) : block := Block w h (shifted x y f).

(** The block with these rows, bottom row first. *)
Definition of_rows (rows : list (list tile)) : block :=
  Block (Z.of_nat (length (hd [] rows))) (Z.of_nat (length rows))
        (fun i j => nth (Z.to_nat i) (nth (Z.to_nat j) rows []) blank).

(** A block as a certificate writes it: indices into T, top row first. *)
Definition written (T : list tile) (rows : list (list Z)) : block :=
  of_rows (rev (map (map (tile_at T)) rows)).

Definition nonempty (b : block) : Prop := 0 < width b /\ 0 < height b.
Definition is_nonempty (b : block) : bool := (0 <? width b) &&& (0 <? height b).

Lemma is_nonempty_spec b : is_nonempty b = true <-> nonempty b.
Proof. unfold is_nonempty. now rewrite both, !Z.ltb_lt. Qed.

(** * Where a block sits *)

Lemma sits_single a f x y : sits (single a) f x y <-> f x y = a.
Proof.
  unfold sits. cbn. split.
  - intros Hsits. rewrite <- (Hsits 0 0) by lia. same_cell.
  - intros <- i j Hi Hj. same_cell.
Qed.

Lemma sits_domino d a b f x y : sits (domino d a b) f x y <-> f x y = a /\ next d f x y = b.
Proof.
  split.
  - intros Hsits. pose proof (Hsits 0 0) as Hfirst.
    destruct d; [specialize (Hsits 1 0) | specialize (Hsits 0 1)];
      cbn in *; rewrite !Z.add_0_r in *; (split; [apply Hfirst | apply Hsits]); lia.
  - intros [<- <-] i j.
    destruct d; cbn; intros Hi Hj; [destruct (Z.eqb_spec i 0) | destruct (Z.eqb_spec j 0)];
      same_cell.
Qed.

Lemma sits_rectangle f x y w h : sits (rectangle f x y w h) f x y.
Proof. easy. Qed.

(** The block b lies inside the block [outer], with its lower left cell at (x, y). *)
Definition part (b outer : block) (x y : Z) : Prop :=
  0 <= x /\ x + width b <= width outer /\ 0 <= y /\ y + height b <= height outer
  /\ sits b (cell outer) x y.

Lemma sits_part {b outer dx dy f x y} :
  part b outer dx dy -> sits outer f x y -> sits b f (x + dx) (y + dy).
Proof.
  intros (? & ? & ? & ? & Hinner) Houter i j Hi Hj.
  rewrite <- Hinner, <- Houter by lia. same_cell.
Qed.

Lemma part_rectangle {b f x y} x0 y0 w h :
  sits b f x y -> x0 <= x -> x + width b <= x0 + w -> y0 <= y -> y + height b <= y0 + h ->
  part b (rectangle f x0 y0 w h) (x - x0) (y - y0).
Proof.
  intros Hsits ? ? ? ?. unfold part. cbn. repeat split; try lia.
  intros i j Hi Hj. rewrite <- Hsits by assumption. unfold shifted. same_cell.
Qed.

(** * Equal blocks *)

Definition every_cell (b : block) (test : Z -> Z -> bool) : bool :=
  every (range (width b)) (fun i => every (range (height b)) (test i)).

Lemma every_cell_spec b test :
  every_cell b test = true <->
  forall i j, 0 <= i < width b -> 0 <= j < height b -> test i j = true.
Proof.
  unfold every_cell. rewrite every_spec. setoid_rewrite every_spec. setoid_rewrite in_range.
  split; auto.
Qed.

Definition some_cell (b : block) (test : Z -> Z -> bool) : bool :=
  some (range (width b)) (fun i => some (range (height b)) (test i)).

Lemma some_cell_spec b test :
  some_cell b test = true -> exists i j, 0 <= i < width b /\ 0 <= j < height b /\ test i j = true.
Proof.
  intros (i & Hi%in_range & (j & Hj%in_range & Htest)%some_spec)%some_spec. now exists i, j.
Qed.

(** Blocks are the same if they agree inside their bounds. *)
Definition same (b c : block) : Prop :=
  width b = width c /\ height b = height c
  /\ forall i j, 0 <= i < width b -> 0 <= j < height b -> cell b i j = cell c i j.

(** The first cell is compared early only to be quick. *)
Definition same_block (b c : block) : bool :=
  (width b =? width c) &&& (height b =? height c) &&& same_tile (cell b 0 0) (cell c 0 0)
  &&& every_cell b (fun i j => same_tile (cell b i j) (cell c i j)).

Lemma same_block_sound b c : same_block b c = true -> same b c.
Proof.
  unfold same_block, same. rewrite !both, !Z.eqb_eq, every_cell_spec.
  setoid_rewrite same_tile_spec. tauto.
Qed.

Lemma same_block_complete b c : nonempty b -> same b c -> same_block b c = true.
Proof.
  unfold same_block, same, nonempty. rewrite !both, !Z.eqb_eq, every_cell_spec.
  setoid_rewrite same_tile_spec. intros [? ?] (? & ? & Hcells).
  repeat split; auto. apply Hcells; lia.
Qed.

Lemma same_sits {b c} f x y : same b c -> sits b f x y <-> sits c f x y.
Proof.
  intros (Hwidth & Hheight & Hcells). unfold sits. rewrite <- Hwidth, <- Hheight.
  split; intros Hsits i j Hi Hj; rewrite Hsits, ?Hcells; auto.
Qed.

(** The same block, with its cells computed once and for all. *)
Definition stored (b : block) : block :=
  let rows := map (fun j => map (fun i => cell b i j) (range (width b))) (range (height b)) in
  Block (width b) (height b) (cell (of_rows rows)).

Lemma nth_range {A} (f : Z -> A) n i default :
  0 <= i < n -> nth (Z.to_nat i) (map f (range n)) default = f i.
Proof.
  intros Hi. unfold range. rewrite map_map.
  rewrite (nth_indep _ _ (f (Z.of_nat 0))) by (rewrite map_length, seq_length; lia).
  rewrite (map_nth (fun k => f (Z.of_nat k))), seq_nth by lia. same_cell.
Qed.

Lemma stored_same b : same (stored b) b.
Proof. repeat split. cbn. intros i j Hi Hj. now rewrite !nth_range. Qed.

(** * Valid blocks *)

(** The cell (x, y) of f holds a tile of T, that matches its neighbours inside w x h cells. *)
Definition valid_cell (T : list tile) (f : plane) (w h x y : Z) : Prop :=
  In (f x y) T
  /\ (x + 1 < w -> right (f x y) = left (f (x + 1) y))
  /\ (y + 1 < h -> top (f x y) = bottom (f x (y + 1))).

Definition valid_block (T : list tile) (b : block) : Prop :=
  forall x y, 0 <= x < width b -> 0 <= y < height b ->
    valid_cell T (cell b) (width b) (height b) x y.

Definition is_valid_block (T : list tile) (b : block) : bool :=
  every_cell b (fun x y =>
    member (cell b x y) T
    &&& ((width b <=? x + 1) ||| (right (cell b x y) =? left (cell b (x + 1) y)))
    &&& ((height b <=? y + 1) ||| (top (cell b x y) =? bottom (cell b x (y + 1))))).

Lemma is_valid_block_sound T b : is_valid_block T b = true -> valid_block T b.
Proof.
  unfold is_valid_block. rewrite every_cell_spec. intros Hall x y Hx Hy.
  specialize (Hall x y Hx Hy). rewrite !both, !either, member_spec in Hall.
  split; [tauto | lia].
Qed.

(** * Recurrence *)

(** A set of cells is dense if it stays within a bounded distance of every cell. *)
Definition dense (P : Z -> Z -> Prop) : Prop :=
  exists r, forall x0 y0, exists x y, P x y /\ x0 - r <= x <= x0 + r /\ y0 - r <= y <= y0 + r.

Lemma recurrent_dense b f : recurrent b f <-> dense (sits b f).
Proof.
  split; intros (n & Hn).
  - exists (Z.abs n + Z.abs (width b) + Z.abs (height b)). intros x0 y0.
    destruct (Hn x0 y0) as (x & y & Hsits & Hbounds). exists x, y. split; [exact Hsits | lia].
  - exists (2 * n + Z.abs (width b) + Z.abs (height b)). intros x0 y0.
    destruct (Hn (x0 + n) (y0 + n)) as (x & y & Hsits & Hbounds).
    exists x, y. split; [exact Hsits | lia].
Qed.

Lemma recurrent_occurs {b f} : recurrent b f -> occurs b f.
Proof. intros (n & Hn). destruct (Hn 0 0) as (x & y & Hsits & _). now exists x, y. Qed.

(** A set is dense if it comes within a fixed distance of each cell of a dense set. *)
Lemma dense_near (P Q : Z -> Z -> Prop) r :
  dense P ->
  (forall x0 y0, P x0 y0 -> exists x y, Q x y /\ x0 - r <= x <= x0 + r /\ y0 - r <= y <= y0 + r) ->
  dense Q.
Proof.
  intros (n & Hn) Hnear. exists (n + r). intros x0 y0.
  destruct (Hn x0 y0) as (x1 & y1 & HP & Hbounds).
  destruct (Hnear x1 y1 HP) as (x & y & HQ & Hclose). exists x, y. split; [exact HQ | lia].
Qed.

Lemma dense_offset (P Q : Z -> Z -> Prop) dx dy :
  dense P -> (forall x y, P x y -> Q (x + dx) (y + dy)) -> dense Q.
Proof.
  intros HP HQ. apply (dense_near P Q (Z.abs dx + Z.abs dy) HP).
  intros x y Hxy. exists (x + dx), (y + dy). split; [auto | lia].
Qed.

Lemma recurrent_part {b outer dx dy f} : part b outer dx dy -> recurrent outer f -> recurrent b f.
Proof.
  rewrite !recurrent_dense. intros Hpart Houter.
  apply (dense_offset _ _ dx dy Houter). intros x y. now apply sits_part.
Qed.

(** Every block of f is recurrent in f'. With f' = f, this is uniform recurrence. *)
Definition recurs_in (f f' : plane) : Prop := forall b, occurs b f -> recurrent b f'.

Lemma recurs_in_occurs {f f'} b : recurs_in f f' -> occurs b f -> occurs b f'.
Proof. auto using recurrent_occurs. Qed.
