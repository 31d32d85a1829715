"""Deciding what a tile set does. Each strategy ends in a recipe, which `prove` can replay."""
