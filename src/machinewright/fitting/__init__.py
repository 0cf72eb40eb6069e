"""The order in which a model goes together, and each piece's way in."""
