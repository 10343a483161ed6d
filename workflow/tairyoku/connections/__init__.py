"""Declared, catalogue, calculated and tested connections, behind one type."""
