"""Each header compiles alone without a warning, and keeps to its layer and to freestanding C++.

The compilers take turns at that, and each reads all headers at once. With --rest, as in .ci/lint, each
compiles the headers that were another's turn, less the panels.
"""

import re
import sys
from functools import cache

from support.harness import (ARM, ROOT, WARNINGS, Compiler, available, finish, host_compilers,
                             in_parallel, scratch)

LAYERS = ["core", "spec", "timing", "edid", "board", "formats", "targets", "panels"]
BANNED = r"\b(new|malloc|throw|try|typeid|dynamic_cast|virtual|float|double|iostream|std::string|std::vector)\b"
# A header starts from the last of these that it includes anyway, precompiled, so it still stands alone.
BASES = ["panelspec/core/units.hpp", "panelspec/spec/panel.hpp", "panelspec/timing/check.hpp"]
texts = {str(path.relative_to(ROOT / "include")): path.read_text() for path in sorted((ROOT / "include").rglob("*.hpp"))}
moved = {name for name, text in texts.items() if "Its released path." in text}
folder = scratch("headers")


def includes(name):
    return re.findall(r"#include <(panelspec/.*?)>", texts[name])


@cache
def closure(name):
    return {one for used in includes(name) for one in (used, *closure(used))}


def read(name):
    layer = name.split("/")[1]
    for used in includes(name):
        if used in moved or used not in texts:
            return f"{name} includes {used}, which has moved"
        other = used.split("/")[1]
        if name not in moved and layer in LAYERS and other in LAYERS and LAYERS.index(other) > LAYERS.index(layer):
            return f"{name} includes from {other}/, which comes after it"
    found = re.search(BANNED, re.sub(r'"(\\.|[^"\\\n])*"|//.*', "", texts[name]))
    return f"{name} uses {found[0]}" if found else ""


def build(job):
    compiler, name = job
    base = next((base for base in reversed(BASES) if base in closure(name)), None)
    status, messages = compilers[compiler, base].check(f"#include <{name}>\n", *WARNINGS)
    return f"{compiler}: {messages}" if status or messages else ""


names = host_compilers() + available(ARM)
kinds = [(name, base) for name in names for base in (None, *BASES)]
compilers = dict(zip(kinds, in_parallel(lambda kind: Compiler(kind[0], folder, [kind[1]] if kind[1] else [], WARNINGS), kinds)))
alone = [name for name in texts if name not in moved]
rest = "--rest" in sys.argv
jobs = [(compiler, name) for at, name in enumerate(alone) for compiler in names
        if (compiler == names[at % len(names)]) != rest and not (rest and "/panels/" in name)]


def build_all(job):
    compiler, standard = job
    return Compiler(compiler, folder, precompile=[]).check("".join(f"#include <{name}>\n" for name in texts), standard, *WARNINGS)[1]


together = [(name, "-std=c++20") for name in names]
together += [(name, standard) for name in available("g++", "clang++-22")[1:] for standard in ("-std=c++20", "-std=c++26")]
together = [] if rest else together
finish([read(name) for name in texts] + in_parallel(build_all, together) + in_parallel(build, jobs), len(jobs) + len(together))
