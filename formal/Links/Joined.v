(** Several links as one. If the outer link moves no cell, two valid links make a valid link, whose
    substitution is the composition of theirs. So does a whole chain that moves no cell. *)
From Wangcert Require Import Core.Tiles Core.Tables Core.Cuts Core.Blocks Core.Images Core.Cuttings.
From Wangcert Require Import Core.Motions Core.Link Core.Chain Core.Substitution Core.Composition.
From Wangcert Require Import Links.Letters.

(** * The same link, with another table *)

Lemma same_sym {b c} : same b c -> same c b.
Proof. intros (Hw & Hh & Hcells). repeat split; intros; symmetry; try apply Hcells; lia. Qed.

Section Table.
  Context {F C : list tile} {m : motion} {s s' : tile -> block}.
  Hypothesis Hsame : forall a, In a C -> same (s' a) (s a).

  Lemma same_table_cuts X Y g f :
    tiling C g -> cut_into s' X Y (moved m g) f <-> cut_into s X Y (moved m g) f.
  Proof.
    intros Hg. split; apply cut_into_same; intros i j; [apply same_sym|]; apply Hsame, Hg.
  Qed.

  Lemma same_table_yields g f :
    tiling C g -> yields (Link F C m s') g f <-> yields (Link F C m s) g f.
  Proof. intros Hg. split; intros (X & Y & Hcut); exists X, Y; now apply same_table_cuts. Qed.

  Lemma same_table_valid : valid (Link F C m s) -> valid (Link F C m s').
  Proof.
    intros [Hsome Htiling Hone]. split.
    - intros g Hg. destruct (Hsome g Hg) as (f & Hf). exists f. now apply same_table_yields.
    - intros g f Hg Hf. now apply (Htiling g f Hg), same_table_yields.
    - intros X Y g X' Y' g' f Hg Hg' Hcut Hcut'. apply (Hone _ _ _ _ _ _ f Hg Hg');
        now apply same_table_cuts.
  Qed.

  Lemma same_table_onto : onto (Link F C m s) -> onto (Link F C m s').
  Proof.
    intros Honto f Hf. destruct (Honto f Hf) as (g & Hg & Hyields). exists g.
    split; [exact Hg | now apply same_table_yields].
  Qed.
End Table.

(** * Two links *)

Definition joined (outer inner : link) : link :=
  Link (fine outer) (coarse inner) (movement inner)
       (compose (substitution outer) (substitution inner)).

Lemma still_yields l : movement l = Still -> yields l = image (substitution l).
Proof. unfold yields. now intros ->. Qed.

Section Joined.
  Context {outer inner : link} (Houter : valid outer) (Hinner : valid inner).
  Hypotheses (Hstill : movement outer = Still) (Hmiddle : coarse outer = fine inner).

  Lemma middle_tiling {g h} :
    tiling (coarse inner) g -> yields inner g h -> tiling (coarse outer) h.
  Proof. rewrite Hmiddle. now apply yields_tiling. Qed.

  (** A cutting into composed pieces is one of each link in turn. *)
  Lemma cutting_splits {X Y g f} :
    tiling (coarse inner) g ->
    cut_into (substitution (joined outer inner)) X Y (moved (movement inner) g) f ->
    exists h X1 Y1 X2 Y2,
      tiling (coarse outer) h /\ cut_into (substitution outer) X1 Y1 h f
      /\ cut_into (substitution inner) X2 Y2 (moved (movement inner) g) h
      /\ (forall i, X i = X1 (X2 i)) /\ (forall j, Y j = Y1 (Y2 j)).
  Proof.
    intros Hg Hcut. destruct (yields_some _ Hinner g Hg) as (h & Hyields).
    pose proof (middle_tiling Hg Hyields) as Hh. destruct Hyields as (X2 & Y2 & Hsecond).
    destruct (yields_some _ Houter h Hh) as (f0 & Hfirst).
    rewrite (still_yields _ Hstill) in Hfirst. destruct Hfirst as (X1 & Y1 & Hfirst).
    destruct (images_parallel (cut_into_compose Hfirst Hsecond) Hcut) as (HX & HY & Hf).
    exists h, (fun i => X1 i + (X 0 - X1 (X2 0))), (fun j => Y1 j + (Y 0 - Y1 (Y2 0))), X2, Y2.
    split; [exact Hh | split; [|easy]].
    refine (cut_into_translate 0 0 _ _ _ _ _ _ Hfirst _ _ _ Hf); intros; now rewrite !Z.add_0_r.
  Qed.

  Lemma joined_valid : valid (joined outer inner).
  Proof.
    split; cbn [joined fine coarse movement].
    - intros g Hg. destruct (yields_some _ Hinner g Hg) as (h & Hh).
      destruct (yields_some _ Houter h (middle_tiling Hg Hh)) as (f & Hf).
      rewrite (still_yields _ Hstill) in Hf. exists f. exact (image_compose Hf Hh).
    - intros g f Hg (X & Y & Hcut).
      destruct (cutting_splits Hg Hcut) as (h & X1 & Y1 & _ & _ & Hh & Hfirst & _).
      apply (yields_tiling _ Houter h f Hh). rewrite (still_yields _ Hstill). now exists X1, Y1.
    - intros X Y g X' Y' g' f Hg Hg' Hcut Hcut'.
      destruct (cutting_splits Hg Hcut)
        as (h & X1 & Y1 & X2 & Y2 & Hh & Hfirst & Hsecond & HX & HY).
      destruct (cutting_splits Hg' Hcut')
        as (h' & X1' & Y1' & X2' & Y2' & Hh' & Hfirst' & Hsecond' & HX' & HY').
      assert (same_cutting X1 Y1 h X1' Y1' h') as (a & b & HX1 & HY1 & Hsame).
      { generalize (one_cutting _ Houter X1 Y1 h X1' Y1' h' f Hh Hh'). rewrite Hstill. auto. }
      destruct (one_cutting _ Hinner X2 Y2 g (fun i => X2' i + a) (fun j => Y2' j + b) g' h Hg Hg'
                  Hsecond) as (c & d & HX2 & HY2 & Hcoarse).
      { apply (cut_into_translate 0 0 a b _ _ _ _ Hsecond'); intros; now rewrite ?Z.add_0_r. }
      exists c, d. repeat split; [intros i | intros j | exact Hcoarse].
      + now rewrite HX', HX, HX1, HX2.
      + now rewrite HY', HY, HY1, HY2.
  Qed.
End Joined.

(** * A chain *)

Definition composed (F : list tile) (links : list link) (C : list tile) : link :=
  Link F C Still (composition C links).

Lemma still_spec l : still l = true -> movement l = Still.
Proof. unfold still. now destruct (movement l). Qed.

Theorem composed_valid {F links C} :
  chain F links C -> every links still = true -> valid (composed F links C).
Proof.
  induction 1 as [C | l rest C Hvalid _ IH].
  - intros _. now apply (letter_link_valid C C Still (fun a => a)).
  - intros [Hstill%still_spec Hlater]%both.
    refine (same_table_valid _ (joined_valid Hvalid (IH Hlater) Hstill eq_refl)).
    intros a Ha. cbn [composition]. rewrite lookup_graph by exact Ha. apply stored_expansion_same.
Qed.

Theorem composed_onto {F links C} :
  chain F links C -> every links still = true -> Forall onto links -> onto (composed F links C).
Proof.
  intros Hchain Hstill Honto f Hf. destruct (derives_onto Hchain Honto Hf) as (g & Hg & Hderives).
  exists g. split; [exact Hg | exact (composition_image Hchain Hstill Hg Hderives)].
Qed.
