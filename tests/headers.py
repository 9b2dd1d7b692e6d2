"""Each header compiles alone without a warning, and keeps to its layer and to freestanding C++."""

import re

from support.harness import (ARM, ROOT, WARNINGS, Compiler, available, finish, host_compilers,
                             in_parallel, scratch)

LAYERS = ["core", "spec", "timing", "edid", "board", "targets", "panels"]
BANNED = r"\b(new|malloc|throw|try|typeid|dynamic_cast|virtual|float|double|iostream|std::string|std::vector)\b"
headers = sorted((ROOT / "include").rglob("*.hpp"))
folder = scratch("headers")


def read(header):
    text = header.read_text()
    layer = header.relative_to(ROOT / "include/panelspec").parts[0]
    for used in re.findall(r"#include <panelspec/(\w+)/", text):
        if layer in LAYERS and LAYERS.index(used) > LAYERS.index(layer):
            return f"{header} includes from {used}/, which comes after it"
    found = re.search(BANNED, re.sub(r'"(\\.|[^"\\\n])*"|//.*', "", text))
    return f"{header} uses {found[0]}" if found else ""


def build(job):
    compiler, header = job
    status, messages = compiler.check(f"#include <{header.relative_to(ROOT / 'include')}>\n", *WARNINGS)
    return f"{compiler.name}: {messages}" if status or messages else ""


compilers = [Compiler(name, folder) for name in host_compilers() + available(ARM)]
finish([read(header) for header in headers]
       + in_parallel(build, [(compiler, header) for compiler in compilers for header in headers]),
       len(compilers) * len(headers))
