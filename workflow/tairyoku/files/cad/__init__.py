"""DXF and JWW drawings, to and from one list of plain entities."""
