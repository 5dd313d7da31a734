# The unknown key is of stage 1, and the size of a complete graph of stage 2.
format: atcert/1
claim: realizable
instance: {vertices: 401, crossings: {}}
drawing: {rotations: [[1], [0]], orders: {}}
other: 1
