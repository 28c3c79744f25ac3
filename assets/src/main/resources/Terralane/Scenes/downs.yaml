# Fourier filtering: open, rolling hills.
version: 1
seed: 7
terrain:
  horizon: true
  extent: 4096
  heights: [0, 420]
  source: {type: fourier, beta: 2.05}
cover: {rockSlope: 30}
sky: {sunAzimuth: 260, sunElevation: 22, visibility: 70000}
drive: {spacing: 20, speed: 60}
