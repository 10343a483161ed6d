diaphragms:
  - {level: 1, connection: roof_seam, spacing_mm: 100}
  - {level: 2, connection: roof_seam, spacing_mm: 100}
  - {level: 3, connection: roof_seam, spacing_mm: 150}
fixings:
  - {name: {ja: 防水シートの固定ディスク, en: Membrane fastener}, allowable_kn: 0.9, width_mm: 600, spacing_mm: 450}
