"""One file for the pictures and figures of each argument. Its words are in ../templates."""
