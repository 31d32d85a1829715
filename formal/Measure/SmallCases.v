(** The definitions behind Conjecture 2: small cases in which each holds, and fails. *)
From Wangcert Require Import Core.Tiles Core.Blocks Examples Paper Measure.Sums Measure.Extensions.
Open Scope Z_scope.

Example a_sum : sum_over [1; 2; 2] IZR = 5%R.
Proof. cbn. lra. Qed.

Example the_lines_of_two_cells a b :
  map (fun c => (c 0, c 1)) (all_lines [a; b] 2) = [(a, a); (a, b); (b, a); (b, b)].
Proof. reflexivity. Qed.

Example stripes_are_matching w h : matching [even_tile; odd_tile] w h stripes.
Proof. intros x y _ _. repeat split; intros; apply stripes_tile. Qed.

Example two_even_tiles_are_not : ~ matching [even_tile; odd_tile] 2 1 (fun _ _ => even_tile).
Proof. intros Hmatching. destruct (Hmatching 0 0) as (_ & Hsides & _); cbn in *; lia. Qed.

(** * All the mass on one tiling is invariant just if the tiling is constant *)

Definition mass_at (f : plane) (b : block) : R := indicator (sits b f 0 0).

Example a_constant_tiling_is_invariant T t :
  NoDup T -> tiling T (fun _ _ => t) -> invariant_measure T (mass_at (fun _ _ => t)).
Proof.
  intros Hdistinct Htiling. pose proof (tiling_over Htiling) as Hover. apply invariant_iff. split.
  - now apply one_tile.
  - intros b _. apply indicator_bounds.
  - intros b _ Hinvalid. apply indicator_false. intros Hsits. apply Hinvalid. intros x y Hx Hy.
    repeat split; intros; rewrite <- !Hsits by lia; apply (Htiling 0 0).
  - intros b c _ Hsame. now apply indicator_iff, same_sits.
  - intros s b [Hw Hh]. symmetry. apply (one_extension Hdistinct s b _ 0 0 Hover); lia.
Qed.

(** The even tile has the number 1, but it is not the right cell of a domino at the origin. *)
Example stripes_are_not_invariant : ~ invariant_measure [even_tile; odd_tile] (mass_at stripes).
Proof.
  intros Hmu%invariant_iff. pose proof (additive _ _ Hmu West (single even_tile)) as Hsum.
  unfold mass_at in Hsum. rewrite indicator_true, sum_zero in Hsum.
  - now apply R1_neq_R0, Hsum.
  - intros e (c & <- & _)%in_map_iff. apply indicator_false. intros Hsits.
    enough (odd_tile = even_tile) by easy. now apply (Hsits 1 0).
  - now apply sits_single.
Qed.

Example no_mass_is_no_measure T : ~ invariant_measure T (fun _ => 0%R).
Proof. intros [Hsingles _]. rewrite sum_constant in Hsingles. lra. Qed.

(** * For other tiles, a measure can give mass to a block that some recurrent tiling lacks *)

Example two_constant_tilings : let ones := Tile 1 1 1 1 in
  exists mu, invariant_measure [blank; ones] mu /\ mu (single ones) = 1%R
  /\ tiling [blank; ones] (fun _ _ => blank) /\ ~ occurs (single ones) (fun _ _ => blank).
Proof.
  intros ones. exists (mass_at (fun _ _ => ones)). split; [|split; [|split]].
  - apply a_constant_tiling_is_invariant; [|intros x y; cbn; auto].
    repeat constructor; now intros ?%member_spec.
  - now apply indicator_true.
  - intros x y. cbn. auto.
  - now intros (x & y & ?%sits_single).
Qed.
