# The blank line puts a line feed into the claim.
format: atcert/1
claim: "real\

  izable"
instance: {vertices: 2, crossings: {}}
drawing: {rotations: [[1], [0]], orders: {}}
