# Within brackets too, a key is on the line of its colon.
format: atcert/1
claim: realizable
instance: {vertices: 2, crossings: {}}
drawing: {rotations: [[1], [0]], orders: {}}
meta: {a
  : 1}
