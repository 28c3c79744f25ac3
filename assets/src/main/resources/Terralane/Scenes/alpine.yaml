# Ridges with snow, over scree and pasture.
version: 1
seed: 7
terrain:
  size: 1025
  extent: 4096
  heights: [0, 760]
  source: {type: noise, form: ridged, wavelength: 2000, octaves: 9, persistence: 0.47, warp: 0.25}
cover: {snowLine: 540, rockSlope: 40}
sky: {sunElevation: 30, visibility: 35000}
drive: {spacing: 20, speed: 60}
