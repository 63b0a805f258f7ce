"""The project's list, in a real Chromium."""

import re

import pytest
from bench import IN_A_BROWSER
from playwright.sync_api import expect
from served import Served
from support import BEAM, CASES, in_new_process, page_texts, write

pytestmark = IN_A_BROWSER
PICTURE = '<svg xmlns="http://www.w3.org/2000/svg" width="90" height="30"><circle r="9"/></svg>'


@pytest.fixture(scope="module")
def served(tmp_path_factory):
    in_new_process("init", root := tmp_path_factory.mktemp("project"))
    with Served(root) as server:
        yield server


def test_own_cases_come_first_and_examples_are_found_by_a_search(bench):
    write(bench.path, f"title: Infeed\n{BEAM}document: {{customer: Packing line 4}}\n")
    bench.page.goto(bench.served.address)
    links = bench.page.locator("tbody a:visible")
    expect(links.first).to_have_text("Infeed")
    expect(links.first).to_be_in_viewport()
    assert links.count() < 10
    bench.page.get_by_label("Search").fill("line 4")
    expect(links).to_have_text(["Infeed"])
    bench.page.get_by_label("Search").fill("palletiser axes")
    expect(links.first).to_contain_text("Linear axes of the carton palletiser")


def test_a_case_is_duplicated_renamed_deleted_and_put_back(bench):
    page, root = bench.page, bench.served.root
    write(bench.path, f"title: Outfeed\n{BEAM}document: {{revision: C, approved_by: QA}}\n")
    page.goto(bench.served.address)
    bench.press("Duplicate: Outfeed")
    page.keyboard.type("Second outfeed\n")
    expect(bench.sheet).to_contain_text(re.compile("Second outfeed.*DRAFT", re.S | re.I))
    page.get_by_role("link", name="Project").click()
    bench.press("Rename: Second outfeed")
    page.keyboard.type("line-2\n")
    expect(page.get_by_role("row", name="Second outfeed")).to_contain_text("line-2.yaml")
    content = (root / "line-2.yaml").read_bytes()
    bench.press("Delete: Second outfeed")
    expect(page.get_by_role("link", name="Second outfeed")).to_have_count(0)
    page.keyboard.press("Enter")
    expect(page.get_by_role("link", name="Second outfeed")).to_be_focused()
    bench.press("Delete: Second outfeed")
    expect(page.get_by_role("link", name="Second outfeed")).to_have_count(0)
    page.reload()
    bench.press("Deleted files")
    bench.press("Put back")
    expect(page.get_by_text("It is back as line-2.yaml.")).to_be_visible()
    assert (root / "line-2.yaml").read_bytes() == content


def test_a_picture_is_added_to_a_case(bench, tmp_path):
    bench.open(BEAM)
    bench.choose_file("+ Picture", write(tmp_path / "notes.svg", "no picture"))
    expect(bench.page.locator(".banner .fault")).to_contain_text("notes.svg")
    bench.choose_file("+ Picture", write(tmp_path / "Side view.svg", PICTURE))
    expect(bench.field("pictures-0-file")).to_have_value("pictures/side-view.svg")
    bench.is_current()
    assert (bench.served.root / "pictures" / "side-view.svg").read_text() == PICTURE


def test_a_report_binds_the_cases_that_are_ticked_and_a_placeholder_gets_a_warning(bench):
    for name in ("First beam", "Second beam"):
        write(bench.served.root / f"{name}.yaml", f"title: {name}\n{BEAM}")
    bench.page.goto(bench.served.address)
    expect(bench.page.get_by_role("link", name="Second beam")).to_be_visible()
    bench.press("Make a report of several cases")
    bench.fill({"Title": "Both beams"})
    for name in ("First beam", "Second beam"):
        bench.page.get_by_role("checkbox", name=name).check()
    bench.press("Create")
    bench.is_current()
    summary = " ".join(page_texts(bench.download("PDF EN")[1])[:2])
    assert all(title in summary for title in ("Both beams", "First beam", "Second beam"))
    expect(bench.page.locator(".banners")).to_contain_text("Your company")


def test_a_table_gives_a_pdf_for_each_sound_row_and_names_the_faulty_cell(bench, tmp_path):
    rows = "name,product,beam.span (mm),beam.load (kg)\nsound,HB25,2000,100\nfaulty,HB25,long,100\n"
    bench.page.goto(bench.served.address)
    bench.choose_file("Build from a table", write(tmp_path / "beams.csv", rows))
    expect(bench.page.get_by_role("dialog").get_by_role("row", name="faulty")).to_contain_text("long")
    for name in ("sound.en.pdf", "beams.register.xlsx"):
        with bench.page.expect_download() as download:
            bench.page.get_by_role("link", name=name).click()
        assert download.value.path().read_bytes() == (bench.served.root / "output" / name).read_bytes()


def test_a_change_of_the_parts_names_the_locked_cases_first(bench):
    root, page = bench.served.root, bench.page
    parts = write(root / "ours.yaml", (CASES / "catalogues" / "made-up.yaml").read_text(encoding="utf-8"))
    write(
        bench.path,
        (CASES / "axis-catalogue.yaml").read_text(encoding="utf-8").replace("catalogues/made-up", "ours"),
    )
    page.goto(f"{bench.served.address}#file=ours.yaml")
    bench.field("motors-0-rated_torque").fill("0,1")
    bench.press("Save")
    expect(page.get_by_role("dialog").get_by_role("row", name="Transfer axis")).to_contain_text(
        re.compile("Pass.*Fail")
    )
    bench.press("Cancel")
    assert "0,1" not in parts.read_text(encoding="utf-8")
    bench.press("Save")
    bench.press("Save anyway")
    expect(page.locator("#state")).to_have_text("Saved")
    page.get_by_role("link", name="Project").click()
    bench.press("Delete: ours.yaml")
    expect(page.get_by_role("dialog")).to_contain_text("Has errors")


def test_an_entry_of_a_large_catalogue_opens_when_it_is_asked_for(bench):
    bench.open("source: Made up\nmotors:\n" + "".join(f"  M{n}: {{mass: {n + 1} kg}}\n" for n in range(300)))
    assert bench.page.locator("input").count() < 50
    bench.press("M250")
    bench.field("motors-250-mass").fill("7")
    assert "M250: {mass: 7 kg}" in bench.save()
