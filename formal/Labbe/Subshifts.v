(** Minimal aperiodic subshifts cross every valid link. The tilings by T0 hold only one, X0. *)
From Wangcert Require Import Core.Tiles Core.Blocks Core.Link Core.Chain Core.Nested Core.Centered.
From Wangcert Require Import Paper.

Record minimal_set (T : list tile) (set : plane -> Prop) : Prop := {
  has_member : exists g, set g;
  members_tile : forall g, set g -> tiling T g;
  members_aperiodic : forall g, set g -> ~ periodic g;
  members_recur : forall f g, set f -> set g -> recurs_in f g;
  holds_limits : forall f g, set g -> blocks_in f g -> set f }.

Lemma minimal_set_aperiodic {T set} : minimal_set T set -> minimal_aperiodic set.
Proof.
  intros [Hsome _ Haperiodic Hrecur Hclosed]. split; [exact Hsome|]. intros g Hg.
  split; [auto|]. intros f. split; [|exact (Hclosed f g Hg)].
  intros Hf b. now apply recurs_in_occurs, Hrecur.
Qed.

Lemma minimal_set_ext {T set} set' :
  minimal_set T set -> (forall f, set' f <-> set f) -> minimal_set T set'.
Proof. intros [] Hsame. split; now setoid_rewrite Hsame. Qed.

Lemma all_tilings_minimal {T} :
  (exists g, tiling T g) -> no_periodic_tiling T -> minimal T -> minimal_set T (tiling T).
Proof. split; auto. intros f g Hg Hblocks. exact (blocks_in_tiling Hblocks Hg). Qed.

(** * Across a link *)

Definition yielded (l : link) (set : plane -> Prop) (f : plane) : Prop :=
  exists g, set g /\ yields l g f.

Theorem yielded_minimal {l set} :
  valid l -> minimal_set (coarse l) set -> minimal_set (fine l) (yielded l set).
Proof.
  intros Hvalid [(g0 & Hg0) Htile Haperiodic Hrecur Hclosed]. split.
  - destruct (yields_some l Hvalid g0 (Htile _ Hg0)) as (f & Hf). now exists f, g0.
  - intros f (g & Hg & Hyields). eauto using yields_tiling.
  - intros f (g & Hg & Hyields). rewrite (yields_periodic Hvalid (Htile _ Hg) Hyields). auto.
  - intros f f' (g & Hg & Hyields) (g' & Hg' & Hyields').
    apply (yields_recurs_in Hyields (Htile _ Hg') Hyields'). auto.
  - intros f f' (g' & Hg' & Hyields') Hblocks.
    destruct (image_closed Hvalid f (Htile _ Hg') Hyields' Hblocks) as (g & ? & ?).
    exists g. eauto.
Qed.

Corollary onto_minimal {l} :
  valid l -> onto l -> minimal_set (coarse l) (tiling (coarse l)) ->
  minimal_set (fine l) (tiling (fine l)).
Proof.
  intros Hvalid Honto Hminimal. pose proof (yielded_minimal Hvalid Hminimal) as Himage.
  apply (minimal_set_ext _ Himage). intros f. split; [apply Honto | apply Himage].
Qed.

(** * X0 *)

(** If every block of g is recurrent, a plane whose blocks are among them has them all. *)
Lemma blocks_in_recurrent {f g} : recurs_in g g -> blocks_in f g -> blocks_in g f.
Proof.
  intros Hrecurs Hblocks b (n & Hn)%Hrecurs. destruct (blocks_in_near n Hblocks) as (p & q & Hnear).
  destruct (Hn p q) as (x & y & Hsits & Hbounds). exists (x - p), (y - q). intros i j Hi Hj.
  rewrite <- Hnear, <- Hsits by lia. unfold shifted. same_cell.
Qed.

(** A recurrent block also sits above the fault line. So every tiling in X0 has the blocks of the
    one tiling g of that theorem, and X0 has no room for two minimal subshifts. *)
Theorem only_X0 {set} :
  one_fault_line_statement -> minimal_set T0 set -> forall f, X0 f <-> set f.
Proof.
  intros (g & (_ & _ & Hrecurs & _) & Hline) [(f0 & Hf0) Htile _ Hrecur Hclosed].
  assert (Hinside : forall f, set f -> X0 f) by (split; [auto | now apply Hrecur]).
  assert (Hblocks : forall f, X0 f -> blocks_in f g).
  { intros f [Hf Hrecurrent] b (n & Hn)%Hrecurrent. destruct (Hline f Hf) as (k & Hk).
    destruct (Hn 0 k) as (x & y & Hsits & Hbounds). apply (Hk b x y Hsits). lia. }
  intros f. split; [|apply Hinside]. intros Hf. apply (Hclosed f f0 Hf0). intros b Hb.
  now apply (blocks_in_recurrent Hrecurs (Hblocks _ (Hinside _ Hf0))), (Hblocks f).
Qed.
