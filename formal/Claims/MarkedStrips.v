(** The rule `marked-strips`: every tiling is two halves of tilings that lift to the decorated
    tiles. The theorems hold for any tile set, decoration and family that pass the checks. They take
    the regrouping into pieces from the rule `strips`. docs/every-tiling.md gives the argument. *)
From Wangcert Require Import Core.Tiles Core.Chain Strips.Pieces Claims.StripsBase.
From Wangcert.Marks Require Import Family Pairs Induction OneLine Junctions Halves.
From Wangcert Require Claims.Strips.

(** The line below row y has one color. *)
Definition fault_line (t : plane) (y : Z) : Prop := forall x, bottom (t x y) = bottom (t 0 y).

Lemma constant_line_iff D t y : constant_line (marking_of D t) y <-> fault_line t y.
Proof.
  unfold constant_line, fault_line. cbn. split; intros Hsame x.
  - now rewrite <- (Z.sub_add y x), <- (Z.sub_add y 0), !Hsame.
  - now rewrite (Hsame (x + y)), (Hsame y).
Qed.

Section MarkedStrips.
  Context {T type_a F} (Hstrips : Strips.check T type_a F = true).
  Context {D G} (Hinduction : check_induction T type_a D G = true).
  Context {t : plane} (Ht : tiling T t).

  Let m := marking_of D t.
  Let good := marked_piece G m (row_type type_a t).
  Let Hseparated n := proj1 (Strips.all_levels Hstrips Ht n).

  (** For every n, the tiling is a stack of pieces w(n), w(n + 1) and w(n + 2). From level 3 on, G
      spells each with the word of marks of all its rows, and no line inside it is constant. *)
  Theorem marked_pieces n : stack_of (one_of (good n) (good (1 + n)) (good (2 + n))).
  Proof.
    apply (marked_stacks T type_a D G Ht Hinduction); [|exact Hseparated].
    exact (Strips.rows_are_separated Hstrips Ht).
  Qed.

  Theorem no_mark_is_bad : no_bad_mark m.
  Proof. exact (marks_good G m _ marked_pieces). Qed.

  Theorem one_word_on_each_side : exists k, splits_at m k /\ forall h, fault_line t h -> h = k.
  Proof.
    destruct (one_line G m _ Hseparated marked_pieces) as (k & Hsplits & Honly & _).
    exists k. split; [exact Hsplits|]. intros h Hh. now apply Honly, constant_line_iff.
  Qed.

  Theorem at_most_one_fault_line h h' : fault_line t h -> fault_line t h' -> h = h'.
  Proof. destruct one_word_on_each_side as (k & _ & Honly). now intros ->%Honly ->%Honly. Qed.

  Hypotheses (Hmarks : check_marks D = true) (Hjunctions : check_junctions G = true).

  Lemma same_word_or_constant :
    exists k, splits_at m k /\ (same_word m (k - 1) k \/ constant_line m k).
  Proof.
    destruct (one_line G m _ Hseparated marked_pieces) as (k & Hsplits & _ & Hline).
    exists k. destruct Hline as [Hsame | Hseam%(seam_sound G m k Hjunctions)]; auto.
  Qed.

  Theorem lifts_or_has_fault_line : (exists h, lifts_to D t h) \/ exists k, fault_line t k.
  Proof.
    destruct same_word_or_constant as (k & Hsplits & [Hsame | Hconstant]).
    - left. apply (lifts_iff_marks D Hmarks T t Ht). split; [exact no_mark_is_bad|].
      exact (one_word m k Hsplits Hsame).
    - right. exists k. now apply (constant_line_iff D).
  Qed.

  Theorem two_halves :
    minimal (decorated D) -> exists k, forall below,
      exists t' h, lifts_to D t' h /\ forall x y, (y <? k) = below -> t' x y = t x y.
  Proof.
    intros Hminimal. destruct same_word_or_constant as (k & Hsplits & Hline). exists k.
    exact (half_lifts D Hmarks Hminimal Ht k no_mark_is_bad Hsplits Hline).
  Qed.
End MarkedStrips.
