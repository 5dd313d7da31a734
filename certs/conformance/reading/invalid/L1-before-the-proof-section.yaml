# The size is of stage 2, and the missing drawing of stage 3.
format: atcert/1
claim: realizable
instance: {vertices: 401, crossings: {}}
