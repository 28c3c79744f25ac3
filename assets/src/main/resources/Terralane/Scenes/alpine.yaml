# Ridged noise, eroded: snowy crests over scree and pasture.
version: 1
seed: 7
terrain:
  horizon: true
  extent: 4096
  heights: [0, 700]
  source: {type: noise, form: ridged, wavelength: 2600, octaves: 9, persistence: 0.45, warp: 0.15}
  erosion: {hydraulic: {strength: 0.7}}
cover: {snowLine: 560, rockSlope: 42, automaton: {density: 0.503}}
sky: {sunAzimuth: 250, sunElevation: 30, visibility: 50000}
drive: {spacing: 20, speed: 60}
