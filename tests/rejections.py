"""Programs that must not compile, and their twins that must. rejections/case.hpp has the form."""

import re

from support.harness import ROOT, WARNINGS, Compiler, finish, host_compilers, in_parallel, scratch

MOST_LINES = 25


def cases_in(path):
    lines = path.read_text().splitlines()
    for index, line in enumerate(lines):
        if line == "#if CASE":
            end = lines.index("#endif", index)
            comment = " ".join(one[2:] for one in lines[index:end] if one.startswith("//"))
            kind, words = comment.split(":", 1)
            yield index + 1, end + 1, kind.strip(), words.split()


def judge(job):
    compiler, path, case = job
    if case is None:
        status, messages = compiler.check(path, *WARNINGS, "-Wno-unused")
        return f"{compiler.name}: the twins in {path.name} do not compile\n{messages}" if status else ""
    first, last, kind, words = case
    status, messages = compiler.check(path, f"-DBREAK={first}")
    wrong = [] if status == 1 else [f"exit status {status}"]
    wrong += [f"lacks {word}" for word in words if word not in messages]
    if not any(first < int(line) < last for line in re.findall(rf"{path.name}:(\d+)", messages)):
        wrong.append("does not name the user's line")
    if kind != "refused":
        count = int(kind.split()[0])
        if len(re.findall(r": error: ", messages)) != count:
            wrong.append(f"does not give {count} errors")
        if len(messages.splitlines()) > MOST_LINES * count:
            wrong.append(f"takes {len(messages.splitlines())} lines")
    return f"{compiler.name} {path.name}:{first}: {', '.join(wrong)}\n{messages}" if wrong else ""


folder = scratch("rejections")
jobs = [(compiler, path, case)
        for compiler in [Compiler(name, folder) for name in host_compilers()]
        for path in sorted((ROOT / "tests/rejections").glob("*.cpp"))
        for case in [None, *cases_in(path)]]
finish(in_parallel(judge, jobs), len(jobs))
