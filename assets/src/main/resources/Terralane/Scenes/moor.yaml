# The Coagulations automaton: unbroken, hummocky upland.
version: 1
seed: 7
terrain:
  extent: 3072
  heights: [0, 170]
  source: {type: automaton, rule: coagulations}
cover: {rockSlope: 26}
sky: {sunAzimuth: 250, sunElevation: 20, visibility: 70000, clouds: 0.55}
drive: {spacing: 15, speed: 45}
