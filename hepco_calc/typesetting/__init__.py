"""Sentences, numbers and equations as a language writes them."""
