# Catalog: fetched from the USGS by the command itself.
#   aftershock update --job jobs/ridgecrest-update.yaml --out ridgecrest
#
# cron, every night at 03:17:
#   17 3 * * * /opt/aftershock/aftershock update --job /opt/aftershock/jobs/ridgecrest-update.yaml --out /srv/ridgecrest >>/srv/ridgecrest.log 2>&1
#
# systemd, as aftershock.service:
#   [Service]
#   Type=oneshot
#   ExecStart=/opt/aftershock/aftershock update --job /opt/aftershock/jobs/ridgecrest-update.yaml --out /srv/ridgecrest
# and aftershock.timer, started with "systemctl enable --now aftershock.timer":
#   [Timer]
#   OnCalendar=03:17
#   Persistent=true
#   [Install]
#   WantedBy=timers.target
catalog:
  start: 2015-01-01
  min_magnitude: 2
update:
  service: usgs
  # Wider than the mainshocks' region, so that no window is cut off at its edge.
  region: {west: -119.5, east: -115.7, south: 34.2, north: 37.3}
  revisit_days: 60
  keep: 7
mainshocks:
  region: {west: -118.2, east: -117, south: 35.3, north: 36.3}
