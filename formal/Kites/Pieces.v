(** The copies of the hat, and the hexagons that they meet. *)
From Wangcert Require Import Core.Tiles Hat.

Definition piece : Type := list kite.
Definition move (a b : Z) (p : piece) : piece := map (translate a b) p.

Lemma move_move a b a' b' p : move a b (move a' b' p) = move (a' + a) (b' + b) p.
Proof.
  unfold move. rewrite map_map. apply map_ext. intros [[i j] k]. cbn. now rewrite !Z.add_assoc.
Qed.

Lemma move_back a b a' b' p : a' + a = 0 -> b' + b = 0 -> move a b (move a' b' p) = p.
Proof.
  intros Ha Hb. rewrite move_move, Ha, Hb. rewrite <- (map_id p) at 2.
  apply map_ext. intros [[i j] k]. cbn. now rewrite !Z.add_0_r.
Qed.

Lemma in_move a b p i j k : In (i, j, k) (move a b p) <-> In (i - a, j - b, k) p.
Proof.
  unfold move. rewrite in_map_iff. split.
  - intros ([[x y] k'] & [= <- <- <-] & Hin). now rewrite !Z.add_simpl_r.
  - intros Hin. exists (i - a, j - b, k). cbn. now rewrite !Z.sub_add.
Qed.

Lemma same_kites_move a b p q : same_kites (move a b p) (move a b q) <-> same_kites p q.
Proof.
  split; intros Hsame [[i j] k]; [|rewrite !in_move; apply Hsame].
  generalize (Hsame (i + a, j + b, k)). now rewrite !in_move, !Z.add_simpl_r.
Qed.

(** * Tests *)

Definition kite_eq_dec (c c' : kite) : {c = c'} + {c <> c'}.
Proof. repeat decide equality. Defined.

Definition piece_eq_dec : forall p q : piece, {p = q} + {p <> q} := list_eq_dec kite_eq_dec.

Definition holds (p : piece) (c : kite) : bool := if in_dec kite_eq_dec c p then true else false.
Definition has (l : list piece) (p : piece) : bool :=
  if in_dec piece_eq_dec p l then true else false.

Lemma holds_spec p c : holds p c = true <-> In c p.
Proof. unfold holds. now destruct (in_dec _ _ _). Qed.

Lemma has_spec l p : has l p = true <-> In p l.
Proof. unfold has. now destruct (in_dec _ _ _). Qed.

Definition coincide (p q : piece) : bool := every p (holds q) &&& every q (holds p).

Lemma coincide_spec p q : coincide p q = true <-> same_kites p q.
Proof.
  unfold coincide, same_kites. rewrite both, !every_spec. setoid_rewrite holds_spec. firstorder.
Qed.

(** Both can be pieces of one partition. *)
Definition compatible (p q : piece) : bool := negb (some p (holds q)) ||| coincide p q.

Lemma compatible_spec p q :
  compatible p q = true <-> forall c, In c p -> In c q -> same_kites p q.
Proof.
  unfold compatible. destruct (some p (holds q)) eqn:Hshared; cbn [negb].
  - apply some_spec in Hshared as (c & Hp & Hq%holds_spec). rewrite coincide_spec. split; eauto.
  - split; [intros _ c Hp Hq%holds_spec | reflexivity].
    rewrite (proj2 (some_spec _ _)) in Hshared by eauto. discriminate.
Qed.

(** The piece has a kite of the hexagon (x, y). *)
Definition meets (p : piece) (x y : Z) : bool := some p (fun '(i, j, _) => (i =? x) &&& (j =? y)).

Lemma meets_spec p x y : meets p x y = true <-> exists k, In (x, y, k) p.
Proof.
  unfold meets. rewrite some_spec. split.
  - intros ([[i j] k] & Hin & [->%Z.eqb_eq ->%Z.eqb_eq]%both). now exists k.
  - intros (k & Hin). exists (x, y, k). now rewrite !Z.eqb_refl.
Qed.

Lemma meets_move a b p x y : meets (move a b p) x y = meets p (x - a) (y - b).
Proof. apply eq_true_iff_eq. rewrite !meets_spec. now setoid_rewrite in_move. Qed.

(** * Each copy is a translate of one of twelve *)

Fixpoint turns (count : nat) (p : piece) : list piece :=
  match count with O => [] | S count => p :: turns count (map rotate p) end.

Definition orientations : list piece := turns 6 hat ++ turns 6 (map reflect hat).

Lemma turns_are_copies count : forall p q, copy hat p -> In q (turns count p) -> copy hat q.
Proof.
  induction count as [|count IH]; intros p q Hp; [easy|].
  intros [<- | Hlater]; [exact Hp | exact (IH _ _ (rotated _ _ Hp) Hlater)].
Qed.

Lemma orientations_are_closed :
  every orientations (fun o => has orientations (map rotate o) &&& has orientations (map reflect o))
  = true.
Proof. now vm_compute. Qed.

Lemma copy_spec p : copy hat p <-> exists o a b, In o orientations /\ p = move a b o.
Proof.
  split.
  - induction 1 as [| p _ (o & a & b & Ho & ->) | p _ (o & a & b & Ho & ->)
                    | a' b' p _ (o & a & b & Ho & ->)].
    + exists hat, 0, 0. split; [now left | reflexivity].
    + apply (every_in orientations_are_closed), both in Ho as [Ho%has_spec _].
      exists (map rotate o), (- b), (a + b). split; [exact Ho|]. unfold move. rewrite !map_map.
      apply map_ext. intros [[i j] k]. cbn [rotate translate]. f_equal. same_cell.
    + apply (every_in orientations_are_closed), both in Ho as [_ Ho%has_spec].
      exists (map reflect o), (a + b), (- b). split; [exact Ho|]. unfold move. rewrite !map_map.
      apply map_ext. intros [[i j] k]. cbn [reflect translate]. f_equal. same_cell.
    + exists o, (a + a'), (b + b'). split; [exact Ho | apply move_move].
  - intros (o & a & b & [Ho | Ho]%in_app_or & ->); apply translated;
      refine (turns_are_copies _ _ _ _ Ho); repeat constructor.
Qed.

Lemma copy_has_kite p : copy hat p -> exists c, on_grid c /\ In c p.
Proof.
  induction 1 as [| p _ ([[i j] k] & _ & Hin) | p _ ([[i j] k] & _ & Hin)
                  | a b p _ ([[i j] k] & Hgrid & Hin)].
  - exists (0, 0, 0). cbn. split; [lia | now left].
  - exists (rotate (i, j, k)). split; [now apply Z.mod_pos_bound | now apply in_map].
  - exists (reflect (i, j, k)). split; [now apply Z.mod_pos_bound | now apply in_map].
  - exists (translate a b (i, j, k)). split; [exact Hgrid | now apply in_map].
Qed.

(** * The copies that meet the hexagon (0, 0) *)

(** Later files take any list that is complete. With this one, tactics would try to compute it. *)
Definition complete (candidates : list piece) : Prop :=
  forall p, In p candidates <-> copy hat p /\ meets p 0 0 = true.

Definition hats_at_origin : list piece :=
  nodup piece_eq_dec
    (flat_map (fun o => map (fun '(i, j, _) => move (- i) (- j) o) o) orientations).

Lemma hats_at_origin_complete : complete hats_at_origin.
Proof.
  intros p. unfold hats_at_origin. rewrite nodup_In, in_flat_map, copy_spec, meets_spec. split.
  - intros (o & Ho & ([[i j] k] & <- & Hin)%in_map_iff). split; [eauto|].
    exists k. apply in_move. now rewrite !Z.sub_opp_r.
  - intros [(o & a & b & Ho & ->) (k & Hin%in_move)]. exists o. split; [exact Ho|].
    apply in_map_iff. exists (0 - a, 0 - b, k). split; [same_cell | exact Hin].
Qed.

(** * The hexagons of a copy hang together, in rows and columns *)

(** The same hexagon, or neighbours in i or in j. *)
Definition close (c c' : kite) : bool :=
  let '(i, j, _) := c in let '(x, y, _) := c' in Z.abs (x - i) + Z.abs (y - j) <=? 1.

Lemma orientations_have_hubs :
  every orientations (fun o => some o (fun hub => every o (close hub))) = true.
Proof. now vm_compute. Qed.

(** What passes between the neighbouring hexagons of a copy passes between all of them. *)
Theorem connected p (P : Z -> Z -> Prop) : copy hat p ->
  (forall x y, meets p x y = true -> meets p (x + 1) y = true -> P x y <-> P (x + 1) y) ->
  (forall x y, meets p x y = true -> meets p x (y + 1) = true -> P x y <-> P x (y + 1)) ->
  forall x y x' y', meets p x y = true -> meets p x' y' = true -> P x y -> P x' y'.
Proof.
  intros (o & a & b & Ho & Hp)%copy_spec Hrow Hcolumn.
  apply (every_in orientations_have_hubs), some_spec in Ho as ([[i j] k] & Hin & Hclose).
  assert (Hhub : meets p (i + a) (j + b) = true).
  { rewrite Hp, meets_move, !Z.add_simpl_r. apply meets_spec. now exists k. }
  enough (Hsame : forall x y, meets p x y = true -> P x y <-> P (i + a) (j + b)).
  { intros x y x' y' Hfirst Hsecond. now rewrite (Hsame x y), (Hsame x' y'). }
  intros x y Hmeets. assert (Hnear : Z.abs (x - (i + a)) + Z.abs (y - (j + b)) <= 1).
  { rewrite Hp, meets_move in Hmeets. apply meets_spec in Hmeets as (k' & Hk%(every_in Hclose)).
    unfold close in Hk. lia. }
  revert Hhub Hnear. generalize (i + a), (j + b). intros u v Hhub Hnear.
  assert (Hcases : y = v /\ (x = u \/ u = x + 1 \/ x = u + 1) \/ x = u /\ (v = y + 1 \/ y = v + 1))
    by lia.
  destruct Hcases as [[-> [-> | [-> | ->]]] | [-> [-> | ->]]];
    [reflexivity | now apply Hrow | symmetry; now apply Hrow
     | now apply Hcolumn | symmetry; now apply Hcolumn].
Qed.
