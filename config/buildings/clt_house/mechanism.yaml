ductility: {kind: notice_611, construction: narrow_panels, lintels_and_gaps_conform: true}
