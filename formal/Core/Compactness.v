(** Choice and compactness: the two places where a plane is not computed. *)
From Coq Require Import Cantor ClassicalEpsilon.
From Wangcert Require Import Core.Tiles Core.Tables Core.Blocks.

Lemma plane_choice {A} (P : Z -> Z -> A -> Prop) :
  (forall x y, exists a, P x y a) -> exists g, forall x y, P x y (g x y).
Proof.
  intros Hexists.
  exists (fun x y => proj1_sig (constructive_indefinite_description _ (Hexists x y))).
  intros x y. apply proj2_sig.
Qed.

(** * Numbering the cells *)

Definition cell_number (x y : Z) : nat := Cantor.to_nat (Pos.to_nat (key x), Pos.to_nat (key y)).

Definition at_number (f : plane) (k : nat) : tile :=
  let (p, q) := Cantor.of_nat k in f (unkey (Pos.of_nat p)) (unkey (Pos.of_nat q)).

Lemma at_cell_number f x y : at_number f (cell_number x y) = f x y.
Proof. unfold at_number, cell_number. now rewrite cancel_of_to, !Pos2Nat.id, !unkey_key. Qed.

(** * A sequence of planes has a limit point *)

Definition often (P : nat -> Prop) : Prop := forall least, exists n, (least <= n)%nat /\ P n.

Lemma pigeonhole {A} (values : list A) (u : nat -> A) (P : nat -> Prop) :
  often (fun n => P n /\ In (u n) values) -> exists a, often (fun n => P n /\ u n = a).
Proof.
  induction values as [|a rest IH]; intros Hoften; [now destruct (Hoften O) as (n & _ & _ & [])|].
  destruct (classic (often (fun n => P n /\ u n = a))) as [Ha | [last Hlast]%not_all_ex_not];
    [eauto|].
  apply IH. intros least. destruct (Hoften (least + last)%nat) as (n & Hn & HP & [Heq | Hin]).
  - destruct Hlast. exists n. split; [lia | auto].
  - exists n. split; [lia | auto].
Qed.

Section Limit.
  Variables (T : list tile) (u : nat -> plane).
  Hypothesis eventually_over :
    forall x y, exists least, forall n, (least <= n)%nat -> In (u n x y) T.

  Let frequent (P : nat -> Prop) (k : nat) : tile :=
    epsilon (inhabits blank) (fun a => often (fun n => P n /\ at_number (u n) k = a)).

  (** The planes that remain once a frequent tile has been chosen for each of the first k cells. *)
  Fixpoint remain (k n : nat) : Prop :=
    match k with O => True | S k => remain k n /\ at_number (u n) k = frequent (remain k) k end.

  Lemma often_remain k : often (remain k).
  Proof.
    induction k as [|k IH]; [intros n; now exists n|].
    apply (epsilon_spec (inhabits blank)
             (fun a => often (fun n => remain k n /\ at_number (u n) k = a))), (pigeonhole T).
    intros least. unfold at_number. destruct (Cantor.of_nat k) as [p q].
    destruct (eventually_over (unkey (Pos.of_nat p)) (unkey (Pos.of_nat q))) as (from & Hfrom).
    destruct (IH (least + from)%nat) as (n & Hn & Hremains).
    exists n. repeat split; [lia | exact Hremains | apply Hfrom; lia].
  Qed.

  Theorem limit_point : exists f : plane, forall k,
    often (fun n => forall x y, (cell_number x y < k)%nat -> u n x y = f x y).
  Proof.
    exists (fun x y => frequent (remain (cell_number x y)) (cell_number x y)). intros k least.
    destruct (often_remain k least) as (n & Hn & Hremains). exists n. split; [exact Hn|].
    intros x y. rewrite <- (at_cell_number (u n)). generalize (cell_number x y). intros j Hj.
    induction Hj; [apply Hremains | apply IHHj, Hremains].
  Qed.
End Limit.

(** * Valid blocks of all sizes give a tiling *)

Theorem compactness T :
  (forall n, exists b, valid_block T b /\ n <= width b /\ n <= height b) -> exists f, tiling T f.
Proof.
  intros Hblocks.
  destruct (choice _ (fun n : nat => Hblocks (2 * Z.of_nat n + 2))) as (blocks & Hlarge).
  set (u n := shifted (Z.of_nat n) (Z.of_nat n) (cell (blocks n))).
  assert (Hvalid : forall x y n, (Z.abs_nat x + Z.abs_nat y <= n)%nat ->
    In (u n x y) T /\ right (u n x y) = left (u n (x + 1) y)
    /\ top (u n x y) = bottom (u n x (y + 1))).
  { intros x y n Hn. destruct (Hlarge n) as (Hblock & ? & ?). unfold u, shifted.
    rewrite !Z.add_assoc. repeat split; apply Hblock; lia. }
  destruct (limit_point T u) as (f & Hlimit).
  { intros x y. eexists. intros n Hn. now apply Hvalid, Hn. }
  exists f. intros x y.
  destruct (Hlimit (S (cell_number x y + cell_number (x + 1) y + cell_number x (y + 1)))
                   (Z.abs_nat x + Z.abs_nat y)%nat) as (n & Hn & Hsame).
  rewrite <- !Hsame by lia. now apply Hvalid.
Qed.
