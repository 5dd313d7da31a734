# A null is no string, although K2 has no signs.
format: atcert/2
claim: in-class
class: monotone
instance:
  vertices: 2
  signs:
