# A lone - before a bracket is a string.
format: atcert/2
claim: in-class
class: monotone
instance: {vertices: 3, signs: -}
