(** The definitions of Hat.v mean something: small cases in which each holds, and fails. *)
From Wangcert Require Import Core.Tiles Hat Kites.Pieces.

Example the_hat_is_on_the_grid : Forall on_grid hat /\ NoDup hat.
Proof.
  split; [repeat constructor; lia|]. replace hat with (nodup kite_eq_dec hat) by now vm_compute.
  apply NoDup_nodup.
Qed.

Example no_seventh_kite : ~ on_grid (0, 0, 6).
Proof. cbn. lia. Qed.

(** * The motions are those of the plane *)

(** A point (x, y) is x u + y v, where u and v point at 0 and 60 degrees and are as long as a
    hexagon's side. So e is u + v, and f is 2 v - u. A kite is known by its axis: the line from the
    centre of its hexagon to the vertex that it holds. *)
Definition axis : kite -> list (Z * Z) := fun '(i, j, k) =>
  let (x, y) := nth (Z.to_nat k) [(1, 0); (0, 1); (-1, 1); (-1, 0); (0, -1); (1, -1)] (0, 0) in
  [(i - j, i + 2 * j); (i - j + x, i + 2 * j + y)].

(** The rotation takes u to v, and v to v - u. The reflection swaps u and v. *)
Example motions_move_the_axis c a b : on_grid c ->
  axis (rotate c) = map (fun '(x, y) => (- y, x + y)) (axis c)
  /\ axis (reflect c) = map (fun '(x, y) => (y, x)) (axis c)
  /\ axis (translate a b c) = map (fun '(x, y) => (x + a - b, y + a + 2 * b)) (axis c).
Proof.
  destruct c as [[i j] k]. cbn [on_grid]. intros Hk%in_range.
  change (In k [0; 1; 2; 3; 4; 5]) in Hk.
  repeat destruct Hk as [<- | Hk]; [.. | destruct Hk];
    cbn [rotate reflect translate axis];
    repeat (set (corner := nth _ _ _); vm_compute in corner; subst corner);
    cbn [map]; repeat split; repeat (lia || f_equal).
Qed.

(** * Copies *)

Example a_hat_upside_down :
  copy hat [(0, 0, 3); (0, 0, 4); (0, 0, 1); (0, 0, 2); (-1, 1, 4); (-1, 1, 5); (-1, 0, 0);
            (-1, 0, 1)].
Proof. exact (rotated _ _ (rotated _ _ (rotated _ _ (itself hat)))). Qed.

Example a_hat_with_one_kite_moved : ~ copy hat ((0, 0, 2) :: tl hat).
Proof.
  intros Hcopy.
  pose proof (proj2 (has_spec _ _) (proj2 (hats_at_origin_complete _) (conj Hcopy eq_refl)))
    as Hhas.
  vm_compute in Hhas. discriminate Hhas.
Qed.

Example the_order_of_kites_plays_no_part : same_kites hat (rev hat).
Proof. intros c. apply in_rev. Qed.

Example the_mirror_image_is_another_piece : ~ same_kites hat (map reflect hat).
Proof. intros Hsame%coincide_spec. vm_compute in Hsame. discriminate Hsame. Qed.

(** * A shape that is not aperiodic *)

Definition hexagon : piece := map (fun k => (0, 0, k)) (range 6).
Definition hexagons (p : piece) : Prop := exists a b, p = move a b hexagon.

Lemma in_hexagon a b i j k : In (i, j, k) (move a b hexagon) <-> i = a /\ j = b /\ 0 <= k < 6.
Proof.
  unfold hexagon. rewrite in_move, in_map_iff, <- in_range. split.
  - intros (k' & [= Hi Hj ->] & Hk). repeat split; [lia | lia | exact Hk].
  - intros (-> & -> & Hk). exists k. rewrite !Z.sub_diag. split; [reflexivity | exact Hk].
Qed.

Example hexagons_are_a_partition : partition_into hexagon hexagons.
Proof.
  split; [|split].
  - intros p (a & b & ->). apply translated, itself.
  - intros [[i j] k] Hk. exists (move i j hexagon). split; [now exists i, j|].
    rewrite in_hexagon. auto.
  - intros p q [[i j] k] (a & b & ->) (a' & b' & ->). rewrite !in_hexagon.
    intros (<- & <- & _) (<- & <- & _) c. reflexivity.
Qed.

Example hexagons_have_a_period : has_a_period hexagons.
Proof.
  exists 1, 0. split; [easy|]. intros p (a & b & ->). exists (move 1 0 (move a b hexagon)).
  split; [|intros c; reflexivity]. exists (a + 1), (b + 0). apply move_move.
Qed.

(** * Sets of hats that are no partition, or have no period *)

Example one_hat_leaves_gaps : ~ partition_into hat (eq hat).
Proof.
  intros (_ & Hcovered & _). destruct (Hcovered (0, 0, 2)) as (p & <- & Hin%holds_spec); [easy|].
  vm_compute in Hin. discriminate Hin.
Qed.

Example all_hats_overlap : ~ partition_into hat (copy hat).
Proof.
  intros (_ & _ & Hdisjoint). apply the_mirror_image_is_another_piece, (Hdisjoint _ _ (0, 0, 0)).
  - apply itself.
  - apply reflected, itself.
  - now left.
  - right. now left.
Qed.

Example one_hat_has_no_period : ~ has_a_period (eq hat).
Proof.
  intros (a & b & Hnonzero & Hperiod). destruct (Hperiod hat eq_refl) as (q & <- & Hsame).
  assert (Hin : In (0, 0, 0) (move a b hat)) by (apply Hsame; now left).
  apply in_move in Hin. apply Hnonzero.
  repeat destruct Hin as [Hin | Hin]; try discriminate Hin; [|destruct Hin].
  injection Hin as Ha Hb. same_cell.
Qed.
