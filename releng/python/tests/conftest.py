from pathlib import Path

import pytest

import lamella

ROOT = Path(__file__).resolve().parents[3]


@pytest.fixture(autouse=True)
def in_the_root(monkeypatch):
    monkeypatch.chdir(ROOT)


@pytest.fixture
def tank():
    return lamella.load("examples/ln2-dewar.lamella")


@pytest.fixture
def plates():
    """Two plates with 20 reflectors between them, which make 21 equal gaps in a vacuum."""
    return lamella.Design(
        [
            lamella.row("wall", temperature=80, emissivity=0.05),
            lamella.row(
                "blanket", count=20, thickness=0.02, emissivity=0.05, spacer="none", gas="none"
            ),
            lamella.row("wall", temperature="26.85 degC", emissivity=0.05),
        ],
        name="Plates <µ>",
    )
