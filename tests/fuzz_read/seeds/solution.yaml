---
format: atcert/1
claim: z2-realizable
instance:
  vertices: 4
  edges: [0-1, 0-2, 1-2, 2-3]
  crossings: {}
solution: {}
