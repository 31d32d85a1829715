(** Every tiling by the first tile set is two halves of the minimal subshift. The chain has onto
    links that do not shear, then an embedding and a shear, and then onto links to a minimal set. *)
From Wangcert Require Import Core.Tiles Core.Tables Core.Blocks Core.Images Core.Motions.
From Wangcert Require Import Core.Link Core.Chain Links.Letters Links.ByLetters.
From Wangcert.Marks Require Import Fibonacci Family Pairs Induction Junctions Carry.
From Wangcert Require Import Claims.MarkedStrips.

(** * The decoration that two links give *)

(** The hints give each coarse tile of the shear the color of its pair, and its letter. *)
Definition decoration_of (embed shear : link) (hints : list (Z * letter)) : decoration :=
  let hint := lookup (0, B) (combine (coarse shear) hints) in
  Decoration (coarse shear) (fun s => (first_cell embed (first_cell shear s), fst (hint s)))
    (fun s => snd (hint s)).

Definition check_links (before : list link) (embed shear : link) : bool :=
  every before (fun l => straight (movement l)) &&& by_letters embed &&& by_letters shear
  &&& match movement embed, movement shear with Still, Shear => true | _, _ => false end.

(** A tiling that lifts comes from its lift, through the two links. *)
Lemma lift_derives before embed shear hints t h :
  check_links before embed shear = true -> valid shear -> coarse embed = fine shear ->
  lifts_to (decoration_of embed shear hints) t h -> derives [embed; shear] h t.
Proof.
  intros [[[_ Hembed]%both Hshear]%both Hmoves]%both Hvalid Hmiddle [Hh Hsame].
  destruct (movement embed) eqn:Hstill, (movement shear) eqn:Hsheared; try easy.
  set (middle x y := first_cell shear (h (x - y) y)).
  assert (Hyields : yields shear h middle) by (apply by_letters_yields; now rewrite ?Hsheared).
  exists middle. split; [now exists h|]. apply by_letters_yields; [exact Hembed | |].
  - rewrite Hmiddle. exact (yields_tiling _ Hvalid _ _ Hh Hyields).
  - intros x y. rewrite Hstill, <- (Z.sub_add y x) at 1. apply Hsame.
Qed.

(** * The theorem *)

Section OneFaultLine.
  Context {F C : list tile} {before after : list link} {embed shear : link}.
  Hypotheses (Hbefore : chain F before (fine embed)) (Honto_before : Forall onto before).
  Hypotheses (Hembed : valid embed) (Hshear : valid shear) (Hmiddle : coarse embed = fine shear).
  Hypotheses (Hafter : chain (coarse shear) after C) (Honto_after : Forall onto after).
  Hypotheses (Hminimal : minimal C) (Hlinks : check_links before embed shear = true).

  Context {type_a : tile -> bool} {family : StripsFamily.family}.
  Context {hints : list (Z * letter)} {G : marked_family}.
  Let D := decoration_of embed shear hints.

  Hypothesis Hstrips : Strips.check (fine embed) type_a family = true.
  Hypothesis Hmarks : check_marks D = true.
  Hypothesis Hinduction : check_induction (fine embed) type_a D G = true.
  Hypothesis Hjunctions : check_junctions G = true.

  (** Each half of a tiling by the fine tiles has only blocks of any one tiling that lifts. *)
  Lemma fine_halves t h0 t0 :
    tiling (fine embed) t -> tiling (coarse shear) h0 -> derives [embed; shear] h0 t0 ->
    exists k, halves_in Horizontal k t t0.
  Proof.
    intros Ht Hh0 Ht0. pose proof (carry_minimal Hafter Honto_after Hminimal) as Hcoarse.
    assert (Hchain : chain (fine embed) [embed; shear] (coarse shear)).
    { apply first_link; [exact Hembed|]. rewrite Hmiddle. auto using first_link, no_link. }
    destruct (two_halves Hstrips Hinduction Ht Hmarks Hjunctions Hcoarse) as [k Hhalves].
    exists k. intros b x y Hsits Hside. destruct (Hhalves (y <? k)) as (t' & h & Hlift & Hsame).
    pose proof (lift_derives _ _ _ _ _ _ Hlinks Hshear Hmiddle Hlift) as Ht'.
    apply (recurs_in_occurs b
      (derives_recurs_in Hchain Ht' Hh0 Ht0 (Hcoarse h h0 (proj1 Hlift) Hh0))).
    exists x, y. intros i j Hi Hj. cbn in Hside. rewrite Hsame by lia. now apply Hsits.
  Qed.

  Let links := before ++ [embed; shear] ++ after.

  (** Stage 4. Here g is any tiling that comes from one by the last tile set. *)
  Theorem one_fault_line u g f :
    tiling C u -> derives links u g -> tiling F f -> exists k, halves_in (carried before) k f g.
  Proof.
    intros Hu (t0 & (h0 & Hh0 & Ht0)%derives_app & Hg)%derives_app Hf.
    destruct (derives_onto Hbefore Honto_before Hf) as (t & Ht & Hderives).
    destruct (fine_halves t h0 t0 Ht (derives_tiling Hafter Hu Hh0) Ht0) as [k Hk].
    apply (derives_halves_in before t t0 k); try assumption.
    unfold check_links in Hlinks. now rewrite !both in Hlinks.
  Qed.

  (** The form of Statement.v. [good] is whatever is known of such a tiling g. *)
  Corollary one_tiling_has_all_halves (good : plane -> Prop) :
    chain F links C -> (exists u, tiling C u) ->
    (forall u g, tiling C u -> derives links u g -> good g) ->
    exists g, good g /\ forall f, tiling F f -> exists k, halves_in (carried before) k f g.
  Proof.
    intros Hchain [u Hu] Hgood. destruct (derives_some Hchain Hu) as [g Hg].
    exists g. eauto using one_fault_line.
  Qed.
End OneFaultLine.
