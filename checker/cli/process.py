"""Settings for the whole process, which only the command may make. A program that imports the package keeps its own."""

import gc
import sys

# By their numbers in glibc: M_TRIM_THRESHOLD, M_MMAP_THRESHOLD at its greatest, and M_ARENA_MAX.
_ALLOCATOR = {-1: 256 << 20, -3: 32 << 20, -8: 1}


def tune_memory(one_audit: bool = False) -> None:
    """A process that makes many audits must search for garbage more often, as each leaves its columns behind."""
    # Libraries and rules are a million objects that live to the end. Searching them for garbage, as they load and
    # again at exit, would take a fifth of a small audit.
    gc.set_threshold(1_000_000 if one_audit else 200_000)
    if sys.platform == "linux":
        import ctypes

        # glibc would hand each batch's columns back to the system, and the next batch would wait to get them again.
        if set_option := getattr(ctypes.CDLL(None), "mallopt", None):
            for option, value in _ALLOCATOR.items():
                set_option(option, value)
