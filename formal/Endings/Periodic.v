(** A periodic tiling. A valid block that meets itself in both directions is the image of a tile
    that matches itself, so its copies tile the plane. *)
From Wangcert Require Import Core.Tiles Core.Blocks Core.Images Core.Substitution Core.Fitting.

Definition check (T : list tile) (rows : list (list Z)) : bool :=
  let b := written T rows in check_fits T [blank] (fun _ => b).

Theorem sound T rows : check T rows = true -> exists f, tiling T f /\ periodic f.
Proof.
  intros Hfits%check_fits_sound. set (g := fun _ _ : Z => blank).
  assert (Hg : tiling [blank] g) by (intros x y; cbn; auto).
  pose proof (image_exists Hfits Hg) as Himage. eexists. split.
  - exact (image_tiling Hfits Hg Himage).
  - apply (image_periodic Himage). now exists 1, 0.
Qed.
