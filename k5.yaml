format: atcert/1
claim: not-realizable
instance: {vertices: 5, crossings: {}}
obstruction: {case: 1a-k5-even, vertices: [0, 1, 2, 3, 4]}
