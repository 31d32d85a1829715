"""From a certificate's folder to Coq: data, hints, and lemmas that run the checks on them.

None of this is trusted. A mistake here makes Coq fail, or prove a theorem that says something else;
the theorems and their tiles are printed by Coq.
"""
