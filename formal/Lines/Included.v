(** Each pair of lines of an inner stack is one of an outer stack. By compactness it is enough that
    the outer stack spells each finite row of the inner one. So follow all those rows, each with the
    sides at which the outer stack can have spelled it. *)
From Coq Require Import ClassicalEpsilon FMapPositive Uint63.
From Wangcert Require Import Strips.Search Strips.Closure.
From Wangcert Require Import Core.Tiles Core.Tables Core.Buckets Core.Compactness Lines.Bands.

(** * Compactness for rows *)

Definition fits_at (T : list tile) (l u : line) (r : Z -> tile) (x : Z) : Prop :=
  In (r x) T /\ right (r x) = left (r (x + 1)) /\ bottom (r x) = l x /\ top (r x) = u x.

Lemma long_rows T l u :
  (forall n : nat, exists r, forall x, - Z.of_nat n <= x <= Z.of_nat n -> fits_at T l u r x) ->
  row T l u.
Proof.
  intros [r Hr]%choice. destruct (limit_point T (fun n x _ => r n x)) as [f Hlimit].
  { intros x _. exists (Z.abs_nat x). intros n Hn. apply Hr. lia. }
  exists (fun x => f x 0). intros x.
  destruct (Hlimit (S (cell_number x 0 + cell_number (x + 1) 0)) (Z.abs_nat x)) as (n & Hn & Hsame).
  rewrite <- !Hsame by lia. apply Hr. lia.
Qed.

(** * The states *)

(** A side of the inner stack, and some sides of the outer one. *)
Definition state : Type := Z * list Z.

Definition same_state (s t : state) : bool :=
  (fst s =? fst t) &&& if list_eq_dec Z.eq_dec (snd s) (snd t) then true else false.

Lemma same_state_sound s t : same_state s t = true -> s = t.
Proof.
  destruct s as [a l], t as [b m]. intros [Hfirst%Z.eqb_eq Hsecond]%both. cbn [fst snd] in *.
  destruct (list_eq_dec _ l m); congruence.
Qed.

Definition state_hash (s : state) : int :=
  fold_left (fun h n => mix h (of_Z n)) (snd s) (of_Z (fst s)).

(** The same numbers, each once and in a fixed order. *)
Definition as_set (numbers : list Z) : list Z :=
  map (fun entry => unkey (fst entry)) (PositiveMap.elements
    (fold_right (fun n => PositiveMap.add (key n) tt) (PositiveMap.empty _) numbers)).

Lemma in_as_set n numbers : In n (as_set numbers) <-> In n numbers.
Proof.
  unfold as_set. rewrite in_map_iff. split.
  - intros ([k []] & <- & Hk%PositiveMap.elements_complete). cbn [fst].
    induction numbers as [| m rest IH]; cbn [fold_right] in Hk;
      [now rewrite PositiveMap.gempty in Hk |].
    destruct (Pos.eq_dec k (key m)) as [-> | Hother]; [left; now rewrite unkey_key |].
    rewrite PositiveMap.gso in Hk by exact Hother. right. auto.
  - intros Hn. exists (key n, tt). split; [apply unkey_key |]. apply PositiveMap.elements_correct.
    induction numbers as [| m rest IH]; [easy |]. cbn [fold_right].
    destruct (Pos.eq_dec (key n) (key m)) as [-> | Hother]; [apply PositiveMap.gss |].
    rewrite PositiveMap.gso by exact Hother. destruct Hn as [-> | Hn]; [easy | auto].
Qed.

Section Included.
  Context (inner outer : list tile).

  Definition same_lines (c t : tile) : bool := (bottom t =? bottom c) &&& (top t =? top c).

  (** The state after the column c; [from] gives the outer columns with a left side. *)
  Definition after (from : Z -> list tile) (sides : list Z) (c : tile) : state :=
    (right c, as_set (map right (flat_map (fun side => filter (same_lines c) (from side)) sides))).

  Definition successors : state -> option (list state) :=
    let inner_from := buckets left inner in
    let outer_from := buckets left outer in
    fun '(side, sides) =>
      match sides with [] => None | _ => Some (map (after outer_from sides) (inner_from side)) end.

  Definition starts : list state :=
    let anywhere := as_set (map left outer) in
    map (fun side => (side, anywhere)) (as_set (map left inner)).

  Definition included : bool :=
    if closure state_hash same_state (0, []) successors starts then true else false.

  Section Following.
    Context (G : Closure.graph state) (Hclosed : closed successors starts G).
    Context {l u : line} {c : Z -> tile} (Hrow : is_row inner l u c) (first : Z).

    (** The outer stack spells the cells from [first] to [stop] - 1, and ends in this side. *)
    Definition ends_in (stop side : Z) : Prop :=
      exists r, left (r stop) = side /\ forall x, first <= x < stop -> fits_at outer l u r x.

    Lemma ends_further stop t :
      In t outer -> bottom t = l stop -> top t = u stop ->
      ends_in stop (left t) -> ends_in (stop + 1) (right t).
    Proof.
      intros Hin Hl Hu (r & Hside & Hr).
      exists (fun x => if x <? stop then r x else if x =? stop then t else Tile 0 0 (right t) 0).
      split.
      - destruct (Z.ltb_spec (stop + 1) stop), (Z.eqb_spec (stop + 1) stop); easy || lia.
      - intros x Hx. unfold fits_at.
        destruct (Z.ltb_spec x stop), (Z.ltb_spec (x + 1) stop), (Z.eqb_spec (x + 1) stop); try lia.
        + apply Hr. lia.
        + subst stop. rewrite <- Hside. apply Hr. lia.
        + replace x with stop by lia. now rewrite Z.eqb_refl.
    Qed.

    Lemma followed k : 0 <= k -> exists n sides, In n (nodes G)
      /\ state_at G n = (left (c (first + k)), sides) /\ Forall (ends_in (first + k)) sides.
    Proof.
      destruct Hclosed as [[numbers Hstarts] Hsteps]. revert k. apply natlike_ind.
      - rewrite Z.add_0_r.
        destruct (Hstarts (left (c first), as_set (map left outer))) as (n & _ & Hn).
        { apply (in_map (fun side => (side, _))), in_as_set, in_map, Hrow. }
        exists n, (as_set (map left outer)). repeat split; try apply Hn.
        apply Forall_forall. intros side _. exists (fun _ => Tile 0 0 side 0). split; [easy | lia].
      - intros k _ (n & sides & Hn & Hstate & Hsides). unfold Z.succ. rewrite Z.add_assoc.
        destruct (Hrow (first + k)) as (Hin & <- & Hl & Hu).
        destruct (Hsteps n Hn) as (states & Hstates & Hamong). rewrite Hstate in Hstates.
        destruct (Hamong (after (buckets left outer) sides (c (first + k))))
          as (m & _ & Hm & Hnext).
        { destruct sides; [easy |]. injection Hstates as <-. now apply in_map, in_buckets. }
        eexists m, _. split; [exact Hm |]. split; [exact Hnext |]. rewrite Forall_forall in *.
        intros side' (t & <- & (side & Hside & Ht)%in_flat_map)%in_as_set%in_map_iff.
        apply filter_In in Ht as [[Ht <-]%in_buckets [Hbottom Htop]%both].
        apply ends_further; [exact Ht | lia | lia | auto].
    Qed.
  End Following.

  Theorem included_sound l u : included = true -> row inner l u -> row outer l u.
  Proof.
    unfold included. destruct (closure _ _ _ _ _) as [G |] eqn:Hclosed; [| easy].
    apply (closure_sound _ _ _ _ _ same_state_sound) in Hclosed. intros _ [c Hrow].
    apply long_rows. intros n.
    destruct (followed G Hclosed Hrow (- Z.of_nat n) (2 * Z.of_nat n + 1))
      as (m & sides & Hm & Hstate & Hsides); [lia |].
    destruct (proj2 Hclosed m Hm) as (states & Hstates & _). rewrite Hstate in Hstates.
    destruct Hsides as [| side sides (r & _ & Hr) _]; [easy |].
    exists r. intros x Hx. apply Hr. lia.
  Qed.
End Included.
