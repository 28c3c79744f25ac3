# A wooded mountain in the sea, with beaches and palms.
version: 1
seed: 7
terrain:
  horizon: true
  extent: 3072
  heights: [-45, 330]
  source:
    type: blend
    base: {type: contour, foot: 100, elevation: 200}
    detail: {type: fourier, beta: 2.3}
    spline: [[0, 0.25], [0.2, 0.8], [1, 0.4]]
    strength: 250
  erosion: {hydraulic: {rain: 0.7, strength: 1.2}}
water: 0
cover:
  rockSlope: 40
  farmland: 0
  automaton: {density: 0.505}
vegetation:
  - {model: palm, density: 60, heights: [1, 7], slopes: [0, 20]}
  - {model: broadleaf, density: 140, materials: forest}
  - {model: bush, density: 60, materials: forest}
  - {model: bush, density: 14, materials: grass, scale: [0.4, 1.2]}
  - {model: tuft, density: 12000, materials: [grass, buttercups], slopes: [0, 35]}
  - {model: rock, density: 10, materials: [sand, scree], slopes: [0, 35], scale: [0.3, 1.3]}
sky: {sunAzimuth: 240, sunElevation: 36, visibility: 70000}
drive: {spacing: 15, speed: 45}
