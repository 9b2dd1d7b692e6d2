"""What was written against release 7588b12, or stored by it, keeps working.

The files in release/ are frozen: add to them, and change one only to correct a wrong result.
"""

import json
import re
import shlex
from functools import cache

from support.harness import ROOT, TOOL, Compiler, finish, host_compilers, in_parallel, must, run, scratch

frozen = ROOT / "tests/release"
stored = frozen / "stored"
folder = scratch("release")
compilers = [Compiler(name, folder) for name in host_compilers()[:2]]
# What each JSON file was exported from.
SOURCES = {"board": "board.hex", "stranger": "stranger.hex", "copied_datasheet": "auo_b154ew07_v2",
           "copied_linux": "auo_g121ean01"}


def lost(old, new, path):
    """Each value of the old JSON that the new one lacks or has changed."""
    if isinstance(old, dict) and isinstance(new, dict):
        return [line for key in old for line in lost(old[key], new.get(key), f"{path}.{key}")]
    if isinstance(old, list) and isinstance(new, list) and len(old) <= len(new):
        return [line for at, item in enumerate(old) for line in lost(item, new[at], f"{path}[{at}]")]
    return [] if old == new else [f"{path} was {old}, and is {new}"]


def compile_program(job):
    compiler, path = job
    status, messages = compiler.check(path)
    return f"{compiler.name} {path.name}\n{messages}" if status else ""


@cache
def names_of(header):
    """The public names that came with a header."""
    words = by_header[header]
    return {name for word in words for name in (names_of(word) if word.endswith(".hpp") else [word])}


def lost_names(header):
    uses = "".join(f"namespace n{at} {{ using panelspec::{name}; }}\n" for at, name in enumerate(sorted(names_of(header))))
    status, messages = compilers[-1].check(f"#include <panelspec/{header}>\n{uses}")
    return f"{header} no longer brings all that it did\n{messages}" if status else ""


def output_of_program(name):
    must(*compilers[0].command, frozen / f"programs/{name}.cpp", "-o", folder / name)
    return must(folder / name).decode()


def run_command(line):
    code, *words = shlex.split(line)
    done = run(TOOL, *words, cwd=stored)
    return "" if done.returncode == int(code) else f"{line}: exit code {done.returncode}\n{done.stderr.decode()}"


headers = (frozen / "headers.txt").read_text().split()
programs = [path for path in sorted(frozen.glob("programs/*.cpp")) if path.stem not in ("names", "stored")]
commands = (frozen / "commands.txt").read_text().splitlines()[1:]
by_header = {header: words.split() for header, words in
             re.findall(r"(?m)^(\S+\.hpp):(.*(?:\n .*)*)", (frozen / "names_by_header.txt").read_text())}
problems = [f"{name} is gone" for name in headers if not (ROOT / "include" / name).exists()]
problems += in_parallel(compile_program, [(compiler, path) for compiler in compilers for path in programs])
problems += in_parallel(lost_names, list(by_header))
problems += in_parallel(run_command, commands)

_, printed = in_parallel(output_of_program, ["names", "stored"])
edids = dict(line.split(" ") for line in printed.splitlines())
for name, source in SOURCES.items():
    old = json.loads((stored / f"{name}.json").read_text())
    problems += lost(old, json.loads(must(TOOL, "export", source, "--to", "json", cwd=stored)), name)
    if edids[name] != old.get("bytes", "").lower():
        problems.append(f"{name}.hpp no longer gives its EDID")
    if "bytes" in old and must(TOOL, "export", stored / f"{name}.json", "--to", "bin").hex() != edids[name]:
        problems.append(f"{name}.json no longer opens")
finish(problems, len(headers) + len(by_header) + len(programs) + len(commands) + len(SOURCES))
