# Ridges with snow, over scree and pasture.
version: 1
seed: 7
terrain:
  size: 1025
  extent: 4096
  heights: [0, 620]
  source: {type: noise, form: ridged, wavelength: 2600, octaves: 9, persistence: 0.47, warp: 0.15}
cover: {snowLine: 490, rockSlope: 42}
sky: {sunAzimuth: 250, sunElevation: 30, visibility: 50000}
drive: {spacing: 20, speed: 60}
