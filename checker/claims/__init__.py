"""One file a claim. Each builds on a chain that ends in a self-similar tile set."""
