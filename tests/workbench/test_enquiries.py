"""Five enquiries, each from an empty folder to a branded PDF, with neither a terminal nor YAML."""

import re

import pytest
from bench import IN_A_BROWSER
from keys import PASSPHRASE, make_key
from playwright.sync_api import expect
from served import Served
from support import in_new_process, page_texts, text_of, write

pytestmark = IN_A_BROWSER
COMPANY = "Test Drives"
LOGO = '<svg xmlns="http://www.w3.org/2000/svg" width="90" height="30"><rect width="90" height="30" fill="#0a6"/></svg>'
# Made up, as are the pulleys below.
TRACK = """Name\tGuide height (mm)\tDirect load L1 (kN)\tL2 (kN)\tRoll moment Ms (kNm)\tPitch moment M (kNm)\tYaw moment Mv (kNm)\tBasic life (km)\tlife_law.offset\tExponent\tLimit of the load factor\tlife_law.fv
HB25\t40\t30\t30\t3\t4\t4\t400\t0.04\t3\t1\t1"""


@pytest.fixture
def served(tmp_path):
    (root := tmp_path / "project").mkdir()
    with Served(root) as server:
        yield server


def enquire(bench, machine, values):
    bench.page.get_by_role("link", name=machine, exact=True).click()
    expect(bench.page.locator(".asked input").first).to_be_focused()
    boxes = bench.page.locator(".asked input").all()
    assert len(boxes) <= 17
    assert not any(box.input_value() for box in boxes)
    expect(bench.page.locator(".asking .main")).to_be_in_viewport(ratio=1)
    bench.fill(values)
    bench.page.keyboard.press("Enter")


def start(bench):
    bench.page.goto(bench.served.address)
    bench.press("Company")
    bench.fill({"Name of the company": COMPANY})
    bench.page.keyboard.press("Enter")
    expect(bench.page.get_by_role("dialog")).to_have_count(0)


def first_page(bench, pdf):
    """Of a PDF that can be sent."""
    assert in_new_process("verify", pdf).status == 0
    assert "Your company" not in text_of(pdf)
    text = " ".join(page_texts(pdf)[0].split())
    assert COMPANY in text
    expect(bench.page.locator(".fault:visible")).to_have_count(0)
    return text


def test_a_transfer_axis_gets_its_unit_and_motor_in_twenty_actions(bench, tmp_path):
    # A click, a field that is filled and a press of Enter each count as one.
    bench.page.add_init_script("""window.actions = 0;
        addEventListener("click", (event) => { if (event.isTrusted && event.detail) actions++; }, true);
        addEventListener("input", () => actions++, true);
        addEventListener("keydown", () => actions++, true);""")
    bench.page.goto(bench.served.address)
    bench.press("Company")
    bench.fill({"Name of the company": COMPANY})
    bench.choose_file("Choose a logo", write(tmp_path / "logo.svg", LOGO))
    expect(bench.page.get_by_role("img", name="Logo")).to_be_visible()
    bench.press("Save")
    expect(bench.page.get_by_role("dialog")).to_have_count(0)
    values = {
        "Load": "30",
        "Centre of the load": "80",
        "Stroke": "2,5 m",
        "Time of one move": "2",
        "Pause": "1",
    }
    values |= {"Length of the unit": "3000", "Deflection limit": "0.5", "Hours a week": "40"}
    enquire(bench, "Horizontal axis", values | {"Required life": "5", "Pulley diameter": "64"})
    bench.is_current()
    expect(bench.page.get_by_role("row", name="Motor").first).to_contain_text("1FK2104-5AK")
    name, pdf = bench.download("PDF EN")
    assert 15 <= bench.page.evaluate("actions") <= 20
    assert name == "horizontal-axis.draft.en.pdf"
    assert re.search("Pass.*SBD30-100.*Supports 3, .*Siemens 1FK2104-5AK", first_page(bench, pdf))


def test_a_lift_takes_an_alternative_and_gets_its_company_when_the_page_asks(bench):
    bench.page.goto(bench.served.address)
    values = {"Load": "60", "Centre of the load": "100", "Stroke": "800", "Time of one move": "1.5"}
    enquire(bench, "Lift", values | {"Length of the unit": "1300", "Pulley diameter": "64"})
    bench.is_current()
    other = bench.page.get_by_role("row", name="reserve on torque").last
    motor, gearbox = other.locator("th").inner_text().split(", ")
    other.get_by_role("button").click()
    expect(bench.page.locator(".choice table").first).to_contain_text(re.compile(f"{motor}.*{gearbox}"))
    bench.is_current()
    bench.download("PDF EN")
    bench.press("Set the company and make it again")
    bench.fill({"Name of the company": COMPANY})
    text = first_page(bench, bench.download("Save")[1])
    assert re.search(f"Pass.*Siemens {motor}, .*with a brake", text)


def test_a_long_track_gets_its_life_from_rows_that_are_pasted(bench):
    start(bench)
    values = {"Load": "200", "Centre of the load": "150", "Stroke": "12 m", "Time of one move": "8"}
    values |= {"Length of the unit": "13 m", "Deflection limit": "1", "Hours a week": "40"}
    enquire(bench, "Long track (HDS2)", values | {"Required life": "5"})
    expect(bench.page.locator("#asked-product\\:fault")).to_contain_text("Add them under Parts")
    bench.press("Parts")
    bench.press("Paste rows")
    bench.page.get_by_label("The rows are").select_option("products")
    bench.fill({"Rows": TRACK, "Source": "Made up for a test"})
    bench.press("Add")
    expect(bench.page.get_by_role("dialog")).to_have_count(0)
    bench.is_current()
    bench.press("Save")
    expect(bench.page.locator("#state")).to_have_text("Saved")
    bench.page.go_back()
    bench.press("Choose the parts")
    bench.is_current()
    pdf = bench.download("PDF EN")[1]
    assert re.search("Pass.*HepcoMotion HB25.*Life in years", first_page(bench, pdf))
    assert "Made up for a test" in text_of(pdf)


def test_an_sbd20_80_for_a_french_customer(bench):
    start(bench)
    bench.press("Français")
    values = {"Charge": "45", "Centre de gravité": "60", "Course": "1200", "Durée d’un déplacement": "1,5"}
    values |= {"Longueur de l’unité": "1000", "Diamètre de la poulie": "50", "Produit": "SBD20-80"}
    enquire(bench, "Axe horizontal", values)
    expect(length := bench.page.locator("#asked-length")).to_be_focused()
    expect(length).to_have_accessible_description(re.compile("au moins 1200 mm"))
    length.fill("1600")
    length.press("Enter")
    bench.is_current()
    name, pdf = bench.download("PDF FR")
    assert name == "axe-horizontal.draft.fr.pdf"
    assert re.search("Axe linéaire, 45 kg.*Conforme.*SBD20-80", first_page(bench, pdf))


def test_a_gantry_and_its_signed_revision_b(bench, folder):
    page = bench.page
    start(bench)
    values = {"Load": "5", "Centre of the load": "60", "Stroke of X": "1500", "Stroke of Y": "800"}
    values |= {"Stroke of Z": "200", "Speed": "1", "Acceleration": "3", "Length less stroke": "400"}
    enquire(bench, "XYZ gantry", values | {"Deflection limit": "0.5", "Pulley diameter": "64"})
    bench.is_current()

    def approve():
        bench.press("Revisions")
        page.locator("#sign-off-approved_by").fill("QA")
        return bench.download("Approve and make the PDF")

    name, first = approve()
    assert name == "xyz-gantry.rev-A.en.pdf"
    assert re.search("Pass.*2 × HepcoMotion SBD", first_page(bench, first))

    page.get_by_label("What changes?").fill("Lighter tool")
    bench.press("Start the next revision")
    bench.press("Form")
    expect(bench.field("document-revision")).to_have_value("B")
    bench.field("gantry-masses-0-mass").fill("4")
    bench.is_current()
    name, second = approve()
    assert name == "xyz-gantry.rev-B.en.pdf"
    first_page(bench, second)
    assert re.search(r"A 1 December 2026.*B 1 December 2026 Lighter tool", " ".join(text_of(second).split()))
    expect(page.locator(".revisions tbody")).to_contain_text(
        re.compile("A2026-12-01.*B2026-12-01Lighter tool")
    )

    bench.press("Compare")
    expect(page.get_by_role("dialog", name="A → B").get_by_role("row", name="Mass").first).to_contain_text(
        "5 kg4 kg"
    )
    bench.press("Close")
    with page.expect_download() as download:
        page.get_by_role("link", name="PDF A EN").click()
    assert download.value.suggested_filename == "xyz-gantry.rev-A.en.pdf"
    assert download.value.path().read_bytes() == first.read_bytes()

    make_key("qa")
    bench.press("Sign EN")
    page.get_by_label("Key file").set_input_files(folder / "qa.p12")
    bench.fill({"Passphrase": "wrong"})
    bench.press("Sign")
    expect(page.locator("dialog .fault")).to_contain_text("passphrase")
    bench.fill({"Passphrase": PASSPHRASE})
    bench.press("Sign")
    expect(page.locator(".revisions tbody tr").last).to_contain_text("signed by qa test certificate")
    signed = bench.served.root / "output" / "xyz-gantry.en.pdf"
    assert "qa test certificate" in in_new_process("verify", signed, "--trust", folder / "qa.pem").out
    stored = [path.read_bytes() for path in bench.served.root.rglob("*") if path.is_file()]
    stored.append(page.evaluate("JSON.stringify([localStorage, sessionStorage, location.href])").encode())
    for secret in (PASSPHRASE.encode(), (folder / "qa.p12").read_bytes()[-200:]):
        assert not any(secret in content for content in stored)


def change_of_mind(bench, values):
    bench.press("Enquiry")
    for key, value in values.items():
        bench.page.locator(f"#asked-{key}").fill(value)
    bench.is_current()


def test_the_next_mail_is_two_fields_and_the_title_follows(bench):
    start(bench)
    values = {"Customer": "Test Works", "Load": "18", "Centre of the load": "60", "Stroke": "1.8 m"}
    enquire(bench, "Horizontal axis", values | {"Time of one move": "1.2", "Pulley diameter": "64"})
    bench.is_current()
    change_of_mind(bench, {"mass": "25", "stroke": "2.2 m"})
    expect(bench.page.locator("#asked-customer")).to_have_value("Test Works")

    bench.press("Variants")
    bench.press("Add a variant")
    bench.fill({"Name of the variant": "Heavier later", "Masses › load › Mass": "90"})
    bench.press("Add")
    expect(bench.page.get_by_role("row", name="Heavier later")).to_contain_text(
        re.compile("mass 90.kg.*Fail")
    )
    bench.page.get_by_label("Add a chart of payload").check()
    expect(bench.sheet).to_contain_text("Payload against move time")
    name, pdf = bench.download("PDF EN")
    assert name == "test-works-horizontal-axis.draft.en.pdf"
    assert re.search("Linear axis, 25 kg over 2.2 m in 1.2 s.*Test Works.*Pass", first_page(bench, pdf))
    assert "Heavier later" in text_of(pdf)

    bench.page.reload()
    bench.press("Enquiry")
    bench.press("Turn it into a full cycle")
    expect(bench.field("axis-cycle-1-move")).to_have_value("-2.2 m")
    expect(bench.page.locator("#tab-enquiry")).to_be_hidden()


def test_a_lift_that_fails_takes_a_remedy_and_undo_takes_it_back(bench):
    start(bench)
    values = {
        "Load": "20",
        "Centre of the load": "80",
        "Stroke": "900",
        "Speed": "0.6",
        "Throughput": "12/min",
    }
    enquire(bench, "Lift", values | {"Pulley diameter": "64"})
    bench.is_current()
    bench.press("Lock in this choice")
    expect(bench.page.locator("#freeze")).to_have_count(0)
    change_of_mind(bench, {"mass": "45"})
    expect(bench.verdict).to_contain_text("Fail")
    bench.page.get_by_role("button", name=re.compile(r"Passes with \d+.kg")).click()
    expect(bench.verdict).to_contain_text("Pass")
    expect(bench.page.locator("#asked-mass")).not_to_have_value("45 kg")
    bench.press("Undo")
    expect(bench.page.locator("#asked-mass")).to_have_value("45 kg")
    bench.press("Choice")
    bench.press("Choose all parts afresh")
    expect(bench.verdict).to_contain_text("Pass")
    assert re.search("Lift, 45 kg over 900 mm.*Pass", first_page(bench, bench.download("PDF EN")[1]))


def test_a_gantry_from_its_strokes_and_its_throughput_alone(bench):
    start(bench)
    bench.page.get_by_role("link", name="XYZ gantry", exact=True).click()
    values = {"Load": "5", "Centre of the load": "60", "Stroke of X": "1500", "Stroke of Y": "800"}
    bench.fill(values | {"Stroke of Z": "200", "Throughput": "8/min", "Pulley diameter": "64"})
    expect(bench.page.locator(".preview")).to_contain_text(re.compile("Pass.*HepcoMotion SBD"))
    bench.press("Choose the parts")
    bench.is_current()
    change_of_mind(bench, {"stroke_y": "1 m", "mass": "8"})
    assert re.search("XYZ gantry, 8 kg over.*Pass", first_page(bench, bench.download("PDF EN")[1]))


def test_a_cycle_that_is_only_out_and_back_is_offered_the_short_form(bench):
    cycle = "[{move: 1 m, time: 2 s}, {move: -1 m, time: 2 s}]"
    bench.open(f"product: SBD30-100\naxis:\n  masses: {{load: 9 kg}}\n  cycle: {cycle}\n")
    bench.press("Shorten it")
    expect(bench.page.locator("#asked-stroke")).to_have_value("1 m")
    assert "cycle" not in bench.save()
    bench.page.reload()
    expect(bench.page.locator("#asked-time")).to_be_visible()
