# The Coagulations automaton: unbroken, hummocky upland.
version: 1
seed: 7
terrain:
  horizon: true
  extent: 3072
  heights: [0, 170]
  source: {type: automaton, rule: coagulations}
cover: {rockSlope: 26, farmland: 0}
sky: {sunAzimuth: 250, sunElevation: 20, visibility: 70000, clouds: 0.55}
drive: {spacing: 15, speed: 45}
vegetation:
  - {model: conifer, density: 8, materials: forest}
  - {model: bush, density: 60, materials: forest}
  - {model: tuft, density: 14000, slopes: [0, 22]}
  - {model: rock, density: 8, slopes: [0, 25], scale: [0.3, 1.4]}
