# Catalog: HORUS, the homogenised Italian catalog of Lolli, Randazzo, Vannucci and Gasperini (2020), from INGV
# (https://horus.bo.ingv.it). The paper merged older catalogs, whose magnitudes differ.
#   aftershock run HORUS_Ita_Catalog.txt --job jobs/lolli-gasperini-italy.yaml --out italy
# Lolli and Gasperini's Italian sequences. Their Table 1 is sequence_estimates, and Figs. 2 to 10 are law_wins.
catalog:
  start: 1960-01-01
  end: 2005-01-01
  min_magnitude: 1.5
selections:
  lolli-gasperini: {}
estimators:
  model-comparison: {max_sequences: 100, end_at_last_aftershock: true}
