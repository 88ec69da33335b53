import shutil

import pytest

import deckwise
from tests.deckwise.conftest import BAY
from tests.deckwise.viewer.looking import BEAM, TITLE


@pytest.fixture(scope="session")
def analysed(tmp_path_factory):
    floor = tmp_path_factory.mktemp("viewed") / "bay.toml"
    text = BAY.replace("One bay", TITLE).replace('"X"', f'"{BEAM}"')
    floor.write_text(
        f'{text}vibration = {{ method = "dg11", damping = 0.03, occupancy = "office" }}', "utf-8"
    )
    deckwise.run(floor, plots=False)
    return floor.parent


@pytest.fixture
def results(analysed, tmp_path, out):
    """bay-results, beside its bay.toml."""
    shutil.copytree(analysed, tmp_path, dirs_exist_ok=True)
    return out
