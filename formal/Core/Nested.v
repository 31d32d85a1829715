(** Planes that agree near the origin, and compactness in the form of nested sets. *)
From Coq Require Import ClassicalEpsilon.
From Wangcert Require Import Core.Tiles Core.Blocks Core.Motions Core.Compactness.

Definition near (r : Z) (f g : plane) : Prop :=
  forall x y, - r <= x <= r -> - r <= y <= r -> f x y = g x y.

Lemma near_less {r f g} n : near r f g -> n <= r -> near n f g.
Proof. intros Hnear Hn x y Hx Hy. apply Hnear; lia. Qed.

Lemma near_moved {r f g} m : near (2 * r) f g -> near r (moved m f) (moved m g).
Proof. intros Hnear x y Hx Hy. apply Hnear; each_motion m; lia. Qed.

(** * Blocks *)

Definition blocks_in (f g : plane) : Prop := forall b, occurs b f -> occurs b g.

Lemma blocks_in_shifted a b f : blocks_in (shifted a b f) f.
Proof.
  intros c (x & y & Hsits). exists (a + x), (b + y). intros i j Hi Hj.
  rewrite <- Hsits by assumption. unfold shifted. same_cell.
Qed.

(** The blocks of f occur in g just if f is a limit of shifts of g. *)
Lemma blocks_in_near {f g} r : blocks_in f g -> exists a b, near r (shifted a b g) f.
Proof.
  intros Hblocks. destruct (Hblocks (rectangle f (- r) (- r) (2 * r + 1) (2 * r + 1)))
    as (a & b & Hsits); [now exists (- r), (- r)|].
  exists (a + r), (b + r). intros x y Hx Hy. unfold shifted.
  rewrite <- !Z.add_assoc, Hsits by (cbn [rectangle width height]; lia).
  cbn [rectangle cell]. unfold shifted. same_cell.
Qed.

Lemma near_blocks_in f g : (forall r, exists h, near r h f /\ blocks_in h g) -> blocks_in f g.
Proof.
  intros Hnear b (x & y & Hsits).
  destruct (Hnear (Z.abs x + Z.abs y + Z.abs (width b) + Z.abs (height b))) as (h & Hh & Hblocks).
  apply Hblocks. exists x, y. intros i j Hi Hj. rewrite Hh by lia. now apply Hsits.
Qed.

Lemma limit_tiling T f : (forall r, exists g, near r g f /\ tiling T g) -> tiling T f.
Proof.
  intros Hnear x y. destruct (Hnear (Z.abs x + Z.abs y + 1)) as (g & Hsame & Hg).
  rewrite <- !Hsame by lia. apply Hg.
Qed.

Lemma blocks_in_tiling {T f g} : blocks_in f g -> tiling T g -> tiling T f.
Proof.
  intros Hblocks Hg. apply limit_tiling. intros r.
  destruct (blocks_in_near r Hblocks) as (a & b & Hnear). eauto using tiling_shifted.
Qed.

(** * Nested sets *)

(** The sets P n shrink as n grows. *)
Definition nested {A} (P : Z -> A -> Prop) : Prop := forall n k a, n <= k -> P k a -> P n a.

Lemma nested_finite {A} (values : list A) (P : Z -> A -> Prop) :
  nested P -> (forall n, 0 <= n -> exists a, In a values /\ P n a) -> exists a, forall n, P n a.
Proof.
  intros Hnested. induction values as [|a rest IH]; intros Hsome.
  - now destruct (Hsome 0) as (_ & [] & _).
  - destruct (classic (forall n, P n a)) as [Ha | [last Hlast]%not_all_ex_not]; [now exists a|].
    apply IH. intros n Hn. destruct (Hsome (Z.max n last)) as (b & [<- | Hb] & HP); [lia | |].
    + destruct Hlast. refine (Hnested _ _ _ _ HP). lia.
    + exists b. split; [exact Hb|]. refine (Hnested _ _ _ _ HP). lia.
Qed.

Lemma bounded_numbers r :
  exists k, forall x y, - r <= x <= r -> - r <= y <= r -> (cell_number x y < k)%nat.
Proof.
  set (cells := list_prod (range (2 * r + 1)) (range (2 * r + 1))).
  set (number p := cell_number (fst p - r) (snd p - r)).
  exists (S (list_max (map number cells))). intros x y Hx Hy. apply Nat.lt_succ_r.
  apply (proj1 (Forall_forall _ _) (proj1 (list_max_le (map number cells) _) (le_n _))), in_map_iff.
  exists (x + r, y + r). split; [unfold number; cbn [fst snd]; same_cell|].
  apply in_prod; apply in_range; lia.
Qed.

(** Nested sets of tilings, none of them empty, have a common limit. *)
Theorem nested_tilings T (P : Z -> plane -> Prop) :
  nested P -> (forall n, 0 <= n -> exists g, tiling T g /\ P n g) ->
  exists f, tiling T f /\ forall n, exists g, near n g f /\ P n g.
Proof.
  intros Hnested Hsome.
  destruct (choice _ (fun n : nat => Hsome (Z.of_nat n) (Nat2Z.is_nonneg n))) as (u & Hu).
  destruct (limit_point T u) as (f & Hlimit); [intros x y; exists O; intros n _; apply Hu|].
  assert (Hclose : forall r, exists n, r <= Z.of_nat n /\ near r (u n) f).
  { intros r. destruct (bounded_numbers r) as (k & Hk).
    destruct (Hlimit k (Z.to_nat r)) as (n & Hn & Hsame). exists n. split; [lia|].
    intros x y Hx Hy. now apply Hsame, Hk. }
  exists f. split; [apply limit_tiling|]; intros r; destruct (Hclose r) as (n & Hn & Hnear);
    exists (u n); (split; [exact Hnear|]); [apply Hu | apply (Hnested _ _ _ Hn), Hu].
Qed.
