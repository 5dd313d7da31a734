# libyaml takes the first bracket for part of the key.
format: atcert/1
claim: realizable
instance: {vertices: 2, crossings: {}}
drawing: {rotations: [[1], [0]], orders: {}}
meta: {a: [?]]}
