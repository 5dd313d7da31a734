---
format: atcert/2
claim: in-class
class: monotone
instance:
  vertices: 4
  signs: "++++"
