# The class has no signs, which is of stage 3. R1 is of stage 4.
format: atcert/2
claim: in-class
class: convex
instance: {vertices: 3, signs: "+"}
