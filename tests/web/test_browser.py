"""The page in Chromium. The numbers are by hand: 62 x 1.35 / 71 = 1.18 with the scallop, and / 100 = 0.84 without."""

import os
import zipfile

import pytest
from playwright.sync_api import expect, sync_playwright
from pypdf import PdfReader
from support import ROOT

import advisor
from tools.browser import chromium

pytestmark = pytest.mark.slow

BRIDGE = ROOT / "examples/railway_bridge"
expect.set_options(timeout=15_000)


@pytest.fixture(scope="module")
def browser():
    with sync_playwright() as playwright:
        if not (found := chromium(playwright)):
            give_up = pytest.fail if os.environ.get("BROWSER_REQUIRED") else pytest.skip
            give_up("the tests of the page in a browser need Chromium, and none is installed")
        yield found


@pytest.fixture
def page(browser, url, request):
    """Any error of the script, and any request to another site, fails the test."""
    context, wrong = browser.new_context(**getattr(request, "param", {})), []
    context.on("weberror", lambda error: wrong.append(error.error))
    context.on("request", lambda sent: url.rstrip("/") in sent.url or wrong.append(sent.url))
    context.on("console", lambda line: "Content Security Policy" in line.text and wrong.append(line.text))
    page = context.new_page()
    page.set_default_timeout(15_000)
    page.on("dialog", lambda dialog: dialog.accept())
    page.goto(url)
    yield page
    context.close()
    assert not wrong


def field(page, key):
    return page.locator(f"#key-{key}")


def settled(page):
    expect(page.locator("main")).to_have_attribute("aria-busy", "false")


def add(page, words, **keys):
    page.get_by_role("link", name="Add a detail").first.click()
    # The gallery that is already shown is drawn again, and would lose the words.
    expect(page.locator("main h1")).to_be_focused()
    page.get_by_label("Search").fill(words)
    page.locator(".cards button:visible").first.click()
    for key, value in keys.items():
        is_list = field(page, key).evaluate("element => element.tagName") == "SELECT"
        field(page, key).select_option(value) if is_list else field(page, key).fill(value)
    settled(page)


def add_scallop(page):
    shape = {"section": "welded", "radius": "35", "ground": "false", "thickness": "20"}
    add(page, "cope hole", **shape, steel="S355J2", stress_range="62", cycles="2e6")
    expect(page.locator("#verdict")).to_contain_text("fail EN 1993-1-9: 71, utilisation 1.18", use_inner_text=True)


def downloaded(page, label, folder):
    with page.expect_download() as download:
        page.get_by_role("button", name=label, exact=True).click()
    download.value.save_as(path := folder / download.value.suggested_filename)
    return path


def test_a_failing_scallop_is_described_fixed_and_downloaded(page, tmp_path):
    add_scallop(page)
    expect(page.locator("#sketch")).to_contain_text("radius 35 mm")
    expect(page.locator("#plots")).to_contain_text("Design point, 62 MPa")
    page.get_by_role("button", name="Apply fix 1: Delete the scallop").click()
    expect(page.locator("#before")).to_contain_text("1.18")
    expect(page.locator("#now")).to_contain_text("0.84")
    note = PdfReader(downloaded(page, "Note, PDF", tmp_path)).pages[0].extract_text()
    assert "Verdict: pass" in note and "0.84" in note
    assert advisor.review(downloaded(page, "Project file", tmp_path)).verdict == "pass"
    assert downloaded(page, "Checklist, Excel", tmp_path).read_bytes().startswith(b"PK")
    field(page, "stress_range").fill("40")
    expect(page.locator("#before")).to_contain_text("0.76")
    page.get_by_role("button", name="Go back to it").click()
    expect(field(page, "radius")).to_have_value("35")
    expect(field(page, "stress_range")).to_have_value("40")


def test_a_reload_loses_nothing(page):
    add_scallop(page)
    page.get_by_role("button", name="Apply fix 1").click()
    field(page, "description").fill("Träger <b>3</b>")
    page.reload()
    expect(field(page, "description")).to_have_value("Träger <b>3</b>")
    expect(page.locator("#before")).to_contain_text("1.18")


def test_an_error_stands_beside_its_field_and_takes_the_verdict_away(page):
    add(page, "stud", stress_range="10", cycles="2e6")
    expect(page.locator("#verdict .pass")).to_be_visible()
    field(page, "stress_range").press_sequentially(" mm")
    expect(page.locator("#error-stress_range")).to_contain_text("mm")
    expect(page.locator(".pass")).to_have_count(0)
    expect(field(page, "stress_range")).to_be_focused()


def test_a_server_that_has_gone_leaves_no_stale_pass(page):
    add(page, "stud", stress_range="10", cycles="2e6")
    page.route("**/page/view", lambda route: route.abort())
    field(page, "stress_range").fill("100")
    expect(page.get_by_role("alert")).to_contain_text("does not answer")
    expect(page.locator(".pass")).to_have_count(0)


def test_a_project_opens_with_its_files_and_keeps_them_to_itself(page):
    page.locator("#open").set_input_files(BRIDGE.with_suffix(".yaml"))
    expect(page.get_by_role("alert")).to_contain_text("Open the missing files now")
    page.locator("#open").set_input_files(list(BRIDGE.iterdir()))
    expect(page.locator("#verdict")).to_contain_text("6 details: 2 fail, 4 pass")
    page.reload()
    page.get_by_role("button", name="Remove G1").dblclick(delay=300)
    expect(page.locator("#verdict")).to_contain_text("5 details: 1 fail, 4 pass")
    other = {"name": "other.yaml", "mimeType": "text/yaml", "buffer": b"details: [{type: stud, history: train.csv}]"}
    page.locator("#open").set_input_files(other)
    expect(page.locator("#details")).to_contain_text("'train.csv' is not among the uploaded files")
    page.reload()
    page.get_by_role("button", name="Undo").click()
    expect(page.locator("#verdict")).to_contain_text("5 details: 1 fail, 4 pass")


def test_a_second_file_of_the_same_name_leaves_the_first_alone(page):
    for stress in (200, 20):
        add(page, "stud", steel="S355", thickness="20")
        page.get_by_role("button", name="Every input of: Loading").click()
        content = f"range (MPa),cycles\n{stress},2000000\n".encode()
        page.locator("#file-spectrum").set_input_files({"name": "loads.csv", "mimeType": "text/csv", "buffer": content})
        expect(page.locator("#verdict")).to_contain_text("utilisation")
    page.get_by_role("link", name="Project").click()
    expect(page.locator("#verdict")).to_contain_text("2 details: 1 fail, 1 pass")


def test_an_offer_to_undo_ends_with_the_next_change(page):
    add(page, "stud")
    page.get_by_role("link", name="Project").click()
    page.get_by_role("button", name="Remove D1").click()
    expect(page.get_by_role("button", name="Undo")).to_be_focused()
    page.get_by_label("IIW").check()
    expect(page.get_by_role("button", name="Undo")).to_be_hidden()


def test_a_tab_stays_on_its_detail_when_another_tab_removes_one(page, url):
    add(page, "stud")
    add_scallop(page)
    add(page, "stud")
    page.goto(f"{url}#detail/1")
    (other := page.context.new_page()).goto(f"{url}#project")
    other.get_by_role("button", name="Remove D1").click()
    expect(page).to_have_url(f"{url}#detail/0")
    expect(field(page, "id")).to_have_value("D2")


def test_codes_and_units_can_be_changed(page):
    add_scallop(page)
    page.get_by_label("AS 4100").check()
    expect(page.locator("#verdict")).to_contain_text("AS 4100: 71")
    page.get_by_label("US", exact=True).check()
    expect(field(page, "radius")).to_have_value("35 mm")
    expect(page.locator("#verdict")).to_contain_text("EN 1993-1-9: 71, utilisation 1.18")


def test_the_keyboard_is_enough(page):
    def tab_to(selector):
        for _ in range(80):
            page.keyboard.press("Tab")
            if page.evaluate("selector => document.activeElement.matches(selector)", selector):
                return
        raise AssertionError(f"Tab never reaches {selector}")

    expect(page.get_by_label("Search")).to_be_visible()
    tab_to("#search")
    page.keyboard.type("shear stud")
    tab_to("[data-name=stud]")
    page.keyboard.press("Enter")
    expect(page.get_by_role("heading", name="Welded shear stud")).to_be_focused()
    for key, value in (("steel", "S355"), ("stress_range", "70"), ("cycles", "2000000")):
        tab_to(f"#key-{key}")
        page.keyboard.type(value)
    expect(page.locator("#verdict")).to_contain_text("utilisation 1.18")
    settled(page)
    tab_to("[data-do=fix]")
    page.keyboard.press("Enter")
    expect(page.locator("#verdict .pass")).to_be_visible()


@pytest.mark.parametrize("page", [{"viewport": {"width": 768, "height": 1024}, "has_touch": True}], indirect=True)
def test_it_fits_a_tablet(page):
    add_scallop(page)
    expect(page.locator("#verdict")).to_be_in_viewport()
    for name in ("Project", "Rules", "Add a detail"):
        assert page.evaluate("document.documentElement.scrollWidth") <= 768
        page.get_by_role("link", name=name, exact=True).first.tap()
        expect(page.locator("h1")).to_be_visible()


def choose(page, name, text):
    page.locator("#open").set_input_files({"name": name, "mimeType": "text/csv", "buffer": text.encode()})


def test_the_columns_of_a_schedule_are_mapped_and_come_out_again(page, tmp_path):
    choose(page, "s.csv", "Ref,Sort,Plate size,Swing,cycles,Inspector\nA,stud,20,30,2e6,=K & Ö\nB,stud,20,70,2e6,17\n")
    for heading, key in (("Ref", "id"), ("Sort", "type"), ("Plate size", "thickness"), ("Swing", "stress_range")):
        page.locator(f"[data-column='{heading}']").select_option(key)
        settled(page)
    page.get_by_role("button", name="Read the schedule again").click()
    expect(page.locator("#verdict")).to_contain_text("2 details: 1 fail, 1 pass")
    page.reload()
    for label in ("Schedule, Excel", "Project file"):
        again = advisor.review(downloaded(page, label, tmp_path)).details
        assert [(one.id, one.verdict, one.own_columns) for one in again] == [
            ("A", "pass", {"Inspector": "=K & Ö"}),
            ("B", "fail", {"Inspector": "17"}),
        ]
    assert downloaded(page, "Download a blank schedule", tmp_path).read_bytes().startswith(b"PK")


def test_a_schedule_with_a_bad_cell_opens_with_that_cell_marked(page):
    choose(page, "s.csv", "id,type,thickness,stress_range,cycles\nA,stud,20,30,2e6\nB,stud,20,#REF!,2e6\n")
    expect(page.locator("#details mark")).to_have_text("stress range: #REF! ?")
    expect(page.locator("#verdict")).to_contain_text("No verdict")
    page.get_by_role("link", name="B", exact=True).click()
    expect(field(page, "stress_range")).to_have_attribute("aria-invalid", "true")
    field(page, "stress_range").fill("30")
    expect(page.locator("#verdict .pass")).to_be_visible()


def test_a_project_comes_out_with_its_files(page, tmp_path):
    page.locator("#open").set_input_files([BRIDGE.with_suffix(".yaml"), *BRIDGE.iterdir()])
    expect(page.locator("#verdict")).to_contain_text("6 details")
    zipfile.ZipFile(downloaded(page, "Project with its files", tmp_path)).extractall(tmp_path)
    first, second = (advisor.review(path) for path in (BRIDGE.with_suffix(".yaml"), tmp_path / "project.yaml"))
    assert [(d.id, d.checks, list(d.own_columns)) for d in first.details] == [
        (d.id, d.checks, list(d.own_columns)) for d in second.details
    ]


def test_details_are_found_filtered_and_sorted_and_a_waiver_is_added_from_the_keyboard(page, tmp_path):
    page.locator("#open").set_input_files(ROOT / "examples/plate_girder_bridge.yaml")
    names = page.locator("#details tbody:visible th a")
    page.get_by_label("Find").fill("splice")
    expect(names).to_have_text(["shop-splice", "site-splice"])
    page.get_by_label("Find").fill("")
    page.locator("#only").select_option(label="all that do not pass")
    page.get_by_label("Sort by").select_option("worst")
    expect(names).to_have_text(["wind-gusset", "site-splice", "pipe-lug"])
    page.get_by_role("button", name="add a waiver").press("Enter")
    expect(page.get_by_label("Rule", exact=True)).to_be_focused()
    for text in ("EN-scope", "wind-gusset", "As <built>.", "The owner"):
        page.keyboard.type(text)
        page.keyboard.press("Tab")
    page.keyboard.press("Enter")
    expect(page.locator("#waivers")).to_contain_text("EN-scope for wind-gusset. Accepted by The owner: As <built>.")
    expect(names).to_have_text(["wind-gusset", "site-splice", "pipe-lug"])
    assert advisor.review(downloaded(page, "Project file", tmp_path)).waivers[0].matched == ("wind-gusset",)


@pytest.mark.parametrize("page", [{"viewport": {"width": 768, "height": 1024}}], indirect=True)
def test_a_member_is_edited_and_its_diagram_and_its_details_follow(page, tmp_path):
    page.locator("#open").set_input_files(ROOT / "examples/road_bridge.yaml")
    page.get_by_role("link", name="G1", exact=True).click()
    expect(page.locator("#verdict")).to_contain_text("2 fail, 3 pass")
    before = page.locator("#diagram").inner_html()
    field(page, "distribution").fill("0.3")
    expect(page.locator("#verdict")).to_contain_text("5 pass")
    assert page.locator("#diagram").inner_html() != before
    assert page.evaluate("document.documentElement.scrollWidth") <= 768
    field(page, "distribution").fill("0.6")
    field(page, "segments").press("End")
    field(page, "segments").press_sequentially(" ")
    page.get_by_role("link", name="stiffeners").click()
    page.get_by_role("button", name="Apply fix 1: Thicken").click()
    expect(page.locator("#verdict .pass")).to_be_visible()
    assert advisor.review(downloaded(page, "Project file", tmp_path)).details[0].verdict == "pass"


def test_a_new_girder_is_drawn_before_it_has_a_detail(page):
    page.get_by_role("link", name="Project").click()
    page.get_by_role("button", name="Add a girder").click()
    field(page, "spans").fill("20; 25")
    field(page, "vehicle").select_option("flm3")
    field(page, "distribution").fill("0.5")
    expect(page.locator("#diagram")).to_contain_text("Range, bottom flange")
    expect(page.locator("#diagram")).to_contain_text("25 m")
