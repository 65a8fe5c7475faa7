#!/usr/bin/env python3
"""usage: packaging/make_icons.py

Draws resources/icons/tlastep.svg anew as the icons for Windows and macOS. It needs Debian's librsvg2-bin.
"""
import struct
import subprocess
from pathlib import Path

PACKAGING = Path(__file__).resolve().parent


def png(size: int) -> bytes:
    source = PACKAGING.parent / "resources/icons/tlastep.svg"
    return subprocess.run(["rsvg-convert", f"--width={size}", source], check=True, capture_output=True).stdout


def ico(sizes: list[int]) -> bytes:
    index, pictures = struct.pack("<3H", 0, 1, len(sizes)), b""
    for size in sizes:
        picture, offset = png(size), 6 + 16 * len(sizes) + len(pictures)
        index += struct.pack("<4B2H2I", size % 256, size % 256, 0, 0, 1, 32, len(picture), offset)
        pictures += picture
    return index + pictures


def icns(sizes: dict[bytes, int]) -> bytes:
    def chunk(kind: bytes, content: bytes) -> bytes:
        return kind + struct.pack(">I", 8 + len(content)) + content

    return chunk(b"icns", b"".join(chunk(kind, png(size)) for kind, size in sizes.items()))


(PACKAGING / "windows/tlastep.ico").write_bytes(ico([16, 32, 48, 256]))
(PACKAGING / "macos/tlastep.icns").write_bytes(icns({b"ic11": 32, b"ic12": 64, b"ic07": 128, b"ic08": 256,
                                                     b"ic09": 512}))
