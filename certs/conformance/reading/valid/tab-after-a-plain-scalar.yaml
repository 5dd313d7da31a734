# The blank line belongs to the scalar before it.
format: atcert/1
claim: realizable
 	
instance: {vertices: 2, crossings: {}}
drawing: {rotations: [[1], [0]], orders: {}}
