(** Checking that a formula has no model, from a proof with hints (LRAT). *)
From Coq Require Import Classical FMapPositive MSetPositive.
From Wangcert Require Import Core.Tiles.

(** * Formulas *)

Inductive literal := Plus (variable : positive) | Minus (variable : positive).
Definition clause := list literal.
Definition assignment := positive -> Prop.

Definition opposite (l : literal) : literal :=
  match l with Plus v => Minus v | Minus v => Plus v end.

Definition holds (model : assignment) (l : literal) : Prop :=
  match l with Plus v => model v | Minus v => ~ model v end.

Definition satisfies (model : assignment) (c : clause) : Prop := exists l, In l c /\ holds model l.

Lemma holds_opposite model l : holds model (opposite l) <-> ~ holds model l.
Proof. destruct l; cbn; [tauto | split; [tauto | apply NNPP]]. Qed.

Definition code (l : literal) : positive :=
  match l with Plus v => v~0 | Minus v => v~1 end%positive.
Definition same_literal (l m : literal) : bool := Pos.eqb (code l) (code m).

Lemma code_injective l m : code l = code m -> l = m.
Proof. destruct l, m; cbn; congruence. Qed.

Lemma same_literal_spec l m : same_literal l m = true <-> l = m.
Proof. unfold same_literal. rewrite Pos.eqb_eq. split; [apply code_injective | congruence]. Qed.

(** The clauses known so far, by number. *)
Definition database := PositiveMap.t clause.

Definition models (model : assignment) (known : database) : Prop :=
  forall number c, PositiveMap.find number known = Some c -> satisfies model c.

Lemma models_add model known number c :
  models model known -> satisfies model c -> models model (PositiveMap.add number c known).
Proof.
  intros Hknown Hc other d. rewrite PositiveMapAdditionalFacts.gsspec.
  destruct (PositiveMap.E.eq_dec other number); [congruence | apply Hknown].
Qed.

(** * Reverse unit propagation *)

Definition deny (l : literal) (denied : PositiveSet.t) := PositiveSet.add (code l) denied.
Definition is_open (denied : PositiveSet.t) (l : literal) := negb (PositiveSet.mem (code l) denied).

Definition all_false (model : assignment) (denied : PositiveSet.t) : Prop :=
  forall l, holds model l -> is_open denied l = true.

Lemma all_false_deny model l denied :
  all_false model denied -> ~ holds model l -> all_false model (deny l denied).
Proof.
  intros Hfalse Hl m Hm. specialize (Hfalse m Hm). unfold is_open in *.
  rewrite negb_true_iff, <- not_true_iff_false in *.
  now intros [->%code_injective | Hdenied]%PositiveSet.add_spec.
Qed.

(** Each hint names a clause with one literal left open, and the last a clause with none. *)
Fixpoint conflicts (known : database) (denied : PositiveSet.t) (hints : list positive) : bool :=
  match hints with
  | [] => false
  | number :: rest =>
    match option_map (filter (is_open denied)) (PositiveMap.find number known) with
    | Some [] => true
    | Some [l] => conflicts known (deny (opposite l) denied) rest
    | _ => false
    end
  end.

Lemma no_conflict model known hints denied :
  models model known -> all_false model denied -> conflicts known denied hints = false.
Proof.
  intros Hknown. revert denied. induction hints as [|number rest IH]; intros denied Hfalse; [easy|].
  cbn. destruct (PositiveMap.find number known) as [c|] eqn:Hc; [cbn | easy].
  destruct (Hknown _ _ Hc) as (l & Hin & Hl).
  assert (Hopen : In l (filter (is_open denied) c)) by (apply filter_In; auto).
  destruct (filter _ c) as [|m [|]]; [easy | | easy]. destruct Hopen as [-> | []].
  apply IH, all_false_deny; [exact Hfalse | rewrite holds_opposite; tauto].
Qed.

(** A clause follows if denying all of it is absurd at once, or leads to a conflict. *)
Definition follows (known : database) (c : clause) (hints : list positive) : bool :=
  let denied := fold_right deny PositiveSet.empty c in
  some c (fun l => negb (is_open denied (opposite l))) ||| conflicts known denied hints.

Lemma follows_sound {model known c hints} :
  models model known -> follows known c hints = true -> satisfies model c.
Proof.
  intros Hknown Hfollows. apply NNPP. intros Hfails.
  assert (Hnone : forall l, In l c -> ~ holds model l)
    by (intros l ? ?; apply Hfails; now exists l).
  assert (Hfalse : all_false model (fold_right deny PositiveSet.empty c)).
  { clear Hfollows Hfails. induction c as [|l c IH]; [easy|].
    apply all_false_deny; [apply IH|]; auto with datatypes. }
  apply either in Hfollows as [(l & Hin & Hdenied)%some_spec | Hconflict].
  - now rewrite Hfalse in Hdenied by (apply holds_opposite; auto).
  - now rewrite (no_conflict model) in Hconflict.
Qed.

(** * Resolution on a pivot (RAT) *)

(** A model that fails the new clause is repaired by making its pivot true. A known clause survives
    that if it lacks the opposite literal, or if its resolvent with the new clause follows. *)
Definition survives known pivot (new : clause) (cases : list (positive * list positive)) number c :=
  let rest := filter (fun l => negb (same_literal l (opposite pivot))) c in
  every c (fun l => negb (same_literal l (opposite pivot)))
  ||| some cases (fun '(case, hints) => Pos.eqb case number &&& follows known (new ++ rest) hints).

Definition made_true (pivot : literal) (model : assignment) : assignment :=
  match pivot with
  | Plus p => fun v => v = p \/ model v
  | Minus p => fun v => v <> p /\ model v
  end.

Lemma made_true_holds pivot model l :
  l = pivot \/ holds model l /\ same_literal l (opposite pivot) = false ->
  holds (made_true pivot model) l.
Proof.
  rewrite <- not_true_iff_false, same_literal_spec. destruct l, pivot; cbn; intuition congruence.
Qed.

Lemma survivor_holds model known pivot new cases number c :
  models model known -> satisfies model c -> ~ satisfies model new ->
  survives known pivot new cases number c = true -> satisfies (made_true pivot model) c.
Proof.
  intros Hknown (l & Hin & Hl) Hfails [Hlacks | ([case hints] & _ & Hcase)%some_spec]%either.
  - exists l. split; [exact Hin|]. apply (every_in Hlacks), negb_true_iff in Hin.
    apply made_true_holds. auto.
  - apply both in Hcase as [_ Hfollows].
    destruct (follows_sound Hknown Hfollows) as (m & [Hnew | Hrest]%in_app_or & Hm).
    + destruct Hfails. now exists m.
    + apply filter_In in Hrest as [Hin' Hother%negb_true_iff].
      exists m. split; [exact Hin'|]. apply made_true_holds. auto.
Qed.

(** The clauses that do not survive are forgotten, which is what a deletion in DRAT is for. *)
Definition keep_survivors (known : database) pivot (new : clause) cases : database :=
  let keep number (c : clause) := if survives known pivot new cases number c then c else new in
  PositiveMap.mapi keep known.

Lemma keep_survivors_sound model known pivot rest cases :
  let new := pivot :: rest in
  models model known ->
  exists model', models model' (keep_survivors known pivot new cases) /\ satisfies model' new.
Proof.
  intros new Hknown.
  assert (exists model', satisfies model' new /\ forall number c, satisfies model c ->
            survives known pivot new cases number c = true -> satisfies model' c)
    as (model' & Hnew & Hsurvivors).
  { destruct (classic (satisfies model new)); [now exists model|].
    exists (made_true pivot model). split; [|eauto using survivor_holds].
    exists pivot. split; [now left | apply made_true_holds; now left]. }
  exists model'. split; [|exact Hnew]. intros number d. unfold keep_survivors.
  rewrite PositiveMap.gmapi.
  destruct (PositiveMap.find number known) as [c|] eqn:Hc; [|discriminate].
  intros [= <-]. destruct (survives _ _ _ _ _ _) eqn:Hsurvives; eauto.
Qed.

(** * Proofs *)

Inductive step :=
  | Rup (new : clause) (hints : list positive)
  | Rat (pivot : literal) (rest : clause) (cases : list (positive * list positive)).

Fixpoint run (known : database) (free : positive) (steps : list step) : bool :=
  match steps with
  | [] => false
  | Rup [] hints :: _ => follows known [] hints
  | Rup new hints :: later =>
    follows known new hints &&& run (PositiveMap.add free new known) (Pos.succ free) later
  | Rat pivot rest cases :: later =>
    let new := pivot :: rest in
    run (PositiveMap.add free new (keep_survivors known pivot new cases)) (Pos.succ free) later
  end.

Lemma run_sound steps :
  forall known free model, run known free steps = true -> ~ models model known.
Proof.
  induction steps as [|[[|l c] hints | pivot rest cases] later IH];
    cbn [run]; intros known free model Hrun Hknown.
  - discriminate.
  - now destruct (follows_sound Hknown Hrun) as (l & [] & _).
  - apply both in Hrun as [Hfollows Hrun].
    apply (IH _ _ model Hrun), models_add; eauto using follows_sound.
  - destruct (keep_survivors_sound model known pivot rest cases Hknown) as (model' & ? & ?).
    now apply (IH _ _ model' Hrun), models_add.
Qed.

(** Clauses are numbered in order: first those of the formula, then the new ones. *)
Fixpoint load (known : database) (free : positive) (formula : list clause) (steps : list step) :=
  match formula with
  | [] => run known free steps
  | c :: rest => load (PositiveMap.add free c known) (Pos.succ free) rest steps
  end.

(** The numbers 1 and 2 are left free, as separators in packed hints. *)
Definition check (formula : list clause) (steps : list step) : bool :=
  load (PositiveMap.empty clause) 3 formula steps.

Theorem sound formula steps model :
  check formula steps = true -> ~ Forall (satisfies model) formula.
Proof.
  unfold check. intros Hcheck Hformula.
  assert (Hknown : models model (PositiveMap.empty clause))
    by (intros ? ?; now rewrite PositiveMap.gempty).
  revert Hcheck Hknown. generalize (PositiveMap.empty clause), 3%positive.
  induction Hformula as [|c rest Hc _ IH]; intros known free Hcheck Hknown.
  - exact (run_sound _ _ _ _ Hcheck Hknown).
  - now apply (IH _ _ Hcheck), models_add.
Qed.
