"""Readers of drawings, building models and pictures."""
