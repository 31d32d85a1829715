(** Finite lists of runs, laid on the line. A run is a label and a number of cells. *)
From Wangcert Require Import Core.Tiles Strips.Lengths.

Section Along.
  Context {L : Type}.

  Fixpoint total (runs : list (L * Z)) : Z :=
    match runs with [] => 0 | (_, n) :: later => n + total later end.

  (** Laid from the cell x on, the runs give each cell a label that fits it. *)
  Fixpoint along (fits : Z -> L -> Prop) (x : Z) (runs : list (L * Z)) : Prop :=
    match runs with
    | [] => True
    | (l, n) :: later => (forall i, x <= i < x + n -> fits i l) /\ along fits (x + n) later
    end.

  Lemma total_app first second : total (first ++ second) = total first + total second.
  Proof. induction first as [|[l n] later IH]; cbn; lia. Qed.

  Lemma along_app fits first second : forall x,
    along fits x (first ++ second) <-> along fits x first /\ along fits (x + total first) second.
  Proof.
    induction first as [|[l n] later IH]; intros x; cbn.
    - now rewrite Z.add_0_r.
    - rewrite IH, Z.add_assoc. tauto.
  Qed.

  (** The label of cell number i of the runs; [outside] if there is no such cell. *)
  Fixpoint label_at (outside : L) (runs : list (L * Z)) (i : Z) : L :=
    match runs with
    | [] => outside
    | (l, n) :: later =>
        if i <? 0 then outside else if i <? n then l else label_at outside later (i - n)
    end.

  Lemma label_at_inside fits outside runs : forall x i,
    along fits x runs -> 0 <= i < total runs -> fits (x + i) (label_at outside runs i).
  Proof.
    induction runs as [|[l n] later IH]; intros x i; cbn; [lia|]. intros [Hfirst Hlater] Hi.
    destruct (Z.ltb_spec i 0); [lia|]. destruct (Z.ltb_spec i n); [apply Hfirst; lia|].
    replace (x + i) with (x + n + (i - n)) by lia. apply IH; [exact Hlater | lia].
  Qed.

  (** Runs whose lengths are positive numbers. *)
  Definition counted (runs : list (L * positive)) : list (L * Z) :=
    map (fun '(l, n) => (l, Zpos n)) runs.

  Lemma total_counted runs : 0 <= total (counted runs).
  Proof.
    induction runs as [|[l n] later IH]; cbn [counted map total] in *; unfold counted in *; lia.
  Qed.

  Lemma label_at_outside outside runs : forall i,
    ~ 0 <= i < total (counted runs) -> label_at outside (counted runs) i = outside.
  Proof.
    induction runs as [|[l n] later IH]; intros i; [easy|]. pose proof (total_counted later).
    cbn [counted map total label_at]. fold (counted later). intros Hi.
    destruct (Z.ltb_spec i 0); [easy|]. destruct (Z.ltb_spec i (Zpos n)); [lia|]. apply IH. lia.
  Qed.

  (** Runs whose lengths are symbolic, at the scale uv. *)
  Definition sized (uv : scale) (runs : list (L * extent)) : list (L * Z) :=
    map (fun '(l, d) => (l, value uv d)) runs.

  Lemma sized_app uv first second : sized uv (first ++ second) = sized uv first ++ sized uv second.
  Proof. apply map_app. Qed.

  Definition in_cells (runs : list (L * Z)) : list (L * extent) :=
    map (fun '(l, n) => (l, cells n)) runs.

  Lemma sized_in_cells uv runs : sized uv (in_cells runs) = runs.
  Proof. induction runs as [|[l n] later IH]; [easy|]. cbn. f_equal. exact IH. Qed.
End Along.

(** * Two lists of runs on the same cells *)

Section Overlay.
  Context {L M : Type}.

  (** Cuts each list where the other is cut, and pairs the labels. None if the lists differ in
      length, if a length is not positive, or if the order of two cuts depends on the scale. *)
  Fixpoint overlay (fuel : nat) (ls : list (L * extent)) (ms : list (M * extent)) :=
    match fuel, ls, ms with
    | _, [], [] => Some []
    | S fuel, (l, d) :: ls', (m, e) :: ms' =>
        let first size := option_map (cons (l, m, size)) in
        if negb (is_positive d &&& is_positive e) then None
        else if extent_eqb d e then first d (overlay fuel ls' ms')
        else if is_positive (less e d) then first d (overlay fuel ls' ((m, less e d) :: ms'))
        else if is_positive (less d e) then first e (overlay fuel ((l, less d e) :: ls') ms')
        else None
    | _, _, _ => None
    end.

  Context (uv : scale) (Huv : admissible uv) (P : Z -> L -> Prop) (Q : Z -> M -> Prop).

  Definition both_fit (i : Z) (lm : L * M) : Prop := P i (fst lm) /\ Q i (snd lm).

  (** What it means that the runs cs are ls and ms, overlaid. *)
  Record overlaid (ls : list (L * Z)) (ms : list (M * Z)) (cs : list (L * M * Z)) : Prop := {
    overlaid_positive : Forall (fun c => 0 < snd c) cs;
    overlaid_total : total cs = total ms;
    overlaid_along : forall x, along both_fit x cs <-> along P x ls /\ along Q x ms }.

  Lemma overlaid_cons l m n ls ms cs :
    0 < n -> overlaid ls ms cs -> overlaid ((l, n) :: ls) ((m, n) :: ms) ((l, m, n) :: cs).
  Proof.
    intros Hn [Hpositive Htotal Halong]. split; [now constructor | cbn; lia |].
    intros x. cbn. rewrite Halong. unfold both_fit. cbn. clear. firstorder.
  Qed.

  Lemma along_split {K} (fits : Z -> K -> Prop) x l n n' later :
    0 < n < n' -> along fits x ((l, n) :: (l, n' - n) :: later) <-> along fits x ((l, n') :: later).
  Proof.
    intros Hn. cbn. replace (x + n + (n' - n)) with (x + n') by lia. split.
    - intros (Hfirst & Hsecond & Hlater). split; [|exact Hlater]. intros i Hi.
      destruct (Z.lt_ge_cases i (x + n)); [apply Hfirst | apply Hsecond]; lia.
    - intros [Hall Hlater]. repeat split; auto with zarith.
  Qed.

  Lemma overlaid_shorter l m n n' ls ms cs :
    0 < n < n' -> overlaid ls ((m, n' - n) :: ms) cs ->
    overlaid ((l, n) :: ls) ((m, n') :: ms) ((l, m, n) :: cs).
  Proof.
    intros Hn [Hpositive Htotal Halong]%(overlaid_cons l m n); [|lia].
    split; [easy | cbn in *; lia |]. intros x. now rewrite Halong, along_split.
  Qed.

  Lemma overlaid_longer l m n n' ls ms cs :
    0 < n < n' -> overlaid ((l, n' - n) :: ls) ms cs ->
    overlaid ((l, n') :: ls) ((m, n) :: ms) ((l, m, n) :: cs).
  Proof.
    intros Hn [Hpositive Htotal Halong]%(overlaid_cons l m n); [|lia].
    split; [easy | easy |]. intros x. now rewrite Halong, along_split.
  Qed.

  Theorem overlay_sound fuel : forall ls ms cs,
    overlay fuel ls ms = Some cs -> overlaid (sized uv ls) (sized uv ms) (sized uv cs).
  Proof.
    induction fuel as [|fuel IH]; intros [|[l d] ls] [|[m e] ms] cs; try easy;
      try (intros [= <-]; now split; cbn).
    cbn [overlay]. destruct (is_positive d &&& is_positive e) eqn:Hpositive; [|easy].
    apply both in Hpositive as [Hd%(is_positive_sound uv _ Huv) He%(is_positive_sound uv _ Huv)].
    cbn [negb]. destruct (extent_eqb d e) eqn:Hequal;
      [|destruct (is_positive (less e d)) eqn:Hless;
        [|clear Hless; destruct (is_positive _) eqn:Hless; [|easy]]];
      (destruct (overlay fuel _ _) as [later|] eqn:Hlater; [|easy]);
      intros [= <-]; apply IH in Hlater; cbn [sized map] in *.
    - apply extent_eqb_sound in Hequal as <-. now apply overlaid_cons.
    - apply (is_positive_sound uv _ Huv) in Hless. rewrite value_less in *.
      apply overlaid_shorter; [lia | exact Hlater].
    - apply (is_positive_sound uv _ Huv) in Hless. rewrite value_less in *.
      apply overlaid_longer; [lia | exact Hlater].
  Qed.
End Overlay.
