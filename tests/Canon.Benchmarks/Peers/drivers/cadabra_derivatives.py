"""Has Cadabra sort the covariant derivatives in a sum of Riemann scalars, which it reads as Canon prints them.

Cadabra has no command for that, so the Ricci identity is substituted wherever two derivatives are out of alphabetical
order. The result is then reduced by multi-term symmetries with meld.
"""

import itertools
import re
import sys

from cadabra2 import (
    Derivative,
    Ex,
    Indices,
    RiemannTensor,
    canonicalise,
    collect_terms,
    create_scope,
    distribute,
    meld,
    product_rule,
    sort_product,
)

DUMMIES = itertools.count(1)
FACTOR = re.compile(r"((?:\\nabla[_^]\w )*)R((?:[_^{}]+[a-z]+)+)\}?")


def tensor(indices):
    """The Riemann tensor with the last four indices, under derivatives with the others."""
    *derivatives, a, b, c, d = indices
    return "".join(rf"\nabla_{{{x}}}{{" for x in derivatives) + f"R_{{{a} {b} {c} {d}}}" + "}" * len(derivatives)


def translate(match):
    return tensor(re.findall("[a-z]", match[1].replace(r"\nabla", "") + match[2]))


def exchanged(a, b, *inner):
    """What the Ricci identity makes of a tensor whose outer derivatives have the indices a and b."""
    z = f"z{next(DUMMIES)}"
    curvature = (f"R_{{{x} {z} {a} {b}}} {tensor([*inner[:i], z, *inner[i + 1 :]])}" for i, x in enumerate(inner))
    return " + ".join([tensor([b, a, *inner]), *curvature])


def exchange_one(term):
    """Exchanges the first two derivatives that are out of order, and tells whether there were any."""
    for node in term[r"\nabla"]:
        text = node.ex().input_form()
        indices = " ".join(re.findall(r"_\{([\w ]+)\}", text)).split()
        if len(indices) > 5 and indices[0] > indices[1]:
            multiplier = text[: text.index(r"\nabla")]
            node.replace(Ex(f"{multiplier} ({exchanged(*indices)})"))
            return True
    return False


def sort_derivatives(term):
    while exchange_one(term):
        distribute(term, repeat=True)
        product_rule(term, repeat=True)
        distribute(term, repeat=True)
    return term


__cdbkernel__ = create_scope()
Indices(Ex("{" + ",".join("abcdefghijklmnopq") + ",z#}"), Ex(""))
Derivative(Ex(r"\nabla{#}"), Ex(""))
RiemannTensor(Ex("R_{a b c d}"), Ex(""))

terms = (Ex(FACTOR.sub(translate, term)) for term in sys.stdin.read().split(" + "))
expression = sum(map(sort_derivatives, terms), Ex(0))
sort_product(expression)
canonicalise(expression)
collect_terms(expression)
meld(expression)
distribute(expression)
collect_terms(expression)
print(expression.input_form())
