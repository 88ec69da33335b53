"""A whole building: its loads, and its storeys under earthquake."""
