# Catalog: the Global CMT catalog for 1976 to 2006, as NDK files from https://www.globalcmt.org.
#   aftershock run FOLDER --job jobs/ouillon-global-cmt.yaml --out cmt
# Ouillon, Ribeiro and Sornette, section 3.3 and Table 3.
catalog:
  start: 1976-01-01
  end: 2006-09-01
  min_magnitude: 5.5
selections:
  ouillon-sornette: {location_accuracy_km: 10}
# The paper's line leaves out M 5.5 to 6, which holds swarms, and Sumatra 2004. --set 'bins.edges=[]' fits those too.
bins: {edges: [6, 6.5, 7, 7.5, 8, 8.5]}
estimators:
  omori: {}
  binned: {}
  scaling-function:
    functions: [{n_b: 0, n_d: 2}, {n_b: 0, n_d: 4}, {n_b: 0, n_d: 8}]
