---
format: atcert/1
claim: not-z2-realizable
meta:
  labels: ["a", "b", "c", "x", "y", "z"]
instance:
  vertices: 6
  edges: [0-3, 0-4, 0-5, 1-3, 1-4, 1-5, 2-3, 2-4, 2-5]
  crossings: {}
witness:
  case: general
  pairs:
    0-3: [1-4, 1-5, 2-4, 2-5]
    0-4: [1-3, 1-5, 2-3, 2-5]
    0-5: [1-3, 1-4, 2-3, 2-4]
    1-3: [2-4, 2-5]
    1-4: [2-3, 2-5]
    1-5: [2-3, 2-4]
