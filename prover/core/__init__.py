"""The mathematics. Nothing here knows of files, terminals or pictures."""
