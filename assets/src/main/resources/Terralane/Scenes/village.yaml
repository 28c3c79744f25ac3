# Lanes that Wang tiles join into a network. Cottages keep to low ground, barns lie higher, and the
# hilltops have neither.
version: 1
seed: 7
terrain:
  horizon: true
  size: 513
  extent: 1536
  heights: [0, 55]
  source: {type: noise, wavelength: 800, persistence: 0.35}
cover:
  cellSize: 32
  clumping: 0
  automaton: {rule: anneal, generations: 6, density: 0.46}
  families:
    dead: [lanes]
    alive:
      - {material: cottages, weight: 2.5, heights: [0, 27]}
      - {material: farms, weight: 1, heights: [22, 42]}
      - {material: lanes, weight: 1}
vegetation:
  - {model: cottage, density: 100, materials: cottages, scale: [0.85, 1.1]}
  - {model: barn, density: 100, materials: farms, scale: [0.9, 1.1]}
  - {model: broadleaf, density: 9, state: alive, scale: [0.5, 1]}
  - {model: broadleaf, density: 45, state: dead, heights: [33, 100]}
  - {model: conifer, density: 40, state: dead, heights: [40, 100]}
  - {model: broadleaf, density: 2}
  - {model: tuft, density: 14000, scale: [0.45, 1.1]}
  - {model: bush, density: 14, scale: [0.4, 1.2]}
drive: {spacing: 8, speed: 20}
