# An open road through steep hills, with crests and cuttings that hide its lines.
seed: 3
terrain:
  size: 257
  extent: 768
  heights: [0, 90]
  source: {type: noise, wavelength: 260}
road:
  centerline: hills.csv
  wear: heavy
camera: {width: 640, height: 360}
drive: {spacing: 61}
