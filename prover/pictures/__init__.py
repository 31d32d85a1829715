"""Pictures. figures.py describes them as scenes; svg, png and tikz render a scene."""
