"""The company's rules, the alternatives and the ranked list, in the page."""

import pytest
import yaml
from bench import IN_A_BROWSER
from plain_drive import Job, passing
from playwright.sync_api import expect
from support import write

pytestmark = IN_A_BROWSER
JOB = Job(40, 1.2, 0.9, 2, "vertical")


def open_choice(bench, case):
    bench.open(yaml.safe_dump(case))
    bench.press("Choice")
    return bench.page.locator(".choice")


def test_the_ranked_list_holds_all_that_pass_and_any_can_be_taken(bench):
    choice, expected = open_choice(bench, JOB.case), [", ".join(each) for each in passing(JOB)]
    choice.get_by_text("All drives that pass").click()
    names = choice.locator(".ranked tbody th")
    expect(names).to_have_count(25)
    assert names.all_inner_texts()[0] == expected[0]
    bench.press("Show more")
    expect(names).to_have_count(min(len(expected), 100))
    name = names.all_inner_texts()[30]
    bench.press(f"Take: {name}")
    expect(choice.locator("table").first).to_contain_text(name.split(", ")[0])
    expect(bench.verdict).to_contain_text("Pass")
    expect(names.first).to_have_text(expected[0])


def test_after_a_failing_alternative_is_taken_the_words_are_true_and_the_others_stay(bench):
    case = JOB.case | {"product": "SBD", "find": ["product", "drive"]}
    choice = open_choice(bench, case)
    motor = choice.locator("tr", has_text="Siemens").locator("b").inner_text().split()[-1]
    choice.locator("tr", has_text="1FK2").filter(has_text="Fail").get_by_role("button").click()
    expect(bench.verdict).to_contain_text("Fail")
    expect(choice).to_contain_text("The drive that is given fails")
    expect(choice).not_to_contain_text("No choice passes")
    choice.get_by_role("button", name=f"Take: {motor}").first.click()
    expect(bench.verdict).to_contain_text("Pass")


def test_the_rules_are_set_once_under_company(bench):
    root = bench.served.root
    write(root / "rules.yaml", "reserve: 20 %  # agreed with the supplier\n")
    choice = open_choice(bench, JOB.case | {"rules": "rules.yaml"})
    bench.press("Company")
    bench.page.locator("dialog").get_by_text("Design rules", exact=True).click()
    bench.fill({"Reserve on torque": "100 %"})
    bench.press("Save")
    expect(bench.page.locator("dialog")).to_contain_text("is not a percentage from 0 to 90")
    bench.fill({"Reserve on torque": "45 %", "Allowance: drag": "60 N"})
    bench.press("Save")
    expect(choice).to_contain_text("45 % reserve")
    text = (root / "rules.yaml").read_text(encoding="utf-8")
    assert "agreed with the supplier" in text
    assert yaml.safe_load(text) == {"reserve": "45 %", "allowances": {"drag": "60 N"}}
    bench.errors.clear()  # the refusal


def test_a_change_of_the_rules_names_the_approved_cases_that_it_would_alter(served):
    write(served.root / "rules.yaml", "reserve: 20 %\n")
    drive = JOB.case["drive"] | {"motor": "1FK2104-5AF", "gearbox": "PLE080-10"}
    write(served.root / "fixed.yaml", JOB.case | {"rules": "rules.yaml", "find": None, "drive": drive})
    text = served.ask("try_rules", changes={"reserve": "50 %"})["text"]
    (affected,) = served.ask("affected", file="rules.yaml", text=text)["affected"]
    assert (affected["file"], affected["before"], affected["after"]) == ("fixed.yaml", "pass", "fail")


@pytest.mark.parametrize("rules", ["../secret.yaml", "link.yaml"])
def test_the_rules_must_lie_in_the_project(served, rules):
    answer = served.ask(
        "sheet", file="a.yaml", text=yaml.safe_dump(JOB.case | {"rules": rules}), language="en"
    )
    assert "project" in answer["faults"][0]["message"]
