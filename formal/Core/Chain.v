(** Chains of links, and what crosses them. *)
From Wangcert Require Import Core.Tiles Core.Blocks Core.Link.

(** Valid links, each from the set at which the one before ended. The finest comes first. *)
Inductive chain : list tile -> list link -> list tile -> Prop :=
  | no_link T : chain T [] T
  | first_link l rest last :
    valid l -> chain (coarse l) rest last -> chain (fine l) (l :: rest) last.

(** The links make the fine plane f of the coarse plane g. *)
Fixpoint derives (links : list link) (g f : plane) : Prop :=
  match links with
  | [] => f = g
  | l :: rest => exists h, derives rest g h /\ yields l h f
  end.

Lemma chain_app {F M C before after} :
  chain F before M -> chain M after C -> chain F (before ++ after) C.
Proof. induction 1; cbn; auto using first_link. Qed.

Lemma derives_app before after g f :
  derives (before ++ after) g f <-> exists h, derives after g h /\ derives before h f.
Proof.
  revert f. induction before as [|l rest IH]; intros f; cbn.
  - split; [eauto | now intros (h & Hh & ->)].
  - setoid_rewrite IH. split.
    + intros (k & (h & Hafter & Hrest) & Hyields). eauto.
    + intros (h & Hafter & k & Hrest & Hyields). eauto.
Qed.

(** * Tilings *)

Lemma derives_tiling {F links C g f} :
  chain F links C -> tiling C g -> derives links g f -> tiling F f.
Proof.
  intros Hchain Hg. revert f. induction Hchain as [|l rest C Hvalid _ IH]; intros f.
  - now intros ->.
  - intros (h & Hh & Hyields). eauto using yields_tiling.
Qed.

Lemma derives_some {F links C g} : chain F links C -> tiling C g -> exists f, derives links g f.
Proof.
  intros Hchain Hg. induction Hchain as [|l rest C Hvalid Hrest IH]; [now exists g|].
  destruct (IH Hg) as (h & Hh).
  destruct (yields_some l Hvalid h (derives_tiling Hrest Hg Hh)) as (f & Hf). now exists f, h.
Qed.

Lemma derives_onto {F links C f} :
  chain F links C -> Forall onto links -> tiling F f -> exists g, tiling C g /\ derives links g f.
Proof.
  intros Hchain. revert f.
  induction Hchain as [|l rest C _ _ IH]; intros f Honto Hf; [now exists f|].
  destruct (Forall_inv Honto f Hf) as (h & Hh & Hyields).
  destruct (IH h (Forall_inv_tail Honto) Hh) as (g & Hg & Hderives). exists g. cbn. eauto.
Qed.

(** * Periods *)

Lemma derives_periodic {F links C g f} :
  chain F links C -> tiling C g -> derives links g f -> periodic f <-> periodic g.
Proof.
  intros Hchain Hg. revert f. induction Hchain as [|l rest C Hvalid Hrest IH]; intros f.
  - now intros ->.
  - intros (h & Hh & Hyields). rewrite <- (IH Hg h Hh).
    exact (yields_periodic Hvalid (derives_tiling Hrest Hg Hh) Hyields).
Qed.

Definition no_periodic_tiling (T : list tile) : Prop := forall f, tiling T f -> ~ periodic f.

Theorem carry_aperiodic {F links C} :
  chain F links C -> Forall onto links -> no_periodic_tiling C -> no_periodic_tiling F.
Proof.
  intros Hchain Honto Hnone f Hf. destruct (derives_onto Hchain Honto Hf) as (g & Hg & Hderives).
  rewrite (derives_periodic Hchain Hg Hderives). now apply Hnone.
Qed.

(** * Blocks *)

Lemma derives_recurs_in {F links C g g' f f'} :
  chain F links C -> derives links g f -> tiling C g' -> derives links g' f' ->
  recurs_in g g' -> recurs_in f f'.
Proof.
  intros Hchain. revert f f'. induction Hchain as [|l rest C _ Hrest IH]; intros f f'.
  - now intros -> _ ->.
  - intros (h & Hh & Hyields) Hg' (h' & Hh' & Hyields') Hrecurs.
    apply (yields_recurs_in Hyields (derives_tiling Hrest Hg' Hh') Hyields'). auto.
Qed.

(** Each block of each tiling is recurrent in every tiling. *)
Definition minimal (T : list tile) : Prop :=
  forall f f', tiling T f -> tiling T f' -> recurs_in f f'.

Theorem carry_minimal {F links C} :
  chain F links C -> Forall onto links -> minimal C -> minimal F.
Proof.
  intros Hchain Honto Hminimal f f' Hf Hf'.
  destruct (derives_onto Hchain Honto Hf) as (g & Hg & Hderives).
  destruct (derives_onto Hchain Honto Hf') as (g' & Hg' & Hderives').
  apply (derives_recurs_in Hchain Hderives Hg' Hderives'). auto.
Qed.
