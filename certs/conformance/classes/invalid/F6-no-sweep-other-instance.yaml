# The sweep is missing, which is found before the required instance turns out to differ.
format: atcert/2
claim: in-class
class: monotone
instance: {vertices: 4, crossings: {0-1: [2-3]}}
