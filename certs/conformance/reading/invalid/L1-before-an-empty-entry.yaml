# Stage 1: the limit shows before the fault of syntax, later in its line.
format: atcert/1
claim: realizable
instance: {vertices: 2001, edges: [0-1, , 0-2]}
drawing: {rotations: [[1], [0]], orders: {}}
