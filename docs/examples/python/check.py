"""Tests seats.py against kieswet. Usage: python3 check.py FOLDER, where FOLDER is the kieswet package."""

import json
import random
import subprocess
import sys
from pathlib import Path

from seats import seats


def against_vectors(package):
    """Yields (id, fault or None). An answer is right if it is one of the vector's outcomes."""
    for line in (package / "conformance" / "lists.jsonl").read_text(encoding="utf-8").splitlines():
        vector = json.loads(line)
        if vector["election"]["body"] != "gemeenteraad" or "P10" in vector["exercises"]:
            continue  # seats.py does not cover these.
        mine = seats(vector["election"])
        lawful = [outcome["seats"] for outcome in vector["outcomes"]]
        yield vector["id"], None if mine in lawful else f"{mine} is not among {lawful}"


def random_cases(count):
    """Elections with our answer as their official result. Small numbers make ties and exact thresholds common."""
    draw = random.Random(1)
    for number in range(count):
        lists = [{"id": name, "votes": draw.randint(1, 40)} for name in "ABCDEF"[: draw.randint(2, 6)]]
        election = {"body": "gemeenteraad", "date": "2026-03-18", "seats": draw.randrange(9, 27, 2), "lists": lists}
        yield {"id": f"random-{number}", "election": election, "official": {"seats": seats(election)}}


def against_verify(package):
    """Yields (id, fault or None), with kieswet as the judge. One process takes all the cases."""
    cases = list(random_cases(500))
    judge = subprocess.run(
        ["node", str(package / "dist" / "cli.js"), "verify", "-", "--json"],
        input="".join(json.dumps(case) + "\n" for case in cases),
        stdout=subprocess.PIPE,
        encoding="utf-8",
    )
    answers = [json.loads(line) for line in judge.stdout.splitlines()]
    if judge.returncode not in (0, 1) or len(answers) != len(cases):
        sys.exit(f"kieswet could not judge every case (exit code {judge.returncode}).")
    for answer in answers:
        is_right = answer["verdict"] in ("match", "match-by-lot")
        reasons = " ".join(difference["message"] for difference in answer["differences"])
        yield answer["id"], None if is_right else f"{answer['verdict']}. {reasons}"


def report(title, results):
    """Prints the score and the first faults, and tells whether all were right."""
    results = list(results)
    faults = [f"  {name}: {fault}" for name, fault in results if fault]
    print(f"{title}: {len(results) - len(faults)} of {len(results)} right", *faults[:3], sep="\n")
    return not faults


if __name__ == "__main__":
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    folder = Path(sys.argv[1])
    passed = [report("vectors", against_vectors(folder)), report("verify", against_verify(folder))]
    sys.exit(0 if all(passed) else 1)
