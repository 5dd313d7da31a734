# R1 is of stage 4, and the limit of stage 5.
format: atcert/2
claim: complete-list
instance: {vertices: 17}
lists: []
