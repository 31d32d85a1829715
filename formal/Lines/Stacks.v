(** Stacks of rows. A column of tiles has colors at its bottom and its top, and a number for the
    colors on each side. So it is a tile itself, and a stack is a tile set whose rows stand for
    several rows. *)
From Coq Require Import ClassicalEpsilon.
From Wangcert Require Import Core.Tiles Core.Buckets Lines.Bands.

Definition is_nil {A} (items : list A) : bool := match items with [] => true | _ => false end.

Lemma row_not_nil {T l u} : row T l u -> is_nil T = false.
Proof. intros [r Hr]. destruct T; [now destruct (Hr 0) | easy]. Qed.

(** * Trimming *)

(** A column of an infinite row has a neighbour on each side. *)
Definition with_neighbours (T : list tile) : list tile :=
  let with_left := buckets left T in
  let with_right := buckets right T in
  filter (fun t => negb (is_nil (with_left (right t)) ||| is_nil (with_right (left t)))) T.

Fixpoint trimming (rounds : nat) (T : list tile) : list tile :=
  match rounds with
  | O => T
  | S rounds =>
    let fewer := with_neighbours T in
    if (length fewer =? length T)%nat then T else trimming rounds fewer
  end.
Definition trimmed (T : list tile) : list tile := trimming (length T) T.

Lemma row_with_neighbours T l u : row (with_neighbours T) l u <-> row T l u.
Proof.
  split; intros [r Hr]; exists r; intros x; (split; [| apply Hr]).
  - now destruct (Hr x) as [[Hin _]%filter_In _].
  - apply filter_In. split; [apply Hr |].
    assert (Hafter : In (r (x + 1)) (buckets left T (right (r x)))).
    { apply in_buckets. split; [| symmetry]; apply Hr. }
    assert (Hbefore : In (r (x - 1)) (buckets right T (left (r x)))).
    { apply in_buckets. rewrite <- (Z.sub_add 1 x) at 3. split; apply Hr. }
    now destruct (buckets left T _), (buckets right T _).
Qed.

Lemma row_trimmed T l u : row (trimmed T) l u <-> row T l u.
Proof.
  unfold trimmed. generalize (length T). intros rounds. revert T.
  induction rounds as [| rounds IH]; intros T; cbn [trimming]; [easy |].
  destruct (_ =? _)%nat; [easy |]. now rewrite IH, row_with_neighbours.
Qed.

(** * One stack on another *)

Definition widest (T : list tile) : Z :=
  fold_right (fun t most => Z.max (Z.abs (left t)) (Z.max (Z.abs (right t)) most)) 0 T.

Lemma widest_bounds {T t} : In t T -> Z.abs (left t) <= widest T /\ Z.abs (right t) <= widest T.
Proof.
  induction T as [| a T IH]; [easy |]. cbn [widest fold_right]. fold (widest T).
  intros [-> | Hin%IH]; lia.
Qed.

(** The side of a column is a number with two digits. *)
Definition column (base : Z) (a b : tile) : tile :=
  Tile (base * right a + right b) (top b) (base * left a + left b) (bottom a).

Definition columns (lower upper : list tile) : list tile :=
  let base := 2 * widest upper + 1 in
  let with_bottom := buckets bottom upper in
  flat_map (fun a => map (column base a) (with_bottom (top a))) lower.

Definition product (lower upper : list tile) : list tile := trimmed (columns lower upper).

Lemma in_columns lower upper c :
  In c (columns lower upper) <-> exists a b,
    In a lower /\ In b upper /\ bottom b = top a /\ c = column (2 * widest upper + 1) a b.
Proof.
  unfold columns. rewrite in_flat_map. split.
  - intros (a & Ha & (b & <- & [Hb Hfits]%in_buckets)%in_map_iff). now exists a, b.
  - intros (a & b & Ha & Hb & Hfits & ->). exists a. split; [exact Ha |].
    now apply in_map, in_buckets.
Qed.

Lemma row_product {lower upper l m u} :
  row lower l m -> row upper m u -> row (product lower upper) l u.
Proof.
  intros [a Ha] [b Hb]. apply row_trimmed.
  exists (fun x => column (2 * widest upper + 1) (a x) (b x)). intros x.
  destruct (Ha x) as (? & ? & ? & ?), (Hb x) as (? & ? & ? & ?). split.
  - apply in_columns. exists (a x), (b x). repeat split; congruence.
  - cbn [column right top left bottom]. repeat split; congruence.
Qed.

Lemma row_factors {lower upper l u} :
  row (product lower upper) l u -> exists m, row lower l m /\ row upper m u.
Proof.
  intros [c Hc]%(proj1 (row_trimmed _ _ _)). set (base := 2 * widest upper + 1).
  destruct (choice (fun x '(a, b) =>
    In a lower /\ In b upper /\ bottom b = top a /\ c x = column base a b)) as [parts Hparts].
  { intros x. destruct (Hc x) as [(a & b & Hab)%in_columns _]. now exists (a, b). }
  exists (fun x => top (fst (parts x))).
  enough (Hcell : forall x, let (a, b) := parts x in let (a', b') := parts (x + 1) in
    (In a lower /\ right a = left a' /\ bottom a = l x)
    /\ In b upper /\ right b = left b' /\ bottom b = top a /\ top b = u x).
  { split; [exists (fun x => fst (parts x)) | exists (fun x => snd (parts x))]; intros x;
      specialize (Hcell x); destruct (parts x), (parts (x + 1)); cbn; tauto. }
  intros x. generalize (Hparts x) (Hparts (x + 1)) (Hc x).
  destruct (parts x) as [a b], (parts (x + 1)) as [a' b'].
  intros (Ha & Hb & Hfits & ->) (_ & Hb' & _ & ->) (_ & Hsides & Hl & Hu).
  cbn [column right top left bottom] in *.
  destruct (widest_bounds Hb) as [_ Hright], (widest_bounds Hb') as [Hleft _].
  assert (right a = left a') by (clear - Hsides Hright Hleft; nia).
  repeat split; try assumption. lia.
Qed.

(** * Stacks of no height, and moving a line *)

Definition colors_at (side : tile -> Z) (T : list tile) : list Z := nodup Z.eq_dec (map side T).

Lemma in_colors_at side {T t} : In t T -> In (side t) (colors_at side T).
Proof. intros Hin. now apply nodup_In, in_map. Qed.

(** Any line under a row of T is both its bottom and its top. *)
Definition no_rows (T : list tile) : list tile := map (fun c => Tile 0 c 0 c) (colors_at bottom T).

Lemma row_no_rows {T l u} : row T l u -> row (no_rows T) l l.
Proof.
  intros [r Hr]. exists (fun x => Tile 0 (l x) 0 (l x)). intros x. split; [| easy].
  destruct (Hr x) as (Hin & _ & <- & _). now apply (in_map (fun c => Tile 0 c 0 c)), in_colors_at.
Qed.

Definition all_rows (T : list tile) (rows : nat) : list tile :=
  Nat.iter rows (fun stack => product stack T) (no_rows T).

Lemma all_rows_band {T rows l u} : row (all_rows T rows) l u -> band T rows l u.
Proof.
  revert u. induction rows as [| rows IH]; intros u.
  - intros [r Hr] x. now destruct (Hr x) as ((c & <- & _)%in_map_iff & _ & <- & <-).
  - intros (m & Hlower & Hupper)%row_factors. exists m. auto.
Qed.

(** The same sides, with other colors at the bottom and on top. *)
Definition recolored (lower upper : tile -> Z) (T : list tile) : list tile :=
  map (fun t => Tile (right t) (upper t) (left t) (lower t)) T.

Lemma row_recolored lower upper {T l u} l' u' :
  row T l u ->
  (forall x t, bottom t = l x -> top t = u x -> lower t = l' x /\ upper t = u' x) ->
  row (recolored lower upper T) l' u'.
Proof.
  intros [r Hr] Hcolors. set (new t := Tile (right t) (upper t) (left t) (lower t)).
  exists (fun x => new (r x)). intros x. destruct (Hr x) as (Hin & Hnext & Hl & Hu).
  split; [now apply in_map |]. split; [exact Hnext | exact (Hcolors x _ Hl Hu)].
Qed.

(** Each tile of this layer hands its bottom color to a neighbour, which has it on top. *)
Definition handing (rightward : bool) (given taken : Z) : tile :=
  if rightward then Tile given taken taken given else Tile taken taken given given.

Definition slid_once (rightward : bool) (T : list tile) : list tile :=
  let colors := colors_at top T in
  product T (flat_map (fun given => map (handing rightward given) colors) colors).

Lemma row_slid_once (rightward : bool) {T l u} :
  row T l u -> row (slid_once rightward T) l (slid (if rightward then 1 else -1) u).
Proof.
  intros Hrow. apply (row_product Hrow). destruct Hrow as [r Hr].
  assert (Hcolors : forall x, In (u x) (colors_at top T)).
  { intros x. destruct (Hr x) as (Hin & _ & _ & <-). now apply in_colors_at. }
  exists (fun x => handing rightward (u x) (slid (if rightward then 1 else -1) u x)).
  intros x. split.
  - apply in_flat_map. exists (u x). split; [| apply in_map]; apply Hcolors.
  - destruct rightward; repeat split; unfold slid; cbn [handing right left]; same_cell.
Qed.

Definition slid_stack (d : Z) (T : list tile) : list tile :=
  Nat.iter (Z.abs_nat d) (slid_once (0 <? d)) T.

Lemma row_slid_stack d {T l u} : row T l u -> row (slid_stack d T) l (slid d u).
Proof.
  intros Hrow. unfold slid_stack. set (rightward := 0 <? d).
  replace d with (Z.of_nat (Z.abs_nat d) * if rightward then 1 else -1) at 2
    by (subst rightward; destruct (Z.ltb_spec 0 d); lia).
  induction (Z.abs_nat d) as [| n IH].
  - apply (row_ext _ _ Hrow); [easy |]. intros x. unfold slid. same_cell.
  - apply (row_ext _ _ (row_slid_once rightward IH)); [easy |]. intros x. unfold slid. same_cell.
Qed.
