(** Layers: strips that describe bands of a tiling, with their marks and their inner lines. Layers
    are stacked by their colors alone. No relation between their marks is assumed. *)
From Wangcert Require Import Core.Tiles.
From Wangcert Require Import Strips.Lengths Strips.Strip Strips.Ranks.
From Wangcert Require Import Strips.Product Strips.Inclusion Strips.Pieces.
From Wangcert Require Import Marks.Fibonacci Marks.Runs Marks.Walks Marks.Family Marks.Cutting.

(** * Labels *)

(** A label is a shade, and the colors of the inner lines that might still be constant. *)
Definition entry : Type := shade * list Z.
Definition low_color (a : entry) : Z := fst (fst (fst a)).
Definition high_color (a : entry) : Z := snd (fst (fst a)).

(** The label of a below b. It announces a block only if both do. *)
Definition join (a b : entry) : entry :=
  let (c, c') := (snd (fst a), snd (fst b)) in
  (low_color a, high_color b, if same_mark c c' then c else None, snd a ++ low_color b :: snd b).

(** * Products, and the test of a product *)

Definition on_top (g h : strip entry) : option (strip entry) :=
  plain_product join g h high_color low_color.

(** The sweep of g h g, from the middle layer. *)
Definition flanked {L} (combine : entry -> entry -> entry -> L) (g h : strip entry)
    : option (strip L) :=
  product combine (read g high_color low_color) h (read g low_color high_color).
Definition sandwich := flanked (fun a b c => join a (join b c)).

(** h between two g's, and h above g, with the labels of h. The sweep of the second would not end
    if it did not forget g, once g has begun more than two runs with no change on their line. *)
Definition between (g h : strip entry) : option (strip entry) :=
  product (fun _ a _ => a) (context g high_color low_color None) h
    (context g low_color high_color None).
Definition above (g h : strip entry) : option (strip entry) :=
  product (fun _ a _ => a) (context g high_color low_color (Some 2%nat)) h no_side.

Definition inner_lines_change (g : strip entry) : bool :=
  let inner r := snd (label g r) in
  every (seq 0 (list_max (map (fun r => length (inner r)) (runs g))))
    (fun i => no_cycle g (fun r r' => nth i (inner r) 0 =? nth i (inner r') 0)).

(** Is g included in the outer strip, with no inner line that can be constant? *)
Definition accepted (outer : strip shade) (g : strip entry) : bool :=
  included same_shade (relabel fst g) outer &&& inner_lines_change g.

(** A strip of the family has no inner line left to watch. *)
Definition settled (g : strip shade) : strip entry := relabel (fun s => (s, [])) g.

Section Meaning.
  Context (m : marking) (r : nat) (uv : scale) (Huv : admissible uv).

  (** The word w is true of the band from y to y'. Its lists hold the colors of the lines at some
      heights, and no other inner line is constant. *)
  Definition shows (y y' : Z) (w : Z -> entry) : Prop :=
    (forall x, shade_fits m y y' r x (fst (w x)))
    /\ exists heights, (forall x, snd (w x) = map (fun h => line m h x) heights)
         /\ forall h, y < h < y' -> constant_line m h -> In h heights.

  Definition describes (g : strip entry) (R : band) : Prop :=
    forall y y', R y y' -> exists w, spells uv g w /\ shows y y' w.

  Lemma describes_weaken g (R S : band) :
    describes g S -> (forall y y', R y y' -> S y y') -> describes g R.
  Proof. unfold describes. auto. Qed.

  Lemma shows_colors {y y' w} x :
    shows y y' w -> low_color (w x) = line m y x /\ high_color (w x) = line m y' x.
  Proof.
    intros [Hfits _]. destruct (Hfits x) as [Hcolors _]. unfold low_color, high_color.
    now rewrite Hcolors.
  Qed.

  Lemma shared_line {y0 y1 y2 v w} :
    shows y0 y1 v -> shows y1 y2 w -> forall x, high_color (v x) = low_color (w x).
  Proof.
    intros Hv Hw x. now destruct (shows_colors x Hv) as [_ ->], (shows_colors x Hw) as [-> _].
  Qed.

  Lemma shows_join {y0 y1 y2 v w} :
    shows y0 y1 v -> shows y1 y2 w -> shows y0 y2 (fun x => join (v x) (w x)).
  Proof.
    intros Hv Hw. pose proof (fun x => conj (shows_colors x Hv) (shows_colors x Hw)) as Hcolors.
    destruct Hv as (Hv & lower & Hlower & Hbelow), Hw as (Hw & upper & Hupper & Habove). split.
    - intros x. split; cbn; [now destruct (Hcolors x) as [[-> _] [_ ->]]|].
      destruct (same_mark _ _) eqn:Hsame; [apply same_mark_spec in Hsame | easy].
      intros b Hb row Hrow. destruct (Z.lt_ge_cases row y1).
      + apply (proj2 (Hv x) b Hb). lia.
      + rewrite Hsame in Hb. apply (proj2 (Hw x) b Hb). lia.
    - exists (lower ++ y1 :: upper). split.
      + intros x. cbn. rewrite map_app, Hlower, Hupper. now destruct (Hcolors x) as [_ [-> _]].
      + intros h Hh Hconstant. rewrite in_app_iff. cbn.
        destruct (Z.lt_total h y1) as [|[|]]; auto 6 with zarith.
  Qed.

  Section Products.
    Context {g h : strip entry} {R S : band} (Hg : describes g R) (Hh : describes h S).

    Lemma on_top_sound {gh} : on_top g h = Some gh -> describes gh (R ** S).
    Proof.
      intros Hgh y0 y2 (y1 & (v & Hv & Hv')%Hg & (w & Hw & Hw')%Hh).
      eexists. split; [|exact (shows_join Hv' Hw')].
      apply (plain_product_sound _ _ _ _ _ _ _ _ _ Hgh Huv Hv Hw). intros x. symmetry.
      exact (shared_line Hv' Hw' x).
    Qed.

    Lemma flanked_sound {L} {combine : entry -> entry -> entry -> L} {ghg y0 y1 y2 y3} :
      flanked combine g h = Some ghg -> R y0 y1 -> S y1 y2 -> R y2 y3 ->
      exists u v w, spells uv ghg (fun x => combine (u x) (v x) (w x))
        /\ shows y0 y1 u /\ shows y1 y2 v /\ shows y2 y3 w.
    Proof.
      intros Hghg (u & Hu & Hu')%Hg (v & Hv & Hv')%Hh (w & Hw & Hw')%Hg. exists u, v, w.
      split; [|easy].
      apply (product_sound _ _ _ _ _ _ u v w Hghg Huv Hv); (split; [assumption|]); intros x.
      - exact (shared_line Hu' Hv' x).
      - symmetry. exact (shared_line Hv' Hw' x).
    Qed.

    Lemma sandwich_sound {ghg} : sandwich g h = Some ghg -> describes ghg (R ** S ** R).
    Proof.
      intros Hghg y0 y3 (y1 & H0 & y2 & H1 & H2).
      destruct (flanked_sound Hghg H0 H1 H2) as (u & v & w & Hspells & Hu & Hv & Hw).
      eexists. split; [exact Hspells | exact (shows_join Hu (shows_join Hv Hw))].
    Qed.

    (** One sweep of g h g serves for the lower g and for the upper one. *)
    Lemma outer_layers_sound {ghg} :
      flanked (fun a _ c => (a, c)) g h = Some ghg ->
      describes (relabel fst ghg) (fun y y' => R y y' /\ exists y3, (S ** R) y' y3)
      /\ describes (relabel snd ghg) (fun y y' => R y y' /\ exists y0, (R ** S) y0 y).
    Proof.
      intros Hghg. split.
      - intros y0 y1 (H0 & y3 & y2 & H1 & H2).
        destruct (flanked_sound Hghg H0 H1 H2) as (u & v & w & Hspells & Hu & _).
        exists u. split; [exact (spells_relabel fst _ _ _ Hspells) | exact Hu].
      - intros y2 y3 (H2 & y0 & y1 & H0 & H1).
        destruct (flanked_sound Hghg H0 H1 H2) as (u & v & w & Hspells & _ & _ & Hw).
        exists w. split; [exact (spells_relabel snd _ _ _ Hspells) | exact Hw].
    Qed.

    Lemma between_sound {ghg} :
      between g h = Some ghg ->
      describes ghg (fun y y' => S y y' /\ (exists y0, R y0 y) /\ exists y3, R y' y3).
    Proof.
      intros Hghg y1 y2 ((v & Hv & Hv')%Hh & (y0 & (u & Hu & Hu')%Hg) & y3 & (w & Hw & Hw')%Hg).
      exists v. split; [|exact Hv'].
      apply (product_sound _ _ _ _ _ _ u v w Hghg Huv Hv); (split; [assumption|]); intros x.
      - exact (shared_line Hu' Hv' x).
      - symmetry. exact (shared_line Hv' Hw' x).
    Qed.

    Lemma above_sound {gh} :
      above g h = Some gh -> describes gh (fun y y' => S y y' /\ exists y0, R y0 y).
    Proof.
      intros Hgh y1 y2 ((v & Hv & Hv')%Hh & y0 & (u & Hu & Hu')%Hg). exists v. split; [|exact Hv'].
      apply (product_sound _ _ _ _ _ _ u v (fun _ => tt) Hgh Huv Hv); [|apply beside_no_side].
      split; [exact Hu | exact (shared_line Hu' Hv')].
    Qed.
  End Products.

  Lemma inner_lines_change_sound g y y' w :
    inner_lines_change g = true -> spells uv g w -> shows y y' w -> no_constant_inside m y y'.
  Proof.
    intros Hcheck (p & Hp & Hw) (_ & heights & Hinner & Hlisted) h Hh Hconstant.
    destruct (In_nth _ _ 0 (Hlisted h Hh Hconstant)) as (i & Hi & Hnth).
    assert (Hcolor : forall x, nth i (snd (label g (run (p x)))) 0 = line m h 0).
    { intros x. rewrite Hw, Hinner, (nth_indep _ 0 (line m 0 x)) by now rewrite map_length.
      now rewrite (map_nth (fun h => line m h x)), Hnth. }
    apply (every_in (a := i)) in Hcheck.
    - destruct (no_cycle_sound g _ uv p 0 Hcheck Hp) as (x & _ & Hchange).
      now rewrite !Hcolor, Z.eqb_refl in Hchange.
    - apply in_seq. split; [lia|]. apply (Nat.lt_le_trans _ _ _ Hi).
      rewrite <- (map_length (fun h => line m h 0)), <- Hinner, <- Hw.
      pose proof (proj1 (list_max_le _ _)
        (le_n (list_max (map (fun r => length (snd (label g r))) (runs g))))) as Hmax.
      rewrite Forall_map, Forall_forall in Hmax. apply Hmax, (path_run uv g Hp).
  Qed.

  (** What a strip of the family says of a band. *)
  Definition conforms (outer : strip shade) : band :=
    fun y y' => traces uv (shade_fits m y y' r) outer /\ no_constant_inside m y y'.

  Theorem accepted_sound outer g R y y' :
    accepted outer g = true -> describes g R -> R y y' -> conforms outer y y'.
  Proof.
    intros [Hincluded Hinner]%both Hg (w & Hw & Hshows)%Hg. split.
    - exists (fun x => fst (w x)). split; [|apply Hshows].
      exact (included_sound _ _ _ uv _ same_shade_spec Hincluded Huv (spells_relabel fst _ _ _ Hw)).
    - exact (inner_lines_change_sound g y y' w Hinner Hw Hshows).
  Qed.

  Lemma settled_sound g : describes (settled g) (conforms g).
  Proof.
    intros y y' [(w & Hw & Hfits) Hinside]. exists (fun x => (w x, [])).
    split; [now apply (spells_relabel (fun s => (s, [])))|]. split; [exact Hfits|]. now exists [].
  Qed.
End Meaning.
