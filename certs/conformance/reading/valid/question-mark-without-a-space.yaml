# Within brackets, ? is always an indicator.
format: atcert/1
claim: realizable
instance: {?vertices: 2, crossings: {}}
drawing: {rotations: [[1], [0]], orders: {}}
