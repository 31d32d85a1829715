"""One file a link. Each docstring states the lemma, and the code checks its hypotheses in order.

A link makes a fine tiling of each coarse one, by putting a piece, the tile's image, in place of
each tile. A **cutting** of a fine tiling f is a way to cut f into pieces, with a coarse tile for
each, that the link gives for some coarse tiling, up to a shift. The link is

- **one-to-one up to a shift** if no fine tiling has two cuttings;
- **recognizable** if, moreover, the piece that holds a cell, and its coarse tile, can be told from
  the cells of f within some fixed distance of it;
- **onto** if each fine tiling has a cutting.

Each lemma shows that its link is recognizable. Then so is a chain of links: undo them in turn. A
chain of onto links is onto. The **image** of a set of coarse tilings is the set of all shifts of
the fine tilings that they give.

The rule `lines` alone is no link in this sense. It makes a Comparison: see across.py.
"""
