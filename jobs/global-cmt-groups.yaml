# Catalog: the Global CMT catalog from 1976 on, as NDK files from https://www.globalcmt.org.
#   aftershock run FOLDER --job jobs/global-cmt-groups.yaml --out styles
# Decay and productivity by faulting style and by depth.
catalog:
  start: 1976
selections:
  ouillon-sornette: {location_accuracy_km: 10}
  nearest-neighbor: {}
estimators:
  omori: {}
groups:
  faulting: {}
  depth_km: [0, 30, 70, 700]
