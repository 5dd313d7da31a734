# Stage 1: the limit of atcert/1 is not yet known at the unknown key.
instance: {vertices: 2001, crossings: {}}
other: 1
format: atcert/1
claim: realizable
drawing: {rotations: [[1], [0]], orders: {}}
