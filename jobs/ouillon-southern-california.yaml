# Catalog: the yearly SCEDC files for 1932 to 2006, from https://github.com/SCEDC/SCEDC-catalogs.
#   aftershock run FOLDER --job jobs/ouillon-southern-california.yaml --out california
# Ouillon, Ribeiro and Sornette, section 3.1 and Table 1.
catalog:
  start: 1932-01-01
  end: 2007-01-01
  min_magnitude: 1.5
  completeness: {1932: 3.0, 1975: 2.5, 1992: 2.0, 1994: 1.5}
mainshocks:
  # The swarms of Imperial Valley.
  exclude: [{west: -115.6, east: -115.45, south: 32.8, north: 33.1}]
selections:
  ouillon-sornette: {location_accuracy_km: 5}
bins: {width: 0.5}
estimators:
  omori: {}
  binned: {}
  power-law: {start_days: 0.1, end_days: 100}
  scaling-function: {}
