import os

import pytest
from hypothesis import HealthCheck, settings

pytest.register_assert_rewrite("support")
settings.register_profile(
    "seeded", derandomize=True, database=None, deadline=None, suppress_health_check=list(HealthCheck)
)
settings.load_profile("seeded")
os.environ["SOURCE_DATE_EPOCH"] = "1796083200"  # 2026-12-01


@pytest.fixture(scope="session", autouse=True)
def own_cache_folder(tmp_path_factory):
    """The register remembers there. The fonts' cache stays where it is."""
    os.environ["HEPCO_CALC_CACHE"] = str(tmp_path_factory.mktemp("cache"))


@pytest.fixture(scope="session")
def archive(tmp_path_factory):
    """Change only a copy of it."""
    from archives import make_archive

    return make_archive(tmp_path_factory.mktemp("archive"))


@pytest.fixture
def folder(tmp_path, monkeypatch):
    """An empty working directory."""
    monkeypatch.chdir(tmp_path)
    return tmp_path


@pytest.fixture
def run(folder, monkeypatch, capsys):
    """The command line, in this process and without workers."""
    from support import Finished

    from hepco_calc import cli

    def command(*arguments):
        extra = ["--jobs", "1"] * (arguments[0] == "build" and "--jobs" not in arguments)
        monkeypatch.setattr("sys.argv", ["hepco-calc", *map(str, arguments), *extra])
        with pytest.raises(SystemExit) as stopped:
            cli.main()
        return Finished(stopped.value.code or 0, *capsys.readouterr())

    return command
