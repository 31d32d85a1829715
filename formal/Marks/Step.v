(** The step from H(n), H(n + 1) and H(n + 2) to H(n + 3), for layers x, y, z given as strips. *)
From Wangcert Require Import Core.Tiles Strips.Lengths Strips.Strip Strips.Pieces.
From Wangcert Require Import Marks.Family Marks.Cutting Marks.Layers Marks.Contexts.

(** Did the computation succeed, with a result that passes the test? *)
Definition given {A} (result : option A) (test : A -> bool) : bool :=
  match result with Some a => test a | None => false end.

Lemma given_spec {A} (result : option A) test :
  given result test = true -> exists a, result = Some a /\ test a = true.
Proof. destruct result; cbn; [eauto | easy]. Qed.

(** In each of its three contexts, is P = yxy accepted by the outer strip? The other P and the V's
    are products too: to use the family for them would be circular. The lone z of z [P] z P is
    costly, and is swept only if P z P does not suffice. *)
Definition check_contexts (x y z : strip entry) (outer : strip shade) : bool :=
  given (sandwich y x) (fun P =>
    given (flanked (fun a _ c => (a, c)) P z) (fun PzP =>
      accepted outer (relabel snd PzP)
      &&& (accepted outer (relabel fst PzP) ||| given (above z (relabel fst PzP)) (accepted outer)))
    &&& given (sandwich z y) (fun V => given (between V P) (accepted outer))).

Theorem check_contexts_sound m r uv x y z outer (X Y Z : band) a b :
  check_contexts x y z outer = true -> admissible uv ->
  describes m r uv x X -> describes m r uv y Y -> describes m r uv z Z ->
  in_context Z (Y ** X ** Y) (Z ** Y ** Z) a b -> conforms m r uv outer a b.
Proof.
  intros (P & HP & [Hbeside Hthird]%both)%given_spec Huv Hx Hy Hz [Hband Hcontext].
  apply given_spec in Hbeside as (PzP & HPzP & [Hsecond Hfirst%either]%both).
  apply (sandwich_sound m r uv Huv Hy Hx) in HP.
  apply (outer_layers_sound m r uv Huv HP Hz) in HPzP as [Hlower Hupper].
  pose proof (fun g R => accepted_sound m r uv Huv outer g R a b) as Haccepted.
  destruct Hcontext as [[Hbelow Habove] | [Hbelow | Hbetween]].
  - destruct Hfirst as [Hfirst | (zPzP & HzPzP & Hfirst)%given_spec].
    + now apply (Haccepted _ _ Hfirst Hlower).
    + now apply (Haccepted _ _ Hfirst (above_sound m r uv Huv Hz Hlower HzPzP)).
  - now apply (Haccepted _ _ Hsecond Hupper).
  - apply given_spec in Hthird as (V & HV & (VPV & HVPV & Hthird)%given_spec).
    apply (sandwich_sound m r uv Huv Hz Hy) in HV.
    now apply (Haccepted _ _ Hthird (between_sound m r uv Huv HV HP HVPV)).
Qed.
