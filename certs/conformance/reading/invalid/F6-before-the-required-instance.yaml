# The missing sweep is of stage 3, and R1 of stage 4.
format: atcert/2
claim: in-class
class: monotone
instance: {vertices: 2, crossings: {}}
