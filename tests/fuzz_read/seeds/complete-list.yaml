---
format: atcert/2
claim: complete-list
instance:
  vertices: 5
  max-crossings: 3
lists:
- - ""
- - "1 0"
- - "12 02 01"
- - "132 023 031 012"
- - "1432 0423 0431 0412 0321"
  - "1432 0234 0431 0412 0132"
  - "1342 0243 0431 0412 0123"
