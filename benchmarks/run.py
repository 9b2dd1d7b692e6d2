#!/usr/bin/env python3
"""Measures what panelspec costs, and prints the tables of docs/figures.md.

It fails if a size on the device is beyond its limit. Times are only printed: they vary.
"""

import argparse
import os
import re
import shutil
import subprocess
import sys
import tempfile
import time
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from pathlib import Path
from statistics import mean, median

HERE = Path(__file__).resolve().parent
PROGRAM = (HERE.parent / "examples/checked_timing.cpp").read_text()
NARROW = PROGRAM.replace("panelspec/edid.hpp", "panelspec/edid/generate.hpp").replace("panelspec/timing.hpp", "panelspec/timing/check.hpp")
SOLVER = '#include <panelspec/targets/stm32_ltdc.hpp>\n#include <panelspec/panels/dataimage_fg040346dsswbg04.hpp>\n'
SOLVES = {
    "fit": "static_assert(ps::fit(panel, 64_MHz, 58_Hz).has_value());",
    "pll": "static_assert(ps::fit(panel, ps::stm32::pll3{25_MHz}, 60_Hz).has_value());",
    "slow pll": "static_assert(ps::fit(ps::panels::dataimage_fg040346dsswbg04, ps::stm32::pll3{25_MHz}, 59940_mHz).has_value());",
}


@dataclass
class Cost:
    seconds: float
    megabytes: float


@dataclass
class Footprint:
    flash: int
    code: int
    ram: int
    stack: int
    symbols: str


def output_of(*command: object) -> str:
    return subprocess.run([str(word) for word in command], check=True, stdout=subprocess.PIPE, text=True).stdout


def compile_cost(command: list[str], source: Path) -> Cost:
    child = subprocess.Popen([*command, "-c", str(source), "-o", str(source.with_suffix(".o"))])
    _, status, usage = os.wait4(child.pid, 0)
    if status != 0:
        sys.exit(f"{source} does not compile")
    return Cost(usage.ru_utime + usage.ru_stime, usage.ru_maxrss / 1024)


def costs_at_once(command: list[str], sources: list[Path], seconds: float) -> list[Cost]:
    """Compiles all over and over on one core, so that they share each busy moment."""
    end = time.monotonic() + seconds
    core = min(os.sched_getaffinity(0))

    def repeat(source: Path) -> Cost:
        os.sched_setaffinity(0, {core})
        costs = [compile_cost(command, source)]
        while time.monotonic() < end:
            costs.append(compile_cost(command, source))
        return Cost(mean(one.seconds for one in costs), costs[0].megabytes)

    with ThreadPoolExecutor(len(sources)) as threads:
        return list(threads.map(repeat, sources))


def further_timings(count: int) -> str:
    """Each differs, so that no compiler can reuse a result."""
    return "".join(
        f"constexpr ps::timing mode{i}{{ps::frequency::from_value({70_000_000 + i % 200 * 10_000}), mode.horizontal,"
        f" {{800_lines, {4 + i // 200}_lines, 6_lines, 15_lines}}}};\n"
        f"static_assert(ps::require<panel, mode{i}>);\n"
        f"extern constexpr auto rom{i} = ps::edid::generate<panel, mode{i}>();\n" for i in range(count))


def host_column(compiler: str, includes: list[str], folder: Path, rounds: int) -> dict[str, str]:
    command = [compiler, "-std=c++20", *includes]
    sources = {"baseline": (HERE / "baseline.cpp").read_text(), "program": PROGRAM, "narrow": NARROW, "solver": SOLVER + PROGRAM}
    sources |= {name: SOLVER + PROGRAM + solve for name, solve in SOLVES.items()}
    sources |= {str(count): PROGRAM + further_timings(count) for count in (10, 100, 1000)}
    for name, text in sources.items():
        (folder / f"{name}.cpp").write_text(text)

    def pairs(first: str, second: str, count: int) -> list[tuple[Cost, Cost]]:
        """Compiles two files in turn, so that a busy moment hits both."""
        return [(compile_cost(command, folder / f"{first}.cpp"), compile_cost(command, folder / f"{second}.cpp"))
                for _ in range(count)]

    base, program, narrow = costs_at_once(command, [folder / f"{name}.cpp" for name in ("baseline", "program", "narrow")], 10 * rounds)
    slower = program.seconds / base.seconds
    column = {
        "Baseline": f"{base.seconds:.2f} s, {base.megabytes:.0f} MiB",
        "The README's program: time": f"{slower:.2f} x",
        "The README's program: memory": f"{program.megabytes / base.megabytes:.2f} x",
        "The same with only `timing/check.hpp` and `edid/generate.hpp`: time": f"{narrow.seconds / base.seconds:.2f} x",
    }
    for count in (10, 100, 1000):
        growth = median(b.seconds / a.seconds - 1 for a, b in pairs("program", str(count), 2 if count == 1000 else rounds))
        column[f"Each of {count} further timings with EDID"] = f"{100 * growth * slower / count:.1f} %"
    for name, title in zip(SOLVES, ("at a given clock", "with PLL3, at 71 MHz", "with PLL3, at 9 MHz")):
        column[f"One solve {title}"] = f"{max(median(b.seconds - a.seconds for a, b in pairs('solver', name, rounds)), 0):.2f} s"
    output_of(*command, "-O2", HERE / "read_speed.cpp", "-o", folder / "read_speed")
    peek, checksum = (float(word) for word in output_of(folder / "read_speed").split())
    column["`peek` against a checksum loop, -O2"] = f"{peek / checksum:.1f} x ({peek:.1f} ns)"
    return column


def deepest_stack(graph: str) -> int:
    """From GCC's call graph. A library routine that it does not show counts as 32 bytes."""
    frames = {name: int(size) for name, size in re.findall(r'title: "([^"]+)" label: "[^"]*?(\d+) bytes', graph)}
    calls = re.findall(r'sourcename: "([^"]+)" targetname: "([^"]+)"', graph)

    def depth(name: str) -> int:
        return frames.get(name, 32) + max((depth(callee) for caller, callee in calls if caller == name), default=0)

    return depth("entry") if "entry" in frames else 0


def footprint(macro: str, includes: list[str], folder: Path) -> Footprint:
    target = ["arm-none-eabi-g++", "-mcpu=cortex-m0", "-mthumb"]
    unit, image = folder / f"{macro}.o", folder / f"{macro}.elf"
    output_of(*target, "-std=c++20", "-Os", "-fno-exceptions", "-fno-rtti", "-ffunction-sections", "-fdata-sections",
              "-fcallgraph-info=su", *includes, f"-D{macro}", "-c", HERE / "footprint.cpp", "-o", unit)
    output_of(*target, "-nostartfiles", "--specs=nano.specs", "-Wl,--gc-sections,-e,entry", unit, "-o", image)
    sizes = {name: int(size) for name, size in re.findall(r"^\.(\S+) +(\d+)", output_of("arm-none-eabi-size", "-A", image), re.M)}
    code, data = sizes.get("text", 0), sizes.get("data", 0)
    return Footprint(code + data + sizes.get("rodata", 0), code, data + sizes.get("bss", 0),
                     deepest_stack(unit.with_suffix(".ci").read_text()), output_of("arm-none-eabi-nm", image))


def debug_size(example: str, includes: list[str], folder: Path) -> int:
    """All that the object file holds, which must be neither code nor RAM."""
    output_of("arm-none-eabi-g++", "-mcpu=cortex-m0", "-mthumb", "-std=c++20", "-O0", *includes, "-c", HERE.parent / "examples" / example,
              "-o", folder / "debug.o")
    sizes = re.findall(r"^\.(text|data|bss|rodata)\S* +(\d+)", output_of("arm-none-eabi-size", "-A", folder / "debug.o"), re.M)
    if any(int(size) for kind, size in sizes if kind != "rodata"):
        sys.exit(f"{example} has code or RAM in a debug build")
    return sum(int(size) for _, size in sizes)


def device_table(includes: list[str], folder: Path) -> bool:
    titles = {"EDID": "A checked timing with its EDID", "EDID_BY_HAND": "128 bytes by hand",
              "REGISTERS": "Writing the LTDC's registers from `configure`", "REGISTERS_BY_HAND": "The same from constants by hand",
              "PEEK": "`edid::peek`", "TIMINGS": "`edid::for_each_timing`", "MODES": "`edid::for_each_mode`, with the tables of codes",
              "DECODE": "`edid::decode<1>`", "ACCEPTS": "`accepts<panel>(timing)`", "CHECK": "`check(panel, timing)`, with the whole panel"}
    sizes = {macro: footprint(macro, includes, folder) for macro in titles}
    print("| Cortex-M0, bytes | Flash | of which code | Static RAM | Stack |\n|---|---|---|---|---|")
    for macro, size in sizes.items():
        print(f"| {titles[macro]} | {size.flash} | {size.code} | {size.ram} | {size.stack} |")
    debug = {name: debug_size(name, includes, folder) for name in ("from_c/display.cpp", "stm32h7.cpp")}
    for name, flash in debug.items():
        print(f"| `examples/{name}` at `-O0`, with no linker flags | {flash} | 0 | 0 | 0 |")
    limits = {
        "an EDID is its 128 bytes": (sizes["EDID"].flash, sizes["EDID"].code) == (sizes["EDID_BY_HAND"].flash, 0),
        "registers cost what constants do": sizes["REGISTERS"].flash == sizes["REGISTERS_BY_HAND"].flash,
        "peek takes 1.5 KiB and 256 bytes of stack": sizes["PEEK"].flash <= 1536 and sizes["PEEK"].stack <= 256,
        "for_each_timing takes 4 KiB and 384 bytes of stack": sizes["TIMINGS"].flash <= 4096 and sizes["TIMINGS"].stack <= 384,
        "accepts takes 768 bytes and 64 of stack": sizes["ACCEPTS"].flash <= 768 and sizes["ACCEPTS"].stack <= 64,
        "a debug build takes 640 bytes": max(debug.values()) <= 640,
        "no static RAM": not any(size.ram for size in sizes.values()),
        "no soft float or heap": not any(re.search(r"__aeabi_([fd](?!iv0)|\w+2[fd])|malloc", size.symbols) for size in sizes.values()),
    }
    broken = [name for name, holds in limits.items() if not holds]
    for name in broken:
        print(f"not met: {name}")
    return not broken


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--only", choices=["host", "device"])
    parser.add_argument("--rounds", type=int, default=7, help="the pairs behind each median; the main programs run ten seconds for each")
    parser.add_argument("--boost", type=Path, default=Path("/usr/include"), help="the folder that holds boost/")
    arguments = parser.parse_args()
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        (folder / "boost").symlink_to(arguments.boost.resolve() / "boost")
        includes = [f"-I{HERE.parent / 'include'}", f"-isystem{folder}"]
        if arguments.only != "device":
            compilers = [one for one in ("g++", "clang++-14", "clang++-19") if shutil.which(one)]
            columns = [host_column(one, includes, folder, arguments.rounds) for one in compilers]
            print(f"| | {' | '.join(compilers)} |\n|---|{'---|' * len(compilers)}")
            for row in columns[0]:
                print(f"| {row} | {' | '.join(column[row] for column in columns)} |")
            print()
        return 0 if arguments.only == "host" or device_table(includes, folder) else 1


if __name__ == "__main__":
    sys.exit(main())
