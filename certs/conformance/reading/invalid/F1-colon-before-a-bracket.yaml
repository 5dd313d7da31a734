# After a plain key, the colon needs a space.
format: atcert/1
claim: realizable
instance: {vertices: 2, crossings:{}}
drawing: {rotations: [[1], [0]], orders: {}}
