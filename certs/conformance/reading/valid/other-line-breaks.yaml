# CR, U+0085, U+2028 and U+2029 end a line.
format: atcert/1claim: realizableinstance: {vertices: 2, crossings: {}} drawing: {rotations: [[1], [0]], orders: {}} 