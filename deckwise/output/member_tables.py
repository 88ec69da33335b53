"""The tables of beams, checks, studs and reactions, in the user's units. The first row is the headings."""

from collections.abc import Iterator

from deckwise.output.csv_file import Cell
from deckwise.results import Document
from deckwise.summary.formats import Formats
from deckwise.wording import METHODS, VERDICTS, check_result, ratio_text

Rows = Iterator[list[Cell]]

_PEAKS = (
    ("moment", "moment", "moment"),
    ("shear", "shear", "force"),
    ("deflection", "relative_deflection", "deflection"),
)
_PROPERTIES = (
    ("Effective width", "effective_width", "dimension"),
    ("Short-term inertia", "inertia", "inertia"),
    ("Long-term inertia", "long_term_inertia", "inertia"),
    ("Camber", "camber", "deflection"),
    ("Suggested camber", "suggested_camber", "deflection"),
)


class MemberTables:
    def __init__(self, document: Document, formats: Formats) -> None:
        self._document, self._formats = document, formats
        self._scales = {kind: formats.units.value(1.0, kind) for kind in formats.units.labels} | {"": 1.0}
        self._place_headings = [f"{axis} ({formats.plan_unit})" for axis in "xy"]

    def by_file_name(self) -> dict[str, Rows]:
        return {
            "beams.csv": self._beams(),
            "checks.csv": self._checks(),
            "studs.csv": self._studs(),
            "reactions.csv": self._reactions(),
        }

    def _heading(self, words: str, quantity: str) -> str:
        return f"{words} ({self._formats.units.label(quantity)})"

    def _figure(self, si: float | None, quantity: str) -> float | None:
        return None if si is None else round(float(f"{si * self._scales[quantity]:.6g}"), 6) + 0.0

    def _place(self, xy: list[float] | None) -> list[Cell]:
        return [round(one / self._formats.plan_scale, 4) + 0.0 for one in xy] if xy else [None, None]

    def _beams(self) -> Rows:
        document = self._document
        peaks = [(case, *peak) for case in ("total", "live") for peak in _PEAKS]
        yield [
            *("Beam", "Group", "Section", self._heading("Length", "length"), "Result", "Utilisation"),
            *("Worst check", "Governs", "Utilisation by FE", "Utilisation by hand", "Acts as", "Connectors"),
            *(self._heading(words, quantity) for words, _, quantity in _PROPERTIES),
            *(
                heading
                for case, words, _, quantity in peaks
                for heading in (
                    self._heading(f"FE {case} {words}", quantity),
                    self._heading(f"Hand {case} {words}", quantity),
                    f"Difference in {case} {words} (%)",
                )
            ),
        ]
        for name, member in document["members"].items():
            design, differences = (
                document["design"]["members"][name],
                document["hand"]["differences"].get(name),
            )
            row = [name, member["group"], member["section"]["name"], self._figure(member["length"], "length")]
            row += [VERDICTS[design["verdict"]], _ratio(design["utilisation"])]
            row += [
                design["worst"] and design["worst"]["name"],
                design["governs"] and METHODS[design["governs"]],
            ]
            row += map(_ratio, design["by_method"].values())
            row += ["composite" if design["acts_compositely"] else "steel alone", design["stud_count"]]
            row += [self._figure(design[key], quantity) for _, key, quantity in _PROPERTIES]
            for case, _, key, quantity in peaks:
                pair = differences[case][key] if differences else {"fe": document["beams"][name][case][key]}
                change = pair.get("difference")
                row += [self._figure(pair.get(method), quantity) for method in ("fe", "hand")]
                row.append(None if change is None else round(100 * change, 1) + 0.0)
            yield row

    def _checks(self) -> Rows:
        yield [
            *(
                "Member",
                "Check",
                "Method",
                "Edition",
                "Clause",
                "Demand",
                "Capacity",
                "Unit",
                "Ratio",
                "Result",
            ),
            *("Detailing", *self._place_headings, "Reason"),
        ]
        for one in self._document["checks"]:
            quantity, clause = one["quantity"], one["clause"]
            yield [
                *(one["member"], one["name"], METHODS[one["method"]], one["edition"]),
                f"§{clause}" if clause[:1].isdigit() else clause,  # or 6.2.1 would be read as a date
                *(self._figure(one[key], quantity) for key in ("demand", "capacity")),
                quantity and self._formats.units.label(quantity),
                *(_ratio(one["ratio"]), check_result(one["passed"], one["ratio"])),
                *("yes" if one["detailing"] else "no", *self._place(one["at"]), one["reason"]),
            ]

    def _studs(self) -> Rows:
        ends = (self._heading(words, "length") for words in ("From", "To"))
        yield ["Beam", "Zone", *ends, "Connectors", "Most abreast", "Source"]
        for name, design in self._document["design"]["members"].items():
            for number, zone in enumerate(design["studs"], 1):
                yield [
                    *(
                        name,
                        number,
                        self._figure(zone["start"], "length"),
                        self._figure(zone["end"], "length"),
                    ),
                    *(zone["count"], zone["side_by_side"], "given" if design["studs_given"] else "designed"),
                ]

    def _reactions(self) -> Rows:
        moments = (self._heading(words, "moment") for words in ("Mx", "My"))
        yield [
            "Support",
            "Kind",
            *self._place_headings,
            "Case",
            self._heading("Upward force", "force"),
            *moments,
        ]
        for case, results in self._document["cases"].items():
            for one in results["reactions"]:
                yield [
                    *(one["support"], "line" if one["is_line"] else "point", *self._place(one["at"]), case),
                    self._figure(one["force"], "force"),
                    *(self._figure(moment, "moment") for moment in one["moment"]),
                ]


def _ratio(ratio: float | None) -> float | None:
    return None if ratio is None else float(ratio_text(ratio, 3))
