from building.analysis import analyse_building
from building.schema import Building
from calcs.reading import read_document
from calcs.units import GRAVITY

TONNE = 1000 * GRAVITY


def case(name):
    return read_document(f"cases/{name}.toml")


def analyse(data, **seismic):
    return analyse_building(Building(**{**data, "seismic": {**data["seismic"], **seismic}}))


def both(system, **more):
    return {axis: {"system": system, **more} for axis in "xy"}


def tower(storeys, system="steel-moment-special", height="3 m", **storey):
    seismic = {"A": 0.25, "soil": "II", **both(system)}
    return {
        "seismic": seismic,
        "storeys": [{"height": height, "weight": "300 tf", "repeat": storeys, **storey}],
    }


def check(results, name, member=""):
    return next(one for one in results.seismic.checks if one.name == name and one.member.startswith(member))
