"""Prints the licences of the crates and fonts that the program holds on a target, for the packages."""

import json
import re
import subprocess
import sys
from collections import defaultdict
from pathlib import Path

LICENCE_NAME = re.compile("licen[cs]e|copying|copyright|notice", re.IGNORECASE)


def cargo(*arguments):
    return subprocess.run(["cargo", *arguments, "--locked"], check=True, stdout=subprocess.PIPE, text=True).stdout


def linked_crates(target):
    tree = cargo("tree", "--target", target, "--edges", "normal,no-proc-macro", "--prefix", "none")
    linked = {tuple(line.split()[:2]) for line in tree.splitlines()}
    packages = json.loads(cargo("metadata", "--format-version", "1", "--filter-platform", target))["packages"]
    return [crate for crate in packages if crate["source"] and (crate["name"], "v" + crate["version"]) in linked]


def licence_texts(crate):
    folder = Path(crate["manifest_path"]).parent
    files = [path for path in folder.iterdir() if LICENCE_NAME.match(path.name)] + list(folder.glob("fonts/*.txt"))
    return [path.read_text(errors="replace").strip() for path in sorted(files) if path.is_file()]


def main(target):
    print(Path("docs/credits.md").read_text())
    print("Tintwell holds Rust's standard library (MIT OR Apache-2.0) and these crates. Their licence texts follow.\n")
    crates_by_text = defaultdict(list)
    for crate in linked_crates(target):
        print(crate["name"], crate["version"], f"({crate['license']})", crate["repository"] or "")
        for text in licence_texts(crate):
            crates_by_text[text].append(crate["name"])
    for text, names in crates_by_text.items():
        print(f"\n{'=' * 80}\n{', '.join(names)}\n\n{text}")


sys.stdout.reconfigure(encoding="utf-8")
main(sys.argv[1])
