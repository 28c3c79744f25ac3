# Sandstone mesas in a plain of sand and stones.
version: 1
seed: 11
terrain:
  horizon: true
  extent: 3072
  heights: [0, 190]
  source:
    type: blend
    base: {type: automaton, rule: amoeba, density: 0.16}
    detail: {type: noise, form: ridged, wavelength: 170, octaves: 2, persistence: 0.25, warp: 0.5}
    spline: [[0, 0.05], [0.2, 0.015]]
    strength: 60
  erosion: {hydraulic: {rain: 0.7, strength: 1.3}}
cover:
  rockSlope: 21
  automaton: {density: 0.5}
  cliff: sandstone
  families:
    dead:
      - {material: sand, weight: 30, heights: [0, 45], slopes: [0, 22]}
      - {material: sand, weight: 1, slopes: [0, 12]}
      - {material: sandstone, weight: 1}
    alive:
      - {material: sand, weight: 9, heights: [0, 45], slopes: [0, 22]}
      - {material: sandstone, weight: 1}
vegetation:
  - {model: cactus, density: 7, state: alive, slopes: [0, 16]}
  - {model: bush, density: 60, state: alive, slopes: [0, 22], scale: [0.25, 0.6]}
  - {model: bush, density: 45, flow: [0.6, 1], slopes: [0, 22], scale: [0.25, 0.7]}
  - {model: bush, density: 12, slopes: [0, 25], scale: [0.2, 0.6]}
  - {model: rock, density: 25, materials: sandstone, slopes: [0, 28], scale: [0.2, 1]}
sky: {sunAzimuth: 250, sunElevation: 27, clouds: 0.08, visibility: 70000}
drive: {spacing: 15, speed: 45}
