# Stage 1: the limit shows before the unknown key.
format: atcert/1
claim: realizable
instance: {vertices: 2001, crossings: {}}
drawing: {rotations: [[1], [0]], orders: {}}
other: 1
