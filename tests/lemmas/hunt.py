"""Usage: hunt.py SEED ROUNDS

Hunts for a step of a refutation that the verifier accepts though its clause is false. It starts
from the prover's steps for K3,3, damages them, and keeps what is still accepted, so the clauses
grow ever stronger. Each accepted clause is tried on all simple drawings of K3,3. Then it
does the same with steps that are derived from those.
"""
import copy
import itertools
import json
import random
import subprocess
import sys
from collections import Counter

import yaml
from drawings import all_orders

random.seed(int(sys.argv[1]))
EDGES = [(a, b) for a in range(3) for b in range(3, 6)]
PAIRS = [(e, f) for e, f in itertools.combinations(EDGES, 2) if not set(e) & set(f)]
TRIPLES = [(e, f, g) for e in EDGES for f, g in itertools.permutations(EDGES, 2)
           if not set(e) & set(f + g)]
ATOMS = sorted(PAIRS + TRIPLES)
NUMBER = {atom: k + 1 for k, atom in enumerate(ATOMS)}
CROSSING_ATOMS = frozenset(NUMBER[pair] for pair in PAIRS)
LOWER = 4  # so that a budget leaves the drawings with one crossing, and those with three


def run(command, text=""):
    return subprocess.run(command, shell=True, input=text, capture_output=True, text=True).stdout


def stream(documents):
    return "".join(f"---\n{json.dumps(document)}\n" for document in documents)


def load(text):
    return list(yaml.load_all(text, yaml.CSafeLoader))


def spell(edge):
    return f"{edge[0]}-{edge[1]}"


def ends(text):
    return tuple(map(int, text.split("-")))


def true_atoms(orders):
    atoms = set()
    for e, met in orders.items():
        atoms |= {NUMBER[tuple(sorted((e, f)))] for f in met}
        atoms |= {NUMBER[e, f, g] for f, g in itertools.combinations(met, 2)}
    return frozenset(atoms)


def instance(pairs):
    crossings = {}
    for e, f in pairs:
        crossings.setdefault(spell(e), []).append(spell(f))
    return {"vertices": 6, "edges": [spell(e) for e in EDGES], "crossings": crossings}


def switched_pairs():
    """The odd pairs of some drawing, so that parity alone cannot refute them."""
    over = {(e, v) for e in EDGES for v in range(6) if random.random() < 0.5}
    return [(e, f) for e, f in PAIRS
            if (e[1] < f[1]) ^ (len(over & {(e, f[0]), (e, f[1]), (f, e[0]), (f, e[1])}) % 2)]


def is_tame(pairs):
    """Two crossings on four vertices have a refutation with no order in it."""
    return len({frozenset(e + f) for e, f in pairs}) == len(pairs)


def first_steps():
    """The prover's steps that use no other, with the instance's crossings put into the clause."""
    sets = [pairs for pairs in (switched_pairs() for _ in range(1000)) if is_tame(pairs)][:100]
    steps = [{"by": "parity", "clause": [NUMBER[pair] for pair in PAIRS],
              "atoms": [NUMBER[pair] for pair in PAIRS]}] * 10
    for e, f, g in random.sample(TRIPLES, 30):
        h = random.choice([h for h in EDGES if (e, g, h) in NUMBER and h != f])
        steps.append({"by": "order", "edges": [spell(edge) for edge in (e, f, g, h)],
                      "clause": [-NUMBER[e, f, g], -NUMBER[e, g, h], -NUMBER[e, h, f]]})
    for pairs, proof in zip(sets, load(run("atcert prove", stream(map(instance, sets))))):
        refutation = proof.get("refutation", {"atoms": [], "steps": []})
        new = [0] + [NUMBER[tuple(map(ends, atom))] for atom in refutation["atoms"]]
        for step in refutation["steps"]:
            if step["by"] in ("order", "kuratowski"):
                step["clause"] = [new[k] if k > 0 else -new[-k] for k in step["clause"]]
                step["clause"] += [-NUMBER[p] if p in pairs else NUMBER[p] for p in PAIRS]
                for entry in step.get("crossings", []):
                    entry[0] = new[entry[0]]
                steps.append(step)
    return steps


def order_axioms(e, f, g):
    first, second = NUMBER[e, f, g], NUMBER[e, g, f]
    with_f, with_g = (NUMBER[tuple(sorted((e, other)))] for other in (f, g))
    clauses = ([-first, with_f], [-first, with_g], [-first, -second],
               [-with_f, -with_g, first, second])
    return [{"by": "order", "edges": [spell(edge) for edge in (e, f, g)], "clause": clause}
            for clause in clauses]


def resolvent(one, other):
    clashes = [k for k in one if -k in other]
    return sorted(set(one + other) - {clashes[0], -clashes[0]}) if len(clashes) == 1 else None


def image(literal, label):
    atom = ATOMS[abs(literal) - 1]
    e, *others = (tuple(sorted((label[a], label[b]))) for a, b in atom)
    if len(atom) == 2:
        mapped = tuple(sorted((e, *others)))
    else:
        mapped = (e, *others[::1 if label[atom[0][0]] == e[0] else -1])
    return NUMBER[mapped] if literal > 0 else -NUMBER[mapped]


def later_steps(steps):
    """Short proofs that end with each of the reasons that use other steps."""
    steps = steps + [step for triple in TRIPLES for step in order_axioms(*triple)]
    proofs = []
    while len(proofs) < 80:
        used = random.sample(steps, 2)
        clause = resolvent(used[0]["clause"], used[1]["clause"])
        if not clause:
            continue
        proofs.append(used + [{"by": "units", "clause": clause, "uses": [1, 2]}])
        proofs.append(used + [{"by": "sum", "clause": clause, "uses": [1, 2], "weights": [1, 1],
                               "budget": 0}])
        sides = random.sample([[0, 1, 2], [3, 4, 5]], 2)
        label = random.sample(sides[0], 3) + random.sample(sides[1], 3)
        proofs.append(used + [{"by": "symmetry", "uses": [1], "map": label,
                               "clause": [image(k, label) for k in used[0]["clause"]]}])
        too_many = [-k for k in random.sample(sorted(CROSSING_ATOMS), LOWER + 1)]
        proofs.append(used + [{"by": "sum", "clause": too_many, "uses": [1, 2], "weights": [0, 0],
                               "budget": 1}])
    return proofs


def damage(original):
    step = copy.deepcopy(original)
    clause = step["clause"]
    for _ in range(random.choice((1, 1, 2))):
        lists = step.get("paths", []) + step.get("crossings", []) + [clause]
        lists += [step[key] for key in ("atoms", "uses", "weights", "map") if key in step]
        if "budget" in step and random.random() < 0.2:
            step["budget"] = random.randrange(3)
        target = clause if random.random() < 0.7 else random.choice(lists)
        if not target:
            continue
        place, kind = random.randrange(len(target)), random.random()
        if kind < 0.6:
            del target[place]
        elif target is step.get("map"):
            other = random.randrange(len(target))
            kept = place if kind < 0.9 else other
            target[place], target[other] = target[other], target[kept]
        elif target is not clause:
            target[place] = abs(target[place] + random.choice((-2, -1, 1, 2)))
        elif kind < 0.8:
            clause[place] = -clause[place]
        else:
            atom = ATOMS[abs(clause[place]) - 1]
            turned = NUMBER[(atom[0],) + atom[:0:-1]]
            clause[place] = random.choice((turned, -turned))
    return step


def accepted(proofs):
    """Steps that pass are followed by the complaint that the last clause is not empty."""
    convex = instance([(e, f) for e, f in PAIRS if e[1] < f[1]])
    frame = {"format": "atcert/2", "claim": "crossing-number",
             "bounds": {"lower": LOWER, "upper": 9},
             "instance": {"vertices": 6, "edges": convex["edges"]},
             "drawing": load(run("atcert prove", stream([convex])))[0]["drawing"]}
    part = {"lower": LOWER, "vertices": list(range(6)), "paths": EDGES,
            "atoms": [[spell(edge) for edge in atom] for atom in ATOMS]}
    verdicts = run("atcert-verify", stream(
        {**frame, "refutation": {"parts": [{**part, "steps": steps}]}} for steps in proofs))
    assert len(verdicts.splitlines()) == len(proofs), verdicts
    return [line.startswith(("VALID", "REJECTED K6")) for line in verdicts.splitlines()]


def hunt(proofs, truths, counts):
    """Damages the last step of each proof, round after round. Only a sum with a budget may
    suppose that the drawing has few crossings."""
    assert all(accepted(proofs))
    few = [atoms for atoms in truths if len(atoms & CROSSING_ATOMS) < LOWER]
    for _ in range(int(sys.argv[2])):
        tried = [steps[:-1] + [damage(steps[-1])] for steps in proofs]
        for i, passed in enumerate(accepted(tried)):
            step = tried[i][-1]
            counts[step["by"], "accepted" if passed else "rejected"] += 1
            if passed:
                proofs[i] = tried[i]
                true = {-k for k in step["clause"] if k < 0}
                false = {k for k in step["clause"] if k > 0}
                assert not any(true <= atoms and false.isdisjoint(atoms)
                               for atoms in (few if step.get("budget") else truths)), tried[i]


def main():
    truths = {true_atoms(orders) for orders in all_orders(EDGES)}
    counts = Counter()
    proofs = [[step] for step in first_steps()[:150]]
    hunt(proofs, truths, counts)
    hunt(later_steps([steps[0] for steps in proofs]), truths, counts)
    print(len(truths), "drawings;", dict(counts), file=sys.stderr)
    print(len({atoms & CROSSING_ATOMS for atoms in truths}), "sets of pairs")
    for outcome in ("accepted", "rejected"):
        print(f"{outcome}:", *sorted(by for by, how in counts if how == outcome))


main()
