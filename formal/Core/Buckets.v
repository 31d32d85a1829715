(** Finding items in long lists: they are sorted into buckets once, by an integer. *)
From Coq Require Import FMapPositive.
From Wangcert Require Import Core.Tiles Core.Tables.

Definition bucket {A} (table : PositiveMap.t (list A)) (k : positive) : list A :=
  match PositiveMap.find k table with Some items => items | None => [] end.

Definition sorted {A} (hash : A -> Z) (items : list A) : PositiveMap.t (list A) :=
  fold_right (fun a table => let k := key (hash a) in PositiveMap.add k (a :: bucket table k) table)
             (PositiveMap.empty _) items.

(** The items with a given hash. To sort only once, name [buckets hash items] with a [let]. *)
Definition buckets {A} (hash : A -> Z) (items : list A) : Z -> list A :=
  let table := sorted hash items in fun n => bucket table (key n).

Lemma in_buckets {A} (hash : A -> Z) items n a :
  In a (buckets hash items n) <-> In a items /\ hash a = n.
Proof.
  unfold buckets. induction items as [|b rest IH]; cbn [sorted fold_right]; unfold bucket at 1.
  - rewrite PositiveMap.gempty. cbn. tauto.
  - fold (sorted hash rest). destruct (Z.eq_dec (hash b) n) as [Hsame | Hother].
    + rewrite Hsame, PositiveMap.gss. cbn [In]. rewrite IH. intuition congruence.
    + rewrite PositiveMap.gso.
      * fold (bucket (sorted hash rest) (key n)). rewrite IH. cbn [In]. intuition congruence.
      * intros Hkeys%(f_equal unkey). rewrite !unkey_key in Hkeys. congruence.
Qed.

(** * Tables of a certificate *)

Definition tile_hash (a : tile) : Z := right a + 7 * top a + 41 * left a + 233 * bottom a.

(** The function that takes the tiles of T to these values, in order. *)
Definition by_tile {A} (default : A) (T : list tile) (values : list A) : tile -> A :=
  let entries := buckets (fun entry => tile_hash (fst entry)) (combine T values) in
  fun a => lookup default (entries (tile_hash a)) a.

(** The function that takes these colors to their integers, and any other to 0. *)
Definition by_color (table : list (Z * Z)) : Z -> Z :=
  let entries := buckets fst table in fun color => snd (hd (0, 0) (entries color)).

(** A quick test that an item is in a list. It may miss one that [equal] takes for the same. *)
Definition among {A} (hash : A -> Z) (equal : A -> A -> bool) (items : list A) : A -> bool :=
  let alike := buckets hash items in fun a => some (alike (hash a)) (equal a).

Lemma among_sound {A hash equal} {items : list A} {a} :
  among hash equal items a = true -> some items (equal a) = true.
Proof. intros (b & [Hb _]%in_buckets & Hequal)%some_spec. apply some_spec. now exists b. Qed.
