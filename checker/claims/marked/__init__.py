"""The lemmas behind the claim `marked-strips`, one a file. docs/every-tiling.md has the proof."""
