(** Strips, and the two-way infinite words that they spell. *)
From Coq Require Import ZArith List Lia FMapPositive.
From Wangcert.Strips Require Import Lengths Sequences.
Open Scope Z_scope.

(** A strip is a finite graph of runs, which are named by numbers. A run has a label, a size, and
    the runs that may come after it. The labels are of any type. *)
Record strip (L : Type) := Strip {
  runs : list positive;
  label : positive -> L;
  size : positive -> extent;
  after : positive -> list positive }.
Arguments Strip {L}. Arguments runs {L}. Arguments label {L}.
Arguments size {L}. Arguments after {L}.

(** A place is a run laid on the line, so that it ends just before the cell [stop]. *)
Record place := Place { run : positive; stop : Z }.

Section Paths.
  Context {L : Type} (uv : scale) (g : strip L).

  Definition start (a : place) : Z := stop a - value uv (size g (run a)).
  Definition covers (a : place) (i : Z) : Prop := In (run a) (runs g) /\ start a <= i < stop a.

  (** From cell i to the next, either the run goes on, or one that may come after it starts. *)
  Definition moves (i : Z) (a b : place) : Prop :=
    i + 1 < stop a /\ b = a \/ stop a = i + 1 /\ start b = i + 1 /\ In (run b) (after g (run a)).

  (** A path gives each cell the place that covers it. No run of size 0 or less is on a path. *)
  Definition path (p : Z -> place) : Prop := forall i, covers (p i) i /\ moves i (p i) (p (i + 1)).
  Definition spells (w : Z -> L) : Prop := exists p, path p /\ forall i, label g (run (p i)) = w i.

  Context {p : Z -> place} (Hp : path p).

  Lemma path_run i : In (run (p i)) (runs g).
  Proof. apply Hp. Qed.

  Lemma path_bounds i : start (p i) <= i < stop (p i).
  Proof. apply Hp. Qed.

  Lemma path_within i j : start (p i) <= j < stop (p i) -> p j = p i.
  Proof.
    destruct (Z.le_ge_cases i j) as [Hij | Hij]; revert j Hij.
    - apply (upward_induction (fun j => _ <= j < _ -> p j = p i)); [easy |].
      intros j Hij IH Hj. pose proof (path_bounds i). destruct (Hp j) as [_ Hmove].
      rewrite IH in Hmove by lia. destruct Hmove as [[_ Hsame] | [Hstop _]]; [exact Hsame | lia].
    - apply (downward_induction (fun j => _ <= j < _ -> p j = p i)); [easy |].
      intros j Hij IH Hj. pose proof (path_bounds i). destruct (Hp (j - 1)) as [_ Hmove].
      rewrite Z.sub_add, IH in Hmove by lia.
      destruct Hmove as [[_ Hsame] | (_ & Hstart & _)]; [now symmetry | lia].
  Qed.

  (** Where a run stops, one that may come after it starts. *)
  Lemma path_next i j :
    stop (p i) = j -> start (p j) = j /\ In (run (p j)) (after g (run (p i))).
  Proof.
    intros Hj. pose proof (path_bounds i). destruct (Hp (j - 1)) as [_ Hmove].
    unfold moves in Hmove. rewrite Z.sub_add, (path_within i (j - 1)) in Hmove by lia.
    destruct Hmove as [[Hgoes_on _] | [_ Hnext]]; [lia | exact Hnext].
  Qed.

  (** Between two cells, the place stays the same or a new run starts. *)
  Lemma path_step j :
    p (j - 1) = p j \/ start (p j) = j /\ In (run (p j)) (after g (run (p (j - 1)))).
  Proof.
    destruct (Hp (j - 1)) as [_ Hmove]. unfold moves in Hmove. rewrite Z.sub_add in Hmove.
    destruct Hmove as [[_ Hsame] | [_ Hnext]]; auto.
  Qed.

  Lemma path_previous i : In (run (p i)) (after g (run (p (start (p i) - 1)))).
  Proof.
    pose proof (path_bounds i). pose proof (path_bounds (start (p i) - 1)) as Hbefore.
    destruct (path_step (start (p i))) as [Hsame | [_ Hnext]].
    - rewrite Hsame, (path_within i (start (p i))) in Hbefore; lia.
    - now rewrite (path_within i (start (p i))) in Hnext by lia.
  Qed.
End Paths.

Lemma spells_ext {L} uv (g : strip L) w w' :
  spells uv g w -> (forall i, w i = w' i) -> spells uv g w'.
Proof. intros (p & Hp & Hw) Hsame. exists p. split; [exact Hp |]. intros i. now rewrite Hw. Qed.

Definition is_empty {L} (g : strip L) : bool := match runs g with nil => true | _ => false end.

Lemma is_empty_sound {L} uv (g : strip L) w : is_empty g = true -> ~ spells uv g w.
Proof.
  unfold is_empty. intros Hempty (p & Hp & _). pose proof (path_run uv g Hp 0) as Hin.
  now destruct (runs g).
Qed.

(** * Strips made from others *)

(** A path of g is a path of any h that has its runs, their sizes and its arcs. *)
Lemma path_transfer {L M} uv uv' (g : strip L) (h : strip M) p :
  path uv g p ->
  (forall i, In (run (p i)) (runs h)) ->
  (forall r, value uv' (size h r) = value uv (size g r)) ->
  (forall i j, In (run (p j)) (after g (run (p i))) -> In (run (p j)) (after h (run (p i)))) ->
  path uv' h p.
Proof.
  intros Hp Hruns Hsize Hafter i. specialize (Hp i). specialize (Hafter i (i + 1)).
  unfold covers, moves, start in *. rewrite !Hsize. intuition.
Qed.

Definition relabel {L M} (f : L -> M) (g : strip L) : strip M :=
  Strip (runs g) (fun r => f (label g r)) (size g) (after g).

Lemma spells_relabel {L M} (f : L -> M) uv g w :
  spells uv g w -> spells uv (relabel f g) (fun i => f (w i)).
Proof. intros (p & Hp & Hw). exists p. split; [exact Hp |]. intros i. cbn. now rewrite Hw. Qed.

(** The same strip, with its sizes written for another scale. *)
Definition resize {L} (f : extent -> extent) (g : strip L) : strip L :=
  Strip (runs g) (label g) (fun r => f (size g r)) (after g).

Lemma spells_resize {L} f uv uv' (g : strip L) w :
  (forall l, value uv' (f l) = value uv l) -> spells uv' (resize f g) w <-> spells uv g w.
Proof.
  intros Hf. split; intros (p & Hp & Hw); exists p; (split; [| exact Hw]).
  - apply (path_transfer _ _ _ _ _ Hp); [apply (path_run _ _ Hp) | cbn; auto | auto].
  - apply (path_transfer _ _ _ _ _ Hp); [apply (path_run _ _ Hp) | cbn; auto | auto].
Qed.

Definition restrict {L} (keep : positive -> bool) (g : strip L) : strip L :=
  Strip (filter keep (runs g)) (label g) (size g) (fun r => filter keep (after g r)).

Lemma path_restrict {L} keep uv (g : strip L) p :
  path uv g p -> (forall i, keep (run (p i)) = true) -> path uv (restrict keep g) p.
Proof.
  intros Hp Hkeep. apply (path_transfer _ _ _ _ _ Hp); cbn; intros; try apply filter_In; auto.
  split; [apply (path_run _ _ Hp) | apply Hkeep].
Qed.

(** A function, with its values at some keys computed once and for all. *)
Definition tabulated {A} (keys : list positive) (f : positive -> A) : positive -> A :=
  let table := fold_right (fun k => PositiveMap.add k (f k)) (PositiveMap.empty A) keys in
  fun k => match PositiveMap.find k table with Some a => a | None => f k end.

Lemma tabulated_eq {A} keys (f : positive -> A) k : tabulated keys f k = f k.
Proof.
  unfold tabulated. induction keys as [| key keys IH]; cbn.
  - now rewrite PositiveMap.gempty.
  - destruct (Pos.eq_dec k key) as [-> | Hother].
    + now rewrite PositiveMap.gss.
    + now rewrite PositiveMap.gso.
Qed.

(** The same strip, quick to read however it was made. *)
Definition cached {L} (g : strip L) : strip L :=
  Strip (runs g) (tabulated (runs g) (label g)) (tabulated (runs g) (size g))
    (tabulated (runs g) (after g)).

Lemma spells_cached {L} uv (g : strip L) w : spells uv (cached g) w <-> spells uv g w.
Proof.
  split; intros (p & Hp & Hw); exists p; split;
    try (intros i; rewrite <- Hw; cbn [cached label]; now rewrite tabulated_eq).
  all: apply (path_transfer _ _ _ _ _ Hp); [apply (path_run _ _ Hp) | intros r | intros i j];
    cbn [cached size after]; now rewrite tabulated_eq.
Qed.
