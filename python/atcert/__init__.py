"""Certificates for simple drawings of graphs.

>>> import atcert
>>> atcert.prove(crossings=[((0, 2), (1, 3))]).verify()
'VALID realizable vertices=4 crossings=1'

Vertices may be any hashable objects, and results come back in the same objects. The manual is
docs/python.md.
"""
from . import _native
from ._certificate import Bounds, Certificate, CompleteList
from ._enumeration import complete_list, count_drawings, enumerate_drawings
from ._errors import (AtcertWarning, Error, InputError, InternalError, LimitError, Undecided,
                      VerificationError)
from ._files import read, read_certificates
from ._instance import Instance
from ._questions import CLASSES, Profile, classify, crossing_number, prove
from ._verifier import verify

__version__: str = _native.lib.atcert_version().decode()

__all__ = [
    "AtcertWarning", "Bounds", "CLASSES", "Certificate", "CompleteList", "Error", "InputError", "Instance",
    "InternalError", "LimitError", "Profile", "Undecided", "VerificationError", "classify", "complete_list",
    "count_drawings", "crossing_number", "enumerate_drawings", "prove", "read", "read_certificates", "verify",
]
