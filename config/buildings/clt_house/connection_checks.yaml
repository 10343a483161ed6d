# Roof screws over two walls of the top storey; `wall` takes the shear from the calculation.
- {name: X4-roof, connection: roof_seam, duration: short, wall: X4, length_mm: 1800, pitch_mm: 150}
- {name: Y1-roof, connection: roof_seam, duration: short, wall: Y1, length_mm: 1800, pitch_mm: 150}
