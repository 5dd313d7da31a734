---
format: atcert/2
claim: not-in-class
class: convex
instance:
  vertices: 5
  rotations: [[4, 3, 2, 1], [0, 4, 3, 2], [0, 1, 4, 3], [0, 1, 2, 4], [0, 1, 2, 3]]
part:
  vertices: [0, 1, 2, 3, 4]
