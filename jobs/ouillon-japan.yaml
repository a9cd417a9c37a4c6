# Catalog: the Japan Meteorological Agency's hypocentres for 1923 to 2001, from its Seismological Bulletin
# (https://www.data.jma.go.jp), or the extract of M 4.5 and up in the R package ETAS.
#   aftershock run japan.csv --job jobs/ouillon-japan.yaml --out japan
# Ouillon, Ribeiro and Sornette, section 3.2 and Table 2.
catalog:
  end: 2001-02-01
  time_zone: "+09:00"
  min_magnitude: 4.5
  # The paper goes on down to 2.5 after 1990, in steps that it does not give.
  completeness: {1923: 6, 1930: 5, 1960: 4.5}
mainshocks:
  region: {west: 130, east: 145, south: 30, north: 45}
  max_depth_km: 70
  # Two zones of swarms; the second is the Izu islands.
  exclude:
    - {west: 130.25, east: 130.375, south: 32.625, north: 32.75}
    - {west: 138.75, east: 139.5, south: 33, north: 35}
selections:
  ouillon-sornette: {location_accuracy_km: 10}
estimators:
  omori: {}
  binned: {}
  scaling-function:
    functions: [{n_b: 0, n_d: 0}, {n_b: 1, n_d: 0}, {n_b: 0, n_d: 10}]
