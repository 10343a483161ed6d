"""Wall lines as nonlinear plane frames, joined by rigid floors. Forces are in kN and lengths in mm."""
