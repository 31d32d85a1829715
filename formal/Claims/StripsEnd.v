(** The end of the rule `strips`. Every cycle of F has a run that grows with the level, and none has
    a constant label. So the words of F(n) have no period k, once n is large. *)
From Wangcert.Core Require Import Tiles.
From Wangcert.Strips Require Import Lengths Sequences Strip Ranks Levels Pieces.
From Wangcert.Claims Require Import StripsFamily.

(** A word with a period k that is constant on k + 1 cells is constant. *)
Lemma constant_by_period {A} (w : Z -> A) k i :
  0 < k -> (forall j, w (j + k) = w j) -> (forall j, i <= j < i + k -> w j = w i) ->
  forall j, w j = w i.
Proof.
  intros Hk Hperiod Hconstant j.
  assert (Hmultiple : forall m n, w (m + n * k) = w m).
  { intros m n. rewrite (constant_sequence (fun n => w (m + n * k))); [same_cell |].
    intros n'. rewrite <- (Hperiod (m + n' * k)). same_cell. }
  pose proof (Z.div_mod (j - i) k). pose proof (Z.mod_pos_bound (j - i) k Hk).
  rewrite <- (Hconstant (i + (j - i) mod k)), <- (Hmultiple (i + _) ((j - i) / k)) by lia.
  same_cell.
Qed.

Definition outgrows_periods (g : strip colors) : bool :=
  no_cycle g (fun _ r => negb (grows (size g r))) &&& no_constant_cycle g same_colors.

Lemma outgrows_periods_sound g uv w k :
  outgrows_periods g = true -> admissible uv -> 0 < k <= fst uv + snd uv ->
  spells uv g w -> ~ forall j, w (j + k) = w j.
Proof.
  intros [Hgrowing Hchanging]%both Huv Hk Hspells Hperiod.
  destruct (no_constant_cycle_sound g same_colors uv w 0) as (j & _ & Hchange);
    [intros a; now apply same_colors_spec | easy .. |].
  destruct Hspells as (p & Hp & Hw).
  destruct (no_cycle_sound g _ uv p 0 Hgrowing Hp) as (i & _ & Hlong%negb_false_iff).
  apply (grows_sound uv _ Huv) in Hlong.
  assert (Hconstant : forall m, w m = w (start uv g (p i))).
  { apply (constant_by_period w k); [lia | exact Hperiod |]. intros m Hm.
    rewrite <- !Hw, (path_within uv g Hp i m), (path_within uv g Hp i (start uv g (p i)));
      [easy | unfold start in *; lia ..]. }
  apply Hchange. now rewrite (Hconstant j).
Qed.

Definition check_end (F : family) : bool :=
  outgrows_periods (class_strip F 2 0) &&& outgrows_periods (class_strip F 3 0).

(** A plane with the horizontal period k has no piece of a level above k + 5. *)
Theorem check_end_sound F f is_a k n :
  check_end F = true -> 0 < k -> (forall x y, f (x + k) y = f x y) -> k + 3 <= Z.of_nat n ->
  holds_at F f is_a n -> absent (piece is_a (3 + n)).
Proof.
  intros [Hodd Heven]%both Hk Hperiod Hlarge Hholds y y' Hpiece.
  destruct (every_level (first_scale F) n) as (c & uv & Hclass).
  apply (class_strip_spec F f is_a 0 Hclass) in Hholds.
  destruct Hclass as [Hlisted Huv _ _ Hsymbolic Hgrown].
  apply (outgrows_periods_sound (class_strip F c 0) uv (lines f y y') k); [| easy | lia | |].
  - assert (c = 2 \/ c = 3)%nat as [-> | ->] by (cbn in Hlisted; lia); assumption.
  - now apply Hholds.
  - intros x. unfold lines. now rewrite !Hperiod.
Qed.
