---
format: atcert/2
claim: realizable
meta:
  labels: ["(0, 0)", "(1, 0)", "(0, 1)"]
instance:
  vertices: 3
  edges: [0-1, 0-2]
  crossings: {}
drawing:
  rotations: [[2, 1], [0], [0]]
  orders: {}
