"""Real EDIDs: the round trip, and the fields and findings against edid-decode.

It prints the tables of docs/figures.md. A difference that has no stated reason fails.
"""

import re
import sys
from collections import Counter

from support.harness import corpus, finish, in_parallel, must, run

# Our rules, and the failures of edid-decode that mean the same.
RULES = {
    "checksum_wrong": r"Invalid checksum",
    "cut_short": r"EDID specified \d+ extension",
    "manufacturer_invalid": r"Manufacturer name field",
    "week_out_of_range": r"Invalid week|does not support week",
    "input_reserved": r"Digital Video Interface Standard set to reserved|Color Bit Depth set to reserved",
    "srgb_flag_wrong": r"sRGB is (not )?signaled",
    "preferred_timing_missing": r"first detailed timing is the preferred|Missing preferred timing",
    "unused_slot_wrong": r"Standard Timings: Use 0x0101",
    "descriptor_order_wrong": r"descriptor ordering",
    "descriptor_empty": r"Use Dummy Descriptor",
    "descriptor_reserved_bytes_set": r"block has byte \d nonzero|filled with garbage",
    "descriptor_tag_invalid": r"Unknown Type|: Not allowed for EDID < 1.4",
    "name_missing": r"Missing Display Product Name",
    "range_limits_missing": r"Missing Display Range Limits",
    "text_character_invalid|text_empty|text_ends_in_space|padding_wrong":
        r"(String|Name|Number): (Non-|One or more|Empty)|Range Limits: Bytes? 1[12]",
    "pixel_clock_implausible": r"Pixelclock < 10 MHz",
    r"\w+_(active|porch|sync)_out_of_range": r"Descriptor #\d+: 0 (or negative|values)",
    "sizes_disagree": r"Mismatch of image size",
    "range_formula_invalid": r"Range Limits: (GTF can|CVT can|'\w+.*' is not|Unknown range|Reserved bits|Invalid pref)",
    "range_limits_disordered": r"Range Limits: (Min \w+ \w+ > max|EDID 1.4 block does not)",
    "timing_outside_range_limits": r"out of range of the Monitor Ranges",
}
KNOWN_DISAGREEMENTS = {"text_character_invalid|text_empty|text_ends_in_space|padding_wrong": 43,
                       "timing_outside_range_limits": 14}
TEXTS = {"Display Product Name": "product_name", "Display Product Serial Number": "serial_text",
         "Alphanumeric Data String": "plain_text"}
TIMING = (r"DTD ?\d*: +(\d+)x(\d+)(i?) .* ([\d.]+) MHz(.*)\n"
          r" +Hfront +(-?\d+) Hsync +(\d+) Hback +(-?\d+) Hpol (.).*\n"
          r" +Vfront +(-?\d+) Vsync +(\d+) Vback +(-?\d+)(?: Vpol (.))?")


def their_fields(text):
    def first(pattern, default=("0",)):
        found = re.search(pattern, text)
        return " ".join(found.groups() if found else default)

    made = first(r"Made in: week (\d+) of (\d+)", ()) or ("255 " if "Model year" in text.split("Basic Display")[0] else "0 ") + first(r"(?:Made in|Model year): (\d+)")
    fields = {"identity": [first(r"Manufacturer: (.*)\n +Model: (\d+)") + " " + first(r"Model: \d+\n +Serial Number: (\d+)") + " " + made],
              "size": [first(r"Maximum image size: (\d+) cm x (\d+) cm", ("0", "0"))],
              "chromaticity": [" ".join(str(int(n)) for pair in re.findall(r"\n    \w+ *: 0\.(\d{4}), 0\.(\d{4})", text)[:4] for n in pair)],
              "text": [], "range": [], "timing": []}
    base = text.split("\nBlock 1,")[0]
    for name, value in re.findall(rf"\n    ({'|'.join(TEXTS)}): '(.*)'", base):
        fields["text"].append(f"{TEXTS[name]} {value}")
    for found in re.findall(r"(\d+)-(\d+) Hz V, (\d+)-(\d+) kHz H(?:, max dotclock (\d+))?", base):
        fields["range"].append(" ".join(number or "0" for number in found))
    for width, height, laced, clock, rest, hf, hs, hb, hp, vf, vs, vb, vp in re.findall(TIMING, text):
        size = re.search(r"(\d+) mm x (\d+) mm", rest)
        fields["timing"].append(" ".join(str(one) for one in (
            round(float(clock) * 1e6), width, hf, hs, hb, int(height) // (2 if laced else 1), vf, vs, vb,
            int(bool(laced)), *(size.groups() if size else (0, 0)), int(hp == "P"), int(vp == "P"))))
    return fields


def reason(field, ours, theirs, text, intact):
    """Why the two may differ, or nothing."""
    if field == "text":
        if "SPWG" in text and all(one in ours for one in theirs):
            return "edid-decode reads two text descriptors as SPWG notebook data"
        if [re.match(r"[ -~]*", one)[0] for one in ours] == theirs:
            return "edid-decode stops at the first unprintable byte; we keep it"
    if field == "timing":
        if not intact and theirs[:len(ours)] == ours:
            return "edid-decode reads extensions that are damaged"
        if [one for one in ours if int(one.split()[0]) >= 10_000_000] == theirs:
            return "edid-decode skips a timing below 10 MHz"
        if theirs[:len(ours)] == ours and "Video Timing Extension Block" in text:
            return "a VTB extension has no type here"
        if theirs[:len(ours)] == ours and re.search(r"\nBlock 1, CTA(.|\n)*Display Descriptor(.|\n)*DTD", text):
            return "in a CTA block, edid-decode reads on past a descriptor that is no timing, here into garbage"
    return ""


def base_failures(text):
    blocks = re.split(r"\n(?=\S)", text.partition("\nFailures:")[2])
    return "\n".join(block if block.startswith(("Block 0", "EDID:")) else "\n".join(re.findall(r"  Invalid checksum.*", block))
                     for block in blocks)


edids = corpus()
reports = must(sys.argv[1], input="\n".join(data.hex() for _, data in edids).encode()).decode("latin-1").split("\nend\n")
declared = [data[:128 * (1 + data[126])] for _, data in edids]
decoded = in_parallel(lambda data: run("edid-decode", "--check", input=data).stdout.decode("latin-1"), declared)

problems, totals, reasons = [], Counter(), Counter()
agreement = {rule: Counter() for rule in RULES}
for (source, _), data, report, text in zip(edids, declared, reports, decoded):
    ours = {}
    for line in report.split("\n"):
        ours.setdefault(line.split(" ")[0], []).append(line.partition(" ")[2])
    intact = len(data) == 128 * (1 + data[126]) and all(sum(data[at:at + 128]) % 256 == 0 for at in range(0, len(data), 128))
    totals["intact"] += intact
    if ours.get("encoded") != ([data.hex()] if intact else None):
        problems.append(f"{source}: no round trip")
    for field, theirs in their_fields(text).items():
        if ours.get(field, []) == theirs:
            totals[field] += 1
        elif why := reason(field, ours.get(field, []), theirs, text, intact):
            reasons[field, why] += 1
        else:
            problems.append(f"{source}: {field}: ours {ours.get(field)}, theirs {theirs}")
    failures = base_failures(text)
    for rule, pattern in RULES.items():
        we = any(re.fullmatch(f"edid_({rule})", name) for name in ours.get("finding", []))
        they = bool(re.search(pattern, failures))
        agreement[rule][we, they] += 1
        if we != they and "-v" in sys.argv:
            print(rule, we, source, data.hex(), repr(failures))

print(f"{len(edids)} EDIDs; equal or intact: {dict(totals)}")
for (field, why), count in sorted(reasons.items()):
    print(f"| {field} | {count} | {why} |")
for rule, counts in agreement.items():
    print(f"| {rule} | {counts[True, True]} | {counts[True, False]} | {counts[False, True]} |")
    if counts[True, False] + counts[False, True] > KNOWN_DISAGREEMENTS.get(rule, 0):
        problems.append(f"{rule} disagrees with edid-decode more often than docs/figures.md explains")
finish(problems[:40], len(edids))
