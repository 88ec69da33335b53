"""Loads by Part 6 of Iran's National Building Regulations, in SI. Importing it loads nothing heavy."""

from building.loads.build_ups import BuildUp, Layer, find_build_up
from building.loads.code_tables import CLIMATE_EDITION, EDITION
from building.loads.cranes import Crane, CraneForces, crane_forces
from building.loads.load_combinations import Combination, combinations
from building.loads.occupancies import Occupancy, find_occupancy, occupancy_names
from building.loads.partitions import Partitions, partition_load
from building.loads.snow import Snow, SnowLoad, roof_snow
from building.loads.takedown import PlanArea, ReducedLoad, Takedown, Tributary, reduce_takedown
from building.loads.wind import Wind, WindLoad, static_wind

__all__ = [
    "CLIMATE_EDITION",
    "EDITION",
    "BuildUp",
    "Combination",
    "Crane",
    "CraneForces",
    "Layer",
    "Occupancy",
    "Partitions",
    "PlanArea",
    "ReducedLoad",
    "Snow",
    "SnowLoad",
    "Takedown",
    "Tributary",
    "Wind",
    "WindLoad",
    "combinations",
    "crane_forces",
    "find_build_up",
    "find_occupancy",
    "occupancy_names",
    "partition_load",
    "reduce_takedown",
    "roof_snow",
    "static_wind",
]
