"""The templates of each release, by checksum. An unchanged copy stands for today's template."""

import hashlib

_CHECKSUMS = {
    "1.0.0": (
        "0bae306a81f8334b",
        "1665ee8811c98ad0",
        "2040b6d2e63a0dbc",
        "339145cc88993650",
        "4a4f51369dfe9e74",
        "80917232b275afe0",
        "85b45a6c00f909cc",
        "a72226031157643f",
        "f97045ceb34e58a2",
    ),
    "1.1.0": (
        "025ac364857d5055",
        "1ee3409999e0c208",
        "339145cc88993650",
        "72fd568731c4661a",
        "7fa1bf6c30f7f616",
        "80917232b275afe0",
        "a30da88c0bb89567",
        "aa521bc156c26500",
        "b13cf8aebfd9dc43",
        "b17f8996996bc6ad",
        "b8c0d93e7a70c33f",
        "bfd4a0c078f3211e",
        "c4eed7010f2799d6",
        "d7086d8fcb593b38",
        "d7fa8107a92e6777",
        "dbe50f585d76335b",
    ),
}


def is_released(text: str) -> bool:
    checksum = hashlib.sha256(text.encode(errors="replace")).hexdigest()[:16]
    return any(checksum in release for release in _CHECKSUMS.values())
