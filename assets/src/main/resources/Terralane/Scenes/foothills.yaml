# Fractal blending: ridged detail on the high ground of a smooth base.
version: 1
seed: 7
terrain:
  horizon: true
  extent: 4096
  heights: [0, 620]
  source:
    type: blend
    base: {type: noise, wavelength: 2400, octaves: 2}
    detail: {type: noise, form: ridged, wavelength: 900, octaves: 7}
    spline: [[0, 0.03], [0.35, 0.25], [0.8, 0.9]]
    strength: 200
cover: {snowLine: 590, rockSlope: 34}
sky: {sunAzimuth: 250, sunElevation: 26, visibility: 70000}
drive: {spacing: 20, speed: 60}
