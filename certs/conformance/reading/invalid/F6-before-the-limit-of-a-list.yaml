# The missing key is of stage 3, and the limit of stage 5.
format: atcert/2
claim: complete-list
instance: {vertices: 17}
