# The Amoeba automaton: uplands that stand out of a plain.
version: 1
seed: 7
terrain:
  horizon: true
  extent: 3072
  heights: [0, 220]
  source: {type: automaton, rule: amoeba}
  erosion: {hydraulic: {rain: 1, strength: 1.5}}
cover: {rockSlope: 30}
sky: {sunAzimuth: 250, sunElevation: 26, visibility: 70000}
drive: {spacing: 15, speed: 45}
