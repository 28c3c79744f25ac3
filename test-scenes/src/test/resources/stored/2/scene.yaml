version: 2
seed: 5
terrain:
  size: 65
  extent: auto
  crop: [600100, 5200100, 600800, 5200800]
  source: {type: file, path: [model.asc], crs: "EPSG:32632", unit: metres}
road: {centerline: ride.csv, crs: "EPSG:32632", stretch: [10, 450], clean: false}
