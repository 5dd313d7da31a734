# The key of atcert/2 shows at the end of stage 1, and the size is of stage 2.
instance: {vertices: 2001, crossings: {}}
count: 1
format: atcert/1
claim: realizable
drawing: {rotations: [[1], [0]], orders: {}}
