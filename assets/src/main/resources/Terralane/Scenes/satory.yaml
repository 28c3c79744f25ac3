# A closed country circuit on a gentle plateau.
version: 1
seed: 7
terrain:
  horizon: true
  size: 1025
  extent: 3072
  heights: [0, 80]
  source: {type: noise, wavelength: 1400, octaves: 8, persistence: 0.44, warp: 0.2}
road:
  centerline: satory
  wear: slight
  roadside: true
cover: {automaton: {density: 0.485}}
sky: {visibility: 28000}
