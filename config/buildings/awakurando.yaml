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
assumptions: {include: awakurando/assumptions.yaml}
