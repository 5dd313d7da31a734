---
format: atcert/2
claim: straight-line
instance:
  vertices: 4
  points: [["0", "0"], ["1", "0"], ["1", "1/3"], ["-5", "7"]]
count: 1
