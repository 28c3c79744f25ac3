# Simplex noise, deeply cut by rain.
version: 1
seed: 7
terrain:
  horizon: true
  heights: [0, 230]
  source: {type: noise, basis: simplex, wavelength: 1500, octaves: 7}
  erosion: {hydraulic: {rain: 1.2, strength: 1.6}, thermal: {talus: 40, steps: 20}}
cover: {rockSlope: 22}
sky: {sunAzimuth: 250, sunElevation: 26, visibility: 70000}
drive: {spacing: 10, speed: 30}
