"""One file an ending: what the chain's last tile set does."""
