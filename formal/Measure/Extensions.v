(** The four ways to extend a block by a line, treated as one. Where a block sits in a plane, just
    one of its extensions on each side sits too. *)
From Coq Require Import Classical.
From Wangcert Require Import Core.Tiles Core.Blocks Paper Measure.Sums.
Open Scope Z_scope.

Inductive side := East | West | North | South.

Definition extended (s : side) (b : block) (c : Z -> tile) : block :=
  let w := width b in let h := height b in
  match s with
  | East => Block (w + 1) h (fun x y => if x =? w then c y else cell b x y)
  | West => Block (w + 1) h (fun x y => if x =? 0 then c y else cell b (x - 1) y)
  | North => Block w (h + 1) (fun x y => if y =? h then c x else cell b x y)
  | South => Block w (h + 1) (fun x y => if y =? 0 then c x else cell b x (y - 1))
  end.

Definition side_length (s : side) (b : block) : Z :=
  match s with East | West => height b | North | South => width b end.

Definition extensions (T : list tile) (s : side) (b : block) : list block :=
  map (extended s b) (all_lines T (Z.to_nat (side_length s b))).

(** Where the old block lies in the new one. *)
Definition offset_x (s : side) : Z := match s with West => 1 | _ => 0 end.
Definition offset_y (s : side) : Z := match s with South => 1 | _ => 0 end.

(** The definition of Paper.v, in these words. *)
Record invariant (T : list tile) (mu : block -> R) : Prop := {
  singles_add_up : sum_over T (fun t => mu (single t)) = 1%R;
  not_negative b : nonempty b -> (0 <= mu b)%R;
  null_unless_valid b : nonempty b -> ~ valid_block T b -> mu b = 0%R;
  same_number b c : nonempty b -> same b c -> mu b = mu c;
  additive s b : nonempty b -> mu b = sum_over (extensions T s b) mu }.

Lemma invariant_iff T mu : invariant_measure T mu <-> invariant T mu.
Proof.
  split.
  - intros [Hsingles Hblocks]. split; [exact Hsingles | ..].
    1, 2: intros [w h f] [Hw Hh]; now apply Hblocks.
    + intros [w h f] [w' h' g] [Hw Hh] (Hwidth & Hheight & Hcells). cbn in *. subst w' h'.
      symmetry. apply Hblocks; try assumption. intros i j Hi Hj. symmetry. now apply Hcells.
    + intros s [w h f] [Hw Hh]. unfold extensions. rewrite sum_map.
      destruct (Hblocks w h f Hw Hh) as (_ & _ & _ & ? & ? & ? & ?). now destruct s.
  - intros [Hsingles Hsign Hnull Hsame Hadditive]. split; [exact Hsingles|]. intros w h f Hw Hh.
    assert (Hb : nonempty (Block w h f)) by easy.
    pose proof (fun s => eq_trans (Hadditive s _ Hb) (sum_map _ _ _)) as Hsum.
    repeat split; [auto | exact (Hnull _ Hb) | | apply (Hsum East) | apply (Hsum West)
                  | apply (Hsum North) | apply (Hsum South)].
    intros g Hg. now apply Hsame.
Qed.

Lemma extended_nonempty s b c : nonempty b -> nonempty (extended s b c).
Proof. unfold nonempty. destruct s; cbn; lia. Qed.

Lemma extended_part s b c : part b (extended s b c) (offset_x s) (offset_y s).
Proof.
  destruct s; repeat split; cbn [extended offset_x offset_y width height cell]; try lia;
    intros i j Hi Hj; destruct (_ =? _) eqn:?; same_cell || lia.
Qed.

(** * Counting extensions *)

(** The line of f on the side s of a block b at (x, y). *)
Definition line_beside (s : side) (b : block) (f : plane) (x y k : Z) : tile :=
  match s with
  | East => f (x + width b) (y + k) | West => f (x - 1) (y + k)
  | North => f (x + k) (y + height b) | South => f (x + k) (y - 1)
  end.

Lemma sits_extended s b c f x y : 0 <= width b -> 0 <= height b ->
  sits (extended s b c) f (x - offset_x s) (y - offset_y s) <->
  sits b f x y /\ forall k, 0 <= k < side_length s b -> line_beside s b f x y k = c k.
Proof.
  intros Hw Hh. split.
  - intros Hsits. split.
    + apply (sits_part (extended_part s b c)) in Hsits. now rewrite !Z.sub_add in Hsits.
    + intros k Hk.
      destruct s; [specialize (Hsits (width b) k) | specialize (Hsits 0 k)
                  | specialize (Hsits k (height b)) | specialize (Hsits k 0)];
        cbn in *; rewrite ?Z.eqb_refl in Hsits; rewrite <- Hsits by lia; same_cell.
  - intros [Hsits Hline] i j.
    destruct s; cbn in *; intros Hi Hj; destruct (_ =? _) eqn:?;
      (rewrite <- Hline by lia) || (rewrite <- Hsits by lia); same_cell.
Qed.

Section Counting.
  Context {T : list tile}.
  Hypothesis Hdistinct : NoDup T.

  Lemma one_line u n : (forall k, In (u k) T) ->
    sum_over (all_lines T n) (fun c => indicator (forall k, 0 <= k < Z.of_nat n -> u k = c k))
    = 1%R.
  Proof.
    intros Hu. induction n as [|n IH]; cbn [all_lines].
    - rewrite sum_cons, sum_nil, indicator_true by lia. lra.
    - rewrite sum_flat_map, <- IH. apply sum_ext. intros c _.
      rewrite sum_map, <- Rmult_1_r, <- (just_one T _ Hdistinct (Hu (Z.of_nat n))), <- sum_scale.
      apply sum_ext. intros t _. rewrite <- indicator_and. apply indicator_iff. split.
      + intros Hall.
        split; [intros k Hk|]; rewrite Hall by lia; now destruct (_ =? _) eqn:?; try lia.
      + intros [Hall <-] k Hk. destruct (Z.eqb_spec k (Z.of_nat n)) as [->|]; [easy|].
        apply Hall. lia.
  Qed.

  Lemma one_extension s b f x y : over T f -> 0 <= width b -> 0 <= height b ->
    sum_over (extensions T s b) (fun e => indicator (sits e f (x - offset_x s) (y - offset_y s)))
    = indicator (sits b f x y).
  Proof.
    intros Hf Hw Hh. unfold extensions.
    rewrite sum_map, <- Rmult_1_r.
    rewrite <- (one_line (line_beside s b f x y) (Z.to_nat (side_length s b)))
      by (destruct s; intros k; apply Hf).
    rewrite <- sum_scale, Z2Nat.id by now destruct s.
    apply sum_ext. intros c _. rewrite <- indicator_and. now apply indicator_iff, sits_extended.
  Qed.

  Lemma one_tile f x y : over T f -> sum_over T (fun t => indicator (sits (single t) f x y)) = 1%R.
  Proof.
    intros Hf. rewrite <- (just_one T _ Hdistinct (Hf x y)).
    apply sum_ext. intros t _. apply indicator_iff, sits_single.
  Qed.

  (** Each block of width w and height n over T, once. *)
  Fixpoint all_blocks (w : Z) (n : nat) : list block :=
    match n with
    | O => [Block w 0 (fun _ _ => blank)]
    | S m => flat_map (extensions T North) (all_blocks w m)
    end.

  Lemma all_blocks_size {w n b} : In b (all_blocks w n) -> width b = w /\ height b = Z.of_nat n.
  Proof.
    revert b. induction n as [|n IH]; [now intros b [<- | []]|].
    intros e (b & Hb%IH & (c & <- & _)%in_map_iff)%in_flat_map. cbn [extended width height]. lia.
  Qed.

  Lemma one_block w n f x y : over T f -> 0 <= w ->
    sum_over (all_blocks w n) (fun b => indicator (sits b f x y)) = 1%R.
  Proof.
    intros Hf Hw. induction n as [|n IH]; cbn [all_blocks].
    - rewrite sum_cons, sum_nil, indicator_true; [lra|]. intros i j. cbn. lia.
    - rewrite sum_flat_map, <- IH. apply sum_ext. intros b Hb%all_blocks_size.
      rewrite <- (one_extension North b) by (assumption || lia). cbn. now rewrite !Z.sub_0_r.
  Qed.
End Counting.

Arguments all_blocks : clear implicits.
