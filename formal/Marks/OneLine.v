(** One line. Pieces grow in height, so all lines but at most one lie inside a piece. By H, such a
    line is not constant, and the two rows beside it have the same word of marks. *)
From Coq Require Import Classical.
From Wangcert Require Import Core.Tiles Core.Cuts Strips.Sequences Strips.Pieces.
From Wangcert Require Import Marks.Fibonacci Marks.Family Marks.Pairs.

Lemma piece_height is_a n : forall a b, piece is_a n a b -> a + Z.of_nat n < b.
Proof.
  induction n as [[|[|[|n]]] IH] using lt_wf_ind; intros a b.
  - intros [_ ->]. lia.
  - intros (c & [_ ->] & _ & ->). lia.
  - intros (c & [_ ->] & d & [_ ->] & _ & ->). lia.
  - intros (c & H0%(IH (S n)) & d & H1%(IH n) & H2%(IH (S n))); lia.
Qed.

(** All rows of a band that is spelled have the same word, with no bad mark. *)
Lemma spelled_rows m a b edges r y y' x :
  spelled m a b edges r -> a <= y < b -> a <= y' < b ->
  marks m y x = marks m y' x /\ marks m y x <> None.
Proof.
  intros Hspelled Hy Hy'. destruct (spelled_covers x Hspelled) as (e & c & Hrows & Hx).
  exact (block_fixes r _ _ _ c x (Hrows y Hy) (Hrows y' Hy') Hx).
Qed.

(** The word of marks is the same on all rows below the line k, and on all rows above it. *)
Definition splits_at (m : marking) (k : Z) : Prop :=
  forall y y', (y <? k) = (y' <? k) -> same_word m y y'.

Lemma splits_at_only m k : (forall h, h <> k -> same_word m (h - 1) h) -> splits_at m k.
Proof.
  intros Hlines.
  assert (Hup : forall y y', y <= y' -> y' < k \/ k <= y -> same_word m y y').
  { intros y. apply (upward_induction (fun y' => _ \/ _ -> same_word m y y')); [easy|].
    intros y' Hy' IH Hside x. rewrite IH, <- (Hlines (y' + 1)) by lia. same_cell. }
  intros y y' Hside x. destruct (Z.ltb_spec y k), (Z.ltb_spec y' k); try easy;
    (destruct (Z.le_ge_cases y y'); [|symmetry]; apply Hup; lia).
Qed.

Lemma one_word m k : splits_at m k -> same_word m (k - 1) k -> forall y y', same_word m y y'.
Proof.
  intros Hsplits Hsame y y' x.
  enough (Hall : forall y, marks m y x = marks m k x) by now rewrite (Hall y).
  intros row. destruct (Z.lt_ge_cases row k); [rewrite <- Hsame|]; apply Hsplits; lia.
Qed.

Section OneLine.
  Context (G : marked_family) (m : marking) (is_a : Z -> bool).
  Let good := marked_piece G m is_a.

  Hypothesis Hseparated : forall n, pieces_separated is_a n.
  Hypothesis Hstacks : forall n, stack_of (one_of (good n) (good (1 + n)) (good (2 + n))).

  (** At each stage, a row lies in a piece, and another piece lies just below that one. *)
  Lemma pieces_around n y : exists i j a b c,
    (n <= i <= 2 + n)%nat /\ (n <= j <= 2 + n)%nat /\ good i a b /\ good j b c /\ b <= y < c.
  Proof.
    destruct (Hstacks n) as [cut Hcut].
    assert (Hlevel : forall k, exists i, (n <= i <= 2 + n)%nat /\ good i (cut k) (cut (k + 1))).
    { intros k. destruct (Hcut k) as [Hk | [Hk | Hk]]; eexists; (split; [|exact Hk]); lia. }
    destruct (@interval_exists cut y) as [k Hk].
    { intros k. destruct (Hlevel k) as (i & _ & Hpiece%piece_height & _). lia. }
    destruct (Hlevel (k - 1)) as (i & Hi & Hlower), (Hlevel k) as (j & Hj & Hupper).
    rewrite Z.sub_add in Hlower. now exists i, j, (cut (k - 1)), (cut k), (cut (k + 1)).
  Qed.

  Lemma marks_good : no_bad_mark m.
  Proof.
    intros y x. destruct (pieces_around 3 y) as (_ & j & _ & b & c & _ & Hj & _ & [_ Hmarked] & Hy).
    now apply (spelled_rows m b c _ _ y y x (proj1 (Hmarked (proj1 Hj)))).
  Qed.

  Definition inside (h : Z) : Prop := exists n a b, H G m n a b /\ a < h < b.

  Lemma inside_quiet h : inside h -> same_word m (h - 1) h /\ ~ constant_line m h.
  Proof.
    intros (n & a & b & [Hspelled Hinside] & Hh). split; [|now apply Hinside].
    intros x. apply (spelled_rows m a b _ _ _ _ x Hspelled); lia.
  Qed.

  (** A line inside no piece lies between two pieces at every stage. *)
  Lemma between_pieces h n :
    ~ inside h -> (3 <= n)%nat ->
    exists i j a c, (n <= i <= 2 + n)%nat /\ (n <= j <= 2 + n)%nat /\ good i a h /\ good j h c.
  Proof.
    intros Hh Hn.
    destruct (pieces_around n h) as (i & j & a & b & c & Hi & Hj & Hlower & Hupper & Hrow).
    destruct (Z.eq_dec b h) as [->|]; [now exists i, j, a, c|].
    destruct Hh. exists j, b, c. split; [apply Hupper|]; lia.
  Qed.

  Lemma inside_above h h' : ~ inside h -> h < h' -> inside h'.
  Proof.
    intros Hh Hh'.
    destruct (between_pieces h (3 + Z.to_nat (h' - h)) Hh) as (_ & j & _ & c & _ & Hj & _ & Hupper);
      [lia|].
    destruct Hupper as [Hheight%piece_height Hmarked]. exists j, h, c. split; [apply Hmarked|]; lia.
  Qed.

  (** A seam lies between pieces of consecutive levels, as high as one likes. *)
  Definition seam (h : Z) : Prop := forall least, exists n a c, (least <= n)%nat /\ a < h < c
    /\ (H G m n a h /\ H G m (S n) h c \/ H G m (S n) a h /\ H G m n h c).

  (** That is so because xx, xz and zx are empty at every level. *)
  Lemma outside_seam h : ~ inside h -> seam h.
  Proof.
    intros Hh least.
    destruct (between_pieces h (3 + least) Hh) as (i & j & a & c & Hi & Hj & Hlower & Hupper);
      [lia|].
    destruct Hlower as [Hlower Hbelow], Hupper as [Hupper Habove].
    pose proof (piece_height _ _ _ _ Hlower). pose proof (piece_height _ _ _ _ Hupper).
    assert (Htouch : (piece is_a i ** piece is_a j) a c) by now exists h.
    assert (j = S i \/ i = S j \/ j = i \/ j = 2 + i \/ i = 2 + j)%nat
      as [-> | [-> | [-> | [-> | ->]]]] by lia.
    - exists i, a, c. auto 7 with zarith.
    - exists j, a, c. auto 7 with zarith.
    - now apply (Hseparated i) in Htouch.
    - now apply (Hseparated i) in Htouch.
    - now apply (Hseparated j) in Htouch.
  Qed.

  (** Stage 3. No line but k is constant, or has different words on its two sides. *)
  Theorem one_line : exists k,
    splits_at m k /\ (forall h, constant_line m h -> h = k) /\ (same_word m (k - 1) k \/ seam k).
  Proof.
    assert (exists k, forall h, h <> k -> inside h) as [k Hk].
    { destruct (classic (forall h, inside h)) as [Hall | [k Hk]%not_all_ex_not]; [now exists 0|].
      exists k. intros h Hother. destruct (Z.lt_ge_cases k h); [now apply (inside_above k)|].
      apply NNPP. intros Hh. apply Hk, (inside_above h); [exact Hh | lia]. }
    exists k. split; [|split].
    - apply splits_at_only. intros h Hh. now apply inside_quiet, Hk.
    - intros h Hconstant. destruct (Z.eq_dec h k) as [|Hh]; [easy|].
      now apply Hk, inside_quiet in Hh.
    - destruct (classic (inside k)); [left; now apply inside_quiet | right; now apply outside_seam].
  Qed.
End OneLine.
