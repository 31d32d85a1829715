"""Tiles, facts, rejection and limits; strict reading of a certificate's folder."""
