# 64 km of eroded hills and mountains, in tiles of a metre, with the circuit in a valley.
version: 2
seed: 7
terrain:
  extent: 64000
  resolution: 1
  heights: [0, 1500]
  source: {type: noise, form: ridged, wavelength: 11000, octaves: 12, persistence: 0.44, warp: 0.2}
  erosion: {hydraulic: {strength: 0.7}}
cover: {snowLine: 1300, rockSlope: 38}
road: {centerline: satory, wear: slight}
sky: {sunAzimuth: 245, sunElevation: 32, visibility: 70000}
