format: 1
title: {ja: 木造軸組 2階建て住宅（架空）, en: Two-storey post-and-beam house (invented)}
simulated: true
levels: {include: post_and_beam_house/levels.yaml}
base_height_mm: 400
build_ups: {include: post_and_beam_house/build_ups.yaml}
connections: {include: post_and_beam_house/connections.yaml}
connection_checks: {include: post_and_beam_house/connection_checks.yaml}
wall_types: {include: post_and_beam_house/wall_types.yaml}
walls: {include: post_and_beam_house/walls.csv}
seismic: {include: post_and_beam_house/seismic.yaml}
wind: {include: post_and_beam_house/wind.yaml}
snow: {include: post_and_beam_house/snow.yaml}
takedown: {include: post_and_beam_house/takedown.yaml}
lateral: {include: post_and_beam_house/lateral.yaml}
columns: {include: post_and_beam_house/columns.csv}
column_ends: {include: post_and_beam_house/column_ends.yaml}
members: {include: post_and_beam_house/members.yaml}
roof: {include: post_and_beam_house/roof.yaml}
slabs: {include: post_and_beam_house/slabs.yaml}
soil: {include: post_and_beam_house/soil.yaml}
foundation: {include: post_and_beam_house/foundation.yaml}
