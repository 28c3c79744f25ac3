# 64 km of eroded hills and mountains, in tiles of a metre, with the circuit in a valley.
version: 2
seed: 184
terrain:
  extent: 64000
  resolution: 1
  heights: [0, 1800]
  source: {type: noise, form: ridged, wavelength: 9000, octaves: 12, persistence: 0.44, warp: 0.2, base: 0.07}
  erosion: {hydraulic: {strength: 0.7}}
cover: {snowLine: 1350, rockSlope: 38}
road: {centerline: satory, wear: slight}
sky: {sunAzimuth: 245, sunElevation: 32, visibility: 70000}
