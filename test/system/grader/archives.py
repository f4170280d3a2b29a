"""Writes rar archives of stored files, which no free tool does."""
import struct
import zlib


def rar(files, flags=0):
    """A RAR 4 archive."""
    def block(body):
        return struct.pack("<H", zlib.crc32(body) & 0xFFFF) + body

    def entry(name, data):
        return block(struct.pack("<BHHIIBIIBBHI", 0x74, 0x8000, 32 + len(name), len(data),
                                 len(data), 2, zlib.crc32(data), 0x50000000, 20, 0x30, len(name),
                                 0x20) + name) + data

    return (b"Rar!\x1a\x07\x00" + block(struct.pack("<BHHHI", 0x73, flags, 13, 0, 0))
            + b"".join(entry(name.encode(), data) for name, data in files.items())
            + block(struct.pack("<BHH", 0x7B, 0x4000, 7)))


def rar5(files, archive_flags=0, file_extra=b""):
    """A RAR 5 archive."""
    def number(value):
        return bytes([value]) if value < 128 else bytes([value & 127 | 128]) + number(value >> 7)

    def block(*fields):
        body = b"".join(field if isinstance(field, bytes) else number(field) for field in fields)
        return struct.pack("<I", zlib.crc32(number(len(body)) + body)) + number(len(body)) + body

    return b"Rar!\x1a\x07\x01\x00" + block(1, 0, archive_flags) + b"".join(
        block(2, 3, len(file_extra), len(data), 4, len(data), 0x20,
              struct.pack("<I", zlib.crc32(data)), 0, 0, len(name), name.encode(), file_extra)
        + data for name, data in files.items()) + block(5, 4, 0)
