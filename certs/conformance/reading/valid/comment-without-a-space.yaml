# A comment needs no space after a bracket.
format: atcert/1
claim: realizable
instance: {vertices: 2, crossings: {}}#here
drawing: {rotations: [[1], [0]], orders: {}}
