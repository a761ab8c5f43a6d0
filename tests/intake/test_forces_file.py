"""A file of forces from the user's own analysis, as offices write it."""

import pytest

from advisor.intake.files import Files
from advisor.intake.members.forces import read_forces
from advisor.model.errors import InputError

HEADER = "x [m],M min [kNm],M max [kNm]\n"
ROWS = "0,0,0\n16,-100.5,1450\n32,0,0\n"


@pytest.fixture
def read(write):
    def read(table):
        path = write("forces.csv", table)
        return read_forces(path.name, (32.0,), "SI", path.parent, Files())

    return read


@pytest.mark.parametrize(
    ("table", "passed_over"),
    [
        (HEADER + ROWS, 0),
        (HEADER + "m,-,\n" + ROWS, 0),
        ("x,M min,M max\nm,kNm,(kNm)\n" + ROWS, 0),
        ("x [m];M max [MNm];M min [kNm]\n0;0;0\n16,0;1,45;-100,5\n32;0;0\n", 0),
        ("x [m];M min [kNm];M max [kNm]\n0;0;0\n16;-100,5;1.450,0\n32;0;0\n", 0),
        (HEADER + '0,0,0\n16000 mm,-100.5,"1,450.00"\n32,0,0\n', 0),
        ("Girder G1\nEnvelope of moments\n\n" + HEADER + ROWS + "Checked\n", 3),
        ("#Node,x [m],M min [kNm],M max [kNm],Remarks\n1,0,0,0,Pier 1\n2,16,-100.5,1450,\n3,32,0,0,\n", 2),
    ],
)
def test_each_layout_gives_the_same_forces_and_says_what_was_passed_over(read, table, passed_over):
    rows, notices = read(table)
    assert [(row.station, *row.moments) for row in rows] == [(0, 0, 0), (16, -100.5, 1450), (32, 0, 0)]
    assert len(notices) == passed_over


@pytest.mark.parametrize(
    ("table", "line", "cause"),
    [
        ("x,M min\n0,0\n32,0\n", 1, "must name the columns"),
        ("Amplitudes\n" + HEADER + ROWS, 1, "may change the forces"),
        (HEADER + ROWS + "Multiply by 1.15\n", 5, "may change the forces"),
        ("Moments in MNm\nx,M min,M max\n" + ROWS, 1, "may give a unit"),
        (HEADER + "m,MNm,MNm\n" + ROWS, 2, "its heading says kNm"),
        ("x,M min,M max,T max\n0,0,0,1\n32,0,9,1\n", 2, "no column that is read"),
        ("x;M min;M max\n0;0;0\n16;-100,5;1.450\n32;0;0\n", 3, "ambiguous"),
        (HEADER + "0,0,0\n16,,1450\n32,0,0\n", 3, "is empty"),
        (HEADER + "0,0,0\n16,-100,1,450\n32,0,0\n", 3, "no column that is read"),
        (HEADER + "0,0,0\n32,9,0\n", 3, "more than the greatest"),
        ("x,M min,M max (kN)\n0,0,0\n32,0,9\n", 2, "unit of force"),
        (HEADER + "0,0,0\n32000,0,9\n", 3, "off the member"),
    ],
)
def test_a_table_that_is_not_understood_is_refused_with_its_line(read, table, line, cause):
    with pytest.raises(InputError) as refused:
        read(table)
    (fault,) = refused.value.faults
    assert cause in fault.message and fault.file.endswith("forces.csv") and fault.line == line
