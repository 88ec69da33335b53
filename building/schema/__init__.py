"""The building file, validated into SI."""

from building.schema.building import Building
from building.schema.seismic import Seismic, SeismicDirection
from building.schema.storeys import Storey

__all__ = ["Building", "Seismic", "SeismicDirection", "Storey"]
