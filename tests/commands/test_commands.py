import json
import re
from pathlib import Path

import jsonschema
import pytest
import yaml
from support import BEAM, CASES, in_new_process, json_of, steps, write

import hepco_calc
from hepco_calc.engine.parser import FUNCTIONS


def test_solve_prints_the_steps(run):
    done = run("solve", CASES / "sbd-beam.yaml", "--lang", "nl")
    assert "d_W = W·L³ / (48·E·I) = 981 × 2000³ / (48 × 68 000 × 3 700 000) = 0,650 mm" in " ".join(
        done.out.split()
    )


def test_solve_json(run):
    data = json.loads(run("solve", write("a.yaml", BEAM + "  max_deflection: 2 mm\n"), "--json").out)
    assert list(data) == [
        "format",
        "product",
        "verdict",
        "results",
        "steps",
        "checks",
        "notes",
        "not_assessed",
        "reservations",
    ]
    assert (data["format"], data["product"], data["verdict"]) == (1, "SBD30-100", "pass")
    assert data["results"]["beam.deflection_load"] == {
        "value": pytest.approx(0.6498410174880763),
        "unit": "mm",
    }
    assert list(data["notes"][0]) == ["id", "level", "text"]


def test_products(run):
    text = " ".join(run("products").out.split())
    assert "ratings.L1 N – 21200 52100 –" in text
    assert "mass_per_length kg/m 11.3 24 37.5" in text


@pytest.mark.slow
def test_init_gives_files_that_build_and_fit_the_schema_and_overwrites_nothing(run, folder, monkeypatch):
    write("new/brand.yaml", "name: Mine")
    assert run("init", "new").status == 0
    monkeypatch.chdir("new")
    assert Path("brand.yaml").read_text() == "name: Mine"
    Path("brand.yaml").unlink()
    run("init", ".")
    done = run("build", ".", "--brand", "brand.yaml", "--format", "html", "--strict")
    assert done.status == 0
    assert done.err.count("warning") == done.err.count('still says "Your company"') == 1
    assert all(
        Path(f"output/{name}.en.html").exists()
        for name in ("my-axis", "infeed", "sbd-load-life", "palletiser-pack")
    )
    schema = json.loads(run("schema").out)
    validator = jsonschema.Draft202012Validator(schema)
    validator.check_schema(schema)
    for path in Path("cases").glob("*.yaml"):
        text = path.read_text(encoding="utf-8")
        assert (
            json.loads(
                (path.parent / re.match(r"# yaml-language-server: \$schema=(.*)", text)[1]).read_text()
            )
            == schema
        )
        validator.validate(json.loads(json.dumps(yaml.safe_load(text), default=str)))
    assert not validator.is_valid({"beam": {"spann": "2 m"}})
    assert not validator.is_valid({"beam": {"span": 2000}})


@pytest.mark.parametrize(
    ("arguments", "unloaded"),
    [
        (["--help"], "sympy sympy.core pint pydantic weasyprint yaml"),
        (["solve", CASES / "gantry-x.yaml"], "weasyprint jinja2 pypdf"),
    ],
)
@pytest.mark.slow
def test_a_command_loads_only_what_it_needs(arguments, unloaded):
    done = in_new_process(*arguments, PYTHONPROFILEIMPORTTIME="1")
    assert done.status == 0
    assert "typer" in done.imported
    assert not done.imported & set(unloaded.split())


@pytest.mark.slow
def test_the_core_of_sympy_alone_gives_the_same_steps(folder):
    case = steps("T*n - 0.5*pi*P*(-a)^2", {"a": 0.4, "T": "3 Nm", "n": "900 rpm", "P": "1 kW"})
    for name in FUNCTIONS:
        formula = f"{name}(a, 2/3)" if name in ("min", "max") else f"{name}(a)"
        case["steps"].append({"name": f"of_{name}", "formula": formula})
    done = in_new_process("solve", write("a.yaml", case), "--json", PYTHONPROFILEIMPORTTIME="1")
    assert json.loads(done.out)["steps"] == json_of(case)["steps"]
    assert done.imported & {"sympy.core", "sympy.functions", "sympy.polys", "sympy.printing"} == {
        "sympy.core"
    }


@pytest.mark.slow
def test_without_pango(folder):
    write("broken/weasyprint.py", "print('a banner')\nraise OSError('cannot load library libpango-1.0-0')")
    write("a.yaml", BEAM + "languages: [en, nl, fr]\n")
    for jobs in (1, 2):
        done = in_new_process("build", "a.yaml", "--jobs", jobs, PYTHONPATH="broken")
        assert (done.status, done.out, done.err.count("error:")) == (2, "", 1)
        assert "install" in done.err
    assert not (folder / "output").exists()
    assert in_new_process("build", "a.yaml", "--format", "html", PYTHONPATH="broken").status == 0


def test_python_errors_share_one_base_class():
    calculation = hepco_calc.solve(hepco_calc.load(str(CASES / "sbd-beam.yaml")))
    for attempt in (
        lambda: hepco_calc.load("gone.yaml"),
        lambda: hepco_calc.load({}),
        lambda: hepco_calc.render(calculation, lang="xx"),
    ):
        with pytest.raises(hepco_calc.HepcoCalcError):
            attempt()
