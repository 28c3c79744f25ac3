# Two kinds of flowers in the patches of the Amoeba automaton, with blue ones favouring height.
version: 1
seed: 7
terrain:
  horizon: true
  extent: 1536
  heights: [0, 70]
  source: {type: noise, wavelength: 650, persistence: 0.4}
cover:
  cellSize: 3
  automaton: {rule: amoeba, generations: 200, density: 0.185}
  families:
    dead:
      - {material: buttercups, weight: 0.4, heights: [0, 40]}
      - {material: grass, weight: 6}
    alive:
      - {material: buttercups, weight: 8, heights: [0, 42]}
      - {material: grass, weight: 1.5}
      - {material: bluebells, weight: 8, heights: [32, 200]}
vegetation:
  - {model: broadleaf, density: 45, state: dead, slopes: [9, 40]}
  - {model: broadleaf, density: 1, materials: grass}
  - {model: tuft, density: 14000, scale: [0.5, 1.3]}
  - {model: buttercup, density: 12000, materials: buttercups}
  - {model: bluebell, density: 14000, materials: bluebells}
  - {model: bush, density: 5, materials: grass, scale: [0.4, 1.2]}
drive: {spacing: 8, speed: 20}
