# yaml-language-server: $schema=../schema/series.json
format: 1
title: {ja: CN65 相当くぎの引張, en: CN65-like nail in tension}
simulated: true
kind: nail_tension
diameter_mm: 3.33
specimens: {include: nail_tension.csv}  # peak loads and measured diameters
