# The size is of stage 2, and here the claim of atcert/2 is of stage 3.
claim: in-class
instance: {vertices: 2001, crossings: {}}
format: atcert/1
