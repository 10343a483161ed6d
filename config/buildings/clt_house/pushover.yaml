p_delta: true
step_deg: 5  # The whole building is pushed in 72 directions, and the weakest is then refined.
