# No plain scalar comes before the line.
format: atcert/1
claim: realizable
instance: {vertices: 2, crossings: {}}
	
drawing: {rotations: [[1], [0]], orders: {}}
