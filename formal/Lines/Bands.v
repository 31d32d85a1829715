(** Infinite rows of tiles between two lines of colors, and the tilings that they give. *)
From Wangcert Require Import Core.Tiles Core.Blocks Core.Compactness.

Definition line : Type := Z -> Z.

(** The line, moved d cells to the right. *)
Definition slid (d : Z) (l : line) : line := fun x => l (x - d).

(** The tiles r are a row of T, with these lines at their bottom and on their top. *)
Definition is_row (T : list tile) (lower upper : line) (r : Z -> tile) : Prop := forall x,
  In (r x) T /\ right (r x) = left (r (x + 1)) /\ bottom (r x) = lower x /\ top (r x) = upper x.
Definition row (T : list tile) (lower upper : line) : Prop := exists r, is_row T lower upper r.

(** So many rows lead from the lower line up to the upper one. *)
Fixpoint band (T : list tile) (rows : nat) (lower upper : line) : Prop :=
  match rows with
  | O => forall x, lower x = upper x
  | S rows => exists middle, band T rows lower middle /\ row T middle upper
  end.

Lemma row_ext {T l u} l' u' :
  row T l u -> (forall x, l x = l' x) -> (forall x, u x = u' x) -> row T l' u'.
Proof. intros [r Hr] Hl Hu. exists r. intros x. rewrite <- Hl, <- Hu. apply Hr. Qed.

Lemma row_slid {T l u} d : row T l u -> row T (slid d l) (slid d u).
Proof.
  intros [r Hr]. exists (fun x => r (x - d)). intros x.
  replace (x + 1 - d) with (x - d + 1) by lia. apply Hr.
Qed.

Lemma band_ext {T n l u} u' : band T n l u -> (forall x, u x = u' x) -> band T n l u'.
Proof.
  destruct n; cbn; [congruence |]. intros (m & Hband & Hrow) Hu. exists m. eauto using row_ext.
Qed.

Lemma band_slid {T n l u} d : band T n l u -> band T n (slid d l) (slid d u).
Proof.
  revert u. induction n as [| n IH]; intros u.
  - intros Hsame x. apply Hsame.
  - intros (m & Hband & Hrow). exists (slid d m). auto using row_slid.
Qed.

Lemma band_on_band {T m n l k u} : band T m l k -> band T n k u -> band T (n + m) l u.
Proof.
  intros Hlower. revert u. induction n as [| n IH]; intros u.
  - exact (band_ext u Hlower).
  - intros (middle & Hband & Hrow). exists middle. auto.
Qed.

(** A band, with its rows and its lines numbered from 0. *)
Lemma band_numbered {T n l u} :
  band T n l u -> exists (L : Z -> line) (r : Z -> Z -> tile),
    (forall x, L 0 x = l x) /\ (forall x, L (Z.of_nat n) x = u x)
    /\ forall y, 0 <= y < Z.of_nat n -> is_row T (L y) (L (y + 1)) (r y).
Proof.
  revert u. induction n as [| n IH]; intros u.
  - intros Hsame. exists (fun _ => l), (fun _ _ => blank). split; [easy |]. split; [easy | lia].
  - intros (m & (L & r & Hfirst & Hlast & Hrows)%IH & last & Hrow). set (h := Z.of_nat n) in *.
    exists (fun y => if y <=? h then L y else u), (fun y => if y <? h then r y else last).
    split; [| split].
    + destruct (Z.leb_spec 0 h); [exact Hfirst | lia].
    + destruct (Z.leb_spec (Z.of_nat (S n)) h); [lia | easy].
    + intros y Hy.
      destruct (Z.leb_spec y h), (Z.leb_spec (y + 1) h), (Z.ltb_spec y h); try lia.
      * apply Hrows. lia.
      * replace y with h by lia. intros x. rewrite Hlast. apply Hrow.
Qed.

Theorem tall_bands_tile T :
  (forall n, exists rows l u, (n <= rows)%nat /\ band T rows l u) -> exists f, tiling T f.
Proof.
  intros Htall. apply compactness. intros n.
  destruct (Htall (Z.to_nat n)) as (rows & l & u & Hn & (L & r & _ & _ & Hrows)%band_numbered).
  exists (Block n n (fun x y => r y x)). split; [| cbn; lia].
  intros x y _ Hy. unfold valid_cell. cbn in *.
  destruct (Hrows y ltac:(lia) x) as (Hin & Hnext & _ & ->). repeat split; auto.
  intros Hbelow. symmetry. apply Hrows. lia.
Qed.

(** A band that ends in its first line, moved by d, can be repeated upward and downward. *)
Theorem closed_band_tiles {T n l} d :
  (0 < n)%nat -> band T n l (slid d l) -> exists f, tiling T f /\ periodic f.
Proof.
  intros Hn (L & r & Hfirst & Hlast & Hrows)%band_numbered. set (h := Z.of_nat n) in *.
  assert (Hh : 0 < h) by lia. exists (fun x y => r (y mod h) (x - y / h * d)). split.
  - intros x y. pose proof (Z.mod_pos_bound y h Hh) as Hy. pose proof (Z.div_mod y h) as Hdiv.
    destruct (Hrows _ Hy (x - y / h * d)) as (Hin & -> & _ & ->).
    split; [exact Hin |]. split; [f_equal; same_cell |].
    destruct (Hrows _ (Z.mod_pos_bound (y + 1) h Hh) (x - (y + 1) / h * d)) as (_ & _ & -> & _).
    destruct (Z.eq_dec (y mod h + 1) h) as [Hend | Hinside].
    + rewrite <- (Z.mod_unique_pos (y + 1) h (y / h + 1) 0) by lia.
      rewrite <- (Z.div_unique_pos (y + 1) h (y / h + 1) 0) by lia.
      rewrite Hend, Hlast, Hfirst. unfold slid. same_cell.
    + rewrite <- (Z.mod_unique_pos (y + 1) h (y / h) (y mod h + 1)) by lia.
      now rewrite <- (Z.div_unique_pos (y + 1) h (y / h) (y mod h + 1)) by lia.
  - apply periodic_iff. exists d, (1 * h). split; [lia |]. intros x y.
    rewrite Z.mod_add, Z.div_add by lia. same_cell.
Qed.
