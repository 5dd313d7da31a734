# An escape names no surrogate, not even in a pair.
format: atcert/1
claim: realizable
instance: {vertices: 2, crossings: {}}
drawing: {rotations: [[1], [0]], orders: {}}
meta: {name: "\ud83d\ude00"}
