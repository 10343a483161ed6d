format: 1
title: {ja: 道の駅あわくらんどトイレ, en: Awakurando roadside station toilets}
panels: {include: awakurando/panels.yaml}
levels: {include: awakurando/levels.yaml}
base_height_mm: 640
build_ups: {include: awakurando/build_ups.yaml}
connections: {include: awakurando/connections.yaml}
connection_checks: {include: awakurando/connection_checks.yaml}
wall_types: {include: awakurando/wall_types.yaml}
walls: {include: awakurando/walls.csv}
seismic: {include: awakurando/seismic.yaml}
wind: {include: awakurando/wind.yaml}
snow: {include: awakurando/snow.yaml}
takedown: {include: awakurando/takedown.yaml}
lateral: {include: awakurando/lateral.yaml}
mechanism: {include: awakurando/mechanism.yaml}
pushover: {include: awakurando/pushover.yaml}
ultimate: {include: awakurando/ultimate.yaml}
members: {include: awakurando/members.yaml}
roof: {include: awakurando/roof.yaml}
slabs: {include: awakurando/slabs.yaml}
soil: {include: awakurando/soil.yaml}
foundation: {include: awakurando/foundation.yaml}
assumptions:
  - ja: 原計算書の見付面積は 1 面だけです。これを X、Y 両方向に用い、三角形の部分を上段、帯の部分を下段に割り当てたのは本計算の仮定です。
    en: >-
      The published calculation gives one area facing the wind. Using it along both X and Y, with its triangle
      on the upper tier and its band on the lower, is our assumption.
