"""The sizes that a checker can read, and that nothing is lost on the way to them."""

import io
import json
import zipfile

import pypdf
import pytest
from readers import book, note_text, sheet_rows, squeezed
from support import LOADED, LUG, ROOT, random_details, written

import advisor

TWELVE = ROOT / "examples/plate_girder_bridge.yaml"


@pytest.fixture(scope="module")
def twelve():
    return advisor.review(TWELVE)


@pytest.mark.slow
@pytest.mark.parametrize(("name", "most"), [("one_detail", 3), ("plate_girder_bridge", 18)])
def test_the_note_is_short_and_its_type_is_9_points_or_more(name, most):
    pages, sizes = (
        pypdf.PdfReader(io.BytesIO(written(advisor.review(ROOT / f"examples/{name}.yaml"), ".pdf"))).pages,
        [],
    )
    for page in pages:
        # Whatever has three words is no subscript.
        page.extract_text(
            visitor_text=lambda text, cm, tm, font, size: sizes.extend(
                [size * abs(cm[0] * tm[0])] * (len(text.split()) > 2)
            )
        )
    assert len(pages) <= most and min(sizes) >= 8.99


def test_each_condition_stands_once_in_the_note_and_in_the_reviewers_sheet(twelve):
    content, note = written(twelve, ".xlsx"), note_text(written(twelve, ".html"), ".html")
    rows = sheet_rows(content, "Review")
    assert book(content).active.title == "Review" and len(rows) <= 60
    assert [row["Item"] for row in rows[:4]] == ["Failure", "Failure", "Question", "Warning"]
    assert {row["Checked"] for row in rows} >= {"on the drawing", "in the shop", "on site"}
    for detail, one in ((each, one) for each in twelve.details for one in (*each.conditions, *each.assumptions)):
        holding = [row["Details"] for row in rows if one.text in row["What to check"]]
        assert holding == ["all"] or (len(holding) == 1 and detail.id in holding[0].split(", ")), one.text
    assert note.count(squeezed(twelve.details[0].conditions[0].text)) == 1


def test_like_details_are_worked_once_at_the_worst():
    lugs = [LUG | LOADED | {"id": f"L{stress}", "length": 150, "stress_range": stress} for stress in (20, 50, 30)]
    note = written(advisor.review({"details": lugs}), ".md").decode()
    assert note.count("Governing check") == 1 and "Detail 2, L50" in note and "| L30 | stress range 30 MPa |" in note


@pytest.mark.slow
def test_word_has_styles_and_a_table_of_contents(twelve):
    body = zipfile.ZipFile(io.BytesIO(written(twelve, ".docx"))).read("word/document.xml").decode()
    assert all(part in body for part in ('"Title"', '"Heading1"', '"Heading2"', '"NoteTable"', " TOC "))


def test_the_terminal_holds_twelve_details_in_forty_lines_even_if_none_passes(run, write):
    heavy = [detail | {"stress_range": 300, "spectrum": None, "cycles": 2e6} for detail in random_details(17, 12, 0.6)]
    for project in (TWELVE, write("heavy.json", json.dumps({"title": "Heavy", "details": heavy}))):
        lines = run("review", project).out.splitlines()
        assert lines[0].startswith("Verdict: fail") and len(lines) <= 40 and max(map(len, lines)) <= 100


def test_the_terminal_gives_the_rest_on_request(run):
    one = run("review", TWELVE, "--detail", "studs")
    assert one.status == 1 and "To confirm" in one.out and "wind-gusset" not in one.out
    assert "Fixes for wind-gusset" in run("review", TWELVE, "--full").out
    assert "did you mean 'studs'" in run("review", TWELVE, "--detail", "stud").err


def test_several_files_give_the_worst_status_and_an_output_each(run, write, tmp_path):
    files = [
        write(f"{name}.json", json.dumps({"details": [LUG | LOADED | {"length": 150, "stress_range": stress}]}))
        for name, stress in (("a", 20), ("b", 90))
    ]
    done = run("review", *files, "--format", "json", "-o", tmp_path / "{name}.csv")
    assert done.status == 1 and [result["verdict"] for result in json.loads(done.out)] == ["pass", "fail"]
    assert (tmp_path / "a.csv").exists() and (tmp_path / "b.csv").exists()
    assert run("review", *files).out.startswith("Verdict on all 2 files: fail.")
    assert run("review", *files, "-o", tmp_path / "same.csv").status == 2


def test_a_schedules_drawing_column_names_the_drawing_and_stays_its_own(write):
    (detail,) = advisor.review(write("s.csv", "id,type,Dwg no.\nA,stud,S-101\n")).details
    assert (detail.drawing, detail.own_columns) == ("S-101", {"Dwg no.": "S-101"})


def test_a_clause_of_another_publication_than_the_code_is_named_with_it():
    html = written(advisor.review(ROOT / "examples/beyond_the_tables.yaml"), ".html").decode()
    cells = ("Table 8.1, detail 11", "EN 1993-1-10, Table 2.1", "BS 7910, 7.3.3, option 1, with Annexes P and R")
    assert [f"<td>{cell}</td>" in html for cell in cells] == [True] * 3
