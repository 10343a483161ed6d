format: 1
title: {ja: CLT 3階建て住宅（架空）, en: Three-storey CLT house (invented)}
simulated: true
panels: {include: clt_house/panels.yaml}
levels: {include: clt_house/levels.yaml}
base_height_mm: 400
build_ups: {include: clt_house/build_ups.yaml}
connections: {include: clt_house/connections.yaml}
connection_checks: {include: clt_house/connection_checks.yaml}
wall_types: {include: clt_house/wall_types.yaml}
walls: {include: clt_house/walls.csv}
seismic: {include: clt_house/seismic.yaml}
wind: {include: clt_house/wind.yaml}
snow: {include: clt_house/snow.yaml}
takedown: {include: clt_house/takedown.yaml}
lateral: {include: clt_house/lateral.yaml}
mechanism: {include: clt_house/mechanism.yaml}
pushover: {include: clt_house/pushover.yaml}
ultimate: {include: clt_house/ultimate.yaml}
members: {include: clt_house/members.yaml}
roof: {include: clt_house/roof.yaml}
slabs: {include: clt_house/slabs.yaml}
soil: {include: clt_house/soil.yaml}
foundation: {include: clt_house/foundation.yaml}
