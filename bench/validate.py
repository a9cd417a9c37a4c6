"""Runs each published study's job, and writes its results beside the published ones in docs/validation.md.

    python3 bench/validate.py --work DIR --scedc DIR --ncedc FILE --japan FILE --cmt FILE \\
        --comcat FILE --worldwide FILE --italy FILE [--verdicts-only]

The published exponents are in published.csv, keyed by a bin's lower edge or a mainshock's date.
"""

import argparse
import csv
import re
import subprocess
from collections.abc import Iterable
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
Row = dict[str, str]
JOBS = {
    "ouillon-southern-california": ("scedc", []),
    "ouillon-japan": ("japan", []),
    "ouillon-global-cmt": ("cmt", []),
    "hainzl-marsan": ("worldwide", []),
    "lolli-gasperini": ("scedc", []),
    "lolli-gasperini-italy": ("italy", []),
    "davidsen-baiesi": ("scedc", []),
    "holschneider": ("scedc", ["--start", "1994"]),
}
# A catalog's flag, the settings of its run, and the slope that Ouillon et al. published.
VERDICT_RUNS = {
    "Southern California": ("scedc", [], "0.11"),
    "Northern California": ("ncedc", [], ""),
    "Italy": ("italy", [], ""),
    "Italy from M 2.5": ("italy", ["--min-magnitude", "2.5", "--start", "2005"], ""),
    "Italy from M 3": ("italy", ["--min-magnitude", "3", "--start", "2005"], ""),
    "Japan": ("japan", [], "0.06"),
    "ComCat": ("comcat", [], ""),
    "Global CMT": ("cmt", [], "0.16"),
}
SLOPE_COLUMNS = ("fitted_slope", "single_p_slope")
PUBLISHED_SLOPES = {
    "ouillon-southern-california": {"binned": "0.11", "nb0-nd10": "0.10"},
    "ouillon-japan": {"binned": "0.06", "nb0-nd10": "0.07"},
    "ouillon-global-cmt": {"binned": "0.16", "nb0-nd2-to-8": "0.13"},
}
PUBLISHED_SELF_SIMILAR = {
    "g": "0.66 ± 0.04",
    "z": "0.24",
    "alpha": "1.10 ± 0.03",
    "p": "1.15",
    "b_aftershocks": "0.90",
}


def read(file: Path, **wanted: str) -> list[Row]:
    with file.open(encoding="utf-8", newline="") as lines:
        return [
            row for row in csv.DictReader(lines) if all(row[key] == value for key, value in wanted.items())
        ]


def ours(rows: list[Row], form: str = ".2f") -> str:
    if not rows or not rows[0]["value"]:
        return "none"
    value, low, high = (
        format(float(rows[0][key]), form) if rows[0][key] else "" for key in ("value", "low", "high")
    )
    return f"{value} ({low} to {high})" if low and high else value


def theirs(job: str, series: str, key: str) -> str:
    rows = read(ROOT / "bench/published.csv", job=job, series=series, key=key)
    return " ± ".join(filter(None, (rows[0]["p"], rows[0]["error"]))) or "none" if rows else ""


def table(header: list[str], rows: Iterable[list[str]]) -> str:
    return "".join("| " + " | ".join(row) + " |\n" for row in [header, ["---"] * len(header), *rows])


def ouillon(out: Path) -> str:
    bins = read(out / "bins.csv")
    lows = [row["bin_low"] for row in bins]

    def measured(title: str, estimator: str, slope: str = "p_slope", **model: str) -> list[str]:
        fits = [
            read(out / "estimates.csv", estimator=estimator, bin_low=low, parameter="p", **model)
            for low in lows
        ]
        return [
            title,
            *map(ours, fits),
            ours(read(out / "scaling.csv", estimator=estimator, quantity=slope), ".3f"),
        ]

    def paper(series: str) -> list[str]:
        return [
            "Paper",
            *(theirs(out.name, series, low) for low in lows),
            PUBLISHED_SLOPES[out.name].get(series, ""),
        ]

    def by_bin(columns: list[list[str]]) -> str:
        header, *rows = map(list, zip(["M from", *lows, "Slope"], *columns, strict=True))
        return table(header, rows)

    counts = [
        [title, *(f"{int(row[key]):,}" for row in bins), ""]
        for title, key in (("Mainshocks", "mainshocks"), ("Aftershocks", "stack_rows"))
    ]
    published = {row["series"] for row in read(ROOT / "bench/published.csv", job=out.name)}
    models = dict.fromkeys(row["model"] for row in read(out / "estimates.csv", estimator="scaling-function"))
    functions = []
    for index, model in enumerate(models):
        title = "nB {}, nD {}".format(*re.findall(r"\d+", model))
        slope = f"p_slope_{model.replace('-', '_')}" if index else "p_slope"
        functions.append(measured(title, "scaling-function", slope, model=model))
        functions += [paper(model)] if model in published else []
    functions += map(paper, sorted(published - {"binned", *models}))
    slopes = [float(row["slope"]) for row in read(out / "sensitivity.csv") if row["slope"]]
    return (
        by_bin([*counts, measured("`omori`", "omori"), measured("`binned`", "binned"), paper("binned")])
        + f"\nOver {len(slopes)} choices of estimator, start and sequences,"
        f" the slope runs from {min(slopes):.2f} to {max(slopes):.2f}. By `scaling-function`:\n\n"
        + by_bin(functions)
    )


def hainzl_marsan(out: Path) -> str:
    edges = ["5.5", "6.0", "6.5", "7.0", "7.5"]
    rows = []
    for name in (row["selection"] for row in read(out / "selections.csv")):
        fits = [
            ours(read(out / "estimates.csv", selection=name, bin_low=low, parameter="p")) for low in edges
        ]
        rows.append([f"`{name}`", *fits, ours(read(out / "scaling.csv", selection=name, quantity="alpha"))])
        rows.append(
            [
                "Paper",
                *(theirs(out.name, name, low) for low in edges),
                "0.66" if name.startswith("misd") else "",
            ]
        )
    return table(["Selection", *(f"p, M from {low}" for low in edges), "α"], rows)


def lolli_gasperini(out: Path) -> str:
    days = {row["event_id"]: row["time"][:10] for row in read(out / "large_events.csv")}
    fitted = sorted(
        read(out / "sequence_estimates.csv", model="omori-utsu", parameter="p"),
        key=lambda row: float(row["magnitude"]),
    )
    by_day = {days[row["mainshock_id"]]: row for row in fitted if row["value"] and row["std_error"]}
    published = read(ROOT / "bench/published.csv", job=out.name)
    pairs = [(paper, by_day[paper["key"]]) for paper in published if paper["key"] in by_day]
    near = sum(
        abs(float(own["value"]) - float(paper["p"])) <= 2 * float(paper["error"]) for paper, own in pairs
    )
    rows = [
        [
            paper["series"],
            paper["key"],
            f"{float(own['magnitude']):.1f}",
            f"{float(own['aftershocks']):,.0f}",
            f"{float(own['value']):.2f} ± {float(own['std_error']):.2f}",
            f"{paper['p']} ± {paper['error']}",
        ]
        for paper, own in pairs
    ]
    return table(["Sequence", "Mainshock", "M", "Aftershocks", "p", "Paper"], rows) + (
        f"\nThe job fits {len(fitted)} sequences. Of the {len(published)} rows taken from the paper,"
        f" {len(pairs)} are among them,"
        f" and {near} of those are within two of the paper's errors.\n"
    )


def davidsen_baiesi(out: Path) -> str:
    rows = [
        [f"`{name}`", ours(read(out / "scaling.csv", estimator="self-similar", quantity=name)), paper]
        for name, paper in PUBLISHED_SELF_SIMILAR.items()
    ]
    totals = read(out / "selections.csv")[0]
    share = int(totals["triggered"]) / int(totals["events"])
    return (
        table(["Quantity", "Ours", "Paper"], rows)
        + f"\n{share:.1%} of the {int(totals['events']):,} events are triggered.\n"
    )


def holschneider(out: Path) -> str:
    rows = [
        [
            row["model"].replace("omori-utsu-", "").replace("omori-utsu", "whole"),
            ours([row], ".3f"),
            ours(read(out / "estimates.csv", model=row["model"], parameter="c"), ".5f"),
        ]
        for row in read(out / "estimates.csv", parameter="p")
    ]
    return table(["Window", "p", "c, days"], rows)


def etas(outs: dict[str, Path]) -> str:
    rows = []
    for name, out in outs.items():
        setup, verdict = read(out / "etas_setup.csv")[0], read(out / "etas_verdict.csv")[0]
        stacks = [
            ours(
                read(out / "scaling.csv", selection=rule, estimator="omori", quantity="p_slope_weighted"),
                ".3f",
            )
            for rule in ("ouillon-sornette", "nearest-neighbor")
        ]
        rows.append(
            [
                name,
                f"{int(setup['targets']):,} from M {setup['min_magnitude']}, since {setup['start'][:4]}",
                *(f"{float(verdict[key]):.3f}" if verdict[key] else "none" for key in SLOPE_COLUMNS),
                ours([{**verdict, "value": verdict["slope"]}], ".3f"),
                "yes" if verdict["claims_trend"] == "true" else "no",
                *stacks,
                VERDICT_RUNS[name][2],
            ]
        )
    heads = ["Catalog", "Targets", "Fitted", "One p would give", "True slope", "Trend claimed"]
    return table([*heads, "`ouillon-sornette`", "`nearest-neighbor`", "Paper"], rows)


def run(catalog: Path, out: Path, *flags: str | Path) -> Path:
    command = [ROOT / "aftershock", "run", catalog, "--out", out, *flags]
    with out.with_suffix(".log").open("w", encoding="utf-8") as log:
        subprocess.run(command, check=True, stdout=log, stderr=log)
    return out


def write(marker: str, text: str) -> None:
    page = ROOT / "docs/validation.md"
    before, _, after = re.split(
        f"(?s)(?<=<!-- {marker} -->\n)(.*?)(?=<!-- end -->)", page.read_text(encoding="utf-8"), maxsplit=1
    )
    page.write_text(f"{before}\n{text}\n{after}", encoding="utf-8")


WRITERS = {
    "ouillon": ouillon,
    "hainzl": hainzl_marsan,
    "lolli": lolli_gasperini,
    "davidsen": davidsen_baiesi,
    "holschneider": holschneider,
}


def main() -> None:
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    for name in ("work", "scedc", "ncedc", "japan", "cmt", "comcat", "worldwide", "italy"):
        parser.add_argument(f"--{name}", type=Path, required=True)
    parser.add_argument("--verdicts-only", action="store_true", help="write the first table alone")
    options = parser.parse_args()
    options.work.mkdir(parents=True, exist_ok=True)
    outs = {
        name: run(getattr(options, key), options.work / re.sub(r"\W+", "-", name.lower()), *flags)
        for name, (key, flags, _) in VERDICT_RUNS.items()
    }
    write("etas", etas(outs))
    if options.verdicts_only:
        return
    for job, (catalog, flags) in JOBS.items():
        out = run(getattr(options, catalog), options.work / job, "--job", ROOT / f"jobs/{job}.yaml", *flags)
        write(job, WRITERS[job.split("-")[0]](out))


if __name__ == "__main__":
    main()
