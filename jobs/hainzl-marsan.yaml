# Catalog: worldwide earthquakes of M 5.5 and up for 1978 to 2005, as from the ISC Bulletin (https://www.isc.ac.uk).
#   aftershock run worldwide.csv --job jobs/hainzl-marsan.yaml --out worldwide
# The rows of Hainzl and Marsan's Table 1.
catalog:
  start: 1978-01-01
  end: 2006-01-01
  min_magnitude: 5.5
selections:
  hainzl-marsan: {}
  hainzl-marsan-3y: {method: hainzl-marsan, look_back_days: 1095.75, magnitude_difference: 2}
  helmstetter-2003: {}
  helmstetter-2005: {}
  gardner-knopoff: {max_days: 1000, max_days_from_magnitude: 8.5}
  misd: {magnitude_edges: [5.5, 6, 6.5, 7, 7.5]}
bins: {edges: [5.5, 6, 6.5, 7, 7.5], open_top: true}
estimators:
  power-law: {start_days: 0.1, end_days: 100}
