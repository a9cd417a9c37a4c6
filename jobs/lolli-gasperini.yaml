# Catalog: the yearly SCEDC files for 1932 to 2004, from https://github.com/SCEDC/SCEDC-catalogs.
#   aftershock run FOLDER --job jobs/lolli-gasperini.yaml --out laws
# Lolli and Gasperini's Californian sequences. Their Table 1 is sequence_estimates, and Figs. 2 to 10 are law_wins.
catalog:
  start: 1932-01-01
  end: 2005-01-01
  min_magnitude: 1.5
selections:
  lolli-gasperini: {}
bins: {width: 0.5}
estimators:
  model-comparison: {max_sequences: 100, end_at_last_aftershock: true}
