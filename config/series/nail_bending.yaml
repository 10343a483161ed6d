# yaml-language-server: $schema=../schema/series.json
format: 1
title: {ja: CN65 相当くぎの曲げ, en: CN65-like nail in bending}
simulated: true
kind: nail_bending
span_mm: 38
tension: nail_tension
specified_strength_n_per_mm2: 690
specimens: {include: nail_bending.csv}  # peak loads; records would do as well
