"""The `surface` of the rule language, on shapes whose answers are known."""

import numpy as np
import pytest

import checker
from checker.errors import InputError
from checker.evaluator.mesh import Mesh

PACK = "format: 1\nstandard: shapes\nedition: 1\nname: Shapes\ntitle: Shapes\n"
RULES = """
kind: ball
basis: recalled
define: {title: Ball}
inputs:
  radius: {title: Radius, unit: mm}
  squashed: {title: Squashed, type: boolean, otherwise: false}
  flatness: {title: Flatness, default: 0.5}
forces:
  z: {title: Height, unit: mm, default: 0}
  u: {title: Along x, unit: mm, default: 0}
  v: {title: Along y, unit: mm, default: 0}
values:
  ring:
    title: Ring
    of: {t: 1}
    unit: mm
    cases:
      - {when: squashed, formula: flatness * radius * cos(t * 90 deg)}
      - {formula: radius * cos(t * 90 deg)}
  reach:
    title: Reach
    unit: mm
    surface:
      along: {name: t, between: [-1, 1], steps: 60}
      around: {name: turn, between: [0, 1], steps: 13}
      point: [ring(t) * cos(turn * 90 deg), ring(t) * sin(turn * 90 deg), HEIGHT * sin(t * 90 deg)]
      height: z
      direction: [abs(u), abs(v)]
checks:
  inside: {title: Inside, clause: "1", demand: "hypot(u, v)", limit: reach, unit: mm}
"""
BALLS = """id,radius [mm],squashed,flatness,z [mm],u [mm],v [mm]
plain,5,false,,3,1,2
twin,5,false,,0,0,-1
above,5,false,,6,1,0
assumed,5,true,,3,1,0
stated,5,true,0.5,3,1,0
flatter,5,true,0.25,3,1,0
lacking,,false,,3,1,0
"""


@pytest.fixture
def audited(tmp_path):
    def run(height="radius"):
        (tmp_path / "shapes").mkdir()
        (tmp_path / "shapes/pack.yaml").write_text(PACK)
        (tmp_path / "shapes/ball.yaml").write_text(RULES.replace("HEIGHT", height))
        (tmp_path / "balls.csv").write_text(BALLS)
        (tmp_path / "project.yaml").write_text("format: 1\nname: B\ncodes: {shapes: 1}\nelements: {ball: balls.csv}\n")
        return checker.audit(tmp_path, rules=[tmp_path / "shapes"]).log.set_index("element")

    return run


def test_a_ball_is_reached_from_inside_and_never_overshot(audited):
    limits = audited().limit
    for ball, exact in {"plain": 4, "twin": 5, "assumed": 2, "stated": 2, "flatter": 1}.items():
        assert 0.997 * exact <= limits[ball] <= exact * (1 + 1e-9)


def test_each_element_keeps_its_own_status_and_assumptions(audited):
    log = audited()
    assert log.status[["above", "lacking"]].tolist() == ["fail", "missing_data"]
    assert [ball for ball, note in log.note.items() if "flatness" in str(note)] == ["assumed"]


def test_points_may_not_vary_between_force_rows(audited):
    with pytest.raises(InputError, match="differ between force rows"):
        audited(height="z")


@pytest.mark.parametrize("radii", [[9, 8, 6, 3], [3, 6, 8, 9]])
def test_a_meridian_that_folds_back_gives_its_nearest_pass(radii):
    radius, height = np.array(radii, float), np.array([0.0, 2, 1, 3])
    mesh = Mesh(np.array([[radius, 0 * radius]]), np.array([[0 * radius, radius]]), np.array([[height, height]]))
    passes = [np.interp(1.5, [0, 2], radius[:2]), radius[1:3].mean(), np.interp(1.5, [1, 3], radius[2:])]
    assert mesh.reach(np.array([0]), 1.5, 1.0, 0.0) == pytest.approx([min(passes)])


@pytest.mark.parametrize("others", [[], [1.0]], ids=["alone", "beside another direction"])
def test_a_ray_along_y_finds_a_surface_that_turns_past_it(others):
    turns = np.linspace(0, np.pi, 13)[None, :, None] * np.ones((1, 1, 2))
    cylinder = Mesh(5 * np.cos(turns), 5 * np.sin(turns), np.broadcast_to([0.0, 1.0], turns.shape))
    assert cylinder.reach(0, 0.5, np.array([0.0, *others]), 1.0)[0] == pytest.approx(5)


@pytest.mark.parametrize(
    ("centre", "towards", "reach"), [(3, (1, 0), 8), (3, (-1, 0), 2), (3, (0, -1), 4), (3, (0, 0), 8), (6, (1, 0), 0)]
)
def test_a_whole_surface_is_reached_in_any_direction(centre, towards, reach):
    turns = np.linspace(0, 2 * np.pi, 361)[None, :, None] * np.ones((1, 1, 2))
    cylinder = Mesh(centre + 5 * np.cos(turns), 5 * np.sin(turns), np.broadcast_to([0.0, 1.0], turns.shape))
    assert cylinder.reach_all_round(0, 0.5, *towards) == pytest.approx(reach, rel=1e-4)


def test_a_cone_gives_its_radius_for_repeated_and_for_moved_rays():
    height = np.linspace(0, 4, 9)
    radius = np.array([4 - height, 8 - 2 * height])[:, None]
    cones = Mesh(radius * [[1], [0]], radius * [[0], [1]], np.broadcast_to(height, (2, 2, 9)))
    chance = np.random.default_rng(1)
    which, at = (np.repeat(each, 2) for each in (chance.integers(2, size=9000), chance.uniform(-1, 5, 9000)))
    for heights in (at, np.where(which, at / 2, at), at):
        expected = np.where((heights >= 0) & (heights <= 4), (4 - heights) * (1 + which), 0)
        assert cones.reach(which, heights, 1.0, 0.0) == pytest.approx(expected)
