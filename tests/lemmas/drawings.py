"""Every simple drawing of a small connected graph, found by inserting one edge after another in
every way. It shares nothing with the prover or the verifier.

A node is a vertex or a pair of edges that cross. A drawing is `around`, the clockwise neighbours of
each node, and `paths`, the nodes on each edge. The corner (u, w) lies at u, just before w.
"""


def face(around, corner):
    u, w = corner
    while True:
        yield u, w
        u, w = w, around[w][(around[w].index(u) + 1) % len(around[w])]
        if (u, w) == corner:
            return


def before(nodes, place, new):
    i = nodes.index(place)
    return nodes[:i] + (new,) + nodes[i:]


def replaced(nodes, old, new):
    return tuple(new if node == old else node for node in nodes)


def edge_between(x, y):
    """The edge on which two neighbouring nodes lie."""
    if isinstance(x, int) and isinstance(y, int):
        return min(x, y), max(x, y)
    if isinstance(x, int):
        x, y = y, x
    return next(e for e in x if (y in e if isinstance(y, int) else e in y))


def routes(around, paths, e, path, corner):
    """The ways to finish the edge e, which has followed `path` into the corner."""
    u, w = corner
    target = e[0] + e[1] - path[0]
    if target not in around:
        yield ({**around, u: before(around[u], w, target), target: (u,)},
               {**paths, e: path + (target,)})
    for x, y in face(around, corner):
        if x == target:
            yield ({**around, u: before(around[u], w, x), x: before(around[x], y, u)},
                   {**paths, e: path + (x,)})
        f = edge_between(x, y)
        crossing = (e, f)
        if e[0] in f or e[1] in f or crossing in around:
            continue
        split = {**around, x: replaced(around[x], y, crossing), y: replaced(around[y], x, crossing),
                 u: before(around[u], w, crossing), crossing: (x, u, y)}
        later = max(x, y, key=paths[f].index)
        yield from routes(split, {**paths, f: before(paths[f], later, crossing)}, e,
                          path + (crossing,), (crossing, x))


def all_orders(edges):
    """For each drawing, the edges that each edge meets from its smaller end. Every edge but the
    first must share a vertex with an earlier one."""
    a, b = edges[0]
    drawings = [({a: (b,), b: (a,)}, {(a, b): (a, b)})]
    for e in edges[1:]:
        start = next(v for v in e if v in drawings[0][0])
        drawings = [drawing for around, paths in drawings for w in around[start]
                    for drawing in routes(around, paths, e, (start,), (start, w))]
    for _, paths in drawings:
        yield {e: [next(f for f in node if f != e)
                   for node in (path if path[0] == e[0] else path[::-1])[1:-1]]
               for e, path in paths.items()}
