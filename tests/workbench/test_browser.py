"""Editing a case in a real Chromium."""

import re

import docx
import pytest
from bench import IN_A_BROWSER, Bench
from playwright.sync_api import expect
from served import Served
from support import BEAM, FIXTURES, ROOT, text_of, write

pytestmark = IN_A_BROWSER
AXIS = (ROOT / "templates/starter/cases/my-axis.yaml").read_text(encoding="utf-8")


@pytest.fixture(scope="module")
def served(tmp_path_factory):
    with Served(tmp_path_factory.mktemp("project")) as server:
        yield server


def test_from_a_new_case_to_a_french_pdf_and_back(bench):
    page = bench.page
    page.goto(bench.served.address)
    bench.press("Start from an example")
    page.get_by_label("Vertical lift").check()
    page.get_by_label("Title").fill("Crate lift")
    page.keyboard.press("Enter")
    expect(bench.sheet).to_contain_text("Crate lift")
    bench.press("Title block")
    page.get_by_label("Customer", exact=True).fill("Packing line 4")
    with page.expect_download() as download:
        bench.press("PDF FR")
    assert download.value.suggested_filename == "crate-lift.draft.fr.pdf"
    content = download.value.path().read_bytes()
    assert content == (bench.served.root / "output" / "crate-lift.fr.pdf").read_bytes()

    page.get_by_role("link", name="Project").click()
    expect(page.get_by_role("row", name="Crate lift")).to_contain_text(re.compile("Pass.*Not covered.*Draft"))
    dropped = page.evaluate_handle(
        """bytes => { const data = new DataTransfer();
            data.items.add(new File([new Uint8Array(bytes)], "received.fr.pdf")); return data; }""",
        list(content),
    )
    page.dispatch_event("main", "drop", {"dataTransfer": dropped})
    expect(page.get_by_role("dialog")).to_contain_text("The document is intact, and its results stand.")
    bench.press("Start from its case")
    expect(page.locator(".toolbar h1")).to_have_text("received.yaml")
    expect(page.get_by_label("Customer", exact=True)).to_have_value("Packing line 4")


def test_a_bad_value_shows_its_mend_and_leaves_the_last_sheet(bench):
    bench.open(AXIS)
    (speed := bench.field("axis-cycle-0-speed")).fill("1,5 m")
    expect(speed).to_have_attribute("aria-invalid", "true")
    expect(bench.page.locator("#field-axis-cycle-0 .fault")).to_contain_text("m/s")
    expect(bench.strip).to_have_class(re.compile("stale"))
    expect(bench.strip).to_have_attribute("data-mark", "Out of date")
    expect(bench.sheet).to_contain_text("My first axis")
    speed.press_sequentially("/s")
    bench.is_current()
    expect(bench.page.locator(".fault:visible")).to_have_count(0)
    assert bench.save() == AXIS.replace("speed: 1 m/s", "speed: 1,5 m/s")


def test_the_verdict_follows_while_the_sheet_keeps_its_place_and_the_field_its_focus(bench):
    bench.open(AXIS)
    expect(bench.verdict).to_have_text("Pass, with 1 reservation")
    bench.sheet.evaluate("() => scrollTo(0, 60)")
    (mass := bench.field("axis-masses-0-mass")).fill("")
    mass.press_sequentially("300 kg")
    expect(bench.verdict).to_have_text("Fail")
    expect(bench.strip.locator(".over").first).to_be_in_viewport()
    expect(mass).to_be_focused()
    assert bench.sheet.evaluate("() => scrollY") == 60
    assert bench.save() == AXIS.replace("30 kg", "300 kg")


def test_a_slow_answer_never_replaces_a_newer_one(bench):
    bench.open(AXIS)
    held = []
    bench.page.route("**/api/sheet", lambda route: held.append((route, route.fetch())), times=1)
    bench.field("title").fill("Earlier")
    while not held:
        bench.page.wait_for_timeout(50)
    bench.field("title").fill("Later")
    expect(bench.sheet).to_contain_text("Later")
    with bench.page.expect_request_finished(lambda request: request.url.endswith("/sheet")):
        held[0][0].fulfill(response=held[0][1])
    bench.page.wait_for_timeout(200)
    assert "Earlier" not in bench.sheet.inner_text()


def test_lists_change_by_keyboard_and_the_text_stays_in_step(bench):
    bench.open(AXIS)
    page = bench.page
    page.get_by_role("button", name="Add: Cycle").press("Enter")
    expect(bench.field("axis-cycle-3-move")).to_be_focused()
    for _ in range(3):
        page.keyboard.press("Tab")
    page.keyboard.type("0,2 s")
    page.get_by_label("Move up: Cycle 4").press("Enter")
    expect(page.get_by_label("Move up: Cycle 3")).to_be_focused()
    page.get_by_label("Remove: Cycle 2").press("Enter")
    bench.press("YAML")
    expect(page.locator("#yaml")).to_have_value(shorter := AXIS.replace("dwell: 1 s", "dwell: 0,2 s"))
    page.locator("#yaml").fill(shorter.replace("2.4 m", "2.5 m"))
    bench.press("Form")
    expect(bench.field("axis-length")).to_have_value("2.5 m")
    bench.press("Undo")
    expect(bench.field("axis-length")).to_have_value("2.4 m")
    assert bench.save() == shorter


def test_a_change_in_another_editor_shows_by_itself(bench):
    bench.open(BEAM)
    write(bench.path, BEAM.replace("2000 mm", "2345 mm"))
    expect(bench.field("beam-span")).to_have_value("2345 mm")
    expect(bench.sheet).to_contain_text("2345")
    expect(bench.page.locator("#state")).to_have_text("Saved")


@pytest.mark.parametrize("mine", [True, False])
def test_in_a_conflict_the_user_chooses_and_the_other_side_is_kept(bench, mine):
    bench.open(BEAM)
    bench.field("beam-span").fill("3 m")
    expect(bench.page.locator("#state")).to_have_text("Not saved")
    write(bench.path, theirs := BEAM + "# from elsewhere\n")
    bench.press("Save")
    expect(bench.page.locator(".conflict del").last).to_contain_text("from elsewhere")
    assert bench.path.read_text() == theirs
    bench.press("Keep mine (+)" if mine else "Take the file’s (−)")
    own = BEAM.replace("2000 mm", "3 m")
    assert bench.set_aside() == (theirs if mine else own)
    expect(bench.field("beam-span")).to_have_value("3 m" if mine else "2000 mm")
    assert (bench.save() if mine else bench.path.read_text()) == (own if mine else theirs)


def test_unsaved_work_survives_a_reload_and_a_stopped_server(bench, tmp_path):
    bench.path = tmp_path / "beam.yaml"
    with Served(tmp_path) as first:
        bench.served, bench.servers = first, [first]
        bench.open(BEAM)
        bench.field("beam-span").fill("3 m")
        bench.page.reload()
        expect(bench.field("beam-span")).to_have_value("3 m")
        bench.is_current()
        assert bench.errors == []
    expect(bench.page.locator("#stopped")).to_be_visible()
    bench.field("beam-load-0-value").fill("7 kg")
    expect(bench.strip).to_have_attribute("data-mark", "Out of date")

    with Served(tmp_path, port=first.port) as bench.served:
        with bench.page.expect_response(lambda response: "/api/draft" in response.url and response.ok):
            bench.open()
        expect(bench.field("beam-load-0-value")).to_have_value("7 kg")
    with Served(tmp_path) as bench.served:  # on another port, where the browser remembers nothing
        bench.servers.append(bench.served)
        bench.open()
        assert bench.save() == BEAM.replace("2000 mm", "3 m").replace("100 kg", "7 kg")
        bench.page.close()
    bench.errors[:] = [error for error in bench.errors if not error.startswith("Failed to load resource")]


@pytest.mark.parametrize("tab", ["Form", "YAML"])
def test_a_refused_save_says_why_and_keeps_the_work(bench, tab):
    page, message = bench.page, "The file cannot be written."
    page.route("**/api/save", lambda route: route.fulfill(json={"faults": [{"message": message}]}))
    bench.open(BEAM)
    bench.press(tab)
    if tab == "Form":
        control, typed = bench.field("beam-span"), "3 m"
    else:
        control, typed = page.locator("#yaml"), BEAM + "# pasted\vtext\n"
    with page.expect_response("**/api/draft"):
        control.fill(typed)

    def is_refused_and_kept(button):
        bench.press(button)
        expect(page.locator(".banner .fault")).to_have_text(message)
        for _ in range(2):  # the second is sent only once the page has acted on the first
            page.wait_for_event("request", lambda request: request.url.endswith("/api/read"))
        expect(page.locator(".banner .fault")).to_be_in_viewport()
        expect(page.locator("#state")).to_have_text("Not saved")
        expect(control).to_have_value(typed)

    is_refused_and_kept("Save")
    page.reload()
    expect(page.get_by_text("Your unsaved changes are back.")).to_be_visible()
    bench.press(tab)
    is_refused_and_kept("PDF EN")
    assert not [url for url in bench.requests if url.endswith("/api/build")]

    page.unroute("**/api/save")
    bench.press("YAML")
    page.locator("#yaml").fill(mended := page.locator("#yaml").input_value().replace("\v", " "))
    assert bench.save() == mended != BEAM
    expect(page.locator(".banner .fault")).to_have_count(0)


def test_an_approved_case_offers_its_next_revision(bench):
    bench.open(BEAM + "document:\n  revision: A\n  date: 2026-11-01\n  approved_by: QA\n")
    before = bench.path.read_text()
    bench.field("beam-span").fill("3 m")
    bench.press("PDF EN")
    expect(bench.page.get_by_text("would stand under the earlier approval")).to_be_visible()
    assert bench.path.read_text() == before
    bench.page.get_by_label("What changes?").fill("Longer span")
    bench.press("Start the next revision")
    expect(bench.field("document-revision")).to_have_value("B")
    expect(bench.field("document-approved_by")).to_have_value("")
    expect(bench.sheet).to_contain_text("Longer span")
    expect(bench.page.locator("#state")).to_have_text("Saved")
    assert "span: 3 m" in bench.path.read_text()
    assert "2000" in text_of(bench.served.root / "output" / f"{bench.path.stem}.en.pdf")


def test_a_revision_that_is_only_typed_stays_under_the_earlier_approval(bench):
    bench.open(BEAM + "document:\n  revision: A\n  date: 2026-11-01\n  approved_by: QA\n")
    bench.field("document-revision").fill("B")
    bench.press("Save")
    expect(bench.page.get_by_text("would stand under the earlier approval")).to_be_visible()


def test_a_bare_number_takes_the_unit_of_its_field(bench):
    bench.open(AXIS)
    for path, number, whole in [
        ("axis-masses-0-mass", "45", "45 kg"),
        ("axis-length", "2,6", "2,6 m"),  # it held metres
        ("axis-masses-0-y", "-20", "-20 mm"),  # it was empty
    ]:
        bench.field(path).fill(number)
        expect(bench.page.locator(f'[id="field-{path}"] .unit')).to_have_text(whole.split()[1])
        bench.page.keyboard.press("Tab")
        expect(bench.field(path)).to_have_value(whole)
    bench.is_current()
    assert {"45 kg", "2,6 m", "-20 mm"} <= set(re.findall(r"-?[\d,]+ \w+", bench.save()))


def test_a_slip_does_not_stay_as_the_unit(bench):
    bench.open(AXIS)
    (mass := bench.field("axis-masses-0-mass")).fill("3o")
    bench.page.keyboard.press("Tab")
    expect(mass).to_have_attribute("aria-invalid", "true")
    bench.press("PDF EN")
    expect(bench.page.locator(".banner .fault")).to_contain_text("Axis › Masses 1 › Mass")
    mass.fill("32")
    bench.page.keyboard.press("Tab")
    expect(mass).to_have_value("32 kg")


def test_a_renamed_mass_is_still_carried_and_that_is_undone_and_redone_in_one_step(bench):
    bench.open(AXIS)
    carries = bench.field("axis-cycle-2-carries")
    bench.field("axis-masses-0-").fill("")
    bench.field("axis-masses-0-").press_sequentially("gripper")
    expect(carries).to_have_value(re.compile("^gripper$"))
    bench.is_current()
    bench.press("Undo")
    expect(bench.page.locator("#yaml")).to_have_value(AXIS)
    bench.page.locator("#tab-form").press("Control+y")
    expect(carries).to_have_value(re.compile("gripper"))
    assert "tool" not in re.sub("#.*", "", bench.save())


def test_the_first_mass_is_a_few_keys_away(bench):
    bench.open(AXIS)
    for _ in range(9):
        bench.page.keyboard.press("Tab")
        if bench.page.evaluate("document.activeElement.textContent") == "Masses":
            break
    bench.page.keyboard.press("Enter")
    expect(bench.field("axis-masses-0-")).to_be_focused()


def test_a_fault_is_in_the_language_of_the_page_and_leads_to_its_field_under_more(bench):
    bench.open(AXIS)
    bench.press("Français")
    bench.press("YAML")
    bench.page.locator("#yaml").fill(AXIS.replace("SBD30-100", "SBD15-60"))
    bench.press("Formulaire")
    expect(fault := bench.page.locator(".problems button").first).to_contain_text("Produit")
    assert not re.search(r"\b(the|and|of)\b|_", fault.inner_text())
    fault.click()
    assert bench.page.evaluate("document.activeElement.id").startswith("field-product-")


def test_a_case_from_an_approved_pdf_offers_its_next_revision_too(bench):
    bench.page.goto(bench.served.address)
    bench.choose_file("Verify a PDF", FIXTURES / "format-1-approved.en.pdf")
    bench.press("Start from its case")
    expect(bench.page.get_by_text("This revision is approved.")).to_be_visible()


def test_a_name_in_use_is_never_saved_by_halves(bench):
    bench.open(AXIS)
    (name := bench.field("axis-masses-0-")).fill("par")
    expect(bench.page.locator("#yaml")).to_have_value(AXIS.replace("tool", "par"))
    name.press_sequentially("t")
    expect(name).to_have_attribute("aria-invalid", "true")
    expect(bench.strip).to_have_attribute("data-mark", "Out of date")
    bench.press("Save")
    expect(bench.page.locator(".banner .fault")).to_contain_text("already in use")
    assert bench.path.read_text(encoding="utf-8") == bench.page.locator("#yaml").input_value() == AXIS
    bench.field("axis-masses-1-").fill("box")
    expect(name).not_to_have_attribute("aria-invalid", "true")
    assert bench.save() == AXIS.replace("  part:", "  box:").replace("tool", "part")


def test_two_tabs_share_their_unsaved_work(bench):
    bench.open(BEAM)
    other = Bench(bench.page.context.new_page(), bench.served, bench.path.stem)
    other.open()
    bench.field("beam-span").fill("3 m")
    expect(other.field("beam-span")).to_have_value("3 m")
    other.field("beam-load-0-value").fill("7 kg")
    expect(bench.field("beam-load-0-value")).to_have_value("7 kg")
    assert bench.save() == BEAM.replace("2000 mm", "3 m").replace("100 kg", "7 kg")
    expect(other.page.locator("#state")).to_have_text("Saved")
    expect(other.field("beam-span")).to_have_value("3 m")
    assert other.errors == []


def test_a_users_text_stays_text(bench):
    markup = "</script><img src=x onerror=alert(1)>"
    bench.open(f"title: {markup}\nsteps: [{{name: a, title: '{markup}', formula: 1, max: 2}}]\n")
    expect(bench.sheet).to_contain_text(markup)
    expect(bench.strip).to_contain_text(markup)
    bench.field("steps-0-formula").fill(markup)
    expect(bench.page.locator(".problems")).to_contain_text("<")
    bench.page.get_by_role("link", name="Project").click()
    expect(bench.page.get_by_role("link", name=markup)).to_be_visible()
    expect(bench.page.locator("img")).to_have_count(0)


def test_a_narrow_page_in_dutch_keeps_the_verdict_in_view(bench):
    bench.page.set_viewport_size({"width": 390, "height": 780})
    bench.open(AXIS)
    bench.press("Nederlands")
    expect(bench.verdict).to_have_text("Voldoet, met 1 voorbehoud")
    bench.page.get_by_role("textbox", name="Noodstop").scroll_into_view_if_needed()
    expect(bench.verdict).to_be_in_viewport()
    bench.press("Blad")
    expect(bench.sheet.get_by_text("Berekeningsblad")).to_be_in_viewport()
    assert bench.page.locator("main").evaluate("main => main.scrollWidth <= main.clientWidth")


def test_the_brief_and_the_word_copy_are_offered(bench):
    bench.open(BEAM + "document: {revision: B}\n")
    kind = bench.page.get_by_label("Kind of document")
    kind.select_option("brief")
    name, pdf = bench.download("PDF NL")
    assert name == f"{bench.path.stem}.brief.rev-B.draft.nl.pdf"
    assert "Samenvatting van de berekening" in text_of(pdf)
    kind.select_option("word")
    name, word = bench.download("Word FR")
    assert name == f"{bench.path.stem}.rev-B.fr.docx"
    assert "Copie modifiable" in docx.Document(str(word)).paragraphs[0].text


APPROVED = BEAM + "document:\n  revision: A\n  date: 2026-11-01\n  approved_by: QA\n"


def test_a_number_typed_over_a_faulty_value_keeps_its_unit(bench):
    bench.open(AXIS)
    (length := bench.field("axis-length")).fill("-1800 mm")
    expect(length).to_have_attribute("aria-invalid", "true")
    for leave in (False, True):
        if leave:
            bench.page.reload()
        length.fill("-2200")
        bench.page.keyboard.press("Tab")
        expect(length).to_have_value("-2200 mm")
        expect(bench.page.locator("#yaml")).to_have_value(re.compile("-2200 mm"))


def test_a_mass_cannot_take_anothers_name_in_other_letter_case(bench):
    bench.open(AXIS)
    (name := bench.field("axis-masses-1-")).fill("TOOL")
    expect(name).to_have_attribute("aria-invalid", "true")
    expect(bench.page.locator("#yaml")).to_have_value(AXIS)


def test_what_two_tabs_type_while_the_server_is_stopped_all_comes_back(bench, tmp_path):
    bench.path = tmp_path / "beam.yaml"
    with Served(tmp_path) as first:
        bench.served, bench.servers = first, [first]
        bench.open(BEAM)
        other = Bench(bench.page.context.new_page(), first, "beam")
        other.open()
    bench.field("beam-span").fill("3 m")
    expect(other.field("beam-span")).to_have_value("3 m")
    other.field("beam-load-0-value").fill("7 kg")
    expect(bench.field("beam-load-0-value")).to_have_value("7 kg")
    bench.field("title").fill("Third")
    expect(other.field("title")).to_have_value("Third")
    other.page.close()
    bench.path = bench.path.rename(tmp_path / "renamed.yaml")
    with Served(tmp_path, port=first.port) as bench.served:
        bench.open()
        assert bench.save() == BEAM.replace("2000 mm", "3 m").replace("100 kg", "7 kg") + "title: Third\n"
        bench.page.close()
    bench.errors[:] = [error for error in bench.errors if not error.startswith("Failed to load resource")]


@pytest.mark.parametrize(("choice", "span"), [("Keep mine (+)", "3 m"), ("Take the file’s (−)", "2345 mm")])
def test_a_conflict_that_is_settled_in_one_tab_is_settled_in_both(bench, choice, span):
    bench.open(BEAM)
    other = Bench(bench.page.context.new_page(), bench.served, bench.path.stem)
    other.open()
    bench.field("beam-span").fill("3 m")
    expect(other.page.locator("#yaml")).to_have_value(re.compile("3 m"))
    write(bench.path, BEAM.replace("2000", "2345"))
    expect(other.page.locator(".conflict")).to_be_visible()
    bench.press(choice)
    expect(other.page.locator(".conflict")).to_have_count(0)
    expect(other.field("beam-span")).to_have_value(span)


def test_an_open_case_follows_its_file_to_a_new_name(bench):
    bench.open(f"title: On the move\n{BEAM}")
    with bench.page.expect_response("**/api/draft"):
        bench.field("beam-span").fill("3 m")
    bench.path = bench.path.rename(bench.path.with_name("moved-on.yaml"))
    expect(bench.page.locator(".toolbar h1")).to_have_text("moved-on.yaml")
    assert "3 m" in bench.save()


def test_a_double_click_acts_once(bench):
    bench.open(APPROVED)
    bench.page.get_by_label("What changes?").fill("Longer span")
    bench.page.get_by_role("button", name="Start the next revision").dblclick()
    expect(bench.page.locator("form.banner")).to_have_attribute("aria-busy", "true")
    expect(bench.field("document-revision")).to_have_value("B")
    expect(bench.page.locator("#state")).to_have_text("Saved")
    with bench.page.expect_download():
        (make := bench.page.locator("#pdf-en")).dblclick()
        make.dispatch_event("click")
        expect(make).to_have_attribute("aria-busy", "true")
    expect(make).not_to_have_attribute("aria-busy", "true")
    asked = [url.rpartition("/")[2] for url in bench.requests]
    assert (asked.count("revise"), asked.count("build")) == (1, 2)  # that of A, and that of B


def test_undoing_a_new_revision_does_not_bring_the_old_approval_back_unasked(bench):
    bench.open(APPROVED)
    bench.page.get_by_label("What changes?").fill("Heavier")
    bench.press("Start the next revision")
    expect(bench.field("document-revision")).to_have_value("B")
    expect(bench.page.locator("#state")).to_have_text("Saved")
    bench.press("Undo")
    expect(bench.field("document-revision")).to_have_value("A")
    bench.field("beam-load-0-value").fill("300 kg")
    bench.press("Save")
    expect(bench.page.get_by_text("would stand under the earlier approval")).to_be_visible()
    assert "300 kg" not in bench.path.read_text()


def test_an_approval_whose_pdf_is_refused_is_taken_back(bench):
    bench.open(BEAM)
    bench.download("PDF EN")
    (bench.served.root / "output" / f"{bench.path.stem}.en.pdf").chmod(0o444)
    bench.press("Revisions")
    bench.page.locator("#sign-off-approved_by").fill("QA")
    bench.press("Approve and make the PDF")
    expect(bench.page.locator(".banners")).to_contain_text(re.compile("It is not approved.*read-only", re.S))
    expect(bench.page.locator(".revisions")).to_contain_text("Draft")
    assert bench.path.read_text() == BEAM
