(** Applying a substitution to a plane or to a block, and composing two. *)
From Wangcert Require Import Core.Tiles Core.Cuts Core.Blocks Core.Images.

(** Row 0 fixes the widths of the pieces, and column 0 their heights. *)
Definition widths (s : tile -> block) (g : plane) (i : Z) : Z := Z.max 1 (width (s (g i 0))).
Definition heights (s : tile -> block) (g : plane) (j : Z) : Z := Z.max 1 (height (s (g 0 j))).

Definition substituted (s : tile -> block) (g : plane) : plane := fun x y =>
  let (i, dx) := locate (widths s g) x in
  let (j, dy) := locate (heights s g) y in
  cell (s (g i j)) dx dy.

Definition expand (s : tile -> block) (b : block) : block :=
  Block (cuts (widths s (cell b)) (width b)) (cuts (heights s (cell b)) (height b))
        (substituted s (cell b)).

Lemma widths_positive s g i : 0 < widths s g i.
Proof. unfold widths. lia. Qed.

Lemma heights_positive s g j : 0 < heights s g j.
Proof. unfold heights. lia. Qed.

Lemma substituted_cell s g i j dx dy :
  0 <= dx < widths s g i -> 0 <= dy < heights s g j ->
  substituted s g (cuts (widths s g) i + dx) (cuts (heights s g) j + dy) = cell (s (g i j)) dx dy.
Proof.
  intros Hdx Hdy. unfold substituted.
  now rewrite !locate_cut by auto using widths_positive, heights_positive.
Qed.

(** Each cell of an expanded block lies in the piece of one cell of the block. *)
Lemma expand_pieces s b x y :
  let X := cuts (widths s (cell b)) in let Y := cuts (heights s (cell b)) in
  0 <= x < width (expand s b) -> 0 <= y < height (expand s b) ->
  exists i j, 0 <= i < width b /\ 0 <= j < height b /\ X i <= x < X (i + 1) /\ Y j <= y < Y (j + 1).
Proof.
  intros X Y Hx Hy.
  destruct (@interval_between X 0 (width b) x) as (i & Hi & Hx');
    [apply cuts_increasing, widths_positive | exact Hx |].
  destruct (@interval_between Y 0 (height b) y) as (j & Hj & Hy');
    [apply cuts_increasing, heights_positive | exact Hy |].
  now exists i, j.
Qed.

(** * Where a block sits in g, its expansion sits in the image *)

Section Expansion.
  Context {s : tile -> block} {X Y : Z -> Z} {g f : plane} {b : block} {i j : Z}.
  Hypotheses (Hcut : cut_into s X Y g f) (Hnonempty : nonempty b) (Hsits : sits b g i j).

  Lemma expansion_columns k : 0 <= k <= width b -> cuts (widths s (cell b)) k = X (i + k) - X i.
  Proof.
    intros Hk.
    rewrite <- (same_steps X (cuts (widths s (cell b))) i 0 (width b)); [cbn; lia | | easy].
    intros n Hn. rewrite cuts_step, (cut_width Hcut _ (j + 0)).
    destruct (cut_nonempty Hcut (i + n) (j + 0)) as [Hwide _], Hnonempty.
    rewrite Hsits in * by lia. unfold widths. cbn [Z.add]. lia.
  Qed.

  Lemma expansion_rows l : 0 <= l <= height b -> cuts (heights s (cell b)) l = Y (j + l) - Y j.
  Proof.
    intros Hl.
    rewrite <- (same_steps Y (cuts (heights s (cell b))) j 0 (height b)); [cbn; lia | | easy].
    intros n Hn. rewrite cuts_step, (cut_height Hcut (i + 0)).
    destruct (cut_nonempty Hcut (i + 0) (j + n)) as [_ Hhigh], Hnonempty.
    rewrite Hsits in * by lia. unfold heights. cbn [Z.add]. lia.
  Qed.

  Lemma expansion_sits : sits (expand s b) f (X i) (Y j).
  Proof.
    intros x y Hx Hy. destruct (expand_pieces s b x y Hx Hy) as (k & l & Hk & Hl & Hx' & Hy').
    rewrite <- (Zplus_minus (cuts (widths s (cell b)) k) x) at 2.
    rewrite <- (Zplus_minus (cuts (heights s (cell b)) l) y) at 2.
    cbn [cell expand]. rewrite substituted_cell by (rewrite cuts_step in *; lia).
    rewrite !expansion_columns, !expansion_rows, ?Z.add_assoc in * by lia.
    rewrite (cut_cell Hcut (i + k) (j + l)), Hsits by lia. same_cell.
  Qed.
End Expansion.

(** * Composition *)

(** First t, then s. *)
Definition compose (s t : tile -> block) : tile -> block := fun a => expand s (t a).

Lemma cut_into_compose {s t X Y X' Y' h g f} :
  cut_into s X Y g f -> cut_into t X' Y' h g ->
  cut_into (compose s t) (fun i => X (X' i)) (fun j => Y (Y' j)) h f.
Proof.
  intros Houter Hinner i j.
  pose proof (cut_nonempty Hinner i j) as Hnonempty. pose proof (cut_sits Hinner i j) as Hsits.
  pose proof (expansion_sits Houter Hnonempty Hsits) as Hexpanded.
  pose proof (expansion_columns Houter Hnonempty Hsits (width (t (h i j)))) as Hwidth.
  pose proof (expansion_rows Houter Hnonempty Hsits (height (t (h i j)))) as Hheight.
  rewrite <- (cut_width Hinner) in Hwidth. rewrite <- (cut_height Hinner) in Hheight.
  pose proof (increasing_le (X' i) (X' (i + 1)) (columns_increasing Houter)).
  pose proof (increasing_le (Y' j) (Y' (j + 1)) (rows_increasing Houter)).
  pose proof (columns_increasing Hinner i). pose proof (rows_increasing Hinner j).
  destruct Hnonempty. cbn [compose expand width height]. repeat split; try lia. exact Hexpanded.
Qed.

Lemma image_compose {s t h g f} : image s g f -> image t h g -> image (compose s t) h f.
Proof.
  intros (X & Y & Houter) (X' & Y' & Hinner). eexists _, _. exact (cut_into_compose Houter Hinner).
Qed.

Lemma cut_into_single g : cut_into single (fun i => i) (fun j => j) g g.
Proof. intros i j. repeat split. now apply sits_single. Qed.
