# Every selection and estimator, small enough for a cluster on one machine.
catalog: {min_magnitude: 2}
groups: {period: [1990, 2005, 2020]}
selections:
  ouillon-sornette: {estimators: [omori, power-law, binned, scaling-function, model-comparison, bayesian]}
  nearest-neighbor: {estimators: [omori, self-similar]}
  gardner-knopoff: {estimators: [omori]}
  hainzl-marsan: {estimators: [power-law]}
  helmstetter-2003: {estimators: [power-law]}
  helmstetter-2005: {max_days: 30, estimators: [power-law]}
  lolli-gasperini: {min_aftershocks: 20, estimators: [model-comparison]}
  misd: {draws: 2, max_iterations: 5, estimators: [power-law]}
  reasenberg: {estimators: [power-law]}
  zaliapin-ben-zion: {shuffles: 3, estimators: [power-law]}
bins: {width: 1}
bootstrap: {resamples: 20}
etas: {}
forecast: {days: 1, catalogs: 600}
