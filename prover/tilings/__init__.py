"""Large patches: growing them by substitution, and taking them apart again."""
