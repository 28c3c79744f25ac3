version: 1
seed: 11
terrain:
  size: 65
  extent: 320
  heights: [0, 24]
  source:
    type: blend
    base: noise
    detail:
      type: blend
      base: {type: contour, seeds: [[0, 0], [90, 10], [40, 70]], method: midpoint, slope: 25}
      detail: {type: automaton, rule: life, cells: 16, levels: 2}
    spline: [[0, 0.1], [1, 0.4]]
    strength: 20
  erosion: {hydraulic: {rain: 0.2}, thermal: {talus: 30, steps: 5}}
cover:
  cellSize: 8
  automaton: {rule: amoeba, generations: 3, density: 0.4}
  families:
    dead: [grass]
    alive: [{material: grass, weight: 2, heights: [0, 20], slopes: [0, 30]}]
  cliff: grass
vegetation:
  - {model: rock, density: 4, scale: [1, 2], state: any}
water: 1
road:
  centerline: satory
  standard: germany
  lanes: 2
  laneWidth: 3.25
  roadside: true
  bitumen: {patches: 0.2}
  wear: {preset: slight, cracking: 0.2, tearOut: {threshold: -0.7}}
  lines: [{line: center, from: 20, to: 60, pattern: solid+T1, color: yellow}]
  symbols: [{type: arrow-left, at: 15}]
sky: {time: "10:30", clouds: 0.5, visibility: 9000, wet: 0.1}
camera:
  width: 96
  height: 54
  K: [[80, 0, 47.5], [0, 80, 26.5], [0, 0, 1]]
  distortion: [-0.1, 0.02, 0, 0, 0]
  mount: {height: 1.6, pitch: -6}
  quality: fast
  blur: 0.3
  truth: [instances, normals, flow]
drive: {spacing: 4, speed: 10, traffic: 1, vary: {every: 1, exposure: [-0.2, 0.2]}}
