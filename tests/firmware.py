"""Cross-compiles the example, runs it under QEMU, and reads what it prints."""

import re
import subprocess

from support.harness import BOOST, ROOT, must, scratch

build = scratch("firmware")
source = ROOT / "examples/firmware"
must("cmake", "-S", source, "-B", build, "--toolchain", source / "arm-none-eabi.cmake",
     f"-DPANELSPEC_BOOST_DIR={BOOST}", "-DCMAKE_EXPORT_COMPILE_COMMANDS=ON")
must("cmake", "--build", build)
assert "/usr/include" not in (build / "compile_commands.json").read_text()
output = subprocess.run(["cmake", "--build", build, "--target", "run"], stdin=subprocess.DEVNULL, check=True,
                        stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True, timeout=120).stdout
print(output)

edid = bytes.fromhex(re.search(r"EDID:(.*)", output)[1])
decoded = must("edid-decode", "--check", input=edid).decode()
assert "EDID conformity: PASS" in decoded and "70.000000 MHz" in decoded, decoded
assert edid == (build / "eeprom.bin").read_bytes()

assert "unknown panel: RHT 4660" in output  # QEMU's own monitor, read over I2C.
assert re.search(r"on our panel: pixel_clock_too_high: .*, maximum 72 MHz", output)
assert re.findall(r"fitted: (.*)", output) == ["B150XG02 V4", "B154EW02 V6", "B154EW07 V2", "B154EW09 V3"]

at = {event: int(time) / 1000 for event, time in re.findall(r"(\w+ o\w+) at (\d+) us", output)}
assert list(at) == ["supply on", "signal on", "backlight on", "backlight off", "signal off", "supply off"]
assert at["supply on"] >= 405
assert 12 <= at["signal on"] - at["supply on"] <= 52
assert at["backlight on"] - at["signal on"] >= 200
assert at["signal off"] - at["backlight off"] >= 200
assert 10 <= at["supply off"] - at["signal off"] <= 50

symbols = must("arm-none-eabi-nm", build / "firmware").decode()
assert not re.search(r"malloc|_Znw|__cxa_|__aeabi_[fd]|__aeabi_\w+2[fd]", symbols), symbols
