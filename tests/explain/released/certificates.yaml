---
format: atcert/1
claim: realizable
instance:
  vertices: 5
  rotations: [[4, 3, 2, 1], [0, 4, 3, 2], [0, 1, 4, 3], [0, 1, 2, 4], [0, 1, 2, 3]]
drawing:
  rotations: [[4, 3, 2, 1], [0, 4, 3, 2], [0, 1, 4, 3], [0, 1, 2, 4], [0, 1, 2, 3]]
  orders:
    0-3: [1-2]
    0-4: [1-2, 1-3, 2-3]
    1-2: [4-0, 3-0]
    1-3: [4-0]
    1-4: [2-3]
    2-3: [4-1, 4-0]
---
format: atcert/1
claim: not-realizable
meta:
  name: "o5-03-01"
instance:
  vertices: 5
  crossings:
    0-1: [3-4]
    0-2: [3-4]
    1-2: [3-4]
obstruction:
  case: 1a-k5-odd
  vertices: [0, 1, 2, 3, 4]
---
format: atcert/1
claim: not-realizable
meta:
  name: "o6-03-01"
instance:
  vertices: 6
  crossings:
    0-1: [4-5]
    0-2: [3-5]
    1-2: [3-4]
obstruction:
  case: 1b-k6-nonorientable
  vertices: [0, 1, 2, 3, 4, 5]
  triangles: [[0, 1, 2], [3, 4, 5]]
---
format: atcert/1
claim: not-realizable
instance:
  vertices: 6
  rotations:
    - [2, 1, 5, 4, 3]
    - [0, 2, 5, 4, 3]
    - [1, 0, 4, 3, 5]
    - [0, 1, 2, 5, 4]
    - [2, 3, 5, 0, 1]
    - [2, 0, 1, 3, 4]
obstruction:
  case: rs-k5
  vertices: [0, 2, 3, 4, 5]
---
format: atcert/1
claim: z2-realizable
instance:
  vertices: 5
  crossings:
    0-2: [1-3, 1-4]
    0-3: [1-4, 2-4]
    1-3: [2-4]
solution: {}
---
format: atcert/1
claim: not-z2-realizable
meta:
  name: "o6-03-01"
instance:
  vertices: 6
  crossings:
    0-1: [4-5]
    0-2: [3-5]
    1-2: [3-4]
witness:
  case: odd-2k3
  pairs:
    0-3: [1-2, 1-5, 2-5]
    0-4: [1-2, 1-5, 2-5]
    1-2: [3-4]
    1-5: [3-4]
    2-5: [3-4]
---
format: atcert/1
claim: z2-realizable
meta:
  labels: ["a", "b", "c", "d"]
instance:
  vertices: 4
  edges: [0-1, 0-3, 1-2, 2-3]
  crossings: {}
solution: {}
---
format: atcert/1
claim: not-z2-realizable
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
