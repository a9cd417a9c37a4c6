# Catalog: the yearly SCEDC files for 1982 to 2011, from https://github.com/SCEDC/SCEDC-catalogs.
#   aftershock run FOLDER --job jobs/davidsen-baiesi.yaml --out self-similar
# Davidsen and Baiesi's conditional rates. The paper uses the relocated catalog of the same years.
catalog:
  start: 1982-01-01
  end: 2012-01-01
  min_magnitude: 2
selections:
  # Their threshold of 10.0 is in seconds and metres; this is the same in years and km.
  nearest-neighbor: {b: 1.05, fractal_dimension: 2.3, distance: hypocentral, log10_threshold: -4.399}
bins: {width: 0.5}
estimators:
  self-similar: {}
