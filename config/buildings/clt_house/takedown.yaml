method: plan_areas
