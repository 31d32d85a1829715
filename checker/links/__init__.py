"""One file a link. Each docstring states the lemma, and the code checks its hypotheses in order."""
