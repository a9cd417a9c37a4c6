# Catalog: any regional one that is complete from M 1.5, such as the yearly SCEDC files from 1994 on
# (https://github.com/SCEDC/SCEDC-catalogs). The paper's hand-picked Japanese catalog is not needed.
#   aftershock run FOLDER --start 1994-01-01 --job jobs/holschneider.yaml --out posterior
# Holschneider and others, section 3: one stack of mainshocks of M 3 to 5, from 20 s to 900 s and from there to 1e7 s.
catalog:
  min_magnitude: 1.5
selections:
  # The law has no background term, so the stack is of direct aftershocks and not of all events in a window.
  nearest-neighbor: {}
bins: {edges: [3, 5]}
estimators:
  bayesian: {start_days: 0.000231481, split_days: 0.0104167, end_days: 115.741}
sensitivity: false
