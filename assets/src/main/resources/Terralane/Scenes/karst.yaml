# The Life automaton: steep knolls where its patterns settle.
version: 1
seed: 7
terrain:
  horizon: true
  extent: 3072
  heights: [0, 210]
  source: {type: automaton, rule: life}
  erosion: {hydraulic: {rain: 0.8, strength: 1.5}}
cover: {rockSlope: 34}
sky: {sunAzimuth: 250, sunElevation: 26, visibility: 45000}
drive: {spacing: 15, speed: 45}
