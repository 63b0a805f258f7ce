import re

import pytest
from bench import CHROMIUM, Bench
from playwright.sync_api import sync_playwright
from served import Served
from support import BEAM, write


@pytest.fixture(scope="module")
def browser():
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=CHROMIUM)


@pytest.fixture(scope="module")
def served(tmp_path_factory):
    """A project with links to a file outside it."""
    above = tmp_path_factory.mktemp("above")
    write(above / "secret.yaml", "title: not yours\n" + BEAM)
    write(above / "project" / "beam.yaml", BEAM)
    (above / "project" / "link.yaml").symlink_to(above / "secret.yaml")
    (above / "project" / "way-out").symlink_to(above)
    with Served(above / "project") as server:
        yield server


@pytest.fixture
def bench(browser, served, request):
    """Any console error, and any request to another address, fails the test."""
    with browser.new_context(locale="en-GB", viewport={"width": 1366, "height": 768}) as context:
        context.set_default_timeout(60_000)
        yield (bench := Bench(context.new_page(), served, re.sub(r"\W", "_", request.node.name)))
    assert bench.errors == []
    own = tuple(f"http://127.0.0.1:{server.port}/" for server in bench.servers)
    assert [url for url in bench.requests if not url.startswith((*own, "data:"))] == []
