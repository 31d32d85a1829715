(** Compactness: finite trails that reach ever further in both directions give a path. *)
From Wangcert.Core Require Import Tiles.
From Wangcert.Strips Require Import Lengths Sequences Strip.
Open Scope Z_scope.

Section Limit.
  (** [fits i r] says that the run r may cover the cell i. *)
  Context {L : Type} (uv : scale) (g : strip L) (fits : Z -> positive -> Prop).

  Definition step (i : Z) (a b : place) : Prop :=
    covers uv g a i /\ fits i (run a) /\ moves uv g i a b.

  (** [trail i j b]: steps over the cells from i to j - 1 can lead to the place b at cell j. *)
  Definition trail (i j : Z) (b : place) : Prop :=
    exists p, p j = b /\ forall k, i <= k < j -> step k (p k) (p (k + 1)).

  Lemma trail_start i b : trail i i b.
  Proof. exists (fun _ => b). split; [easy | lia]. Qed.

  (** A trail goes on along its last run, up to the end of that run at most. *)
  Lemma trail_on i j k a b :
    trail i j a -> covers uv g a j -> j < k <= stop a ->
    (forall m, j <= m < k -> fits m (run a)) -> moves uv g (k - 1) a b ->
    trail i k b.
  Proof.
    intros (p & Hlast & Hp) [Hrun Hcovers] Hk Hfits Hmove.
    exists (fun m => if m <? j then p m else if m <? k then a else b). split.
    - destruct (Z.ltb_spec k j), (Z.ltb_spec k k); easy || lia.
    - intros m Hm. destruct (Z.ltb_spec m j), (Z.ltb_spec (m + 1) j); try lia.
      + apply Hp. lia.
      + destruct (Z.ltb_spec (m + 1) k); [| lia].
        rewrite <- Hlast. replace j with (m + 1) by lia. apply Hp. lia.
      + destruct (Z.ltb_spec m k); [| lia].
        split; [split; [exact Hrun | lia] |]. split; [apply Hfits; lia |].
        destruct (Z.ltb_spec (m + 1) k).
        * left. split; [lia | easy].
        * now replace m with (k - 1) by lia.
  Qed.

  Lemma finitely_many_places i : exists places, forall a, covers uv g a i -> In a places.
  Proof.
    exists (flat_map (fun r => map (fun k => Place r (i + 1 + k)) (range (value uv (size g r))))
      (runs g)).
    intros [r e] [Hrun Hbounds]. apply in_flat_map. exists r. split; [exact Hrun |].
    apply in_map_iff. exists (e - i - 1). split; [f_equal; lia |].
    apply in_range. unfold start in Hbounds. cbn in Hbounds. lia.
  Qed.

  (** A condition is possible if sequences of steps that meet it exist on every window. *)
  Definition on_window (n : Z) (p : Z -> place) : Prop :=
    forall k, - n <= k <= n -> step k (p k) (p (k + 1)).
  Definition possible (C : (Z -> place) -> Prop) : Prop := forall n, exists p, on_window n p /\ C p.

  (** A possible condition stays so when the place at one more cell is fixed, in some way. *)
  Lemma fix_place C i : possible C -> exists a, possible (fun p => C p /\ p i = a).
  Proof.
    intros HC. destruct (finitely_many_places i) as [places Hplaces].
    apply (passes_all (fun n a => exists p, on_window n p /\ C p /\ p i = a) places).
    - intros m n a Hmn (p & Hp & Hrest). exists p. split; [| exact Hrest].
      intros k Hk. apply Hp. lia.
    - intros n. destruct (HC (Z.max n (Z.abs i))) as (p & Hp & HCp). exists (p i). split.
      + apply Hplaces, Hp. lia.
      + exists p. split; [| easy]. intros k Hk. apply Hp. lia.
  Qed.

  Lemma possible_weaken (C D : (Z -> place) -> Prop) :
    possible C -> (forall p, C p -> D p) -> possible D.
  Proof. intros HC Hweaker n. destruct (HC n) as (p & Hp & HCp). exists p. auto. Qed.

  Lemma possible_step C i a b :
    possible C -> (forall p, C p -> p i = a /\ p (i + 1) = b) -> step i a b.
  Proof.
    intros HC Hfixed. destruct (HC (Z.abs i)) as (p & Hp & HCp).
    destruct (Hfixed p HCp) as [<- <-]. apply Hp. lia.
  Qed.

  Lemma path_of_windows :
    possible (fun _ => True) -> exists p, forall i, step i (p i) (p (i + 1)).
  Proof.
    intros Hwindows. destruct (fix_place _ 0 Hwindows) as [a0 Ha0].
    destruct (two_way_sequence (fun '(i, a) => possible (fun p => p i = a))
      (fun s t => fst t = fst s + 1 /\ step (fst s) (snd s) (snd t)) (0, a0)) as (s & Hs0 & Hs).
    - now apply (possible_weaken _ _ Ha0).
    - intros [i a] Ha. destruct (fix_place _ (i + 1) Ha) as [b Hb]. exists (i + 1, b).
      split; [now apply (possible_weaken _ _ Hb) |]. split; [easy |].
      now apply (possible_step _ i a b Hb).
    - intros [i b] Hb. destruct (fix_place _ (i - 1) Hb) as [a Ha]. exists (i - 1, a).
      split; [now apply (possible_weaken _ _ Ha) |]. split; [cbn; lia |].
      apply (possible_step _ (i - 1) a b Ha). now rewrite Z.sub_add.
    - assert (Hcell : forall i, fst (s i) = i).
      { apply Z.bi_induction; [now intros ? ? -> | now rewrite Hs0 |].
        intros i. destruct (Hs i) as [Hnext _]. unfold Z.succ. lia. }
      exists (fun i => snd (s i)). intros i. rewrite <- (Hcell i) at 1. apply Hs.
  Qed.

  Theorem path_of_trails :
    (forall n, exists i j b, i <= - n /\ n <= j /\ trail i j b) ->
    exists p, path uv g p /\ forall i, fits i (run (p i)).
  Proof.
    intros Htrails. destruct path_of_windows as [p Hp].
    - intros n. destruct (Htrails (n + 1)) as (i & j & b & Hi & Hj & p & _ & Hp).
      exists p. split; [| easy]. intros k Hk. apply Hp. lia.
    - exists p. split; intros i; destruct (Hp i) as (Hcovers & Hfits & Hmoves); auto.
  Qed.
End Limit.
